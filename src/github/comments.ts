import { ApiError, ATTEMPTS, type Client, type Purpose } from './client.js';

interface Comment {
  readonly id: number;
  readonly body?: string;
  readonly user?: { readonly login?: string; readonly type?: string } | null;
  readonly author_association?: string;
}

const PURPOSE: Purpose = ['comment on the pull request', '`pull-requests: write`'];

/** Anyone can paste the marker, and their comment must not come to hold our report. */
function isFromUs({ user, author_association: role = '' }: Comment): boolean {
  return !user || user.type === 'Bot' || user.login?.endsWith('[bot]') || /^(OWNER|MEMBER|COLLABORATOR)$/.test(role);
}

export interface Note {
  /** An HTML comment that starts the body, and by which it is found again. */
  readonly marker: string;
  readonly text: string;
  /** If not, an existing comment is updated but no new one is made. */
  readonly isNews: boolean;
}

/** Keeps one comment with this marker on the pull request. */
export async function keepComment(client: Client, number: number, { marker, text, isNews }: Note): Promise<void> {
  const body = `${marker}\n${text}`;
  for (let attempt = 1; ; attempt++) {
    const all = await client.list<Comment>(`issues/${number}/comments`, PURPOSE);
    const [ours, ...doubles] = all.filter((comment) => comment.body?.startsWith(marker) && isFromUs(comment));
    if (ours) {
      if (ours.body !== body) await client.call('PATCH', `issues/comments/${ours.id}`, PURPOSE, { body });
      // Two runs at once can each find none and make one.
      for (const { id } of doubles) await client.call('DELETE', `issues/comments/${id}`, PURPOSE);
      return;
    }
    try {
      if (isNews) await client.call('POST', `issues/${number}/comments`, PURPOSE, { body }, 1);
      return;
    } catch (error) {
      // The comment may have been made all the same, so look before posting again.
      const isWorthRetrying = error instanceof ApiError && error.kind === 'failed';
      if (!isWorthRetrying || !(await client.backOff(attempt, ATTEMPTS))) throw error;
    }
  }
}
