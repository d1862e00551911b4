import * as v from 'valibot';
import type { Client } from './client.js';
import type { Pull } from './pulls.js';

const Review = v.object({
  user: v.nullable(v.object({ login: v.string() })),
  state: v.string(),
  commit_id: v.nullish(v.string()),
  author_association: v.optional(v.string()),
});
type Review = v.InferOutput<typeof Review>;

const NEEDS = '`pull-requests: read`';

/** Whether GitHub's `author_association` stands for someone whom the repository's owners let in. */
export function isInsider(association: string | undefined): boolean {
  return /^(OWNER|MEMBER|COLLABORATOR)$/.test(association ?? '');
}

/** Only reviews by people who can write count, as on GitHub. A member or a collaborator may be able only to read. */
async function counts(client: Client, login: string, review: Review): Promise<boolean> {
  if (review.author_association === 'OWNER') return true;
  const path = `collaborators/${encodeURIComponent(login)}/permission`;
  const reply = v.object({ permission: v.string() });
  const found = await client.find({ path, reply, doing: "check a reviewer's access", needs: NEEDS });
  return found?.permission === 'write' || found?.permission === 'admin';
}

/** Whether someone has approved the head commit itself, and nobody's last word is a request for changes. */
export async function isApproved(client: Client, { number, head }: Pull): Promise<boolean> {
  const doing = `read the reviews of pull request #${number}`;
  const reviews = await client.list({ path: `pulls/${number}/reviews`, reply: v.array(Review), doing, needs: NEEDS });
  const lastWords = new Map<string, Review>();
  for (const review of reviews) {
    if (review.user && !['COMMENTED', 'PENDING'].includes(review.state)) lastWords.set(review.user.login, review);
  }
  let hasApproval = false;
  for (const [login, review] of lastWords) {
    if (review.state === 'CHANGES_REQUESTED' && (await counts(client, login, review))) return false;
    hasApproval ||= review.state === 'APPROVED' && review.commit_id === head && (await counts(client, login, review));
  }
  return hasApproval;
}
