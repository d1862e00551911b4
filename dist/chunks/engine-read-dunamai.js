"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_core = require("../core.js");
const require_time_limit = require("./base-time-limit.js");
const require_compare = require("./dunamai-compare.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const VCS_NAMES = [
	"any",
	"git",
	"mercurial",
	"subversion",
	"darcs",
	"bazaar",
	"fossil",
	"pijul"
];
const MARKERS = {
	git: [".git"],
	mercurial: [".hg", ".hg_archival.txt"],
	darcs: ["_darcs"],
	subversion: [".svn"],
	bazaar: [".bzr"],
	fossil: [".fslckout", "_FOSSIL_"],
	pijul: [".pijul"]
};
function findMarker(directory, names) {
	return require_core.upwards(directory).flatMap((folder) => names.map((name) => (0, node_path.join)(folder, name))).find((path) => (0, node_fs.existsSync)(path));
}
function detect(directory) {
	const marker = findMarker(directory, Object.values(MARKERS).flat());
	const found = Object.keys(MARKERS).find((vcs) => MARKERS[vcs].some((name) => marker?.endsWith(name)));
	if (found) return found;
	throw new require_core.ZervError(`${require_core.quote(directory)} is not in a git repository, nor under any other version control. Run it inside a working copy or an archive.`);
}
async function readSnapshot(vcs, options) {
	switch (vcs) {
		case "mercurial": {
			const adapter = await Promise.resolve().then(() => require("./vcs-mercurial.js"));
			const marker = findMarker(options.directory, MARKERS.mercurial);
			return marker?.endsWith(".txt") ? adapter.readArchive(marker, options) : adapter.read(options);
		}
		case "darcs": return (await Promise.resolve().then(() => require("./vcs-darcs.js"))).read(options);
		case "subversion": return (await Promise.resolve().then(() => require("./vcs-subversion.js"))).read(options);
		case "bazaar": return (await Promise.resolve().then(() => require("./vcs-bazaar.js"))).read(options);
		case "fossil": return (await Promise.resolve().then(() => require("./vcs-fossil.js"))).read(options);
		case "pijul": return (await Promise.resolve().then(() => require("./vcs-pijul.js"))).read(options);
	}
}
function fromDistances(tags, total) {
	const nearestFirst = tags.toSorted((a, b) => a.distance - b.distance);
	return {
		tags: () => Promise.resolve(nearestFirst.map(({ name }) => name)),
		distance: (tag) => Promise.resolve(nearestFirst.find(({ name }) => name === tag)?.distance ?? total)
	};
}
function topological(tip, isLast) {
	const children = new Map();
	for (const { parents = [] } of require_core.ancestry([tip])) for (const parent of parents) children.set(parent, (children.get(parent) ?? 0) + 1);
	const order = [];
	const ready = [tip];
	for (let commit = ready.pop(); commit; commit = ready.pop()) {
		order.push(commit);
		if (isLast(commit)) break;
		for (const parent of commit.parents ?? []) {
			children.set(parent, (children.get(parent) ?? 0) - 1);
			if (!children.get(parent)) ready.push(parent);
		}
	}
	return order;
}
async function newestFirst({ history }, names, commit) {
	const refs = names.map((name) => `refs/tags/${name}`);
	const git = await history.withTagObjects(commit, names);
	const rows = require_core.lines(await git.text([
		"for-each-ref",
		"--format=%(creatordate:unix) %(refname:strip=2)",
		...refs
	]));
	const times = new Map(rows.map((row) => [row.slice(row.indexOf(" ") + 1), parseInt(row)]));
	return names.toSorted().sort((a, b) => (times.get(b) ?? 1e400) - (times.get(a) ?? 1e400));
}
async function resolve(checkout, branch) {
	const args = [
		"rev-parse",
		"--quiet",
		"--verify",
		"--end-of-options",
		`${branch}^{commit}`
	];
	const id = (await checkout.history.git.text(args, { accept: [1] })).trim();
	if (!id) throw new require_core.ZervError(`The tag branch ${require_core.quote(branch)} is not in this clone. Check the name, or fetch it.`);
	return checkout.commit(id);
}
async function gitSnapshot(checkout, head, tagBranch) {
	const { history, tags } = checkout;
	const tip = tagBranch === void 0 ? head : await resolve(checkout, tagBranch);
	return {
		commit: head.id,
		shortCommit: (await history.git.text([
			"rev-parse",
			"--short",
			head.id
		])).trim(),
		time: head.time,
		tags: async (isWanted) => {
			const hasWanted = ({ id }) => tags.namesOn(id).some(isWanted);
			const order = await history.settle([tip], () => {
				const known = topological(tip, hasWanted);
				return require_core.commitsAhead(tip, known.slice(-1).find(hasWanted)) && known;
			});
			const last = order.slice(-1).find(hasWanted);
			if (!last) checkout.requireAllTags();
			const earlier = order.flatMap((commit) => commit === last ? [] : tags.namesOn(commit.id));
			const wanted = last ? tags.namesOn(last.id).filter(isWanted) : [];
			return [...earlier, ...last && wanted.length > 1 ? await newestFirst(checkout, wanted, last.id) : wanted];
		},
		distance: async (tag) => {
			const id = tag && tags.list.get(tag);
			const base = id ? history.graph.get(id) : void 0;
			return (await history.settle(base && tip !== head ? [head, base] : [head], () => require_core.commitsAhead(head, base))).length;
		}
	};
}
function archiveSnapshot({ tag, distance, ...archive }) {
	return {
		...archive,
		...fromDistances(tag === void 0 ? [] : [{
			name: tag,
			distance
		}], distance)
	};
}
var dunamai_exports = require_rolldown_runtime.__exportAll({ readDunamai: () => readDunamai });
async function pickTag(snapshot, read, options) {
	const { latestTag, highestTag } = options;
	const guarded = (work) => require_time_limit.withinTimeLimit("The pattern", work);
	const isWanted = options.pattern?.includes("(") ? (name) => guarded(() => read(name)) : read;
	const tags = await snapshot.tags((name) => Boolean(latestTag || !highestTag && isWanted(name)));
	if (latestTag && tags[0] !== void 0 && !isWanted(tags[0])) throw new require_core.ZervError(`The pattern does not match the latest tag, ${require_core.quote(tags[0])}. Change the pattern, or drop latest-tag.`);
	const matches = guarded(() => tags.flatMap((name) => read(name) ?? []));
	const picked = highestTag && !latestTag ? matches.toSorted((a, b) => require_compare.compareTags(b, a))[0] : matches[0];
	if (!picked && options.strict) throw new require_core.ZervError("No tag matches the pattern, and strict forbids 0.0.0. Tag a release, such as v0.1.0, or change the pattern.");
	return {
		picked,
		unmatched: highestTag ? [] : tags.slice(0, picked && tags.indexOf(picked.tag ?? ""))
	};
}
async function fromSnapshot(snapshot, read, options) {
	const { commit: fullCommit, shortCommit = fullCommit, dirty, branch, time: timestamp } = snapshot;
	const length = require_core.optional(require_core.asWholeNumber, "The commit length", options.commitLength);
	const commit = length === void 0 ? options.fullCommit ? fullCommit : shortCommit : fullCommit?.slice(0, Number(length));
	const { picked, unmatched } = await pickTag(snapshot, read, options);
	const distance = await snapshot.distance(picked?.tag);
	return {
		parts: {
			base: "0.0.0",
			...picked,
			distance,
			commit,
			dirty,
			branch,
			timestamp
		},
		unmatched,
		fullCommit,
		dirtyFiles: []
	};
}
function higherThan(own, { list }, read) {
	return require_time_limit.withinTimeLimit("The pattern", () => [...list.keys()].map(read), 5e3).flatMap((parts) => {
		const version = parts && require_compare.compareTags(parts, own) > 0 && require_core.tryParse(require_compare.plainVersion(parts));
		return version ? [{
			name: parts.tag ?? "",
			text: require_compare.plainVersion(parts),
			commit: "",
			version
		}] : [];
	});
}
function fromGit(read, options, host, dirt) {
	const { path: directory, fetch, ignoreUntracked } = options;
	return require_core.withWorkspace({
		directory,
		fetch,
		ignoreUntracked
	}, host, async (workspace) => {
		const { checkout, target } = workspace;
		const { dirtyFiles: changed } = checkout.status;
		const dirtyFiles = dirt && changed.length ? await dirt(workspace) : changed;
		const reading = await fromSnapshot({
			...await gitSnapshot(checkout, target.commit, options.tagBranch),
			branch: target.branch,
			dirty: dirtyFiles.length > 0
		}, read, options);
		const { parts } = reading;
		const trusted = parts.tag !== void 0 && !parts.distance && !parts.dirty && parts.stage === void 0 ? await checkout.trustedTags() : void 0;
		const higher = trusted && higherThan(parts, trusted, read);
		return {
			...reading,
			dirtyFiles,
			higher,
			concerns: checkout.history.isShallow ? ["shallow-repository"] : []
		};
	}).catch((error) => {
		if (!(error instanceof require_core.NoCommitsError)) throw error;
		return fromSnapshot({
			dirty: true,
			branch: error.branch,
			...fromDistances([], 0)
		}, read, options);
	});
}
async function readDunamai(name, options, host, dirt) {
	const wanted = require_core.oneOf("version control system", name, VCS_NAMES);
	const read = require_compare.tagReader(options.pattern, options.patternPrefix);
	const directory = require_core.realDirectory(options.path ?? ".");
	const archive = wanted === "any" || wanted === "git" ? require_core.findArchive(options.path) : void 0;
	if (archive) return {
		...await fromSnapshot(archiveSnapshot(archive), read, options),
		vcs: "git"
	};
	const isNamedGit = () => Boolean(process.env.GIT_DIR && require_core.findRepository(options.path));
	const vcs = wanted !== "any" ? wanted : isNamedGit() ? "git" : detect(directory);
	if (vcs === "git") return {
		...await fromGit(read, options, host, dirt),
		vcs
	};
	return {
		...await fromSnapshot(await readSnapshot(vcs, {
			directory,
			tagDir: options.tagDir ?? "tags",
			log: host.log
		}), read, options),
		vcs
	};
}
Object.defineProperty(exports, "VCS_NAMES", {
	enumerable: true,
	get: function() {
		return VCS_NAMES;
	}
});
Object.defineProperty(exports, "dunamai_exports", {
	enumerable: true,
	get: function() {
		return dunamai_exports;
	}
});
Object.defineProperty(exports, "fromDistances", {
	enumerable: true,
	get: function() {
		return fromDistances;
	}
});
Object.defineProperty(exports, "readDunamai", {
	enumerable: true,
	get: function() {
		return readDunamai;
	}
});
