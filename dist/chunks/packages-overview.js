"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_core = require("../core.js");
const require_find_next = require("./release-find-next.js");
const require_versions = require("./packages-versions.js");
const require_next = require("./packages-next.js");
var overview_exports = require_rolldown_runtime.__exportAll({
	infoOf: () => infoOf,
	readStandings: () => readStandings
});
const MOST_WARNINGS = 5;
async function nextOrWhyNot(view) {
	const { member, workspace, options } = view;
	if (!member.isReleased) return require_next.NEVER_RELEASED;
	const branch = options.bumpedBranch ?? workspace.target.branch;
	try {
		return await require_find_next.findNext({
			...workspace,
			target: {
				...workspace.target,
				branch
			}
		}, options);
	} catch (error) {
		if (!(error instanceof require_core.ZervError)) throw error;
		return require_find_next.nothing(`a release would fail: ${error.message}`);
	}
}
async function readStandings(given, host) {
	const options = await require_versions.withPackageConfig(given, "flow", "release");
	require_find_next.checkedPolicy(options, host.log);
	return require_versions.withMonorepo(options, host, async (monorepo) => {
		const { selected } = monorepo;
		const [rows, nexts] = await Promise.all([require_versions.flowVersions(monorepo, selected), monorepo.map(selected, nextOrWhyNot)]);
		const warnings = rows.flatMap((row, index) => require_next.warningsOf(row, nexts[index] ?? require_next.NEVER_RELEASED).map((warning) => `${row.member.name}: ${warning}`));
		const more = warnings.length - MOST_WARNINGS;
		for (const warning of warnings.slice(0, MOST_WARNINGS)) host.log.warn(warning);
		if (more > 0) host.log.warn(`There are ${more} more such warnings. zerv next --package NAME shows a package's own.`);
		return rows.map(({ member, options: { tagPrefix = "" }, versioned }, index) => ({
			member,
			tagPrefix,
			versioned,
			next: nexts[index] ?? require_next.NEVER_RELEASED
		}));
	});
}
const KINDS = [
	"breaking change",
	"feature",
	"fix",
	"other change"
];
const MOST_DEPENDENCIES = 5;
function kindOf({ isBreaking, type = "" }) {
	if (isBreaking) return "breaking change";
	return /^feat$/i.test(type) ? "feature" : /^fix$/i.test(type) ? "fix" : "other change";
}
function inWords(items) {
	return [items.slice(0, -1).join(", "), ...items.slice(-1)].filter(Boolean).join(" and ");
}
function whyOf(next) {
	if (next.kind !== "new" || next.named || !next.changes.length) return next.why;
	const own = next.changes.filter(({ dependencies }) => !dependencies.length);
	const counts = KINDS.flatMap((kind) => {
		const count = own.filter((change) => kindOf(change) === kind).length;
		return count ? [`${count} ${kind}${count === 1 ? "" : kind === "fix" ? "es" : "s"}`] : [];
	});
	const causes = [...new Set(next.changes.flatMap(({ dependencies }) => dependencies))].sort();
	const more = causes.length - MOST_DEPENDENCIES;
	const named = inWords([...causes.slice(0, MOST_DEPENDENCIES), ...more > 0 ? [`${more} more`] : []]);
	const through = causes.length ? `its ${causes.length > 1 ? "dependencies" : "dependency"} ${named} changed` : "";
	return `${[inWords(counts), through].filter(Boolean).join(", and ")} ${next.base ? `since ${next.base.name}` : "so far"}`;
}
function infoOf({ member, tagPrefix, versioned, next }) {
	const { name, folder, dependsOn } = member;
	const tag = next.kind === "none" ? void 0 : next.tag;
	return {
		name,
		folder: folder === "" ? "." : folder,
		tagPrefix,
		dependsOn,
		...require_core.describe(versioned),
		nextVersion: tag && require_find_next.versionOf(tag),
		nextTag: tag?.name,
		why: whyOf(next)
	};
}
Object.defineProperty(exports, "infoOf", {
	enumerable: true,
	get: function() {
		return infoOf;
	}
});
Object.defineProperty(exports, "overview_exports", {
	enumerable: true,
	get: function() {
		return overview_exports;
	}
});
Object.defineProperty(exports, "readStandings", {
	enumerable: true,
	get: function() {
		return readStandings;
	}
});
Object.defineProperty(exports, "whyOf", {
	enumerable: true,
	get: function() {
		return whyOf;
	}
});
