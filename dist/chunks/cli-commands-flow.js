"use strict";
const require_fronts = require("./packages-fronts.js");
const require_flags = require("./settings-flags.js");
const require_cli_core = require("../cli-core.js");
const flow = {
	examples: [
		"zerv flow",
		"zerv flow --output-format pep440 --explain",
		"zerv flow --package api",
		"zerv flow --tag-prefix api/ --include-path packages/api",
		"zerv flow --output-template 'app:{{ semver_obj.docker }}'"
	],
	run: async (command, host) => require_cli_core.report(await require_fronts.runFlow(await require_flags.readFlags("flow", command), host))
};
exports.flow = flow;
