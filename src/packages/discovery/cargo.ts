import { join } from 'node:path';
import { cargoDependencies } from '../../workspaces/cargo.js';
import { tableAt } from '../../workspaces/manifests.js';
import { cargoAdmits, isPlaceholder } from '../../workspaces/ranges.js';
import { nameIn, type Describe, type Need } from './manifests.js';

export const describeCargo: Describe = (folder, root, read) => {
  const [file, rootFile] = [join(folder, 'Cargo.toml'), join(root, 'Cargo.toml')];
  const own = tableAt(read(file), 'package') ?? {};
  const inherited = Object.keys(own).filter((key) => tableAt(own, key)?.workspace === true);
  const field = (key: string): unknown =>
    (inherited.includes(key) ? tableAt(read(rootFile), 'workspace', 'package') : own)?.[key];
  const name = nameIn(file, own);
  const [version, publish] = [field('version'), field('publish')];
  const needs = cargoDependencies(folder, root, read).map((dependency): Need => {
    const { folder: path, isPatched, version: range, isForDevelopment, entry } = dependency;
    const admits = (other: string): boolean => range === undefined || cargoAdmits(range, other);
    return {
      folder: path,
      key: path === undefined ? dependency.name : undefined,
      // Build dependencies count, since whoever installs a crate compiles them.
      use: !isForDevelopment ? 'runtime' : range === undefined ? 'development' : 'published',
      hasVersion: range !== undefined,
      // Without a path it comes from the registry, where only a placeholder can stand for the sibling's next version.
      takes: (other) =>
        path === undefined
          ? range !== undefined && /^=?\s*0\.0\.0$/.test(range) && isPlaceholder(other)
          : !isPatched || admits(other),
      entry,
    };
  });
  return {
    folder,
    name,
    key: name,
    version: typeof version === 'string' ? version : undefined,
    isPublic: publish !== false && !(Array.isArray(publish) && !publish.length),
    needs,
    inherits: inherited.flatMap((key) =>
      key === 'version' ? [] : { file: rootFile, keys: ['workspace', 'package', key] },
    ),
  };
};
