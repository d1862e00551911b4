import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { isNullDevice, normalisePath } from '../base/paths.js';
import { defined } from '../base/values.js';
import type { CommonOptions, Config } from '../settings/options.js';
import type { ConfigTable } from '../settings/setting.js';
import { findRepository } from '../vcs/git/repository.js';

/** Finds zerv.toml, and lays the user's options over it. */

export function configIn(root: string): string | undefined {
  const [first, second] = ['zerv.toml', '.zerv.toml']
    .map((name) => join(root, name))
    .filter((path) => existsSync(path));
  if (second) throw new ZervError(`Both zerv.toml and .zerv.toml are in ${quote(root)}. Keep one of them.`);
  return first;
}

/** An option from `above` also removes the settings of `below` that it conflicts with. */
function overlay(below: CommonOptions, above: CommonOptions): CommonOptions {
  const kept = { ...below };
  if (above.schema !== undefined || above.schemaRon !== undefined) kept.schema = kept.schemaRon = undefined;
  if (above.outputTemplate !== undefined) kept.outputFormat = kept.outputPrefix = undefined;
  if (above.outputFormat !== undefined || above.outputPrefix !== undefined) kept.outputTemplate = undefined;
  return { ...defined(kept), ...defined(above) };
}

/** The options, with what they leave open taken from these tables of the file, and then from its top level. */
export async function withConfig<Options extends CommonOptions, Table extends ConfigTable>(
  options: Options,
  ...tables: Table[]
): Promise<Options & Omit<Config<Table>, keyof Options>> {
  const path = options.configFile ?? configIn(findRepository(options.directory)?.root ?? options.directory ?? '.');
  const layers: CommonOptions[] = [];
  // As in zerv, naming the null device as the config file turns the file off.
  if (path !== undefined && !isNullDevice(path)) {
    const file = (await import('../settings/config-file.js')).readConfigFile(normalisePath('.', path));
    // The flow has to know how releases are numbered, to build below the next one.
    const numbering: Config<'release'> = { calver: file.release.calver };
    layers.push(numbering, file.top, ...tables.map((table) => file[table]));
  }
  return [...layers, options].reduce(overlay, {}) as Options & Config<Table>;
}
