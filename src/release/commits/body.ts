/** The body of a commit message: which lines are the author's own words, and the footers among them. */

export interface Line {
  readonly text: string;
  /** In a code fence, a `<details>` or `<blockquote>` element, an HTML comment or a `>` quote. */
  readonly isQuoted: boolean;
}

export const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;

export function closesFence(line: string, fence: string): boolean {
  const text = line.trim();
  return text.startsWith(fence) && /^(`+|~+)$/.test(text);
}

/** How much deeper in quoting elements a line leaves the text. A sentence that mentions `<details>` opens nothing. */
function depthChange(line: string, depth: number): number {
  if (!depth && !/^\s*([*+-] +)?<|<details>\s*<summary>/i.test(line)) return 0;
  const tags = line.match(/<\/?(details|blockquote)\b/gi) ?? [];
  return tags.reduce((sum, tag) => sum + (tag[1] === '/' ? -1 : 1), 0);
}

/**
 * A fence or comment that is never closed quotes nothing, so that a slip cannot hide a breaking change. An element
 * that is never closed quotes the rest, since bots cut long changelogs short.
 */
export function readLines(texts: readonly string[]): Line[] {
  const lines: Line[] = [];
  // Remembered so that many openers without an end cost one search.
  const unclosed = new Set<string>();
  const endOf = (kind: string, from: number, closes: (text: string) => boolean): number => {
    for (let index = from; index < texts.length && !unclosed.has(kind); index++) {
      if (closes(texts[index] ?? '')) return index;
    }
    unclosed.add(kind);
    return -1;
  };
  let [depth, quotedUntil] = [0, -1];
  for (const [index, text] of texts.entries()) {
    const depthBefore = depth;
    if (index > quotedUntil) {
      const fence = FENCE.exec(text)?.[1];
      if (fence) quotedUntil = endOf(fence.charAt(0), index + 1, (other) => closesFence(other, fence));
      else if (/^\s*<!--/.test(text)) quotedUntil = endOf('comment', index, (other) => other.includes('-->'));
      else depth = Math.max(0, depth + depthChange(text, depth));
    }
    lines.push({ text, isQuoted: index <= quotedUntil || depthBefore + depth > 0 || /^\s*>/.test(text) });
  }
  return lines;
}

/** A footer's name may be indented, bulleted or bold, with the colon inside the bold or after it. */
function footerPattern(name: string, flags: string): RegExp {
  return new RegExp(String.raw`^(\s*)(?:[*+-]\s+)?(\*{1,3}|_{1,3}|)${name}(?::\2|\2:|:)(.*)`, flags);
}

/** The whole line may be bold, and then its closing stars are no part of the value. */
function withoutEnding(value: string, emphasis: string): string {
  const isClosing = emphasis && value.endsWith(emphasis) && !value.slice(0, -emphasis.length).includes(emphasis);
  return (isClosing ? value.slice(0, -emphasis.length) : value).trim();
}

const BREAKING = footerPattern('BREAKING[ -]CHANGE', '');
const RELEASE_AS = footerPattern('Release-As', 'i');

/** What follows a footer: a trailer, or the next commit of a squash. "Before:" and the like belong to its text. */
const AFTER_FOOTER = [
  BREAKING,
  RELEASE_AS,
  /^\s*(\w+(-\w+)*-(by|id|on|to|url)|refs?|closes|fixes|resolves): /i,
  /^\s*(refs?|close[sd]?|fix(e[sd])?|resolve[sd]?) [\w./-]*#\d[\s,.#\d]*$/i,
  /^\s*(\(cherry picked from commit |This reverts commits?\b)/,
  /^commit [0-9a-f]{40}/,
  /^-{9}$/,
  /^[*-] (feat|fix|perf|docs|style|refactor|test|build|ci|chore|revert)(\(.*?\))?!?: /,
];

/** The whole text of each breaking-change footer, without the indentation of its first line. */
export function breakingFooters(lines: readonly Line[]): string[] {
  const footers: string[][] = [];
  let open: { indent: string; texts: string[] } | undefined;
  for (const { text, isQuoted } of lines) {
    const [, indent, emphasis = '', first = ''] = (isQuoted ? null : BREAKING.exec(text)) ?? [];
    if (indent !== undefined) {
      open = { indent, texts: [withoutEnding(first, emphasis)] };
      footers.push(open.texts);
    } else if (open && !isQuoted && AFTER_FOOTER.some((pattern) => pattern.test(text))) {
      open = undefined;
    } else {
      open?.texts.push(text.startsWith(open.indent) ? text.slice(open.indent.length) : text);
    }
  }
  return footers.map((texts) => texts.join('\n').replace(/^\n+/, '').trimEnd());
}

/** The value of the last `Release-As:` footer, as it is written. */
export function releaseAsFooter(lines: readonly Line[]): string | undefined {
  const last = lines.findLast(({ text, isQuoted }) => !isQuoted && RELEASE_AS.test(text));
  const [, , emphasis = '', value] = RELEASE_AS.exec(last?.text ?? '') ?? [];
  return value === undefined ? undefined : withoutEnding(value, emphasis);
}

const NAME = String.raw`[\w.-]{1,100}/[\w.-]{1,100}`;
const ISSUE = String.raw`(?:(${NAME})?#|GH-|https://[\w.:-]{1,100}/(${NAME})/issues/)(\d{1,12})\b`;
const KEYWORD = String.raw`(?<![\w-])(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)`;
/** GitHub itself closes only the first of a list, but the author means them all. */
const CLOSING = new RegExp(String.raw`${KEYWORD}:? {1,3}${ISSUE}(?:(?:,? and |, ?| )${ISSUE}){0,100}`, 'gi');
const EACH_ISSUE = new RegExp(ISSUE, 'gi');

/** The issues that the lines close by GitHub's keywords, each as `#7` or `owner/name#7`. */
export function closedIssues(lines: readonly string[]): string[] {
  const lists = lines.flatMap((line) => line.match(CLOSING) ?? []);
  const issues = lists.flatMap((list) => [...list.matchAll(EACH_ISSUE)]);
  return [...new Set(issues.map(([, named, linked, number = '']) => `${named ?? linked ?? ''}#${number}`))];
}
