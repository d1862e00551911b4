import { nearest, suggest } from '../../base/choices.js';
import { quote, ZervError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { TemplateError, type Scanner } from './scanner.js';
import { isList, isMap, type Callable, type Value } from './values.js';

/** What the parsers of expressions and of tags build with. An expression is compiled to closures over a scope. */

/** What one render can see and call, and how much work it has left. */
export class Scope {
  private readonly frames: Map<string, Value>[];
  private steps = 0;

  constructor(
    variables: ReadonlyMap<string, Value>,
    readonly functions: ReadonlyMap<string, Callable>,
  ) {
    this.frames = [new Map(variables)];
  }

  get names(): string[] {
    return this.frames.flatMap((frame) => [...frame.keys()]);
  }

  get(name: string): Value | undefined {
    return this.frames.findLast((frame) => frame.has(name))?.get(name);
  }

  set(name: string, value: Value, where: 'local' | 'global'): void {
    this.frames.at(where === 'global' ? 0 : -1)?.set(name, value);
  }

  within<T>(frame: Map<string, Value>, work: () => T): T {
    this.frames.push(frame);
    const result = work();
    this.frames.pop();
    return result;
  }

  spend(steps = 1): void {
    this.steps += steps;
    if (this.steps > LIMITS.templateSteps) {
      throw new ZervError(`it takes more than the limit of ${LIMITS.templateSteps} steps. Simplify it.`);
    }
  }
}

export interface Expression {
  /** The value, or undefined if it names something that is not set. Conditions, tests and `default` accept that. */
  readonly maybe: (scope: Scope) => Value | undefined;
  /** The value. Anything that is not set is an error. */
  readonly value: (scope: Scope) => Value;
  /** For a variable's member: the value, or none if the variable lacks it. `==`, `!=` and `in` accept that. */
  readonly orNone?: (scope: Scope) => Value;
  readonly isLiteral?: boolean;
}

/** The expression that was written from the offset `at` up to the scanner's position. Its errors point there. */
export function expression(scanner: Scanner, at: number, evaluate: Expression['maybe']): Expression {
  const end = scanner.at;
  const maybe: Expression['maybe'] = (scope) => {
    try {
      scope.spend();
      return evaluate(scope);
    } catch (error) {
      throw error instanceof ZervError && !(error instanceof TemplateError)
        ? new TemplateError(error.message, at)
        : error;
    }
  };
  const value: Expression['value'] = (scope) => {
    const result = maybe(scope);
    if (result !== undefined) return result;
    const name = scanner.text.slice(at, end).trim();
    const guess = nearest(name, scope.names);
    const fix = guess ? `Did you mean '${guess}'?` : 'Check the name, or add | default(value=…).';
    throw new TemplateError(`${quote(name)} is undefined. ${fix}`, at);
  };
  return { maybe, value };
}

export function lookUp<T>(kind: string, name: string, table: ReadonlyMap<string, T>, at: number): T {
  const found = table.get(name);
  if (found) return found;
  throw new TemplateError(`unknown ${kind} ${quote(name)}. ${suggest(name, [...table.keys()])}`, at);
}

/** The variables that one iteration of a loop sets. */
export type Iteration = Map<string, Value>;

/** Reads `item in` or `key, value in`, and gives the function that turns what is looped over into its iterations. */
export function parseLoopHead(scanner: Scanner): (source: Value) => Iteration[] {
  const at = scanner.here();
  const first = scanner.name("the loop variable's name");
  const second = scanner.take(/,/y) && scanner.name("the value variable's name");
  scanner.need(/in\b/y, "'in'");
  return (source) => {
    if (second && isMap(source))
      return [...source].map(([key, item]) => new Map<string, Value>().set(first, key).set(second, item));
    const items = typeof source === 'string' ? Array.from(source) : isMap(source) ? [...source.values()] : source;
    if (!second && isList(items)) return items.map((item) => new Map([[first, item]]));
    throw new TemplateError('write `for item in list`, or `for key, value in map`.', at);
  };
}
