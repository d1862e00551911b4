import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { lines } from '../../base/text.js';
import type { Commit } from './graph.js';
import type { Git } from './process.js';

/** The paths of one package in a monorepo, and the commits that touch them. */

/** A path is taken from the working directory if it starts with a dot or exists there, and else from the root. */
export function toPathspec(path: string, root: string, directory: string): string {
  if (path.startsWith(':')) return path;
  if (path.startsWith('!')) return `:(exclude)${toPathspec(path.slice(1), root, directory)}`;
  const [literal = ''] = path.split(/[*?[]/);
  const isLocal = /^\.\.?(\/|$)/.test(path) || (/^[^/]/.test(literal) && existsSync(resolve(directory, literal)));
  const isFull = isAbsolute(path) && resolve(path).startsWith(root + sep);
  const fromRoot = relative(root, isLocal || isFull ? resolve(directory, path) : join(root, path));
  if (fromRoot.split(sep)[0] === '..' || isAbsolute(fromRoot)) {
    throw new ZervError(`The include path ${quote(path)} is outside the repository. Give a path inside it.`);
  }
  return fromRoot.split(sep).join('/') || '.';
}

/** A misspelt path would match no commit, and every commit would get the last release's version. */
export async function refuseUnmatched(git: Git, root: string, pathspecs: readonly string[]): Promise<void> {
  const doubtful = pathspecs.filter((path) => !path.startsWith(':') && !existsSync(join(root, path)));
  const listed = await Promise.all(doubtful.map((path) => git.text(['ls-files', '--', path])));
  const unmatched = doubtful.find((_, index) => !listed[index]);
  if (unmatched !== undefined) {
    throw new ZervError(
      `The include path ${quote(unmatched)} matches no file in the repository. Correct or remove it.`,
    );
  }
}

/** A merge counts only where the paths differ from every one of its parents, as in `git log -- paths`. */
export async function touching(git: Git, commits: readonly Commit[], pathspecs: readonly string[]): Promise<Commit[]> {
  if (!commits.length) return [];
  const comparisons = commits.flatMap(({ id, parents = [] }) =>
    parents.length ? parents.map((parent) => `${id} ${parent.id}\n`) : [`${id}\n`],
  );
  const args = ['diff-tree', '--stdin', '-r', '--root', '--no-patch', '--no-renames', '--ignore-submodules=none'];
  const differences = new Map<string, number>();
  for (const id of lines(await git.text([...args, '--', ...pathspecs], { input: comparisons.join('') }))) {
    differences.set(id, (differences.get(id) ?? 0) + 1);
  }
  return commits.filter(({ id, parents = [] }) => (differences.get(id) ?? 0) >= Math.max(1, parents.length));
}
