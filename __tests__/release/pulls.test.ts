import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { succeeds } from '../support/action.js';
import { pullRequest, pullRequestTarget } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { jobFor } from '../support/releases.js';
import { Repo } from '../support/repo.js';

/** What `release` does on a pull request: it tells what merging would release, and may tag a candidate. */

const onPull = async (hub, pull, inputs = {}) =>
  succeeds({ command: 'release', ...inputs }, await jobFor(hub, pullRequest(pull)));

test('the summary and next-version tell what merging would release, with what main has gained since', async () => {
  const repo = Repo.start('v1.0.0').branch('topic').commit('feat: a').commit('Tidy up');
  const hub = await Hub.start();
  const pull = hub.propose(
    repo.on('main').commit('fix: b').tag('v1.0.1').commit('feat: c').tag('v1.1.0').on('topic'),
    1,
  );
  const token = hub.tokenWith({ contents: 'read' });
  const { outputs, summary, warnings } = await onPull(hub, pull, { token });
  expect(outputs).toMatchObject({ 'next-version': '1.2.0', tag: '', semver: expect.stringMatching(/^1\.0\.1-alpha/) });
  expect(summary).toMatch(/Merging would release `v1.2.0`[^]*Decided by.*feat: a[^]*Not read.*Tidy up/);
  expect([warnings, hub.writes]).toEqual([[], []]);
});

test('the trial merge is fetched where the job has checked out something else', async () => {
  const repo = Repo.start('v1.0.0');
  const base = repo.head;
  const hub = await Hub.start();
  const pull = hub.propose(repo.branch('topic').commit('feat: a'), 1);
  const whole = repo.clone();
  whole.git('remote', 'set-url', 'origin', `${hub.url}/acme/app`);
  for (const job of [
    await jobFor(hub, pullRequestTarget(pull, base)),
    { hub, event: pullRequest(pull), cwd: whole.path },
  ]) {
    expect(await succeeds({ command: 'release' }, job)).toMatchObject({
      outputs: { 'next-version': '1.1.0' },
      warnings: [],
    });
  }
});

test("a squash is judged by the pull request's title", async () => {
  const hub = await Hub.start();
  const pull = hub.propose(Repo.start('v1.0.0').branch('topic').commit('fix: a').commit('fix: b'), 1);
  const either = await onPull(hub, { ...pull, title: 'Add things' });
  expect(either.outputs['next-version']).toBe('1.0.1');
  expect(either.summary).toMatch(/Squashing would release nothing[^]*Not read.*Add things \(#1\)/);
  const base = { ref: 'main', repo: { allow_merge_commit: false, allow_rebase_merge: false } };
  expect((await onPull(hub, { ...pull, base, title: 'feat: things' })).outputs['next-version']).toBe('1.1.0');
});

test('a merge that would be refused only warns, and one into another branch releases nothing', async () => {
  const hub = await Hub.start();
  const pull = hub.propose(Repo.start('v1.0.0').branch('topic').commit('feat!: a'), 1);
  const into = (ref) => onPull(hub, { ...pull, base: { ref } }, { 'release-branches': 'main, 1.x' });
  const [refused, other] = [await into('1.x'), await into('develop')];
  expect(refused.warnings).toEqual([expect.stringContaining("'1.x' releases only 1.x")]);
  expect([refused.outputs['next-version'], other.outputs['next-version'], other.warnings]).toEqual(['', '', []]);
});

test("release/1/xyz gets candidates, also after a rebase, and a user's own * still stops at a slash", async () => {
  const repo = Repo.start('v1.0.0').branch('release/1/xyz').commit('fix: a');
  const hub = await Hub.start();
  const tagOf = async (inputs) => {
    const { outputs } = await onPull(hub, hub.propose(repo, 1, ['pre-release']), inputs);
    if (outputs.tag) expect(outputs['v-semver']).toBe(outputs.tag);
    return outputs.tag;
  };
  expect(await tagOf({ 'pre-release-branches': 'release/*' })).toBe('');
  expect(await tagOf()).toBe('v1.0.1-rc.1.post.1');
  repo.on('main').commit('docs: b').on('release/1/xyz').git('rebase', '-q', 'main');
  expect(await tagOf()).toBe('v1.0.1-rc.1.post.2');
  repo.commit('feat!: c');
  expect(await tagOf({ anticipate: 'true' })).toBe('v2.0.0-rc.1.post.1');
});

test('the Python example gives an amended pull request a new version', async () => {
  const { 'branch-rules': rules } = parse(readFileSync('examples/python-package.yml', 'utf8')).jobs.flow.with;
  const repo = Repo.start('v1.0.0').branch('feature/7').commit('fix: a');
  const hub = await Hub.start();
  const versionOf = async () =>
    (await onPull(hub, hub.propose(repo, 7), { 'branch-rules': rules })).outputs['pep440-public'];
  expect(await versionOf()).toBe(`1.0.1a7.post1.dev${repo.time}`);
  repo.time += 1;
  repo.git('commit', '-q', '--amend', '--no-edit');
  expect(await versionOf()).toBe(`1.0.1a7.post1.dev${repo.time}`);
});
