import { closesFence, FENCE } from '../release/commits/body.js';

/** Puts a release's entry into a changelog, whichever tool wrote the older ones. Every other character stays. Pure. */

export interface ChangelogEntry {
  readonly version: string;
  /** As in 2025-04-30. */
  readonly date: string;
  /** Where the version links to. */
  readonly url?: string;
  /** Markdown, under headings of the third level. */
  readonly changes: string;
}

export interface Edited {
  readonly text: string;
  /** What the person who keeps the changelog should know. Each completes a sentence that starts with the file's name. */
  readonly remarks: readonly string[];
}

interface Line {
  readonly text: string;
  readonly start: number;
  /** Of a heading, and otherwise 0. */
  readonly level: number;
  /** Without a heading's marks. Empty in code, comments and front matter, where nothing is a heading. */
  readonly words: string;
}

const TITLE = '# Changelog';
const VERSION = String.raw`v?((?:\d+!)?\d+\.\d[\w.+-]*)`;
const LEADING_VERSION = new RegExp(String.raw`^(?:<\w+>|[[*_]|(?:version|release) ){0,4}${VERSION}`, 'i');
const ANY_VERSION = new RegExp(String.raw`(?<![a-z\d.])${VERSION}`, 'i');
const UNRELEASED = /^[^a-z\d]{0,9}(unreleased|upcoming|next( release| version)?|in development|main|master)(?! *\w)/i;
const DATE = /\d{4}[-/]\d\d[-/]\d\d/;
const LIST_ITEM = /^[-*+] /;
const LINK_DEFINITION = /^\[[^\]]+\]: /;
/** Older versions of conventional-changelog put one above each heading. */
const ANCHOR = /^<a (name|id)=[^>]*>(<\/a>)?\s*$/;
const OUR_HEADING = /^## (?:(\d[^\s\]]*)|\[(\d[^\s\]]*)\]\(\S+\)) - \d{4}-\d\d-\d\d$/;
/** It ends in its commit, or names only a dependency's version. */
const OUR_ITEM = /^ *- (.*[( ]([0-9a-f]{7}|\[[0-9a-f]{7}\]\(\S{1,500}\))\)(, closing .*)?|`[^`]+` \d\S+)$/;

/** What ends the code, comment or front matter that this line opens. */
function closerOf(text: string, index: number): ((line: string) => boolean) | undefined {
  const fence = FENCE.exec(text)?.[1];
  if (fence) return (line) => closesFence(line, fence);
  if (/^\s*<!--/.test(text) && !text.includes('-->')) return (line) => line.includes('-->');
  return index === 0 && /^(---|\+\+\+)$/.test(text) ? (line) => line === text : undefined;
}

function readLines(whole: string): Line[] {
  const found = [...whole.matchAll(/([^\r\n]*)(?:\r\n?|\n)|([^\r\n]+)/g)];
  const texts = found.map(([, ended, last]) => (ended ?? last ?? '').trimEnd());
  let closes: ReturnType<typeof closerOf>;
  return texts.map((text, index) => {
    const line = { text, start: found[index]?.index ?? 0, level: 0, words: '' };
    const isInside = closes !== undefined;
    closes = closes ? (closes(text) ? undefined : closes) : closerOf(text, index);
    if (isInside || closes) return line;
    const [marks = '', hashes] = /^ {0,3}(#{1,6})(?:[ \t]+|(?=[[\d]\d*\.))/.exec(text) ?? [];
    if (hashes) return { ...line, level: hashes.length, words: text.slice(marks.length) };
    const underline = /^(?![-*+] )\S/.test(text) ? /^(={3,}|-{3,})$/.exec(texts[index + 1] ?? '')?.[0] : undefined;
    return { ...line, level: underline ? (underline.startsWith('=') ? 1 : 2) : 0, words: text };
  });
}

/** The version whose entry this line starts. A title such as "Changelog of Oak 2.0" starts none. */
function versionIn({ text, level, words }: Line): string | undefined {
  const [, plain, linked] = (level ? OUR_HEADING.exec(text) : null) ?? [];
  if (plain ?? linked) return plain ?? linked;
  const unlisted = DATE.test(words) ? words.replace(/^ ?[-*+] /, '') : words;
  const visible = unlisted.slice(0, 200).replace(/\]\(.*/, '');
  if (UNRELEASED.test(visible)) return undefined;
  const isEntry = level > 1 || (level === 1 && DATE.test(words));
  return (isEntry ? ANY_VERSION : LEADING_VERSION).exec(visible)?.[1];
}

/** The lines that start an entry. In a file with no heading for any, a line that starts with a version does. */
function entriesIn(lines: readonly Line[]): Line[] {
  const versioned = lines.filter(versionIn);
  // A deeper heading that only mentions a version, such as "### Dropped Python 3.8", is part of a section.
  const headings = versioned.filter(
    ({ level, words }) => level && (level < 3 || LEADING_VERSION.test(words) || DATE.test(words)),
  );
  return [headings, versioned.filter(({ level }) => level), versioned].find(({ length }) => length) ?? [];
}

/** The index of the next heading that is as high as this one, or of the link definitions that end the file. */
function endOf(lines: readonly Line[], index: number, level: number): number {
  const next = lines.findIndex((line, at) => at > index && line.level > 0 && line.level <= level);
  if (next >= 0) return next;
  const lastText = lines.findLastIndex(({ text }) => text !== '' && !LINK_DEFINITION.test(text));
  const definitions = lines.findIndex(({ text }, at) => at > Math.max(index, lastText) && text !== '');
  return definitions < 0 ? lines.length : definitions;
}

/** Moves up over the anchor that belongs to a heading. */
function withAnchor(lines: readonly Line[], index: number): number {
  const before = lines.findLastIndex(({ text }, at) => at < index && text !== '');
  return index < lines.length && ANCHOR.test(lines[before]?.text ?? '') ? before : index;
}

/** Where the first entry of all goes: below the title, the introduction and any section for unreleased changes. */
function firstPlace(lines: readonly Line[], unreleased: Line | undefined): number {
  if (unreleased) return endOf(lines, lines.indexOf(unreleased), Math.max(2, unreleased.level));
  const title = lines.findIndex(({ level }) => level);
  return title < 0 || lines[title]?.level !== 1 ? endOf(lines, -1, 6) : endOf(lines, title, 6);
}

function render({ version, date, url, changes }: ChangelogEntry, lead: string): string {
  return [`## ${url ? `[${version}](${url})` : version} - ${date}`, lead, changes].filter(Boolean).join('\n\n');
}

