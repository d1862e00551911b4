import { quote } from './errors.js';

/** A position in a text, for a recursive-descent parser. Each language says what it skips, and how it reports. */
export abstract class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  /** Moves to the next token, and returns its offset. */
  abstract here(): number;

  abstract problem(message: string, at?: number): Error;

  /** Moves past a match. A sticky pattern must match right here, and a global one may match further on. */
  exec(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  take(pattern: RegExp): string | undefined {
    this.here();
    return this.exec(pattern)?.[0];
  }

  need(pattern: RegExp, wanted: string): string {
    const token = this.take(pattern);
    if (token === undefined) throw this.expected(wanted);
    return token;
  }

  expected(wanted: string): Error {
    const found = /^\s*[^\n]*/.exec(this.text.slice(this.at, this.at + 20))?.[0];
    return this.problem(`expected ${wanted}, found ${found ? quote(found) : 'the end'}`);
  }

  /** Items separated by commas, up to the closing bracket. */
  list<T>(close: ')' | ']' | '}', item: () => T): T[] {
    const end = new RegExp(`\\${close}`, 'y');
    const items: T[] = [];
    while (!this.take(end)) {
      items.push(item());
      if (this.take(/,/y)) continue;
      this.need(end, `',' or '${close}'`);
      break;
    }
    return items;
  }
}
