import { dirname, join, resolve } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { findFiles } from '../../base/find-files.js';
import { pathFrom } from '../../base/paths.js';
import { modulePath, readDirectives } from '../../workspaces/go.js';
import type { Found, Need } from './manifests.js';

/** The Go modules that go.work lists or, without one, all in and below the folder. */

/** What the go command skips, and a module cache. Hidden folders are never searched. */
const NO_MODULES = ['**/{vendor,testdata,node_modules}/**', '**/_*/**', '**/*@v*/**'];

function localReplacements(directives: readonly string[][], folder: string): [string, string][] {
  return directives.flatMap(([verb, module = '', ...rest]) => {
    const path = verb === 'replace' ? rest[rest.indexOf('=>') + 1] : undefined;
    return path && /^\.\.?([/\\]|$)/.test(path) ? [[module, resolve(folder, path)]] : [];
  });
}

/** A module is named by its folder from the repository's root, which its tags start with. */
export function findGoModules(root: string, repository: string): Found[] | undefined {
  const work = readDirectives(join(root, 'go.work'));
  const folders = work
    ? work.flatMap(([verb, path]) => (verb === 'use' && path ? resolve(root, path) : []))
    : findFiles(root, ['**/go.mod'], { dot: false, skip: NO_MODULES }).map((file) => dirname(file));
  if (!work && !folders.length) return undefined;
  return [...new Set(folders)].map((folder) => {
    const directives = readDirectives(join(folder, 'go.mod'));
    const key = modulePath(directives);
    if (!directives || key === undefined) {
      throw new ZervError(`There is no go.mod with a module line in ${quote(folder)}. Add one, or correct go.work.`);
    }
    const replaced = new Map([...localReplacements(directives, folder), ...localReplacements(work ?? [], root)]);
    // Only go.work or a replacement makes Go build with the sibling's folder, and not with the release that is required.
    const needs = directives.flatMap(([verb, other = '']): Need[] =>
      verb === 'require'
        ? [{ folder: replaced.get(other), key: work && other, use: 'runtime', hasVersion: false }]
        : [],
    );
    const name = pathFrom(repository, folder) || key.replace(/\/v\d+$/, '').replace(/.*\//, '');
    return { folder, name, key, isPublic: false, needs };
  });
}
