import { parseTOML, type AST } from 'toml-eslint-parser';
import type { Splice } from '../../base/syntax.js';

/** Adds and removes entries in valid TOML, whether a table has a header, is inline, or is made of dotted keys. */

interface TomlEntry {
  readonly node: AST.TOMLKeyValue;
  /** From the top of the document. */
  readonly path: readonly string[];
}

function entriesIn(nodes: readonly (AST.TOMLKeyValue | AST.TOMLTable)[], above: readonly string[]): TomlEntry[] {
  return nodes.flatMap((node) => {
    if (node.type === 'TOMLTable') return entriesIn(node.body, node.resolvedKey.map(String));
    const path = [...above, ...node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value))];
    return [{ node, path }, ...(node.value.type === 'TOMLInlineTable' ? entriesIn(node.value.body, path) : [])];
  });
}

/** Each method gives the splice that makes one change to the text. Paths are dotted, as in `tool.zerv`. */
export class TomlEdits {
  private readonly top: readonly (AST.TOMLKeyValue | AST.TOMLTable)[];
  private readonly entries: readonly TomlEntry[];

  constructor(private readonly text: string) {
    this.top = parseTOML(text, { tomlVersion: 'latest' }).body[0].body;
    this.entries = entriesIn(this.top, []);
  }

  /** The entry goes last in its table, which is made if it is missing. */
  adding(table: string, entry: string): Splice {
    const { text } = this;
    const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
    const depth = table.split('.').length;
    const sibling = this.entries.findLast(
      ({ node, path }) =>
        path.length > depth && path.slice(0, depth).join('.') === table && path.length - node.key.keys.length <= depth,
    );
    if (!sibling) {
      const header = this.top.find((node) => node.type === 'TOMLTable' && node.resolvedKey.join('.') === table);
      const at = header ? this.endOfLine(header.range[1]) : text.length;
      return [at, at, lineEnd + (header ? entry : `[${table}]${lineEnd}${entry}${lineEnd}`)];
    }
    const { node, path } = sibling;
    const dotted = text.slice(node.range[0], node.key.keys.at(depth - path.length)?.range[0]) + entry;
    const isInline = node.parent.type === 'TOMLInlineTable';
    const at = isInline ? node.range[1] : this.endOfLine(node.range[1]);
    return [at, at, (isInline ? ', ' : lineEnd) + dotted];
  }

  removing(path: string): Splice[] {
    return this.at(path).map(({ range, parent }) => {
      if (parent.type === 'TOMLInlineTable') return this.withoutItem(range);
      const before = this.text.slice(0, range[0]).replace(/(\r?\n)?[ \t]*$/, '');
      return [before.length, this.endOfLine(range[1]), ''];
    });
  }

  /** For the first text in a list that passes the test. Without a `replacement`, it is removed. */
  replacingItem(path: string, isWanted: (item: string) => boolean, replacement?: string): Splice[] {
    const items = this.at(path).flatMap(({ value }) => (value.type === 'TOMLArray' ? value.elements : []));
    const item = items.find((each) => each.type === 'TOMLValue' && isWanted(String(each.value)));
    if (!item) return [];
    return [replacement === undefined ? this.withoutItem(item.range) : [...item.range, JSON.stringify(replacement)]];
  }

  replacing(path: string, value: string | boolean): Splice[] {
    return this.at(path).map((node) => [...node.value.range, JSON.stringify(value)]);
  }

  private at(path: string): AST.TOMLKeyValue[] {
    return this.entries.flatMap((entry) => (entry.path.join('.') === path ? [entry.node] : []));
  }

  private endOfLine(offset: number): number {
    return offset + this.text.slice(offset).search(/\r?\n|$/);
  }

  /** An item goes with the comma after it or, if it is the last, with the one before. */
  private withoutItem([start, end]: AST.Range): Splice {
    const after = /^(?:\s|#[^\n]*\n)*,[ \t]*/.exec(this.text.slice(end))?.[0];
    if (after) return [start, end + after.length, ''];
    return [start - (/, ?$/.exec(this.text.slice(start - 2, start))?.[0].length ?? 0), end, ''];
  }
}
