"use strict";
const require_core = require("../core.js");
const require_action_core = require("../action-core.js");
const require_fronts = require("./packages-fronts.js");
const require_overview = require("./packages-overview.js");
const require_find_next = require("./release-find-next.js");
function packageOptions(inputs) {
	require_core.oneOf("scheme for packages:", inputs.scheme, ["flow"]);
	return require_action_core.flowOptions(inputs);
}
function asText(outputs) {
	return Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, require_action_core.outputText(value)]));
}
async function packageOutputs(reports, inputs) {
	const all = new Map();
	for (const { name, versioned, more } of reports) all.set(name, {
		...more,
		...await require_action_core.versionOutputs(versioned, inputs)
	});
	const [only] = require_fronts.namesOne(inputs) ? all.values() : [];
	return {
		packages: Object.fromEntries([...all].map(([name, outputs]) => [name, asText(outputs)])),
		...only
	};
}
function versionsTable(reports) {
	const rows = reports.map(({ name, versioned }) => [require_action_core.code(name), require_action_core.code(require_core.describe(versioned).semver)]);
	return `### Packages\n\n${require_action_core.table(["Package", "Version"], rows)}`;
}
function releasesTable(heading, rows) {
	const cells = rows.map(({ name, versioned, next, url, remark }) => {
		const release = next.kind === "none" ? "none" : require_action_core.code(require_find_next.versionOf(next.tag));
		const why = [require_overview.whyOf(next), remark].filter(Boolean).join("; ");
		return [
			require_action_core.code(name),
			require_action_core.code(require_core.describe(versioned).semver),
			url ? `[${release}](<${url}>)` : release,
			require_action_core.escape(why)
		];
	});
	return `### Packages\n\n${require_action_core.table([
		"Package",
		"Version",
		heading,
		"Why"
	], cells)}`;
}
async function versionPackages(inputs, host) {
	const rows = (await require_overview.readStandings(packageOptions(inputs), host)).map(({ member: { name }, versioned, next }) => ({
		name,
		versioned,
		next
	}));
	require_action_core.setOutputs(await packageOutputs(rows, inputs));
	require_action_core.writeSummary(() => releasesTable("Next release", rows));
	for (const { name, versioned } of rows) require_action_core.log.info(`${name} ${require_core.describe(versioned).semver}`);
}
exports.packageOptions = packageOptions;
exports.packageOutputs = packageOutputs;
exports.releasesTable = releasesTable;
exports.versionPackages = versionPackages;
exports.versionsTable = versionsTable;
