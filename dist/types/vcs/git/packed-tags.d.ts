/** The tags in git's `packed-refs` file. There may be 50,000, so they stay in its text and only offsets are kept. */
export interface Tag {
    readonly name: string;
    /** What the tag leads to, after any tag objects. */
    readonly target: string;
}
export declare class PackedTags {
    /** The tags that have no `^` line. Each is lightweight, or was packed without being peeled. */
    readonly unpeeled: Tag[];
    private readonly text;
    private count;
    private readonly idLength;
    /** Where each tag's name and its target start. */
    private readonly names;
    private readonly targets;
    /** A hash table by target: each bucket's last tag, and each tag's predecessor there, both counted from 1. */
    private readonly buckets;
    private readonly earlier;
    /** A line is an id, a space and a ref. For a tag object, a line with `^` and the id that it leads to follows. */
    constructor(whole: string);
    namesOn(id: string): string[];
    [Symbol.iterator](): Generator<Tag>;
    /** One search through the text, which is many times faster than a test of each name. */
    startingWith(start: RegExp): Tag[];
    private nameAt;
    private tagAt;
}
