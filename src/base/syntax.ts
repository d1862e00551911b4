import { position, unseenCause, ZervError } from './errors.js';
import { tooDeep } from './limits.js';

/** What the parsers that keep positions have in common. */

/** Characters of a file's text. For a quoted value, those inside the quotes. */
export interface Span {
  readonly value: string;
  readonly start: number;
  readonly end: number;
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
