import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { contains, isFolder, realDirectory, upwards } from '../../base/paths.js';
import { lines } from '../../base/text.js';
import type { Repository } from './layout.js';
import { askGit, OWNERSHIP_REFUSAL } from './process.js';

/** Finds a repository. An ordinary `.git` folder is recognised by its files, which saves a process; for all else, git is asked. */

export type { Repository };

/** Settings that move the work tree or take it away. */
const UNUSUAL_LAYOUT = /worktree|\bbare\b(?!\s*=\s*false\s*$)/im;

/** The text of one of git's own files, or nothing if it cannot be read. Git explains a damaged repository itself. */
export function readGitFile(folder: string, name: string): string {
  const path = join(folder, name);
  try {
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}

function ordinaryRepository(root: string): Repository {
  const gitDir = join(root, '.git');
  return { root, gitDir, commonDir: gitDir, bare: false, isOwnerChecked: false };
}

function isOrdinary(root: string, start: string): boolean {
  const gitDir = join(root, '.git');
  // Git does not look above a ceiling, nor on another file system.
  const isInReach =
    root === start || (!process.env.GIT_CEILING_DIRECTORIES && statSync(root).dev === statSync(start).dev);
  return (
    isInReach &&
    /^(ref: refs\/|[0-9a-f]{40})/.test(readGitFile(gitDir, 'HEAD')) &&
    ['objects', 'refs'].every((name) => isFolder(join(gitDir, name))) &&
    !existsSync(join(gitDir, 'commondir')) &&
    !UNUSUAL_LAYOUT.test(readGitFile(gitDir, 'config'))
  );
}

/** Asks git where the repository is. If git is missing or fails, the first real command will report that. */
function locateWithGit(start: string, env?: NodeJS.ProcessEnv): Repository | 'none' | 'unanswered' {
  // Without a work tree git fails at the last question, after answering the others.
  const args = ['rev-parse', '--absolute-git-dir', '--git-common-dir', '--show-toplevel'];
  const first = askGit(start, args, env);
  const isOwnerChecked = !OWNERSHIP_REFUSAL.test(first?.stderr ?? '');
  const answer = isOwnerChecked ? first : askGit(start, ['-c', 'safe.directory=*', ...args], env);
  const [gitDir, commonDir, top] = lines(answer?.stdout ?? '').map((path) => realDirectory(resolve(start, path)));
  if (gitDir && commonDir) return { root: top ?? gitDir, gitDir, commonDir, bare: !top, isOwnerChecked };
  return answer?.stderr.includes('not a git repository (or any') ? 'none' : 'unanswered';
}

function discover(start: string): Repository | undefined {
  const nearest = upwards(start).find((folder) => existsSync(join(folder, '.git')) || existsSync(join(folder, 'HEAD')));
  if (nearest === undefined) return undefined;
  if (isOrdinary(nearest, start)) return ordinaryRepository(nearest);
  const found = locateWithGit(start);
  return found === 'none' ? undefined : found === 'unanswered' ? ordinaryRepository(nearest) : found;
}

/**
 * As in git, `GIT_DIR` and `GIT_WORK_TREE` name the repository. But hooks leave them set, so they are overridden by a
 * `directory` that the user has named, unless that is in their work tree and in no repository of its own.
 */
export function findRepository(directory?: string): Repository | undefined {
  const start = realDirectory(directory ?? '.');
  const found = discover(start);
  const { GIT_DIR, GIT_WORK_TREE, GIT_COMMON_DIR } = process.env;
  if (!GIT_DIR && !GIT_WORK_TREE && !GIT_COMMON_DIR) return found;

  const named = locateWithGit(process.cwd(), { GIT_DIR, GIT_WORK_TREE, GIT_COMMON_DIR });
  if (typeof named === 'string') {
    // A hook gets one of these two, and they lead nowhere once its script has changed the directory.
    return directory !== undefined || GIT_DIR === '.' || GIT_DIR === '.git' ? found : undefined;
  }
  if (directory !== undefined) {
    const isNearer = GIT_WORK_TREE && contains(named.root, start) && !(found && contains(named.root, found.root));
    return isNearer ? named : found;
  }
  // With GIT_DIR alone, git would take a subfolder that a hook has entered for the top of the work tree.
  return found?.gitDir === named.gitDir && !GIT_WORK_TREE && !GIT_COMMON_DIR ? found : named;
}

export function notARepository(directory: string): ZervError {
  const variable = ['GIT_DIR', 'GIT_CEILING_DIRECTORIES'].find((name) => process.env[name]);
  const fix = variable
    ? `Run it inside one, or check ${variable}, which is ${quote(process.env[variable])}`
    : 'Run it inside one; in a workflow, put actions/checkout first (it needs git on PATH to make a repository)';
  return new ZervError(`${quote(resolve(directory))} is not in a git repository. ${fix}.`);
}

/** The commits whose parents a shallow clone lacks. */
export function shallowBoundary(commonDir: string): string[] {
  return lines(readGitFile(commonDir, 'shallow'));
}
