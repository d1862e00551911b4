import { quote, ZervError } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import { compareValues } from '../../version/order.js';
import { sanitize } from '../../version/sanitize.js';
import { strftime } from '../../version/time.js';
import {
  contains,
  equal,
  isList,
  isMap,
  isNumber,
  list,
  member,
  number,
  text,
  toJson,
  toText,
  type Arguments,
  type Value,
} from './values.js';

/** Tera's filters and tests. `default` is part of the expression syntax. */

type Filter = (value: Value, args: Arguments) => Value;

function characters(value: Value): string[] {
  return Array.from(text(value));
}

function capitalize(word: string): string {
  const [first = '', ...rest] = characters(word);
  return first.toUpperCase() + rest.join('').toLowerCase();
}

/** The size is checked first, since a replacement can multiply it. */
function joined(parts: readonly string[], separator: string): string {
  refuseLarger('its output', parts.length * separator.length, LIMITS.templateOutput);
  return parts.join(separator);
}

function trimMatches(value: Value, pattern: string, side: 'start' | 'end'): string {
  let result = text(value);
  while (pattern && (side === 'start' ? result.startsWith(pattern) : result.endsWith(pattern))) {
    result = side === 'start' ? result.slice(pattern.length) : result.slice(0, -pattern.length);
  }
  return result;
}

/** Tera reads `\n` and `\t` in a separator, although its strings have no escapes. */
function separator(raw: string): string {
  return raw.replaceAll('\\n', '\n').replaceAll('\\t', '\t');
}

function toInteger(value: Value, args: Arguments): bigint {
  const radix = { 2: '0b', 8: '0o', 16: '0x' }[args.integer('base', 10)];
  const digits = toText(value).trim();
  try {
    if (digits) return BigInt(radix ? radix + digits.replace(radix, '') : digits.replace(/\.\d*$/, ''));
  } catch {
    // Tera gives the default for text that is no number.
  }
  return BigInt(args.integer('default', 0));
}

function round(value: Value, args: Arguments): number {
  const scale = 10 ** args.integer('precision', 0);
  const method = args.text('method', 'common');
  const scaled = Number(number(value)) * scale;
  if (method === 'ceil' || method === 'floor') return Math[method](scaled) / scale;
  return (Math.sign(scaled) * Math.round(Math.abs(scaled))) / scale;
}

function date(value: Value, args: Arguments): string {
  if (args.text('timezone', 'UTC') !== 'UTC') throw new ZervError('date formats in UTC only. Leave timezone out.');
  const written = toText(value);
  const seconds = isNumber(value) ? Number(value) : Date.parse(written.replace(/T[\d:.]+$/, '$&Z')) / 1000;
  if (!Number.isFinite(seconds)) throw new ZervError(`${quote(written)} is no date. Give a Unix time or an ISO date.`);
  return strftime(args.text('format', '%Y-%m-%d'), BigInt(Math.floor(seconds)));
}

function attribute(item: Value, args: Arguments): Value {
  const path = args.text('attribute', '');
  return (path ? path.split('.').reduce<Value | undefined>(member, item) : item) ?? null;
}

function compare(a: Value, b: Value): number {
  return isNumber(a) && isNumber(b) ? compareValues(a, b) : compareValues(toText(a), toText(b));
}

function percentEncode(value: Value): string {
  return Array.from(Buffer.from(text(value)), (byte) => {
    const character = String.fromCharCode(byte);
    return /[\w.~/-]/.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  }).join('');
}

