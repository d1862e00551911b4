import { type ChangedFiles } from './diff.js';
import type { Commit } from './graph.js';
import type { History } from './history.js';
/** Tells which files commits changed. Each commit is compared once, however many packages ask about it. */
export declare class Changes {
    private readonly history;
    readonly pathspecs: readonly string[];
    private readonly batch;
    /** Files outside the `pathspecs`, if there are any, are left out of every answer. */
    constructor(history: History, pathspecs: readonly string[]);
    filesOf(commits: readonly Commit[]): Promise<Map<Commit, ChangedFiles>>;
    /** A merge counts only where the paths differ from every one of its parents, as in `git log -- paths`. */
    touching(commits: readonly Commit[], paths: {
        matches(file: string): boolean;
    }): Promise<Commit[]>;
    /** The files that differ between two commits, which need not be related nor in the clone. */
    between(from: string, to: string): Promise<string[]>;
    private load;
    private compare;
    private unknown;
}
