"use strict";
const require_core = require("../core.js");
const require_find_next = require("./release-find-next.js");
const SHARED = {
	major: 0,
	minor: 1,
	patch: 2
};
function bestNumber(from, found, outlook, log) {
	try {
		const { version, why } = require_find_next.numberAfter(from, require_find_next.withoutSpentName(found, outlook), outlook);
		return require_find_next.finalOf(version, why, outlook.policy.calver);
	} catch (error) {
		if (!(error instanceof require_core.ZervError)) throw error;
		log.warn(`A release of this commit would fail: ${error.message}`);
		const policy = {
			...outlook.policy,
			calver: void 0
		};
		const plain = outlook.policy.calver ? {
			changes: [],
			ignored: []
		} : {
			...found,
			named: void 0
		};
		return require_find_next.numberAfter(from, plain, {
			...outlook,
			policy
		});
	}
}
function numberInLine(from, found, outlook, log) {
	const { line, policy } = outlook;
	const best = bestNumber(from, found, outlook, log);
	if (!line || !from || !require_find_next.isInLine(from, line) || require_find_next.isInLine(best.version, line)) return best;
	const why = `as high as the maintenance branch allows, although its commits ask for ${best.text}`;
	return {
		...bestNumber(from, found, {
			...outlook,
			policy: {
				...policy,
				bump: line.length > 1 ? "patch" : "minor"
			}
		}, log),
		why
	};
}
async function anticipate(given, options, log) {
	const policy = require_find_next.checkedPolicy(await require_core.withConfig(options, "release"), log);
	if (policy.calver && policy.calver.format.split(".").length > 3) throw new require_core.ZervError(`anticipate builds on three numbers, and calver ${require_core.quote(policy.calver.format)} has more. Turn one of them off.`);
	const workspace = {
		...given,
		target: {
			...given.target,
			branch: options.bumpedBranch ?? given.target.branch
		}
	};
	const { checkout, target } = workspace;
	const position = await require_find_next.lastRelease(workspace);
	let range = await require_find_next.readRange(workspace, position);
	const outlook = require_find_next.outlookOf(workspace, position.tag, range, policy);
	let from = policy.from ?? position.tag?.version;
	checkout.requireAllTags();
	const higher = await checkout.higherThan(from);
	for (;;) {
		const found = require_find_next.changesIn(range, policy);
		const { version, text, why } = numberInLine(from, found, outlook, log);
		const released = higher.filter((tag) => require_find_next.canTake(tag, version));
		const level = policy.calver ? "patch" : require_find_next.levelOf(found.changes, from) ?? "patch";
		const line = version.release.slice(0, Math.max(SHARED[level], outlook.line?.length ?? 0));
		const followed = released.some((tag) => !require_core.compareParsed(tag.version, version)) && require_core.highestTag(released.filter((tag) => require_find_next.isInLine(tag.version, line)));
		if (!followed) {
			const label = require_find_next.channelOf(policy.channels, target.branch);
			return {
				version,
				text,
				why,
				preReleases: outlook.preReleases.map((tag) => tag.version).filter((other) => !require_core.compareParsed(require_find_next.finalOf(other).version, version)),
				channel: label === void 0 ? void 0 : {
					label,
					count: require_find_next.lastCount(label, version, higher)
				}
			};
		}
		range = await require_find_next.following(checkout.history, followed, range);
		from = followed.version;
	}
}
exports.anticipate = anticipate;
