"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_libraries_yaml = require("../libraries/yaml.js");
const require_core = require("../core.js");
var yaml_depth_exports = require_rolldown_runtime.__exportAll({ refuseDeepYaml: () => refuseDeepYaml });
var import_dist = require_libraries_yaml.require_dist();
const DEEPEST = require_core.LIMITS.nesting + 2;
function refuseDeepYaml(what, source) {
	const parser = new import_dist.Parser();
	for (const lexeme of new import_dist.Lexer().lex(source)) {
		Array.from(parser.next(lexeme));
		if (parser.stack.length > DEEPEST) throw require_core.tooDeep(what);
	}
}
Object.defineProperty(exports, "refuseDeepYaml", {
	enumerable: true,
	get: function() {
		return refuseDeepYaml;
	}
});
Object.defineProperty(exports, "yaml_depth_exports", {
	enumerable: true,
	get: function() {
		return yaml_depth_exports;
	}
});
