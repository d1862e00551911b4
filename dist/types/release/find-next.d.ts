import { type Parsed } from '../version/parse.js';
import { type VersionTag } from '../version/tags.js';
import { type Changes } from './changes.js';
import type { ReleaseWorkspace } from './member.js';
import { type PolicyOptions } from './policy.js';
import type { Level } from './rules.js';
/** The next release of a commit, from the commits since the last one. */
interface Grounds extends Changes {
    /** The release since which the commits were read. */
    readonly base?: VersionTag;
    readonly level?: Level;
    /** Why this number, or why there is none. */
    readonly why: string;
    readonly warnings: readonly string[];
}
export type Next = Grounds & ({
    readonly kind: 'none'; /** Whether a newer release contains the commit. */
    readonly isSuperseded?: boolean;
}
/** `released` if the commit has its tag already. */
 | {
    readonly kind: 'new' | 'released';
    readonly tag: VersionTag;
});
export declare function nothing(why: string): Next & {
    kind: 'none';
};
export declare function alreadyTagged(tag: VersionTag, bump?: Level): Next;
/** A new tag, spelt like the base tag or else like the highest there is. */
export declare function spellTag(workspace: ReleaseWorkspace, version: string, base: VersionTag | undefined): VersionTag;
/** Without the tag's prefix and its `v`. */
export declare function versionOf({ text }: VersionTag): string;
/** Whether the tag can take a number. A shorter one, such as `v1.4`, leaves 1.4.0 free. */
export declare function canTake({ version }: VersionTag, next: Parsed): boolean;
export declare function findNext(workspace: ReleaseWorkspace, options: PolicyOptions): Promise<Next>;
export {};
