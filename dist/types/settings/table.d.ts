import type { ConfigTable, OutputGroup, Setting } from './setting.js';
/**
 * Every setting, declared once. The action's inputs, the CLI's flags, the keys of zerv.toml and the option types are
 * read from this table, and `npm run generate` writes action.yml, flow.yml's pass-through and the reference pages.
 */
declare const PARTS: readonly [(({
    readonly name: "token";
} & Omit<{
    readonly action: readonly ["version", "plan", "lock", "unlock", "status", "release", "tag", "stamp", "doctor"];
}, "type" | "description" | "expression"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The token for git and the API.";
    readonly expression: "${{ github.token }}";
}) | ({
    readonly name: "command";
} & Omit<{
    readonly action: readonly ["version", "plan", "lock", "unlock", "status", "release", "tag", "stamp", "doctor"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<"release" | "version" | "plan" | "lock" | "unlock" | "status" | "tag" | "stamp" | "doctor">;
    readonly description: "What the step does.";
    readonly default: "version";
}) | ({
    readonly name: "workingDirectory";
} & Omit<{
    readonly action: readonly ["version", "plan", "lock", "unlock", "status", "release", "tag", "stamp", "doctor"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The checkout or package, relative to the workspace.";
}) | ({
    readonly name: "summary";
} & Omit<{
    readonly action: readonly ["version", "plan", "lock", "unlock", "status", "release", "tag", "stamp", "doctor"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Write a job summary.";
    readonly default: true;
}))[], (({
    readonly name: "fetch";
} & Omit<{
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Repository";
}, "type" | "description" | "actionDefault" | "action" | "cli"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Fetch missing history and tags.";
    readonly actionDefault: true;
    readonly action: readonly ["version", "release", "stamp", "plan"];
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "from", "packages"];
}) | ({
    readonly name: "directory";
} & Omit<{
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Repository";
}, "type" | "config" | "description" | "cli" | "flag"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Run as if started in this directory.";
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "packages", "status", "doctor", "init"];
    readonly flag: "-C, --directory <path>";
    readonly config: readonly ["top"];
}) | ({
    readonly name: "configFile";
} & Omit<{
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Repository";
}, "type" | "description" | "action" | "workflow" | "cli"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A file to read instead of `zerv.toml`, or `/dev/null` for none.";
    readonly action: readonly ["version", "release", "stamp", "plan"];
    readonly workflow: true;
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "packages"];
}) | ({
    readonly name: "tagPrefix";
} & Omit<{
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Repository";
}, "type" | "config" | "description" | "action" | "workflow"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Count only tags with this prefix, such as `api/`.";
    readonly action: readonly ["version", "release", "stamp", "plan"];
    readonly workflow: true;
    readonly config: readonly ["top"];
}) | ({
    readonly name: "includePaths";
} & Omit<{
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Repository";
}, "type" | "config" | "description" | "action" | "workflow" | "flag"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Count only changes to these paths, written as in a workflow's `paths`.";
    readonly action: readonly ["version", "release", "stamp", "plan"];
    readonly workflow: true;
    readonly flag: "--include-path <path>";
    readonly config: readonly ["top"];
}) | ({
    readonly name: "strict";
} & Omit<{
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Repository";
}, "type" | "description" | "default" | "action" | "workflow" | "cli"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Fail without a version tag, instead of starting from 0.0.0.";
    readonly default: false;
    readonly action: readonly ["version", "release", "stamp"];
    readonly workflow: true;
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "from", "packages"];
}) | ({
    readonly name: "ignoreUntracked";
} & Omit<{
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Repository";
}, "type" | "config" | "description" | "actionDefault" | "action" | "cli" | "negation"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Do not count untracked files as changes.";
    readonly negation: "Count them, overriding zerv.toml.";
    readonly actionDefault: true;
    readonly action: readonly ["version", "release", "stamp"];
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "from", "packages"];
    readonly config: readonly ["top"];
}) | ({
    readonly name: "inputFormat";
} & Omit<{
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Repository";
}, "type" | "config" | "description" | "cli" | "flag"> & {
    readonly type: import("./types.js").ValueType<"pep440" | "semver" | "auto">;
    readonly description: "Read versions as `semver`, `pep440` or, by default, `auto`.";
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "render"];
    readonly flag: "-f, --input-format <format>";
    readonly config: readonly ["top"];
}) | ({
    readonly name: "source";
} & Omit<{
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Repository";
}, "type" | "config" | "description" | "cli" | "flag"> & {
    readonly type: import("./types.js").ValueType<"git" | "none" | "stdin">;
    readonly description: "The base version comes from `git`, `stdin` or `none`. The default is `stdin` if piped, or else `git`.";
    readonly cli: readonly ["flow", "version"];
    readonly flag: "-s, --source <source>";
    readonly config: readonly ["top"];
}))[], (({
    readonly name: "packages";
} & Omit<object, "type" | "description" | "action" | "workflow" | "cli" | "flag" | "group"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "A monorepo's packages: `all`, or names in which `*` matches any text.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
    readonly workflow: true;
    readonly cli: readonly ["stamp", "prepare", "packages"];
    readonly flag: "--package <name>";
    readonly group: "Repository";
}) | ({
    readonly name: "package";
} & Omit<object, "type" | "description" | "cli" | "group"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Give the answer for this one of the monorepo's packages, which `zerv.toml` declares.";
    readonly cli: readonly ["flow", "version", "next"];
    readonly group: "Repository";
}) | ({
    readonly name: "json";
} & Omit<object, "type" | "description" | "cli" | "library"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Print JSON instead of the table.";
    readonly cli: readonly ["packages", "status", "doctor"];
    readonly library: false;
}) | ({
    readonly name: "discoverPackages";
} & Omit<object, "type" | "config" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "`true` finds the packages of the workspaces or the Go and Maven modules at the root. A list names the folders of workspaces.";
    readonly config: readonly ["top"];
}) | ({
    readonly name: "packageTables";
} & Omit<object, "type" | "key" | "config" | "description"> & {
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "A table `[packages.NAME]` for each package that you declare or adjust.";
    readonly config: readonly ["top"];
    readonly key: "packages";
}))[], ((({
    readonly name: "scheme";
} & Omit<object, "type" | "description" | "default" | "action"> & {
    readonly type: import("./types.js").ValueType<"flow" | "dunamai">;
    readonly description: "`flow` (branch rules) or `dunamai`. `release` takes only `flow`.";
    readonly default: "flow";
    readonly action: readonly ["version", "plan", "release", "stamp"];
}) | ({
    readonly name: "dunamaiArgs";
} & Omit<object, "type" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "With `scheme: dunamai`, arguments for `zerv from`, such as `git --bump`.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
})) | (({
    readonly name: "custom";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Schema";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string | Record<string, unknown>>;
    readonly description: "Values for `var(custom(\"key\"))` and for templates.";
}) | ({
    readonly name: "schema";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Schema";
}, "type" | "config" | "description" | "action" | "workflow"> & {
    readonly type: {
        readonly placeholder: "preset";
        readonly choices: undefined;
        readonly fromText: (what: string, text: string) => "calver" | "standard" | "calver-no-context" | "calver-context" | "calver-base" | "calver-base-prerelease" | "calver-base-prerelease-post" | "calver-base-prerelease-post-dev" | "calver-base-context" | "calver-base-prerelease-context" | "calver-base-prerelease-post-context" | "calver-base-prerelease-post-dev-context" | "standard-no-context" | "standard-context" | "standard-base" | "standard-base-prerelease" | "standard-base-prerelease-post" | "standard-base-prerelease-post-dev" | "standard-base-context" | "standard-base-prerelease-context" | "standard-base-prerelease-post-context" | "standard-base-prerelease-post-dev-context" | Promise<"calver" | "standard" | "calver-no-context" | "calver-context" | "calver-base" | "calver-base-prerelease" | "calver-base-prerelease-post" | "calver-base-prerelease-post-dev" | "calver-base-context" | "calver-base-prerelease-context" | "calver-base-prerelease-post-context" | "calver-base-prerelease-post-dev-context" | "standard-no-context" | "standard-context" | "standard-base" | "standard-base-prerelease" | "standard-base-prerelease-post" | "standard-base-prerelease-post-dev" | "standard-base-context" | "standard-base-prerelease-context" | "standard-base-prerelease-post-context" | "standard-base-prerelease-post-dev-context">;
        readonly fromConfig: (what: string, value: unknown) => "calver" | "standard" | "calver-no-context" | "calver-context" | "calver-base" | "calver-base-prerelease" | "calver-base-prerelease-post" | "calver-base-prerelease-post-dev" | "calver-base-context" | "calver-base-prerelease-context" | "calver-base-prerelease-post-context" | "calver-base-prerelease-post-dev-context" | "standard-no-context" | "standard-context" | "standard-base" | "standard-base-prerelease" | "standard-base-prerelease-post" | "standard-base-prerelease-post-dev" | "standard-base-context" | "standard-base-prerelease-context" | "standard-base-prerelease-post-context" | "standard-base-prerelease-post-dev-context";
        readonly checkOption?: (what: string, value: unknown) => unknown;
        readonly argument?: string;
        readonly fromRepeated?: ((what: string, values: readonly string[]) => "calver" | "standard" | "calver-no-context" | "calver-context" | "calver-base" | "calver-base-prerelease" | "calver-base-prerelease-post" | "calver-base-prerelease-post-dev" | "calver-base-context" | "calver-base-prerelease-context" | "calver-base-prerelease-post-context" | "calver-base-prerelease-post-dev-context" | "standard-no-context" | "standard-context" | "standard-base" | "standard-base-prerelease" | "standard-base-prerelease-post" | "standard-base-prerelease-post-dev" | "standard-base-context" | "standard-base-prerelease-context" | "standard-base-prerelease-post-context" | "standard-base-prerelease-post-dev-context") | undefined;
    };
    readonly description: "A preset such as `standard` (the default), `standard-no-context` or `calver`.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
    readonly workflow: true;
    readonly config: readonly ["top", "flow", "version"];
}) | ({
    readonly name: "schemaRon";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Schema";
}, "type" | "config" | "description" | "action" | "workflow"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A custom schema, in RON.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
    readonly workflow: true;
    readonly config: readonly ["top", "flow", "version"];
})) | (({
    readonly name: "preReleaseLabel";
} & Omit<{
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
}, "type" | "config" | "description"> & {
    readonly type: import("./types.js").ValueType<"alpha" | "beta" | "rc">;
    readonly description: "Overrides the branch rule's label.";
    readonly config: readonly ["flow"];
}) | ({
    readonly name: "preReleaseNum";
} & Omit<{
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Overrides the branch rule's number.";
}) | ({
    readonly name: "branchRules";
} & Omit<{
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
}, "type" | "config" | "description" | "action" | "workflow"> & {
    readonly type: import("./types.js").ValueType<string | readonly import("./table/schemes.js").BranchRuleOption[]>;
    readonly description: "Pre-release labels by branch, in RON, YAML or JSON. Replaces the default rules.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
    readonly workflow: true;
    readonly config: readonly ["flow"];
}) | ({
    readonly name: "anticipate";
} & Omit<{
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
}, "type" | "config" | "description" | "action" | "workflow" | "cli" | "negation"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Build on the next release, from the commits or a branch like `release/2.0.0`.";
    readonly negation: "Do not anticipate, overriding zerv.toml.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
    readonly workflow: true;
    readonly cli: readonly ["flow", "stamp", "next", "prepare", "packages"];
    readonly config: readonly ["flow"];
}) | ({
    readonly name: "postMode";
} & Omit<{
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
}, "type" | "config" | "description"> & {
    readonly type: import("./types.js").ValueType<"commit" | "tag">;
    readonly description: "What the post number counts.";
    readonly config: readonly ["flow"];
}) | ({
    readonly name: "hashBranchLen";
} & Omit<{
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
}, "type" | "config" | "description" | "flag"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Digits of a branch name's hash, from 1 to 10. The default is 5.";
    readonly flag: "--hash-branch-len <digits>";
    readonly config: readonly ["flow"];
})))[], ((({
    readonly name: "distance";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Overrides the distance.";
}) | ({
    readonly name: "dirty";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description" | "negation"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Treat the tree as dirty.";
    readonly negation: "Treat the tree as clean.";
}) | ({
    readonly name: "bumpedBranch";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "input" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Overrides the branch name.";
    readonly action: readonly ["version", "release", "stamp"];
    readonly input: "branch";
}) | ({
    readonly name: "bumpedCommitHash";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Overrides the commit hash.";
}) | ({
    readonly name: "bumpedTimestamp";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description" | "flag"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Overrides the commit's Unix time.";
    readonly flag: "--bumped-timestamp <seconds>";
}) | ({
    readonly name: "epoch";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}) | ({
    readonly name: "post";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}) | ({
    readonly name: "major";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}) | ({
    readonly name: "minor";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}) | ({
    readonly name: "patch";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}) | ({
    readonly name: "clean";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Treat the commit as tagged and clean.";
}) | ({
    readonly name: "tagVersion";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
}, "type" | "description" | "action" | "cli"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Overrides the base tag's version.";
    readonly action: readonly ["version", "release", "stamp"];
    readonly cli: readonly ["flow", "version", "stamp", "next", "prepare"];
})) | (({
    readonly name: "core";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Set a part of this schema section. The index `~1` or `-1` is the last.";
}) | ({
    readonly name: "extraCore";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Set a part of this schema section. The index `~1` or `-1` is the last.";
}) | ({
    readonly name: "build";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Set a part of this schema section. The index `~1` or `-1` is the last.";
}) | ({
    readonly name: "dev";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}) | ({
    readonly name: "preReleaseLabel";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "`alpha`, `beta`, `rc`, or a template.";
}) | ({
    readonly name: "preReleaseNum";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
})) | (({
    readonly name: "bumpEpoch";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
}) | ({
    readonly name: "bumpMajor";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
}) | ({
    readonly name: "bumpMinor";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
}) | ({
    readonly name: "bumpPatch";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
}) | ({
    readonly name: "bumpPreReleaseNum";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
}) | ({
    readonly name: "bumpPost";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
}) | ({
    readonly name: "bumpDev";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
}) | ({
    readonly name: "bumpPreReleaseLabel";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Start `alpha`, `beta` or `rc` at 0.";
}) | ({
    readonly name: "bumpCore";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Add to a part of this schema section. An index alone adds 1.";
}) | ({
    readonly name: "bumpExtraCore";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Add to a part of this schema section. An index alone adds 1.";
}) | ({
    readonly name: "bumpBuild";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Add to a part of this schema section. An index alone adds 1.";
}) | ({
    readonly name: "bumpContext";
} & Omit<{
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
}, "type" | "description" | "negation"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Keep the branch, distance and commit (the default).";
    readonly negation: "Leave them out.";
})))[], ((({
    readonly name: "outputFormat";
} & Omit<{
    readonly cli: readonly ["flow", "version", "render"];
    readonly group: "Output";
    readonly config: readonly ["top"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<"pep440" | "semver" | "json" | "pep440-public" | "docker" | "zerv">;
    readonly description: "The format to print. The default is `semver`.";
}) | ({
    readonly name: "outputTemplate";
} & Omit<{
    readonly cli: readonly ["flow", "version", "render"];
    readonly group: "Output";
    readonly config: readonly ["top"];
}, "type" | "description" | "alias"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A Tera template to print, such as `v{{ major }}`.";
    readonly alias: "--template <template>";
}) | ({
    readonly name: "outputPrefix";
} & Omit<{
    readonly cli: readonly ["flow", "version", "render"];
    readonly group: "Output";
    readonly config: readonly ["top"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Text before the version.";
})) | ({
    readonly name: "explain";
} & Omit<object, "type" | "description" | "cli" | "group" | "library"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Give the reasons on standard error.";
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Output";
    readonly library: false;
}) | (({
    readonly name: "templates";
} & Omit<{
    action: readonly ["version", "release", "stamp"];
}, "type" | "description" | "workflow"> & {
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Templates by name. Each becomes an output and a key of `versions`.";
    readonly workflow: true;
}) | ({
    readonly name: "outputFormats";
} & Omit<{
    action: readonly ["version", "release", "stamp"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Maps keys of `versions` to output formats.";
}) | ({
    readonly name: "outputTemplates";
} & Omit<{
    action: readonly ["version", "release", "stamp"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Maps keys of `versions` to templates.";
}) | ({
    readonly name: "customOutputs";
} & Omit<{
    action: readonly ["version", "release", "stamp"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Maps keys of `versions` to arguments for `zerv version`.";
})))[], ((({
    readonly name: "environments";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description" | "action" | "cli" | "flag"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "The environments, unless `zerv.toml` declares them. `status` and `doctor` find them by default.";
    readonly action: readonly ["plan", "status", "doctor"];
    readonly cli: readonly ["status", "doctor"];
    readonly flag: "--environment <name>";
}) | ({
    readonly name: "services";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Services to lock and deploy separately. With `packages`, the packages to deploy.";
    readonly action: readonly ["plan", "status"];
}) | ({
    readonly name: "labelPrefix";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description" | "default" | "action" | "cli"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The prefix of deployment labels.";
    readonly default: "deploy-";
    readonly action: readonly ["plan", "lock", "status", "doctor"];
    readonly cli: readonly ["status", "doctor"];
}) | ({
    readonly name: "deployLabel";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The label that sets the output `deploy`.";
    readonly default: "deploy";
}) | ({
    readonly name: "lockPrefix";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description" | "action" | "cli"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The prefix of lock branches.";
    readonly action: readonly ["plan", "lock", "unlock", "status", "doctor"];
    readonly cli: readonly ["status", "doctor"];
}) | ({
    readonly name: "allowedBranches";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Maps an environment to the branch patterns that may lock it, besides the default branch.";
    readonly action: readonly ["plan", "lock"];
}) | ({
    readonly name: "require";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Maps an environment to conditions for pull requests, as the key `require` does.";
}) | ({
    readonly name: "handOver";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description" | "default" | "action" | "cli"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Turns on the deployment queue, as declared environments do. Needs `actions: write` and `workflow_dispatch`.";
    readonly default: false;
    readonly action: readonly ["plan", "doctor"];
    readonly cli: readonly ["doctor"];
}) | ({
    readonly name: "rollback";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Environments to roll back to this commit, until the default branch gets a new one.";
    readonly action: readonly ["plan", "lock"];
}) | ({
    readonly name: "order";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A command, on the default branch: `deploy ENV [REF]`, `redeploy ENV`, `pin ENV REF`, `rollback ENV [REF]`, `freeze ENV [why]` or `unfreeze ENV`. `ENV/SERVICE` names one service.";
}) | ({
    readonly name: "comment";
} & Omit<{
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Keep one status comment on the pull request.";
    readonly default: true;
})) | (({
    readonly name: "environment";
} & Omit<{
    readonly action: readonly ["lock"];
}, "type" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The environment; by default that of `deployment`. With `owner`, `global` means all.";
    readonly action: readonly ["lock", "unlock"];
}) | ({
    readonly name: "service";
} & Omit<{
    readonly action: readonly ["lock"];
}, "type" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The service, for a per-service lock.";
    readonly action: readonly ["lock", "unlock"];
}) | ({
    readonly name: "deployment";
} & Omit<{
    readonly action: readonly ["lock"];
}, "type" | "description" | "expression"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "This job's entry of `deployments`, as JSON.";
    readonly expression: "${{ toJSON(matrix) }}";
}) | ({
    readonly name: "owner";
} & Omit<{
    readonly action: readonly ["lock"];
}, "type" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A name that holds the lock until `unlock`, which makes it a freeze.";
    readonly action: readonly ["lock", "unlock"];
}) | ({
    readonly name: "reason";
} & Omit<{
    readonly action: readonly ["lock"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Why, for those who are blocked.";
}) | ({
    readonly name: "waitSeconds";
} & Omit<{
    readonly action: readonly ["lock"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<number>;
    readonly description: "How long to wait for a held lock.";
    readonly default: 0;
}) | ({
    readonly name: "ifBlocked";
} & Omit<{
    readonly action: readonly ["lock"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<"fail" | "skip">;
    readonly description: "`fail`, or `skip` with `acquired: false`, if the environment is locked or the commit superseded.";
    readonly default: "fail";
}) | ({
    readonly name: "jobStatus";
} & Omit<{
    readonly action: readonly ["lock"];
}, "type" | "description" | "expression"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The result that the post step records. Leave the default.";
    readonly expression: "${{ job.status }}";
})) | (({
    readonly name: "force";
} & Omit<object, "type" | "description" | "default" | "action"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Lets a freeze take a held lock, `unlock` release any owner's, and `tag` move a tag that is no full version.";
    readonly default: false;
    readonly action: readonly ["lock", "unlock", "tag"];
}) | ({
    readonly name: "repository";
} & Omit<object, "type" | "description" | "cli"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The repository on GitHub. The default is `GITHUB_REPOSITORY`, or else `origin`.";
    readonly cli: readonly ["status", "doctor"];
}) | ({
    readonly name: "sweep";
} & Omit<object, "type" | "description" | "default" | "action"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Does a scheduled run's work: releases stale locks and, with `hand-over`, dispatches pending deployments.";
    readonly default: false;
    readonly action: readonly ["status"];
})))[], ((({
    readonly name: "labelPrefix";
} & Omit<{
    readonly config: readonly ["deploy"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The prefix of deployment labels. Overrides the input.";
}) | ({
    readonly name: "lockPrefix";
} & Omit<{
    readonly config: readonly ["deploy"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The prefix of lock branches. Overrides the input.";
}) | ({
    readonly name: "githubDeployments";
} & Omit<{
    readonly config: readonly ["deploy"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Create a GitHub Deployment for each deployment. Needs `deployments: write`.";
    readonly default: false;
}) | ({
    readonly name: "commentOnFailure";
} & Omit<{
    readonly config: readonly ["deploy"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "If a branch's commit fails to deploy, comment on its pull request or on it, and mention whoever merged it.";
    readonly default: false;
})) | (({
    readonly name: "branch";
} & Omit<{
    readonly config: readonly ["environment"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The branch that it follows, instead of the default branch.";
}) | ({
    readonly name: "deploy";
} & Omit<{
    readonly config: readonly ["environment"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<"commits" | "releases" | "manual">;
    readonly description: "What it gets automatically: `commits`, final `releases` or, with `manual`, nothing.";
    readonly default: "commits";
}) | ({
    readonly name: "services";
} & Omit<{
    readonly config: readonly ["environment"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Its services, each with a lock and a deployment of its own. With `packages`, the packages that it gets.";
}) | ({
    readonly name: "allowedBranches";
} & Omit<{
    readonly config: readonly ["environment"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "The branch patterns whose pull requests may take it. With an empty list, none may.";
}) | ({
    readonly name: "require";
} & Omit<{
    readonly config: readonly ["environment"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly ("checks" | "up-to-date" | "approved" | "ready")[]>;
    readonly description: "Conditions for pull requests: `up-to-date`, `approved`, `ready` (not a draft) and `checks`.";
}) | ({
    readonly name: "after";
} & Omit<{
    readonly config: readonly ["environment"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "One or more other environments. This one gets only commits that have succeeded in all of them.";
}) | ({
    readonly name: "holdFor";
} & Omit<{
    readonly config: readonly ["environment"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<number>;
    readonly description: "How long after its last deployment a pull request may keep others waiting, in `s`, `m`, `h` or `d`: `3d`.";
})))[], ((({
    readonly name: "bump";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description" | "default" | "action" | "workflow" | "cli" | "flag"> & {
    readonly type: import("./types.js").ValueType<"major" | "minor" | "patch" | "auto">;
    readonly description: "`auto` follows the commits; `major`, `minor` or `patch` releases regardless.";
    readonly default: "auto";
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly cli: readonly ["next", "prepare"];
    readonly flag: "--bump <level>";
}) | ({
    readonly name: "rules";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly import("./table/release.js").ReleaseRuleOption[]>;
    readonly description: "Which commits ask for which release, in the shape of semantic-release's `releaseRules`.";
}) | ({
    readonly name: "firstVersion";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The version of the first release. The default is 0.1.0.";
}) | ({
    readonly name: "featBelowOne";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "key" | "description"> & {
    readonly type: import("./types.js").ValueType<"minor" | "patch">;
    readonly description: "What a feature releases below 1.0.0. The default is `minor`, and Cargo's users expect `patch`.";
    readonly key: "feat_below_1";
}) | ({
    readonly name: "readBodies";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Also read a squash merge's bullets, and the title in a merge commit's body.";
}) | ({
    readonly name: "calver";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Number releases by the commit's date, in a format such as `YYYY.MM.MICRO`.";
}) | ({
    readonly name: "channels";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<Readonly<Record<string, string>>>;
    readonly description: "Maps a branch to a pre-release label, such as `beta`.";
})) | (({
    readonly name: "releaseBranches";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Patterns of branches that make final releases, instead of the default branch.";
}) | ({
    readonly name: "preReleaseTagLabel";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The label that tags a pull request as a pre-release.";
    readonly default: "pre-release";
}) | ({
    readonly name: "preReleaseBranches";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Patterns of branches on which that label works.";
    readonly default: readonly ["release/**"];
}) | ({
    readonly name: "floatingTags";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Move tags such as `v1` and `v1.4`.";
    readonly default: true;
}) | ({
    readonly name: "githubRelease";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Publish a GitHub Release with notes.";
    readonly default: true;
}) | ({
    readonly name: "draft";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Leave the GitHub Release as a draft.";
    readonly default: false;
})) | (({
    readonly name: "requiredChecks";
} & Omit<object, "type" | "config" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Names of the check runs or commit statuses that must succeed before a commit is tagged or deployed. `*` matches any text.";
    readonly config: readonly ["top"];
}) | ({
    readonly name: "notes";
} & Omit<object, "type" | "description" | "cli"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Print the release notes instead of the version.";
    readonly cli: readonly ["next"];
}) | ({
    readonly name: "assets";
} & Omit<object, "type" | "config" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Patterns of files to attach to the GitHub Release.";
    readonly action: readonly ["release"];
    readonly config: readonly ["release"];
}) | ({
    readonly name: "dryRun";
} & Omit<object, "type" | "description" | "default" | "action" | "workflow" | "cli"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Report what would be written, and write and run nothing.";
    readonly default: false;
    readonly action: readonly ["release", "stamp"];
    readonly workflow: true;
    readonly cli: readonly ["stamp", "prepare", "init"];
}) | ({
    readonly name: "tags";
} & Omit<object, "type" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "The tags to create. Required.";
    readonly action: readonly ["tag"];
})))[], (({
    readonly name: "sections";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<Readonly<Record<string, string>>>;
    readonly description: "A map from a commit's type to its heading in the notes. The headings come in this order.";
}) | ({
    readonly name: "pullRequest";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Keep the next release in a pull request, and tag it when that is merged.";
}) | ({
    readonly name: "changelog";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string | boolean>;
    readonly description: "The changelog, from each package's folder, or `false`. The default is `CHANGELOG.md`.";
}) | ({
    readonly name: "extraFiles";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<readonly import("./table/prepare.js").ExtraFile[]>;
    readonly description: "More files to update in the release commit, from each package's folder: patterns or `{ path, jsonpath }`.";
}))[], (({
    readonly name: "version";
} & Omit<{
    readonly action: readonly ["stamp"];
    readonly cli: readonly ["stamp"];
}, "type" | "description" | "action"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The version that `stamp` writes instead of the computed one, or that `plan` and `lock` record as deployed.";
    readonly action: readonly ["stamp", "plan", "lock"];
}) | ({
    readonly name: "files";
} & Omit<{
    readonly action: readonly ["stamp"];
    readonly cli: readonly ["stamp"];
}, "type" | "description" | "flag"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "The files or patterns to stamp instead of those that are found.";
    readonly flag: "--file <path>";
}) | ({
    readonly name: "public";
} & Omit<{
    readonly action: readonly ["stamp"];
    readonly cli: readonly ["stamp"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Leave out the `+` part, which PyPI refuses.";
    readonly default: false;
}) | ({
    readonly name: "appVersion";
} & Omit<{
    readonly action: readonly ["stamp"];
    readonly cli: readonly ["stamp"];
}, "type" | "description" | "default"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Also write the version's Docker tag into a Helm chart's `appVersion`.";
    readonly default: false;
}))[], (({
    readonly name: "path";
} & Omit<object, "type" | "description" | "cli" | "group"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The directory to read.";
    readonly cli: readonly ["from"];
    readonly group: "Repository";
}) | (({
    readonly name: "debug";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Tags";
}, "type" | "description" | "library"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Log the matched tag and newer ones.";
    readonly library: false;
}) | ({
    readonly name: "pattern";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Tags";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "`default`, `default-unprefixed`, or a Python regular expression with a group named `base`.";
}) | ({
    readonly name: "patternPrefix";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Tags";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Inserted after the pattern's `^`.";
}) | ({
    readonly name: "latestTag";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Tags";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Look only at the latest tag.";
}) | ({
    readonly name: "highestTag";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Tags";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Take the highest version instead of the nearest.";
}) | ({
    readonly name: "tagBranch";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Tags";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "In git, look for tags on this branch.";
}) | ({
    readonly name: "tagDir";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Tags";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "In Subversion, the folder of tags. The default is `tags`.";
})) | (({
    readonly name: "dirty";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Output";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Mark a dirty tree in the metadata.";
}) | ({
    readonly name: "style";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Output";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<"pep440" | "semver" | "pvp">;
    readonly description: "The style to print. The default is `pep440`.";
}) | ({
    readonly name: "metadata";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Output";
}, "type" | "description" | "negation"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Add the commit hash, even on a tag.";
    readonly negation: "Never add metadata.";
}) | ({
    readonly name: "format";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Output";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A custom format, such as `v{base}+{distance}.{commit}`.";
}) | ({
    readonly name: "bump";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Output";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Build on the next version, not the last.";
}) | ({
    readonly name: "taggedMetadata";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Output";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Keep the tag's own metadata.";
}) | ({
    readonly name: "fullCommit";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Output";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Use the whole commit hash.";
}) | ({
    readonly name: "commitLength";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Output";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string | number>;
    readonly description: "The length of the commit hash.";
}) | ({
    readonly name: "commitPrefix";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Output";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Text before the commit hash.";
}) | ({
    readonly name: "escapeWith";
} & Omit<{
    readonly cli: readonly ["from"];
    readonly group: "Output";
}, "type" | "description"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Replaces all but letters and digits in `{branch_escaped}`.";
})) | (({
    readonly name: "style";
} & Omit<object, "type" | "description" | "cli"> & {
    readonly type: import("./types.js").ValueType<"pep440" | "semver" | "pvp">;
    readonly description: "Check by dunamai's stricter rules instead.";
    readonly cli: readonly ["check"];
}) | ({
    readonly name: "format";
} & Omit<object, "type" | "description" | "cli" | "flag"> & {
    readonly type: import("./types.js").ValueType<"pep440" | "semver">;
    readonly description: "The format to check; by default, either.";
    readonly cli: readonly ["check"];
    readonly flag: "-f, --format <format>";
})))[], (({
    readonly name: "actionReference";
} & Omit<object, "type" | "description" | "cli" | "flag"> & {
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Where this action is hosted, as in `acme/zerv-action@v1`. The default is `zerv-action@v1` of the owner of the remote `origin`.";
    readonly cli: readonly ["init"];
    readonly flag: "--action <owner/name@ref>";
}) | ({
    readonly name: "environmentChain";
} & Omit<object, "type" | "description" | "cli" | "flag"> & {
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "The environments to deploy to, in the order of promotion, as in `staging,production`. Without any, the workflow only releases.";
    readonly cli: readonly ["init"];
    readonly flag: "--environments <names>";
}))[]];
/** Any one entry, with the exact types from which options.ts derives the options of each command. */
export type SettingEntry = (typeof PARTS)[number][number];
/** The entries that have `Item` in their list `Key`. */
export type Listing<Key extends string, Item, E = SettingEntry> = E extends Record<Key, readonly (infer Listed)[]> ? (Item extends Listed ? E : never) : never;
export type Values<E extends SettingEntry> = {
    [S in E as S['name']]: ReturnType<S['type']['fromConfig']>;
};
export declare const SETTINGS: readonly Setting[];
/** The action's outputs, for the generated files. */
export declare function outputGroups(): OutputGroup[];
export declare function inputName({ name, input }: Setting): string;
export declare function configKey({ name, key }: Setting): string;
/** The default that an entry point fills in. That of a key of zerv.toml has to wait, or it would hide what the file says. */
export declare function entryPointDefault(setting: Setting, value?: string | number | boolean | readonly string[] | undefined): Setting['default'];
/** The keys of a table of zerv.toml that have a default. */
export type ConfigDefaults<T extends ConfigTable> = Values<Extract<Listing<'config', T>, {
    default: unknown;
}>>;
/** The defaults of one table of zerv.toml, to go under the options once the file has been read. */
export declare function configDefaults<T extends ConfigTable>(table: T): ConfigDefaults<T>;
export {};
