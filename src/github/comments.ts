import * as v from 'valibot';
import type { Client } from './client.js';
import { isInsider } from './reviews.js';
import { NoContent } from './shapes.js';

/** Our own comments on a pull request. Each starts with a marker, an HTML comment by which it is found again. */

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

/** Oldest first. */
export async function findComments(client: Client, number: number, marker: string): Promise<Comment[]> {
  const all = await client.list({ path: `issues/${number}/comments`, reply: v.array(Comment), ...PURPOSE });
  return all.filter((comment) => comment.body.startsWith(marker) && isFromUs(comment));
}

export async function addComment(client: Client, number: number, marker: string, body: string): Promise<void> {
  const retry = async (): Promise<Comment | undefined> => (await findComments(client, number, marker))[0];
  const path = `issues/${number}/comments`;
  await client.write({ method: 'POST', path, body: { body }, reply: Comment, retry, ...PURPOSE });
}

export async function editComment(client: Client, comment: Comment, body: string): Promise<void> {
  const path = `issues/comments/${comment.id}`;
  await client.write({ method: 'PATCH', path, body: { body }, reply: Comment, retry: 'repeat', ...PURPOSE });
}

export async function deleteComment(client: Client, { id }: Comment): Promise<void> {
  const path = `issues/comments/${id}`;
  await client.write({ method: 'DELETE', path, reply: NoContent, retry: 'never', ...PURPOSE });
}
