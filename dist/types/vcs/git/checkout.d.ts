import type { Log } from '../../base/log.js';
import { type Parsed } from '../../version/parse.js';
import { type VersionTag } from '../../version/tags.js';
import { type Base, type BaseQuery } from './base.js';
import { Changes } from './changes.js';
import { type Commit } from './graph.js';
import { History } from './history.js';
import type { PathFilter } from './path-filter.js';
import type { Credentials } from './remote.js';
import type { Repository } from './repository.js';
import { type Status } from './status.js';
import { type TagOptions } from './tag-source.js';
import { TagIndex } from './tags.js';
/** A git checkout as the rest of the product sees it: its state, its tags, and the base tag of a commit. */
export interface CheckoutOptions extends TagOptions {
    /** As the user wrote them. */
    readonly includePaths: readonly string[];
    /** The working directory, from which an include path may be taken. */
    readonly directory: string;
    readonly ignoreUntracked: boolean;
    /** Prepares for `narrow`: every path is read, whatever the include paths say, and the first fetch is a deep one. */
    readonly forPackages?: boolean;
    readonly credentials?: Credentials;
    readonly ownership: 'check' | 'trust';
    readonly log: Log;
}
/** The part of a repository that one project takes up. */
export interface Scope {
    /** Whether a file, named from the root, belongs to the project. */
    matches(file: string): boolean;
    /** Those of the commits that count for the project, in their order. */
    touching(commits: readonly Commit[]): Promise<readonly Commit[]>;
}
export interface Position extends Base {
    /** The commits ahead of the base that touch the include paths. Their number is the distance. */
    readonly counted: readonly Commit[];
    readonly aliases: ReadonlyMap<string, VersionTag>;
}
export declare class Checkout {
    private readonly shared;
    private readonly scope?;
    /** Whether this is the view of one package among several. */
    readonly isPackage: boolean;
    readonly status: Status;
    readonly tags: TagIndex;
    readonly history: History;
    readonly changes: Changes;
    private constructor();
    /** The usual case costs two or three git processes, side by side. */
    static open(repository: Repository, options: CheckoutOptions): Promise<Checkout>;
    get repository(): Repository;
    /** False in a shallow clone that may not fetch: it has only the tags on the commits that it has. */
    get hasAllTags(): boolean;
    /** Whether the remote's tags came only with `trustedTags`, so that a base that was found before may be outdated. */
    get hasLateTags(): boolean;
    /** A view for one package. It starts no process, and shares all that is read or fetched with the other views. */
    narrow({ prefix, paths }: {
        readonly prefix: string;
        readonly paths?: Scope;
    }): Checkout;
    /** Refuses the first pattern that matches no file, now or in the history. */
    refuseUnmatched(filters: readonly PathFilter[]): Promise<void>;
    commit(id: string): Promise<Commit>;
    locate(head: Commit, query?: BaseQuery): Promise<Position>;
    /** The known version tags that rank above this version, or all of them, wherever they are. */
    higherThan(version: Parsed | undefined, tags?: TagIndex): Promise<VersionTag[]>;
    /**
     * The tags by which floating tags such as `latest` may be given, or undefined if a newer release could be out of
     * sight. It may ask the remote, and `tags` then learns what the remote has too.
     */
    trustedTags(): Promise<TagIndex | undefined>;
    requireAllTags(): void;
    /** Drops the tags that point at a file or a folder. */
    onCommits(tags: readonly VersionTag[]): Promise<VersionTag[]>;
    /** Closes every view of the checkout, and removes what was fetched. */
    close(): Promise<void>;
    private within;
    /** Reads on until each short candidate is known to be a release, or one turns out to be an alias. */
    private hasHiddenAlias;
}
