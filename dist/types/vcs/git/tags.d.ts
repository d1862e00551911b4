import type { Parsed } from '../../version/parse.js';
import { type TagFilter, type VersionTag } from '../../version/tags.js';
import type { TagList } from './tag-list.js';
/** The version tags of one project within a list of tags. Names are parsed only on demand, as there may be 50,000. */
export declare class TagIndex {
    readonly list: TagList;
    readonly filter: TagFilter;
    constructor(list: TagList, filter: TagFilter);
    /** For a tag that was made after the list was read. */
    add(name: string, commit: string): void;
    namesOn(commit: string): readonly string[];
    on(commit: string): readonly VersionTag[];
    get(name: string): VersionTag | undefined;
    isVersion(name: string): boolean;
    hasVersionBesides(except: string | undefined): boolean;
    /** Every version tag whose first three numbers are at least this version's, and perhaps some lower ones. */
    from({ release, epoch }: Pick<Parsed, 'release' | 'epoch'>): VersionTag[];
    private versions;
}
