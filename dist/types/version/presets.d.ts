import { type Schema, type Vars, type Version } from './model.js';
import { type InputFormat } from './parse.js';
declare const VARIANTS: readonly ["", "-no-context", "-context", ...("-base" | "-base-prerelease" | "-base-prerelease-post" | "-base-prerelease-post-dev" | "-base-context" | "-base-prerelease-context" | "-base-prerelease-post-context" | "-base-prerelease-post-dev-context")[]];
export type Preset = `${'standard' | 'calver'}${(typeof VARIANTS)[number]}`;
export declare const PRESETS: readonly Preset[];
/** Picks the schema from the variables as they stand before any bump. */
export declare function presetSchema(preset: Preset, vars: Vars): Schema;
/** A tag loses nothing: until a bump moves on from it, a standard preset shows its fourth number and its `+` part. */
export declare function withTagExtras(preset: Preset, { schema, vars }: Version): Version;
/** A version on its own, with the schema that shows all of it. */
export declare function versionFromText(text: string, format?: InputFormat): Version;
export {};
