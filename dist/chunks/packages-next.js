"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_core = require("../core.js");
const require_find_next = require("./release-find-next.js");
const require_next = require("./release-next.js");
const require_versions = require("./packages-versions.js");
var next_exports = require_rolldown_runtime.__exportAll({ packageNext: () => packageNext });
const NEVER_RELEASED = require_find_next.nothing("zerv.toml says release = false");
function restartWarnings({ member, workspace, formerTag }, next) {
	if (next.kind !== "new" || next.base) return [];
	if (formerTag !== void 0) return [`It starts at ${next.tag.name}, although the tag ${require_core.quote(formerTag)} may be its own. To go on from that, set its tag_prefix in zerv.toml to ${require_core.quote(require_core.prefixIn(formerTag))}.`];
	const { statedVersion = "" } = member;
	const stated = require_core.tryParse(statedVersion);
	if (!stated || require_core.compareParsed(stated, next.tag.version) <= 0) return [];
	return [`Its manifest says ${statedVersion}, but it has no release tag, so it starts again at ${next.tag.name}. If ${statedVersion} was published, tag that commit as ${require_core.quote(require_find_next.spellTag(workspace, statedVersion, void 0).name)}.`];
}
function warningsOf(view, next) {
	return [...next.warnings, ...restartWarnings(view, next)];
}
async function nextOf(view) {
	if (!view.member.isReleased) return { next: NEVER_RELEASED };
	const outcome = await require_next.nextIn(view.workspace, view.options, view.host);
	for (const warning of restartWarnings(view, outcome.next)) view.host.log.warn(warning);
	return outcome;
}
async function packageNext(given, host) {
	const options = await require_versions.withPackageConfig({
		...given,
		ignoreUntracked: true
	}, "flow", "release");
	const remoteDecides = {
		...host,
		remoteDecides: true
	};
	return require_versions.theOnly(await require_versions.withMonorepo(options, remoteDecides, (monorepo) => monorepo.map(monorepo.selected, nextOf)));
}
Object.defineProperty(exports, "NEVER_RELEASED", {
	enumerable: true,
	get: function() {
		return NEVER_RELEASED;
	}
});
Object.defineProperty(exports, "next_exports", {
	enumerable: true,
	get: function() {
		return next_exports;
	}
});
Object.defineProperty(exports, "warningsOf", {
	enumerable: true,
	get: function() {
		return warningsOf;
	}
});
