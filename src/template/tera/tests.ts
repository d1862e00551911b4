import { quote, ZervError } from '../../base/errors.js';
import { contains, isList, isMap, isNumber, number, text, type Value } from './values.js';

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
