import { append, groupBy, once } from '../base/maps.js';
import {
  rawDiffs,
  pairsWhere,
  type ChangedFiles,
  type FileList,
  type RawChange,
  type CommitPair,
} from '../vcs/git/diff.js';
import { ancestry, type Commit, type CommitSet } from '../vcs/git/graph.js';
import type { Git } from '../vcs/git/process.js';
import { DISCOVERED_MANIFESTS } from '../workspaces/manifests.js';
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

/** What a commit added and deleted against one parent: for each folder, the ids of its files by their paths within it. */
interface FolderDiff extends CommitPair {
  readonly added: Folders;
  readonly deleted: Folders;
  /** The files and folders in the root that it deleted, and the manifests there that it changed, with their old ids. */
  readonly leftRoot: ReadonlyMap<string, string>;
}

type Folders = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** Where a file of an old commit is today. */
export interface Destination {
  readonly path: string;
  readonly wasPackage: boolean;
}

function foldersIn(changes: readonly RawChange[]): Folders {
  const folders = new Map(
    changes.filter(({ isFolder }) => isFolder).map(({ path }) => [path, new Map<string, string>()]),
  );
  for (const { path, isFolder, before, after } of folders.size ? changes : []) {
    if (isFolder) continue;
    for (const folder of withFolders(path))
      folders.get(folder)?.set(path.slice(folder.length + 1), before ?? after ?? '');
  }
  return folders;
}

async function readFolderDiffs(git: Git, pairs: readonly CommitPair[]): Promise<FolderDiff[]> {
  const diffs = await rawDiffs(git, pairs, ['-t']);
  return pairs.flatMap((pair, index) => {
    const changes = diffs[index] ?? [];
    const added = foldersIn(changes.filter(({ before }) => before === undefined));
    if (!added.size) return [];
    const left = changes.filter(
      ({ path, after }) => DISCOVERED_MANIFESTS.includes(path) || (!after && !path.includes('/')),
    );
    const leftRoot = new Map(left.flatMap(({ path, before }) => (before ? [[path, before]] : [])));
    return { ...pair, added, deleted: foldersIn(changes.filter(({ after }) => after === undefined)), leftRoot };
  });
}

/**
 * The deleted folder that a new one continues: most of its files reappear under the same names, and either half of those
 * are unchanged or the folder kept its own name. Unrelated packages often share a licence or a tsconfig.json, so one
 * unchanged file would prove nothing. Among several, the one with the most unchanged files wins.
 */
