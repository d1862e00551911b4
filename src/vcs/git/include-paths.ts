import { isAbsolute, posix, sep } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { pathFrom } from '../../base/folders.js';
import { expandBraces } from './braces.js';
import { escapeGlob, fixedPart, unescapeGlob } from './glob.js';
import { PathFilter } from './path-filter.js';
import type { Git } from './process.js';
import { isInside, type Repository } from './repository.js';

/** Turns include paths, as users write them, into patterns from the repository's root. */

interface IncludePath {
  /** As the user wrote it. */
  readonly given: string;
  readonly excludes: boolean;
  readonly pattern: string;
  /** `either` means the working directory if git has such a path there, and else the root. */
  readonly from: 'root' | 'directory' | 'either';
}

/** Git's own notation, such as `:(exclude)docs`. Without `glob`, its `*` also matches a slash. */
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

function entryOf(given: string, root: string): IncludePath {
  if (given.startsWith(':')) return fromPathspec(given);
  const excludes = given.startsWith('!');
  const text = given.slice(Number(excludes));
  // On Windows, a backslash is an escape only in a pattern whose folders are separated by slashes.
  const pattern = text.includes('/') ? text : text.replaceAll(sep, '/');
  const prefix = root.replaceAll(sep, '/').replace(/\/?$/, '/');
  const full = text.replaceAll(sep, '/');
  if (`${full}/`.startsWith(prefix)) return { given, excludes, pattern: full.slice(prefix.length), from: 'root' };
  if (/^\.\.?(\/|$)/.test(pattern)) return { given, excludes, pattern, from: 'directory' };
  return { given, excludes, pattern, from: isAbsolute(pattern) ? 'root' : 'either' };
}

function joined(folder: string, { given, pattern }: IncludePath): string {
  const path = posix.join('.', escapeGlob(folder), pattern);
  if (path.split('/')[0] !== '..') return path.replace(/^\.\/$/, '.').replace(/^!/, '\\!');
  throw new ZervError(`The include path ${quote(given)} is outside the repository. Give a path inside it.`);
}

/** Among git's pathspecs an exclusion wins wherever it stands, and here the last pattern does. */
function entriesOf(paths: readonly string[], root: string): IncludePath[] {
  const isLast = ({ given, excludes }: IncludePath): number => Number(excludes && given.startsWith(':'));
  return paths.map((path) => entryOf(path, root)).sort((a, b) => isLast(a) - isLast(b));
}

/** As `resolvePaths` in the root, where git need not be asked. */
export function pathsFromRoot(root: string, paths: readonly string[]): PathFilter {
  return new PathFilter(entriesOf(paths, root).map((entry) => (entry.excludes ? '!' : '') + joined('', entry)));
}

export async function resolvePaths(
  git: Git,
  { root, bare }: Repository,
  directory: string,
  paths: readonly string[],
): Promise<PathFilter> {
  const folder = !bare && isInside(directory, root) ? pathFrom(root, directory) : '';
  const isTracked = async ({ pattern }: IncludePath): Promise<boolean> => {
    const starts = [...new Set([pattern, ...expandBraces(pattern)])]
      .map((one) => fixedPart(one) || unescapeGlob(one.replace(/[/*].*/s, '')))
      .flatMap((start) => (start ? `:(literal)${folder}/${start}` : []));
    return starts.length > 0 && Boolean(await git.text(['ls-files', '--', ...starts]));
  };
  const patterns: string[] = [];
  for (const entry of entriesOf(paths, root)) {
    const isLocal = entry.from === 'directory' || (entry.from === 'either' && folder && (await isTracked(entry)));
    patterns.push((entry.excludes ? '!' : '') + joined(isLocal ? folder : '', entry));
  }
  return new PathFilter(patterns);
}
