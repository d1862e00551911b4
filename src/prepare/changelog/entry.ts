import { quote, ZervError } from '../../base/errors.js';
import { lastPart } from '../../packages/package.js';
import { inline } from '../../release/notes/prose.js';
import { spliced, type Splice } from '../../stamp/edit/target.js';
import { labelOf, OUR_HEADING, outlineOf, sectionOf, startOf, type Block, type Outline } from './outline.js';
import { additions, regeneratedBy } from './pending.js';

/** Puts a release's entry into a changelog. It removes only lines that it writes again, and the heading above them. Pure. */

export interface ChangelogEntry {
  /** The changelog's name, for errors. */
  readonly file: string;
  readonly version: string;
  readonly tag: string;
  /** Empty for a whole repository. */
  readonly name: string;
  /** Whether other packages write to the file too, so that the heading names this one. */
  readonly isShared: boolean;
  /** As in 2025-04-30. */
  readonly date: string;
  /** Where the version links to. */
  readonly url?: string;
  /** Markdown, under headings of the third level. */
  readonly changes: string;
  /** Whether a version comes after the last release and has no tag. `isNamed` if its heading names the package. */
  readonly isPending: (version: string, isNamed: boolean) => boolean;
}

export interface Edited {
  readonly text: string;
  /** Whether the file had an entry for this release before. */
  readonly hadEntry: boolean;
  /** What the person who keeps the changelog should know. Each completes a sentence that starts with the file's name. */
  readonly remarks: readonly string[];
}

const prefixOf = (tag: string): string => tag.replace(/v?\d+([.!]\d.*)?$/i, '');

function headingOf({ name, isShared, version, url, date }: ChangelogEntry, level = 2): string {
  const label = isShared ? `${inline(name)} ${version}` : version;
  return `${level === 1 ? '#' : '##'} ${url ? `[${label}](${url})` : label} - ${date}`;
}

/** The version that a block starts this package's entry for. A heading with no name may be any package's. */
function versionIn(block: Block, { name, tag }: ChangelogEntry): string | undefined {
  const letters = (text: string): string => text.replace(/[^a-z\d]/gi, '').toLowerCase();
  const label = labelOf(block);
  const names = ['', name, lastPart(name), prefixOf(tag)].map(letters);
  const isOwn =
    OUR_HEADING.test(block.text) && name
      ? [inline(name), ''].includes(label?.name ?? '')
      : !name || names.includes(letters(label?.name ?? ''));
  return isOwn ? label?.version : undefined;
}

