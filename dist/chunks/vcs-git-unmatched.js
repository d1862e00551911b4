"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_core = require("../core.js");
const require_list_advice = require("./base-list-advice.js");
const ROUNDS = [
	150,
	4e3,
	1e400
];
function adviceFor({ pattern, alternatives }) {
	return !alternatives.length && /[{}]/.test(pattern.replace(/\\./gs, "")) ? " Braces need a closing brace and two or more choices, as in *.{js,ts}." : require_list_advice.listAdvice(pattern, "--include-path");
}
function doubtsOfRule(rule) {
	const { pattern, excludes, alternatives, within, matches } = rule;
	const advice = adviceFor(rule);
	if (excludes && !advice) return [];
	const start = `The include path ${require_core.quote(excludes ? `!${pattern}` : pattern)} matches no file`;
	if (!alternatives.length) return [{
		problem: start,
		advice,
		within,
		matches
	}];
	const places = [...new Set(alternatives.map((other) => other.within))];
	return places.map((place) => {
		const rules = [rule, ...alternatives.filter((other) => other.within === place)];
		return {
			problem: places.length > 1 ? `${start} for ${require_core.quote(place)}` : start,
			advice,
			within: "",
			matches: (file) => rules.some((other) => other.matches(file))
		};
	});
}
function doubtsOf(filter) {
	const doubts = filter.written.flatMap(doubtsOfRule);
	if (!filter.written.some(({ excludes }) => excludes)) return doubts;
	const problem = `The list of include paths ${require_core.quote(filter.patterns.join(", "))} matches no file`;
	return [...doubts, {
		problem,
		within: "",
		matches: (file) => filter.matches(file)
	}];
}
function refuseLinks(root, filter) {
	for (const { excludes, within } of filter.rules) {
		const path = (0, node_path.join)(root, within);
		if (excludes || !(0, node_fs.existsSync)(path) || !(0, node_fs.lstatSync)(path).isSymbolicLink() || !require_core.isFolder(path)) continue;
		const target = node_fs.realpathSync.native(path);
		const name = require_core.pathFrom(root, target);
		const isListed = filter.rules.some((rule) => !rule.excludes && `${name}/`.startsWith(`${rule.within}/`));
		if (!require_core.isInside(target, root) || isListed) continue;
		throw new require_core.ZervError(`The include path ${require_core.quote(within)} is a symbolic link, and git does not follow it. Use ${require_core.quote(name)}.`);
	}
}
function remaining(doubts, unsorted) {
	const files = [...unsorted].sort();
	return doubts.filter(({ within, matches }) => {
		let [low, high] = [0, files.length];
		while (low < high) {
			const middle = low + high >>> 1;
			if ((files[middle] ?? "") < within) low = middle + 1;
			else high = middle;
		}
		for (let file = files[low]; file?.startsWith(within); file = files[++low]) if (matches(file)) return false;
		return true;
	});
}
async function refuseUnmatched(history, changes, head, filters) {
	const { root, bare } = history.repository;
	const names = (output) => output.split("\0").filter(Boolean);
	for (const filter of filters) refuseLinks(root, filter);
	const listing = [
		"ls-tree",
		"-r",
		"-z",
		"--name-only",
		head.id,
		"--",
		...changes.pathspecs
	];
	let doubts = remaining(filters.flatMap(doubtsOf), names(await history.withTrees([head], (git) => git.text(listing))));
	if (doubts.length && !bare) doubts = remaining(doubts, names(await history.git.text([
		"ls-files",
		"-z",
		"--",
		...changes.pathspecs
	])));
	for (const count of ROUNDS) {
		if (!doubts.length) return;
		const commits = await history.newest(head, count);
		const changed = await changes.filesOf(commits);
		doubts = remaining(doubts, new Set([...changed.values()].flat(2)));
		if (commits.length < count) break;
	}
	if (!doubts[0]) return;
	if (doubts[0].advice) throw new require_core.ZervError(`${doubts[0].problem}.${doubts[0].advice}`);
	throw new require_core.ZervError(history.isCutOff ? `${doubts[0].problem} in this shallow clone. Correct or remove it; if it is only in older commits, add --fetch (in the action, fetch: true).` : `${doubts[0].problem} that git has, now or in this commit's history. Correct or remove it. As in a workflow's paths, * stops at a slash and ** does not.`);
}
exports.refuseUnmatched = refuseUnmatched;
