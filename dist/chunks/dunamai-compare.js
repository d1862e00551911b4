"use strict";
const require_core = require("../core.js");
const require_settings = require("../settings.js");
const require_time_limit = require("./base-time-limit.js");
const TOKEN = /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?#[^)]*\)|\(\?P=\w+\)|\(\?P<|\(\?[aimsux]+\)|\{,\d+\}|[^]/gy;
const END = "(?![^])";
function translate(token, flags) {
	if (token === "(?P<") return "(?<";
	if (token.startsWith("(?P=")) return `\\k<${token.slice(4, -1)}>`;
	if (token.startsWith("(?")) return "";
	if (token.startsWith("{,")) return `{0${token.slice(1)}`;
	if (token.startsWith("[")) return token.replace(/^(\[\^?)\]/, "$1\\]");
	return {
		"\\A": "(?<![^])",
		"\\Z": END,
		"\\z": END,
		".": flags.has("s") ? "[^]" : "[^\\n]",
		"^": flags.has("m") ? "(?<![^\\n])" : "^",
		$: flags.has("m") ? "(?![^\\n])" : `(?=\\n?${END})`
	}[token] ?? token;
}
function pythonRegex(pattern, given = "") {
	require_core.refuseLarger("The pattern", pattern.length, require_core.LIMITS.templateSize);
	const flags = new Set(given + (/^\s*(?:\(\?[aimsux]+\))+/.exec(pattern)?.[0] ?? ""));
	const tokens = new RegExp(TOKEN);
	let source = "";
	for (let match = tokens.exec(pattern); match; match = tokens.exec(pattern)) {
		const [token] = match;
		if (flags.has("x") && token === "#") tokens.lastIndex = `${pattern}\n`.indexOf("\n", match.index);
		else if (!(flags.has("x") && /^\s$/.test(token))) source += translate(token, flags);
	}
	try {
		return new RegExp(source, flags.has("i") ? "gi" : "g");
	} catch (error) {
		const reason = require_core.messageOf(error).split(": ").at(-1) ?? "";
		throw new require_core.ZervError(`The pattern ${require_core.quote(pattern)} cannot be used: ${reason}. Correct it; atomic groups, possessive repeats, conditions and flags on a group are not supported.`);
	}
}
function search(regex, text) {
	regex.lastIndex = 0;
	return regex.exec(text);
}
const BODY = String.raw`(?:(?P<epoch>\d+)!)?(?P<base>\d+(?:\.\d+)*)(?:[-._]?(?P<stage>[a-zA-Z]+)[-._]?(?P<revision>\d+)?)?(?:\+(?P<tagged_metadata>.+))?$`;
const PRESETS = new Map([["default", `^v${BODY}`], ["default-unprefixed", `^v?${BODY}`]]);
function tagReader(pattern = "default", prefix = "") {
	const source = pattern.includes("?P<base>") ? pattern : PRESETS.get(pattern);
	if (source === void 0) throw new require_core.ZervError(`The pattern ${require_core.quote(pattern)} has no group (?P<base>\u2026) and is no preset. Add the group, or use default or default-unprefixed.`);
	const regex = pythonRegex(source.replace("^", () => `^${prefix}`));
	return (tag) => {
		const groups = search(regex, tag)?.groups ?? {};
		const { base, stage, tagged_metadata: taggedMetadata } = groups;
		if (base === void 0) return void 0;
		const number = (name) => require_core.optional(require_core.asWholeNumber, `The ${name} of ${require_core.quote(tag)}`, groups[name]);
		return {
			tag,
			base,
			stage,
			revision: stage === void 0 ? void 0 : number("revision"),
			epoch: number("epoch"),
			taggedMetadata,
			distance: 0
		};
	};
}
const DISTANCE = /^(?:d|(?=\d{1,6}$))(\d+)$/;
function matchParts(version, pattern = "default") {
	const read = tagReader(pattern === "default" ? "default-unprefixed" : pattern);
	const match = () => read(version) ?? read(version.replace(/\.post(\d+)\.dev\d+/, ".dev$1"));
	const parts = PRESETS.has(pattern) ? match() : require_time_limit.withinTimeLimit("The pattern", match);
	if (!parts) return void 0;
	const metadata = parts.taggedMetadata?.split(".") ?? [];
	const take = (shape) => {
		const index = metadata.findIndex((word) => shape.test(word));
		return index < 0 ? void 0 : shape.exec(metadata.splice(index, 1)[0] ?? "")?.[1];
	};
	const [state, distance = 0, commit] = [
		take(/^(dirty|clean)$/),
		take(DISTANCE),
		take(/^g?([\da-z]+)/)
	];
	const isDistance = parts.stage === "dev" && parts.revision !== void 0;
	return {
		...parts,
		...isDistance ? {
			stage: void 0,
			revision: void 0
		} : {},
		distance: Number(distance) + (isDistance ? Number(parts.revision) : 0),
		commit,
		dirty: state === void 0 ? void 0 : state === "dirty",
		taggedMetadata: metadata.join(".") || void 0,
		tag: void 0
	};
}
function partsOf(version) {
	return matchParts(version) ?? {
		base: version,
		distance: 0
	};
}
const SPECIFICATION = /^(?:(.)?([<>^]))?(0)?(\d{0,3})(?:\.(\d+))?([dsx]?)$/s;
function formatField(value, specification) {
	const match = SPECIFICATION.exec(specification);
	if (!match) throw new require_core.ZervError(`The format ${require_core.quote(specification)} is not supported. Use one such as 03d, >5 or .7.`);
	const isText = typeof value === "string";
	const [, fill, align = isText ? "<" : ">", zero, width, precision, type] = match;
	const text = isText ? value.slice(0, Number(precision ?? 1e400)) : value.toString(type === "x" ? 16 : 10);
	const padding = (fill ?? zero ?? " ").repeat(Math.max(0, Number(width) - text.length));
	const before = align === ">" ? padding.length : align === "^" ? Math.floor(padding.length / 2) : 0;
	return padding.slice(0, before) + text + padding.slice(before);
}
function pythonFormat(format, fields) {
	return format.replace(/\{\{|\}\}|\{([^{}:!]*)(?:!s)?(?::([^{}]*))?\}|[{}]/g, (whole, name, specification) => {
		if (name !== void 0) return formatField(fields[require_core.oneOf("placeholder", name, Object.keys(fields))] ?? "", specification ?? "");
		if (whole.length === 2) return whole.charAt(0);
		throw new require_core.ZervError(`The format ${require_core.quote(format)} has a single ${require_core.quote(whole)}. Double it, or complete the placeholder.`);
	});
}
function bumpBase(base, index = -1, increment = 1) {
	const numbers = require_core.asText("The base", base).split(".").map((digits) => require_core.asWholeNumber(`Each part of ${require_core.quote(base)}`, digits));
	const at = index < 0 ? numbers.length + index : index;
	if (numbers[at] === void 0) throw new require_core.ZervError(`${require_core.quote(base)} has no part ${index} to bump. Pick another index.`);
	return numbers.map((number, place) => place < at ? number : place > at ? 0n : raised(number, increment)).join(".");
}
function raised(number, increment) {
	if (Number.isInteger(increment) && number + BigInt(increment) >= 0) return number + BigInt(increment);
	throw new require_core.ZervError(`${number} cannot be bumped by ${require_core.quote(increment)}. Give a whole number that leaves 0 or more.`);
}
function bumpAlways(parts, index, increment = 1) {
	return parts.stage === void 0 ? {
		...parts,
		base: bumpBase(parts.base, index, increment)
	} : {
		...parts,
		revision: raised(parts.revision ?? 1n, increment)
	};
}
function bump(parts, index, increment) {
	return parts.distance ? {
		...bumpAlways(parts, index, increment),
		isBumped: true
	} : parts;
}
function escapeBranch(branch, replacement = "") {
	return branch.replace(/[^a-zA-Z0-9]/gu, () => replacement);
}
function compactTime({ timestamp }) {
	return timestamp === void 0 ? void 0 : require_core.strftime("%Y%m%d%H%M%S", BigInt(timestamp));
}
function placeholders(parts, escapeWith) {
	const { base, stage = "", revision = "", distance, commit = "", epoch = "", branch = "" } = parts;
	const [major = "0", minor = "0", patch = "0"] = base.split(".");
	return {
		base,
		stage,
		revision,
		distance,
		commit,
		epoch,
		branch,
		major,
		minor,
		patch,
		dirty: parts.dirty ? "dirty" : "clean",
		tagged_metadata: parts.taggedMetadata ?? "",
		branch_escaped: escapeBranch(branch, escapeWith),
		timestamp: compactTime(parts) ?? ""
	};
}
function inPep440({ base, stage, revision, epoch, distance, isBumped }, metadata) {
	const post = stage === "post" ? revision : void 0;
	const dev = stage === "dev" ? revision : void 0;
	const own = {
		epoch,
		metadata,
		revision,
		stage: stage === "post" || stage === "dev" ? void 0 : stage
	};
	if (!distance) return require_settings.pep440Style(base, {
		...own,
		post,
		dev
	});
	if (!isBumped && post === void 0 && dev === void 0) return require_settings.pep440Style(base, {
		...own,
		post: distance,
		dev: 0
	});
	return require_settings.pep440Style(base, {
		...own,
		post,
		dev: (dev ?? 0n) + BigInt(distance)
	});
}
function serialize(parts, options) {
	const { base, stage, revision, distance } = parts;
	const style = options.style === void 0 ? void 0 : require_core.oneOf("style", options.style, require_settings.STYLES);
	const commit = parts.commit === void 0 ? void 0 : (options.commitPrefix ?? "") + parts.commit;
	if (options.format !== void 0) {
		const text = pythonFormat(options.format, placeholders({
			...parts,
			commit
		}, options.escapeWith));
		return style ? require_settings.checked(text, style) : text;
	}
	const wanted = [
		options.taggedMetadata && parts.taggedMetadata,
		(options.metadata || distance > 0) && commit,
		options.dirty && parts.dirty && "dirty"
	];
	const metadata = options.metadata === false ? [] : wanted.flatMap((word) => word ? [word] : []);
	if (style !== "semver" && style !== "pvp") return inPep440(parts, metadata);
	const pre = [
		stage,
		revision,
		...distance ? [parts.isBumped ? "pre" : "post", distance] : []
	].filter((piece) => piece !== void 0);
	return style === "semver" ? require_settings.semverStyle(base, pre, metadata) : require_settings.pvpStyle(base, [...pre, ...metadata]);
}
function textOf(parts, options) {
	return serialize(options.bump ? bump(parts) : parts, options);
}
function plainVersion({ epoch, base, stage, revision }) {
	const suffix = stage === void 0 ? "" : `-${stage}${revision === void 0 ? "" : `.${revision}`}`;
	return (epoch ? `${epoch}!` : "") + base + suffix;
}
function baseNumbers({ base }) {
	return base.split(/\D+/).map(BigInt);
}
function compareTags(a, b) {
	const [x, y] = [require_core.tryParse(plainVersion(a)), require_core.tryParse(plainVersion(b))];
	return x && y ? require_core.compareParsed(x, y) : require_core.compareLists(baseNumbers(a), baseNumbers(b), require_core.compareValues);
}
function asPep440(parts) {
	return require_core.unlessRefused(() => require_core.parsePep440(serialize(parts, { metadata: false })));
}
function compareFields(a, b) {
	return require_core.compareValues(a.epoch ?? 0n, b.epoch ?? 0n) || require_core.compareNumbers(baseNumbers(a), baseNumbers(b)) || require_core.compareValues(a.stage ?? "", b.stage ?? "") || require_core.compareValues(a.revision ?? 0n, b.revision ?? 0n);
}
function compareVersions(a, b) {
	const [x, y] = [asPep440(a), asPep440(b)];
	return (x && y ? require_core.comparePep440(x, y) : compareFields(a, b)) || require_core.compareValues(a.distance, b.distance) || require_core.compareValues(a.commit ?? "", b.commit ?? "") || Number(a.dirty ?? false) - Number(b.dirty ?? false) || require_core.compareValues(a.taggedMetadata ?? "", b.taggedMetadata ?? "") || require_core.compareValues(a.branch ?? "", b.branch ?? "") || require_core.compareValues(a.timestamp ?? -1e400, b.timestamp ?? -1e400);
}
Object.defineProperty(exports, "bump", {
	enumerable: true,
	get: function() {
		return bump;
	}
});
Object.defineProperty(exports, "bumpAlways", {
	enumerable: true,
	get: function() {
		return bumpAlways;
	}
});
Object.defineProperty(exports, "bumpBase", {
	enumerable: true,
	get: function() {
		return bumpBase;
	}
});
Object.defineProperty(exports, "compactTime", {
	enumerable: true,
	get: function() {
		return compactTime;
	}
});
Object.defineProperty(exports, "compareTags", {
	enumerable: true,
	get: function() {
		return compareTags;
	}
});
Object.defineProperty(exports, "compareVersions", {
	enumerable: true,
	get: function() {
		return compareVersions;
	}
});
Object.defineProperty(exports, "escapeBranch", {
	enumerable: true,
	get: function() {
		return escapeBranch;
	}
});
Object.defineProperty(exports, "formatField", {
	enumerable: true,
	get: function() {
		return formatField;
	}
});
Object.defineProperty(exports, "matchParts", {
	enumerable: true,
	get: function() {
		return matchParts;
	}
});
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
Object.defineProperty(exports, "plainVersion", {
	enumerable: true,
	get: function() {
		return plainVersion;
	}
});
Object.defineProperty(exports, "pythonFormat", {
	enumerable: true,
	get: function() {
		return pythonFormat;
	}
});
Object.defineProperty(exports, "pythonRegex", {
	enumerable: true,
	get: function() {
		return pythonRegex;
	}
});
Object.defineProperty(exports, "search", {
	enumerable: true,
	get: function() {
		return search;
	}
});
Object.defineProperty(exports, "serialize", {
	enumerable: true,
	get: function() {
		return serialize;
	}
});
Object.defineProperty(exports, "tagReader", {
	enumerable: true,
	get: function() {
		return tagReader;
	}
});
Object.defineProperty(exports, "textOf", {
	enumerable: true,
	get: function() {
		return textOf;
	}
});
