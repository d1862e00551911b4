import type { Workspace } from '../engine/read/workspace.js';
import { readOrFetch } from '../vcs/git/fetch-objects.js';
import { commitTime } from '../vcs/git/objects.js';
import { compareParsed } from '../version/parse.js';
import { compareTags, isShort, type VersionTag } from '../version/tags.js';

/** Tells a tag format that a package has given up from one that is still in use beside another. */

/**
 * For each package, the one of its prefixes whose highest tag is higher and newer than every tag under the others. A
 * package is left out if it has none, or if this commit is from before that tag format.
 */
export async function currentPrefixes(
  { checkout, target }: Workspace,
  prefixes: ReadonlyMap<string, readonly string[]>,
): Promise<Map<string, string>> {
  const { history } = checkout;
  const tagsOf = async (prefix: string): Promise<(VersionTag & { prefix: string })[]> =>
    (await checkout.narrow({ prefix }).higherThan(undefined)).flatMap((tag) =>
      isShort(tag) ? [] : { ...tag, prefix },
    );
  const lists = await Promise.all(
    [...prefixes.values()].map(async (own) => (await Promise.all(own.map(tagsOf))).flat()),
  );
  const commits = await readOrFetch(
    history,
    lists.flat().map(({ commit }) => commit),
  );
  const timeOf = ({ commit }: VersionTag): number => commitTime(commits.get(commit)?.toString() ?? '');
  const current = new Map<string, string>();
  for (const [index, name] of [...prefixes.keys()].entries()) {
    const tags = lists[index]?.toSorted(compareTags) ?? [];
    const top = tags.at(-1);
    if (!top) continue;
    const isFormer = (tag: VersionTag): boolean =>
      compareParsed(tag.version, top.version) < 0 && timeOf(tag) <= timeOf(top);
    const own = tags.filter(({ prefix }) => prefix === top.prefix).map(({ commit }) => commit);
    const isAlone = tags.every((tag) => tag.prefix === top.prefix || isFormer(tag));
    if (isAlone && (await history.reaches([target.commit.id], own))) current.set(name, top.prefix);
  }
  return current;
}
