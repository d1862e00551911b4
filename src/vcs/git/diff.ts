import type { Commit } from './graph.js';
import { asInput } from './objects.js';
import type { Git, Running } from './process.js';

/** The files in which a commit differs from each of its parents. A root commit has one list, of all its files. */
export type ChangedFiles = readonly FileList[];

export interface FileList extends ReadonlyArray<string> {
  /** Those that were added or deleted, if there are any. Only `diff` tells them. */
  readonly addedOrDeleted?: readonly string[];
}

/** Compares trees only, so it needs no blobs. */
export const DIFF_TREE = ['diff-tree', '-r', '-z', '--no-renames', '--ignore-submodules=none'];

/** Lists a commit with each parent explicitly, because a shallow clone hides those of its oldest commits. */
function comparisonsOf({ id, parents = [] }: Commit): string[] {
  return parents.length ? parents.map((parent) => `${id} ${parent.id}\n`) : [`${id}\n`];
}

async function readFields(running: Running, take: (field: string) => void): Promise<void> {
  let unparsed = '';
  running.stdout.setEncoding('utf8').on('data', (text: string) => {
    const fields = (unparsed + text).split('\0');
    unparsed = fields.pop() ?? '';
    for (const field of fields) take(field);
  });
  await running.done;
}

/** Returns the changed files of each commit, from one process. */
export async function diff(
  git: Git,
  commits: readonly Commit[],
  pathspecs: readonly string[],
): Promise<ChangedFiles[]> {
  const comparisons = commits.flatMap(comparisonsOf);
  const args = [...DIFF_TREE, '--stdin', '--root', '--always', '--name-status', '--', ...pathspecs];
  const running = git.start(args, { input: comparisons.join('') });
  const lists: (string[] & { addedOrDeleted?: string[] })[] = [];
  let status: string | undefined;
  // Each comparison is the commit's id, and then a status letter and a name for each file.
  await readFields(running, (field) => {
    const list = lists.at(-1);
    if (status && list) {
      list.push(field);
      if (status === 'A' || status === 'D') (list.addedOrDeleted ??= []).push(field);
    } else if (field.length > 1) lists.push([]);
    status = !status && field.length === 1 ? field : undefined;
  });
  // Git silently skips a commit that it does not have, and the lists would then go to the wrong commits.
  if (lists.length !== comparisons.length) throw running.failure('a commit is missing');
  let at = 0;
  return commits.map(({ parents }) => lists.slice(at, (at += parents?.length || 1)));
}

/** A commit against one of its parents, or against any other commit. */
export interface CommitPair {
  readonly commit: Commit;
  readonly parent: Commit;
}

/** Returns the pairs whose changed files pass the test. */
export function pairsWhere(
  changed: ReadonlyMap<Commit, ChangedFiles>,
  test: (files: FileList) => boolean,
): CommitPair[] {
  return [...changed].flatMap(([commit, lists]) =>
    (commit.parents ?? []).flatMap((parent, index) => (test(lists[index] ?? []) ? { commit, parent } : [])),
  );
}

/** A file or a folder that differs, with the ids of its contents. One that is added or deleted has only one. */
export interface RawChange {
  readonly path: string;
  readonly isFolder: boolean;
  readonly before?: string;
  readonly after?: string;
}

/** Returns the changes of each pair, from one process. `more` are further arguments of `git diff-tree`. */
export async function rawDiffs(
  git: Git,
  pairs: readonly CommitPair[],
  more: readonly string[],
): Promise<RawChange[][]> {
  const input = asInput(pairs.map(({ commit, parent }) => `${commit.id} ${parent.id}`));
  const running = git.start([...DIFF_TREE, '--stdin', '--always', '--raw', ...more], { input });
  const lists: RawChange[][] = [];
  let header: string | undefined;
  // Each pair's output starts with the commit's id, and each entry has its modes, ids and status before its path.
  await readFields(running, (field) => {
    if (header !== undefined) {
      const [oldMode, newMode, before, after, status] = header.split(' ');
      const isFolder = oldMode === ':040000' || newMode === '040000';
      lists.at(-1)?.push({
        path: field,
        isFolder,
        before: status === 'A' ? undefined : before,
        after: status === 'D' ? undefined : after,
      });
    } else if (!field.startsWith(':')) lists.push([]);
    header = header === undefined && field.startsWith(':') ? field : undefined;
  });
  if (lists.length !== pairs.length) throw running.failure('a commit is missing');
  return lists;
}
