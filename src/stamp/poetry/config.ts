import { join } from 'node:path';
import { oneOf } from '../../base/choices.js';
import { ZervError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { decode, readIfPresent } from '../../base/text.js';
import { parseToml } from '../../base/toml.js';
import {
  asBoolean,
  asList,
  asRecord,
  asText,
  asTexts,
  asWholeNumber,
  isRecord,
  optional,
  type Fields,
} from '../../base/values.js';
import type { FromOptions } from '../../settings/options.js';
import { STYLES } from '../../version/styles.js';
import { VERSION_LINES, type Substitution } from '../python.js';

/** `[tool.poetry-dynamic-versioning]`, with every key of the plugin's version 1.10. */

export interface Folder {
  readonly path: string;
  readonly files: readonly string[];
  readonly patterns: readonly Substitution[];
}

export interface SpecialFile {
  readonly path: string;
  readonly isKept: boolean;
  readonly content?: string;
  readonly template?: string;
}

export interface PoetryConfig {
  readonly name?: string;
  readonly vcs: string;
  readonly options: FromOptions;
  /** Which number of the base to bump; undefined for no bump. */
  readonly bumpIndex?: number;
  readonly template?: string;
  readonly fromFile: { readonly source?: string; readonly pattern?: string };
  readonly folders: readonly Folder[];
  readonly files: readonly SpecialFile[];
}

const TABLE = 'poetry-dynamic-versioning';
const KEYS = [
  ...['enable', 'vcs', 'metadata', 'tagged-metadata', 'dirty', 'pattern', 'pattern-prefix', 'format', 'format-jinja'],
  ...['format-jinja-imports', 'style', 'latest-tag', 'highest-tag', 'bump', 'tag-branch', 'full-commit', 'strict'],
  ...['fix-shallow-repository', 'ignore-untracked', 'commit-length', 'commit-prefix', 'escape-with', 'tag-dir'],
  ...['substitution', 'files', 'from-file'],
];
const DEFAULT_FILES = ['*.py', '*/__init__.py', '*/__version__.py', '*/_version.py'];

type Check<T> = (what: string, value: unknown) => T;

/** A table whose keys are checked, and whose values are read with their full names for errors. */
function table(
  name: string,
  value: unknown,
  keys: readonly string[],
): <T>(key: string, check: Check<T>) => T | undefined {
  const fields = asRecord(`[tool.${TABLE}${name}]`, value ?? {}, keys);
  return (key, check) => optional(check, `${key} in [tool.${TABLE}${name}]`, fields[key]);
}

const asIs: Check<unknown> = (_what, value) => value;

function asPatterns(what: string, value: unknown): Substitution[] {
  return asList(what, value).map((entry) => {
    const fields = typeof entry === 'string' ? { value: entry } : asRecord(`Each of ${what}`, entry, ['value', 'mode']);
    return {
      value: asText(`The value of ${what}`, fields.value),
      mode: oneOf('mode', fields.mode ?? 'str', ['str', 'tuple']),
    };
  });
}

function readFolders(value: unknown): Folder[] {
  const get = table('.substitution', value, ['files', 'patterns', 'folders']);
  const root = {
    path: '.',
    files: get('files', asTexts) ?? DEFAULT_FILES,
    patterns: get('patterns', asPatterns) ?? VERSION_LINES,
  };
  const others = get('folders', asList)?.map((entry) => {
    const own = table('.substitution.folders', entry, ['path', 'files', 'patterns']);
    const path = asText('The path of a substitution folder', own('path', asIs));
    return { path, files: own('files', asTexts) ?? root.files, patterns: own('patterns', asPatterns) ?? root.patterns };
  });
  return [root, ...(others ?? [])];
}

function readFiles(files: Fields = {}): SpecialFile[] {
  return Object.entries(files).map(([path, value]) => {
    const get = table('.files', value, ['persistent-substitution', 'initial-content', 'initial-content-jinja']);
    const isKept = get('persistent-substitution', asBoolean) ?? false;
    return { path, isKept, content: get('initial-content', asText), template: get('initial-content-jinja', asText) };
  });
}

function readBump(value: unknown): number | undefined {
  if (!isRecord(value)) return optional(asBoolean, `bump in [tool.${TABLE}]`, value) ? -1 : undefined;
  const get = table('.bump', value, ['enable', 'index']);
  const index = get('index', (what, given) =>
    Number.isInteger(given) ? Number(given) : Number(asWholeNumber(what, given)),
  );
  return get('enable', asBoolean) ? (index ?? -1) : undefined;
}

/** Undefined if the project does not use the plugin. */
export function readPoetryConfig(root: string): PoetryConfig | undefined {
  const bytes = readIfPresent(join(root, 'pyproject.toml'), LIMITS.fileSize);
  const text = bytes && decode('pyproject.toml', bytes).text;
  if (!text?.includes(TABLE)) return undefined;
  const { tool, project } = parseToml('pyproject.toml', text);
  if (!isRecord(tool) || tool[TABLE] === undefined) return undefined;

  const get = table('', tool[TABLE], KEYS);
  if (get('format-jinja-imports', asList)?.length) {
    throw new ZervError(
      'format-jinja-imports in pyproject.toml imports Python modules, which needs Python. Pass the values through env in the template, or use the plugin itself.',
    );
  }
  const fromFile = table('.from-file', get('from-file', asIs), ['source', 'pattern']);
  const name = [tool.poetry, project].map((section) => isRecord(section) && section.name).find(Boolean);
  return {
    name: typeof name === 'string' ? name : undefined,
    vcs: get('vcs', asText) ?? 'any',
    bumpIndex: readBump(get('bump', asIs)),
    template: get('format-jinja', asText) || undefined,
    fromFile: { source: fromFile('source', asText), pattern: fromFile('pattern', asText) },
    folders: readFolders(get('substitution', asIs)),
    files: readFiles(get('files', asRecord)),
    options: {
      metadata: get('metadata', asBoolean),
      taggedMetadata: get('tagged-metadata', asBoolean),
      dirty: get('dirty', asBoolean),
      pattern: get('pattern', asText),
      patternPrefix: get('pattern-prefix', asText),
      format: get('format', asText),
      style: get('style', (what, value) => oneOf(`${what}:`, value, STYLES)),
      latestTag: get('latest-tag', asBoolean),
      highestTag: get('highest-tag', asBoolean),
      tagBranch: get('tag-branch', asText),
      tagDir: get('tag-dir', asText),
      fullCommit: get('full-commit', asBoolean),
      strict: get('strict', asBoolean),
      fetch: get('fix-shallow-repository', asBoolean),
      ignoreUntracked: get('ignore-untracked', asBoolean),
      commitLength: get('commit-length', asWholeNumber)?.toString(),
      commitPrefix: get('commit-prefix', asText),
      escapeWith: get('escape-with', asText),
    },
  };
}
