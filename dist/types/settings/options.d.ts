import type { ActionCommand, CliCommand, ConfigTable, RulesTable } from './setting.js';
import type { Listing, Values } from './table.js';
/** The options of each command, as types that follow from the table. */
export type { BranchRuleOption } from './table/schemes.js';
export type { Amount } from './types.js';
/** An entry point always gives a value for these. */
type Defaulted = {
    default: unknown;
    config?: never;
};
export type Inputs<C extends ActionCommand> = Partial<Values<Listing<'action', C>>> & Values<Extract<Listing<'action', C>, Defaulted | {
    actionDefault: unknown;
    config?: never;
}>>;
export type Flags<C extends CliCommand> = Partial<Values<Listing<'cli', C>>> & Values<Extract<Listing<'cli', C>, Defaulted>>;
/** What the library's function for a command takes. */
export type Options<C extends CliCommand> = Partial<Values<Exclude<Listing<'cli', C>, {
    library: false;
}>>>;
/** What zerv.toml may say at its top level and in these tables. */
export type Config<T extends ConfigTable> = Partial<Values<Listing<'config', 'top' | T>>>;
export type TableValues<T extends RulesTable> = Partial<Values<Listing<'config', T>>>;
interface Piped {
    /** zerv's RON, as it would be piped in. */
    stdin?: string;
}
interface OnePackage {
    /** The same as one name in `packages`. */
    readonly package?: string;
}
export type FlowOptions = Options<'flow'> & Piped;
export type VersionOptions = Options<'version'> & Piped;
export type RenderOptions = Options<'render'>;
export type NextOptions = Options<'next'>;
export type FromOptions = Options<'from'>;
export type PackagesOptions = Options<'packages'>;
export type PrepareOptions = Options<'prepare'> & OnePackage;
export type StampOptions = Options<'stamp'> & OnePackage;
/** The options that two commands have in common. */
type Shared<A extends CliCommand, B extends CliCommand> = Partial<Values<Exclude<Listing<'cli', B, Listing<'cli', A>>, {
    library: false;
}>>>;
/** What the flow and the manual scheme both take. */
export type CommonOptions = Shared<'flow', 'version'> & Piped;
export type RepositoryOptions = Shared<'version', 'next'>;
export type OutputOptions = Shared<'flow', 'render'>;
