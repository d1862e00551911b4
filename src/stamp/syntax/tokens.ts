import { LIMITS, refuseLarger } from '../../base/limits.js';
import { refusingDepth, type Span } from '../../base/syntax.js';

/** Splits Python and Gradle scripts far enough to tell code from comments and strings, and where statements end. */

export interface Token extends Span {
  /** `text` is a string that stands for its own characters, and `template` one that is computed. */
  readonly kind: 'word' | 'sign' | 'text' | 'template' | 'end';
  /** The bracket that it is in. */
  readonly parent?: Token;
  /** For an opening bracket, the function that is called or the block that is configured: `a` in `a(`, `a {` and `a(…) {`. */
  readonly owner?: string;
}

export interface Language {
  readonly comment: RegExp;
  /** Matches the start of a string. Its first group is the quote that also ends it. */
  readonly quote: RegExp;
  /** Whether code can stand in `${…}` between double quotes. */
  readonly hasTemplates: boolean;
}

export const PYTHON: Language = { comment: /#.*/y, quote: /[bfrtu]{0,2}("""|'''|"|')/iy, hasTemplates: false };

export const GRADLE: Language = {
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/y,
  // In Groovy, a slash where a value is expected begins a string.
  quote: /("""|'''|"|'|\/(?<=[=~(,:][ \t]{0,8}\/))/y,
  hasTemplates: true,
};

const BLANK = /[^\S\r\n]+|\r(?=\n)|\\(?:\r\n?|\n)/y;
const LINE_ENDS = ['\n', '\r'];
const WORD = /[\w$]+/y;
const SIGN = /[=!<>+\-?:]=|[^]/y;

function matchAt(regex: RegExp, text: string, index: number): RegExpExecArray | null {
  regex.lastIndex = index;
  return regex.exec(text);
}

function templateEnd(text: string, from: number): number {
  let index = from;
  for (let depth = 1; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '"' || character === "'") index = stringEnd(text, index + 1, character, GRADLE);
    else if (character === '{') depth++;
    else if (character === '}' && !--depth) break;
  }
  return index;
}

/** Where the closing quote is. A string that is left open ends with its line. */
function stringEnd(text: string, from: number, quote: string, { hasTemplates }: Language): number {
  for (let index = from; index < text.length; index++) {
    if (text.startsWith(quote, index) || (quote.length === 1 && LINE_ENDS.includes(text.charAt(index)))) return index;
    if (text[index] === '\\') index += text.startsWith('\r\n', index + 1) ? 2 : 1;
    else if (hasTemplates && quote[0] === '"' && text.startsWith('${', index)) index = templateEnd(text, index + 2);
  }
  return text.length;
}

/** The word that a token ends: itself, or for a closing round bracket the word before the opening one. */
export function ownerOf(token: Token | undefined): string | undefined {
  return isCode(token, ')') ? token?.parent?.owner : token?.value;
}

/** A line break outside round and square brackets, a semicolon and the end of the text each give an `end` token. */
export function tokenize(text: string, language: Language): Token[] {
  refuseLarger('it', text.length, LIMITS.manifestSize);
  const tokens: Token[] = [];
  let parent: Token | undefined;
  const add = (kind: Token['kind'], start: number, end: number, owner?: string): Token => {
    const token = { kind, value: text.slice(start, end), start, end, parent, owner };
    tokens.push(token);
    return token;
  };
  const read = (index: number): number => {
    const skipped = matchAt(BLANK, text, index) ?? matchAt(language.comment, text, index);
    if (skipped) return index + skipped[0].length;

    const [opening, quote = ''] = matchAt(language.quote, text, index) ?? [];
    if (opening) {
      const start = index + opening.length;
      const end = refusingDepth(() => stringEnd(text, start, quote, language));
      const isClosed = text.startsWith(quote, end);
      const mark = language.hasTemplates ? quote[0] === '"' && '$' : /[ft]/i.test(opening) && '{';
      add(isClosed && !(mark && text.slice(start, end).includes(mark)) ? 'text' : 'template', start, end);
      return end + (isClosed ? quote.length : 0);
    }

    const word = matchAt(WORD, text, index)?.[0];
    const piece = word ?? matchAt(SIGN, text, index)?.[0] ?? '';
    const end = index + piece.length;
    if (word) add('word', index, end);
    else if ('([{'.includes(piece))
      parent = add('sign', index, end, ownerOf(tokens.at(tokens.at(-1)?.kind === 'end' ? -2 : -1)));
    else if (')]}'.includes(piece)) parent = add('sign', index, end).parent?.parent;
    else if (!LINE_ENDS.includes(piece) && piece !== ';') add('sign', index, end);
    else if (!parent || (language.hasTemplates && parent.value === '{')) add('end', index, end);
    return end;
  };
  for (let index = 0; index < text.length;) index = read(index);
  add('end', text.length, text.length);
  return tokens;
}

/** Whether the token is this word or sign, and not a string with the same characters. */
export function isCode(token: Token | undefined, ...values: readonly string[]): boolean {
  return (token?.kind === 'word' || token?.kind === 'sign') && values.includes(token.value);
}
