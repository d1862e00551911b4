import { quote, ZervError } from '../base/errors.js';
import { upwards } from '../base/folders.js';
import { decode } from '../base/text.js';
import { PackageDirectories } from '../packages/directories.js';
import { changeList, commitsUrl, type NotesSubject } from '../release/notes/notes.js';
import { subjectOf } from '../release/notes/of-release.js';
import type { PlannedRelease, ReleasePlan } from '../release/plan/plan.js';
import type { Project } from '../release/plan/project.js';
import type { PolicyOptions } from '../release/policy.js';
import { changesFor, type Change } from '../stamp/edit/changes.js';
import { foundFiles, type Chosen } from '../stamp/find/choose.js';
import { namedFiles } from '../stamp/find/named.js';
import { contextFor, type Context, type Place, type Stamp } from '../stamp/format.js';
import type { Sources } from '../stamp/files/sources.js';
import { asGiven, stampOf } from '../stamp/stamp.js';
import { compareParsed, tryParse } from '../version/parse.js';
import { withEntry } from './changelog.js';
import { changelogIn, projectFolder } from './folders.js';
import { atMarks, hasMarks } from './marked.js';

/** What a release changes in the files: the versions and the changelogs. It reads through `Sources`, and writes nothing. */

export interface Due {
  readonly name: string;
  readonly release: PlannedRelease;
  readonly notes: NotesSubject;
}

export interface Changelog extends Change {
  readonly due: Due;
}

export interface Prepared {
  /** Both lists hold a file whether or not it says so already. */
  readonly stamps: readonly Change[];
  readonly changelogs: readonly Changelog[];
  /** Those of the warnings that whoever merges must see. */
  readonly cautions: readonly string[];
  readonly warnings: readonly string[];
}

/** The releases of a plan that have no tag yet. */
export function dueIn({ packages }: ReleasePlan, options: PolicyOptions, repositoryUrl: string | undefined): Due[] {
  return packages.flatMap(({ name, next, release }) =>
    release && next.kind === 'new' ? [{ name, release, notes: subjectOf(release, options, repositoryUrl) }] : [],
  );
}

export function isChanged({ before, after }: Change): boolean {
  return !before?.equals(after);
}

/** A pattern must match in some package, if not in every one. */
function extraFiles(
  folders: readonly string[],
  all: readonly string[],
  options: PolicyOptions,
  context: Context,
): string[] {
  const { project } = context.sources;
  const paths = (options.extraFiles ?? []).flatMap((pattern) => {
    if (all.some((folder) => project.glob([pattern], folder).length)) {
      return folders.flatMap((folder) => project.glob([pattern], folder));
    }
    throw new ZervError(`No file matches ${quote(pattern)} in extra_files. Give its path from the project's folder.`);
  });
  // A package's folder can hold those of others.
  const isOwn = (path: string): boolean => folders.includes(upwards(path).find((each) => all.includes(each)) ?? '');
  return paths.filter((path) => isOwn(path) && context.sources.get(path));
}

/** A higher number in a file was meant by someone: a release that was merged and never tagged, or an edit by hand. */
function setbackOf({ release }: Due, chosen: readonly Chosen[]): string[] {
  const isHigher = ({ value }: Place): boolean =>
    compareParsed(tryParse(value) ?? release.tag.version, release.tag.version) > 0;
  const higher = chosen.flatMap(({ places }) => places).find(isHigher);
  if (!higher) return [];
  const why = release.previous ? `the last release is ${release.previous.tag.name}` : 'there is no release tag';
  const keep = release.previous ? `commit with the footer Release-As: ${higher.value}` : 'set first_version';
  return [
    `${quote(higher.file.name)} goes back from ${higher.value} to ${release.version}, since ${why}. If ${higher.value} was released, tag its commit. To release it now, ${keep}.`,
  ];
}

