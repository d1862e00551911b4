import type { Commit } from './graph.js';
import type { Git } from './process.js';

/** The files in which a commit differs from each of its parents. A root commit has one list, of all its files. */
export type ChangedFiles = readonly (readonly string[])[];

/** Compares folders only, so it needs no file contents. */
export const DIFF_TREE = ['diff-tree', '-r', '-z', '--no-renames', '--ignore-submodules=none'];

/** The parents are named outright, because a shallow clone hides those of its oldest commits. */
function comparisonsOf({ id, parents = [] }: Commit): string[] {
  return parents.length ? parents.map((parent) => `${id} ${parent.id}\n`) : [`${id}\n`];
}

/** One answer for each of the commits, from one process. */
export async function diff(
  git: Git,
  commits: readonly Commit[],
  pathspecs: readonly string[],
): Promise<ChangedFiles[]> {
  const comparisons = commits.flatMap(comparisonsOf);
  const args = [...DIFF_TREE, '--stdin', '--root', '--always', '--name-status', '--', ...pathspecs];
  const running = git.start(args, { input: comparisons.join('') });
  const lists: string[][] = [];
  let unparsed = '';
  let isFileNext = false;
  // Each comparison is the commit's id, and then a status letter and a name for each file.
  running.stdout.setEncoding('utf8').on('data', (text: string) => {
    const fields = (unparsed + text).split('\0');
    unparsed = fields.pop() ?? '';
    for (const field of fields) {
      if (isFileNext) lists.at(-1)?.push(field);
      else if (field.length > 1) lists.push([]);
      isFileNext = !isFileNext && field.length === 1;
    }
  });
  await running.done;
  // Git passes over a commit that it does not have without a word, and the lists would then go to the wrong commits.
  if (lists.length !== comparisons.length) throw running.failure('a commit is missing');
  let at = 0;
  return commits.map(({ parents }) => lists.slice(at, (at += parents?.length || 1)));
}
