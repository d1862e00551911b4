import { oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import { withConfig } from '../engine/config.js';
import { baseOverride } from '../engine/read/overrides.js';
import type { Host } from '../engine/host.js';
import { withWorkspace, type Workspace } from '../engine/read/workspace.js';
import type { NextOptions } from '../settings/options.js';
import { BUMPS } from '../settings/table/release.js';
import { readCommits } from '../vcs/git/objects.js';
import { compareParsed, isFinal, parse, type Parsed } from '../version/parse.js';
import { highestTag, type VersionTag } from '../version/tags.js';
import { changesIn, LEVELS, type Change, type Level } from './commits.js';

/** The next final version of a commit, from the Conventional Commits since the last one. */

export type Next =
  | { readonly kind: 'none'; readonly why: string; readonly base?: VersionTag }
  /** `released` if the commit has its tag already. */
  | { readonly kind: 'new' | 'released'; readonly tag: VersionTag; readonly base?: VersionTag };

export interface Since {
  readonly base?: VersionTag;
  readonly changes: readonly Change[];
}

/** The changes since the last final release that `counts`. */
export async function changesSince(
  { checkout, target }: Workspace,
  counts: (tag: VersionTag) => boolean,
): Promise<Since> {
  const position = await checkout.locate(target.commit, { counts: (tag) => isFinal(tag.version) && counts(tag) });
  const { ahead, counted, tag: base } = position;
  const commits = await readCommits(
    checkout.history.git,
    ahead.map(({ id }) => id),
  );
  return { base, changes: changesIn(ahead, counted, new Map(commits.map(({ id, message }) => [id, message]))) };
}

/** A new tag, spelt like the base tag or else like the highest there is. */
export function spellTag({ checkout, target }: Workspace, version: string, base: VersionTag | undefined): VersionTag {
  const { prefix } = checkout.tags.filter;
  const model = base ?? highestTag(checkout.tags.from({ release: [] }));
  const letter = model ? (/^v/i.exec(model.text)?.[0] ?? '') : /(^|[^a-z])v$/i.test(prefix) ? '' : 'v';
  return { name: prefix + letter + version, text: letter + version, commit: target.commit.id, version: parse(version) };
}

function bumped({ epoch, release: [major = 0n, minor = 0n, patch = 0n] }: Parsed, level: Level): string {
  const numbers = { major: [major + 1n, 0, 0], minor: [major, minor + 1n, 0], patch: [major, minor, patch + 1n] }[
    level
  ];
  return (epoch ? `${epoch}!` : '') + numbers.join('.');
}

export function takenError(tag: VersionTag): ZervError {
  return new ZervError(
    `The next version is taken: the tag ${quote(tag.name)} is on commit ${tag.commit.slice(0, 7)}, and this commit does not follow from it. Was history rewritten? Merge that commit, or choose a higher bump.`,
  );
}

export async function findNext(workspace: Workspace, options: NextOptions): Promise<Next> {
  const { checkout, target } = workspace;
  const bump = oneOf('bump', options.bump ?? 'auto', BUMPS);
  const { base, changes } = await changesSince(workspace, () => true);
  if (base?.commit === target.commit.id) return { kind: 'released', tag: base, base };
  const from = baseOverride(options)?.version ?? base?.version;
  if (!from && options.strict)
    throw new ZervError('There is no release tag in this history. Tag one, or turn off strict.');

  const asked = LEVELS.find((level) => changes.some((change) => change.level === level));
  const level = bump !== 'auto' ? bump : asked === 'major' && !from?.release[0] ? 'minor' : asked;
  if (!level)
    return { kind: 'none', base, why: `no commit ${base ? `since ${base.name}` : 'so far'} asks for a release` };
  // A newer release could be out of sight, on a commit that the clone does not have.
  checkout.requireAllTags();

  const higher = (await checkout.higherThan(base?.version)).filter(({ version }) => isFinal(version));
  if (
    higher.length &&
    (await checkout.history.reaches(
      higher.map(({ commit }) => commit),
      [target.commit.id],
    ))
  ) {
    return { kind: 'none', base, why: 'a newer release already contains this commit' };
  }
  const tag = spellTag(workspace, from ? bumped(from, level) : level === 'major' ? '1.0.0' : '0.1.0', base);
  // Tags behind the base count too: numbering may have been restarted.
  const taken = higher.find(({ version }) => version.release.length > 2 && !compareParsed(version, tag.version));
  if (taken) throw takenError(taken);
  return { kind: 'new', tag, base };
}

export async function runNext(given: NextOptions, host: Host): Promise<Next> {
  const options = await withConfig(given, 'flow', 'release');
  return withWorkspace({ ...options, ignoreUntracked: true }, host, (workspace) => findNext(workspace, options));
}

/** Without the tag's prefix and its `v`. */
export function versionOf({ text }: VersionTag): string {
  return text.replace(/^v/i, '');
}
