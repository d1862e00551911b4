"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
let node_events = require("node:events");
const require_libraries_cross_spawn = require("../libraries/cross-spawn.js");
const require_core = require("../core.js");
var import_cross_spawn = require_rolldown_runtime.__toESM(require_libraries_cross_spawn.require_cross_spawn(), 1);
function program(name, cwd) {
	const path = require_core.findProgram(name, { batchFiles: true });
	if (!path) throw new require_core.ZervError(`${name} was not found on PATH. Install it.`);
	const env = {
		...process.env,
		HGPLAIN: "1",
		LANGUAGE: "en",
		DARCS_DONT_COLOR: "1"
	};
	return async (args, accept = []) => {
		const output = [];
		const errors = [];
		const child = (0, import_cross_spawn.default)(path, args, {
			cwd,
			env,
			stdio: [
				"ignore",
				"pipe",
				"pipe"
			]
		});
		child.stdout?.on("data", (chunk) => output.push(chunk));
		child.stderr?.on("data", (chunk) => errors.push(chunk));
		await (0, node_events.once)(child, "close").catch((error) => {
			throw new require_core.ZervError(`${name} failed: ${require_core.messageOf(error)}`);
		});
		if ([0, ...accept].includes(child.exitCode ?? -1)) return Buffer.concat(output).toString().trim();
		const said = require_core.printable(Buffer.concat(errors).toString().trim().split("\n").at(-1) ?? "");
		throw new require_core.ZervError(`${name} ${args[0] ?? ""} failed in ${require_core.quote(cwd)}: ${said}. Check that it is a ${name} working copy.`);
	};
}
Object.defineProperty(exports, "program", {
	enumerable: true,
	get: function() {
		return program;
	}
});
