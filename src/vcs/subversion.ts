import { program } from './program.js';
import { fromDistances, type Snapshot, type SnapshotOptions } from './snapshot.js';
import { attribute, content, elements } from './xml.js';

export async function read({ directory, tagDir }: SnapshotOptions): Promise<Snapshot> {
  const svn = program('svn', directory);
  const [info, status] = await Promise.all([svn(['info', '--xml']), svn(['status'])]);
  const revision = Number(attribute(info, 'revision'));
  if (!revision) return { dirty: status !== '', ...fromDistances([], 0) };

  // A tag is a copy, and the log of the tags folder tells which revision each was copied from.
  // The two error codes say that the folder does not exist, in which case there are no tags.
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
    const isTag = path.startsWith(`${folder}/`) && !name.includes('/');
    if (!isTag || sources.has(name) || attribute(change, 'action') === 'M') continue;
    // The log is newest first, so this is the tag's last change. A deletion has no source, which drops the tag.
    sources.set(name, Number(attribute(change, 'copyfrom-rev')) || undefined);
  }
  // Making the copy took a revision of its own, which is left out of the distance.
  const tags = [...sources].flatMap(([name, source]) => (source ? [{ name, distance: revision - source - 1 }] : []));
  return {
    commit: String(revision),
    dirty: status !== '',
    time: Math.floor(Date.parse(content(info, 'date')) / 1000),
    ...fromDistances(tags, revision),
  };
}
