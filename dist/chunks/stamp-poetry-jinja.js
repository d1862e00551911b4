"use strict";
const require_core = require("../core.js");
const require_compare = require("./dunamai-compare.js");
const require_settings = require("../settings.js");
function templateFailure({ key }, reason) {
	return new require_core.ZervError(`${key} in pyproject.toml fails: ${reason.replace(/\.$/, "")}. Correct the template.`);
}
function withParameters(names, work) {
	return (positional, keywords) => {
		const known = `Use ${names.join(", ") || "none"}`;
		const unknown = Object.keys(keywords).find((key) => !names.includes(key));
		if (unknown !== void 0) throw new require_core.ZervError(`there is no argument ${unknown}. ${known}`);
		if (positional.length > names.length) throw new require_core.ZervError(`a call has too many arguments. ${known}`);
		const values = names.map((name, index) => [require_core.camelCase(name), positional[index] ?? keywords[name] ?? void 0]);
		return work(Object.fromEntries(values));
	};
}
function fieldsOf(parts) {
	const { base, distance, stage = null, commit = null, dirty = null, branch = null } = parts;
	return {
		base,
		distance,
		revision: parts.revision === void 0 ? null : Number(parts.revision),
		stage,
		commit,
		dirty,
		branch,
		tagged_metadata: parts.taggedMetadata ?? null
	};
}
function datetimeOf(timestamp) {
	const time = (format) => require_core.strftime(format, BigInt(timestamp));
	const fields = Object.entries({
		year: "%Y",
		month: "%m",
		day: "%d",
		hour: "%H",
		minute: "%M",
		second: "%S"
	});
	return {
		...Object.fromEntries(fields.map(([name, format]) => [name, Number(time(format))])),
		strftime: withParameters(["format"], ({ format }) => time(format)),
		isoformat: () => time("%+"),
		timestamp: () => timestamp,
		__str__: time("%Y-%m-%d %H:%M:%S+00:00"),
		__datetime__: timestamp
	};
}
function bumped(parts, { index, increment = 1, smart }) {
	if (smart && !parts.distance) return parts;
	const next = parts.stage === void 0 ? { base: require_compare.bumpBase(parts.base, index, increment) } : { revision: (parts.revision ?? 1n) + BigInt(increment) };
	return {
		...parts,
		...next,
		isBumped: smart === true || parts.isBumped
	};
}
const SERIALIZE = [
	"metadata",
	"dirty",
	"format",
	"style",
	"bump",
	"tagged_metadata",
	"commit_prefix",
	"escape_with"
];
function defaultText(parts) {
	return require_core.unlessRefused(() => require_compare.textOf(parts, {})) ?? null;
}
function versionOf(parts) {
	return {
		...fieldsOf(parts),
		epoch: parts.epoch === void 0 ? null : Number(parts.epoch),
		timestamp: parts.timestamp === void 0 ? null : datetimeOf(parts.timestamp),
		serialize: withParameters(SERIALIZE, (options) => require_compare.textOf(parts, options)),
		bump: withParameters([
			"index",
			"increment",
			"smart"
		], (args) => versionOf(bumped(parts, args))),
		__str__: defaultText(parts)
	};
}
function templateContext(parts) {
	const [major, minor, patch] = [
		0,
		1,
		2
	].map((index) => Number(parts.base.split(".")[index]) || 0);
	return {
		...fieldsOf(parts),
		major,
		minor,
		patch,
		timestamp: require_compare.compactTime(parts) ?? null,
		version: versionOf(parts),
		branch_escaped: parts.branch === void 0 ? null : require_compare.escapeBranch(parts.branch),
		bump_version: withParameters([
			"base",
			"index",
			"increment"
		], (args) => require_compare.bumpBase(args.base, args.index, args.increment)),
		serialize_pep440: withParameters([
			"base",
			"stage",
			"revision",
			"post",
			"dev",
			"epoch",
			"metadata"
		], (args) => require_settings.pep440Style(args.base, args)),
		serialize_semver: withParameters([
			"base",
			"pre",
			"metadata"
		], (args) => require_settings.semverStyle(args.base, args.pre, args.metadata)),
		serialize_pvp: withParameters(["base", "metadata"], (args) => require_settings.pvpStyle(args.base, args.metadata))
	};
}
async function renderWithEngine(template, context) {
	const python = process.env.ZERV_PYTHON;
	if (python) return (await Promise.resolve().then(() => require("./stamp-poetry-python-jinja.js"))).renderWithPython(python, template, context);
	if (template.imports.length) throw new require_core.ZervError("format-jinja-imports in pyproject.toml imports Python modules, which needs Python. Use the zerv command or the Poetry plugin of the Python package zerv-action, or pass the values through env in the template.");
	return (await Promise.resolve().then(() => require("./stamp-poetry-minijinja.js"))).renderWithMiniJinja(template, context);
}
async function renderJinja(template, parts, extra = {}) {
	require_core.refuseLarger(template.key, template.source.length, require_core.LIMITS.templateSize);
	const output = await renderWithEngine(template, {
		...templateContext({
			...parts,
			isBumped: false
		}),
		...extra
	});
	require_core.refuseLarger(`The output of ${template.key}`, output.length, require_core.LIMITS.templateOutput);
	return output;
}
exports.renderJinja = renderJinja;
exports.templateFailure = templateFailure;
exports.withParameters = withParameters;
