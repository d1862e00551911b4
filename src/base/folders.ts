import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { quote, ZervError } from './errors.js';

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function realDirectory(directory: string): string {
  if (isFolder(directory)) return realpathSync.native(directory);
  throw new ZervError(`The directory ${quote(directory)} does not exist. Check the path.`);
}

/** The directory and every one above it. */
export function upwards(directory: string): string[] {
  return dirname(directory) === directory ? [directory] : [directory, ...upwards(dirname(directory))];
}
