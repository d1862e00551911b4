import { oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import { normalisePath } from '../base/paths.js';
import { asBoolean, asRecord, asText, asTexts, asWholeNumber, type Fields } from '../base/values.js';
import { readList, readOneName } from './lists.js';

/** The types that a setting can have, and how each is read. `what` names the setting in an error. */

export interface ValueType<T> {
  /** Reads the text of an input or a flag. */
  readonly fromText: (what: string, text: string) => T | Promise<T>;
  /** Checks a value of zerv.toml. */
  readonly fromConfig: (what: string, value: unknown) => T;
  /** Checks an option of the library, where that may be more than zerv.toml allows. */
  readonly checkOption?: (what: string, value: unknown) => unknown;
  /** What the help shows for the flag's value. A flag of a type without one takes no value. */
  readonly placeholder?: string;
  /** What follows the flag in Commander's syntax, if not `<placeholder>`. */
  readonly argument?: string;
  /** For a flag that may be given several times: reads all its values. */
  readonly fromRepeated?: (what: string, values: readonly string[]) => T;
  readonly choices?: readonly string[];
}

export const text: ValueType<string> = { placeholder: 'text', fromText: (_what, value) => value, fromConfig: asText };

/** Text that the help shows under a more telling name. */
export const textAs = (placeholder: string): ValueType<string> => ({ ...text, placeholder });

/** For a key that only zerv.toml has. */
export function configOnly<T>(read: (what: string, value: unknown) => T): ValueType<T> {
  return { fromText: read, fromConfig: read };
}

/** A flag's path, from the working directory. */
export const path: ValueType<string> = { ...text, fromText: (_what, value) => normalisePath('.', value) };

/** One name, where a list would be a mistake that goes unnoticed. */
export const oneName: ValueType<string> = { placeholder: 'name', fromText: readOneName, fromConfig: asText };

export const boolean: ValueType<boolean> = {
  fromText: (what, value) => {
    if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
    throw new ZervError(`${what} is ${quote(value)}. Use true or false.`);
  },
  fromConfig: asBoolean,
};

/** A boolean of whose two flags, `--name` and `--no-name`, only one may be given. */
export const eitherOr: ValueType<boolean> = { ...boolean };

const asNumber = (what: string, value: unknown): number => Number(asWholeNumber(what, value));
export const wholeNumber: ValueType<number> = { placeholder: 'number', fromText: asNumber, fromConfig: asNumber };

/** A whole number, or a template that gives one. */
export type Amount = number | bigint | string;

/** Text stays text here, since a template can be rendered only once the version is known. */
export const amount: ValueType<Amount> = {
  ...text,
  placeholder: 'number',
  fromConfig: asWholeNumber,
  checkOption: (what, value) => typeof value === 'string' || asWholeNumber(what, value),
};

/** `noun` is what an error calls the value, as in "Unknown output format". */
export function choice<const T extends string>(noun: string, choices: readonly T[]): ValueType<T> {
  return {
    choices,
    placeholder: noun.slice(noun.lastIndexOf(' ') + 1),
    fromText: (_what, value) => oneOf(noun, value, choices),
    fromConfig: (what, value) => oneOf(what, value, choices),
  };
}

/** A list in zerv.toml whose entries are among the choices. */
export function choices<const T extends string>(noun: string, all: readonly T[]): ValueType<readonly T[]> {
  const read = (what: string, value: unknown): T[] => asTexts(what, value).map((entry) => oneOf(noun, entry, all));
  return { ...configOnly(read), choices: all, placeholder: 'list' };
}

const MILLISECONDS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

function asDuration(what: string, value: unknown): number {
  const [, count, unit = ''] = /^\s*(\d{1,6}) ?([smhd])\s*$/.exec(typeof value === 'string' ? value : '') ?? [];
  if (count !== undefined) return Number(count) * (MILLISECONDS[unit] ?? 0);
  throw new ZervError(`${what} is ${quote(value)}. Give a whole number and s, m, h or d in quotes, such as "3d".`);
}

/** In milliseconds. */
export const duration: ValueType<number> = configOnly(asDuration);

export const list: ValueType<readonly string[]> = {
  placeholder: 'list',
  fromText: readList,
  fromRepeated: (what, values) => [...new Set(values.flatMap((value) => readList(what, value)))],
  fromConfig: asTexts,
};

/** A list whose flag takes each value whole, since the shell has split them and a path may hold a comma. */
export const values: ValueType<readonly string[]> = {
  placeholder: 'path',
  fromText: (what, value) => readList(what, value).filter(Boolean),
  fromRepeated: (_what, values) => values,
  fromConfig: asTexts,
};

export const map: ValueType<Fields> = {
  placeholder: 'map',
  fromText: async (what, value) => {
    const { parseYamlOrJson } = await import('../base/yaml.js');
    const parsed = await parseYamlOrJson(what, value);
    if (typeof parsed === 'string' && /^[^\s:]+:\S/.test(parsed)) {
      throw new ZervError(`${what} must be a map. Put a space after the colon: ${quote(parsed.replace(':', ': '))}.`);
    }
    return asRecord(what, parsed ?? {});
  },
  fromConfig: asRecord,
};
