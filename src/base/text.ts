import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { codeOf, messageOf, quote, ZervError } from './errors.js';
import { refuseLarger } from './limits.js';

/** Text, and how to turn an edited copy back into bytes like the ones it came from. */
export interface Decoded {
  readonly text: string;
  readonly encode: (text: string) => Buffer;
}

const BOM = '\uFEFF';

/** Reads UTF-8 and UTF-16, with or without a byte-order mark. Other bytes are kept one for one, as Latin-1. */
export function decode(what: string, bytes: Buffer): Decoded & { readonly isUnicode: boolean } {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) {
    throw new ZervError(`${what} is saved as UTF-32. Save it as UTF-8.`);
  }
  const bigEndian = /^(feff|00..00)/.test(start);
  const wide = bigEndian || /^(fffe|..00..00)/.test(start);
  if (wide && bytes.length % 2) throw new ZervError(`${what} is UTF-16 but cut short. Save it as UTF-8.`);

  const ordered = bigEndian ? Buffer.from(bytes).swap16() : bytes;
  const isUnicode = wide || Buffer.from(ordered.toString()).equals(ordered);
  const encoding = wide ? 'utf16le' : isUnicode ? 'utf8' : 'latin1';
  const whole = ordered.toString(encoding);
  const mark = whole.startsWith(BOM) ? BOM : '';
  const encode = (text: string): Buffer => {
    const encoded = Buffer.from(mark + text, encoding);
    return bigEndian ? encoded.swap16() : encoded;
  };
  return { text: whole.slice(mark.length), encode, isUnicode };
}

/** Decodes UTF-8 or UTF-16 only. Every character of a setting matters, and a code page cannot be guessed. */
export function decodeUnicode(what: string, bytes: Buffer): string {
  const { text, isUnicode } = decode(what, bytes);
  if (!isUnicode) throw new ZervError(`${what} is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
  return text;
}

/**
 * Rewords a syntax error in a file that is not Unicode. In a code page such as Shift JIS, half of a character can look
 * like a backslash or a special space, so the parser's own reason would mislead. Undefined for any other error.
 */
export function encodingAsCause(what: string, { message }: Error): string | undefined {
  const problem = /not valid \w+( at line \d+, column \d+)?/.exec(message)?.[0];
  return problem && `${what} is not saved as UTF-8, and as it stands it is ${problem}. Save it as UTF-8.`;
}

/** Reads a pipe until it ends or passes the limit, since it has no size to check beforehand. */
function readPipe(path: string, limit: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(limit + 1);
    let size = 0;
    for (let count = 1; count; size += count) count = readSync(descriptor, bytes, size, bytes.length - size, null);
    refuseLarger(quote(path), size, limit);
    return bytes.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

/** The file's bytes, or undefined if there is no such file. */
export function readIfPresent(path: string, limit: number): Buffer | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    // This is how a shell passes `<(command)`. A named pipe elsewhere may have no writer, and would block for ever.
    if (stats.isFIFO() && /^\/(dev|proc\/self)\//.test(path)) return readPipe(path, limit);
    if (!stats.isFile()) throw new ZervError(`${quote(path)} is not a file. Name a file.`);
    refuseLarger(quote(path), stats.size, limit);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof ZervError) throw error;
    if (codeOf(error) === 'ENOTDIR') return undefined;
    throw new ZervError(`Cannot read ${quote(path)}: ${messageOf(error)}. Check its permissions.`);
  }
}

export function readTextIfPresent(path: string, limit: number): string | undefined {
  const bytes = readIfPresent(path, limit);
  return bytes && decodeUnicode(quote(path), bytes);
}

/** Drops the controls that make text read in another order than it has. Right-to-left scripts need none of them. */
export function withoutDirectionOverrides(text: string): string {
  return text.replace(/[\u202a-\u202e\u2066-\u2069]/g, '');
}

/** Replaces each lone CR with LF, keeping all offsets. YAML allows that line ending, and the parser does not. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r(?!\n)/g, '\n');
}

export function lines(text: string): string[] {
  return text.split(/\r?\n/).filter(Boolean);
}
