import { expect, test } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { event, pullRequest, push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { holderOf, zervLock } from '../support/locks.js';
import { ENV, scratch } from '../support/process.js';
import { tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { Runner } from '../support/workflow/runner.js';

/** The real workflow YAML and the real bundle, against the test server. */

/** Programs that only note how they were called. `taken()` gives the notes since it was last called. */
function standIns(scripts) {
  const folder = scratch({ ...scripts, notes: '' });
  const notes = join(folder, 'notes');
  const taken = () => {
    const lines = readFileSync(notes, 'utf8').split('\n').filter(Boolean);
    writeFileSync(notes, '');
    return lines;
  };
  return { env: { PATH: folder + delimiter + ENV.PATH, NOTES: notes }, taken };
}

const resultsOf = (jobs) => Object.fromEntries(Object.entries(jobs).map(([name, { result }]) => [name, result]));

const calling = (name, given, permissions = { contents: 'read' }) => ({
  jobs: { call: { uses: `org/zerv-action/.github/workflows/${name}@v1`, with: given, permissions } },
});

test('the Docker service: two pull requests, a blocked environment, a candidate, a merge and a release', async () => {
  const repo = Repo.start('v1.1.2', { 'deploy.sh': '#!/bin/sh\necho "$1 $2" >> "$NOTES"\n' });
  const hub = await Hub.start(repo);
  const docker = '#!/bin/sh\ncase $1 in login) cat >/dev/null;; push) echo "push ${2#*:}" >> "$NOTES";; esac\n';
  const { env, taken } = standIns({ docker });
  const on = (happening) =>
    new Runner(hub, happening, { env, vars: { REGISTRY: 'images' } }).run('examples/docker-service.yml');

  let jobs = await on(pullRequest(hub.propose(repo.branch('release/1').commit('feat: one'), 1), 'opened'));
  expect(resultsOf(jobs)).toEqual({ flow: 'success', image: 'skipped', deploy: 'skipped' });

  await on(pullRequest(hub.label(1, 'deploy-n', 'pre-release'), 'labeled'));
  expect(taken()).toEqual(['push 1.1.3-rc.1.post.1', 'n 1.1.3-rc.1.post.1']);
  expect(tagsOf(hub)['v1.1.3-rc.1.post.1']).toBe(repo.head);

  const second = hub.propose(repo.branch('feature/2', 'main').commit('fix: two'), 2, ['deploy-d', 'deploy-n']);
  const preview = `1.1.3-alpha.2.post.1-feature.2.1.g${repo.head.slice(0, 7)}`;
  jobs = await on(pullRequest(second, 'labeled'));
  expect(resultsOf(jobs)).toMatchObject({ flow: 'success', 'deploy (d)': 'success', 'deploy (n)': 'failure' });
  expect(jobs['deploy (n)'].log).toContain('held by pull request #1');
  expect(taken()).toEqual([`push ${preview}`, `d ${preview}`]);

  hub.push(repo.on('main').merge('release/1'));
  jobs = await on(pullRequest(hub.close(1, { merged: true, merge_commit_sha: repo.head }), 'closed'));
  expect(jobs.flow.outputs).toMatchObject({ released: '["n"]', requested: '[]', created: 'false' });

  jobs = await on(push('main', repo.head));
  expect(jobs.flow.outputs).toMatchObject({ tag: 'v1.2.0', created: 'true', granted: '["n","p"]' });
  expect(resultsOf(jobs)).toMatchObject({ 'deploy (d)': 'failure', 'deploy (n)': 'success', 'deploy (p)': 'success' });
  expect(taken()).toEqual(['push 1.2.0', 'push 1.2', 'push 1', 'push latest', 'n 1.2.0', 'p 1.2.0']);
  expect([tagsOf(hub).v1, hub.latest, holderOf(hub, 'n')]).toEqual([repo.head, 'v1.2.0', undefined]);

  await on(pullRequest(second));
  expect(taken()).toEqual([`push ${preview}`, `d ${preview}`, `n ${preview}`]);
  expect(hub.comments.map(({ number }) => number)).toEqual([1, 2]);
});

test('the Python package publishes a release, and a labelled pull request, with a version that PyPI takes', async () => {
  const repo = Repo.start('v1.0.0', { 'pyproject.toml': '[project]\nname = "demo"\nversion = "0.0.0"\n' });
  const hub = await Hub.start(repo);
  const { env, taken } = standIns({ pipx: '#!/bin/sh\ngrep version pyproject.toml >> "$NOTES"\n' });
  const on = (happening) => new Runner(hub, happening, { env }).run('examples/python-package.yml');
  await on(pullRequest(hub.propose(repo.branch('feature/3').commit('fix: a'), 3, ['deploy'])));
  hub.push(repo.on('main').merge('feature/3'));
  await on(push('main', repo.head));
  hub.push(repo.commit('docs: b'));
  await on(push('main', repo.head));
  expect(taken()).toEqual(['version = "1.0.1a3.post1"', 'version = "1.0.1"']);
});

test('the npm monorepo publishes only the package that changed', async () => {
  const manifest = '{ "version": "0.0.0" }\n';
  const files = { 'packages/api/package.json': manifest, 'packages/web/package.json': manifest };
  const repo = Repo.start('api/v1.0.0', files).tag('web/v2.0.0').commit('feat: a', 'packages/api/a');
  const { env, taken } = standIns({
    npm: '#!/bin/sh\n[ "$1" = ci ] || echo "$3 $(cat "$3/package.json")" >> "$NOTES"\n',
  });
  const jobs = await new Runner(await Hub.start(repo), push('main', repo.head), { env }).run(
    'examples/npm-monorepo.yml',
  );
  expect(resultsOf(jobs)).toEqual({ 'release (api)': 'success', 'release (web)': 'success' });
  expect(taken()).toEqual(['packages/api { "version": "1.1.0" }']);
});

test('the sweep releases the lock of a pull request that closed unseen', async () => {
  const hub = await Hub.start();
  hub.openPull(1, { labels: ['deploy-n'] });
  hub.plantLock('n', zervLock('refs/pull/1/merge'));
  hub.close(1);
  await new Runner(hub, event('schedule', 'refs/heads/main')).run('examples/sweep.yml');
  expect(hub.refs().size).toBe(0);
});

test('flow.yml with release: false tags nothing, and needs no write for it', async () => {
  const repo = Repo.start('v1.0.0').commit('feat: a');
  const hub = await Hub.start(repo);
  const { call } = await new Runner(hub, push('main', repo.head)).run(calling('flow.yml', { release: false }));
  expect(call).toMatchObject({ result: 'success', outputs: { tag: '', distance: '1', deploy: 'true' } });
});

test('where GitHub does not tell a workflow its own commit, two inputs do', async () => {
  const repo = Repo.start('v1.0.0');
  const hub = await Hub.start(repo);
  const run = (given) => new Runner(hub, push('main', repo.head), { job: {} }).run(calling('version.yml', given));
  expect((await run({})).call).toMatchObject({ result: 'failure', log: expect.stringContaining('action-repository') });
  const named = await run({ 'action-repository': 'org/zerv-action', 'action-ref': 'f'.repeat(40) });
  expect(named.call.result).toBe('success');
});

test("version.yml gives zerv's keys by default, and never hands arguments to a shell", async () => {
  const repo = Repo.start('v1.2.3');
  const hub = await Hub.start(repo);
  const versions = async (given) => {
    const { call } = await new Runner(hub, push('main', repo.head)).run(calling('version.yml', given));
    return JSON.parse(call.outputs.versions || JSON.stringify(call.log));
  };
  expect(await versions({})).toEqual({
    ...{ semver: '1.2.3', pep440: '1.2.3', docker_tag: '1.2.3', v_semver: 'v1.2.3', v_major: 'v1' },
    ...{ v_major_minor: 'v1.2', v_major_custom: 'v1', v_major_minor_custom: 'v1.2' },
  });
  const given = {
    overridden_tag_version: 'v4.5.6-rc.1',
    output_formats: '{"py": "pep440"}',
    output_templates: '{"line": "{{ major }}.x"}',
    custom_outputs: JSON.stringify({ next: '--bump-minor --output-prefix "$(echo hi);"' }),
  };
  expect(await versions(given)).toMatchObject({ py: '4.5.6rc1', line: '4.x', next: '$(echo hi);4.6.0' });
});
