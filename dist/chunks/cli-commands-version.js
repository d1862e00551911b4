"use strict";
const require_fronts = require("./packages-fronts.js");
const require_flags = require("./settings-flags.js");
const require_cli_core = require("../cli-core.js");
const version = {
	examples: [
		"zerv version --bump-minor --schema standard-base",
		"zerv version --source none --tag-version 1.2.3 --bump-core 0",
		"zerv flow --output-format zerv | zerv version --output-format pep440"
	],
	run: async (command, host) => require_cli_core.report(await require_fronts.runManual(await require_flags.readFlags("version", command), host))
};
exports.version = version;
