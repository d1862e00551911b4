import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { findFiles, isPattern } from '../base/find-files.js';
import { contains, pathFrom } from '../base/paths.js';
import { patternMatcher } from '../base/patterns.js';
import { reachable } from '../base/maps.js';
import { asTexts, isRecord } from '../base/values.js';
import { cargoDependencies } from './cargo.js';
import { MANIFEST_NAMES, tableAt, textAt, type Ecosystem, type ReadManifest } from './manifests.js';

/** Which folders belong to a workspace, by the rules of the tool that owns it. */

/** Installed and built copies of other projects hold manifests too. */
const NEVER_MEMBERS = ['**/node_modules/**', '**/bower_components/**', '**/.git/**', '**/.venv/**'];

function listIn(file: string, key: string, value: unknown): string[] {
  return value === undefined || value === null ? [] : asTexts(`${key} in ${quote(file)}`, value);
}

/** A leading `./` and a trailing slash change nothing. */
function tidy(pattern: string): string {
  const path = pattern.trim().replaceAll('\\', '/');
  return path.replace(/^(\.\/+)+|\/+$/g, '') || '.';
}

function expand(root: string, patterns: readonly string[], ecosystem: Ecosystem): string[] {
  const manifests = patterns.map((pattern) => tidy(`${tidy(pattern)}/${MANIFEST_NAMES[ecosystem]}`));
  // npm's and pnpm's wildcards skip hidden folders; Cargo's and uv's do not.
  const options = { dot: ecosystem !== 'npm', skip: NEVER_MEMBERS };
  // A glob holds every folder against every pattern, which is slow for a long list of plain paths.
  const plain = manifests.filter((manifest) => !isPattern(manifest) && existsSync(resolve(root, manifest)));
  return [...plain, ...findFiles(root, manifests.filter(isPattern), options)].map((file) => resolve(root, file, '..'));
}

function without(root: string, folders: readonly string[], patterns: readonly string[]): string[] {
  const exclusions = patterns.map((pattern) => patternMatcher(tidy(pattern)));
  return folders.filter(
    (folder) => folder === root || !exclusions.some((excludes) => excludes(pathFrom(root, folder))),
  );
}

function npmMembers(root: string, read: ReadManifest): string[] | undefined {
  const [pnpmFile, npmFile] = [join(root, 'pnpm-workspace.yaml'), join(root, 'package.json')];
  const ofPnpm = read(pnpmFile)?.packages;
  const declared = ofPnpm ?? read(npmFile)?.workspaces;
  if (declared === undefined) return undefined;
  const patterns = ofPnpm
    ? listIn(pnpmFile, 'packages', ofPnpm)
    : listIn(npmFile, 'workspaces', isRecord(declared) ? declared.packages : declared);
  const isNegated = (pattern: string): boolean => pattern.startsWith('!');
  const negated = patterns.filter(isNegated).map((pattern) => pattern.slice(1));
  const included = patterns.filter((pattern) => !isNegated(pattern));
  // npm lets a later pattern take an exclusion back; in pnpm an exclusion always holds.
  const takenBack = ofPnpm ? [] : patterns.slice(patterns.findLastIndex(isNegated) + 1 || patterns.length);
  return [...without(root, expand(root, included, 'npm'), negated), ...expand(root, takenBack, 'npm')];
}

function cargoMembers(root: string, read: ReadManifest): string[] | undefined {
  const file = join(root, 'Cargo.toml');
  const manifest = read(file);
  const workspace = tableAt(manifest, 'workspace');
  if (!workspace) return undefined;
  const patterns = listIn(file, 'workspace.members', workspace.members);
  const excluded = listIn(file, 'workspace.exclude', workspace.exclude).map((path) => resolve(root, path));
  const missing = patterns.find((pattern) => !/[*?[]/.test(pattern) && !read(resolve(root, pattern, 'Cargo.toml')));
  if (missing !== undefined) {
    throw new ZervError(
      `The member ${quote(missing)} of the workspace in ${quote(file)} has no Cargo.toml. Correct workspace.members, or check out its folder.`,
    );
  }
  // Cargo's exclusions are folders, not patterns, and do not apply to a member that is named outright.
  const named = new Set(patterns.map((pattern) => resolve(root, pattern)));
  const isAllowed = (folder: string): boolean => named.has(folder) || !excluded.some((path) => contains(path, folder));
  const members = new Set([...(manifest?.package ? [root] : []), ...expand(root, patterns, 'cargo').filter(isAllowed)]);
  // A member's path dependencies inside the workspace's folder are members too, listed or not.
  for (const member of members) {
    for (const { folder, isPatched } of cargoDependencies(member, root, read)) {
      if (folder === undefined || isPatched) continue;
      if (contains(root, folder) && isAllowed(folder) && read(join(folder, 'Cargo.toml'))) members.add(folder);
    }
  }
  return [...members].filter((folder) => read(join(folder, 'Cargo.toml'))?.package);
}

function uvMembers(root: string, read: ReadManifest): string[] | undefined {
  const file = join(root, 'pyproject.toml');
  const manifest = read(file);
  const workspace = tableAt(manifest, 'tool', 'uv', 'workspace');
  if (!workspace) return undefined;
  const matched = expand(root, listIn(file, 'tool.uv.workspace.members', workspace.members), 'uv');
  const members = without(root, matched, listIn(file, 'tool.uv.workspace.exclude', workspace.exclude));
  return [root, ...members].filter((folder) => {
    const own = read(join(folder, 'pyproject.toml'));
    return own?.project && tableAt(own, 'tool', 'uv')?.managed !== false;
  });
}

/** Only Yarn 2 and later install them as one, so they are left out where another package manager is known to be in use. */
function allowsNesting(root: string, read: ReadManifest): boolean {
  const manager = textAt(read(join(root, 'package.json')), 'packageManager');
  if (manager !== undefined) return /^yarn@(?!1\.)/.test(manager);
  const has = (name: string): boolean => existsSync(join(root, name));
  return (
    has('.yarnrc.yml') || !['pnpm-workspace.yaml', 'package-lock.json', 'yarn.lock', 'bun.lock', 'bun.lockb'].some(has)
  );
}

/** With the members of the workspaces that members declare in turn. */
function nestedNpmMembers(root: string, read: ReadManifest): string[] | undefined {
  const direct = npmMembers(root, read);
  if (!direct || !allowsNesting(root, read)) return direct;
  const inner = (folder: string): string[] =>
    read(join(folder, 'package.json'))?.workspaces ? (npmMembers(folder, read) ?? []) : [];
  return [...reachable(direct, inner)];
}

const READERS = { npm: nestedNpmMembers, cargo: cargoMembers, uv: uvMembers };

/** The members' absolute folders in sorted order, or undefined if `root` declares no workspace. */
export function memberFolders(ecosystem: Ecosystem, root: string, read: ReadManifest): string[] | undefined {
  const folders = READERS[ecosystem](resolve(root), read);
  return folders && [...new Set(folders)].sort();
}
