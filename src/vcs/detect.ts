import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { upwards } from '../base/folders.js';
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

export async function readSnapshot(vcs: Exclude<Vcs, 'git'>, options: SnapshotOptions): Promise<Snapshot> {
  switch (vcs) {
    case 'mercurial': {
      const adapter = await import('./mercurial.js');
      const marker = findMarker(options.directory, MARKERS.mercurial);
      return marker?.endsWith('.txt') ? adapter.readArchive(marker, options) : adapter.read(options);
    }
    case 'darcs':
      return (await import('./darcs.js')).read(options);
    case 'subversion':
      return (await import('./subversion.js')).read(options);
    case 'bazaar':
      return (await import('./bazaar.js')).read(options);
    case 'fossil':
      return (await import('./fossil.js')).read(options);
    case 'pijul':
      return (await import('./pijul.js')).read(options);
  }
}
