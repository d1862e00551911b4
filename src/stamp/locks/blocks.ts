import { unlessRefused } from '../../base/errors.js';
import { parseToml } from '../../base/toml.js';
import { isRecord, type Fields } from '../../base/values.js';
import { tomlTree } from '../syntax/toml.js';
import { itemsAt, type Tree } from '../syntax/tree.js';

/**
 * The `[[package]]` tables of Cargo.lock or uv.lock that are wanted. A tree with positions takes about a hundred times
 * the memory of its text, so each table is first read by itself as plain data, and gets a tree only if it is wanted.
 */
export function packageTables(text: string, isWanted: (table: Fields) => boolean): Tree[] {
  const tables: Tree[] = [];
  const header = /^[ \t]*\[\[[ \t]*package[ \t]*\]\]/gm;
  for (let start = 0; start < text.length;) {
    const end = header.exec(text)?.index ?? text.length;
    const data = unlessRefused(() => parseToml('it', text.slice(start, end)));
    const wanted = Array.isArray(data?.package) && data.package.filter(isRecord).some(isWanted);
    // A table that is not valid is parsed again for its error, which then has the position in the whole file.
    if (wanted || !data) tables.push(...itemsAt(tomlTree(text, start, end), 'package'));
    start = end;
  }
  return tables;
}