/** The entry that an earlier run wrote for this package: it has our heading, no tag, and a change of this release. */
function pendingIn(outline: Outline, entry: ChangelogEntry): Block[] {
  const isOurs = regeneratedBy(entry.changes);
  for (const heading of outline.entries.filter(({ text }) => OUR_HEADING.test(text))) {
    const [version, isNamed] = [versionIn(heading, entry), Boolean(labelOf(heading)?.name)];
    if (!version || (isNamed && !entry.name) || !entry.isPending(version, isNamed)) continue;
    const section = sectionOf(outline, heading);
    const items = section.flatMap(({ kind, text }) => (kind === 'item' ? text.split(/[\r\n]+(?= {2}- )/) : []));
    const isProof = (item: string): boolean => !/^- `[^`]+`$/.test(item) && isOurs(item.split(/[\r\n]/, 1)[0] ?? '');
    if (entry.changes ? items.some(isProof) : version === entry.version) return section;
  }
  return [];
}

/** The pending entry brought up to date. If its lists were edited, they only gain the missing changes. */
function updated(
  text: string,
  section: readonly Block[],
  entry: ChangelogEntry,
  eol: string,
): { text: string; isEdited: boolean } {
  const [heading, ...body] = section as [Block, ...Block[]];
  const isOurs = regeneratedBy(entry.changes);
  const from = body.findIndex(({ kind, text: line }) => kind === 'heading' && isOurs(line));
  const lists = from < 0 ? [] : body.slice(from, body.findLastIndex(({ kind }) => kind === 'item') + 1);
  const [first, last] = [lists[0], lists.at(-1)];
  const hasOthers = body.slice(0, from).some(({ kind }) => kind === 'heading');
  const isEdited = !first || !last || hasOthers || !lists.every((block) => isOurs(block.text));
  const splices: Splice[] = isEdited
    ? additions(section, entry.changes, eol)
    : [[first.start, last.end, entry.changes.replaceAll('\n', eol)]];
  const own = [[heading.start, heading.end, headingOf(entry, heading.level)] as const, ...splices];
  const shifted = own.map(([start, end, part]): Splice => [start - heading.start, end - heading.start, part]);
  return { text: spliced(text.slice(heading.start, section.at(-1)?.end), shifted) ?? '', isEdited };
}

/** Makes the link that compares the unreleased changes start at the new tag. */
function linkEdits({ blocks, unreleased: [heading] }: Outline, { tag }: ChangelogEntry): Splice[] {
  const definitions = blocks.filter(({ kind, words }) => kind === 'definition' && /^unreleased\b/i.test(words));
  return [...(heading ? [heading] : []), ...definitions].flatMap(({ text, start }): Splice[] => {
    const { 0: ref = '', index = 0 } = /(?<=\/compare\/)[^\s)]+?(?=\.{2,3}\w)/.exec(text) ?? {};
    const plain = ref.replace(/%40/g, '@').replace(/%2F/gi, '/');
    const written = ref === plain ? tag.replace(/[^\w@/.+-]/g, encodeURIComponent) : encodeURIComponent(tag);
    return /\d/.test(ref) && prefixOf(plain) === prefixOf(tag)
      ? [[start + index, start + index + ref.length, written]]
      : [];
  });
}

function insertion(text: string, at: number, part: string, eol: string): Splice {
  const ends = /\n{0,2}$/.exec(text.slice(Math.max(0, at - 4), at).replace(/\r\n?/g, '\n'))?.[0].length ?? 0;
  const gap = text.slice(0, at).trim() ? eol.repeat(2 - ends) : '';
  return [at, at, gap + part + eol + (at < text.length ? eol : '')];
}

export function withEntry(given: string, entry: ChangelogEntry): Edited {
  const text = given.trim() ? given : `${given}# Changelog`;
  const outline = outlineOf(text);
  const { blocks, entries, unreleased, top } = outline;
  const { version } = entry;
  const eol = /\r\n?|\n/.exec(text.slice(top))?.[0] ?? /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const pending = pendingIn(outline, entry);
  // Below an entry, a deeper heading with a version may be a dependency's.
  const isOthers = (block: Block): boolean =>
    block !== pending[0] &&
    block.level <= Math.max(2, entries[0]?.level ?? 6) &&
    (!entry.isShared || Boolean(labelOf(block)?.name));
  const others = [...unreleased.slice(0, 1), ...entries]
    .filter(isOthers)
    .flatMap((block) => versionIn(block, entry) ?? []);
  if (others.includes(version)) {
    const remark = `has an entry for ${version} already. It stays as it is so that no text is lost, so check that it lists every change.`;
    return { text: given, hadEntry: true, remarks: [remark] };
  }

  const remarks: string[] = [];
  if (unreleased.some(({ kind }) => kind === 'item')) {
    remarks.push(`lists unreleased changes, which stay where they are. Move those that ${version} has.`);
  }
  if (others[0] && entry.isPending(others[0], true)) {
    remarks.push(
      `has an entry for ${others[0]}, which has no tag. It stays so that no text is lost. If it was never released, merge it into ${version}.`,
    );
  }
  const splices = linkEdits(outline, entry);
  const [heading, last] = [pending[0], pending.at(-1)];
  if (heading && last) {
    const now = updated(text, pending, entry, eol);
    const isSame = now.text === text.slice(heading.start, last.end);
    if (now.isEdited && !isSame) {
      remarks.push(
        `has lines in its pending entry that this release would not write. So that no edit is lost, they stay in the entry for ${version}. Check them.`,
      );
    }
    const next = blocks[blocks.indexOf(last) + 1];
    if (isSame || heading === entries[0]) splices.push([heading.start, last.end, now.text]);
    else
      splices.push(insertion(text, top, now.text, eol), [
        heading.start,
        next ? startOf(blocks, next) : text.length,
        '',
      ]);
  } else {
    const written = [headingOf(entry, unreleased[0]?.level), entry.changes].filter(Boolean).join('\n\n');
    splices.push(insertion(text, top, written.replaceAll('\n', eol), eol));
  }
  const result = spliced(text, splices) ?? text;
  if (top === text.length && !outlineOf(result).entries.length) {
    throw new ZervError(
      `${quote(entry.file)} ends inside a code block or a comment, which would hide the entry. Close that block.`,
    );
  }
  return { text: result, hadEntry: heading !== undefined && versionIn(heading, entry) === version, remarks };
}
