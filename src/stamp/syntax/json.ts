import { printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { LIMITS, tooDeep } from '../../base/limits.js';
import { invalid } from '../../base/syntax.js';
import type { Tree } from './tree.js';

/** Decides, once a value has been read, whether it stays in the tree. A list's items have the key `[]`. */
export type Keep = (path: readonly string[], value: Tree) => boolean;

/** Reads the text as a stream, so that a large file needs memory only for what is kept. */
export function jsonTree(text: string, keep: Keep = () => true): Tree {
  const top: Tree[] = [];
  const parents: (Tree[] | Map<string, Tree>)[] = [top];
  const path: string[] = [];
  const add = (value: Tree): void => {
    const parent = parents.at(-1);
    if (parent !== top && !keep(path, value)) return;
    if (parent instanceof Map) parent.set(path.at(-1) ?? '', value);
    else parent?.push(value);
  };
  const open = (container: Tree[] | Map<string, Tree>): void => {
    if (path.length >= LIMITS.nesting) throw tooDeep('it');
    parents.push(container);
    path.push('[]');
  };
  const close = (): void => {
    path.pop();
    add(parents.pop());
  };
  visit(
    text,
    {
      onObjectBegin: () => open(new Map()),
      onArrayBegin: () => open([]),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (key) => (path[path.length - 1] = key),
      onLiteralValue: (value: unknown, offset, length) => {
        if (typeof value === 'string') add({ kind: 'quoted', value, start: offset + 1, end: offset + length - 1 });
        // Later items keep their index.
        else if (Array.isArray(parents.at(-1))) add(undefined);
      },
      onError: (code, offset) => {
        throw invalid('JSON', text, offset, printParseErrorCode(code));
      },
    },
    { allowTrailingComma: true },
  );
  return top[0];
}
