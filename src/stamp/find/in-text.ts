import { spansOf, type Span } from '../../base/syntax.js';

/** Finds versions in text that has no syntax to say where one ends. */

/** The versions that a project's files may hold, such as its last release and its next, in every format. */
export type KnownVersions = readonly string[];

/**
 * A suffix belongs to the version only if it is a usual pre-release label or a known version's, so `1.0.0-alpine` and
 * `1.0.0-blue.svg` keep theirs. Four numbers, as in an IP address, count only if they start with a known version.
 */
export function versionFinder(known: KnownVersions): (text: string, offset: number) => Span[] {
  const literals = known
    .toSorted((a, b) => b.length - a.length)
    .map((version) => version.replace(/\W/g, '\\$&') + (/\d\.\d+\.\d/.test(version) ? '' : '(?!\\.\\d)'));
  const labels = new Set(known.flatMap((version) => /(?<=^[\d.]+-)[a-z]+(?:-[a-z]+)*/i.exec(version)?.[0] ?? []));
  const bare = ['alpha', 'beta', 'rc', 'snapshot', ...labels].join('|');
  const label = String.raw`(?:[-.]?(?:${bare}|pre|preview|dev|post|canary|next|nightly)\.?\d+|[abc]\d+|-(?:${bare}))`;
  const numbers = [...literals, String.raw`\d+\.\d+\.\d+(?!\.\d)`].join('|');
  const pattern = new RegExp(String.raw`(?<!\d\.?)(?:${numbers})(?!\d)(?:${label}(?![a-z\d])){0,3}`, 'gi');
  return (text, offset) => spansOf(pattern, text, offset);
}

const MARK = /x-release-please-(?:(start-)?(version|major|minor|patch)|end)\b/g;

export interface Mark {
  readonly part: string;
  /** The mark's own offset. */
  readonly start: number;
  /** Its line, or the lines of its block. None if the block has no end. */
  readonly lines: Span[];
}

export function linesOf(text: string, offset = 0): Span[] {
  return spansOf(/[^\r\n]+/g, text, offset);
}

/** The lines that release-please's comments mark, in a file of any kind. */
export function marksIn(text: string): Mark[] {
  const marks: Mark[] = [];
  let open: Mark | undefined;
  for (const line of text.includes('x-release-please-') ? linesOf(text) : []) {
    for (const { 1: isStart, 2: part, index } of line.value.matchAll(MARK)) {
      const start = line.start + index;
      if (isStart && part) marks.push((open = { part, start, lines: [] }));
      else if (part && marks.at(-1)?.lines[0] !== line) marks.push({ part, start, lines: [line] });
      else if (!part && open) {
        for (const inner of linesOf(text.slice(open.start, start), open.start)) open.lines.push(inner);
        open = undefined;
      }
    }
  }
  return marks;
}
