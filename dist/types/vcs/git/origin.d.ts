import type { Git } from './process.js';
import type { Credentials, Remote } from './remote.js';
import { type Repository } from './repository.js';
/** Where a clone came from, and what it left behind there. Nothing is read until it is asked for. */
export declare class Origin {
    private readonly git;
    private readonly repository;
    private readonly credentials;
    private reading?;
    private naming?;
    private opening?;
    private opened?;
    constructor(git: Git, repository: Repository, credentials: Credentials | undefined);
    /** The remote, if anything has been asked of it. */
    get contacted(): Remote | undefined;
    /** Undefined in a repository without a remote. */
    name(): Promise<string | undefined>;
    remote(): Promise<Remote | undefined>;
    /** Whether the clone was made with `--no-tags`, and its last fetch did not make up for that. */
    skipsTags(): Promise<boolean>;
    /** Whether there was a fetch after the clone, and the last one brought no tags, as is actions/checkout's default. */
    lastFetchLeftTags(): boolean;
    /** Whether there was a fetch after the clone, and the last one named only commits or tags, as a CI's checkout does. */
    lastFetchLeftBranches(): boolean;
    /** Whether the clone follows only some branches, or has fetched none, and so lacks the tags of the others. */
    lacksBranches(): Promise<boolean>;
    isPartial(): Promise<boolean>;
    private settings;
    private option;
    private lastFetch;
    private open;
}
