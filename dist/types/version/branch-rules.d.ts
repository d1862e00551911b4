import { type Label } from './model.js';
export declare const POST_MODES: readonly ["commit", "tag"];
export type PostMode = (typeof POST_MODES)[number];
export interface BranchRule {
    /** A branch name, `prefix/*` or `*`. */
    readonly pattern: string;
    readonly label: Label;
    readonly number?: bigint;
    readonly postMode: PostMode;
}
export declare const DEFAULT_RULES: readonly BranchRule[];
export declare function readRule(value: unknown, index: number): BranchRule;
/** Checks rules that were parsed from RON, YAML, JSON or TOML. */
export declare function readRules(value: unknown): BranchRule[];
/** The first rule that matches, with the number that the rule or the branch name gives. */
export declare function matchRule(rules: readonly BranchRule[], branch: string | undefined): BranchRule | undefined;
