import { readdirSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { listNames, quote, ZervError } from '../base/errors.js';
import { isFolder, pathFrom } from '../base/paths.js';
import { append, once } from '../base/maps.js';
import { pathsFromRoot } from '../vcs/git/include-paths.js';
import type { PathFilter } from '../vcs/git/path-filter.js';
import { isManifest } from '../workspaces/manifests.js';
import { foldersOf, withFolders, type Package } from './package.js';

/** Which folders hold each package's own manifests, and which package a project's folder belongs to. */

/** Folders are from the repository's root in here, and absolute in what goes in and out. */
export class PackageDirectories {
  private readonly owners = new Map<string, Package>();
  private readonly directories = new Map<Package, string[]>();
  private readonly filters = new Map<Package, PathFilter>();
  private readonly manifests = new Map<string, string[]>();

  constructor(
    private readonly all: readonly Package[],
    private readonly root: string,
  ) {
    for (const member of all)
      if (member.includePaths) this.filters.set(member, pathsFromRoot(root, member.includePaths));
    this.assign(all, (member) => this.claimsOf(member));
    // Packages that only share a manifest still have their own folders below it.
    const unassigned = all.filter((member) => !this.directories.has(member));
    this.assign(unassigned, (member) => this.plainFolders(member).filter((folder) => !this.manifestsIn(folder).length));
  }

  of(member: Package): string[] {
    return (this.directories.get(member) ?? []).map((folder) => resolve(this.root, folder));
  }

  /** For a package with no manifest of its own, those of the projects that its files lie in, unless another package has them. */
  unclaimedManifests(member: Package): string[] {
    if (this.hasManifest(member)) return [];
    // Everything lies in the root, so a manifest there says nothing of one package.
    const folders = this.projectsAround(member).filter((folder) => folder && !this.owners.has(folder));
    return folders.flatMap((folder) => this.manifestsIn(folder));
  }

  /** The package whose version a project in this folder has, or undefined for the repository's. It throws if in doubt. */
  packageAt(directory: string): Package | undefined {
    const folder = pathFrom(this.root, directory);
    const owner = this.owners.get(folder);
    if (owner || !folder) return owner;

    const manifests = this.manifestsIn(folder);
    const [first, second] = this.all.filter((member) => !this.hasManifest(member) && this.includes(member, manifests));
    if (first && !second) return first;
    const doubtful =
      first && second
        ? [first, second]
        : this.all.filter((member) => this.unclaimedManifests(member).some((file) => manifests.includes(file)));
    if (doubtful.length) {
      throw new ZervError(
        `The project in ${quote(folder)} has files of ${listNames(doubtful.map(({ name }) => name))}, but is no package's own, so its version is in doubt. In zerv.toml, put ${quote(folder)} in the include_paths of the one package whose version it has.`,
      );
    }
    return withFolders(folder)
      .flatMap((each) => this.owners.get(each) ?? [])
      .find((member) => !member.includePaths || !manifests.length || this.includes(member, manifests));
  }

  /** A folder that several packages claim belongs to the one that was discovered in it or has no other, or else to none. */
  private assign(packages: readonly Package[], foldersFor: (member: Package) => string[]): void {
    const claimed = new Map(packages.map((member) => [member, foldersFor(member)]));
    const claims = new Map<string, Package[]>();
    for (const [member, folders] of claimed) for (const folder of folders) append(claims, folder, member);
    for (const [folder, members] of claims) {
      const discovered = members.filter((member) => member.folder === folder);
      const confined = members.filter((member) => claimed.get(member)?.length === 1);
      const [owner] = [members, discovered, confined].find(({ length }) => length === 1) ?? [];
      if (!owner || this.owners.has(folder)) continue;
      this.owners.set(folder, owner);
      append(this.directories, owner, folder);
    }
  }

  private plainFolders(member: Package): string[] {
    const folders = member.folder === undefined ? foldersOf(member) : [member.folder];
    return folders.filter((folder) => isFolder(resolve(this.root, folder)));
  }

  private claimsOf(member: Package): string[] {
    const plain = this.plainFolders(member);
    if (member.folder !== undefined) return plain;
    const isSharedRoot = (folder: string): boolean =>
      !folder && this.all.some((other) => other !== member && this.includes(other, this.manifestsIn('')));
    const included = this.projectsAround(member).filter(
      (folder) => this.includes(member, this.manifestsIn(folder)) && !isSharedRoot(folder),
    );
    // A manifest above the package's own is a workspace's, which is included because it bears on the build.
    const listed = included.filter(
      (folder) => !included.some((other) => other !== folder && withFolders(other).includes(folder)),
    );
    const isPartOfListed = (folder: string): boolean => withFolders(folder).some((each) => listed.includes(each));
    return [...listed, ...plain.filter((folder) => !isPartOfListed(folder))];
  }

  /** For each include path, the nearest folder at or above it that has a manifest. */
  private projectsAround(member: Package): string[] {
    const rules = this.filters.get(member)?.rules.filter(({ excludes }) => !excludes) ?? [];
    const nearest = (path: string): string | undefined =>
      withFolders(path).find((folder) => this.manifestsIn(folder).length);
    return [...new Set(rules.flatMap(({ within }) => nearest(within) ?? []))];
  }

  private hasManifest(member: Package): boolean {
    return (
      member.folder !== undefined || (this.directories.get(member) ?? []).some((each) => this.manifestsIn(each).length)
    );
  }

  private includes(member: Package, files: readonly string[]): boolean {
    return files.some((file) => this.filters.get(member)?.matches(file));
  }

  private manifestsIn(folder: string): string[] {
    const path = resolve(this.root, folder);
    return once(this.manifests, folder, () =>
      (isFolder(path) ? readdirSync(path) : []).filter(isManifest).map((name) => posix.join(folder, name)),
    );
  }
}
