import { dirname } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { configIn, withConfig } from '../engine/config.js';
import type { DirtyFilesFilter, Host } from '../engine/host.js';
import { runScheme } from '../engine/pipeline.js';
import { flowScheme } from '../engine/schemes/flow.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import { PackageDirectories } from '../packages/directories.js';
import { withMonorepo, withPackageConfig } from '../packages/monorepo.js';
import { flowVersions } from '../packages/versions.js';
import { firstOrThrow } from '../release/plan/project.js';
import type { FlowOptions } from '../settings/options.js';
import { findArchive } from '../vcs/git/archive.js';
import { findRepository } from '../vcs/git/repository.js';
import type { BuildSettings } from './settings.js';
import { isBuildOutput, lastChange } from './tree.js';

/** The flow's version for a Python build. */

/** The version of the monorepo's package that holds the folder, or undefined if none does. */
async function ofPackage(
  given: FlowOptions,
  folder: string,
  host: Host,
  dirt: DirtyFilesFilter,
): Promise<Versioned | undefined> {
  return withMonorepo(await withPackageConfig(given, 'flow', 'release'), host, async (monorepo) => {
    const { all, workspace } = monorepo;
    const member = new PackageDirectories(all, workspace.checkout.repository.root).packageAt(folder);
    if (!member) return undefined;
    const dirty = new Set(workspace.checkout.status.dirtyFiles.length ? await dirt(workspace) : []);
    return firstOrThrow(await flowVersions(monorepo, [member], (file) => dirty.has(file))).versioned;
  });
}

export async function flowVersion(
  directory: string,
  { fetch, strict }: BuildSettings,
  host: Host,
  dirt: DirtyFilesFilter,
): Promise<Versioned> {
  const archive = findArchive(directory);
  const root = archive ? dirname(archive.path) : findRepository(directory)?.root;
  const givenTime = process.env.SOURCE_DATE_EPOCH;
  const withoutBuildOutput: DirtyFilesFilter = async (workspace) => {
    const names = (await dirt(workspace)).filter((name) => !isBuildOutput(root ?? directory, name));
    // A dirty tree's version has the time in it. Taking that from the last edit gives each step of a build the same.
    const time = lastChange(root ?? directory, names) ?? workspace.target.commit.time;
    if (names.length && !givenTime) process.env.SOURCE_DATE_EPOCH = String(time);
    return names;
  };
  // An archive has its zerv.toml at its top, even if it was unpacked in another repository.
  const configFile = archive && (configIn(dirname(archive.path)) ?? '/dev/null');
  const given = { directory, configFile, fetch, strict, source: 'git' as const };
  const options = await withConfig(given, 'flow');
  const hasPackages = root !== undefined && Boolean(options.discoverPackages?.length || options.packageTables);
  if (archive && hasPackages && root !== directory) {
    throw new ZervError(
      `${quote(archive.path)} tells of the whole repository, whose packages have versions of their own. Build from a clone or an sdist, or give the version in the variable ZERV_BYPASS.`,
    );
  }
  try {
    const own = hasPackages && !archive ? await ofPackage(given, directory, host, withoutBuildOutput) : undefined;
    return own ?? (await runScheme(await flowScheme(options), { ...host, filterDirty: withoutBuildOutput }));
  } finally {
    if (!givenTime) delete process.env.SOURCE_DATE_EPOCH;
  }
}
