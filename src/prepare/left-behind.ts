import { basename } from 'node:path';
import { listNames, quote, unlessRefused } from '../base/errors.js';
import { pathFrom, upwards } from '../base/paths.js';
import { groupBy } from '../base/maps.js';
import type { Span } from '../base/syntax.js';
import { decode } from '../base/text.js';
import { lastPart, titleOf } from '../packages/package.js';
import type { ExtraFile } from '../settings/table/prepare.js';
import { foundFiles } from '../stamp/find/choose.js';
import { conventionalFiles } from '../stamp/find/conventional.js';
import { entriesFor } from '../stamp/find/extra.js';
import type { KnownVersions } from '../stamp/find/in-text.js';
import { membersOf } from '../stamp/follow/workspaces.js';
import { contextFor, quiet, type Context, type Place } from '../stamp/format.js';
import { formatOf, placesIfAny } from '../stamp/formats/index.js';
import { Sources, type SourceFile } from '../stamp/sources.js';
import type { Checkout } from '../vcs/git/checkout.js';
import type { VersionTag } from '../version/tags.js';
import { isManifest, MANIFEST_NAMES, type Ecosystem } from '../workspaces/manifests.js';
import { isPlaceholder } from '../workspaces/ranges.js';
import { linesWith, releasedLines, versionTexts, type AddedLine, type ReleasedLines } from './last-release.js';
import type { Layout } from './layout.js';
import type { StampedFiles } from './versions.js';

/** Names the files that a release leaves with the old version, each with the setting that would update it. */

const CHANGELOG =
  /(^|\/)\.?(change[-_]?(log|set)?s?|history|news|releases|release[-_]?notes)(([-_.][^/]*)?\.(md|mdx|markdown|rst|adoc|txt))?(\/.*\.(mdx?|rst|txt))?$/i;
const NEARBY = ['*', '*/*', '*/*/*', '*/*/*/*version.*'];
const NAMED_VERSION = /(^|_)version(\.\w+)?$|\.gemspec$/i;
const LIKE_MANIFEST = /\.(rb|cff|props|properties)$/;
const NOT_SHIPPED = [
  '**/.*/**',
  '**/{target,dist,build,vendor,third_party,test,tests,__tests__,testdata,fixtures,examples}/**',
];
const MOST_FILES = 30;

function ownPlaces(file: SourceFile, context: Context): Place[] {
  return placesIfAny(file, context).filter((place) => place.file === file);
}

/**
 * Where a file still has lines that the last release added: undefined if it has none, and empty if older lines look the
 * same. `after` is its text if it is stamped. There and in a manifest, a new line is usually a dependency's.
 */
function remaining(
  file: SourceFile,
  added: readonly AddedLine[],
  known: KnownVersions,
  after?: string,
): Span[] | undefined {
  const [now, left] = [linesWith(file.text, known), linesWith(after ?? file.text, known)];
  const needsBump = after !== undefined || 'follow' in formatOf(file);
  const lines = added.filter(
    ({ text, older, isBump }) => (isBump || !needsBump) && (left.get(text)?.length ?? 0) > older,
  );
  if (!lines.length) return undefined;
  return lines.some(({ older }) => older) ? [] : lines.flatMap(({ text }) => now.get(text)?.flat() ?? []);
}

/** Files that hold a project's version by their kind, whichever commit last changed them. */
function likelyVersionFiles(
  folder: string,
  known: KnownVersions,
  { holders }: StampedFiles,
  context: Context,
): SourceFile[] {
  const { sources, packageFolders } = context;
  const members = (Object.keys(packageFolders ? {} : MANIFEST_NAMES) as Ecosystem[]).flatMap((ecosystem) => {
    const root = sources.get(folder, MANIFEST_NAMES[ecosystem]);
    // Below a root with a version, a member with another one is a project of its own.
    const counts = ({ value }: Place): boolean =>
      known.includes(value) || !(isPlaceholder(value) || (root && holders.has(root)));
    const all = unlessRefused(() => membersOf(ecosystem, folder, sources)) ?? [];
    return all.filter((file) => ownPlaces(file, context).some(counts));
  });
  const nearby = sources.glob(NEARBY, folder, { skip: NOT_SHIPPED }).flatMap((path) => {
    const name = basename(path);
    const isNamed = NAMED_VERSION.test(name);
    const file = isNamed || isManifest(name) || LIKE_MANIFEST.test(name) ? sources.ifReadable(path) : undefined;
    if (!file) return [];
    const counts = ({ value }: Place): boolean => known.includes(value) || (isNamed && file.folder === folder);
    const isMentioned = isNamed && unlessRefused(() => linesWith(file.text, known).size);
    return isMentioned || ownPlaces(file, context).some(counts) ? file : [];
  });
  return [...members, ...nearby];
}

function asToml({ path, jsonpath }: ExtraFile): string {
  return jsonpath ? `{ path = ${JSON.stringify(path)}, jsonpath = ${JSON.stringify(jsonpath)} }` : JSON.stringify(path);
}

