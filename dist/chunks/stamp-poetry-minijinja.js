"use strict";
const require_libraries_minijinja_js = require("../libraries/minijinja-js.js");
const require_core = require("../core.js");
const require_time_limit = require("./base-time-limit.js");
const require_compare = require("./dunamai-compare.js");
const require_jinja = require("./stamp-poetry-jinja.js");
var import_minijinja_js = require_libraries_minijinja_js.require_minijinja_js();
function asPython(value) {
	if (value instanceof Map && value.has("__str__")) return asPython(value.get("__str__"));
	if (value === void 0 || value === null) return "None";
	return typeof value === "boolean" ? value ? "True" : "False" : value;
}
function splitAt(text, index, separator) {
	return index < 0 ? void 0 : [
		text.slice(0, index),
		separator,
		text.slice(index + separator.length)
	];
}
const METHODS = {
	format: (text, args, named) => {
		let next = 0;
		const numbered = text.replace(/\{\{|\{(?=[:!}])/g, (open) => open === "{" ? `{${next++}` : open);
		const fields = [...args.entries(), ...Object.entries(named)].map(([key, value]) => [key, asPython(value)]);
		return require_compare.pythonFormat(numbered, Object.fromEntries(fields));
	},
	zfill: (text, [width]) => require_compare.formatField(text, `0>${width ?? ""}`),
	rjust: (text, [width, fill = " "]) => require_compare.formatField(text, `${fill}>${width ?? ""}`),
	ljust: (text, [width, fill = " "]) => require_compare.formatField(text, `${fill}<${width ?? ""}`),
	removeprefix: (text, [start = ""]) => text.startsWith(String(start)) ? text.slice(String(start).length) : text,
	removesuffix: (text, [end = ""]) => end && text.endsWith(String(end)) ? text.slice(0, -String(end).length) : text,
	partition: (text, [mark]) => splitAt(text, text.indexOf(String(mark)), String(mark)) ?? [
		text,
		"",
		""
	],
	rpartition: (text, [mark]) => splitAt(text, text.lastIndexOf(String(mark)), String(mark)) ?? [
		"",
		"",
		text
	],
	rsplit: (text, [separator = " ", most = 1e400]) => {
		const parts = text.split(String(separator));
		const kept = Math.max(1, parts.length - Number(most));
		return [parts.slice(0, kept).join(String(separator)), ...parts.slice(kept)];
	}
};
function percentFormat(format, values) {
	return format.replace(/%(?:%|(0?\d*(?:\.\d+)?)([dsx]))/g, (_whole, width, type) => type ? require_compare.formatField(asPython(values.shift()), `>${width ?? ""}${type}`) : "%");
}
function truncate({ s, length = 255, killwords, end = "...", leeway = 5 }) {
	if (length < end.length) throw new require_core.ZervError(`truncate needs a length of at least ${end.length}, not ${length}`);
	if (s.length <= length + leeway) return s;
	const kept = s.slice(0, length - end.length);
	return (killwords || !kept.includes(" ") ? kept : kept.slice(0, kept.lastIndexOf(" "))) + end;
}
function toInteger({ value, default: fallback = 0, base = 10 }) {
	if (typeof value === "number" || typeof value === "boolean") return Math.trunc(Number(value));
	const text = String(value).trim().toLowerCase();
	const radix = {
		2: "0b",
		8: "0o",
		16: "0x"
	}[base] ?? "";
	try {
		return text ? BigInt(text.startsWith(radix) ? text : radix + text) : fallback;
	} catch {
		return Number.isFinite(Number(text)) ? Math.trunc(Number(text)) : fallback;
	}
}
function replace({ s, old, new: replacement, count = 1e400 }) {
	let done = 0;
	return String(asPython(s)).replaceAll(String(old), (found) => count < 0 || done++ < count ? String(replacement) : found);
}
const FILTERS = {
	format: ([format, ...values]) => percentFormat(String(format), values),
	truncate: require_jinja.withParameters([
		"s",
		"length",
		"killwords",
		"end",
		"leeway"
	], truncate),
	int: require_jinja.withParameters([
		"value",
		"default",
		"base"
	], toInteger),
	replace: require_jinja.withParameters([
		"s",
		"old",
		"new",
		"count"
	], replace)
};
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/s.source;
const PRINTED = "|default('')|as_python";
function callingMethods(source) {
	const token = new RegExp(`${STRING}|\\.(?:${Object.keys(METHODS).join("|")})\\(|\\.?\\w+|.`, "gs");
	const starts = [];
	let [result, start, isInOperand] = [
		"",
		0,
		false
	];
	for (const [text] of source.matchAll(token)) {
		if (!isInOperand) start = result.length;
		const isMethod = /^\..+\($/.test(text);
		if (isMethod) result = `${result.slice(0, start)}method("${text.slice(1, -1)}", ${result.slice(start)}, `;
		else result += text;
		if (isMethod || /^[([{]$/.test(text)) starts.push(start);
		if (/^[)\]}]$/.test(text)) start = starts.pop() ?? start;
		isInOperand = !isMethod && /^[\w."')\]}]/.test(text);
	}
	return result;
}
function enclosingKeywordValues(source) {
	const isInValue = [];
	return source.replace(new RegExp(`${STRING}|[=!<>]=|[=,()[\\]{}]`, "gs"), (token) => {
		if (/^[([{]$/.test(token)) isInValue.push(false);
		if (token.length > 1 || "([{".includes(token) || !isInValue.length) return token;
		const closing = isInValue.pop() ? ")" : "";
		if (token === "=" || token === ",") isInValue.push(token === "=");
		return token === "=" ? "=(" : closing + token;
	});
}
function rewriteCode(source) {
	const pattern = new RegExp(`(${STRING})(\\s*%\\s*(?:(\\()|([\\w.]+)))?|~(\\s*\\w+\\b(?!\\s*[.|([]))?`, "gs");
	return callingMethods(enclosingKeywordValues(source.replace(pattern, (whole, text, percent, tuple, one) => {
		if (text === void 0) return `${PRINTED} ${whole}${whole === "~" ? "" : PRINTED}`;
		return percent ? `${text}|format(${tuple ? "" : `${one ?? ""})`}` : text;
	}))).replace(/^(\s*set\s+)(\w+(?:\s*,\s*\w+)+)/, "$1($2)");
}
function printed(code) {
	return `(${code})${PRINTED} if (${code}) is not float else (${code})`;
}
function withPythonHabits(template) {
	const verbatim = /\{%[-+]?\s*raw\s*[-+]?%\}.*?\{%[-+]?\s*endraw|\{#.*?#\}/.source;
	const tag = `(\\{[{%][-+]?)((?:${STRING}|[^"'])*?)([-+]?[%}]\\})`;
	return template.replace(new RegExp(`${verbatim}|${tag}`, "gs"), (whole, open, code = "", close = "") => {
		if (open === void 0) return whole;
		const rewritten = rewriteCode(String(code));
		return `${open} ${open[1] === "{" ? printed(rewritten) : rewritten} ${String(close)}`;
	});
}
var Bridge = class {
	failure;
	wrap(work) {
		return (...args) => {
			const keywords = args.at(-1) instanceof Map ? Object.fromEntries(args.pop()) : {};
			return this.attempt(() => this.convert(work(args, keywords)));
		};
	}
	attempt(work) {
		try {
			return work();
		} catch (error) {
			this.failure ??= error;
			return "";
		}
	}
	convert(value) {
		if (typeof value === "function") return this.wrap(value);
		if (!require_core.isRecord(value)) return value;
		return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, this.convert(field)]));
	}
};
const callMethod = ([name, text, ...args], keywords) => METHODS[String(name)]?.(require_core.asText(`What .${String(name)}() is called on`, text), args, keywords);
const getVariable = require_jinja.withParameters(["key", "default"], (args) => process.env[args.key] ?? args.default ?? null);
function newEnvironment(bridge) {
	const environment = new import_minijinja_js.Environment();
	environment.fuel = require_core.LIMITS.templateSteps;
	environment.enablePyCompat();
	environment.addFilter("as_python", asPython);
	environment.addFilter("string", (value) => String(asPython(value)));
	for (const [name, filter] of Object.entries(FILTERS)) environment.addFilter(name, bridge.wrap(filter));
	return environment;
}
function renderWithMiniJinja(template, context) {
	const bridge = new Bridge();
	const variables = bridge.convert({
		...context,
		env: {
			...process.env,
			get: getVariable
		},
		method: callMethod
	});
	const output = require_time_limit.withinTimeLimit(template.key, () => bridge.attempt(() => newEnvironment(bridge).renderStr(withPythonHabits(template.source), variables)));
	if (bridge.failure === void 0) return output;
	const [reason = ""] = require_core.messageOf(bridge.failure).split("\n");
	const said = reason === "unreachable" ? "it needs more memory than the limit" : reason.replace(/\(in <string>:(\d+)\)/, "at line $1");
	throw require_jinja.templateFailure(template, said);
}
exports.renderWithMiniJinja = renderWithMiniJinja;
