import { describe, expect, test } from '@jest/globals';
import { fails, runAction, succeeds } from '../support/action.js';
import { push } from '../support/events.js';
import { Hub, lostResponse } from '../support/github/server.js';
import { output, writeFiles } from '../support/process.js';
import { jobFor, tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';

const RELEASE = { command: 'release' };

async function jobOf(repo, files = {}) {
  const job = await jobFor(await Hub.start(repo), push('main', repo.head));
  writeFiles(job.cwd, files);
  return job;
}

describe('assets', () => {
  const FILES = { 'out/app.zip': 'zip', 'out/app v2.tgz': 'tgz', 'out/app.map': 'map' };
  const WITH_ASSETS = { ...RELEASE, assets: 'out/*\n!out/*.map' };
  const WHOLE = [{ draft: false, assets: ['app.v2.tgz', 'app.zip'] }];
  const releasesOf = ({ releases }) =>
    releases.map(({ draft, assets }) => ({ draft, assets: assets.map(({ name }) => name) }));
  const immutableJob = async () => {
    const job = await jobOf(Repo.start('v1.0.0').commit('feat: a'), FILES);
    job.hub.hasImmutableReleases = true;
    return job;
  };

  test('reach an immutable release, although replies are lost, and built files leave the version clean', async () => {
    const job = await immutableJob();
    for (const call of [/^POST releases$/, /^POST uploads/, /^PATCH releases/]) job.hub.inject(call, lostResponse);
    const { outputs } = await succeeds(WITH_ASSETS, job);
    expect(outputs).toMatchObject({ semver: '1.1.0', 'release-url': expect.stringMatching(/v1\.1\.0$/) });
    expect([releasesOf(job.hub), job.hub.latest]).toEqual([WHOLE, 'v1.1.0']);

    const { warnings } = await succeeds(WITH_ASSETS, { ...job, cwd: writeFiles(job.cwd, { 'out/app.zip': 'new' }) });
    expect(warnings).toEqual([expect.stringContaining("'app.zip' differs")]);
    expect((await fails({ ...RELEASE, assets: 'out/*' }, job)).error).toMatch(/immutable.*'app.map'/);
  });

  test('a run that is killed at an upload has published nothing, and the next one finishes', async () => {
    const job = await immutableJob();
    let child;
    job.hub.inject(/^POST uploads.*zip/, (request, serve) => {
      serve();
      job.hub.releases[0].assets.at(-1).state = 'open';
      child.kill('SIGKILL');
    });
    await runAction(WITH_ASSETS, { ...job, onStart: (started) => (child = started) });
    expect([job.hub.releases[0].draft, tagsOf(job.hub).v1]).toEqual([true, undefined]);
    await succeeds(WITH_ASSETS, job);
    expect(releasesOf(job.hub)).toEqual(WHOLE);
    expect(job.hub.releases[0].assets.map(({ state }) => state)).toEqual(['uploaded', 'uploaded']);
  });

  test('a draft stays one, takes rebuilt files, and is published by a run without draft', async () => {
    const job = await immutableJob();
    await succeeds({ ...WITH_ASSETS, draft: 'true' }, job);
    expect([releasesOf(job.hub), job.hub.latest]).toEqual([[{ ...WHOLE[0], draft: true }], undefined]);
    await succeeds(WITH_ASSETS, { ...job, cwd: writeFiles(job.cwd, { 'out/app.zip': 'rebuilt' }) });
    expect([releasesOf(job.hub), job.hub.releases[0].assets[1].size, job.hub.latest]).toEqual([WHOLE, 7, 'v1.1.0']);
  });

  test('that cannot be attached are refused before anything is written', async () => {
    const job = await jobOf(Repo.start('v1.0.0').commit('feat: a'), { 'a/x.zip': 'a', 'b/x.zip': 'b', empty: '' });
    for (const [inputs, fault] of [
      [{ assets: 'a/x.zip, dist/*' }, "'dist/*' matches no file"],
      [{ assets: '{a,b}/*' }, 'the same name'],
      [{ assets: 'empty' }, 'has 0 bytes'],
      [{ assets: 'a/*', 'github-release': 'false' }, 'need a GitHub Release'],
    ]) {
      expect((await fails({ ...RELEASE, ...inputs }, job)).error).toContain(fault);
    }
    expect([job.hub.writes, job.hub.releases]).toEqual([[], []]);
  });
});

test('a ruleset that holds v1 fails the step only after the Release and the outputs', async () => {
  const repo = Repo.start('v1.0.0').tag('v1').commit('feat: a');
  const job = await jobOf(repo);
  job.hub.ruleset = /^refs\/tags\/v1$/;
  const { error, outputs } = await fails(RELEASE, job);
  expect(error).toMatch(/v1.1.0 is released, but 'v1'.*ruleset.*floating-tags/);
  expect([outputs, job.hub.latest]).toMatchObject([{ tag: 'v1.1.0', created: 'true' }, 'v1.1.0']);
  expect(tagsOf(job.hub)['v1.1']).toBe(repo.head);

  job.hub.ruleset = undefined;
  const { warnings } = await succeeds({ ...RELEASE, bump: 'major' }, job);
  expect(warnings).toEqual([expect.stringMatching(/bump: major does nothing.*already released as v1.1.0/)]);
  expect(tagsOf(job.hub).v1).toBe(repo.head);
});

describe('the tag and the outputs', () => {
  test('must agree, or nothing is written', async () => {
    const job = await jobOf(Repo.start('v1.0.0').commit('feat: a'));
    expect((await fails({ ...RELEASE, schema: 'calver' }, job)).error).toMatch(/'v1.1.0'.*'2023\.11\.15.*set calver/);
    expect(job.hub.writes).toEqual([]);
  });

  test.each([
    ['[release]\ncalver = "YYYY.MM.MICRO"', { tag: 'v2023.11.0', semver: '2023.11.0', pep440: '2023.11.0' }],
    ['[release]\ncalver = "YY.0M"', { tag: 'v23.11', semver: '23.11.0', 'is-release': 'true' }],
    ['[release]\ncalver = "YYYY.0M.0D.MICRO"', { tag: 'v2023.11.15.0', pep440: '2023.11.15.0' }],
    ['[release.channels]\nmain = "beta"', { tag: 'v1.1.0-beta.1', semver: '1.1.0-beta.1', pep440: '1.1.0b1' }],
    ['[release.channels]\nmain = "next"', { tag: 'v1.1.0-next.1', semver: '1.1.0-next.1', 'is-release': 'false' }],
  ])('agree under %j', async (config, expected) => {
    const job = await jobOf(Repo.start('v1.0.0', { 'zerv.toml': config }).commit('feat: a'));
    expect((await succeeds(RELEASE, job)).outputs).toMatchObject(expected);
    expect(job.hub.releases).toMatchObject([{ tag_name: expected.tag, prerelease: expected.tag.includes('-') }]);
  });
});

test('a dry run gives the notes and its reasons, and a template named like a new output wins', async () => {
  const job = await jobOf(Repo.start('v1.0.0').commit('feat: a | @b').commit('::error::c'));
  const dry = { ...RELEASE, 'dry-run': 'true' };
  const { outputs, summary, log, errors } = await succeeds(dry, job);
  expect(outputs).toMatchObject({ 'next-version': '1.1.0', notes: expect.stringMatching(/^## Features/) });
  expect(log).toMatch(/^Decided by: \w{7} feat: a \| @b \(minor\)\nNot read: \w{7} ::error::c/m);
  expect(summary).toMatch(/would release `v1.1.0`[^]*\| Decided by \| \w{7} <code>feat: a &#124; &#64;/);
  expect([errors, job.hub.writes]).toEqual([[], []]);
  const templates = 'notes: "mine {{ major }}"\nnext-version: "too"';
  expect((await succeeds({ ...dry, templates }, job)).outputs).toMatchObject({
    notes: 'mine 1',
    'next-version': 'too',
  });
});

test('a tag that was deleted on GitHub does not count, though a reused workspace has it', async () => {
  const job = await jobOf(Repo.start('v1.0.0').commit('feat: a').commit('fix: b'));
  const header = `http.extraheader=AUTHORIZATION: basic ${btoa(`x-access-token:${job.hub.token}`)}`;
  await output('git', ['-c', header, 'fetch', '-q', '--unshallow', '--tags'], job);
  new Repo(job.cwd).tag('v9.0.0', 'HEAD~');
  expect((await fails({ ...RELEASE, fetch: 'false' }, job)).error).toMatch(/'v9.0.0', but GitHub has no such tag/);
  const { outputs } = await succeeds(RELEASE, job);
  expect(outputs).toMatchObject({ tag: 'v1.1.0', 'docker-tags': '1.1.0\n1.1\n1\nlatest' });
});

test('the output notes passes through an environment variable, and the Release has the whole notes', async () => {
  const repo = Repo.start('v1.0.0');
  for (const word of ['一', '二', '三', '四', '五', '六'])
    repo.commit(`feat: ${word}\n\nBREAKING CHANGE: ${word.repeat(9000)}`);
  const job = await jobOf(repo);
  const { notes } = (await succeeds(RELEASE, job)).outputs;
  expect(await output('git', ['--version'], { env: { NOTES: notes } })).toContain('git version');
  expect(notes.length).toBeLessThan(32_767);
  expect(notes).toMatch(/- and 3 more\n\nAll changes/);
  expect(job.hub.releases[0].body).toContain('六'.repeat(9000));
});
