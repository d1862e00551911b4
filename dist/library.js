"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_core = require("./core.js");
const require_compare = require("./chunks/dunamai-compare.js");
const require_given = require("./chunks/engine-schemes-given.js");
const require_fronts = require("./chunks/packages-fronts.js");
const require_settings = require("./settings.js");
const require_check = require("./chunks/version-check.js");
const OWN_OPTIONS = [{
	name: "stdin",
	type: require_settings.text,
	cli: ["flow", "version"]
}, {
	name: "package",
	type: require_settings.text,
	cli: ["stamp"]
}];
function checkOptions(command, options, warn) {
	const all = [...require_settings.SETTINGS, ...OWN_OPTIONS].filter(({ cli }) => cli);
	const own = all.filter(({ cli, library }) => cli?.includes(command) && library !== false);
	for (const [key, value] of Object.entries(require_core.asRecord(`The options of ${command}`, options))) {
		if (value === void 0 || value === null) continue;
		const type = own.find(({ name }) => name === key)?.type;
		if (type) {
			(type.checkOption ?? type.fromConfig)(key, value);
			continue;
		}
		const names = own.map(({ name }) => name);
		const meant = require_core.nearest(key, names);
		if (meant) throw new require_core.ZervError(`Unknown option ${require_core.quote(key)} of ${command}. Did you mean '${meant}'?`);
		if (!all.some(({ name }) => name === key)) throw new require_core.ZervError(`Unknown option ${require_core.quote(key)} of ${command}. Use one of: ${names.join(", ")}.`);
		warn?.(`The option ${require_core.quote(key)} has no effect on ${command}. Leave it out.`);
	}
}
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
	checkOptions("from", options);
	return require_compare.textOf(toParts(version), options);
}
async function quietly(command, options, work) {
	const warnings = [];
	const ignore = () => void 0;
	const warn = (message) => void warnings.push(message);
	checkOptions(command, options, warn);
	return {
		...await work({
			...require_core.localHost({
				debug: ignore,
				info: ignore,
				warn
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
	return quietly("flow", options, async (host) => present(await require_fronts.runFlow(options, host)));
}
function version(options = {}) {
	return quietly("version", options, async (host) => present(await require_fronts.runManual(options, host)));
}
function render(text, options = {}) {
	return quietly("render", options, async () => present({
		versioned: require_given.givenVersion(require_core.asText("The version", text), options),
		options
	}));
}
function check(text, options = {}) {
	checkOptions("check", options);
	return require_check.checkVersion(require_core.asText("The version", text), options);
}
function next(options = {}) {
	return quietly("next", options, async (host) => {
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
	return quietly("stamp", options, async (host) => (await Promise.resolve().then(() => require("./chunks/stamp-library.js"))).runStamp(options, host));
}
function packages(options = {}) {
	return quietly("packages", options, async (host) => {
		const { infoOf, readStandings } = await Promise.resolve().then(() => require("./chunks/packages-overview.js")).then((n) => n.overview_exports);
		return { packages: (await readStandings(options, host)).map(infoOf) };
	});
}
function from(vcs = "any", options = {}) {
	return quietly("from", options, async (host) => {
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
exports.check = check;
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
