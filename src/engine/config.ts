import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { defined } from '../base/values.js';
import { findRepository } from '../vcs/git/repository.js';
import type { CommonOptions, FlowOptions } from './options.js';

/** Finds zerv.toml, and lays the user's options over it. */

export type ConfigTable = 'flow' | 'version';

function findConfig(directory: string): string | undefined {
  const root = findRepository(directory)?.root ?? directory;
  const [first, second] = ['zerv.toml', '.zerv.toml']
    .map((name) => join(root, name))
    .filter((path) => existsSync(path));
  if (second) throw new ZervError(`Both zerv.toml and .zerv.toml are in ${quote(root)}. Keep one of them.`);
  return first;
}

/** An option also displaces the file's settings that it could not be combined with. */
function overlay<T extends CommonOptions>(below: FlowOptions, above: T): T {
  const kept = { ...below };
  if (above.schema !== undefined || above.schemaRon !== undefined) kept.schema = kept.schemaRon = undefined;
  if (above.outputTemplate !== undefined) kept.outputFormat = kept.outputPrefix = undefined;
  if (above.outputFormat !== undefined || above.outputPrefix !== undefined) kept.outputTemplate = undefined;
  return { ...defined(kept), ...defined(above) } as T;
}

export async function withConfig<T extends CommonOptions>(table: ConfigTable, options: T): Promise<T> {
  const path = options.configFile ?? findConfig(options.directory ?? '.');
  if (path === undefined) return options;
  const [common, own] = (await import('./config-file.js')).readConfigFile(path, table);
  return overlay(overlay(common, own), options);
}
