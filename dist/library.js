"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_compare = require("./chunks/dunamai-compare.js");
const require_core = require("./core.js");
const require_given = require("./chunks/engine-schemes-given.js");
const require_fronts = require("./chunks/packages-fronts.js");
const require_settings = require("./settings.js");
const require_check = require("./chunks/version-check.js");
var library_exports = require_rolldown_runtime.__exportAll({
	bump: () => bump,
	bumpBase: () => require_compare.bumpBase,
	compare: () => compare,
	parse: () => parse,
	serialize: () => serialize,
	serializePep440: () => require_settings.pep440Style,
	serializePvp: () => require_settings.pvpStyle,
	serializeSemver: () => require_settings.semverStyle
});
function parse(text, { pattern } = {}) {
	const version = require_core.asText("The version", text).trim();
	require_core.refuseLarger("The version", version.length, require_core.LIMITS.versionLength);
	const parts = require_compare.matchParts(version, require_core.optional(require_core.asText, "The pattern", pattern));
	if (parts) return parts;
	if (require_core.tryParse(version)) return {
		base: version,
		distance: 0
	};
	throw new require_core.ZervError(`${require_core.quote(text)} is not a version. Write it like 1.2.3rc1, or give a pattern that reads it.`);
}
function toParts(version) {
	if (typeof version === "string" || !require_core.isRecord(version)) return parse(version);
	return {
		...version,
		base: require_core.asText("The base", version.base),
		distance: Number(require_core.asWholeNumber("The distance", version.distance ?? 0)),
		epoch: require_core.optional(require_core.asWholeNumber, "The epoch", version.epoch),
		revision: require_core.optional(require_core.asWholeNumber, "The revision", version.revision)
	};
}
function compare(a, b) {
	return require_compare.compareVersions(toParts(a), toParts(b));
}
function bump(version, { index, increment, smart } = {}) {
	return (smart ? require_compare.bump : require_compare.bumpAlways)(toParts(version), index, increment);
}
function serialize(version, options = {}) {
	return require_compare.textOf(toParts(version), options);
}
async function quietly(work) {
	const warnings = [];
	const ignore = () => void 0;
	return {
		...await work({
			...require_core.localHost({
				debug: ignore,
				info: ignore,
				warn: (message) => warnings.push(message)
			}),
			anticipate: require_core.anticipator
		}),
		warnings
	};
}
async function present({ versioned, options }) {
	return {
		...require_core.describe(versioned),
		output: await require_core.renderText(versioned, options)
	};
}
function flow(options = {}) {
	return quietly(async (host) => present(await require_fronts.runFlow(options, host)));
}
function version(options = {}) {
	return quietly(async (host) => present(await require_fronts.runManual(options, host)));
}
function render(text, options = {}) {
	return quietly(async () => present({
		versioned: require_given.givenVersion(text, options),
		options
	}));
}
function next(options = {}) {
	return quietly(async (host) => {
		const { versionOf } = await Promise.resolve().then(() => require("./chunks/release-find-next.js")).then((n) => n.find_next_exports);
		const { next: result, notes } = await require_fronts.runNext(options, host);
		const tag = result.kind === "none" ? void 0 : result.tag;
		return {
			version: tag && versionOf(tag),
			tag: tag?.name,
			isReleased: result.kind === "released",
			baseTag: result.base?.name,
			notes
		};
	});
}
function stamp(options = {}) {
	return quietly(async (host) => (await Promise.resolve().then(() => require("./chunks/stamp-library.js"))).runStamp(options, host));
}
function packages(options = {}) {
	return quietly(async (host) => {
		const { infoOf, readStandings } = await Promise.resolve().then(() => require("./chunks/packages-overview.js")).then((n) => n.overview_exports);
		return { packages: (await readStandings(options, host)).map(infoOf) };
	});
}
function from(vcs = "any", options = {}) {
	return quietly(async (host) => {
		const { readDunamai } = await Promise.resolve().then(() => require("./chunks/engine-read-dunamai.js")).then((n) => n.dunamai_exports);
		const { parts, vcs: found, concerns = [] } = await readDunamai(vcs, options, {
			...host,
			event: void 0
		});
		return {
			...parts,
			vcs: found,
			concerns,
			output: require_compare.textOf(parts, options)
		};
	});
}
exports.ZervError = require_core.ZervError;
exports.check = require_check.checkVersion;
Object.defineProperty(exports, "dunamai", {
	enumerable: true,
	get: function() {
		return library_exports;
	}
});
exports.flow = flow;
exports.from = from;
exports.next = next;
exports.packages = packages;
exports.render = render;
exports.stamp = stamp;
exports.version = version;
