import { position, quote, ZervError } from '../../base/errors.js';
import { LIMITS, refuseLarger, tooDeep } from '../../base/limits.js';

/**
 * A reader for Rusty Object Notation. Structs and maps become objects, lists and tuples become arrays, and integers
 * become bigints. `None` and `()` are read as null, and `Some(x)` as x.
 */

/** A variant of a Rust enum: a bare name such as `Major`, or a name with an argument such as `var(Major)`. */
export class Variant {
  constructor(
    readonly name: string,
    readonly argument?: unknown,
  ) {}

  toJSON(): string {
    return this.argument === undefined ? this.name : `${this.name}(…)`;
  }
}

const BLANK = /\s+|\/\/[^\n]*|#!\[[^\]]*\]/y;
const NAME = /(?:r#)?[A-Za-z_]\w*/y;
const NUMBER = /[+-]?(?:0x[\da-fA-F_]+|0b[01_]+|0o[0-7_]+|\d[\d_]*(?:\.\d*)?(?:[eE][+-]?\d+)?)(?:[iu](?:8|16|32|64))?/y;
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([nrt0"'\\/bf]))/y;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', '0': '\0', b: '\b', f: '\f' };
const LITERALS = new Map<string, unknown>(Object.entries({ true: true, false: false, None: null }));

class Reader {
  private at = 0;

  constructor(
    private readonly what: string,
    private readonly text: string,
    private readonly offsets: WeakMap<object, number>,
  ) {}

  document(): unknown {
    const value = this.value(0);
    this.skip();
    if (this.at < this.text.length) throw this.expected('the end');
    return value;
  }

  private problem(text: string, at = this.at): ZervError {
    return new ZervError(`${this.what} is not valid RON at ${position(this.text, at)}: ${text}.`);
  }

  private expected(wanted: string): ZervError {
    const [found] = this.text.slice(this.at, this.at + 20).split('\n');
    return this.problem(`expected ${wanted}, found ${found ? quote(found) : 'the end'}`);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private skip(): void {
    do {
      while (this.match(BLANK));
    } while (this.blockComment());
  }

  private blockComment(): boolean {
    if (!this.text.startsWith('/*', this.at)) return false;
    const start = this.at;
    let depth = 0;
    do {
      const mark = this.match(/\/\*|\*\//g);
      if (!mark) throw this.problem('this comment has no closing */', start);
      depth += mark[0] === '/*' ? 1 : -1;
    } while (depth);
    return true;
  }

  private take(character: string): boolean {
    this.skip();
    if (this.text[this.at] !== character) return false;
    this.at++;
    return true;
  }

  private until(close: string, item: () => void): void {
    while (!this.take(close)) {
      item();
      if (this.take(',')) continue;
      if (!this.take(close)) throw this.expected(`',' or '${close}'`);
      return;
    }
  }

  private value(depth: number): unknown {
    if (depth > LIMITS.nesting) throw tooDeep(this.what);
    this.skip();
    const start = this.at;
    const value = this.bareValue(depth + 1);
    if (typeof value === 'object' && value !== null) this.offsets.set(value, start);
    return value;
  }

  private bareValue(depth: number): unknown {
    const start = this.at;
    if (this.take('[')) return this.list(']', depth);
    if (this.take('{')) return this.fields('}', depth, () => String(this.value(depth)));
    if (this.take('(')) return this.parenthesized(depth);
    if (this.take('"')) return this.string(start);
    const raw = this.match(/r(#*)"/y);
    if (raw) return this.rawString(`"${raw[1] ?? ''}`, start);
    const number = this.match(NUMBER)?.[0];
    if (number) return this.number(number, start);
    const name = this.match(NAME)?.[0];
    if (!name) throw this.expected('a value');
    if (LITERALS.has(name)) return LITERALS.get(name);
    if (!this.take('(')) return new Variant(name);
    const inner = this.parenthesized(depth);
    // A struct may carry its type's name, which adds nothing.
    if (!Array.isArray(inner) && inner !== null) return inner;
    if (inner?.length !== 1) throw this.problem(`${name}(…) takes one value`, start);
    return name === 'Some' ? inner[0] : new Variant(name, inner[0]);
  }

  private number(text: string, start: number): bigint | number {
    const digits = text.replace(/[iu]\d+$|_/g, '').replace(/^[+-]/, '');
    const negative = text.startsWith('-');
    if (digits.length > 100 || /^0[xbo]$/.test(digits)) throw this.problem('this is no number', start);
    if (/^\d+[.eE]/.test(digits)) return negative ? -Number(digits) : Number(digits);
    return negative ? -BigInt(digits) : BigInt(digits);
  }

  private parenthesized(depth: number): unknown[] | Record<string, unknown> | null {
    if (this.take(')')) return null;
    const start = this.at;
    const isStruct = this.match(NAME) && this.take(':');
    this.at = start;
    if (!isStruct) return this.list(')', depth);
    return this.fields(')', depth, () => {
      const name = this.match(NAME)?.[0];
      if (!name) throw this.expected("a field name or ')'");
      return name.replace('r#', '');
    });
  }

  private list(close: string, depth: number): unknown[] {
    const items: unknown[] = [];
    this.until(close, () => items.push(this.value(depth)));
    return items;
  }

  private fields(close: string, depth: number, readKey: () => string): Record<string, unknown> {
    const entries = new Map<string, unknown>();
    this.until(close, () => {
      const start = this.at;
      const key = readKey();
      if (entries.has(key)) throw this.problem(`${quote(key)} is given twice`, start);
      if (!this.take(':')) throw this.expected("':'");
      entries.set(key, this.value(depth));
    });
    return Object.fromEntries(entries);
  }

  private string(start: number): string {
    let result = '';
    for (;;) {
      result += this.match(/[^"\\]*/y)?.[0] ?? '';
      if (this.at >= this.text.length) throw this.problem('this string has no closing quote', start);
      if (this.match(/"/y)) return result;
      const [, braced, four, two, letter] = this.match(ESCAPE) ?? [];
      const point = parseInt(braced ?? four ?? two ?? '', 16);
      if (letter) result += ESCAPED[letter] ?? letter;
      else if (point <= 0x10ffff) result += String.fromCodePoint(point);
      else throw this.expected(String.raw`an escape such as \n, \" or \\`);
    }
  }

  private rawString(close: string, start: number): string {
    const end = this.text.indexOf(close, this.at);
    if (end < 0) throw this.problem('this string has no closing quote', start);
    const result = this.text.slice(this.at, end);
    this.at = end + close.length;
    return result;
  }
}

/** Runs a check on a parsed value, and adds that value's line and column to what it throws. */
export type Locate = <T>(value: unknown, check: () => T) => T;

class LocatedError extends ZervError {}

export function parseRon(what: string, text: string): { value: unknown; at: Locate } {
  refuseLarger(what, text.length, LIMITS.documentSize);
  const offsets = new WeakMap<object, number>();
  const at: Locate = (value, check) => {
    try {
      return check();
    } catch (error) {
      const offset = typeof value === 'object' && value !== null ? offsets.get(value) : undefined;
      if (offset === undefined || error instanceof LocatedError || !(error instanceof ZervError)) throw error;
      throw new LocatedError(`${what}, ${position(text, offset)}: ${error.message}`);
    }
  };
  return { value: new Reader(what, text, offsets).document(), at };
}
