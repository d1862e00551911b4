"use strict";
let node_path = require("node:path");
const require_core = require("../core.js");
const require_program = require("./vcs-program.js");
function withoutTagging(commits) {
	return Math.max(0, commits - 1);
}
async function read({ directory }) {
	const hg = require_program.program("hg", directory);
	const log = (revisions, template) => hg([
		"log",
		"-r",
		revisions,
		"-T",
		template
	]);
	const [summary, branch, head] = await Promise.all([
		hg(["summary"]),
		hg(["branch"]),
		log(".", "{node} {date|hgdate}")
	]);
	const [node = "", time] = head.split(" ");
	const commit = /^0*$/.test(node) ? void 0 : node;
	return {
		commit,
		shortCommit: commit?.slice(0, 12),
		dirty: !require_core.lines(summary).includes("commit: (clean)"),
		branch,
		time: commit ? Number(time) : void 0,
		tags: async () => require_core.lines(await log("reverse(tag() and ::.)", String.raw`{tags % "{tag}\n"}`)).filter((tag) => tag !== "tip"),
		distance: async (tag) => {
			if (tag === void 0) return commit ? (await log("::.", ".")).length : 0;
			const tagged = `tag("literal:${tag.replace(/["\\]/g, "\\$&")}")`;
			return withoutTagging((await log(`${tagged}::. - ${tagged}`, ".")).length);
		}
	};
}
function listedTags(path) {
	const names = new Set();
	for (const line of require_core.lines(require_core.readTextIfPresent(path, require_core.LIMITS.fileSize) ?? "")) {
		const [, node = "", name = ""] = /^(\w+) (.*\S)/.exec(line) ?? [];
		names.delete(name);
		if (/[^0]/.test(node)) names.add(name);
	}
	return [...names].reverse();
}
function readArchive(path, { log }) {
	const rows = require_core.lines(require_core.readTextIfPresent(path, require_core.LIMITS.documentSize) ?? "").map((line) => line.split(/:(.*)/));
	const all = (key) => rows.flatMap(([name, value = ""]) => name?.trim() === key ? [value.trim()] : []);
	const here = all("tag");
	const nearest = (here.length ? here : all("latesttag")).filter((tag) => tag !== "null");
	const distance = withoutTagging(Number(all("latesttagdistance")[0] ?? 0));
	const [commit] = all("node");
	const listed = nearest.length ? listedTags((0, node_path.join)((0, node_path.dirname)(path), ".hgtags")) : [];
	const tags = new Set([
		...listed.filter((tag) => nearest.includes(tag)),
		...nearest,
		...listed
	]);
	return {
		commit,
		shortCommit: commit,
		branch: all("branch")[0],
		tags: () => Promise.resolve([...tags]),
		distance: (tag) => {
			if (tag === void 0 || nearest.includes(tag)) return Promise.resolve(distance);
			log.warn(`This archive records the distance from ${require_core.quote(nearest[0])}, not from ${require_core.quote(tag)}, so the version may be too low. Read it from a clone to be sure.`);
			return Promise.resolve(here.length ? 1 : distance);
		}
	};
}
exports.read = read;
exports.readArchive = readArchive;
