import { type Fields } from '../base/values.js';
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
export declare const text: ValueType<string>;
/** Text that the help shows under a more telling name. */
export declare const textAs: (placeholder: string) => ValueType<string>;
/** For a key that only zerv.toml has. */
export declare function configOnly<T>(read: (what: string, value: unknown) => T): ValueType<T>;
/** A flag's path, from the working directory. */
export declare const path: ValueType<string>;
/** One name, where a list would be a mistake that goes unnoticed. */
export declare const oneName: ValueType<string>;
export declare const boolean: ValueType<boolean>;
/** A boolean of whose two flags, `--name` and `--no-name`, only one may be given. */
export declare const eitherOr: ValueType<boolean>;
export declare const wholeNumber: ValueType<number>;
/** A whole number, or a template that gives one. */
export type Amount = number | bigint | string;
/** Text stays text here, since a template can be rendered only once the version is known. */
export declare const amount: ValueType<Amount>;
/** `noun` is what an error calls the value, as in "Unknown output format". */
export declare function choice<const T extends string>(noun: string, choices: readonly T[]): ValueType<T>;
/** A list in zerv.toml whose entries are among the choices. */
export declare function choices<const T extends string>(noun: string, all: readonly T[]): ValueType<readonly T[]>;
/** In milliseconds. */
export declare const duration: ValueType<number>;
export declare const list: ValueType<readonly string[]>;
/** A list whose flag takes each value whole, since the shell has split them and a path may hold a comma. */
export declare const values: ValueType<readonly string[]>;
export declare const map: ValueType<Fields>;
