import { createHash } from 'node:crypto';
import { short } from '../base/errors.js';
import type { ProposalText } from '../github/proposals.js';
import { RELEASE_BRANCH_PREFIX } from '../github/release-branch.js';
import { changeList, commitsUrl } from '../release/notes/notes.js';
import { codeSpan, inline } from '../release/notes/prose.js';
import { TITLE_PREFIX } from '../release/release-commit.js';
import type { Prepared } from './files.js';
import type { Due } from './layout.js';

/** The branch, the title, the body and the comments of a release pull request. Pure. */

/** GitHub refuses a body of more than 65,536 characters, and a title of more than 256. */
const [MOST_IN_BODY, BODY_SIZE] = [65_000, 60_000];
const TITLE_SIZE = 100;
/** Of one warning before it is escaped, and of all warnings in the body. */
const [WARNING_SIZE, WARNINGS_SIZE] = [4000, 25_000];

const CLOSES_ISSUE =
  /\b((?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?::[ \t]*|[ \t]+))(?=<?(?:[\w./\\-]{0,200}#|GH-|https?:\S{0,200}\/(?:issues|pull)\/)\d)/gi;
const SKIP_MARKER = /\\?\[(skip[ -](?:ci|actions|release)|(?:ci|actions|release)[ -]skip|no[ -]ci)\\?\]/gi;

function digestOf(parts: readonly (string | Buffer | undefined)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part?.length ?? ''}:`).update(part ?? '');
  return hash.digest('hex').slice(0, 16);
}

/** Steps that release different tags from one branch each get a pull request, or they would overwrite each other's. */
export function branchFor(base: string, scope: { tagPrefix?: string; packages?: readonly string[] }): string {
  const name = scope.packages?.toSorted().join(' ') ?? scope.tagPrefix ?? '';
  const plain = name.replace(/\W+/g, '-').replace(/^-|-$/g, '').slice(0, 40);
  const suffix = [plain, plain === name ? '' : digestOf([name]).slice(0, 6)].filter(Boolean).join('-');
  return RELEASE_BRANCH_PREFIX + base + (suffix && `--${suffix}`);
}

function titleOf(due: readonly Due[]): string {
  const names = due.map(({ name, release }) => (name ? release.tag.name : release.version)).join(', ');
  return TITLE_PREFIX + (due.length > 1 && names.length > TITLE_SIZE ? `${due.length} packages` : names);
}

/** Where the notes of all packages do not fit, the others are at least named. */
function notesOf(due: readonly Due[], size: number): string[] {
  const tags = due.map(({ release }) => codeSpan(release.tag.name));
  const parts: string[] = [];
  const roomForNames = Math.min(tags.join(', ').length, size / 2);
  let room = size - roomForNames;
  for (const [index, { notes }] of due.entries()) {
    const [url, tag = ''] = [commitsUrl(notes), tags[index]];
    const heading = `## ${url ? `[${tag}](${url})` : tag}`;
    if (room < heading.length) {
      let left = roomForNames + 2;
      const named = tags.slice(index).filter(({ length }) => (left -= length + 2) >= 0);
      return [...parts, `## And ${due.length - index} more`, named.join(', ')];
    }
    const text = `${heading}\n\n${changeList(notes, 3, room - heading.length)}`.trimEnd();
    parts.push(text);
    room -= text.length + 2;
  }
  return parts;
}

/**
 * Rewords what GitHub would act on, in the body and in a merge commit that copies it: "fixes #7" would close an issue
 * that has been reopened, and `[skip ci]` would keep the release from running. Code counts too, as a commit has none.
 */
function withoutKeywords(markdown: string): string {
  return markdown.replace(CLOSES_ISSUE, '$1issue ').replace(SKIP_MARKER, '($1)');
}

/** Each warning as an alert. Those that would crowd out the notes are counted. */
function alertsOf(warnings: readonly string[]): string[] {
  const alert = (text: string): string => `> [!WARNING]\n> ${inline(text.slice(0, WARNING_SIZE))}`;
  let room = WARNINGS_SIZE;
  const shown = warnings.map(alert).filter(({ length }) => (room -= length + 2) >= 0);
  const more = warnings.length - shown.length;
  return more ? [...shown, alert(`The run's log has ${more} more warnings.`)] : shown;
}

/** While a body holds `text`, which is a digest, it is up to date, whatever a person has added. */
export function textOf(
  due: readonly Due[],
  warnings: readonly string[] = [],
): ProposalText & { readonly text: string } {
  const title = titleOf(due);
  const footer = 'Merge this pull request to release. It follows each push, until someone adds a commit to it.';
  const alerts = alertsOf(warnings);
  const bodyFor = (size: number): string =>
    withoutKeywords([...alerts, ...notesOf(due, size - alerts.join().length), '---', footer].join('\n\n'));
  const whole = bodyFor(BODY_SIZE);
  // Rewording can nearly double a text.
  const notes = whole.length < MOST_IN_BODY ? whole : bodyFor(BODY_SIZE / 2);
  const text = digestOf([title, notes]);
  return { title, body: `${notes}\n\n<!-- zerv-release ${text} -->`, text };
}

/** A changelog counts as it was and by what is added, since its entry's date moves with every commit. */
export function contentDigest({ stamps, changelogs }: Prepared): string {
  return digestOf([
    ...stamps.flatMap(({ name, before, after }) => (before?.equals(after) ? [] : [name, before, after])),
    ...changelogs.flatMap(({ name, before, due: { notes } }) => [
      name,
      before,
      commitsUrl(notes),
      changeList(notes, 3),
    ]),
  ]);
}

const HELD =
  'is out of date, and is not rewritten because a person has committed to it. Close it, and the next run opens a new one. Merged as it is, it releases only if its versions are still right.';

export const CLOSED_COMMENT = 'Nothing is left to release, so this is closed. Its commits stay here.';

export function heldComment(warnings: readonly string[]): string {
  return [`This pull request ${HELD}`, ...alertsOf(warnings)].join('\n\n');
}

export function heldWarning(pull: number): string {
  return `The release pull request #${pull} ${HELD}`;
}

export function rebuiltComment(commit: string, formerTip: string): string {
  return `This is made anew from ${short(commit)}. After "Update branch" it was at ${formerTip}.`;
}
