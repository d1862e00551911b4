import { type Order } from './order.js';
import { type InputFormat, type Parsed } from './parse.js';
/** Which tags are versions, and how they rank. */
export interface TagFilter {
    readonly prefix: string;
    readonly format: InputFormat;
}
export interface VersionTag {
    readonly name: string;
    readonly commit: string;
    /** The name without the tag prefix. */
    readonly text: string;
    readonly version: Parsed;
}
/** The tag as a version, or the reason why it is none. */
export declare function readTag(name: string, commit: string, { prefix, format }: TagFilter): VersionTag | string;
/** The tag prefix that would make a version of this name, such as `api-` for `api-v1.2.0`. */
export declare function prefixIn(name: string): string | undefined;
/** A tag such as `v1` or `v1.4`. It is either a floating tag, or a release of a project that uses fewer numbers. */
export declare function isShort({ version }: VersionTag): boolean;
/** Whether `short` could be a floating tag for `longer`, as `v1` is for `v1.4.2`. The caller checks where they are. */
export declare function canBeAliasOf(short: VersionTag, longer: VersionTag): boolean;
/** Ties are broken by the name, so that the answer never depends on the order in which tags were listed. */
export declare function compareTags(a: VersionTag, b: VersionTag): Order;
export declare function highestTag(tags: Iterable<VersionTag>): VersionTag | undefined;
/** Whether no final release with the same first `length` numbers is higher, so that `v1` or `v1.4` may point here. */
export declare function leadsLine(version: Parsed, length: number, releases: readonly VersionTag[]): boolean;
