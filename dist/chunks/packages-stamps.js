"use strict";
let node_path = require("node:path");
const require_core = require("../core.js");
const require_versions = require("./packages-versions.js");
function packagesToStamp({ all, selected }) {
	const wanted = new Set(selected.flatMap(({ name, pins = [] }) => [name, ...pins]));
	return all.filter(({ name }) => wanted.has(name));
}
function homeFolders({ all, workspace }) {
	const claims = new Map();
	for (const member of all) for (const folder of member.folder === void 0 ? require_versions.foldersOf(member) : [member.folder]) require_versions.append(claims, folder, member);
	const homes = new Map();
	for (const [folder, members] of claims) {
		const [owner] = [
			members,
			members.filter((member) => member.folder === folder),
			members.filter((member) => require_versions.foldersOf(member).length === 1)
		].find(({ length }) => length === 1) ?? [];
		const path = (0, node_path.resolve)(workspace.checkout.repository.root, folder);
		if (owner && require_core.isFolder(path)) require_versions.append(homes, owner, path);
	}
	return homes;
}
async function lastTagged(view, scheme) {
	const { workspace, host } = view;
	const { tag } = await workspace.checkout.locate(workspace.target.commit);
	if (!tag) {
		host.log.warn("It has no release, yet a released package depends on it. Release it, or set release = false for it.");
		return;
	}
	host.log.info(`Stamped as ${tag.name}, since a released package can require only a version that was released.`);
	const target = {
		...workspace.target,
		commit: await workspace.checkout.commit(tag.commit),
		pushedTag: tag.name
	};
	return require_versions.flowVersion({
		...view,
		workspace: {
			...workspace,
			target
		}
	}, scheme, () => false);
}
async function versionsToStamp(monorepo, dirt) {
	const { workspace } = monorepo;
	const dirty = new Set(workspace.checkout.status.dirtyFiles.length ? await dirt(workspace) : []);
	const rows = await require_versions.flowVersions(monorepo, packagesToStamp(monorepo), (file) => dirty.has(file));
	const released = new Set(rows.filter(({ versioned }) => require_core.describe(versioned).isTagged).map(({ member }) => member));
	const required = new Set([...released].flatMap(({ pins, dependsOn }) => pins ?? dependsOn));
	const scheme = await require_core.flowScheme(monorepo.options);
	const versions = new Map();
	for (const row of rows) {
		const { member, versioned } = row;
		const isUnpublished = required.has(member.name) && member.isReleased && !released.has(member);
		versions.set(member, (isUnpublished ? await lastTagged(row, scheme) : void 0) ?? versioned);
	}
	return versions;
}
Object.defineProperty(exports, "homeFolders", {
	enumerable: true,
	get: function() {
		return homeFolders;
	}
});
Object.defineProperty(exports, "packagesToStamp", {
	enumerable: true,
	get: function() {
		return packagesToStamp;
	}
});
Object.defineProperty(exports, "versionsToStamp", {
	enumerable: true,
	get: function() {
		return versionsToStamp;
	}
});
