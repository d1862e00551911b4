import type { Log } from '../base/log.js';
/** What dunamai's scheme needs to know of a working copy. Every VCS has a small adapter that gives it. */
export interface Snapshot {
    /** Undefined before the first commit. */
    readonly commit?: string;
    readonly shortCommit?: string;
    readonly dirty?: boolean;
    readonly branch?: string;
    readonly time?: number;
    /** The tags in this history, newest first. The list may end at the first commit that has a wanted one. */
    readonly tags: (isWanted: (name: string) => boolean) => Promise<readonly string[]>;
    /** Commits since the tag, or since the beginning. */
    readonly distance: (tag: string | undefined) => Promise<number>;
}
export interface SnapshotOptions {
    readonly directory: string;
    /** Subversion's folder of tags. */
    readonly tagDir: string;
    readonly log: Log;
}
export interface TagAtDistance {
    readonly name: string;
    readonly distance: number;
}
/** For a VCS that gives each tag's distance along with its name. Of tags at one distance, the first given wins. */
export declare function fromDistances(tags: readonly TagAtDistance[], total: number): Pick<Snapshot, 'tags' | 'distance'>;
