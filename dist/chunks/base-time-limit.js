"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
let node_vm = require("node:vm");
const require_core = require("../core.js");
var time_limit_exports = require_rolldown_runtime.__exportAll({ withinTimeLimit: () => withinTimeLimit });
function withinTimeLimit(what, work, milliseconds = require_core.LIMITS.cpuMilliseconds) {
	const start = process.cpuUsage();
	for (let timeout = milliseconds;; timeout *= 2) {
		try {
			return (0, node_vm.runInNewContext)("work()", { work }, {
				timeout,
				displayErrors: false
			});
		} catch (error) {
			if (require_core.codeOf(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
		}
		const { user, system } = process.cpuUsage(start);
		if ((user + system) / 1e3 > milliseconds / 2) throw new require_core.ZervError(`${what} takes longer than the limit of ${milliseconds} ms. Simplify it.`);
	}
}
Object.defineProperty(exports, "time_limit_exports", {
	enumerable: true,
	get: function() {
		return time_limit_exports;
	}
});
Object.defineProperty(exports, "withinTimeLimit", {
	enumerable: true,
	get: function() {
		return withinTimeLimit;
	}
});
