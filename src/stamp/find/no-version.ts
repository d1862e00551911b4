import { quote, unlessRefused, ZervError } from '../../base/errors.js';
import { MANIFESTS, OTHER_MANIFESTS, VERSION_FILES } from '../../workspaces/manifests.js';
import type { SourceFile } from '../sources.js';
import type { Context } from '../format.js';
import { formatOf, placesIfAny } from '../formats/index.js';
import { listed } from './left-out.js';

/** The errors for a file or a folder that has no version to replace. */

/** Why a file has no place for a version, if that is more than the lack of a placeholder. */
function whyNone(file: SourceFile, context: Context): string | undefined {
  const format = formatOf(file);
  const ofEncoding = `It is not saved as UTF-8, which can hide a version. Save it as UTF-8, and give it ${format.placeholder}.`;
  return format.whyNone?.(file, context) ?? (file.content.isUnicode ? undefined : ofEncoding);
}

/** The error for folders in which nothing was found. It names the files nearby that do have a version. */
export function nothingFound(folders: readonly string[], context: Context): ZervError {
  const patterns = [...MANIFESTS, ...OTHER_MANIFESTS, '*.props', ...VERSION_FILES].map((name) => `{,*/,*/*/}${name}`);
  const nearby = folders.flatMap((folder) => unlessRefused(() => context.sources.matching(patterns, folder)) ?? []);
  const candidates = nearby.filter((file) => placesIfAny(file, context).length);
  const manifests = folders.flatMap((folder) => context.sources.matching([...MANIFESTS, ...OTHER_MANIFESTS], folder));
  const explained = manifests.find((file) => whyNone(file, context));
  const [manifest] = manifests;
  const fixes = [
    explained && `${quote(explained.name)} cannot be stamped. ${whyNone(explained, context) ?? ''}`,
    candidates.length && `Name the files to stamp; there is a version in ${listed(candidates)}.`,
  ];
  const fix =
    fixes.filter(Boolean).join(' ') ||
    (manifest
      ? `Give ${quote(manifest.name)} ${formatOf(manifest).placeholder}.`
      : 'Put a placeholder such as 0.0.0 in a manifest or a __version__ line, or name the files.');
  return new ZervError(`Nothing in ${folders.map(quote).join(', ')} has a version to replace. ${fix}`);
}

export function noVersionIn(file: SourceFile, context: Context): ZervError {
  const fix = whyNone(file, context) ?? `Give it ${formatOf(file).placeholder}.`;
  return new ZervError(`${quote(file.name)} has no version to replace. ${fix}`);
}
