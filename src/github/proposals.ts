import * as v from 'valibot';
import { quote, ZervError } from '../base/errors.js';
import { once } from '../base/maps.js';
import { ApiError, ATTEMPTS, type Client } from './client.js';
import { isFromFork } from './pulls.js';
import { Sha } from './shapes.js';

/** The pull requests from one branch of this repository into another. */

export interface ProposalText {
  readonly title: string;
  readonly body: string;
}

export interface Proposal extends ProposalText {
  readonly number: number;
  readonly url: string;
  readonly isOpen: boolean;
  readonly head: string;
  /**
   * If it is merged: the merge commit, the squashed commit, or the last of the rebased ones. Only the newest merged one
   * is sure to have it, since it can cost a request.
   */
  readonly mergedAs?: string;
}

const NEEDS = '`pull-requests: write`';

const RawProposal = v.object({
  number: v.number(),
  html_url: v.string(),
  state: v.picklist(['open', 'closed']),
  title: v.string(),
  body: v.nullish(v.string(), ''),
  merged_at: v.nullish(v.string()),
  // Until it is merged, this names GitHub's test merge. Newer versions of the API leave it out.
  merge_commit_sha: v.nullish(Sha),
  head: v.object({ ref: v.string(), sha: Sha, repo: v.nullable(v.object({ full_name: v.string() })) }),
  base: v.object({ ref: v.string() }),
});

const SAVE = { reply: RawProposal, retry: 'repeat', needs: NEEDS } as const;

const IssueEvent = v.object({ event: v.string(), commit_id: v.nullish(Sha) });

function toProposal(raw: v.InferOutput<typeof RawProposal>): Proposal {
  const { number, title, body, html_url: url, state, head, merged_at: mergedAt, merge_commit_sha: sha } = raw;
  const mergedAs = (mergedAt && sha) || undefined;
  return { number, title, body, url, isOpen: state === 'open', head: head.sha, mergedAs };
}

export class Proposals {
  private readonly mergeCommits = new Map<number, Promise<string>>();

  constructor(
    private readonly client: Client,
    private readonly branch: string,
    private readonly base: string,
  ) {}

  /** The last hundred, newest first. A fork of the same owner can have a branch of this name, and is left out. */
  async list(): Promise<Proposal[]> {
    const { client, branch, base } = this;
    const [owner = ''] = client.repository.split('/');
    const query = new URLSearchParams({ state: 'all', head: `${owner}:${branch}`, base, per_page: '100' });
    const path = `pulls?${query.toString()}`;
    const all = await client.get({ path, reply: v.array(RawProposal), doing: 'list the pull requests', needs: NEEDS });
    const own = all
      .filter((raw) => !isFromFork(raw, client.repository) && raw.head.ref === branch && raw.base.ref === base)
      .sort((a, b) => b.number - a.number);
    const merged = own.find((raw) => raw.merged_at);
    if (merged)
      merged.merge_commit_sha ??= await once(this.mergeCommits, merged.number, () => this.mergeCommit(merged));
    return own.map(toProposal);
  }

  private async mergeCommit({ number }: { readonly number: number }): Promise<string> {
    const doing = `read the events of pull request #${number}`;
    const call = { path: `issues/${number}/events`, reply: v.array(IssueEvent), doing, needs: NEEDS };
    for (let attempt = 1; ; attempt++) {
      const commit = (await this.client.list(call)).find(({ event }) => event === 'merged')?.commit_id;
      if (commit) return commit;
      if (!(await this.client.backOff(attempt, ATTEMPTS))) {
        throw new ZervError(`GitHub does not show yet which commit #${number} was merged as. Run the job again.`);
      }
    }
  }

  /** Undefined if another run has opened it first. GitHub allows one open pull request between two branches. */
  async open(text: ProposalText): Promise<Proposal | undefined> {
    const { client, branch, base } = this;
    const doing = `open a pull request for ${quote(branch)}`;
    const body = { ...text, head: branch, base };
    try {
      return toProposal(await client.write({ ...SAVE, method: 'POST', path: 'pulls', body, doing }));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.status === 422 && error.message.includes('already exists')) return undefined;
      if (!error.message.includes('not permitted to create')) throw error;
      throw new ApiError(
        `GitHub does not let this workflow ${doing}. Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, in the repository and in its organisation, or pass an App's token as token. Then run the job again.`,
        error.status,
        'refused',
      );
    }
  }

  async edit({ number }: Proposal, body: ProposalText | { readonly state: 'closed' }): Promise<void> {
    const [path, doing] = [`pulls/${number}`, `change pull request #${number}`];
    await this.client.write({ ...SAVE, method: 'PATCH', path, body, doing });
  }
}
