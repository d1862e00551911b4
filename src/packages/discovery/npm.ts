import { join, resolve } from 'node:path';
import { catalogOf, catalogPlaces } from '../../workspaces/catalogs.js';
import { DEPENDENCY_KINDS, tableAt, textAt, type ReadManifest } from '../../workspaces/manifests.js';
import { isPlaceholder, npmAdmits } from '../../workspaces/ranges.js';
import { nameIn, type Describe, type Need } from './manifests.js';

/** package.json, for npm, pnpm, Yarn and Bun. */

function needOf(name: string, range: string, folder: string): Omit<Need, 'use'> {
  const path = /^(?:file:|link:|portal:|(?:workspace:)?(?=\.\.?(?:\/|$)))(.*)/.exec(range)?.[1];
  // pnpm and Yarn publish a `workspace:` range with the version that the dependency's manifest has.
  const hasVersion = /^(workspace|catalog):/.test(range) || (path === undefined && /\d/.test(range));
  if (path !== undefined) return { folder: resolve(folder, path), hasVersion };
  if (/^(workspace|catalog):/.test(range)) return { key: /^workspace:(@?[^@]+)@/.exec(range)?.[1] ?? name, hasVersion };
  // Yarn writes a plain range as `npm:^1.0.0`. Any other protocol, alias or address leads out of the workspace.
  const plain = /^(?:npm:)?([^:/@]*)$/.exec(range)?.[1];
  if (plain === undefined) return { hasVersion };
  return { key: name, hasVersion, takes: hasVersion ? (version) => npmAdmits(plain, version) : undefined };
}

/** The range that a catalog has for the package, and where. */
function inCatalog(catalog: string, name: string, root: string, read: ReadManifest): [string, Need['entry']] | [] {
  for (const { file, keys } of catalogPlaces(catalog, name)) {
    const range = textAt(read(join(root, file)), ...keys);
    if (range !== undefined) return [range.trim(), { file: join(root, file), keys }];
  }
  return [];
}

export const describeNpm: Describe = (folder, root, read) => {
  const file = join(folder, 'package.json');
  const manifest = read(file);
  const name = nameIn(file, manifest);
  const needs = DEPENDENCY_KINDS.flatMap((kind) =>
    Object.entries(tableAt(manifest, kind) ?? {}).map(([other, value]): Need => {
      const written = String(value).trim();
      const catalog = catalogOf(written);
      const [range = written, entry] = catalog === undefined ? [] : inCatalog(catalog, other, root, read);
      const { takes, ...need } = needOf(other, range, entry ? root : folder);
      // A peer's range is about released versions, so a placeholder says nothing against it.
      const isPeer = kind === 'peerDependencies';
      return {
        ...need,
        entry,
        use: kind === 'devDependencies' ? 'development' : 'runtime',
        takes: takes && ((version) => (isPeer && isPlaceholder(version)) || takes(version)),
      };
    }),
  );
  const isPublic = !manifest?.private;
  // pnpm allows private namesakes, which test fixtures often are.
  return { folder, name, key: name, version: textAt(manifest, 'version'), isPublic, mayHaveNamesake: !isPublic, needs };
};
