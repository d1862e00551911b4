"use strict";
let node_path = require("node:path");
const require_core = require("../core.js");
const require_maps = require("./base-maps.js");
const require_manifests = require("./workspaces-manifests.js");
const require_members = require("./workspaces-members.js");
let node_fs = require("node:fs");
const require_toml = require("./base-toml.js");
const require_yaml = require("./base-yaml.js");
function npmRequirement(name, range, folder) {
	const path = /^(?:file:|link:|portal:|(?:workspace:)?(?=\.\.?(?:\/|$)))(.*)/.exec(range)?.[1];
	const hasVersion = /^(workspace|catalog):/.test(range) || path === void 0 && /\d/.test(range);
	if (path !== void 0) return [{
		folder: (0, node_path.resolve)(folder, path),
		hasVersion
	}];
	if (range.startsWith("workspace:")) return [{
		name: /^workspace:(@?[^@]+)@/.exec(range)?.[1] ?? name,
		hasVersion
	}];
	return /^(catalog:|(npm:)?[^:/@]*$)/.test(range) ? [{
		name,
		hasVersion
	}] : [];
}
function listedIn(table) {
	return [table?.dependencies ?? [], ...Object.values(require_manifests.tableAt(table, "optional-dependencies") ?? {})].flat();
}
function dynamicDependencies(manifest) {
	const dynamic = [require_manifests.tableAt(manifest, "project")?.dynamic].flat();
	if (!dynamic.includes("dependencies") && !dynamic.includes("optional-dependencies")) return [];
	const listed = Object.values(require_manifests.tableAt(manifest, "tool", "hatch", "metadata", "hooks") ?? {}).flatMap((hook) => listedIn(require_manifests.tableAt(hook)));
	return listed.length ? listed : Object.keys(require_manifests.tableAt(manifest, "tool", "uv", "sources") ?? {});
}
function pythonRequirements(manifest) {
	return [...listedIn(require_manifests.tableAt(manifest, "project")), ...dynamicDependencies(manifest)].flatMap((line) => {
		const [, name, specifier = ""] = (typeof line === "string" ? /^\s*([\w.-]+)([^;]*)/.exec(line) : null) ?? [];
		return name === void 0 || specifier.includes("@") ? [] : [{
			name,
			hasVersion: /[<=>]/.test(specifier)
		}];
	});
}
const FORMATS = {
	npm: {
		header: (manifest) => manifest,
		normalize: (name) => name,
		requirements: ({ manifest, folder }) => [
			"dependencies",
			"optionalDependencies",
			"peerDependencies"
		].flatMap((key) => Object.entries(require_manifests.tableAt(manifest, key) ?? {})).flatMap(([name, range]) => npmRequirement(name, String(range).trim(), folder))
	},
	cargo: {
		header: (manifest) => require_manifests.tableAt(manifest, "package"),
		normalize: (name) => name,
		requirements: ({ folder, root, read }) => require_members.cargoDependencies(folder, root, read).filter(({ isForDevelopment }) => !isForDevelopment)
	},
	uv: {
		header: (manifest) => require_manifests.tableAt(manifest, "project"),
		normalize: require_manifests.normalName,
		requirements: ({ manifest }) => pythonRequirements(manifest)
	}
};
const MANIFEST_SIZE = 4 * require_core.LIMITS.documentSize;
function parseJson(path, text) {
	try {
		return JSON.parse(text);
	} catch (error) {
		const reason = require_core.quote(require_core.messageOf(error)).slice(1, -1);
		throw new require_core.ZervError(`${require_core.quote(path)} is not valid JSON: ${reason}.${require_core.unseenCause(text)} Correct the file.`);
	}
}
function readManifest(path) {
	const text = require_core.readTextIfPresent(path, MANIFEST_SIZE);
	if (text === void 0) return void 0;
	return path.endsWith(".toml") ? require_toml.parseToml(require_core.quote(path), text) : require_core.asRecord(require_core.quote(path), parseJson(path, text));
}
async function manifestReader(root) {
	const parsed = new Map();
	const pnpmFile = (0, node_path.join)(root, "pnpm-workspace.yaml");
	if ((0, node_fs.existsSync)(pnpmFile)) {
		const value = await require_yaml.parseYamlOrJson(require_core.quote(pnpmFile), require_core.readTextIfPresent(pnpmFile, MANIFEST_SIZE) ?? "");
		parsed.set(pnpmFile, require_core.asRecord(require_core.quote(pnpmFile), value ?? {}));
	}
	return (path) => {
		if (!parsed.has(path)) parsed.set(path, readManifest(path));
		return parsed.get(path);
	};
}
function readWorkspace(ecosystem, root, read) {
	const { header, normalize, requirements } = FORMATS[ecosystem];
	const members = require_members.memberFolders(ecosystem, root, read)?.map((folder) => {
		const file = (0, node_path.join)(folder, require_manifests.MANIFEST_NAMES[ecosystem]);
		const manifest = read(file) ?? {};
		const { name, version } = header(manifest) ?? {};
		return {
			folder,
			manifest,
			root,
			read,
			stated: require_core.optional(require_core.asText, `The name in ${require_core.quote(file)}`, name),
			version: typeof version === "string" ? version : void 0
		};
	});
	if (!members) return void 0;
	const named = members.filter(({ stated }) => stated);
	const byName = require_maps.groupBy(named, ({ stated = "" }) => normalize(stated));
	for (const [first, second] of byName.values()) {
		if (!first || !second || first.manifest.private && second.manifest.private) continue;
		throw new require_core.ZervError(`The workspace has two packages named ${require_core.quote(first.stated)}, in ${require_core.quote(first.folder)} and ${require_core.quote(second.folder)}. Rename one, or take it out of the workspace.`);
	}
	return members.map((member) => ({
		folder: member.folder,
		name: member.stated || (0, node_path.basename)(member.folder),
		version: member.version,
		needs: requirements(member).flatMap((needed) => "folder" in needed ? needed : (byName.get(normalize(needed.name)) ?? []).map(({ folder }) => ({
			...needed,
			folder
		})))
	}));
}
async function readWorkspacesIn(root) {
	const read = await manifestReader(root);
	const workspaces = Object.keys(FORMATS).map((ecosystem) => readWorkspace(ecosystem, root, read));
	if (workspaces.every((members) => !members)) throw new require_core.ZervError(`discover_packages found no workspace in ${require_core.quote(root)}: no workspaces in package.json, packages in pnpm-workspace.yaml, [workspace] in Cargo.toml or [tool.uv.workspace] in pyproject.toml. Name its folder, as in discover_packages = ["frontend"], or write [packages.NAME] tables.`);
	return workspaces.flatMap((members) => members ?? []);
}
function fromRoot(root, folder) {
	const real = require_core.realDirectory(folder);
	if (require_core.contains(root, real)) return require_core.pathFrom(root, real);
	throw new require_core.ZervError(`The workspace member ${require_core.quote(folder)} is outside the repository. Take it out of the workspace.`);
}
async function discoverPackages(root, workspaces) {
	const found = [];
	for (const folder of workspaces) found.push(...await readWorkspacesIn((0, node_path.resolve)(root, `./${folder}`)));
	const paths = new Map(found.map(({ folder }) => [folder, fromRoot(root, folder)]));
	const byPath = require_maps.groupBy(found, ({ folder }) => paths.get(folder) ?? "");
	const ownName = (path) => byPath.get(path)?.[0]?.name ?? path;
	const namesakes = require_maps.groupBy(byPath.keys(), ownName);
	const nameAt = (path) => namesakes.get(ownName(path))?.length === 1 || !path ? ownName(path) : path;
	return [...byPath].map(([path, manifests]) => {
		const needs = manifests.flatMap((manifest) => manifest.needs);
		const namesOf = (some) => [...new Set(some.flatMap(({ folder }) => paths.get(folder) ?? []))].filter((other) => other !== path).map(nameAt);
		return {
			name: nameAt(path),
			folder: path,
			dependsOn: namesOf(needs),
			pins: namesOf(needs.filter(({ hasVersion }) => hasVersion)),
			isReleased: true,
			statedVersion: manifests[0]?.version
		};
	});
}
exports.discoverPackages = discoverPackages;
