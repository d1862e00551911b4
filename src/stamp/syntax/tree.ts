import type { Span } from '../../base/syntax.js';

/** JSON, TOML and YAML as one kind of tree whose values know their position, so that only they are replaced. */

export interface Scalar extends Span {
  /** Text in quotes, YAML's text without them, or TOML's `true` and `false`. Other values are left out of the tree. */
  readonly kind: 'quoted' | 'plain' | 'boolean';
}

export type Tree = Scalar | Tree[] | Map<string, Tree> | undefined;

export function treeAt(tree: Tree, ...keys: readonly string[]): Tree {
  return keys.reduce((parent, key) => (parent instanceof Map ? parent.get(key) : undefined), tree);
}

export function scalarAt(tree: Tree, ...keys: readonly string[]): Scalar | undefined {
  const found = treeAt(tree, ...keys);
  return found instanceof Map || Array.isArray(found) ? undefined : found;
}

export function textAt(tree: Tree, ...keys: readonly string[]): Scalar | undefined {
  const found = scalarAt(tree, ...keys);
  return found?.kind === 'boolean' ? undefined : found;
}

export function entriesAt(tree: Tree, ...keys: readonly string[]): [key: string, value: Tree][] {
  const found = treeAt(tree, ...keys);
  return found instanceof Map ? [...found] : [];
}

/** The items of a list. A single value counts as a list of one. */
export function itemsAt(tree: Tree, ...keys: readonly string[]): Tree[] {
  const found = treeAt(tree, ...keys);
  return Array.isArray(found) ? found : found ? [found] : [];
}

/** Every text at any depth. */
export function textsAt(tree: Tree, ...keys: readonly string[]): Scalar[] {
  const found = treeAt(tree, ...keys);
  if (found instanceof Map || Array.isArray(found)) return [...found.values()].flatMap((child) => textsAt(child));
  return found && found.kind !== 'boolean' ? [found] : [];
}

export function plainData(tree: Tree): unknown {
  if (tree instanceof Map) return Object.fromEntries([...tree].map(([key, child]) => [key, plainData(child)]));
  if (Array.isArray(tree)) return tree.map(plainData);
  return tree?.kind === 'boolean' ? tree.value === 'true' : tree?.value;
}
