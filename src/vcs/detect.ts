import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { upwards } from '../base/paths.js';
import type { Snapshot, SnapshotOptions } from './snapshot.js';

/** Finds the VCS of a directory, and loads the adapter of each one besides git only when it is used. */

const MARKERS = {
  git: ['.git'],
  mercurial: ['.hg', '.hg_archival.txt'],
  darcs: ['_darcs'],
  subversion: ['.svn'],
  bazaar: ['.bzr'],
  fossil: ['.fslckout', '_FOSSIL_'],
  pijul: ['.pijul'],
};
export type Vcs = keyof typeof MARKERS;

function findMarker(directory: string, names: readonly string[]): string | undefined {
  return upwards(directory)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** Returns the VCS of the nearest working copy. */
export function detect(directory: string): Vcs {
  const marker = findMarker(directory, Object.values(MARKERS).flat());
  const found = (Object.keys(MARKERS) as Vcs[]).find((vcs) => MARKERS[vcs].some((name) => marker?.endsWith(name)));
  if (found) return found;
  throw new ZervError(
    `${quote(directory)} is not in a git repository, nor under any other version control. Run it inside a working copy or an archive.`,
  );
}

const ADAPTERS = {
  mercurial: () => import('./mercurial.js'),
  darcs: () => import('./darcs.js'),
  subversion: () => import('./subversion.js'),
  bazaar: () => import('./bazaar.js'),
  fossil: () => import('./fossil.js'),
  pijul: () => import('./pijul.js'),
};

export async function readSnapshot(vcs: Exclude<Vcs, 'git'>, options: SnapshotOptions): Promise<Snapshot> {
  const marker = findMarker(options.directory, MARKERS[vcs]);
  if (marker?.endsWith('.hg_archival.txt')) return (await ADAPTERS.mercurial()).readArchive(marker, options);
  return (await ADAPTERS[vcs]()).read(options);
}
