import type { Commit } from './graph.js';
import type { Git } from './process.js';
/** The files in which a commit differs from each of its parents. A root commit has one list, of all its files. */
export type ChangedFiles = readonly (readonly string[])[];
/** Compares folders only, so it needs no file contents. */
export declare const DIFF_TREE: string[];
/** One answer for each of the commits, from one process. */
export declare function diff(git: Git, commits: readonly Commit[], pathspecs: readonly string[]): Promise<ChangedFiles[]>;
