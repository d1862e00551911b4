"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_core = require("./core.js");
const require_settings = require("./settings.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
function inputText(name) {
	const value = process.env[`INPUT_${name.toUpperCase()}`]?.trim();
	require_core.refuseLarger(`The input ${name}`, value?.length ?? 0, require_core.LIMITS.documentSize);
	return value || void 0;
}
function refuseMisspelt(wanted) {
	const known = require_settings.SETTINGS.filter(({ action }) => action).map(require_settings.inputName);
	for (const key of Object.keys(process.env)) {
		const given = key.slice(6).toLowerCase();
		if (!key.startsWith("INPUT_") || known.includes(given) || !process.env[key]) continue;
		const meant = require_core.nearest(given, known);
		if (meant && wanted.includes(meant)) throw new require_core.ZervError(`Unknown input ${require_core.quote(given)}. Did you mean '${meant}'?`);
	}
}
async function readInputs(command) {
	const settings = require_settings.SETTINGS.filter(({ action }) => action?.includes(command));
	refuseMisspelt(settings.map(require_settings.inputName));
	const inputs = {};
	for (const setting of settings) {
		const name = require_settings.inputName(setting);
		const text = inputText(name);
		const value = text === void 0 ? setting.actionDefault ?? require_settings.frontDefault(setting) : await setting.type.fromText(`The input ${name}`, text);
		if (value !== void 0) inputs[setting.name] = value;
	}
	return inputs;
}
function required(name, value) {
	if (value === void 0) throw new require_core.ZervError(`The input ${name} is missing. Add it under with:.`);
	return value;
}
function directoryOf({ workingDirectory }) {
	return (0, node_path.resolve)(process.env.GITHUB_WORKSPACE ?? "", workingDirectory ?? "");
}
function branchOf({ bumpedBranch }) {
	return bumpedBranch?.replace(/^refs\/heads\//, "");
}
function flowOptions(inputs) {
	if (inputs.dunamaiArgs) throw new require_core.ZervError("The input dunamai-args needs scheme: dunamai. Add it.");
	const { configFile, workingDirectory } = inputs;
	const directory = directoryOf(inputs);
	return {
		...inputs,
		source: "git",
		directory: workingDirectory === void 0 && directory === process.cwd() ? void 0 : directory,
		configFile: configFile && (0, node_path.resolve)(directory, configFile),
		bumpedBranch: branchOf(inputs)
	};
}
async function schemeOf(inputs) {
	if (inputs.scheme === "flow") return require_core.flowScheme(await require_core.withConfig(flowOptions(inputs), "flow"));
	const { dunamaiSchemeOf } = await Promise.resolve().then(() => require("./chunks/action-dunamai.js"));
	return dunamaiSchemeOf({
		...inputs,
		bumpedBranch: branchOf(inputs)
	}, directoryOf(inputs));
}
function code(text) {
	const plain = require_core.printable(text);
	if (/[`|<>]/.test(plain)) return `<code>${escape(plain)}</code>`;
	return plain && `\`${plain}\``;
}
function escape(text) {
	return require_core.printable(text).replace(/[&<>`*_[\]|\\~$@]/g, (character) => `&#${character.charCodeAt(0)};`).replaceAll("&#64;", "&#64;&#8203;");
}
function table(header, rows) {
	return [
		header,
		header.map(() => "---"),
		...rows
	].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
function harmless(message) {
	const token = process.env.INPUT_TOKEN?.trim() ?? "";
	const hidden = token.length < 8 ? message : message.replaceAll(token, "***");
	return require_core.printable(hidden).replaceAll("##[", "## [").replace(/^\s*::/, "'::");
}
function annotate(level, message) {
	Promise.resolve().then(() => require("./chunks/action-toolkit.js")).then((toolkit) => toolkit[level](harmless(message)));
}
const log = {
	debug: (message) => process.env.RUNNER_DEBUG === "1" ? annotate("debug", message) : void 0,
	info: (message) => void process.stdout.write(`${harmless(message)}\n`),
	warn: (message) => annotate("warning", message)
};
function fail(message) {
	annotate("error", message);
	process.exitCode = 1;
}
function outputText(value) {
	return typeof value === "object" ? JSON.stringify(value) : String(value ?? "");
}
function outputEntry(name, value) {
	const text = outputText(value);
	let delimiter = "END";
	while (text.includes(delimiter)) delimiter += Math.random().toString(36).slice(2);
	return `${name}<<${delimiter}\n${text}\n${delimiter}\n`;
}
function setOutputs(outputs) {
	const path = process.env.GITHUB_OUTPUT;
	const entries = Object.entries(outputs);
	if (path) (0, node_fs.appendFileSync)(path, entries.map(([name, value]) => outputEntry(name, value)).join(""));
	else Promise.resolve().then(() => require("./chunks/action-toolkit.js")).then(({ setOutput }) => entries.forEach(([name, value]) => setOutput(name, value)));
}
function writeSummary(markdown) {
	const path = process.env.GITHUB_STEP_SUMMARY;
	if (inputText("summary")?.toLowerCase() === "false" || !path) return;
	try {
		(0, node_fs.appendFileSync)(path, `${markdown()}\n\n`);
	} catch (problem) {
		log.warn(`The job summary could not be written: ${require_core.messageOf(problem)}`);
	}
}
function actionHost() {
	return {
		log,
		event: require_core.readEvent(process.env),
		credentials: {
			serverUrl: require_core.serverUrl(process.env),
			token: inputText("token") ?? ""
		},
		workspace: process.env.GITHUB_WORKSPACE || ".",
		refreshesTags: false,
		anticipate: require_core.anticipator
	};
}
const OTHER_OUTPUTS = [
	"versions",
	"created",
	"release-url",
	"stamped-files"
];
async function versionOutputs(versioned, inputs) {
	const info = require_core.describe(versioned);
	const [major, minor, patch] = info.semver.split(/[.+-]/, 3);
	const outputs = {
		semver: info.semver,
		pep440: info.pep440,
		"pep440-public": info.pep440Public,
		"docker-tag": info.dockerTag,
		"docker-tags": info.dockerTags.join("\n"),
		"v-semver": info.vSemver,
		"v-major": info.vMajor,
		"v-major-minor": info.vMajorMinor,
		major,
		minor,
		patch,
		"is-release": info.isRelease,
		"is-tagged": info.isTagged,
		"base-tag": info.baseTag,
		distance: info.distance,
		dirty: info.dirty,
		branch: info.branch,
		sha: info.sha
	};
	const hasExtras = inputs.templates ?? inputs.outputFormats ?? inputs.outputTemplates ?? inputs.customOutputs;
	const reserved = [
		...Object.keys(outputs),
		...OTHER_OUTPUTS,
		...inputs.command === "release" ? ["tag"] : []
	];
	const extras = hasExtras ? await (await Promise.resolve().then(() => require("./chunks/action-extra-outputs.js"))).renderExtras(versioned, inputs, reserved) : void 0;
	const versions = {
		semver: info.semver,
		pep440: info.pep440,
		docker_tag: info.dockerTag,
		v_semver: info.vSemver,
		v_major: info.vMajor,
		v_major_minor: info.vMajorMinor,
		...extras?.versions,
		...extras?.templates
	};
	return {
		...outputs,
		...extras?.templates,
		versions
	};
}
function reportVersion(versioned, outputs) {
	const [semver, pep440, docker] = [
		outputs.semver,
		outputs.pep440,
		outputs["docker-tag"]
	];
	writeSummary(() => {
		const reasons = require_core.explain(versioned, code).map(({ heading, lines }) => [heading, lines.join("<br>")]);
		return [
			`### Version ${code(semver)}`,
			`PEP 440 ${code(pep440)}, Docker ${code(docker)}`,
			table(["Why this version?", ""], reasons)
		].join("\n\n");
	});
	setOutputs(outputs);
	log.info(`Version ${semver}`);
}
async function version(host) {
	const inputs = await readInputs("version");
	if (inputs.packages) return (await Promise.resolve().then(() => require("./chunks/action-packages.js"))).versionPackages(inputs, host);
	const versioned = await require_core.runScheme(await schemeOf(inputs), host);
	reportVersion(versioned, await versionOutputs(versioned, inputs));
}
var run_exports = require_rolldown_runtime.__exportAll({ runPost: () => runPost });
const COMMANDS = {
	version,
	plan: async (host) => (await Promise.resolve().then(() => require("./chunks/action-commands-plan.js"))).plan(host),
	lock: async (host) => (await Promise.resolve().then(() => require("./chunks/action-commands-lock.js"))).lock(host),
	unlock: async (host) => (await Promise.resolve().then(() => require("./chunks/action-commands-lock.js"))).unlock(host),
	status: async (host) => (await Promise.resolve().then(() => require("./chunks/action-commands-status.js"))).status(host),
	release: async (host) => (await Promise.resolve().then(() => require("./chunks/action-commands-release.js"))).release(host),
	tag: async (host) => (await Promise.resolve().then(() => require("./chunks/action-commands-tag.js"))).tag(host),
	stamp: async (host) => (await Promise.resolve().then(() => require("./chunks/action-commands-stamp.js"))).stamp(host)
};
async function run() {
	try {
		await COMMANDS[require_core.oneOf("command", inputText("command") ?? "version", require_settings.ACTION_COMMANDS)](actionHost());
	} catch (error) {
		fail(require_core.messageOf(error));
	}
}
async function runPost() {
	try {
		await (await Promise.resolve().then(() => require("./chunks/action-commands-lock.js"))).releaseJobLock(actionHost());
	} catch (error) {
		log.warn(`${require_core.messageOf(error)} The lock can be taken over once this run has ended.`);
	}
}
Object.defineProperty(exports, "code", {
	enumerable: true,
	get: function() {
		return code;
	}
});
Object.defineProperty(exports, "directoryOf", {
	enumerable: true,
	get: function() {
		return directoryOf;
	}
});
Object.defineProperty(exports, "escape", {
	enumerable: true,
	get: function() {
		return escape;
	}
});
Object.defineProperty(exports, "flowOptions", {
	enumerable: true,
	get: function() {
		return flowOptions;
	}
});
Object.defineProperty(exports, "inputText", {
	enumerable: true,
	get: function() {
		return inputText;
	}
});
Object.defineProperty(exports, "log", {
	enumerable: true,
	get: function() {
		return log;
	}
});
Object.defineProperty(exports, "outputText", {
	enumerable: true,
	get: function() {
		return outputText;
	}
});
Object.defineProperty(exports, "readInputs", {
	enumerable: true,
	get: function() {
		return readInputs;
	}
});
Object.defineProperty(exports, "reportVersion", {
	enumerable: true,
	get: function() {
		return reportVersion;
	}
});
Object.defineProperty(exports, "required", {
	enumerable: true,
	get: function() {
		return required;
	}
});
Object.defineProperty(exports, "run", {
	enumerable: true,
	get: function() {
		return run;
	}
});
Object.defineProperty(exports, "run_exports", {
	enumerable: true,
	get: function() {
		return run_exports;
	}
});
Object.defineProperty(exports, "schemeOf", {
	enumerable: true,
	get: function() {
		return schemeOf;
	}
});
Object.defineProperty(exports, "setOutputs", {
	enumerable: true,
	get: function() {
		return setOutputs;
	}
});
Object.defineProperty(exports, "table", {
	enumerable: true,
	get: function() {
		return table;
	}
});
Object.defineProperty(exports, "versionOutputs", {
	enumerable: true,
	get: function() {
		return versionOutputs;
	}
});
Object.defineProperty(exports, "writeSummary", {
	enumerable: true,
	get: function() {
		return writeSummary;
	}
});
