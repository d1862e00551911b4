"use strict";
const require_core = require("../core.js");
const require_status = require("./deploy-status-status.js");
const require_deploy_inputs = require("./action-deploy-inputs.js");
const require_action_core = require("../action-core.js");
async function status(host) {
	const inputs = await require_action_core.readInputs("status");
	const result = await require_status.status(require_deploy_inputs.currentRun(host), require_deploy_inputs.scope(inputs), inputs.sweep ? "sweep" : "keep");
	const { locks, services, released, woken } = result;
	require_action_core.setOutputs({
		locks: require_status.lockList(result, Date.now()),
		environments: require_status.environmentList(result),
		released,
		woken
	});
	const keys = locks.map(({ lock }) => lock.name.key);
	require_action_core.log.info(`Locked: ${keys.join(", ") || "none"}. Released: ${released.join(", ") || "none"}.`);
	for (const { name, drift } of services) if (drift) require_action_core.log.info(`Drift in ${require_core.quote(name.key)}: ${drift}`);
	require_action_core.writeSummary(() => require_status.statusMarkdown(result));
}
exports.status = status;
