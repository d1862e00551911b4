"use strict";
const require_core = require("./core.js");
const ACTION_COMMANDS = [
	"version",
	"plan",
	"lock",
	"unlock",
	"status",
	"release",
	"tag",
	"stamp"
];
const DOUBLE_QUOTED = String.raw`"(?:[^"\\\r\n]|\\.)*"`;
const SINGLE_QUOTED = String.raw`'(?:[^'\r\n]|'')*'`;
const BARE = String.raw`(?:\{[^{}\r\n]*\}|[^,\s]|[^\S\r\n]+(?![\s#]))+`;
const GAP = /(?:[,\s]|#[^\r\n]*|-(?=\s|$))*/y;
const ENTRY = new RegExp(`(${DOUBLE_QUOTED}|${SINGLE_QUOTED})(?=[^\\S\\r\\n]*(?:[,#\\r\\n]|$))|${BARE}`, "y");
const CHARACTER_CLASS = /^(?:[^\s,"'[\]]|\[[^\s,"'[\]]*\])+\][^\s,#]/;
const HOW_TO_WRITE = "Write [\"a\", \"b\"], or a, b.";
function unquote(what, entry) {
	if (entry.startsWith("'")) return entry.slice(1, -1).replaceAll("''", "'");
	try {
		return JSON.parse(entry);
	} catch {
		throw new require_core.ZervError(`${what} holds ${require_core.quote(entry)}, with an escape that JSON does not have. Use single quotes.`);
	}
}
function splitEntries(what, text) {
	const entries = [];
	for (GAP.lastIndex = 0; GAP.test(text) && GAP.lastIndex < text.length; GAP.lastIndex = ENTRY.lastIndex) {
		ENTRY.lastIndex = GAP.lastIndex;
		const [entry = "", quoted] = ENTRY.exec(text) ?? [];
		if (quoted === void 0 && /^["'\u2018\u201c\u201e]/.test(entry)) throw new require_core.ZervError(`${what} holds ${require_core.quote(entry)}. Put a pair of plain quotes around the whole entry, and a comma between entries.`);
		entries.push(quoted === void 0 ? entry : unquote(what, quoted));
	}
	return entries;
}
function withoutBrackets(what, text) {
	const start = /^(?:\s|#[^\r\n]*[\r\n])*\[/.exec(text)?.[0].length;
	if (start === void 0 || CHARACTER_CLASS.test(text.slice(start))) return text;
	const token = new RegExp(String.raw`(?<=[\s,[])(?:${DOUBLE_QUOTED}|${SINGLE_QUOTED})|(?<=\s)#[^\r\n]*|[[\]]`, "g");
	token.lastIndex = start;
	let depth = 1;
	for (const { 0: found, index } of text.matchAll(token)) {
		depth += found === "[" ? 1 : found === "]" ? -1 : 0;
		if (depth) continue;
		if (splitEntries(what, text.slice(index + 1)).length) break;
		return text.slice(start, index);
	}
	throw new require_core.ZervError(`${what} ${require_core.quote(text)} starts with [ but does not end with its ]. ${HOW_TO_WRITE}`);
}
function fromJson(text) {
	try {
		const value = JSON.parse(text);
		return Array.isArray(value) && !value.some((entry) => typeof entry === "number") ? value : void 0;
	} catch {
		return;
	}
}
function readList(what, value) {
	const entries = typeof value === "string" ? fromJson(value) ?? splitEntries(what, withoutBrackets(what, value)) : value;
	const texts = require_core.asList(what, entries).map((entry) => {
		if (typeof entry === "string" || typeof entry === "number") return String(entry).trim();
		throw new require_core.ZervError(`${what} holds ${require_core.quote(entry)}. Give only text.`);
	});
	return [...new Set(texts)];
}
function readOneName(what, text) {
	const [name, ...others] = readList(what, text);
	if (name !== void 0 && !others.length) return name;
	throw new require_core.ZervError(`${what} takes one name, not ${require_core.quote(text)}. Give one, and use a step or a matrix job for each.`);
}
const text = {
	placeholder: "text",
	fromText: (_what, value) => value,
	fromConfig: require_core.asText
};
const oneName = {
	placeholder: "name",
	fromText: readOneName,
	fromConfig: require_core.asText
};
const boolean = {
	fromText: (what, value) => {
		if (/^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
		throw new require_core.ZervError(`${what} is ${require_core.quote(value)}. Use true or false.`);
	},
	fromConfig: require_core.asBoolean
};
const eitherOr = { ...boolean };
const asNumber = (what, value) => Number(require_core.asWholeNumber(what, value));
const wholeNumber = {
	placeholder: "number",
	fromText: asNumber,
	fromConfig: asNumber
};
const amount = {
	...text,
	placeholder: "number",
	fromConfig: require_core.asWholeNumber,
	checkOption: (what, value) => typeof value === "string" || require_core.asWholeNumber(what, value)
};
function choice(noun, choices) {
	return {
		choices,
		placeholder: noun.slice(noun.lastIndexOf(" ") + 1),
		fromText: (_what, value) => require_core.oneOf(noun, value, choices),
		fromConfig: (what, value) => require_core.oneOf(what, value, choices)
	};
}
const list = {
	placeholder: "list",
	fromText: readList,
	fromRepeated: (what, values) => [...new Set(values.flatMap((value) => readList(what, value)))],
	fromConfig: require_core.asTexts
};
const values = {
	placeholder: "path",
	fromText: (what, value) => readList(what, value).filter(Boolean),
	fromRepeated: (_what, values) => values,
	fromConfig: require_core.asTexts
};
const map = {
	placeholder: "map",
	fromText: async (what, value) => {
		const { parseYamlOrJson } = await Promise.resolve().then(() => require("./chunks/base-yaml.js")).then((n) => n.yaml_exports);
		const parsed = await parseYamlOrJson(what, value);
		if (typeof parsed === "string" && /^[^\s:]+:\S/.test(parsed)) throw new require_core.ZervError(`${what} must be a map. Put a space after the colon: ${require_core.quote(parsed.replace(":", ": "))}.`);
		return require_core.asRecord(what, parsed ?? {});
	},
	fromConfig: require_core.asRecord
};
const ACTION_SETTINGS = [
	{
		name: "command",
		type: choice("command", ACTION_COMMANDS),
		description: "What the step does.",
		default: "version",
		action: ACTION_COMMANDS
	},
	{
		name: "token",
		type: text,
		description: "The token for fetching history and for the API.",
		expression: "${{ github.token }}",
		action: ACTION_COMMANDS
	},
	{
		name: "workingDirectory",
		type: text,
		description: "The folder of the checkout or the package, from the workspace.",
		action: ACTION_COMMANDS
	},
	{
		name: "summary",
		type: boolean,
		description: "Whether to write a job summary.",
		default: true,
		action: ACTION_COMMANDS
	}
];
const DEPLOY_SETTINGS = [
	{
		name: "environments",
		type: list,
		description: "The environments. Without it, `status` reports every one that has a lock or a record.",
		action: ["plan", "status"],
		cli: ["status"],
		flag: "--environment <name>",
		workflow: true
	},
	{
		name: "services",
		type: list,
		description: "Lock each of these services in an environment, instead of the environment itself. With `packages`, these are the packages that are deployed.",
		action: ["plan", "status"],
		workflow: true
	},
	{
		name: "labelPrefix",
		type: text,
		description: "What comes before the environment's name in a label.",
		default: "deploy-",
		action: [
			"plan",
			"lock",
			"status"
		],
		cli: ["status"],
		workflow: true
	},
	{
		name: "deployLabel",
		type: text,
		description: "The label that sets the output `deploy`.",
		default: "deploy",
		action: ["plan"],
		workflow: true
	},
	{
		name: "lockPrefix",
		type: text,
		description: "What comes first in the name of each lock branch.",
		action: [
			"plan",
			"lock",
			"unlock",
			"status"
		],
		cli: ["status"],
		workflow: true
	},
	{
		name: "repository",
		type: text,
		description: "The repository on GitHub, as `owner/name`. The default is `GITHUB_REPOSITORY`, or else that of the remote `origin`.",
		cli: ["status"],
		flag: "--repository <owner/name>"
	},
	{
		name: "allowedBranches",
		type: map,
		description: "A map from an environment to the branch patterns that may take it. The default branch always may.",
		action: ["plan", "lock"],
		workflow: true
	},
	{
		name: "require",
		type: map,
		description: "A map from an environment to the conditions that a pull request must meet to have it: `up-to-date`, `approved` and `ready` (not a draft).",
		action: ["plan"],
		workflow: true
	},
	{
		name: "handOver",
		type: boolean,
		description: "Whether pull requests queue for an environment, and whoever frees it starts the run of whoever is next. It needs `actions: write` and a `workflow_dispatch` trigger.",
		default: false,
		action: ["plan"],
		workflow: true
	},
	{
		name: "rollback",
		type: list,
		description: "The environments that this run's commit may take although it is older. They stay on it until the default branch gets a new commit.",
		action: ["plan", "lock"],
		workflow: true
	},
	{
		name: "comment",
		type: boolean,
		description: "Whether to keep one comment on the pull request up to date.",
		default: true,
		action: ["plan"],
		workflow: true
	},
	{
		name: "environment",
		type: oneName,
		description: "The environment. Required. With `owner`, `global` stands for all environments.",
		action: ["lock", "unlock"]
	},
	{
		name: "service",
		type: oneName,
		description: "The service, for a per-service lock.",
		action: ["lock", "unlock"]
	},
	{
		name: "owner",
		type: text,
		description: "A name that holds the lock until `unlock`, instead of the pull request or the job.",
		action: ["lock", "unlock"]
	},
	{
		name: "reason",
		type: text,
		description: "Why, for those who are blocked.",
		action: ["lock"]
	},
	{
		name: "waitSeconds",
		type: wholeNumber,
		description: "How long to wait for a held lock.",
		default: 0,
		action: ["lock"]
	},
	{
		name: "ifBlocked",
		type: choice("value of if-blocked", ["fail", "skip"]),
		description: "What to do if the environment is held or the commit is superseded: `fail`, or `skip`, which succeeds with `acquired: false`.",
		default: "fail",
		action: ["lock"]
	},
	{
		name: "jobStatus",
		type: text,
		description: "How the job has gone, which the post step writes to the record. Leave it at its default.",
		expression: "${{ job.status }}",
		action: ["lock"]
	},
	{
		name: "force",
		type: boolean,
		description: "Whether a freeze (`lock` with `owner`) takes a held environment, `unlock` releases a lock whoever holds it, or `tag` moves an existing tag that is no full version.",
		default: false,
		action: [
			"lock",
			"unlock",
			"tag"
		]
	},
	{
		name: "sweep",
		type: boolean,
		description: "Whether to release the locks whose owners are gone and, with `hand-over`, wake whoever should deploy.",
		default: false,
		action: ["status"]
	}
];
const STYLES = [
	"pep440",
	"semver",
	"pvp"
];
const RULES = {
	pep440: {
		name: "PEP 440",
		example: "1.2.3rc1",
		isValid: (text) => /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?$/.test(text)
	},
	semver: {
		name: "Semantic Versioning",
		example: "1.2.3-rc.1",
		isValid: (text) => !text.startsWith("v") && require_core.parseSemver(text) !== void 0 && !/^[^+]*-0\d+(?![^.+-])/.test(text)
	},
	pvp: {
		name: "PVP",
		example: "1.2.3-rc-1",
		isValid: (text) => /^\d+(\.\d+)*(-[a-zA-Z\d]+)*$/.test(text)
	}
};
function conforms(text, style) {
	return text.length <= require_core.LIMITS.versionLength && RULES[require_core.oneOf("style", style, STYLES)].isValid(text);
}
function checked(text, style) {
	if (conforms(text, style)) return text;
	const { name, example } = RULES[style];
	throw new require_core.ZervError(`Version ${require_core.quote(text)} does not conform to the ${name} style. It must look like ${example}.`);
}
function after(mark, pieces, separator) {
	return pieces?.length ? mark + require_core.asList(`What follows the ${mark}`, pieces).join(separator) : "";
}
function pep440Style(base, { stage, revision = 0, post, dev, epoch, metadata }) {
	const label = require_core.labelOf(stage ?? "");
	return checked([
		epoch === void 0 ? "" : `${epoch}!`,
		base,
		stage === void 0 ? "" : `${label ? require_core.LABEL_CODES[label] : stage.toLowerCase()}${revision}`,
		post === void 0 ? "" : `.post${post}`,
		dev === void 0 ? "" : `.dev${dev}`,
		after("+", metadata, ".")
	].join(""), "pep440");
}
function semverStyle(base, pre, metadata) {
	return checked(base + after("-", pre, ".") + after("+", metadata, "."), "semver");
}
function pvpStyle(base, metadata) {
	return checked(base + after("-", metadata, "-"), "pvp");
}
const tags = {
	cli: ["from"],
	group: "Tags"
};
const output = {
	cli: ["from"],
	group: "Output"
};
const length = {
	...text,
	placeholder: "number",
	checkOption: amount.checkOption
};
const DUNAMAI_SETTINGS = [
	{
		name: "path",
		type: text,
		description: "The directory to look at.",
		cli: ["from"],
		flag: "--path <path>",
		group: "Repository"
	},
	{
		name: "pattern",
		type: text,
		description: "`default`, `default-unprefixed`, or a Python regular expression with a group named `base`.",
		flag: "--pattern <regex>",
		...tags
	},
	{
		name: "patternPrefix",
		type: text,
		description: "What goes after the pattern's `^`.",
		flag: "--pattern-prefix <regex>",
		...tags
	},
	{
		name: "latestTag",
		type: boolean,
		description: "Look only at the latest tag.",
		...tags
	},
	{
		name: "highestTag",
		type: boolean,
		description: "Take the highest version instead of the nearest.",
		...tags
	},
	{
		name: "tagBranch",
		type: text,
		description: "In git, look for tags on this branch.",
		flag: "--tag-branch <branch>",
		...tags
	},
	{
		name: "tagDir",
		type: text,
		description: "In Subversion, the folder of tags. The default is `tags`.",
		flag: "--tag-dir <path>",
		...tags
	},
	{
		name: "debug",
		type: boolean,
		description: "Name the matched tag and the newer ones on standard error.",
		library: false,
		...tags
	},
	{
		name: "style",
		type: choice("style", STYLES),
		description: "The style to print. The default is `pep440`.",
		...output
	},
	{
		name: "format",
		type: text,
		description: "A format of your own, such as `v{base}+{distance}.{commit}`.",
		flag: "--format <format>",
		...output
	},
	{
		name: "bump",
		type: boolean,
		description: "Lead to the next version instead of following the last.",
		...output
	},
	{
		name: "metadata",
		type: boolean,
		description: "Always add the commit. Otherwise it is added only past a tag.",
		negation: "Never add metadata.",
		...output
	},
	{
		name: "dirty",
		type: boolean,
		description: "Mark a dirty tree in the metadata.",
		...output
	},
	{
		name: "taggedMetadata",
		type: boolean,
		description: "Keep the tag's own metadata.",
		...output
	},
	{
		name: "fullCommit",
		type: boolean,
		description: "Use the whole commit hash.",
		...output
	},
	{
		name: "commitLength",
		type: length,
		description: "Use this many characters of the commit hash.",
		...output
	},
	{
		name: "commitPrefix",
		type: text,
		description: "Text to put before the commit hash.",
		flag: "--commit-prefix <prefix>",
		...output
	},
	{
		name: "escapeWith",
		type: text,
		description: "What replaces all but letters and digits in `{branch_escaped}`.",
		...output
	},
	{
		name: "format",
		type: choice("format", ["semver", "pep440"]),
		description: "The format to check. Without it, either one makes the version valid.",
		cli: ["check"],
		flag: "-f, --format <format>"
	},
	{
		name: "style",
		type: choice("style", STYLES),
		description: "Check by dunamai's stricter rules for this style, instead of by `--format`.",
		cli: ["check"]
	}
];
const action$3 = [
	"version",
	"release",
	"stamp"
];
const override = {
	cli: [
		"flow",
		"version",
		"stamp"
	],
	group: "Overrides"
};
const manual = {
	cli: ["version"],
	group: "Overrides"
};
const bump = {
	cli: ["version"],
	group: "Bumps, each of which resets the parts below it"
};
const step = {
	...amount,
	checkOption: (what, value) => typeof value === "boolean" || amount.checkOption?.(what, value)
};
const OVERRIDE_SETTINGS = [
	{
		name: "tagVersion",
		type: text,
		description: "The version to use instead of the base tag's.",
		action: action$3,
		...override,
		cli: [...override.cli, "next"],
		flag: "--tag-version <version>"
	},
	{
		name: "distance",
		type: amount,
		description: "The number of commits since the base tag.",
		...override
	},
	{
		name: "dirty",
		type: eitherOr,
		description: "Treat the tree as dirty.",
		negation: "Treat the tree as clean.",
		...override
	},
	{
		name: "clean",
		type: boolean,
		description: "Treat the commit as on its tag, and the tree as clean.",
		...override
	},
	{
		name: "bumpedBranch",
		type: text,
		description: "The branch name to use instead of the checkout's or the event's.",
		action: action$3,
		input: "branch",
		flag: "--bumped-branch <name>",
		...override
	},
	{
		name: "bumpedCommitHash",
		type: text,
		description: "The commit hash.",
		flag: "--bumped-commit-hash <hash>",
		...override
	},
	{
		name: "bumpedTimestamp",
		type: amount,
		description: "The commit's Unix time.",
		flag: "--bumped-timestamp <seconds>",
		...override
	},
	{
		name: "epoch",
		type: amount,
		description: "The epoch number, or a template for it.",
		...override
	},
	{
		name: "major",
		type: amount,
		description: "The major number, or a template for it.",
		...override
	},
	{
		name: "minor",
		type: amount,
		description: "The minor number, or a template for it.",
		...override
	},
	{
		name: "patch",
		type: amount,
		description: "The patch number, or a template for it.",
		...override
	},
	{
		name: "post",
		type: amount,
		description: "The post number, or a template for it.",
		...override
	},
	{
		name: "dev",
		type: amount,
		description: "The dev number, or a template for it.",
		...manual
	},
	{
		name: "preReleaseLabel",
		type: text,
		description: "`alpha`, `beta` or `rc`, or a template for it.",
		flag: "--pre-release-label <label>",
		...manual
	},
	{
		name: "preReleaseNum",
		type: amount,
		description: "The pre-release number, or a template for it.",
		...manual
	},
	{
		name: "core",
		type: values,
		description: "Set a part of the schema's core. The index `~1` or `-1` is the last.",
		flag: "--core <index=value...>",
		...manual
	},
	{
		name: "extraCore",
		type: values,
		description: "Set a part of the schema's extra core. The index `~1` or `-1` is the last.",
		flag: "--extra-core <index=value...>",
		...manual
	},
	{
		name: "build",
		type: values,
		description: "Set a part of the schema's build. The index `~1` or `-1` is the last.",
		flag: "--build <index=value...>",
		...manual
	},
	{
		name: "bumpEpoch",
		type: step,
		description: "Add 1, or this amount, to the epoch number.",
		flag: "--bump-epoch [amount]",
		...bump
	},
	{
		name: "bumpMajor",
		type: step,
		description: "Add 1, or this amount, to the major number.",
		flag: "--bump-major [amount]",
		...bump
	},
	{
		name: "bumpMinor",
		type: step,
		description: "Add 1, or this amount, to the minor number.",
		flag: "--bump-minor [amount]",
		...bump
	},
	{
		name: "bumpPatch",
		type: step,
		description: "Add 1, or this amount, to the patch number.",
		flag: "--bump-patch [amount]",
		...bump
	},
	{
		name: "bumpPreReleaseNum",
		type: step,
		description: "Add 1, or this amount, to the pre-release number.",
		flag: "--bump-pre-release-num [amount]",
		...bump
	},
	{
		name: "bumpPost",
		type: step,
		description: "Add 1, or this amount, to the post number.",
		flag: "--bump-post [amount]",
		...bump
	},
	{
		name: "bumpDev",
		type: step,
		description: "Add 1, or this amount, to the dev number.",
		flag: "--bump-dev [amount]",
		...bump
	},
	{
		name: "bumpPreReleaseLabel",
		type: text,
		description: "Start `alpha`, `beta` or `rc` at 0.",
		flag: "--bump-pre-release-label <label>",
		...bump
	},
	{
		name: "bumpCore",
		type: values,
		description: "Add to a part of the schema's core. An index alone adds 1.",
		flag: "--bump-core <index=amount...>",
		...bump
	},
	{
		name: "bumpExtraCore",
		type: values,
		description: "Add to a part of the schema's extra core. An index alone adds 1.",
		flag: "--bump-extra-core <index=amount...>",
		...bump
	},
	{
		name: "bumpBuild",
		type: values,
		description: "Add to a part of the schema's build. An index alone adds 1.",
		flag: "--bump-build <index=amount...>",
		...bump
	},
	{
		name: "bumpContext",
		type: eitherOr,
		description: "Keep the branch, the distance and the commit. This is the default.",
		negation: "Leave them out.",
		...bump
	}
];
const workspaceFolders = {
	...list,
	fromConfig: (what, value) => Array.isArray(value) ? require_core.asTexts(what, value) : require_core.asBoolean(what, value) ? ["."] : []
};
const PACKAGE_SETTINGS = [
	{
		name: "package",
		type: oneName,
		description: "Give the answer for this one of the monorepo's packages, which `zerv.toml` declares.",
		cli: [
			"flow",
			"version",
			"next"
		],
		group: "Repository"
	},
	{
		name: "packages",
		type: list,
		description: "The packages of a monorepo to work on: `all` that `zerv.toml` declares, or a list of names, in which `*` stands for any text.",
		action: [
			"version",
			"plan",
			"release",
			"stamp"
		],
		workflow: true,
		cli: ["stamp", "packages"],
		flag: "--package <name>",
		group: "Repository"
	},
	{
		name: "json",
		type: boolean,
		description: "Print JSON instead of the table.",
		cli: ["packages", "status"],
		library: false
	},
	{
		name: "discoverPackages",
		type: workspaceFolders,
		description: "Set to `true` to find the packages of the npm, pnpm, Yarn, Cargo and uv workspaces at the root, or list the folders of the workspaces.",
		config: ["top"]
	},
	{
		name: "packageTables",
		type: map,
		description: "A table `[packages.NAME]` for each package that is declared or corrected by hand, with `include_paths`, `tag_prefix`, `depends_on` and `release`.",
		config: ["top"],
		key: "packages"
	}
];
const BUMPS = [
	"auto",
	"major",
	"minor",
	"patch"
];
function configOnly(check) {
	const read = (what, value) => check(what, value);
	return {
		fromText: read,
		fromConfig: read
	};
}
function withoutSpaces(what, patterns) {
	const spaced = patterns.find((pattern) => /\s/.test(pattern));
	if (spaced === void 0) return patterns;
	throw new require_core.ZervError(`${what} holds ${require_core.quote(spaced)}, but no branch has a space. Put commas between the patterns.`);
}
const branchPatterns = {
	...list,
	fromText: (what, value) => withoutSpaces(what, readList(what, value)),
	fromConfig: (what, value) => withoutSpaces(what, require_core.asTexts(what, value))
};
const RELEASE_SETTINGS = [
	{
		name: "bump",
		type: choice("bump", BUMPS),
		description: "`auto` follows the commits, and the others release regardless.",
		default: "auto",
		action: ["release"],
		workflow: true,
		cli: ["next"],
		flag: "--bump <level>",
		config: ["release"]
	},
	{
		name: "rules",
		type: configOnly(require_core.asList),
		description: "Which commits ask for which release, in the shape of semantic-release's `releaseRules`.",
		config: ["release"]
	},
	{
		name: "readBodies",
		type: boolean,
		description: "Whether to read the bullets of a squash merge too, and the title in a merge commit's body.",
		config: ["release"]
	},
	{
		name: "calver",
		type: text,
		description: "Number releases by the commit's date, in a format such as `YYYY.MM.MICRO`.",
		config: ["release"]
	},
	{
		name: "channels",
		type: configOnly(require_core.asRecord),
		description: "A map from a branch to the label of the numbered pre-releases that it makes, such as `beta`.",
		config: ["release"]
	},
	{
		name: "notes",
		type: boolean,
		description: "Print the release notes instead of the version.",
		cli: ["next"]
	},
	{
		name: "releaseBranches",
		type: branchPatterns,
		description: "Patterns of the branches that make final releases. The default is the repository's default branch.",
		action: ["release"],
		workflow: true,
		config: ["release"]
	},
	{
		name: "preReleaseTagLabel",
		type: text,
		description: "The label that makes a pull request tag its head commit as a pre-release.",
		default: "pre-release",
		action: ["release"],
		workflow: true,
		config: ["release"]
	},
	{
		name: "preReleaseBranches",
		type: branchPatterns,
		description: "Patterns of the branches whose pull requests may tag a pre-release.",
		default: ["release/**"],
		action: ["release"],
		workflow: true,
		config: ["release"]
	},
	{
		name: "floatingTags",
		type: boolean,
		description: "Whether to move tags such as `v1` and `v1.4`.",
		default: true,
		action: ["release"],
		workflow: true,
		config: ["release"]
	},
	{
		name: "githubRelease",
		type: boolean,
		description: "Whether to publish a GitHub Release with notes.",
		default: true,
		action: ["release"],
		workflow: true,
		config: ["release"]
	},
	{
		name: "draft",
		type: boolean,
		description: "Whether to leave the GitHub Release as a draft. A later run without this publishes it.",
		default: false,
		action: ["release"],
		workflow: true,
		config: ["release"]
	},
	{
		name: "assets",
		type: values,
		description: "Patterns of the files to attach to the GitHub Release. They are uploaded before it is published.",
		action: ["release"],
		config: ["release"]
	},
	{
		name: "dryRun",
		type: boolean,
		description: "Report what would be written, and write and run nothing.",
		default: false,
		action: ["release", "stamp"],
		workflow: true,
		cli: ["stamp"]
	},
	{
		name: "tags",
		type: list,
		description: "The tags to create. Required.",
		action: ["tag"]
	}
];
const action$2 = [
	"version",
	"release",
	"stamp"
];
const printed = {
	cli: [
		"flow",
		"version",
		"render"
	],
	group: "Output",
	config: ["top"]
};
const RENDERING_SETTINGS = [
	{
		name: "outputFormat",
		type: choice("output format", require_core.OUTPUT_FORMATS),
		description: "The format to print. The default is `semver`.",
		...printed
	},
	{
		name: "outputTemplate",
		type: text,
		description: "A Tera template to print, such as `v{{ major }}`.",
		flag: "--output-template <template>",
		alias: "--template <template>",
		...printed
	},
	{
		name: "outputPrefix",
		type: text,
		description: "Text to put before the version.",
		flag: "--output-prefix <prefix>",
		...printed
	},
	{
		name: "explain",
		type: boolean,
		description: "Say on standard error why this is the version.",
		cli: [
			"flow",
			"version",
			"next",
			"stamp"
		],
		group: "Output",
		library: false
	},
	{
		name: "templates",
		type: map,
		description: "A map from a name to a template. Each becomes an output and a key of `versions`.",
		action: action$2,
		workflow: true
	},
	{
		name: "outputFormats",
		type: map,
		description: "A map from a key of `versions` to an output format, as in zerv's shared workflow.",
		action: action$2
	},
	{
		name: "outputTemplates",
		type: map,
		description: "A map from a key of `versions` to a template, as in zerv's shared workflow.",
		action: action$2
	},
	{
		name: "customOutputs",
		type: map,
		description: "A map from a key of `versions` to arguments for `zerv version`, as in zerv's shared workflow.",
		action: action$2
	}
];
const action$1 = [
	"version",
	"release",
	"stamp"
];
const cli = [
	"flow",
	"version",
	"next",
	"stamp"
];
const group = "Repository";
const REPOSITORY_SETTINGS = [
	{
		name: "directory",
		type: text,
		description: "Run as if started in this directory.",
		cli: [
			...cli,
			"packages",
			"status"
		],
		flag: "-C, --directory <path>",
		group,
		config: ["top"]
	},
	{
		name: "configFile",
		type: text,
		description: "A file to read instead of the repository's `zerv.toml`, or `/dev/null` to read none.",
		action: [...action$1, "plan"],
		workflow: true,
		cli: [...cli, "packages"],
		flag: "--config-file <path>",
		group
	},
	{
		name: "tagPrefix",
		type: text,
		description: "Count only tags that start with this, such as `api/`.",
		action: action$1,
		workflow: true,
		cli,
		flag: "--tag-prefix <prefix>",
		group,
		config: ["top"]
	},
	{
		name: "includePaths",
		type: values,
		description: "Count only commits and changes that touch these folders, files or patterns, which are written as in the `paths` of a workflow.",
		action: action$1,
		workflow: true,
		cli,
		flag: "--include-path <path>",
		group,
		config: ["top"]
	},
	{
		name: "fetch",
		type: boolean,
		description: "Fetch the history and tags that the clone lacks from its remote.",
		actionDefault: true,
		action: [...action$1, "plan"],
		cli: [
			...cli,
			"from",
			"packages"
		],
		group
	},
	{
		name: "strict",
		type: boolean,
		description: "Fail if the history has no version tag, instead of starting from 0.0.0.",
		default: false,
		action: action$1,
		workflow: true,
		cli: [
			...cli,
			"from",
			"packages"
		],
		group
	},
	{
		name: "ignoreUntracked",
		type: boolean,
		description: "Do not let untracked files make the tree dirty.",
		actionDefault: true,
		action: action$1,
		cli: [
			...cli,
			"from",
			"packages"
		],
		group
	},
	{
		name: "inputFormat",
		type: choice("input format", require_core.INPUT_FORMATS),
		description: "The format that versions are read in. The default, `auto`, takes both.",
		cli: [...cli, "render"],
		flag: "-f, --input-format <format>",
		group,
		config: ["top"]
	},
	{
		name: "source",
		type: choice("source", require_core.SOURCES),
		description: "Where the base version comes from. The default is `stdin` if something is piped in, and else `git`.",
		cli: ["flow", "version"],
		flag: "-s, --source <source>",
		group,
		config: ["top"]
	}
];
const branchRules = {
	...text,
	placeholder: "rules",
	fromConfig: (_what, value) => {
		if (typeof value !== "string") require_core.readRules(value);
		return value;
	}
};
const json = {
	...text,
	placeholder: "json",
	checkOption: (what, value) => typeof value === "string" || require_core.asRecord(what, value)
};
const action = [
	"version",
	"plan",
	"release",
	"stamp"
];
const schema = {
	cli: [
		"flow",
		"version",
		"stamp"
	],
	group: "Schema"
};
const flow = {
	cli: ["flow", "stamp"],
	group: "Flow"
};
const SCHEME_SETTINGS = [
	{
		name: "scheme",
		type: choice("scheme", ["flow", "dunamai"]),
		description: "Whose rules give the version: the flow's or dunamai's. `release` takes only `flow`.",
		default: "flow",
		action
	},
	{
		name: "dunamaiArgs",
		type: text,
		description: "With `scheme: dunamai`, arguments for `zerv from`, such as `git --bump`.",
		action
	},
	{
		name: "schema",
		type: {
			...choice("schema", require_core.PRESETS),
			placeholder: "preset",
			choices: void 0
		},
		description: "A preset such as `standard` (the default), `standard-no-context` or `calver`.",
		action,
		workflow: true,
		...schema,
		config: [
			"top",
			"flow",
			"version"
		]
	},
	{
		name: "schemaRon",
		type: text,
		description: "A schema of your own, in RON.",
		action,
		workflow: true,
		...schema,
		flag: "--schema-ron <ron>",
		config: [
			"top",
			"flow",
			"version"
		]
	},
	{
		name: "custom",
		type: json,
		description: "Values for `var(custom(\"key\"))` and for templates.",
		...schema
	},
	{
		name: "branchRules",
		type: branchRules,
		description: "Rules from branch names to pre-releases, in RON, YAML or JSON. They replace all the default rules.",
		action,
		workflow: true,
		...flow,
		config: ["flow"]
	},
	{
		name: "anticipate",
		type: boolean,
		description: "Build on the release that the commits lead to, or that a branch such as `release/2.0.0` names.",
		negation: "Do not anticipate, whatever zerv.toml says.",
		action,
		workflow: true,
		...flow,
		cli: [
			...flow.cli,
			"next",
			"packages"
		],
		config: ["flow"]
	},
	{
		name: "preReleaseLabel",
		type: choice("pre-release label", require_core.LABELS),
		description: "The label to use instead of the branch rule's.",
		...flow,
		config: ["flow"]
	},
	{
		name: "preReleaseNum",
		type: amount,
		description: "The pre-release number to use instead of the branch rule's.",
		...flow
	},
	{
		name: "postMode",
		type: choice("post mode", require_core.POST_MODES),
		description: "What the post number counts.",
		...flow,
		config: ["flow"]
	},
	{
		name: "hashBranchLen",
		type: amount,
		description: "The digits of the number that is made from a branch name, from 1 to 10. The default is 5.",
		...flow,
		flag: "--hash-branch-len <digits>",
		config: ["flow"]
	}
];
const STAMP_SETTINGS = [
	{
		name: "files",
		type: values,
		description: "The files or patterns to stamp instead of those that are found.",
		action: ["stamp"],
		cli: ["stamp"],
		flag: "--file <path>"
	},
	{
		name: "version",
		type: text,
		description: "For `stamp`, the version to write instead of the computed one. For `plan` and `lock`, the version that is being deployed, for the record and the comment.",
		action: [
			"stamp",
			"plan",
			"lock"
		],
		cli: ["stamp"],
		flag: "--version <version>"
	},
	{
		name: "public",
		type: boolean,
		description: "Leave out the `+` part, which PyPI refuses.",
		default: false,
		action: ["stamp"],
		cli: ["stamp"]
	},
	{
		name: "appVersion",
		type: boolean,
		description: "Also write the version into a Helm chart's `appVersion`, spelt as its Docker tag.",
		default: false,
		action: ["stamp"],
		cli: ["stamp"]
	}
];
const PARTS = [
	ACTION_SETTINGS,
	REPOSITORY_SETTINGS,
	PACKAGE_SETTINGS,
	SCHEME_SETTINGS,
	OVERRIDE_SETTINGS,
	RENDERING_SETTINGS,
	DEPLOY_SETTINGS,
	RELEASE_SETTINGS,
	STAMP_SETTINGS,
	DUNAMAI_SETTINGS
];
const SETTINGS = PARTS.flat();
function inputName({ name, input }) {
	return input ?? require_core.separated(name, "-");
}
function configKey({ name, key }) {
	return key ?? require_core.separated(name, "_");
}
function frontDefault(setting) {
	return setting.config ? void 0 : setting.default;
}
function configDefaults(table) {
	const settings = SETTINGS.filter((setting) => setting.config?.includes(table) && setting.default !== void 0);
	return Object.fromEntries(settings.map((setting) => [setting.name, setting.default]));
}
Object.defineProperty(exports, "ACTION_COMMANDS", {
	enumerable: true,
	get: function() {
		return ACTION_COMMANDS;
	}
});
Object.defineProperty(exports, "BUMPS", {
	enumerable: true,
	get: function() {
		return BUMPS;
	}
});
Object.defineProperty(exports, "SETTINGS", {
	enumerable: true,
	get: function() {
		return SETTINGS;
	}
});
Object.defineProperty(exports, "STYLES", {
	enumerable: true,
	get: function() {
		return STYLES;
	}
});
Object.defineProperty(exports, "checked", {
	enumerable: true,
	get: function() {
		return checked;
	}
});
Object.defineProperty(exports, "configDefaults", {
	enumerable: true,
	get: function() {
		return configDefaults;
	}
});
Object.defineProperty(exports, "configKey", {
	enumerable: true,
	get: function() {
		return configKey;
	}
});
Object.defineProperty(exports, "conforms", {
	enumerable: true,
	get: function() {
		return conforms;
	}
});
Object.defineProperty(exports, "eitherOr", {
	enumerable: true,
	get: function() {
		return eitherOr;
	}
});
Object.defineProperty(exports, "frontDefault", {
	enumerable: true,
	get: function() {
		return frontDefault;
	}
});
Object.defineProperty(exports, "inputName", {
	enumerable: true,
	get: function() {
		return inputName;
	}
});
Object.defineProperty(exports, "pep440Style", {
	enumerable: true,
	get: function() {
		return pep440Style;
	}
});
Object.defineProperty(exports, "pvpStyle", {
	enumerable: true,
	get: function() {
		return pvpStyle;
	}
});
Object.defineProperty(exports, "readList", {
	enumerable: true,
	get: function() {
		return readList;
	}
});
Object.defineProperty(exports, "semverStyle", {
	enumerable: true,
	get: function() {
		return semverStyle;
	}
});
Object.defineProperty(exports, "text", {
	enumerable: true,
	get: function() {
		return text;
	}
});
