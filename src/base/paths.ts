import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { quote, ZervError } from './errors.js';
import { LIMITS, refuseLarger } from './limits.js';

/** Paths and patterns as users write them. Every setting that takes one is read through this file, on every system. */

/** A backslash that would be useless as an escape, as in `out\app`, `D:\`, `..\*` and `out\`, or between two wildcards. */
const SEPARATOR = String.raw`^(?:[^\\]|\\.)*\\(?:[\p{L}\p{N}_]|$)|^(?:\.\.?|[a-z]:)\\|\*\\[*{]`;
/** Both are text, because a literal with Unicode classes is compiled at start-up, which costs about 2% of a run. */
const ESCAPED_SYMBOL = String.raw`\\([^\p{L}\p{N}])`;
/** What `\b`, `\t`, `\n`, `\f` and `\r` become between double quotes in TOML, YAML and JSON. */
const CONTROL = /[\b\t\n\f\r]/;

/** Whether the path names the null device. As in zerv, giving that as the config file turns the file off. */
export function isNullDevice(path: string): boolean {
  return /^(\/dev\/null|NUL)$/.test(path) || (process.platform === 'win32' && /^(\\\\\.\\)?nul$/i.test(path));
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Whether `part`, a piece of a path between two slashes, stands for several folders. `parent` is the folder before it. */
function hasSeparators(parent: string, part: string): boolean {
  const followsFolder = namesIn(join(parent, part.slice(0, part.indexOf('\\')))).length > 0 && !part.startsWith('\\');
  const fixed = /^(?:\\.?|[^\\*?[{])*/s.exec(part)?.[0] ?? '';
  const unescaped = fixed.replace(followsFolder ? new RegExp(ESCAPED_SYMBOL, 'gu') : /\\(.)/gs, '$1');
  const isNamed = (name: string): boolean =>
    [fixed, unescaped].some((start) => (fixed === part ? name === start : name.startsWith(start)));
  if (fixed.includes('\\') && namesIn(parent).some(isNamed)) return false;
  return followsFolder || new RegExp(SEPARATOR, 'isu').test(part);
}

/** Refuses `"!out\test.log"`, which would otherwise match nothing and so exclude nothing. */
function refuseLostBackslash(parent: string, part: string, path: string): void {
  const end = part.search(CONTROL);
  if (end < 1 || !namesIn(join(parent, part.slice(0, end))).length) return;
  if (namesIn(parent).some((name) => name.startsWith(part.slice(0, end + 1)))) return;
  throw new ZervError(
    `The path ${quote(path)} has a control character, because a backslash between double quotes is an escape. Use slashes.`,
  );
}

/**
 * Replaces the backslashes that separate folders with slashes, in a path or a pattern that starts at `folder`. A
 * backslash is kept where the name of an existing file needs it, and where it follows no folder and can be an escape.
 */
export function normalisePath(folder: string, path: string): string {
  if (!path.includes('\\') && !CONTROL.test(path)) return path;
  if (sep === '/' && existsSync(resolve(folder, path))) return path;
  refuseLarger(`The path ${quote(path)}`, path.length, LIMITS.patternLength);
  let done = '';
  for (const part of path.split('/')) {
    const parent = resolve(folder, done);
    refuseLostBackslash(parent, part, path);
    done += `${part.includes('\\') && hasSeparators(parent, part) ? part.replaceAll('\\', '/') : part}/`;
  }
  return done.slice(0, -1);
}

/** The absolute form of a user's path. The null device keeps its name, which no folder may be put before. */
export function resolvePath(folder: string, path: string): string {
  return isNullDevice(path) ? path : resolve(folder, normalisePath(folder, path));
}

/** The path with its links resolved and in the disk's own case, or the path itself if it does not exist. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : path;
}

/** The path with its last part in the disk's own case, as `package.json` for `Package.json` on Windows and macOS. */
export function withStoredName(path: string): string {
  const [name, names] = [basename(path), existsSync(path) ? namesIn(dirname(path)) : []];
  const stored = names.includes(name) ? name : names.find((other) => other.toLowerCase() === name.toLowerCase());
  return join(dirname(path), stored ?? name);
}

/** Returns advice for an unmatched path that looks like several paths in one value, or else ''. */
export function listAdvice(path: string, flag: string): string {
  const isList = /[,\n]|^\[\s*["']/.test(path.replace(/\\.|\{[^{}]*\}/gs, ''));
  return isList ? ` A value is one path and is not split, so repeat ${flag} for each, or give each its own entry.` : '';
}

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
