"use strict";
const require_core = require("./core.js");
let node_fs = require("node:fs");
function print(text) {
	const bytes = Buffer.from(`${text}\n`);
	let written = 0;
	try {
		written = process.platform === "win32" ? 0 : (0, node_fs.writeSync)(1, bytes);
	} catch (error) {
		if (require_core.codeOf(error) === "EPIPE") return;
	}
	if (written < bytes.length) process.stdout.on("error", () => void 0).write(bytes.subarray(written));
}
function tell(text) {
	process.stderr.write(`${text}\n`);
}
const PATIENCE_SECONDS = 2;
function isPiped() {
	try {
		return !(0, node_fs.fstatSync)(0).isCharacterDevice();
	} catch {
		return false;
	}
}
async function readStdin(wait, log) {
	if (!isPiped()) return void 0;
	const { stdin } = process;
	const chunks = [];
	let size = 0;
	let timer;
	const ended = await new Promise((resolve) => {
		if (!wait) timer = setTimeout(resolve, PATIENCE_SECONDS * 1e3, false);
		stdin.on("end", () => resolve(true)).on("error", () => resolve(true));
		stdin.on("data", (chunk) => {
			clearTimeout(timer);
			chunks.push(chunk);
			if ((size += chunk.length) > require_core.LIMITS.documentSize) resolve(true);
		});
	});
	clearTimeout(timer);
	stdin.destroy();
	require_core.refuseLarger("The piped input", size, require_core.LIMITS.documentSize);
	if (ended) return require_core.decodeUnicode("The piped input", Buffer.concat(chunks));
	log.warn(`Standard input is open but was silent for ${PATIENCE_SECONDS} s, so it is not used. Add --source git to skip this wait, or --source stdin to wait for it.`);
}
function terminalHost(verbose) {
	const log = {
		debug: (message) => verbose ? tell(`Debug: ${message}`) : void 0,
		info: tell,
		warn: (message) => tell(`Warning: ${message}`)
	};
	return {
		...require_core.localHost(log),
		anticipate: require_core.anticipator,
		readStdin: (wait) => readStdin(wait, log)
	};
}
function tellReasons(reasons) {
	for (const { heading, lines } of reasons) tell(`${heading}:`.padEnd(13) + lines.join("\n".padEnd(14)));
}
function tellWhy(versioned) {
	tellReasons(require_core.explain(versioned, require_core.printable));
}
async function report({ versioned, options }) {
	const output = await require_core.renderText(versioned, options);
	if (options.explain) tellWhy(versioned);
	print(output);
}
const COMMANDS = {
	flow: ["The version of this commit, by the branch rules", async () => (await Promise.resolve().then(() => require("./chunks/cli-commands-flow.js"))).flow],
	version: ["The version of the base tag, with overrides and bumps", async () => (await Promise.resolve().then(() => require("./chunks/cli-commands-version.js"))).version],
	render: ["A given version in another format", async () => (await Promise.resolve().then(() => require("./chunks/cli-commands-render.js"))).render],
	check: ["Whether a version is valid", async () => (await Promise.resolve().then(() => require("./chunks/cli-commands-check.js"))).check],
	next: ["The next release, by the Conventional Commits", async () => (await Promise.resolve().then(() => require("./chunks/cli-commands-next.js"))).next],
	packages: ["The version and next release of each of a monorepo's packages", async () => (await Promise.resolve().then(() => require("./chunks/cli-commands-packages.js"))).packages],
	status: ["What runs in each environment, and who holds it", async () => (await Promise.resolve().then(() => require("./chunks/cli-commands-status.js"))).status],
	stamp: ["Write the version into manifests and source files", async () => (await Promise.resolve().then(() => require("./chunks/cli-commands-stamp.js"))).stamp],
	from: ["The version by dunamai's scheme, from any VCS", async () => (await Promise.resolve().then(() => require("./chunks/cli-commands-from.js"))).from]
};
const NAMES = Object.keys(COMMANDS);
function examples(lines) {
	return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
async function load(name) {
	const [summary, loader] = COMMANDS[name];
	const [subcommand, { flagParser }] = await Promise.all([loader(), Promise.resolve().then(() => require("./chunks/settings-flags.js"))]);
	const parser = flagParser(name).description(summary).configureOutput({ writeOut: (text) => print(text.replace(/\n$/, "")) }).addHelpText("after", examples(subcommand.examples));
	subcommand.define?.(parser);
	return {
		parser,
		subcommand
	};
}
function overview() {
	return [
		"Usage: zerv <command> [options]\n\nA version for every commit.\n\nCommands:",
		...NAMES.map((name) => `  ${name.padEnd(10)}${COMMANDS[name][0]}`),
		"\nOptions:\n  -h, --help     this help; after a command, its flags\n  --llm-help     the help of every command",
		"  -V, --version  the version of zerv itself",
		examples([
			"zerv flow --explain",
			"zerv render 1.2.3-rc.1 --output-format pep440",
			"zerv flow --help"
		])
	].join("\n");
}
function commandIndex(args) {
	let index = 0;
	while (/^(-v|--verbose|--config-file(=.*)?)$/s.test(args[index] ?? "")) index += args[index] === "--config-file" ? 2 : 1;
	if (index > args.length) throw new require_core.ZervError("--config-file needs a path. Give one, and then a command.");
	return index;
}
function withoutEqualsSigns(args, parser) {
	const takesValue = (word) => parser.options.some(({ required, long, short }) => required && (word === long || word === short));
	const end = args.includes("--") ? args.indexOf("--") : args.length;
	return args.map((word, index) => {
		return index < end && !takesValue(args[index - 1] ?? "") && takesValue(word.slice(0, 2)) ? word.replace(/^(..)=(?=.)/, "$1") : word;
	});
}
async function dispatch(args, ownVersion) {
	const start = commandIndex(args);
	const [first = "--help", ...after] = args.slice(start);
	if (first === "help" && after.length) return dispatch([...after, "--help"], ownVersion);
	const rest = [...args.slice(0, start), ...after];
	if ([
		"help",
		"-h",
		"--help"
	].includes(first)) {
		print(overview());
		return;
	}
	if (first === "-V" || first === "--version") {
		print(`zerv ${ownVersion}`);
		return;
	}
	if (first === "--llm-help") {
		for (const name of NAMES) (await load(name)).parser.outputHelp();
		return;
	}
	if (first === "flow" && !rest.length) return report(await require_core.runFlow({}, terminalHost(false)));
	const { parser, subcommand } = await load(require_core.oneOf("command", first, NAMES));
	parser.parse(withoutEqualsSigns(rest, parser), { from: "user" });
	const trailing = rest.includes("--") ? rest.slice(rest.indexOf("--") + 1) : [];
	await subcommand.run(parser, terminalHost(parser.opts().verbose === true), trailing);
}
async function run(args, ownVersion) {
	try {
		await dispatch(args, ownVersion);
	} catch (error) {
		if (String(require_core.codeOf(error)).startsWith("commander.")) return;
		tell(`Error: ${require_core.messageOf(error)}${error instanceof require_core.ZervError ? "" : " (This was not foreseen. Please report it.)"}`);
		process.exitCode = 1;
	}
}
Object.defineProperty(exports, "print", {
	enumerable: true,
	get: function() {
		return print;
	}
});
Object.defineProperty(exports, "report", {
	enumerable: true,
	get: function() {
		return report;
	}
});
Object.defineProperty(exports, "run", {
	enumerable: true,
	get: function() {
		return run;
	}
});
Object.defineProperty(exports, "tell", {
	enumerable: true,
	get: function() {
		return tell;
	}
});
Object.defineProperty(exports, "tellReasons", {
	enumerable: true,
	get: function() {
		return tellReasons;
	}
});
Object.defineProperty(exports, "tellWhy", {
	enumerable: true,
	get: function() {
		return tellWhy;
	}
});