export function warnOfLeftBehind(
  layouts: readonly Layout[],
  stamped: StampedFiles,
  released: ReleasedLines,
  given: Context,
): void {
  const context = quiet(given);
  const { sources } = context;
  const afters = new Map(stamped.stamps.map(({ path, name, after }) => [path, () => decode(name, after).text]));
  const holders = new Set([...stamped.holders].map(({ path }) => sources.reach(path)));
  const owned = ({ folders, extraFiles }: Layout): string[] => [...folders, ...extraFiles.map(({ path }) => path)];
  const owners = new Map(layouts.flatMap((layout) => owned(layout).map((path) => [path, layout.name])));
  const siblings = new Set(layouts.flatMap(({ name }) => lastPart(name) || []));

  for (const { name, due, folders, changelog } of layouts) {
    if (!due) continue;
    const known = due.lastTags.flatMap(versionTexts);
    const isOwn = (path: string): boolean =>
      (upwards(path).flatMap((each) => owners.get(each) ?? [])[0] ?? name) === name;
    const [table, start = ''] = name ? [titleOf(name), sources.root] : ['[release]', folders[0]];
    const left = new Map<SourceFile, readonly Span[]>();
    const seen = [
      ...(stamped.leftOut.get(name) ?? []),
      ...folders.flatMap((each) => likelyVersionFiles(each, known, stamped, context)),
    ];
    for (const file of seen.filter(({ path }) => isOwn(path) && !holders.has(sources.reach(path)))) {
      const places = ownPlaces(file, context);
      left.set(file, places.length ? places : [...linesWith(file.text, known).values()].flat(2));
    }
    // Siblings can have had the same version.
    const isAboutIt = ({ text }: AddedLine): boolean => {
      const names = text.split(/[^\w.-]+/).filter((word) => siblings.has(word));
      return !names.length || names.includes(lastPart(name));
    };
    for (const [path, lines] of due.lastTags.flatMap((tag) => [...(released.get(tag.name) ?? [])])) {
      const file = sources.ifReadable(path);
      if (!file || !isOwn(file.path) || layouts.some((each) => each.changelog === file.path)) continue;
      const spans = remaining(file, lines.filter(isAboutIt), known, afters.get(file.path)?.());
      if (spans && file.basename === '.release-please-manifest.json') {
        given.warn(
          `${quote(path)} keeps the old version. Only release-please reads it, so delete it once that is off.`,
        );
      } else if (spans && !CHANGELOG.test(path)) left.set(file, spans);
      else if (spans && changelog && !sources.get(changelog) && !/\d/.test(file.basename)) {
        const setting = /\.mdx?$/i.test(path) ? asToml({ path: pathFrom(start, file.path) }) : 'false';
        given.warn(
          `${quote(path)} has the last release's entry, but a new changelog is started. To go on with the old one, set changelog = ${setting} in ${table}.`,
        );
      }
    }

    const advice = [...left].map(([file, spans]) => ({ file, entries: entriesFor(file, spans, known, context) }));
    for (const [isSafe, all] of groupBy(advice, ({ entries }) => entries.length > 0)) {
      const items = all
        .slice(0, MOST_FILES)
        .flatMap(({ file, entries }) =>
          (isSafe ? entries : [{}]).map((entry) => asToml({ ...entry, path: pathFrom(start, file.path) })),
        );
      const names = all.map(({ file }) => file.name);
      const mark = isSafe ? '' : 'mark its lines with the comment x-release-please-version, and ';
      given.warn(
        `The version in ${listNames(names, 3)} does not become ${due.release.version}. If it should, ${mark}add to ${table} in zerv.toml: extra_files = [${items.join(', ')}]`,
      );
    }
  }
}

export interface ReleaseFile {
  /** From the repository's root, as are the paths of `extraFiles`. */
  readonly name: string;
  readonly isChangelog: boolean;
  /** Whether `prepare` updates it with no setting. */
  readonly isAutomatic: boolean;
  /** The entries that update it safely. None if its lines must be marked first. */
  readonly extraFiles: readonly ExtraFile[];
}

/** The files that still have a line which the tag's commit added with its version. `folder` is the project's. */
export async function filesOfRelease(
  checkout: Checkout,
  tag: VersionTag,
  folder = checkout.repository.root,
): Promise<ReleaseFile[]> {
  const context = contextFor(new Sources(checkout.repository.root), { warn: () => undefined });
  const known = versionTexts(tag);
  const find = (): Place[] =>
    [...foundFiles(folder, context), ...conventionalFiles(folder, (value) => known.includes(value), context)].flatMap(
      ({ places }) => places,
    );
  const automatic = unlessRefused(find) ?? [];
  return [...((await releasedLines(checkout, [{ lastTags: [tag] }])).get(tag.name) ?? [])].flatMap(([name, lines]) => {
    const file = context.sources.ifReadable(name);
    const spans = file && remaining(file, lines, known);
    if (!file || !spans) return [];
    const [isChangelog, own] = [CHANGELOG.test(name), automatic.filter((place) => place.file === file)];
    const others = spans.filter((span) => !own.some(({ start }) => start === span.start));
    const extraFiles = isChangelog || !others.length ? [] : entriesFor(file, others, known, context);
    return { name, isChangelog, isAutomatic: own.length > 0 && !others.length, extraFiles };
  });
}
