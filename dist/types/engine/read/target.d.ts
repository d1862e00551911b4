import type { RunEvent } from '../../github/event.js';
import type { Checkout } from '../../vcs/git/checkout.js';
import type { Commit } from '../../vcs/git/graph.js';
import type { Build } from '../other-ci.js';
/** Which commit gets the version, and under which branch name. In CI, HEAD alone does not tell. */
export interface Target {
    readonly commit: Commit;
    readonly branch?: string;
    readonly pushedTag?: string;
}
/** Whether the commit is the merge that GitHub makes to try out a pull request that is not merged yet. */
export declare function isTrialMerge(id: string, { sha, ref, payload: { pull_request: pull } }: RunEvent): boolean;
export declare function findTarget(checkout: Checkout, { event, build }: {
    readonly event?: RunEvent;
    readonly build?: Build;
}): Promise<Target>;
