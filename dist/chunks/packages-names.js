"use strict";
const require_core = require("../core.js");
const require_braces = require("./vcs-git-braces.js");
function append(groups, key, item) {
	const group = groups.get(key);
	if (group) group.push(item);
	else groups.set(key, [item]);
}
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) append(groups, keyOf(item), item);
	return groups;
}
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
const MOST_NAMED = 20;
function listNames(names) {
	const more = names.length - MOST_NAMED;
	return names.slice(0, MOST_NAMED).map(require_core.quote).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
function fits(name, [first = "", ...others]) {
	const last = others.pop() ?? "";
	let at = first.length;
	for (const part of others) {
		const found = name.indexOf(part, at);
		if (found < 0) return false;
		at = found + part.length;
	}
	return name.startsWith(first) && name.slice(at).endsWith(last);
}
var Names = class {
	all;
	byLastPart;
	constructor(names) {
		this.all = new Set(names);
		this.byLastPart = groupBy(names, lastPart);
	}
	matching(given) {
		return this.all.has(given) ? [given] : this.byLastPart.get(given) ?? [];
	}
	expand(given, place = "") {
		if (!given.includes("*")) return [this.resolve(given, place)];
		const matches = [...this.all].filter((name) => fits(name, given.split("*")));
		if (matches.length) return matches;
		throw new require_core.ZervError(`The pattern ${require_core.quote(given)}${place} matches no package. They are: ${listNames([...this.all])}.`);
	}
	resolve(given, place = "") {
		const matches = this.matching(given);
		if (matches[0] !== void 0 && matches.length === 1) return matches[0];
		if (matches.length) throw new require_core.ZervError(`The package ${require_core.quote(given)}${place} could be any of ${listNames(matches)}. Give the whole name.`);
		const names = [...this.all];
		const guess = require_core.nearest(given, [...names, ...this.byLastPart.keys()]);
		const hint = guess === void 0 ? "" : `Did you mean ${listNames(this.matching(guess))}? `;
		throw new require_core.ZervError(`Unknown package ${require_core.quote(given)}${place}. ${hint}Use one of: ${listNames(names)}.`);
	}
};
Object.defineProperty(exports, "Names", {
	enumerable: true,
	get: function() {
		return Names;
	}
});
Object.defineProperty(exports, "append", {
	enumerable: true,
	get: function() {
		return append;
	}
});
Object.defineProperty(exports, "foldersOf", {
	enumerable: true,
	get: function() {
		return foldersOf;
	}
});
Object.defineProperty(exports, "groupBy", {
	enumerable: true,
	get: function() {
		return groupBy;
	}
});
Object.defineProperty(exports, "lastPart", {
	enumerable: true,
	get: function() {
		return lastPart;
	}
});
Object.defineProperty(exports, "listNames", {
	enumerable: true,
	get: function() {
		return listNames;
	}
});
Object.defineProperty(exports, "withFolders", {
	enumerable: true,
	get: function() {
		return withFolders;
	}
});
