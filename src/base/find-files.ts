import { basename, dirname, join, posix, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { contains, namesIn, normalisePath, pathFrom, realPath } from './paths.js';
import { groupBy, once } from './maps.js';
import { patternMatcher, type PatternOptions } from './patterns.js';

/** Finds files by pattern. tinyglobby backtracks, so for an intricate pattern it only lists the candidates. */

export interface FindOptions extends PatternOptions {
  /** Patterns of folders that are not entered. They go to tinyglobby as they are, so they must not come from users. */
  readonly skip?: readonly string[];
  /** Absolute paths that count as files although they are not written yet. */
  readonly planned?: readonly string[];
}

interface Pattern {
  /** The absolute folder that the pattern names before its first wildcard. */
  readonly folder: string;
  readonly rest: string;
}

const SPECIAL = /[\\*?[\]{}()|!"]/;

export function isPattern(text: string): boolean {
  return SPECIAL.test(text);
}

function split(directory: string, pattern: string): Pattern {
  const parts = posix
    .normalize(pattern)
    .replace(/(?<=.)\/$/, '')
    .split('/');
  // Normalising drops one of the two slashes that a network share starts with.
  if (pattern.startsWith('//')) parts.unshift('');
  const folderOf = (count: number): string => resolve(directory, [...parts.slice(0, count), ''].join('/'));
  // The workspace's own path is no pattern, whatever characters it has.
  const isWildcard = (part: string, index: number): boolean =>
    isPattern(part) && !contains(folderOf(index + 1), directory);
  const end = parts.findIndex(isWildcard);
  return { folder: folderOf(end), rest: parts.slice(end).join('/') };
}

/** Whether backtracking stays cheap on it, as it does on nearly every real pattern. */
function isSimple(pattern: string): boolean {
  const count = (signs: RegExp): number => pattern.match(signs)?.length ?? 0;
  return pattern.length < 256 && count(/\*+/g) <= 3 && count(/,/g) <= 4 && !/[(|+]/.test(pattern);
}

/** Simple patterns that together match all that this one does. */
function widened(pattern: string): string[] {
  if (/\*\*|[*+]\(/.test(pattern)) return ['**'];
  return pattern.split('/').map((_, depth) => `${'*/'.repeat(depth)}*`);
}

const nameMatchers = new Map<string, (name: string) => boolean>();

/** Drops the simple patterns for one name that match none in the folder, since a search is slow to set up. */
function worthSearching(folder: string, patterns: readonly string[]): string[] {
  const names = namesIn(folder);
  const matcher = (glob: string): ((name: string) => boolean) =>
    once(nameMatchers, glob, () => picomatch(glob, { dot: true, posix: true }));
  return patterns.filter(
    (glob) => !/^[\w.*{},-]+$/.test(glob) || glob.includes('**') || names.some((name) => matcher(glob)(name)),
  );
}

function filesBelow(folder: string, own: readonly Pattern[], options: FindOptions): string[] {
  const patterns = own.map(({ rest }) => rest);
  const { dot = true, skip = [], planned = [] } = options;
  const list = (globs: readonly string[], withHidden: boolean): string[] =>
    globs.length ? globSync(globs, { cwd: folder, dot: withHidden, expandDirectories: false, ignore: skip }) : [];
  const matching = (names: readonly string[], globs: readonly string[]): string[] =>
    names.length ? globs.flatMap((glob) => names.filter(patternMatcher(glob, options))) : [];

  const intricate = patterns.filter((pattern) => !isSimple(pattern));
  const namesHidden = intricate.some((pattern) => /(^|[/{,(|[\\])\./.test(pattern));
  const unwritten = planned.flatMap((path) => (contains(folder, path) ? pathFrom(folder, path) : []));
  return [
    ...list(worthSearching(folder, patterns.filter(isSimple)), dot),
    ...matching(list([...new Set(intricate.flatMap(widened))], dot || namesHidden), intricate),
    ...matching(unwritten, patterns),
  ].map((name) => resolve(folder, name));
}

/** Tests a path against an exclusion. One that matches a folder leaves out all that is in it. */
function excluder(directory: string, { folder, rest }: Pattern, options: PatternOptions): (path: string) => boolean {
  // Windows ignores case, so its users expect `!*.pdb` to leave out `APP.PDB`.
  const folded = (text: string): string => (sep === '/' ? text : text.toLowerCase());
  const matches = patternMatcher(folded(rest), options);
  const excludes = (top: string, path: string): boolean => {
    const names = contains(top, path) ? folded(pathFrom(top, path)).split('/') : [];
    return names.some((_, index) => matches(names.slice(0, index + 1).join('/')));
  };
  // An absolute pattern may reach the directory through a link. Links inside the directory are not resolved.
  const mayPassLink = (path: string): boolean => !contains(directory, folder) || !contains(directory, path);
  return (path) =>
    excludes(folder, path) ||
    (mayPassLink(path) && excludes(realPath(folder), join(realPath(dirname(path)), basename(path))));
}

/** The absolute paths of the files that match, sorted. A pattern that starts with `!` leaves files out. */
export function findFiles(directory: string, patterns: readonly string[], options: FindOptions = {}): string[] {
  const isExclusion = (pattern: string): boolean => /^!(?!\()/.test(pattern);
  const wanted = patterns
    .filter((pattern) => pattern && !isExclusion(pattern))
    .map((pattern) => split(directory, normalisePath(directory, pattern)));
  // An exclusion that matches nothing goes unnoticed, so its backslashes count as separators and as escapes.
  const excluders = patterns
    .filter(isExclusion)
    .flatMap((pattern) => [...new Set([pattern.slice(1), normalisePath(directory, pattern.slice(1))])])
    .map((pattern) => excluder(directory, split(directory, pattern), options));

  const found = [...groupBy(wanted, ({ folder }) => folder)].flatMap(([at, own]) => filesBelow(at, own, options));
  return [...new Set(found)].filter((path) => !excluders.some((excludes) => excludes(path))).sort();
}
