import { existsSync } from 'node:fs';
import { quote, ZervError } from '../../base/errors.js';
import { contains, listAdvice, resolvePath, withStoredName } from '../../base/paths.js';
import { MANIFESTS, OTHER_MANIFESTS } from '../../workspaces/manifests.js';
import type { Chosen, Context, Place } from '../format.js';
import { citation } from '../formats/citation.js';
import { formatOf, isLockFile, manifestOfLock, placesIfAny, withVersion } from '../formats/index.js';
import type { SourceFile } from '../sources.js';
import { ownModules, versionSources } from './python.js';
import { noVersionIn, warnOfDynamicVersion, warnOfFilesLeftOut } from './unstamped.js';

/** Which files get the version: those that are found in a folder, or those that the user names. */

const isCitation = (file: SourceFile): boolean => formatOf(file) === citation;

/** Whether a convention says that these are the project's version. */
const areSure = (places: readonly Place[]): boolean => !places[0]?.isGuess;

export function foundModules(folder: string, context: Context): Chosen[] {
  const stated = (): Place[] =>
    context.sources
      .matching([...MANIFESTS, ...OTHER_MANIFESTS], folder)
      .map((file) => (isCitation(file) ? [] : placesIfAny(file, context)))
      .filter(areSure)
      .flat();
  return withVersion(ownModules(folder, context, stated), context);
}

export function foundFiles(folder: string, context: Context): Chosen[] {
  const manifests = context.sources.matching(MANIFESTS, folder);
  const first = [...withVersion(manifests, context), ...foundModules(folder, context)];
  const seen = context.sources.matching(OTHER_MANIFESTS, folder);
  // A build script decides whether gradle.properties holds the version.
  const scriptDecides = !first.length && seen.some(({ basename }) => basename.startsWith('build.gradle'));
  const others = seen.filter(({ basename }) => !scriptDecides || basename !== 'gradle.properties');
  const builds = others.filter((file) => !isCitation(file));
  const second = first.length ? [] : withVersion(others, context).filter(({ places }) => areSure(places));
  // With the citation alone stamped, a build would still get no version.
  const missesBuild = manifests.length + builds.length > 0 && second.every(({ file }) => isCitation(file));
  const found = missesBuild ? first : [...first, ...second];

  const pointedAt = versionSources(folder, context);
  const isNew = ({ file, places }: Chosen): boolean => places.length > 0 && !found.some((each) => each.file === file);
  const chosen = [...found, ...pointedAt.filter(isNew)];
  if (!chosen.length) return [];
  const search = { folder, chosen, builds, pointedAt: pointedAt.map(({ file }) => file) };
  warnOfFilesLeftOut(search, context);
  warnOfDynamicVersion(search, context);
  return chosen;
}

function required(file: SourceFile, context: Context): Chosen {
  const [chosen] = withVersion([file], context);
  if (!chosen) throw noVersionIn(file, context);
  return chosen;
}

/** A lock file follows the manifests that are named with it. Named without any, it gets the version by itself. */
export function forLock(lock: SourceFile, named: readonly SourceFile[], context: Context): Chosen[] {
  const name = manifestOfLock(lock);
  if (!name) throw lock.refusal("it is a lock file, whose versions are other projects'. Name the manifest instead.");
  if (named.some(({ basename, path }) => basename === name && contains(lock.folder, path))) return [];
  const manifest = context.sources.get(lock.folder, name);
  if (!manifest)
    throw lock.refusal(`there is no ${name} beside it to say which entry is the project's. Name the manifest.`);
  context.warn(
    `${quote(lock.name)} is stamped without ${quote(manifest.name)}, so they may disagree. Name the manifest.`,
  );
  return [{ ...required(manifest, context), lock }];
}

/** Each must have a version. */
export function namedFiles(names: readonly string[], context: Context): Chosen[] {
  const { sources } = context;
  const matches = names.flatMap((name) => {
    const literal = withStoredName(resolvePath(sources.root, name));
    sources.inside(literal);
    const paths = existsSync(literal) ? [literal] : sources.glob([name]);
    if (!paths.length)
      throw new ZervError(`No file matches ${quote(name)}. Check the path.${listAdvice(name, '--file')}`);
    return paths.flatMap((path) => sources.get(path) ?? []);
  });
  const files = [...new Set(matches)];
  return files.flatMap((file) => (isLockFile(file) ? forLock(file, files, context) : [required(file, context)]));
}
