import { listNames, quote } from '../base/errors.js';
import type { Host } from '../engine/host.js';
import type { Outcome } from '../engine/pipeline.js';
import { quietReadingOf, readingOf } from '../engine/read/reading.js';
import { flowStateOf, stateOf } from '../engine/read/repository.js';
import { flowScheme } from '../engine/schemes/flow.js';
import { manualScheme } from '../engine/schemes/manual.js';
import type { Scheme, Versioned } from '../engine/schemes/scheme.js';
import { firstOrThrow, type Part, type Project } from '../release/plan/project.js';
import type { FlowOptions, VersionOptions } from '../settings/options.js';
import { withMonorepo, withPackageConfig, type Monorepo, type PackageOptions, type View } from './monorepo.js';

/** The versions of packages, by the flow or the manual scheme. */

export interface VersionedPackage<Options> extends View<Options> {
  readonly versioned: Versioned;
}

/** `isDirt` can clear changed files of making a package dirty. */
export async function flowVersion(
  { member, workspace, options, host }: View<FlowOptions>,
  scheme: Scheme,
  isDirt: (file: string) => boolean = () => true,
): Promise<Versioned> {
  const read = await flowStateOf(workspace, options, host);
  const state = { ...read, dirtyFiles: read.dirtyFiles.filter(isDirt) };
  const needsTag = options.strict && member.isReleased;
  return scheme.apply(needsTag ? readingOf(state, options, host) : quietReadingOf(state, options));
}

/** One warning covers all that have no tag, since in a new monorepo they can be hundreds. */
export async function flowVersions<Options extends FlowOptions & PackageOptions>(
  monorepo: Monorepo<Options>,
  members: readonly Part[],
  isDirt?: (file: string) => boolean,
): Promise<VersionedPackage<Options>[]> {
  const scheme = await flowScheme(monorepo.options);
  const rows = await monorepo.map(members, async (view) => ({
    ...view,
    versioned: await flowVersion(view, scheme, isDirt),
  }));
  const untagged = rows.filter(({ member, versioned }) => member.isReleased && !versioned.origin.baseTag);
  const [first] = untagged;
  if (first) {
    const names = listNames(untagged.map(({ member }) => member.name));
    monorepo.host.log.warn(
      `There is no version tag in this commit's history for ${names}, so versions start from 0.0.0. Tag a release, such as ${quote(monorepo.firstTag(first.member, '0.1.0'))}, to start elsewhere.`,
    );
  }
  return rows;
}

/** The monorepo, as a release plan takes it. */
export function withPackages<Options extends FlowOptions & PackageOptions, T>(
  options: Options,
  host: Host,
  use: (project: Project<Options>) => Promise<T>,
): Promise<T> {
  return withMonorepo(options, host, (monorepo) => {
    const { all, selected, workspace } = monorepo;
    const versionsOf = async (parts: readonly Part[]): Promise<Map<string, Versioned>> =>
      new Map((await flowVersions(monorepo, parts)).map(({ member, versioned }) => [member.name, versioned]));
    return use({ workspace, options, host, all, selected, view: (part) => monorepo.view(part), versionsOf });
  });
}

export async function packageFlow<Options extends FlowOptions>(given: Options, host: Host): Promise<Outcome<Options>> {
  const options = await withPackageConfig(given, 'flow', 'release');
  const rows = await withMonorepo(options, host, (monorepo) => flowVersions(monorepo, monorepo.selected));
  return { versioned: firstOrThrow(rows).versioned, options };
}

export async function packageManual<Options extends VersionOptions>(
  given: Options,
  host: Host,
): Promise<Outcome<Options>> {
  const options = await withPackageConfig(given, 'version');
  const scheme = await manualScheme(options);
  const readings = await withMonorepo(options, host, (monorepo) =>
    monorepo.map(monorepo.selected, async (view) =>
      readingOf(await stateOf(view.workspace, view.options), view.options, view.host),
    ),
  );
  return { versioned: await scheme.apply(firstOrThrow(readings)), options };
}
