import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ZervError } from '../base/errors.js';
import { append, once } from '../base/maps.js';
import { decodeUnicode, readTextIfPresent } from '../base/text.js';
import type { Checkout } from '../vcs/git/checkout.js';
import { rawDiffs, type RawChange, type CommitPair } from '../vcs/git/diff.js';
import { readOrFetch } from '../vcs/git/fetch-objects.js';
import type { History } from '../vcs/git/history.js';
import { readObjects } from '../vcs/git/objects.js';
import { valueAt } from '../workspaces/manifests.js';
import { MANIFEST_SIZE, parseWorkspaceFile } from './discovery/manifests.js';
import type { Package } from './package.js';

/** A change to a workspace's own file counts for the packages that take an entry from it, if it changes that entry. */

interface Use {
  readonly keys: readonly string[];
  readonly users: EntryUser[];
}

export interface EntryUser {
  readonly name: string;
  /** The entry's key, if the package needs it only for development. */
  readonly tool?: string;
}

/** A version of the file that cannot be read has no entries. */
async function parsed(file: string, read: () => string | undefined): Promise<unknown> {
  try {
    const text = read();
    return text === undefined || text.length > MANIFEST_SIZE ? undefined : await parseWorkspaceFile(file, text);
  } catch (error) {
    if (error instanceof ZervError) return undefined;
    throw error;
  }
}

export class SharedEntries {
  private readonly uses = new Map<string, Use[]>();
  private readonly dirty = new Map<string, string[]>();
  private readonly versions = new Map<string, Promise<unknown>>();

  private constructor(
    packages: readonly Package[],
    private readonly history: History,
  ) {
    const known = new Map<string, Use>();
    for (const { name, entries = [] } of packages) {
      for (const { file, keys, use: kind } of entries) {
        const use = once(known, JSON.stringify([file, keys]), () => ({ keys, users: [] }));
        if (use.users.push({ name, tool: kind === 'runtime' ? undefined : keys.at(-1) }) === 1)
          append(this.uses, file, use);
      }
    }
  }

  static async read(packages: readonly Package[], { history, status, repository }: Checkout): Promise<SharedEntries> {
    const entries = new SharedEntries(packages, history);
    for (const file of status.dirtyFiles.filter((name) => entries.uses.has(name))) {
      const [bytes] = await readObjects(history.git, [`${status.commit}:${file}`]);
      const before = await parsed(file, () => bytes && decodeUnicode(file, bytes));
      const after = await parsed(file, () => readTextIfPresent(join(repository.root, file), MANIFEST_SIZE));
      entries.dirty.set(
        file,
        entries.users(file, before, after).map(({ name }) => name),
      );
    }
    return entries;
  }

  /** The packages whose entries in this file have changes that are not committed. */
  usersOfDirty(file: string): readonly string[] {
    return this.dirty.get(file) ?? [];
  }

  /** Whether any of the files holds an entry. Only then is it worth asking what changed. */
  areIn(files: readonly string[]): boolean {
    return this.uses.size > 0 && files.some((file) => this.uses.has(file));
  }

  /** For each pair, the packages whose entries it changes. */
  async changedBy(pairs: readonly CommitPair[]): Promise<EntryUser[][]> {
    if (!pairs.length) return [];
    const { history } = this;
    const pathspecs = [...this.uses.keys()].map((file) => `:(literal)${file}`);
    const commits = pairs.flatMap(({ commit, parent }) => [commit, parent]);
    const diffs = await history.withTrees(commits, (git) => rawDiffs(git, pairs, ['--', ...pathspecs]));
    const ids = diffs.flat().flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
    const contents = await readOrFetch(history, ids);
    const versionOf = (file: string, id = ''): Promise<unknown> => {
      const bytes = contents.get(id);
      return once(this.versions, `${id} ${file}`, () => parsed(file, () => bytes && decodeUnicode(file, bytes)));
    };
    const usersIn = async ({ path, before, after }: RawChange): Promise<EntryUser[]> =>
      this.users(path, await versionOf(path, before), await versionOf(path, after));
    return Promise.all(diffs.map(async (files) => (await Promise.all(files.map(usersIn))).flat()));
  }

  private users(file: string, before: unknown, after: unknown): EntryUser[] {
    return (this.uses.get(file) ?? []).flatMap(({ keys, users }) =>
      isDeepStrictEqual(valueAt(before, ...keys), valueAt(after, ...keys)) ? [] : users,
    );
  }
}
