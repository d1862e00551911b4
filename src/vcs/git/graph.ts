/** The part of the commit graph read so far. A commit that is named but not yet read has no `parents`. */

export interface Commit {
  readonly id: string;
  /** Counts the commits of a graph from 0, so that an array can stand in for a hash table. */
  readonly index: number;
  parents?: readonly Commit[];
  time?: number;
}

export class Graph {
  private readonly commits = new Map<string, Commit>();

  get size(): number {
    return this.commits.size;
  }

  get(id: string): Commit {
    let commit = this.commits.get(id);
    if (!commit) this.commits.set(id, (commit = { id, index: this.commits.size, parents: undefined, time: undefined }));
    return commit;
  }
}

/** Sets a commit's details once. A shallow clone's boundary is read with its true parents before git hides them. */
export function setDetails(commit: Commit, time: number, parents: readonly Commit[]): void {
  commit.parents ??= parents;
  commit.time ??= time;
}

/** A set of one graph's commits. On a long history, a `Set` would cost more than git takes to read them. */
export class CommitSet {
  /** In the order in which they were added. */
  readonly list: Commit[] = [];
  private marks = new Uint8Array(64);

  get size(): number {
    return this.list.length;
  }

  has({ index }: Commit): boolean {
    return index < this.marks.length && this.marks[index] === 1;
  }

  add(commit: Commit): void {
    if (this.has(commit)) return;
    if (commit.index >= this.marks.length) {
      const marks = new Uint8Array(commit.index * 2);
      marks.set(this.marks);
      this.marks = marks;
    }
    this.marks[commit.index] = 1;
    this.list.push(commit);
  }

  [Symbol.iterator](): Iterator<Commit> {
    return this.list.values();
  }
}

/** The starting commits and all that are known to lie behind them. The walk does not go past a commit that `stops` it. */
export function ancestry(starts: Iterable<Commit>, stops?: (commit: Commit) => boolean): CommitSet {
  const reached = new CommitSet();
  for (const start of starts) reached.add(start);
  for (const commit of reached.list) {
    if (!stops?.(commit) && commit.parents) for (const parent of commit.parents) reached.add(parent);
  }
  return reached;
}

export function unread(commits: CommitSet | readonly Commit[]): Commit[] {
  return (commits instanceof CommitSet ? commits.list : commits).filter((commit) => !commit.parents);
}

/** Returns the commits that are not a parent of any of the others. */
export function tipsOf(commits: readonly Commit[]): Commit[] {
  const tips = new Set(commits);
  for (const { parents = [] } of commits) for (const parent of parents) tips.delete(parent);
  return [...tips];
}

/**
 * Whether all of the unread `frontier` lies behind `commit`. History has no cycles, so nothing that is still unread
 * can then lead back to it. Every early stop rests on this, and none on dates.
 */
function isAbove(commit: Commit, frontier: readonly Commit[]): boolean {
  if (!frontier.length) return true;
  const behind = ancestry(commit.parents ?? []);
  return frontier.every((other) => behind.has(other));
}

/** Whether any of the `targets` is one of the `starts` or behind one; undefined while unread commits could decide it. */
export function reaches(starts: readonly Commit[], targets: readonly Commit[]): boolean | undefined {
  const reached = ancestry(starts);
  if (targets.some((target) => reached.has(target))) return true;
  const frontier = unread(reached);
  return targets.every((target) => isAbove(target, frontier)) ? false : undefined;
}

/** The commits reachable from `head` and not from `base`; undefined while unread commits could change them. */
export function commitsAhead(head: Commit, base: Commit | undefined): Commit[] | undefined {
  if (base && !base.parents) return undefined;
  const behind = ancestry(base ? [base] : []);
  const ahead = ancestry([head], (commit) => behind.has(commit)).list.filter((commit) => !behind.has(commit));
  if (ahead.some((commit) => !commit.parents)) return undefined;
  // If the oldest of them cannot be behind the base, none can.
  const frontier = unread(behind);
  if (!frontier.length) return ahead;
  const isOldest = ({ parents = [] }: Commit): boolean => parents.every((parent) => behind.has(parent));
  const proven = (commit: Commit): boolean => commit.parents?.some((p) => p === base) || isAbove(commit, frontier);
  return ahead.filter(isOldest).every(proven) ? ahead : undefined;
}
