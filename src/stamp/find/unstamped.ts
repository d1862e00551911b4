import { listNames, quote, unlessRefused, ZervError } from '../../base/errors.js';
import { upwards } from '../../base/paths.js';
import { groupBy } from '../../base/maps.js';
import { MANIFESTS, OTHER_MANIFESTS, VERSION_FILES, type Ecosystem } from '../../workspaces/manifests.js';
import { changesText, editsFor, stampedWith } from '../changes.js';
import { membersOf } from '../follow/workspaces.js';
import { quiet, type Chosen, type Context, type Place } from '../format.js';
import { formatOf, placesIfAny } from '../formats/index.js';
import type { SourceFile } from '../sources.js';
import { textAt, textsAt, treeAt } from '../syntax/tree.js';
import { verbatim } from '../version.js';

/** Tells why files are not stamped: they have no version to replace, or a search left one that a build may use. */

const MOST_NAMES_SHOWN = 5;

/** Builds in which a file further down overrides the version from the top. */
const NESTED_BUILDS = [
  {
    top: ['*.{sln,slnx,csproj,fsproj,vbproj}', 'Directory.Build.props', 'src/Directory.Build.props'],
    below: ['**/*.{cs,fs,vb}proj', '**/Directory.Build.{props,targets}'],
  },
  { top: ['{build,settings}.gradle{,.kts}'], below: ['*/**/*.gradle{,.kts}'] },
  { top: ['pom.xml'], below: ['*/**/pom.xml'] },
];

/** Hidden folders, build output and test fixtures. */
const NOT_BUILT = ['**/.*/**', '**/{target,obj}/**', '**/src/{it,test}/**'];

function nestedBuildFiles(folder: string, { sources, packageFolders = [] }: Context): SourceFile[] {
  const patterns = NESTED_BUILDS.flatMap(({ top, below }) => (sources.glob(top, folder).length ? below : []));
  if (!patterns.length) return [];
  const packageDirectories = new Set([folder, ...packageFolders]);
  return sources
    .glob(patterns, folder, { skip: NOT_BUILT })
    .filter((path) => upwards(path).find((each) => packageDirectories.has(each)) === folder)
    .flatMap((path) => sources.ifReadable(path) ?? []);
}

/** The members of a workspace whose root is never published, so that a version for the root alone reaches nobody. */
function membersOfPrivateRoot(folder: string, { sources, packageFolders }: Context): SourceFile[] {
  const [npm, python] = [sources.get(folder, 'package.json'), sources.get(folder, 'pyproject.toml')];
  const members = (ecosystem: Ecosystem, isPrivate: () => boolean): SourceFile[] =>
    unlessRefused(() => (!packageFolders && isPrivate() ? membersOf(ecosystem, folder, sources) : [])) ?? [];
  return [
    ...members('npm', () => /"private"\s*:\s*true/.test(npm?.text ?? '')),
    ...members('uv', () => !treeAt(python?.tree, 'build-system')),
  ];
}

export interface Search {
  readonly folder: string;
  readonly chosen: readonly Chosen[];
  /** The build files that the search saw. */
  readonly builds: readonly SourceFile[];
  /** The files from which a manifest says that its version is read. */
  readonly pointedAt: readonly SourceFile[];
}

function filesLeftOut({ folder, chosen, builds, pointedAt }: Search, context: Context): SourceFile[] {
  const { sources } = context;
  const plain = sources.glob(VERSION_FILES, folder).flatMap((path) => sources.ifReadable(path) ?? []);
  const holders = (file: SourceFile, countsGuesses: boolean): SourceFile[] => {
    const places = unlessRefused(() => formatOf(file).places(file, quiet(context)));
    // A file that is refused, as one with two versions is, is left too.
    return places?.flatMap((place) => (countsGuesses || !place.isGuess ? place.file : [])) ?? [file];
  };
  const manifests = [...builds, ...nestedBuildFiles(folder, context), ...membersOfPrivateRoot(folder, context)];
  const left = new Set([
    ...manifests.flatMap((file) => holders(file, false)),
    ...[...plain, ...pointedAt].flatMap((file) => holders(file, true)),
  ]);
  for (const { file } of chosen.flatMap(({ places }) => places)) left.delete(file);
  return [...left];
}

function listed(files: readonly SourceFile[]): string {
  const names = files.map(({ name }) => name);
  return listNames(names, MOST_NAMES_SHOWN);
}

/** The files that change with a new version, whichever it is, because they refer to a stamped project. */
function followers({ chosen }: Search, context: Context): SourceFile[] {
  const probes = chosen.flatMap((each) => stampedWith(verbatim('999999.0.0'), each));
  const edits = unlessRefused(() => editsFor(probes, quiet(context))) ?? [];
  return edits.filter(changesText).map(({ file }) => file);
}

/** A file that follows is listed among those that were stamped, so it must not be called unstamped too. */
export function warnOfFilesLeftOut(search: Search, context: Context): void {
  const left = filesLeftOut(search, context);
  const following = new Set(left.some((file) => 'follow' in formatOf(file)) ? followers(search, context) : []);
  for (const [follows, files] of groupBy(left, (file) => following.has(file))) {
    context.warn(
      follows
        ? `Only the references to stamped projects change in ${listed(files)}. To change its own version too, name all the files.`
        : `The version in ${listed(files)} was not stamped. To stamp it too, name all the files.`,
      files,
    );
  }
}

/** A stamp that reached only a package.json for the tooling has not given a Python project its version. */
export function warnOfDynamicVersion({ folder, chosen, pointedAt }: Search, { sources, warn }: Context): void {
  const manifest = sources.get(folder, 'pyproject.toml');
  const tree = manifest?.tree;
  if (!manifest || !textsAt(tree, 'project', 'dynamic').some(({ value }) => value === 'version')) return;
  // maturin reads Cargo.toml, and Hatch has a source that reads package.json.
  const readsNpm = textAt(tree, 'tool', 'hatch', 'version', 'source')?.value === 'nodejs';
  const isRead = ({ file }: Place): boolean =>
    readsNpm || pointedAt.includes(file) || /\.(py|toml|cfg)$/.test(file.basename);
  if (chosen.some(({ places }) => places.some(isRead))) return;
  warn(
    `The version in ${quote(manifest.name)} is dynamic, and was not stamped. If a build reads it from a file, name that file.`,
  );
}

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
