import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { isFolder, realDirectory, upwards } from '../../base/folders.js';
import { lines } from '../../base/text.js';

/** Finds a repository from its files, which is a process cheaper than asking git. */

export interface Repository {
  readonly root: string;
  readonly gitDir: string;
  /** Where linked work trees keep what they share: objects, refs and config. */
  readonly commonDir: string;
  readonly bare: boolean;
}

function readOptional(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

function repositoryAt(root: string): Repository | undefined {
  const dotGit = join(root, '.git');
  const stats = statSync(dotGit, { throwIfNoEntry: false });
  const link = stats?.isFile() ? /^gitdir: (.*)/.exec(readOptional(dotGit))?.[1] : undefined;
  const gitDir = stats ? resolve(root, link?.trim() ?? '.git') : root;
  const isGitDir = existsSync(join(gitDir, 'HEAD')) && (stats !== undefined || existsSync(join(root, 'objects')));
  // A .git file that leads nowhere is for git to explain; looking further up would find another project.
  if (!isGitDir && link === undefined) return undefined;
  return { root, gitDir, commonDir: resolve(gitDir, readOptional(join(gitDir, 'commondir')).trim()), bare: !stats };
}

export function findRepository(directory: string): Repository | undefined {
  for (const folder of upwards(realDirectory(directory))) {
    const repository = repositoryAt(folder);
    if (repository) return repository;
  }
  return undefined;
}

export function notARepository(directory: string): ZervError {
  return new ZervError(
    `${quote(resolve(directory))} is not in a git repository. Run it inside one; in a workflow, put actions/checkout first (it needs git on PATH to make a repository).`,
  );
}

/** The commits whose parents a shallow clone lacks. */
export function shallowBoundary(commonDir: string): string[] {
  return lines(readOptional(join(commonDir, 'shallow')));
}

/** The text of packed-refs, if that has every tag and has it peeled, as it does after a clone or a gc. */
export function packedRefs({ commonDir }: Repository): string | undefined {
  // In git's own order: a tag that is being packed meanwhile is then seen in one place or the other.
  const loose = join(commonDir, 'refs', 'tags');
  if (!isFolder(loose) || readdirSync(loose).length) return undefined;
  const text = readOptional(join(commonDir, 'packed-refs'));
  return /^# pack-refs with:.* fully-peeled /.test(text) ? text : undefined;
}

/** Whether the repository has a remote, and whether it was told not to take tags from it. */
export function remoteHints({ commonDir }: Repository): { hasRemote: boolean; skipsTags: boolean } {
  const config = readOptional(join(commonDir, 'config'));
  return { hasRemote: /^\s*\[remote\s/im.test(config), skipsTags: /^\s*tagopt\s*=\s*"?--no-tags/im.test(config) };
}
