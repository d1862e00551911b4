import { compareValues, type Order } from './order.js';
import { compareParsed, isFinal, tryParse, type InputFormat, type Parsed } from './parse.js';

/** Which tags are versions, and how they rank. */

export interface TagFilter {
  readonly prefix: string;
  readonly format: InputFormat;
}

export interface VersionTag {
  readonly name: string;
  readonly commit: string;
  /** The name without the tag prefix. */
  readonly text: string;
  readonly version: Parsed;
}

/** `20240101` and `v20240101` are dates or build numbers; `v2` and `v255` are versions. */
const BARE_NUMBER = /^(\d+|v\d{5,})(?![\d!]|\.\d)/i;

/** The tag as a version, or the reason why it is none. */
export function readTag(name: string, commit: string, { prefix, format }: TagFilter): VersionTag | string {
  if (!name.startsWith(prefix)) return 'does not start with the tag prefix';
  const text = name.slice(prefix.length);
  const version = tryParse(text, format);
  if (!version && prefixIn(text)) return 'has a prefix that tag-prefix does not name';
  if (!version) return format === 'auto' ? 'is neither SemVer nor PEP 440' : `is not ${format}`;
  if (BARE_NUMBER.test(prefix.match(/v$/i)?.[0].concat(text) ?? text)) return 'is a bare number';
  return { name, commit, text, version };
}

/** The tag prefix that would make a version of this name, such as `api-` for `api-v1.2.0`. */
export function prefixIn(name: string): string | undefined {
  const [, prefix, rest = ''] = /^(.*?[^\d.v])(v?\d+\.\d.*)/i.exec(name) ?? [];
  return tryParse(rest) && prefix;
}

/** A tag such as `v1` or `v1.4`. It is either a floating tag, or a release of a project that uses fewer numbers. */
export function isShort({ version }: VersionTag): boolean {
  return version.release.length < 3 && isFinal(version) && version.post === undefined;
}

/** Whether `short` could be a floating tag for `longer`, as `v1` is for `v1.4.2`. The caller checks where they are. */
export function canBeAliasOf(short: VersionTag, longer: VersionTag): boolean {
  const [few, many] = [short.version.release, longer.version.release];
  return (
    many.length > few.length &&
    short.version.epoch === longer.version.epoch &&
    few.every((number, index) => number === many[index]) &&
    compareParsed(longer.version, short.version) >= 0
  );
}

/** Orders tags by version and then by name, so that the result never depends on the order in which tags were listed. */
export function compareTags(a: VersionTag, b: VersionTag): Order {
  return compareParsed(a.version, b.version) || compareValues(a.name, b.name);
}

export function highestTag(tags: Iterable<VersionTag>): VersionTag | undefined {
  let best: VersionTag | undefined;
  for (const tag of tags) if (!best || compareTags(tag, best) > 0) best = tag;
  return best;
}

/** Whether no final release with the same first `length` numbers is higher, so that `v1` or `v1.4` may point here. */
export function isLatest(version: Parsed, length: number, releases: readonly VersionTag[]): boolean {
  const inLine = (other: Parsed): boolean =>
    [0, 1].slice(0, length).every((index) => (other.release[index] ?? 0n) === (version.release[index] ?? 0n));
  return !releases.some(({ version: other }) => isFinal(other) && inLine(other) && compareParsed(other, version) > 0);
}
