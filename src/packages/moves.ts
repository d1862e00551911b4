import { groupBy, once } from '../base/maps.js';
import { ancestry, type Commit, type CommitSet } from '../vcs/git/graph.js';
import type { ChangedFiles } from '../vcs/git/diff.js';
import { asInput } from '../vcs/git/objects.js';
import type { Git } from '../vcs/git/process.js';
import { MANIFEST_NAMES } from '../workspaces/manifests.js';
import { lastPart, withFolders } from './package.js';

/**
 * Finds the commits that moved a package's folder. Git's own rename detection compares the contents of files, which a
 * fetch for versions leaves out, so this goes by paths and object ids alone.
 *
 * A merge moves the folder too, as seen from a branch that forked before the move. So the moves that bear on a commit
 * are all among its descendants, and the answer does not depend on how much older history was read.
 */

interface Move {
  readonly commit: Commit;
  readonly from: string;
  readonly to: string;
  /** Whether a manifest went along, so that the old folder was a package and no part of the one around it. */
  readonly wasPackage: boolean;
  /** The commits that led to the move. What others do in the old folder is not the package's. */
  readonly earlier: CommitSet;
}

interface Entry {
  readonly path: string;
  readonly id: string;
  readonly isFolder: boolean;
}

interface Step {
  readonly commit: Commit;
  readonly parent: Commit;
}

/** What a commit added and deleted against one parent, folders included. */
interface Turnover extends Step {
  readonly added: Entry[];
  readonly deleted: Entry[];
}

/** Where a file of an old commit is today. */
export interface Destination {
  readonly path: string;
  readonly wasPackage: boolean;
}

async function readTurnovers(git: Git, steps: readonly Step[]): Promise<Turnover[]> {
  const args = ['diff-tree', '--stdin', '--always', '-r', '-t', '-z', '--raw', '--no-renames', '--diff-filter=AD'];
  const input = asInput(steps.map(({ commit, parent }) => `${commit.id} ${parent.id}`));
  const fields = (await git.text(args, { input })).split('\0');
  const turnovers = steps.map((step): Turnover => ({ ...step, added: [], deleted: [] }));
  // Each step's output starts with the commit's id, and each entry has its modes, ids and status before its path.
  for (let index = 0, step = -1; index < fields.length; index++) {
    const [oldMode, newMode, oldId = '', newId = '', status] = (fields[index] ?? '').split(' ');
    const path = status === undefined ? '' : (fields[++index] ?? '');
    if (status === undefined) step++;
    else if (status === 'A') turnovers[step]?.added.push({ path, id: newId, isFolder: newMode === '040000' });
    else turnovers[step]?.deleted.push({ path, id: oldId, isFolder: oldMode === ':040000' });
  }
  const hasFolder = (entries: readonly Entry[]): boolean => entries.some(({ isFolder }) => isFolder);
  return turnovers.filter(({ added, deleted }) => hasFolder(added) && hasFolder(deleted));
}

/** For each folder among the entries, the ids of its files by their paths within it. */
function contentsOf(entries: readonly Entry[]): Map<string, Map<string, string>> {
  const folders = new Map(
    entries.filter(({ isFolder }) => isFolder).map(({ path }) => [path, new Map<string, string>()]),
  );
  for (const { path, id } of entries.filter(({ isFolder }) => !isFolder)) {
    for (const folder of withFolders(path)) folders.get(folder)?.set(path.slice(folder.length + 1), id);
  }
  return folders;
}

/**
 * The deleted folder that a new one continues: most of its files reappear under the same names, and either half of those
 * are unchanged or the folder kept its own name. Unrelated packages often share a licence or a tsconfig.json, so one
 * unchanged file would prove nothing. Among several, the one with the most unchanged files wins.
 */
function originOf(
  to: string,
  files: ReadonlyMap<string, string>,
  deleted: ReadonlyMap<string, ReadonlyMap<string, string>>,
): string | undefined {
  let [best, bestScore]: [string | undefined, number] = [undefined, 0];
  for (const [from, oldFiles] of deleted) {
    if (oldFiles.size >= 2 * files.size) continue;
    const kept = [...oldFiles].filter(([path]) => files.has(path));
    const unchanged = kept.filter(([path, id]) => files.get(path) === id).length;
    const keptName = lastPart(from) === lastPart(to);
    const score = 2 * unchanged + Number(keptName);
    const isAlike = 2 * kept.length > oldFiles.size && (keptName || 2 * unchanged >= kept.length);
    if (isAlike && score > bestScore) [best, bestScore] = [from, score];
  }
  return best;
}

/** A move shows as two changed files of one name, which few commits have. Only those are looked at again. */
function mayBeMove(files: readonly string[]): boolean {
  return files.length > 1 && new Set(files.map(lastPart)).size < files.length;
}

export class Moves {
  private readonly turnovers: Turnover[] = [];
  private byOrigin = new Map<string, Move[]>();

  /** `folders` are the packages' folders of today. */
  constructor(private readonly folders: readonly string[]) {}

  /** Takes in commits that it has not seen, with the files that they changed. True if any folder has moved. */
  async learn(git: Git, changed: ReadonlyMap<Commit, ChangedFiles>): Promise<boolean> {
    const suspects = [...changed].flatMap(([commit, lists]) =>
      (commit.parents ?? []).filter((_, index) => mayBeMove(lists[index] ?? [])).map((parent) => ({ commit, parent })),
    );
    for (const turnover of suspects.length ? await readTurnovers(git, suspects) : []) this.turnovers.push(turnover);
    // Worked out anew, since more of the history before each move may be known by now.
    this.byOrigin = groupBy(this.find(), ({ from }) => from);
    return this.byOrigin.size > 0;
  }

  /** Undefined for a file whose folder has not moved since that commit. */
  destination(file: string, commit: Commit): Destination | undefined {
    if (!this.byOrigin.size) return undefined;
    let found: Destination | undefined;
    for (let [path, at] = [file, commit]; ;) {
      // The soonest move, since a later one may have taken another package out of the same folder.
      const [move] = withFolders(path)
        .flatMap((folder) => this.byOrigin.get(folder) ?? [])
        .filter((move) => move.earlier.has(at) || (move.commit === at && !found))
        .sort((a, b) => a.earlier.size - b.earlier.size);
      if (!move) return found;
      [path, at] = [move.to + path.slice(move.from.length), move.commit];
      found = { path, wasPackage: found?.wasPackage ?? move.wasPackage };
    }
  }

  /** Follows each folder back through any number of moves. */
  private find(): Move[] {
    const contents = this.turnovers.map(({ added, deleted, ...step }) => ({
      ...step,
      added: contentsOf(added),
      deleted: contentsOf(deleted),
    }));
    const ancestries = new Map<Commit, CommitSet>();
    const moves: Move[] = [];
    const folders = new Set(this.folders);
    for (const to of folders) {
      for (const { commit, parent, added, deleted } of contents) {
        const files = added.get(to);
        const from = files && originOf(to, files, deleted);
        if (from === undefined) continue;
        const earlier = once(ancestries, parent, () => ancestry([parent]));
        const wasPackage = Object.values(MANIFEST_NAMES).some((name) => deleted.get(from)?.has(name));
        moves.push({ commit, from, to, wasPackage, earlier });
        folders.add(from);
      }
    }
    return moves;
  }
}
