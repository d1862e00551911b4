"use strict";
let node_path = require("node:path");
const require_core = require("../core.js");
const require_words = require("./base-words.js");
const require_dunamai = require("./engine-schemes-dunamai.js");
const require_flags = require("./settings-flags.js");
const FLOW_ONLY = [
	"schema",
	"schemaRon",
	"branchRules",
	"tagVersion",
	"includePaths",
	"anticipate"
];
async function dunamaiSchemeOf(inputs, directory) {
	const foreign = FLOW_ONLY.find((name) => inputs[name] !== void 0 && inputs[name] !== false);
	if (foreign) throw new require_core.ZervError(`The input ${require_core.separated(foreign, "-")} has no meaning with scheme: dunamai. Remove it, and use dunamai-args.`);
	const parser = require_flags.flagParser("from").helpOption(false).argument("[vcs]");
	const flags = await require_flags.readFlags("from", parser.parse(require_words.splitWords(inputs.dunamaiArgs ?? ""), { from: "user" }));
	const options = {
		fetch: inputs.fetch,
		ignoreUntracked: inputs.ignoreUntracked,
		patternPrefix: inputs.tagPrefix?.replace(/\W/g, "\\$&"),
		...flags,
		strict: flags.strict || inputs.strict,
		path: (0, node_path.resolve)(directory, flags.path ?? "")
	};
	return require_dunamai.dunamaiScheme(parser.args[0] ?? "any", options, inputs.bumpedBranch);
}
exports.dunamaiSchemeOf = dunamaiSchemeOf;
