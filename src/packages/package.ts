import { quote } from '../base/errors.js';
import type { Part } from '../release/plan/project.js';
import type { Config } from '../settings/options.js';
import { expandBraces } from '../vcs/git/braces.js';
import type { SharedEntry } from '../workspaces/manifests.js';

/**
 * One package of a monorepo, as zerv.toml and the workspace's manifests describe it. Its `changelog` and `extraFiles`
 * replace those of `[release]`, and start at the repository's root.
 */
export interface Package extends Part, Pick<Config<'release'>, 'changelog' | 'extraFiles'> {
  /** The folder in which it was discovered, from the repository's root. The root itself is the empty string. */
  readonly folder?: string;
  /** Patterns from the repository's root. Without them it has its folder, but for other packages' folders in it. */
  readonly includePaths?: readonly string[];
  /** Files outside those that count for it too. */
  readonly sharedPaths?: readonly string[];
  readonly entries?: readonly (SharedEntry & { readonly use: string })[];
  /** Without one, the repository's tags show which it is. */
  readonly tagPrefix?: string;
  /** The version that its manifest states. */
  readonly statedVersion?: string;
  /** Another name that its tags may start with. */
  readonly alias?: string;
  /** The prefix that Go wants, if it is a Go module. */
  readonly goPrefix?: string;
  /** Whether it is declared with the repository's root among its folders. */
  readonly hasRoot?: boolean;
  /** The settings in which it differs from `[release]`. */
  readonly policy?: Pick<Config<'release'>, 'rules' | 'firstVersion' | 'featBelowOne'>;
}

/** The folders that a package is known by: where it was discovered, and the include paths that are no patterns. */
export function foldersOf({ folder, includePaths }: Package): string[] {
  const plain = (includePaths ?? [])
    .flatMap(expandBraces)
    .map((path) => path.replace(/\/\*\*$/, ''))
    .filter((path) => !/^[!:]|[*?[+]/.test(path))
    .map((path) => path.replace(/^(\.?\/)+|^\.$|\/+$/g, ''));
  return [...new Set([...(folder === undefined ? [] : [folder]), ...plain])];
}

/** The heading of a package's table in zerv.toml. */
export function titleOf(name: string): string {
  return `[packages.${/^[\w-]+$/.test(name) ? name : quote(name)}]`;
}

/** `@acme/api` without its scope is `api`, and so is the last part of `apps/api`. */
export function lastPart(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** The path itself and each folder above it, nearest first and down to the root's empty string. */
export function withFolders(path: string): string[] {
  const paths = [path];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) paths.push(path.slice(0, end));
  return path ? [...paths, ''] : paths;
}
