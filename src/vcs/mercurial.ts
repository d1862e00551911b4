import { dirname, join } from 'node:path';
import { LIMITS } from '../base/limits.js';
import { lines, readTextIfPresent } from '../base/text.js';
import { program } from './program.js';
import type { Snapshot, SnapshotOptions } from './snapshot.js';

/** `hg tag` makes a commit of its own, which dunamai leaves out of the distance. */
function withoutTagging(commits: number): number {
  return Math.max(0, commits - 1);
}

export async function read({ directory }: SnapshotOptions): Promise<Snapshot> {
  const hg = program('hg', directory);
  const log = (revisions: string, template: string): Promise<string> => hg(['log', '-r', revisions, '-T', template]);
  const [summary, branch, head] = await Promise.all([
    hg(['summary']),
    hg(['branch']),
    log('.', '{node} {date|hgdate}'),
  ]);
  const [node = '', time] = head.split(' ');
  const commit = /^0*$/.test(node) ? undefined : node;
  return {
    commit,
    shortCommit: commit?.slice(0, 12),
    dirty: !lines(summary).includes('commit: (clean)'),
    branch,
    time: commit ? Number(time) : undefined,
    tags: async () =>
      lines(await log('reverse(tag() and ::.)', String.raw`{tags % "{tag}\n"}`)).filter((tag) => tag !== 'tip'),
    distance: async (tag) => {
      if (tag === undefined) return commit ? (await log('::.', '.')).length : 0;
      const tagged = `tag("literal:${tag.replace(/["\\]/g, '\\$&')}")`;
      return withoutTagging((await log(`${tagged}::. - ${tagged}`, '.')).length);
    },
  };
}

/** What `hg archive` wrote into `.hg_archival.txt`. It has the distance of one tag only, so no other can be used. */
export function readArchive(path: string): Snapshot {
  const rows = lines(readTextIfPresent(path, LIMITS.documentSize) ?? '').map((line) => line.split(/:(.*)/));
  const all = (key: string): string[] =>
    rows.flatMap(([name, value = '']) => (name?.trim() === key ? [value.trim()] : []));
  const here = all('tag');
  const tags = (here.length ? here : all('latesttag')).filter((tag) => tag !== 'null');
  const distance = withoutTagging(Number(all('latesttagdistance')[0] ?? 0));
  const [commit] = all('node');
  // .hgtags has them in the order in which they were made.
  const made = lines(readTextIfPresent(join(dirname(path), '.hgtags'), LIMITS.fileSize) ?? '').map((line) =>
    line.slice(41),
  );
  return {
    commit,
    shortCommit: commit,
    branch: all('branch')[0],
    tags: () => Promise.resolve(tags.toSorted((a, b) => made.lastIndexOf(b) - made.lastIndexOf(a))),
    distance: () => Promise.resolve(distance),
  };
}
