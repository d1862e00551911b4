import { short } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { once } from '../../base/maps.js';
import { Batch } from '../../vcs/git/batch.js';
import type { Commit } from '../../vcs/git/graph.js';
import type { History } from '../../vcs/git/history.js';
import { commitText, readObjects } from '../../vcs/git/objects.js';
import { readMessage, type Message } from './message.js';

/** The authors and messages of commits, each read and parsed once however many packages ask. */

export interface LogEntry extends Message {
  readonly tree?: string;
  readonly authorTime: number;
  /** The author, the author date and the title, which a rebase or a cherry-pick keeps. */
  readonly fingerprint: string;
}

export type EntryOf = (commit: Commit) => LogEntry;

/** `text` is a commit object as git stores it. */
export function readEntry(text: string): LogEntry {
  const [header = ''] = text.split('\n\n', 1);
  const [, author = '', time = '0'] = /^author (.*>) (\d+)/m.exec(header) ?? [];
  const message = readMessage(text.slice(header.length + 2));
  const tree = /^tree (\w+)/.exec(header)?.[1];
  return { ...message, tree, authorTime: Number(time), fingerprint: `${author} ${time} ${message.title}` };
}

class CommitLog {
  /** By each commit's index. */
  private readonly entries: (LogEntry | undefined)[] = [];
  /** Packages with the same base ask about the very same list. */
  private readonly lists = new WeakMap<readonly Commit[], Promise<Commit[]>>();
  private readonly batch = new Batch<Commit>(
    (commits) => this.read(commits),
    ({ index }) => !this.entries[index],
  );

  constructor(private readonly history: History) {}

  readonly entryOf: EntryOf = (commit) => {
    const entry = this.entries[commit.index];
    if (!entry) throw new Error(`The message of commit ${commit.id} has not been read.`);
    return entry;
  };

  /** Calls made in one turn of the event loop share one git process. */
  load(commits: Iterable<Commit>): Promise<void> {
    return this.batch.request(commits);
  }

  /** Loads the commits ahead of a base, and the base. The answer is those that have a `Release-As:` footer. */
  loadAhead(ahead: readonly Commit[], base: Commit | undefined): Promise<Commit[]> {
    return once(this.lists, ahead, async () => {
      await this.load(base ? [...ahead, base] : ahead);
      return ahead.filter((commit) => this.entryOf(commit).releaseAs !== undefined);
    });
  }

  private async read(commits: readonly Commit[]): Promise<void> {
    const ids = commits.map(({ id }) => id);
    const objects = await readObjects(this.history.git, ids);
    for (const [index, commit] of commits.entries()) {
      const object = objects[index];
      if (!object) continue;
      this.entries[commit.index] = readEntry(commitText(object));
      if (object.length <= LIMITS.commitSize) continue;
      this.history.git.log.warn(
        `The commit ${short(commit.id)} has ${object.length} bytes, past the limit of ${LIMITS.commitSize}, so only the start and the end of its message are read. If a footer stands in the middle, repeat it in a new commit.`,
      );
    }
  }
}

const logs = new WeakMap<History, CommitLog>();

export function logOf(history: History): CommitLog {
  return once(logs, history, () => new CommitLog(history));
}
