import { quote, ZervError } from '../../base/errors.js';
import { compareValues, type Order } from '../../version/order.js';
import { bounded, contains, equal, isList, isMap, isNumber, number, text, toText, type Value } from './values.js';

/** The limit on a result. It is far above any version number, and soon stops a loop that squares a number. */
const LARGEST = 2n ** 128n;

/** Euclidean division, as in Tera 2: what remains is never negative. */
function wholeQuotient(a: bigint, b: bigint): Value {
  if (!b) return NaN;
  return a % b >= 0 ? a / b : a / b - (b > 0 ? 1n : -1n);
}

function compare(a: Value, b: Value): Order {
  return typeof a === 'string' && typeof b === 'string' ? compareValues(a, b) : compareValues(number(a), number(b));
}

const ON_INTEGERS: Record<string, (a: bigint, b: bigint) => Value> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b && a % b === 0n ? a / b : Number(a) / Number(b)),
  '//': wholeQuotient,
  // The size is estimated first, since working out a huge power would take long.
  '**': (a, b) => (b >= 0 && Math.abs(Number(a) ** Number(b)) < LARGEST ? a ** b : Number(a) ** Number(b)),
  '%': (a, b) => (b ? a % b : NaN),
};

const ON_FLOATS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.sign(b) * Math.floor(a / Math.abs(b)),
  '**': (a, b) => a ** b,
  '%': (a, b) => a % b,
};

const ON_ANY_VALUES: Record<string, (a: Value, b: Value) => Value> = {
  '~': (a, b) => bounded(toText(a) + toText(b)),
  '==': equal,
  '!=': (a, b) => !equal(a, b),
  '<': (a, b) => compare(a, b) < 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>': (a, b) => compare(a, b) > 0,
  '>=': (a, b) => compare(a, b) >= 0,
  in: (a, b) => contains(b, a),
  'not in': (a, b) => !contains(b, a),
};

/** Applies one of Tera's operators between two values, apart from `and` and `or`. */
export function operate(sign: string, left: Value, right: Value): Value {
  if (ON_ANY_VALUES[sign]) return ON_ANY_VALUES[sign](left, right);
  const [a, b] = [number(left), number(right)];
  const areIntegers = typeof a === 'bigint' && typeof b === 'bigint';
  const result = (areIntegers ? ON_INTEGERS[sign]?.(a, b) : ON_FLOATS[sign]?.(Number(a), Number(b))) ?? NaN;
  if (Math.abs(Number(result)) < LARGEST) return result;
  throw new ZervError('the result is too large, or a division by zero.');
}

function matching(value: Value, pattern: string): boolean {
  const [, flags, source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
  try {
    return new RegExp(source.replaceAll('(?P<', '(?<'), flags).test(text(value));
  } catch (error) {
    if (error instanceof ZervError) throw error;
    throw new ZervError(`${quote(pattern)} is no regular expression. Correct it.`);
  }
}

function isDivisible(value: Value, divisor: Value): boolean {
  return Number(number(value)) % Number(number(divisor)) === 0;
}

/** What may follow `is`, apart from `defined` and `undefined`, which expression.ts implements. */
export const TESTS = new Map(
  Object.entries<(value: Value, argument: Value) => boolean>({
    string: (value) => typeof value === 'string',
    number: isNumber,
    integer: (value) => typeof value === 'bigint',
    float: (value) => typeof value === 'number',
    bool: (value) => typeof value === 'boolean',
    none: (value) => value === null,
    array: isList,
    map: isMap,
    iterable: (value) => isList(value) || isMap(value),
    object: isMap,
    odd: (value) => Number(number(value)) % 2 !== 0,
    even: (value) => Number(number(value)) % 2 === 0,
    divisibleby: isDivisible,
    divisible_by: isDivisible,
    starting_with: (value, start) => text(value).startsWith(text(start)),
    ending_with: (value, end) => text(value).endsWith(text(end)),
    containing: contains,
    matching: (value, pattern) => matching(value, text(pattern)),
  }),
);
