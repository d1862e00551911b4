import type { Checkout, Position } from '../../vcs/git/checkout.js';
import { ancestry } from '../../vcs/git/graph.js';
import { compareParsed, type Parsed } from '../../version/parse.js';
import { compareTags, readTag } from '../../version/tags.js';

export interface RejectedTag {
  readonly tag: string;
  readonly reason: string;
}

/**
 * The tags that someone might have expected to be the base: those that are nearer, and those that are higher. The search
 * for nearer ones ends once it has `enough`.
 */
export function rejectedTags(
  { tags, history, isPackage }: Checkout,
  { tag: base, ahead, candidates, aliases }: Position,
  enough = Infinity,
): RejectedTag[] {
  const reasons = new Map<string, string>();
  for (const { id: commit } of base ? [...ahead, { id: base.commit }] : ahead) {
    if (reasons.size >= enough) break;
    for (const name of tags.namesOn(commit)) {
      // The tags of the other packages in a monorepo would crowd out the ones that matter.
      if (isPackage && !name.startsWith(tags.filter.prefix)) continue;
      const tag = readTag(name, commit, tags.filter);
      if (typeof tag === 'string') reasons.set(name, tag);
      else if (aliases.has(name)) reasons.set(name, 'is a floating alias of a longer tag');
      else if (!candidates.some((other) => other.name === name)) reasons.set(name, 'lies behind another version tag');
      else if (base && compareTags(tag, base) < 0) reasons.set(name, 'ranks below the base tag');
      else if (name !== base?.name) reasons.set(name, 'ranks below the tag that was pushed');
    }
  }
  const behind = ancestry(base ? [history.graph.get(base.commit)] : []);
  const isHigher = (version: Parsed): boolean => !base || compareParsed(version, base.version) > 0;
  for (const { name, commit, version } of tags.from(base?.version)) {
    if (reasons.has(name) || !isHigher(version)) continue;
    // The walk stopped as soon as the base was certain, so it may not have come across this tag.
    const elsewhere = `is not in this commit's history${base ? ', or lies behind the base tag' : ''}`;
    reasons.set(name, behind.has(history.graph.get(commit)) ? 'lies behind the base tag' : elsewhere);
  }
  return [...reasons].map(([tag, reason]) => ({ tag, reason }));
}
