import { quote } from '../base/errors.js';
import { ApiError, ATTEMPTS, type Client } from './client.js';
import { READ, WRITE } from './refs.js';

/** GitHub Releases. */

export interface Release {
  readonly id: number;
  readonly tag_name: string;
  readonly html_url: string;
}

export interface Draft {
  readonly notes: string;
  readonly commit: string;
  readonly rank: 'latest' | 'older' | 'pre-release';
}

export function findRelease(client: Client, tag: string): Promise<Release | undefined> {
  return client.find(`releases/tags/${encodeURIComponent(tag)}`, [`read the release ${quote(tag)}`, READ]);
}

export function findLatest(client: Client): Promise<Release | undefined> {
  return client.find('releases/latest', ['read the latest release', READ]);
}

export async function markLatest(client: Client, { id, tag_name: tag }: Release): Promise<void> {
  await client.call('PATCH', `releases/${id}`, [`mark the release ${quote(tag)} as latest`, WRITE], {
    make_latest: 'true',
  });
}

/** The tag's release. One that is there already stays as it is, edits and all. */
export async function ensureRelease(client: Client, tag: string, draft: () => Promise<Draft>): Promise<Release> {
  for (let attempt = 1; ; attempt++) {
    const existing = await findRelease(client, tag);
    if (existing) return existing;
    const { notes, commit, rank } = await draft();
    const body = {
      tag_name: tag,
      // Should GitHub not see the tag yet, it would otherwise make one on the default branch.
      target_commitish: commit,
      name: tag,
      body: notes,
      prerelease: rank === 'pre-release',
      make_latest: String(rank === 'latest'),
    };
    try {
      return await client.call<Release>('POST', 'releases', [`create the release ${quote(tag)}`, WRITE], body, 1);
    } catch (error) {
      const mayExist = error instanceof ApiError && error.kind !== 'refused';
      if (!mayExist || !(await client.backOff(attempt, ATTEMPTS))) throw error;
    }
  }
}
