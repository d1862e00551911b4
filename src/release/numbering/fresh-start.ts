import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listNames, quote, unlessRefused, ZervError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { readTextIfPresent } from '../../base/text.js';
import { compareParsed, isFinal, tryParse } from '../../version/parse.js';
import { compareTags, prefixIn, type VersionTag } from '../../version/tags.js';
import type { Member, ReleaseWorkspace } from '../member.js';
import type { Numbered } from './number.js';
import type { Policy } from '../policy.js';

/** A first release beside tags that look like earlier ones is more likely a mistake than a fresh start. */

const MOST_NAMED = 3;
const FRESH_START =
  'To start afresh, set tag-version to 0.0.0 for this release, or add the footer Release-As: 0.1.0 to a commit.';
/** `release-3.2.0` and `R3_2`, but no date such as `deploy-2024-01-05`. */
const NUMBERED = /\d[._]\d/;

/** Names the tags, newest first, and the setting that would count them. */
function describeOthers(names: readonly string[], setting: string): string {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const sorted = names.toSorted((a, b) => compare(b, a));
  const [newest = ''] = sorted;
  const prefix = /^v?\d/i.test(newest) ? undefined : prefixIn(newest);
  const fix = prefix ? `set ${setting} to ${quote(prefix)}` : `check ${setting} and input-format`;
  return `these tags look like releases: ${listNames(sorted, MOST_NAMED)}. To go on from them, ${fix}.`;
}

/** The tags that a new prefix is most likely meant to follow: those that differ only in punctuation, or have none. */
function likelyPredecessors(names: readonly string[], prefix: string, isOther: (name: string) => boolean): string[] {
  const stem = prefix.replace(/[\W_]+v?$/i, '');
  const after = (start: string): string[] =>
    names.filter((name) => name.startsWith(start) && /^[\W_]*v?\d/i.test(name.slice(start.length)) && isOther(name));
  const alike = after(stem);
  return alike.length ? alike : after('');
}

/** A package would go back to 0.1.0 if it was published before it had tags, or if its tags spell a name that it has lost. */
export function restartWarnings({ formerTag, statedVersion = '' }: Member, first: VersionTag): string[] {
  if (formerTag !== undefined) {
    return [
      `It starts at ${first.name}, although the tag ${quote(formerTag)} may be its own. To go on from that, set its tag_prefix in zerv.toml to ${quote(prefixIn(formerTag))}.`,
    ];
  }
  const stated = tryParse(statedVersion);
  if (!stated || compareParsed(stated, first.version) <= 0) return [];
  const start = first.name.slice(0, -first.text.replace(/^v/i, '').length);
  return [
    `Its manifest says ${statedVersion}, but it has no release tag, so it starts again at ${first.name}. If ${statedVersion} was published, tag that commit as ${quote(start + statedVersion)}.`,
  ];
}

/** The files that can declare a workspace, and the text by which they do. */
const WORKSPACE_FILES = {
  'package.json': /"workspaces"\s*:/,
  'pnpm-workspace.yaml': /^packages:/m,
  'Cargo.toml': /^\s*\[workspace\b/m,
  'pyproject.toml': /^\s*\[tool\.uv\.workspace\]/m,
  'pom.xml': /<modules>/,
  'go.work': /use/,
};

/** In a workspace, tags with a prefix are most likely its packages', and one tag prefix would count every commit for one. */
function workspaceAdvice(root: string, tags: readonly string[]): string | undefined {
  const textOf = (name: string): string =>
    unlessRefused(() => readTextIfPresent(join(root, name), LIMITS.manifestSize)) ?? '';
  const prefixes = [...new Set(tags.flatMap((name) => prefixIn(name) ?? []))];
  const isWorkspace = Object.entries(WORKSPACE_FILES).some(([name, pattern]) => pattern.test(textOf(name)));
  if (!prefixes.length || !(isWorkspace || prefixes.some((prefix) => existsSync(join(root, prefix, 'go.mod')))))
    return undefined;
  const orWhole =
    prefixes.length === 1 ? ` If the whole repository has one version, set tag-prefix to ${quote(prefixes[0])}.` : '';
  return `To release each package of this workspace, run zerv init, or set discover_packages = true in zerv.toml and name the packages.${orWhole}`;
}

/** Throws, or returns the warnings. `versions` are all the version tags under the tag prefix. */
export function checkFreshStart(
  { checkout: { tags, repository }, member }: ReleaseWorkspace,
  versions: readonly VersionTag[],
  first: Numbered,
  { packageAdvice }: Policy,
): string[] {
  const start = `This would be a first release, ${first.text}, but`;
  // A pre-release that is no higher may be this very release's candidate.
  const elsewhere = versions.filter(({ version }) => isFinal(version) || compareParsed(version, first.version) > 0);
  if (elsewhere.length) {
    const names = elsewhere.toSorted((a, b) => compareTags(b, a)).map(({ name }) => name);
    throw new ZervError(
      `${start} there are releases outside this commit's history: ${listNames(names, MOST_NAMED)}. Merge the branch that has them, or set tag-version to the one to go on from. ${FRESH_START}`,
    );
  }
  const { prefix } = tags.filter;
  const isOther = (name: string): boolean => NUMBERED.test(name) && !tags.get(name);
  const names = [...tags.list.keys()];
  // Beside a package, the remaining tags are those of its siblings.
  const others = member ? [] : names.filter(isOther);
  if (others.length && !prefix) {
    const advice = packageAdvice ?? workspaceAdvice(repository.root, others);
    const described = advice
      ? `these tags look like releases: ${listNames(others, MOST_NAMED)}. ${advice}`
      : describeOthers(others, 'tag-prefix');
    throw new ZervError(`${start} ${described} ${FRESH_START}`);
  }
  const likely = likelyPredecessors(names, prefix, isOther);
  const suspects = likely.length ? likely : others;
  const setting = member ? `tag_prefix in ${member.table}` : 'tag-prefix';
  return suspects.length ? [`${start} ${describeOthers(suspects, setting)}`] : [];
}
