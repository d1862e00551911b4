import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ZervError } from '../../base/errors.js';
import { lines } from '../../base/text.js';
import type { Git } from './process.js';
import type { Repository } from './repository.js';

export interface Status {
  readonly commit: string;
  readonly branch?: string;
  /** Relative to the repository's root. */
  readonly dirtyFiles: readonly string[];
}

export interface StatusOptions {
  readonly ignoreUntracked: boolean;
  /** With any, a new folder is listed file by file, so that patterns can be matched against each. */
  readonly pathspecs: readonly string[];
}

/** How many fields come before the path in each kind of `--porcelain=v2` entry. */
const FIELDS: Record<string, number> = { '1': 8, u: 10, '?': 1 };

export class NoCommitsError extends ZervError {
  constructor(readonly branch?: string) {
    super('The git repository has no commits on this branch. Make a commit first.');
  }
}

async function readBare(git: Git): Promise<Status> {
  const output = await git.text(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD'], { accept: [128] });
  const [commit = '', ref = ''] = lines(output);
  if (!ref) throw new NoCommitsError();
  return { commit, branch: /^refs\/heads\/(.*)/.exec(ref)?.[1], dirtyFiles: [] };
}

/** The commit, the branch and the changed files. */
export async function readStatus(git: Git, repository: Repository, options: StatusOptions): Promise<Status> {
  if (repository.bare) return readBare(git);
  const { ignoreUntracked, pathspecs } = options;
  const status = (...flags: string[]): Promise<string> =>
    git
      .withConfig([{ key: 'diff.ignoreSubmodules', value: 'none' }])
      .text(['status', '--porcelain=v2', '-z', '--no-renames', ...flags, '--', ...pathspecs]);
  const untracked = ignoreUntracked ? 'no' : pathspecs.length ? 'all' : 'normal';
  const outputs = await Promise.all([
    status('--branch', '--no-ahead-behind', `--untracked-files=${untracked}`),
    // A submodule's own `ignore` setting may excuse changed files in it, but not another commit.
    existsSync(join(repository.root, '.gitmodules')) ? status('--ignore-submodules=dirty', '--untracked-files=no') : '',
  ]);
  const entries = outputs.join('').split('\0');
  const header = (name: string): string | undefined =>
    entries.find((entry) => entry.startsWith(`# branch.${name} `))?.split(' ')[2];
  const commit = header('oid');
  if (commit === undefined || commit === '(initial)') throw new NoCommitsError(header('head'));
  const dirtyFiles = entries.flatMap((entry) => {
    const skip = FIELDS[entry.charAt(0)];
    return skip === undefined ? [] : [entry.split(' ').slice(skip).join(' ')];
  });
  const branch = header('head');
  return { commit, branch: branch === '(detached)' ? undefined : branch, dirtyFiles: [...new Set(dirtyFiles)] };
}
