import { short } from '../../base/errors.js';
import { groupBy } from '../../base/maps.js';
import { compareValues } from '../../version/order.js';
import type { Change } from '../commits/changes.js';
import type { PlannedRelease } from '../plan/plan.js';
import type { PolicyOptions } from '../policy.js';
import { byHeading, kindOf, type Sections } from './headings.js';
import { blocks, codeSpan, inline } from './prose.js';

/** Release notes in Markdown. Pure. */

export interface NotesSubject {
  readonly tag: string;
  /** The tag since which the changes were made. */
  readonly since?: string;
  readonly changes: readonly Change[];
  /** The siblings that have a new version since then. */
  readonly dependencies?: readonly { readonly name: string; readonly version: string }[];
  readonly sections?: Sections;
  /** Without it, nothing is linked. */
  readonly repositoryUrl?: string;
}

interface Item {
  readonly kind: string;
  /** The scopes or the dependencies, in Markdown. */
  readonly group: string;
  /** A dependency can be listed with its version alone. */
  readonly change?: Change;
}

/** GitHub refuses notes of more than 125,000 characters. */
const NOTES_SIZE = 120_000;
/** Of a footer before it is escaped, so that one commit cannot fill the notes. */
const FOOTER_SIZE = 10_000;

function link(text: string, address: string | undefined): string {
  return address ? `[${text}](${address})` : text;
}

/** `issue` is `#7` or `owner/name#7`. */
function issueLink(issue: string, url: string | undefined): string {
  const [repository, number = ''] = issue.split('#');
  const home = repository ? url?.replace(/[^/]+\/[^/]+$/, repository) : url;
  return link(inline(issue), home && `${home}/issues/${number}`);
}

/** GitHub acts on "closes" in a pull request's body, and would close an issue that has been reopened since. */
function references({ id, pull, closes }: Change, url: string | undefined): string {
  const commit = link(short(id), url && `${url}/commit/${id}`);
  const sources = pull ? `${link(`#${pull}`, url && `${url}/pull/${pull}`)}, ${commit}` : commit;
  const issues = closes.filter((issue) => issue !== `#${pull ?? ''}`).map((issue) => issueLink(issue, url));
  return `(${sources})${issues.length ? `, closing ${issues.join(', ')}` : ''}`;
}

/** A list item, with the footers as paragraphs of their own below it. */
function listItem(change: Change, depth: number, lead: string, url: string | undefined): string {
  const indent = '  '.repeat(depth);
  const footers = change.dependencies.length ? '' : change.footers.join('\n\n');
  const cut = footers.length > FOOTER_SIZE ? ['The commit has the rest of this text.'] : [];
  const details = [...blocks(footers.slice(0, FOOTER_SIZE)), ...cut].map((block) =>
    block.replace(/^(?=.)/gm, `${indent}  `),
  );
  const line = `${indent}- ${lead}${inline(change.subject)} ${references(change, url)}`;
  return details.length ? `${[line, ...details].join('\n\n')}\n` : line;
}

/** Scopes come in order, and the changes that share one are listed below it. */
function listItems(items: readonly Item[], url: string | undefined): string[] {
  const sorted = items.toSorted((a, b) => compareValues(a.group, b.group));
  return sorted.map(({ group, change }, index) => {
    if (!change) return `- ${group}`;
    if (!group) return listItem(change, 0, '', url);
    if (sorted[index - 1]?.group === group) return listItem(change, 1, '', url);
    return sorted[index + 1]?.group === group
      ? `- ${group}\n${listItem(change, 1, '', url)}`
      : listItem(change, 0, `${group}: `, url);
  });
}

/**
 * Oldest first. A merge's own title says nothing, and a change can be there twice: as a copy, or as the title of its
 * merge. Two pull requests with one title are two changes.
 */
function withoutDuplicates(changes: readonly Change[]): Change[] {
  const said = changes
    .filter(({ isMerge, type, isBreaking, isRevert }) => !isMerge || type !== undefined || isBreaking || isRevert)
    .reverse();
  const keyOf = (change: Change): string =>
    JSON.stringify([kindOf(change), change.dependencies, change.scopes, change.subject, change.footers]);
  const kept = new Map<Change | undefined, Change>();
  for (const alike of groupBy(said, keyOf).values()) {
    const firstPull = alike.find(({ pull }) => pull)?.pull;
    for (const [pull, same] of groupBy(alike, (change) => change.pull ?? firstPull)) {
      const first = same.find((change) => change.pull === pull);
      if (first) kept.set(first, { ...first, closes: [...new Set(same.flatMap(({ closes }) => closes))] });
    }
  }
  return said.flatMap((change) => kept.get(change) ?? []);
}

function itemsOf({ changes, dependencies = [] }: NotesSubject): Item[] {
  const versions = new Map(dependencies.map(({ name, version }) => [name, version]));
  const withVersion = (name: string): string => [codeSpan(name), versions.get(name)].filter(Boolean).join(' ');
  const listed = withoutDuplicates(changes);
  const named = new Set(listed.flatMap((change) => change.dependencies));
  return [
    ...listed.map((change) => ({
      kind: kindOf(change),
      group: change.dependencies.map(withVersion).join(', ') || codeSpan(change.scopes.join(', ')),
      change,
    })),
    ...dependencies.flatMap(({ name }) => (named.has(name) ? [] : { kind: 'dependencies', group: withVersion(name) })),
  ];
}

/** The changes under headings of this `level`. Those that would pass `room` characters are only counted. */
export function changeList(subject: NotesSubject, level: number, room = Infinity): string {
  const sections = byHeading(itemsOf(subject), subject.sections).map(([heading, items]) => {
    const all = listItems(items, subject.repositoryUrl);
    const shown = all.filter((text) => (room -= text.length + 1) >= 0);
    const more = all.length > shown.length ? [`- and ${all.length - shown.length} more`] : [];
    return [`${'#'.repeat(level)} ${heading}\n`, ...shown, ...more].join('\n').trimEnd();
  });
  return sections.join('\n\n');
}

/** The page on GitHub that lists every commit of the release. */
export function commitsUrl({ tag, since, repositoryUrl: url }: NotesSubject): string | undefined {
  const ref = (name: string): string =>
    encodeURIComponent(name).replaceAll('%2F', '/').replaceAll('(', '%28').replaceAll(')', '%29');
  return url && `${url}/${since ? `compare/${ref(since)}...${ref(tag)}` : `commits/${ref(tag)}`}`;
}

/** The body of a GitHub Release, or with `size` a shorter text. */
export function releaseNotes(subject: NotesSubject, size = NOTES_SIZE): string {
  const url = commitsUrl(subject);
  return [changeList(subject, 2, size), url && `All changes: <${url}>`].filter(Boolean).join('\n\n');
}

export function subjectOf(
  release: PlannedRelease,
  { sections }: PolicyOptions,
  repositoryUrl: string | undefined,
): NotesSubject {
  const { tag, previous, changes } = release;
  const dependencies = release.dependencies.filter(({ isNew }) => isNew);
  return { tag: tag.name, since: previous?.tag.name, changes, dependencies, sections, repositoryUrl };
}
