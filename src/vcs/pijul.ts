import { ZervError } from '../base/errors.js';
import { program } from './program.js';
import { fromDistances, type Snapshot, type SnapshotOptions } from './snapshot.js';

interface Change {
  readonly hash: string;
  /** The channel's state after this change. A tag names a state. */
  readonly state: string;
  readonly timestamp: string;
}

/** In the output of `pijul tag`: the state, and after the header the message, which serves as the tag's name. */
const TAG = /^State (\w+)\n(?:.+\n)*\n {4}(.*)/gm;

export async function read({ directory }: SnapshotOptions): Promise<Snapshot> {
  const pijul = program('pijul', directory);
  if (!/^\s+tag\s/m.test(await pijul(['--help']))) {
    throw new ZervError(
      'This Pijul has no tags to read a version from. Use one with `pijul tag`, such as 1.0.0-beta.11.',
    );
  }
  // One after another, since each may lock the repository's database.
  const status = await pijul(['diff', '--short']);
  const channels = await pijul(['channel']);
  const changes = JSON.parse(await pijul(['log', '--state', '--output-format', 'json'])) as Change[];
  const listed = await pijul(['tag']);
  // The log is newest first, so the place of a state in it is that state's distance.
  const distances = new Map(changes.map(({ state }, index) => [state, index]));
  const tags = [...listed.matchAll(TAG)].flatMap(([, state = '', name = '']) => {
    const distance = distances.get(state);
    return distance === undefined ? [] : [{ name: name.trim(), distance }];
  });
  const [last] = changes;
  return {
    commit: last?.hash,
    dirty: status !== '',
    branch: /^\* (.*)/m.exec(channels)?.[1],
    time: last && Math.floor(Date.parse(last.timestamp) / 1000),
    // Pijul adds a change of its own for the root folder, which does not count.
    ...fromDistances(tags, Math.max(0, changes.length - 1)),
  };
}
