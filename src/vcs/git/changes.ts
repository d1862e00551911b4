import { Batch } from './batch.js';
import { Diff, DIFF_TREE, type ChangedFiles } from './diff.js';
import type { Commit } from './graph.js';
import type { History } from './history.js';

/** Tells which files commits changed. Each commit is compared once, however many packages ask about it. */
export class Changes {
  private readonly known = new Map<Commit, ChangedFiles>();
  private readonly batch = new Batch<Commit>((commits) => this.compare(commits));
  private early?: Diff;

  /** Files outside the `pathspecs`, if there are any, are left out of every answer. */
  constructor(
    private readonly history: History,
    readonly pathspecs: readonly string[],
  ) {}

  /** Starts on a commit that is likely to be asked about, while the walk through the history goes on. */
  expect(commit: Commit): void {
    (this.early ??= new Diff(this.history.offlineGit, this.pathspecs)).add(commit);
  }

  async filesOf(commits: readonly Commit[]): Promise<Map<Commit, ChangedFiles>> {
    await this.load(commits);
    return new Map(commits.map((commit) => [commit, this.known.get(commit) ?? []]));
  }

  /** A merge counts only where the paths differ from every one of its parents, as in `git log -- paths`. */
  async touching(commits: readonly Commit[], paths: { matches(file: string): boolean }): Promise<Commit[]> {
    await this.load(commits);
    const hasMatch = (files: readonly string[]): boolean => files.some((file) => paths.matches(file));
    return commits.filter((commit) => this.known.get(commit)?.every(hasMatch));
  }

  /** The files that differ between two commits, which need not be related nor in the clone. */
  async between(from: string, to: string): Promise<string[]> {
    const commits = [from, to].map((id) => this.history.graph.get(id));
    const args = [...DIFF_TREE, '--name-only', from, to, '--', ...this.pathspecs];
    return (await this.history.withTrees(commits, (git) => git.text(args))).split('\0').filter(Boolean);
  }

  private async load(commits: readonly Commit[]): Promise<void> {
    const unknown = commits.filter((commit) => !this.known.has(commit));
    if (unknown.length) await this.batch.request(unknown);
  }

  private async compare(requested: readonly Commit[]): Promise<void> {
    const { early } = this;
    this.early = undefined;
    // If the early start failed, as it does in a clone without folders, the comparison below fetches or explains.
    await early?.finish(this.known).catch(() => undefined);
    const commits = requested.filter((commit) => !this.known.has(commit));
    if (!commits.length) return;
    await this.history.withTrees([...commits, ...commits.flatMap(({ parents = [] }) => parents)], (git) => {
      const diff = new Diff(git, this.pathspecs);
      for (const commit of commits) diff.add(commit);
      return diff.finish(this.known);
    });
  }
}
