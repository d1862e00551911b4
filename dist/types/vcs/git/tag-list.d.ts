import type { PackedTags, Tag } from './packed-tags.js';
/** Every tag of a repository, by name and by the object that it leads to. */
export declare class TagList {
    private packed?;
    private readonly byName;
    private readonly byTarget;
    /** The tags that `parse` saw with a peeled line. */
    readonly annotated: Set<string>;
    /** The names for which what `packed` says no longer holds. */
    private readonly replaced;
    /** Packed tags answer for themselves until a name is looked up, which most runs never need. */
    constructor(packed?: PackedTags | undefined);
    /** Reads what show-ref and ls-remote print. A peeled line follows its tag's own and replaces it. */
    static parse(output: string): TagList;
    get(name: string): string | undefined;
    has(name: string): boolean;
    keys(): Iterable<string>;
    namesOn(target: string): readonly string[];
    [Symbol.iterator](): Generator<Tag>;
    /** The tags whose names start with a match. */
    startingWith(start: RegExp): Tag[];
    set(name: string, target: string): void;
    delete(name: string): void;
    private unpacked;
}
