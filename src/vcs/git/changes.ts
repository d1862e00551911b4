import { Batch } from './batch.js';
import { diff, DIFF_TREE, type ChangedFiles } from './diff.js';
import type { Commit } from './graph.js';
import type { History } from './history.js';

/** Tells which files commits changed. Each commit is compared once, however many packages ask about it. */
export class Changes {
  private readonly batch = new Batch<Commit>(
    (commits) => this.compare(commits),
    ({ index }) => !this.history.changed[index],
  );

  /** Files outside the `pathspecs`, if there are any, are left out of every answer. */
  constructor(
    readonly history: History,
    readonly pathspecs: readonly string[],
  ) {}

  async filesOf(commits: readonly Commit[]): Promise<Map<Commit, ChangedFiles>> {
    await this.batch.request(commits);
    return new Map(commits.map((commit) => [commit, this.history.changed[commit.index] ?? []]));
  }

  /** Returns the commits that touch the paths. As in `git log -- paths`, a merge must differ from every parent. */
  async touching(commits: readonly Commit[], paths: { matches(file: string): boolean }): Promise<Commit[]> {
    await this.batch.request(commits);
    const hasMatch = (files: readonly string[]): boolean => files.some((file) => paths.matches(file));
    // Neighbours often share one list of changes.
    let [last, answer]: [ChangedFiles | undefined, boolean] = [undefined, false];
    return commits.filter(({ index }) => {
      const changed = this.history.changed[index];
      if (changed !== last) [last, answer] = [changed, changed?.every(hasMatch) ?? false];
      return answer;
    });
  }

  /** Returns the merges that change the paths relative to their first parent, which a walk's lists do not identify. */
  async merging(merges: readonly Commit[], paths: { matches(file: string): boolean }): Promise<Commit[]> {
    const hasMatch = (files: readonly string[] = []): boolean => files.some((file) => paths.matches(file));
    const candidates = merges.filter(({ index }) => this.history.changed[index]?.some((files) => hasMatch(files)));
    if (!candidates.length) return [];
    const firsts = candidates.map((commit) => ({ ...commit, parents: commit.parents?.slice(0, 1) }));
    const needed = candidates.flatMap((commit) => [commit, ...(commit.parents ?? [])]);
    const answers = await this.history.withTrees(needed, (git) => diff(git, firsts, this.pathspecs));
    return candidates.filter((_, place) => hasMatch(answers[place]?.[0]));
  }

  /** The files that differ between two commits, which need not be related nor in the clone. */
  async between(from: string, to: string): Promise<string[]> {
    const commits = [from, to].map((id) => this.history.graph.get(id));
    const args = [...DIFF_TREE, '--name-only', from, to, '--', ...this.pathspecs];
    return (await this.history.withTrees(commits, (git) => git.text(args))).split('\0').filter(Boolean);
  }

  private async compare(commits: readonly Commit[]): Promise<void> {
    const needed = [...commits, ...commits.flatMap(({ parents = [] }) => parents)];
    const answers = await this.history.withTrees(needed, (git) => diff(git, commits, this.pathspecs));
    commits.forEach(({ index }, place) => (this.history.changed[index] = answers[place]));
  }
}
