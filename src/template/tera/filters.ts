import { quote, ZervError } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import { groupBy } from '../../base/maps.js';
import { compareValues } from '../../version/order.js';
import { sanitize } from '../../version/sanitize.js';
import { strftime } from '../../version/time.js';
import {
  equal,
  isList,
  isMap,
  isNumber,
  list,
  map,
  member,
  number,
  text,
  toJson,
  toText,
  type Arguments,
  type Value,
} from './values.js';

/** The filters of Tera 1 and Tera 2, apart from `default`, which expression.ts implements. */

type Filter = (value: Value, args: Arguments) => Value;

const WIDEST_INDENT = 1000;

function characters(value: Value): string[] {
  return Array.from(text(value));
}

function capitalize(word: string): string {
  const [first = '', ...rest] = characters(word);
  return first.toUpperCase() + rest.join('').toLowerCase();
}

/** Joins the parts after checking the size, since a long separator between many parts could exhaust the memory. */
function joined(parts: readonly string[], separator: string): string {
  refuseLarger('its output', parts.length * separator.length, LIMITS.templateOutput);
  return parts.join(separator);
}

type Side = 'start' | 'end';

function trimMatches(value: Value, pattern: string, side: Side): string {
  let result = text(value);
  while (pattern && (side === 'start' ? result.startsWith(pattern) : result.endsWith(pattern))) {
    result = side === 'start' ? result.slice(pattern.length) : result.slice(0, -pattern.length);
  }
  return result;
}

function trim(value: Value, args: Arguments, side: Side): string {
  if (args.has('pat')) return trimMatches(value, args.text('pat'), side);
  return side === 'start' ? text(value).trimStart() : text(value).trimEnd();
}

function indent(value: Value, args: Arguments): string {
  const margin = args.text('indentation', ' ').repeat(Math.max(0, Math.min(args.integer('width', 4), WIDEST_INDENT)));
  const rows = text(value).split(/(?<=\n)/);
  refuseLarger('its output', rows.length * margin.length, LIMITS.templateOutput);
  const isIndented = (row: string, index: number): boolean =>
    index ? row !== '\n' || args.flag('blank') : args.flag('first');
  return rows.map((row, index) => (isIndented(row, index) ? margin + row : row)).join('');
}

function escapeMarkup(value: Value, apostrophe: string): string {
  const entities: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text(value).replace(/[&<>"']/g, (character) => `&${entities[character] ?? apostrophe};`);
}

/** Tera 1 reads `\n` and `\t` in a separator, although its strings have no escapes. */
function separator(raw: string): string {
  return raw.replaceAll('\\n', '\n').replaceAll('\\t', '\t');
}

/** Text that is no number gives the argument `default`, as in Tera 1. */
function toInteger(value: Value, args: Arguments): bigint {
  const base = args.integer('base', 10);
  if (base < 2 || base > 36) throw new ZervError(`int has the base ${base}. Use 2 to 36.`);
  const prefix = { 2: '0b', 8: '0o', 16: '0x' }[base] ?? '';
  const written = toText(value).trim().replace(prefix, '');
  const [, sign, digits = ''] = /^([+-]?)([\da-z]{1,128})(?:\.\d*)?$/i.exec(written) ?? [];
  const places = Array.from(digits, (digit) => parseInt(digit, base));
  if (!digits || places.some(Number.isNaN)) return BigInt(args.integer('default', 0));
  const size = places.reduce((total, place) => total * BigInt(base) + BigInt(place), 0n);
  return sign === '-' ? -size : size;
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

function groupByAttribute(value: Value, args: Arguments): Value {
  const items = list(value).filter((item) => attribute(item, args) !== null);
  return groupBy(items, (item) => toText(attribute(item, args)));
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
    trim: (value, args) => trim(trim(value, args, 'start'), args, 'end'),
    trim_start: (value, args) => trim(value, args, 'start'),
    trim_end: (value, args) => trim(value, args, 'end'),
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
    indent,
    escape: (value) => escapeMarkup(value, '#39'),
    escape_html: (value) => escapeMarkup(value, '#39'),
    escape_xml: (value) => escapeMarkup(value, 'apos'),
    newlines_to_br: (value) => text(value).replace(/\r\n?|\n/g, '<br>'),
    safe: (value) => value,
    str: toText,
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
    group_by: groupByAttribute,
    keys: (value) => [...map(value).keys()],
    values: (value) => [...map(value).values()],
    pairs: (value) => [...map(value)],
    get: (value, args) => member(value, args.get('key')) ?? args.get('default'),
  }),
);
