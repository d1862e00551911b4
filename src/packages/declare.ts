import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import { pathFrom } from '../base/paths.js';
import { asBoolean, asList, asRecord, asText, asTexts, defined, optional, type Fields } from '../base/values.js';
import type { Config } from '../settings/options.js';
import { readChangelog, readExtraFiles } from '../settings/table/prepare.js';
import { FEATURE_LEVELS, type ReleaseRuleOption } from '../settings/table/release.js';
import { normaliseIncludePath } from '../vcs/git/include-paths.js';
import { modulePath, readDirectives, tagPrefixOf } from '../workspaces/go.js';
import { PackageDirectories } from './directories.js';
import { discoverPackages, findPins, isPin, type Discovered, type Link, type Pinning } from './discovery/discover.js';
import { Names } from './names.js';
import { inPublishingOrder } from './order.js';
import { titleOf, type Package } from './package.js';

/** The packages that zerv.toml declares: those that it has discovered, with its `[packages.NAME]` tables laid over. */

export type Declarations = Pick<Config<'top'>, 'discoverPackages' | 'packageTables'>;

/** What says which package this is. A table for a pattern gives it only to discovered packages. */
type Identity = Partial<Pick<Package, 'includePaths' | 'tagPrefix' | 'dependsOn' | 'isReleased'>>;

type Settings = Pick<Package, 'sharedPaths' | 'changelog' | 'extraFiles'> &
  Package['policy'] & { readonly devDependencies?: boolean };

interface Table {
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

/** Reads a table `[packages.NAME]`. */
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

/** Each package's table, which for a discovered one may be empty. A table for one name wins over those for patterns. */
function tablesFor(discovered: readonly string[], given: Fields, root: string): Map<string, Table> {
  const discoveredNames = new Names(discovered);
  const tables = new Map<string, Table>(discovered.map((name) => [name, { identity: {}, settings: {} }]));
  const titles = new Map<string, string>();
  const [patterns, named] = [true, false].map((is) =>
    Object.entries(given).filter(([key]) => key.includes('*') === is),
  );
  for (const [key, value] of named ?? []) {
    const table = readTable(key, value, root);
    const { includePaths } = table.identity;
    const isNew = !discoveredNames.matching(key).length;
    if (isNew && !includePaths && !discovered.length) {
      throw new ZervError(`${titleOf(key)} has no include_paths. Add them, or set discover_packages = true.`);
    }
    const name = isNew && includePaths ? key : discoveredNames.resolve(key, ` in ${titleOf(key)}`);
    const earlier = titles.get(name);
    if (earlier) throw new ZervError(`${earlier} and ${titleOf(key)} are both for ${quote(name)}. Keep one of them.`);
    titles.set(name, titleOf(key));
    tables.set(name, table);
  }
  const [names, isDiscovered] = [new Names([...tables.keys()]), new Set(discovered)];
  for (const [pattern, value] of patterns?.reverse() ?? []) {
    const { identity, settings } = readTable(pattern, value, root);
    for (const name of names.expand(pattern, ` in ${titleOf(pattern)}`)) {
      const own = tables.get(name);
      tables.set(name, {
        identity: { ...((isDiscovered.has(name) || !discovered.length) && identity), ...own?.identity },
        settings: { ...settings, ...own?.settings },
      });
    }
  }
  return tables;
}

function packageOf(name: string, { identity, settings }: Table, found: Discovered | undefined, names: Names): Package {
  const { sharedPaths, devDependencies, changelog, extraFiles, ...policy } = settings;
  const { links = [], entries = [], folder, includePaths, statedVersion, alias } = found ?? {};
  const linked = (keep: (link: Link) => boolean): string[] => links.filter(keep).map((link) => link.name);
  const needed =
    identity.dependsOn?.map((other) => names.resolve(other, ` in depends_on of ${titleOf(name)}`)) ??
    linked(({ use }) => use === 'runtime');
  return {
    ...{ name, folder, includePaths, statedVersion, alias, isReleased: true },
    ...identity,
    ...{ sharedPaths, changelog, extraFiles, policy },
    dependsOn: [...needed, ...(devDependencies ? linked(({ use }) => use !== 'runtime') : [])],
    requires: needed,
    pins: linked(isPin),
    entries: entries.filter(({ use }) => devDependencies === true || use === 'runtime'),
  };
}

/** A package requires what it pins, in a workspace or outside, and never itself. */
function withPins(member: Package, outside: Pinning | undefined): Package {
  const others = (names: readonly string[]): string[] => [...new Set(names)].filter((name) => name !== member.name);
  const pins = others([...(member.pins ?? []), ...(outside?.pins ?? [])]);
  const [dependsOn, requires] = [others(member.dependsOn), others([...member.requires, ...pins])];
  return { ...member, dependsOn, requires, pins, isPublic: outside?.isPublic };
}

/** What follows from the folders that hold a declared package's manifests, or from a discovered Go module's. */
function withDirectories(member: Package, directories: readonly string[], root: string): Package {
  const folders = directories.map((directory) => pathFrom(root, directory));
  const paths = member.folder === undefined ? member.includePaths : undefined;
  const hasRoot =
    paths && (folders.includes('') || paths.includes('**') || paths.every((path) => path.startsWith('!')));
  const [goFolder, other] = folders.filter((folder) => existsSync(join(root, folder, 'go.mod')));
  if (goFolder === undefined || other !== undefined) return { ...member, hasRoot };
  const goPrefix = tagPrefixOf(goFolder, modulePath(readDirectives(join(root, goFolder, 'go.mod'))) ?? '');
  return { ...member, hasRoot, goFolder, goPrefix };
}

/** Every package of the repository, in the order of publishing. */
export async function declaredPackages(root: string, declarations: Declarations): Promise<Package[]> {
  const { discoverPackages: folders = [], packageTables = {} } = declarations;
  const discovered = await discoverPackages(root, folders);
  const byName = new Map(discovered.map((found) => [found.name, found]));
  const tables = tablesFor([...byName.keys()], packageTables, root);
  if (!tables.size) {
    throw new ZervError(
      folders.length
        ? 'discover_packages found a workspace with no members. Check its patterns, and that the checkout has their folders.'
        : 'This repository declares no packages. Put discover_packages = true in zerv.toml, or write [packages.NAME] tables there.',
    );
  }
  const names = new Names([...tables.keys()]);
  const packages = [...tables].map(([name, table]) => packageOf(name, table, byName.get(name), names));
  const layout = tables.size > discovered.length ? new PackageDirectories(packages, root) : undefined;
  const declared = packages.filter(({ name }) => !byName.has(name));
  const directories = new Map(declared.map((member) => [member.name, layout?.of(member) ?? []]));
  const pins = await findPins(root, discovered, directories);
  const directoriesOf = ({ name }: Package): string[] =>
    directories.get(name) ??
    byName.get(name)?.manifests.flatMap((each) => (each.ecosystem === 'go' ? each.folder : [])) ??
    [];
  const pinned = packages.map((member) => withPins(member, pins.get(member.name)));
  return inPublishingOrder(pinned.map((member) => withDirectories(member, directoriesOf(member), root)));
}
