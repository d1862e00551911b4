import type { SharedEntry } from './manifests.js';

/** Where a workspace keeps the ranges that its members refer to as `catalog:` or `catalog:NAME`. */

/** pnpm's, Yarn's and Bun's files, each with the tables in it that may hold `catalog` and `catalogs`. */
const HOLDERS = [
  { file: 'pnpm-workspace.yaml', keys: [] },
  { file: '.yarnrc.yml', keys: [] },
  { file: 'package.json', keys: ['workspaces'] },
  { file: 'package.json', keys: [] },
];

/** The name of the catalog that a range refers to, if it does. */
export function catalogOf(range: string): string | undefined {
  return range.startsWith('catalog:') ? range.slice('catalog:'.length).trim() || 'default' : undefined;
}

export function catalogTables(catalog: string): string[][] {
  return [...(catalog === 'default' ? [['catalog']] : []), ['catalogs', catalog]];
}

/** Where a catalog's entry for a package may stand, from the workspace's folder. The first that exists holds it. */
export function catalogPlaces(catalog: string, name: string): SharedEntry[] {
  const tables = catalogTables(catalog);
  return HOLDERS.flatMap(({ file, keys }) => tables.map((table) => ({ file, keys: [...keys, ...table, name] })));
}
