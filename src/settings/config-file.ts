import { dirname } from 'node:path';
import { oneOf } from '../base/choices.js';
import { position, printable, quote, ZervError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { resolvePath } from '../base/paths.js';
import { readTextIfPresent } from '../base/text.js';
import { parseToml } from '../base/toml.js';
import { asRecord, type Fields } from '../base/values.js';
import { declaredIn, isAboutDeployments, type Declared } from './environments.js';
import type { Config } from './options.js';
import type { ConfigTable, RulesTable } from './setting.js';
import { configKey, SETTINGS } from './table.js';

/** Reads zerv.toml. Its keys are the settings that name one of its tables. */

const NAMED_TABLES = ['flow', 'version', 'release', 'deploy', 'environments'] as const;

export type ConfigFile = Readonly<Record<ConfigTable, Config<ConfigTable>>> & { readonly declared?: Declared };

/** Where a key is written. The parser keeps no positions, so this finds the key's first use after its table's name. */
function locate(text: string, names: readonly string[]): string {
  const find = (from: number, name: string): number => {
    const pattern = new RegExp(`(?<=^[ \\t"'[]*|[{,.][ \\t"']*)${name.replace(/\W/g, '\\$&')}["' \\t]*[=.\\]]`, 'gm');
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? from;
  };
  return position(text, names.reduce(find, 0));
}

/** `names` lead to the table in the file. */
function readTable(
  path: string,
  text: string,
  table: ConfigTable | RulesTable,
  fields: unknown,
  names: readonly string[] = table === 'top' ? [] : [table],
): Fields {
  const settings = SETTINGS.filter(({ config }) => config?.includes(table));
  const keys = [...settings.map(configKey), ...(table === 'top' ? NAMED_TABLES : [])];
  const values: Fields = {};
  const at = <T>(key: readonly string[], read: () => T): T => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ZervError)) throw error;
      throw new ZervError(`${quote(path)}, ${locate(text, [...names, ...key])}: ${error.message}`);
    }
  };
  const heading = printable(names.join('.'));
  for (const [key, value] of Object.entries(at([], () => asRecord(heading, fields ?? {})))) {
    at([key], () => {
      const setting = settings[keys.indexOf(oneOf(heading ? `key in [${heading}]` : 'key', key, keys))];
      if (setting) values[setting.name] = setting.type.fromConfig(key, value);
      else asRecord(key, value);
    });
  }
  return values;
}

function readRules(path: string, text: string, document: Fields, checks?: readonly string[]): Declared | undefined {
  const { deploy, environments = {} } = document;
  const tables = Object.entries(asRecord('environments', environments)).map(
    ([name, fields]) => [name, readTable(path, text, 'environment', fields, ['environments', name])] as const,
  );
  const shared = deploy === undefined ? undefined : readTable(path, text, 'deploy', deploy);
  return declaredIn(quote(path), shared, new Map(tables), checks);
}

/** Every table is checked, whichever the command needs, so that a mistake shows at once. */
function readDocument(path: string, text: string, document: Fields): ConfigFile {
  const top: Config<'top'> = readTable(path, text, 'top', document);
  return {
    top: {
      ...top,
      directory: top.directory === undefined ? undefined : resolvePath(dirname(path), top.directory),
      // The file must mean the same from every folder, so its paths are always from the repository's root.
      // They start with `/./`, because `/app/src` would be read as a full path in a repository that is at `/app`.
      includePaths: top.includePaths?.map((entry) => entry.replace(/^(!?)(?![:!/]|[a-z]:[\\/])/i, '$1/./')),
    },
    flow: readTable(path, text, 'flow', document.flow),
    version: readTable(path, text, 'version', document.version),
    release: readTable(path, text, 'release', document.release),
    declared: readRules(path, text, document, top.requiredChecks),
  };
}

export function readConfigText(path: string, text: string): ConfigFile {
  return readDocument(path, text, parseToml(quote(path), text));
}

export function readConfigFile(path: string): ConfigFile {
  const text = readTextIfPresent(path, LIMITS.documentSize);
  if (text === undefined) throw new ZervError(`The config file ${quote(path)} does not exist. Check the path.`);
  return readConfigText(path, text);
}

/**
 * What a file says of deployments. If it means to say anything, all of it must be right, since a rule may have slipped
 * into another table. If not, its other mistakes are for the commands that use it to report.
 */
export function readDeclared(path: string, text: string): Declared | undefined {
  const document = parseToml(quote(path), text);
  return Object.keys(document).some(isAboutDeployments) ? readDocument(path, text, document).declared : undefined;
}
