import { nearest, suggest } from '../../base/choices.js';
import { quote, ZervError } from '../../base/errors.js';
import { FILTERS, TESTS } from './filters.js';
import { OPERATORS } from './operators.js';
import { TemplateFault, type Scanner } from './scanner.js';
import type { Scope } from './scope.js';
import { Arguments, bounded, isList, isTruthy, member, number, type Value } from './values.js';

/** Compiles Tera's expressions to closures. As in Tera, a filter applies to the whole sum or concatenation before it. */

export interface Expression {
  /** Undefined if it names something that is not set, which only conditions, tests and `default` accept. */
  readonly maybe: (scope: Scope) => Value | undefined;
  readonly value: (scope: Scope) => Value;
}

function expression(scanner: Scanner, at: number, evaluate: Expression['maybe']): Expression {
  const end = scanner.at;
  const maybe: Expression['maybe'] = (scope) => {
    try {
      scope.spend();
      return evaluate(scope);
    } catch (error) {
      throw error instanceof ZervError && !(error instanceof TemplateFault)
        ? new TemplateFault(error.message, at)
        : error;
    }
  };
  const value: Expression['value'] = (scope) => {
    const result = maybe(scope);
    if (result !== undefined) return result;
    const name = scanner.text.slice(at, end).trim();
    const guess = nearest(name, scope.names);
    const fix = guess ? `Did you mean '${guess}'?` : 'Check the name, or add | default(value=…).';
    throw new TemplateFault(`${quote(name)} is undefined. ${fix}`, at);
  };
  return { maybe, value };
}

function lookUp<T>(kind: string, name: string, table: ReadonlyMap<string, T>, at: number): T {
  const found = table.get(name);
  if (found) return found;
  throw new TemplateFault(`unknown ${kind} ${quote(name)}. ${suggest(name, [...table.keys()])}`, at);
}

/** `(name=value, …)`, if it is there. */
function keywordArguments(scanner: Scanner): Map<string, Expression> {
  if (!scanner.take(/\(/y)) return new Map();
  return new Map(
    scanner.list(')', () => {
      const name = scanner.need(/[A-Za-z_]\w*(?=\s*=)/y, 'an argument written as name=value');
      scanner.take(/=/y);
      return [name, parseExpression(scanner)] as const;
    }),
  );
}

function evaluated(owner: string, args: ReadonlyMap<string, Expression>, scope: Scope): Arguments {
  return new Arguments(owner, new Map([...args].map(([name, argument]) => [name, argument.value(scope)])));
}

function literal(scanner: Scanner): Value | undefined {
  const string = scanner.take(/"[^"]*"|'[^']*'|`[^`]*`/y);
  if (string) return string.slice(1, -1);
  const digits = scanner.take(/\d{1,38}(\.\d+)?/y);
  if (digits) return digits.includes('.') ? Number(digits) : BigInt(digits);
  const boolean = scanner.take(/([tT]rue|[fF]alse)\b/y);
  return boolean && boolean.toLowerCase() === 'true';
}

function primary(scanner: Scanner): Expression {
  const at = scanner.here();
  const constant = literal(scanner);
  if (constant !== undefined) return expression(scanner, at, () => constant);
  if (scanner.take(/-(?![%}]\})/y)) {
    const operand = scanner.nested(() => primary(scanner));
    return expression(scanner, at, (scope) => -number(operand.value(scope)));
  }
  if (scanner.take(/\(/y)) {
    const inner = parseExpression(scanner);
    scanner.need(/\)/y, "')'");
    return inner;
  }
  if (scanner.take(/\[/y)) {
    const items = scanner.list(']', () => parseExpression(scanner));
    return expression(scanner, at, (scope) => items.map((item) => item.value(scope)));
  }
  const name = scanner.name('a value');
  if (scanner.take(/(?=\()/y) !== undefined) {
    const args = keywordArguments(scanner);
    return expression(scanner, at, (scope) =>
      lookUp('function', name, scope.functions, at)(evaluated(name, args, scope)),
    );
  }
  const keys: ((scope: Scope) => Value)[] = [];
  for (let step = scanner.take(/\.\w+|\[/y); step; step = scanner.take(/\.\w+|\[/y)) {
    const key = step.slice(1);
    keys.push(key ? (): Value => key : parseExpression(scanner).value);
    if (!key) scanner.need(/\]/y, "']'");
  }
  return expression(scanner, at, (scope) => keys.reduce((owner, key) => member(owner, key(scope)), scope.get(name)));
}

/** A run of operators of one rank. It is folded in a loop, so a long run needs no deep stack. */
function chain(
  scanner: Scanner,
  pattern: RegExp,
  operand: (scanner: Scanner) => Expression,
  first?: Expression,
): Expression {
  const at = scanner.here();
  const head = first ?? operand(scanner);
  const rest: [string, Expression][] = [];
  for (let sign = scanner.take(pattern); sign; sign = scanner.take(pattern)) {
    rest.push([sign.replace(/\s+/, ' '), operand(scanner)]);
  }
  if (!rest.length) return head;
  return expression(scanner, at, (scope) =>
    rest.reduce((left, [sign, right]) => OPERATORS[sign]?.(left, right.value(scope)) ?? null, head.value(scope)),
  );
}

const TIMES = /[*/]|%(?!\})/y;
const PLUS = /[+~]|-(?![%}]\})/y;

