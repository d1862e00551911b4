"use strict";
const require_libraries_actions_exec = require("../libraries/actions-exec.js");
const require_core = require("../core.js");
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
		const [output, errors] = [[], []];
		const options = {
			cwd,
			env,
			listeners: {
				stdout: (chunk) => output.push(chunk),
				stderr: (chunk) => errors.push(chunk)
			},
			silent: true,
			ignoreReturnCode: true,
			input: Buffer.alloc(0)
		};
		const code = await require_libraries_actions_exec.exec(`"${path}"`, [...args], options).catch((error) => {
			throw new require_core.ZervError(`${name} failed: ${require_core.messageOf(error)}`);
		});
		if (!code || accept.includes(code)) return Buffer.concat(output).toString().trim();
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
