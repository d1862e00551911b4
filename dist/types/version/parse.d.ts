import type { Numbers } from './model.js';
import { type Order } from './order.js';
import { type Pep440 } from './pep440.js';
import { type SemVer } from './semver.js';
export declare const INPUT_FORMATS: readonly ["auto", "semver", "pep440"];
export type InputFormat = (typeof INPUT_FORMATS)[number];
/** A SemVer or PEP 440 version. Both are read into the fields of PEP 440, since it has more of them. */
export interface Parsed extends Omit<Pep440, 'local'> {
    /** The identifiers as they were written, if the text is SemVer. */
    readonly semver?: SemVer;
    /** Pre-release identifiers that no field stands for, such as SNAPSHOT. */
    readonly leftovers: readonly string[];
    readonly build: readonly string[];
}
export declare function tryParse(text: string, format?: InputFormat): Parsed | undefined;
export declare function parse(text: string, format?: InputFormat): Parsed;
export declare function numbersOf({ epoch, release: [major, minor, patch], pre, post, dev }: Parsed): Numbers;
export declare function isFinal({ pre, dev }: Parsed): boolean;
/** Compares as PEP 440 does, which ranks rc10 above rc9. Versions with words that it lacks compare as in SemVer. */
export declare function compareParsed(a: Parsed, b: Parsed): Order;
