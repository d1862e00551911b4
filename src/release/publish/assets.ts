import { statSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { findFiles } from '../../base/find-files.js';

/** The files to attach to a release, found and checked before anything is written. */

export interface Asset {
  readonly name: string;
  readonly path: string;
  readonly size: number;
}

/** GitHub's own limits. */
const LARGEST_SIZE = 2 ** 31 - 1;
const MOST_ASSETS = 1000;

/** GitHub turns unusual characters in an asset's name into dots, so names are compared in that form. */
export function assetKey(name: string): string {
  const parts = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .split(/[^\w-]+/);
  return parts.filter(Boolean).join('.');
}

function matchesOf(pattern: string, directory: string, exclusions: readonly string[]): string[] {
  const found = findFiles(directory, [pattern, ...exclusions], { dot: false });
  if (found.length) return found;
  throw new ZervError(
    `The asset ${quote(pattern)} matches no file in ${quote(directory)}. Build it before this step, or fix the pattern; for a folder's files, end it in /*.`,
  );
}

/** Finds and checks the assets. A pattern that starts with `!` excludes files. */
export function findAssets(patterns: readonly string[], directory: string): Asset[] {
  const exclusions = patterns.filter((pattern) => pattern.startsWith('!'));
  const paths = patterns.flatMap((pattern) =>
    pattern.startsWith('!') ? [] : matchesOf(pattern, directory, exclusions),
  );
  const assets = new Map<string, Asset>();
  for (const path of new Set(paths)) {
    const asset = { name: basename(path), path, size: statSync(path).size };
    const shown = (file: string): string => quote(relative(directory, file));
    const twin = assets.get(assetKey(asset.name));
    if (twin) {
      throw new ZervError(`The assets ${shown(twin.path)} and ${shown(path)} would get the same name. Rename one.`);
    }
    if (!asset.size || asset.size > LARGEST_SIZE) {
      throw new ZervError(
        `The asset ${shown(path)} has ${asset.size} bytes, and GitHub takes from 1 byte to under 2 GiB. Leave it out.`,
      );
    }
    assets.set(assetKey(asset.name), asset);
  }
  if (assets.size > MOST_ASSETS) {
    throw new ZervError(`There are ${assets.size} assets, and a release takes ${MOST_ASSETS}. Put them in an archive.`);
  }
  return [...assets.values()];
}
