import { type BranchRule, type PostMode } from './branch-rules.js';
import type { Changes, Edits } from './edits.js';
import type { Label, Vars } from './model.js';
/** The flow: how a branch and its distance from the base tag become a pre-release. */
export interface FlowSettings {
    readonly rules: readonly BranchRule[];
    readonly hashLength: number;
    readonly label?: Label;
    readonly number?: bigint;
    readonly postMode?: PostMode;
}
/** The pre-release that a branch gets. */
export interface Stage {
    /** The pattern of the rule that matched, if one did. */
    readonly pattern?: string;
    readonly label: Label;
    readonly number: bigint;
    readonly postMode: PostMode;
}
export declare function stageOf(branch: string | undefined, settings: FlowSettings): Stage;
export declare function flowEdits(vars: Vars, stage: Stage, overrides: Changes, now: bigint): Edits;
