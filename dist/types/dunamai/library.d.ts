import type { Parts, SerializeOptions } from './options.js';
/** What the library exports as `dunamai`: the work of dunamai's `Version` class, as functions on plain data. */
export { pep440Style as serializePep440, pvpStyle as serializePvp, semverStyle as serializeSemver, } from '../version/styles.js';
export { bumpBase } from './serialize.js';
export type { Parts, SerializeOptions };
/** A version as text or as parts. Parts that are written by hand need only a base, and may have plain numbers. */
export type Version = string | (Omit<Parts, 'distance' | 'epoch' | 'revision'> & {
    readonly distance?: number;
    readonly epoch?: number | bigint;
    readonly revision?: number | bigint;
});
export interface ParseOptions {
    /** `default`, `default-unprefixed`, or a Python regular expression with a group named `base`. */
    readonly pattern?: string;
}
export interface BumpOptions {
    /** Which number of the base to raise, if there is no stage. The default, -1, is the last. */
    readonly index?: number;
    readonly increment?: number;
    /** Leave a version that is on its tag as it is, and make any other lead to the next release, as `--bump` does. */
    readonly smart?: boolean;
}
/** The parts of a version. One that is valid but does not fit the pattern is kept whole, as `base`. */
export declare function parse(text: string, { pattern }?: ParseOptions): Parts;
/** Negative if `a` is the lower version, positive if it is the higher, and 0 if they rank alike. */
export declare function compare(a: Version, b: Version): number;
/** Raises the stage's revision or, if there is no stage, a number of the base. The given version is not changed. */
export declare function bump(version: Version, { index, increment, smart }?: BumpOptions): Parts;
/** The version as text. The options are the output flags of `zerv from`. */
export declare function serialize(version: Version, options?: SerializeOptions): string;
