import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import type { DirtyFilesFilter } from '../engine/read/repository.js';

/**
 * uv builds the projects of one repository side by side. If another build takes its stamp back while the tree is being
 * read, that file looks like a change that no stamp explains. So the version is then worked out again.
 */

const ATTEMPTS = 4;

class TreeMoved extends Error {}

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
