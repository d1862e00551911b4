import { FILTERS } from './filters.js';
import { expression, lookUp, parseLoopHead, type Expression, type Scope } from './nodes.js';
import type { Scanner } from './scanner.js';
import { operate, TESTS } from './operators.js';
import {
  Arguments,
  bounded,
  isList,
  isNumber,
  isTruthy,
  list,
  map,
  member,
  number,
  slice,
  toText,
  type Value,
} from './values.js';

/** Tera's expressions, from the operators that bind tightest to those that bind loosest. */

const SPREAD = /\.\.\./y;
const ARGUMENT_NAME = /[A-Za-z_]\w*(?=\s*=(?!=))/y;

/** `(name=value, …)`, if it is there. */
function keywordArguments(scanner: Scanner): Map<string, Expression> {
  if (!scanner.take(/\(/y)) return new Map();
  return new Map(
    scanner.list(')', () => {
      const name = scanner.need(ARGUMENT_NAME, 'an argument written as name=value');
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
  if (scanner.take(/([nN]one|null)\b/y)) return null;
  const boolean = scanner.take(/([tT]rue|[fF]alse)\b/y);
  return boolean && boolean.toLowerCase() === 'true';
}

/** The rest of `[item for name in source if condition]`, after `for`. */
function comprehension(scanner: Scanner, item: Expression): (scope: Scope) => Value[] {
  const roundsOf = parseLoopHead(scanner);
  const source = disjunction(scanner);
  const condition = scanner.take(/if\b/y) ? disjunction(scanner) : undefined;
  return (scope) =>
    roundsOf(source.value(scope)).flatMap((round) =>
      scope.within(round, () => (!condition || isTruthy(condition.maybe(scope)) ? [item.value(scope)] : [])),
    );
}

/** A list, after its `[`. */
function parseList(scanner: Scanner, at: number): Expression {
  const runs = scanner.list(']', (): ((scope: Scope) => readonly Value[]) => {
    const isSpread = scanner.take(SPREAD);
    const item = parseExpression(scanner);
    if (isSpread) return (scope) => list(item.value(scope));
    return scanner.take(/for\b/y) ? comprehension(scanner, item) : (scope) => [item.value(scope)];
  });
  return expression(scanner, at, (scope) => bounded(runs.flatMap((run) => run(scope))));
}

/** A map, after its `{`. */
function parseMap(scanner: Scanner, at: number): Expression {
  const runs = scanner.list('}', (): ((scope: Scope) => Iterable<[string, Value]>) => {
    const isSpread = scanner.take(SPREAD);
    const first = parseExpression(scanner);
    if (isSpread) return (scope) => map(first.value(scope));
    scanner.need(/:/y, "':'");
    const item = parseExpression(scanner);
    return (scope) => [[toText(first.value(scope)), item.value(scope)]];
  });
  return expression(scanner, at, (scope) => new Map(runs.flatMap((run) => [...run(scope)])));
}

/** From a value to one of its parts. The part of something that is not set is not set either. */
type Accessor = (owner: Value | undefined, scope: Scope) => Value | undefined;

/** `[key]` or `[start:end:step]`, after the `[`. */
function subscript(scanner: Scanner): Accessor {
  const bound = (): Expression | undefined =>
    scanner.take(/(?=[:\]])/y) === undefined ? parseExpression(scanner) : undefined;
  const bounds = [bound()];
  while (bounds.length < 3 && scanner.take(/:/y)) bounds.push(bound());
  const [key] = bounds;
  if (bounds.length === 1 && !key) throw scanner.expected('a key or an index');
  scanner.need(/\]/y, "']'");
  if (bounds.length === 1 && key) return (owner, scope) => member(owner, key.value(scope));
  return (owner, scope) => {
    if (owner === undefined || owner === null) return undefined;
    const values = bounds.map((each) => each?.value(scope) ?? null);
    return slice(
      owner,
      values.map((value) => (value === null ? undefined : Math.trunc(Number(number(value))))),
    );
  };
}

/** Every `.name` and `[…]` after a value. Tera's `?.` and `?[` mean the same here, since no accessor fails by itself. */
function accessors(scanner: Scanner): Accessor[] {
  const found: Accessor[] = [];
  const next = (): string | undefined => scanner.take(/\??(\.\w+|\[)/y);
  for (let token = next(); token; token = next()) {
    const name = token.split('.')[1];
    found.push(name ? (owner): Value | undefined => member(owner, name) : subscript(scanner));
  }
  return found;
}

function atom(scanner: Scanner, at: number): Expression {
  const constant = literal(scanner);
  if (constant !== undefined) return { ...expression(scanner, at, () => constant), isLiteral: true };
  if (scanner.take(/\(/y)) {
    const inner = parseExpression(scanner);
    scanner.need(/\)/y, "')'");
    return inner;
  }
  if (scanner.take(/\[/y)) return parseList(scanner, at);
  if (scanner.take(/\{/y)) return parseMap(scanner, at);
  const name = scanner.name('a value');
  if (scanner.take(/(?=\()/y) === undefined) return expression(scanner, at, (scope) => scope.get(name));
  const args = keywordArguments(scanner);
  return expression(scanner, at, (scope) =>
    lookUp('function', name, scope.functions, at)(evaluated(name, args, scope)),
  );
}

function primary(scanner: Scanner): Expression {
  const at = scanner.here();
  if (scanner.take(/-(?![%}]\})/y)) {
    const operand = scanner.nested(() => primary(scanner));
    return expression(scanner, at, (scope) => -number(operand.value(scope)));
  }
  const owner = atom(scanner, at);
  const steps = accessors(scanner);
  if (!steps.length) return owner;
  const partOf = (whole: Value | undefined, scope: Scope): Value | undefined =>
    steps.reduce((part, step) => step(part, scope), whole);
  return {
    ...expression(scanner, at, (scope) => partOf(owner.maybe(scope), scope)),
    orNone: expression(scanner, at, (scope) => partOf(owner.value(scope), scope) ?? null).value,
  };
}

/** `**` groups from the right. */
function power(scanner: Scanner, first?: Expression): Expression {
  const at = scanner.here();
  const base = first ?? primary(scanner);
  if (!scanner.take(/\*\*/y)) return base;
  const exponent = scanner.nested(() => power(scanner));
  return expression(scanner, at, (scope) => operate('**', base.value(scope), exponent.value(scope)));
}

/** A run of operators of one precedence. It is folded in a loop, so a long run needs no deep stack. */
function chain(scanner: Scanner, signs: RegExp, operand: () => Expression, first?: Expression): Expression {
  const at = scanner.here();
  const head = first ?? operand();
  const rest: { sign: string; right: Expression }[] = [];
  for (let sign = scanner.take(signs); sign; sign = scanner.take(signs)) {
    rest.push({ sign: sign.replace(/\s+/, ' '), right: operand() });
  }
  if (!rest[0]) return head;
  const acceptsNone = /^([=!]=|in|not in)$/.test(rest[0].sign);
  const read = ({ value, orNone = value }: Expression, scope: Scope): Value => (acceptsNone ? orNone : value)(scope);
  return expression(scanner, at, (scope) =>
    rest.reduce((left, { sign, right }) => operate(sign, left, read(right, scope)), read(head, scope)),
  );
}

function product(scanner: Scanner, first?: Expression): Expression {
  return chain(scanner, /\*|\/\/?|%(?!\})/y, () => power(scanner), first && power(scanner, first));
}

function sum(scanner: Scanner, first?: Expression): Expression {
  return chain(scanner, /[+~]|-(?![%}]\})/y, () => product(scanner), first && product(scanner, first));
}

/** `default` is no ordinary filter, since it accepts a name that is not set. */
function withDefault(input: Expression, args: ReadonlyMap<string, Expression>, scope: Scope): Value {
  const value = input.maybe(scope);
  const isMissing = isTruthy(args.get('boolean')?.value(scope)) && !isTruthy(value);
  return (isMissing ? undefined : value) ?? evaluated('default', args, scope).get('value');
}

/** One filter after its `|`, as a function of the expression that it filters. */
export function parseFilter(scanner: Scanner): (input: Expression) => Expression {
  const at = scanner.here();
  const name = scanner.name("a filter's name");
  const filter = name === 'default' ? undefined : lookUp('filter', name, FILTERS, at);
  const args = keywordArguments(scanner);
  return (input) =>
    expression(scanner, at, (scope) => {
      if (!filter) return withDefault(input, args, scope);
      const result = filter(input.value(scope), evaluated(name, args, scope));
      return typeof result === 'string' || isList(result) ? bounded(result) : result;
    });
}

/** As in Tera 1, a filter applies to the whole sum or concatenation before it. */
function filtered(scanner: Scanner, input: Expression = sum(scanner)): Expression {
  if (!scanner.take(/\|/y)) return input;
  const result = sum(scanner, parseFilter(scanner)(input));
  return scanner.nested(() => filtered(scanner, result));
}

/** A test has at most one argument. Tera 2 names it, and Tera 1 does not. */
function testArgument(scanner: Scanner): Expression | undefined {
  if (!scanner.take(/\(/y)) return undefined;
  return scanner.list(')', () => {
    scanner.take(/(pat|divisor)\s*=(?!=)/y);
    return parseExpression(scanner);
  })[0];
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
  const argument = testArgument(scanner);
  return expression(scanner, at, (scope) => test(subject.value(scope), argument?.value(scope) ?? null) === wanted);
}

function negation(scanner: Scanner): Expression {
  const at = scanner.here();
  if (!scanner.take(/not\b/y)) return chain(scanner, /[=!]=|[<>]=?|(not\s+)?in\b/y, () => tested(scanner));
  const operand = scanner.nested(() => negation(scanner));
  return expression(scanner, at, (scope) => !isTruthy(operand.maybe(scope)));
}

/**
 * Tera 1 gives true or false, and Tera 2 the operand that decided. Both kinds of template keep their meaning:
 * `dirty or distance` is a condition, while `post or 0` and `custom.name or bumped_branch` pick a value.
 */
function logic(scanner: Scanner, word: 'and' | 'or', operand: () => Expression): Expression {
  const at = scanner.here();
  const first = operand();
  const rest: Expression[] = [];
  while (scanner.take(word === 'or' ? /or\b/y : /and\b/y)) rest.push(operand());
  const last = rest.at(-1);
  if (!last) return first;
  return expression(scanner, at, (scope) => {
    const isDecided = (value: Value | undefined): boolean => isTruthy(value) === (word === 'or');
    const decider = rest.reduce((value, next) => (isDecided(value) ? value : next.maybe(scope)), first.maybe(scope));
    if (decider === undefined) return false;
    return !last.isLiteral && (decider === null || isNumber(decider)) ? isTruthy(decider) : decider;
  });
}

function disjunction(scanner: Scanner): Expression {
  return scanner.nested(() => logic(scanner, 'or', () => logic(scanner, 'and', () => negation(scanner))));
}

export function parseExpression(scanner: Scanner): Expression {
  const at = scanner.here();
  const first = disjunction(scanner);
  if (!scanner.take(/if\b/y)) return first;
  const condition = disjunction(scanner);
  scanner.need(/else\b/y, "'else'");
  const otherwise = scanner.nested(() => parseExpression(scanner));
  return expression(scanner, at, (scope) => (isTruthy(condition.maybe(scope)) ? first : otherwise).maybe(scope));
}
