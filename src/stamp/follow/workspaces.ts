import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unlessRefused } from '../../base/errors.js';
import { contains } from '../../base/paths.js';
import { reachable } from '../../base/maps.js';
import type { Fields } from '../../base/values.js';
import { MANIFEST_NAMES, tableAt, type Ecosystem } from '../../workspaces/manifests.js';
import { memberFolders } from '../../workspaces/members.js';
import type { Context, Edit, Stamped } from '../format.js';
import type { SourceFile, Sources } from '../sources.js';
import { plainData } from '../syntax/tree.js';

/** Finds the manifests and lock files that can refer to a stamped package: those of each folder at or above it. */

export interface WorkspaceFiles {
  readonly folder: string;
  readonly root?: SourceFile;
  /** The members of the workspace that the folder declares. */
  readonly members: readonly SourceFile[];
  /** The manifests that other workspaces have reached already. */
  readonly visited: Set<SourceFile>;
}

/** The folders and those above them, each once, up to the top of the repository. */
export function foldersAbove(folders: readonly string[]): string[] {
  return [...reachable(folders, (folder) => (existsSync(join(folder, '.git')) ? [] : [dirname(folder)]))];
}

function fieldsOf({ tree }: SourceFile): Fields | undefined {
  return tableAt(plainData(tree));
}

export function membersOf(ecosystem: Ecosystem, folder: string, sources: Sources): SourceFile[] {
  const folders = memberFolders(ecosystem, folder, (path) => sources.get(path)?.derived(fieldsOf)) ?? [];
  return folders.flatMap((member) => sources.get(member, MANIFEST_NAMES[ecosystem]) ?? []);
}

/** A broken file above the project's folder need not have anything to do with the project, so it stops nothing. */
export function editWorkspaces(
  ecosystem: Ecosystem,
  stamped: readonly Stamped[],
  { sources }: Context,
  edit: (workspace: WorkspaceFiles) => Edit[],
): Edit[] {
  const visited = new Set<SourceFile>();
  const innermostFirst = foldersAbove(stamped.map(({ place }) => place.file.folder)).sort(
    (a, b) => b.length - a.length,
  );
  return innermostFirst.flatMap((folder) => {
    const work = (): Edit[] => {
      const root = sources.get(folder, MANIFEST_NAMES[ecosystem]);
      return edit({ folder, root, members: membersOf(ecosystem, folder, sources), visited });
    };
    return contains(sources.root, folder) ? work() : (unlessRefused(work) ?? []);
  });
}

/**
 * The workspace's manifests, and all that they reach through dependencies by path. Only a lock file needs those that another
 * workspace has edited. Visiting them from every member would take quadratic time.
 */
export function linkedManifests(
  { root, members, visited }: WorkspaceFiles,
  lock: SourceFile | undefined,
  next: (file: SourceFile) => SourceFile[],
): SourceFile[] {
  const all = new Set([...(root ? [root] : []), ...members]);
  for (const file of all) {
    visited.add(file);
    for (const other of next(file)) if (lock || !visited.has(other)) all.add(other);
  }
  return [...all];
}
