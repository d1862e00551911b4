import { afterEach, expect, test as anyTest } from '@jest/globals';
import { fails, runAction, succeeds } from '../support/action.js';
import { Emulator } from '../support/emulator.js';
import { event, pullRequest } from '../support/events.js';
import { testWith, writeFiles } from '../support/process.js';

/** The bundle against an emulator of GitHub that does not share the assumptions of our test server. */

const test = testWith('emulate');
/** For the cases that only .ci/run has the time for. */
const slowTest = process.env.ZERV_TEST_ALL ? test : anyTest.skip;

const LOCK = { command: 'lock', environment: 'staging' };
const UNLOCK = { command: 'unlock', environment: 'staging' };
const LOCK_BRANCH = 'staging-branch-deploy-lock';
const RELEASE_BRANCH = 'zerv-release/main';

let github;
afterEach(() => github?.close());

const release = async () => succeeds({ command: 'release' }, await github.pushJob());

/** The options of `runAction` for a run of a new pull request that asks for staging. */
async function openPull(branch) {
  await github.commit(`feat: ${branch}`, { [branch]: '' }, branch);
  const { number } = await github.api('pulls', { title: branch, head: branch, base: 'main' });
  await github.api(`issues/${number}/labels`, { labels: ['deploy-staging'] });
  return { hub: github, event: pullRequest(await github.api(`pulls/${number}`)) };
}

async function holder() {
  const text = await github.file(LOCK_BRANCH, 'lock.json');
  return text && /^owner:([^,:]*)/.exec(JSON.parse(text).reason)[1];
}

slowTest(
  'a release has its tag, notes and asset, a re-run adds nothing, and the next moves the floating tag',
  async () => {
    github = await Emulator.start();
    const first = await github.commit('feat: a door', { 'zerv.toml': '[release]\nfirst_version = "1.0.0"\n' });
    const job = await github.pushJob();
    writeFiles(job.cwd, { 'app.zip': 'zipped' });
    const { outputs } = await succeeds({ command: 'release', assets: 'app.zip' }, job);
    expect(outputs).toMatchObject({ tag: 'v1.0.0', created: 'true' });
    expect(await github.commitOf('tags/v1.0.0')).toBe(first);
    expect(await github.commitOf('tags/v1')).toBe(first);
    const published = { tag_name: 'v1.0.0', draft: false, body: expect.stringContaining('a door') };
    expect(await github.api('releases')).toMatchObject([{ ...published, assets: [{ name: 'app.zip', size: 6 }] }]);

    expect((await release()).outputs).toMatchObject({ tag: 'v1.0.0', created: 'false' });
    expect(await github.api('releases')).toHaveLength(1);

    github.hasGraphql = true;
    const second = await github.commit('fix: a hinge', { hinge: '' });
    expect((await release()).outputs).toMatchObject({ tag: 'v1.0.1', created: 'true' });
    expect(await github.commitOf('tags/v1')).toBe(second);
    expect((await github.api('releases/latest')).tag_name).toBe('v1.0.1');
  },
);

test('of two pull requests that lock at once one wins, and the other takes over when that one closes', async () => {
  github = await Emulator.start();
  const jobs = [await openPull('oak'), await openPull('elm')];
  const results = await Promise.all(jobs.map((job) => runAction(LOCK, job)));
  expect(results.map(({ code }) => code).sort()).toEqual([0, 1]);
  const [winner, loser] = results[0].code ? jobs.toReversed() : jobs;
  expect(await holder()).toBe(winner.event.ref);
  for (const { outputs } of results) expect(outputs.holder).toBe(winner.event.ref);

  github.hasGraphql = true;
  await github.api(`pulls/${winner.event.payload.pull_request.number}`, { state: 'closed' }, 'PATCH');
  await succeeds(LOCK, loser);
  expect(await holder()).toBe(loser.event.ref);
  await succeeds(UNLOCK, loser);
  expect(await holder()).toBeUndefined();
});

test('without GraphQL, an unlock names that cause, and force frees the lock', async () => {
  github = await Emulator.start();
  const job = await openPull('oak');
  await succeeds(LOCK, job);
  const { error } = await fails(UNLOCK, job);
  expect(error).toContain('the GraphQL API answered HTTP 404');
  expect(error).not.toContain('contents: write');
  expect(await holder()).toBe(job.event.ref);

  const byHand = {
    hub: github,
    event: event('workflow_dispatch', 'refs/heads/main', await github.shaOf('heads/main')),
  };
  expect((await succeeds({ ...UNLOCK, force: 'true' }, byHand)).outputs.released).toBe('["staging"]');
  expect(await holder()).toBeUndefined();
});

/** Has a first run open the release pull request for a fix. */
async function propose() {
  github = await Emulator.start();
  const sha = await github.commit('chore: start', {
    'zerv.toml': '[release]\npull_request = true\n',
    'package.json': '{ "name": "app", "version": "1.0.0" }\n',
  });
  await github.api('git/refs', { ref: 'refs/tags/v1.0.0', sha });
  await github.commit('fix: a hinge', { hinge: '' });
  expect((await release()).outputs).toMatchObject({ tag: '', 'release-pull-request': '1' });
  expect(await github.api('pulls')).toMatchObject([{ title: 'chore(release): 1.0.1' }]);
}

slowTest.each(['merge', 'squash'])('the %s of a release pull request is released', async (method) => {
  await propose();
  const merged = await github.api('pulls/1/merge', { merge_method: method }, 'PUT');
  expect((await release()).outputs).toMatchObject({ tag: 'v1.0.1', created: 'true' });
  expect(await github.commitOf('tags/v1.0.1')).toBe(merged.sha);
  expect(JSON.parse(await github.file('v1.0.1', 'package.json')).version).toBe('1.0.1');
  expect((await github.api('releases/latest')).body).toContain('a hinge');
});

// It is not merged, since the emulator would merge the head that the pull request was opened with.
slowTest('a release pull request follows main', async () => {
  await propose();
  github.hasGraphql = true;
  await github.commit('feat: a door', { door: '' });
  await release();
  expect(await github.api('pulls')).toMatchObject([{ number: 1, title: 'chore(release): 1.1.0' }]);
  expect(JSON.parse(await github.file(RELEASE_BRANCH, 'package.json')).version).toBe('1.1.0');
  expect(await github.file(RELEASE_BRANCH, 'CHANGELOG.md')).toMatch(/a door[^]*a hinge/);
});
