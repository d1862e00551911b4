import type { RunEvent } from '../github/event.js';
import type { Checkout } from '../vcs/git/checkout.js';
import type { Commit } from '../vcs/git/graph.js';

/** Which commit gets the version, and under which branch name. In CI, HEAD alone does not tell. */
export interface Target {
  readonly commit: Commit;
  readonly branch?: string;
  readonly pushedTag?: string;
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
    const isTrialMerge =
      !pull.merged &&
      ((isEventCommit && event.ref.startsWith('refs/pull/')) ||
        id === pull.merge_commit_sha ||
        (branch === undefined && head.parents?.[1]?.id === pullHead));
    if (isTrialMerge) return { commit: await checkout.commit(pullHead), branch: pullBranch };
    if (id === pullHead) return { commit: head, branch: branch ?? pullBranch };
  }
  const isPushedTag = event.tag !== undefined && checkout.tags.list.get(event.tag) === id;
  return {
    commit: head,
    branch: branch ?? (isEventCommit ? event.branch : undefined),
    pushedTag: isPushedTag ? event.tag : undefined,
  };
}
