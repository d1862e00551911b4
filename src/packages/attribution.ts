import { once } from '../base/maps.js';
import { Batch } from '../vcs/git/batch.js';
import type { Checkout } from '../vcs/git/checkout.js';
import { pairsWhere, type ChangedFiles } from '../vcs/git/diff.js';
import type { Commit } from '../vcs/git/graph.js';
import type { FolderMoves } from './moves.js';
import type { Owners } from './owners.js';
import type { EntryUser, SharedEntries } from './shared-entries.js';

/** Which commits count for which packages. Each commit is looked at once, however many packages ask about it. */

/** What a commit does to the packages. */
interface Effect {
  /** The packages whose own files differ from the first parent's. */
  readonly own: ReadonlySet<string>;
  /** Those of them whose files differ from every parent's. */
  readonly edited: ReadonlySet<string>;
  /** Marks those and their dependents, by each package's number. A set of names would cost seconds on a long history. */
  readonly reached: Uint8Array;
  /** Marks the packages that differ from every parent, or have a dependency that does. */
  readonly affected: Uint8Array;
}

export class Attribution {
  private readonly files = new Map<Commit, ChangedFiles>();
  /** By a commit and its parent: the packages whose shared entries differ. */
  private readonly entryUsers = new Map<string, readonly EntryUser[]>();
  /** By each commit's index: the packages for which it changes nothing but the entries of development tools. */
  private readonly toolUsers: (readonly EntryUser[] | undefined)[] = [];
  /** By each commit's index. */
  private readonly effects: (Effect | undefined)[] = [];
  /** Commits that change the same packages share one walk through the dependents. */
  private readonly byOwners = new Map<string, Effect>();
  /** Packages with the same base ask about the very same list, and each asks more than once. */
  private readonly requests = new WeakMap<readonly Commit[], Promise<Map<string, Commit[]>>>();
  private readonly affectedByFile = new Map<string, ReadonlySet<string>>();
  private readonly batch = new Batch<Commit>((commits) => this.read(commits));

  constructor(
    private readonly checkout: Checkout,
    private readonly owners: Owners,
    private readonly entries: SharedEntries,
    private readonly moves: FolderMoves,
  ) {}

  async touching(name: string, commits: readonly Commit[]): Promise<Commit[]> {
    // Siblings with older tags are still reading history, and one comparison is to serve them too.
    await this.checkout.history.settled();
    const answers = await once(this.requests, commits, () =>
      this.batch.request(commits).then(() => new Map<string, Commit[]>()),
    );
    const number = this.owners.numberOf(name);
    return once(answers, name, () => commits.filter(({ index }) => this.effects[index]?.affected[number] === 1));
  }

  /** Those of the merges, which `touching` has seen, that bring changes to the package. */
  merging(name: string, merges: readonly Commit[]): Commit[] {
    const number = this.owners.numberOf(name);
    return merges.filter(({ index }) => this.effects[index]?.reached[number] === 1);
  }

  /** The dependencies through which a commit counts for the package. None if it changes the package itself. */
  dependenciesIn(name: string, { index }: Commit, byItself = false): string[] {
    const tools = this.toolUsers[index]?.flatMap((user) => (user.name === name && user.tool) || []);
    if (tools?.length) return tools;
    const effect = this.effects[index];
    if (!effect || (byItself ? effect.edited : effect.own).has(name)) return [];
    const found = this.owners.dependenciesAmong(effect.own, name);
    return found.length > 1 ? found.filter((other) => other !== name) : found;
  }

  /** The packages that differ between two commits, or have a dependency that does. */
  async differing(from: string, to: string): Promise<Set<string>> {
    const { changes, history } = this.checkout;
    const files = await changes.between(from, to);
    const pair = { commit: history.graph.get(to), parent: history.graph.get(from) };
    const users = await this.entries.changedBy(this.entries.areIn(files) ? [pair] : []);
    return this.owners.withDependents([
      ...files.flatMap((file) => this.owners.of(file)),
      ...users.flat().map(({ name }) => name),
    ]);
  }

  /** The packages that an uncommitted change to this file makes dirty. */
  affectedBy(file: string): ReadonlySet<string> {
    return once(this.affectedByFile, file, () =>
      this.owners.withDependents([...this.owners.of(file), ...this.entries.usersOfDirty(file)]),
    );
  }

  private async read(requested: readonly Commit[]): Promise<void> {
    const commits = requested.filter((commit) => !this.files.has(commit));
    if (!commits.length) return;
    const changed = await this.checkout.changes.filesOf(commits);
    const pairs = pairsWhere(changed, (files) => this.entries.areIn(files));
    const [hasMoves, users] = await Promise.all([
      this.moves.learn(this.checkout.history.offlineGit, changed),
      this.entries.changedBy(pairs),
    ]);
    pairs.forEach(({ commit, parent }, index) => this.entryUsers.set(commit.id + parent.id, users[index] ?? []));
    for (const [commit, lists] of changed) this.files.set(commit, lists);
    // A move bears on the commits before it, which may have been looked at already.
    for (const [commit, lists] of hasMoves ? this.files : changed) {
      const owners = lists.map((files, index) => {
        const users = this.entryUsers.get(commit.id + (commit.parents?.[index]?.id ?? '')) ?? [];
        const names = new Set(users.flatMap(({ name, tool }) => (tool ? [] : name)));
        for (const file of files) {
          for (const name of this.owners.of(file, this.moves.destination(file, commit))) names.add(name);
        }
        if (!users.length) return [...names];
        if (!index) this.toolUsers[commit.index] = users.filter(({ name }) => !names.has(name));
        return [...new Set([...names, ...users.map(({ name }) => name)])];
      });
      this.effects[commit.index] = this.effectOf(owners);
    }
  }

  /** `owners` has a list of packages for each parent. */
  private effectOf(owners: readonly (readonly string[])[]): Effect {
    return once(this.byOwners, JSON.stringify(owners), () => {
      const [reached = this.owners.marks([]), ...others] = owners.map((names) => this.owners.marks(names));
      const affected = others.reduce(
        (common, marks) => common.map((mark, number) => mark & (marks[number] ?? 0)),
        reached,
      );
      const [own = new Set<string>(), ...rest] = owners.map((names) => new Set(names));
      const edited = new Set([...own].filter((name) => rest.every((names) => names.has(name))));
      return { own, edited, reached, affected };
    });
  }
}
