import { expect, test } from '@jest/globals';
import { basename } from 'node:path';
import { event } from '../support/events.js';
import { plan } from '../support/locks.js';
import { Repo } from '../support/repo.js';
import { Team } from '../support/team.js';
import { workflowIn } from '../support/workflow/documents.js';
import { DEPLOY_SCRIPT, Project } from '../support/workflow/project.js';

/** `GITHUB_TOKEN` has 1,000 requests an hour. docs/reference/deployments.md gives these figures. */

const SERVICES = Array.from({ length: 12 }, (_, index) => `service-${index}`).join(', ');

/** Gives a function that runs some work and notes its requests in `costs`. */
function counter({ hub }, costs) {
  return async (name, work) => {
    hub.requests = [];
    const result = await work();
    costs[name] = hub.requests.length;
    return result;
  };
}

test('twelve services are taken and released together, and a job with its post step costs 15 requests', async () => {
  const team = await Team.start({ environments: 'd, n, p', services: SERVICES, version: '1.0.0' });
  const costs = {};
  const count = counter(team, costs);
  const main = team.begin(team.pushMain());
  const { deployments } = await team.plan(main);
  await team.deployJob(main, deployments.at(-2));
  await count('mainJob', () => team.deployJob(main, deployments.at(-1)));
  main.end();

  const pull = team.begin(team.open(1));
  const taken = await count('taking', () => team.plan(pull));
  expect(taken.deployments).toHaveLength(12);
  await count('pullJob', () => team.deployJob(pull, taken.deployments[0]));
  pull.end();
  expect((await count('releasing', () => team.run(team.close(1)))).released).toEqual(['p']);
  expect(costs).toEqual({ mainJob: 15, taking: 19, pullJob: 15, releasing: 23 });
});

test('handing twelve services to a pull request that waits costs 20 after a merge, and otherwise 26', async () => {
  const team = await Team.start({ services: SERVICES });
  const costs = {};
  const count = counter(team, costs);
  const wake = (number) => team.begin(event('workflow_dispatch', `refs/heads/feature/${number}`, team.headOf(number)));
  for (const number of [1, 2]) await team.plan(team.begin(team.open(number)));
  const merged = await count('merging', () => team.plan(team.begin(team.close(1, { merged: true }))));
  const woken = wake(2);
  const { deployments } = await count('dispatchedPlan', () => team.plan(woken));
  await count('dispatchedJob', () => team.deployJob(woken, deployments[0]));
  await team.plan(team.begin(team.open(3)));
  const closed = await count('closing', () => team.plan(team.begin(team.close(2))));
  expect([merged.woken, deployments.length, closed.woken]).toEqual([['feature/2'], 12, ['feature/3']]);
  expect(costs).toEqual({ merging: 20, dispatchedPlan: 17, dispatchedJob: 15, closing: 26 });
});

test('without hand-over, twelve services cost no more', async () => {
  const team = await Team.start({ services: SERVICES, 'hand-over': 'false', version: '1.0.0' });
  const costs = {};
  const count = counter(team, costs);
  await team.plan(team.begin(team.pushMain()));
  const pull = team.begin(team.open(1));
  const { deployments } = await count('taking', () => team.plan(pull));
  await count('deployJob', () => team.deployJob(pull, deployments[0]));
  expect((await count('releasing', () => team.plan(team.begin(team.close(1))))).released).toEqual(['p']);
  expect(costs).toEqual({ taking: 18, deployJob: 15, releasing: 16 });
});

