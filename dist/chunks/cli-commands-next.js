"use strict";
const require_core = require("../core.js");
const require_fronts = require("./packages-fronts.js");
const require_explain = require("./release-explain.js");
const require_find_next = require("./release-find-next.js");
const require_flags = require("./settings-flags.js");
const require_cli_core = require("../cli-core.js");
const next = {
	examples: [
		"zerv next --explain",
		"zerv next --notes",
		"zerv next --bump major",
		"zerv next --package api",
		"zerv next --tag-prefix api/ --include-path api"
	],
	run: async (command, host) => {
		const flags = await require_flags.readFlags("next", command);
		const { next: result, notes } = await require_fronts.runNext(flags, host);
		if (flags.explain) require_cli_core.tellReasons(require_explain.explainNext(result, require_core.printable));
		if (result.kind === "none") host.log.info(`Nothing to release: ${result.why}.`);
		else require_cli_core.print(notes ?? require_find_next.versionOf(result.tag));
	}
};
exports.next = next;
