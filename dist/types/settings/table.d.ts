import type { ConfigTable, Output, Setting } from './setting.js';
/**
 * Every setting, declared once. The action's inputs, the CLI's flags, the keys of zerv.toml and the option types are
 * read from this table, and `npm run generate` writes action.yml, flow.yml's pass-through and the reference pages.
 */
declare const PARTS: readonly [readonly [{
    readonly name: "command";
    readonly type: import("./types.js").ValueType<"release" | "version" | "plan" | "lock" | "unlock" | "status" | "tag" | "stamp" | "doctor">;
    readonly description: "What the step does.";
    readonly default: "version";
    readonly action: readonly ["version", "plan", "lock", "unlock", "status", "release", "tag", "stamp", "doctor"];
}, {
    readonly name: "token";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The token for git and the API.";
    readonly expression: "${{ github.token }}";
    readonly action: readonly ["version", "plan", "lock", "unlock", "status", "release", "tag", "stamp", "doctor"];
}, {
    readonly name: "workingDirectory";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The checkout or package, relative to the workspace.";
    readonly action: readonly ["version", "plan", "lock", "unlock", "status", "release", "tag", "stamp", "doctor"];
}, {
    readonly name: "summary";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Write a job summary.";
    readonly default: true;
    readonly action: readonly ["version", "plan", "lock", "unlock", "status", "release", "tag", "stamp", "doctor"];
}], readonly [{
    readonly name: "directory";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Run as if started in this directory.";
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "packages", "status", "doctor", "init"];
    readonly flag: "-C, --directory <path>";
    readonly group: "Repository";
    readonly config: readonly ["top"];
}, {
    readonly name: "configFile";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A file to read instead of `zerv.toml`, or `/dev/null` for none.";
    readonly action: readonly ["version", "release", "stamp", "plan"];
    readonly workflow: true;
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "packages"];
    readonly flag: "--config-file <path>";
    readonly group: "Repository";
}, {
    readonly name: "tagPrefix";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Count only tags with this prefix, such as `api/`.";
    readonly action: readonly ["version", "release", "stamp", "plan"];
    readonly workflow: true;
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly flag: "--tag-prefix <prefix>";
    readonly group: "Repository";
    readonly config: readonly ["top"];
}, {
    readonly name: "includePaths";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Count only changes to these paths, written as in a workflow's `paths`.";
    readonly action: readonly ["version", "release", "stamp", "plan"];
    readonly workflow: true;
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly flag: "--include-path <path>";
    readonly group: "Repository";
    readonly config: readonly ["top"];
}, {
    readonly name: "fetch";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Fetch missing history and tags.";
    readonly actionDefault: true;
    readonly action: readonly ["version", "release", "stamp", "plan"];
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "from", "packages"];
    readonly group: "Repository";
}, {
    readonly name: "strict";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Fail without a version tag, instead of starting from 0.0.0.";
    readonly default: false;
    readonly action: readonly ["version", "release", "stamp"];
    readonly workflow: true;
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "from", "packages"];
    readonly group: "Repository";
}, {
    readonly name: "ignoreUntracked";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Do not count untracked files as changes.";
    readonly negation: "Count them, overriding zerv.toml.";
    readonly actionDefault: true;
    readonly action: readonly ["version", "release", "stamp"];
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "from", "packages"];
    readonly group: "Repository";
    readonly config: readonly ["top"];
}, {
    readonly name: "inputFormat";
    readonly type: import("./types.js").ValueType<"pep440" | "semver" | "auto">;
    readonly description: "Read versions as `semver`, `pep440` or, by default, `auto`.";
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp", "render"];
    readonly flag: "-f, --input-format <format>";
    readonly group: "Repository";
    readonly config: readonly ["top"];
}, {
    readonly name: "source";
    readonly type: import("./types.js").ValueType<"git" | "none" | "stdin">;
    readonly description: "The base version comes from `git`, `stdin` or `none`. The default is `stdin` if piped, or else `git`.";
    readonly cli: readonly ["flow", "version"];
    readonly flag: "-s, --source <source>";
    readonly group: "Repository";
    readonly config: readonly ["top"];
}], readonly [{
    readonly name: "package";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Give the answer for this one of the monorepo's packages, which `zerv.toml` declares.";
    readonly cli: readonly ["flow", "version", "next"];
    readonly group: "Repository";
}, {
    readonly name: "packages";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "A monorepo's packages: `all`, or names in which `*` matches any text.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
    readonly workflow: true;
    readonly cli: readonly ["stamp", "prepare", "packages"];
    readonly flag: "--package <name>";
    readonly group: "Repository";
}, {
    readonly name: "json";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Print JSON instead of the table.";
    readonly cli: readonly ["packages", "status", "doctor"];
    readonly library: false;
}, {
    readonly name: "discoverPackages";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "`true` finds the packages of the workspaces or the Go and Maven modules at the root. A list names the folders of workspaces.";
    readonly config: readonly ["top"];
}, {
    readonly name: "packageTables";
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "A table `[packages.NAME]` for each package that you declare or adjust.";
    readonly config: readonly ["top"];
    readonly key: "packages";
}], readonly [{
    readonly name: "scheme";
    readonly type: import("./types.js").ValueType<"flow" | "dunamai">;
    readonly description: "`flow` (branch rules) or `dunamai`. `release` takes only `flow`.";
    readonly default: "flow";
    readonly action: readonly ["version", "plan", "release", "stamp"];
}, {
    readonly name: "dunamaiArgs";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "With `scheme: dunamai`, arguments for `zerv from`, such as `git --bump`.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
}, {
    readonly config: readonly ["top", "flow", "version"];
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Schema";
    readonly name: "schema";
    readonly type: {
        readonly placeholder: "preset";
        readonly choices: undefined;
        readonly fromText: (what: string, text: string) => "calver" | "standard" | "calver-no-context" | "calver-context" | "calver-base" | "calver-base-prerelease" | "calver-base-prerelease-post" | "calver-base-prerelease-post-dev" | "calver-base-context" | "calver-base-prerelease-context" | "calver-base-prerelease-post-context" | "calver-base-prerelease-post-dev-context" | "standard-no-context" | "standard-context" | "standard-base" | "standard-base-prerelease" | "standard-base-prerelease-post" | "standard-base-prerelease-post-dev" | "standard-base-context" | "standard-base-prerelease-context" | "standard-base-prerelease-post-context" | "standard-base-prerelease-post-dev-context" | Promise<"calver" | "standard" | "calver-no-context" | "calver-context" | "calver-base" | "calver-base-prerelease" | "calver-base-prerelease-post" | "calver-base-prerelease-post-dev" | "calver-base-context" | "calver-base-prerelease-context" | "calver-base-prerelease-post-context" | "calver-base-prerelease-post-dev-context" | "standard-no-context" | "standard-context" | "standard-base" | "standard-base-prerelease" | "standard-base-prerelease-post" | "standard-base-prerelease-post-dev" | "standard-base-context" | "standard-base-prerelease-context" | "standard-base-prerelease-post-context" | "standard-base-prerelease-post-dev-context">;
        readonly fromConfig: (what: string, value: unknown) => "calver" | "standard" | "calver-no-context" | "calver-context" | "calver-base" | "calver-base-prerelease" | "calver-base-prerelease-post" | "calver-base-prerelease-post-dev" | "calver-base-context" | "calver-base-prerelease-context" | "calver-base-prerelease-post-context" | "calver-base-prerelease-post-dev-context" | "standard-no-context" | "standard-context" | "standard-base" | "standard-base-prerelease" | "standard-base-prerelease-post" | "standard-base-prerelease-post-dev" | "standard-base-context" | "standard-base-prerelease-context" | "standard-base-prerelease-post-context" | "standard-base-prerelease-post-dev-context";
        readonly checkOption?: (what: string, value: unknown) => unknown;
        readonly fromRepeated?: ((what: string, values: readonly string[]) => "calver" | "standard" | "calver-no-context" | "calver-context" | "calver-base" | "calver-base-prerelease" | "calver-base-prerelease-post" | "calver-base-prerelease-post-dev" | "calver-base-context" | "calver-base-prerelease-context" | "calver-base-prerelease-post-context" | "calver-base-prerelease-post-dev-context" | "standard-no-context" | "standard-context" | "standard-base" | "standard-base-prerelease" | "standard-base-prerelease-post" | "standard-base-prerelease-post-dev" | "standard-base-context" | "standard-base-prerelease-context" | "standard-base-prerelease-post-context" | "standard-base-prerelease-post-dev-context") | undefined;
    };
    readonly description: "A preset such as `standard` (the default), `standard-no-context` or `calver`.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
    readonly workflow: true;
}, {
    readonly flag: "--schema-ron <ron>";
    readonly config: readonly ["top", "flow", "version"];
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Schema";
    readonly name: "schemaRon";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A custom schema, in RON.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
    readonly workflow: true;
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Schema";
    readonly name: "custom";
    readonly type: import("./types.js").ValueType<string | Record<string, unknown>>;
    readonly description: "Values for `var(custom(\"key\"))` and for templates.";
}, {
    readonly config: readonly ["flow"];
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
    readonly name: "branchRules";
    readonly type: import("./types.js").ValueType<string | readonly import("./table/schemes.js").BranchRuleOption[]>;
    readonly description: "Pre-release labels by branch, in RON, YAML or JSON. Replaces the default rules.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
    readonly workflow: true;
}, {
    readonly cli: readonly ["flow", "stamp", "next", "prepare", "packages"];
    readonly config: readonly ["flow"];
    readonly group: "Flow";
    readonly name: "anticipate";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Build on the next release, from the commits or a branch like `release/2.0.0`.";
    readonly negation: "Do not anticipate, overriding zerv.toml.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
    readonly workflow: true;
}, {
    readonly config: readonly ["flow"];
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
    readonly name: "preReleaseLabel";
    readonly type: import("./types.js").ValueType<"alpha" | "beta" | "rc">;
    readonly description: "Overrides the branch rule's label.";
}, {
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
    readonly name: "preReleaseNum";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Overrides the branch rule's number.";
}, {
    readonly config: readonly ["flow"];
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
    readonly name: "postMode";
    readonly type: import("./types.js").ValueType<"commit" | "tag">;
    readonly description: "What the post number counts.";
}, {
    readonly flag: "--hash-branch-len <digits>";
    readonly config: readonly ["flow"];
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
    readonly name: "hashBranchLen";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Digits of a branch name's hash, from 1 to 10. The default is 5.";
}], readonly [{
    readonly cli: readonly ["flow", "version", "stamp", "next", "prepare"];
    readonly flag: "--tag-version <version>";
    readonly group: "Overrides";
    readonly name: "tagVersion";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Overrides the base tag's version.";
    readonly action: readonly ["version", "release", "stamp"];
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "distance";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Overrides the distance.";
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "dirty";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Treat the tree as dirty.";
    readonly negation: "Treat the tree as clean.";
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "clean";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Treat the commit as tagged and clean.";
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "bumpedBranch";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Overrides the branch name.";
    readonly action: readonly ["version", "release", "stamp"];
    readonly input: "branch";
    readonly flag: "--bumped-branch <name>";
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "bumpedCommitHash";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Overrides the commit hash.";
    readonly flag: "--bumped-commit-hash <hash>";
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "bumpedTimestamp";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Overrides the commit's Unix time.";
    readonly flag: "--bumped-timestamp <seconds>";
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "epoch";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "major";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "minor";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "patch";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}, {
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Overrides";
    readonly name: "post";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
    readonly name: "dev";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
    readonly name: "preReleaseLabel";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "`alpha`, `beta`, `rc`, or a template.";
    readonly flag: "--pre-release-label <label>";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
    readonly name: "preReleaseNum";
    readonly type: import("./types.js").ValueType<import("./types.js").Amount>;
    readonly description: "Set this part to a number or a template.";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
    readonly name: "core";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Set a part of this schema section. The index `~1` or `-1` is the last.";
    readonly flag: "--core <index=value...>";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
    readonly name: "extraCore";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Set a part of this schema section. The index `~1` or `-1` is the last.";
    readonly flag: "--extra-core <index=value...>";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Overrides";
    readonly name: "build";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Set a part of this schema section. The index `~1` or `-1` is the last.";
    readonly flag: "--build <index=value...>";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpEpoch";
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
    readonly flag: "--bump-epoch [amount]";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpMajor";
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
    readonly flag: "--bump-major [amount]";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpMinor";
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
    readonly flag: "--bump-minor [amount]";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpPatch";
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
    readonly flag: "--bump-patch [amount]";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpPreReleaseNum";
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
    readonly flag: "--bump-pre-release-num [amount]";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpPost";
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
    readonly flag: "--bump-post [amount]";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpDev";
    readonly type: import("./types.js").ValueType<boolean | import("./types.js").Amount>;
    readonly description: "Add 1, or the amount, to this part.";
    readonly flag: "--bump-dev [amount]";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpPreReleaseLabel";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Start `alpha`, `beta` or `rc` at 0.";
    readonly flag: "--bump-pre-release-label <label>";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpCore";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Add to a part of this schema section. An index alone adds 1.";
    readonly flag: "--bump-core <index=amount...>";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpExtraCore";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Add to a part of this schema section. An index alone adds 1.";
    readonly flag: "--bump-extra-core <index=amount...>";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpBuild";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Add to a part of this schema section. An index alone adds 1.";
    readonly flag: "--bump-build <index=amount...>";
}, {
    readonly cli: readonly ["version"];
    readonly group: "Bumps, each of which resets the parts below it";
    readonly name: "bumpContext";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Keep the branch, distance and commit (the default).";
    readonly negation: "Leave them out.";
}], readonly [{
    readonly cli: readonly ["flow", "version", "render"];
    readonly group: "Output";
    readonly config: readonly ["top"];
    readonly name: "outputFormat";
    readonly type: import("./types.js").ValueType<"pep440" | "semver" | "json" | "pep440-public" | "docker" | "zerv">;
    readonly description: "The format to print. The default is `semver`.";
}, {
    readonly cli: readonly ["flow", "version", "render"];
    readonly group: "Output";
    readonly config: readonly ["top"];
    readonly name: "outputTemplate";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A Tera template to print, such as `v{{ major }}`.";
    readonly flag: "--output-template <template>";
    readonly alias: "--template <template>";
}, {
    readonly cli: readonly ["flow", "version", "render"];
    readonly group: "Output";
    readonly config: readonly ["top"];
    readonly name: "outputPrefix";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Text before the version.";
    readonly flag: "--output-prefix <prefix>";
}, {
    readonly name: "explain";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Give the reasons on standard error.";
    readonly cli: readonly ["flow", "version", "next", "prepare", "stamp"];
    readonly group: "Output";
    readonly library: false;
}, {
    readonly name: "templates";
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Templates by name. Each becomes an output and a key of `versions`.";
    readonly action: readonly ["version", "release", "stamp"];
    readonly workflow: true;
}, {
    readonly name: "outputFormats";
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Maps keys of `versions` to output formats.";
    readonly action: readonly ["version", "release", "stamp"];
}, {
    readonly name: "outputTemplates";
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Maps keys of `versions` to templates.";
    readonly action: readonly ["version", "release", "stamp"];
}, {
    readonly name: "customOutputs";
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Maps keys of `versions` to arguments for `zerv version`.";
    readonly action: readonly ["version", "release", "stamp"];
}], readonly [{
    readonly name: "environments";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "The environments, unless `zerv.toml` declares them. `status` and `doctor` find them by default.";
    readonly action: readonly ["plan", "status", "doctor"];
    readonly cli: readonly ["status", "doctor"];
    readonly flag: "--environment <name>";
    readonly workflow: true;
}, {
    readonly name: "services";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Services to lock and deploy separately. With `packages`, the packages to deploy.";
    readonly action: readonly ["plan", "status"];
    readonly workflow: true;
}, {
    readonly name: "labelPrefix";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The prefix of deployment labels.";
    readonly default: "deploy-";
    readonly action: readonly ["plan", "lock", "status", "doctor"];
    readonly cli: readonly ["status", "doctor"];
    readonly workflow: true;
}, {
    readonly name: "deployLabel";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The label that sets the output `deploy`.";
    readonly default: "deploy";
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, {
    readonly name: "lockPrefix";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The prefix of lock branches.";
    readonly action: readonly ["plan", "lock", "unlock", "status", "doctor"];
    readonly cli: readonly ["status", "doctor"];
    readonly workflow: true;
}, {
    readonly name: "repository";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The repository on GitHub. The default is `GITHUB_REPOSITORY`, or else `origin`.";
    readonly cli: readonly ["status", "doctor"];
    readonly flag: "--repository <owner/name>";
}, {
    readonly name: "allowedBranches";
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Maps an environment to the branch patterns that may lock it, besides the default branch.";
    readonly action: readonly ["plan", "lock"];
    readonly workflow: true;
}, {
    readonly name: "require";
    readonly type: import("./types.js").ValueType<import("../base/values.js").Fields>;
    readonly description: "Maps an environment to conditions for pull requests, as the key `require` does.";
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, {
    readonly name: "handOver";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Turns on the deployment queue, as declared environments do. Needs `actions: write` and `workflow_dispatch`.";
    readonly default: false;
    readonly action: readonly ["plan", "doctor"];
    readonly workflow: true;
    readonly cli: readonly ["doctor"];
}, {
    readonly name: "rollback";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Environments to roll back to this commit, until the default branch gets a new one.";
    readonly action: readonly ["plan", "lock"];
    readonly workflow: true;
}, {
    readonly name: "order";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A command, on the default branch: `deploy ENV [REF]`, `redeploy ENV`, `pin ENV REF`, `rollback ENV [REF]`, `freeze ENV [why]` or `unfreeze ENV`. `ENV/SERVICE` names one service.";
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, {
    readonly name: "comment";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Keep one status comment on the pull request.";
    readonly default: true;
    readonly action: readonly ["plan"];
    readonly workflow: true;
}, {
    readonly name: "environment";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The environment; by default that of `deployment`. With `owner`, `global` means all.";
    readonly action: readonly ["lock", "unlock"];
}, {
    readonly name: "service";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The service, for a per-service lock.";
    readonly action: readonly ["lock", "unlock"];
}, {
    readonly name: "deployment";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "This job's entry of `deployments`, as JSON.";
    readonly expression: "${{ toJSON(matrix) }}";
    readonly action: readonly ["lock"];
}, {
    readonly name: "owner";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A name that holds the lock until `unlock`, which makes it a freeze.";
    readonly action: readonly ["lock", "unlock"];
}, {
    readonly name: "reason";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Why, for those who are blocked.";
    readonly action: readonly ["lock"];
}, {
    readonly name: "waitSeconds";
    readonly type: import("./types.js").ValueType<number>;
    readonly description: "How long to wait for a held lock.";
    readonly default: 0;
    readonly action: readonly ["lock"];
}, {
    readonly name: "ifBlocked";
    readonly type: import("./types.js").ValueType<"fail" | "skip">;
    readonly description: "`fail`, or `skip` with `acquired: false`, if the environment is locked or the commit superseded.";
    readonly default: "fail";
    readonly action: readonly ["lock"];
}, {
    readonly name: "jobStatus";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The result that the post step records. Leave the default.";
    readonly expression: "${{ job.status }}";
    readonly action: readonly ["lock"];
}, {
    readonly name: "force";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Lets a freeze take a held lock, `unlock` release any owner's, and `tag` move a tag that is no full version.";
    readonly default: false;
    readonly action: readonly ["lock", "unlock", "tag"];
}, {
    readonly name: "sweep";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Does a scheduled run's work: releases stale locks and, with `hand-over`, dispatches pending deployments.";
    readonly default: false;
    readonly action: readonly ["status"];
}], readonly [{
    readonly name: "declaredLabelPrefix";
    readonly key: "label_prefix";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The prefix of deployment labels. Overrides the input.";
    readonly config: readonly ["deploy"];
}, {
    readonly name: "declaredLockPrefix";
    readonly key: "lock_prefix";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The prefix of lock branches. Overrides the input.";
    readonly config: readonly ["deploy"];
}, {
    readonly name: "githubDeployments";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Create a GitHub Deployment for each deployment. Needs `deployments: write`.";
    readonly default: false;
    readonly config: readonly ["deploy"];
}, {
    readonly name: "commentOnFailure";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "If a branch's commit fails to deploy, comment on its pull request or on it, and mention whoever merged it.";
    readonly default: false;
    readonly config: readonly ["deploy"];
}, {
    readonly name: "environmentBranch";
    readonly key: "branch";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The branch that it follows, instead of the default branch.";
    readonly config: readonly ["environment"];
}, {
    readonly name: "environmentDeploys";
    readonly key: "deploy";
    readonly type: import("./types.js").ValueType<"commits" | "releases" | "manual">;
    readonly description: "What it gets automatically: `commits`, final `releases` or, with `manual`, nothing.";
    readonly default: "commits";
    readonly config: readonly ["environment"];
}, {
    readonly name: "after";
    readonly type: {
        readonly fromConfig: (what: string, value: unknown) => readonly string[];
        readonly fromText: (what: string, text: string) => readonly string[] | Promise<readonly string[]>;
        readonly checkOption?: (what: string, value: unknown) => unknown;
        readonly placeholder?: string;
        readonly fromRepeated?: ((what: string, values: readonly string[]) => readonly string[]) | undefined;
        readonly choices?: readonly string[];
    };
    readonly description: "One or more other environments. This one gets only commits that have succeeded in all of them.";
    readonly config: readonly ["environment"];
}, {
    readonly name: "holdFor";
    readonly type: import("./types.js").ValueType<number>;
    readonly description: "How long after its last deployment a pull request may keep others waiting, in `s`, `m`, `h` or `d`: `3d`.";
    readonly config: readonly ["environment"];
}, {
    readonly name: "environmentRequires";
    readonly key: "require";
    readonly type: import("./types.js").ValueType<readonly ("checks" | "up-to-date" | "approved" | "ready")[]>;
    readonly description: "Conditions for pull requests: `up-to-date`, `approved`, `ready` (not a draft) and `checks`.";
    readonly config: readonly ["environment"];
}, {
    readonly name: "environmentAllows";
    readonly key: "allowed_branches";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "The branch patterns whose pull requests may take it. With an empty list, none may.";
    readonly config: readonly ["environment"];
}, {
    readonly name: "environmentServices";
    readonly key: "services";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Its services, each with a lock and a deployment of its own. With `packages`, the packages that it gets.";
    readonly config: readonly ["environment"];
}], readonly [{
    readonly name: "requiredChecks";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Names of the check runs or commit statuses that must succeed before a commit is tagged or deployed. `*` matches any text.";
    readonly config: readonly ["top"];
}, {
    readonly name: "bump";
    readonly type: import("./types.js").ValueType<"major" | "minor" | "patch" | "auto">;
    readonly description: "`auto` follows the commits; `major`, `minor` or `patch` releases regardless.";
    readonly default: "auto";
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly cli: readonly ["next", "prepare"];
    readonly flag: "--bump <level>";
    readonly config: readonly ["release"];
}, {
    readonly name: "rules";
    readonly type: import("./types.js").ValueType<readonly import("./table/release.js").ReleaseRuleOption[]>;
    readonly description: "Which commits ask for which release, in the shape of semantic-release's `releaseRules`.";
    readonly config: readonly ["release"];
}, {
    readonly name: "firstVersion";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The version of the first release. The default is 0.1.0.";
    readonly config: readonly ["release"];
}, {
    readonly name: "featBelowOne";
    readonly type: import("./types.js").ValueType<"minor" | "patch">;
    readonly description: "What a feature releases below 1.0.0. The default is `minor`, and Cargo's users expect `patch`.";
    readonly config: readonly ["release"];
    readonly key: "feat_below_1";
}, {
    readonly name: "readBodies";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Also read a squash merge's bullets, and the title in a merge commit's body.";
    readonly config: readonly ["release"];
}, {
    readonly name: "calver";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Number releases by the commit's date, in a format such as `YYYY.MM.MICRO`.";
    readonly config: readonly ["release"];
}, {
    readonly name: "channels";
    readonly type: import("./types.js").ValueType<Readonly<Record<string, string>>>;
    readonly description: "Maps a branch to a pre-release label, such as `beta`.";
    readonly config: readonly ["release"];
}, {
    readonly name: "notes";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Print the release notes instead of the version.";
    readonly cli: readonly ["next"];
}, {
    readonly name: "releaseBranches";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Patterns of branches that make final releases, instead of the default branch.";
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, {
    readonly name: "preReleaseTagLabel";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The label that tags a pull request as a pre-release.";
    readonly default: "pre-release";
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, {
    readonly name: "preReleaseBranches";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Patterns of branches on which that label works.";
    readonly default: readonly ["release/**"];
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, {
    readonly name: "floatingTags";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Move tags such as `v1` and `v1.4`.";
    readonly default: true;
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, {
    readonly name: "githubRelease";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Publish a GitHub Release with notes.";
    readonly default: true;
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, {
    readonly name: "draft";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Leave the GitHub Release as a draft.";
    readonly default: false;
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, {
    readonly name: "assets";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "Patterns of files to attach to the GitHub Release.";
    readonly action: readonly ["release"];
    readonly config: readonly ["release"];
}, {
    readonly name: "dryRun";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Report what would be written, and write and run nothing.";
    readonly default: false;
    readonly action: readonly ["release", "stamp"];
    readonly workflow: true;
    readonly cli: readonly ["stamp", "prepare", "init"];
}, {
    readonly name: "tags";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "The tags to create. Required.";
    readonly action: readonly ["tag"];
}], readonly [{
    readonly name: "sections";
    readonly type: import("./types.js").ValueType<Readonly<Record<string, string>>>;
    readonly description: "A map from a commit's type to its heading in the notes. The headings come in this order.";
    readonly config: readonly ["release"];
}, {
    readonly name: "pullRequest";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Keep the next release in a pull request, and tag it when that is merged.";
    readonly config: readonly ["release"];
}, {
    readonly name: "changelog";
    readonly type: import("./types.js").ValueType<string | boolean>;
    readonly description: "The changelog, from each package's folder, or `false`. The default is `CHANGELOG.md`.";
    readonly config: readonly ["release"];
}, {
    readonly name: "extraFiles";
    readonly type: import("./types.js").ValueType<readonly import("./table/prepare.js").ExtraFile[]>;
    readonly description: "More files to update in the release commit, from each package's folder: patterns or `{ path, jsonpath }`.";
    readonly config: readonly ["release"];
}], readonly [{
    readonly name: "files";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "The files or patterns to stamp instead of those that are found.";
    readonly action: readonly ["stamp"];
    readonly cli: readonly ["stamp"];
    readonly flag: "--file <path>";
}, {
    readonly name: "version";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The version that `stamp` writes instead of the computed one, or that `plan` and `lock` record as deployed.";
    readonly action: readonly ["stamp", "plan", "lock"];
    readonly cli: readonly ["stamp"];
    readonly flag: "--version <version>";
}, {
    readonly name: "public";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Leave out the `+` part, which PyPI refuses.";
    readonly default: false;
    readonly action: readonly ["stamp"];
    readonly cli: readonly ["stamp"];
}, {
    readonly name: "appVersion";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Also write the version's Docker tag into a Helm chart's `appVersion`.";
    readonly default: false;
    readonly action: readonly ["stamp"];
    readonly cli: readonly ["stamp"];
}], readonly [{
    readonly name: "path";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "The directory to read.";
    readonly cli: readonly ["from"];
    readonly flag: "--path <path>";
    readonly group: "Repository";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Tags";
    readonly name: "pattern";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "`default`, `default-unprefixed`, or a Python regular expression with a group named `base`.";
    readonly flag: "--pattern <regex>";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Tags";
    readonly name: "patternPrefix";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Inserted after the pattern's `^`.";
    readonly flag: "--pattern-prefix <regex>";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Tags";
    readonly name: "latestTag";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Look only at the latest tag.";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Tags";
    readonly name: "highestTag";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Take the highest version instead of the nearest.";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Tags";
    readonly name: "tagBranch";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "In git, look for tags on this branch.";
    readonly flag: "--tag-branch <branch>";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Tags";
    readonly name: "tagDir";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "In Subversion, the folder of tags. The default is `tags`.";
    readonly flag: "--tag-dir <path>";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Tags";
    readonly name: "debug";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Log the matched tag and newer ones.";
    readonly library: false;
}, {
    readonly cli: readonly ["from"];
    readonly group: "Output";
    readonly name: "style";
    readonly type: import("./types.js").ValueType<"pep440" | "semver" | "pvp">;
    readonly description: "The style to print. The default is `pep440`.";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Output";
    readonly name: "format";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "A custom format, such as `v{base}+{distance}.{commit}`.";
    readonly flag: "--format <format>";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Output";
    readonly name: "bump";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Build on the next version, not the last.";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Output";
    readonly name: "metadata";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Add the commit hash, even on a tag.";
    readonly negation: "Never add metadata.";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Output";
    readonly name: "dirty";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Mark a dirty tree in the metadata.";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Output";
    readonly name: "taggedMetadata";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Keep the tag's own metadata.";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Output";
    readonly name: "fullCommit";
    readonly type: import("./types.js").ValueType<boolean>;
    readonly description: "Use the whole commit hash.";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Output";
    readonly name: "commitLength";
    readonly type: import("./types.js").ValueType<string | number>;
    readonly description: "The length of the commit hash.";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Output";
    readonly name: "commitPrefix";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Text before the commit hash.";
    readonly flag: "--commit-prefix <prefix>";
}, {
    readonly cli: readonly ["from"];
    readonly group: "Output";
    readonly name: "escapeWith";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Replaces all but letters and digits in `{branch_escaped}`.";
}, {
    readonly name: "format";
    readonly type: import("./types.js").ValueType<"pep440" | "semver">;
    readonly description: "The format to check; by default, either.";
    readonly cli: readonly ["check"];
    readonly flag: "-f, --format <format>";
}, {
    readonly name: "style";
    readonly type: import("./types.js").ValueType<"pep440" | "semver" | "pvp">;
    readonly description: "Check by dunamai's stricter rules instead.";
    readonly cli: readonly ["check"];
}], readonly [{
    readonly name: "actionReference";
    readonly type: import("./types.js").ValueType<string>;
    readonly description: "Where this action is hosted, as in `acme/zerv-action@v1`. The default is `zerv-action@v1` of the owner of the remote `origin`.";
    readonly cli: readonly ["init"];
    readonly flag: "--action <owner/name@ref>";
}, {
    readonly name: "environmentChain";
    readonly type: import("./types.js").ValueType<readonly string[]>;
    readonly description: "The environments to deploy to, in the order of promotion, as in `staging,production`. Without any, the workflow only releases.";
    readonly cli: readonly ["init"];
    readonly flag: "--environments <names>";
}]];
/** Any one entry, with the exact types from which options.ts derives the options of each command. */
export type SettingEntry = (typeof PARTS)[number][number];
export declare const SETTINGS: readonly Setting[];
/** A function, so that the bundler can leave the descriptions out of the product, which has no use for them. */
export declare function allOutputs(): Output[];
export declare function inputName({ name, input }: Setting): string;
export declare function configKey({ name, key }: Setting): string;
/** The default that an entry point fills in. That of a key of zerv.toml has to wait, or it would hide what the file says. */
export declare function entryPointDefault(setting: Setting, value?: string | number | boolean | readonly string[] | undefined): Setting['default'];
type ConfigDefaults<T extends ConfigTable> = {
    readonly [E in Extract<SettingEntry, {
        default: unknown;
        config: readonly unknown[];
    }> as T extends E['config'][number] ? E['name'] : never]: ReturnType<E['type']['fromConfig']>;
};
/** The defaults of one table of zerv.toml, to go under the options once the file has been read. */
export declare function configDefaults<T extends ConfigTable>(table: T): ConfigDefaults<T>;
export {};