function sum(scanner: Scanner, first?: Expression): Expression {
  const product = (): Expression => chain(scanner, TIMES, primary);
  return chain(scanner, PLUS, product, first && chain(scanner, TIMES, primary, first));
}

/** One filter after its `|`, as a function of the expression that it filters. */
export function parseFilter(scanner: Scanner): (input: Expression) => Expression {
  const at = scanner.here();
  const name = scanner.name("a filter's name");
  const filter = name === 'default' ? undefined : lookUp('filter', name, FILTERS, at);
  const args = keywordArguments(scanner);
  return (input) =>
    expression(scanner, at, (scope) => {
      if (!filter) return input.maybe(scope) ?? evaluated(name, args, scope).get('value');
      const result = filter(input.value(scope), evaluated(name, args, scope));
      return typeof result === 'string' || isList(result) ? bounded(result) : result;
    });
}

function filtered(scanner: Scanner, input: Expression = sum(scanner)): Expression {
  if (!scanner.take(/\|/y)) return input;
  const result = sum(scanner, parseFilter(scanner)(input));
  return scanner.nested(() => filtered(scanner, result));
}

function tested(scanner: Scanner): Expression {
  const at = scanner.here();
  const subject = filtered(scanner);
  if (!scanner.take(/is\b/y)) return subject;
  const wanted = !scanner.take(/not\b/y);
  const name = scanner.name("a test's name");
  if (/^(un)?defined$/.test(name)) {
    return expression(
      scanner,
      at,
      (scope) => ((subject.maybe(scope) !== undefined) === (name === 'defined')) === wanted,
    );
  }
  const test = lookUp('test', name, TESTS, at);
  const [argument] = scanner.take(/\(/y) ? scanner.list(')', () => parseExpression(scanner)) : [];
  return expression(scanner, at, (scope) => test(subject.value(scope), argument?.value(scope) ?? null) === wanted);
}

function negation(scanner: Scanner): Expression {
  const at = scanner.here();
  if (!scanner.take(/not\b/y)) return chain(scanner, /[=!]=|[<>]=?|(not\s+)?in\b/y, tested);
  const operand = scanner.nested(() => negation(scanner));
  return expression(scanner, at, (scope) => !isTruthy(operand.maybe(scope)));
}

function logic(scanner: Scanner, word: RegExp, method: 'some' | 'every', operand: () => Expression): Expression {
  const at = scanner.here();
  const first = operand();
  const all = [first];
  while (scanner.take(word)) all.push(operand());
  return all.length === 1
    ? first
    : expression(scanner, at, (scope) => all[method]((one) => isTruthy(one.maybe(scope))));
}

export function parseExpression(scanner: Scanner): Expression {
  return scanner.nested(() =>
    logic(scanner, /or\b/y, 'some', () => logic(scanner, /and\b/y, 'every', () => negation(scanner))),
  );
}