/** The lines of the entry at this index, down to the last that `render` could have written. None if it is not ours. */
function ownLines(lines: readonly Line[], index: number): Line[] {
  const [heading, ...below] = lines.slice(index, endOf(lines, index, 2));
  if (!heading || !OUR_HEADING.test(heading.text)) return [];
  const older = below.findIndex(({ words }) => LEADING_VERSION.test(words));
  const body = older < 0 ? below : below.slice(0, older);
  const lastItem = body.findLastIndex(({ words }) => OUR_ITEM.test(words));
  if (lastItem < 0 && body.some(({ level, words }) => level || LIST_ITEM.test(words))) return [];
  // Blank and indented lines belong to the item above them.
  const end = body.findIndex(({ text }, at) => at > lastItem && /^ ?\S/.test(text));
  return [heading, ...(end < 0 ? body : body.slice(0, end))];
}

function spliced(whole: string, from: number, to: number, entry: string): string {
  const eol = /\r\n?|\n/.exec(whole.slice(from))?.[0] ?? /\r\n?|\n/.exec(whole)?.[0] ?? '\n';
  const [before, after] = [whole.slice(0, from), whole.slice(to)];
  const ends = /\n{0,2}$/.exec(before.slice(-4).replace(/\r\n?/g, '\n'))?.[0].length ?? 0;
  const gap = before.trim() ? '\n'.repeat(2 - ends) : '';
  return before + `${gap}${entry}\n${after && '\n'}`.replaceAll('\n', eol) + after;
}

export function hasEntry(text: string, version: string): boolean {
  return entriesIn(readLines(text)).some((line) => versionIn(line) === version);
}

/**
 * If the newest entry is ours and `isPending` says that its version was never released, the new entry takes its place,
 * and keeps what a person wrote below its heading. An entry that someone else wrote for this version stays instead.
 */
export function withEntry(text: string, entry: ChangelogEntry, isPending: (version: string) => boolean): Edited {
  const whole = text.trim() ? text : spliced(text, 0, text.length, TITLE);
  const lines = readLines(whole);
  const offset = (index: number): number => lines[index]?.start ?? whole.length;
  const entries = entriesIn(lines);
  const [newest] = entries;
  const index = newest ? lines.indexOf(newest) : lines.length;
  const unreleased = lines.slice(0, index).find(({ level, words }) => level && UNRELEASED.test(words));
  const start = newest ? withAnchor(lines, index) : firstPlace(lines, unreleased);
  const remarks: string[] = [];
  if (unreleased && lines.slice(lines.indexOf(unreleased), start).some(({ words }) => LIST_ITEM.test(words))) {
    remarks.push(`lists unreleased changes, which stay where they are. Move those that ${entry.version} has.`);
  }

  const old = ownLines(lines, index);
  const version = newest && versionIn(newest);
  const isDraft = version !== undefined && old.length > 0 && (version === entry.version || isPending(version));
  if (entries.slice(Number(isDraft)).some((line) => versionIn(line) === entry.version)) {
    return { text, remarks: [`has an entry for ${entry.version} already, which stays as it is.`] };
  }
  if (!isDraft) return { text: spliced(whole, offset(start), offset(start), render(entry, '')), remarks };

  const firstHeading = old.findIndex(({ level }) => level > 2);
  const [lead, listed] = firstHeading < 0 ? [old.slice(1), []] : [old.slice(1, firstHeading), old.slice(firstHeading)];
  if (listed.some(({ level, words }) => !level && /^(?!- `)\S/.test(words) && !OUR_ITEM.test(words))) {
    remarks.push(
      `loses the lines that were added to the lists of its entry for ${version}. Text right below an entry's heading is kept.`,
    );
  }
  const kept = lead.map((line) => line.text).join('\n');
  return { text: spliced(whole, offset(index), offset(index + old.length), render(entry, kept.trim())), remarks };
}
