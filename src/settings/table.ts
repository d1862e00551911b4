import { separated } from '../base/casing.js';
import type { ConfigTable, OutputGroup, Setting } from './setting.js';
import { ACTION_SETTINGS } from './table/action.js';
import { DEPLOY_OUTPUTS, DEPLOY_SETTINGS } from './table/deploy.js';
import { DUNAMAI_SETTINGS } from './table/dunamai.js';
import { ENVIRONMENT_SETTINGS } from './table/environments.js';
import { INIT_SETTINGS } from './table/init.js';
import { OVERRIDE_SETTINGS } from './table/overrides.js';
import { PACKAGE_OUTPUTS, PACKAGE_SETTINGS } from './table/packages.js';
import { PREPARE_OUTPUTS, PREPARE_SETTINGS } from './table/prepare.js';
import { RELEASE_OUTPUTS, RELEASE_SETTINGS } from './table/release.js';
import { RENDERING_SETTINGS, VERSION_OUTPUTS } from './table/rendering.js';
import { REPOSITORY_SETTINGS } from './table/repository.js';
import { SCHEME_SETTINGS } from './table/schemes.js';
import { STAMP_OUTPUTS, STAMP_SETTINGS } from './table/stamp.js';

/**
 * Every setting, declared once. The action's inputs, the CLI's flags, the keys of zerv.toml and the option types are
 * read from this table, and `npm run generate` writes action.yml, flow.yml's pass-through and the reference pages.
 */
const PARTS = [
  ACTION_SETTINGS,
  REPOSITORY_SETTINGS,
  PACKAGE_SETTINGS,
  SCHEME_SETTINGS,
  OVERRIDE_SETTINGS,
  RENDERING_SETTINGS,
  DEPLOY_SETTINGS,
  ENVIRONMENT_SETTINGS,
  RELEASE_SETTINGS,
  PREPARE_SETTINGS,
  STAMP_SETTINGS,
  DUNAMAI_SETTINGS,
  INIT_SETTINGS,
] as const;

/** Any one entry, with the exact types from which options.ts derives the options of each command. */
export type SettingEntry = (typeof PARTS)[number][number];

/** The entries that have `Item` in their list `Key`. */
export type Listing<Key extends string, Item, E = SettingEntry> =
  E extends Record<Key, readonly (infer Listed)[]> ? (Item extends Listed ? E : never) : never;

export type Values<E extends SettingEntry> = { [S in E as S['name']]: ReturnType<S['type']['fromConfig']> };

export const SETTINGS: readonly Setting[] = PARTS.flat();

/** The action's outputs, for the generated files. */
export function outputGroups(): OutputGroup[] {
  return [VERSION_OUTPUTS, PACKAGE_OUTPUTS, DEPLOY_OUTPUTS, RELEASE_OUTPUTS, PREPARE_OUTPUTS, STAMP_OUTPUTS].flat();
}

export function inputName({ name, input }: Setting): string {
  return input ?? separated(name, '-');
}

export function configKey({ name, key }: Setting): string {
  return key ?? separated(name, '_');
}

/** The default that an entry point fills in. That of a key of zerv.toml has to wait, or it would hide what the file says. */
export function entryPointDefault(setting: Setting, value = setting.default): Setting['default'] {
  return setting.config ? undefined : value;
}

/** The keys of a table of zerv.toml that have a default. */
export type ConfigDefaults<T extends ConfigTable> = Values<Extract<Listing<'config', T>, { default: unknown }>>;

/** The defaults of one table of zerv.toml, to go under the options once the file has been read. */
export function configDefaults<T extends ConfigTable>(table: T): ConfigDefaults<T> {
  const settings = SETTINGS.filter((setting) => setting.config?.includes(table) && setting.default !== undefined);
  return Object.fromEntries(settings.map((setting) => [setting.name, setting.default])) as ConfigDefaults<T>;
}
