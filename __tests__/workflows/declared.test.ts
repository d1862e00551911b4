import { expect, test } from '@jest/globals';
import { fails } from '../support/action.js';
import { event, push } from '../support/events.js';
import { jobFor } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { blocksOf, workflowIn } from '../support/workflow/documents.js';
import { DEPLOY_SCRIPT, Project, resultsOf, withRunner } from '../support/workflow/project.js';
import { playIncident } from './story.js';

/** The README's workflow with declared environments, where versions and releases come from a real checkout. */

const MAIN = 'refs/heads/main';
const RECIPES = blocksOf('docs/recipes.md', 'toml');

function start(
  rules,
  { tag = 'v1.0.0', files = {}, inputs = {}, workflow = workflowIn('README.md'), ...options } = {},
) {
  if (workflow.jobs) Object.assign(workflow.jobs.flow.with, inputs);
  return Project.start(Repo.start(tag, { ...DEPLOY_SCRIPT, ...files, 'zerv.toml': rules }), workflow, options);
}

test("the README's workflow: staging, production and an incident", () => playIncident(withRunner()));

test("a job that has checked out the run's commit does not deploy it as a rollback", async () => {
  const workflow = workflowIn('README.md');
  delete workflow.jobs.deploy.steps.find(({ name }) => name === 'Check out').with.ref;
  const project = await start('[environments.production]\n', { workflow });
  for (const message of ['fix: a', 'fix: b']) {
    project.repo.commit(message);
    expect(await project.notesOf(project.pushMain())).toHaveLength(1);
  }
  const jobs = await project.run(project.byHand(MAIN, { order: 'rollback production' }));
  expect(resultsOf(jobs)).toMatchObject({ flow: 'success', 'deploy (production)': 'failure' });
  expect(project.taken()).toEqual([]);
  expect(jobs['deploy (production)'].log).toContain('Give actions/checkout ref: ${{ matrix.sha }}');
});

test('production gets the newest release that has passed, with that commit and its versions', async () => {
  const project = await start(RECIPES.find((text) => text.includes('"releases"')));
  const { repo } = project;
  const released = repo.commit('feat: a').head;
  await project.notesOf(project.pushMain());
  repo.commit('docs: b');
  const { flow } = await project.run(project.pushMain());
  expect(JSON.parse(flow.outputs.deployments)).toEqual([
    expect.objectContaining({
      environment: 'staging',
      sha: repo.head,
      version: flow.outputs.semver,
      pep440: flow.outputs.pep440,
    }),
    {
      environment: 'production',
      sha: released,
      version: '1.1.0',
      pep440: '1.1.0',
      'docker-tag': '1.1.0',
      reason: 'default-branch',
    },
  ]);
  // Only the dispatch for the release is there. The commit that released nothing dispatched no run.
  expect([project.taken().length, await project.settle(), project.hub.dispatches.length]).toEqual([2, { main: [] }, 1]);
  expect((await project.status()).production).toMatchObject({
    sha: released,
    advice: expect.stringContaining('waits for a release'),
  });
});

test("the schedule deploys another branch's commit under that branch's version", async () => {
  const project = await start(
    RECIPES.find((text) => text.includes('"develop"')),
    { inputs: { release: false } },
  );
  const { repo } = project;
  const tip = repo.head;
  project.hub.push(repo.branch('develop').commit('feat: a'));
  const notes = await project.notesOf(event('schedule', MAIN, tip));
  expect(notes).toEqual([`dev 1.0.1-beta.1.post.1+develop.1.g${repo.head.slice(0, 7)}`, 'production 1.0.0']);
});

test('each package passes staging by itself, and a command rolls back only those that were deployed last', async () => {
  const packages = '[packages.api]\ninclude_paths = ["api"]\n[packages.web]\ninclude_paths = ["web"]\n';
  const rules = `${packages}[environments.s]\n[environments.p]\nafter = "s"\n[environments.w]\nservices = ["web"]\ndeploy = "releases"\n`;
  const project = await start(rules, {
    tag: 'api/v1.0.0',
    files: { 'api/a': '', 'web/a': '' },
    inputs: { packages: 'all' },
  });
  const { repo } = project;
  repo.tag('web/v2.0.0');
  expect(await project.notesOf(project.pushMain())).toEqual(['s 1.0.0 api', 's 2.0.0 web', 'w 2.0.0 web']);
  expect(await project.settle()).toEqual({ main: ['p 1.0.0 api', 'p 2.0.0 web'] });
  repo.commit('feat: a', 'api/a');
  expect(await project.notesOf(project.pushMain())).toEqual(['s 1.1.0 api']);
  expect(await project.settle()).toEqual({ main: ['p 1.1.0 api'] });
  expect(await project.notesOf(project.byHand(MAIN, { order: 'rollback p' }))).toEqual(['p 1.0.0 api']);
});

test('an output that the runner has dropped ends in an error that says so', async () => {
  const project = await start('[environments.staging]\n', { play: withRunner({ secrets: { STAGE: 'staging' } }) });
  const failed = Object.values(await project.run(project.pushMain())).filter(({ result }) => result === 'failure');
  expect(failed).toMatchObject([{ log: expect.stringContaining('contains the text of a secret') }]);
});

test('the example with GitHub Environments files one Deployment, and lets a merge queue through', async () => {
  const rules = '[environments.staging]\n[deploy]\ngithub_deployments = true\n';
  const project = await start(rules, { workflow: 'examples/github-environments.yml' });
  const { repo, hub } = project;
  const queued = event(
    'merge_group',
    'refs/heads/gh-readonly-queue/main/pr-1',
    repo.branch('gh-readonly-queue/main/pr-1').commit('feat: a').head,
  );
  hub.push(repo);
  expect(resultsOf(await project.run(queued))).toMatchObject({ flow: 'success', deploy: 'skipped' });
  expect(hub.releases).toEqual([]);
  expect(await project.notesOf(project.pushMain())).toEqual(['staging 1.0.0']);
  expect(hub.deployments).toMatchObject([
    { ref: repo.head, statuses: [{ state: 'in_progress' }, { state: 'success' }] },
  ]);
});

test("rules in a config file that is not the root's zerv.toml are refused, since they would be ignored", async () => {
  const { hub, repo } = await start('', { files: { 'ci/zerv.toml': '[environments.p]\n' } });
  const job = await jobFor(hub, push('main', repo.head));
  expect((await fails({ command: 'plan', 'config-file': 'ci/zerv.toml' }, job)).error).toContain('Move them there');
});
