import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { contains, isFolder, namesIn, realDirectory, resolvePath, upwards, withStoredName } from '../base/paths.js';
import { PackageDirectories } from '../packages/directories.js';
import { titleOf, type Package } from '../packages/package.js';
import { subjectOf, type NotesSubject } from '../release/notes/notes.js';
import type { PlannedRelease, ReleasePlan } from '../release/plan/plan.js';
import type { Project } from '../release/plan/project.js';
import type { PolicyOptions } from '../release/policy.js';
import type { ExtraFile } from '../settings/table/prepare.js';
import { foundFiles } from '../stamp/find/choose.js';
import { quiet, type Context } from '../stamp/format.js';
import type { Checkout } from '../vcs/git/checkout.js';
import { pathsFromRoot } from '../vcs/git/include-paths.js';
import { compareParsed } from '../version/parse.js';
import type { VersionTag } from '../version/tags.js';

/** Where each package, or a project without packages, keeps its version and its changelog. All paths are absolute. */

export interface Due {
  readonly name: string;
  readonly release: PlannedRelease;
  readonly notes: NotesSubject;
  /** The last release, and the highest pre-release since. */
  readonly lastTags: readonly VersionTag[];
}

export interface Layout {
  /** Empty for a whole repository. */
  readonly name: string;
  readonly due?: Due;
  readonly folders: readonly string[];
  readonly changelog?: string;
  readonly extraFiles: readonly ExtraFile[];
}

/** A candidate does not count. It has a post number, and no release commit. */
function lastTagsOf({ previous, tag: next }: PlannedRelease, { tags }: Checkout): VersionTag[] {
  const later = tags
    .from(previous?.tag.version ?? { release: [] })
    .filter(({ version }) => version.pre && version.post === undefined && compareParsed(version, next.version) < 0)
    .filter(({ version }) => !previous || compareParsed(version, previous.tag.version) > 0)
    .sort((a, b) => compareParsed(b.version, a.version));
  return [...(previous ? [previous.tag] : []), ...later.slice(0, 1)];
}

/** The releases of a plan that have no tag yet. */
export function dueIn({ packages }: ReleasePlan, project: Project<PolicyOptions>, repositoryUrl?: string): Due[] {
  return packages.flatMap(({ name, next, release }) => {
    if (!release || next.kind !== 'new') return [];
    const lastTags = lastTagsOf(release, project.view({ name }).workspace.checkout);
    return { name, release, notes: subjectOf(release, project.options, repositoryUrl), lastTags };
  });
}

const CHANGELOG = 'CHANGELOG.md';

/** Undefined if there is to be none. By default, a file whose name differs only in case is taken over. */
function changelogIn(folder: string, { changelog = true }: Pick<PolicyOptions, 'changelog'>): string | undefined {
  if (changelog !== true) return changelog === false ? undefined : resolvePath(folder, changelog);
  const names = namesIn(folder).sort();
  return resolve(folder, names.find((name) => name.toLowerCase() === CHANGELOG.toLowerCase()) ?? CHANGELOG);
}

/** A Python module with a version does not make its folder a project, as with `src/`. */
function isProject(folder: string, options: PolicyOptions, context: Context): boolean {
  const changelog = changelogIn(folder, options);
  if (changelog && context.sources.get(changelog)) return true;
  const found = foundFiles(folder, quiet(context));
  return found.some(({ file }) => file.basename === 'setup.py' || !file.basename.endsWith('.py'));
}

/**
 * The folder of a project without packages. From a folder such as `docs/`, that is the nearest one above with a version
 * or a changelog. A tag prefix stands for one project of several, which its include paths or the working directory show.
 */
function projectFolder(options: PolicyOptions, context: Context): string {
  const { root } = context.sources;
  const directory = realDirectory(options.directory ?? '.');
  const isOne = (folder: string): boolean =>
    contains(root, folder) && isFolder(folder) && isProject(folder, options, context);
  if (!options.tagPrefix) return upwards(directory).find((folder) => folder === root || isOne(folder)) ?? root;
  const rules = directory === root ? pathsFromRoot(root, options.includePaths ?? []).rules : [];
  const included = new Set(rules.flatMap(({ excludes, within }) => (excludes ? [] : resolve(root, within))));
  const [only, other] = [...included].filter(isOne);
  return only && !other ? only : directory;
}

function noMatch({ path }: ExtraFile, table: string, start: string): ZervError {
  return new ZervError(`No file matches ${quote(path)} in extra_files of ${table}. Give its path from ${start}.`);
}

export function layoutsOf(project: Project<PolicyOptions>, due: readonly Due[], context: Context): Layout[] {
  const { options } = project;
  const all: readonly Package[] = project.all;
  const { sources } = context;
  const directories = all.some(({ name }) => name) ? new PackageDirectories(all, sources.root) : undefined;
  const foldersOf = new Map(all.map((part) => [part, directories?.of(part) ?? [projectFolder(options, context)]]));
  const everyFolder = new Set([...foldersOf.values()].flat());
  const matches = (entry: ExtraFile, folder: string): ExtraFile[] => {
    const literal = withStoredName(resolvePath(folder, entry.path));
    const paths = existsSync(literal) && !isFolder(literal) ? [literal] : sources.glob([entry.path], folder);
    return paths.map((path) => ({ ...entry, path }));
  };

  // A pattern of [release] must match in some package. A match belongs to the package whose folder it is in.
  const common = (options.extraFiles ?? []).flatMap((entry) => {
    const found = [...everyFolder].flatMap((folder) => matches(entry, folder).map((match) => ({ match, folder })));
    if (!found.length) throw noMatch(entry, '[release]', "the project's folder");
    return found.map(({ match, folder }) => {
      const owner = upwards(match.path).find((each) => everyFolder.has(each)) ?? (all.length > 1 ? undefined : folder);
      if (owner) return { match, owner };
      throw new ZervError(
        `${quote(sources.nameOf(match.path))} is in no package's folder, so extra_files in [release] cannot tell which version it gets. List it in extra_files of [packages.NAME], from the repository's root.`,
      );
    });
  });
  const dueByName = new Map(due.map((each) => [each.name, each]));
  return [...foldersOf].map(([part, folders]) => {
    const { name, changelog: setting = options.changelog } = part;
    const start = typeof part.changelog === 'string' ? sources.root : folders[0];
    if (!start && setting !== false && dueByName.has(name)) {
      throw new ZervError(
        `The package ${quote(name)} has no folder of its own for a changelog. Set changelog in ${titleOf(name)} to a file or to false.`,
      );
    }
    const own = part.extraFiles?.flatMap((entry) => {
      const found = matches(entry, sources.root);
      if (!found.length) throw noMatch(entry, titleOf(name), "the repository's root");
      return found;
    });
    const extraFiles = own ?? common.flatMap(({ match, owner }) => (folders.includes(owner) ? match : []));
    const changelog = start && changelogIn(start, { changelog: setting });
    return { name, due: dueByName.get(name), folders, changelog, extraFiles };
  });
}
