import { lines } from '../base/text.js';
import { program } from './program.js';
import { fromDistances, type Snapshot, type SnapshotOptions } from './snapshot.js';

export async function read({ directory }: SnapshotOptions): Promise<Snapshot> {
  const bzr = program('bzr', directory);
  const [status, log, listed] = await Promise.all([
    bzr(['status']),
    bzr(['log', '--limit=1', '--long', '--levels=1', '--timezone=utc']),
    bzr(['tags', '--sort=alpha']),
  ]);
  const field = (name: string): string | undefined => new RegExp(`^${name}: (.*)`, 'm').exec(log)?.[1];
  const revision = parseInt(field('revno') ?? '0');
  const time = field('timestamp')?.replace(/^\w+ (\S+) (\S+).*/, '$1T$2Z');
  // A tag off the main line is listed with a dotted revision number or a question mark, and is left out.
  const tags = lines(listed).flatMap((line) => {
    const [, name, number] = /^(.*\S) +(\d+)$/.exec(line) ?? [];
    return name ? [{ name, distance: revision - Number(number) }] : [];
  });
  return {
    commit: revision ? String(revision) : undefined,
    dirty: status !== '',
    branch: field('branch nick'),
    time: time ? Date.parse(time) / 1000 : undefined,
    ...fromDistances(tags.reverse(), revision),
  };
}
