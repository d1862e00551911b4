import { existsSync } from 'node:fs';
import { quote, ZervError } from '../../base/errors.js';
import { listAdvice, resolvePath, withStoredName } from '../../base/paths.js';
import type { SourceFile } from '../sources.js';
import type { Context } from '../format.js';
import { isLockFile, manifestOfLock } from '../formats/index.js';
import { withVersion, type Chosen } from './choose.js';
import { noVersionIn } from './no-version.js';

/** The files that the user names. Each must have a version. */

function required(file: SourceFile, context: Context): Chosen {
  const [chosen] = withVersion([file], context);
  if (!chosen) throw noVersionIn(file, context);
  return chosen;
}

/** A lock file follows the manifests that are named with it. Named without any, it gets the version by itself. */
export function forLock(lock: SourceFile, named: readonly SourceFile[], context: Context): Chosen[] {
  const name = manifestOfLock(lock);
  if (!name) throw lock.refusal("it is a lock file, whose versions are other projects'. Name the manifest instead.");
  if (named.some(({ basename, path }) => basename === name && path.startsWith(lock.folder))) return [];
  const manifest = context.sources.get(lock.folder, name);
  if (!manifest)
    throw lock.refusal(`there is no ${name} beside it to say which entry is the project's. Name the manifest.`);
  context.warn(
    `${quote(lock.name)} is stamped without ${quote(manifest.name)}, so they may disagree. Name the manifest.`,
  );
  return [{ ...required(manifest, context), lock }];
}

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
