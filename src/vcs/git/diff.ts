import type { Commit } from './graph.js';
import type { Git, Running } from './process.js';

/** The files in which a commit differs from each of its parents. A root commit has one list, of all its files. */
export type ChangedFiles = readonly (readonly string[])[];

/** Compares folders only, so it needs no file contents. */
export const DIFF_TREE = ['diff-tree', '-r', '-z', '--no-renames', '--ignore-submodules=none'];

/** Characters of input to gather before writing to git. */
const WRITE_SIZE = 16 * 1024;

/** One `git diff-tree` that is given commits as they become known, and works while more are found. */
export class Diff {
  private readonly running: Running;
  private readonly commits: Commit[] = [];
  /** One list for each comparison that git has begun to print. */
  private readonly lists: string[][] = [];
  private unwritten = '';
  private unparsed = '';
  private isFileNext = false;

  constructor(git: Git, pathspecs: readonly string[]) {
    const args = [...DIFF_TREE, '--stdin', '--root', '--always', '--name-status', '--', ...pathspecs];
    this.running = git.start(args, { keepsInputOpen: true });
    this.running.stdout.setEncoding('utf8').on('data', (text: string) => this.parse(text));
  }

  /** The parents are named outright, because a shallow clone hides those of its oldest commits. */
  add(commit: Commit): void {
    const { id, parents = [] } = commit;
    this.commits.push(commit);
    if (!parents.length) this.unwritten += `${id}\n`;
    for (const parent of parents) this.unwritten += `${id} ${parent.id}\n`;
    if (this.unwritten.length < WRITE_SIZE) return;
    this.running.stdin?.write(this.unwritten);
    this.unwritten = '';
  }

  async finish(found: Map<Commit, ChangedFiles>): Promise<void> {
    this.running.stdin?.end(this.unwritten);
    await this.running.done;
    const widthOf = ({ parents }: Commit): number => parents?.length || 1;
    // Git passes over a commit that it does not have without a word, and the lists would then go to the wrong commits.
    if (this.lists.length !== this.commits.reduce((sum, commit) => sum + widthOf(commit), 0)) {
      throw this.running.failure('a commit is missing');
    }
    let at = 0;
    for (const commit of this.commits) found.set(commit, this.lists.slice(at, (at += widthOf(commit))));
  }

  /** Each comparison is the commit's id, and then a status letter and a name for each file. */
  private parse(text: string): void {
    const fields = (this.unparsed + text).split('\0');
    this.unparsed = fields.pop() ?? '';
    for (const field of fields) {
      if (this.isFileNext) this.lists.at(-1)?.push(field);
      else if (field.length > 1) this.lists.push([]);
      this.isFileNext = !this.isFileNext && field.length === 1;
    }
  }
}
