import { Cursor } from '../../base/cursor.js';
import { ZervError } from '../../base/errors.js';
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

/** A cursor over a template's text. Inside tags, its methods skip leading whitespace. */
export class Scanner extends Cursor {
  private depth = 0;

  here(): number {
    this.exec(/\s*/y);
    return this.at;
  }

  problem(message: string, at = this.at): TemplateError {
    return new TemplateError(`${message}.`, at);
  }

  name(wanted: string): string {
    return this.need(/[A-Za-z_]\w*/y, wanted);
  }

  nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.nesting) {
      throw this.problem(`it is nested deeper than the limit of ${LIMITS.nesting} levels. Flatten it`);
    }
    const result = read();
    this.depth--;
    return result;
  }
}
