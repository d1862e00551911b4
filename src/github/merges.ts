import * as v from 'valibot';
import { short } from '../base/errors.js';
import type { Client } from './client.js';

/** Who brought a commit onto its branch. */

const User = v.nullish(v.object({ login: v.optional(v.string(), '') }));
const Listed = v.array(v.object({ number: v.number(), merged_at: v.nullish(v.string()) }));
const People = v.object({ merged_by: User, user: User, author: User });

/**
 * The pull request that merged the commit last, and whoever merged it. Where a bot did, that is the pull request's author,
 * and for a direct push the commit's. The login is one that is safe to mention.
 */
export async function mergeOf(client: Client, sha: string): Promise<{ number?: number; login?: string }> {
  const purpose = { doing: `find who merged ${short(sha)}`, needs: '`pull-requests: read`' };
  const pulls = await client.list({ path: `commits/${sha}/pulls`, reply: Listed, ...purpose });
  const merged = pulls
    .filter((pull) => pull.merged_at)
    .sort((a, b) => Date.parse(a.merged_at ?? '') - Date.parse(b.merged_at ?? ''));
  const number = merged.at(-1)?.number;
  const path = number === undefined ? `commits/${sha}?per_page=1` : `pulls/${number}`;
  const people = await client.find({ path, reply: People, ...purpose });
  const logins = [people?.merged_by, people?.user, people?.author].map((user) => user?.login ?? '');
  return { number, login: logins.find((login) => /^\w[\w-]*$/.test(login)) };
}
