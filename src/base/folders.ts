import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { quote, ZervError } from './errors.js';
import { normalisePath } from './paths.js';

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function realDirectory(directory: string): string {
  const path = normalisePath('.', directory);
  if (isFolder(path)) return realpathSync.native(path);
  throw new ZervError(`The directory ${quote(directory)} does not exist. Check the path.`);
}

/** The directory and every one above it. */
export function upwards(directory: string): string[] {
  return dirname(directory) === directory ? [directory] : [directory, ...upwards(dirname(directory))];
}

/** The relative path from a folder, with slashes on every system, as git and lock files write it. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

/** Whether the path is the folder or lies in it. */
export function contains(folder: string, path: string): boolean {
  const fromFolder = pathFrom(folder, path);
  return fromFolder.split('/')[0] !== '..' && !isAbsolute(fromFolder);
}
