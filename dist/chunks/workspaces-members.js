"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_libraries_picomatch = require("../libraries/picomatch.js");
const require_libraries_tinyglobby = require("../libraries/tinyglobby.js");
const require_core = require("../core.js");
const require_manifests = require("./workspaces-manifests.js");
var import_picomatch = require_rolldown_runtime.__toESM(require_libraries_picomatch.require_picomatch(), 1);
function cargoDependencies(folder, root, read) {
	const manifest = read((0, node_path.join)(folder, "Cargo.toml"));
	const shared = require_manifests.tableAt(read((0, node_path.join)(root, "Cargo.toml")), "workspace", "dependencies");
	return [manifest, ...Object.values(require_manifests.tableAt(manifest, "target") ?? {})].flatMap((section) => Object.entries(require_manifests.tableAt(section) ?? {})).filter(([key]) => /^((dev|build)[-_])?dependencies$/.test(key)).flatMap(([key, table]) => Object.entries(require_manifests.tableAt(table) ?? {}).flatMap(([name, entry]) => {
		const isShared = require_manifests.tableAt(entry)?.workspace === true;
		const { path, version } = (isShared ? require_manifests.tableAt(shared, name) : require_manifests.tableAt(entry)) ?? {};
		if (typeof path !== "string") return [];
		return [{
			folder: (0, node_path.resolve)(isShared ? root : folder, path),
			isForDevelopment: key.startsWith("dev"),
			hasVersion: version !== void 0
		}];
	}));
}
const NEVER_MEMBERS = [
	"**/node_modules/**",
	"**/bower_components/**",
	"**/.git/**",
	"**/.venv/**"
];
function listIn(file, key, value) {
	return value === void 0 || value === null ? [] : require_core.asTexts(`${key} in ${require_core.quote(file)}`, value);
}
function tidy(pattern) {
	return pattern.trim().replaceAll("\\", "/").replace(/^(\.\/+)+/, "").replace(/\/+$/, "") || ".";
}
function expand(root, patterns, ecosystem) {
	const manifests = patterns.map((pattern) => tidy(`${tidy(pattern)}/${require_manifests.MANIFEST_NAMES[ecosystem]}`));
	const options = {
		cwd: root,
		dot: ecosystem !== "npm",
		expandDirectories: false,
		ignore: NEVER_MEMBERS
	};
	const globs = manifests.filter((manifest) => require_libraries_tinyglobby.isDynamicPattern(manifest));
	return [...manifests.filter((manifest) => !require_libraries_tinyglobby.isDynamicPattern(manifest) && (0, node_fs.existsSync)((0, node_path.resolve)(root, manifest))), ...globs.length ? require_libraries_tinyglobby.globSync(globs, options) : []].map((file) => (0, node_path.resolve)(root, file, ".."));
}
function without(root, folders, patterns) {
	const isExcluded = (0, import_picomatch.default)(patterns.map(tidy), { dot: true });
	return folders.filter((folder) => folder === root || !isExcluded(require_core.pathFrom(root, folder)));
}
function npmMembers(root, read) {
	const [pnpmFile, npmFile] = [(0, node_path.join)(root, "pnpm-workspace.yaml"), (0, node_path.join)(root, "package.json")];
	const ofPnpm = read(pnpmFile)?.packages;
	const declared = ofPnpm ?? read(npmFile)?.workspaces;
	if (declared === void 0) return void 0;
	const patterns = ofPnpm ? listIn(pnpmFile, "packages", ofPnpm) : listIn(npmFile, "workspaces", require_core.isRecord(declared) ? declared.packages : declared);
	const isNegated = (pattern) => pattern.startsWith("!");
	const negated = patterns.filter(isNegated).map((pattern) => pattern.slice(1));
	const included = patterns.filter((pattern) => !isNegated(pattern));
	const takenBack = ofPnpm ? [] : patterns.slice(patterns.findLastIndex(isNegated) + 1 || patterns.length);
	return [...without(root, expand(root, included, "npm"), negated), ...expand(root, takenBack, "npm")];
}
function cargoMembers(root, read) {
	const file = (0, node_path.join)(root, "Cargo.toml");
	const manifest = read(file);
	const workspace = require_manifests.tableAt(manifest, "workspace");
	if (!workspace) return void 0;
	const patterns = listIn(file, "workspace.members", workspace.members);
	const excluded = listIn(file, "workspace.exclude", workspace.exclude).map((path) => (0, node_path.resolve)(root, path));
	const missing = patterns.find((pattern) => !/[*?[]/.test(pattern) && !read((0, node_path.resolve)(root, pattern, "Cargo.toml")));
	if (missing !== void 0) throw new require_core.ZervError(`The member ${require_core.quote(missing)} of the workspace in ${require_core.quote(file)} has no Cargo.toml. Correct workspace.members, or check out its folder.`);
	const named = new Set(patterns.map((pattern) => (0, node_path.resolve)(root, pattern)));
	const isAllowed = (folder) => named.has(folder) || !excluded.some((path) => require_core.contains(path, folder));
	const members = new Set([...manifest?.package ? [root] : [], ...expand(root, patterns, "cargo").filter(isAllowed)]);
	for (const member of members) for (const { folder } of cargoDependencies(member, root, read)) if (require_core.contains(root, folder) && isAllowed(folder) && read((0, node_path.join)(folder, "Cargo.toml"))) members.add(folder);
	return [...members].filter((folder) => read((0, node_path.join)(folder, "Cargo.toml"))?.package);
}
function uvMembers(root, read) {
	const file = (0, node_path.join)(root, "pyproject.toml");
	const manifest = read(file);
	const workspace = require_manifests.tableAt(manifest, "tool", "uv", "workspace");
	if (!workspace) return void 0;
	return [root, ...without(root, expand(root, listIn(file, "tool.uv.workspace.members", workspace.members), "uv"), listIn(file, "tool.uv.workspace.exclude", workspace.exclude))].filter((folder) => {
		const own = read((0, node_path.join)(folder, "pyproject.toml"));
		return own?.project && require_manifests.tableAt(own, "tool", "uv")?.managed !== false;
	});
}
const READERS = {
	npm: npmMembers,
	cargo: cargoMembers,
	uv: uvMembers
};
function memberFolders(ecosystem, root, read) {
	const folders = READERS[ecosystem]((0, node_path.resolve)(root), read);
	return folders && [...new Set(folders)].sort();
}
Object.defineProperty(exports, "cargoDependencies", {
	enumerable: true,
	get: function() {
		return cargoDependencies;
	}
});
Object.defineProperty(exports, "memberFolders", {
	enumerable: true,
	get: function() {
		return memberFolders;
	}
});
