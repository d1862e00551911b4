import type { Commit } from '../../vcs/git/graph.js';
import { compareParsed, isFinal } from '../../version/parse.js';
import { compareTags, type VersionTag } from '../../version/tags.js';
import { changesIn, type ChangesSince } from './changes.js';
import { countIn } from '../numbering/channels.js';
import { following, holdsCopies } from './elsewhere.js';
import type { ReleaseWorkspace } from '../member.js';
import type { Policy } from '../policy.js';
import { readRange } from './range.js';

/** What a tag on this commit releases. The answer is the same before the tag is made and after, as a re-run needs. */

export async function contentsOf(
  workspace: ReleaseWorkspace,
  tag: VersionTag,
  policy: Policy,
): Promise<ChangesSince & { readonly ahead: readonly Commit[] }> {
  const { checkout, target } = workspace;
  const label = [...policy.channels.values()].find((name) => countIn(name, tag.version) !== undefined);
  const isEarlier = ({ commit, version }: VersionTag): boolean =>
    commit !== tag.commit && (isFinal(version) || countIn(label, version) !== undefined);
  const position = await checkout.locate(target.commit, { counts: isEarlier });
  let range = await readRange(workspace, position);
  const higher = position.tag && range.counted.length ? await checkout.higherThan(position.tag.version) : [];
  const between = higher.filter((other) => isEarlier(other) && compareParsed(other.version, tag.version) < 0);
  for (const other of between.filter(({ version }) => isFinal(version)).sort(compareTags)) {
    if (await holdsCopies(checkout.history, other, range, policy)) {
      range = await following(checkout.history, other, range);
    }
  }
  return { ...changesIn(range, policy), base: position.tag, ahead: position.ahead };
}
