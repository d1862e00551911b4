"use strict";
let node_crypto = require("node:crypto");
const require_core = require("../core.js");
const require_rules = require("./deploy-rules.js");
const require_settings = require("../settings.js");
const require_github = require("./action-github.js");
const require_action_core = require("../action-core.js");
const JOB_TOKEN = "ZERV_JOB_ID";
function currentRun(host, waitSeconds) {
	const { GITHUB_ACTOR, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_WORKFLOW_REF } = process.env;
	const client = require_github.openClient(host, waitSeconds);
	return {
		client,
		log: host.log,
		event: host.event,
		url: require_github.repositoryUrl(client),
		actor: GITHUB_ACTOR || "github-actions",
		run: GITHUB_RUN_ID || "0",
		attempt: Number(GITHUB_RUN_ATTEMPT || 1),
		workflow: require_rules.workflowFile(GITHUB_WORKFLOW_REF)
	};
}
function currentJob({ run, attempt }) {
	const { GITHUB_JOB: job = "job", [JOB_TOKEN]: token } = process.env;
	return {
		kind: "run",
		run,
		attempt,
		job,
		token: token || (0, node_crypto.randomUUID)()
	};
}
function scope(inputs) {
	const { lockPrefix = "", labelPrefix, environments = [], services = [] } = inputs;
	return {
		prefix: lockPrefix,
		labelPrefix,
		environments,
		services
	};
}
function oneLock(inputs, mayBeGlobal) {
	const environment = require_action_core.required("environment", inputs.environment);
	if (mayBeGlobal && !inputs.service && require_rules.isSameName(environment, require_rules.GLOBAL.key)) return require_rules.GLOBAL;
	return require_rules.lockName(inputs.lockPrefix ?? "", environment, inputs.service);
}
function knownEnvironment(input, name, environments) {
	return environments ? require_core.oneOf(`environment in ${input}:`, require_rules.fold(name), environments.map(require_rules.fold)) : require_rules.fold(name);
}
function rules(inputs, environments) {
	const all = new Map();
	for (const [name, patterns] of Object.entries(inputs.allowedBranches ?? {})) {
		const allowedBranches = require_settings.readList(`allowed-branches for ${require_core.quote(name)}`, patterns);
		all.set(knownEnvironment("allowed-branches", name, environments), {
			allowedBranches,
			require: []
		});
	}
	for (const [name, conditions] of Object.entries(inputs.require ?? {})) {
		const environment = knownEnvironment("require", name, environments);
		const require$1 = require_settings.readList(`require for ${require_core.quote(name)}`, conditions).map((condition) => require_core.oneOf("condition in require:", condition, require_rules.CONDITIONS));
		const earlier = all.get(environment);
		all.set(environment, {
			...earlier,
			require: [...earlier?.require ?? [], ...require$1]
		});
	}
	return all;
}
Object.defineProperty(exports, "JOB_TOKEN", {
	enumerable: true,
	get: function() {
		return JOB_TOKEN;
	}
});
Object.defineProperty(exports, "currentJob", {
	enumerable: true,
	get: function() {
		return currentJob;
	}
});
Object.defineProperty(exports, "currentRun", {
	enumerable: true,
	get: function() {
		return currentRun;
	}
});
Object.defineProperty(exports, "knownEnvironment", {
	enumerable: true,
	get: function() {
		return knownEnvironment;
	}
});
Object.defineProperty(exports, "oneLock", {
	enumerable: true,
	get: function() {
		return oneLock;
	}
});
Object.defineProperty(exports, "rules", {
	enumerable: true,
	get: function() {
		return rules;
	}
});
Object.defineProperty(exports, "scope", {
	enumerable: true,
	get: function() {
		return scope;
	}
});
