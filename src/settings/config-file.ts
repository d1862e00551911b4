import { dirname, resolve } from 'node:path';
import { oneOf } from '../base/choices.js';
import { position, quote, ZervError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { readTextIfPresent } from '../base/text.js';
import { parseToml } from '../base/toml.js';
import { asRecord, type Fields } from '../base/values.js';
import type { Config } from './options.js';
import type { ConfigTable } from './setting.js';
import { configKey, SETTINGS } from './table.js';

/** Reads zerv.toml. Its keys are the settings that name one of its tables. */

const NAMED_TABLES = ['flow', 'version', 'release'] as const satisfies readonly ConfigTable[];

export type ConfigFile = Readonly<Record<ConfigTable, Config<ConfigTable>>>;

/** Where a key is written. The parser keeps no positions, so this finds the key's first use after its table's name. */
function locate(text: string, table: ConfigTable, key: string): string {
  const find = (name: string, from: number): number => {
    const pattern = new RegExp(`(?<=^[ \\t"'[]*|[{,.][ \\t"']*)${name.replace(/\W/g, '\\$&')}["' \\t]*[=.\\]]`, 'gm');
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? from;
  };
  return position(text, find(key, table === 'top' ? 0 : find(table, 0)));
}

function readTable(path: string, text: string, table: ConfigTable, fields: unknown): Config<ConfigTable> {
  const settings = SETTINGS.filter(({ config }) => config?.includes(table));
  const keys = [...settings.map(configKey), ...(table === 'top' ? NAMED_TABLES : [])];
  const values: Fields = {};
  for (const [key, value] of Object.entries(asRecord(table, fields ?? {}))) {
    try {
      const setting = settings[keys.indexOf(oneOf(table === 'top' ? 'key' : `key in [${table}]`, key, keys))];
      if (setting) values[setting.name] = setting.type.fromConfig(key, value);
      else asRecord(key, value);
    } catch (error) {
      if (!(error instanceof ZervError)) throw error;
      throw new ZervError(`${quote(path)}, ${locate(text, table, key)}: ${error.message}`);
    }
  }
  return values;
}

/** Every table is checked, whichever the command needs, so that a mistake shows at once. */
export function readConfigFile(path: string): ConfigFile {
  const text = readTextIfPresent(path, LIMITS.documentSize);
  if (text === undefined) throw new ZervError(`The config file ${quote(path)} does not exist. Check the path.`);
  const document = parseToml(quote(path), text);
  const top = readTable(path, text, 'top', document);
  return {
    top: {
      ...top,
      directory: top.directory === undefined ? undefined : resolve(dirname(path), top.directory),
      // The file must mean the same from every folder, so its paths are always from the repository's root.
      // They start with `/./`, because `/app/src` would be read as a full path in a repository that is at `/app`.
      includePaths: top.includePaths?.map((entry) => entry.replace(/^(!?)(?![:!/])/, '$1/./')),
    },
    flow: readTable(path, text, 'flow', document.flow),
    version: readTable(path, text, 'version', document.version),
    release: readTable(path, text, 'release', document.release),
  };
}
