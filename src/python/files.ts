import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { foundModules, namedFiles } from '../stamp/find/choose.js';
import { versionSources } from '../stamp/find/python.js';
import { foldersAbove } from '../stamp/follow/workspaces.js';
import type { Chosen, Context } from '../stamp/format.js';
import { withVersion } from '../stamp/formats/index.js';
import { hasDynamicVersion, wrappedBackend, type Pyproject } from '../stamp/poetry/pyproject.js';
import { hatchBuildHooks, tableAt } from '../workspaces/manifests.js';
import type { BuildSettings } from './settings.js';

/** The files besides pyproject.toml that hold the version while a project is built. */

/**
 * maturin would take a dynamic version from the crate, whose code often shows it as `__version__`. But Cargo would write
 * it into a workspace's lock file above the project, where it could not be taken back.
 */
function stampsCrate(root: string, pyproject: Pyproject): boolean {
  const locked = foldersAbove([root]).find((folder) => existsSync(join(folder, 'Cargo.lock')));
  return wrappedBackend(pyproject) === 'maturin' && hasDynamicVersion(pyproject) && (locked ?? root) === root;
}

export function filesToStamp(context: Context, pyproject: Pyproject, { files }: BuildSettings): Chosen[] {
  if (files) return namedFiles(files, context);
  const { sources } = context;
  const { root } = sources;
  const modules = foundModules(root, context);
  if (wrappedBackend(pyproject) === undefined) return modules;

  const names = ['setup.py', 'setup.cfg', ...(stampsCrate(root, pyproject) ? ['Cargo.toml'] : [])];
  const manifests = withVersion(
    names.flatMap((name) => sources.get(name) ?? []),
    context,
  );
  const all = [...modules, ...manifests, ...versionSources(root, context)].filter(({ places }) => places.length);
  return [...new Map(all.map((chosen) => [chosen.file, chosen])).values()];
}

/** The modules that python/zerv_action/version_file.py generates. */
export function versionFiles(root: string, pyproject: Pyproject): string[] {
  return [tableAt(pyproject, 'tool', 'zerv'), ...hatchBuildHooks(pyproject, 'zerv')]
    .map((table) => table?.['version-file'])
    .flatMap((name) => (typeof name === 'string' ? [resolve(root, name)] : []));
}
