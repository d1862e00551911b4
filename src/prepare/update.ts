import { quote, short, ZervError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { ATTEMPTS } from '../github/client.js';
import { addComment, editComment, findComments } from '../github/comments.js';
import type { NewFile } from '../github/commits.js';
import { PermissionError } from '../github/errors.js';
import type { Proposal, ProposalText } from '../github/proposals.js';
import { pushByHand } from '../github/push-by-hand.js';
import { WRITE } from '../github/refs.js';
import { nextAction, openPull, type Facts, type ReleaseCommit, type Wanted } from './decide.js';
import type { Observer } from './observe.js';
import { messageWith, type ReleaseRecord } from './record.js';
import { CLOSED_COMMENT, heldComment, heldWarning, rebuiltComment } from './wording.js';

/** Brings the release pull request to what it should be. Each write follows from what GitHub shows, and from no memory. */

export interface Proposed extends Wanted, ProposalText, Pick<ReleaseRecord, 'tags' | 'time'> {
  /** The tree of this run's commit, and the files that differ from it. */
  readonly tree: string;
  readonly files: readonly NewFile[];
  readonly warnings: readonly string[];
}

const MARKER = '<!-- zerv-release -->';

/** One comment on a pull request, which says the latest. */
export async function upsertComment({ client }: Observer, { number }: Proposal, text: string): Promise<void> {
  const body = `${MARKER}\n${text}`;
  const [comment] = await findComments(client, number, MARKER);
  if (!comment) await addComment(client, number, MARKER, body);
  else if (comment.body !== body) await editComment(client, comment, body);
}

/** The text for the commit that a newer run has made, if this run can work it out. */
export type TextFor = (own: ReleaseCommit) => Promise<ProposalText | undefined>;

export class PullRequestUpdater {
  constructor(
    private readonly observer: Observer,
    private readonly proposed: Proposed | undefined,
    private readonly textFor: TextFor,
    private readonly log: Log,
  ) {}

  /** The pull request that is open in the end. */
  async update(first: Facts): Promise<Proposal | undefined> {
    const { observer, proposed, log } = this;
    let facts = first;
    for (let attempt = 1; ; attempt++) {
      if (proposed && nextAction(facts, proposed).kind === 'push') facts = await this.push(facts, proposed);
      const done = await this.take(facts);
      if (done && facts.isSuperseded)
        log.info(`${observer.base} has moved on, and has a newer release pull request or none.`);
      if (done) return done.pull;
      if (!(await observer.client.backOff(attempt, ATTEMPTS))) {
        throw new ZervError(`Other runs kept changing the branch ${quote(observer.branch)}. Run the job again.`);
      }
      facts = await observer.facts();
    }
  }

  /** Gives the facts afterwards, since the pull request may have been merged meanwhile and must then keep its text. */
  private async push({ branch, pulls }: Facts, proposed: Proposed): Promise<Facts> {
    const { observer, log } = this;
    const { commits, refs, head, branch: name } = observer;
    const { title, tags, time, bump, digest, text } = proposed;
    const tree = await commits.writeTree(proposed.tree, proposed.files);
    const record = { tags, time, bump, digest, text, tree };
    const sha = await commits.write(messageWith(title, record), tree, head.id);
    const pull = openPull(pulls);
    if (pull && branch?.isUpdated) await upsertComment(observer, pull, rebuiltComment(head.id, branch.sha));
    const ref = `heads/${name}`;
    const isWritten = await refs.swap(ref, branch?.sha, sha, `${WRITE} for this branch`).catch((error: unknown) => {
      throw error instanceof PermissionError
        ? new ZervError(pushByHand(error, [{ ref, sha, before: branch?.sha }]))
        : error;
    });
    if (!isWritten) return observer.facts();
    if (branch?.isEdited) log.info(`${name} was at ${short(branch.sha)}, which its last pull request still shows.`);
    const facts = await observer.facts();
    // A read can lag behind the write.
    const isLagging = facts.branch?.sha === branch?.sha;
    return isLagging ? { ...facts, branch: { sha, isEdited: false, own: { record, parent: head.id } } } : facts;
  }

  /** Undefined if another run came in between. */
  private async take(facts: Facts): Promise<{ pull?: Proposal } | undefined> {
    const { observer, proposed, log } = this;
    const action = nextAction(facts, proposed);
    switch (action.kind) {
      case 'push':
        return undefined;
      case 'none':
        return { pull: facts.branch?.own && openPull(facts.pulls) };
      case 'refuse':
        throw new ZervError(
          `The branch ${quote(observer.branch)} is needed for the release pull request, but holds somebody's own commits. Rename or delete it, and run the job again.`,
        );
      case 'hold':
        await upsertComment(observer, action.pull, heldComment(proposed?.warnings ?? []));
        log.warn(heldWarning(action.pull.number));
        return action;
      case 'close':
        await upsertComment(observer, action.pull, CLOSED_COMMENT);
        await observer.proposals.edit(action.pull, { state: 'closed' });
        log.info(`Closed #${action.pull.number}, since nothing is left to release.`);
        return {};
      default:
        return this.describe(facts);
    }
  }

  /** Opens the pull request or changes its text. If the branch has moved by then, that text may be the wrong one. */
  private async describe({ branch, pulls }: Facts): Promise<{ pull?: Proposal } | undefined> {
    const open = openPull(pulls);
    const { observer, proposed, log } = this;
    const own = branch?.own;
    const wanted = own && own.record.text !== proposed?.text ? await this.textFor(own) : proposed;
    if (!wanted) return { pull: open };
    const text = { title: wanted.title, body: wanted.body };
    if (open) await observer.proposals.edit(open, text);
    const pull = open ?? (await observer.proposals.open(text));
    if (!pull) return undefined;
    log.info(`${open ? 'Updated' : 'Opened'} the release pull request #${pull.number}.`);
    return (await observer.refs.read(`heads/${observer.branch}`))?.sha === branch?.sha ? { pull } : undefined;
  }
}
