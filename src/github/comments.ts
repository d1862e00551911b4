import * as v from 'valibot';
import type { Client } from './client.js';
import type { Purpose } from './errors.js';
import { WRITE } from './refs.js';
import { isInsider } from './reviews.js';
import { NoContent } from './shapes.js';

/** Our own comments on a pull request or a commit. Each starts with a marker, an HTML comment by which it is found again. */

const Comment = v.object({
  id: v.number(),
  body: v.optional(v.string(), ''),
  user: v.nullish(v.object({ login: v.optional(v.string()), type: v.optional(v.string()) })),
  author_association: v.optional(v.string()),
});
export type Comment = v.InferOutput<typeof Comment>;

const PURPOSE = { doing: 'comment on the pull request', needs: '`pull-requests: write`' };

/** Anyone can paste the marker, and their comment must not come to hold our report. */
function isFromUs({ user, author_association: association }: Comment): boolean {
  return !user || user.type === 'Bot' || user.login?.endsWith('[bot]') || isInsider(association);
}

/** `on` is a pull request's number, or a commit. */
function threadOf(on: number | string): Purpose & { readonly path: string } {
  if (typeof on === 'number') return { path: `issues/${on}/comments`, ...PURPOSE };
  return { path: `commits/${on}/comments`, doing: 'comment on the commit', needs: WRITE };
}

/** Oldest first. */
export async function findComments(client: Client, on: number | string, marker: string): Promise<Comment[]> {
  const all = await client.list({ ...threadOf(on), reply: v.array(Comment) });
  return all.filter((comment) => comment.body.startsWith(marker) && isFromUs(comment));
}

export async function addComment(client: Client, on: number | string, marker: string, body: string): Promise<void> {
  const retry = async (): Promise<Comment | undefined> => (await findComments(client, on, marker))[0];
  await client.write({ ...threadOf(on), method: 'POST', body: { body }, reply: Comment, retry });
}

export async function editComment(client: Client, comment: Comment, body: string): Promise<void> {
  const path = `issues/comments/${comment.id}`;
  await client.write({ method: 'PATCH', path, body: { body }, reply: Comment, retry: 'repeat', ...PURPOSE });
}

export async function deleteComment(client: Client, { id }: Comment): Promise<void> {
  const path = `issues/comments/${id}`;
  await client.write({ method: 'DELETE', path, reply: NoContent, retry: 'never', ...PURPOSE });
}
