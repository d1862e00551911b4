import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { isValidRefName } from '../../base/ref-name.js';
import type { Discovered } from '../../packages/discovery/discover.js';
import type { ReleaseRuleOption } from '../../settings/table/release.js';
import { escapeGlob } from '../../vcs/git/glob.js';
import { isShort } from '../../version/tags.js';
import type { Draft, Owner } from '../draft.js';
import { Section } from '../section.js';
import { tagsWith, type Survey } from '../survey.js';

/** What the readers of several tools share. */

export const MARK_ADVICE = 'Mark its version with x-release-please-version, and add it to extra_files.';

export const BREAKING_IS_MAJOR: ReleaseRuleOption = { breaking: true, release: 'major' };

/** `!feat` matches only titles that have a type, so those that are no Conventional Commit need a rule of their own. */
export const EVERY_CHANGE: readonly ReleaseRuleOption[] = [
  { type: '!feat', breaking: false, release: 'patch' },
  { type: '', breaking: false, release: 'patch' },
];

export function anyOf(types: readonly string[]): string {
  return types.length > 1 ? `{${types.join(',')}}` : types.join('');
}

/** A rule for these types that leaves breaking changes alone, or none if there are no types. */
export function ruleFor(types: readonly string[], release: ReleaseRuleOption['release']): ReleaseRuleOption[] {
  return types.length ? [{ type: anyOf(types), breaking: false, release }] : [];
}

/** The rules by which these types release, and no others. */
export function onlyTypes(types: readonly string[]): ReleaseRuleOption[] {
  const usual = ['feat', 'fix', 'perf', 'revert'];
  const added = types.filter((type) => !usual.includes(type));
  const removed = usual.filter((type) => !types.includes(type));
  return [...ruleFor(added, 'patch'), ...ruleFor(removed, false)];
}

/** The heading of each type that is not hidden, from a list in the form of conventional-changelog's `types`. */
export function visibleSections(config: Section, key: string): Map<string, string> | undefined {
  const entries = config.list(key)?.map((entry, index) => new Section(config.file, entry, `${key}.${index}`));
  const visible = entries?.filter((entry) => !entry.flag('hidden'));
  const pairs = visible?.map((entry) => [entry.text('type') ?? '', entry.text('section') ?? ''] as const);
  return pairs && new Map(pairs.filter(([type]) => /^\w+$/.test(type)));
}

export function setSections(draft: Draft, sections: ReadonlyMap<string, string>): void {
  const usable = [...sections].filter(([type, heading]) => !type.includes('_') && /^[^\s#].{0,200}$/.test(heading));
  draft.addTable(['release', 'sections'], Object.fromEntries(usable), 'The headings of the notes, in their order');
}

/** `prefix` is all that stands before the number. Once there are tags, a new one takes its `v` from the last. */
export function setTagPrefix(survey: Survey, draft: Draft, owner: Owner, prefix: string): void {
  if (!isValidRefName(`${prefix}1.0.0`)) {
    throw new ZervError(
      `The old tool's tags would start with ${quote(prefix)}, which no tag can. Correct its tag format.`,
    );
  }
  const tags = tagsWith(survey, prefix);
  const bare = prefix.replace(/(?<![a-z])v$/i, '');
  if (owner !== undefined || bare) draft.set(owner, 'tag_prefix', tags.length ? bare : prefix, 'As its tags start');
  if (!tags.length && !/[v@]$/i.test(prefix)) {
    draft.warn(`The first tag will start with ${quote(`${prefix}v`)}. To do without the v, make that tag by hand.`);
  }
  // None of the other tools moves tags such as v1, but a project may do so itself.
  if (tags.some(isShort) && !tags.every(isShort)) draft.delete(undefined, 'floating_tags');
}

/** Turns discovery on, with releases for these members only. */
export function useWorkspace({ workspace }: Survey, draft: Draft, released: readonly Discovered[], why: string): void {
  draft.put('discover_packages', true, 'Each package has its own tags');
  const isReleased = new Set(released);
  for (const member of workspace) {
    if (isReleased.has(member)) draft.packages.push(member.name);
    else draft.set(member.name, 'release', false, why);
  }
}

export function countDevDependencies(draft: Draft, members: readonly Discovered[]): void {
  if (!members.some(({ links }) => links.some(({ use }) => use !== 'runtime'))) return;
  for (const { name } of members) draft.set(name, 'dev_dependencies', true, 'These release their dependents too');
}

export function isPublic({ manifests }: Discovered): boolean {
  return manifests.some((manifest) => manifest.isPublic);
}

export function hasFile({ root }: Survey, file: string): boolean {
  return existsSync(join(root, file));
}

/** The text before the version in a tag's template. */
export function prefixOfTemplate(template: string, { file }: Section): string {
  const [prefix = '', ...after] = template.split(/(?:\$\{|\{\{|<%=)\s*version\s*(?:\}\}?|%>)/);
  if (after.length === 1 && !after[0] && !/[{<]/.test(prefix)) return prefix;
  const problem = `The tag format ${quote(template)} in ${quote(file)} cannot be carried over`;
  throw new ZervError(`${problem}. A tag must be plain text and then the version.`);
}

/** The old tool goes on from the version in a file, which may have no tag. */
export function warnIfUntagged(survey: Survey, draft: Draft, prefix: string, version = '0.0.0'): void {
  if (version === '0.0.0' || tagsWith(survey, prefix).some(({ text }) => text.replace(/^v/, '') === version)) return;
  const problem = `The old tool is at ${version}, but the tag ${quote(prefix + version)} is not in this history`;
  draft.warn(`${problem}. Versions come from tags, so make that tag if it was released.`);
}

export function setFolder(draft: Draft, owner: Owner, folder: string, excluded: readonly string[]): void {
  draft.set(owner, 'include_paths', [escapeGlob(folder) || '**', ...excluded], 'The files that count for it');
}
