import type { Parts, SerializeOptions } from './options.js';
/** From the parts of a version to its text. */
/** Raises one number of a base such as `1.2.3`, and sets those after it to 0. A negative index counts from the end. */
export declare function bumpBase(base: string, index?: number, increment?: number): string;
/** Raises the stage's revision, of which a missing one counts as 1. Without a stage, it raises the base. */
export declare function bumpAlways(parts: Parts, index?: number, increment?: number): Parts;
/** What `--bump` does: a version past its tag leads to the next release, and one on its tag stays as it is. */
export declare function bump(parts: Parts, index?: number, increment?: number): Parts;
export declare function escapeBranch(branch: string, replacement?: string): string;
export declare function compactTime({ timestamp }: Parts): string | undefined;
/** The text of the parts as they stand, without the bump that the options may ask for. */
export declare function serialize(parts: Parts, options: SerializeOptions): string;
/** What `zerv from` prints. */
export declare function textOf(parts: Parts, options: SerializeOptions): string;
