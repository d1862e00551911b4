import { dirname, join } from 'node:path';
import { quote } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { lines, readTextIfPresent } from '../base/text.js';
import { program } from './program.js';
import type { Snapshot, SnapshotOptions } from './snapshot.js';

/** Leaves the commit that `hg tag` makes out of the distance, as dunamai does. */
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

/** The tags in a `.hgtags` file, newest first. A later line moves a tag, or removes it with a node of zeros. */
function listedTags(path: string): string[] {
  const names = new Set<string>();
  for (const line of lines(readTextIfPresent(path, LIMITS.fileSize) ?? '')) {
    const [, node = '', name = ''] = /^(\w+) (.*\S)/.exec(line) ?? [];
    names.delete(name);
    if (/[^0]/.test(node)) names.add(name);
  }
  return [...names].reverse();
}

/** What `hg archive` wrote into `.hg_archival.txt`. That has the distance of the nearest tags only. */
export function readArchive(path: string, { log }: SnapshotOptions): Snapshot {
  const rows = lines(readTextIfPresent(path, LIMITS.documentSize) ?? '').map((line) => line.split(/:(.*)/));
  const all = (key: string): string[] =>
    rows.flatMap(([name, value = '']) => (name?.trim() === key ? [value.trim()] : []));
  const here = all('tag');
  const nearest = (here.length ? here : all('latesttag')).filter((tag) => tag !== 'null');
  const distance = withoutTagging(Number(all('latesttagdistance')[0] ?? 0));
  const [commit] = all('node');
  const listed = nearest.length ? listedTags(join(dirname(path), '.hgtags')) : [];
  const tags = new Set([...listed.filter((tag) => nearest.includes(tag)), ...nearest, ...listed]);
  return {
    commit,
    shortCommit: commit,
    branch: all('branch')[0],
    tags: () => Promise.resolve([...tags]),
    distance: (tag) => {
      if (tag === undefined || nearest.includes(tag)) return Promise.resolve(distance);
      log.warn(
        `This archive records the distance from ${quote(nearest[0])}, not from ${quote(tag)}, so the version may be too low. Read it from a clone to be sure.`,
      );
      // dunamai takes the recorded distance. An archive of a tagged commit records none, and is past the older tag.
      return Promise.resolve(here.length ? 1 : distance);
    },
  };
}
