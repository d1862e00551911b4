"use strict";
let node_path = require("node:path");
const require_core = require("../core.js");
const require_homes = require("./packages-homes.js");
const require_versions = require("./packages-versions.js");
const require_write = require("./stamp-write.js");
const require_stamp = require("./stamp-stamp.js");
function packagesToStamp({ all, selected }) {
	const wanted = new Set(selected.flatMap(({ name, pins = [] }) => [name, ...pins]));
	return all.filter(({ name }) => wanted.has(name));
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
function filesOf(homes, monorepo, context) {
	const found = new Map([...homes].map(([member, folders]) => [member, folders.flatMap((folder) => require_write.foundFiles(folder, context))]));
	const without = monorepo.selected.filter((member) => !found.get(member)?.length);
	const names = require_core.listNames(without.map(({ name }) => name));
	if (without.length === monorepo.selected.length) {
		const folders = without.flatMap((member) => homes.get(member) ?? []);
		if (folders.length) throw require_write.nothingFound(folders.slice(0, 3), context);
		throw new require_core.ZervError(`There is no folder to stamp for ${names}. Put a package's folder in its include_paths, or name the files.`);
	}
	if (without.length) monorepo.host.log.info(`Not stamped, for lack of a version to replace: ${names}.`);
	return [...found.values()].flat();
}
async function plan(request, monorepo) {
	const { selected, workspace, host } = monorepo;
	const { version, files } = request;
	const [first] = selected;
	if (!first) return {
		packages: [],
		changes: []
	};
	if (version !== void 0 && selected.length > 1) throw new require_core.ZervError(`version would give ${selected.length} packages the same one. Name one package with it.`);
	const project = new require_write.Project(workspace.checkout.repository.root);
	const layout = new require_homes.Homes(monorepo.all, project.root);
	const allHomes = new Map(monorepo.all.map((member) => [member, layout.of(member)]));
	const packageFolders = [...allHomes.values()].flat();
	const context = require_write.contextFor(project, host.log, {
		appVersion: request.appVersion,
		packageFolders
	});
	const members = version === void 0 && !files.length ? packagesToStamp(monorepo) : selected;
	for (const member of files.length ? [] : members) for (const manifest of layout.unclaimedManifests(member)) context.warn(`${require_core.quote(manifest)} is not stamped, although files of ${require_core.quote(member.name)} lie in its folder. If it is that package's manifest, put the folder in that package's include_paths alone.`);
	const homesOf = (member) => files.length && selected.length === 1 ? [project.root] : allHomes.get(member) ?? [];
	const homes = new Map(members.map((member) => [member, homesOf(member)]));
	const named = files.map((name) => project.nameOf((0, node_path.resolve)(require_core.realDirectory(request.directory), name)));
	const work = {
		context,
		chosen: files.length ? require_write.namedFiles(named, context) : filesOf(homes, monorepo, context),
		targets: members.flatMap((member) => allHomes.get(member) ?? []).flatMap((folder) => require_stamp.switches(folder, request))
	};
	const rows = [...version === void 0 ? await require_write.despiteEarlierStamps(work, (dirt) => versionsToStamp(monorepo, dirt), (result) => [...result.values()].map((versioned) => require_stamp.stampOf(versioned, request))) : new Map([[first, require_stamp.asGiven(version)]])].map(([member, versioned]) => ({
		member,
		versioned,
		stamp: require_stamp.stampOf(versioned, request)
	}));
	const stamps = rows.flatMap(({ member, stamp }) => (homes.get(member) ?? []).map((folder) => [folder, stamp]));
	const isSelected = new Set(selected);
	return {
		packages: rows.filter(({ member }) => isSelected.has(member)).map(({ member, versioned, stamp }) => ({
			name: member.name,
			version: stamp.semver,
			versioned
		})),
		changes: require_write.changesFor(work, new Map(stamps))
	};
}
async function planPackages(request, given, host) {
	return require_versions.withMonorepo(await require_versions.withPackageConfig(given, "flow", "release"), host, (monorepo) => plan(request, monorepo));
}
exports.planPackages = planPackages;
