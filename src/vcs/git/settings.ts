import type { Git, Setting } from './process.js';
import { readGitFile, type Repository } from './repository.js';

/** The checkout's git settings, as git itself reads them: from every file, and with `includeIf` applied. */
export class Settings {
  private constructor(readonly all: readonly Setting[]) {}

  static async read(git: Git): Promise<Settings> {
    const entries = (await git.text(['config', '--list', '-z'])).split('\0').filter(Boolean);
    return new Settings(
      entries.map((entry) => {
        const [, key = '', value = 'true'] = /^([^\n]*)(?:\n(.*))?$/s.exec(entry) ?? [];
        return { key, value };
      }),
    );
  }

  values(wanted: string): string[] {
    return this.all.flatMap(({ key, value }) => (key === wanted ? [value] : []));
  }

  /** The remote that `git fetch` would use: the one that the branch tracks, or else origin, or else the first. */
  async defaultRemote(git: Git): Promise<string | undefined> {
    const names = [...new Set(this.all.flatMap(({ key }) => /^remote\.(.*)\.url$/.exec(key)?.[1] ?? []))];
    if (names.length < 2) return names[0];
    const branch = (await git.text(['branch', '--show-current'])).trim();
    const tracked = this.values(`branch.${branch}.remote`).at(-1);
    return [tracked, 'origin'].find((name) => name !== undefined && names.includes(name)) ?? names[0];
  }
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
