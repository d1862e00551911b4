import { type PostMode } from '../../version/branch-rules.js';
import { type Label } from '../../version/model.js';
import { type ValueType } from '../types.js';
export interface BranchRuleOption {
    pattern: string;
    pre_release_label: Label;
    pre_release_num?: number;
    post_mode?: PostMode;
}
/** The choice of a scheme, the schema, and the rules of the flow. */
export declare const SCHEME_SETTINGS: ((({
    readonly name: "scheme";
} & Omit<object, "type" | "description" | "default" | "action"> & {
    readonly type: ValueType<"flow" | "dunamai">;
    readonly description: "`flow` (branch rules) or `dunamai`. `release` takes only `flow`.";
    readonly default: "flow";
    readonly action: readonly ["version", "plan", "release", "stamp"];
}) | ({
    readonly name: "dunamaiArgs";
} & Omit<object, "type" | "description" | "action"> & {
    readonly type: ValueType<string>;
    readonly description: "With `scheme: dunamai`, arguments for `zerv from`, such as `git --bump`.";
    readonly action: readonly ["version", "plan", "release", "stamp"];
})) | (({
    readonly name: "custom";
} & Omit<{
    readonly cli: readonly ["flow", "version", "stamp"];
    readonly group: "Schema";
}, "type" | "description"> & {
    readonly type: ValueType<string | Record<string, unknown>>;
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
    readonly type: ValueType<string>;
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
    readonly type: ValueType<"alpha" | "beta" | "rc">;
    readonly description: "Overrides the branch rule's label.";
    readonly config: readonly ["flow"];
}) | ({
    readonly name: "preReleaseNum";
} & Omit<{
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
}, "type" | "description"> & {
    readonly type: ValueType<import("../types.js").Amount>;
    readonly description: "Overrides the branch rule's number.";
}) | ({
    readonly name: "branchRules";
} & Omit<{
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
}, "type" | "config" | "description" | "action" | "workflow"> & {
    readonly type: ValueType<string | readonly BranchRuleOption[]>;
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
    readonly type: ValueType<boolean>;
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
    readonly type: ValueType<"commit" | "tag">;
    readonly description: "What the post number counts.";
    readonly config: readonly ["flow"];
}) | ({
    readonly name: "hashBranchLen";
} & Omit<{
    readonly cli: readonly ["flow", "stamp"];
    readonly group: "Flow";
}, "type" | "config" | "description" | "flag"> & {
    readonly type: ValueType<import("../types.js").Amount>;
    readonly description: "Digits of a branch name's hash, from 1 to 10. The default is 5.";
    readonly flag: "--hash-branch-len <digits>";
    readonly config: readonly ["flow"];
})))[];
