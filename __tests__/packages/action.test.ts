import { expect, test } from '@jest/globals';
import { fails, succeeds } from '../support/action.js';
import { pullRequest, push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { zerv } from '../support/process.js';
import { jobFor } from '../support/releases.js';
import { watchGit, watchModules } from '../support/watch.js';
import { CHAIN, CHAIN_TAGS, needing, npmWorkspace, started } from './support.js';

const changed = () => started(CHAIN, CHAIN_TAGS).commit('feat: a', 'packages/lib/a');
const onMain = async (repo) => jobFor(await Hub.start(repo), push('main', repo.head));

test('on a one-commit checkout, each package has the outputs of a single version, and a row in the summary', async () => {
  const job = await onMain(changed());
  const { outputs, summary, warnings } = await succeeds({ packages: 'all', templates: 'image: "x:{{ major }}"' }, job);
  const single = await succeeds(
    { 'tag-prefix': 'web/', 'include-paths': 'packages/web', templates: 'image: "x:{{ major }}"' },
    job,
  );
  const packages = JSON.parse(outputs.packages);
  expect(Object.keys(outputs)).toEqual(['packages']);
  expect(Object.keys(packages)).toEqual(['core', 'lib', 'app', 'web']);
  expect(packages.web).toEqual(single.outputs);
  expect(packages.app).toMatchObject({ 'base-tag': 'app/v3.0.0', distance: '1', 'is-release': 'false' });
  expect(summary).toMatch(
    /\| `app` \| `3\.0\.1-alpha\S+` \| `3\.0\.1` \| its dependency lib changed since app\/v3\.0\.0 \|/,
  );
  expect(warnings).toEqual([]);
});

test('one named package also sets the single outputs, and an empty list selects nothing', async () => {
  const job = await onMain(changed());
  expect((await succeeds({ packages: 'web' }, job)).outputs).toMatchObject({ semver: '4.0.0' });
  expect((await succeeds({ packages: '[]' }, job)).outputs).toEqual({ packages: '{}' });
});

test('a pull request is versioned at its head, though main has gained a package since', async () => {
  const repo = changed().branch('topic').commit('fix: b', 'packages/web/b').on('main');
  repo.write({ 'packages/new/package.json': '{"name": "new"}' }).commit('feat: new', 'packages/new/a');
  const hub = await Hub.start(repo.tag('new/v0.1.0'));
  const pull = hub.propose(repo.on('topic'), 7);
  const { outputs } = await succeeds({ packages: 'all' }, await jobFor(hub, pullRequest(pull)));
  expect(JSON.parse(outputs.packages)).toMatchObject({
    web: { distance: '1', branch: 'topic', sha: repo.head },
    new: { distance: '0', 'is-tagged': 'false' },
  });
});

test.each([
  [{ packages: 'all, wbe' }, /Unknown package 'wbe'/],
  [{ packages: 'all', scheme: 'dunamai' }, /scheme for packages/],
  [{ packages: 'all', 'tag-version': '1.0.0' }, /tag-version would give 4 packages the same base/],
])('%j is refused', async (inputs, message) => {
  expect((await fails(inputs, { cwd: changed().path })).error).toMatch(message);
});

test('30 packages, tagged up to 600 commits apart, take one fetch and as many git processes as 3', async () => {
  const counts = [];
  for (const size of [3, 30]) {
    const names = Array.from({ length: size }, (_, index) => `p${index}`);
    const members = names.map((name, index) => [
      `packages/${name}`,
      needing(name, ...names.slice(index + 1, index + 2)),
    ]);
    const repo = started(npmWorkspace(Object.fromEntries(members))).commits(600);
    for (const [index, name] of names.entries())
      repo.git('tag', `${name}/v1.0.0`, `HEAD~${((index + 1) * 600) / size}`);
    const job = await onMain(repo.commit('fix: a', `packages/${names.at(-1)}/a`));
    const watch = watchGit();
    const { outputs } = await succeeds({ packages: 'all' }, { ...job, env: watch.env });
    expect(Object.values(JSON.parse(outputs.packages)).map(({ distance }) => distance)).toEqual(names.map(() => '1'));
    expect(watch.calls().filter((call) => /^(fetch|ls-remote --tags)/.test(call))).toHaveLength(2);
    counts.push(watch.calls().length);
  }
  expect(counts[1]).toBeLessThanOrEqual(counts[0]);
});

test.each(['version', 'release'])(
  '%s on a pull request takes one fetch, and no git process for each package',
  async (command) => {
    const repo = changed()
      .branch('topic')
      .commit('fix: b', 'packages/web/b')
      .on('main')
      .commit('feat: c', 'packages/core/c');
    const hub = await Hub.start(repo);
    const job = await jobFor(hub, pullRequest(hub.propose(repo.on('topic'), 7)));
    const callsFor = async (packages) => {
      const watch = watchGit();
      await succeeds({ command, packages }, { ...job, env: watch.env });
      return watch.calls();
    };
    const all = await callsFor('all');
    expect(all.filter((call) => call.startsWith('fetch'))).toHaveLength(1);
    expect(all.length).toBeLessThanOrEqual((await callsFor('app')).length + 1);
  },
);

test('the plain version loads nothing of packages, even where zerv.toml declares them', async () => {
  const cwd = changed().tag('v1.0.0').path;
  const loads = async (run) => {
    const watch = watchModules();
    await run(watch.env);
    return /more than one spelling|pnpm-workspace\.yaml/.test(watch.code());
  };
  expect(await loads((env) => succeeds({}, { cwd, env }))).toBe(false);
  expect(await loads((env) => zerv(['flow', '--explain'], { cwd, env }))).toBe(false);
  expect(await loads((env) => zerv(['flow', '--package', 'web'], { cwd, env }))).toBe(true);
});