/** The requests and the writes of all the runs that one event starts, with a real checkout and a release. */
async function eventCosts(workflow, files = {}) {
  const file = workflow.jobs ? 'deploy.yml' : basename(workflow);
  const repo = Repo.start('v1.0.0', { ...DEPLOY_SCRIPT, ...files }).commit('feat: a');
  const project = await Project.start(repo, workflow);
  const { hub } = project;
  const costs = {};
  const count = async (name, work) => {
    hub.requests = [];
    await work();
    await project.settle();
    costs[name] = [hub.requests.length, hub.requests.filter((line) => !line.startsWith('GET')).length];
  };
  const open = (number, ...labels) => (
    repo.branch(`feature/${number}`, 'main').commit('feat: b'),
    project.open(number, ...labels)
  );
  // GitHub starts the runs of the closing and of the push together.
  const merge = async (number, order = 'closed, push') => {
    const [closed, pushed] = [project.merge(number), project.pushMain()];
    const queued = { status: 'queued', event: 'push', head_sha: pushed.sha, path: `.github/workflows/${file}` };
    hub.runs.set(String(hub.runs.size + 1), queued);
    for (const next of order.split(', ')) {
      await (next === 'dispatch' ? project.settle() : project.notesOf(next === 'closed' ? closed : pushed));
      if (next === 'push') queued.status = 'completed';
    }
  };
  await project.notesOf(project.pushMain());
  await project.settle();
  await count('a push to a pull request without a label', () => project.notesOf(open(1)));
  await count('a merge', () => merge(1));
  await count('a label that deploys', () => project.notesOf(open(2, 'deploy-n')));
  return { project, costs, count, open, merge };
}

test('with three environments a merge costs at most 50 requests, and 100 if ten wait for its holder', async () => {
  const { project, costs, count, open, merge } = await eventCosts('__tests__/workflows/with-inputs.yml');
  await count("a holder's merge", () => merge(2));
  const inputs = { environments: 'd, n, p', 'hand-over': 'true' };
  await project.notesOf(open(3, 'deploy-n'));
  for (let number = 4; number < 13; number++) await plan({ hub: project.hub, event: open(number, 'deploy-n') }, inputs);
  await count('a label that waits', () => project.notesOf(open(13, 'deploy-n')));
  await count("a holder's merge with ten waiting", () => merge(3));
  expect(project.commentOn(13)).toMatch(/#4 has held it.*9th in the queue/);
  for (const [at, order] of ['push, closed', 'closed, dispatch, push'].entries()) {
    await plan({ hub: project.hub, event: open(14 + at, 'deploy-n') }, inputs);
    await count(order, () => merge(4 + at, order));
  }
  expect(costs).toEqual({
    'a push to a pull request without a label': [5, 0],
    'a merge': [46, 25],
    'a label that deploys': [33, 12],
    "a holder's merge": [52, 27],
    'a label that waits': [18, 4],
    "a holder's merge with ten waiting": [97, 46],
    'push, closed': [99, 43],
    'closed, dispatch, push': [100, 46],
  });
});

test('declared environments cost no more, and one that waits for another costs a second run', async () => {
  const rules = '[environments.d]\n[environments.n]\n[environments.p]\n';
  const { project, costs, count, merge } = await eventCosts(workflowIn('README.md'), { 'zerv.toml': rules });
  await count('a schedule', () => project.notesOf(event('schedule', 'refs/heads/main', project.pushMain().sha)));
  project.repo
    .on('feature/2')
    .write({ 'zerv.toml': `${rules}after = "n"\n` })
    .commit('feat: c');
  project.open(2, 'deploy-n');
  await count("a holder's merge with after", () => merge(2));
  expect(costs).toEqual({
    'a push to a pull request without a label': [0, 0],
    'a merge': [43, 25],
    'a label that deploys': [36, 12],
    'a schedule': [9, 0],
    "a holder's merge with after": [73, 34],
  });
});

test('a merge through staging to production takes at most 60 requests with checks on', async () => {
  const rules = 'required_checks = ["test"]\n[environments.n]\n[environments.p]\nafter = "n"\n';
  const { costs } = await eventCosts(workflowIn('README.md'), { 'zerv.toml': rules });
  expect(costs['a merge'][0]).toBe(59);
});
