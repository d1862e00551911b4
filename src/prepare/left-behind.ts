import { resolve } from 'node:path';
import { listNames, quote, unlessRefused } from '../base/errors.js';
import { pathFrom, upwards } from '../base/folders.js';
import { decode } from '../base/text.js';
import { lastPart, titleOf } from '../packages/package.js';
import type { ExtraFile } from '../settings/table/prepare.js';
import { Project } from '../stamp/files/project.js';
import type { SourceFile } from '../stamp/files/sources.js';
import { foundFiles } from '../stamp/find/choose.js';
import { conventionalFiles } from '../stamp/find/conventional.js';
import { entriesFor } from '../stamp/find/extra.js';
import { membersOf } from '../stamp/follow/families.js';
import { contextFor, type Context, type Place } from '../stamp/format.js';
import { formatOf } from '../stamp/formats/index.js';
import type { Span } from '../stamp/syntax/tree.js';
import type { Checkout } from '../vcs/git/checkout.js';
import type { VersionTag } from '../version/tags.js';
import { MANIFEST_NAMES, VERSION_FILES, type Ecosystem } from '../workspaces/manifests.js';
import { isPlaceholder } from '../workspaces/ranges.js';
import { linesWith, releasedLines, spellingsOf, type AddedLine, type ReleasedLines } from './last-release.js';
import type { Layout } from './layout.js';
import type { Stamped } from './versions.js';

/** Names the files that a release leaves with the old version, each with the setting that would update it. */

const CHANGELOG =
  /(^|\/)\.?(change[-_]?(log|set)?s?|history|news|releases?([-_]?notes)?)(([-_.][^/]*)?\.(md|mdx|markdown|rst|adoc|txt))?(\/.*\.(mdx?|rst|txt))?$/i;
const NAMED_VERSION = ['{,*/,*/*/,*/*/*/}{,_}{version,Version,VERSION}{,.*}', '*.gemspec'];
const NOT_SHIPPED = [
  '**/.*/**',
  '**/{target,dist,build,vendor,third_party,test,tests,__tests__,testdata,fixtures,examples}/**',
];
const MOST_FILES = 30;

function ownPlaces(file: SourceFile, context: Context): Place[] {
  return (unlessRefused(() => formatOf(file).places(file, context)) ?? []).filter((place) => place.file === file);
}

/**
 * Where a file still has lines that the last release added: undefined if it has none, and empty if older lines look the
 * same. `after` is its text if it is stamped. There and in a manifest, a new line is usually a dependency's.
 */
