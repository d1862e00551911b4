import { quote } from '../../base/errors.js';
import { lastPart } from '../../packages/package.js';
import { withoutSeparator } from '../../release/numbering/branches.js';
import type { Discovered } from '../../packages/discovery/discover.js';
import { prefixIn } from '../../version/tags.js';
import type { Draft } from '../draft.js';
import { tagsWith, type Survey } from '../survey.js';
import { isPublic, useWorkspace } from './common.js';

/** Without another tool's configuration, the tags show whether the repository or each package is released. */

function goesBy({ name, folder = '', alias }: Discovered, prefix: string): boolean {
  const bare = name.replace(/^@/, '');
  const names = [name, bare, bare.replace('/', '-'), lastPart(name), folder, lastPart(folder), alias];
  return names.includes(withoutSeparator(prefix));
}

/** The prefixes of the tags that hold a version, newest first. Tags such as v1.2.0 have the empty one. */
export function prefixesInUse(survey: Survey): string[] {
  const plain = new Set(tagsWith(survey, '').map(({ name }) => name));
  return [...new Set(survey.tags.flatMap((name) => (plain.has(name) ? '' : (prefixIn(name) ?? []))))];
}

export function followTags(survey: Survey, draft: Draft): void {
  const { workspace } = survey;
  const prefixes = prefixesInUse(survey);
  const [newest, other] = prefixes;
  const tagged = workspace.filter((member) =>
    prefixes.some((prefix) => (prefix ? goesBy(member, prefix) : !member.folder)),
  );
  const hasRoot = tagged.some(({ folder }) => !folder);
  if (tagged.some(({ folder }) => folder) && (newest !== '' || hasRoot)) {
    const isNeverPublished = (member: Discovered): boolean =>
      !isPublic(member) &&
      member.manifests.some(({ ecosystem }) => ecosystem === 'cargo' || (!member.folder && ecosystem !== 'go'));
    const released = workspace.filter((member) => tagged.includes(member) || !isNeverPublished(member));
    useWorkspace(survey, draft, released, 'It is private, and has never been released');
  } else if (newest && other === undefined) draft.put('tag_prefix', newest, 'As the tags start');
  else if (newest && prefixes.includes('')) {
    draft.warn(
      `Only tags such as v1.2.0 count, although newer ones start with ${quote(newest)}. If those are the releases, set tag_prefix.`,
    );
  }
}
