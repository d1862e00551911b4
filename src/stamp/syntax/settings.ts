import { spanAt, type Span } from '../../base/syntax.js';

/** The `key = value` lines of INI and Java properties files. */

export interface Setting extends Span {
  readonly section: string;
  readonly key: string;
  readonly indent: number;
  /** Whether the line before ends in a backslash, which in a properties file makes this line part of that value. */
  readonly isContinued: boolean;
}

export function settingLines(text: string): Setting[] {
  const settings: Setting[] = [];
  let section = '';
  let isContinued = false;
  for (const { index, 0: line } of text.matchAll(/^.*$/gm)) {
    // `$` also matches between the two characters of a CRLF.
    if (!line && text[index - 1] === '\r') continue;
    section = /^\[([^\]]*)\]/.exec(line)?.[1] ?? section;
    const [before, indent = '', key = ''] = /^(\s*)([\w.-]+)(?:\s*[=:]\s*|\s+)/.exec(line) ?? [];
    if (before) {
      const span = spanAt(index + before.length, line.slice(before.length).trimEnd());
      settings.push({ ...span, section, key, indent: indent.length, isContinued });
    }
    isContinued = line.endsWith('\\') && !/^\s*[#!]/.test(line);
  }
  return settings;
}

/** Neither kind of file has quoting, so the tool takes the quotes for a part of the version. */
export function whyQuoted(settings: readonly Setting[], file?: string): string | undefined {
  const quoted = settings.find(({ value }) => /^["']v?\d/.test(value));
  if (!quoted) return undefined;
  const subject = file ? `The ${quoted.key} in ${file}` : `Its ${quoted.key}`;
  return `${subject} is in quotes, which this kind of file takes for a part of the value. Remove the quotes.`;
}
