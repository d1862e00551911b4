"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_core = require("../core.js");
const require_maps = require("./base-maps.js");
const require_include_paths = require("./vcs-git-include-paths.js");
const require_package = require("./packages-package.js");
var homes_exports = require_rolldown_runtime.__exportAll({ Homes: () => Homes });
const MANIFEST = /^(package\.json|(pyproject|Cargo)\.toml|(Chart|pubspec)\.yaml|pom\.xml|build\.gradle(\.kts)?|setup\.(py|cfg)|go\.mod|.*\.(cs|fs|vb)proj)$/;
var Homes = class {
	all;
	root;
	owners = new Map();
	homes = new Map();
	filters = new Map();
	manifests = new Map();
	constructor(all, root) {
		this.all = all;
		this.root = root;
		for (const member of all) if (member.includePaths) this.filters.set(member, require_include_paths.pathsFromRoot(root, member.includePaths));
		this.assign(all, (member) => this.claimsOf(member));
		const homeless = all.filter((member) => !this.homes.has(member));
		this.assign(homeless, (member) => this.plainFolders(member).filter((folder) => !this.manifestsIn(folder).length));
	}
	of(member) {
		return (this.homes.get(member) ?? []).map((folder) => (0, node_path.resolve)(this.root, folder));
	}
	unclaimedManifests(member) {
		if (this.hasManifest(member)) return [];
		return this.projectsAround(member).filter((folder) => folder && !this.owners.has(folder)).flatMap((folder) => this.manifestsIn(folder));
	}
	packageAt(directory) {
		const folder = require_core.pathFrom(this.root, directory);
		const owner = this.owners.get(folder);
		if (owner || !folder) return owner;
		const manifests = this.manifestsIn(folder);
		const [first, second] = this.all.filter((member) => !this.hasManifest(member) && this.includes(member, manifests));
		if (first && !second) return first;
		const doubtful = first && second ? [first, second] : this.all.filter((member) => this.unclaimedManifests(member).some((file) => manifests.includes(file)));
		if (doubtful.length) throw new require_core.ZervError(`The project in ${require_core.quote(folder)} has files of ${require_core.listNames(doubtful.map(({ name }) => name))}, but is no package's own, so its version is in doubt. In zerv.toml, put ${require_core.quote(folder)} in the include_paths of the one package whose version it has.`);
		return require_package.withFolders(folder).flatMap((each) => this.owners.get(each) ?? []).find((member) => !member.includePaths || !manifests.length || this.includes(member, manifests));
	}
	assign(packages, foldersFor) {
		const claimed = new Map(packages.map((member) => [member, foldersFor(member)]));
		const claims = new Map();
		for (const [member, folders] of claimed) for (const folder of folders) require_maps.append(claims, folder, member);
		for (const [folder, members] of claims) {
			const [owner] = [
				members,
				members.filter((member) => member.folder === folder),
				members.filter((member) => claimed.get(member)?.length === 1)
			].find(({ length }) => length === 1) ?? [];
			if (!owner || this.owners.has(folder)) continue;
			this.owners.set(folder, owner);
			require_maps.append(this.homes, owner, folder);
		}
	}
	plainFolders(member) {
		return (member.folder === void 0 ? require_package.foldersOf(member) : [member.folder]).filter((folder) => require_core.isFolder((0, node_path.resolve)(this.root, folder)));
	}
	claimsOf(member) {
		const plain = this.plainFolders(member);
		if (member.folder !== void 0) return plain;
		const isSharedRoot = (folder) => !folder && this.all.some((other) => other !== member && this.includes(other, this.manifestsIn("")));
		const included = this.projectsAround(member).filter((folder) => this.includes(member, this.manifestsIn(folder)) && !isSharedRoot(folder));
		const listed = included.filter((folder) => !included.some((other) => other !== folder && require_package.withFolders(other).includes(folder)));
		const isPartOfListed = (folder) => require_package.withFolders(folder).some((each) => listed.includes(each));
		return [...listed, ...plain.filter((folder) => !isPartOfListed(folder))];
	}
	projectsAround(member) {
		const rules = this.filters.get(member)?.rules.filter(({ excludes }) => !excludes) ?? [];
		const nearest = (path) => require_package.withFolders(path).find((folder) => this.manifestsIn(folder).length);
		return [...new Set(rules.flatMap(({ within }) => nearest(within) ?? []))];
	}
	hasManifest(member) {
		return member.folder !== void 0 || (this.homes.get(member) ?? []).some((each) => this.manifestsIn(each).length);
	}
	includes(member, files) {
		return files.some((file) => this.filters.get(member)?.matches(file));
	}
	manifestsIn(folder) {
		const path = (0, node_path.resolve)(this.root, folder);
		return require_maps.once(this.manifests, folder, () => (require_core.isFolder(path) ? (0, node_fs.readdirSync)(path) : []).filter((name) => MANIFEST.test(name)).map((name) => node_path.posix.join(folder, name)));
	}
};
Object.defineProperty(exports, "Homes", {
	enumerable: true,
	get: function() {
		return Homes;
	}
});
Object.defineProperty(exports, "homes_exports", {
	enumerable: true,
	get: function() {
		return homes_exports;
	}
});
