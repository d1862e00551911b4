import { ZervError } from '../base/errors.js';
import { matchesWildcards } from '../base/wildcards.js';
import type { Range } from '../release/commits/changes.js';
import type { LogEntry } from '../release/commits/log.js';
import { withoutPull } from '../release/commits/message.js';
import { countIn } from '../release/numbering/channels.js';
import { findNext, nothing, versionOf, type Next } from '../release/numbering/next-release.js';
import type { PartView, Project } from '../release/plan/project.js';
import { policyOf, type PolicyOptions } from '../release/policy.js';
import type { Commit } from '../vcs/git/graph.js';
import { compareParsed, isFinal } from '../version/parse.js';
import { isShort, type VersionTag } from '../version/tags.js';

/** Numbers past releases again with the new settings, on the history as it was before each of them. */

const MOST_REPLAYED = 10;

export interface PastRelease {
  /** Empty for a whole repository. */
  readonly name: string;
  readonly tag: VersionTag;
  /** The channel's branch, for a pre-release. */
  readonly branch?: string;
  readonly view: PartView<PolicyOptions>;
}

export interface Replayed {
  readonly next: Next;
  readonly isSame: boolean;
  /** The commits since the release before, without release commits, newest first. */
  readonly commits: readonly (LogEntry & Pick<Commit, 'id'>)[];
  /** Why a release would have been refused. */
  readonly refusal?: string;
}

/** The titles that the tools and people give a release commit or its merge. */
const RELEASE_TITLES = [
  /^(chore|build|ci)\((release|publish)\)!?: /i,
  /^((chore|build|ci)(\([^)]*\))?: )?(release|publish)($|:|( new)?( \S+)?( v?\d+\.\d\S*)?( \[.*\])?$)/i,
  /^Merge .*(release-please--|release-plz-|changeset-release\/)/,
  /^((chore|build|ci)(\([^)]*\))?: )?v?\d+\.\d+\.\d\S*$/,
];

function isReleaseCommit({ title }: LogEntry, tag: VersionTag, configured: readonly string[]): boolean {
  const bare = withoutPull(title);
  const isConfigured = configured.some((pattern) => matchesWildcards(pattern, bare));
  const namesVersion = bare.includes(versionOf(tag)) && /release|publish|prepare|version|bump to/i.test(bare);
  return isConfigured || namesVersion || RELEASE_TITLES.some((pattern) => pattern.test(bare));
}

/** The newest releases in HEAD's history. A first release is left out, since no commit decides its number. */
export function pastReleases(project: Project<PolicyOptions>, newestFirst: readonly string[]): PastRelease[] {
  const order = new Map(newestFirst.map((name, index) => [name, index]));
  const channels = [...policyOf(project.options).channels];
  const all = project.all.flatMap((part) => {
    const view = project.view(part);
    const own = part.isReleased ? view.workspace.checkout.tags.from().filter(({ name }) => order.has(name)) : [];
    const tags = own.every(isShort) ? own : own.filter((tag) => !isShort(tag));
    const finals = tags.filter(({ version }) => isFinal(version));
    return tags.flatMap((tag) => {
      const branch = channels.find(([, label]) => countIn(label, tag.version) !== undefined)?.[0];
      const isLater = finals.some(
        (other) => other.commit !== tag.commit && compareParsed(other.version, tag.version) < 0,
      );
      return isLater && (branch !== undefined || isFinal(tag.version)) ? [{ name: part.name, tag, branch, view }] : [];
    });
  });
  return all.sort((a, b) => (order.get(a.tag.name) ?? 0) - (order.get(b.tag.name) ?? 0)).slice(0, MOST_REPLAYED);
}

/** `changed` replaces some of the settings. Calls must not overlap, since each hides tags from the shared checkout. */
export async function replay(
  { tag, branch, view }: PastRelease,
  titles: readonly string[],
  changed: PolicyOptions = {},
): Promise<Replayed> {
  const { checkout } = view.workspace;
  const { tags } = checkout;
  // A pre-release on the commit of its final release came first.
  const isLater = ({ commit, version }: VersionTag): boolean =>
    compareParsed(version, tag.version) >= 0 || (commit === tag.commit && isFinal(version) === isFinal(tag.version));
  const hidden = tags.from().filter(isLater);
  let commits: Replayed['commits'] | undefined;
  const rewrite = (range: Range): Range => {
    // A sibling's earlier release commit was in the history that the old tool saw.
    const wasSeen = (commit: Commit): boolean =>
      !isReleaseCommit(range.entryOf(commit), tag, titles) ||
      (commit.id !== tag.commit && tags.namesOn(commit.id).length > 0);
    const counted = range.counted.filter(wasSeen);
    commits ??= counted.map((commit) => ({ ...range.entryOf(commit), id: commit.id }));
    return { ...range, counted, merges: range.merges.filter(wasSeen) };
  };
  const target = { commit: await checkout.commit(tag.commit), branch };
  for (const { name } of hidden) tags.list.delete(name);
  try {
    const next = await findNext({ ...view.workspace, target, rewrite }, { ...view.options, ...changed });
    const isSame = next.kind !== 'none' && !compareParsed(next.tag.version, tag.version);
    return { next, isSame, commits: commits ?? [] };
  } catch (error) {
    if (!(error instanceof ZervError)) throw error;
    return { next: nothing(error.message), isSame: false, commits: [], refusal: error.message };
  } finally {
    for (const { name, commit } of hidden) tags.list.set(name, commit);
  }
}
