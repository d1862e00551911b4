import { quote, ZervError } from '../../base/errors.js';
import { contains } from '../../base/paths.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import { groupBy } from '../../base/maps.js';
import { decode } from '../../base/text.js';
import { changeList, commitsUrl } from '../../release/notes/notes.js';
import type { Project } from '../../release/plan/project.js';
import type { PolicyOptions } from '../../release/policy.js';
import type { Change } from '../../stamp/changes.js';
import type { Context } from '../../stamp/format.js';
import type { Checkout } from '../../vcs/git/checkout.js';
import { compareParsed, tryParse } from '../../version/parse.js';
import type { Due, Layout } from '../layout.js';
import { withEntry, type ChangelogEntry } from './entry.js';

/** The changelogs of a release. */

/** Packages that share a file have the same `before` and `after`. */
export interface Changelog extends Change {
  readonly due: Due;
  /** Whether `before` has the package's entry. */
  readonly hasEntry: boolean;
}

const CHANGELOG_SIZE = 4 * LIMITS.manifestSize;

/** A directive, a title with a line above it, an underline that Markdown lacks, or a title of AsciiDoc. */
const OTHER_MARKUP =
  /^(\.\. (_[^:\r\n]+:|[\w-]+::)|([-=*#])\3{3,}\r?\n.+\r?\n\3{4,}$|\^{4,}$|={1,3} \w)|\d.{0,80}\r?\n~{4,}$/m;

function refuseOtherMarkup(name: string, text: string): void {
  if (
    /\.(md|mdx|markdown)$/i.test(name) ||
    !(/\.(re?st|a(scii)?doc|asc)(\.txt)?$/i.test(name) || OTHER_MARKUP.test(text))
  )
    return;
  throw new ZervError(
    `${quote(name)} is reStructuredText or AsciiDoc, and entries are written in Markdown. Set changelog to a Markdown file, or to false.`,
  );
}

/** Outside code, MDX reads a brace as JavaScript and an autolink as JSX. */
function forMdx(markdown: string): string {
  return markdown.replace(
    /\\.|(`+)[^]*?(?<!`)\1(?!`)|<(https?:[^>]+)>|([{}])/g,
    (kept, _code, url?: string, brace?: string) =>
      url ? `[${url.replace(/[*_~]/g, '\\$&')}](${url})` : brace ? `\\${brace}` : kept,
  );
}

/** Where other projects may write to the file too, a heading with no name may be for any tag of the repository. */
function isPendingIn(
  { tags }: Checkout,
  { release: { previous } }: Due,
  isCommon: boolean,
): ChangelogEntry['isPending'] {
  return (text, isNamed) => {
    const version = tryParse(text);
    if (!version || (previous && compareParsed(version, previous.tag.version) <= 0)) return false;
    const isTaggedByOthers = (): boolean =>
      [...tags.list].some(({ name }) => name.endsWith(text) && !/[\d.]$/.test(name.slice(0, -text.length)));
    return (
      tags.from(version).every((tag) => compareParsed(tag.version, version)) &&
      !(isCommon && !isNamed && isTaggedByOthers())
    );
  };
}

/** `time` dates the entries. */
export function changelogsFor(
  layouts: readonly Layout[],
  project: Project<PolicyOptions>,
  time: number,
  context: Context,
): Changelog[] {
  const { sources, warn } = context;
  const pathOf = ({ changelog, due }: Layout): string | undefined =>
    changelog && (due ? sources.inside(changelog) : sources.reach(changelog));
  return [...groupBy(layouts, pathOf)].flatMap(([path, sharers]) => {
    if (!path || !sharers.some(({ due }) => due)) return [];
    const [name, before] = [sources.nameOf(path), sources.get(path)?.bytes];
    const { text: old, encode, isUnicode } = decode(quote(name), before ?? Buffer.alloc(0));
    refuseLarger(quote(name), old.length, CHANGELOG_SIZE);
    refuseOtherMarkup(name, old);
    let text = old;
    const isShared = sharers.length > 1;
    const entries = sharers.flatMap(({ due, folders: [folder = sources.root] }) => {
      if (!due) return [];
      const changes = changeList(due.notes, 3);
      if (!isUnicode && /[^ -~\s]/.test(changes)) {
        throw new ZervError(
          `${quote(name)} is neither UTF-8 nor UTF-16, so it cannot hold the notes. Save it as UTF-8.`,
        );
      }
      const { checkout } = project.view(due).workspace;
      const isCommon =
        isShared || !contains(folder, path) || (folder === sources.root && !!checkout.tags.filter.prefix);
      const edited = withEntry(text, {
        ...{ file: name, name: due.name, version: due.release.version, tag: due.release.tag.name, isShared },
        date: new Date(time * 1000).toISOString().slice(0, 10),
        url: commitsUrl(due.notes),
        changes: /\.mdx$/i.test(name) ? forMdx(changes) : changes,
        isPending: isPendingIn(checkout, due, isCommon),
      });
      for (const remark of edited.remarks) warn(`${quote(name)} ${remark}`);
      text = edited.text;
      return { due, hasEntry: edited.hadEntry };
    });
    const change = { path, name, before, after: encode(text), isKept: true };
    return entries.map((entry) => ({ ...change, ...entry }));
  });
}
