import { type Commit } from '../vcs/git/graph.js';
import type { ChangedFiles } from '../vcs/git/diff.js';
import type { Git } from '../vcs/git/process.js';
/** Where a file of an old commit is today. */
export interface Destination {
    readonly path: string;
    readonly wasPackage: boolean;
}
export declare class Moves {
    private readonly folders;
    private readonly turnovers;
    private byOrigin;
    /** `folders` are the packages' folders of today. */
    constructor(folders: readonly string[]);
    /** Takes in commits that it has not seen, with the files that they changed. True if any folder has moved. */
    learn(git: Git, changed: ReadonlyMap<Commit, ChangedFiles>): Promise<boolean>;
    /** Undefined for a file whose folder has not moved since that commit. */
    destination(file: string, commit: Commit): Destination | undefined;
    /** Follows each folder back through any number of moves. */
    private find;
}
