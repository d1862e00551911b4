import type { Fields } from '../base/values.js';
import { tableAt } from './manifests.js';

/** The tables of one of Hatch's build hooks in pyproject.toml: the one for all targets, then those for single targets. */
export function hatchBuildHooks(pyproject: Fields, name: string): Fields[] {
  const build = tableAt(pyproject, 'tool', 'hatch', 'build');
  const targets = Object.values(tableAt(build, 'targets') ?? {});
  return [build, ...targets].map((table) => tableAt(table, 'hooks', name)).filter((hook) => hook !== undefined);
}
