import { oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import { asText, asWholeNumber } from '../base/values.js';
import { checked, pep440Style, pvpStyle, semverStyle, STYLES } from '../version/styles.js';
import { strftime } from '../version/time.js';
import type { Parts, SerializeOptions } from './options.js';
import { pythonFormat } from './python-format.js';

/** From the parts of a version to its text. */

/** Raises one number of a base such as `1.2.3`, and sets those after it to 0. A negative index counts from the end. */
export function bumpBase(base: string, index = -1, increment = 1): string {
  const pieces = asText('The base', base).split('.');
  const numbers = pieces.map((digits) => asWholeNumber(`Each part of ${quote(base)}`, digits));
  const at = index < 0 ? numbers.length + index : index;
  if (numbers[at] === undefined)
    throw new ZervError(`${quote(base)} has no part ${index} to bump. Pick another index.`);
  return numbers.map((number, place) => (place < at ? number : place > at ? 0n : raised(number, increment))).join('.');
}

function raised(number: bigint, increment: number): bigint {
  if (Number.isInteger(increment) && number + BigInt(increment) >= 0) return number + BigInt(increment);
  throw new ZervError(`${number} cannot be bumped by ${quote(increment)}. Give a whole number that leaves 0 or more.`);
}

/** Raises the stage's revision, of which a missing one counts as 1. Without a stage, it raises the base. */
export function bumpAlways(parts: Parts, index?: number, increment = 1): Parts {
  return parts.stage === undefined
    ? { ...parts, base: bumpBase(parts.base, index, increment) }
    : { ...parts, revision: raised(parts.revision ?? 1n, increment) };
}

/** What `--bump` does: a version past its tag leads to the next release, and one on its tag stays as it is. */
export function bump(parts: Parts, index?: number, increment?: number): Parts {
  return parts.distance ? { ...bumpAlways(parts, index, increment), isBumped: true } : parts;
}

export function escapeBranch(branch: string, replacement = ''): string {
  return branch.replace(/[^a-zA-Z0-9]/gu, () => replacement);
}

export function compactTime({ timestamp }: Parts): string | undefined {
  return timestamp === undefined ? undefined : strftime('%Y%m%d%H%M%S', BigInt(timestamp));
}

function placeholders(parts: Parts, escapeWith: string | undefined): Record<string, string | number | bigint> {
  const { base, stage = '', revision = '', distance, commit = '', epoch = '', branch = '' } = parts;
  const [major = '0', minor = '0', patch = '0'] = base.split('.');
  return {
    ...{ base, stage, revision, distance, commit, epoch, branch, major, minor, patch },
    dirty: parts.dirty ? 'dirty' : 'clean',
    tagged_metadata: parts.taggedMetadata ?? '',
    branch_escaped: escapeBranch(branch, escapeWith),
    timestamp: compactTime(parts) ?? '',
  };
}

/** A distance is written as `.postN.dev0`. If the version was bumped, or its tag has post or dev, it is added to dev. */
function inPep440({ base, stage, revision, epoch, distance, isBumped }: Parts, metadata: readonly string[]): string {
  const post = stage === 'post' ? revision : undefined;
  const dev = stage === 'dev' ? revision : undefined;
  const own = { epoch, metadata, revision, stage: stage === 'post' || stage === 'dev' ? undefined : stage };
  if (!distance) return pep440Style(base, { ...own, post, dev });
  if (!isBumped && post === undefined && dev === undefined)
    return pep440Style(base, { ...own, post: distance, dev: 0 });
  return pep440Style(base, { ...own, post, dev: (dev ?? 0n) + BigInt(distance) });
}

/** The text of the parts as they stand, without the bump that the options may ask for. */
export function serialize(parts: Parts, options: SerializeOptions): string {
  const { base, stage, revision, distance } = parts;
  const style = options.style === undefined ? undefined : oneOf('style', options.style, STYLES);
  const commit = parts.commit === undefined ? undefined : (options.commitPrefix ?? '') + parts.commit;
  if (options.format !== undefined) {
    const text = pythonFormat(options.format, placeholders({ ...parts, commit }, options.escapeWith));
    return style ? checked(text, style) : text;
  }
  const wanted = [
    options.taggedMetadata && parts.taggedMetadata,
    (options.metadata || distance > 0) && commit,
    options.dirty && parts.dirty && 'dirty',
  ];
  const metadata = options.metadata === false ? [] : wanted.flatMap((word) => (word ? [word] : []));
  if (style !== 'semver' && style !== 'pvp') return inPep440(parts, metadata);
  const pre = [stage, revision, ...(distance ? [parts.isBumped ? 'pre' : 'post', distance] : [])].filter(
    (piece) => piece !== undefined,
  );
  return style === 'semver' ? semverStyle(base, pre, metadata) : pvpStyle(base, [...pre, ...metadata]);
}

/** What `zerv from` prints. */
export function textOf(parts: Parts, options: SerializeOptions): string {
  return serialize(options.bump ? bump(parts) : parts, options);
}
