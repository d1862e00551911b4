import { expect, test } from '@jest/globals';
import { succeeds } from '../support/action.js';
import { push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { jobFor, sample, tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';

/** Two merges, one on top of the other. One's run stalls before one of its writes while the other's runs whole. */

const RELEASE = { command: 'release' };
const STALLS = {
  'its version tag': (line, { body }) => /^refs\/tags\/v\d+\.\d+\.\d/.test(body?.ref),
  'moving v1': (line) => line === 'POST graphql',
  'its Release': (line) => line === 'POST releases',
};
const CASES = ['fix: b', 'feat: b'].flatMap((message) =>
  ['older', 'newer'].flatMap((slow) => Object.keys(STALLS).map((stall) => [message, slow, stall])),
);

test.each(sample(CASES, 3))('after "fix: a" and "%s", the %s run stalls before %s', async (message, slow, stall) => {
  const repo = Repo.start('v1.0.0').tag('v1');
  const commits = { older: repo.commit('fix: a').head, newer: repo.commit(message).head };
  const hub = await Hub.start(repo);
  const run = async (which) => succeeds(RELEASE, await jobFor(hub, push('main', commits[which])));
  let fast;
  hub.inject(STALLS[stall], async (request, serve) => {
    fast = run(slow === 'older' ? 'newer' : 'older');
    await fast.catch(() => undefined);
    return serve();
  });
  const results = [await run(slow), await fast];

  const tags = tagsOf(hub);
  const versionsOn = (commit) => Object.keys(tags).filter((name) => /\..*\./.test(name) && tags[name] === commit);
  const [older, newer] = [versionsOn(commits.older), versionsOn(commits.newer)];
  expect(newer).toHaveLength(1);
  expect(older.filter((name) => name >= newer[0])).toEqual([]);
  expect([tags.v1, hub.latest]).toEqual([commits.newer, newer[0]]);
  expect(results.flatMap(({ outputs }) => outputs.tag || []).sort()).toEqual([...older, ...newer]);
  expect(hub.writes.filter(({ ref, before }) => before && /\..*\./.test(ref))).toEqual([]);
});

test('an annotated v1 that compare-and-swap refuses is moved by force, and handed back to a newer release', async () => {
  const repo = Repo.start('v1.0.0').tag('v1');
  const [older, newer] = [repo.commit('fix: a').head, repo.commit('feat: b').head];
  const hub = await Hub.start(repo);
  const run = async (commit) => succeeds(RELEASE, await jobFor(hub, push('main', commit)));
  const refusal = { status: 200, data: { data: { updateRefs: null }, errors: [{ type: 'FORBIDDEN', message: 'No' }] } };
  hub.inject(
    (line) => line === 'POST graphql' && hub.refs().get('refs/tags/v1').type === 'tag',
    () => refusal,
    100,
  );
  hub.inject(/^PATCH git\/refs/, async (request, serve) => {
    await run(newer);
    return serve();
  });
  await run(older);
  expect(hub.requests.filter((line) => line.startsWith('PATCH git/refs/tags/v1'))).toHaveLength(2);
  expect(tagsOf(hub)).toMatchObject({ v1: newer, 'v1.0.1': older, 'v1.1.0': newer });
});

test('floating tags that are moved together lose to a newer release, and the others still move', async () => {
  const repo = Repo.start('v1.0.0');
  for (const name of ['v1', 'v1.0']) repo.git('tag', name);
  const [older, newer] = [repo.commit('fix: a').head, repo.commit('feat: b').head];
  const hub = await Hub.start(repo);
  const run = async (commit) => succeeds(RELEASE, await jobFor(hub, push('main', commit)));
  hub.inject(/^POST graphql/, async (request, serve) => {
    await run(newer);
    return serve();
  });
  await run(older);
  expect(tagsOf(hub)).toMatchObject({ v1: newer, 'v1.1': newer, 'v1.0': older });
});
