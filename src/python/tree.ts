import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { DirtyFilesFilter } from '../engine/host.js';

/**
 * A Python build asks for the version more than once: for the metadata, for each format, and to publish. What is here
 * keeps the answers the same, although the build itself changes the working tree.
 */

const DISTRIBUTION = /\.(whl|tar\.gz)$/;
const SETUPTOOLS_OUTPUT = /^(lib|bdist|temp|scripts)\b/;

/** Older versions of uv put this empty file into their checkout of a git URL. */
const UV_MARKER = '.ok';

/** Whether a path that git lists as changed is a new folder that a build has made, or uv's marker. */
export function isBuildOutput(root: string, name: string): boolean {
  const path = join(root, name);
  if (name === UV_MARKER) return lstatSync(path, { throwIfNoEntry: false })?.size === 0;
  const built = /(^|\/)build\/$/.test(name) ? SETUPTOOLS_OUTPUT : DISTRIBUTION;
  return name.endsWith('.egg-info/') || (name.endsWith('/') && readdirSync(path).every((entry) => built.test(entry)));
}

/** When the newest of these files was changed, in Unix time. Undefined if all of them were deleted. */
export function lastChange(root: string, names: readonly string[]): number | undefined {
  const times = names.flatMap((name) => lstatSync(join(root, name), { throwIfNoEntry: false })?.mtimeMs ?? []);
  return times.length ? Math.floor(times.reduce((a, b) => Math.max(a, b)) / 1000) : undefined;
}

const ATTEMPTS = 4;

class TreeMoved extends Error {}

/**
 * uv builds the projects of one repository side by side. If another build takes its stamp back while the tree is being
 * read, that file looks like a change that no stamp explains. So the version is then worked out again.
 */
export async function whenSettled<T>(
  dirt: DirtyFilesFilter,
  compute: (dirt: DirtyFilesFilter) => Promise<T>,
): Promise<T> {
  for (let attempt = 1; attempt < ATTEMPTS; attempt++) {
    const start = Date.now();
    try {
      return await compute(async (workspace) => {
        const names = await dirt(workspace);
        const { root } = workspace.checkout.repository;
        const changedAt = (name: string): number =>
          lstatSync(join(root, name), { throwIfNoEntry: false })?.ctimeMs ?? 0;
        if (names.some((name) => changedAt(name) >= start)) throw new TreeMoved();
        return names;
      });
    } catch (error) {
      if (!(error instanceof TreeMoved)) throw error;
    }
  }
  // A file that never stops changing, such as a log, is a change like any other.
  return compute(dirt);
}
