import type { Commit } from './graph.js';
import type { History } from './history.js';
import { readObjects } from './objects.js';

/** Files as a commit has them, whatever the job or git's conversion of line ends has done to the working tree. */
export class CommittedFiles {
  private constructor(
    private readonly history: History,
    private readonly entries: ReadonlyMap<string, { readonly mode: string; readonly id: string }>,
  ) {}

  static async of(history: History, commit: Commit): Promise<CommittedFiles> {
    const listing = await history.withTrees([commit], (git) => git.text(['ls-tree', '-rz', '--full-tree', commit.id]));
    const rows = [...listing.matchAll(/(?<=^|\0)(100\d+) blob (\w+)\t([^\0]+)/g)];
    return new CommittedFiles(history, new Map(rows.map(([, mode = '', id = '', name = '']) => [name, { mode, id }])));
  }

  /** Returns a file's mode, or that of a regular file if the commit lacks it. */
  modeOf(name: string): string {
    return this.entries.get(name)?.mode ?? '100644';
  }

  /** The contents for each name from the root, or undefined where the commit has no file. It fetches what the clone lacks. */
  async read(names: readonly string[]): Promise<(Buffer | undefined)[]> {
    const { history } = this;
    const ids = names.map((name) => this.entries.get(name)?.id);
    const wanted = ids.filter((id) => id !== undefined);
    let blobs = await readObjects(history.git, wanted);
    const missing = wanted.filter((_, index) => !blobs[index]);
    if (missing.length) {
      await history.fetchAlone(missing);
      blobs = await readObjects(history.git, wanted);
      if (blobs.includes(undefined)) throw new Error('The remote did not send the files that were asked for.');
    }
    const byId = new Map(wanted.map((id, index) => [id, blobs[index]]));
    return ids.map((id) => byId.get(id ?? ''));
  }
}
