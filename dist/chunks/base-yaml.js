"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_core = require("../core.js");
var yaml_exports = require_rolldown_runtime.__exportAll({ parseYamlOrJson: () => parseYamlOrJson });
async function parseYamlOrJson(what, text) {
	require_core.refuseLarger(what, text.length, require_core.LIMITS.documentSize);
	const source = text.replace(/^\uFEFF/, "");
	let value;
	try {
		value = JSON.parse(source);
	} catch {
		value = await parseYaml(what, source);
	}
	require_core.refuseDeeper(what, value);
	return value;
}
async function parseYaml(what, source) {
	const [{ parse, YAMLParseError }, { withinTimeLimit }, { refuseDeepYaml }] = await Promise.all([
		Promise.resolve().then(() => require("../libraries/yaml.js")).then((n) => require_rolldown_runtime.__toESM(n.require_dist(), 1)),
		Promise.resolve().then(() => require("./base-time-limit.js")).then((n) => n.time_limit_exports),
		Promise.resolve().then(() => require("./base-yaml-depth.js")).then((n) => n.yaml_depth_exports)
	]);
	refuseDeepYaml(what, source);
	return withinTimeLimit(what, () => {
		try {
			return parse(source, {
				schema: "failsafe",
				customTags: ["null"],
				prettyErrors: false,
				logLevel: "error"
			});
		} catch (error) {
			const where = error instanceof YAMLParseError ? ` at ${require_core.position(source, error.pos[0])}` : "";
			throw new require_core.ZervError(`${what} is neither YAML nor JSON${where}: ${require_core.messageOf(error)}. Put values that hold {, *, : or # in quotes.`);
		}
	});
}
Object.defineProperty(exports, "parseYamlOrJson", {
	enumerable: true,
	get: function() {
		return parseYamlOrJson;
	}
});
Object.defineProperty(exports, "yaml_exports", {
	enumerable: true,
	get: function() {
		return yaml_exports;
	}
});
