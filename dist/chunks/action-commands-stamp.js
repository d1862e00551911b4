"use strict";
const require_stamp = require("./stamp-stamp.js");
const require_write = require("./stamp-write.js");
const require_action_core = require("../action-core.js");
async function apply(changes, what, dryRun) {
	const names = changes.map(({ name }) => name);
	if (dryRun) for (const line of changes.flatMap(require_stamp.diffLines)) require_action_core.log.info(line);
	else await require_write.write(changes);
	require_action_core.log.info(`${dryRun ? "Would stamp" : "Stamped"} ${what} into ${names.join(", ")}.`);
	return names;
}
async function stampPackages(request, inputs, host) {
	const [{ planPackages }, { packageOptions, packageOutputs, versionsTable }] = await Promise.all([Promise.resolve().then(() => require("./stamp-packages.js")), Promise.resolve().then(() => require("./action-packages.js"))]);
	const { packages, changes } = await planPackages(request, packageOptions(inputs), host);
	const outputs = await packageOutputs(packages, inputs);
	const what = packages.map(({ name, version }) => `${name} ${version}`).join(", ");
	require_action_core.setOutputs({
		...outputs,
		"stamped-files": changes.length ? await apply(changes, what, inputs.dryRun) : []
	});
	require_action_core.writeSummary(() => versionsTable(packages));
}
async function stamp(host) {
	const inputs = await require_action_core.readInputs("stamp");
	const request = {
		directory: require_action_core.directoryOf(inputs),
		files: inputs.files ?? [],
		version: inputs.version,
		isPublic: inputs.public,
		appVersion: inputs.appVersion,
		fetch: inputs.fetch,
		tagChoice: inputs.scheme === "flow" ? require_action_core.flowOptions(inputs) : void 0,
		scheme: () => require_action_core.schemeOf(inputs)
	};
	if (inputs.packages) return stampPackages(request, inputs, host);
	const plan = await require_stamp.planStamp(request, host);
	const versioned = plan.versioned();
	const outputs = await require_action_core.versionOutputs(versioned, inputs);
	require_action_core.reportVersion(versioned, {
		...outputs,
		"stamped-files": await apply(plan.changes, plan.version, inputs.dryRun)
	});
}
exports.stamp = stamp;
