"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
let node_path = require("node:path");
const require_core = require("../core.js");
const require_braces = require("./vcs-git-braces.js");
const FOLDERS = {
	accepts: () => true,
	isOptional: true,
	repeats: true
};
const ANYTHING = { ...FOLDERS };
const NAME = {
	...FOLDERS,
	accepts: (character) => character !== "/"
};
const TOKEN = /\\.|(?<=^|\/)\*{2,}\/|\*+|\[[!^]?[^\]/]+\]|./gsu;
const PLAIN_TOKEN = /\\.|(?<=^|\/)\*{2,}\/|\*+|./gsu;
function escapeGlob(text) {
	return text.replace(/[\\*?+[\]!{}]/g, "\\$&");
}
function unescapeGlob(pattern) {
	return pattern.replace(/\\(.)/gsu, "$1");
}
function fixedPart(pattern) {
	const parts = pattern.split("/");
	const end = parts.findIndex((part) => /[*?+[]/.test(part.replace(/\\./gsu, "")));
	const isSlashOpen = /^[?+]/.test(parts[end] ?? "");
	return unescapeGlob((end < 0 ? parts : parts.slice(0, Math.max(0, end - Number(isSlashOpen)))).join("/"));
}
function characterClass(token) {
	const isNegated = /^\[[!^]./.test(token.slice(0, -1));
	const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
	const holds = (character) => ranges.some(([, first = "", last = first]) => first <= character && character <= last);
	return { accepts: (character) => character !== "/" && holds(character) !== isNegated };
}
function stepOf(token) {
	if (token.startsWith("*")) return token.endsWith("/") ? FOLDERS : token.length > 1 ? ANYTHING : NAME;
	if (token.startsWith("[") && token.length > 1) return characterClass(token);
	const wanted = unescapeGlob(token);
	return { accepts: (character) => character === wanted };
}
function parse(pattern) {
	const steps = [];
	for (const token of pattern.match(TOKEN) ?? []) {
		const previous = token === "?" || token === "+" ? steps.pop() : void 0;
		if (!previous) steps.push(stepOf(token));
		else if (previous === FOLDERS) steps.push(previous, stepOf(token));
		else steps.push(token === "?" ? {
			...previous,
			isOptional: true
		} : {
			...previous,
			repeats: true
		});
	}
	return steps;
}
function follows(steps, path) {
	let ends = [true];
	for (const step of steps) {
		const next = [Boolean(step.isOptional && ends[0])];
		let isRunning = false;
		for (const [index, character] of path.entries()) {
			isRunning = (ends[index] === true || isRunning && step.repeats === true) && step.accepts(character);
			const canEnd = isRunning && (step !== FOLDERS || character === "/");
			next.push(canEnd || Boolean(step.isOptional && ends[index + 1]));
		}
		if (!next.includes(true)) return false;
		ends = next;
	}
	return ends[path.length] === true;
}
function globMatcher(pattern) {
	const fixed = fixedPart(pattern);
	const literal = unescapeGlob(pattern);
	const isWithin = (path, folder) => path.startsWith(folder) && (path.length === folder.length || path[folder.length] === "/");
	if (fixed === literal) return (path) => isWithin(path, fixed);
	const plainTokens = pattern.match(PLAIN_TOKEN) ?? [];
	const hasStar = plainTokens.some((token) => token.startsWith("*"));
	const readings = /[?+[]/.test(pattern) ? [parse(pattern), plainTokens.map(stepOf)] : [parse(pattern)];
	return (path) => {
		if (!path.startsWith(fixed)) return false;
		if (!hasStar && isWithin(path, literal)) return true;
		const characters = Array.from(path);
		return readings.some((steps) => follows(steps, characters));
	};
}
function ruleOf(path, excludes) {
	const pattern = path === "" || path === "." ? "**" : path.replace(/\/$/, path.includes("*") ? "/**" : "");
	return {
		pattern,
		excludes,
		alternatives: require_braces.expandBraces(path).flatMap((other) => other === path ? [] : ruleOf(other, excludes)),
		within: fixedPart(pattern),
		matches: globMatcher(pattern)
	};
}
var PathFilter = class {
	patterns;
	written;
	rules;
	answers = new Map();
	constructor(patterns) {
		this.patterns = patterns;
		const rules = patterns.map((text) => ruleOf(text.replace(/^!/, ""), text.startsWith("!")));
		this.written = rules.every(({ excludes }) => excludes) ? [ruleOf("**", false), ...rules] : rules;
		this.rules = this.written.flatMap((rule) => [rule, ...rule.alternatives]);
	}
	get pathspecs() {
		const folders = new Set(this.rules.flatMap(({ excludes, within }) => excludes ? [] : [within]));
		return folders.has("") ? ["."] : [...folders].map((folder) => `:(literal)${folder}`);
	}
	matches(file) {
		let answer = this.answers.get(file);
		if (answer === void 0) {
			answer = this.rules.findLast((rule) => rule.matches(file))?.excludes === false;
			this.answers.set(file, answer);
		}
		return answer;
	}
};
var include_paths_exports = require_rolldown_runtime.__exportAll({ resolvePaths: () => resolvePaths });
function fromPathspec(given) {
	const [, long, short = "", path = ""] = /^:(?:\(([^)]*)\)|([/!^]*):?)(.*)/s.exec(given) ?? [];
	const magic = long?.split(",").filter(Boolean) ?? [];
	const unknown = magic.find((word) => ![
		"top",
		"exclude",
		"glob",
		"literal"
	].includes(word));
	if (unknown !== void 0) throw new require_core.ZervError(`The include path ${require_core.quote(given)} uses git's ${require_core.quote(unknown)}, which is not supported. Write it as in a workflow's paths, such as 'src/**/*.ts'.`);
	const glob = path.replaceAll("+", "\\+").replaceAll("?", "[!/]");
	const pattern = magic.includes("literal") ? escapeGlob(path) : magic.includes("glob") ? glob : glob.replace(/\*+/g, "**");
	return {
		given,
		excludes: magic.includes("exclude") || /[!^]/.test(short),
		pattern,
		from: "root"
	};
}
function entryOf(given, root) {
	if (given.startsWith(":")) return fromPathspec(given);
	const excludes = given.startsWith("!");
	const text = given.slice(Number(excludes));
	const pattern = text.includes("/") ? text : text.replaceAll(node_path.sep, "/");
	const prefix = root.replaceAll(node_path.sep, "/").replace(/\/?$/, "/");
	const full = text.replaceAll(node_path.sep, "/");
	if (`${full}/`.startsWith(prefix)) return {
		given,
		excludes,
		pattern: full.slice(prefix.length),
		from: "root"
	};
	if (/^\.\.?(\/|$)/.test(pattern)) return {
		given,
		excludes,
		pattern,
		from: "directory"
	};
	return {
		given,
		excludes,
		pattern,
		from: (0, node_path.isAbsolute)(pattern) ? "root" : "either"
	};
}
function joined(folder, { given, pattern }) {
	const path = node_path.posix.join(".", escapeGlob(folder), pattern);
	if (path.split("/")[0] !== "..") return path.replace(/^\.\/$/, ".").replace(/^!/, "\\!");
	throw new require_core.ZervError(`The include path ${require_core.quote(given)} is outside the repository. Give a path inside it.`);
}
function entriesOf(paths, root) {
	const isLast = ({ given, excludes }) => Number(excludes && given.startsWith(":"));
	return paths.map((path) => entryOf(path, root)).sort((a, b) => isLast(a) - isLast(b));
}
function pathsFromRoot(root, paths) {
	return new PathFilter(entriesOf(paths, root).map((entry) => (entry.excludes ? "!" : "") + joined("", entry)));
}
async function resolvePaths(git, { root, bare }, directory, paths) {
	const folder = !bare && require_core.isInside(directory, root) ? require_core.pathFrom(root, directory) : "";
	const isTracked = async ({ pattern }) => {
		const starts = [...new Set([pattern, ...require_braces.expandBraces(pattern)])].map((one) => fixedPart(one) || unescapeGlob(one.replace(/[/*].*/s, ""))).flatMap((start) => start ? `:(literal)${folder}/${start}` : []);
		return starts.length > 0 && Boolean(await git.text([
			"ls-files",
			"--",
			...starts
		]));
	};
	const patterns = [];
	for (const entry of entriesOf(paths, root)) {
		const isLocal = entry.from === "directory" || entry.from === "either" && folder && await isTracked(entry);
		patterns.push((entry.excludes ? "!" : "") + joined(isLocal ? folder : "", entry));
	}
	return new PathFilter(patterns);
}
Object.defineProperty(exports, "include_paths_exports", {
	enumerable: true,
	get: function() {
		return include_paths_exports;
	}
});
Object.defineProperty(exports, "pathsFromRoot", {
	enumerable: true,
	get: function() {
		return pathsFromRoot;
	}
});
Object.defineProperty(exports, "resolvePaths", {
	enumerable: true,
	get: function() {
		return resolvePaths;
	}
});
