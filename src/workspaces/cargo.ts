import { join, resolve } from 'node:path';
import type { Fields } from '../base/values.js';
import { tableAt, textAt, type ReadManifest, type SharedEntry } from './manifests.js';

export interface CargoDependency {
  /** The crate's real name, also where the dependency is renamed. */
  readonly name: string;
  /** Set if it is found by path, or if `[patch]` may put a path in its place. */
  readonly folder?: string;
  readonly isPatched: boolean;
  readonly version?: string;
  readonly isForDevelopment: boolean;
  /** Its entry in `[workspace.dependencies]`, if it comes from there. */
  readonly entry?: SharedEntry;
}

function patchFor(workspace: Fields | undefined, source: string, name: string): string | undefined {
  const patches = Object.entries(tableAt(workspace, 'patch', source) ?? {});
  const [, patch] = patches.find(([key, entry]) => (textAt(entry, 'package') ?? key) === name) ?? [];
  return textAt(patch, 'path');
}

export function cargoDependencies(folder: string, root: string, read: ReadManifest): CargoDependency[] {
  const [manifest, workspace] = [read(join(folder, 'Cargo.toml')), read(join(root, 'Cargo.toml'))];
  const shared = tableAt(workspace, 'workspace', 'dependencies');
  const sections = [manifest, ...Object.values(tableAt(manifest, 'target') ?? {})];
  return sections
    .flatMap((section) => Object.entries(tableAt(section) ?? {}))
    .filter(([kind]) => /^((dev|build)[-_])?dependencies$/.test(kind))
    .flatMap(([kind, table]) =>
      Object.entries(tableAt(table) ?? {}).map(([key, own]) => {
        const isShared = tableAt(own)?.workspace === true;
        const given = isShared ? shared?.[key] : own;
        const entry = typeof given === 'string' ? { version: given } : tableAt(given);
        const [name, path] = [textAt(entry, 'package') ?? key, textAt(entry, 'path')];
        const source = textAt(entry, 'git') ?? textAt(entry, 'registry') ?? 'crates-io';
        const patch = path === undefined ? patchFor(workspace, source, name) : undefined;
        return {
          name,
          folder: path === undefined ? patch && resolve(root, patch) : resolve(isShared ? root : folder, path),
          isPatched: patch !== undefined,
          version: textAt(entry, 'version'),
          isForDevelopment: kind.startsWith('dev'),
          entry: isShared ? { file: join(root, 'Cargo.toml'), keys: ['workspace', 'dependencies', key] } : undefined,
        };
      }),
    );
}