export const FILTERS = new Map(
  Object.entries<Filter>({
    lower: (value) => text(value).toLowerCase(),
    upper: (value) => text(value).toUpperCase(),
    capitalize: (value) => capitalize(text(value)),
    title: (value) => text(value).replace(/[\p{L}\p{N}_][\p{L}\p{N}_']*/gu, capitalize),
    trim: (value) => text(value).trim(),
    trim_start: (value) => text(value).trimStart(),
    trim_end: (value) => text(value).trimEnd(),
    trim_start_matches: (value, args) => trimMatches(value, args.text('pat'), 'start'),
    trim_end_matches: (value, args) => trimMatches(value, args.text('pat'), 'end'),
    replace: (value, args) => joined(text(value).split(args.text('from')), args.text('to')),
    split: (value, args) => text(value).split(separator(args.text('pat'))),
    slugify: (value) => sanitize(text(value), { separator: '-', lowercase: true, keepZeros: true }),
    truncate: (value, args) => {
      const [all, length] = [characters(value), args.integer('length', 255)];
      return all.length > length ? all.slice(0, length).join('') + args.text('end', '…') : value;
    },
    wordcount: (value) => BigInt(text(value).match(/\S+/g)?.length ?? 0),
    addslashes: (value) => text(value).replace(/[\\'"]/g, '\\$&'),
    urlencode: percentEncode,
    safe: (value) => value,
    as_str: toText,
    json_encode: toJson,
    int: toInteger,
    float: (value, args) => (/^-?\d+(\.\d+)?$/.test(toText(value)) ? Number(value) : args.get('default', 0)),
    abs: (value) => (number(value) < 0 ? -number(value) : value),
    round,
    pluralize: (value, args) =>
      Math.abs(Number(number(value))) === 1 ? args.text('singular', '') : args.text('plural', 's'),
    date,
    length: (value) => BigInt(isMap(value) ? value.size : (isList(value) ? value : characters(value)).length),
    reverse: (value) => (isList(value) ? value.toReversed() : characters(value).reverse().join('')),
    first: (value) => list(value)[0] ?? '',
    last: (value) => list(value).at(-1) ?? '',
    nth: (value, args) => list(value)[args.integer('n')] ?? '',
    join: (value, args) => joined(list(value).map(toText), separator(args.text('sep', ''))),
    slice: (value, args) => list(value).slice(args.integer('start', 0), args.integer('end', list(value).length)),
    concat: (value, args) => list(value).concat(args.get('with')),
    sort: (value, args) => list(value).toSorted((a, b) => compare(attribute(a, args), attribute(b, args))),
    unique: (value, args) => {
      const seen = new Set<string>();
      const key = (item: Value): string => toJson(attribute(item, args));
      const fold = (written: string): string => (args.flag('case_sensitive') ? written : written.toLowerCase());
      return list(value).filter((item) => seen.size < seen.add(fold(key(item))).size);
    },
    map: (value, args) =>
      list(value).flatMap((item) => (attribute(item, args) === null ? [] : [attribute(item, args)])),
    filter: (value, args) =>
      list(value).filter((item) =>
        args.has('value') ? equal(attribute(item, args), args.get('value')) : attribute(item, args) !== null,
      ),
    get: (value, args) => member(value, args.get('key')) ?? args.get('default'),
  }),
);

function matching(value: Value, pattern: string): boolean {
  const [, flags, source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
  try {
    return new RegExp(source.replaceAll('(?P<', '(?<'), flags).test(text(value));
  } catch (error) {
    if (error instanceof ZervError) throw error;
    throw new ZervError(`${quote(pattern)} is no regular expression. Correct it.`);
  }
}

/** All but `defined` and `undefined`, which the expression syntax answers. */
export const TESTS = new Map(
  Object.entries<(value: Value, argument: Value) => boolean>({
    string: (value) => typeof value === 'string',
    number: isNumber,
    iterable: (value) => isList(value) || isMap(value),
    object: isMap,
    odd: (value) => Number(number(value)) % 2 !== 0,
    even: (value) => Number(number(value)) % 2 === 0,
    divisibleby: (value, by) => Number(number(value)) % Number(number(by)) === 0,
    starting_with: (value, start) => text(value).startsWith(text(start)),
    ending_with: (value, end) => text(value).endsWith(text(end)),
    containing: contains,
    matching: (value, pattern) => matching(value, text(pattern)),
  }),
);
