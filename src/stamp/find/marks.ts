import type { Span } from '../syntax/tree.js';

/** The lines that release-please's comments mark, in a file of any kind. */

const MARK = /x-release-please-(?:(start-)?(version|major|minor|patch)|end)\b/g;

export interface Mark {
  readonly part: string;
  /** The mark's own offset. */
  readonly start: number;
  /** Its line, or the lines of its block. None if the block has no end. */
  readonly lines: Span[];
}

export function linesOf(text: string, offset = 0): Span[] {
  return Array.from(text.matchAll(/[^\r\n]+/g), ({ 0: value, index }) => ({
    value,
    start: offset + index,
    end: offset + index + value.length,
  }));
}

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
