import { program } from './program.js';
import { fromDistances, type Snapshot, type SnapshotOptions } from './snapshot.js';
import { attribute, content, elements } from './xml.js';

export async function read({ directory }: SnapshotOptions): Promise<Snapshot> {
  const darcs = program('darcs', directory);
  const patches = elements(await darcs(['log', '--xml-output']), 'patch');
  const status = await darcs(['status'], [1]);
  const [last] = patches;
  const date = last && attribute(last, 'date').replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6Z');
  // A tag is a patch, and the log is newest first, so a tag's place in the log is its distance.
  const tags = patches.flatMap((patch, index) => {
    const name = content(patch, 'name');
    return name.startsWith('TAG ') ? [{ name: name.slice(4), distance: index }] : [];
  });
  return {
    commit: last && attribute(last, 'hash'),
    dirty: status !== 'No changes!',
    time: date ? Date.parse(date) / 1000 : undefined,
    ...fromDistances(tags, patches.length),
  };
}
