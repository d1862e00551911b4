import { Cursor } from '../../base/cursor.js';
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

class Reader extends Cursor {
  constructor(
    private readonly what: string,
    text: string,
    private readonly offsets: WeakMap<object, number>,
  ) {
    super(text);
  }

  document(): unknown {
    const value = this.value(0);
    if (this.here() < this.text.length) throw this.expected('the end');
    return value;
  }

  problem(message: string, at = this.at): ZervError {
    return new ZervError(`${this.what} is not valid RON at ${position(this.text, at)}: ${message}.`);
  }

  here(): number {
    while (this.exec(BLANK) ?? this.blockComment());
    return this.at;
  }

  private blockComment(): boolean {
    if (!this.text.startsWith('/*', this.at)) return false;
    const start = this.at;
    let depth = 0;
    do {
      const mark = this.exec(/\/\*|\*\//g);
      if (!mark) throw this.problem('this comment has no closing */', start);
      depth += mark[0] === '/*' ? 1 : -1;
    } while (depth);
    return true;
  }

  private value(depth: number): unknown {
    if (depth > LIMITS.nesting) throw tooDeep(this.what);
    const start = this.here();
    const value = this.bareValue(start, depth + 1);
    if (typeof value === 'object' && value !== null) this.offsets.set(value, start);
    return value;
  }

  private bareValue(start: number, depth: number): unknown {
    if (this.take(/\[/y)) return this.list(']', () => this.value(depth));
    if (this.take(/\{/y)) return this.fields('}', depth, () => String(this.value(depth)));
    if (this.take(/\(/y)) return this.parenthesized(depth);
    if (this.take(/"/y)) return this.string(start);
    const raw = this.exec(/r(#*)"/y);
    if (raw) return this.rawString(`"${raw[1] ?? ''}`, start);
    const number = this.exec(NUMBER)?.[0];
    if (number) return this.number(number, start);
    const name = this.need(NAME, 'a value');
    if (LITERALS.has(name)) return LITERALS.get(name);
    if (!this.take(/\(/y)) return new Variant(name);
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
    if (this.take(/\)/y)) return null;
    const start = this.at;
    const isStruct = this.exec(NAME) && this.take(/:/y);
    this.at = start;
    if (!isStruct) return this.list(')', () => this.value(depth));
    return this.fields(')', depth, () => this.need(NAME, "a field name or ')'").replace('r#', ''));
  }

  private fields(close: ')' | '}', depth: number, readKey: () => string): Record<string, unknown> {
    const entries = new Map<string, unknown>();
    this.list(close, () => {
      const start = this.at;
      const key = readKey();
      if (entries.has(key)) throw this.problem(`${quote(key)} is given twice`, start);
      this.need(/:/y, "':'");
      entries.set(key, this.value(depth));
    });
    return Object.fromEntries(entries);
  }

  private string(start: number): string {
    let result = '';
    for (;;) {
      result += this.exec(/[^"\\]*/y)?.[0] ?? '';
      if (this.at >= this.text.length) throw this.problem('this string has no closing quote', start);
      if (this.exec(/"/y)) return result;
      const [, braced, four, two, letter] = this.exec(ESCAPE) ?? [];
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
