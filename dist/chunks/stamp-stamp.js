"use strict";
const require_core = require("../core.js");
const require_given = require("./engine-schemes-given.js");
const require_write = require("./stamp-write.js");
const require_dunamai = require("./engine-schemes-dunamai.js");
let node_path = require("node:path");
function* linesOf(text) {
	for (const [line] of text.matchAll(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g)) yield line.trim();
}
function sameEnding(a, b) {
	let length = 0;
	for (let next = 1; next <= Math.min(a.length, b.length) && a[a.length - next] === b[b.length - next]; next++) if (a[a.length - next] === "\n") length = next - 1;
	return length;
}
function diffLines({ name, before, after }) {
	const [oldText, newText] = [before ? require_core.decode(name, before).text : "", require_core.decode(name, after).text];
	const ending = sameEnding(oldText, newText);
	const [old, fresh] = [linesOf(oldText.slice(0, oldText.length - ending)), linesOf(newText.slice(0, newText.length - ending))];
	const side = (mark, line) => line ? [`${mark} ${require_core.printable(line)}`] : [];
	const shown = [];
	for (let number = 1;; number++) {
		const [removed, added] = [old.next().value, fresh.next().value];
		if (removed === void 0 && added === void 0) return shown;
		if (removed !== added) shown.push(`${require_core.printable(name)}:${number}`, ...side("-", removed), ...side("+", added));
	}
}
async function checkNoPackage({ context, chosen }, given) {
	if (given.tagPrefix !== void 0 || given.tagVersion !== void 0 || given.includePaths?.length) return;
	const directory = context.sources.project.root;
	const root = require_core.findRepository(directory)?.root;
	if (root === void 0) return;
	const options = await require_core.withConfig({
		directory,
		configFile: given.configFile
	}, "flow");
	if (!options.discoverPackages?.length && !options.packageTables) return;
	const [{ declaredPackages }, { Homes }] = await Promise.all([Promise.resolve().then(() => require("./packages-declare.js")).then((n) => n.declare_exports), Promise.resolve().then(() => require("./packages-homes.js")).then((n) => n.homes_exports)]);
	const homes = new Homes(await declaredPackages(root, options), root);
	const fix = (name) => `Add --package ${require_core.quote(name)} (in the action, packages: ${require_core.quote(name)}).`;
	const member = directory === root ? void 0 : homes.packageAt(directory);
	if (member) throw new require_core.ZervError(`${require_core.quote(directory)} is in the package ${require_core.quote(member.name)}, whose version is not the repository's. ${fix(member.name)}`);
	for (const { file } of chosen) {
		const owner = require_core.unlessRefused(() => homes.packageAt(file.folder));
		if (!owner) continue;
		context.warn(`${require_core.quote(file.name)} gets the repository's version, although the package ${require_core.quote(owner.name)} has its own. ${fix(owner.name)}`);
		return;
	}
}
function withoutV(version) {
	return version.trim().replace(/^v/i, "");
}
function asGiven(text) {
	const padded = require_write.paddedSemver(withoutV(text));
	const versioned = require_given.givenVersion(padded ?? text);
	const given = padded ?? withoutV(text);
	const own = require_core.tryParse(given, "semver") ? {
		semver: given,
		docker: require_core.asDockerTag(given)
	} : {
		pep440: given,
		pep440Public: require_core.publicPart(given)
	};
	return {
		...versioned,
		formats: {
			...require_core.formatsOf(versioned.version),
			...own
		}
	};
}
function stampOf(versioned, { version, isPublic }) {
	const { semver, pep440 } = require_core.describe(versioned);
	const shown = (text) => isPublic ? require_core.publicPart(text) : text;
	return {
		semver: shown(semver),
		pep440: shown(pep440),
		text: shown(version === void 0 ? semver : withoutV(version))
	};
}
function switches(folder, { isTemporary }) {
	return isTemporary ? [{
		path: (0, node_path.join)(folder, "pyproject.toml"),
		edit: require_write.switchedOff
	}] : [];
}
function switchesFor(root, chosen, request) {
	const named = chosen.flatMap(({ file }) => file.basename === "pyproject.toml" ? [file.folder] : []);
	return [...new Set([root, ...named])].flatMap((folder) => switches(folder, request));
}
async function planPlain(request, context, host) {
	const { root } = context.sources.project;
	const chosen = request.files.length ? require_write.namedFiles(request.files, context) : require_write.foundFiles(root, context);
	if (!chosen.length) throw require_write.nothingFound([root], context);
	const work = {
		context,
		chosen,
		targets: switchesFor(root, chosen, request)
	};
	if (request.version === void 0 && request.tagChoice) await checkNoPackage(work, request.tagChoice);
	const compute = async (dirt) => require_core.runScheme(await request.scheme(), host, dirt);
	const versioned = request.version === void 0 ? await require_write.despiteEarlierStamps(work, compute, (result) => [stampOf(result, request)]) : asGiven(request.version);
	const stamp = stampOf(versioned, request);
	const changes = require_write.changesFor(work, new Map([[root, stamp]]));
	if (!changes.length) throw require_write.nothingFound([root], context);
	return {
		root,
		version: stamp.semver,
		versioned: () => versioned,
		changes,
		env: {}
	};
}
async function planWithPlugin(plugin, request, context, host) {
	const { root } = context.sources.project;
	const named = require_write.namedFiles(request.files, context);
	const manifest = context.sources.get("uv.lock") && context.sources.get("pyproject.toml");
	const chosen = [...named, ...require_write.withVersion(manifest ? [manifest] : [], context)];
	const work = {
		context,
		chosen,
		targets: [...plugin.targets(), ...switchesFor(root, chosen, request)]
	};
	const given = request.version === void 0 ? void 0 : stampOf(asGiven(request.version), request);
	const fixed = given && (require_core.tryParse(given.text, "pep440") ? given.text : given.pep440);
	const { text: version, reading } = await plugin.version({
		...request,
		version: fixed
	}, host, require_write.earlierStamps(work));
	const versioned = () => ({
		...require_dunamai.versionedAs(version, reading),
		formats: given && asGiven(given.text).formats
	});
	const semver = given?.semver ?? (named.length ? require_core.describe(versioned()).semver : version);
	const changes = require_write.changesFor(work, new Map([[root, {
		semver,
		pep440: version,
		text: given?.text ?? semver
	}]]));
	if (!changes.length) throw require_write.nothingFound([root], context);
	return {
		root,
		version,
		versioned,
		changes,
		env: { [require_write.BYPASS]: version }
	};
}
function planStamp(request, host) {
	const project = new require_write.Project(require_core.realDirectory(request.directory));
	const context = require_write.contextFor(project, host.log, { appVersion: request.appVersion });
	const config = require_write.readPoetryConfig(project.root);
	return config ? planWithPlugin(new require_write.Plugin(config, project), request, context, host) : planPlain(request, context, host);
}
Object.defineProperty(exports, "asGiven", {
	enumerable: true,
	get: function() {
		return asGiven;
	}
});
Object.defineProperty(exports, "diffLines", {
	enumerable: true,
	get: function() {
		return diffLines;
	}
});
Object.defineProperty(exports, "planStamp", {
	enumerable: true,
	get: function() {
		return planStamp;
	}
});
Object.defineProperty(exports, "stampOf", {
	enumerable: true,
	get: function() {
		return stampOf;
	}
});
Object.defineProperty(exports, "switches", {
	enumerable: true,
	get: function() {
		return switches;
	}
});
