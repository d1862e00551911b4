import { quote, ZervError } from '../base/errors.js';
import { LIMITS, refuseLarger } from '../base/limits.js';
import { asText, asWholeNumber, isRecord, optional } from '../base/values.js';
import { checkOptions } from '../settings/library.js';
import { tryParse } from '../version/parse.js';
import { compareVersions } from './compare.js';
import type { Parts, SerializeOptions } from './options.js';
import { matchParts } from './pattern.js';
import { bump as bumpPastTag, bumpAlways, textOf } from './serialize.js';

/** What the library exports as `dunamai`: the work of dunamai's `Version` class, as functions on plain data. */

export {
  pep440Style as serializePep440,
  pvpStyle as serializePvp,
  semverStyle as serializeSemver,
} from '../version/styles.js';
export { bumpBase } from './serialize.js';
export type { Parts, SerializeOptions };

/** A version as text or as parts. Parts that are written by hand need only a base, and may have plain numbers. */
export type Version =
  | string
  | (Omit<Parts, 'distance' | 'epoch' | 'revision'> & {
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
export function parse(text: string, { pattern }: ParseOptions = {}): Parts {
  const version = asText('The version', text).trim();
  refuseLarger('The version', version.length, LIMITS.versionLength);
  const parts = matchParts(version, optional(asText, 'The pattern', pattern));
  if (parts) return parts;
  if (tryParse(version)) return { base: version, distance: 0 };
  throw new ZervError(`${quote(text)} is not a version. Write it like 1.2.3rc1, or give a pattern that reads it.`);
}

function toParts(version: Version): Parts {
  if (typeof version === 'string' || !isRecord(version)) return parse(version);
  return {
    ...version,
    base: asText('The base', version.base),
    distance: Number(asWholeNumber('The distance', version.distance ?? 0)),
    epoch: optional(asWholeNumber, 'The epoch', version.epoch),
    revision: optional(asWholeNumber, 'The revision', version.revision),
  };
}

/** Negative if `a` is the lower version, positive if it is the higher, and 0 if they rank alike. */
export function compare(a: Version, b: Version): number {
  return compareVersions(toParts(a), toParts(b));
}

/** Raises the stage's revision or, if there is no stage, a number of the base. The given version is not changed. */
export function bump(version: Version, { index, increment, smart }: BumpOptions = {}): Parts {
  return (smart ? bumpPastTag : bumpAlways)(toParts(version), index, increment);
}

/** The version as text. The options are the output flags of `zerv from`. */
export function serialize(version: Version, options: SerializeOptions = {}): string {
  checkOptions('from', options);
  return textOf(toParts(version), options);
}
