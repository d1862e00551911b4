import type { ChangedFiles } from './diff.js';
import type { Commit, Graph } from './graph.js';
import { GitError, type Git } from './process.js';
import { Walk } from './walk.js';

/** Every commit with its true parents, in a form that none of the user's settings for `git log` can change. */
const LOG = [
  ...['log', '--sparse', '--full-history', '--format=%ct %H %P', '-z', '--name-status', '--diff-merges=separate'],
  ...['--root', '--no-renames', '--no-follow', '--no-relative', '--ignore-submodules=none'],
  ...['--no-color', '--no-show-signature', '--no-use-mailmap', '--encoding=UTF-8'],
];

/** The answer for most commits of a long history. */
const UNCHANGED: ChangedFiles = [[]];

/**
 * A walk from HEAD that also learns which files each commit changes. Git then reads each commit once, where a walk and
 * a `git diff-tree` would each read it.
 */
export class ChangeWalk extends Walk {
  private current?: Commit;
  private readonly lists: string[][] = [];
  private readonly files: string[] = [];
  private single = UNCHANGED;
  private isFileNext = false;

  constructor(
    git: Git,
    pathspecs: readonly string[],
    graph: Graph,
    /** Gets the answers, by each commit's index. */
    private readonly changed: (ChangedFiles | undefined)[],
  ) {
    super(git.start([...LOG, 'HEAD', '--', ...pathspecs]), graph, '\0');
  }

  /** Ignores git's failure where a partial clone lacks a tree, since a plain walk can continue from there. */
  override async until(isEnough: () => boolean): Promise<void> {
    try {
      await super.until(isEnough);
      if (this.hasEnded) await this.running.done.then(() => this.begin(undefined));
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
    }
  }

  /** After a commit come a status letter and a name for each file. A merge is repeated for each parent that differs. */
  protected override read(record: string): void {
    if (this.isFileNext) this.files.push(record);
    const isStatus = !this.isFileNext && record.length <= '\nM'.length;
    if (!this.isFileNext && !isStatus) this.begin(this.readCommit(record));
    this.isFileNext = isStatus;
  }

  /** Only the next commit, or the end of git's output, shows that one is complete. */
  private begin(next: Commit | undefined): void {
    const { current, lists, files } = this;
    this.current = next;
    // Most commits change nothing or the same file as the last, and one answer for all of them saves much memory.
    if (current && current !== next && !lists.length && files.length < 2 && (current.parents?.length ?? 0) < 2) {
      const file = files.pop();
      if (file !== undefined && file !== this.single[0]?.[0]) this.single = [[file]];
      this.changed[current.index] = file === undefined ? UNCHANGED : this.single;
      return;
    }
    if (files.length) lists.push(files.splice(0));
    if (!current || current === next) return;
    const width = current.parents?.length ?? 0;
    while (lists.length < width) lists.push([]);
    this.changed[current.index] = lists.splice(0);
  }
}
