import type { Edit } from '../format.js';
import type { SourceFile } from '../sources.js';

/** Compares a committed file with the one on disk. git may have changed the line ends on checkout, so those do not count. */

const CARRIAGE_RETURN = 13;

/** Where `piece` ends if `text` goes on with it at `from`. */
function endOf(piece: string, text: string, from: number): number | undefined {
  if (text.startsWith(piece, from)) return from + piece.length;
  let at = from;
  for (let index = 0; index < piece.length; index++) {
    const code = piece.charCodeAt(index);
    if (code === CARRIAGE_RETURN) continue;
    while (text.charCodeAt(at) === CARRIAGE_RETURN) at++;
    if (text.charCodeAt(at++) !== code) return undefined;
  }
  return at;
}

export function sameLines(a: string, b: string): boolean {
  return endOf(a, b, 0) === b.length;
}

/**
 * Whether `after` is `before` with some of the edits made and no other change. It need not have all of them, since a
 * stamp in a member's folder cannot reach its siblings. `wildcard` matches what else may stand in an edit's place.
 */
export function hasOnlyEdits(before: SourceFile, edits: readonly Edit[], after: string, wildcard?: RegExp): boolean {
  const sorted = [...new Map(edits.map((edit) => [edit.start, edit])).values()].sort((a, b) => a.start - b.start);
  let at = endOf(before.text.slice(0, sorted[0]?.start), after, 0);
  for (const [index, { start, end, text }] of sorted.entries()) {
    if (at === undefined) return false;
    const from = at;
    const rest = before.text.slice(end, sorted[index + 1]?.start);
    const other = wildcard?.exec(after.slice(from))?.[0];
    // One version can be the start of another, so each is tried with the text that follows, and the longest first.
    at = [text, before.text.slice(start, end), other ?? text]
      .sort((a, b) => b.length - a.length)
      .map((choice) => endOf(choice, after, from))
      .map((middle) => (middle === undefined ? undefined : endOf(rest, after, middle)))
      .find((found) => found !== undefined);
  }
  return at === after.length;
}
