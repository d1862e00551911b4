"use strict";
const require_given = require("./engine-schemes-given.js");
const require_flags = require("./settings-flags.js");
const require_cli_core = require("../cli-core.js");
const render = {
	define: (command) => command.argument("<version>", "A version in SemVer or PEP 440."),
	examples: ["zerv render 1.2.3-rc.1 --output-format pep440", "zerv render 1.2.3 --template 'v{{ major }}'"],
	run: async (command) => {
		const options = await require_flags.readFlags("render", command);
		await require_cli_core.report({
			versioned: require_given.givenVersion(command.args[0] ?? "", options),
			options
		});
	}
};
exports.render = render;
