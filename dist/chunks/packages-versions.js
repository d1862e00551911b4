"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_core = require("../core.js");
const require_maps = require("./base-maps.js");
const require_include_paths = require("./vcs-git-include-paths.js");
const require_manifests = require("./workspaces-manifests.js");
const require_package = require("./packages-package.js");
const require_declare = require("./packages-declare.js");
async function readTurnovers(git, steps) {
	const args = [
		"diff-tree",
		"--stdin",
		"--always",
		"-r",
		"-t",
		"-z",
		"--raw",
		"--no-renames",
		"--diff-filter=AD"
	];
	const input = require_core.asInput(steps.map(({ commit, parent }) => `${commit.id} ${parent.id}`));
	const fields = (await git.text(args, { input })).split("\0");
	const turnovers = steps.map((step) => ({
		...step,
		added: [],
		deleted: []
	}));
	for (let index = 0, step = -1; index < fields.length; index++) {
		const [oldMode, newMode, oldId = "", newId = "", status] = (fields[index] ?? "").split(" ");
		const path = status === void 0 ? "" : fields[++index] ?? "";
		if (status === void 0) step++;
		else if (status === "A") turnovers[step]?.added.push({
			path,
			id: newId,
			isFolder: newMode === "040000"
		});
		else turnovers[step]?.deleted.push({
			path,
			id: oldId,
			isFolder: oldMode === ":040000"
		});
	}
	const hasFolder = (entries) => entries.some(({ isFolder }) => isFolder);
	return turnovers.filter(({ added, deleted }) => hasFolder(added) && hasFolder(deleted));
}
function contentsOf(entries) {
	const folders = new Map(entries.filter(({ isFolder }) => isFolder).map(({ path }) => [path, new Map()]));
	for (const { path, id } of entries.filter(({ isFolder }) => !isFolder)) for (const folder of require_package.withFolders(path)) folders.get(folder)?.set(path.slice(folder.length + 1), id);
	return folders;
}
function originOf(to, files, deleted) {
	let [best, bestScore] = [void 0, 0];
	for (const [from, oldFiles] of deleted) {
		if (oldFiles.size >= 2 * files.size) continue;
		const kept = [...oldFiles].filter(([path]) => files.has(path));
		const unchanged = kept.filter(([path, id]) => files.get(path) === id).length;
		const keptName = require_package.lastPart(from) === require_package.lastPart(to);
		const score = 2 * unchanged + Number(keptName);
		if (2 * kept.length > oldFiles.size && (keptName || 2 * unchanged >= kept.length) && score > bestScore) [best, bestScore] = [from, score];
	}
	return best;
}
function mayBeMove(files) {
	return files.length > 1 && new Set(files.map(require_package.lastPart)).size < files.length;
}
var Moves = class {
	folders;
	turnovers = [];
	byOrigin = new Map();
	constructor(folders) {
		this.folders = folders;
	}
	async learn(git, changed) {
		const suspects = [...changed].flatMap(([commit, lists]) => (commit.parents ?? []).filter((_, index) => mayBeMove(lists[index] ?? [])).map((parent) => ({
			commit,
			parent
		})));
		for (const turnover of suspects.length ? await readTurnovers(git, suspects) : []) this.turnovers.push(turnover);
		this.byOrigin = require_maps.groupBy(this.find(), ({ from }) => from);
		return this.byOrigin.size > 0;
	}
	destination(file, commit) {
		if (!this.byOrigin.size) return void 0;
		let found;
		for (let [path, at] = [file, commit];;) {
			const [move] = require_package.withFolders(path).flatMap((folder) => this.byOrigin.get(folder) ?? []).filter((move) => move.earlier.has(at) || move.commit === at && !found).sort((a, b) => a.earlier.size - b.earlier.size);
			if (!move) return found;
			[path, at] = [move.to + path.slice(move.from.length), move.commit];
			found = {
				path,
				wasPackage: found?.wasPackage ?? move.wasPackage
			};
		}
	}
	find() {
		const contents = this.turnovers.map(({ added, deleted, ...step }) => ({
			...step,
			added: contentsOf(added),
			deleted: contentsOf(deleted)
		}));
		const ancestries = new Map();
		const moves = [];
		const folders = new Set(this.folders);
		for (const to of folders) for (const { commit, parent, added, deleted } of contents) {
			const files = added.get(to);
			const from = files && originOf(to, files, deleted);
			if (from === void 0) continue;
			const earlier = require_maps.once(ancestries, parent, () => require_core.ancestry([parent]));
			const wasPackage = Object.values(require_manifests.MANIFEST_NAMES).some((name) => deleted.get(from)?.has(name));
			moves.push({
				commit,
				from,
				to,
				wasPackage,
				earlier
			});
			folders.add(from);
		}
		return moves;
	}
};
function common([first = new Set(), ...others]) {
	return others.length ? new Set([...first].filter((name) => others.every((other) => other.has(name)))) : first;
}
var Attribution = class {
	checkout;
	owners;
	files = new Map();
	effects = new Map();
	byOwners = new Map();
	moves;
	batch = new require_core.Batch((commits) => this.read(commits));
	constructor(checkout, owners, folders) {
		this.checkout = checkout;
		this.owners = owners;
		this.moves = new Moves(folders);
	}
	async touching(name, commits) {
		await this.checkout.history.settled();
		await this.batch.request(commits);
		return commits.filter((commit) => this.effects.get(commit)?.affected.has(name));
	}
	dependenciesIn(name, commit) {
		const effect = this.effects.get(commit);
		if (!effect || effect.own.has(name)) return [];
		const others = effect.differing.filter((other) => other !== name);
		return others.length === 1 ? others : others.filter((other) => this.owners.dependentsOf(other).has(name));
	}
	async read(requested) {
		const commits = requested.filter((commit) => !this.files.has(commit));
		if (!commits.length) return;
		const changed = await this.checkout.changes.filesOf(commits);
		const hasMoves = await this.moves.learn(this.checkout.history.offlineGit, changed);
		for (const [commit, lists] of changed) this.files.set(commit, lists);
		for (const [commit, lists] of hasMoves ? this.files : changed) {
			const ownersOf = (file) => this.owners.of(file, this.moves.destination(file, commit));
			this.effects.set(commit, this.effectOf(lists.map((files) => [...new Set(files.flatMap(ownersOf))])));
		}
	}
	effectOf(owners) {
		return require_maps.once(this.byOwners, JSON.stringify(owners), () => ({
			own: common(owners.map((names) => new Set(names))),
			affected: common(owners.map((names) => this.owners.withDependents(names))),
			differing: [...new Set(owners.flat())]
		}));
	}
};
var Owners = class {
	byFolder = new Map();
	byAnchor = new Map();
	reached = new Map();
	dependents = new Map();
	constructor(packages, filters) {
		for (const member of packages) {
			if (member.folder !== void 0) this.byFolder.set(member.folder, member);
			for (const dependency of member.dependsOn) require_maps.append(this.dependents, dependency, member.name);
		}
		for (const [name, filter] of filters) {
			const anchors = filter.rules.filter(({ excludes }) => !excludes).map(({ within }) => within);
			for (const anchor of new Set(anchors)) require_maps.append(this.byAnchor, anchor, {
				name,
				filter
			});
		}
	}
	of(file, moved) {
		const innermost = require_package.withFolders(moved?.wasPackage ? moved.path : file).find((folder) => this.byFolder.has(folder));
		const discovered = innermost === void 0 ? void 0 : this.byFolder.get(innermost);
		return [
			...discovered && !discovered.includePaths ? [discovered.name] : [],
			...this.matching(file),
			...moved ? this.matching(moved.path) : []
		];
	}
	withDependents(names) {
		return require_declare.reachable(names, (name) => this.dependents.get(name) ?? []);
	}
	dependentsOf(name) {
		return require_maps.once(this.reached, name, () => this.withDependents([name]));
	}
	affectedBy(files) {
		return this.withDependents(files.flatMap((file) => this.of(file)));
	}
	matching(file) {
		if (!this.byAnchor.size) return [];
		return require_package.withFolders(file).flatMap((folder) => this.byAnchor.get(folder) ?? []).filter(({ filter }) => filter.matches(file)).map(({ name }) => name);
	}
};
const STEMS = [
	({ name }) => name,
	({ name }) => require_package.lastPart(name),
	({ name }) => name.replace(/^@/, ""),
	({ name }) => name.replace(/^@/, "").replace("/", "-"),
	(member) => require_package.foldersOf(member)[0],
	(member) => require_package.lastPart(require_package.foldersOf(member)[0] ?? "")
];
const FORMS = [...STEMS.flatMap((stemOf, rank) => [
	"/",
	"-",
	"@",
	"_",
	"--",
	"=="
].map((separator) => ({
	rank,
	prefixOf: (member) => {
		const stem = stemOf(member);
		return stem ? stem + separator : void 0;
	}
}))), {
	rank: STEMS.length,
	prefixOf: (member) => require_package.foldersOf(member).includes("") ? "" : void 0
}];
function withoutLetter(prefix) {
	return prefix.replace(/v$/i, "");
}
function defaultLetter(prefix) {
	return /(@|==|(^|[^a-z])v)$/i.test(prefix) ? "" : "v";
}
function groupByPrefix(tags) {
	const groups = new Map();
	const starts = /(?<=^|[-/@_=])v?\d/gi;
	for (const name of tags) for (let start = starts.exec(name); start; start = starts.exec(name)) require_maps.append(groups, name.slice(0, start.index), name);
	return groups;
}
var Spellings = class {
	packages;
	format;
	groups;
	own = new Map();
	contested = new Map();
	claims = new Map();
	unclaimed;
	spellings = new Map();
	constructor(packages, tags, format) {
		this.packages = packages;
		this.format = format;
		this.groups = groupByPrefix(tags);
		const given = new Set(packages.flatMap(({ tagPrefix }) => tagPrefix ?? []).map(withoutLetter));
		this.claimPrefixes(given);
		const unclaimed = [...this.groups.keys()].filter((prefix) => !this.claims.has(prefix) && !given.has(prefix));
		this.unclaimed = require_maps.groupBy(unclaimed, (prefix) => require_package.lastPart(prefix.replace(/[-/@_=]{1,2}$/, "")));
		const common = this.commonSpelling();
		const owners = new Map();
		for (const member of packages) {
			const spelling = this.spell(member, common);
			this.spellings.set(member.name, spelling);
			if (spelling instanceof require_core.ZervError) continue;
			const other = owners.get(withoutLetter(spelling.prefix));
			if (other !== void 0) throw new require_core.ZervError(`The packages ${require_core.quote(other)} and ${require_core.quote(member.name)} both have the tag prefix ${require_core.quote(spelling.prefix)}. Give each its own tag_prefix in zerv.toml.`);
			owners.set(withoutLetter(spelling.prefix), member.name);
		}
	}
	of(name) {
		const spelling = this.spellings.get(name) ?? new require_core.ZervError(`Unknown package ${require_core.quote(name)}.`);
		if (spelling instanceof require_core.ZervError) throw spelling;
		return spelling;
	}
	example(prefix) {
		return this.groups.get(prefix)?.findLast((name) => {
			const tag = require_core.readTag(name, "", {
				prefix,
				format: this.format
			});
			return typeof tag !== "string" && tag.version.release.length > 1;
		});
	}
	claimPrefixes(given) {
		for (const member of this.packages.filter(({ tagPrefix }) => tagPrefix === void 0)) for (const { rank, prefixOf } of FORMS) {
			const prefix = prefixOf(member);
			if (prefix === void 0 || !this.groups.has(prefix) || given.has(prefix)) continue;
			const claim = this.claims.get(prefix);
			if (claim?.rank === rank) claim.names.add(member.name);
			else if (!claim || rank < claim.rank) this.claims.set(prefix, {
				rank,
				names: new Set([member.name])
			});
		}
		for (const [prefix, { names }] of this.claims) {
			if (this.example(prefix) === void 0) continue;
			for (const name of names) if (names.size > 1) this.contested.set(name, prefix);
			else require_maps.append(this.own, name, prefix);
		}
	}
	commonSpelling() {
		const tagged = this.packages.flatMap((member) => {
			const [prefix, second] = this.own.get(member.name) ?? [];
			return prefix && second === void 0 ? [{
				member,
				prefix
			}] : [];
		});
		const form = FORMS.find(({ prefixOf }) => tagged.every(({ member, prefix }) => prefixOf(member) === prefix));
		if (!form || !tagged.length) return void 0;
		const hasLetter = tagged.some(({ prefix }) => /^v/i.test(this.example(prefix)?.slice(prefix.length) ?? ""));
		const wanted = require_maps.groupBy(this.packages, (member) => withoutLetter(member.tagPrefix ?? form.prefixOf(member) ?? ""));
		const prefixes = new Map();
		for (const [prefix, [member, rival]] of wanted) if (prefix && member && !rival) prefixes.set(member.name, prefix);
		return {
			prefixes,
			letter: hasLetter ? "v" : ""
		};
	}
	spell(member, common) {
		const { name, tagPrefix } = member;
		const fix = `Set tag_prefix in [packages.${require_core.quote(name)}] in zerv.toml`;
		const own = this.own.get(name) ?? [];
		if (own.length > 1) {
			const examples = require_core.listNames(own.flatMap((prefix) => this.example(prefix) ?? []));
			return new require_core.ZervError(`The package ${require_core.quote(name)} has tags in more than one spelling: ${examples}. ${fix} to one of ${require_core.listNames(own)}.`);
		}
		const contested = own.length ? void 0 : this.contested.get(name);
		if (contested !== void 0) {
			const names = require_core.listNames([...this.claims.get(contested)?.names ?? []]);
			return new require_core.ZervError(`The tag ${require_core.quote(this.example(contested))} could belong to any of the packages ${names}. ${fix} to ${require_core.quote(contested)} if it is that package's, or else to another prefix.`);
		}
		const followed = tagPrefix === void 0 && !own.length ? common?.prefixes.get(name) : void 0;
		const prefix = tagPrefix ?? own[0] ?? followed ?? `${name}/`;
		if (!require_core.isValidRefName(`${prefix}1.0.0`)) return new require_core.ZervError(`The package ${require_core.quote(name)} cannot have tags that start with ${require_core.quote(prefix)}. ${fix}.`);
		return {
			prefix,
			letter: common && followed !== void 0 ? common.letter : defaultLetter(prefix),
			formerTag: (tagPrefix === void 0 && !own.length ? this.unclaimed.get(require_package.lastPart(name)) : void 0)?.flatMap((other) => this.example(other) ?? [])[0]
		};
	}
};
function naming(name, log) {
	return {
		debug: (message) => log.debug(`${name}: ${message}`),
		info: (message) => log.info(`${name}: ${message}`),
		warn: (message) => log.warn(`${name}: ${message}`)
	};
}
var Monorepo = class {
	all;
	selected;
	owners;
	workspace;
	options;
	host;
	byName;
	spellings;
	attribution;
	affectedByFile = new Map();
	constructor(all, selected, owners, workspace, options, host) {
		this.all = all;
		this.selected = selected;
		this.owners = owners;
		this.workspace = workspace;
		this.options = options;
		this.host = host;
		const { checkout } = workspace;
		this.byName = new Map(all.map((member) => [member.name, member]));
		this.spellings = new Spellings(all, checkout.tags.list.keys(), checkout.tags.filter.format);
		this.attribution = new Attribution(checkout, owners, all.flatMap(require_package.foldersOf));
	}
	withDependencies(members) {
		const needed = require_declare.reachable(members, ({ dependsOn }) => dependsOn.flatMap((name) => this.byName.get(name) ?? []));
		return this.all.filter((member) => needed.has(member));
	}
	firstTag({ name }, version) {
		const { prefix, letter } = this.spellings.of(name);
		return prefix + letter + version;
	}
	view(member) {
		const { name } = member;
		const { attribution, host } = this;
		const { prefix, letter, formerTag } = this.spellings.of(name);
		const { checkout, target } = this.workspace;
		return {
			member,
			formerTag,
			workspace: {
				checkout: checkout.narrow({
					prefix,
					paths: {
						matches: (file) => this.affectedBy(file).has(name),
						touching: (commits) => attribution.touching(name, commits)
					}
				}),
				target,
				member: {
					name,
					letter,
					dependenciesIn: (commit) => attribution.dependenciesIn(name, commit)
				}
			},
			options: {
				...this.options,
				tagPrefix: prefix
			},
			host: {
				...host,
				log: naming(name, host.log)
			}
		};
	}
	async map(members, work) {
		const views = members.map((member) => this.view(member));
		return (await Promise.allSettled(views.map(work))).map((result, index) => {
			if (result.status === "fulfilled") return result.value;
			const error = result.reason;
			if (!(error instanceof require_core.ZervError) || Math.max(members.length, this.selected.length) < 2) throw error;
			throw new require_core.ZervError(`In the package ${require_core.quote(members[index]?.name)}: ${error.message}`);
		});
	}
	affectedBy(file) {
		return require_maps.once(this.affectedByFile, file, () => this.owners.affectedBy([file]));
	}
};
function refuseConflicts({ tagPrefix, includePaths, source, stdin }) {
	const given = tagPrefix === void 0 ? includePaths?.length ? "include-paths" : void 0 : "tag-prefix";
	if (given) throw new require_core.ZervError(`${given} conflicts with naming packages. Leave it out, or set it in [packages.NAME] in zerv.toml.`);
	if ((source ?? "git") !== "git" || stdin !== void 0) throw new require_core.ZervError(`The source ${require_core.quote(source ?? "stdin")} conflicts with naming packages, which are read from git. Leave it out.`);
}
async function withPackageConfig(given, ...tables) {
	refuseConflicts(given);
	return {
		...await require_core.withConfig(given, ...tables),
		configFile: "/dev/null",
		tagPrefix: void 0,
		includePaths: void 0
	};
}
function select(all, options) {
	const names = new require_declare.Names(all.map(({ name }) => name));
	if (options.package === "all" && !names.matching("all").length) throw new require_core.ZervError("This command answers for one package, not for 'all'. Name one, or use zerv packages.");
	const wanted = new Set(options.package === void 0 ? (options.packages ?? ["all"]).flatMap((given) => names.expand(given === "all" ? "*" : given)) : [names.resolve(options.package)]);
	const selected = all.filter(({ name }) => wanted.has(name));
	if (options.tagVersion !== void 0 && selected.length > 1) throw new require_core.ZervError(`tag-version would give ${selected.length} packages the same base. Name one package with it.`);
	return selected;
}
async function filtersOf(packages, { history, repository }) {
	const filters = new Map();
	for (const { name, includePaths } of packages) if (includePaths) filters.set(name, await require_include_paths.resolvePaths(history.git, repository, repository.root, includePaths));
	return filters;
}
async function withMonorepo(options, host, use) {
	const repository = require_core.findRepository(options.directory);
	if (!repository) throw require_core.notARepository(options.directory ?? ".");
	const all = await require_declare.declaredPackages(repository.root, options);
	const selected = select(all, options);
	return require_core.withWorkspace({
		...options,
		forPackages: true
	}, host, async (workspace) => {
		const { checkout } = workspace;
		if (options.fetch) await checkout.trustedTags();
		const filters = await filtersOf(all, checkout);
		const monorepo = new Monorepo(all, selected, new Owners(all, filters), workspace, options, host);
		const used = monorepo.withDependencies(selected).flatMap(({ name }) => filters.get(name) ?? []);
		if (used.length) await checkout.refuseUnmatched(used);
		return use(monorepo);
	});
}
var versions_exports = require_rolldown_runtime.__exportAll({
	packageFlow: () => packageFlow,
	packageManual: () => packageManual
});
async function flowVersion({ member, workspace, options, host }, scheme, isDirt = () => true) {
	const read = await require_core.flowStateOf(workspace, options, host);
	const state = {
		...read,
		dirtyFiles: read.dirtyFiles.filter(isDirt)
	};
	const needsTag = options.strict && member.isReleased;
	return scheme.apply(needsTag ? require_core.readingOf(state, options, host) : require_core.quietReadingOf(state, options));
}
async function flowVersions(monorepo, members, isDirt) {
	const scheme = await require_core.flowScheme(monorepo.options);
	const rows = await monorepo.map(members, async (view) => ({
		...view,
		versioned: await flowVersion(view, scheme, isDirt)
	}));
	const untagged = rows.filter(({ member, versioned }) => member.isReleased && !versioned.origin.baseTag);
	const [first] = untagged;
	if (first) {
		const names = require_core.listNames(untagged.map(({ member }) => member.name));
		monorepo.host.log.warn(`There is no version tag in this commit's history for ${names}, so versions start from 0.0.0. Tag a release, such as ${require_core.quote(monorepo.firstTag(first.member, "0.1.0"))}, to start elsewhere.`);
	}
	return rows;
}
function theOnly([result]) {
	if (result === void 0) throw new Error("No package was selected.");
	return result;
}
async function packageFlow(given, host) {
	const options = await withPackageConfig(given, "flow", "release");
	return {
		versioned: theOnly(await withMonorepo(options, host, (monorepo) => flowVersions(monorepo, monorepo.selected))).versioned,
		options
	};
}
async function packageManual(given, host) {
	const options = await withPackageConfig(given, "version");
	const scheme = await require_core.manualScheme(options);
	const readings = await withMonorepo(options, host, (monorepo) => monorepo.map(monorepo.selected, async (view) => require_core.readingOf(await require_core.stateOf(view.workspace, view.options), view.options, view.host)));
	return {
		versioned: await scheme.apply(theOnly(readings)),
		options
	};
}
Object.defineProperty(exports, "flowVersion", {
	enumerable: true,
	get: function() {
		return flowVersion;
	}
});
Object.defineProperty(exports, "flowVersions", {
	enumerable: true,
	get: function() {
		return flowVersions;
	}
});
Object.defineProperty(exports, "theOnly", {
	enumerable: true,
	get: function() {
		return theOnly;
	}
});
Object.defineProperty(exports, "versions_exports", {
	enumerable: true,
	get: function() {
		return versions_exports;
	}
});
Object.defineProperty(exports, "withMonorepo", {
	enumerable: true,
	get: function() {
		return withMonorepo;
	}
});
Object.defineProperty(exports, "withPackageConfig", {
	enumerable: true,
	get: function() {
		return withPackageConfig;
	}
});
