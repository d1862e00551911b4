import { listNames, quote, ZervError } from '../base/errors.js';
import { realDirectory, resolvePath } from '../base/paths.js';
import type { Host } from '../engine/host.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import { PackageDirectories } from '../packages/directories.js';
import { withMonorepo, withPackageConfig, type Monorepo, type Selection } from '../packages/monorepo.js';
import type { Package } from '../packages/package.js';
import { packagesToStamp, versionsToStamp } from '../packages/stamps.js';
import type { FlowOptions } from '../settings/options.js';
import { changesFor, type Change } from './changes.js';
import { foundFiles, namedFiles } from './find/choose.js';
import { nothingFound } from './find/unstamped.js';
import { contextFor, type Chosen, type Context } from './format.js';
import { despiteEarlierStamps } from './replay.js';
import { Sources } from './sources.js';
import { switches, type StampRequest } from './stamp.js';
import { asGiven, stampOf } from './version.js';

/** Plans a stamp of a monorepo's packages, each with its own version. The project is the whole repository. */

export interface StampedPackage {
  readonly name: string;
  readonly version: string;
  readonly versioned: Versioned;
}

export interface PackagesPlan {
  /** Those that were named, with dependencies first. */
  readonly packages: readonly StampedPackage[];
  readonly changes: readonly Change[];
}

/** A private package often has no version, and is skipped unless no named package has one. */
function filesOf(
  members: readonly Package[],
  layout: PackageDirectories,
  monorepo: Monorepo<Selection>,
  context: Context,
): Chosen[] {
  const foundFor = (member: Package): Chosen[] => layout.of(member).flatMap((folder) => foundFiles(folder, context));
  const found = new Map(members.map((member) => [member, foundFor(member)]));
  const without = monorepo.selected.filter((member) => !found.get(member)?.length);
  const names = listNames(without.map(({ name }) => name));
  if (without.length === monorepo.selected.length) {
    const folders = without.flatMap((member) => layout.of(member));
    if (folders.length) throw nothingFound(folders.slice(0, 3), context);
    throw new ZervError(
      `There is no folder to stamp for ${names}. Put a package's folder in its include_paths, or name the files.`,
    );
  }
  if (without.length) monorepo.host.log.info(`Not stamped, for lack of a version to replace: ${names}.`);
  return [...found.values()].flat();
}

async function plan(request: StampRequest, monorepo: Monorepo<FlowOptions & Selection>): Promise<PackagesPlan> {
  const { selected, workspace, host } = monorepo;
  const { version, files } = request;
  const [first] = selected;
  if (!first) return { packages: [], changes: [] };
  if (version !== undefined && selected.length > 1) {
    throw new ZervError(`version would give ${selected.length} packages the same one. Name one package with it.`);
  }
  const sources = new Sources(workspace.checkout.repository.root);
  const layout = new PackageDirectories(monorepo.all, sources.root);
  const packageFolders = monorepo.all.flatMap((member) => layout.of(member));
  const context = contextFor(sources, host.log, { appVersion: request.appVersion, packageFolders });
  const members = version === undefined && !files.length ? packagesToStamp(monorepo) : selected;
  for (const member of files.length ? [] : members) {
    for (const manifest of layout.unclaimedManifests(member)) {
      context.warn(
        `${quote(manifest)} is not stamped, although files of ${quote(member.name)} lie in its folder. If it is that package's manifest, put the folder in that package's include_paths alone.`,
      );
    }
  }
  const named = files.map((name) => sources.nameOf(resolvePath(realDirectory(request.directory), name)));
  const chosen = files.length ? namedFiles(named, context) : filesOf(members, layout, monorepo, context);
  const folders = members.flatMap((member) => layout.of(member));
  const work = { context, chosen, targets: switches(folders, request) };
  const versions =
    version === undefined
      ? await despiteEarlierStamps(
          work,
          (dirt) => versionsToStamp(monorepo, dirt),
          (result) => [...result.values()].map((versioned) => stampOf(versioned, request)),
        )
      : new Map([[first, asGiven(version)]]);
  const rows = [...versions].map(([member, versioned]) => ({ member, versioned, stamp: stampOf(versioned, request) }));
  const [isSelected, isStamped] = [new Set(selected), new Set(members)];
  // With one package, a file that is named gets its version wherever it is.
  const directoriesOf = (member: Package): string[] =>
    !isStamped.has(member) ? [] : files.length && selected.length === 1 ? [sources.root] : layout.of(member);
  const stamps = rows.flatMap(({ member, stamp }) => directoriesOf(member).map((folder) => [folder, stamp] as const));
  return {
    packages: rows
      .filter(({ member }) => isSelected.has(member))
      .map(({ member, versioned, stamp }) => ({ name: member.name, version: stamp.semver, versioned })),
    changes: changesFor(work, new Map(stamps)),
  };
}

export async function planPackages(
  request: StampRequest,
  given: FlowOptions & Selection,
  host: Host,
): Promise<PackagesPlan> {
  return withMonorepo(await withPackageConfig(given, 'flow', 'release'), host, (monorepo) => plan(request, monorepo));
}
