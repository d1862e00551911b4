import { join, resolve } from 'node:path';
import { tableAt, type ReadManifest } from './manifests.js';

export interface PathDependency {
  readonly folder: string;
  readonly isForDevelopment: boolean;
  readonly hasVersion: boolean;
}

/** The crates that a crate finds by path, directly or through `[workspace.dependencies]`. */
export function cargoDependencies(folder: string, root: string, read: ReadManifest): PathDependency[] {
  const manifest = read(join(folder, 'Cargo.toml'));
  const shared = tableAt(read(join(root, 'Cargo.toml')), 'workspace', 'dependencies');
  const sections = [manifest, ...Object.values(tableAt(manifest, 'target') ?? {})];
  return sections
    .flatMap((section) => Object.entries(tableAt(section) ?? {}))
    .filter(([key]) => /^((dev|build)[-_])?dependencies$/.test(key))
    .flatMap(([key, table]) =>
      Object.entries(tableAt(table) ?? {}).flatMap(([name, entry]) => {
        const isShared = tableAt(entry)?.workspace === true;
        const { path, version } = (isShared ? tableAt(shared, name) : tableAt(entry)) ?? {};
        if (typeof path !== 'string') return [];
        return [
          {
            folder: resolve(isShared ? root : folder, path),
            isForDevelopment: key.startsWith('dev'),
            hasVersion: version !== undefined,
          },
        ];
      }),
    );
}
