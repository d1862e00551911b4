import { isRecord, type Fields } from '../base/values.js';

/** What the readers of workspaces share. pnpm and Yarn count as npm, whose manifest they use. */

export const MANIFEST_NAMES = { npm: 'package.json', cargo: 'Cargo.toml', uv: 'pyproject.toml' } as const;

export type Ecosystem = keyof typeof MANIFEST_NAMES;

/** The manifests that `stamp` looks for first. */
export const MANIFESTS = [...Object.values(MANIFEST_NAMES), 'Chart.yaml'];

/** The manifests by which `discover_packages` finds a package. */
export const DISCOVERED_MANIFESTS = [...Object.values(MANIFEST_NAMES), 'go.mod', 'pom.xml'];

const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'setup.py', 'setup.cfg', 'pubspec.yaml'];

/** Patterns of those that are stamped without being named only where nothing else has a version. */
export const OTHER_MANIFESTS = [
  ...BUILD_FILES,
  '*.{cs,fs,vb}proj',
  'gradle.properties',
  'Directory.Build.props',
  'src/Directory.Build.props',
  'CITATION.cff',
];

/** Whether a file of this name makes its folder a project. */
export function isManifest(name: string): boolean {
  return [...MANIFESTS, ...BUILD_FILES, 'go.mod'].includes(name) || /\.(cs|fs|vb)proj$/.test(name);
}

/** The tables of requirements in package.json. */
export const DEPENDENCY_KINDS = ['dependencies', 'optionalDependencies', 'peerDependencies', 'devDependencies'];

export const VERSION_FILES = ['VERSION', 'VERSION.txt', 'version.txt'];

/** A manifest as plain data, or undefined if there is no such file. It is asked for the same file more than once. */
export type ReadManifest = (absolutePath: string) => Fields | undefined;

export function valueAt(value: unknown, ...keys: readonly string[]): unknown {
  return keys.reduce((table, key) => (isRecord(table) ? table[key] : undefined), value);
}

export function tableAt(value: unknown, ...keys: readonly string[]): Fields | undefined {
  const found = valueAt(value, ...keys);
  return isRecord(found) ? found : undefined;
}

export function textAt(value: unknown, ...keys: readonly string[]): string | undefined {
  const found = valueAt(value, ...keys);
  return typeof found === 'string' ? found : undefined;
}

/** In Python, names that differ only in case and separators mean the same package. */
export function normalName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}

/** The tables of one of Hatch's build hooks in pyproject.toml: the one for all targets, then those for single targets. */
export function hatchBuildHooks(pyproject: Fields, name: string): Fields[] {
  const build = tableAt(pyproject, 'tool', 'hatch', 'build');
  const targets = Object.values(tableAt(build, 'targets') ?? {});
  return [build, ...targets].map((table) => tableAt(table, 'hooks', name)).filter((hook) => hook !== undefined);
}

/** A value in a workspace's file that members share, such as a catalog's range or a `[workspace.dependencies]` entry. */
export interface SharedEntry {
  readonly file: string;
  readonly keys: readonly string[];
}
