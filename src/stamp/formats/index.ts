import { unlessRefused } from '../../base/errors.js';
import type { Chosen, Context, Format, Place } from '../format.js';
import type { SourceFile } from '../sources.js';
import { cargo } from './cargo.js';
import { citation } from './citation.js';
import { data } from './data.js';
import { gradle, gradleProperties } from './gradle.js';
import { helm } from './helm.js';
import { maven } from './maven.js';
import { msbuild } from './msbuild.js';
import { npm } from './npm.js';
import { pubspec } from './pubspec.js';
import { pyproject } from './pyproject.js';
import { python, setupCfg } from './python.js';
import { text } from './text.js';

/** The first that matches a file's name is its format. */
const FORMATS = [
  npm,
  cargo,
  pyproject,
  python,
  setupCfg,
  helm,
  maven,
  gradle,
  gradleProperties,
  msbuild,
  pubspec,
  citation,
  data,
];

type Named = Pick<SourceFile, 'basename'>;

export function formatOf({ basename }: Named): Format {
  return FORMATS.find(({ files }) => files.test(basename)) ?? text;
}

/** The places of a file that need not be stamped, so that one which is missing or refused simply has none. */
export function placesIfAny(file: SourceFile | undefined, context: Context): Place[] {
  return (file && unlessRefused(() => formatOf(file).places(file, context))) ?? [];
}

export function withVersion(files: readonly SourceFile[], context: Context): Chosen[] {
  return files
    .map((file) => ({ file, places: formatOf(file).places(file, context) }))
    .filter(({ places }) => places.length);
}

/** For a lock file that a format keeps in step, the name of the manifest beside it. */
export function manifestOfLock({ basename }: Named): string | undefined {
  return FORMATS.find(({ locks }) => locks?.names.includes(basename))?.locks?.manifest;
}

/** Lock files list the versions of other projects, so no general rule may be let loose on one. */
export function isLockFile(file: Named): boolean {
  return (
    manifestOfLock(file) !== undefined ||
    /[.-]lock(file|\.(json|ya?ml|hcl|toml))?$|^pylock\..*toml$|\.resolved$/.test(file.basename)
  );
}
