import { ZervError } from '../../base/errors.js';
import { expression, parseLoopHead, type Expression } from './nodes.js';
import type { Scanner } from './scanner.js';
import type { Scope } from './scope.js';
import { bounded, isList, isTruthy, list, map, member, number, toText, type Value } from './values.js';

/** The syntax of lists and maps: literals, comprehensions, members and slices. */

/** The parsers of the expressions that these hold. */
export interface Grammar {
  readonly expression: (scanner: Scanner) => Expression;
  /** An expression that ends before an `if`. */
  readonly condition: (scanner: Scanner) => Expression;
}

const SPREAD = /\.\.\./y;

/** The rest of `[item for name in source if condition]`, after `for`. */
function comprehension(scanner: Scanner, grammar: Grammar, item: Expression): (scope: Scope) => Value[] {
  const roundsOf = parseLoopHead(scanner);
  const source = grammar.condition(scanner);
  const condition = scanner.take(/if\b/y) ? grammar.condition(scanner) : undefined;
  return (scope) =>
    roundsOf(source.value(scope)).flatMap((round) =>
      scope.within(round, () => (!condition || isTruthy(condition.maybe(scope)) ? [item.value(scope)] : [])),
    );
}

/** A list, after its `[`. */
export function parseList(scanner: Scanner, grammar: Grammar, at: number): Expression {
  const runs = scanner.list(']', (): ((scope: Scope) => readonly Value[]) => {
    const isSpread = scanner.take(SPREAD);
    const item = grammar.expression(scanner);
    if (isSpread) return (scope) => list(item.value(scope));
    return scanner.take(/for\b/y) ? comprehension(scanner, grammar, item) : (scope) => [item.value(scope)];
  });
  return expression(scanner, at, (scope) => bounded(runs.flatMap((run) => run(scope))));
}

/** A map, after its `{`. */
export function parseMap(scanner: Scanner, grammar: Grammar, at: number): Expression {
  const runs = scanner.list('}', (): ((scope: Scope) => Iterable<[string, Value]>) => {
    const isSpread = scanner.take(SPREAD);
    const first = grammar.expression(scanner);
    if (isSpread) return (scope) => map(first.value(scope));
    scanner.need(/:/y, "':'");
    const item = grammar.expression(scanner);
    return (scope) => [[toText(first.value(scope)), item.value(scope)]];
  });
  return expression(scanner, at, (scope) => new Map(runs.flatMap((run) => [...run(scope)])));
}

/** As in Python: a negative bound counts from the end, and a negative step goes backwards. */
function slice(owner: Value, [start, end, step = 1]: readonly (number | undefined)[]): Value {
  if (!step) throw new ZervError('the step of a slice is 0. Use another number.');
  const items = typeof owner === 'string' ? Array.from(owner) : list(owner);
  const [lowest, highest] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const place = (bound: number): number =>
    Math.min(highest, Math.max(lowest, bound < 0 ? bound + items.length : bound));
  const [from, to] = [place(start ?? -step * Infinity), place(end ?? step * Infinity)];
  const length = Math.ceil((to - from) / step);
  const picked = Array.from({ length }, (_, index) => items[from + index * step] ?? null);
  return isList(owner) ? picked : picked.map(toText).join('');
}

/** From a value to one of its parts. The part of something that is not set is not set either. */
export type Accessor = (owner: Value | undefined, scope: Scope) => Value | undefined;

/** `[key]` or `[start:end:step]`, after the `[`. */
function subscript(scanner: Scanner, grammar: Grammar): Accessor {
  const bound = (): Expression | undefined =>
    scanner.take(/(?=[:\]])/y) === undefined ? grammar.expression(scanner) : undefined;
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

/** Every `.name` and `[…]` after a value. Tera's `?.` and `?[` mean the same here, since no step fails by itself. */
export function parseSteps(scanner: Scanner, grammar: Grammar): Accessor[] {
  const steps: Accessor[] = [];
  const next = (): string | undefined => scanner.take(/\??(\.\w+|\[)/y);
  for (let token = next(); token; token = next()) {
    const name = token.split('.')[1];
    steps.push(name ? (owner): Value | undefined => member(owner, name) : subscript(scanner, grammar));
  }
  return steps;
}
