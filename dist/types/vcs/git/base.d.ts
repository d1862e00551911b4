import { type VersionTag } from '../../version/tags.js';
import { type Commit, type Graph } from './graph.js';
import type { TagIndex } from './tags.js';
/** Picks the base tag from the graph as far as it is read, and knows when reading on could not change the pick. */
export interface BaseQuery {
    readonly counts?: (tag: VersionTag) => boolean;
    /** The tag that was pushed. It wins over others on the same commit. */
    readonly preferred?: string;
}
export interface Base {
    readonly tag?: VersionTag;
    /** The version tags that lie behind no other, the winner among them. */
    readonly candidates: readonly VersionTag[];
    readonly ahead: readonly Commit[];
}
export declare class BaseFinder {
    private readonly graph;
    private readonly tags;
    private readonly query;
    /** Floating aliases met so far, with the tags that they stand for. */
    readonly aliases: Map<string, VersionTag>;
    private readonly longer;
    constructor(graph: Graph, tags: TagIndex, query: BaseQuery);
    /** Takes a short tag for a release until the graph shows otherwise; the caller settles those that it leaves. */
    find(head: Commit): Base | undefined;
    /** The tags that would make this short one an alias, should one of them be behind it. */
    longerThan(short: VersionTag): VersionTag[];
    private counts;
    private longerBehind;
}
