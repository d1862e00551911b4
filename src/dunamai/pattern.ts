import { quote, ZervError } from '../base/errors.js';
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

/** The parts of a version that is given as text, as far as they can be told. */
export function partsOf(version: string): Parts {
  const read = tagReader('default-unprefixed');
  const parts = read(version) ?? read(version.replace(/\.post(\d+)\.dev\d+/, '.dev$1'));
  if (!parts) return { base: version, distance: 0 };
  const metadata = parts.taggedMetadata?.split('.') ?? [];
  const take = (pattern: RegExp): string | undefined => {
    const index = metadata.findIndex((word) => pattern.test(word));
    return index < 0 ? undefined : pattern.exec(metadata.splice(index, 1)[0] ?? '')?.[1];
  };
  const [state, distance = 0, commit] = [take(/^(dirty|clean)$/), take(/^d?(\d+)$/), take(/^g?([\da-z]+)/)];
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
