import MarkdownIt from 'markdown-it';

/** Reads a changelog, whichever tool wrote it: its top-level blocks, and which of them start an entry. Pure. */

export interface Block {
  /** A paragraph is a block for each `line`, and a list one for each `item`. */
  readonly kind: 'heading' | 'line' | 'item' | 'definition' | 'rule' | 'other';
  /** Of a heading, and otherwise Infinity. */
  readonly level: number;
  readonly start: number;
  /** The offset after its last character that is not white space. */
  readonly end: number;
  readonly text: string;
  /** Its first line as a reader sees it. */
  readonly words: string;
}

export interface Outline {
  readonly blocks: readonly Block[];
  /** Each entry's blocks, by its first. */
  readonly entries: ReadonlyMap<Block, readonly Block[]>;
  /** The heading of a section for unreleased changes, and the blocks below it. */
  readonly unreleased: readonly Block[];
  /** The offset for a new entry. */
  readonly top: number;
}

const KINDS: Readonly<Record<string, Block['kind']>> = {
  heading_open: 'heading',
  paragraph_open: 'line',
  list_item_open: 'item',
  reference_definition: 'definition',
  hr: 'rule',
};
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?=\S)[^]*?[\r\n]\1[ \t]*(?=[\r\n]|$)/;
const VERSION = /(?<![a-z\d.])v?((?:\d+!)?\d+\.\d(?:[\w.+-]*\w)?)/i;
const DATE =
  /\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/]\d\d?[-/]\d{4}|(?:\d\d? )?\b(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*\.? (?:\d\d?\w*,? )?\d{4}/i;
const YEAR = /\b(19|20)\d\d\b/;
const UNRELEASED =
  /^[^a-z]*(v\d\S*\W*)?(unreleased|not (yet )?released|upcoming\b|(v?next( release| version)?|(work )?in (development|progress)|pending|head|main|master)(?![ .]*\w))/i;
const TITLE = /\b(change ?log|changes|history|news|release notes|releases|log)\b/i;
const INTRODUCTION = /content|\btoc\b|index|legend|types|guid|format|about|how |versioning|convention|releases|log/i;
const LIKELY_LINE = /^(version |release |\S+ \(|\S+@)?v?\d+[-./]\d|^\S+ v?\d+\.\d\S*\W*(\d{4}|$(?<!\.))/i;
/** A word before a version that makes a heading a guide about it. */
const NO_NAME = /\s|ing$|^(before|after|since|until|from|to|for|in|pre|upgrade|migrat\w+)$/i;
/** Older versions of conventional-changelog put one above each heading. */
const ANCHOR = /^<a (name|id)=[^>]*>(<\/a>)?$/;
export const OUR_HEADING = /^##? \[?(?:(.{1,300}) )?(\d[^\s\]]{0,300})(?:\]\(\S+\))? - \d{4}-\d\d-\d\d$/;

const parser = new MarkdownIt('commonmark');
parser.core.ruler.enableOnly(['normalize', 'block']);

export function blocksOf(whole: string): Block[] {
  const source = whole.replace(FRONT_MATTER, (matter) => matter.replace(/[^\r\n]/g, ' '));
  const starts = [0, ...Array.from(source.matchAll(/\r\n?|\n/g), ({ 0: eol, index }) => index + eol.length)];
  return parser.parse(source, {}).flatMap(({ type, level: depth, map, tag }) => {
    if (!map || type.endsWith('list_open') || depth > Number(type === 'list_item_open')) return [];
    const kind = KINDS[type] ?? 'other';
    const block = (from: number, to: number): Block => {
      const [start = 0, level] = [starts[from], kind === 'heading' ? Number(tag.slice(1)) : Infinity];
      const text = source.slice(start, starts[to]).trimEnd();
      const visible = text.slice(0, 1000).replace(/[\r\n][^]*|\]\([^)]*\)?|<[^>]*>|[[\]*`\\]/g, '');
      return { kind, level, start, end: start + text.length, text, words: visible.replace(/^[\s#_+-]+/, '').trim() };
    };
    const [first, last] = map;
    return kind === 'line'
      ? Array.from({ length: last - first }, (_, at) => block(first + at, first + at + 1))
      : block(first, last);
  });
}

/** The release that a block is for. Undefined if it only mentions one, as "Upgrading to 2.0" and "2.0 guide" do. */
export function labelOf({ kind, text, words }: Block): { name: string; version: string } | undefined {
  const [, ownName = '', ownVersion] = (kind === 'heading' && OUR_HEADING.exec(text)) || [];
  if (ownVersion && !/\s/.test(ownName)) return { name: ownName, version: ownVersion };
  const [before = '', version, after = ''] = words.replace(DATE, ';').split(VERSION);
  const name = before.replace(/\b(version|released?)\W*$/i, '').replace(/^[^a-z\d]+|[^a-z\d]+$/gi, '');
  const isMention = NO_NAME.test(name) || (/^ +[a-z]/i.test(after) && !DATE.test(words));
  return version && !isMention && /heading|line|item/.test(kind) ? { name, version } : undefined;
}

const isUnreleased = ({ kind, words }: Block): boolean => kind === 'heading' && UNRELEASED.test(words);

function startsEntry(block: Block): boolean {
  const { kind, level, words } = block;
  if (isUnreleased(block)) return false;
  if (level <= 2) return VERSION.test(words) || YEAR.test(words) || OUR_HEADING.test(block.text);
  if (kind === 'heading') return DATE.test(words) || labelOf(block)?.name === '';
  // Outside a heading, only a version with nothing but a date is sure.
  const rest = words.replace(DATE, '').replace(VERSION, '');
  return /^\W*(version|release)?\W*$/i.test(rest) && !!labelOf(block) && (kind === 'line' || DATE.test(words));
}

/** Tells the title "Changelog of Oak 2.0" from the entry "oak 2.0.0". */
function titleIn(blocks: readonly Block[]): Block | undefined {
  const first = blocks.find(({ kind }) => kind === 'heading');
  if (!first || isUnreleased(first)) return undefined;
  const { level, words } = first;
  if (!startsEntry(first)) return level === 1 || !/\w/.test(words.replace(TITLE, '')) ? first : undefined;
  const next = blocks.find((block) => block !== first && startsEntry(block));
  if (level > 1 || DATE.test(words) || labelOf(first)?.name === '' || next?.level === 1) return undefined;
  return !/\d\.\d+\.\d/.test(words) || (next && TITLE.test(words)) ? first : undefined;
}

/** The blocks in groups, by the first of each. Those before the first group are left out. */
export function sectionsOf(blocks: readonly Block[], starts: (block: Block) => boolean): Map<Block, Block[]> {
  const sections = new Map<Block, Block[]>();
  let section: Block[] = [];
  for (const block of blocks) {
    if (starts(block)) sections.set(block, (section = []));
    section.push(block);
  }
  return sections;
}

/** Where a block starts, with the anchor or the overline that belongs to it. */
export function startOf(blocks: readonly Block[], block: Block): number {
  const above = blocks[blocks.indexOf(block) - 1];
  const isOverline = above?.kind === 'rule' && block.start - above.end <= 2 && !block.text.startsWith('#');
  return (above && (isOverline || ANCHOR.test(above.text)) ? above : block).start;
}

export function outlineOf(text: string): Outline {
  const blocks = blocksOf(text);
  const title = titleIn(blocks);
  // The link definitions that end the file belong to no section.
  const body = blocks.slice(0, blocks.findLastIndex(({ kind }) => kind !== 'definition') + 1);
  const starts = new Set(body.filter((block) => block !== title && startsEntry(block)));
  const sections = sectionsOf(body, (block) => block.level <= 2 || starts.has(block));
  const [first] = starts;
  const above = body.slice(0, first && body.indexOf(first));
  const heading = above.find(isUnreleased);
  const unreleased = (heading && sectionsOf(above, ({ level }) => level <= heading.level).get(heading)) ?? [];

  // Above a sure entry, a section that lists things is one too. Without any, so is every section or likely line.
  const isLikely = (block: Block): boolean => {
    if (block === title || block.start <= (unreleased.at(-1)?.start ?? -1)) return false;
    if (!first) return block.kind === 'heading' || LIKELY_LINE.test(block.words);
    return (
      block.level === 2 && !INTRODUCTION.test(block.words) && !!sections.get(block)?.some(({ kind }) => kind === 'item')
    );
  };
  const newest = above.find(isLikely) ?? first;
  const top = newest ? startOf(blocks, newest) : (blocks[body.length]?.start ?? text.length);
  // An entry must never take in an older one, so it also ends at what only looks like one.
  const ends = (block: Block): boolean =>
    sections.has(block) ||
    (block.kind === 'heading' ? !!labelOf(block) : block.kind === 'line' && LIKELY_LINE.test(block.words));
  return {
    blocks,
    entries: new Map([...sectionsOf(body, ends)].filter(([block]) => starts.has(block))),
    unreleased,
    top,
  };
}
