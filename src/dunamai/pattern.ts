import { quote, ZervError } from '../base/errors.js';
import { withinTimeLimit } from '../base/time-limit.js';
import { asWholeNumber, optional } from '../base/values.js';
import type { Parts } from './options.js';
import { pythonRegex, search } from './python-regex.js';

/** Reads a tag by dunamai's `pattern`. */

export type TagReader = (name: string) => Parts | undefined;

const BODY = String.raw`(?:(?P<epoch>\d+)!)?(?P<base>\d+(?:\.\d+)*)(?:[-._]?(?P<stage>[a-zA-Z]+)[-._]?(?P<revision>\d+)?)?(?:\+(?P<tagged_metadata>.+))?$`;
const PRESETS = new Map([
  ['default', `^v${BODY}`],
  ['default-unprefixed', `^v?${BODY}`],
]);

export function tagReader(pattern = 'default', prefix = ''): TagReader {
  const source = pattern.includes('?P<base>') ? pattern : PRESETS.get(pattern);
  if (source === undefined) {
    throw new ZervError(
      `The pattern ${quote(pattern)} has no group (?P<base>…) and is no preset. Add the group, or use default or default-unprefixed.`,
    );
  }
  const regex = pythonRegex(source.replace('^', () => `^${prefix}`));
  return (tag) => {
    const groups: Record<string, string | undefined> = search(regex, tag)?.groups ?? {};
    const { base, stage, tagged_metadata: taggedMetadata } = groups;
    if (base === undefined) return undefined;
    const number = (name: string): bigint | undefined =>
      optional(asWholeNumber, `The ${name} of ${quote(tag)}`, groups[name]);
    const revision = stage === undefined ? undefined : number('revision');
    return { tag, base, stage, revision, epoch: number('epoch'), taggedMetadata, distance: 0 };
  };
}

/** A number in the metadata is a distance, unless it is as long as a short commit hash, which can be all digits. */
const DISTANCE = /^(?:d|(?=\d{1,6}$))(\d+)$/;

/** The parts of a version that is given as text, or undefined if it does not match the pattern. */
export function matchParts(version: string, pattern = 'default'): Parts | undefined {
  // A version, unlike a tag, need not start with a v.
  const read = tagReader(pattern === 'default' ? 'default-unprefixed' : pattern);
  // The pattern has room for one stage only, so `.postN.dev0`, which stands for a distance, is read as `.devN`.
  const match = (): Parts | undefined => read(version) ?? read(version.replace(/\.post(\d+)\.dev\d+/, '.dev$1'));
  // The presets cannot backtrack for long, and a guard would make sorting many versions slow.
  const parts = PRESETS.has(pattern) ? match() : withinTimeLimit('The pattern', match);
  if (!parts) return undefined;
  const metadata = parts.taggedMetadata?.split('.') ?? [];
  const take = (shape: RegExp): string | undefined => {
    const index = metadata.findIndex((word) => shape.test(word));
    return index < 0 ? undefined : shape.exec(metadata.splice(index, 1)[0] ?? '')?.[1];
  };
  const [state, distance = 0, commit] = [take(/^(dirty|clean)$/), take(DISTANCE), take(/^g?([\da-z]+)/)];
  const isDistance = parts.stage === 'dev' && parts.revision !== undefined;
  return {
    ...parts,
    ...(isDistance ? { stage: undefined, revision: undefined } : {}),
    distance: Number(distance) + (isDistance ? Number(parts.revision) : 0),
    commit,
    dirty: state === undefined ? undefined : state === 'dirty',
    taggedMetadata: metadata.join('.') || undefined,
    tag: undefined,
  };
}

/** As in dunamai, a version that does not match the default pattern is kept whole, as the base. */
export function partsOf(version: string): Parts {
  return matchParts(version) ?? { base: version, distance: 0 };
}
