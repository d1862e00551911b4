import { once } from '../base/maps.js';
import { Batch } from '../vcs/git/batch.js';
import type { Checkout } from '../vcs/git/checkout.js';
import type { ChangedFiles } from '../vcs/git/diff.js';
import type { Commit } from '../vcs/git/graph.js';
import { Moves } from './moves.js';
import type { Owners } from './owners.js';

/** Which commits count for which packages. Each commit is looked at once, however many packages ask about it. */

/** What a commit does to the packages. A merge changes only what differs from every one of its parents. */
interface Effect {
  /** The packages whose own files it changes. */
  readonly own: ReadonlySet<string>;
  /** Those that it changes, or changes a dependency of. */
  readonly affected: ReadonlySet<string>;
  /** Those that differ from any parent. */
  readonly differing: readonly string[];
}

function common([first = new Set<string>(), ...others]: readonly ReadonlySet<string>[]): ReadonlySet<string> {
  return others.length ? new Set([...first].filter((name) => others.every((other) => other.has(name)))) : first;
}

export class Attribution {
  private readonly files = new Map<Commit, ChangedFiles>();
  private readonly effects = new Map<Commit, Effect>();
  /** Commits that change the same packages share one walk through the dependents. */
  private readonly byOwners = new Map<string, Effect>();
  private readonly moves: Moves;
  private readonly batch = new Batch<Commit>((commits) => this.read(commits));

  constructor(
    private readonly checkout: Checkout,
    private readonly owners: Owners,
    folders: readonly string[],
  ) {
    this.moves = new Moves(folders);
  }

  async touching(name: string, commits: readonly Commit[]): Promise<Commit[]> {
    // Siblings with older tags are still reading history, and one comparison is to serve them too.
    await this.checkout.history.settled();
    await this.batch.request(commits);
    return commits.filter((commit) => this.effects.get(commit)?.affected.has(name));
  }

  /** The dependencies through which a commit counts for the package. None if it changes the package itself. */
  dependenciesIn(name: string, commit: Commit): string[] {
    const effect = this.effects.get(commit);
    if (!effect || effect.own.has(name)) return [];
    const others = effect.differing.filter((other) => other !== name);
    return others.length === 1 ? others : others.filter((other) => this.owners.dependentsOf(other).has(name));
  }

  private async read(requested: readonly Commit[]): Promise<void> {
    const commits = requested.filter((commit) => !this.files.has(commit));
    if (!commits.length) return;
    const changed = await this.checkout.changes.filesOf(commits);
    const hasMoves = await this.moves.learn(this.checkout.history.offlineGit, changed);
    for (const [commit, lists] of changed) this.files.set(commit, lists);
    // A move bears on the commits before it, which may have been looked at already.
    for (const [commit, lists] of hasMoves ? this.files : changed) {
      const ownersOf = (file: string): string[] => this.owners.of(file, this.moves.destination(file, commit));
      this.effects.set(commit, this.effectOf(lists.map((files) => [...new Set(files.flatMap(ownersOf))])));
    }
  }

  /** `owners` has a list of packages for each parent. */
  private effectOf(owners: readonly (readonly string[])[]): Effect {
    return once(this.byOwners, JSON.stringify(owners), () => ({
      own: common(owners.map((names) => new Set(names))),
      affected: common(owners.map((names) => this.owners.withDependents(names))),
      differing: [...new Set(owners.flat())],
    }));
  }
}
