import type { Splice } from '../../stamp/edit/target.js';
import { blocksOf, type Block } from './outline.js';

/** Compares the entry that an earlier run wrote with the changes as they are listed now. Pure. */

const COMMIT = /(?<=[[( ])[0-9a-f]{7}(?=[\])])/g;
/** The scopes or the dependencies with which a list item starts. */
const GROUP = /^- ((?:`[^`]+`(?: \d[\w.+!-]*)?(?:, )?)+)(?::|$)/;

export function commitsIn(text: string): string[] {
  return text.match(COMMIT) ?? [];
}

/** What each line says, without what changes from run to run: links, nesting and the versions of dependencies. */
function partsOf(text: string): string[] {
  return text.split(/[\r\n]+/).flatMap((line) => {
    const plain = line.trim().replace(/\[([^[\]]*)\]\([^\s()]*\)/g, '$1');
    const [lead = '', group = ''] = GROUP.exec(plain) ?? [];
    return [...(group.match(/`[^`]+`/g) ?? []), plain.slice(lead.length).replace(/^-? /, '')].filter(Boolean);
  });
}

/** Tells whether we would write every line of a text again, which proves that removing it loses nothing. */
export function regeneratedBy(changes: string): (text: string) => boolean {
  const parts = new Set(partsOf(changes));
  return (text) => partsOf(text).every((part) => parts.has(part));
}

/** The insertions that give an edited entry the changes it lacks, each at the end of its section. */
export function additions(entry: readonly Block[], changes: string, eol: string): Splice[] {
  const text = entry.map((block) => block.text).join('\n');
  const [listed, isListed] = [new Set(commitsIn(text)), regeneratedBy(text)];
  const isNew = (item: string): boolean => commitsIn(item).some((id) => !listed.has(id));
  const sections: { heading: string; items: string[] }[] = [];
  for (const { kind, text: block } of blocksOf(changes)) {
    const kept = block.split(/\n(?= {2}- )/).filter((item, index) => !index || !commitsIn(item).length || isNew(item));
    if (kind === 'heading') sections.push({ heading: block, items: [] });
    else if (commitsIn(block).length ? isNew(block) : !isListed(block)) sections.at(-1)?.items.push(kept.join('\n'));
  }
  const inserts = new Map<number, string[]>();
  for (const { heading, items } of sections.filter(({ items }) => items.length)) {
    const from = entry.findIndex((block) => block.text === heading);
    const next = from < 0 ? -1 : entry.findIndex(({ kind }, at) => at > from && kind === 'heading');
    const last = entry.at(next < 0 ? -1 : next - 1);
    const lines = [...(from < 0 ? ['', heading] : []), ...(from < 0 || last?.kind !== 'item' ? [''] : []), ...items];
    const others = inserts.get(last?.end ?? 0) ?? [];
    inserts.set(last?.end ?? 0, from < 0 ? [...others, ...lines] : [...lines, ...others]);
  }
  return [...inserts].map(([at, lines]) => [at, at, `\n${lines.join('\n')}`.replaceAll('\n', eol)]);
}
