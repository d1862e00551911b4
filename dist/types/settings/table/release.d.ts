import { type OutputGroup } from '../setting.js';
import { type ValueType } from '../types.js';
export declare const FEATURE_LEVELS: readonly ["minor", "patch"];
/** A rule in the shape of semantic-release's `releaseRules`. `type`, `scope` and `subject` are globs. */
export interface ReleaseRuleOption {
    type?: string;
    scope?: string;
    subject?: string;
    breaking?: boolean;
    revert?: boolean;
    release: 'major' | 'minor' | 'patch' | false;
}
/** `release`, `tag` and `zerv next`. Rules and channels are checked in release/, which a plain version does not load. */
export declare const RELEASE_SETTINGS: ((({
    readonly name: "bump";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description" | "default" | "action" | "workflow" | "cli" | "flag"> & {
    readonly type: ValueType<"major" | "minor" | "patch" | "auto">;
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
    readonly type: ValueType<readonly ReleaseRuleOption[]>;
    readonly description: "Which commits ask for which release, in the shape of semantic-release's `releaseRules`.";
}) | ({
    readonly name: "firstVersion";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: ValueType<string>;
    readonly description: "The version of the first release. The default is 0.1.0.";
}) | ({
    readonly name: "featBelowOne";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "key" | "description"> & {
    readonly type: ValueType<"minor" | "patch">;
    readonly description: "What a feature releases below 1.0.0. The default is `minor`, and Cargo's users expect `patch`.";
    readonly key: "feat_below_1";
}) | ({
    readonly name: "readBodies";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: ValueType<boolean>;
    readonly description: "Also read a squash merge's bullets, and the title in a merge commit's body.";
}) | ({
    readonly name: "calver";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: ValueType<string>;
    readonly description: "Number releases by the commit's date, in a format such as `YYYY.MM.MICRO`.";
}) | ({
    readonly name: "channels";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: ValueType<Readonly<Record<string, string>>>;
    readonly description: "Maps a branch to a pre-release label, such as `beta`.";
})) | (({
    readonly name: "releaseBranches";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: ValueType<readonly string[]>;
    readonly description: "Patterns of branches that make final releases, instead of the default branch.";
}) | ({
    readonly name: "preReleaseTagLabel";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description" | "default"> & {
    readonly type: ValueType<string>;
    readonly description: "The label that tags a pull request as a pre-release.";
    readonly default: "pre-release";
}) | ({
    readonly name: "preReleaseBranches";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description" | "default"> & {
    readonly type: ValueType<readonly string[]>;
    readonly description: "Patterns of branches on which that label works.";
    readonly default: readonly ["release/**"];
}) | ({
    readonly name: "floatingTags";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description" | "default"> & {
    readonly type: ValueType<boolean>;
    readonly description: "Move tags such as `v1` and `v1.4`.";
    readonly default: true;
}) | ({
    readonly name: "githubRelease";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description" | "default"> & {
    readonly type: ValueType<boolean>;
    readonly description: "Publish a GitHub Release with notes.";
    readonly default: true;
}) | ({
    readonly name: "draft";
} & Omit<{
    readonly action: readonly ["release"];
    readonly workflow: true;
    readonly config: readonly ["release"];
}, "type" | "description" | "default"> & {
    readonly type: ValueType<boolean>;
    readonly description: "Leave the GitHub Release as a draft.";
    readonly default: false;
})) | (({
    readonly name: "requiredChecks";
} & Omit<object, "type" | "config" | "description"> & {
    readonly type: ValueType<readonly string[]>;
    readonly description: "Names of the check runs or commit statuses that must succeed before a commit is tagged or deployed. `*` matches any text.";
    readonly config: readonly ["top"];
}) | ({
    readonly name: "notes";
} & Omit<object, "type" | "description" | "cli"> & {
    readonly type: ValueType<boolean>;
    readonly description: "Print the release notes instead of the version.";
    readonly cli: readonly ["next"];
}) | ({
    readonly name: "assets";
} & Omit<object, "type" | "config" | "description" | "action"> & {
    readonly type: ValueType<readonly string[]>;
    readonly description: "Patterns of files to attach to the GitHub Release.";
    readonly action: readonly ["release"];
    readonly config: readonly ["release"];
}) | ({
    readonly name: "dryRun";
} & Omit<object, "type" | "description" | "default" | "action" | "workflow" | "cli"> & {
    readonly type: ValueType<boolean>;
    readonly description: "Report what would be written, and write and run nothing.";
    readonly default: false;
    readonly action: readonly ["release", "stamp"];
    readonly workflow: true;
    readonly cli: readonly ["stamp", "prepare", "init"];
}) | ({
    readonly name: "tags";
} & Omit<object, "type" | "description" | "action"> & {
    readonly type: ValueType<readonly string[]>;
    readonly description: "The tags to create. Required.";
    readonly action: readonly ["tag"];
})))[];
export declare const RELEASE_OUTPUTS: readonly OutputGroup[];
