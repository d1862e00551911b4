import { dirname, resolve } from 'node:path';
import { camelCase } from '../base/casing.js';
import { oneOf } from '../base/choices.js';
import { position, quote, ZervError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { readTextIfPresent } from '../base/text.js';
import { parseToml } from '../base/toml.js';
import { asRecord, asText, asTexts, asWholeNumber } from '../base/values.js';
import { POST_MODES, readRules } from '../version/branch-rules.js';
import { LABELS } from '../version/model.js';
import { INPUT_FORMATS } from '../version/parse.js';
import { PRESETS } from '../version/presets.js';
import type { ConfigTable } from './config.js';
import { OUTPUT_FORMATS, SOURCES, type FlowOptions } from './options.js';

/** The keys of zerv.toml. Each is the option of the same name. */

type Check = (key: string, value: unknown) => unknown;

function choice(choices: readonly string[]): Check {
  return (key, value) => oneOf(key, value, choices);
}

const SCHEMA_KEYS = { schema: choice(PRESETS), schema_ron: asText };

const TABLES: Record<ConfigTable, Record<string, Check>> = {
  version: SCHEMA_KEYS,
  flow: {
    ...SCHEMA_KEYS,
    post_mode: choice(POST_MODES),
    pre_release_label: choice(LABELS),
    hash_branch_len: asWholeNumber,
    branch_rules: (_key, value) => {
      if (typeof value !== 'string') readRules(value);
      return value;
    },
  },
};

const TOP_KEYS: Record<string, Check> = {
  ...SCHEMA_KEYS,
  source: choice(SOURCES),
  input_format: choice(INPUT_FORMATS),
  directory: asText,
  output_format: choice(OUTPUT_FORMATS),
  output_template: asText,
  output_prefix: asText,
  tag_prefix: asText,
  include_paths: asTexts,
  version: asRecord,
  flow: asRecord,
};

/** Where a key is written. The parser keeps no positions, so this looks for the key's first use after its table's name. */
function locate(text: string, table: string, key: string): string {
  const find = (name: string, from: number): number => {
    const pattern = new RegExp(`(?<=^[ \\t"'[]*|[{,.][ \\t"']*)${name.replace(/\W/g, '\\$&')}["' \\t]*[=.\\]]`, 'gm');
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? from;
  };
  return position(text, find(key, table ? find(table, 0) : 0));
}

/** The top-level settings, and those of one command's table. Both tables are checked. */
export function readConfigFile(path: string, wanted: ConfigTable): [FlowOptions, FlowOptions] {
  const text = readTextIfPresent(path, LIMITS.documentSize);
  if (text === undefined) throw new ZervError(`The config file ${quote(path)} does not exist. Check the path.`);

  const read = (table: string, fields: unknown, checks: Record<string, Check>): FlowOptions => {
    const entries = Object.entries(asRecord(table, fields ?? {})).map(([key, value]): [string, unknown] => {
      try {
        const check = checks[oneOf(table ? `key in [${table}]` : 'key', key, Object.keys(checks))];
        return [camelCase(key), check?.(key, value)];
      } catch (error) {
        if (!(error instanceof ZervError)) throw error;
        throw new ZervError(`${quote(path)}, ${locate(text, table, key)}: ${error.message}`);
      }
    });
    return Object.fromEntries(entries.filter(([key]) => !(key in TABLES)));
  };

  const document = parseToml(quote(path), text);
  const top = read('', document, TOP_KEYS);
  const tables = {
    flow: read('flow', document.flow, TABLES.flow),
    version: read('version', document.version, TABLES.version),
  };
  const directory = top.directory === undefined ? undefined : resolve(dirname(path), top.directory);
  // The file means the same from every folder, so its paths are always from the root.
  const includePaths = top.includePaths?.map((entry) => entry.replace(/^(!?)(?![:!/])/, '$1/'));
  return [{ ...top, directory, includePaths }, tables[wanted]];
}
