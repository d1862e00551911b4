import { quote, ZervError } from '../base/errors.js';
import { asBoolean, asRecord, asText, asTexts, optional } from '../base/values.js';
import {
  isEnabled as isToolEnabled,
  isEnabledByBackend,
  PLUGIN_TABLE,
  wrappedBackend,
  type Pyproject,
} from '../stamp/poetry/pyproject.js';
import { parsePep440 } from '../version/pep440.js';
import { tableAt } from '../workspaces/manifests.js';
import { refuseLeftovers } from './leftovers.js';

/** `[tool.zerv]` in pyproject.toml. It says how a Python build uses the version; zerv.toml says what the version is. */

export interface BuildSettings {
  /** Whether the plugin and the backend give the flow's version. Hatch's source needs no such switch. */
  readonly isEnabled: boolean;
  /** Leave out the `+` part. */
  readonly isPublic: boolean;
  readonly fetch?: boolean;
  /** Whether a history without a version tag is an error. */
  readonly strict: boolean;
  /** A version to use instead of reading the history. */
  readonly version?: string;
  /** The version where there is no repository. */
  readonly fallback?: string;
  /** Files to stamp instead of the Python sources that are found. */
  readonly files?: readonly string[];
}

const KEYS = [
  'enable',
  'public',
  'fetch',
  'strict',
  'files',
  'backend',
  'fallback-version',
  'version-file',
  'check-files',
];

function asPep440(what: string, value: unknown): string {
  const text = asText(what, value);
  if (parsePep440(text)) return text;
  throw new ZervError(`${what} is ${quote(text)}, which is no version in Python. Give one such as "0.0.0".`);
}

export function readBuildSettings(pyproject: Pyproject): BuildSettings {
  const fields = asRecord('[tool.zerv]', tableAt(pyproject, 'tool')?.zerv ?? {}, KEYS);
  const flag = (key: string): boolean | undefined => optional(asBoolean, `${key} in [tool.zerv]`, fields[key]);
  // The Python package reads this one.
  flag('check-files');
  return {
    isEnabled: flag('enable') ?? isEnabledByBackend(pyproject),
    isPublic: flag('public') ?? false,
    fetch: flag('fetch'),
    // pip hides the warnings of a build that succeeds, so a clone without tags has to fail.
    strict: flag('strict') ?? true,
    version: process.env.ZERV_BYPASS?.trim() || undefined,
    fallback: optional(asPep440, 'fallback-version in [tool.zerv]', fields['fallback-version']),
    files: optional(asTexts, 'files in [tool.zerv]', fields.files),
  };
}

/** Without these checks, Poetry would build the placeholder without a word, or end in a traceback under pip. */
export function checkForPoetry(pyproject: Pyproject, { isEnabled }: BuildSettings): void {
  const table = tableAt(pyproject, 'tool', 'zerv');
  if (table && table.enable === undefined && !isEnabled && !tableAt(pyproject, 'tool', PLUGIN_TABLE))
    throw new ZervError('[tool.zerv] in pyproject.toml has no key enable. Add enable = true, or enable = false.');
  const version = tableAt(pyproject, 'project')?.version ?? tableAt(pyproject, 'tool', 'poetry')?.version;
  if (version === undefined && (isEnabled || isToolEnabled(pyproject, PLUGIN_TABLE)))
    throw new ZervError(
      'pyproject.toml has no version to replace. Add version = "0.0.0" under [tool.poetry], or if this is no Poetry project, name its backend under [tool.zerv], as in backend = "setuptools.build_meta".',
    );
}

/** Refuses the settings that Hatch's source would otherwise ignore. */
export function checkForHatch(pyproject: Pyproject, { files }: BuildSettings): void {
  refuseLeftovers(pyproject);
  const misplaced = KEYS.find((key) => tableAt(pyproject, 'tool', 'hatch', 'version')?.[key] !== undefined);
  if (misplaced) throw new ZervError(`${misplaced} has no effect in [tool.hatch.version]. Move it to [tool.zerv].`);
  if (files) {
    throw new ZervError(
      "files in [tool.zerv] is not for Hatch's source. To write the version into a file with Hatch, set version-file under [tool.hatch.build.hooks.zerv].",
    );
  }
}

/** The backends that package a module although git ignores it. */
const PACKAGES_IGNORED_FILES = /^(setuptools|flit_core|pdm|uv_build)\b/;

/** Refuses a `version-file` that the wheel would lack, or that would be left without a version. */
export function checkVersionFile(pyproject: Pyproject, isHatch: boolean): void {
  if (tableAt(pyproject, 'tool', 'zerv')?.['version-file'] === undefined) return;
  const backend = wrappedBackend(pyproject) ?? 'poetry-core';
  if (isHatch) {
    throw new ZervError('version-file in [tool.zerv] is not for Hatch. Move it to [tool.hatch.build.hooks.zerv].');
  }
  if (!PACKAGES_IGNORED_FILES.test(backend)) {
    throw new ZervError(
      `version-file in [tool.zerv] is not for ${quote(backend)}, which may leave the file out. Commit a module with the line __version__ = "0.0.0" instead.`,
    );
  }
  if (!tableAt(pyproject, 'project')) {
    throw new ZervError('version-file in [tool.zerv] needs a [project] table. Add one, with dynamic = ["version"].');
  }
}
