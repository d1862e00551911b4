"use strict";
let node_path = require("node:path");
const require_core = require("../core.js");
const require_versions = require("./packages-versions.js");
const require_stamps = require("./packages-stamps.js");
const require_write = require("./stamp-write.js");
const require_stamp = require("./stamp-stamp.js");
function filesOf(homes, monorepo, context) {
	const found = new Map([...homes].map(([member, folders]) => [member, folders.flatMap((folder) => require_write.foundFiles(folder, context))]));
	const without = monorepo.selected.filter((member) => !found.get(member)?.length);
	const names = require_versions.listNames(without.map(({ name }) => name));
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
	const allHomes = require_stamps.homeFolders(monorepo);
	const packageFolders = [...allHomes.values()].flat();
	const context = require_write.contextFor(project, host.log, {
		appVersion: request.appVersion,
		packageFolders
	});
	const members = version === void 0 && !files.length ? require_stamps.packagesToStamp(monorepo) : selected;
	const homesOf = (member) => files.length && selected.length === 1 ? [project.root] : allHomes.get(member) ?? [];
	const homes = new Map(members.map((member) => [member, homesOf(member)]));
	const named = files.map((name) => project.nameOf((0, node_path.resolve)(require_core.realDirectory(request.directory), name)));
	const work = {
		context,
		chosen: files.length ? require_write.namedFiles(named, context) : filesOf(homes, monorepo, context),
		targets: members.flatMap((member) => allHomes.get(member) ?? []).flatMap((folder) => require_stamp.switches(folder, request))
	};
	const rows = [...version === void 0 ? await require_write.despiteEarlierStamps(work, (dirt) => require_stamps.versionsToStamp(monorepo, dirt), (result) => [...result.values()].map((versioned) => require_stamp.stampOf(versioned, request))) : new Map([[first, require_stamp.asGiven(version)]])].map(([member, versioned]) => ({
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
