import { expect, test } from '@jest/globals';
import { event, pullRequest, push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { holderOf } from '../support/locks.js';
import { inFullSuite, tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { blocksOf, workflowIn } from '../support/workflow/documents.js';
import {
  CI_WORKFLOW,
  DEPLOY_SCRIPT,
  Project,
  resultsOf,
  fakePrograms,
  withRunner,
} from '../support/workflow/project.js';
import { Runner } from '../support/workflow/runner.js';

/** The files in examples/, those that earlier releases gave as examples, and the real bundle, against the test server. */

const MAIN = 'refs/heads/main';
const docker = '#!/bin/sh\ncase $1 in login) cat >/dev/null;; push) echo "push ${2#*:}" >> "$NOTES";; esac\n';
const dockerService = (repo) =>
  Project.start(repo, '__tests__/workflows/docker-with-inputs.yml', {
    play: withRunner({ vars: { REGISTRY: 'images' } }),
    programs: { docker },
  });

test('an earlier Docker example: a candidate, a pull request that waits, a merge and a release', async () => {
  const repo = Repo.start('v1.1.2', DEPLOY_SCRIPT);
  const project = await dockerService(repo);
  const { hub } = project;
  repo.branch('release/1/xyz').commit('feat: one');
  const candidate = '1.1.3-rc.1.post.1';
  const labelled = project.open(1, 'deploy-p', 'deploy-n', 'pre-release');
  expect(await project.notesOf(labelled)).toEqual([`n ${candidate}`, `p ${candidate}`, `push ${candidate}`]);
  expect(tagsOf(hub)[`v${candidate}`]).toBe(repo.head);

  repo.branch('feature/2', 'main').commit('fix: two');
  const preview = `1.1.3-alpha.2.post.1-feature.2.1.g${repo.head.slice(0, 7)}`;
  const jobs = await project.run(project.open(2, 'deploy-n', 'deploy-p'));
  expect(resultsOf(jobs)).toEqual({ flow: 'success', image: 'skipped', deploy: 'skipped' });

  // Here main's run comes before the dispatched one and leaves n to it, and p is not for a feature branch.
  expect(await project.notesOf(project.merge(1))).toEqual([]);
  const pushed = ['push 1', 'push 1.2', 'push 1.2.0', 'push latest'];
  expect(await project.notesOf(project.pushMain())).toEqual(['d 1.2.0', 'p 1.2.0', ...pushed]);
  expect(await project.settle()).toEqual({ 'feature/2': [`n ${preview}`, `push ${preview}`] });
  expect([tagsOf(hub).v1, hub.latest, holderOf(hub, 'n')]).toEqual([repo.head, 'v1.2.0', 'refs/pull/2/merge']);
});

test('a rollback outlasts a scheduled run and a replay, and ends with the next commit', async () => {
  const repo = Repo.start('v1.0.0', DEPLOY_SCRIPT).commit('fix: bad');
  const project = await dockerService(repo);
  await project.notesOf(project.pushMain());
  const rollback = project.byHand('refs/tags/v1.0.0', { environment: 'p' });
  expect(await project.notesOf(rollback, '__tests__/workflows/rollback-by-tag.yml')).toEqual(['p 1.0.0']);

  await project.notesOf(event('schedule', MAIN), 'examples/sweep.yml');
  expect(await project.settle()).toEqual({});
  expect(await project.notesOf(project.pushMain())).not.toContain('p 1.0.1');
  expect((await project.status()).p).toMatchObject({ version: '1.0.0' });
  repo.commit('fix: good');
  expect(await project.notesOf(project.pushMain())).toContain('p 1.0.2');
});

test('a freeze takes a held environment, and its end brings back whoever waited', async () => {
  const repo = Repo.start('v1.0.0', DEPLOY_SCRIPT);
  const project = await dockerService(repo);
  const freeze = (inputs) => project.run(project.byHand(MAIN, { force: false, ...inputs }), 'examples/freeze.yml');
  repo.branch('feature/1').commit('fix: one');
  await project.notesOf(project.open(1, 'deploy-n'));

  const refused = await freeze({ action: 'freeze', environment: 'n' });
  expect(refused.freeze).toMatchObject({ result: 'failure', log: expect.stringContaining('pull request #1') });
  await freeze({ action: 'freeze', environment: 'n', force: true, reason: 'an audit' });
  expect(project.commentOn(1)).toMatch(/Frozen.*an audit/);
  await freeze({ action: 'freeze', environment: 'global' });
  repo.on('main').commit('fix: two');
  expect((await project.notesOf(project.pushMain())).filter((note) => !note.startsWith('push'))).toEqual([]);

  await freeze({ action: 'unfreeze', environment: 'n' });
  expect(await project.settle()).toEqual({});
  await freeze({ action: 'unfreeze', environment: 'global' });
  expect((await project.settle()).main).toEqual(expect.arrayContaining(['d 1.0.1', 'p 1.0.1']));
  expect(holderOf(project.hub, 'n')).toBe('refs/pull/1/merge');
});

test('the sweep brings main back after a pull request closed unseen', async () => {
  const repo = Repo.start('v1.0.0', DEPLOY_SCRIPT);
  const project = await dockerService(repo);
  repo.branch('feature/1').commit('fix: one');
  await project.notesOf(project.open(1, 'deploy-n'));
  project.close(1);
  await project.notesOf(event('schedule', MAIN), 'examples/sweep.yml');
  expect((await project.settle()).main).toContain('n 1.0.0');
  expect(project.commentOn(1)).toContain('Unlocked');
});

test("the plain steps write with the App's token alone, and a fork's run needs no secret", async () => {
  const rules = 'required_checks = ["test"]\n[environments.d]\n[environments.n]\n[environments.p]\n';
  const repo = Repo.start('v1.0.0', { ...DEPLOY_SCRIPT, 'zerv.toml': rules }).commit('feat: a');
  const foreign = (uses, workspace, inputs) => {
    const asked = Object.entries(inputs).map(([name, level]) => [name.replace('permission-', ''), level]);
    return { outputs: { token: project.hub.tokenWith(Object.fromEntries(asked)) } };
  };
  const play = withRunner({ secrets: { APP_KEY: 'key' }, foreign });
  const project = await Project.start(repo, 'examples/plain-steps.yml', { play });
  expect(await project.notesOf(project.pushMain())).toEqual(['d 1.1.0', 'n 1.1.0', 'p 1.1.0']);
  repo.branch('feature/1').commit('fix: one');
  expect(await project.notesOf(project.open(1, 'deploy-n'))).toEqual([expect.stringMatching(/^n 1.1.1-alpha.1/)]);

  const order = (text) => project.byHand(MAIN, { order: text });
  expect(resultsOf(await project.run(order('deploy n')))).toMatchObject({ flow: 'failure', deploy: 'skipped' });
  expect(await project.notesOf(order('rollback p v1.0.0'))).toEqual(['p 1.0.0']);
  await project.notesOf(project.close(1));
  expect(await project.settle()).toEqual({ main: ['n 1.1.0'] });

  const fork = project.hub.propose(repo.branch('theirs').commit('fix: two'), 2, ['deploy-d']);
  fork.head.repo.full_name = 'someone/app';
  const jobs = await new Runner(project.hub, pullRequest(fork)).run('examples/plain-steps.yml');
  expect(resultsOf(jobs)).toMatchObject({ flow: 'success', deploy: 'skipped' });
});

test('the Python package publishes a release, and a labelled pull request, with a version that PyPI takes', async () => {
  const repo = Repo.start('v1.0.0', {
    ...CI_WORKFLOW,
    'zerv.toml': 'required_checks = ["test"]',
    'pyproject.toml': '[project]\nname = "demo"\nversion = "0.0.0"\n',
  });
  const hub = await Hub.start(repo);
  const { env, taken } = fakePrograms({
    pipx: '#!/bin/sh\ngrep -F "version = \\"$ZERV_BYPASS\\"" pyproject.toml >> "$NOTES"\n',
  });
  const on = (happening) => new Runner(hub, happening, { env }).run('examples/python-package.yml');
  await on(pullRequest(hub.propose(repo.branch('feature/3').commit('fix: a'), 3, ['deploy'])));
  hub.push(repo.on('main').merge('feature/3'));
  await on(pullRequest(hub.close(3, { merged: true }), 'closed'));
  await on(push('main', repo.head));
  hub.push(repo.commit('docs: b'));
  await on(push('main', repo.head));
  hub.push(repo.commit('fix: c', 'red'));
  await on(push('main', repo.head));
  expect(taken()).toEqual([expect.stringMatching(/^version = "1\.0\.1a3\.post1\.dev\d+"$/), 'version = "1.0.1"']);
});

inFullSuite(
  'with sweep.yml in place of the schedule, main comes back after a closing that started no run',
  async () => {
    const repo = Repo.start('v1.0.0', { ...DEPLOY_SCRIPT, 'zerv.toml': blocksOf('README.md', 'toml')[0] });
    const project = await Project.start(repo, workflowIn('README.md'));
    await project.notesOf(project.pushMain());
    await project.settle();
    repo.branch('feature/1').commit('fix: one');
    await project.notesOf(project.open(1, 'deploy-staging'));
    project.close(1);
    await project.notesOf(event('schedule', MAIN), 'examples/sweep.yml');
    expect(project.hub.dispatches.at(-1).workflow).toBe('deploy.yml');
    expect(await project.settle()).toEqual({ main: ['staging 1.0.0'] });

    // The recipe for a stuck lock.
    repo.branch('feature/2', 'main').commit('fix: two');
    await project.notesOf(project.open(2, 'deploy-staging'));
    project.close(2);
    expect(await project.notesOf(project.byHand(MAIN, {}))).toEqual(['staging 1.0.0']);
    expect(holderOf(project.hub, 'staging')).toBeUndefined();
  },
);

test('the npm package is published once, under its version, however often the run is repeated', async () => {
  const files = {
    ...CI_WORKFLOW,
    'zerv.toml': 'required_checks = ["test"]',
    'package.json': '{"name":"demo","version":"0.0.0"}',
  };
  const npm = `#!/bin/sh
    case $1 in
      view) grep -Fx "publish $2" "$NOTES" ;;
      publish) echo "$* demo@$(grep -o '[0-9][0-9.]*' package.json)" >> "$NOTES" ;;
    esac`;
  const project = await Project.start(Repo.start('v1.0.0', files).commit('feat: a'), 'examples/npm-package.yml', {
    programs: { npm },
  });
  await project.run(project.pushMain());
  expect(await project.notesOf(project.pushMain())).toEqual(['publish demo@1.1.0']);
});