function stampsFor(
  due: readonly Due[],
  packageDirectories: ReadonlyMap<string, readonly string[]>,
  options: PolicyOptions,
  context: Context,
): Pick<Prepared, 'stamps' | 'cautions'> {
  // A sibling with no release in this plan gets that of its last, in case its manifest holds a placeholder.
  const versions = [
    ...due.flatMap(({ release }) => release.dependencies),
    ...due.map(({ name, release }) => ({ name, version: release.version })),
  ];
  const stamps = new Map<string, Stamp>();
  for (const { name, version } of versions) {
    for (const folder of packageDirectories.get(name) ?? [])
      stamps.set(folder, stampOf(asGiven(version), { version, isPublic: false }));
  }
  const folders = [...stamps.keys()];
  const extra = extraFiles(folders, [...packageDirectories.values()].flat(), options, context);
  const marked = extra.filter((path) => hasMarks(context.sources.get(path)?.text ?? ''));
  const named = namedFiles(
    extra.filter((path) => !marked.includes(path)),
    context,
  );
  const found = new Map(folders.map((folder) => [folder, foundFiles(folder, context)]));
  const chosen = [...[...found.values()].flat(), ...named];
  const ownOf = ({ name }: Due): Chosen[] =>
    name ? (packageDirectories.get(name) ?? []).flatMap((folder) => found.get(folder) ?? []) : chosen;
  return {
    cautions: due.flatMap((each) => setbackOf(each, ownOf(each))),
    stamps: changesFor({ context, chosen, targets: marked.map((path) => ({ path, edit: atMarks })) }, stamps),
  };
}

function changelogFor(
  due: Due,
  path: string,
  project: Project<PolicyOptions>,
  time: number,
  context: Context,
): Changelog {
  const { sources } = context;
  const name = sources.project.nameOf(path);
  const before = sources.get(path)?.bytes;
  const { text, encode, isUnicode } = decode(quote(name), before ?? Buffer.alloc(0));
  const { version, previous } = due.release;
  const date = new Date(time * 1000).toISOString().slice(0, 10);
  const entry = { version, date, url: commitsUrl(due.notes), changes: changeList(due.notes, 3) };
  if (!isUnicode && /[^ -~\s]/.test(entry.changes)) {
    throw new ZervError(`${quote(name)} is neither UTF-8 nor UTF-16, so it cannot hold the notes. Save it as UTF-8.`);
  }
  const isPending = (other: string): boolean => {
    const parsed = tryParse(other);
    if (!parsed || (previous && compareParsed(parsed, previous.tag.version) <= 0)) return false;
    const { tags } = project.view(due).workspace.checkout;
    return tags.from(parsed).every((tag) => compareParsed(tag.version, parsed));
  };
  const edited = withEntry(text, entry, isPending);
  for (const remark of edited.remarks) context.warn(`${quote(name)} ${remark}`);
  return { due, path, name, before, after: encode(edited.text), isKept: true };
}

/** `time` dates the entries. */
export function prepared(
  due: readonly Due[],
  project: Project<PolicyOptions>,
  time: number,
  sources: Sources,
): Prepared {
  const { options, all } = project;
  const warnings = new Set<string>();
  const log = { warn: (message: string) => void warnings.add(message) };
  const plain = { ...contextFor(sources.project, log), sources };
  const layout = all.some(({ name }) => name) ? new PackageDirectories(all, sources.project.root) : undefined;
  const packageDirectories = new Map(
    all.map((part) => [part.name, layout?.of(part) ?? [projectFolder(options, plain)]]),
  );
  const context = layout ? { ...plain, packageFolders: [...packageDirectories.values()].flat() } : plain;

  const changelogs = new Map<string, Changelog>();
  for (const each of options.changelog === false ? [] : due) {
    const [folder] = packageDirectories.get(each.name) ?? [];
    const named = folder && changelogIn(folder, options);
    const path = named && sources.project.inside(named);
    if (!path || changelogs.has(path)) {
      throw new ZervError(
        `The package ${quote(each.name)} has no folder of its own for a changelog. Put one in its include_paths, or set changelog to a file's name or to false.`,
      );
    }
    changelogs.set(path, changelogFor(each, path, project, time, context));
  }
  const { stamps, cautions } = stampsFor(due, packageDirectories, options, context);
  const both = stamps.find(({ path }) => changelogs.has(path));
  if (both)
    throw new ZervError(`${quote(both.name)} holds a version, and cannot be the changelog too. Name another file.`);
  return { stamps, changelogs: [...changelogs.values()], cautions, warnings: [...warnings, ...cautions] };
}
