import { expect, test } from '@jest/globals';
import { fails, runAction, succeeds } from '../support/action.js';
import { pullRequest, push, tagPush } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { inFullSuite, jobFor, sample, stateOf, tagsOf } from '../support/releases.js';
import { CHAIN, CHAIN_TAGS, needing, npmWorkspace, started } from './support.js';

const RELEASE = { command: 'release', packages: 'all' };
const changed = () => started(CHAIN, CHAIN_TAGS).commit('feat: speed', 'packages/core/a');
const onMain = async (repo) => jobFor(await Hub.start(repo), push('main', repo.head));
const isVersion = (name) => /\d\.\d+\.\d/.test(name);
const newTags = (hub) => Object.keys(tagsOf(hub)).filter((name) => isVersion(name) && !CHAIN_TAGS.includes(name));
const isWrite = (line) => !line.startsWith('GET');

test('dependencies are released first, and the notes name the one that caused a release', async () => {
  const job = await onMain(changed());
  const { outputs, summary, log, warnings } = await succeeds(RELEASE, job);
  expect(job.hub.releases.map(({ tag_name }) => tag_name)).toEqual(['core/v1.1.0', 'lib/v2.0.1', 'app/v3.0.1']);
  expect(job.hub.releases[2].body).toMatch(/## Dependencies[^]*core[^]*speed/);
  expect(job.hub.releases[2].body).not.toContain('Features');
  expect(Object.keys(tagsOf(job.hub))).toEqual(expect.arrayContaining(['core/v1', 'core/v1.1', 'app/v3']));
  expect(JSON.parse(outputs['released-packages'])).toEqual(['core', 'lib', 'app']);
  const entry = (name, version) => {
    return { tag: `${name}/v${version}`, sha: job.event.sha, version, 'dist-tag': 'latest', package: name };
  };
  expect(JSON.parse(outputs.publish)).toEqual([entry('core', '1.1.0'), entry('lib', '2.0.1'), entry('app', '3.0.1')]);
  expect(JSON.parse(outputs.packages)).toMatchObject({
    core: { semver: '1.1.0', 'is-release': 'true', tag: 'core/v1.1.0', created: 'true' },
    web: { semver: '4.0.0', tag: '', created: 'false' },
  });
  expect([job.hub.requests.length, job.hub.requests.filter(isWrite).length]).toEqual([3 * 3 + 2, 3 * 3 + 1]);
  expect(log).toMatch(/Package 1 of 3: core[^]*Package 3 of 3: app/);
  expect(summary).toMatch(/\| `app` \| `3\.0\.1` \| \[`3\.0\.1`\].* its dependency core changed/);
  expect(warnings).toEqual([]);

  const before = job.hub.requests.length;
  const again = await succeeds(RELEASE, { ...job, env: { GITHUB_RUN_ATTEMPT: '2' } });
  expect(again.outputs.publish).toBe(outputs.publish);
  expect(again.outputs['released-packages']).toBe(outputs['released-packages']);
  expect(again.outputs.packages).toBe(outputs.packages.replaceAll('"created":"true"', '"created":"false"'));
  expect(job.hub.requests.slice(before)).toEqual([expect.stringMatching(/^GET .*releases/)]);
});

test('a dry run, another branch and a pull request write nothing', async () => {
  const repo = changed();
  const job = await onMain(repo);
  const { hub } = job;
  const dry = await succeeds({ ...RELEASE, 'dry-run': true }, job);
  expect(dry.outputs['released-packages']).toBe('["core","lib","app"]');
  expect(dry.log).toMatch(/core: Decided by: \w+ feat: speed[^]*app: Decided by: \w+ feat: speed .*through core/);
  const pull = hub.propose(repo.branch('topic').commit('feat!: b', 'packages/web/b'), 7);
  expect((await succeeds(RELEASE, await jobFor(hub, push('topic', repo.head)))).outputs['released-packages']).toBe(
    '[]',
  );
  const { outputs, summary } = await succeeds(RELEASE, await jobFor(hub, pullRequest(pull)));
  expect(outputs['released-packages']).toBe('[]');
  expect(JSON.parse(outputs.packages).web['next-version']).toBe('5.0.0');
  expect(summary).toContain('Merging would release');
  expect(hub.requests.filter(isWrite)).toEqual([]);
});

test("new tags have the format of the repository's, a new package's too", async () => {
  const files = npmWorkspace({ 'packages/api': '@acme/api', 'packages/new': needing('@acme/new', '@acme/api') });
  const repo = started(files, ['@acme/api@1.2.0']).commit('fix: a', 'packages/api/a');
  const job = await onMain(repo);
  expect((await succeeds(RELEASE, job)).warnings).toEqual([]);
  expect(job.hub.releases.map(({ tag_name }) => tag_name)).toEqual(['@acme/api@1.2.1', '@acme/new@0.1.0']);
});

test('only the packages named are released, with a warning of a dependency that is left behind', async () => {
  const job = await onMain(changed());
  const { outputs, warnings } = await succeeds({ ...RELEASE, packages: 'app, core' }, job);
  expect(outputs['released-packages']).toBe('["core","app"]');
  expect(warnings).toEqual([expect.stringMatching(/dependency 'lib' has changes that are not released/)]);
});

test('a labelled release branch gets a candidate for each package that it changes', async () => {
  const repo = started(CHAIN, CHAIN_TAGS);
  const hub = await Hub.start(repo);
  const pull = hub.propose(repo.branch('release/1').commit('fix: a', 'packages/lib/a'), 7, ['pre-release']);
  const { outputs } = await succeeds(RELEASE, await jobFor(hub, pullRequest(pull)));
  expect(outputs['released-packages']).toBe('["lib","app"]');
  expect(newTags(hub)).toEqual(['app/v3.0.1-rc.1.post.1', 'lib/v2.0.1-rc.1.post.1']);
});

test('a pushed tag gets its Release, and no other package is touched', async () => {
  const repo = changed().tag('lib/v5.0.0');
  const hub = await Hub.start(repo);
  const { outputs } = await succeeds(RELEASE, await jobFor(hub, tagPush('lib/v5.0.0', repo.head)));
  expect([outputs['released-packages'], newTags(hub), hub.releases.length]).toEqual(['["lib"]', ['lib/v5.0.0'], 1]);
});

test('a fault in the last package stops the run before the first is written', async () => {
  const repo = changed().branch('side', 'HEAD~1').commit('fix: x', 'packages/app/x').tag('app/v3.0.1').on('main');
  const job = await onMain(repo);
  expect((await fails(RELEASE, job)).error).toMatch(/In the package 'app': The next version is taken/);
  expect(job.hub.requests.filter(isWrite)).toEqual([]);
});

test('a template that fails for the second package stops the run before the first is written', async () => {
  const job = await onMain(changed());
  const templates = JSON.stringify({ odd: '{% if major == 2 %}{{ missing }}{% endif %}' });
  expect((await fails({ ...RELEASE, templates }, job)).error).toMatch(/In the package 'lib'.*missing/);
  expect(job.hub.requests.filter(isWrite)).toEqual([]);
});

test('a draft is no finished release, so a run without draft publishes it', async () => {
  const job = await onMain(changed());
  await succeeds({ ...RELEASE, draft: true }, job);
  expect(job.hub.releases.map(({ draft }) => draft)).toEqual([true, true, true]);
  const { outputs } = await succeeds(RELEASE, job);
  expect(job.hub.releases.map(({ draft }) => draft)).toEqual([false, false, false]);
  expect(JSON.parse(outputs.packages).app['dist-tag']).toBe('latest');
});

test('a package is not released alone with a pin on a sibling that has no release', async () => {
  const files = npmWorkspace({ 'packages/a': { name: 'a', dependencies: { b: '^0.0.0' } }, 'packages/b': 'b' });
  const job = await onMain(started(files, ['a@1.0.0']).commit('fix: a', 'packages/a/a'));
  expect((await fails({ ...RELEASE, packages: 'a' }, job)).error).toMatch(/a@1\.0\.1 would require 'b'.*packages: all/);
});

test('stamp, later in the job, finds the tags that release has made', async () => {
  const job = await onMain(changed());
  await succeeds(RELEASE, job);
  const { outputs } = await succeeds({ command: 'stamp', packages: 'all' }, job);
  const versions = Object.entries(JSON.parse(outputs.packages)).map(([name, { semver }]) => `${name} ${semver}`);
  expect(versions).toEqual(['core 1.1.0', 'lib 2.0.1', 'app 3.0.1', 'web 4.0.0']);
});

/** Two packages have every kind of write twice, and the step from one to the next. */
const pair = () => started(CHAIN, CHAIN_TAGS).tag('lib/v2').commit('feat: a', 'packages/lib/a');

test('killed after any one write, a second run ends as an undisturbed one', async () => {
  const repo = pair();
  const calm = await onMain(repo);
  await succeeds(RELEASE, calm);
  const writes = calm.hub.requests.filter(isWrite);
  expect(writes).toHaveLength(8);
  for (const index of sample([...writes.keys()], 2)) {
    const job = await onMain(repo);
    let child;
    job.hub.inject(
      (line) => isWrite(line) && job.hub.requests.filter(isWrite).length === index + 1,
      (request, serve) => {
        serve();
        child.kill('SIGKILL');
      },
    );
    expect((await runAction(RELEASE, { ...job, onStart: (started) => (child = started) })).signal).toBe('SIGKILL');
    expect((await succeeds(RELEASE, job)).outputs['released-packages']).toBe('["lib","app"]');
    expect([index, stateOf(job.hub)]).toEqual([index, stateOf(calm.hub)]);
  }
}, 240_000);

test('a refused write says where the run stopped, and no dependent is released before its dependency', async () => {
  const job = await onMain(changed());
  job.hub.inject(
    (line, { body }) => body?.tag === 'lib/v2.0.1',
    () => ({ status: 403, data: { message: 'Resource not accessible by integration' } }),
  );
  expect((await fails(RELEASE, job)).error).toMatch(/^Stopped at 'lib', package 2 of 3.*contents: write/);
  expect(newTags(job.hub)).toEqual(['core/v1.1.0']);
});

inFullSuite(
  'no minute has more than 80 writes, and a re-run spends one request on the packages that are finished',
  async () => {
    const names = Array.from({ length: 27 }, (_, index) => `p${index + 10}`);
    const files = npmWorkspace(Object.fromEntries(names.map((name) => [`packages/${name}`, needing(name, 'p10')])));
    const job = await onMain(started(files).commit('feat: a', 'packages/p10/a'));
    const times = [];
    job.hub.inject((line, { path }) => isWrite(line) && path.startsWith('/api/') && !times.push(Date.now()));
    const onStart = (child) => child.stdout.on('data', (text) => text.includes('writes a minute') && child.kill());
    await runAction(RELEASE, { ...job, onStart });
    expect(times.length).toBeGreaterThanOrEqual(80);
    expect(times.slice(80).filter((time, index) => time - times[index] < 60_000)).toEqual([]);

    const before = job.hub.requests.length;
    const { outputs } = await succeeds(RELEASE, { ...job, env: { GITHUB_RUN_ATTEMPT: '2' } });
    expect(JSON.parse(outputs['released-packages'])).toEqual(names);
    expect(job.hub.requests.length - before).toBeLessThanOrEqual(10);
    expect(job.hub.releases).toHaveLength(27);
  },
  240_000,
);

/** The run for `slow` stalls before the first write that holds this text, while the run for `fast` goes through. */
async function race(repo, slow, fast, text) {
  const hub = await Hub.start(repo);
  const run = async (commit) =>
    JSON.parse((await succeeds(RELEASE, await jobFor(hub, push('main', commit)))).outputs['released-packages']);
  let other;
  hub.inject(
    (line, { body }) => JSON.stringify(body)?.includes(text),
    async (request, serve) => {
      await (other = run(fast)).catch(() => undefined);
      return serve();
    },
  );
  const released = { slow: await run(slow), fast: await other };
  const tags = tagsOf(hub);
  return { hub, released, commits: Object.fromEntries(newTags(hub).map((name) => [name, tags[name]])) };
}

test.each(sample(['tags/lib/v2.1.0', 'tags/lib/v2"', '"tag_name":"lib', 'tags/app/v3.0.1'], 1))(
  'two runs for one commit that meet at %s end as one run does',
  async (tag) => {
    const repo = pair();
    const calm = await onMain(repo);
    await succeeds(RELEASE, calm);
    const { hub, released } = await race(repo, repo.head, repo.head, tag);
    expect(released).toEqual({ slow: ['lib', 'app'], fast: ['lib', 'app'] });
    expect(stateOf(hub)).toEqual(stateOf(calm.hub));
  },
);

test('a run that a newer commit overtakes builds nothing on the dependency that it lost', async () => {
  const repo = pair();
  const [older, newer] = [repo.head, repo.commit('feat: b', 'packages/app/b').head];
  const { released, commits } = await race(repo, older, newer, 'tags/lib/v2.1.0');
  expect(released).toEqual({ slow: [], fast: ['lib', 'app'] });
  expect(commits).toEqual({ 'lib/v2.1.0': newer, 'app/v3.1.0': newer });
});

test('a run that an older commit overtakes releases only what is left', async () => {
  const repo = pair();
  const [older, newer] = [repo.head, repo.commit('fix: b', 'packages/app/b').head];
  const { released, commits } = await race(repo, newer, older, 'tags/lib/v2.1.0');
  expect(released).toEqual({ slow: ['app'], fast: ['lib', 'app'] });
  expect(commits).toEqual({ 'lib/v2.1.0': older, 'app/v3.0.1': older, 'app/v3.0.2': newer });
});
