import { resolve } from 'node:path';
import type { Fields } from '../base/values.js';
import { cargoDependencies } from '../workspaces/cargo.js';
import { normalName, tableAt, type Ecosystem, type ReadManifest } from '../workspaces/manifests.js';

/** What each kind of manifest says about its package: its name, and what it needs once it is installed. */

export interface Member {
  readonly folder: string;
  readonly manifest: Fields;
  /** The folder of the workspace. */
  readonly root: string;
  readonly read: ReadManifest;
}

/** A dependency is given by its name or by its absolute folder. */
export type Requirement = ({ readonly name: string } | { readonly folder: string }) & {
  /** Whether the published package will name a version of the dependency. */
  readonly hasVersion: boolean;
};

export interface ManifestFormat {
  /** The table that holds `name` and `version`. */
  readonly header: (manifest: Fields) => Fields | undefined;
  /** Names that come to the same here mean one package. */
  readonly normalize: (name: string) => string;
  readonly requirements: (member: Member) => Requirement[];
}

function npmRequirement(name: string, range: string, folder: string): Requirement[] {
  const path = /^(?:file:|link:|portal:|(?:workspace:)?(?=\.\.?(?:\/|$)))(.*)/.exec(range)?.[1];
  // pnpm and Yarn publish a `workspace:` range with the version that the dependency's manifest has.
  const hasVersion = /^(workspace|catalog):/.test(range) || (path === undefined && /\d/.test(range));
  if (path !== undefined) return [{ folder: resolve(folder, path), hasVersion }];
  if (range.startsWith('workspace:')) return [{ name: /^workspace:(@?[^@]+)@/.exec(range)?.[1] ?? name, hasVersion }];
  // Yarn writes a plain range as `npm:^1.0.0`. Any other protocol, alias or address leads out of the workspace.
  return /^(catalog:|(npm:)?[^:/@]*$)/.test(range) ? [{ name, hasVersion }] : [];
}

function listedIn(table: Fields | undefined): unknown[] {
  return [table?.dependencies ?? [], ...Object.values(tableAt(table, 'optional-dependencies') ?? {})].flat();
}

/** Dynamic dependencies may stand in the table of a Hatch hook. Else the member's sources are all there is to go by. */
function dynamicDependencies(manifest: Fields): unknown[] {
  const dynamic = [tableAt(manifest, 'project')?.dynamic].flat();
  if (!dynamic.includes('dependencies') && !dynamic.includes('optional-dependencies')) return [];
  const hooks = Object.values(tableAt(manifest, 'tool', 'hatch', 'metadata', 'hooks') ?? {});
  const listed = hooks.flatMap((hook) => listedIn(tableAt(hook)));
  return listed.length ? listed : Object.keys(tableAt(manifest, 'tool', 'uv', 'sources') ?? {});
}

function pythonRequirements(manifest: Fields): Requirement[] {
  return [...listedIn(tableAt(manifest, 'project')), ...dynamicDependencies(manifest)].flatMap((line) => {
    const [, name, specifier = ''] = (typeof line === 'string' ? /^\s*([\w.-]+)([^;]*)/.exec(line) : null) ?? [];
    // After an @ comes an address, which leads out of the workspace.
    return name === undefined || specifier.includes('@') ? [] : [{ name, hasVersion: /[<=>]/.test(specifier) }];
  });
}

export const FORMATS: Record<Ecosystem, ManifestFormat> = {
  npm: {
    header: (manifest) => manifest,
    normalize: (name) => name,
    requirements: ({ manifest, folder }) =>
      ['dependencies', 'optionalDependencies', 'peerDependencies']
        .flatMap((key) => Object.entries(tableAt(manifest, key) ?? {}))
        .flatMap(([name, range]) => npmRequirement(name, String(range).trim(), folder)),
  },
  cargo: {
    header: (manifest) => tableAt(manifest, 'package'),
    normalize: (name) => name,
    // Build dependencies count, since whoever installs a crate compiles them, and they must be published before it.
    requirements: ({ folder, root, read }) =>
      cargoDependencies(folder, root, read).filter(({ isForDevelopment }) => !isForDevelopment),
  },
  uv: {
    header: (manifest) => tableAt(manifest, 'project'),
    normalize: normalName,
    requirements: ({ manifest }) => pythonRequirements(manifest),
  },
};
