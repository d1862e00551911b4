import { basename, resolve } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { contains, pathFrom, realDirectory, resolvePath } from '../../base/paths.js';
import { groupBy, once } from '../../base/maps.js';
import { escapeGlob } from '../../vcs/git/glob.js';
import type { SharedEntry } from '../../workspaces/manifests.js';
import type { Package } from '../package.js';
import type { Found, Need } from './manifests.js';
import { readManifests, readWorkspaces, type Group } from './workspaces.js';

/** Makes packages of what the manifests say, and links them. */

export interface Link extends Pick<Need, 'use' | 'hasVersion'> {
  /** The sibling's name. */
  readonly name: string;
}

/** What discovery knows of a package. zerv.toml decides which of its links and entries count. */
export interface Discovered extends Pick<Package, 'name' | 'folder' | 'includePaths' | 'statedVersion' | 'alias'> {
  readonly links: readonly Link[];
  /** From the repository's root. Those that lead to a sibling are left out, since its own commits count. */
  readonly entries: readonly (SharedEntry & Pick<Need, 'use'>)[];
  readonly manifests: readonly Manifest[];
}

/** Whether the published package will require a certain version of the dependency. */
export const isPin = ({ hasVersion, use }: Omit<Link, 'name'>): boolean => hasVersion && use !== 'development';

interface Manifest extends Found {
  readonly ecosystem: string;
  /** The members of its workspace that meet its needs. */
  readonly siblings: readonly { readonly need: Need; readonly member: Found }[];
  /** The needs that none of them meets. */
  readonly unmet: readonly Need[];
}

/** Finds those of the manifests that a requirement stands for. */
function linker<T extends Found>(members: readonly T[]): (need: Need) => T[] {
  const [byKey, byFolder] = [groupBy(members, ({ key }) => key), groupBy(members, ({ folder }) => folder)];
  return ({ key, folder, takes }) => {
    const named = folder !== undefined ? byFolder.get(folder) : key === undefined ? [] : byKey.get(key);
    return (named ?? []).filter(({ version }) => takes?.(version ?? '0.0.0') ?? true);
  };
}

function manifestsOf({ ecosystem, members }: Group): Manifest[] {
  const link = linker(members);
  return members.map((found) => {
    const met = found.needs.map((need) => ({ need, by: link(need) }));
    const siblings = met.flatMap(({ need, by }) => by.map((member) => ({ need, member })));
    return { ...found, ecosystem, siblings, unmet: met.flatMap(({ need, by }) => (by.length ? [] : need)) };
  });
}

function fromRoot(root: string, folder: string): string {
  // A member may be a link to a folder, and git knows its files only where they really are.
  const real = realDirectory(folder);
  if (contains(root, real)) return pathFrom(root, real);
  throw new ZervError(`The workspace member ${quote(folder)} is outside the repository. Take it out of the workspace.`);
}

/** `workspaces` are folders from the repository's `root`. Manifests that share a folder are one package. */
export async function discoverPackages(root: string, workspaces: readonly string[]): Promise<Discovered[]> {
  const groups: Group[] = [];
  for (const folder of workspaces) groups.push(...(await readWorkspaces(resolvePath(root, `./${folder}`), root)));
  const paths = new Map<string, string>();
  const pathOf = ({ folder }: Found): string => once(paths, folder, () => fromRoot(root, folder));
  const byPath = groupBy(groups.flatMap(manifestsOf), pathOf);
  const ownName = (path: string): string => byPath.get(path)?.[0]?.name ?? basename(resolve(root, path));
  const namesakes = groupBy(byPath.keys(), ownName);
  // Namesakes, such as a crate and its npm binding, are told apart by their folders.
  const nameAt = (path: string): string => (namesakes.get(ownName(path))?.length === 1 || !path ? ownName(path) : path);
  return [...byPath].map(([path, manifests]) => {
    const siblings = manifests.flatMap((manifest) => manifest.siblings);
    const entries = [
      ...manifests.flatMap(({ unmet }) => unmet).flatMap(({ entry, use }) => (entry ? { ...entry, use } : [])),
      ...manifests.flatMap(({ inherits = [] }) => inherits).map((entry) => ({ ...entry, use: 'runtime' as const })),
    ];
    const files = manifests.flatMap(({ onlyFile }) => (onlyFile ? escapeGlob(pathFrom(root, onlyFile)) : []));
    return {
      name: nameAt(path),
      folder: path,
      includePaths: files.length === manifests.length ? files : undefined,
      statedVersion: manifests[0]?.version,
      alias: manifests[0]?.alias,
      links: siblings.map(({ need: { use, hasVersion }, member }) => ({
        name: nameAt(pathOf(member)),
        use,
        hasVersion,
      })),
      entries: entries.map((entry) => ({ ...entry, file: pathFrom(root, entry.file) })),
      manifests,
    };
  });
}

export interface Pinning {
  readonly pins: readonly string[];
  readonly isPublic: boolean;
}

/**
 * The versions that packages require of each other outside a workspace, as a tool does of its platforms' packages.
 * `directories` has the absolute folders of the declared packages, by name.
 */
export async function findPins(
  root: string,
  discovered: readonly Discovered[],
  directories: ReadonlyMap<string, readonly string[]>,
): Promise<Map<string, Pinning>> {
  const owners = new Map(
    [...directories].flatMap(([name, folders]) => folders.map((folder) => [folder, name] as const)),
  );
  const declared = (owners.size ? await readManifests([...owners.keys()], root) : []).flatMap(
    ({ ecosystem, members }) =>
      members.map((member) => ({ ...member, ecosystem, owner: owners.get(member.folder) ?? '', unmet: member.needs })),
  );
  const members = discovered.flatMap(({ name, manifests }) => manifests.map((each) => ({ ...each, owner: name })));
  const all = [...declared, ...members];
  const linkers = new Map([...groupBy(all, ({ ecosystem }) => ecosystem)].map(([key, some]) => [key, linker(some)]));
  return new Map(
    [...groupBy(all, ({ owner }) => owner)].map(([name, manifests]) => {
      const pinned = manifests.flatMap(({ ecosystem, unmet }) =>
        unmet.filter(isPin).flatMap((need) => linkers.get(ecosystem)?.(need) ?? []),
      );
      return [name, { pins: pinned.map(({ owner }) => owner), isPublic: manifests.some(({ isPublic }) => isPublic) }];
    }),
  );
}
