import { oneOf } from '../base/choices.js';
import { ZervError } from '../base/errors.js';
import { asBoolean, asList, asRecord, asText, asTexts, defined, optional } from '../base/values.js';
import { readChangelog, readExtraFiles } from '../settings/table/prepare.js';
import { FEATURE_LEVELS, type ReleaseRuleOption } from '../settings/table/release.js';
import { normaliseIncludePath } from '../vcs/git/include-paths.js';
import { titleOf, type Package } from './package.js';

/** Reads a table `[packages.NAME]` of zerv.toml. */

/** What says which package this is. A table for a pattern gives it only to discovered packages. */
type Identity = Partial<Pick<Package, 'includePaths' | 'tagPrefix' | 'dependsOn' | 'isReleased'>>;

export type Settings = Pick<Package, 'sharedPaths' | 'changelog' | 'extraFiles'> &
  Package['policy'] & { readonly devDependencies?: boolean };

export interface Table {
  readonly identity: Identity;
  readonly settings: Settings;
}

const KEYS = [
  ...['include_paths', 'tag_prefix', 'depends_on', 'release'],
  ...['shared_paths', 'dev_dependencies', 'rules', 'first_version', 'feat_below_1', 'changelog', 'extra_files'],
];

function asPaths(what: string, value: unknown, root: string): string[] {
  const paths = asTexts(what, value);
  if (paths.every((path) => path.trim())) return paths.map((path) => normaliseIncludePath(root, path));
  throw new ZervError(`${what} has an empty entry. Name a file or a folder in it.`);
}

export function readTable(name: string, value: unknown, root: string): Table {
  const title = titleOf(name);
  const fields = asRecord(title, value, KEYS);
  const field = <T>(check: (what: string, value: unknown) => T, key: string): T | undefined =>
    optional(check, `${key} in ${title}`, fields[key]);
  const [includePaths, sharedPaths] = ['include_paths', 'shared_paths'].map((key) =>
    field((what, paths) => asPaths(what, paths, root), key),
  );
  if (includePaths?.length === 0) {
    throw new ZervError(`include_paths in ${title} is empty. Name the package's folder in it.`);
  }
  if (sharedPaths?.length && sharedPaths.every((path) => path.startsWith('!'))) {
    throw new ZervError(
      `shared_paths in ${title} only excludes. To leave out a package's own files, use include_paths.`,
    );
  }
  return {
    identity: defined({
      includePaths,
      tagPrefix: field(asText, 'tag_prefix'),
      dependsOn: field(asTexts, 'depends_on'),
      isReleased: field(asBoolean, 'release'),
    }),
    settings: defined({
      sharedPaths,
      changelog: field(readChangelog, 'changelog'),
      extraFiles: field(readExtraFiles, 'extra_files'),
      devDependencies: field(asBoolean, 'dev_dependencies'),
      // What is inside the rules is checked where a release is worked out.
      rules: field(asList, 'rules') as ReleaseRuleOption[] | undefined,
      firstVersion: field(asText, 'first_version'),
      featBelowOne: field((what, level) => oneOf(`${what}:`, asText(what, level), FEATURE_LEVELS), 'feat_below_1'),
    }),
  };
}
