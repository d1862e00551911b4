import { Batch } from '../vcs/git/batch.js';
import type { Checkout } from '../vcs/git/checkout.js';
import type { Commit } from '../vcs/git/graph.js';
import { Moves } from './moves.js';
import type { Owners } from './owners.js';

/** Which commits count for which packages. Each commit is looked at once, however many packages ask about it. */

/** How a commit differs from one of its parents. */
interface Difference {
  readonly owners: readonly string[];
  /** The owners, and all that depend on them. */
  readonly affected: ReadonlySet<string>;
}

export class Attribution {
  private readonly files = new Map<Commit, readonly (readonly string[])[]>();
  private readonly differences = new Map<Commit, readonly Difference[]>();
  /** Commits that change the same packages share one walk through the dependents. */
  private readonly byOwners = new Map<string, Difference>();
  private readonly moves: Moves;
  private readonly batch = new Batch<Commit>((commits) =>
    this.read(commits.filter((commit) => !this.files.has(commit))),
  );

  constructor(
    private readonly checkout: Checkout,
    private readonly owners: Owners,
    folders: readonly string[],
  ) {
    this.moves = new Moves(folders);
  }

  /** A merge counts only where the package, with its dependencies, differs from every one of its parents. */
  async touching(name: string, commits: readonly Commit[]): Promise<Commit[]> {
    const unread = commits.filter((commit) => !this.files.has(commit));
    if (unread.length) await this.batch.request(unread);
    return commits.filter((commit) => this.differencesOf(commit).every(({ affected }) => affected.has(name)));
  }

  /** The dependencies through which a commit counts for the package. None if it changes the package itself. */
  dependenciesIn(name: string, commit: Commit): string[] {
    const differences = this.differencesOf(commit);
    if (differences.every(({ owners }) => owners.includes(name))) return [];
    const changed = new Set(differences.flatMap(({ owners }) => owners));
    return [...changed].filter((other) => other !== name && this.differenceOf([other]).affected.has(name));
  }

  private async read(commits: readonly Commit[]): Promise<void> {
    const changed = await this.checkout.changes.filesOf(commits);
    if (await this.moves.learn(this.checkout.history.offlineGit, changed)) this.differences.clear();
    for (const commit of commits) this.files.set(commit, changed.get(commit) ?? [[]]);
  }

  private differencesOf(commit: Commit): readonly Difference[] {
    let differences = this.differences.get(commit);
    if (!differences) {
      const ownersOf = (file: string): string[] => this.owners.of(file, this.moves.destination(file, commit));
      differences = this.files.get(commit)?.map((files) => this.differenceOf([...new Set(files.flatMap(ownersOf))]));
      if (differences) this.differences.set(commit, differences);
    }
    return differences ?? [];
  }

  private differenceOf(owners: readonly string[]): Difference {
    const key = owners.join('\0');
    const difference = this.byOwners.get(key) ?? { owners, affected: this.owners.withDependents(owners) };
    this.byOwners.set(key, difference);
    return difference;
  }
}
