import { ZervError } from '../../base/errors.js';
import { bounded, contains, equal, number, toText, type Value } from './values.js';

type Operator = (a: Value, b: Value) => Value;

/** Far above any version number, and low enough that squaring in a loop ends at once. */
const LARGEST = 2n ** 128n;

function arithmetic(whole: (a: bigint, b: bigint) => Value, float: (a: number, b: number) => number): Operator {
  return (left, right) => {
    const [a, b] = [number(left), number(right)];
    const result = typeof a === 'bigint' && typeof b === 'bigint' ? whole(a, b) : float(Number(a), Number(b));
    if (Math.abs(Number(result)) < LARGEST) return result;
    throw new ZervError('the result is too large, or a division by zero.');
  };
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
  '%': arithmetic(
    (a, b) => (b ? a % b : NaN),
    (a, b) => a % b,
  ),
  '~': (a, b) => bounded(toText(a) + toText(b)),
  '==': equal,
  '!=': (a, b) => !equal(a, b),
  '<': (a, b) => number(a) < number(b),
  '<=': (a, b) => number(a) <= number(b),
  '>': (a, b) => number(a) > number(b),
  '>=': (a, b) => number(a) >= number(b),
  in: (a, b) => contains(b, a),
  'not in': (a, b) => !contains(b, a),
};