function originOf(to: string, files: ReadonlyMap<string, string>, deleted: Folders): string | undefined {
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

/**
 * Whether a new folder continues the project that was in the root: it has most of its files from there under the same
 * paths, with a manifest that the root lost or rewrote. A root that is still a package may only have given up a part, such
 * as its docs, so it must have lost that very manifest or its sources.
 */
function cameFromRoot(to: string, { added, deleted, leftRoot }: FolderDiff, isRootPackage: boolean): boolean {
  const files = added.get(to) ?? new Map<string, string>();
  const hasSources = ['src', lastPart(to)].some((folder) => deleted.has(folder) && added.has(`${to}/${folder}`));
  const isIts = (name: string): boolean => !isRootPackage || hasSources || files.get(name) === leftRoot.get(name);
  const hasManifest = DISCOVERED_MANIFESTS.some((name) => files.has(name) && leftRoot.has(name) && isIts(name));
  const hasLeft = (path: string): boolean => {
    const [top = ''] = path.split('/', 1);
    return top === path ? leftRoot.has(path) : Boolean(deleted.get(top)?.has(path.slice(top.length + 1)));
  };
  const moved = hasManifest ? [...files.keys()].filter(hasLeft).length : 0;
  return moved > 1 && 2 * moved >= files.size;
}

/** Where a folder that the commit added comes from: another folder, or the root and the folders that it lost. */
function originsOf(to: string, diff: FolderDiff, isRootPackage: boolean): Omit<Move, 'commit' | 'earlier'>[] {
  const { added, deleted, leftRoot } = diff;
  const from = originOf(to, added.get(to) ?? new Map(), deleted);
  if (from !== undefined)
    return [{ from, to, wasPackage: DISCOVERED_MANIFESTS.some((name) => deleted.get(from)?.has(name)) }];
  const isWhole = cameFromRoot(to, diff, isRootPackage);
  return [...leftRoot.keys()]
    .filter((folder) => deleted.has(folder) && added.has(`${to}/${folder}`))
    .map((folder) => ({ from: folder, to: `${to}/${folder}`, wasPackage: isWhole || !isRootPackage }))
    .concat(isWhole ? { from: '', to, wasPackage: true } : []);
}

/** A move shows as a deleted and an added file of one name, which few commits have. Only those are looked at again. */
function mayBeMove({ addedOrDeleted: files = [] }: FileList): boolean {
  return files.length > 1 && new Set(files.map(lastPart)).size < files.length;
}

type Candidates = readonly [ofFolders: readonly Move[], ofRoot: readonly Move[]];

export class FolderMoves {
  private readonly byFolder = new Map<string, Candidates>();
  /** By each folder that they add. */
  private readonly diffs = new Map<string, FolderDiff[]>();
  private byOrigin = new Map<string, Move[]>();

  constructor(private readonly currentFolders: ReadonlySet<string>) {}

  /** Takes in commits that it has not seen, with the files that they changed. True if any folder has moved. */
  async learn(git: Git, changed: ReadonlyMap<Commit, ChangedFiles>): Promise<boolean> {
    const candidates = pairsWhere(changed, mayBeMove);
    for (const diff of candidates.length ? await readFolderDiffs(git, candidates) : []) {
      for (const folder of diff.added.keys()) append(this.diffs, folder, diff);
    }
    // Worked out anew, since more of the history before each move may be known by now.
    this.byOrigin = groupBy(this.find(), ({ from }) => from);
    this.byFolder.clear();
    return this.byOrigin.size > 0;
  }

  /** Undefined for a file whose folder has not moved since that commit. */
  destination(file: string, commit: Commit): Destination | undefined {
    if (!this.byOrigin.size) return undefined;
    let found: Destination | undefined;
    for (let [path, at] = [file, commit]; ;) {
      const applies = (move: Move): boolean => move.earlier.has(at) || (move.commit === at && !found);
      const [ofFolders, ofRoot] = this.movesOf(path);
      const move = ofFolders.find(applies) ?? ofRoot.find(applies);
      if (!move) return found;
      [path, at] = [move.to + (move.from ? path.slice(move.from.length) : `/${path}`), move.commit];
      found = { path, wasPackage: found?.wasPackage ?? move.wasPackage };
    }
  }

  /** The moves of the folders above a path, and of the root, whose project had every file that is no other package's. */
  private movesOf(path: string): Candidates {
    return once(this.byFolder, path.slice(0, path.lastIndexOf('/') + 1), () => {
      const folders = withFolders(path).slice(1, -1);
      // The soonest first, since a later one may have taken another package out of the same folder.
      const from = (origins: readonly string[]): Move[] =>
        origins.flatMap((origin) => this.byOrigin.get(origin) ?? []).sort((a, b) => a.earlier.size - b.earlier.size);
      return [from(folders), from(folders.some((folder) => this.currentFolders.has(folder)) ? [] : [''])];
    });
  }

  /** Follows each folder back through any number of moves. */
  private find(): Move[] {
    const ancestries = new Map<Commit, CommitSet>();
    const moves: Move[] = [];
    const folders = new Set(this.currentFolders);
    for (const to of folders) {
      for (const diff of this.diffs.get(to) ?? []) {
        const { commit, parent } = diff;
        for (const origin of originsOf(to, diff, this.currentFolders.has(''))) {
          moves.push({ ...origin, commit, earlier: once(ancestries, parent, () => ancestry([parent])) });
          folders.add(origin.from);
        }
      }
    }
    return moves;
  }
}
