"use strict";
const require_braces = require("./vcs-git-braces.js");
function foldersOf({ folder, includePaths }) {
	const plain = (includePaths ?? []).flatMap(require_braces.expandBraces).map((path) => path.replace(/\/\*\*$/, "")).filter((path) => !/^[!:]|[*?[+]/.test(path)).map((path) => path.replace(/^(\.?\/)+|^\.$|\/+$/g, ""));
	return [...new Set([...folder === void 0 ? [] : [folder], ...plain])];
}
function lastPart(name) {
	return name.slice(name.lastIndexOf("/") + 1);
}
function withFolders(path) {
	const paths = [path];
	for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) paths.push(path.slice(0, end));
	return path ? [...paths, ""] : paths;
}
Object.defineProperty(exports, "foldersOf", {
	enumerable: true,
	get: function() {
		return foldersOf;
	}
});
Object.defineProperty(exports, "lastPart", {
	enumerable: true,
	get: function() {
		return lastPart;
	}
});
Object.defineProperty(exports, "withFolders", {
	enumerable: true,
	get: function() {
		return withFolders;
	}
});
