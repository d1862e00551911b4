import { dirname, join } from 'node:path';
import { publicPart } from '../version/format.js';
import { at, replace, tomlValues, type Found } from './documents.js';
import type { Project } from './project.js';
import { spliced, type Editor, type Splice, type Target } from './target.js';

/** Cargo.toml, the members of its workspace, and Cargo.lock. Cargo refuses to build if these disagree. */

function valueAt(values: readonly Found[], path: string): string | undefined {
  return at(values, path)[0]?.value;
}

/** Requirements on the stamped crates, where they are found by path. A registry's crate is left alone. */
function requirements(values: readonly Found[], crates: ReadonlySet<string>, semver: string): Splice[] {
  return values.flatMap((found) => {
    const [table, name, key] = found.path.slice(-3);
    if (key !== 'version' || !String(table).endsWith('dependencies')) return [];
    const sibling = (other: string): string | undefined =>
      valueAt(values, [...found.path.slice(0, -1), other].join('.'));
    if (sibling('path') === undefined || !crates.has(sibling('package') ?? String(name))) return [];
    return [replace(found, (/^[=^~]?/.exec(found.value)?.[0] ?? '') + publicPart(semver))];
  });
}

function editLock(crates: ReadonlySet<string>): Editor {
  return (text, { semver }) => {
    const values = tomlValues(text);
    const packages = new Map<unknown, Record<string, Found | undefined>>();
    for (const found of values.filter(({ path }) => path[0] === 'package' && path.length === 3)) {
      packages.set(found.path[1], { ...packages.get(found.path[1]), [String(found.path[2])]: found });
    }
    const splices = [...packages.values()].flatMap(({ name, version, source }) => {
      if (!name || !version || source || !crates.has(name.value)) return [];
      // Where two crates share a name, those that depend on ours name its version too.
      const mentions = values.filter(({ value }) => value === `${name.value} ${version.value}`);
      return [replace(version, semver), ...mentions.map((mention) => replace(mention, `${name.value} ${semver}`))];
    });
    return spliced(text, splices);
  };
}

export function cargoTargets(path: string, project: Project): Target[] {
  const valuesOf = (file: string): Found[] => project.within(file, tomlValues);
  const root = valuesOf(path);
  const patterns = root.filter(({ path: keys }) => keys.slice(0, 2).join('.') === 'workspace.members');
  const members = project
    .glob(
      patterns.map(({ value }) => `${value}/Cargo.toml`),
      dirname(path),
    )
    .filter((file) => file !== path);

  const sharesVersion = valueAt(root, 'workspace.package.version') !== undefined;
  const takesVersion = (values: readonly Found[]): boolean =>
    (sharesVersion && valueAt(values, 'package.version.workspace') === 'true') ||
    (values === root && valueAt(values, 'package.version') !== undefined);
  const crates = new Set(
    [root, ...members.map(valuesOf)].filter(takesVersion).map((values) => valueAt(values, 'package.name') ?? ''),
  );

  const edit =
    (own: readonly string[]): Editor =>
    (text, { semver }) => {
      const values = tomlValues(text);
      return spliced(text, [
        ...at(values, ...own).map((found) => replace(found, semver)),
        ...requirements(values, crates, semver),
      ]);
    };
  const lock = project.findAbove(path, ['Cargo.lock']);
  const workspace = lock && join(dirname(lock), 'Cargo.toml');
  const others = [
    ...members,
    ...(workspace && workspace !== path ? project.glob(['Cargo.toml'], dirname(workspace)) : []),
  ];
  return [
    { path, edit: edit(['package.version', 'workspace.package.version']) },
    ...others.map((other) => ({ path: other, edit: edit([]) })),
    ...(lock ? [{ path: lock, edit: editLock(crates) }] : []),
  ];
}
