"use strict";
const require_core = require("../core.js");
const require_fronts = require("./packages-fronts.js");
const require_flags = require("./settings-flags.js");
let node_child_process = require("node:child_process");
let node_os = require("node:os");
const require_write = require("./stamp-write.js");
const require_stamp = require("./stamp-stamp.js");
const require_request = require("./stamp-request.js");
const require_cli_core = require("../cli-core.js");
async function writeAround(changes, { argv, cwd, env }, log) {
	const [program = "", ...args] = argv;
	const start = process.platform === "win32" ? (await Promise.resolve().then(() => require("./stamp-windows.js"))).spawn : node_child_process.spawn;
	let child;
	const forward = (signal) => {
		if (signal !== "SIGINT" || !process.stdin.isTTY) child?.kill(signal);
	};
	const run = () => new Promise((resolve, reject) => {
		child = start(program, args, {
			cwd,
			env,
			stdio: "inherit"
		});
		child.on("error", reject);
		child.on("exit", (code, signal) => resolve(code ?? 128 + node_os.constants.signals[signal ?? "SIGTERM"]));
	}).catch((error) => {
		const reason = require_core.codeOf(error) === "ENOENT" ? "it was not found on PATH" : require_core.messageOf(error);
		throw new require_core.ZervError(`Cannot run ${require_core.quote(program)}: ${reason}. Check the command after --.`);
	});
	const { result, unmerged } = await require_write.whileWritten(changes, run, forward);
	if (unmerged.length) log.warn(require_write.stillStamped(unmerged.map(({ name }) => require_core.quote(name))));
	return result;
}
async function planOf(request, options, host) {
	if (!options.packages) {
		const plan = await require_stamp.planStamp(request, host);
		if (options.explain) require_cli_core.tellWhy(plan.versioned());
		return {
			...plan,
			lines: [plan.version]
		};
	}
	const { planPackages } = await Promise.resolve().then(() => require("./stamp-packages.js"));
	const { packages, changes } = await planPackages(request, options, host);
	for (const { name, versioned } of options.explain ? packages : []) {
		require_cli_core.tell(`Package:     ${require_core.printable(name)}`);
		require_cli_core.tellWhy(versioned);
	}
	const lines = packages.map(({ name, version }) => require_fronts.namesOne(options) ? version : `${require_core.printable(name)} ${version}`);
	return {
		root: request.directory,
		changes,
		env: {},
		lines
	};
}
async function run(command, host, argv) {
	const options = await require_flags.readFlags("stamp", command);
	const files = [...command.args.slice(0, command.args.length - argv.length), ...options.files ?? []];
	const { lines, changes, root, env } = await planOf({
		...require_request.requestOf(options),
		files,
		isTemporary: argv.length > 0
	}, options, host);
	if (options.dryRun) {
		require_cli_core.print([...lines, ...changes.flatMap(require_stamp.diffLines)].join("\n"));
		return;
	}
	const names = require_core.printable(changes.map(({ name }) => name).join(", "));
	if (argv.length) {
		require_cli_core.tell(`Stamping ${lines.join(", ")} into ${names}`);
		process.exitCode = await writeAround(changes, {
			argv,
			cwd: root,
			env: {
				...process.env,
				...env
			}
		}, host.log);
		return;
	}
	await require_write.write(changes);
	require_cli_core.tell(`Stamped ${names}`);
	require_cli_core.print(lines.join("\n"));
}
const stamp = {
	define: (command) => command.usage("[options] [files...] [-- command...]").argument("[files...]", "The same as --file."),
	examples: [
		"zerv stamp --dry-run",
		"zerv stamp --public -- poetry build",
		"zerv stamp charts/*/Chart.yaml",
		"zerv stamp --package all"
	],
	run
};
exports.stamp = stamp;
