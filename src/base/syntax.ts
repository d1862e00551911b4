import { position, unseenCause, ZervError } from './errors.js';
import { tooDeep } from './limits.js';

/** Positions in a text: what the parsers that keep them have in common, and edits by them. */

/** Characters of a file's text. For a quoted value, those inside the quotes. */
export interface Span {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

export function spanAt(start: number, value: string): Span {
  return { value, start, end: start + value.length };
}

/** Every match of a global pattern. `offset` is where the text stands in its file. */
export function spansOf(pattern: RegExp, text: string, offset = 0): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: value, index }) => spanAt(offset + index, value));
}

export function invalid(language: string, text: string, offset: number, reason: string): ZervError {
  return new ZervError(
    `it is not valid ${language} at ${position(text, offset)}: ${reason}.${unseenCause(text) || ' Correct it.'}`,
  );
}

/** The parsers are recursive, so input that is nested very deeply overflows the stack. */
export function refusingDepth<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof RangeError ? tooDeep('it') : error;
  }
}

/** Characters to replace: from, to, and with what. */
export type Splice = readonly [start: number, end: number, text: string];

export function spliced(text: string, splices: readonly Splice[]): string | undefined {
  if (!splices.length) return undefined;
  return splices
    .toSorted((a, b) => b[0] - a[0])
    .reduce((result, [start, end, replacement]) => result.slice(0, start) + replacement + result.slice(end), text);
}
