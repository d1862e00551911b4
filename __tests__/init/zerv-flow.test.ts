import { expect, test } from '@jest/globals';
import { succeeds } from '../support/action.js';
import { blocksOf } from '../support/pages.js';
import { tagsOf } from '../support/releases.js';
import { DEPLOY_SCRIPT, Project } from '../support/workflow/project.js';
import { cli, inFullSuite, init, project, refusedInit } from './support.js';

const call = (name, inputs) => ({ uses: `wislertt/zerv/.github/workflows/shared-${name}.yml@v0`, with: inputs });

/** Workflows in the layout of zerv-flow. JSON is YAML. */
function oldWorkflows({
  prefix = 'deploy-',
  lockPrefix,
  deploy = 'deploy',
  preRelease = 'pre-release',
  branches = '["release/"]',
} = {}) {
  const jobs = {
    labels: call('check-pr-labels-with-prefix', { prefix }),
    candidate: call('check-pr-label-and-branch', { target_label: preRelease, branch_prefixes: branches }),
    package: call('check-pr-label-and-branch', { target_label: deploy }),
    lock: call('lock', { key: '${{ matrix.env }}', key_prefix: lockPrefix }),
    test: { uses: './.github/workflows/test.yml' },
  };
  const unlock = call('pr-unlock', {
    environments: '["d", "n", "p"]',
    deploy_label_prefix: prefix,
    key_prefix: lockPrefix,
  });
  return {
    '.github/workflows/ci.yml': { on: 'pull_request', jobs },
    '.github/workflows/pr-unlock.yml': { on: 'pull_request', jobs: { unlock } },
    '.github/workflows/test.yml': DEPLOY_SCRIPT['.github/workflows/ci.yml'],
    '.releaserc.js': 'module.exports = {};',
  };
}

test('other labels and a lock prefix are carried over', async () => {
  const given = { prefix: 'env/', lockPrefix: 'shop-', deploy: 'ship', preRelease: 'rc', branches: '["next/"]' };
  const { config, workflow } = await init(project(oldWorkflows(given), 'v1.1.2'));
  expect(config).toMatchObject({
    required_checks: ['test'],
    release: { pre_release_tag_label: 'rc', pre_release_branches: ['next/**'] },
    deploy: { label_prefix: 'env/', lock_prefix: 'shop-' },
  });
  expect(config.environments).toEqual({ d: {}, n: {}, p: {} });
  expect(workflow.jobs.flow.with['deploy-label']).toBe('ship');
  expect(workflow.jobs.flow.if).toMatch(/'env\/'.*'rc'.*'ship'/s);
});

inFullSuite('workflows that disagree on a prefix are refused', async () => {
  const unlock = '.github/workflows/pr-unlock.yml';
  const files = { ...oldWorkflows(), [unlock]: oldWorkflows({ prefix: 'env/' })[unlock] };
  expect(await refusedInit(project(files))).toContain("disagree on the label prefix: 'env/', 'deploy-'");
});

inFullSuite("the guide's rules release a feature as a patch", async () => {
  const repo = project({ 'zerv.toml': blocksOf('docs/zerv-flow.md', 'toml')[0] }, 'v0.1.9');
  expect(await cli(repo.commit('feat: a'), 'next')).toBe('0.1.10');
});

inFullSuite("zerv-flow's scenarios play on the generated workflow, and the doctor passes", async () => {
  const repo = project(oldWorkflows());
  const { workflow } = await init(repo);
  repo.git('rm', '-q', '.github/workflows/ci.yml', '.github/workflows/pr-unlock.yml', '.releaserc.js');
  const scripts = { 'build.sh': DEPLOY_SCRIPT['build.sh'], 'deploy.sh': DEPLOY_SCRIPT['deploy.sh'] };
  repo
    .write({ ...scripts, 'publish.sh': '#!/bin/sh\necho publish $1 >> "$NOTES"\n' })
    .commit('ci: move')
    .tag('v1.1.2');
  const team = await Project.start(repo, workflow);
  expect(await team.notesOf(team.pushMain())).toEqual(['d 1.1.2', 'n 1.1.2', 'p 1.1.2', 'publish 1.1.2']);

  const label = async (number, ...names) => {
    const notes = await team.notesOf(team.open(number));
    for (const name of names) notes.push(...(await team.notesOf(team.addLabel(number, name))));
    return notes;
  };
  repo.branch('feature/1').commit('feat: one').commit('test: one');
  const first = `1.1.3-alpha.1.post.2+feature.1.2.g${repo.head.slice(0, 7)}`;
  expect(await label(1, 'deploy-n', 'deploy')).toEqual([`n ${first}`, `publish ${first}`]);

  repo.branch('feature/2', 'main').commit('fix: two').commit('test: two').commit('docs: two');
  const second = `1.1.3-alpha.2.post.3+feature.2.3.g${repo.head.slice(0, 7)}`;
  expect(await label(2, 'deploy-d', 'deploy-n', 'deploy')).toEqual([`d ${second}`, `publish ${second}`]);
  expect(team.commentOn(2)).toMatch(/Queued behind #1/);

  await team.notesOf(team.close(1));
  expect(await team.settle()).toEqual({ 'feature/2': [`n ${second}`] });
  await team.notesOf(team.close(2));
  expect(await team.settle()).toEqual({ main: ['d 1.1.2', 'n 1.1.2'] });

  repo.branch('release/1/three', 'main').commit('fix: three');
  await label(3, 'pre-release');
  expect(tagsOf(team.hub)['v1.1.3-rc.1.post.1']).toBe(repo.head);

  Object.assign(team.hub, {
    labels: ['deploy-d', 'deploy-n', 'deploy-p'],
    token: team.hub.tokenWith(workflow.jobs.flow.permissions),
  });
  const { outputs } = await succeeds({ command: 'doctor' }, { hub: team.hub });
  const checks = JSON.parse(outputs.checks);
  expect(checks.length).toBeGreaterThan(5);
  expect(checks.filter(({ result }) => result === 'failed')).toEqual([]);
});
