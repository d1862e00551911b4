import { existsSync } from 'node:fs';
import { isAbsolute, join, posix, sep } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { contains, normalisePath, pathFrom, realPath } from '../../base/paths.js';
import { LIMITS } from '../../base/limits.js';
import { expandBraces } from './braces.js';
import { escapeGlob, fixedPart, unescapeGlob } from './glob.js';
import { PathFilter, pathspecsFor } from './path-filter.js';
import type { Git } from './process.js';
import type { Repository } from './repository.js';

/** Turns include paths, as users write them, into patterns from the repository's root. */

/** On Windows it needs a drive or a share. `/./` is how zerv.toml's paths name the root. */
const ABSOLUTE = sep === '/' ? /^\/(?!\.\/)/ : /^([a-z]:|\/)\//i;

interface IncludePath {
  /** As the user wrote it. */
  readonly given: string;
  readonly excludes: boolean;
  readonly pattern: string;
  /** `either` means the working directory if git has such a path there, and else the root. */
  readonly from: 'root' | 'directory' | 'either';
}

/** Parses a pathspec such as `:(exclude)docs`. Without `glob`, its `*` also matches a slash. */
function fromPathspec(given: string): IncludePath {
  const [, long, short = '', path = ''] = /^:(?:\(([^)]*)\)|([/!^]*):?)(.*)/s.exec(given) ?? [];
  const magic = long?.split(',').filter(Boolean) ?? [];
  const unknown = magic.find((word) => !['top', 'exclude', 'glob', 'literal'].includes(word));
  if (unknown !== undefined) {
    throw new ZervError(
      `The include path ${quote(given)} uses git's ${quote(unknown)}, which is not supported. Write it as in a workflow's paths, such as 'src/**/*.ts'.`,
    );
  }
  const glob = path.replaceAll('+', '\\+').replaceAll('?', '[!/]');
  const pattern = magic.includes('literal')
    ? escapeGlob(path)
    : magic.includes('glob')
      ? glob
      : glob.replace(/\*+/g, '**');
  return { given, excludes: magic.includes('exclude') || /[!^]/.test(short), pattern, from: 'root' };
}

/** The pattern from the root, if it is an absolute path into the repository. It may differ in case, or pass links. */
function fromAbsolute(path: string, root: string): string | undefined {
  const parts = ABSOLUTE.test(path) ? path.split('/', root.split(sep).length + LIMITS.nesting) : [];
  const starts = parts.map((_, index) => `${parts.slice(0, index + 1).join('/')}/`);
  // A leading slash may also stand for the root, and that wins over a link of the same name.
  const linksIn = (start: string): boolean => contains(root, realPath(start)) && !existsSync(join(root, start));
  const start = starts.find((each) => contains(root, each)) ?? starts.find(linksIn);
  if (start === undefined) return undefined;
  const folder = pathFrom(root, contains(root, start) ? start : realPath(start));
  return posix.join(escapeGlob(folder), path.slice(start.length));
}

/** An include path with slashes between its folders. Git's pathspecs keep git's own rules. */
export function normaliseIncludePath(folder: string, given: string): string {
  if (given.startsWith(':')) return given;
  const [, sign = '', text = ''] = /^(!?)(.*)/s.exec(given) ?? [];
  // On Windows, a pattern without a slash has no escapes.
  const slashed = text.includes('/') ? text : text.replaceAll(sep, '/');
  const path = ABSOLUTE.test(slashed) || !slashed.startsWith('/') ? normalisePath(folder, slashed) : slashed;
  // A leading slash may stand for the root.
  return sign + (path.startsWith('/') ? normalisePath(folder, `.${path}`).slice(1) : path);
}

function parseIncludePath(given: string, root: string, directory: string): IncludePath {
  if (given.startsWith(':')) return fromPathspec(given);
  const excludes = given.startsWith('!');
  const local = given.includes('/./') ? given : normaliseIncludePath(directory, given);
  const pattern = normaliseIncludePath(root, local).slice(Number(excludes));
  const inside = fromAbsolute(pattern, root);
  if (inside !== undefined) return { given, excludes, pattern: inside, from: 'root' };
  if (/^\.\.?(\/|$)/.test(pattern)) return { given, excludes, pattern, from: 'directory' };
  return { given, excludes, pattern, from: isAbsolute(pattern) ? 'root' : 'either' };
}

function joined(folder: string, { given, pattern }: IncludePath): string {
  const path = posix.join('.', escapeGlob(folder), pattern);
  if (path.split('/')[0] !== '..') return path.replace(/^\.\/$/, '.').replace(/^!/, '\\!');
  throw new ZervError(`The include path ${quote(given)} is outside the repository. Give a path inside it.`);
}

/** Parses the paths, with git's exclusions last: in a pathspec they always win, and here the last pattern does. */
function parseIncludePaths(paths: readonly string[], root: string, directory: string = root): IncludePath[] {
  const isLast = ({ given, excludes }: IncludePath): number => Number(excludes && given.startsWith(':'));
  return paths.map((path) => parseIncludePath(path, root, directory)).sort((a, b) => isLast(a) - isLast(b));
}

/** As `resolvePaths` in the root, where git need not be asked. */
export function pathsFromRoot(root: string, paths: readonly string[]): PathFilter {
  return new PathFilter(parseIncludePaths(paths, root).map((entry) => (entry.excludes ? '!' : '') + joined('', entry)));
}

export async function resolvePaths(
  git: Git,
  { root, bare }: Repository,
  directory: string,
  paths: readonly string[],
): Promise<PathFilter> {
  const folder = !bare && contains(root, directory) ? pathFrom(root, directory) : '';
  const entries = parseIncludePaths(paths, root, directory);
  const startsOf = ({ pattern, from }: IncludePath): string[] =>
    (folder && from === 'either' ? [...new Set([pattern, ...expandBraces(pattern)])] : [])
      .map((one) => fixedPart(one) || unescapeGlob(one.replace(/[/*].*/s, '')))
      .flatMap((start) => (start ? posix.join(folder, start, '.') : []));
  const starts = entries.flatMap(startsOf).filter((start) => start.split('/')[0] !== '..');
  const tracked = `\0${starts.length ? await git.text(['ls-files', '-z', '--', ...pathspecsFor(starts)]) : ''}`;
  const isTracked = (start: string): boolean => tracked.includes(`\0${start}/`) || tracked.includes(`\0${start}\0`);
  const isLocal = (entry: IncludePath): boolean => entry.from === 'directory' || startsOf(entry).some(isTracked);
  const patterns = entries.map((entry) => (entry.excludes ? '!' : '') + joined(isLocal(entry) ? folder : '', entry));
  return new PathFilter(patterns);
}
