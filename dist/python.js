"use strict";
let node_fs = require("node:fs");
let node_stream_promises = require("node:stream/promises");
const require_core = require("./core.js");
let node_path = require("node:path");
const require_given = require("./chunks/engine-schemes-given.js");
const require_write = require("./chunks/stamp-write.js");
const require_manifests = require("./chunks/workspaces-manifests.js");
const require_homes = require("./chunks/packages-homes.js");
const require_versions = require("./chunks/packages-versions.js");
const FETCH = "fetch = true under [tool.zerv] in pyproject.toml";
const EQUIVALENTS = [
	{
		advice: /Add --fetch \(in the action, fetch: true\)/,
		instead: `Set ${FETCH}`
	},
	{
		advice: /add --fetch \(in the action, fetch: true\)/,
		instead: `set ${FETCH}`
	},
	{
		advice: /turn off strict/,
		instead: "set strict = false under [tool.zerv] in pyproject.toml to start from 0.0.0"
	},
	{
		advice: /set tag-prefix to ('[^']*')/,
		instead: "set tag_prefix = $1 in zerv.toml"
	},
	{
		advice: /name one with --package .*/,
		instead: "add this project's folder to the include_paths of one of them."
	},
	{
		advice: /give --tag-version/,
		instead: "give the version in the variable ZERV_BYPASS"
	},
	{
		advice: /Run it inside (one;|a working copy).*/,
		instead: "Build from a clone or an sdist, or give the version in the variable ZERV_BYPASS."
	},
	{
		advice: /Install git; .*/,
		instead: "Install git, or give the version in the variable ZERV_BYPASS."
	}
];
function forPythonUsers(message) {
	return EQUIVALENTS.reduce((text, { advice, instead }) => text.replace(advice, instead), message);
}
const DISTRIBUTION = /\.(whl|tar\.gz)$/;
const UV_MARKER = ".ok";
function isBuildOutput(root, name) {
	const path = (0, node_path.join)(root, name);
	if (name === UV_MARKER) return (0, node_fs.lstatSync)(path, { throwIfNoEntry: false })?.size === 0;
	return name.endsWith("/") && (0, node_fs.readdirSync)(path).every((entry) => DISTRIBUTION.test(entry));
}
function lastChange(root, names) {
	const times = names.flatMap((name) => (0, node_fs.lstatSync)((0, node_path.join)(root, name), { throwIfNoEntry: false })?.mtimeMs ?? []);
	return times.length ? Math.floor(times.reduce((a, b) => Math.max(a, b)) / 1e3) : void 0;
}
async function ofPackage(given, folder, host, dirt) {
	return require_versions.withMonorepo(await require_versions.withPackageConfig(given, "flow", "release"), host, async (monorepo) => {
		const { all, workspace } = monorepo;
		const member = new require_homes.Homes(all, workspace.checkout.repository.root).packageAt(folder);
		if (!member) return void 0;
		const dirty = new Set(workspace.checkout.status.dirtyFiles.length ? await dirt(workspace) : []);
		return require_versions.theOnly(await require_versions.flowVersions(monorepo, [member], (file) => dirty.has(file))).versioned;
	});
}
async function flowVersion(directory, { fetch, strict }, host, dirt) {
	const root = require_core.findRepository(directory)?.root;
	const givenTime = process.env.SOURCE_DATE_EPOCH;
	const withoutBuildOutput = async (workspace) => {
		const names = (await dirt(workspace)).filter((name) => !isBuildOutput(root ?? directory, name));
		const time = lastChange(root ?? directory, names) ?? workspace.target.commit.time;
		if (names.length && !givenTime) process.env.SOURCE_DATE_EPOCH = String(time);
		return names;
	};
	const given = {
		directory,
		fetch,
		strict,
		source: "git"
	};
	const options = await require_core.withConfig(given, "flow");
	try {
		return (root !== void 0 && Boolean(options.discoverPackages?.length || options.packageTables) ? await ofPackage(given, directory, host, withoutBuildOutput) : void 0) ?? await require_core.runScheme(await require_core.flowScheme(options), host, withoutBuildOutput);
	} finally {
		if (!givenTime) delete process.env.SOURCE_DATE_EPOCH;
	}
}
const KEYS = [
	"enable",
	"public",
	"fetch",
	"strict",
	"files"
];
function readBuildSettings(pyproject) {
	const fields = require_core.asRecord("[tool.zerv]", require_manifests.tableAt(pyproject, "tool")?.zerv ?? {}, KEYS);
	const flag = (key) => require_core.optional(require_core.asBoolean, `${key} in [tool.zerv]`, fields[key]);
	return {
		isEnabled: flag("enable") ?? require_write.isEnabledByBackend(pyproject),
		isPublic: flag("public") ?? false,
		fetch: flag("fetch"),
		strict: flag("strict") ?? true,
		version: process.env.ZERV_BYPASS?.trim() || void 0,
		files: require_core.optional(require_core.asTexts, "files in [tool.zerv]", fields.files)
	};
}
function checkForPoetry(pyproject, { isEnabled: isEnabled$1 }) {
	const table = require_manifests.tableAt(pyproject, "tool", "zerv");
	if (table && table.enable === void 0 && !require_manifests.tableAt(pyproject, "tool", "poetry-dynamic-versioning")) throw new require_core.ZervError("[tool.zerv] in pyproject.toml has no key enable. Add enable = true, or enable = false.");
	if ((require_manifests.tableAt(pyproject, "project")?.version ?? require_manifests.tableAt(pyproject, "tool", "poetry")?.version) === void 0 && (isEnabled$1 || require_write.isEnabled(pyproject, "poetry-dynamic-versioning"))) throw new require_core.ZervError("pyproject.toml has no version to replace. Add version = \"0.0.0\" under [tool.poetry].");
}
function checkForHatch(pyproject, { files }) {
	const misplaced = KEYS.find((key) => require_manifests.tableAt(pyproject, "tool", "hatch", "version")?.[key] !== void 0);
	if (misplaced) throw new require_core.ZervError(`${misplaced} has no effect in [tool.hatch.version]. Move it to [tool.zerv].`);
	if (files) throw new require_core.ZervError("files in [tool.zerv] is for Poetry. To write the version into a file with Hatch, use [tool.hatch.build.hooks.version].");
}
const ATTEMPTS = 4;
var TreeMoved = class extends Error {};
async function whenSettled(dirt, compute) {
	for (let attempt = 1; attempt < ATTEMPTS; attempt++) {
		const start = Date.now();
		try {
			return await compute(async (workspace) => {
				const names = await dirt(workspace);
				const { root } = workspace.checkout.repository;
				const changedAt = (name) => (0, node_fs.lstatSync)((0, node_path.join)(root, name), { throwIfNoEntry: false })?.ctimeMs ?? 0;
				if (names.some((name) => changedAt(name) >= start)) throw new TreeMoved();
				return names;
			});
		} catch (error) {
			if (!(error instanceof TreeMoved)) throw error;
		}
	}
	return compute(dirt);
}
function isVersionDynamic(pyproject) {
	const { dynamic, version } = require_manifests.tableAt(pyproject, "project") ?? {};
	const poetry = require_manifests.tableAt(pyproject, "tool", "poetry");
	const isListed = Array.isArray(dynamic) && dynamic.includes("version") && version === void 0;
	return poetry?.version !== void 0 && (poetry.name !== void 0 || isListed);
}
async function byPluginTable(context, pyproject, settings, host) {
	const { project } = context.sources;
	const plugin = new require_write.Plugin(require_write.poetryConfigOf(pyproject), project);
	const work = {
		context,
		chosen: [],
		targets: plugin.targets()
	};
	const { text: version } = await whenSettled(require_write.earlierStamps(work), (dirt) => plugin.version(settings, host, dirt));
	const leavingGenerated = (change) => {
		const initial = plugin.generated.get(change.path);
		if (initial === void 0 || change.isKept) return change;
		return change.after.toString() === initial ? {
			...change,
			isKept: true
		} : {
			...change,
			before: Buffer.from(initial)
		};
	};
	const stamps = new Map([[project.root, {
		semver: version,
		pep440: version,
		text: version
	}]]);
	return {
		version,
		changes: () => require_write.changesFor(work, stamps).map(leavingGenerated)
	};
}
async function byFlow(work, settings, host) {
	const { root } = work.context.sources.project;
	const whole = require_core.describe(settings.version === void 0 ? await whenSettled(require_write.earlierStamps(work), (dirt) => flowVersion(root, settings, host, dirt)) : require_given.givenVersion(settings.version));
	const shown = (version) => settings.isPublic ? require_core.publicPart(version) : version;
	const [semver, pep440] = [shown(whole.semver), shown(whole.pep440)];
	return {
		version: pep440,
		changes: () => require_write.changesFor(work, new Map([[root, {
			semver,
			pep440,
			text: semver
		}]]))
	};
}
function planForHatch(context, pyproject, host) {
	const settings = readBuildSettings(pyproject);
	checkForHatch(pyproject, settings);
	return require_write.isEnabled(pyproject, "poetry-dynamic-versioning") ? byPluginTable(context, pyproject, settings, host) : byFlow({
		context,
		chosen: [],
		targets: []
	}, settings, host);
}
async function planForPoetry(context, pyproject, host) {
	const { root } = context.sources.project;
	const settings = readBuildSettings(pyproject);
	const usesPluginTable = require_write.isEnabled(pyproject, require_write.PLUGIN_TABLE);
	if (usesPluginTable && isVersionDynamic(pyproject)) {
		if (settings.isEnabled) host.log.warn(`[tool.${require_write.PLUGIN_TABLE}] gives the version. Turn it off to get that of [tool.zerv].`);
		return byPluginTable(context, pyproject, settings, host);
	}
	if (require_manifests.tableAt(pyproject, "tool", "poetry")?.["package-mode"] === false) return void 0;
	checkForPoetry(pyproject, settings);
	if (settings.isEnabled) return byFlow({
		context,
		chosen: settings.files ? require_write.namedFiles(settings.files, context) : require_write.foundModules(root, context),
		targets: [{
			path: "pyproject.toml",
			edit: require_write.editPyproject
		}]
	}, settings, host);
	if (usesPluginTable) host.log.warn(`[tool.${require_write.PLUGIN_TABLE}] does nothing, since the version in ${require_core.quote((0, node_path.join)(root, "pyproject.toml"))} is static. Put "version" in project.dynamic, and version = "0.0.0" in [tool.poetry].`);
}
function asInSdist(change) {
	const { text, encode } = require_core.decode(change.name, change.after);
	return {
		...change,
		after: encode(require_write.forSdist(text)),
		isKept: false
	};
}
async function planBuild({ directory, tool, writes }, host) {
	const project = new require_write.Project(require_core.realDirectory(directory));
	const planned = await (tool === "hatch" ? planForHatch : planForPoetry)(require_write.contextFor(project, host.log), require_write.readPyproject(project.root) ?? {}, host);
	if (!planned) return void 0;
	const { version } = planned;
	if (!require_core.parsePep440(version)) throw new require_core.ZervError(`The version ${require_core.quote(version)} is not valid in Python. Choose a style or format that gives PEP 440, such as 1.2.3.post4+abc.`);
	return {
		version,
		changes: (writes === "nothing" ? [] : planned.changes()).flatMap((change) => {
			if (change.name !== "pyproject.toml") return [change];
			return writes === "all" ? [asInSdist(change)] : [];
		})
	};
}
function resetTimes(path, stats) {
	try {
		if (stats) (0, node_fs.utimesSync)(path, stats.atimeMs / 1e3, stats.mtimeMs / 1e3);
	} catch {}
}
async function whileStamped(changes, work) {
	const temporary = changes.filter(({ isKept }) => !isKept);
	const times = new Map(temporary.map(({ path }) => [path, (0, node_fs.statSync)(path, { throwIfNoEntry: false })]));
	const { merged, unmerged } = await require_write.whileWritten(changes, work);
	for (const { path } of [...merged, ...unmerged]) times.delete(path);
	for (const [path, stats] of times) resetTimes(path, stats);
	if (unmerged.length) throw new require_core.ZervError(require_write.stillStamped(unmerged.map(({ path }) => require_core.quote(path))));
}
function writeLine(descriptor, text) {
	try {
		(0, node_fs.writeSync)(descriptor, `${text}\n`);
	} catch {}
}
function answer(message) {
	writeLine(1, JSON.stringify(message));
}
async function run({ tool, projects }) {
	const host = {
		...require_core.localHost({
			debug: () => void 0,
			info: (message) => writeLine(2, `zerv: ${message}`),
			warn: (message) => writeLine(2, `zerv: Warning: ${forPythonUsers(message)}`)
		}),
		anticipate: require_core.anticipator
	};
	const plans = [];
	for (const project of projects) plans.push(await planBuild({
		...project,
		tool
	}, host));
	const changes = plans.flatMap((plan) => plan?.changes ?? []);
	await whileStamped(changes, async () => {
		answer({ versions: plans.map((plan) => plan?.version ?? null) });
		await (0, node_stream_promises.finished)(process.stdin.resume(), { writable: false });
	});
}
run(JSON.parse(process.argv[2] ?? "")).catch((error) => {
	const note = error instanceof require_core.ZervError ? "" : " (This was not foreseen. Please report it.)";
	answer({ error: forPythonUsers(require_core.messageOf(error)) + note });
	process.exitCode = 1;
});
