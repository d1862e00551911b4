import { printable } from './errors.js';

/** Text from users as a code span, in which GitHub renders no markup, mention or link. Safe in a table cell. */
export function code(text: string): string {
  const plain = printable(text);
  if (/[`|<>]/.test(plain)) return `<code>${escape(plain)}</code>`;
  return plain && `\`${plain}\``;
}

/** Prose from users: every character that could begin markup or a mention becomes a character reference. */
export function escape(text: string): string {
  return printable(text)
    .replace(/[&<>`*_[\]|\\~$@]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replaceAll('&#64;', '&#64;&#8203;');
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
