/** The part of the commit graph read so far. A commit that is named but not yet read has no `parents`. */
export interface Commit {
    readonly id: string;
    /** Counts the commits of a graph from 0, so that an array can stand in for a hash table. */
    readonly index: number;
    parents?: readonly Commit[];
    time?: number;
}
export declare class Graph {
    private readonly commits;
    get size(): number;
    get(id: string): Commit;
}
/** The first reading stands: a shallow clone's boundary is read with its true parents before git hides them. */
export declare function fillIn(commit: Commit, time: number, parents: readonly Commit[]): void;
/** A set of one graph's commits. On a long history, a `Set` would cost more than git takes to read them. */
export declare class CommitSet {
    /** In the order in which they were added. */
    readonly list: Commit[];
    private marks;
    get size(): number;
    has({ index }: Commit): boolean;
    add(commit: Commit): void;
    [Symbol.iterator](): Iterator<Commit>;
}
/** The starting commits and all that are known to lie behind them. The walk does not go past a commit that `stops` it. */
export declare function ancestry(starts: Iterable<Commit>, stops?: (commit: Commit) => boolean): CommitSet;
export declare function unread(commits: CommitSet | readonly Commit[]): Commit[];
/** Those of the commits that are no parent of another of them. */
export declare function tipsOf(commits: readonly Commit[]): Commit[];
/** Whether any of the `targets` is one of the `starts` or behind one; undefined while unread commits could decide it. */
export declare function reaches(starts: readonly Commit[], targets: readonly Commit[]): boolean | undefined;
/** The commits reachable from `head` and not from `base`; undefined while unread commits could change them. */
export declare function commitsAhead(head: Commit, base: Commit | undefined): Commit[] | undefined;
