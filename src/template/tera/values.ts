import { quote, ZervError } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';

/** Tera's values. Integers are bigints and floats are numbers; `undefined` is a name that is not set. */
export type Value = null | boolean | bigint | number | string | readonly Value[] | ReadonlyMap<string, Value>;

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

export function isMap(value: Value | undefined): value is ReadonlyMap<string, Value> {
  return value instanceof Map;
}

export function isNumber(value: Value | undefined): value is bigint | number {
  return typeof value === 'bigint' || typeof value === 'number';
}

export function fromData(data: unknown): Value {
  if (data === undefined || data === null) return null;
  if (typeof data === 'number') return Number.isInteger(data) ? BigInt(data) : data;
  if (typeof data !== 'object') return data as Value;
  if (Array.isArray(data)) return data.map(fromData);
  const keys = Object.keys(data).sort();
  return new Map(keys.map((key) => [key, fromData((data as Record<string, unknown>)[key])]));
}

export function bounded<T extends string | readonly Value[]>(value: T): T {
  refuseLarger('its output', value.length, LIMITS.templateOutput);
  return value;
}

export function toText(value: Value): string {
  if (isList(value)) return bounded(`[${value.map(toText).join(', ')}]`);
  return isMap(value) ? '[object]' : String(value ?? '');
}

export function toJson(value: Value): string {
  if (isList(value)) return bounded(`[${value.map(toJson).join(',')}]`);
  if (isMap(value)) return `{${[...value].map(([key, item]) => `${toJson(key)}:${toJson(item)}`).join(',')}}`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

export function isTruthy(value: Value | undefined): boolean {
  return isList(value) ? value.length > 0 : isMap(value) ? value.size > 0 : Boolean(value);
}

export function equal(a: Value, b: Value): boolean {
  return isNumber(a) && isNumber(b) ? a == b : toJson(a) === toJson(b);
}

/** A map's entry, a list's item or a text's character. A negative index counts from the end. */
export function member(owner: Value | undefined, key: Value): Value | undefined {
  if (isMap(owner)) return owner.get(toText(key));
  const items = typeof owner === 'string' ? Array.from(owner) : owner;
  return isList(items) && /^-?\d+$/.test(toText(key)) ? items.at(Number(key)) : undefined;
}

/** As in Python: a negative bound counts from the end, and a negative step goes backwards. */
export function slice(owner: Value, [start, end, step = 1]: readonly (number | undefined)[]): Value {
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

function wrongKind(kind: string, value: Value): ZervError {
  return new ZervError(`expected ${kind}, but the value is ${quote(toJson(value))}.`);
}

export function contains(owner: Value, item: Value): boolean {
  if (isList(owner)) return owner.some((other) => equal(other, item));
  return isMap(owner) ? owner.has(text(item)) : text(owner).includes(text(item));
}

export function text(value: Value): string {
  if (typeof value !== 'string') throw wrongKind('text', value);
  return value;
}

export function number(value: Value): bigint | number {
  if (!isNumber(value)) throw wrongKind('a number', value);
  return value;
}

export function list(value: Value): readonly Value[] {
  if (!isList(value)) throw wrongKind('a list', value);
  return value;
}

export function map(value: Value): ReadonlyMap<string, Value> {
  if (!isMap(value)) throw wrongKind('a map', value);
  return value;
}

/** The keyword arguments of a filter or function. */
export class Arguments {
  constructor(
    private readonly owner: string,
    private readonly values: ReadonlyMap<string, Value>,
  ) {}

  has(name: string): boolean {
    return this.values.has(name);
  }

  get(name: string, fallback?: Value): Value {
    const value = this.values.has(name) ? this.values.get(name) : fallback;
    if (value === undefined) throw new ZervError(`${this.owner} needs the argument ${name}=….`);
    return value;
  }

  text(name: string, fallback?: string): string {
    return text(this.get(name, fallback));
  }

  integer(name: string, fallback?: number): number {
    return Math.trunc(Number(number(this.get(name, fallback))));
  }

  flag(name: string): boolean {
    return isTruthy(this.get(name, false));
  }
}

export type Callable = (args: Arguments) => Value;
