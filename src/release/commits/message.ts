import { isReleaseMessage } from '../release-commit.js';
import { breakingFooters, closedIssues, readLines, releaseAsFooter, type Line } from './body.js';
import { PARTIAL, readRevertedCommits } from './revert-body.js';

/** What a commit message says, whatever the rules make of it. */

export interface Header {
  /** Undefined for a line that is no Conventional Commit. */
  readonly type?: string;
  readonly scopes: readonly string[];
  /** After the colon, or else the whole line. */
  readonly subject: string;
  /** Whether a `!` stands before the colon. */
  readonly isBreaking: boolean;
}

export interface Revert {
  /** Whether the title says that the commit is a revert, so that it is taken to do nothing else. */
  readonly isTitled: boolean;
  readonly isPartial: boolean;
  readonly hashes: readonly string[];
  /** The title and the pull request of what it reverts. */
  readonly title?: string;
  readonly pull?: string;
}

export interface Message {
  readonly title: string;
  readonly header: Header;
  /** The number of the pull request that the title names as its own. */
  readonly pull?: string;
  /** The Conventional Commits in a squash merge's bullets, or in the title that a merge's body holds. */
  readonly bodyHeaders: readonly Header[];
  readonly breakingFooters: readonly string[];
  /** The issues that the body closes. */
  readonly closes: readonly string[];
  readonly releaseAs?: string;
  readonly isSkipped: boolean;
  /** Whether it is a release pull request's, under whatever title. */
  readonly isRelease: boolean;
  readonly revert?: Revert;
  /** The commits that `git cherry-pick -x` named. */
  readonly pickedFrom: readonly string[];
}

/** Every rule is matched against a title, and the notes show it. */
const TITLE_LENGTH = 1000;

const HEADER = /^(\w+)(?:\((.*?)\))?(!)?: +(\S.*)/;
const SKIP = /\[(skip\s+release|release\s+skip)\]/i;
const PULL_SUFFIX = / \(#(\d+)\)$/;
const PARTIAL_TITLE = /\bpart(ial(ly)?|ly|s? of)\b|^revert\w* (only|some|most|half)\b/i;

function readHeader(line: string): Header {
  const [, type, scope, bang, subject = line] = HEADER.exec(line) ?? [];
  // Dependabot can write `fix(deps)(deps):`.
  return { type, scopes: scope ? [...new Set(scope.split(')('))] : [], subject, isBreaking: bang !== undefined };
}

/** GitHub adds the pull request's number when it squashes. */
export function withoutPull(title: string): string {
  return title.replace(PULL_SUFFIX, '');
}

function pullOf(title: string): string | undefined {
  return (PULL_SUFFIX.exec(title) ?? /^Merge pull request #(\d+) /.exec(title))?.[1];
}

/** The title that a revert's title quotes, and its own words around that. */
function readRevertTitle(title: string): { quoted: string; own: string } | undefined {
  const bare = withoutPull(title);
  const [, before, quoted, after] = /^((?:partial(?:ly)? )?revert(?: [^":]*)?) "(.*)"([^"]*)$/i.exec(bare) ?? [];
  if (quoted !== undefined) return { quoted, own: `${before ?? ''} ${after ?? ''}` };
  // Git's title for the revert of a revert.
  const reapplied = /^Reapply (".*")$/.exec(bare)?.[1];
  if (reapplied) return { quoted: `Revert ${reapplied}`, own: '' };
  const { type, subject } = readHeader(bare);
  if (type?.toLowerCase() !== 'revert') return undefined;
  const inner = /^"(.*)"$/.exec(subject)?.[1];
  // Behind `revert:` stands either the other commit's title or the author's own description.
  return { quoted: inner ?? subject, own: (inner ?? readHeader(subject).type) ? '' : subject };
}

function readRevert(title: string, body: readonly string[]): Revert | undefined {
  const titled = readRevertTitle(title);
  // A title such as "Revert the new API" quotes no commit, so it is a revert only if the body names one.
  const isTitled = titled !== undefined || /^revert(s|ed|ing)? /i.test(title);
  const named = readRevertedCommits(body, isTitled);
  if (!titled && !named.hashes.length) return undefined;
  const hashes = [...named.hashes];
  let isPartial = named.isPartial || (titled ? PARTIAL.test(titled.own) : PARTIAL_TITLE.test(title));
  let pull = titled && pullOf(titled.quoted);
  for (const line of isTitled ? body : []) {
    if (/^Refs:/i.test(line)) for (const [hash] of line.matchAll(/\b[0-9a-f]{7,64}\b/g)) hashes.push(hash);
    pull ??= /^Reverts [\w./-]*#(\d+)/.exec(line)?.[1];
    isPartial ||= /\b(partial(ly)?|partly) revert|\breverts? (only )?(parts?|some|most) of/i.test(line);
  }
  return { isTitled, isPartial, hashes, title: titled?.quoted, pull };
}

/** The lines of a body that stand for commits: bullets, a merge's first line, and the titles of `git merge --squash`. */
function innerTitles(title: string, body: readonly string[]): string[] {
  const first = /^Merged? /.test(title) ? body.find(Boolean) : undefined;
  const listed = body.flatMap((line, index) => {
    const isSquashed = body[index - 2]?.startsWith('Date: ') && line.startsWith('    ');
    return isSquashed ? line : (/^\s*[*+-] +(.*)/.exec(line)?.[1] ?? []);
  });
  // Azure DevOps puts the pull request's title behind its own words.
  const titles = [/^Merged PR \d+: (.*)/.exec(title)?.[1], first].filter((line) => line !== undefined).concat(listed);
  return titles.map((line) => line.trim().slice(0, TITLE_LENGTH));
}

function readBodyHeaders(title: string, body: readonly string[]): Header[] {
  const remaining = new Set<string>();
  for (const line of innerTitles(title, body)) {
    const reverted = readRevertTitle(line);
    const cancels = reverted && !PARTIAL.test(reverted.own) && remaining.delete(reverted.quoted);
    if (!cancels) remaining.add(line);
  }
  remaining.delete(withoutPull(title));
  return [...remaining].map(readHeader).filter(({ type }) => type !== undefined);
}

export function readMessage(text: string): Message {
  const [first = '', ...rest] = text.trimStart().split(/\r\n?|\n/);
  const title = first.trim().slice(0, TITLE_LENGTH);
  const lines: Line[] = readLines(rest.map((line) => line.trimEnd()));
  const own = lines.flatMap((line) => (line.isQuoted ? [] : line.text));
  return {
    title,
    header: readHeader(title),
    pull: pullOf(title),
    bodyHeaders: readBodyHeaders(title, own),
    breakingFooters: breakingFooters(lines),
    closes: closedIssues(own),
    releaseAs: releaseAsFooter(lines),
    // The marker in a title that a revert quotes is the other commit's.
    isSkipped: SKIP.test(title.replace(/^(Revert|Reapply) ".*"/, '')) || own.some((line) => SKIP.test(line)),
    isRelease: isReleaseMessage(title, rest),
    revert: readRevert(title, own),
    pickedFrom: own.flatMap((line) => /^\s*\(cherry picked from commit ([0-9a-f]{40,64})\)/.exec(line)?.[1] ?? []),
  };
}
