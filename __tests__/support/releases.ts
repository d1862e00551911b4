import { test } from '@jest/globals';
import { succeeds } from './action.js';
import { push } from './events.js';

/** A job on a fresh one-commit checkout of the event's commit. */
export async function jobFor(hub, event) {
  return { hub, event, cwd: (await hub.checkout(event)).path };
}

/** Pushes the repository's branches, as a merge does, and runs `release` for its head. */
export async function release(hub, repo, inputs = {}) {
  const event = push(repo.git('branch', '--show-current'), repo.head);
  repo.git('push', '-q', '--force', hub.store.path, 'HEAD');
  return succeeds({ command: 'release', ...inputs }, await jobFor(hub, event));
}

/** Each tag's commit. */
export function tagsOf(hub) {
  const rows = hub.store.git('for-each-ref', '--format=%(refname:strip=2) %(*objectname) %(objectname)', 'refs/tags');
  return Object.fromEntries(rows.split('\n').flatMap((row) => (row ? [row.split(/ +/, 2)] : [])));
}

/** Everything that a release leaves behind. */
export function stateOf(hub) {
  const releases = hub.releases.map(({ tag_name, prerelease, body }) => [
    tag_name,
    prerelease,
    body.replaceAll(hub.url, ''),
  ]);
  const kinds = [...hub.refs()].map(([ref, { type }]) => `${ref} ${type}`);
  return { tags: tagsOf(hub), kinds, releases, latest: hub.latest };
}

/** `count` of the cases, spread evenly. A run that asks for seeds, as .ci/run does, gets them all. */
export function sample(cases, count) {
  if (process.env.ZERV_TEST_SEEDS) return cases;
  return Array.from({ length: count }, (_, index) => cases[Math.floor(((index + 0.5) * cases.length) / count)]);
}

/** For a test that only the full suite runs, as .ci/run does. */
export const inFullSuite = process.env.ZERV_TEST_ALL ? test : test.skip;