function remaining(
  file: SourceFile,
  added: readonly AddedLine[],
  known: readonly string[],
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
function suspects(
  folder: string,
  known: readonly string[],
  isStamped: (file: SourceFile) => boolean,
  context: Context,
): SourceFile[] {
  const { sources, packageFolders } = context;
  const holds = (file: SourceFile): boolean => !!unlessRefused(() => linesWith(file.text, known).size);
  const named = sources.project.glob(NAMED_VERSION, folder, { skip: NOT_SHIPPED });
  const members = (Object.keys(packageFolders ? {} : MANIFEST_NAMES) as Ecosystem[]).flatMap((ecosystem) => {
    const root = sources.get(folder, MANIFEST_NAMES[ecosystem]);
    // Below a root with a version, a member with another one is a project of its own.
    const counts = ({ value }: Place): boolean =>
      known.includes(value) || !(isPlaceholder(value) || (root && isStamped(root)));
    return (unlessRefused(() => membersOf(ecosystem, folder, sources)) ?? []).filter((file) =>
      ownPlaces(file, context).some(counts),
    );
  });
  const plain = sources.project.glob(VERSION_FILES, folder);
  const get = (path: string): SourceFile | [] => unlessRefused(() => sources.get(path)) ?? [];
  return [
    ...members,
    ...named.flatMap(get).filter(holds),
    ...plain.flatMap(get).filter((file) => ownPlaces(file, context).length),
  ];
}

function asToml(entries: readonly ExtraFile[]): string {
  const items = entries
    .slice(0, MOST_FILES)
    .map(({ path, jsonpath }) =>
      jsonpath ? `{ path = ${JSON.stringify(path)}, jsonpath = ${JSON.stringify(jsonpath)} }` : JSON.stringify(path),
    );
  return `[${items.join(', ')}]${entries.length > MOST_FILES ? ` and ${entries.length - MOST_FILES} more` : ''}`;
}

export function warnOfLeftBehind(
  {
    layouts,
    stamps,
    leftOut,
    released,
  }: Stamped & { readonly layouts: readonly Layout[]; readonly released: ReleasedLines },
  given: Context,
): void {
  const context = { ...given, warn: () => undefined };
  const { sources } = context;
  const stamped = new Map(stamps.map((change) => [change.path, change]));
  const changeOf = (file: SourceFile): Stamped['stamps'][number] | undefined =>
    stamped.get(sources.project.reach(file.path) ?? '');
  const afterOf = (file: SourceFile): string | undefined => {
    const bytes = changeOf(file)?.after;
    return bytes && decode(quote(file.name), bytes).text;
  };
  const owners = new Map(
    layouts.flatMap((layout) =>
      [...layout.folders, ...layout.extraFiles.map(({ path }) => path)].map((path) => [path, layout]),
    ),
  );
  const changelogs = new Set(layouts.map(({ changelog }) => changelog));

  for (const layout of layouts) {
    const { name, due, folders, changelog } = layout;
    if (!due) continue;
    const { previous, version } = due.release;
    const known = previous ? spellingsOf(previous.tag) : [];
    const isOwn = (path: string): boolean =>
      (owners.get(upwards(path).find((each) => owners.has(each)) ?? '') ?? layout) === layout;
    const [table, start = ''] = name ? [titleOf(name), sources.project.root] : ['[release]', folders[0]];
    const left = new Map<SourceFile, readonly Span[]>();

    const seen = folders.flatMap((folder) => suspects(folder, known, (file) => !!changeOf(file), context));
    for (const file of [...(leftOut.get(name) ?? []), ...seen].filter(({ path }) => isOwn(path))) {
      // A file is also changed for its requirements alone.
      const [after, places] = [afterOf(file), ownPlaces(file, context)];
      const keeps = ({ value, start: at }: Place): boolean =>
        value !== version &&
        !!after?.includes(file.text.slice(file.text.lastIndexOf('\n', at) + 1, at + value.length + 1));
      if (after === undefined || places.some(keeps))
        left.set(file, places.length ? places : [...linesWith(file.text, known).values()].flat(2));
    }
    for (const [fileName, lines] of released.get(previous?.tag.name ?? '') ?? []) {
      const path = resolve(sources.project.root, fileName);
      const file = isOwn(path) && !changelogs.has(path) ? unlessRefused(() => sources.get(path)) : undefined;
      if (!file) continue;
      const mentions = (text: string, { name: other }: Layout): boolean =>
        !!other && text.split(/[^\w.-]+/).includes(lastPart(other));
      const own = lines.filter(({ text }) => mentions(text, layout) || !layouts.some((other) => mentions(text, other)));
      const spans = remaining(file, own, known, afterOf(file));
      if (!spans) continue;
      if (!CHANGELOG.test(fileName)) left.set(file, spans);
      else if (
        changelog &&
        !sources.get(changelog) &&
        /\.(md|mdx|markdown)$/i.test(fileName) &&
        !fileName.includes(previous?.version ?? '')
      ) {
        given.warn(
          `${quote(fileName)} has the last release's entry, but a new changelog is started. To go on with the old one, set changelog = ${JSON.stringify(pathFrom(start, path))} in ${table}.`,
        );
      }
    }

    const advice = [...left].map(([file, spans]) => ({
      file,
      entries: entriesFor(file, spans, known, context).map((entry) => ({ ...entry, path: pathFrom(start, file.path) })),
    }));
    const entries = advice.flatMap((each) => each.entries);
    const unsure = advice.flatMap(({ file, entries: { length } }) => (length ? [] : file));
    if (entries.length) {
      const names = listNames(
        advice.flatMap(({ file, entries: { length } }) => (length ? file.name : [])),
        3,
      );
      given.warn(
        `The version in ${names} does not become ${version}. If it should, add to ${table} in zerv.toml: extra_files = ${asToml(entries)}`,
      );
    }
    if (unsure.length) {
      given.warn(
        `The version in ${listNames(
          unsure.map((file) => file.name),
          3,
        )} does not become ${version}. If it should, mark its lines with the comment x-release-please-version, and add to ${table} in zerv.toml: extra_files = ${asToml(unsure.map(({ path }) => ({ path: pathFrom(start, path) })))}`,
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
  const context = contextFor(new Project(checkout.repository.root), { warn: () => undefined });
  const known = spellingsOf(tag);
  const find = (): Place[] =>
    [...foundFiles(folder, context), ...conventionalFiles(folder, (value) => known.includes(value), context)].flatMap(
      ({ places }) => places,
    );
  const automatic = unlessRefused(find) ?? [];
  return [...((await releasedLines(checkout, [tag])).get(tag.name) ?? [])].flatMap(([name, lines]) => {
    const file = unlessRefused(() => context.sources.get(name));
    const spans = file && remaining(file, lines, known);
    if (!file || !spans) return [];
    const [isChangelog, own] = [CHANGELOG.test(name), automatic.filter((place) => place.file === file)];
    const others = spans.filter((span) => !own.some(({ start }) => start === span.start));
    const extraFiles = isChangelog || !others.length ? [] : entriesFor(file, others, known, context);
    return { name, isChangelog, isAutomatic: own.length > 0 && !others.length, extraFiles };
  });
}
