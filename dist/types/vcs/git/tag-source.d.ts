import type { Base } from './base.js';
import type { History } from './history.js';
import type { TagList } from './tag-list.js';
import { TagIndex } from './tags.js';
import type { TagFilter } from '../../version/tags.js';
/** Decides which tags to trust: the clone's, the remote's, or both. */
/**
 * - `needed` asks the remote if the clone may lack tags, and before floating tags are given.
 * - `always` asks in any case. As with `needed`, a tag that only the clone has still counts.
 * - `authoritative` takes the remote's list in place of the clone's.
 */
export type FetchMode = 'never' | 'needed' | 'always' | 'authoritative';
export interface TagOptions {
    readonly filter: TagFilter;
    readonly fetch: FetchMode;
    /** Whether a clone that looks complete may vouch for the newest release when the remote is not asked. */
    readonly trustsClone: boolean;
    /** Whether a CI made this checkout. */
    readonly isCi: boolean;
    /** The tag that started this CI run. A checkout may have it and no other. */
    readonly pushedTag?: string;
}
export declare class TagSource {
    readonly list: TagList;
    private readonly history;
    private readonly options;
    private asking?;
    private vouching?;
    private remoteList?;
    /** Why the remote could not be asked. */
    private fault?;
    /** Whether the clone was told to leave tags behind, so that even a commit that it has may lack its tag. */
    skipsTags: boolean;
    wasAskedLate: boolean;
    private readonly warnings;
    /** Tags that only the remote has, and that it listed as it lists a lightweight tag. */
    private readonly unpeeled;
    private readonly peeling;
    private constructor();
    static read(history: History, options: TagOptions): Promise<TagSource>;
    /** Warns if this base tag, or the lack of one, might not be what another clone finds. */
    warnIfDoubtful({ tag, ahead }: Base): void;
    /**
     * A server whose packed tags have no peeled lines lists the ids of tag objects, which no walk comes across. This
     * looks up the tags that could beat the base, and tells whether any of them was such a one.
     */
    peelRivals({ tag: base }: Base, tags: TagIndex): Promise<boolean>;
    /** A list that has every published release, or undefined if a newer one could be out of sight. */
    complete(): Promise<TagList | undefined>;
    private findComplete;
    /** A CI's workspace that is used again has the tags of some earlier run. */
    private hasOnlyEarlierTags;
    private looksComplete;
    /** Once, however many packages or attempts have the same cause. */
    private warn;
    private tryToAsk;
    private ask;
    private merge;
}
