import { unlessRefused } from '../../base/errors.js';
import { MANIFESTS, OTHER_MANIFESTS } from '../../workspaces/manifests.js';
import type { SourceFile } from '../sources.js';
import type { Context, Place, Stamp } from '../format.js';
import { citation } from '../formats/citation.js';
import { formatOf } from '../formats/index.js';
import { versionSources } from './dynamic-version.js';
import { warnOfDynamicVersion, warnOfFilesLeftOut } from './left-out.js';
import { ownModules } from './python-modules.js';

/** Which files in a folder get the version, if the user names none. */

export interface Chosen {
  readonly file: SourceFile;
  readonly places: readonly Place[];
  /** Set if the user named only this lock file of the manifest. */
  readonly lock?: SourceFile;
  /** Set if the file's folder does not decide which version it gets. */
  readonly stamp?: Stamp;
}

export function withVersion(files: readonly SourceFile[], context: Context): Chosen[] {
  return files
    .map((file) => ({ file, places: formatOf(file).places(file, context) }))
    .filter(({ places }) => places.length);
}

/** As `withVersion`, without the files in which a version is only guessed. */
function surely(files: readonly SourceFile[], context: Context): Chosen[] {
  return withVersion(files, context).filter(({ places }) => !places[0]?.isGuess);
}

export function foundModules(folder: string, context: Context): Chosen[] {
  const stated = (): Place[] =>
    context.sources
      .matching([...MANIFESTS, ...OTHER_MANIFESTS], folder)
      .filter((file) => formatOf(file) !== citation)
      .flatMap((file) => unlessRefused(() => surely([file], context)) ?? [])
      .flatMap(({ places }) => places);
  return withVersion(ownModules(folder, context, stated), context);
}

function secondChoice(folder: string, context: Context): Chosen[] {
  const manifests = context.sources.matching(MANIFESTS, folder);
  const others = context.sources.matching(OTHER_MANIFESTS, folder);
  const builds = others.filter((file) => formatOf(file) !== citation);
  // A build script decides whether gradle.properties holds the version.
  const hasScript = builds.some(({ basename }) => basename.startsWith('build.gradle'));
  const found = surely(
    others.filter(({ basename }) => !hasScript || basename !== 'gradle.properties'),
    context,
  );
  // With the citation alone stamped, a build would still get no version.
  const isCitationOnly = found.every(({ file }) => !builds.includes(file));
  return isCitationOnly && manifests.length + builds.length ? [] : found;
}

export function foundFiles(folder: string, context: Context): Chosen[] {
  const first = [
    ...withVersion(context.sources.matching(MANIFESTS, folder), context),
    ...foundModules(folder, context),
  ];
  const found = first.length ? first : secondChoice(folder, context);
  const pointedAt = versionSources(folder, context);
  const chosen = [
    ...found,
    ...pointedAt.filter(({ file, places }) => places.length && !found.some((each) => each.file === file)),
  ];
  if (!chosen.length) return [];

  const hasScript = context.sources.matching(['build.gradle{,.kts}'], folder).length > 0;
  const search = {
    folder,
    stamped: chosen.flatMap(({ file, places }) => places.map((place) => ({ source: file, place }))),
    builds: context.sources
      .matching(OTHER_MANIFESTS, folder)
      .filter(
        (file) => formatOf(file) !== citation && !(hasScript && !first.length && file.basename === 'gradle.properties'),
      ),
    pointedAt: pointedAt.map(({ file }) => file),
  };
  warnOfFilesLeftOut(search, context);
  warnOfDynamicVersion(search, context);
  return chosen;
}
