"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_libraries_cross_spawn = require("../libraries/cross-spawn.js");
const require_core = require("../core.js");
var import_cross_spawn = require_rolldown_runtime.__toESM(require_libraries_cross_spawn.require_cross_spawn(), 1);
function spawn(program, args, options) {
	const onPath = /[\\/]/.test(program) ? void 0 : require_core.findProgram(program, {
		env: options.env,
		batchFiles: true
	});
	return (0, import_cross_spawn.default)(onPath ?? program, args, options);
}
exports.spawn = spawn;
