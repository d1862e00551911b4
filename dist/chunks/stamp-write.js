"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_core = require("../core.js");
const require_settings = require("../settings.js");
const require_maps = require("./base-maps.js");
const require_manifests = require("./workspaces-manifests.js");
const require_libraries_picomatch = require("../libraries/picomatch.js");
const require_libraries_tinyglobby = require("../libraries/tinyglobby.js");
const require_members = require("./workspaces-members.js");
const require_libraries_jsonc_parser = require("../libraries/jsonc-parser.js");
const require_libraries_toml_eslint_parser = require("../libraries/toml-eslint-parser.js");
const require_libraries_yaml = require("../libraries/yaml.js");
const require_yaml_depth = require("./base-yaml-depth.js");
const require_libraries_semver = require("../libraries/semver.js");
const require_toml = require("./base-toml.js");
const require_libraries_rgrove_parse_xml = require("../libraries/rgrove-parse-xml.js");
const require_libraries_renovatebot_pep440 = require("../libraries/renovatebot-pep440.js");
const require_list_advice = require("./base-list-advice.js");
const require_time_limit = require("./base-time-limit.js");
const require_compare = require("./dunamai-compare.js");
const require_dunamai = require("./engine-read-dunamai.js");
const require_libraries_node_diff3 = require("../libraries/node-diff3.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
var SourceFile = class {
	path;
	name;
	bytes;
	folder;
	basename;
	decoded;
	results = new Map();
	constructor(path, name, bytes) {
		this.path = path;
		this.name = name;
		this.bytes = bytes;
		this.folder = (0, node_path.dirname)(path);
		this.basename = (0, node_path.basename)(path);
	}
	get content() {
		return this.decoded ??= require_core.decode(require_core.quote(this.name), this.bytes);
	}
	get text() {
		return this.content.text;
	}
	parsed(parser) {
		const { text } = this;
		try {
			if (!this.results.has(parser)) this.results.set(parser, parser(text));
		} catch (error) {
			if (!(error instanceof require_core.ZervError)) throw error;
			throw this.refusal(error.message + (this.content.isUnicode ? "" : " It is not saved as UTF-8, which may be why."));
		}
		return this.results.get(parser);
	}
	refusal(reason) {
		return new require_core.ZervError(`Cannot stamp ${require_core.quote(this.name)}: ${reason}`);
	}
};
var Sources = class {
	project;
	substitutes;
	files = new Map();
	constructor(project, substitutes = new Map()) {
		this.project = project;
		this.substitutes = substitutes;
	}
	get(...parts) {
		const path = (0, node_path.resolve)(this.project.root, ...parts);
		if (!this.files.has(path)) this.files.set(path, this.load(path));
		return this.files.get(path);
	}
	load(path) {
		if (!(0, node_fs.existsSync)(path)) return void 0;
		const real = (0, node_path.join)(node_fs.realpathSync.native((0, node_path.dirname)(path)), (0, node_path.basename)(path));
		if (real !== path) return this.get(real);
		const bytes = this.substitutes.get(path) ?? require_core.readIfPresent(path, require_core.LIMITS.fileSize);
		return bytes && new SourceFile(path, this.project.nameOf(path), bytes);
	}
};
function contextFor(project, log, settings = {}) {
	const warned = new Set();
	const warn = (message) => {
		if (!warned.has(message)) log.warn(message);
		warned.add(message);
	};
	return {
		appVersion: false,
		...settings,
		sources: new Sources(project),
		warn
	};
}
function placesOf(file, spans, write) {
	const writer = typeof write === "string" ? (stamp) => stamp[write] : write;
	return spans.flatMap((span) => span ? [{
		...span,
		file,
		write: writer
	}] : []);
}
function asGuesses(places) {
	return places.map((place) => ({
		...place,
		isGuess: true
	}));
}
function replacing(file, span, text) {
	return span && text !== void 0 ? [{
		file,
		start: span.start,
		end: span.end,
		text
	}] : [];
}
function agreeing(file, spans) {
	const [first] = spans;
	const other = spans.find(({ value }) => value !== first?.value);
	if (!first || !other) return spans;
	const shown = ({ value, start }) => `${require_core.quote(value)} at ${require_core.position(file.text, start)}`;
	throw file.refusal(`it has two versions, ${shown(first)} and ${shown(other)}, and either could be the project's. Keep the version in one place, and name that file.`);
}
function treeAt(tree, ...keys) {
	return keys.reduce((parent, key) => parent instanceof Map ? parent.get(key) : void 0, tree);
}
function scalarAt(tree, ...keys) {
	const found = treeAt(tree, ...keys);
	return found instanceof Map || Array.isArray(found) ? void 0 : found;
}
function textAt(tree, ...keys) {
	const found = scalarAt(tree, ...keys);
	return found?.kind === "boolean" ? void 0 : found;
}
function entriesAt(tree, ...keys) {
	const found = treeAt(tree, ...keys);
	return found instanceof Map ? [...found] : [];
}
function itemsAt(tree, ...keys) {
	const found = treeAt(tree, ...keys);
	return Array.isArray(found) ? found : found ? [found] : [];
}
function textsAt(tree, ...keys) {
	const found = treeAt(tree, ...keys);
	if (found instanceof Map || Array.isArray(found)) return [...found.values()].flatMap((child) => textsAt(child));
	return found && found.kind !== "boolean" ? [found] : [];
}
function plainData(tree) {
	if (tree instanceof Map) return Object.fromEntries([...tree].map(([key, child]) => [key, plainData(child)]));
	if (Array.isArray(tree)) return tree.map(plainData);
	return tree?.kind === "boolean" ? tree.value === "true" : tree?.value;
}
function invalid(language, text, offset, reason) {
	return new require_core.ZervError(`it is not valid ${language} at ${require_core.position(text, offset)}: ${reason}.${require_core.unseenCause(text) || " Correct it."}`);
}
function refusingDepth(parse) {
	try {
		return parse();
	} catch (error) {
		throw error instanceof RangeError ? require_core.tooDeep("it") : error;
	}
}
function jsonTree(text, keep = () => true) {
	const top = [];
	const parents = [top];
	const path = [];
	const add = (value) => {
		const parent = parents.at(-1);
		if (parent !== top && !keep(path, value)) return;
		if (parent instanceof Map) parent.set(path.at(-1) ?? "", value);
		else parent?.push(value);
	};
	const open = (container) => {
		if (path.length >= require_core.LIMITS.nesting) throw require_core.tooDeep("it");
		parents.push(container);
		path.push("[]");
	};
	const close = () => {
		path.pop();
		add(parents.pop());
	};
	require_libraries_jsonc_parser.visit(text, {
		onObjectBegin: () => open(new Map()),
		onArrayBegin: () => open([]),
		onObjectEnd: close,
		onArrayEnd: close,
		onObjectProperty: (key) => path[path.length - 1] = key,
		onLiteralValue: (value, offset, length) => {
			if (typeof value === "string") add({
				kind: "quoted",
				value,
				start: offset + 1,
				end: offset + length - 1
			});
		},
		onError: (code, offset) => {
			throw invalid("JSON", text, offset, require_libraries_jsonc_parser.printParseErrorCode(code));
		}
	}, { allowTrailingComma: true });
	return top[0];
}
function tableAt(root, path) {
	return path.reduce((parent, key, index) => {
		const present = parent instanceof Map ? parent.get(String(key)) : parent[Number(key)];
		if (present instanceof Map || Array.isArray(present)) return present;
		const child = typeof path[index + 1] === "number" ? [] : new Map();
		if (parent instanceof Map) parent.set(String(key), child);
		else parent.push(child);
		return child;
	}, root);
}
function tomlTree(text, start = 0, end = text.length) {
	require_core.refuseLarger("it", end - start, require_core.LIMITS.manifestSize);
	const fill = (root, pairs) => {
		for (const { key, value } of pairs) {
			const path = key.keys.map((part) => part.type === "TOMLBare" ? part.name : part.value);
			tableAt(root, path.slice(0, -1)).set(path.at(-1) ?? "", convert(value));
		}
		return root;
	};
	const convert = (node) => {
		if (node.type === "TOMLInlineTable") return fill(new Map(), node.body);
		if (node.type === "TOMLArray") return node.elements.map(convert);
		if (node.kind !== "string" && node.kind !== "boolean") return void 0;
		const quotes = node.kind === "boolean" ? 0 : node.multiline ? 3 : 1;
		const span = {
			start: start + node.range[0] + quotes,
			end: start + node.range[1] - quotes
		};
		return {
			kind: quotes ? "quoted" : "boolean",
			value: String(node.value),
			...span
		};
	};
	try {
		return refusingDepth(() => {
			const root = new Map();
			for (const node of require_libraries_toml_eslint_parser.parseTOML(text.slice(start, end), { tomlVersion: "latest" }).body[0].body) if (node.type === "TOMLKeyValue") fill(root, [node]);
			else fill(tableAt(root, node.resolvedKey), node.body);
			return root;
		});
	} catch (error) {
		throw error instanceof require_libraries_toml_eslint_parser.ParseError ? invalid("TOML", text, start + error.index, error.message) : error;
	}
}
var import_dist$1 = require_libraries_yaml.require_dist();
function yamlTree(text, start = 0, end = text.length) {
	require_core.refuseLarger("it", end - start, require_core.LIMITS.manifestSize);
	const source = text.slice(start, end);
	require_yaml_depth.refuseDeepYaml("it", source);
	const { contents, errors } = (0, import_dist$1.parseDocument)(source, {
		schema: "failsafe",
		prettyErrors: false,
		uniqueKeys: false
	});
	const [error] = errors;
	if (error) throw invalid("YAML", text, start + error.pos[0], error.message);
	const convert = (node) => {
		if ((0, import_dist$1.isSeq)(node)) return node.items.map(convert);
		if ((0, import_dist$1.isMap)(node)) {
			const map = new Map();
			for (const { key, value } of node.items) {
				if (!(0, import_dist$1.isScalar)(key)) continue;
				const name = String(key.value);
				if (map.has(name)) throw invalid("YAML", text, start + (key.range?.[0] ?? 0), `${require_core.quote(name)} is given twice`);
				map.set(name, convert(value));
			}
			return map;
		}
		if (!(0, import_dist$1.isScalar)(node) || !node.range || node.range[0] === node.range[1] || node.type?.startsWith("BLOCK")) return;
		const quotes = node.type === "PLAIN" ? 0 : 1;
		const span = {
			start: start + node.range[0] + quotes,
			end: start + node.range[1] - quotes
		};
		return {
			kind: quotes ? "quoted" : "plain",
			value: String(node.value),
			...span
		};
	};
	return convert(contents);
}
function manifestTree(file) {
	const parser = file?.basename.endsWith(".json") ? jsonTree : file?.basename.endsWith(".toml") ? tomlTree : yamlTree;
	return file?.parsed(parser);
}
function foldersAbove(folders) {
	const all = new Set(folders);
	for (const folder of all) if (!(0, node_fs.existsSync)((0, node_path.join)(folder, ".git"))) all.add((0, node_path.dirname)(folder));
	return [...all];
}
function membersOf(ecosystem, folder, sources) {
	const data = new Map();
	const read = (path) => {
		if (!data.has(path)) data.set(path, plainData(manifestTree(sources.get(path))));
		const fields = data.get(path);
		return require_core.isRecord(fields) ? fields : void 0;
	};
	return (require_members.memberFolders(ecosystem, folder, read) ?? []).flatMap((member) => sources.get(member, require_manifests.MANIFEST_NAMES[ecosystem]) ?? []);
}
function editFamilies(ecosystem, stamped, { sources }, edit) {
	const visited = new Set();
	return foldersAbove(stamped.map(({ place }) => place.file.folder)).sort((a, b) => b.length - a.length).flatMap((folder) => {
		const work = () => {
			return edit({
				folder,
				root: sources.get(folder, require_manifests.MANIFEST_NAMES[ecosystem]),
				members: membersOf(ecosystem, folder, sources),
				visited
			});
		};
		return sources.project.contains(folder) ? work() : require_core.unlessRefused(work) ?? [];
	});
}
function reachable({ root, members, visited }, lock, next) {
	const all = new Set([...root ? [root] : [], ...members]);
	for (const file of all) {
		visited.add(file);
		for (const other of next(file)) if (lock || !visited.has(other)) all.add(other);
	}
	return [...all];
}
var import_satisfies = require_rolldown_runtime.__toESM(require_libraries_semver.require_satisfies(), 1);
function isPlaceholder(version) {
	return !/[1-9]/.test(version);
}
function followed(requirement, { from, to }, dialect) {
	const operator = dialect.simple.exec(requirement)?.[1];
	if ((operator === void 0 || from === to) && dialect.admits(requirement, to)) return void 0;
	return (operator ?? dialect.operator) + (operator?.includes("===") ? to : require_core.publicPart(to));
}
const ONE_SEMVER = /^\s*((?:\^|~>?|>?=)?\s*v?)\d+(?:\.\d+){0,2}(?:[-+][\w.+-]+)?\s*$/;
const NPM = {
	simple: new RegExp(String.raw`(?!\s*\d+(?:\.\d+)?\s*$)${ONE_SEMVER.source}`),
	operator: "^",
	admits: (requirement, version) => /^\*?$/.test(requirement.trim()) || (0, import_satisfies.default)(version, requirement, { loose: true })
};
const CARGO = {
	simple: ONE_SEMVER,
	operator: "",
	admits: (requirement, version) => {
		const parts = requirement.split(",").map((part) => part.trim().replace(/^(?=\d[^*]*$)/, "^"));
		return (0, import_satisfies.default)(version, parts.join(" "));
	}
};
const HELM = {
	simple: NPM.simple,
	operator: "",
	admits: (requirement, version) => (0, import_satisfies.default)(version, requirement.replaceAll(",", " "), { loose: true })
};
function packageTables(text, isWanted) {
	const tables = [];
	const header = /^[ \t]*\[\[[ \t]*package[ \t]*\]\]/gm;
	for (let start = 0; start < text.length;) {
		const end = header.exec(text)?.index ?? text.length;
		const data = require_core.unlessRefused(() => require_toml.parseToml("it", text.slice(start, end)));
		if (Array.isArray(data?.package) && data.package.filter(require_core.isRecord).some(isWanted) || !data) tables.push(...itemsAt(tomlTree(text, start, end), "package"));
		start = end;
	}
	return tables;
}
function nameIn(mention) {
	return String(mention).split(" ", 1)[0] ?? "";
}
function editCargoLock(lock, moves, { warn }) {
	const tables = lock.parsed((text) => packageTables(text, ({ name, source, dependencies }) => {
		const mentions = Array.isArray(dependencies) ? dependencies : [];
		const matters = (mention) => moves.has(nameIn(mention)) && (source !== void 0 || mention !== nameIn(mention));
		return moves.has(String(name)) || mentions.some(matters);
	}));
	const field = (table, key) => textAt(table, key)?.value ?? "";
	const idOf = (table) => `${field(table, "name")} ${field(table, "version")}`;
	const localIds = new Set(tables.filter((table) => !field(table, "source")).map(idOf));
	const edits = [];
	const mentions = new Map();
	const ours = new Map();
	for (const table of tables) {
		const [name, source] = [field(table, "name"), field(table, "source")];
		const move = moves.get(name);
		if (!move) continue;
		if (source) {
			if (field(table, "version") === move.to && !localIds.has(idOf(table))) mentions.set(idOf(table), `${idOf(table)} (${source.replace(/#.*/, "")})`);
		} else if (field(table, "version") === move.from || !localIds.has(`${name} ${move.from}`)) {
			edits.push(...replacing(lock, textAt(table, "version"), move.to));
			mentions.set(idOf(table), `${name} ${move.to}`);
			ours.set(name, move).set(idOf(table), move);
		}
	}
	for (const table of tables) for (const mention of textsAt(table, "dependencies")) {
		edits.push(...replacing(lock, mention, mentions.get(mention.value)));
		const move = ours.get(mention.value);
		if (!move || !field(table, "source") || CARGO.admits(move.from, move.to)) continue;
		warn(`${require_core.quote(field(table, "name"))} in ${require_core.quote(lock.name)} gets ${require_core.quote(nameIn(mention.value))} through [patch], and may not accept the stamped version. Build without --locked.`);
	}
	return edits;
}
const MANIFEST$1 = "Cargo.toml";
const ownVersion = (file) => textAt(manifestTree(file), "package", "version");
const sharedVersion = (file) => textAt(manifestTree(file), "workspace", "package", "version");
const inheritance = (file) => scalarAt(manifestTree(file), "package", "version", "workspace");
function workspaceOf(file, sources) {
	const named = textAt(manifestTree(file), "package", "workspace");
	if (named) return sources.get(file.folder, named.value, MANIFEST$1);
	for (const folder of foldersAbove([file.folder])) {
		const manifest = sources.get(folder, MANIFEST$1);
		if (treeAt(manifestTree(manifest), "workspace")) return manifest;
	}
}
function dependenciesIn(table) {
	return entriesAt(table).map(([key, entry]) => ({
		name: textAt(entry, "package")?.value ?? key,
		requirement: textAt(entry) ?? textAt(entry, "version"),
		path: textAt(entry, "path")?.value,
		isFromCratesIo: ![
			"path",
			"git",
			"registry"
		].some((source) => treeAt(entry, source))
	}));
}
function patchesOf(file) {
	return dependenciesIn(treeAt(manifestTree(file), "patch", "crates-io"));
}
function dependenciesOf(file) {
	const tree = manifestTree(file);
	return [...[
		tree,
		treeAt(tree, "workspace"),
		...entriesAt(tree, "target").map(([, target]) => target)
	].flatMap((section) => entriesAt(section)).filter(([key]) => /^((dev|build)[-_])?dependencies$/.test(key)), ...entriesAt(tree, "patch")].flatMap(([, table]) => dependenciesIn(table));
}
function detaching(file, { start, end }) {
	const lineStart = file.text.lastIndexOf("\n", start) + 1;
	const before = /\s*(?:\.|=\s*(\{))\s*["']?workspace["']?\s*=\s*$/.exec(file.text.slice(lineStart, start));
	if (!before) return [];
	const span = {
		value: "",
		start: lineStart + before.index,
		end: before[1] ? file.text.indexOf("}", end) + 1 : end
	};
	return placesOf(file, [span], ({ semver }) => ` = "${semver}"`);
}
function isApart(file, { packageFolders, sources }) {
	if (!packageFolders) return false;
	const isInnerCrate = (folder) => folder.startsWith(file.folder + node_path.sep) && !!sources.get(folder, MANIFEST$1);
	return !sharedVersion(file) || packageFolders.some(isInnerCrate);
}
function refusePartial(heirs, root, named) {
	const [heir, other] = [heirs.find((file) => named.has(file)), heirs.find((file) => !named.has(file))];
	if (named.has(root) || !heir || !other) return;
	throw heir.refusal(`it shares the workspace's version with ${require_core.quote(other.name)}. Name ${require_core.quote(root.name)} to stamp both, or give it a version of its own.`);
}
function editFamily$2(family, moveOf, context) {
	const { sources } = context;
	const { root } = family;
	if (!root) return [];
	const crateAt = (file, { path }) => path === void 0 ? void 0 : sources.get(file.folder, path, MANIFEST$1);
	const lock = sources.get(family.folder, "Cargo.lock");
	const manifests = reachable(family, lock, (file) => dependenciesOf(file).flatMap((each) => crateAt(file, each) ?? []));
	const patched = new Map(patchesOf(root).map((patch) => [patch.name, crateAt(root, patch)]));
	const requirements = manifests.flatMap((file) => dependenciesOf(file).flatMap((dependency) => {
		const { name, requirement, isFromCratesIo } = dependency;
		const crate = isFromCratesIo ? patched.get(name) : crateAt(file, dependency);
		const move = crate && moveOf(crate);
		if (!move || !requirement || isFromCratesIo && !CARGO.admits(requirement.value, move.from)) return [];
		return replacing(file, requirement, followed(requirement.value, move, CARGO));
	}));
	const moves = new Map();
	for (const file of manifests) {
		const [name, move] = [textAt(manifestTree(file), "package", "name"), moveOf(file)];
		if (name && move) moves.set(name.value, move);
	}
	return [...requirements, ...lock && moves.size ? editCargoLock(lock, moves, context) : []];
}
const cargo = {
	files: /^Cargo\.toml$/,
	placeholder: "a placeholder such as version = \"0.0.0\" under [package] or [workspace.package]",
	locks: {
		names: ["Cargo.lock"],
		manifest: MANIFEST$1
	},
	places(file, context) {
		const inherited = inheritance(file);
		const sharedIn = (root) => root ? placesOf(root, [sharedVersion(root)], "semver") : [];
		const own = inherited ? detaching(file, inherited) : placesOf(file, [ownVersion(file)], "semver");
		if (isApart(file, context)) return own;
		return inherited && !context.isReplay ? sharedIn(workspaceOf(file, context.sources)) : [...own, ...sharedIn(file)];
	},
	follow(stamped, context) {
		const { sources } = context;
		const [own, shared] = [new Map(), new Map()];
		for (const { place, stamp } of stamped) (place.start === sharedVersion(place.file)?.start ? shared : own).set(place.file, stamp.semver);
		const moves = new Map();
		const moveOf = (file) => {
			if (moves.has(file)) return moves.get(file);
			const root = inheritance(file) && workspaceOf(file, sources);
			const from = (root ? sharedVersion(root) : ownVersion(file))?.value;
			const to = own.get(file) ?? (root && shared.get(root));
			return moves.set(file, from === void 0 || to === void 0 ? void 0 : {
				from,
				to
			}).get(file);
		};
		const named = new Set(stamped.map(({ source }) => source));
		return editFamilies("cargo", stamped, context, (family) => {
			if (family.root && shared.has(family.root)) refusePartial(family.members.filter(inheritance), family.root, named);
			return editFamily$2(family, moveOf, context);
		});
	}
};
const citation = {
	files: /\.cff$/,
	placeholder: "a placeholder such as version: 0.0.0",
	places: (file) => placesOf(file, [textAt(manifestTree(file), "version")], "semver")
};
function topLevel(text) {
	return jsonTree(text, (path) => path.length === 1 && path[0] === "version");
}
const data = {
	files: /\.(jsonc?|toml|ya?ml)$/,
	placeholder: "a top-level version with a placeholder such as \"0.0.0\"",
	places(file) {
		const tree = /\.jsonc?$/.test(file.basename) ? file.parsed(topLevel) : manifestTree(file);
		const tables = file.basename.endsWith(".toml") ? ["package", "project"] : [];
		const versions = [textAt(tree, "version"), ...tables.map((table) => textAt(tree, table, "version"))].filter((span) => span !== void 0).filter(({ value }) => !/^[1-9]\d*$/.test(value));
		return asGuesses(placesOf(file, agreeing(file, versions), "semver"));
	}
};
function settingLines(text) {
	const settings = [];
	let section = "";
	let isContinued = false;
	for (const { index, 0: line } of text.matchAll(/^.*$/gm)) {
		if (!line && text[index - 1] === "\r") continue;
		section = /^\[([^\]]*)\]/.exec(line)?.[1] ?? section;
		const [before, indent = "", key = ""] = /^(\s*)([\w.-]+)(?:\s*[=:]\s*|\s+)/.exec(line) ?? [];
		if (before) {
			const [value, start] = [line.slice(before.length).trimEnd(), index + before.length];
			settings.push({
				section,
				key,
				indent: indent.length,
				isContinued,
				value,
				start,
				end: start + value.length
			});
		}
		isContinued = line.endsWith("\\") && !/^\s*[#!]/.test(line);
	}
	return settings;
}
const PYTHON = {
	comment: /#.*/y,
	quote: /[bfrtu]{0,2}("""|'''|"|')/iy,
	hasTemplates: false
};
const GRADLE = {
	comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/y,
	quote: /("""|'''|"|'|\/(?<=[=~(,:][ \t]{0,8}\/))/y,
	hasTemplates: true
};
const BLANK = /[^\S\r\n]+|\r(?=\n)|\\(?:\r\n?|\n)/y;
const LINE_ENDS = ["\n", "\r"];
const WORD = /[\w$]+/y;
const SIGN = /[=!<>+\-?:]=|[^]/y;
function matchAt(regex, text, index) {
	regex.lastIndex = index;
	return regex.exec(text);
}
function templateEnd(text, from) {
	let index = from;
	for (let depth = 1; index < text.length; index++) {
		const character = text.charAt(index);
		if (character === "\"" || character === "'") index = stringEnd(text, index + 1, character, GRADLE);
		else if (character === "{") depth++;
		else if (character === "}" && !--depth) break;
	}
	return index;
}
function stringEnd(text, from, quote, { hasTemplates }) {
	for (let index = from; index < text.length; index++) {
		if (text.startsWith(quote, index) || quote.length === 1 && LINE_ENDS.includes(text.charAt(index))) return index;
		if (text[index] === "\\") index += text.startsWith("\r\n", index + 1) ? 2 : 1;
		else if (hasTemplates && quote[0] === "\"" && text.startsWith("${", index)) index = templateEnd(text, index + 2);
	}
	return text.length;
}
function ownerOf(token) {
	return isCode(token, ")") ? token?.parent?.owner : token?.value;
}
function tokenize(text, language) {
	require_core.refuseLarger("it", text.length, require_core.LIMITS.manifestSize);
	const tokens = [];
	let parent;
	const add = (kind, start, end, owner) => {
		const token = {
			kind,
			value: text.slice(start, end),
			start,
			end,
			parent,
			owner
		};
		tokens.push(token);
		return token;
	};
	const read = (index) => {
		const skipped = matchAt(BLANK, text, index) ?? matchAt(language.comment, text, index);
		if (skipped) return index + skipped[0].length;
		const [opening, quote = ""] = matchAt(language.quote, text, index) ?? [];
		if (opening) {
			const start = index + opening.length;
			const end = refusingDepth(() => stringEnd(text, start, quote, language));
			const isClosed = text.startsWith(quote, end);
			const mark = language.hasTemplates ? quote[0] === "\"" && "$" : /[ft]/i.test(opening) && "{";
			add(isClosed && !(mark && text.slice(start, end).includes(mark)) ? "text" : "template", start, end);
			return end + (isClosed ? quote.length : 0);
		}
		const word = matchAt(WORD, text, index)?.[0];
		const piece = word ?? matchAt(SIGN, text, index)?.[0] ?? "";
		const end = index + piece.length;
		if (word) add("word", index, end);
		else if ("([{".includes(piece)) parent = add("sign", index, end, ownerOf(tokens.at(tokens.at(-1)?.kind === "end" ? -2 : -1)));
		else if (")]}".includes(piece)) parent = add("sign", index, end).parent?.parent;
		else if (!LINE_ENDS.includes(piece) && piece !== ";") add("sign", index, end);
		else if (!parent || language.hasTemplates && parent.value === "{") add("end", index, end);
		return end;
	};
	for (let index = 0; index < text.length;) index = read(index);
	add("end", text.length, text.length);
	return tokens;
}
function isCode(token, ...values) {
	return (token?.kind === "word" || token?.kind === "sign") && values.includes(token.value);
}
const PROJECT_BLOCKS = ["allprojects", "subprojects"];
const CONDITIONS = ["if", "else"];
const PROPERTY_READ = /^(?:(?:project|rootProject|providers)\.)?(?:(\w+)|\$\{?(\w+)\}?|(?:property|findProperty|gradleProperty)\(([\w.-]+)\)(?:\.get\(\)|\.toString\(\)|asString|!!)?)$/;
function gradleTokens(text) {
	return tokenize(text, GRADLE);
}
function restOfStatement(tokens, from, parent) {
	const rest = [];
	for (let index = from; index < tokens.length; index++) {
		const token = tokens[index];
		const ends = token?.kind === "end" ? rest.length && !isCode(tokens[index + 1], ".", "?", ":") : isCode(token, "}");
		if (!token || ends && token.parent === parent) break;
		if (token.kind !== "end") rest.push(token);
	}
	return rest;
}
function assignmentsIn(file) {
	const tokens = file.parsed(gradleTokens);
	const assignments = [];
	for (let index = 0; index < tokens.length; index++) {
		const token = tokens[index];
		if (!token || !isCode(token, "version", "setVersion")) continue;
		const isQualified = isCode(tokens[index - 1], ".") && isCode(tokens[index - 2], "project", "rootProject");
		const before = tokens[index - (isQualified ? 3 : 1)];
		const startsStatement = !before || before.kind === "end" || isCode(before, "{");
		if (!startsStatement && !CONDITIONS.includes(ownerOf(before) ?? "")) continue;
		let isConditional = !startsStatement;
		let block = token.parent;
		for (; block && [...PROJECT_BLOCKS, ...CONDITIONS].includes(block.owner ?? ""); block = block.parent) isConditional ||= !PROJECT_BLOCKS.includes(block.owner ?? "");
		const next = tokens[index + 1];
		if (block || !next || next.kind === "end" || next.kind === "sign" && !isCode(next, "=", "+=", "(")) continue;
		const rest = restOfStatement(tokens, index + 1, token.parent);
		assignments.push({
			value: isCode(next, "(") ? rest.slice(1, -1) : rest.slice(Number(isCode(next, "="))),
			isConditional
		});
		index += rest.length;
	}
	return assignments;
}
function propertyPlaces(file, key) {
	const literals = (file?.parsed(settingLines).filter((setting) => key.test(setting.key) && !setting.isContinued) ?? []).filter(({ value }) => /^[\w.+-]+$/.test(value));
	return file ? placesOf(file, agreeing(file, literals), "text") : [];
}
const gradleProperties = {
	files: /^gradle\.properties$/,
	placeholder: "a placeholder such as version=0.0.0",
	places(file) {
		const places = propertyPlaces(file, /^version$/);
		return places.length ? places : propertyPlaces(file, /^version(_name)?$/i);
	}
};
const gradle = {
	files: /\.gradle(\.kts)?$/,
	placeholder: "a plain string such as version = \"0.0.0\" at its top level, or put version=0.0.0 in gradle.properties",
	places(file, { sources, warn }) {
		const properties = sources.get(file.folder, "gradle.properties");
		const assignments = assignmentsIn(file);
		const always = assignments.filter(({ isConditional }) => !isConditional);
		if (!assignments.length) return propertyPlaces(properties, /^version$/);
		const literalsOf = (some) => some.flatMap(({ value }) => value.length === 1 ? value.filter(({ kind }) => kind === "text") : []);
		agreeing(file, literalsOf(assignments));
		if (always.length && literalsOf(always).length === always.length) {
			if (literalsOf(assignments).length < assignments.length) warn(`${require_core.quote(file.name)} changes its version under a condition, so a build may not get the stamped one.`);
			return placesOf(file, literalsOf(assignments), "text");
		}
		const [only] = always;
		const read = only && assignments.length === 1 && PROPERTY_READ.exec(only.value.map(({ value }) => value).join(""));
		const key = read ? read[1] ?? read[2] ?? read[3] : void 0;
		return key ? propertyPlaces(properties, new RegExp(`^${key.replaceAll(".", "\\.")}$`)) : [];
	}
};
const MANIFEST = "Chart.yaml";
const LISTS = [{
	list: MANIFEST,
	lock: "Chart.lock"
}, {
	list: "requirements.yaml",
	lock: "requirements.lock"
}];
function editChart(folder, { byFile, asSubchart }, { sources, warn }) {
	return LISTS.flatMap(({ list, lock }) => {
		const file = sources.get(folder, list);
		if (!file) return [];
		return itemsAt(manifestTree(file), "dependencies").flatMap((dependency) => {
			const [name, repository] = ["name", "repository"].map((key) => textAt(dependency, key)?.value ?? "");
			const move = repository ? repository.startsWith("file://") && byFile.get(sources.get(folder, repository.slice(7), MANIFEST)) : asSubchart.get((0, node_path.resolve)(file.folder, "charts", name ?? ""));
			if (!move) return [];
			const lockFile = move.from === move.to ? void 0 : sources.get(folder, lock);
			if (lockFile) warn(`${require_core.quote(lockFile.name)} still has the old version. Run helm dependency update before packaging.`);
			const range = textAt(dependency, "version");
			return replacing(file, range, range && followed(range.value, move, HELM));
		});
	});
}
function appVersionPlaces(file, { warn }) {
	const span = textAt(manifestTree(file), "appVersion");
	if (!span) warn(`${require_core.quote(file.name)} has no appVersion to replace. Give it a placeholder such as appVersion: 0.0.0.`);
	const skip = Number(/^v\d/.test(span?.value ?? ""));
	const version = span && {
		...span,
		value: span.value.slice(skip),
		start: span.start + skip
	};
	return asGuesses(placesOf(file, [version], ({ semver }) => require_core.asDockerTag(semver)));
}
const helm = {
	files: /^Chart\.yaml$/,
	placeholder: "a placeholder such as version: 0.0.0",
	places(file, context) {
		const own = placesOf(file, [textAt(manifestTree(file), "version")], "semver");
		return own.length && context.appVersion ? [...own, ...appVersionPlaces(file, context)] : own;
	},
	follow(stamped, context) {
		const [byFile, asSubchart] = [new Map(), new Map()];
		for (const { place, stamp } of stamped) {
			const tree = manifestTree(place.file);
			if (place.start !== textAt(tree, "version")?.start) continue;
			const move = {
				from: place.value,
				to: stamp.semver
			};
			byFile.set(place.file, move);
			asSubchart.set((0, node_path.resolve)(place.file.folder, "..", textAt(tree, "name")?.value ?? ""), move);
		}
		const { project } = context.sources;
		return [...project.glob([`**/${MANIFEST}`]).map((path) => (0, node_path.resolve)(path, "..")), (0, node_path.resolve)(project.root, "../..")].flatMap((folder) => require_core.unlessRefused(() => editChart(folder, {
			byFile,
			asSubchart
		}, context)) ?? []);
	}
};
var import_dist = require_libraries_rgrove_parse_xml.require_dist();
function xmlTree(text) {
	require_core.refuseLarger("it", text.length, require_core.LIMITS.manifestSize);
	const spanOf = (element) => {
		const pieces = element.children.filter((child) => child instanceof import_dist.XmlText).filter((piece) => piece.text.trim());
		const [piece] = pieces;
		if (!piece || pieces.length > 1) return void 0;
		const value = piece.text.trim();
		const start = piece.start + text.slice(piece.start, piece.end).indexOf(value);
		return start < piece.start ? void 0 : {
			value,
			start,
			end: start + value.length
		};
	};
	const convert = (element) => {
		const { name, attributes, start, end } = element;
		const children = element.children.filter((child) => child instanceof import_dist.XmlElement).map(convert);
		const whole = {
			value: text.slice(start, end),
			start,
			end
		};
		return {
			name: name.replace(/.*:/, ""),
			attributes,
			children,
			whole,
			text: children[0] ? void 0 : spanOf(element)
		};
	};
	try {
		const options = {
			includeOffsets: true,
			ignoreUndefinedEntities: true,
			preserveComments: true,
			preserveCdata: true
		};
		return refusingDepth(() => {
			const { root } = (0, import_dist.parseXml)(text, options);
			return root ? convert(root) : void 0;
		});
	} catch (error) {
		if (!(error instanceof import_dist.XmlError)) throw error;
		throw invalid("XML", text, error.pos, error.message.replace(/ \(line [^]*/, ""));
	}
}
function elementsAt(parent, ...names) {
	return names.reduce((level, name) => level.flatMap(({ children }) => children.filter((child) => child.name === name)), parent ? [parent] : []);
}
function descendants(parent) {
	return parent?.children.flatMap((child) => [child, ...descendants(child)]) ?? [];
}
const projectOf = (pom) => pom.parsed(xmlTree);
const textIn = (parent, ...names) => elementsAt(parent, ...names)[0]?.text;
const isLiteral = ({ value }) => !value.includes("${");
function groupOf(pom) {
	return (textIn(projectOf(pom), "groupId") ?? textIn(projectOf(pom), "parent", "groupId"))?.value ?? "";
}
function idOf(pom, element = projectOf(pom)) {
	const group = textIn(element, "groupId")?.value ?? (element === projectOf(pom) ? groupOf(pom) : "");
	return `${/^\$\{project\.(parent\.)?groupId\}$/.test(group) ? groupOf(pom) : group}:${textIn(element, "artifactId")?.value ?? ""}`;
}
function pomAt(from, path, sources) {
	return path.endsWith(".xml") ? sources.get(from.folder, path) : sources.get(from.folder, path, "pom.xml");
}
function parentOf(pom, sources) {
	const [parent] = elementsAt(projectOf(pom), "parent");
	const [path] = elementsAt(parent, "relativePath");
	const found = parent && (!path || path.text) ? pomAt(pom, path?.text?.value ?? "..", sources) : void 0;
	return found && idOf(found) === idOf(pom, parent) ? found : void 0;
}
function lineOf(pom, sources) {
	const line = new Set([pom]);
	for (const each of line) line.add(parentOf(each, sources) ?? each);
	return [...line];
}
const foreignByPom = new WeakMap();
function foreignVersions(pom) {
	const group = groupOf(pom);
	return require_maps.once(foreignByPom, pom, () => new Map(descendants(projectOf(pom)).map((element) => [textIn(element, "version")?.value, idOf(pom, element)]).filter(([, id]) => !id.startsWith(group))));
}
function versionPlaces(pom, sources) {
	const line = lineOf(pom, sources);
	const owner = line.find((each) => elementsAt(projectOf(each), "version").length);
	const version = owner && textIn(projectOf(owner), "version");
	if (!version) return [];
	if (isLiteral(version)) return placesOf(owner, [version], "text");
	if (!/^(\$\{[\w.-]+\})+$/.test(version.value)) return [];
	const [name = "", ...suffixes] = version.value.slice(2, -1).split("}${");
	const definitions = (each, key) => [...elementsAt(projectOf(each), "properties", key), ...elementsAt(projectOf(each), "profiles", "profile", "properties", key)];
	const definer = line.find((each) => textIn(projectOf(each), "properties", name));
	if (!definer) return [];
	const filled = suffixes.find((key) => line.some((each) => definitions(each, key).some(({ text }) => text)));
	if (filled) throw pom.refusal(`its version ends in the property ${require_core.quote(filled)}, which is not empty. Empty it, or give the version to Maven with -D.`);
	const config = sources.get(line.at(-1)?.folder ?? "", ".mvn", "maven.config");
	if (config?.text.includes(`${name}=`)) throw pom.refusal(`${require_core.quote(config.name)} overrides the property ${require_core.quote(name)}. Remove it there, or give the version to Maven with -D.`);
	const foreign = foreignVersions(definer).get(`\${${name}}`);
	if (foreign) throw pom.refusal(`the property ${require_core.quote(name)} is also the version of ${require_core.quote(foreign)}. Give the project a version of its own.`);
	const values = agreeing(definer, definitions(definer, name).flatMap(({ text }) => text ?? []));
	return values.every(isLiteral) ? placesOf(definer, values, "text") : [];
}
function reactorOf(stamped, sources) {
	const poms = new Set(stamped.map(({ source }) => source));
	for (const pom of poms) {
		const modules = [projectOf(pom), ...elementsAt(projectOf(pom), "profiles", "profile")].flatMap((list) => [...elementsAt(list, "modules", "module"), ...elementsAt(list, "subprojects", "subproject")]);
		for (const { text } of modules) poms.add((text && pomAt(pom, text.value, sources)) ?? pom);
		poms.add(parentOf(pom, sources) ?? pom).add(sources.project.contains(pom.folder) && pomAt(pom, "..", sources) || pom);
	}
	return [...poms];
}
function follow(stamped, { sources, warn }) {
	const named = new Set(stamped.map(({ source }) => source));
	for (const { source, place } of stamped) if (!named.has(place.file)) throw source.refusal(`it takes its version from ${require_core.quote(place.file.name)}. Name that file.`);
	const keyOf = ({ file, start }) => `${start} ${file.path}`;
	const texts = new Map(stamped.map(({ place, stamp }) => [keyOf(place), stamp.text]));
	const poms = reactorOf(stamped, sources);
	const versions = new Map();
	for (const pom of poms) {
		const [place] = require_core.unlessRefused(() => versionPlaces(pom, sources)) ?? [];
		if (place) versions.set(idOf(pom), {
			from: place.value,
			to: texts.get(keyOf(place)) ?? place.value
		});
	}
	return poms.flatMap((pom) => {
		const own = versions.get(idOf(pom));
		return descendants(projectOf(pom)).flatMap((element) => {
			const version = textIn(element, "version");
			const move = version && versions.get(idOf(pom, element));
			if (!move) return [];
			if (version.value === move.from) return move.from === move.to ? [] : replacing(pom, version, move.to);
			const name = /^\$\{(.*)\}$/.exec(version.value)?.[1] ?? "";
			if (name === "project.version" && own?.from === move.from && own.to !== move.to) warn(`${require_core.quote(pom.name)} requires ${require_core.quote(idOf(pom, element))} at its own version, which now differs. Name both files.`);
			const [property] = lineOf(pom, sources).flatMap((each) => placesOf(each, [textIn(projectOf(each), "properties", name)], "text"));
			if (property?.value === move.from && move.from !== move.to && !texts.has(keyOf(property))) warn(`${require_core.quote(pom.name)} requires ${require_core.quote(idOf(pom, element))} through the property ${require_core.quote(name)}, which was not stamped. Use \${project.version} there.`);
			return [];
		});
	});
}
const maven = {
	files: /^pom(-[\w.-]+)?\.xml$|\.pom$/,
	placeholder: "a placeholder such as <version>0.0.0</version> directly in <project>",
	places: (file, { sources }) => versionPlaces(file, sources),
	follow
};
function definitions(parent, name, isConditional = false) {
	return (parent?.children ?? []).flatMap((element) => {
		const under = isConditional || element.attributes.Condition !== void 0 || element.name === "Choose";
		if (parent?.name === "PropertyGroup") return element.name.toLowerCase() === name.toLowerCase() ? [{
			element,
			isConditional: under
		}] : [];
		return [
			"PropertyGroup",
			"Choose",
			"When",
			"Otherwise"
		].includes(element.name) ? definitions(element, name, under) : [];
	});
}
function literalsOf$1(properties) {
	return properties.flatMap(({ element: { text } }) => text && !/[$@%]\(/.test(text.value) ? [text] : []);
}
function spelling({ text, semver }) {
	return /^\d+(\.\d+){1,3}$/.test(text) ? text : semver;
}
function splitPlaces(file, prefixes, { warn }) {
	const suffixes = definitions(file.parsed(xmlTree), "VersionSuffix");
	const [suffix] = suffixes;
	if (!prefixes.length) return [];
	const { name = "", whole, text } = suffix?.element ?? {};
	const isOwn = suffixes.length === 1 && !suffix?.isConditional && (!text || literalsOf$1(suffixes).length);
	const split = (stamp) => {
		const [, numbers = "", label = ""] = /^([\d.]+)(?:-(.*))?/.exec(spelling(stamp)) ?? [];
		if (label && !isOwn) throw file.refusal(`its <VersionPrefix> takes only numbers, and ${require_core.quote(label)} has no place. Give it one plain <VersionSuffix>, which may be empty, or a <Version>.`);
		if (!label && spelling(stamp) !== numbers) warn(`${require_core.quote(file.name)} gets ${require_core.quote(numbers)}, since <VersionPrefix> takes only numbers. Use <Version> to keep the + part.`);
		if (suffix && !isOwn) warn(`${require_core.quote(file.name)} works out a <VersionSuffix>, which the build may add to the stamped version.`);
		return [numbers, label];
	};
	const joined = (span) => ({
		...span,
		value: `${prefixes[0]?.value ?? ""}${isOwn && text ? `-${text.value}` : ""}`
	});
	const places = placesOf(file, prefixes.map(joined), (stamp) => split(stamp)[0] ?? "");
	if (!isOwn || !whole) return places;
	const write = (stamp) => {
		const label = split(stamp)[1] ?? "";
		if (text) return file.text.slice(whole.start, text.start) + label + file.text.slice(text.end, whole.end);
		return label ? `<${name}>${label}</${name}>` : whole.value;
	};
	return [...places, ...placesOf(file, [joined(whole)], write)];
}
const msbuild = {
	files: /\.((cs|fs|vb|vcx|sql|ms?build)?proj|props|targets)$/i,
	placeholder: "a placeholder such as <Version>0.0.0</Version> in a <PropertyGroup>, or name the .props file that has one",
	places(file, context) {
		const project = file.parsed(xmlTree);
		const literals = (name) => agreeing(file, literalsOf$1(definitions(project, name)));
		const versions = literals("Version");
		const isPrefixUsed = definitions(project, "Version").every(({ element }) => /\$\(VersionPrefix\)/i.test(element.whole.value));
		return [...placesOf(file, [...versions, ...literals("PackageVersion")], spelling), ...isPrefixUsed ? splitPlaces(file, literals("VersionPrefix"), context) : []];
	}
};
const DEPENDENCY_KINDS = [
	"dependencies",
	"devDependencies",
	"optionalDependencies",
	"peerDependencies"
];
function folderIn(lock, manifest) {
	return require_core.pathFrom(lock.folder, manifest.folder);
}
const NPM_LOCKS = [
	"npm-shrinkwrap.json",
	"package-lock.json",
	"bun.lock"
];
function keeping(linked) {
	return (path, value) => {
		const [section, key = ""] = path;
		if (path.length < 2 || section === "workspaces") return true;
		if (section === "dependencies") return path.length > 2 || Boolean(textAt(value, "version")?.value.startsWith("file:"));
		if (section !== "packages" || Array.isArray(value)) return false;
		if (!key.includes("node_modules/")) return true;
		return value instanceof Map ? value.size > 0 : path.length === 4 && linked.has(path[3] ?? "");
	};
}
function warnOfInstalled(lock, tree, { linked }, { warn }) {
	for (const [key, entry] of entriesAt(tree, "packages").filter(([name]) => name.includes("node_modules/"))) for (const [name, value] of DEPENDENCY_KINDS.flatMap((kind) => entriesAt(entry, kind))) {
		const [move, range] = [linked.get(name), textAt(value)?.value ?? ""];
		if (!move || !NPM.admits(range, move.from) || NPM.admits(range, move.to)) continue;
		warn(`${require_core.quote(key)} in ${require_core.quote(lock.name)} requires ${require_core.quote(`${name}@${range}`)}, which the stamped version does not meet. Run npm ci before the stamp, or npm install after it.`);
	}
}
function editNpmLock(lock, changes, context) {
	const tree = lock.parsed((text) => jsonTree(text, keeping(changes.linked)));
	warnOfInstalled(lock, tree, changes, context);
	const local = treeAt(tree, "workspaces") ?? treeAt(tree, "packages");
	const legacy = new Map(entriesAt(tree, "dependencies").map(([, entry]) => [textAt(entry, "version")?.value, entry]));
	const versions = entriesAt(local).flatMap(([folder, entry]) => {
		const manifest = folder.includes("node_modules/") ? void 0 : context.sources.get(lock.folder, folder, "package.json");
		return replacing(lock, textAt(entry, "version"), manifest && changes.moves.get(manifest)?.to);
	});
	const root = context.sources.get(lock.folder, "package.json");
	const requirements = changes.rewritten.flatMap(({ manifest, name, span, text }) => {
		const folder = folderIn(lock, manifest);
		return [...DEPENDENCY_KINDS.map((kind) => textAt(local, folder, kind, name)), textAt(legacy.get(`file:${folder}`), "requires", name)].filter((copy) => copy?.value === span.value).flatMap((copy) => replacing(lock, copy, text));
	});
	return [
		...replacing(lock, textAt(tree, "version"), root && changes.moves.get(root)?.to),
		...versions,
		...requirements
	];
}
function findImporters(text) {
	const importers = new Map();
	const nextKey = /^(?: {2})?[^\s#].*/gm;
	for (const { index } of text.matchAll(/^importers:/gm)) {
		nextKey.lastIndex = index + 1;
		for (let key = nextKey.exec(text); key?.[0].startsWith(" ");) {
			const next = nextKey.exec(text);
			const [start, end] = [key.index, next?.index];
			const folder = key[0].trim().replace(/^['"]|['"]?:( \{\})?$/g, "");
			let tree;
			importers.set(folder, () => tree ??= treeAt(yamlTree(text, start, end), folder));
			key = next;
		}
	}
	return importers;
}
var PnpmLock = class {
	file;
	constructor(file) {
		this.file = file;
	}
	isFetched(requirement) {
		return this.entries(requirement).some(({ resolved }) => resolved && !/^(link|file):/.test(resolved.value));
	}
	edits(rewritten) {
		return rewritten.flatMap((requirement) => this.entries(requirement).flatMap(({ specifier }) => replacing(this.file, specifier, requirement.text)));
	}
	entries({ manifest, name, span }) {
		const importer = this.file.parsed(findImporters).get(folderIn(this.file, manifest) || ".")?.();
		return DEPENDENCY_KINDS.filter((kind) => treeAt(importer, kind, name)).map((kind) => ({
			specifier: textAt(importer, kind, name, "specifier") ?? textAt(importer, "specifiers", name),
			resolved: textAt(importer, kind, name, "version") ?? textAt(importer, kind, name)
		})).filter(({ specifier }) => specifier?.value === span.value);
	}
};
function readMembers(text) {
	const [byFolder, byDescriptor] = [new Map(), new Map()];
	const nextEntry = /^\S/gm;
	for (const { index, 1: mark = "", 2: value = "" } of text.matchAll(/^(\? )?"(?=[^"\n]*@workspace:)([^"\n]*)"\s*:/gm)) {
		const start = index + mark.length + 1;
		nextEntry.lastIndex = text.indexOf(":", start + value.length) + 1;
		const entry = yamlTree(text, index, nextEntry.exec(text)?.index);
		const member = {
			key: {
				value,
				start,
				end: start + value.length
			},
			body: entry instanceof Map ? entry.get(value) : void 0
		};
		const folder = /^@?[^@]+@workspace:(.*)/.exec(textAt(member.body, "resolution")?.value ?? "")?.[1];
		if (folder === void 0) continue;
		byFolder.set(folder, member);
		for (const descriptor of value.split(", ")) byDescriptor.set(descriptor, member);
	}
	return {
		byFolder,
		byDescriptor
	};
}
const PROTOCOLS = ["", "npm:"];
var YarnLock = class {
	file;
	constructor(file) {
		this.file = file;
	}
	isFetched({ manifest, name, span }) {
		const { byFolder, byDescriptor } = this.file.parsed(readMembers);
		const locked = textAt(byFolder.get(folderIn(this.file, manifest) || ".")?.body, "dependencies", name)?.value;
		const spelt = (protocol) => protocol + span.value;
		return PROTOCOLS.some((protocol) => locked === spelt(protocol)) && !PROTOCOLS.some((protocol) => byDescriptor.has(`${name}@${spelt(protocol)}`));
	}
	edits(rewritten) {
		const { byFolder, byDescriptor } = this.file.parsed(readMembers);
		const renamed = new Map();
		const copies = rewritten.flatMap(({ manifest, name, span, text }) => {
			const { body } = byFolder.get(folderIn(this.file, manifest) || ".") ?? {};
			return PROTOCOLS.flatMap((protocol) => {
				const [before, after] = [protocol + span.value, protocol + text];
				renamed.set(`${name}@${before}`, `${name}@${after}`);
				return ["dependencies", "peerDependencies"].flatMap((kind) => {
					const copy = textAt(body, kind, name);
					if (copy?.value !== before) return [];
					const quotes = copy.kind === "quoted" ? 1 : 0;
					const whole = {
						...copy,
						start: copy.start - quotes,
						end: copy.end + quotes
					};
					return replacing(this.file, whole, /^>|:/.test(after) ? `"${after}"` : after);
				});
			});
		});
		const keys = [...new Set([...renamed.keys()].flatMap((descriptor) => byDescriptor.get(descriptor) ?? []))].flatMap(({ key }) => {
			const descriptors = key.value.split(", ").map((descriptor) => renamed.get(descriptor) ?? descriptor);
			return replacing(this.file, key, [...new Set(descriptors)].sort().join(", "));
		});
		return [...copies, ...keys];
	}
};
const REQUIRING_KEYS = [...DEPENDENCY_KINDS, "overrides"];
function requirementsOf$1(manifest) {
	return REQUIRING_KEYS.flatMap((kind) => entriesAt(manifestTree(manifest), kind)).flatMap(([name, value]) => {
		const span = textAt(value);
		return span ? [{
			manifest,
			name,
			span
		}] : [];
	});
}
function editFamily$1(family, moves, context) {
	const { folder, root, members } = family;
	const { sources } = context;
	const manifests = new Set(root && members.length ? [root, ...members] : members);
	const byName = new Map([...manifests].map((file) => [textAt(manifestTree(file), "name")?.value, file]));
	const isMember = new Set(members);
	const [pnpm, yarn] = members.length ? [sources.get(folder, "pnpm-lock.yaml"), sources.get(folder, "yarn.lock")] : [];
	const locks = [pnpm && new PnpmLock(pnpm), yarn && new YarnLock(yarn)].filter((lock) => lock !== void 0);
	const rewrite = (requirement) => {
		const [, protocol = "", alias, range = ""] = /^(workspace:(?:(@?[^@]+)@)?)?(.*)$/s.exec(requirement.span.value) ?? [];
		const sibling = byName.get(alias ?? requirement.name);
		const move = sibling && moves.get(sibling);
		if (!move || protocol && !/^[\s^~<>=v]*\d/.test(range)) return [];
		const text = protocol || isMember.has(sibling) && NPM.admits(range, move.from) && !locks.some((lock) => lock.isFetched(requirement)) ? followed(range, move, NPM) : void 0;
		return text === void 0 ? [] : [{
			...requirement,
			text: protocol + text
		}];
	};
	const rewritten = [...manifests].flatMap(requirementsOf$1).flatMap(rewrite);
	const linked = new Map([...byName].flatMap(([name, file]) => {
		const move = isMember.has(file) ? moves.get(file) : void 0;
		return name !== void 0 && move ? [[name, move]] : [];
	}));
	return [
		...rewritten.flatMap(({ manifest, span, text }) => replacing(manifest, span, text)),
		...NPM_LOCKS.flatMap((name) => sources.get(folder, name) ?? []).flatMap((lock) => editNpmLock(lock, {
			moves,
			linked,
			rewritten
		}, context)),
		...rewritten.length ? locks.flatMap((lock) => lock.edits(rewritten)) : []
	];
}
const npm = {
	files: /^package\.json$/,
	placeholder: "a placeholder such as \"version\": \"0.0.0\"",
	locks: {
		names: [
			...NPM_LOCKS,
			"pnpm-lock.yaml",
			"yarn.lock"
		],
		manifest: "package.json"
	},
	places: (file) => placesOf(file, [textAt(manifestTree(file), "version")], "semver"),
	follow(stamped, context) {
		const moves = new Map(stamped.map(({ place, stamp }) => [place.file, {
			from: place.value,
			to: stamp.semver
		}]));
		return editFamilies("npm", stamped, context, (family) => editFamily$1(family, moves, context));
	}
};
const BUILD_NUMBER = /\+\d+$/;
const pubspec = {
	files: /^pubspec\.yaml$/,
	placeholder: "a placeholder such as version: 0.0.0",
	places(file, { warn }) {
		const version = textAt(manifestTree(file), "version");
		const build = BUILD_NUMBER.exec(version?.value ?? "")?.[0];
		return placesOf(file, [version], ({ semver }) => {
			if (!build || BUILD_NUMBER.test(semver)) return semver;
			const kept = require_core.publicPart(semver) + build;
			if (semver.includes("+")) warn(`${require_core.quote(file.name)} gets ${require_core.quote(kept)}, since it keeps its build number in place of the version's + part. To set the number, give a version such as 1.2.3+45.`);
			return kept;
		});
	}
};
var import_pep440 = require_libraries_renovatebot_pep440.require_pep440();
const LOCAL_SOURCES = [
	"editable",
	"virtual",
	"directory"
];
function canonical(specifier) {
	return specifier.replace(/\s/g, "").split(",").sort().join();
}
function editUvLock(lock, { moves, rewritten }, { sources }) {
	return lock.parsed((text) => packageTables(text, ({ source }) => require_core.isRecord(source) && LOCAL_SOURCES.some((key) => key in source))).flatMap((table) => {
		const folder = LOCAL_SOURCES.map((key) => textAt(table, "source", key)).find(Boolean);
		const manifest = folder && sources.get(lock.folder, folder.value, "pyproject.toml");
		if (!manifest) return [];
		const texts = new Map(rewritten.get(manifest)?.map(({ name, span, text }) => [name + canonical(span.value), text]));
		const groups = entriesAt(table, "metadata", "requires-dev").flatMap(([, group]) => itemsAt(group));
		const specifiers = [...itemsAt(table, "metadata", "requires-dist"), ...groups].flatMap((entry) => {
			const [name, specifier] = [textAt(entry, "name"), textAt(entry, "specifier")];
			const text = name && specifier && texts.get(name.value + canonical(specifier.value));
			return replacing(lock, specifier, text && canonical(text));
		});
		return [...replacing(lock, textAt(table, "version"), moves.get(manifest)?.to), ...specifiers];
	});
}
const PEP_440 = {
	simple: /^((?:===?|~=|>=)\s*)\d[\w.!+-]*$/,
	operator: "==",
	admits: (specifier, version) => (0, import_pep440.satisfies)(version, specifier, { prereleases: true })
};
const REQUIREMENT_LISTS = [
	["project", "dependencies"],
	["project", "optional-dependencies"],
	["dependency-groups"],
	["build-system", "requires"],
	[
		"tool",
		"uv",
		"dev-dependencies"
	]
];
function requirementsOf(manifest) {
	return REQUIREMENT_LISTS.flatMap((keys) => textsAt(manifestTree(manifest), ...keys)).flatMap((entry) => {
		const written = manifest.text.slice(entry.start, entry.end);
		const [, before, name, specifier] = /^(\s*([\w.-]+)\s*(?:\[[^\]]*\]\s*)?(?:\(\s*)?)([<>=!~][^;)]*)/.exec(written) ?? [];
		if (!before || !name || !specifier) return [];
		const [value, start] = [specifier.trimEnd(), entry.start + before.length];
		return [{
			manifest,
			name: require_manifests.normalName(name),
			span: {
				value,
				start,
				end: start + value.length
			}
		}];
	});
}
function editFamily(family, moves, context) {
	const { folder, root, members } = family;
	const { sources } = context;
	if (!root) return [];
	const nameOf = (file) => require_manifests.normalName(textAt(manifestTree(file), "project", "name")?.value ?? "");
	const byName = new Map([root, ...members].map((file) => [nameOf(file), file]));
	const sourcesOf = (file) => {
		const resolve = (name, source) => {
			const path = textAt(source, "path");
			if (path) return sources.get(file.folder, path.value, "pyproject.toml");
			return treeAt(source, "workspace") && byName.get(require_manifests.normalName(name));
		};
		const entries = entriesAt(manifestTree(file), "tool", "uv", "sources");
		return new Map(entries.map(([name, list]) => [require_manifests.normalName(name), itemsAt(list).map((source) => resolve(name, source)).find(Boolean)]));
	};
	const inherited = sourcesOf(root);
	const isMember = new Set([root, ...members]);
	const rewrite = (file) => {
		const tables = isMember.has(file) ? [
			sourcesOf(file),
			inherited,
			byName
		] : [sourcesOf(file)];
		return requirementsOf(file).flatMap((requirement) => {
			const sibling = tables.find((table) => table.has(requirement.name))?.get(requirement.name);
			const move = sibling && moves.get(sibling);
			if (!move || !(isPlaceholder(move.from) || PEP_440.admits(requirement.span.value, move.from))) return [];
			const text = followed(requirement.span.value, move, PEP_440);
			return text ? [{
				...requirement,
				text
			}] : [];
		});
	};
	const lock = sources.get(folder, "uv.lock");
	const manifests = reachable(family, lock, (file) => [...sourcesOf(file).values()].filter((other) => other !== void 0));
	const rewritten = new Map(manifests.map((file) => [file, rewrite(file)]));
	return [...[...rewritten.values()].flat().flatMap(({ manifest, span, text }) => replacing(manifest, span, text)), ...lock ? editUvLock(lock, {
		moves,
		rewritten
	}, context) : []];
}
const pyproject = {
	files: /^pyproject\.toml$/,
	placeholder: "a placeholder such as version = \"0.0.0\" under [project], or name the file that a dynamic version comes from",
	locks: {
		names: ["uv.lock"],
		manifest: "pyproject.toml"
	},
	places(file) {
		const tree = manifestTree(file);
		return placesOf(file, [textAt(tree, "project", "version"), textAt(tree, "tool", "poetry", "version")], "pep440");
	},
	follow(stamped, context) {
		const moves = new Map(stamped.map(({ place, stamp }) => [place.file, {
			from: place.value,
			to: stamp.pep440
		}]));
		return editFamilies("uv", stamped, context, (family) => editFamily(family, moves, context));
	}
};
function pythonTokens(text) {
	return tokenize(text, PYTHON);
}
function topAssignments(file) {
	const assignments = [];
	let sides = [[]];
	for (const token of file.parsed(pythonTokens)) if (isCode(token, "=") && !token.parent) sides.push([]);
	else if (token.kind !== "end") sides.at(-1)?.push(token);
	else {
		const value = sides.pop() ?? [];
		const names = sides.flatMap(([name, next]) => name?.kind === "word" && (!next || isCode(next, ":")) ? [name] : []);
		const start = names[0]?.start;
		if (start !== void 0 && /^[\r\n]?$/.test(file.text.charAt(start - 1))) assignments.push({
			names: names.map((name) => name.value),
			value
		});
		sides = [[]];
	}
	return assignments;
}
function literalOf(value) {
	const inner = value.length === 3 && isCode(value[0], "(") && isCode(value[2], ")") ? value.slice(1, 2) : value;
	return inner.length === 1 && inner[0]?.kind === "text" ? [inner[0]] : [];
}
function literalsOf(assignments, name) {
	return assignments.filter(({ names }) => names.some((each) => name.test(each))).flatMap(({ value }) => literalOf(value));
}
function asTuple(version) {
	const [main = "", local = ""] = version.split(/\+(.*)/s);
	const items = [...main.split(/[-.]/), local].filter(Boolean).map((item) => /^\d+$/.test(item) ? BigInt(item) : `"${item}"`);
	return items.join(", ") + (items.length === 1 ? "," : "");
}
function tuplePlaces(file, { value }) {
	const [open, close] = [value[0], value.at(-1)];
	const items = value.slice(1, -1).filter((token) => !isCode(token, ","));
	const isLiteral = items.every((item) => item.kind === "text" || /^\d+$/.test(item.value));
	if (!open || !close || !isCode(open, "(") || !isCode(close, ")") || !isLiteral) return [];
	const version = items.map((item, index) => (index ? /[-.]/.test(item.value) ? "+" : "." : "") + item.value).join("");
	return placesOf(file, [{
		value: version,
		start: open.end,
		end: close.start
	}], ({ pep440 }) => asTuple(pep440));
}
function isExtended(file) {
	const tokens = file.parsed(pythonTokens);
	return tokens.some((token, index) => isCode(token, "__version__") && isCode(tokens[index + 1], "+="));
}
function versionVariables(file) {
	const top = /^__version(_tuple)?__|= ?__version__ ?=/m.test(file.text) && !isExtended(file) ? topAssignments(file) : [];
	return {
		strings: placesOf(file, literalsOf(top, /^__version__$/), "pep440"),
		tuples: top.filter(({ names }) => names.includes("__version_tuple__")).flatMap((each) => tuplePlaces(file, each))
	};
}
function moduleVersion(file) {
	const { strings, tuples } = versionVariables(file);
	return [...agreeing(file, strings), ...tuples];
}
function setupArgument(file, keyword) {
	const tokens = file.parsed(pythonTokens);
	const top = topAssignments(file);
	return tokens.flatMap((token, index) => {
		if (!isCode(token, keyword) || token.parent?.owner !== "setup") return [];
		const [equals, value, next] = tokens.slice(index + 1, index + 4);
		if (!value || !isCode(equals, "=") || !isCode(next, ",", ")")) return [];
		if (value.kind !== "word") return literalOf([value]);
		return top.filter(({ names }) => names.includes(value.value)).flatMap((assignment) => literalOf(assignment.value));
	});
}
const python = {
	files: /\.(py|pyi|pyx)$/,
	placeholder: "a plain string such as __version__ = \"0.0.0\", or version=\"0.0.0\" in the call of setup()",
	places(file) {
		const inModule = moduleVersion(file);
		const inSetup = file.basename === "setup.py" ? placesOf(file, agreeing(file, setupArgument(file, "version")), "pep440") : [];
		if (inModule.length || inSetup.length) return [...inSetup, ...inModule];
		return asGuesses(placesOf(file, agreeing(file, literalsOf(topAssignments(file), /^version$/i)), "pep440"));
	}
};
function metadataOf(file, key) {
	const settings = file.parsed(settingLines).filter(({ section }) => section === "metadata");
	return settings.filter((setting) => setting.key.toLowerCase() === key && setting.indent <= Number(settings[0]?.indent));
}
const setupCfg = {
	files: /^setup\.cfg$/,
	placeholder: "a placeholder such as version = 0.0.0 under [metadata], or name the file that attr: or file: points at",
	places(file) {
		const literals = metadataOf(file, "version").flatMap((setting) => {
			const value = /^v?\d[\w.!+-]*(?=\s+[#;]|$)/.exec(setting.value)?.[0];
			return value ? [{
				value,
				start: setting.start,
				end: setting.start + value.length
			}] : [];
		});
		return placesOf(file, agreeing(file, literals), "pep440");
	}
};
function paddedSemver(text) {
	const padded = text.replace(/^(\d+)(\.\d+)?(?=-[a-z])/i, (_, major, minor) => `${major}${minor ?? ".0"}.0`);
	return padded !== text && !require_core.tryParse(text) && require_core.tryParse(padded, "semver") ? padded : void 0;
}
const LINE = new RegExp([
	String.raw`^([ \t]*(?:(?:export|const|let|var|val)[ \t]+)*version[ \t]*[:=][ \t]*(["']?)v?)(\d[\w.+!-]*)\2`,
	String.raw`(?=(?:\.freeze| as const)?[ \t]*(?:$|[;,#)}>]|\/[/*>]|--|\w+=))`,
	String.raw`|^[ \t]*\/\*[^]*?(?:\*\/|(?![^]))|<!--[^]*?(?:-->|(?![^]))|=[ \t]*\x60[^\x60]*\x60?`
].join(""), "gim");
function endOfRootTag(text) {
	const start = text.search(/<[a-z]/i);
	return /^\s*<(?!\?php)/.test(text) ? text.indexOf(">", start) : text.length;
}
const BRACES = /[{}]|"(?:[^"\\\n]|\\.)*"?|(?:#|\/\/).*|\/\*[^]*?(?:\*\/|(?![^]))/g;
const OWN_OBJECT = /^\s*(?:$|export\s|module\.exports\b|return\b|(?:const|let|var)\s)/;
function isInBlock({ text, basename }, { start }) {
	const lines = text.slice(0, start).split(/\r\n?|\n/);
	const [, indent] = /^([ \t]*)[Vv]ersion/.exec(lines.pop() ?? "") ?? [];
	if (indent === void 0 || basename.endsWith(".nix")) return false;
	const above = lines.join("\n");
	const open = [];
	for (const { index, 0: token } of above.matchAll(BRACES)) if (token === "{") open.push(index);
	else if (token === "}") open.pop();
	const [brace, inner] = open;
	if (brace !== void 0) return inner !== void 0 || !OWN_OBJECT.test(above.slice(above.lastIndexOf("\n", brace) + 1, brace));
	const parent = lines.findLast((line) => /^\s*[^\s#]/.test(line) && line.search(/\S/) < indent.length);
	return /^\s*(?:- |[\w.-]+:\s*$)/.test(parent ?? "");
}
const text = {
	files: /^/,
	placeholder: "a placeholder such as version = \"0.0.0\" on a line of its own",
	places(file) {
		const whole = file.text.trim();
		if (whole.length <= require_core.LIMITS.versionLength && (require_core.tryParse(whole) ?? paddedSemver(whole.replace(/^v/i, "")))) {
			const value = whole.replace(/^v/i, "");
			const start = file.text.indexOf(value);
			return asGuesses(placesOf(file, [{
				value,
				start,
				end: start + value.length
			}], "text"));
		}
		const inModule = moduleVersion(file);
		if (inModule.length) return inModule;
		const spans = [];
		const indents = new Set();
		const end = endOfRootTag(file.text);
		for (const { index, 1: before = "", 3: value } of file.text.matchAll(LINE)) {
			const start = index + before.length;
			if (!value || start >= end) continue;
			spans.push({
				value,
				start,
				end: start + value.length
			});
			indents.add(before.search(/\S/));
		}
		const places = placesOf(file, agreeing(file, spans), "text");
		if (indents.size > 1) throw file.refusal("it has version lines at different depths, so some may be a dependency's. Keep the version in one place, and name that file.");
		if ([spans[0], spans.at(-1)].some((span) => span && isInBlock(file, span))) throw file.refusal("its version line is inside a block, so it may be a dependency's. Keep the project's version at the top level of a file, and name that file.");
		return asGuesses(places);
	}
};
const FORMATS = [
	npm,
	cargo,
	pyproject,
	python,
	setupCfg,
	helm,
	maven,
	gradle,
	gradleProperties,
	msbuild,
	pubspec,
	citation,
	data
];
function formatOf({ basename }) {
	return FORMATS.find(({ files }) => files.test(basename)) ?? text;
}
function manifestOfLock({ basename }) {
	return FORMATS.find(({ locks }) => locks?.names.includes(basename))?.locks?.manifest;
}
function isLockFile(file) {
	return manifestOfLock(file) !== void 0 || /[.-]lock(file|\.(json|ya?ml|hcl|toml))?$|^pylock\..*toml$|\.resolved$/.test(file.basename);
}
function editsFor(stamped, context) {
	const byFormat = require_maps.groupBy(stamped, ({ source }) => formatOf(source));
	return [...stamped.flatMap(({ place, stamp }) => replacing(place.file, place, place.write(stamp))), ...[...byFormat].flatMap(([format, own]) => format.follow?.(own, context) ?? [])];
}
function changesText({ file, start, end, text }) {
	return file.text.slice(start, end) !== text;
}
function edited(file, edits) {
	const pieces = [];
	let last;
	for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
		if (edit.start !== last?.start) pieces.push(file.text.slice(last?.end ?? 0, edit.start), edit.text);
		else if (edit.text !== last.text) throw file.refusal(`one version in it would have to be both ${require_core.quote(last.text)} and ${require_core.quote(edit.text)}. Give each package a version of its own.`);
		last = edit;
	}
	return pieces.join("") + file.text.slice(last?.end ?? 0);
}
function stampIn(folder, name, stamps) {
	const stamp = stamps.get(require_core.upwards(folder).find((each) => stamps.has(each)) ?? "");
	if (stamp) return stamp;
	throw new require_core.ZervError(`${require_core.quote(name)} belongs to none of the packages that are stamped. Stamp it by itself, with one package.`);
}
function reachableEdits({ context, chosen }, stamps) {
	const { project } = context.sources;
	const stampedOf = ({ file, places }) => {
		const stamp = stampIn(file.folder, file.name, stamps);
		for (const place of places) project.inside(place.file.path);
		return places.map((place) => ({
			source: file,
			place,
			stamp
		}));
	};
	const edits = [...require_maps.groupBy(chosen, ({ lock }) => lock)].flatMap(([lock, some]) => editsFor(some.flatMap(stampedOf), context).filter(({ file }) => !lock || file === lock));
	const byFile = [...require_maps.groupBy(edits, ({ file }) => file)];
	const stale = byFile.filter(([file, own]) => own.some(changesText) && !project.reach(file.path));
	if (stale.length) context.warn(`Left with the old version, being outside the project folder: ${stale.map(([file]) => require_core.quote(file.name)).join(", ")}. Stamp from the workspace's folder and name the manifest, or installs may fail.`);
	return byFile.flatMap(([file, own]) => project.reach(file.path) ? own : []);
}
function rewritten(text, targets, stamp) {
	return targets.reduce((result, { edit }) => edit(result ?? text, stamp) ?? result, void 0);
}
function changesFor(work, stamps) {
	const { sources } = work.context;
	const { project } = sources;
	const realPaths = new Map();
	const realPath = ({ file }) => require_maps.once(realPaths, file, () => project.inside(file.path));
	const edits = require_maps.groupBy(reachableEdits(work, stamps), realPath);
	const targets = require_maps.groupBy(work.targets, ({ path }) => project.inside(path));
	return [...new Set([...targets.keys(), ...edits.keys()])].flatMap((path) => {
		const name = project.nameOf(path);
		const [own, editors = []] = [edits.get(path), targets.get(path)];
		const present = own?.[0]?.file ?? sources.get(path);
		const file = present ?? new SourceFile(path, name, Buffer.alloc(0));
		const stamped = own && edited(file, own);
		const rewrite = (text) => rewritten(stamped ?? text, editors, stampIn(file.folder, name, stamps));
		const text = (editors.length ? file.parsed(rewrite) : void 0) ?? stamped;
		if (text === void 0) return [];
		const after = editors.some(({ isGenerated }) => isGenerated) ? Buffer.from(text) : file.content.encode(text);
		return [{
			path,
			name,
			before: present?.bytes,
			after,
			isKept: editors.some(({ isKept }) => isKept)
		}];
	});
}
function placesIn$1(file, context) {
	const format = formatOf(file);
	return ((format === python || format === text ? require_core.unlessRefused(() => format.places(file, context)) : []) ?? []).map((place) => format === text ? {
		...place,
		write: ({ pep440 }) => pep440
	} : place);
}
function versionSources(folder, context) {
	const { sources } = context;
	const tree = manifestTree(sources.get(folder, "pyproject.toml"));
	const values = (key) => textsAt(tree, "tool", ...key.split(".")).map(({ value }) => value);
	const settings = sources.get(folder, "setup.cfg");
	const directives = (kind) => (settings ? metadataOf(settings, "version") : []).flatMap(({ value }) => value.startsWith(kind) ? [value.slice(kind.length).trim()] : []);
	const sourceAt = (path, isSure) => {
		const file = require_core.unlessRefused(() => sources.get(folder, path));
		if (!file) return [];
		const places = placesIn$1(file, context);
		return [{
			file,
			places: sources.project.reach(file.path) && isSure(places) ? places : []
		}];
	};
	const files = [...values("setuptools.dynamic.version.file"), ...directives("file:")];
	const byTool = ["hatch", "pdm"].flatMap((tool) => {
		const setting = (key) => textAt(tree, "tool", tool, "version", key)?.value;
		const isPlain = !setting("pattern") && !setting("expression") && /^(regex|file|code|)$/.test(setting("source") ?? "");
		return values(`${tool}.version.path`).flatMap((path) => sourceAt(path, () => isPlain));
	});
	const byAttribute = [...values("setuptools.dynamic.version.attr"), ...directives("attr:")].flatMap((attribute) => {
		const names = attribute.split(".");
		const variable = names.pop() ?? "";
		const isThatVariable = ([place]) => place?.isGuess ? /^version$/i.test(variable) : variable === "__version__";
		return [".", "src"].flatMap((top) => [".py", "/__init__.py"].map((end) => [top, ...names].join("/") + end)).flatMap((path) => sourceAt(path, isThatVariable));
	});
	return [
		...files.flatMap((path) => sourceAt(path, () => files.length === 1)),
		...byTool,
		...byAttribute
	];
}
const VERSION_FILES = [
	"VERSION",
	"VERSION.txt",
	"version.txt"
];
const NESTED_BUILDS = [
	{
		top: ["*.{sln,slnx,csproj,fsproj,vbproj}", "{,src/}Directory.Build.props"],
		below: ["**/*.{cs,fs,vb}proj", "**/Directory.Build.{props,targets}"]
	},
	{
		top: ["{build,settings}.gradle{,.kts}"],
		below: ["*/**/*.gradle{,.kts}"]
	},
	{
		top: ["pom.xml"],
		below: ["*/**/pom.xml"]
	}
];
const NOT_BUILT = [
	"!**/.*/**",
	"!**/{target,obj}/**",
	"!**/src/{it,test}/**"
];
function nestedBuildFiles(folder, { sources, packageFolders = [] }) {
	const { project } = sources;
	const patterns = NESTED_BUILDS.flatMap(({ top, below }) => project.glob(top, folder).length ? below : []);
	if (!patterns.length) return [];
	const homes = new Set([folder, ...packageFolders]);
	return project.glob([...patterns, ...NOT_BUILT], folder).filter((path) => require_core.upwards(path).find((each) => homes.has(each)) === folder).flatMap((path) => require_core.unlessRefused(() => sources.get(path)) ?? []);
}
function filesLeftOut({ folder, stamped, builds, pointedAt }, context) {
	const { sources } = context;
	const quiet = {
		...context,
		warn: () => void 0
	};
	const plain = sources.project.glob(VERSION_FILES, folder).flatMap((path) => require_core.unlessRefused(() => sources.get(path)) ?? []);
	const holders = (file, countsGuesses) => require_core.unlessRefused(() => formatOf(file).places(file, quiet).flatMap((place) => countsGuesses || !place.isGuess ? [place.file] : [])) ?? [file];
	const left = new Set([...[...builds, ...nestedBuildFiles(folder, context)].flatMap((file) => holders(file, false)), ...[...plain, ...pointedAt].flatMap((file) => holders(file, true))]);
	for (const { file } of stamped) left.delete(file);
	return [...left];
}
function warnOfDynamicVersion({ folder, stamped, pointedAt }, { sources, warn }) {
	const manifest = sources.get(folder, "pyproject.toml");
	const tree = manifestTree(manifest);
	if (!manifest || !textsAt(tree, "project", "dynamic").some(({ value }) => value === "version")) return;
	const readsNpm = textAt(tree, "tool", "hatch", "version", "source")?.value === "nodejs";
	const isRead = ({ file }) => readsNpm || pointedAt.includes(file) || /\.(py|toml|cfg)$/.test(file.basename);
	if (stamped.some(isRead)) return;
	warn(`The version in ${require_core.quote(manifest.name)} is dynamic, and was not stamped. If a build reads it from a file, name that file.`);
}
const PYTHON_MANIFESTS = [
	"pyproject.toml",
	"setup.py",
	"setup.cfg"
];
const SOURCES = [
	"*.py",
	"{,src/}*/{__init__,__version__,_version,__about__}.py",
	"src/*.py"
];
const ABOUT_THE_PROJECT = [
	"setup",
	"version",
	"_version",
	"__version__",
	"__about__",
	"__init__"
];
const NAMING_KEYS = [
	"project.name",
	"project.import-names",
	"tool.poetry.name",
	"tool.poetry.packages",
	"tool.hatch.version.path",
	"tool.hatch.build.targets.wheel.packages",
	"tool.setuptools.py-modules",
	"tool.setuptools.dynamic.version",
	"tool.flit.module.name",
	"tool.pdm.version.path",
	"tool.uv.build-backend.module-name"
];
function topName(path) {
	return require_manifests.normalName(path.replace(/^(attr:\s*)?(\.\/)?(src[/.])?/, "").split(/[/.]/, 1)[0] ?? "");
}
function declaredNames(folder, { sources }) {
	const [manifest, script, settings] = PYTHON_MANIFESTS.map((name) => sources.get(folder, name));
	const spans = [
		...NAMING_KEYS.flatMap((key) => textsAt(manifestTree(manifest), ...key.split("."))),
		...(script && require_core.unlessRefused(() => setupArgument(script, "name"))) ?? [],
		...settings ? [...metadataOf(settings, "name"), ...metadataOf(settings, "version")] : []
	];
	return new Set(spans.flatMap(({ value }) => [require_manifests.normalName(value), topName(value)]));
}
function sameVersion(a, b) {
	const [first, second] = [require_core.tryParse(a), require_core.tryParse(b)];
	return first && second ? !require_core.compareParsed(first, second) : a === b;
}
function ownModules(folder, context, statedIn) {
	const { sources, warn } = context;
	const paths = sources.project.glob(SOURCES, folder);
	const nameOf = (path) => topName(require_core.pathFrom(folder, path));
	const modules = paths.flatMap((path) => {
		const file = sources.get(path);
		const { strings = [], tuples = [] } = file ? versionVariables(file) : {};
		const place = strings[0] ?? tuples[0];
		return place ? [{
			file: place.file,
			name: nameOf(path),
			version: place.value
		}] : [];
	});
	if (!modules.length) return [];
	const declared = declaredNames(folder, context);
	const ownNames = new Set([...declared, ...ABOUT_THE_PROJECT.map(require_manifests.normalName)]);
	const isPython = PYTHON_MANIFESTS.some((name) => sources.get(folder, name));
	const stated = statedIn();
	const isStated = stated.some(({ file }) => !isPython || PYTHON_MANIFESTS.includes(file.basename));
	const ownVersions = [...stated.map(({ value }) => value), ...modules.filter(({ name }) => ownNames.has(name)).map(({ version }) => version)];
	const isOnlyVersion = !isStated && !paths.some((path) => declared.has(nameOf(path))) && new Set(modules.map(({ version }) => version)).size === 1;
	const isOwnVersion = (version) => isOnlyVersion || isPlaceholder(version) || ownVersions.some((other) => sameVersion(version, other));
	const own = new Set(modules.filter(({ name, version }) => ownNames.has(name) || isOwnVersion(version)).map(({ name }) => name));
	for (const { file, version } of modules.filter(({ name }) => !own.has(name))) warn(`${require_core.quote(file.name)} keeps its version ${require_core.quote(version)}, since it seems to be another project's. Name it to stamp it.`);
	return modules.filter(({ name }) => own.has(name)).map(({ file }) => file);
}
const MANIFESTS = [
	"package.json",
	"pyproject.toml",
	"Cargo.toml",
	"Chart.yaml"
];
const OTHER_MANIFESTS = [...[
	"pom.xml",
	"build.gradle",
	"build.gradle.kts",
	"gradle.properties",
	"{,src/}Directory.Build.props"
], ...[
	"*.{cs,fs,vb}proj",
	"setup.py",
	"setup.cfg",
	"pubspec.yaml",
	"CITATION.cff"
]];
const MOST_NAMES_SHOWN = 5;
function filesIn(folder, patterns, { sources }) {
	return sources.project.glob(patterns, folder).flatMap((path) => sources.get(path) ?? []);
}
function withVersion(files, context) {
	return files.map((file) => ({
		file,
		places: formatOf(file).places(file, context)
	})).filter(({ places }) => places.length);
}
function surely(files, context) {
	return withVersion(files, context).filter(({ places }) => !places[0]?.isGuess);
}
function listed(files) {
	const names = files.map(({ name }) => name);
	return require_core.listNames(names, MOST_NAMES_SHOWN);
}
function foundModules(folder, context) {
	const stated = () => filesIn(folder, [...MANIFESTS, ...OTHER_MANIFESTS], context).filter((file) => formatOf(file) !== citation).flatMap((file) => require_core.unlessRefused(() => surely([file], context)) ?? []).flatMap(({ places }) => places);
	return withVersion(ownModules(folder, context, stated), context);
}
function secondChoice(folder, context) {
	const manifests = filesIn(folder, MANIFESTS, context);
	const others = filesIn(folder, OTHER_MANIFESTS, context);
	const builds = others.filter((file) => formatOf(file) !== citation);
	const hasScript = builds.some(({ basename }) => basename.startsWith("build.gradle"));
	const found = surely(others.filter(({ basename }) => !hasScript || basename !== "gradle.properties"), context);
	return found.every(({ file }) => !builds.includes(file)) && manifests.length + builds.length ? [] : found;
}
function foundFiles(folder, context) {
	const first = [...withVersion(filesIn(folder, MANIFESTS, context), context), ...foundModules(folder, context)];
	const found = first.length ? first : secondChoice(folder, context);
	const pointedAt = versionSources(folder, context);
	const chosen = [...found, ...pointedAt.filter(({ file, places }) => places.length && !found.some((each) => each.file === file))];
	if (!chosen.length) return [];
	const hasScript = filesIn(folder, ["build.gradle{,.kts}"], context).length > 0;
	const search = {
		folder,
		stamped: chosen.flatMap(({ places }) => places),
		builds: filesIn(folder, OTHER_MANIFESTS, context).filter((file) => formatOf(file) !== citation && !(hasScript && !first.length && file.basename === "gradle.properties")),
		pointedAt: pointedAt.map(({ file }) => file)
	};
	const left = filesLeftOut(search, context);
	if (left.length) context.warn(`The version in ${listed(left)} was not stamped. To stamp it too, name all the files.`);
	warnOfDynamicVersion(search, context);
	return chosen;
}
function nothingFound(folders, context) {
	const patterns = [
		...MANIFESTS,
		...OTHER_MANIFESTS,
		"*.props",
		"VERSION",
		"version.txt"
	].map((name) => `{,*/,*/*/}${name}`);
	const candidates = folders.flatMap((folder) => require_core.unlessRefused(() => filesIn(folder, patterns, context)) ?? []).filter((file) => require_core.unlessRefused(() => withVersion([file], context).length));
	const manifest = folders.flatMap((folder) => filesIn(folder, [...MANIFESTS, ...OTHER_MANIFESTS], context))[0];
	const fix = candidates.length ? `Name the files to stamp; there is a version in ${listed(candidates)}.` : manifest ? `Give ${require_core.quote(manifest.name)} ${formatOf(manifest).placeholder}.` : "Put a placeholder such as 0.0.0 in a manifest or a __version__ line, or name the files.";
	return new require_core.ZervError(`Nothing in ${folders.map(require_core.quote).join(", ")} has a version to replace. ${fix}`);
}
function required(file, context) {
	const [chosen] = withVersion([file], context);
	if (chosen) return chosen;
	throw new require_core.ZervError(`${require_core.quote(file.name)} has no version to replace. Give it ${formatOf(file).placeholder}.`);
}
function forLock(lock, named, context) {
	const name = manifestOfLock(lock);
	if (!name) throw lock.refusal("it is a lock file, whose versions are other projects'. Name the manifest instead.");
	if (named.some(({ basename, path }) => basename === name && path.startsWith(lock.folder))) return [];
	const manifest = context.sources.get(lock.folder, name);
	if (!manifest) throw lock.refusal(`there is no ${name} beside it to say which entry is the project's. Name the manifest.`);
	context.warn(`${require_core.quote(lock.name)} is stamped without ${require_core.quote(manifest.name)}, so they may disagree. Name the manifest.`);
	return [{
		...required(manifest, context),
		lock
	}];
}
function namedFiles(names, context) {
	const { sources } = context;
	const { project } = sources;
	const matches = names.flatMap((name) => {
		project.inside(name);
		const paths = (0, node_fs.existsSync)((0, node_path.resolve)(project.root, name)) ? [name] : project.glob([name]);
		if (!paths.length) throw new require_core.ZervError(`No file matches ${require_core.quote(name)}. Check the path.${require_list_advice.listAdvice(name, "--file")}`);
		return paths.flatMap((path) => sources.get(path) ?? []);
	});
	const files = [...new Set(matches)];
	return files.flatMap((file) => isLockFile(file) ? forLock(file, files, context) : [required(file, context)]);
}
const CARRIAGE_RETURN = 13;
function endOf(piece, text, from) {
	if (text.startsWith(piece, from)) return from + piece.length;
	let at = from;
	for (let index = 0; index < piece.length; index++) {
		const code = piece.charCodeAt(index);
		if (code === CARRIAGE_RETURN) continue;
		while (text.charCodeAt(at) === CARRIAGE_RETURN) at++;
		if (text.charCodeAt(at++) !== code) return void 0;
	}
	return at;
}
function sameLines(a, b) {
	return endOf(a, b, 0) === b.length;
}
function hasOnlyEdits(before, edits, after, wildcard) {
	const sorted = [...new Map(edits.map((edit) => [edit.start, edit])).values()].sort((a, b) => a.start - b.start);
	let at = endOf(before.text.slice(0, sorted[0]?.start), after, 0);
	for (const [index, { start, end, text }] of sorted.entries()) {
		if (at === void 0) return false;
		const from = at;
		const rest = before.text.slice(end, sorted[index + 1]?.start);
		const other = wildcard?.exec(after.slice(from))?.[0];
		at = [
			text,
			before.text.slice(start, end),
			other ?? text
		].sort((a, b) => b.length - a.length).map((choice) => endOf(choice, after, from)).map((middle) => middle === void 0 ? void 0 : endOf(rest, after, middle)).find((found) => found !== void 0);
	}
	return at === after.length;
}
function spliced(text, splices) {
	if (!splices.length) return void 0;
	return splices.toSorted((a, b) => b[0] - a[0]).reduce((result, [start, end, replacement]) => result.slice(0, start) + replacement + result.slice(end), text);
}
const PLUGIN_TABLE = "poetry-dynamic-versioning";
function readPyproject(root, mentions = "") {
	const bytes = require_core.readIfPresent((0, node_path.join)(root, "pyproject.toml"), require_core.LIMITS.fileSize);
	const text = bytes && require_core.decode("pyproject.toml", bytes).text;
	return text?.includes(mentions) ? require_toml.parseToml("pyproject.toml", text) : void 0;
}
function isEnabled(pyproject, tool) {
	return require_core.optional(require_core.asBoolean, `enable in [tool.${tool}]`, require_manifests.tableAt(pyproject, "tool", tool)?.enable) ?? false;
}
function isEnabledByBackend(pyproject) {
	const tool = require_manifests.tableAt(pyproject, "tool");
	return require_manifests.tableAt(pyproject, "build-system")?.["build-backend"] === "zerv_action.backend" && tool?.zerv === void 0 && tool?.["poetry-dynamic-versioning"] === void 0;
}
function lineEndOf(text) {
	return text.includes("\r\n") ? "\r\n" : "\n";
}
function switchedOff(text) {
	if (!text.includes("zerv") && !text.includes("poetry-dynamic-versioning")) return void 0;
	if (isEnabledByBackend(require_toml.parseToml("it", text))) return text + "\n[tool.zerv]\nenable = false\n".replaceAll("\n", lineEndOf(text));
	const tree = tomlTree(text);
	const switches = ["zerv", PLUGIN_TABLE].flatMap((tool) => scalarAt(tree, "tool", tool, "enable") ?? []);
	return spliced(text, switches.filter(({ value }) => value === "true").map(({ start, end }) => [
		start,
		end,
		"false"
	]));
}
function entryOf(table, name) {
	return table?.body.find(({ key: { keys } }) => keys.map((key) => key.type === "TOMLBare" ? key.name : key.value).join(".") === name);
}
function endOfLine(text, offset) {
	return offset + text.slice(offset).search(/\r?\n|$/);
}
function withoutItem(text, [start, end]) {
	const after = /^(?:\s|#[^\n]*\n)*,[ \t]*/.exec(text.slice(end))?.[0];
	if (after) return [
		start,
		end + after.length,
		""
	];
	return [
		text.endsWith(", ", start) ? start - 2 : start,
		end,
		""
	];
}
function withStaticVersion(text) {
	const tables = require_libraries_toml_eslint_parser.parseTOML(text, { tomlVersion: "latest" }).body[0].body.filter((node) => node.type === "TOMLTable");
	const [project, poetry] = ["project", "tool.poetry"].map((name) => tables.find(({ resolvedKey }) => resolvedKey.join(".") === name));
	const dynamic = entryOf(project, "dynamic")?.value;
	const item = (dynamic?.type === "TOMLArray" ? dynamic.elements : []).find((each) => each.type === "TOMLValue" && each.value === "version");
	const version = entryOf(poetry, "version");
	if (!project || !item || !version || entryOf(poetry, "name")) return void 0;
	const projectEnd = endOfLine(text, project.range[1]);
	const versionLine = text.slice(0, version.range[0]).search(/\r?\n[ \t]*$/);
	return spliced(text, [
		withoutItem(text, item.range),
		[
			projectEnd,
			projectEnd,
			`${lineEndOf(text)}version = ${text.slice(...version.value.range)}`
		],
		[
			versionLine,
			endOfLine(text, version.range[1]),
			""
		]
	]);
}
function forSdist(text) {
	const inactive = switchedOff(text) ?? text;
	return withStaticVersion(inactive) ?? inactive;
}
var import_picomatch = require_rolldown_runtime.__toESM(require_libraries_picomatch.require_picomatch(), 1);
function destination(path) {
	if ((0, node_fs.existsSync)(path)) return node_fs.realpathSync.native(path);
	if (require_core.isFolder((0, node_path.dirname)(path)) && (0, node_fs.lstatSync)(path, { throwIfNoEntry: false })) return void 0;
	const parent = destination((0, node_path.dirname)(path));
	return parent && (0, node_path.join)(parent, (0, node_path.basename)(path));
}
var Project = class {
	root;
	constructor(root) {
		this.root = root;
	}
	nameOf(path) {
		return require_core.pathFrom(this.root, path);
	}
	reach(path) {
		const real = destination((0, node_path.resolve)(this.root, path));
		return real !== void 0 && this.contains(real) ? real : void 0;
	}
	inside(path) {
		const real = this.reach(path);
		if (real !== void 0) return real;
		throw new require_core.ZervError(`${require_core.quote(this.nameOf((0, node_path.resolve)(this.root, path)))} is outside the project folder ${require_core.quote(this.root)}, or links out of it. Stamp from a folder that holds it.`);
	}
	glob(patterns, cwd = this.root, planned = []) {
		const options = {
			cwd,
			absolute: true,
			dot: true,
			expandDirectories: false,
			ignore: ["**/node_modules", "**/.git"]
		};
		const found = require_libraries_tinyglobby.globSync([...patterns], options).map((path) => (0, node_path.resolve)(path));
		const matches = (path) => import_picomatch.default.isMatch(require_core.pathFrom(cwd, path), [...patterns], { dot: true });
		return [...new Set([...found, ...planned.filter(matches)])].sort();
	}
	contains(path) {
		return require_core.contains(this.root, path);
	}
};
const ANY_VERSION = /^\d[\w.!+-]*/;
function asStamp(version) {
	return {
		semver: version,
		pep440: version,
		text: version
	};
}
function isGenerated(path, generated) {
	if (generated.includes(path)) return true;
	return generated.some((file) => file.startsWith(path)) && require_core.isFolder(path) && (0, node_fs.readdirSync)(path).every((entry) => isGenerated((0, node_path.join)(path, entry), generated));
}
function quietContext(sources) {
	return {
		sources,
		isReplay: true,
		appVersion: true,
		warn: () => void 0
	};
}
function placesIn(path, context) {
	const read = (file) => file && !isLockFile(file) ? formatOf(file).places(file, context) : [];
	return require_core.unlessRefused(() => read(context.sources.get(path))) ?? [];
}
function canBeStamped(path, repository) {
	const file = { basename: (0, node_path.basename)(path) };
	if (isLockFile(file) || formatOf(file).follow || file.basename === "requirements.yaml") return true;
	return placesIn(path, quietContext(new Sources(repository))).length > 0;
}
function placesByPath(chosen) {
	const places = require_maps.groupBy(chosen.flatMap((each) => each.places), ({ file }) => file.path);
	return new Map([...chosen.map(({ file }) => [file.path, []]), ...places]);
}
function replay({ now, committed, changed, chosen, trust }) {
	const stamped = [...new Set([...changed, ...chosen.keys()])].flatMap((path) => {
		const [source, current] = [committed.sources.get(path), placesIn(path, now)];
		return placesIn(path, committed).flatMap((place, index) => {
			const { value: version, start } = current[index] ?? {};
			if (!source || !version) return [];
			return chosen.get(place.file.path)?.some((each) => each.start === start) || version !== place.value && (!place.isGuess || trust(version)) ? [{
				source,
				place,
				stamp: asStamp(version)
			}] : [];
		});
	});
	return require_core.unlessRefused(() => editsFor(stamped, committed)) ?? [];
}
function earlierStamps({ context, chosen, targets }, trust = () => false) {
	const { project } = context.sources;
	return async ({ checkout }) => {
		const repository = new Project(require_core.findRepository(project.root)?.root ?? project.root);
		const pathOf = (name) => (0, node_path.resolve)(repository.root, name);
		const editors = require_maps.groupBy(targets, ({ path }) => project.inside(path));
		const generated = targets.filter((target) => target.isGenerated).map(({ path }) => project.inside(path));
		const dirty = checkout.status.dirtyFiles.filter((name) => !isGenerated(pathOf(name), generated));
		const chosenPlaces = placesByPath(chosen);
		const names = dirty.filter((name) => !name.includes("\n") && (editors.has(pathOf(name)) || canBeStamped(pathOf(name), repository)));
		const blobs = await require_core.readObjects(checkout.history.git, names.map((name) => `HEAD:${name}`));
		const atHead = new Map(names.flatMap((name, index) => blobs[index] ? [[pathOf(name), blobs[index]]] : []));
		const [now, committed] = [quietContext(new Sources(repository)), quietContext(new Sources(repository, atHead))];
		const edits = replay({
			now,
			committed,
			changed: [...atHead.keys()],
			chosen: chosenPlaces,
			trust
		});
		const byPath = require_maps.groupBy(edits, ({ file }) => file.path);
		const namedLocks = new Set(chosen.map(({ lock }) => lock?.path));
		const isOnlyStamped = (path) => {
			const [before, after] = [committed.sources.get(path), now.sources.get(path)];
			const [own, blankers = []] = [byPath.get(path), editors.get(path)];
			if (!before || !after || !atHead.has(path) || !own && !blankers.length) return false;
			if (own && hasOnlyEdits(before, own, after.text, namedLocks.has(path) ? ANY_VERSION : void 0)) return true;
			const rewriters = (0, node_path.basename)(path) === "pyproject.toml" && manifestTree(after) !== void 0 ? [...blankers, {
				path,
				edit: forSdist
			}] : blankers;
			if (!rewriters.length) return false;
			return sameLines(blanked(edited(before, own ?? []), rewriters), blanked(after.text, rewriters));
		};
		return dirty.filter((name) => !require_core.unlessRefused(() => isOnlyStamped(pathOf(name))));
	};
}
async function despiteEarlierStamps(work, compute, stampsOf) {
	const trusted = new Set();
	const result = await compute(earlierStamps(work, (version) => Boolean(trusted.add(version))));
	const spellings = stampsOf(result).flatMap(({ semver, pep440 }) => [semver, pep440]);
	const ours = new Set([
		...spellings,
		...spellings.map(require_core.publicPart),
		...spellings.map((each) => require_core.asDockerTag(each))
	]);
	if ([...trusted].every((version) => ours.has(version))) return result;
	return compute(earlierStamps(work, (version) => ours.has(version)));
}
function blanked(text, targets) {
	return rewritten(text, targets, asStamp("0.0.0")) ?? text;
}
const VERSION_LINES = [{
	value: String.raw`(^__version__\s*(?::.*?)?=\s*['"])[^'"]*(['"])(?!['"]|[ \t]*(?:%|\.join|\.format))`,
	mode: "str"
}, {
	value: String.raw`(^__version_tuple__\s*(?::.*?)?=\s*\()[^()]*(\))`,
	mode: "tuple"
}];
function substitute(substitutions) {
	const regexes = substitutions.map(({ value, mode }) => [require_compare.pythonRegex(value, "m"), mode]);
	return (text, { pep440 }) => require_time_limit.withinTimeLimit("the substitution pattern", () => {
		let result;
		for (const [regex, mode] of regexes) {
			const current = result ?? text;
			const version = mode === "tuple" ? asTuple(pep440) : pep440;
			const splices = [...current.matchAll(regex)].map(({ index, 0: whole, 1: before = "", 2: after = "" }) => {
				return [
					index,
					index + whole.length - Number(whole.endsWith("\r") && !after.endsWith("\r")),
					before + version + after
				];
			});
			result = spliced(current, splices) ?? result;
		}
		return result;
	});
}
const editPyproject = (text, { pep440 }) => {
	const tree = tomlTree(text);
	const spans = [textAt(tree, "project", "version"), textAt(tree, "tool", "poetry", "version")];
	return spliced(text, spans.flatMap((span) => span ? [[
		span.start,
		span.end,
		pep440
	]] : []));
};
const KEYS = [
	...[
		"enable",
		"vcs",
		"metadata",
		"tagged-metadata",
		"dirty",
		"pattern",
		"pattern-prefix",
		"format",
		"format-jinja"
	],
	...[
		"format-jinja-imports",
		"style",
		"latest-tag",
		"highest-tag",
		"bump",
		"tag-branch",
		"full-commit",
		"strict"
	],
	...[
		"fix-shallow-repository",
		"ignore-untracked",
		"commit-length",
		"commit-prefix",
		"escape-with",
		"tag-dir"
	],
	...[
		"substitution",
		"files",
		"from-file"
	]
];
const DEFAULT_FILES = [
	"*.py",
	"*/__init__.py",
	"*/__version__.py",
	"*/_version.py"
];
var Tables = class {
	warnings = [];
	open(suffix, value, keys) {
		const name = `[tool.${PLUGIN_TABLE}${suffix}]`;
		const fields = require_core.asRecord(name, value ?? {});
		for (const key of Object.keys(fields).filter((key) => !keys.includes(key))) this.warnings.push(`The unknown key ${require_core.quote(key)} in ${name} is ignored. ${require_core.suggest(key, keys)}`);
		return (key, check) => require_core.optional(check, `${key} in ${name}`, fields[key]);
	}
};
const asIs = (_what, value) => value;
function asPatterns(what, value) {
	return require_core.asList(what, value).map((entry) => {
		const fields = typeof entry === "string" ? { value: entry } : require_core.asRecord(`Each of ${what}`, entry, ["value", "mode"]);
		return {
			value: require_core.asText(`The value of ${what}`, fields.value),
			mode: require_core.oneOf("mode", fields.mode ?? "str", ["str", "tuple"])
		};
	});
}
function readFolders(tables, value) {
	const get = tables.open(".substitution", value, [
		"files",
		"patterns",
		"folders"
	]);
	const root = {
		path: ".",
		files: get("files", require_core.asTexts) ?? DEFAULT_FILES,
		patterns: get("patterns", asPatterns) ?? VERSION_LINES
	};
	return [root, ...get("folders", require_core.asList)?.map((entry) => {
		const own = tables.open(".substitution.folders", entry, [
			"path",
			"files",
			"patterns"
		]);
		return {
			path: require_core.asText("The path of a substitution folder", own("path", asIs)),
			files: own("files", require_core.asTexts) ?? root.files,
			patterns: own("patterns", asPatterns) ?? root.patterns
		};
	}) ?? []];
}
function readFiles(tables, files = {}) {
	return Object.entries(files).map(([path, value]) => {
		const get = tables.open(".files", value, [
			"persistent-substitution",
			"initial-content",
			"initial-content-jinja"
		]);
		return {
			path,
			isKept: get("persistent-substitution", require_core.asBoolean) ?? false,
			content: get("initial-content", require_core.asText),
			template: get("initial-content-jinja", require_core.asText)
		};
	});
}
function readBump(tables, value) {
	if (!require_core.isRecord(value)) return require_core.optional(require_core.asBoolean, `bump in [tool.${"poetry-dynamic-versioning"}]`, value) ? -1 : void 0;
	const get = tables.open(".bump", value, ["enable", "index"]);
	const index = get("index", (what, given) => Number.isInteger(given) ? Number(given) : Number(require_core.asWholeNumber(what, given)));
	return get("enable", require_core.asBoolean) ? index ?? -1 : void 0;
}
function readImport(tables, entry) {
	const get = tables.open(".format-jinja-imports", entry, ["module", "item"]);
	const module = get("module", require_core.asText);
	return module === void 0 ? [] : [{
		module,
		item: get("item", require_core.asText)
	}];
}
function readPoetryConfig(root) {
	const pyproject = readPyproject(root, PLUGIN_TABLE);
	if (!pyproject || require_manifests.tableAt(pyproject, "tool")?.["poetry-dynamic-versioning"] === void 0) return void 0;
	return isEnabled(pyproject, "zerv") && !isEnabled(pyproject, "poetry-dynamic-versioning") ? void 0 : poetryConfigOf(pyproject);
}
function poetryConfigOf(pyproject) {
	const tables = new Tables();
	const get = tables.open("", require_manifests.tableAt(pyproject, "tool")?.[PLUGIN_TABLE], KEYS);
	const fromFile = tables.open(".from-file", get("from-file", asIs), ["source", "pattern"]);
	const name = require_manifests.tableAt(pyproject, "tool", "poetry")?.name ?? require_manifests.tableAt(pyproject, "project")?.name;
	return {
		name: typeof name === "string" ? name : void 0,
		vcs: get("vcs", require_core.asText) ?? "any",
		bumpIndex: readBump(tables, get("bump", asIs)),
		template: get("format-jinja", require_core.asText) || void 0,
		imports: get("format-jinja-imports", require_core.asList)?.flatMap((entry) => readImport(tables, entry)) ?? [],
		warnings: tables.warnings,
		fromFile: {
			source: fromFile("source", require_core.asText),
			pattern: fromFile("pattern", require_core.asText)
		},
		folders: readFolders(tables, get("substitution", asIs)),
		files: readFiles(tables, get("files", require_core.asRecord)),
		options: {
			metadata: get("metadata", require_core.asBoolean),
			taggedMetadata: get("tagged-metadata", require_core.asBoolean),
			dirty: get("dirty", require_core.asBoolean),
			pattern: get("pattern", require_core.asText),
			patternPrefix: get("pattern-prefix", require_core.asText),
			format: get("format", require_core.asText),
			style: get("style", (what, value) => require_core.oneOf(`${what}:`, value, require_settings.STYLES)),
			latestTag: get("latest-tag", require_core.asBoolean),
			highestTag: get("highest-tag", require_core.asBoolean),
			tagBranch: get("tag-branch", require_core.asText),
			tagDir: get("tag-dir", require_core.asText),
			fullCommit: get("full-commit", require_core.asBoolean),
			strict: get("strict", require_core.asBoolean),
			fetch: get("fix-shallow-repository", require_core.asBoolean),
			ignoreUntracked: get("ignore-untracked", require_core.asBoolean),
			commitLength: get("commit-length", require_core.asWholeNumber)?.toString(),
			commitPrefix: get("commit-prefix", require_core.asText),
			escapeWith: get("escape-with", require_core.asText)
		}
	};
}
const BYPASS = "POETRY_DYNAMIC_VERSIONING_BYPASS";
const ANY_STAMP = {
	semver: "0.0.0",
	pep440: "0.0.0"
};
const NO_TAG = "No tag matches the pattern, so versions start from 0.0.0. Tag a release, such as v0.1.0.";
function fromEnvironment(name) {
	return ((process.env.POETRY_DYNAMIC_VERSIONING_OVERRIDE?.split(",").map((pair) => pair.split(/=(.*)/s)) ?? []).find(([key, value]) => key?.trim() === name && value !== void 0)?.[1] ?? process.env["POETRY_DYNAMIC_VERSIONING_BYPASS"])?.trim() || void 0;
}
function fromFile(root, { source, pattern }) {
	if (source === void 0) return void 0;
	const text = require_core.readTextIfPresent((0, node_path.resolve)(root, source), require_core.LIMITS.fileSize)?.trim().replaceAll("\r\n", "\n");
	if (text === void 0) throw new require_core.ZervError(`The from-file source ${require_core.quote(source)} does not exist. Check the path.`);
	if (pattern === void 0) return text;
	const found = require_time_limit.withinTimeLimit("The from-file pattern", () => require_compare.search(require_compare.pythonRegex(pattern, "m"), text)?.[1]);
	if (found === void 0) throw new require_core.ZervError(`${require_core.quote(source)} has no match for the first group of ${require_core.quote(pattern)}. Correct the pattern.`);
	return found;
}
function dedent(text) {
	const blanked = text.replace(/^[ \t]+$/gm, "");
	const indents = blanked.match(/^[ \t]*(?=\S)/gm) ?? [];
	let margin = indents[0] ?? "";
	for (const indent of indents) while (!indent.startsWith(margin)) margin = margin.slice(0, -1);
	return blanked.replace(new RegExp(`^${margin}`, "gm"), "");
}
var Plugin = class {
	config;
	project;
	generated = new Map();
	constructor(config, project) {
		this.config = config;
		this.project = project;
	}
	targets() {
		const { config, project } = this;
		const pathOf = (name) => (0, node_path.resolve)(project.root, name);
		const generated = config.files.filter(({ content, template }) => (template ?? content) !== void 0).map(({ path }) => pathOf(path));
		const substituted = new Map();
		for (const { path, files, patterns } of config.folders) {
			const edit = substitute(patterns);
			const matters = (file) => project.reach(file) !== void 0 || edit(require_core.readTextIfPresent(file, require_core.LIMITS.fileSize) ?? "", ANY_STAMP) !== void 0;
			for (const file of project.glob(files, pathOf(path), generated).filter(matters)) if (!substituted.has(file)) substituted.set(file, {
				path: file,
				edit
			});
		}
		return [
			{
				path: (0, node_path.join)(project.root, "pyproject.toml"),
				edit: editPyproject
			},
			...generated.map((path) => ({
				path,
				edit: () => this.generated.get(path),
				isGenerated: true
			})),
			...substituted.values(),
			...config.files.filter(({ isKept }) => isKept).map(({ path }) => ({
				path: pathOf(path),
				edit: () => void 0,
				isKept: true
			}))
		];
	}
	async version(given, host, dirt) {
		const { config, project } = this;
		for (const warning of config.warnings) host.log.warn(warning);
		const fixed = given.version ?? fromEnvironment(config.name) ?? fromFile(project.root, config.fromFile);
		const options = {
			...config.options,
			path: project.root,
			fetch: given.fetch || config.options.fetch
		};
		const reading = fixed === void 0 ? await require_dunamai.readDunamai(config.vcs, options, {
			...host,
			event: void 0
		}, dirt) : {
			parts: require_compare.partsOf(fixed),
			unmatched: [],
			dirtyFiles: [],
			higher: []
		};
		if (fixed === void 0 && reading.parts.tag === void 0) host.log.warn(NO_TAG);
		const parts = config.bumpIndex === void 0 ? reading.parts : require_compare.bump(reading.parts, config.bumpIndex);
		const whole = fixed ?? await this.format(parts);
		const text = given.isPublic ? require_core.publicPart(whole) : whole;
		if (!/^[^\s"'\\]+$/.test(text)) throw new require_core.ZervError(`The version ${require_core.quote(text)} is empty or has blanks or quotes. Correct its format.`);
		for (const { path, content, template } of config.files) {
			const written = template === void 0 ? content : await this.render("initial-content-jinja", template, parts, { formatted_version: text });
			if (written !== void 0) this.generated.set((0, node_path.resolve)(project.root, path), dedent(written));
		}
		return {
			text,
			reading
		};
	}
	async format(parts) {
		const { template, options } = this.config;
		if (template === void 0) return require_compare.serialize(parts, options);
		const text = await this.render("format-jinja", template, parts);
		return options.style ? require_settings.checked(text, options.style) : text;
	}
	async render(key, source, parts, extra) {
		const template = {
			key,
			source,
			imports: this.config.imports,
			directory: this.project.root
		};
		return (await Promise.resolve().then(() => require("./stamp-poetry-jinja.js"))).renderJinja(template, parts, extra);
	}
};
const MOST_LINES_FOR_DIFF3 = 500;
function linesOf(bytes) {
	return bytes.toString("latin1").split(/(?<=\n)/);
}
function positionsOf(items) {
	const positions = new Map();
	for (const [index, item] of items.entries()) require_maps.append(positions, item, index);
	return positions;
}
function* partsOf({ original, stamped, edited }) {
	const [inOriginal, inStamped, inEdited] = [
		positionsOf(original),
		positionsOf(stamped),
		positionsOf(edited)
	];
	const only = (positions = []) => positions.length === 1 ? Number(positions[0]) : -1;
	let from = {
		original: 0,
		stamped: 0,
		edited: 0
	};
	const upTo = (to) => ({
		original: original.slice(from.original, to.original),
		stamped: stamped.slice(from.stamped, to.stamped),
		edited: edited.slice(from.edited, to.edited)
	});
	for (const [line, positions] of inStamped) {
		const at = {
			original: only(inOriginal.get(line)),
			stamped: only(positions),
			edited: only(inEdited.get(line))
		};
		if (at.original < from.original || at.stamped < from.stamped || at.edited < from.edited) continue;
		yield upTo(at);
		yield {
			original: [line],
			stamped: [line],
			edited: [line]
		};
		from = {
			original: at.original + 1,
			stamped: at.stamped + 1,
			edited: at.edited + 1
		};
	}
	yield upTo({});
}
function byLines({ original, stamped, edited }) {
	if (Math.max(original.length, stamped.length, edited.length) > MOST_LINES_FOR_DIFF3) return void 0;
	const { conflict, result } = require_libraries_node_diff3.merge([...edited], [...stamped], [...original]);
	return conflict ? void 0 : result.join("");
}
function byEntries(sides) {
	const entriesOf = (text) => text.split(/([,{}\r\n]\s*)/);
	const [original, stamped, edited] = [
		entriesOf(sides.original),
		entriesOf(sides.stamped),
		entriesOf(sides.edited)
	];
	if (original.length !== stamped.length) return void 0;
	const inEdited = positionsOf(edited);
	for (const [entry, positions] of positionsOf(stamped)) {
		if (positions.every((position) => original[position] === entry)) continue;
		const now = inEdited.get(entry);
		if (now?.length !== positions.length) return void 0;
		for (const [index, position] of now.entries()) edited[position] = original[Number(positions[index])] ?? entry;
	}
	return edited.join("");
}
function merged(part) {
	const [original, stamped, edited] = [
		part.original.join(""),
		part.stamped.join(""),
		part.edited.join("")
	];
	if (original === stamped || original === edited) return edited;
	if (edited === stamped) return original;
	return byLines(part) ?? byEntries({
		original,
		stamped,
		edited
	});
}
function withoutStamp({ original, stamped, edited }) {
	const lines = {
		original: linesOf(original),
		stamped: linesOf(stamped),
		edited: linesOf(edited)
	};
	const parts = Array.from(partsOf(lines), merged);
	return parts.includes(void 0) ? void 0 : Buffer.from(parts.join(""), "latin1");
}
const SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP"
];
function undo({ path, before, folder }) {
	if (before) return (0, node_fs.writeFileSync)(path, before);
	if ((0, node_fs.existsSync)(path)) (0, node_fs.rmSync)(path);
	for (const made of folder ? require_core.upwards((0, node_path.dirname)(path)).filter(({ length }) => length >= folder.length) : []) try {
		(0, node_fs.rmdirSync)(made);
	} catch {}
}
function restore(written, undoOne = undo) {
	return written.toReversed().flatMap((change) => {
		try {
			undoOne(change);
			return [];
		} catch {
			return [require_core.quote(change.name)];
		}
	});
}
function writeAll(changes) {
	const written = [];
	for (const change of changes.filter(({ before, after }) => !before?.equals(after))) {
		let folder;
		try {
			folder = (0, node_fs.mkdirSync)((0, node_path.dirname)(change.path), { recursive: true });
			(0, node_fs.writeFileSync)(change.path, change.after);
			written.push({
				...change,
				folder
			});
		} catch (error) {
			restore([{
				...change,
				folder
			}]);
			const stuck = restore(written);
			const state = stuck.length ? `Restore ${stuck.join(", ")} from version control.` : "No file was changed.";
			throw new require_core.ZervError(`Cannot write ${require_core.quote(change.name)}: ${require_core.messageOf(error)}. Make it writable. ${state}`);
		}
	}
	return written;
}
async function handlingSignals(handler, work) {
	for (const signal of SIGNALS) process.on(signal, handler);
	try {
		return await work();
	} finally {
		for (const signal of SIGNALS) process.off(signal, handler);
	}
}
async function write(changes) {
	await handlingSignals(() => void 0, () => writeAll(changes));
}
function stillStamped(names) {
	return `The stamp is still in ${names.join(", ")}, since the stamped lines were edited while the command ran. Undo it by hand; git diff shows it.`;
}
function whileWritten(changes, work, onSignal = () => void 0) {
	return handlingSignals(onSignal, async () => {
		const temporary = writeAll(changes).filter(({ isKept }) => !isKept);
		const [ended] = await Promise.allSettled([(async () => work())()]);
		const merged = [];
		const unmerged = [];
		const stuck = restore(temporary, (change) => {
			const { path, before, after } = change;
			const edited = (0, node_fs.existsSync)(path) ? (0, node_fs.readFileSync)(path) : after;
			if (edited.equals(after)) return undo(change);
			const content = before && withoutStamp({
				original: before,
				stamped: after,
				edited
			});
			if (content) (0, node_fs.writeFileSync)(path, content);
			(content ? merged : unmerged).unshift(change);
		});
		if (stuck.length) throw new require_core.ZervError(`Could not restore ${stuck.join(", ")}. Restore them from version control.`);
		if (ended.status === "rejected") throw ended.reason;
		return {
			result: ended.value,
			merged,
			unmerged
		};
	});
}
Object.defineProperty(exports, "BYPASS", {
	enumerable: true,
	get: function() {
		return BYPASS;
	}
});
Object.defineProperty(exports, "PLUGIN_TABLE", {
	enumerable: true,
	get: function() {
		return PLUGIN_TABLE;
	}
});
Object.defineProperty(exports, "Plugin", {
	enumerable: true,
	get: function() {
		return Plugin;
	}
});
Object.defineProperty(exports, "Project", {
	enumerable: true,
	get: function() {
		return Project;
	}
});
Object.defineProperty(exports, "changesFor", {
	enumerable: true,
	get: function() {
		return changesFor;
	}
});
Object.defineProperty(exports, "contextFor", {
	enumerable: true,
	get: function() {
		return contextFor;
	}
});
Object.defineProperty(exports, "despiteEarlierStamps", {
	enumerable: true,
	get: function() {
		return despiteEarlierStamps;
	}
});
Object.defineProperty(exports, "earlierStamps", {
	enumerable: true,
	get: function() {
		return earlierStamps;
	}
});
Object.defineProperty(exports, "editPyproject", {
	enumerable: true,
	get: function() {
		return editPyproject;
	}
});
Object.defineProperty(exports, "forSdist", {
	enumerable: true,
	get: function() {
		return forSdist;
	}
});
Object.defineProperty(exports, "foundFiles", {
	enumerable: true,
	get: function() {
		return foundFiles;
	}
});
Object.defineProperty(exports, "foundModules", {
	enumerable: true,
	get: function() {
		return foundModules;
	}
});
Object.defineProperty(exports, "isEnabled", {
	enumerable: true,
	get: function() {
		return isEnabled;
	}
});
Object.defineProperty(exports, "isEnabledByBackend", {
	enumerable: true,
	get: function() {
		return isEnabledByBackend;
	}
});
Object.defineProperty(exports, "namedFiles", {
	enumerable: true,
	get: function() {
		return namedFiles;
	}
});
Object.defineProperty(exports, "nothingFound", {
	enumerable: true,
	get: function() {
		return nothingFound;
	}
});
Object.defineProperty(exports, "paddedSemver", {
	enumerable: true,
	get: function() {
		return paddedSemver;
	}
});
Object.defineProperty(exports, "poetryConfigOf", {
	enumerable: true,
	get: function() {
		return poetryConfigOf;
	}
});
Object.defineProperty(exports, "readPoetryConfig", {
	enumerable: true,
	get: function() {
		return readPoetryConfig;
	}
});
Object.defineProperty(exports, "readPyproject", {
	enumerable: true,
	get: function() {
		return readPyproject;
	}
});
Object.defineProperty(exports, "stillStamped", {
	enumerable: true,
	get: function() {
		return stillStamped;
	}
});
Object.defineProperty(exports, "switchedOff", {
	enumerable: true,
	get: function() {
		return switchedOff;
	}
});
Object.defineProperty(exports, "whileWritten", {
	enumerable: true,
	get: function() {
		return whileWritten;
	}
});
Object.defineProperty(exports, "withVersion", {
	enumerable: true,
	get: function() {
		return withVersion;
	}
});
Object.defineProperty(exports, "write", {
	enumerable: true,
	get: function() {
		return write;
	}
});
