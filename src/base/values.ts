import { oneOf } from './choices.js';
import { quote, ZervError } from './errors.js';

/** Checks for values that come from users as text or from a parsed document. `what` names them in the error. */

export type Fields = Record<string, unknown>;

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function expected(what: string, kind: string, value: unknown): ZervError {
  return new ZervError(
    value === undefined ? `${what} is missing. Give ${kind}.` : `${what} must be ${kind}, not ${quote(value)}.`,
  );
}

export function asRecord(what: string, value: unknown, keys?: readonly string[]): Fields {
  if (!isRecord(value)) throw expected(what, 'a map of names to values', value);
  if (keys) for (const key of Object.keys(value)) oneOf(`key in ${what}:`, key, keys);
  return value;
}

export function asList(what: string, value: unknown): unknown[] {
  if (!Array.isArray(value)) throw expected(what, 'a list', value);
  return value;
}

export function asText(what: string, value: unknown): string {
  if (typeof value !== 'string') throw expected(what, 'text in quotes', value);
  return value;
}

export function asTexts(what: string, value: unknown): string[] {
  return asList(what, value).map((item) => asText(`Each entry of ${what}`, item));
}

export function asBoolean(what: string, value: unknown): boolean {
  if (typeof value === 'string' && /^(true|false)$/i.test(value)) {
    throw new ZervError(
      `${what} must be true or false, not the text ${quote(value)}. Drop the quotes, and write ${value.toLowerCase()}.`,
    );
  }
  if (typeof value !== 'boolean') throw expected(what, 'true or false', value);
  return value;
}

export function asWholeNumber(what: string, value: unknown): bigint {
  const digits = ['string', 'number', 'bigint'].includes(typeof value) ? String(value).trim() : '';
  if (!/^\d{1,100}$/.test(digits)) throw expected(what, 'a whole number, 0 or more', value);
  return BigInt(digits);
}

/** Applies a check to a value that may be left out. */
export function optional<T>(check: (what: string, value: unknown) => T, what: string, value: unknown): T | undefined {
  return value === undefined || value === null ? undefined : check(what, value);
}

/** Drops the undefined entries, so that spreading the result overrides only what was given. */
export function defined<T extends object>(fields: T): Partial<T> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<T>;
}
