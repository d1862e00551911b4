import type { Client } from './client.js';
import type { PullRequestPayload, RunEvent } from './event.js';
import { READ } from './refs.js';

/** A pull request as it is now. An event's own copy is a snapshot, and is replayed on a re-run. */
export interface Pull {
  readonly number: number;
  readonly isOpen: boolean;
  readonly isFork: boolean;
  readonly branch: string;
  readonly labels: readonly string[];
}

interface RawPull extends PullRequestPayload {
  readonly state: string;
  readonly labels: readonly { readonly name: string }[];
}

/** A deleted fork has no repository at all. */
export function isFromFork({ head }: PullRequestPayload, repository: string): boolean {
  return head?.repo === null || (head?.repo?.full_name ?? repository).toLowerCase() !== repository.toLowerCase();
}

export async function readPull(client: Client, number: number): Promise<Pull> {
  const purpose = [`read pull request #${number}`, '`pull-requests: read`'] as const;
  const raw = await client.call<RawPull>('GET', `pulls/${number}`, purpose);
  return {
    number,
    isOpen: raw.state !== 'closed',
    isFork: isFromFork(raw, client.repository),
    branch: raw.head?.ref ?? '',
    labels: raw.labels.map(({ name }) => name),
  };
}

/** Labels stay on a closed pull request, but mean nothing there. GitHub ignores their case. */
export function carries({ isOpen, labels }: Pull, label: string): boolean {
  return isOpen && labels.some((name) => name.toLowerCase() === label.toLowerCase());
}

export async function defaultBranch(client: Client, event: RunEvent): Promise<string> {
  const known = event.payload.repository?.default_branch;
  return (
    known ?? (await client.call<{ default_branch: string }>('GET', '', ['read the repository', READ])).default_branch
  );
}
