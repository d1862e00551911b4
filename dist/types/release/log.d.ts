import type { Commit } from '../vcs/git/graph.js';
import type { History } from '../vcs/git/history.js';
import { type Message } from './message.js';
/** The authors and messages of commits, each read and parsed once however many packages ask. */
export interface Entry extends Message {
    readonly authorTime: number;
    /** The author, the author date and the title, which a rebase or a cherry-pick keeps. */
    readonly fingerprint: string;
}
export type EntryOf = (commit: Commit) => Entry;
/** `text` is a commit object as git stores it. */
export declare function readEntry(text: string): Entry;
declare class CommitLog {
    private readonly history;
    private readonly entries;
    private batch?;
    constructor(history: History);
    readonly entryOf: EntryOf;
    /** Calls made in one turn of the event loop share one git process. */
    load(commits: Iterable<Commit>): Promise<void>;
    private readBatch;
}
export declare function logOf(history: History): CommitLog;
export {};
