import { position, quote, ZervError } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import { withinTimeLimit } from '../../base/time-limit.js';
import { parseExpression, parseFilter } from './expression.js';
import { parseLoopHead, Scope, type Expression } from './nodes.js';
import { Scanner, TemplateError } from './scanner.js';
import { bounded, fromData, isTruthy, toText, type Callable, type Value } from './values.js';

/**
 * Tera's text and tags. A Jinja engine would accept the same templates and silently give other results (for none, the
 * reach of a filter, backslashes and misspelt names). A wrong version is worse than an error, so Tera is built here.
 */

interface Output {
  text: string;
}

type Signal = 'break' | 'continue' | undefined;
type Node = (scope: Scope, output: Output) => Signal;

interface Block {
  readonly body: Node;
  /** The name of the tag that ended it. */
  readonly closer: string;
}

function print(value: (scope: Scope) => Value): Node {
  return (scope, output) => {
    output.text = bounded(output.text + toText(value(scope)));
    return undefined;
  };
}

function sequence(nodes: readonly Node[]): Node {
  return (scope, output) => nodes.reduce<Signal>((signal, node) => signal ?? node(scope, output), undefined);
}

class Parser {
  private loops = 0;

  constructor(private readonly scanner: Scanner) {}

  /** Reads up to one of these closing tags or, if none is given, up to the end of the template. */
  block(closers: readonly string[]): Block {
    const { scanner } = this;
    const nodes: Node[] = [];
    for (;;) {
      const start = scanner.at;
      const open = scanner.exec(/\{[{%#]-?|$/g)?.[0] ?? '';
      const raw = scanner.text.slice(start, scanner.at - open.length);
      nodes.push(print(() => (open.endsWith('-') ? raw.trimEnd() : raw)));
      if (!open) {
        if (closers.length) throw scanner.expected(`{% ${closers.at(-1) ?? ''} %}`);
        return { body: sequence(nodes), closer: '' };
      }
      if (open[1] === '#') {
        if (!scanner.exec(/-#\}\s*|#\}/g)) throw scanner.expected("'#}' to end the comment");
      } else if (open[1] === '{') {
        nodes.push(print(parseExpression(scanner).value));
        scanner.need(/-\}\}\s*|\}\}/y, "'}}'");
      } else {
        const at = scanner.here();
        const tag = scanner.name("a tag's name");
        if (closers.includes(tag)) return { body: sequence(nodes), closer: tag };
        nodes.push(scanner.nested(() => this.tag(tag, at)));
      }
    }
  }

  private close(): void {
    this.scanner.need(/-%\}\s*|%\}/y, "'%}'");
  }

  private closedBody(closer: string): Node {
    this.close();
    const { body } = this.block([closer]);
    this.close();
    return body;
  }

  private tag(name: string, at: number): Node {
    if (name === 'if') return this.condition();
    if (name === 'for') return this.loop();
    if (name === 'set' || name === 'set_global') return this.assignment(name === 'set' ? 'local' : 'global');
    if (name === 'filter') return print(this.captured('endfilter', [parseFilter(this.scanner)]).value);
    if (name === 'raw') return this.raw();
    if ((name === 'break' || name === 'continue') && this.loops) {
      this.close();
      return () => name;
    }
    throw new TemplateError(
      `the tag ${quote(name)} cannot be used here. Use if, for, set, set_global, filter or raw.`,
      at,
    );
  }

  private condition(): Node {
    const branches: { test: Expression; body: Node }[] = [];
    let closer = 'elif';
    while (closer === 'elif') {
      const test = parseExpression(this.scanner);
      this.close();
      const block = this.block(['elif', 'else', 'endif']);
      branches.push({ test, body: block.body });
      closer = block.closer;
    }
    const otherwise = this.otherwise(closer, 'endif');
    return (scope, output) =>
      (branches.find(({ test }) => isTruthy(test.maybe(scope)))?.body ?? otherwise)(scope, output);
  }

  private otherwise(found: string, closer: string): Node {
    if (found === 'else') return this.closedBody(closer);
    this.close();
    return sequence([]);
  }

  private loop(): Node {
    const { scanner } = this;
    const roundsOf = parseLoopHead(scanner);
    const source = parseExpression(scanner);
    this.close();
    this.loops++;
    const { body, closer } = this.block(['else', 'endfor']);
    this.loops--;
    const otherwise = this.otherwise(closer, 'endfor');
    return (scope, output) => {
      const rounds = roundsOf(source.value(scope));
      if (!rounds.length) return otherwise(scope, output);
      for (const [index, round] of rounds.entries()) {
        scope.spend();
        const { length } = rounds;
        const loop = fromData({ index: index + 1, index0: index, first: !index, last: index === length - 1, length });
        if (scope.within(round.set('loop', loop), () => body(scope, output)) === 'break') break;
      }
      return undefined;
    };
  }

  private assignment(where: 'local' | 'global'): Node {
    const name = this.scanner.name("a variable's name");
    const isBlock = !this.scanner.take(/=/y);
    const { value } = isBlock ? this.captured('endset', []) : parseExpression(this.scanner);
    if (!isBlock) this.close();
    return (scope) => {
      scope.set(name, value(scope), where);
      return undefined;
    };
  }

  /** The text of a block, passed through the given filters and those that follow in its opening tag. */
  private captured(closer: string, filters: ReturnType<typeof parseFilter>[]): Expression {
    while (this.scanner.take(/\|/y)) filters.push(parseFilter(this.scanner));
    const body = this.closedBody(closer);
    const value = (scope: Scope): string => {
      const inner = { text: '' };
      body(scope, inner);
      return inner.text;
    };
    return filters.reduce<Expression>((input, filter) => filter(input), { value, maybe: value });
  }

  private raw(): Node {
    this.close();
    const start = this.scanner.at;
    const end = this.scanner.exec(/\{%(-?)\s*endraw/g);
    if (!end) throw this.scanner.expected('{% endraw %}');
    const text = this.scanner.text.slice(start, end.index);
    this.close();
    return print(() => (end[1] ? text.trimEnd() : text));
  }
}

export function renderTera(what: string, template: string, data: object, functions: Record<string, Callable>): string {
  refuseLarger(what, template.length, LIMITS.templateSize);
  return withinTimeLimit(what, () => {
    try {
      const output = { text: '' };
      const { body } = new Parser(new Scanner(template)).block([]);
      body(new Scope(fromData(data) as Map<string, Value>, new Map(Object.entries(functions))), output);
      return output.text;
    } catch (error) {
      // Deeply nested lists can overflow Node's stack or longest string before they reach one of our limits.
      const overflow = (error as Error).name === 'RangeError';
      if (!(error instanceof ZervError) && !overflow) throw error;
      const where = error instanceof TemplateError ? ` at ${position(template, error.at)}` : '';
      const reason = overflow ? 'its values are past the size limit. Simplify it.' : (error as Error).message;
      throw new ZervError(`${what} fails${where}: ${reason}`);
    }
  });
}
