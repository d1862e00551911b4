import type { Git, Setting } from './process.js';
import { readGitFile, type Repository } from './repository.js';

/** The checkout's git settings, as git itself reads them: from every file, and with `includeIf` applied. */
export async function readSettings(git: Git): Promise<Setting[]> {
  const entries = (await git.text(['config', '--list', '-z'])).split('\0').filter(Boolean);
  return entries.map((entry) => {
    const [, key = '', value = 'true'] = /^([^\n]*)(?:\n(.*))?$/s.exec(entry) ?? [];
    return { key, value };
  });
}

export function valuesOf(settings: readonly Setting[], wanted: string): string[] {
  return settings.flatMap(({ key, value }) => (key === wanted ? [value] : []));
}

/** The remote that `git fetch` would use: the one that the branch tracks, or else origin, or else the first. */
export async function defaultRemote(git: Git, settings: readonly Setting[]): Promise<string | undefined> {
  const names = [...new Set(settings.flatMap(({ key }) => /^remote\.(.*)\.url$/.exec(key)?.[1] ?? []))];
  if (names.length < 2) return names[0];
  const branch = (await git.text(['branch', '--show-current'])).trim();
  const tracked = valuesOf(settings, `branch.${branch}.remote`).at(-1);
  return [tracked, 'origin'].find((name) => name !== undefined && names.includes(name)) ?? names[0];
}

/** False if the repository's own config file shows, without a process, that it sets nothing with this word in it. */
export function mayHaveSetting({ commonDir }: Repository, word: 'remote' | 'tagopt'): boolean {
  const text = readGitFile(commonDir, 'config').toLowerCase();
  return [word, '[include', 'worktreeconfig'].some((part) => text.includes(part));
}

/** True if the repository's files show, without a process, one remote whose every branch `git clone` has copied. */
export function isPlainClone({ commonDir }: Repository): boolean {
  const text = readGitFile(commonDir, 'config');
  return (
    text.match(/\[remote|\[include|worktreeconfig/gi)?.length === 1 &&
    text.includes('\n\tfetch = +refs/heads/*:refs/remotes/origin/*\n') &&
    readGitFile(commonDir, 'refs/remotes/origin/HEAD') !== ''
  );
}
