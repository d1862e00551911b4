import { ZervError } from '../base/errors.js';
import { asBoolean, asRecord, asTexts, optional } from '../base/values.js';
import { hasOurBackend, isEnabledByBackend, tableAt, type Pyproject } from '../stamp/poetry/pyproject.js';

/** `[tool.zerv]` in pyproject.toml. It says how a Python build uses the version; zerv.toml says what the version is. */

export interface BuildSettings {
  /** Whether a Poetry project gets the flow's version. Hatch's source needs no such switch. */
  readonly isEnabled: boolean;
  /** Leave out the `+` part. */
  readonly isPublic: boolean;
  readonly fetch?: boolean;
  readonly strict?: boolean;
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
    strict: flag('strict'),
    files: optional(asTexts, 'files in [tool.zerv]', fields.files),
  };
}

/** With our backend, a table that only lacks its switch would otherwise build the placeholder without a word. */
export function refuseMissingSwitch(pyproject: Pyproject): void {
  const table = tableAt(pyproject, 'tool', 'zerv');
  if (table && table.enable === undefined && hasOurBackend(pyproject))
    throw new ZervError('[tool.zerv] in pyproject.toml has no key enable. Add enable = true, or enable = false.');
}
