"use strict";
const require_core = require("../core.js");
const require_dunamai = require("./engine-read-dunamai.js");
const require_compare = require("./dunamai-compare.js");
const require_flags = require("./settings-flags.js");
const require_cli_core = require("../cli-core.js");
async function run(command, host) {
	const options = await require_flags.readFlags("from", command);
	const { parts, unmatched } = await require_dunamai.readDunamai(command.args[0] ?? "any", options, {
		...host,
		event: void 0
	});
	require_cli_core.print(require_compare.textOf(parts, options));
	if (!options.debug) return;
	require_cli_core.tell(`# Matched tag: ${require_core.printable(parts.tag ?? "None")}`);
	require_cli_core.tell(`# Newer unmatched tags: [${require_core.printable(unmatched.map((tag) => `'${tag}'`).join(", "))}]`);
}
const from = {
	define: (command) => command.argument("[vcs]", `One of: ${require_dunamai.VCS_NAMES.join(", ")}.`, "any"),
	examples: [
		"zerv from any",
		"zerv from git --style semver --bump",
		"zerv from mercurial --format '{base}+{distance}'"
	],
	run
};
exports.from = from;
