import { ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import { unlessRefused } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import { invalid, refusingDepth } from '../../base/syntax.js';
import { parseToml } from '../../base/toml.js';
import { isRecord, type Fields } from '../../base/values.js';
import { itemsAt, type Tree } from './tree.js';

type Table = Map<string, Tree>;

/** The table at a path, which is made if it is new. A number in the path is a place in a list of tables. */
function tableAt(root: Table, path: readonly (string | number)[]): Table {
  return path.reduce<Table | Tree[]>((parent, key, index) => {
    const present = parent instanceof Map ? parent.get(String(key)) : parent[Number(key)];
    if (present instanceof Map || Array.isArray(present)) return present;
    const child = typeof path[index + 1] === 'number' ? [] : new Map<string, Tree>();
    if (parent instanceof Map) parent.set(String(key), child);
    else parent.push(child);
    return child;
  }, root) as Table;
}

/** Reads the whole text, or the part from `start` to `end`. Positions count from the start of the whole text. */
export function tomlTree(text: string, start = 0, end = text.length): Tree {
  refuseLarger('it', end - start, LIMITS.manifestSize);
  const fill = (root: Table, pairs: readonly AST.TOMLKeyValue[]): Table => {
    for (const { key, value } of pairs) {
      const path = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
      tableAt(root, path.slice(0, -1)).set(path.at(-1) ?? '', convert(value));
    }
    return root;
  };
  const convert = (node: AST.TOMLContentNode): Tree => {
    if (node.type === 'TOMLInlineTable') return fill(new Map(), node.body);
    if (node.type === 'TOMLArray') return node.elements.map(convert);
    if (node.kind !== 'string' && node.kind !== 'boolean') return undefined;
    const quotes = node.kind === 'boolean' ? 0 : node.multiline ? 3 : 1;
    const span = { start: start + node.range[0] + quotes, end: start + node.range[1] - quotes };
    return { kind: quotes ? 'quoted' : 'boolean', value: String(node.value), ...span };
  };
  try {
    return refusingDepth(() => {
      const root = new Map<string, Tree>();
      for (const node of parseTOML(text.slice(start, end), { tomlVersion: 'latest' }).body[0].body) {
        if (node.type === 'TOMLKeyValue') fill(root, [node]);
        else fill(tableAt(root, node.resolvedKey), node.body);
      }
      return root;
    });
  } catch (error) {
    throw error instanceof ParseError ? invalid('TOML', text, start + error.index, error.message) : error;
  }
}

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
