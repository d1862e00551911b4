import { quote, short, ZervError } from '../base/errors.js';
import { ATTEMPTS, type Client } from '../github/client.js';
import { Commits } from '../github/commits.js';
import { isWithin } from '../github/history.js';
import { Proposals, type Proposal } from '../github/proposals.js';
import { Refs } from '../github/refs.js';
import type { LogEntry } from '../release/commits/log.js';
import { readMessage } from '../release/commits/message.js';
import type { ReleaseMerge } from '../release/release-commit.js';
import type { Commit } from '../vcs/git/graph.js';
import { openPull, type Branch, type Facts } from './decide.js';
import { isOurs, isUpdateFrom, recordIn, type ReleaseRecord } from './record.js';

/** Reads how the release pull request stands on GitHub. */

export interface Merged {
  readonly pull: Proposal;
  readonly commit: string;
  /** Undefined if it holds no commit of ours. */
  readonly record?: ReleaseRecord;
  /** The first lines of its commits' messages. */
  readonly titles: readonly string[];
}

export class Observer {
  readonly proposals: Proposals;
  readonly commits: Commits;
  readonly refs: Refs;
  /** The pull requests as they were when this run looked for a merge. */
  private firstSeen: readonly Proposal[] = [];

  constructor(
    readonly client: Client,
    readonly branch: string,
    readonly base: string,
    readonly head: Commit,
  ) {
    this.proposals = new Proposals(client, branch, base);
    this.commits = new Commits(client);
    this.refs = new Refs(client);
  }

  /**
   * The release pull request that was merged as this commit. Or else the newest one, if it was merged before this
   * commit: a run opens the next only after it has dealt with the last.
   */
  async merged(entry: LogEntry): Promise<Merged | undefined> {
    const pulls = (this.firstSeen = await this.settledPulls(entry));
    return this.readMerged(pulls.find(({ mergedAs }) => mergedAs === this.head.id) ?? pulls[0]);
  }

  /** The last one that was merged before this commit, even if the next has been opened. Call `merged` first. */
  lastMerged(): Promise<Merged | undefined> {
    return this.readMerged(this.firstSeen.find(({ mergedAs }) => mergedAs));
  }

  private async readMerged(pull: Proposal | undefined): Promise<Merged | undefined> {
    if (!pull?.mergedAs || !(await this.isWithin(pull.mergedAs, this.head.id))) return undefined;
    const commits = await this.commits.ofPull(pull.number);
    const titles = commits.map(({ message }) => readMessage(message).title);
    return { pull, commit: pull.mergedAs, record: commits.map(recordIn).findLast(Boolean), titles };
  }

  /** The commits that release pull requests were merged as. Call `merged` first. */
  get merges(): ReleaseMerge[] {
    return this.firstSeen.flatMap(({ mergedAs, number }) =>
      mergedAs ? { commit: mergedAs, pull: String(number) } : [],
    );
  }

  /** The branch is read first. If a newer run writes it afterwards, our own write of it fails. */
  async facts(): Promise<Facts> {
    const sha = (await this.refs.read(`heads/${this.branch}`))?.sha;
    const pulls = await this.proposals.list();
    const late = pulls.find(({ number }) => number === openPull(this.firstSeen)?.number);
    if (late?.mergedAs && (await this.isWithin(late.mergedAs, this.head.id))) {
      throw new ZervError(`GitHub has only now shown that #${late.number} is merged. Run the job again to release it.`);
    }
    const branch = sha === undefined ? undefined : await this.readBranch(sha, openPull(pulls));
    return { commit: this.head.id, pulls, branch, isSuperseded: await this.isSuperseded(pulls, branch) };
  }

  private async isWithin(commit: string, newer: string): Promise<boolean> {
    return commit === newer || (await isWithin(this.client, commit, newer)) === true;
  }

  /** A merge can start its run before the list of pull requests shows it. */
  private async settledPulls({ title, pull: number }: LogEntry): Promise<Proposal[]> {
    const { id, parents } = this.head;
    for (let attempt = 1; ; attempt++) {
      const pulls = await this.proposals.list();
      const open = openPull(pulls);
      const isItsMerge = open && (number === String(open.number) || parents?.[1]?.id === open.head);
      if (!open || (!isItsMerge && title !== open.title)) return pulls;
      if (await this.client.backOff(attempt, ATTEMPTS)) continue;
      // A title alone proves nothing: the pull request that fixes a merged one can have the same.
      if (!isItsMerge) return pulls;
      throw new ZervError(
        `Commit ${short(id)} merges #${open.number} from ${quote(this.branch)}, which GitHub shows as open. Run the job again. If it was merged by hand, close it first.`,
      );
    }
  }

  private async readBranch(sha: string, open: Proposal | undefined): Promise<Branch> {
    const tip = await this.commits.read(sha);
    const all = open && !isOurs(tip) ? await this.commits.ofPull(open.number) : [tip];
    const ours = all.findLast(recordIn);
    const record = ours && recordIn(ours);
    // A workflow's commit, such as a regenerated file, is made again on the rewritten branch.
    const others = [...all, tip].filter(({ isByBot }) => !(record && isByBot));
    const isEdited = others.some((commit) => !isOurs(commit) && !isUpdateFrom(this.base, commit));
    const isUpdated = tip.isByBot ? all.some(({ parents }) => parents.length > 1) : recordIn(tip)?.tree !== tip.tree;
    return { sha, isEdited, isUpdated, own: record && { record, parent: ours.parents[0] ?? '' } };
  }

  /**
   * A newer push need not have a run, as with `[skip ci]`. So a run that is behind still keeps the pull request, unless
   * a newer commit has had its say: the pull request is made from one, is merged as one, or has been closed.
   */
  private async isSuperseded([newest]: readonly Proposal[], branch: Branch | undefined): Promise<boolean> {
    const { id } = this.head;
    const tip = (await this.refs.read(`heads/${this.base}`))?.sha;
    if (tip === undefined) return true;
    if (await this.isWithin(tip, id)) return false;
    if (!(await this.isWithin(id, tip)) || (newest && !newest.isOpen && !newest.mergedAs)) return true;
    for (const commit of [newest?.mergedAs, branch?.own?.parent]) {
      if (commit && !(await this.isWithin(commit, id))) return true;
    }
    return false;
  }
}
