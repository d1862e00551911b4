import { code, escape } from '../base/markdown.js';
import { encodePath } from '../github/refs.js';
import { LEVELS, type Change } from './commits.js';
import type { Since } from './next.js';

const HEADINGS = { major: 'Breaking changes', minor: 'Features', patch: 'Fixes' };

/** GitHub refuses notes of more than 125,000 characters. */
const SECTION_SIZE = 35_000;
const TEXT_LENGTH = 300;

function item({ id, scope, subject, breaking }: Change): string {
  const text = (words: string): string => escape(words.slice(0, TEXT_LENGTH));
  const prefix = scope ? `${code(scope.slice(0, TEXT_LENGTH))}: ` : '';
  return `- ${prefix}${text(subject)} (${id.slice(0, 7)})${breaking ? `: ${text(breaking)}` : ''}`;
}

function section(heading: string, items: readonly string[]): string {
  let size = 0;
  const shown = items.filter((line) => (size += line.length + 1) <= SECTION_SIZE);
  const more = items.length > shown.length ? [`- and ${items.length - shown.length} more`] : [];
  return [`## ${heading}\n`, ...shown, ...more].join('\n');
}

export function releaseNotes({ base, changes }: Since, tag: string, repositoryUrl: string): string {
  const sections = LEVELS.flatMap((level) => {
    const items = changes.filter((change) => change.level === level).map(item);
    return items.length ? [section(HEADINGS[level], items)] : [];
  });
  const path = base ? `compare/${encodePath(base.name)}...${encodePath(tag)}` : `commits/${encodePath(tag)}`;
  return [...sections, `All changes: ${repositoryUrl}/${path}`].join('\n\n');
}
