import { quote, ZervError } from '../../base/errors.js';
import { spliced, type Splice } from '../../base/syntax.js';
import { lastPart } from '../../packages/package.js';
import { inline } from '../../release/notes/prose.js';
import { labelOf, OUR_HEADING, outlineOf, startOf, type Block, type Outline } from './outline.js';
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
function pendingIn({ entries }: Outline, entry: ChangelogEntry): readonly Block[] {
  const isOurs = regeneratedBy(entry.changes);
  const hasProof = ({ kind, text }: Block): boolean =>
    kind === 'item' && !!text.match(/^( {2})?- (?!`[^`]+`$).*/gm)?.some(isOurs);
  for (const [heading, section] of entries) {
    const [version, isNamed] = [OUR_HEADING.test(heading.text) && versionIn(heading, entry), !!labelOf(heading)?.name];
    const isProven = entry.changes ? section.some(hasProof) : version === entry.version;
    if (version && (!isNamed || entry.name) && isProven && entry.isPending(version, isNamed)) return section;
  }
  return [];
}

/** The edits that bring the pending entry up to date. If its lists were edited, they only gain the missing changes. */
function updates(heading: Block, section: readonly Block[], entry: ChangelogEntry): [Splice[], isEdited: boolean] {
  const isOurs = regeneratedBy(entry.changes);
  const from = section.findIndex(({ kind }, at) => at > 0 && kind === 'heading');
  const lists = from < 0 ? [] : section.slice(from, section.findLastIndex(({ kind }) => kind === 'item') + 1);
  const [first, last] = [lists[0], lists.at(-1)];
  const isEdited = !first || !last || !lists.every(({ text }) => isOurs(text));
  const splices: Splice[] = isEdited ? additions(section, entry.changes) : [[first.start, last.end, entry.changes]];
  return [[[heading.start, heading.end, headingOf(entry, heading.level)], ...splices], isEdited];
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
  const { blocks, unreleased, top } = outline;
  const entries = [...outline.entries.keys()];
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
  if (unreleased.some(({ kind }) => kind === 'item' || kind === 'line')) {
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
    const [edits, isEdited] = updates(heading, pending, entry);
    const local = edits.map(([from, to, part]): Splice => [
      from - heading.start,
      to - heading.start,
      part.replaceAll('\n', eol),
    ]);
    const old = text.slice(heading.start, last.end);
    const now = spliced(old, local) ?? old;
    if (isEdited && entry.changes) {
      remarks.push(
        `has lines that this release would not write. So that no edit is lost, they stay in the entry for ${version}. Check them.`,
      );
    }
    const next = blocks[blocks.indexOf(last) + 1];
    const removal: Splice = [heading.start, next ? startOf(blocks, next) : text.length, ''];
    if (now === old || heading === entries[0]) splices.push([heading.start, last.end, now]);
    else splices.push(insertion(text, top, now, eol), removal);
  } else {
    const written = [headingOf(entry, unreleased[0]?.level), entry.changes].filter(Boolean).join('\n\n');
    splices.push(insertion(text, top, written.replaceAll('\n', eol), eol));
  }
  const result = spliced(text, splices) ?? text;
  if (top === text.length && !outlineOf(result).entries.size) {
    throw new ZervError(
      `${quote(entry.file)} ends inside a code block or a comment, which would hide the entry. Close that block.`,
    );
  }
  return { text: result, hadEntry: heading !== undefined && versionIn(heading, entry) === version, remarks };
}
