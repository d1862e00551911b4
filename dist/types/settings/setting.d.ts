import type { ValueType } from './types.js';
/** What an entry of the table says. docs/development.md shows how to add one. */
export declare const ACTION_COMMANDS: readonly ["version", "plan", "lock", "unlock", "status", "release", "tag", "stamp", "doctor"];
export type ActionCommand = (typeof ACTION_COMMANDS)[number];
export type CliCommand = 'flow' | 'version' | 'render' | 'check' | 'next' | 'prepare' | 'stamp' | 'from' | 'status' | 'packages' | 'doctor' | 'init';
/** The tables of zerv.toml. `top` is the part of the file before the first table. */
export type ConfigTable = 'top' | 'flow' | 'version' | 'release';
/** `[deploy]`, and each `[environments.NAME]`. They are no options of a command, but rules for all of them. */
export type RulesTable = 'deploy' | 'environment';
export interface Setting {
    /** The option's name in the code and the library. `tagPrefix` is also `tag-prefix`, `--tag-prefix` and `tag_prefix`. */
    readonly name: string;
    readonly type: ValueType<unknown>;
    /** Full sentences, in Markdown. */
    readonly description: string;
    readonly default?: string | number | boolean | readonly string[];
    /** The action's default, where a workflow needs another one than a laptop. */
    readonly actionDefault?: string | boolean;
    /** The commands of the action that take it as an input. */
    readonly action?: readonly ActionCommand[];
    /** The input's name, if it does not follow from `name`. */
    readonly input?: string;
    /** What action.yml gives as the default, if that is an expression for the runner to work out. */
    readonly expression?: string;
    /** Whether flow.yml has this input too, and passes it on. */
    readonly workflow?: true;
    /** The commands of the CLI that take it as a flag. The library's functions of the same names take it as an option. */
    readonly cli?: readonly CliCommand[];
    /** The flag in Commander's syntax, if it does not follow from `name` and `type`. */
    readonly flag?: string;
    /** A second name for the flag. */
    readonly alias?: string;
    /** Adds the flag `--no-…`, with this description. */
    readonly negation?: string;
    /** The heading that the flag stands under in the help. */
    readonly group?: string;
    /** Set for a flag that only makes sense in a terminal. */
    readonly library?: false;
    /** The tables of zerv.toml that take it as a key. */
    readonly config?: readonly (ConfigTable | RulesTable)[];
    /** The key's name, if it does not follow from `name`. */
    readonly key?: string;
}
type Entry = Omit<Setting, 'name'>;
/** Inference would let a misspelt field through. */
type Exact<T> = T & Record<Exclude<keyof T, keyof Entry>, never>;
type Named<Entries, Shared> = {
    [Name in keyof Entries]: {
        readonly name: Name;
    } & Omit<Shared, keyof Entries[Name]> & Entries[Name];
}[keyof Entries];
/** Declares settings by name. Each gets the `shared` fields that it does not give itself. */
export declare function settingsWith<const Shared extends Partial<Entry>, const Entries extends Record<string, Entry>>(shared: Exact<Shared>, entries: Entries & {
    [Name in keyof Entries]: Exact<Entries[Name]>;
}): Named<Entries, Shared>[];
export declare function settings<const Entries extends Record<string, Entry>>(entries: Entries & {
    [Name in keyof Entries]: Exact<Entries[Name]>;
}): Named<Entries, object>[];
/** Outputs that the same commands of the action set. */
export interface OutputGroup {
    readonly action: readonly ActionCommand[];
    /** Whether flow.yml has these outputs too. */
    readonly workflow?: true;
    /** The description of each, by name. */
    readonly outputs: Readonly<Record<string, string>>;
}
export {};
