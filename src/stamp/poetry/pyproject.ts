import { join } from 'node:path';
import { LIMITS } from '../../base/limits.js';
import { decode, readIfPresent } from '../../base/text.js';
import { parseToml } from '../../base/toml.js';
import { asBoolean, optional, type Fields } from '../../base/values.js';
import { tableAt } from '../../workspaces/manifests.js';

/** Reads the parts of pyproject.toml that say who gives a project its version. */

export type Pyproject = Fields;

export const PLUGIN_TABLE = 'poetry-dynamic-versioning';

/** Undefined if there is no such file, or if it lacks the text `mentions`, which saves parsing it. */
export function readPyproject(root: string, mentions = ''): Pyproject | undefined {
  const bytes = readIfPresent(join(root, 'pyproject.toml'), LIMITS.fileSize);
  const text = bytes && decode('pyproject.toml', bytes).text;
  return text?.includes(mentions) ? parseToml('pyproject.toml', text) : undefined;
}

export function isEnabled(pyproject: Pyproject, tool: 'zerv' | typeof PLUGIN_TABLE): boolean {
  return optional(asBoolean, `enable in [tool.${tool}]`, tableAt(pyproject, 'tool', tool)?.enable) ?? false;
}

/** A project that names our build backend and has neither table is taken to want the flow's version. */
export function isEnabledByBackend(pyproject: Pyproject): boolean {
  const tool = tableAt(pyproject, 'tool');
  const backend = tableAt(pyproject, 'build-system')?.['build-backend'];
  return backend === 'zerv_action.backend' && tool?.zerv === undefined && tool?.[PLUGIN_TABLE] === undefined;
}
