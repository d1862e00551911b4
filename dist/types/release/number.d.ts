import { type Parsed } from '../version/parse.js';
import { type CalVer } from './calver.js';
import type { Change, Named } from './changes.js';
import { type Level } from './rules.js';
/** From the last release and what was asked for since, to the number of the next. Pure. */
/** A version, spelt as its tag will be, with the reason for it. */
export interface Numbered {
    readonly text: string;
    readonly version: Parsed;
    readonly why: string;
}
export interface Step {
    readonly from?: Parsed;
    readonly level: Level;
    /** The commit's Unix time. */
    readonly time: number;
    readonly calver?: CalVer;
    /** The numbers that a maintenance branch keeps. */
    readonly line?: readonly bigint[];
}
/** The final release that a pre-release leads to. */
export declare function finalOf({ epoch, release }: Parsed, why?: string, calver?: CalVer): Numbered;
/** Below 1.0.0 a breaking change is a minor one, unless a rule of the user's says major. */
export declare function levelOf(changes: readonly Change[], from: Parsed | undefined): Level | undefined;
export declare function stepUp(step: Step): Numbered;
/** The highest, and of equals the first. */
export declare function highestNumber(first: Numbered, others: readonly Numbered[]): Numbered;
/** The version of a `Release-As:` footer, which must be above `above` and at least each of the `floors`. */
export declare function readNamed({ id, text }: Named, above: Parsed | undefined, floors: readonly Numbered[]): Numbered;
