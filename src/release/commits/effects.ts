import { append } from '../../base/maps.js';
import type { Commit } from '../../vcs/git/graph.js';
import { Copies } from './copies.js';
import type { EntryOf } from './log.js';
import { findCancelled, findTargets, type Targets } from './reverts.js';
import { sequence, type Place } from './sequence.js';

export interface Range {
  readonly head: Commit;
  /** The commits since the base tag. */
  readonly ahead: readonly Commit[];
  /** Those of them that touch the package or its dependencies. */
  readonly counted: readonly Commit[];
  /** The merges that bring it changes. Their own messages count as well, if they bring in a commit that does. */
  readonly merges: readonly Commit[];
  /** The commits behind the base tag that those ahead could copy or revert, and all that came after them. */
  readonly earlier: readonly Commit[];
  /** The commits of releases that were made off this line and that the next one follows. */
  readonly releasedElsewhere: ReadonlySet<Commit>;
  /** A test merge that stands for the one commit which squashing would make. */
  readonly squash?: Commit;
  readonly entryOf: EntryOf;
  /** With `byItself`, what a merge only brings in of the package does not make it the package's own. */
  readonly dependenciesIn?: (commit: Commit, byItself?: boolean) => readonly string[];
}

/** The pull request of each commit: the one that its title names, or else that of the merge that brought it in. */
function findPulls(places: readonly Place[], entryOf: EntryOf): Map<Commit, string> {
  const pulls = new Map<Commit, string>();
  const merges: { start: number; pull: string }[] = [];
  for (const { commit, index, start } of places.toReversed()) {
    while (index < (merges.at(-1)?.start ?? 0)) merges.pop();
    const pull = entryOf(commit).pull ?? merges.at(-1)?.pull;
    if (pull === undefined) continue;
    pulls.set(commit, pull);
    if (start < index) merges.push({ start, pull });
  }
  return pulls;
}

/** The range, with what each commit does to the others worked out. */
export class Effects {
  readonly places: readonly Place[];
  /** Above the index of every commit that has a place. */
  readonly size: number;
  readonly pulls: ReadonlyMap<Commit, string>;
  private readonly isAhead: ReadonlySet<Commit>;
  private readonly targets: Targets;
  private readonly cancelled: ReadonlyMap<Commit, Commit>;
  private readonly released: Copies;
  /** How many released commits come before each index. */
  private readonly releasedBefore = [0];
  /** For a revert of a released revert, the commits that are in effect again. */
  private readonly restored = new Map<Commit, Commit[]>();

  /** `isLine` says that there is no merge and no revert, so that commits which do not count have no bearing. */
  constructor(
    readonly range: Range,
    isLine: boolean,
  ) {
    const { head, ahead, counted, earlier, releasedElsewhere, entryOf } = range;
    this.isAhead = new Set(isLine ? counted : ahead);
    this.places = isLine
      ? counted.toReversed().map((commit, index) => ({ commit, index, start: index }))
      : sequence(head, new Set([...ahead, ...earlier]));
    this.size = this.places.reduce((size, { commit }) => Math.max(size, commit.index + 1), 0);
    this.pulls = findPulls(this.places, entryOf);
    this.targets = findTargets(this.places, entryOf);
    const isWhole = (commit: Commit): boolean => entryOf(commit).revert?.isPartial === false;
    this.cancelled = findCancelled(this.places, this.targets, isWhole);
    // A commit that was released and then taken back is new when it is picked again.
    const gone = findCancelled(this.places, this.targets, (commit) => !this.isAhead.has(commit) && isWhole(commit));
    const originals = earlier.filter((commit) => !gone.has(commit) && !this.cancelled.has(commit));
    this.released = new Copies(entryOf, [...originals, ...releasedElsewhere]);

    for (const { commit } of this.targets.size ? this.places : []) {
      const isReleased = !this.isAhead.has(commit) || this.released.find(commit) !== undefined;
      this.releasedBefore.push((this.releasedBefore.at(-1) ?? 0) + Number(isReleased));
      const revert = gone.get(commit);
      const reapply = revert && !this.cancelled.has(commit) ? this.cancelled.get(revert) : undefined;
      if (reapply) append(this.restored, reapply, commit);
    }
  }

  /** Why the commit has no effect on the next release, if it has none. */
  ignoredBecause(commit: Commit): 'reverted' | 'revert' | 'copy' | 'skipped' | undefined {
    const { revert, isSkipped } = this.range.entryOf(commit);
    const targets = this.targets.get(commit) ?? [];
    if (this.cancelled.has(commit)) return 'reverted';
    const onlyCancels = targets.length >= Math.max(1, revert?.hashes.length ?? 0) && !this.revertsReleased(commit);
    if (revert?.isTitled && !revert.isPartial && onlyCancels && !this.restored.has(commit)) return 'revert';
    if (this.released.find(commit)) return 'copy';
    return isSkipped ? 'skipped' : undefined;
  }

  revertsReleased(commit: Commit): boolean {
    const count = this.releasedBefore;
    return this.targets.get(commit)?.some(({ start, index }) => count[index + 1] !== count[start]) ?? false;
  }

  restoredBy(commit: Commit): readonly Commit[] {
    return this.restored.get(commit) ?? [];
  }
}
