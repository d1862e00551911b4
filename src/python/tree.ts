import { lstatSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import type { Change } from '../stamp/changes.js';

/**
 * A Python build asks for the version more than once: for the metadata, for each format, and to publish. What is here
 * keeps the answers the same, although the build itself changes the working tree.
 */

const DISTRIBUTION = /\.(whl|tar\.gz)$/;

/** Whether a path that git lists as changed is a new folder that holds only wheels and sdists. */
export function isBuildOutput(root: string, name: string): boolean {
  return name.endsWith('/') && readdirSync(join(root, name)).every((entry) => DISTRIBUTION.test(entry));
}

/** When the newest of these files was changed, in Unix time. Undefined if all of them were deleted. */
export function lastChange(root: string, names: readonly string[]): number | undefined {
  const times = names.flatMap((name) => lstatSync(join(root, name), { throwIfNoEntry: false })?.mtimeMs ?? []);
  return times.length ? Math.floor(times.reduce((a, b) => Math.max(a, b)) / 1000) : undefined;
}

/** Returns a function that gives restored files their old times back, so that a stamp does not count as a change. */
export function rememberTimes(changes: readonly Change[]): () => void {
  const files = changes
    .filter(({ isKept }) => !isKept)
    .map(({ path }) => ({ path, stats: statSync(path, { throwIfNoEntry: false }) }));
  return () => {
    for (const { path, stats } of files) {
      try {
        if (stats) utimesSync(path, stats.atimeMs / 1000, stats.mtimeMs / 1000);
      } catch {
        // Only its owner may set a file's times. The content is restored, which is what matters.
      }
    }
  };
}
