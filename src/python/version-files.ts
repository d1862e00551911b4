import { resolve } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { wrappedBackend, type Pyproject } from '../stamp/poetry/pyproject.js';
import { hatchBuildHooks, tableAt } from '../workspaces/manifests.js';

/** The modules that python/zerv_action/version_file.py generates. */

/** The backends that package a module although git ignores it. */
const PACKAGES_IGNORED_FILES = /^(setuptools|flit_core|pdm|uv_build)\b/;

export function versionFiles(root: string, pyproject: Pyproject): string[] {
  return [tableAt(pyproject, 'tool', 'zerv'), ...hatchBuildHooks(pyproject, 'zerv')]
    .map((table) => table?.['version-file'])
    .flatMap((name) => (typeof name === 'string' ? [resolve(root, name)] : []));
}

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
