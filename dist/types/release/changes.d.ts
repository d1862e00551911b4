import type { Commit } from '../vcs/git/graph.js';
import type { Entry, EntryOf } from './log.js';
import { type Level, type Rule, type Traits } from './rules.js';
/** What the commits since a release ask for, once reverts, copies and skips are taken out. Pure. */
export interface Range {
    readonly head: Commit;
    /** The commits since the base tag. */
    readonly ahead: readonly Commit[];
    /** Those of them that touch the package or its dependencies. */
    readonly counted: readonly Commit[];
    /** The commits behind the base tag that those ahead could copy or revert, and all that came after them. */
    readonly earlier: readonly Commit[];
    /** The commits of releases that were made off this line and that the next one follows. */
    readonly releasedElsewhere: ReadonlySet<Commit>;
    /** A trial merge that stands for the one commit which squashing would make. */
    readonly squash?: Commit;
    readonly entryOf: EntryOf;
    readonly dependenciesIn?: (commit: Commit) => readonly string[];
}
export interface CommitPolicy {
    readonly rules: readonly Rule[];
    readonly readBodies: boolean;
}
/** A commit, or a line of its body, that asks for a release. */
export interface Change extends Traits {
    readonly id: string;
    readonly level: Level;
    /** The place of the rule that gave the level, from 1. */
    readonly rule?: number;
    readonly footers: readonly string[];
    readonly pull?: string;
    readonly isMerge: boolean;
    /** The dependencies through which alone it counts. Its level is then a patch. */
    readonly dependencies: readonly string[];
}
/** A commit that asks for nothing, where someone may wonder why. */
export interface Ignored {
    readonly id: string;
    readonly title: string;
    readonly reason: 'unreadable' | 'type' | 'skipped' | 'rule' | 'reverted' | 'revert' | 'copy';
}
/** A version that a `Release-As:` footer names, as it is written. */
export interface Named {
    readonly id: string;
    readonly text: string;
}
export interface Changes {
    /** Newest first. */
    readonly changes: readonly Change[];
    readonly ignored: readonly Ignored[];
    /** By the newest such footer. */
    readonly named?: Named;
}
/** Whether the message alone asks for a release, whatever other commits do to it. */
export declare function asksForRelease(entry: Entry, policy: CommitPolicy): boolean;
export declare function changesIn(range: Range, policy: CommitPolicy): Changes;
