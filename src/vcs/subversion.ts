import { program } from './program.js';
import { fromDistances, type Snapshot, type SnapshotOptions } from './snapshot.js';
import { attribute, content, elements } from './xml.js';

export async function read({ directory, tagDir }: SnapshotOptions): Promise<Snapshot> {
  const svn = program('svn', directory);
  const [info, status] = await Promise.all([svn(['info', '--xml']), svn(['status'])]);
  const revision = Number(attribute(info, 'revision'));
  if (!revision) return { dirty: status !== '', ...fromDistances([], 0) };

  // A tag is a copy. One log of the tags folder tells what each was copied from; without the folder, there are none.
  const folder = `/${tagDir.replace(/^\/+|\/+$/g, '')}`;
  const url = `${content(info, 'root')}${encodeURI(folder)}@${revision}`;
  const log = await svn(['log', '--xml', '--verbose', '--quiet', '--non-interactive', url]).catch((error: unknown) => {
    if (/E160013|E195012/.test(String(error))) return '';
    throw error;
  });
  const sources = new Map<string, number | undefined>();
  for (const change of elements(log, 'path')) {
    const path = content(change, 'path');
    const name = path.slice(folder.length + 1);
    if (
      !path.startsWith(`${folder}/`) ||
      name.includes('/') ||
      sources.has(name) ||
      attribute(change, 'action') === 'M'
    )
      continue;
    // The newest change of a name counts, and a deletion has no source.
    sources.set(name, Number(attribute(change, 'copyfrom-rev')) || undefined);
  }
  // Making the copy took a revision of its own.
  const tags = [...sources].flatMap(([name, source]) => (source ? [[name, revision - source - 1] as const] : []));
  return {
    commit: String(revision),
    dirty: status !== '',
    time: Math.floor(Date.parse(content(info, 'date')) / 1000),
    ...fromDistances(
      tags.toSorted((a, b) => a[1] - b[1]),
      revision,
    ),
  };
}
