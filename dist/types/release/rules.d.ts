import type { Header } from './message.js';
/** Which release a commit asks for: by the user's rules, which have the shape of semantic-release's, or by default. */
declare const LEVELS: readonly ["major", "minor", "patch"];
export type Level = (typeof LEVELS)[number];
/** What rules look at. `isBreaking` is true for a footer as for a `!`. */
export interface Traits extends Header {
    readonly isRevert: boolean;
}
export interface Rule {
    readonly matches: (traits: Traits) => boolean;
    readonly release: Level | false;
}
export interface Verdict {
    readonly level?: Level;
    /** The place of the rule that decided, from 1. Undefined where the default did. */
    readonly rule?: number;
}
export declare function highest(levels: readonly (Level | false | undefined)[]): Level | undefined;
export declare function readReleaseRules(value: unknown): Rule[];
export declare function judge(traits: Traits, rules: readonly Rule[]): Verdict;
export {};
