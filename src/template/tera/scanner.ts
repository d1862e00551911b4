import { quote, ZervError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';

/** An error at an offset in the template. */
export class TemplateError extends ZervError {
  constructor(
    message: string,
    readonly at: number,
  ) {
    super(message);
  }
}

const NAME = /[A-Za-z_]\w*/y;

/** A cursor over a template's text. Inside tags, its methods skip leading whitespace. */
export class Scanner {
  at = 0;
  private depth = 0;

  constructor(readonly text: string) {}

  /** Moves past a match. A sticky pattern must match right here, and a global one may match further on. */
  exec(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** The offset of the next token. */
  here(): number {
    this.exec(/\s*/y);
    return this.at;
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

  name(wanted: string): string {
    return this.need(NAME, wanted);
  }

  expected(wanted: string): TemplateError {
    const found = this.text.slice(this.at, this.at + 20);
    return new TemplateError(`expected ${wanted}, found ${found ? quote(found) : 'the end'}.`, this.at);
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

  nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.nesting) {
      throw new TemplateError(`it is nested deeper than the limit of ${LIMITS.nesting} levels. Flatten it.`, this.at);
    }
    const result = read();
    this.depth--;
    return result;
  }
}
