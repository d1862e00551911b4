import { quote, ZervError } from '../base/errors.js';
import type { TagIndex } from '../vcs/git/tags.js';
import { compareTags, prefixIn, type VersionTag } from '../version/tags.js';

/** A first release beside tags that look like earlier ones is more likely a mistake than a fresh start. */

const MOST_NAMED = 3;
const FRESH_START = 'To start afresh, set tag-version to 0.0.0 for this release.';
/** `release-3.2.0` and `R3_2`, but no date such as `deploy-2024-01-05`. */
const NUMBERED = /\d[._]\d/;

function named(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).map(quote).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Throws, or returns the warnings. `elsewhere` are the final releases under the tag prefix, none in this history. */
export function checkFreshStart(tags: TagIndex, elsewhere: readonly VersionTag[], first: string): string[] {
  const start = `This would be a first release, ${first}, but`;
  if (elsewhere.length) {
    const names = elsewhere.toSorted((a, b) => compareTags(b, a)).map(({ name }) => name);
    throw new ZervError(
      `${start} there are releases outside this commit's history: ${named(names)}. Merge the branch that has them, or set tag-version to the one to go on from. ${FRESH_START}`,
    );
  }
  const { prefix } = tags.filter;
  const others = [...tags.list.keys()].filter((name) => NUMBERED.test(name) && !tags.get(name));
  if (!others.length) return [];
  const { compare } = new Intl.Collator('en', { numeric: true });
  const report = (names: string[]): string => {
    const [newest = ''] = names.sort((a, b) => compare(b, a));
    const better = /^v?\d/i.test(newest) ? '' : prefixIn(newest);
    const fix =
      better && better !== prefix ? `set tag-prefix to ${quote(better)}` : 'check tag-prefix and input-format';
    return `${start} these tags look like releases: ${named(names)}. To go on from them, ${fix}.`;
  };
  // Under a prefix, the other tags are usually other packages', unless they differ from it only in punctuation.
  const stem = prefix.replace(/[\W_]*v?$/i, '');
  const isOurs = (name: string): boolean => name.startsWith(stem) && /^[\W_]*v?\d/i.test(name.slice(stem.length));
  const suspects = prefix ? others.filter((name) => stem && isOurs(name)) : others;
  if (suspects.length && !prefix) throw new ZervError(`${report(suspects)} ${FRESH_START}`);
  const unprefixed = others.filter((name) => /^v?\d/i.test(name));
  return [report([suspects, unprefixed, others].find((names) => names.length) ?? [])];
}
