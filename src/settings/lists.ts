import { quote, ZervError } from '../base/errors.js';
import { asList } from '../base/values.js';

/**
 * Reads a list as people type it into a workflow: with commas, one entry a line, as JSON, or as either kind of YAML
 * list, with quotes and `# comments`. A YAML parser would not do, since it refuses bare patterns such as `*.x` and
 * `!docs`, and takes long to load.
 */

const DOUBLE_QUOTED = String.raw`"(?:[^"\\\r\n]|\\.)*"`;
const SINGLE_QUOTED = String.raw`'(?:[^'\r\n]|'')*'`;
/** It ends at a comma, a line's end or a comment. A comma inside braces belongs to a pattern such as `*.{js,ts}`. */
const BARE = String.raw`(?:\{[^{}\r\n]*\}|[^,\s]|[^\S\r\n]+(?![\s#]))+`;
/** What lies between entries: commas, blanks, comments, and the dash of a YAML list. */
const GAP = /(?:[,\s]|#[^\r\n]*|-(?=\s|$))*/y;
const ENTRY = new RegExp(`(${DOUBLE_QUOTED}|${SINGLE_QUOTED})(?=[^\\S\\r\\n]*(?:[,#\\r\\n]|$))|${BARE}`, 'y');
/** What follows the `[` of a pattern such as `[0-9]*.x`: one word up to the matching `]`, and then more of the pattern. */
const CHARACTER_CLASS = /^(?:[^\s,"'[\]]|\[[^\s,"'[\]]*\])+\][^\s,#]/;

const HOW_TO_WRITE = 'Write ["a", "b"], or a, b.';

function unquote(what: string, entry: string): string {
  if (entry.startsWith("'")) return entry.slice(1, -1).replaceAll("''", "'");
  try {
    return JSON.parse(entry) as string;
  } catch {
    throw new ZervError(`${what} holds ${quote(entry)}, with an escape that JSON does not have. Use single quotes.`);
  }
}

function splitEntries(what: string, text: string): string[] {
  const entries: string[] = [];
  for (GAP.lastIndex = 0; GAP.test(text) && GAP.lastIndex < text.length; GAP.lastIndex = ENTRY.lastIndex) {
    ENTRY.lastIndex = GAP.lastIndex;
    const [entry = '', quoted] = ENTRY.exec(text) ?? [];
    if (quoted === undefined && /^["'\u2018\u201c\u201e]/.test(entry)) {
      throw new ZervError(
        `${what} holds ${quote(entry)}. Put a pair of plain quotes around the whole entry, and a comma between entries.`,
      );
    }
    entries.push(quoted === undefined ? entry : unquote(what, quoted));
  }
  return entries;
}

/** The inside of `[a, b]`, or the text itself if it is not such a list. */
function withoutBrackets(what: string, text: string): string {
  const start = /^(?:\s|#[^\r\n]*[\r\n])*\[/.exec(text)?.[0].length;
  if (start === undefined || CHARACTER_CLASS.test(text.slice(start))) return text;
  const token = new RegExp(String.raw`(?<=[\s,[])(?:${DOUBLE_QUOTED}|${SINGLE_QUOTED})|(?<=\s)#[^\r\n]*|[[\]]`, 'g');
  token.lastIndex = start;
  let depth = 1;
  for (const { 0: found, index } of text.matchAll(token)) {
    depth += found === '[' ? 1 : found === ']' ? -1 : 0;
    if (depth) continue;
    if (splitEntries(what, text.slice(index + 1)).length) break;
    return text.slice(start, index);
  }
  throw new ZervError(`${what} ${quote(text)} starts with [ but does not end with its ]. ${HOW_TO_WRITE}`);
}

/** The entries of a JSON list. One with a number is left to be read as text, which keeps `1.10` as it was typed. */
function fromJson(text: string): unknown[] | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return Array.isArray(value) && !value.some((entry) => typeof entry === 'number') ? value : undefined;
  } catch {
    return undefined;
  }
}

/** `value` is text, or a list that a parser has read already. Repeated entries are dropped. */
export function readList(what: string, value: unknown): string[] {
  const entries =
    typeof value === 'string' ? (fromJson(value) ?? splitEntries(what, withoutBrackets(what, value))) : value;
  const texts = asList(what, entries).map((entry) => {
    if (typeof entry === 'string' || typeof entry === 'number') return String(entry).trim();
    throw new ZervError(`${what} holds ${quote(entry)}. Give only text.`);
  });
  return [...new Set(texts)];
}

export function readOneName(what: string, text: string): string {
  const [name, ...others] = readList(what, text);
  if (name !== undefined && !others.length) return name;
  throw new ZervError(`${what} takes one name, not ${quote(text)}. Give one, and use a step or a matrix job for each.`);
}
