import { ZervError } from '../../base/errors.js';
import type { ChangedFiles } from './diff.js';
import { Graph, type Commit } from './graph.js';
import { Origin } from './origin.js';
import { type Git } from './process.js';
import type { Credentials, Remote } from './remote.js';
import { type Repository } from './repository.js';
/** Answers questions about a repository's history, reading and fetching only as much as each answer needs. */
export interface HistoryOptions {
    readonly mayFetch: boolean;
    readonly credentials?: Credentials;
    /** Whether folders will be needed too, to tell which paths a commit touches. */
    readonly trees: boolean;
    /** With these, the walk from HEAD also reads what commits change there. It does not keep a merge's lists in order. */
    readonly pathspecs?: readonly string[];
    /** Whether the first fetch should be a deep one, because the oldest of many tags is rarely near. */
    readonly startsDeep: boolean;
}
export declare function shallowError(): ZervError;
export declare class History {
    private readonly local;
    readonly repository: Repository;
    private readonly options;
    readonly graph: Graph;
    readonly origin: Origin;
    readonly isShallow: boolean;
    /** What commits are known to change, by each commit's index. `Changes` fills in what the walk has not. */
    readonly changed: (ChangedFiles | undefined)[];
    private readonly fromHead;
    private readonly boundary;
    private readonly depths;
    private boundaryRead?;
    private queue;
    private readonly fetched;
    private readonly isCommit;
    private readonly typeChecks;
    constructor(local: Git, repository: Repository, options: HistoryOptions);
    /** Whether part of the history is missing and may not be fetched. */
    get isCutOff(): boolean;
    /** Git in the checkout, able to read the fetched objects too. */
    get git(): Git;
    /** The same, but in a partial clone it fails where git would fetch the missing objects one at a time. */
    get offlineGit(): Git;
    remote(): Promise<Remote>;
    /** Reads, and then fetches, history behind the tips until the question has an answer. */
    settle<T>(tips: readonly Commit[], question: () => T | undefined): Promise<T>;
    /** Waits until the questions that have been asked so far have their answers. */
    settled(): Promise<void>;
    /** Whether any of the `targets` is one of the `starts` or lies behind one. */
    reaches(starts: readonly string[], targets: readonly string[]): Promise<boolean>;
    /** The `count` commits nearest to the head whose parents can be had too, or all of them if there are fewer. */
    newest(head: Commit, count: number): Promise<Commit[]>;
    /** Runs a command that needs the folders of these commits, and fetches those if the clone lacks them. */
    withTrees<T>(commits: readonly Commit[], command: (git: Git) => Promise<T>): Promise<T>;
    /** Drops the ids of files and folders, since a tag can point at anything. An object that is not here is kept. */
    onlyCommits(ids: readonly string[]): Promise<Set<string>>;
    /** Git in a repository that has these tags of a commit with their dates, which a list of the remote's lacks. */
    withTagObjects(commit: string, names: readonly string[]): Promise<Git>;
    /** Gets these commits or tag objects from the remote, without the history behind them. */
    fetchAlone(ids: readonly string[]): Promise<void>;
    close(): Promise<void>;
    /** Questions take turns, so that one finds what another has fetched. */
    private trySettle;
    private answer;
    private fetch;
    private walkOnce;
    private readBoundary;
}
