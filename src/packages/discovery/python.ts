import { satisfies } from '@renovatebot/pep440';
import { join, resolve } from 'node:path';
import type { Fields } from '../../base/values.js';
import { normalName, tableAt, textAt } from '../../workspaces/manifests.js';
import { isPlaceholder } from '../../workspaces/ranges.js';
import { nameIn, type Describe, type Need } from './manifests.js';

/** pyproject.toml, as uv reads it. */

function listedIn(table: Fields | undefined): unknown[] {
  return [table?.dependencies ?? [], ...Object.values(tableAt(table, 'optional-dependencies') ?? {})].flat();
}

/** Dynamic dependencies may stand in the table of a Hatch hook. Else the member's sources are all there is to go by. */
function dynamicDependencies(manifest: Fields | undefined): unknown[] {
  const dynamic = [tableAt(manifest, 'project')?.dynamic].flat();
  if (!dynamic.includes('dependencies') && !dynamic.includes('optional-dependencies')) return [];
  const hooks = Object.values(tableAt(manifest, 'tool', 'hatch', 'metadata', 'hooks') ?? {});
  const listed = hooks.flatMap((hook) => listedIn(tableAt(hook)));
  return listed.length ? listed : Object.keys(tableAt(manifest, 'tool', 'uv', 'sources') ?? {});
}

/** What the `[tool.uv.sources]` of the manifest in this folder say of a name, if anything. */
function sourceOf(key: string, manifest: Fields | undefined, folder: string): Pick<Need, 'key' | 'folder'> | undefined {
  const sources = Object.entries(tableAt(manifest, 'tool', 'uv', 'sources') ?? {});
  const choices = sources.flatMap(([name, source]) => (normalName(name) === key ? source : []));
  if (!choices.length) return undefined;
  if (choices.some((source) => tableAt(source)?.workspace)) return { key };
  const [path] = choices.flatMap((source) => textAt(source, 'path') ?? []);
  return path === undefined ? {} : { folder: resolve(folder, path) };
}

export const describePython: Describe = (folder, root, read) => {
  const file = join(folder, 'pyproject.toml');
  const manifest = read(file);
  const [project, uv] = [tableAt(manifest, 'project'), tableAt(manifest, 'tool', 'uv')];
  const name = nameIn(file, project);
  const needsIn = (lines: readonly unknown[], use: Need['use']): Need[] =>
    lines.flatMap((line) => {
      const [, other, rest = ''] = (typeof line === 'string' ? /^\s*([\w.-]+)([^;]*)/.exec(line) : null) ?? [];
      // After an @ comes an address, which leads out of the workspace.
      if (other === undefined || rest.includes('@')) return [];
      const [key, specifier] = [normalName(other), rest.replace(/^\s*\[[^\]]*\]|[()\s]/g, '')];
      const hasVersion = /[<=>]/.test(specifier);
      // uv follows a source whatever the specifier says.
      const source = sourceOf(key, manifest, folder) ?? sourceOf(key, read(join(root, 'pyproject.toml')), root);
      const takes = (version: string): boolean =>
        isPlaceholder(version) || specifier.includes('{') || satisfies(version, specifier, { prereleases: true });
      return [{ use, hasVersion, ...(source ?? { key, takes: hasVersion ? takes : undefined }) }];
    });
  const groups = [uv?.['dev-dependencies'], ...Object.values(tableAt(manifest, 'dependency-groups') ?? {})].flat();
  const isPrivate = [project?.classifiers]
    .flat()
    .some((line) => typeof line === 'string' && line.startsWith('Private ::'));
  return {
    folder,
    name,
    key: name && normalName(name),
    version: textAt(project, 'version'),
    isPublic: !isPrivate && uv?.package !== false,
    needs: [
      ...needsIn([...listedIn(project), ...dynamicDependencies(manifest)], 'runtime'),
      ...needsIn(groups, 'development'),
    ],
  };
};
