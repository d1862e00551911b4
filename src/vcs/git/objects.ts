import { LIMITS } from '../../base/limits.js';
import { lines } from '../../base/text.js';
import { setDetails, type Graph } from './graph.js';
import type { Git } from './process.js';

/** Reads commits and files out of git's object store, many to a process. */

export function asInput(names: readonly string[]): string {
  return names.map((name) => `${name}\n`).join('');
}

/** The contents of each named object, or undefined where there is none. */
export async function readObjects(git: Git, names: readonly string[]): Promise<(Buffer | undefined)[]> {
  if (!names.length) return [];
  const output = await git.bytes(['cat-file', '--batch'], { input: asInput(names) });
  let at = 0;
  return names.map(() => {
    const end = output.indexOf('\n', at);
    const size = /^[0-9a-f]+ \w+ (\d+)$/.exec(output.toString('utf8', at, end))?.[1];
    at = end + 1 + (size === undefined ? 0 : Number(size) + 1);
    return size === undefined ? undefined : output.subarray(end + 1, at - 1);
  });
}

/**
 * A commit stays in the history for good, so one that is too large is cut and not refused. Its start has the title, and its
 * end has the footers.
 */
export function commitText(object: Buffer): string {
  if (object.length <= LIMITS.commitSize) return object.toString();
  const half = LIMITS.commitSize / 2;
  // Half a line could pass for a footer.
  const end = object.toString('utf8', object.length - half).replace(/^[^\n]*/, '');
  return `${object.toString('utf8', 0, half)}\n${end}`;
}

/** `text` is a commit object as git stores it. */
export function commitTime(text: string): number {
  return Number(/\ncommitter [^\n]*> (\d+)/.exec(text)?.[1] ?? 0);
}

/** Reads commits into the graph as they are stored, with the parents that a shallow clone hides. */
export async function readStoredCommits(git: Git, ids: readonly string[], graph: Graph): Promise<void> {
  const objects = await readObjects(git, ids);
  for (const [index, id] of ids.entries()) {
    if (!objects[index]) continue;
    const [header = ''] = commitText(objects[index]).split('\n\n', 1);
    const parents = header.split('\n').flatMap((line) => (line.startsWith('parent ') ? graph.get(line.slice(7)) : []));
    setDetails(graph.get(id), commitTime(header), parents);
  }
}

export interface Identity {
  readonly id: string;
  readonly type: string;
}

/** The id and the type of each named object, or undefined where there is none. */
export async function identify(git: Git, names: readonly string[]): Promise<(Identity | undefined)[]> {
  if (!names.length) return [];
  const args = ['cat-file', '--buffer', '--batch-check=%(objectname) %(objecttype)'];
  // The names are complete, so git need not try each as a branch and a remote as well.
  const exact = git.withConfig([{ key: 'core.warnAmbiguousRefs', value: 'false' }]);
  return lines(await exact.text(args, { input: asInput(names) })).map((line) => {
    const [id = '', type = ''] = line.split(' ');
    return /^(commit|tag|tree|blob)$/.test(type) ? { id, type } : undefined;
  });
}

/** Returns the local objects that are blobs or trees. A tag can point at anything. */
export async function findNonCommits(offline: Git, ids: readonly string[]): Promise<string[]> {
  // In a partial clone, some versions of git give up at the first object that is not here.
  const output = await offline.text(['cat-file', '--batch-check'], { input: asInput(ids), accept: [128] });
  return lines(output).flatMap((line) => /^(\w+) (?:blob|tree) /.exec(line)?.[1] ?? []);
}
