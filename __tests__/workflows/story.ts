import { expect } from '@jest/globals';
import { tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { blocksOf, readWorkflow, workflowIn } from '../support/workflow/documents.js';
import { DEPLOY_SCRIPT, Project, resultsOf } from '../support/workflow/project.js';

/** zerv-flow's story also has a deployment without an environment, which the label `deploy` asks for. */
const PUBLISH = {
  needs: 'flow',
  if: "needs.flow.outputs.deploy == 'true'",
  'runs-on': 'ubuntu-latest',
  steps: [{ run: 'echo "publish $VERSION" >> "$NOTES"', env: { VERSION: '${{ needs.flow.outputs.semver }}' } }],
};

/** A workflow with inputs, through the three scenes of zerv-flow's README, then hand-overs, a rollback and a failure. */
export async function playStory(play) {
  const workflow = readWorkflow('__tests__/workflows/with-inputs.yml');
  const repo = Repo.start('v1.1.2', DEPLOY_SCRIPT);
  const project = await Project.start(repo, { ...workflow, jobs: { ...workflow.jobs, publish: PUBLISH } }, { play });
  const { hub } = project;
  expect(await project.notesOf(project.pushMain())).toEqual(['d 1.1.2', 'n 1.1.2', 'p 1.1.2', 'publish 1.1.2']);

  repo.branch('feature/1').commit('feat: one').commit('test: one');
  const first = `1.1.3-alpha.1.post.2+feature.1.2.g${repo.head.slice(0, 7)}`;
  expect(await project.notesOf(project.open(1, 'deploy-n', 'deploy'))).toEqual([`n ${first}`, `publish ${first}`]);
  expect(project.commentOn(1)).toMatch(/Locked by this pull request.*1\.1\.3-alpha\.1\.post\.2.*is deployed/);

  repo.branch('feature/2', 'main').commit('fix: two').commit('test: two').commit('docs: two');
  const second = `1.1.3-alpha.2.post.3+feature.2.3.g${repo.head.slice(0, 7)}`;
  const blocked = project.open(2, 'deploy-d', 'deploy-n', 'deploy');
  expect(await project.notesOf(blocked)).toEqual([`d ${second}`, `publish ${second}`]);
  expect(project.commentOn(2)).toMatch(/Queued behind #1/);

  // The merge frees n for the pull request that waited, so main gets only p.
  expect(await project.notesOf(project.merge(1))).toEqual([]);
  expect(await project.settle()).toEqual({ 'feature/2': [`n ${second}`] });
  expect(await project.notesOf(project.pushMain())).toEqual(['p 1.2.0', 'publish 1.2.0']);

  // Code that was never merged does not stay deployed.
  expect(await project.notesOf(project.close(2))).toEqual([]);
  expect(await project.settle()).toEqual({ main: ['d 1.2.0', 'n 1.2.0'] });

  const tags = tagsOf(hub);
  expect(await project.notesOf(project.byHand('refs/tags/v1.1.2', { rollback: 'p' }))).toEqual(['p 1.1.2']);
  expect([tagsOf(hub), hub.latest, await project.settle()]).toEqual([tags, 'v1.2.0', {}]);

  repo.branch('feature/3').commit('fix: three', 'broken');
  expect(resultsOf(await project.run(project.open(3, 'deploy-d')))).toMatchObject({ 'deploy (d)': 'failure' });
  expect(await project.settle()).toEqual({});
  expect(await project.status()).toMatchObject({
    d: { result: 'failure', holder: 'refs/pull/3/merge' },
    n: { version: '1.2.0', result: 'success' },
    p: { version: '1.1.2', result: 'success' },
  });
}

/** The README's zerv.toml and workflow: a merge that reaches production, one that fails on staging, and an incident. */
export async function playIncident(play) {
  const repo = Repo.start('v1.0.0', { ...DEPLOY_SCRIPT, 'zerv.toml': blocksOf('README.md', 'toml')[0] });
  const project = await Project.start(repo, workflowIn('README.md'), { play });
  const order = (text) => project.notesOf(project.byHand('refs/heads/main', { order: text }));
  expect(await project.notesOf(project.pushMain())).toEqual(['staging 1.0.0']);
  expect(await project.settle()).toEqual({ main: ['production 1.0.0'] });

  repo.branch('feature/1').commit('feat: one');
  project.open(1);
  expect(await project.notesOf(project.merge(1))).toEqual([]);
  expect(await project.notesOf(project.pushMain())).toEqual(['staging 1.1.0']);
  expect(await project.settle()).toEqual({ main: ['production 1.1.0'] });

  repo.commit('fix: two', 'broken');
  expect(resultsOf(await project.run(project.pushMain()))).toMatchObject({ 'deploy (staging)': 'failure' });
  expect([project.taken(), await project.settle()]).toEqual([['staging 1.1.1'], {}]);

  // No run has seen this commit, so an order that released would tag it.
  repo.git('rm', '-q', 'broken');
  repo.commit('fix: three');
  project.pushMain();
  const tags = tagsOf(project.hub);
  expect(await order('freeze production checkout is down')).toEqual([]);
  expect([await order('rollback production'), tagsOf(project.hub)]).toEqual([['production 1.0.0'], tags]);
  expect(await project.status()).toMatchObject({
    staging: { result: 'failure', version: '' },
    production: { version: '1.0.0', holder: 'freeze', state: 'frozen' },
  });
}
