import { test } from '@jest/globals';
import { execFileSync, spawnSync } from 'node:child_process';
import { scratch } from './process.js';

/** The bundles of earlier releases, from this repository's history. A shallow clone lacks them, and skips those tests. */

export const testWith = (release) =>
  spawnSync('git', ['cat-file', '-e', `${release}^{commit}`]).status === 0 ? test : test.skip;

export function actionOf(release) {
  const folder = scratch();
  const input = execFileSync('git', ['archive', release, 'action.yml', 'dist'], { maxBuffer: 1 << 28 });
  execFileSync('tar', ['-x', '-C', folder], { input });
  return folder;
}

/** Puts stored refs on the test server. Gives the new commit of each, by the one that it had when it was stored. */
export function plantRefs({ store }, refs) {
  const commits = {};
  for (const [ref, files] of Object.entries(refs)) {
    const tree = store.writeTree(Object.entries(files).map(([path, content]) => ({ path, content })));
    store.setRef(ref, (commits[ref] = store.writeCommit({ tree, parents: [], message: 'stored' })));
  }
  return commits;
}
