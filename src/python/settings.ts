import { ZervError } from '../base/errors.js';
import { asBoolean, asRecord, asTexts, optional } from '../base/values.js';
import {
  isEnabled as isToolEnabled,
  isEnabledByBackend,
  PLUGIN_TABLE,
  type Pyproject,
} from '../stamp/poetry/pyproject.js';
import { tableAt } from '../workspaces/manifests.js';

/** `[tool.zerv]` in pyproject.toml. It says how a Python build uses the version; zerv.toml says what the version is. */

export interface BuildSettings {
  /** Whether a Poetry project gets the flow's version. Hatch's source needs no such switch. */
  readonly isEnabled: boolean;
  /** Leave out the `+` part. */
  readonly isPublic: boolean;
  readonly fetch?: boolean;
  /** Whether a history without a version tag is an error. */
  readonly strict: boolean;
  /** A version to use instead of reading the history. */
  readonly version?: string;
  /** Files to stamp instead of the Python sources that are found. */
  readonly files?: readonly string[];
}

const KEYS = ['enable', 'public', 'fetch', 'strict', 'files'];

export function readBuildSettings(pyproject: Pyproject): BuildSettings {
  const fields = asRecord('[tool.zerv]', tableAt(pyproject, 'tool')?.zerv ?? {}, KEYS);
  const flag = (key: string): boolean | undefined => optional(asBoolean, `${key} in [tool.zerv]`, fields[key]);
  return {
    isEnabled: flag('enable') ?? isEnabledByBackend(pyproject),
    isPublic: flag('public') ?? false,
    fetch: flag('fetch'),
    // pip hides the warnings of a build that succeeds, so a clone without tags has to fail.
    strict: flag('strict') ?? true,
    version: process.env.ZERV_BYPASS?.trim() || undefined,
    files: optional(asTexts, 'files in [tool.zerv]', fields.files),
  };
}

/** Without these checks, Poetry would build the placeholder without a word, or end in a traceback under pip. */
export function checkForPoetry(pyproject: Pyproject, { isEnabled }: BuildSettings): void {
  const table = tableAt(pyproject, 'tool', 'zerv');
  if (table && table.enable === undefined && !tableAt(pyproject, 'tool', PLUGIN_TABLE))
    throw new ZervError('[tool.zerv] in pyproject.toml has no key enable. Add enable = true, or enable = false.');
  const version = tableAt(pyproject, 'project')?.version ?? tableAt(pyproject, 'tool', 'poetry')?.version;
  if (version === undefined && (isEnabled || isToolEnabled(pyproject, PLUGIN_TABLE)))
    throw new ZervError('pyproject.toml has no version to replace. Add version = "0.0.0" under [tool.poetry].');
}

/** Refuses the settings that Hatch's source would otherwise ignore. */
export function checkForHatch(pyproject: Pyproject, { files }: BuildSettings): void {
  const misplaced = KEYS.find((key) => tableAt(pyproject, 'tool', 'hatch', 'version')?.[key] !== undefined);
  if (misplaced) throw new ZervError(`${misplaced} has no effect in [tool.hatch.version]. Move it to [tool.zerv].`);
  if (files) {
    throw new ZervError(
      'files in [tool.zerv] is for Poetry. To write the version into a file with Hatch, use [tool.hatch.build.hooks.version].',
    );
  }
}
