import { position, quote, ZervError } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import { withinTimeLimit } from '../../base/time-limit.js';
import { parseExpression, parseFilter, type Expression } from './expression.js';
import { Scanner, TemplateFault } from './scanner.js';
import { Scope } from './scope.js';
import { bounded, fromData, isList, isMap, isTruthy, toText, type Callable, type Value } from './values.js';

/**
 * Tera's text and tags. Jinja engines read the same templates differently without a word (null, the reach of a filter,
 * backslashes, misspelt names), which for a version is worse than failing, so this one follows Tera.
 */

interface Output {
  text: string;
}

type Signal = 'break' | 'continue' | undefined;
type Node = (scope: Scope, output: Output) => Signal;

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

  /** Reads up to one of the closing tags, whose name it returns, or up to the end if there are none. */
  body(closers: readonly string[]): [Node, string] {
    const { scanner } = this;
    const nodes: Node[] = [];
    for (;;) {
      const start = scanner.at;
      const open = scanner.exec(/\{[{%#]-?|$/g)?.[0] ?? '';
      const raw = scanner.text.slice(start, scanner.at - open.length);
      nodes.push(print(() => (open.endsWith('-') ? raw.trimEnd() : raw)));
      if (!open) {
        if (closers.length) throw scanner.expected(`{% ${closers.at(-1) ?? ''} %}`);
        return [sequence(nodes), ''];
      }
      if (open[1] === '#') {
        if (!scanner.exec(/-#\}\s*|#\}/g)) throw scanner.expected("'#}' to end the comment");
      } else if (open[1] === '{') {
        nodes.push(print(parseExpression(scanner).value));
        scanner.need(/-\}\}\s*|\}\}/y, "'}}'");
      } else {
        const at = scanner.here();
        const tag = scanner.name("a tag's name");
        if (closers.includes(tag)) return [sequence(nodes), tag];
        nodes.push(scanner.nested(() => this.tag(tag, at)));
      }
    }
  }

  private close(): void {
    this.scanner.need(/-%\}\s*|%\}/y, "'%}'");
  }

  private closedBody(closer: string): Node {
    this.close();
    const [body] = this.body([closer]);
    this.close();
    return body;
  }

  private tag(name: string, at: number): Node {
    if (name === 'if') return this.condition();
    if (name === 'for') return this.loop(at);
    if (name === 'set' || name === 'set_global') return this.assignment(name === 'set' ? 'local' : 'global');
    if (name === 'filter') return this.filterSection();
    if (name === 'raw') return this.raw();
    if ((name === 'break' || name === 'continue') && this.loops) {
      this.close();
      return () => name;
    }
    throw new TemplateFault(
      `the tag ${quote(name)} cannot be used here. Use if, for, set, set_global, filter or raw.`,
      at,
    );
  }

  private condition(): Node {
    const branches: [Expression, Node][] = [];
    let closer = 'elif';
    while (closer === 'elif') {
      const test = parseExpression(this.scanner);
      this.close();
      const [body, found] = this.body(['elif', 'else', 'endif']);
      branches.push([test, body]);
      closer = found;
    }
    const otherwise = this.otherwise(closer, 'endif');
    return (scope, output) => (branches.find(([test]) => isTruthy(test.maybe(scope)))?.[1] ?? otherwise)(scope, output);
  }

  private otherwise(found: string, closer: string): Node {
    if (found === 'else') return this.closedBody(closer);
    this.close();
    return sequence([]);
  }

  private loop(at: number): Node {
    const { scanner } = this;
    const first = scanner.name("the loop variable's name");
    const second = scanner.take(/,/y) && scanner.name("the value variable's name");
    scanner.need(/in\b/y, "'in'");
    const source = parseExpression(scanner);
    this.close();
    this.loops++;
    const [body, closer] = this.body(['else', 'endfor']);
    this.loops--;
    const otherwise = this.otherwise(closer, 'endfor');

    const bindings = (value: Value): [string, Value][][] => {
      if (second && isMap(value))
        return [...value].map(([key, item]) => [
          [first, key],
          [second, item],
        ]);
      const items = typeof value === 'string' ? Array.from(value) : value;
      if (!second && isList(items)) return items.map((item) => [[first, item]]);
      throw new TemplateFault('write `for item in list`, or `for key, value in map`.', at);
    };
    return (scope, output) => {
      const rounds = bindings(source.value(scope));
      if (!rounds.length) return otherwise(scope, output);
      for (const [index, round] of rounds.entries()) {
        scope.spend();
        const loop = fromData({ index: index + 1, index0: index, first: !index, last: index === rounds.length - 1 });
        if (scope.within(new Map([...round, ['loop', loop]]), () => body(scope, output)) === 'break') break;
      }
      return undefined;
    };
  }

  private assignment(where: 'local' | 'global'): Node {
    const name = this.scanner.name("a variable's name");
    this.scanner.need(/=/y, "'='");
    const { value } = parseExpression(this.scanner);
    this.close();
    return (scope) => {
      scope.set(name, value(scope), where);
      return undefined;
    };
  }

  private filterSection(): Node {
    const filter = parseFilter(this.scanner);
    const body = this.closedBody('endfilter');
    const value = (scope: Scope): string => {
      const inner = { text: '' };
      body(scope, inner);
      return inner.text;
    };
    return print(filter({ value, maybe: value }).value);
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
      const [root] = new Parser(new Scanner(template)).body([]);
      root(new Scope(fromData(data) as Map<string, Value>, new Map(Object.entries(functions))), output);
      return output.text;
    } catch (error) {
      // Lists inside lists can outgrow the engine's stack or string size before a limit of ours sees them.
      const overflow = (error as Error).name === 'RangeError';
      if (!(error instanceof ZervError) && !overflow) throw error;
      const where = error instanceof TemplateFault ? ` at ${position(template, error.at)}` : '';
      const reason = overflow ? 'its values are past the size limit. Simplify it.' : (error as Error).message;
      throw new ZervError(`${what} fails${where}: ${reason}`);
    }
  });
}
