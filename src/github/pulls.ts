import * as v from 'valibot';
import type { Client } from './client.js';
import type { PullRequestPayload, RunEvent } from './event.js';
import { READ } from './refs.js';
import { RELEASE_BRANCH_PREFIX } from './release-branch.js';

/** A pull request as it is now. An event's own copy is a snapshot, and is replayed on a re-run. */
export interface Pull {
  readonly number: number;
  readonly isOpen: boolean;
  /** Only a pull request that is read by itself says so. */
  readonly isMerged: boolean;
  /** Once it is merged, the commit that did that. Later versions of the API leave it out. */
  readonly mergeCommit?: string;
  readonly isFork: boolean;
  readonly isDraft: boolean;
  readonly branch: string;
  /** Empty if the reply does not say. Locks do not depend on it, but nothing is deployed without it. */
  readonly head: string;
  /** The branch that it would be merged into. */
  readonly base: string;
  readonly labels: readonly string[];
}

const READ_PULLS = '`pull-requests: read`';

const RawPull = v.object({
  number: v.number(),
  state: v.picklist(['open', 'closed']),
  merged: v.optional(v.boolean(), false),
  merge_commit_sha: v.nullish(v.string()),
  draft: v.optional(v.boolean(), false),
  labels: v.array(v.object({ name: v.string() })),
  head: v.object({
    ref: v.string(),
    sha: v.optional(v.string(), ''),
    repo: v.nullable(v.object({ full_name: v.string() })),
  }),
  base: v.object({ ref: v.string() }),
});

/** A deleted fork has no repository at all. */
export function isFromFork({ head }: PullRequestPayload, repository: string): boolean {
  return head?.repo === null || (head?.repo?.full_name ?? repository).toLowerCase() !== repository.toLowerCase();
}

function toPull(raw: v.InferOutput<typeof RawPull>, repository: string): Pull {
  return {
    number: raw.number,
    isOpen: raw.state === 'open',
    isMerged: raw.merged,
    mergeCommit: raw.merge_commit_sha ?? undefined,
    isFork: isFromFork(raw, repository),
    isDraft: raw.draft,
    branch: raw.head.ref,
    head: raw.head.sha,
    base: raw.base.ref,
    labels: raw.labels.map(({ name }) => name),
  };
}

export async function readPull(client: Client, number: number): Promise<Pull> {
  const doing = `read pull request #${number}`;
  const raw = await client.get({ path: `pulls/${number}`, reply: RawPull, doing, needs: READ_PULLS });
  return toPull(raw, client.repository);
}

/** The open pull requests from this repository's own branches, or from one of them, oldest first. */
export async function openPulls(client: Client, branch?: string): Promise<Pull[]> {
  const [owner = ''] = client.repository.split('/');
  const path = `pulls?state=open${branch === undefined ? '' : `&head=${encodeURIComponent(`${owner}:${branch}`)}`}`;
  const all = await client.list({ path, reply: v.array(RawPull), doing: 'list the pull requests', needs: READ_PULLS });
  return all
    .map((raw) => toPull(raw, client.repository))
    .filter((pull) => pull.isOpen && !pull.isFork && pull.branch === (branch ?? pull.branch))
    .sort((a, b) => a.number - b.number);
}

/** Whether it is an open release pull request of ours. Our writes to its branch start no run. */
export function isReleasePull({ isOpen, isFork, branch }: Pull): boolean {
  return isOpen && !isFork && branch.startsWith(RELEASE_BRANCH_PREFIX);
}

/** Labels stay on a closed pull request, but mean nothing there. GitHub ignores their case. */
export function carries({ isOpen, labels }: Pull, label: string): boolean {
  return isOpen && labels.some((name) => name.toLowerCase() === label.toLowerCase());
}

export async function defaultBranch(client: Client, event: RunEvent): Promise<string> {
  const known = event.payload.repository?.default_branch;
  if (known !== undefined) return known;
  const reply = v.object({ default_branch: v.string() });
  return (await client.get({ path: '', reply, doing: 'read the repository', needs: READ })).default_branch;
}
