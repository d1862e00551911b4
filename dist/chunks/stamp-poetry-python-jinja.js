"use strict";
let node_child_process = require("node:child_process");
let node_readline = require("node:readline");
const require_core = require("../core.js");
const require_jinja = require("./stamp-poetry-jinja.js");
const START = `import json, os, sys
sys.path[:] = json.loads(os.environ["ZERV_PYTHON_PATH"])
from zerv_action.jinja import main
main()`;
async function renderWithPython(python, template, context) {
	const child = (0, node_child_process.spawn)(python, [
		"-I",
		"-B",
		"-c",
		START
	], {
		cwd: template.directory,
		stdio: [
			"pipe",
			"pipe",
			"inherit"
		]
	});
	let failure = `${require_core.quote(python)} ended without an answer`;
	child.on("error", (error) => failure = `${require_core.quote(python)} cannot be started: ${error.message}`);
	child.stdin.on("error", () => void 0);
	const functions = [];
	const numbering = (_key, value) => typeof value === "function" ? { __function__: functions.push(value) - 1 } : value;
	const send = (value) => void child.stdin.write(`${JSON.stringify(value, numbering)}\n`);
	send({
		source: template.source,
		imports: template.imports,
		context
	});
	try {
		for await (const line of (0, node_readline.createInterface)({ input: child.stdout })) {
			const message = JSON.parse(line);
			if (message.kind === "call") send(functions[message.id]?.(message.positional, message.keywords) ?? null);
			else if (message.kind === "output") return message.text;
			else failure = require_core.printable(message.text);
		}
	} catch (error) {
		failure = require_core.messageOf(error);
	} finally {
		child.kill();
	}
	throw require_jinja.templateFailure(template, failure);
}
exports.renderWithPython = renderWithPython;
