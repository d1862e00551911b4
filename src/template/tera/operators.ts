import { ZervError } from '../../base/errors.js';
import { compareValues, type Order } from '../../version/order.js';
import { bounded, contains, equal, number, toText, type Value } from './values.js';

type Operator = (a: Value, b: Value) => Value;

/** The limit on a result. It is far above any version number, and soon stops a loop that squares a number. */
const LARGEST = 2n ** 128n;

function arithmetic(whole: (a: bigint, b: bigint) => Value, float: (a: number, b: number) => number): Operator {
  return (left, right) => {
    const [a, b] = [number(left), number(right)];
    const result = typeof a === 'bigint' && typeof b === 'bigint' ? whole(a, b) : float(Number(a), Number(b));
    if (Math.abs(Number(result)) < LARGEST) return result;
    throw new ZervError('the result is too large, or a division by zero.');
  };
}

/** Euclidean division, as in Tera 2: what remains is never negative. */
function wholeQuotient(a: bigint, b: bigint): Value {
  if (!b) return NaN;
  return a % b >= 0 ? a / b : a / b - (b > 0 ? 1n : -1n);
}

function compare(a: Value, b: Value): Order {
  return typeof a === 'string' && typeof b === 'string' ? compareValues(a, b) : compareValues(number(a), number(b));
}

/** Tera's operators between two values, apart from `and` and `or`. */
export const OPERATORS: Record<string, Operator | undefined> = {
  '+': arithmetic(
    (a, b) => a + b,
    (a, b) => a + b,
  ),
  '-': arithmetic(
    (a, b) => a - b,
    (a, b) => a - b,
  ),
  '*': arithmetic(
    (a, b) => a * b,
    (a, b) => a * b,
  ),
  '/': arithmetic(
    (a, b) => (b && a % b === 0n ? a / b : Number(a) / Number(b)),
    (a, b) => a / b,
  ),
  '//': arithmetic(wholeQuotient, (a, b) => Math.sign(b) * Math.floor(a / Math.abs(b))),
  // The size is estimated first, since working out a huge power would take long.
  '**': arithmetic(
    (a, b) => (b >= 0 && Math.abs(Number(a) ** Number(b)) < LARGEST ? a ** b : Number(a) ** Number(b)),
    (a, b) => a ** b,
  ),
  '%': arithmetic(
    (a, b) => (b ? a % b : NaN),
    (a, b) => a % b,
  ),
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
