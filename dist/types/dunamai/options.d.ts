import type { Style } from '../version/styles.js';
export declare const VCS_NAMES: readonly ["any", "git", "mercurial", "subversion", "darcs", "bazaar", "fossil", "pijul"];
/** Something about the working copy that a caller may want to report. */
export type Concern = 'shallow-repository';
export interface SerializeOptions {
    /** Whether to lead to the next version instead of following the last. */
    bump?: boolean;
    style?: Style;
    format?: string;
    /** `true` always adds the commit, and `false` adds no metadata. By default the commit is added only past a tag. */
    metadata?: boolean;
    /** Whether to mark a dirty tree in the metadata. */
    dirty?: boolean;
    taggedMetadata?: boolean;
    commitPrefix?: string;
    escapeWith?: string;
}
/** The parts of a version in dunamai's scheme. */
export interface Parts {
    readonly base: string;
    readonly stage?: string;
    readonly revision?: bigint;
    readonly epoch?: bigint;
    readonly taggedMetadata?: string;
    readonly distance: number;
    readonly commit?: string;
    readonly dirty?: boolean;
    readonly branch?: string;
    /** The commit's Unix time. */
    readonly timestamp?: number;
    /** The tag that matched. */
    readonly tag?: string;
    /** Whether the version leads to the next release rather than following the last. */
    readonly isBumped?: boolean;
}
