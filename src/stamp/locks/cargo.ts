import { quote } from '../../base/errors.js';
import { replacing, type Context, type Edit } from '../format.js';
import { CARGO, type Move } from '../follow/requirements.js';
import type { SourceFile } from '../sources.js';
import { textAt, textsAt, type Tree } from '../syntax/tree.js';
import { packageTables } from './blocks.js';

/** Cargo.lock. Crates that are found by path have no `source`, and where two share a name, a mention adds the version. */

function nameIn(mention: unknown): string {
  return String(mention).split(' ', 1)[0] ?? '';
}

export function editCargoLock(lock: SourceFile, moves: ReadonlyMap<string, Move>, { warn }: Context): Edit[] {
  const tables = lock.parsed((text) =>
    packageTables(text, ({ name, source, dependencies }) => {
      const mentions: unknown[] = Array.isArray(dependencies) ? dependencies : [];
      const matters = (mention: unknown): boolean =>
        moves.has(nameIn(mention)) && (source !== undefined || mention !== nameIn(mention));
      return moves.has(String(name)) || mentions.some(matters);
    }),
  );
  const field = (table: Tree, key: string): string => textAt(table, key)?.value ?? '';
  const idOf = (table: Tree): string => `${field(table, 'name')} ${field(table, 'version')}`;
  const localIds = new Set(tables.filter((table) => !field(table, 'source')).map(idOf));

  const edits: Edit[] = [];
  const mentions = new Map<string, string>();
  const ours = new Map<string, Move>();
  for (const table of tables) {
    const [name, source] = [field(table, 'name'), field(table, 'source')];
    const move = moves.get(name);
    if (!move) continue;
    if (source) {
      // A crate from elsewhere that has our name and our new version must now be told apart by its source.
      if (field(table, 'version') === move.to && !localIds.has(idOf(table))) {
        mentions.set(idOf(table), `${idOf(table)} (${source.replace(/#.*/, '')})`);
      }
    } else if (field(table, 'version') === move.from || !localIds.has(`${name} ${move.from}`)) {
      edits.push(...replacing(lock, textAt(table, 'version'), move.to));
      mentions.set(idOf(table), `${name} ${move.to}`);
      ours.set(name, move).set(idOf(table), move);
    }
  }
  for (const table of tables) {
    for (const mention of textsAt(table, 'dependencies')) {
      edits.push(...replacing(lock, mention, mentions.get(mention.value)));
      const move = ours.get(mention.value);
      if (!move || !field(table, 'source') || CARGO.admits(move.from, move.to)) continue;
      warn(
        `${quote(field(table, 'name'))} in ${quote(lock.name)} gets ${quote(nameIn(mention.value))} through [patch], and may not accept the stamped version. Build without --locked.`,
      );
    }
  }
  return edits;
}
