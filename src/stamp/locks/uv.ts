import { isRecord } from '../../base/values.js';
import { replacing, type Context, type Edit } from '../format.js';
import type { SourceFile } from '../sources.js';
import { entriesAt, itemsAt, textAt } from '../syntax/tree.js';
import { packageTables } from './blocks.js';
import type { Moves, Rewritten } from '../follow/requirements.js';

/** uv.lock, whose local packages have their folder as `source`. */

const LOCAL_SOURCES = ['editable', 'virtual', 'directory'];

export interface UvChanges {
  readonly moves: Moves;
  readonly rewritten: ReadonlyMap<SourceFile, readonly Rewritten[]>;
}

/** uv drops the blanks in a specifier, and sorts its clauses. */
function canonical(specifier: string): string {
  return specifier.replace(/\s/g, '').split(',').sort().join();
}

export function editUvLock(lock: SourceFile, { moves, rewritten }: UvChanges, { sources }: Context): Edit[] {
  const tables = lock.parsed((text) =>
    packageTables(text, ({ source }) => isRecord(source) && LOCAL_SOURCES.some((key) => key in source)),
  );
  return tables.flatMap((table) => {
    const folder = LOCAL_SOURCES.map((key) => textAt(table, 'source', key)).find(Boolean);
    const manifest = folder && sources.get(lock.folder, folder.value, 'pyproject.toml');
    if (!manifest) return [];
    // A requirement is repeated with its specifier only where it has no local source, as on the package's own extras.
    const texts = new Map(rewritten.get(manifest)?.map(({ name, span, text }) => [name + canonical(span.value), text]));
    const groups = entriesAt(table, 'metadata', 'requires-dev').flatMap(([, group]) => itemsAt(group));
    const specifiers = [...itemsAt(table, 'metadata', 'requires-dist'), ...groups].flatMap((entry) => {
      const [name, specifier] = [textAt(entry, 'name'), textAt(entry, 'specifier')];
      const text = name && specifier && texts.get(name.value + canonical(specifier.value));
      return replacing(lock, specifier, text && canonical(text));
    });
    return [...replacing(lock, textAt(table, 'version'), moves.get(manifest)?.to), ...specifiers];
  });
}
