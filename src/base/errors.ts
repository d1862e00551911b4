/** An error that the user can fix. Its message names the value and the fix, and is shown without a stack trace. */
export class ZervError extends Error {
  override readonly name: string = 'ZervError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as ENOENT. */
export function codeOf(error: unknown): unknown {
  return typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
}

const QUOTED_LENGTH = 200;
const ELLIPSIS = '\u2026';

/** A user's value as it goes into a message: on one line and of bounded length. */
export function quote(value: unknown): string {
  const isText = typeof value === 'string' || typeof value === 'bigint';
  const text = isText ? String(value) : value === undefined ? '' : JSON.stringify(value, bigIntAsText);
  return `'${printable(text.length > QUOTED_LENGTH ? text.slice(0, QUOTED_LENGTH) + ELLIPSIS : text)}'`;
}

const bigIntAsText = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);

/** Escapes control characters, so that text from users cannot start a log line, drive a terminal or turn text around. */
export function printable(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Names a cause of a syntax error that an editor does not show, or returns ''. */
export function unseenCause(text: string): string {
  if (/\r(?!\n)/.test(text)) return ' Its lines end in CR alone; save it with LF or CRLF.';
  const space = text.search(/[\xa0\u2000-\u200b\u202f\u3000]/);
  return space < 0 ? '' : ` There is a non-breaking or other special space at ${position(text, space)}; retype it.`;
}

/** "line 2, column 7" for an offset into the text. */
export function position(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** Runs optional work, and returns undefined if it throws a ZervError. Any other error is a bug, and is thrown. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ZervError) return undefined;
    throw error;
  }
}

/** The first few of the names, quoted, so that a message stays short however many there are. */
export function listNames(names: readonly string[], most = 20, literal: (name: string) => string = quote): string {
  const shown = names.slice(0, most).map((name) => literal(name));
  return shown.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

/** A commit's id as it goes into a message. */
export function short(sha: string): string {
  return sha.slice(0, 7);
}
