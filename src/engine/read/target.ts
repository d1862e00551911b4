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

export interface Workspace {
  readonly checkout: Checkout;
  readonly target: Target;
}

/** Whether the commit is GitHub's test merge commit of an open pull request. */
export function isTestMerge(id: string, { sha, ref, payload: { pull_request: pull } }: RunEvent): boolean {
  if (!pull || pull.merged) return false;
  return id === pull.merge_commit_sha || (id === sha && ref.startsWith('refs/pull/'));
}

function tagOn(checkout: Checkout, { id }: Commit, name: string | undefined): string | undefined {
  return name !== undefined && checkout.tags.namesOn(id).includes(name) ? name : undefined;
}

async function onGitHub(checkout: Checkout, head: Commit, event: RunEvent): Promise<Target> {
  const { commit: id, branch } = checkout.status;
  const pull = event.payload.pull_request;
  const { sha: pullHead, ref: pullBranch } = pull?.head ?? {};
  const isEventCommit = id === event.sha;
  // Once merged, the event's commit is a real one on the base branch.
  if (pull && pullHead && !(pull.merged && isEventCommit)) {
    // GitHub recreates the test merge when the base moves, so the event may name an earlier one.
    const isRemade = !pull.merged && branch === undefined && head.parents?.[1]?.id === pullHead;
    if (isTestMerge(id, event) || isRemade) return { commit: await checkout.commit(pullHead), branch: pullBranch };
    if (id === pullHead) return { commit: head, branch: branch ?? pullBranch };
  }
  return {
    commit: head,
    branch: branch ?? (isEventCommit ? event.branch : undefined),
    pushedTag: tagOn(checkout, head, event.tag),
  };
}

async function withoutRemote({ history }: Checkout, name: string): Promise<string> {
  const remote = ['origin', await history.origin.name()].find((other) => other && name.startsWith(`${other}/`));
  return remote ? name.slice(remote.length + 1) : name;
}

async function onOtherCi(checkout: Checkout, head: Commit, build: Build): Promise<Target> {
  const { sha = head.id, sourceSha, tag } = build;
  const pushedTag = tagOn(checkout, head, tag);
  const source = head.parents?.length === 2 ? head.parents.find(({ id }) => id === sourceSha) : undefined;
  // A job may check out another commit or another repository, of which the CI's variables say nothing.
  const isBuilt = sha === head.id || sha === source?.id;
  const { branch } = checkout.status;
  if (branch !== undefined || !isBuilt) return { commit: head, branch, pushedTag };
  return {
    commit: source ? await checkout.commit(source.id) : head,
    branch: build.branch && build.namesRemote ? await withoutRemote(checkout, build.branch) : build.branch,
    pushedTag,
  };
}

export async function findTarget(
  checkout: Checkout,
  { event, build }: { readonly event?: RunEvent; readonly build?: Build },
): Promise<Target> {
  const head = await checkout.commit(checkout.status.commit);
  if (event) return onGitHub(checkout, head, event);
  return build ? onOtherCi(checkout, head, build) : { commit: head, branch: checkout.status.branch };
}
