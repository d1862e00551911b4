"use strict";
const require_core = require("../core.js");
function lastPost({ label, number }, preReleases) {
	return preReleases.filter(({ pre }) => pre?.label === label && (pre.number ?? 0n) === number).reduce((most, { post = 0n }) => post > most ? post : most, 0n);
}
function sortsAbove(stage, preReleases) {
	const suffix = `${stage.label}.${stage.number}.post.${lastPost(stage, preReleases) + 1n}`;
	return preReleases.every((tag) => {
		const [major = 0n, minor = 0n, patch = 0n] = tag.release;
		const ours = require_core.parse(`${major}.${minor}.${patch}-${suffix}`);
		return require_core.comparePep440({
			...ours,
			epoch: tag.epoch,
			local: []
		}, {
			...tag,
			local: []
		}) > 0 && (!ours.semver || !tag.semver || require_core.compareSemver(ours.semver, tag.semver) > 0);
	});
}
function stageFor(rule, { preReleases, channel }) {
	const channelLabel = require_core.LABELS.find((label) => label === channel?.label);
	const own = channel && channelLabel ? {
		...rule,
		label: channelLabel,
		number: channel.count
	} : rule;
	const top = preReleases.toSorted(require_core.compareParsed).at(-1);
	if (!top || sortsAbove(own, preReleases)) return own;
	const borrowed = {
		...rule,
		label: top.pre?.label ?? "alpha",
		number: top.pre?.number ?? 0n,
		postMode: "tag"
	};
	return require_core.LABELS.slice(require_core.LABELS.indexOf(borrowed.label)).map((label) => ({
		...borrowed,
		label
	})).find((stage) => sortsAbove(stage, preReleases)) ?? borrowed;
}
function anticipatedStart({ vars, stage: rule }, anticipated) {
	const stage = stageFor(rule, anticipated);
	const { epoch, major, minor = 0n, patch = 0n } = require_core.numbersOf(anticipated.version);
	const preRelease = { label: stage.label };
	const post = lastPost(stage, anticipated.preReleases);
	return {
		stage,
		vars: {
			...vars,
			epoch,
			major,
			minor,
			patch,
			preRelease,
			post,
			dev: void 0
		}
	};
}
exports.anticipatedStart = anticipatedStart;
