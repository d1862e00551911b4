import type { RunEvent } from '../../github/event.js';
import type { Checkout } from '../../vcs/git/checkout.js';
import type { Commit } from '../../vcs/git/graph.js';

/** Which commit gets the version, and under which branch name. In CI, HEAD alone does not tell. */
export interface Target {
  readonly commit: Commit;
  readonly branch?: string;
  readonly pushedTag?: string;
}

/** Whether the commit is the merge that GitHub makes to try out a pull request that is not merged yet. */
export function isTrialMerge(id: string, { sha, ref, payload: { pull_request: pull } }: RunEvent): boolean {
  if (!pull || pull.merged) return false;
  return id === pull.merge_commit_sha || (id === sha && ref.startsWith('refs/pull/'));
}

export async function findTarget(checkout: Checkout, event: RunEvent | undefined): Promise<Target> {
  const { commit: id, branch } = checkout.status;
  const head = await checkout.commit(id);
  if (!event) return { commit: head, branch };

  const pull = event.payload.pull_request;
  const { sha: pullHead, ref: pullBranch } = pull?.head ?? {};
  const isEventCommit = id === event.sha;
  // Once merged, the event's commit is a real one on the base branch.
  if (pull && pullHead && !(pull.merged && isEventCommit)) {
    // GitHub makes the merge anew when the base moves, so the event may name an earlier one.
    const isRemade = !pull.merged && branch === undefined && head.parents?.[1]?.id === pullHead;
    if (isTrialMerge(id, event) || isRemade) return { commit: await checkout.commit(pullHead), branch: pullBranch };
    if (id === pullHead) return { commit: head, branch: branch ?? pullBranch };
  }
  const isPushedTag = event.tag !== undefined && checkout.tags.list.get(event.tag) === id;
  return {
    commit: head,
    branch: branch ?? (isEventCommit ? event.branch : undefined),
    pushedTag: isPushedTag ? event.tag : undefined,
  };
}
