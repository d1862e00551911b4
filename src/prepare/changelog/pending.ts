import type { Splice } from '../../base/syntax.js';
import { blocksOf, sectionsOf, type Block } from './outline.js';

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
export function additions(entry: readonly Block[], changes: string): Splice[] {
  const text = entry.map((block) => block.text).join('\n');
  const [listed, isListed] = [new Set(commitsIn(text)), regeneratedBy(text)];
  const isNew = (item: string): boolean => commitsIn(item).some((id) => !listed.has(id));
  const lacking = ({ text: item }: Block): string[] => {
    if (commitsIn(item).length ? !isNew(item) : isListed(item)) return [];
    return item.split(/\n(?= {2}- )/).filter((part, index) => !index || !commitsIn(part).length || isNew(part));
  };
  const isHeading = ({ kind }: Block): boolean => kind === 'heading';
  const ends = new Map([...sectionsOf(entry, isHeading)].map(([heading, blocks]) => [heading.text, blocks.at(-1)]));
  const inserts = new Map<number, string[]>();
  for (const [heading, blocks] of sectionsOf(blocksOf(changes), isHeading)) {
    const [items, last] = [blocks.slice(1).flatMap(lacking), ends.get(heading.text)];
    if (!items.length) continue;
    const at = (last ?? entry.at(-1))?.end ?? 0;
    const others = inserts.get(at) ?? [];
    inserts.set(
      at,
      last ? [...(last.kind === 'item' ? [] : ['']), ...items, ...others] : [...others, '', heading.text, '', ...items],
    );
  }
  return [...inserts].map(([at, lines]) => [at, at, `\n${lines.join('\n')}`]);
}
