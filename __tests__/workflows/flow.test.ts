import { expect, test } from '@jest/globals';
import { pullRequest, push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { holderOf } from '../support/locks.js';
import { Repo } from '../support/repo.js';
import { readWorkflow } from '../support/workflow/documents.js';
import { DEPLOY_SCRIPT, Project, resultsOf, withRunner } from '../support/workflow/project.js';
import { Runner } from '../support/workflow/runner.js';
import { playStory } from './story.js';

/** The reusable workflows and the real bundle, against the test server. */

const calling = (name, given, permissions = { contents: 'read' }) => ({
  jobs: { call: { uses: `org/zerv-action/.github/workflows/${name}@v1`, with: given, permissions } },
});

/** A workflow that states its environments as inputs, with other inputs for flow.yml. */
function flowWith(inputs) {
  const workflow = readWorkflow('__tests__/workflows/with-inputs.yml');
  Object.assign(workflow.jobs.flow.with, inputs);
  return workflow;
}

test("a workflow with inputs: zerv-flow's story, hand-overs, a rollback and a failure", () => playStory(withRunner()));

test('a caller that knows only `requested` and grants `actions: read` works, and does not go backwards', async () => {
  const repo = Repo.start('v1.0.0', DEPLOY_SCRIPT).commit('fix: a');
  const project = await Project.start(repo, '__tests__/workflows/without-hand-over.yml');
  const older = project.pushMain();
  repo.commit('fix: b');
  const jobs = await project.run(project.pushMain());
  expect(project.taken()).toEqual(['d', 'n', 'p']);
  expect(Object.values(jobs).filter(({ log }) => log.includes('::warning::'))).toEqual([]);
  expect((await project.run(older))['deploy (p)']).toMatchObject({ log: expect.stringContaining('superseded') });
  expect(project.taken()).toEqual([]);

  repo.branch('feature/1').commit('fix: one');
  expect(await project.notesOf(project.open(1, 'deploy-n'))).toEqual(['n']);
  expect((await project.run(project.close(1))).flow.outputs).toMatchObject({ released: '["n"]', requested: '[]' });
  expect(project.hub.requests.filter((line) => line.includes('dispatches'))).toEqual([]);
});

test.each([
  ['its version cannot be worked out', () => ({ schema: 'no-such-schema' })],
  ['it cannot be checked out', (hub) => hub.inject(/upload-pack/, () => ({ status: 500 }), Infinity)],
])('a closed pull request gives its locks back although %s', async (_, harm) => {
  const repo = Repo.start('v1.0.0', DEPLOY_SCRIPT).branch('feature/1').commit('fix: one');
  const project = await Project.start(repo, flowWith({}));
  await project.notesOf(project.open(1, 'deploy-n'));
  const jobs = await project.run(project.close(1), flowWith(harm(project.hub)));
  expect([jobs.flow.result, holderOf(project.hub, 'n')]).toEqual(['failure', undefined]);
});

test('a rollback gives no tag to publish, and is red if it is blocked', async () => {
  const repo = Repo.start('v1.0.0', DEPLOY_SCRIPT).commit('feat: unreleased').branch('feature/1').commit('fix: one');
  const project = await Project.start(repo, flowWith({}));
  await project.notesOf(project.open(1, 'deploy-n'));
  const jobs = await project.run(project.byHand('refs/tags/v1.0.0', { rollback: 'n, p' }));
  expect(resultsOf(jobs)).toEqual({ flow: 'failure', deploy: 'skipped' });
  expect(jobs.flow).toMatchObject({ outputs: { tag: '' }, log: expect.stringContaining('pull request #1') });
});

test('each service gets a leg, and an approval starts a deployment that requires one', async () => {
  const repo = Repo.start('v1.0.0', DEPLOY_SCRIPT).branch('feature/1').commit('fix: one');
  const version = `1.0.1-alpha.1.post.1+feature.1.1.g${repo.head.slice(0, 7)}`;
  const project = await Project.start(repo, flowWith({ services: 'api, web', require: 'p: approved' }));
  const { hub } = project;
  expect(await project.notesOf(project.open(1, 'deploy-p'))).toEqual([]);
  hub.collaborators.set('colleague', 'write');
  hub.reviews.set(1, [{ user: { login: 'colleague' }, state: 'APPROVED', commit_id: repo.head }]);
  const review = { ...pullRequest(hub.pulls.get(1), 'submitted'), name: 'pull_request_review' };
  expect(await project.notesOf(review)).toEqual([`p ${version} api`, `p ${version} web`]);
});

test('with packages, main deploys what changed under the versions that it has just released', async () => {
  const config = '[packages.api]\ninclude_paths = ["api"]\n[packages.web]\ninclude_paths = ["web"]\n';
  const files = { ...DEPLOY_SCRIPT, 'zerv.toml': config, 'api/a': '', 'web/a': '' };
  const repo = Repo.start('api/v1.0.0', files).tag('web/v2.0.0');
  const project = await Project.start(repo, flowWith({ environments: 'n', packages: 'all' }));
  expect(await project.notesOf(project.pushMain())).toEqual(['n 1.0.0 api', 'n 2.0.0 web']);
  repo.branch('feature/1').commit('feat: one', 'api/a');
  expect(await project.notesOf(project.open(1, 'deploy-n'))).toEqual([
    expect.stringMatching(/^n 1.0.1-alpha.1.* api$/),
  ]);
  await project.notesOf(project.merge(1));
  const { flow } = await project.run(project.pushMain());
  expect([flow.outputs['released-packages'], project.taken()]).toEqual(['["api"]', ['n 1.1.0 api']]);
});

test('a later job attaches its files to the draft that flow.yml made, and publishes it', async () => {
  const repo = Repo.start('v1.0.0').commit('feat: a');
  const workflow = calling('flow.yml', { draft: true }, { contents: 'write' });
  workflow.jobs.build = {
    needs: 'call',
    permissions: { contents: 'write' },
    if: "needs.call.outputs.deploy == 'true' && needs.call.outputs.tag != ''",
    steps: [
      { uses: 'actions/checkout@v6' },
      { run: 'echo built > app.zip' },
      { uses: 'org/zerv-action@v1', with: { command: 'release', assets: 'app.zip' } },
    ],
  };
  const project = await Project.start(repo, workflow);
  const jobs = await project.run(project.pushMain());
  expect(jobs.call.outputs.notes).toContain('Features');
  expect(project.hub.releases).toMatchObject([{ tag_name: 'v1.1.0', draft: false, assets: [{ name: 'app.zip' }] }]);
});

test("a fork's pull request is green with a token that only reads, and learns what merging would release", async () => {
  const repo = Repo.start('v1.0.0').branch('theirs').commit('feat: one');
  const permissions = { contents: 'read', 'pull-requests': 'read', actions: 'read' };
  const project = await Project.start(repo, { ...flowWith({}), permissions });
  const pull = project.hub.propose(repo, 1, ['deploy-n']);
  pull.head.repo.full_name = 'someone/app';
  const { flow } = await project.run(pullRequest(pull));
  expect(flow).toMatchObject({ result: 'success', outputs: { deployments: '[]', 'next-version': '1.1.0' } });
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

test('with a gate on the job flow, red tests deploy nothing, and a label that goes still frees its environment', async () => {
  const workflow = readWorkflow('__tests__/workflows/with-test-gate.yml');
  const repo = Repo.start('v1.0.0', {
    ...DEPLOY_SCRIPT,
    'test.sh': '#!/bin/sh\n[ ! -e red ]\n',
    'zerv.toml': '[environments.n]\n[environments.p]\n',
  });
  const project = await Project.start(repo, workflow);
  const { hub } = project;
  repo.branch('feature/1').commit('fix: one');
  expect(await project.notesOf(project.open(1, 'deploy-n', 'deploy-p'))).toHaveLength(2);

  hub.propose(repo.commit('fix: two', 'red'), 1, ['deploy-n']);
  const jobs = await project.run(pullRequest(hub.pulls.get(1), 'unlabeled'));
  expect(resultsOf(jobs)).toEqual({ test: 'failure', flow: 'success', deploy: 'skipped' });
  expect([holderOf(hub, 'n'), holderOf(hub, 'p')]).toEqual(['refs/pull/1/merge', undefined]);
});
