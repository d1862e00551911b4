import { expect, test } from '@jest/globals';
import { rmSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';
import { npmWorkspace } from '../packages/support.js';
import { event, pullRequest } from '../support/events.js';
import { holderOf } from '../support/locks.js';
import { filesIn } from '../support/pages.js';
import { inFullSuite } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { blocksOf, readWorkflow, workflowIn } from '../support/workflow/documents.js';
import { DEPLOY_SCRIPT, Project, resultsOf, withRunner } from '../support/workflow/project.js';
import { folderRegistry } from '../support/workflow/registry.js';
import { dockerTeam, MAIN, playWeek, promoted, startsOn } from './week.js';

/** The pipeline as the README and examples/docker-service.yml publish it, in the tests' runner. */

const RULES = blocksOf('README.md', 'toml')[0];
const play = (vars) => withRunner({ vars });
const docker = (options) => dockerTeam(play, folderRegistry(), options);
const readme = (rules = RULES) =>
  Project.start(Repo.start('v1.0.0', { ...DEPLOY_SCRIPT, 'zerv.toml': rules }), workflowIn('README.md'));

test("a team's week", () => playWeek(play, folderRegistry()), 600_000);

test('a failed build deploys nothing, and holds back no promotion of the same run', async () => {
  const { project, hub, one, merge } = await docker();
  expect(await one(merge('fix: a', 'good'))).toEqual(promoted('1.0.1', 'good').slice(0, 2));
  // The next commit passes its tests before the dispatched run starts, so that run has both to deploy.
  const { sha } = merge('fix: b', 'bad', 'unbuildable');
  hub.addCheck(sha, 'ci / test');
  expect(await one({ ...project.nextDispatch(), sha })).toEqual([
    'production runs app:1.0.1: good',
    'build (1.0.2) failed',
    'deploy (staging) failed',
  ]);
  expect(await project.status()).toMatchObject({ staging: { version: '1.0.1', result: 'success' } });
});

inFullSuite('an image is built once for two environments, and no re-run or outage overwrites it', async () => {
  const { project, one, merge } = await docker({
    files: { 'zerv.toml': 'required_checks = ["test"]\n[environments.a]\n[environments.b]\n' },
  });
  const pushed = merge('fix: a', 'breaks a, breaks b');
  const failures = ['a', 'b'].map((name) => `${name} runs app:1.0.1: breaks a, breaks b`);
  failures.push('deploy (a) failed', 'deploy (b) failed');
  expect(await one(pushed)).toEqual(['push app:1.0.1', ...failures]);
  expect(await one(project.byHand(MAIN, {}))).toEqual(failures);

  writeFileSync(`${project.env.NOTES}.down`, '');
  const again = project.byHand(MAIN, {});
  expect(await one(again)).toEqual(['build (1.0.1) failed', ...failures.slice(2)]);
  rmSync(`${project.env.NOTES}.down`);
  expect(await one(project.rerun(again))).toEqual(failures);
});

inFullSuite.each([[{}], [{ services: 'api' }]])(
  "an amended commit with the same version does not get the other commit's image: %j",
  async (inputs) => {
    const { project, repo, hub, one } = await docker({ inputs: { ...inputs, schema: 'standard-no-context' } });
    repo.branch('feature/1').write({ app: 'one' }).commit('fix: a');
    expect(await one(project.open(1, 'deploy-staging'))).toHaveLength(2);
    repo.git('reset', '-q', '--hard', 'main');
    const amended = pullRequest(hub.propose(repo.write({ app: 'two' }).commit('fix: a'), 1, ['deploy-staging']));
    expect(await one(amended)).toEqual([
      expect.stringMatching(/^build .* failed$/),
      expect.stringMatching(/^deploy .* failed$/),
    ]);
  },
);

inFullSuite('each package has its own image, which is promoted and rolled back', async () => {
  const files = npmWorkspace({ 'packages/api': '@acme/api', 'packages/web': '@acme/web' });
  const { project, one, all, merge, command } = await docker({
    files: { ...files, 'zerv.toml': files['zerv.toml'] + RULES },
    tags: ['@acme/api@1.0.0', '@acme/web@2.0.0'],
    inputs: { packages: 'all' },
  });
  const of = (name, ...args) => promoted(...args).map((note) => note.replace('app:', `app/acme/${name}:`));
  expect((await all(project.pushMain())).sort()).toEqual(
    [...of('api', '1.0.0', 'first'), ...of('web', '2.0.0', 'first')].sort(),
  );
  expect(await all(merge('feat: a', 'second', 'packages/api/a'))).toEqual(of('api', '1.1.0', 'second'));
  expect(await command('rollback production')).toEqual(of('api', '1.0.0', 'first').slice(2));
  await command('unfreeze production');

  // A commit that leaves the package alone comes between staging and production, and changes its untagged version.
  const [pushed, staged] = await one(merge('chore: b', 'third', 'packages/web/b'));
  expect([pushed, staged]).toEqual(of('web', /web:(.*)/.exec(pushed)[1], 'third').slice(0, 2));
  const later = await all(merge('docs: c', 'fourth', 'README.md'));
  expect(later.filter((note) => note.includes('/web:'))).toEqual([staged.replace('staging', 'production')]);
});

test('an approval deploys at once, and closing releases the lock', async () => {
  const project = await readme('required_checks = ["test"]\n[environments.staging]\nrequire = ["approved"]\n');
  project.repo.branch('feature/1').commit('fix: a');
  expect(await project.notesOf(project.open(1, 'bug', 'Deploy-Staging'))).toEqual([]);
  const approval = project.approve(1);
  expect(startsOn(project.workflow, approval)).toBe(true);
  expect(await project.notesOf(approval)).toEqual([expect.stringMatching(/^staging 1\.0\.1-alpha\.1/)]);
  await project.notesOf(project.close(1));
  expect(holderOf(project.hub, 'staging')).toBeUndefined();
});

inFullSuite("with the recipe's trigger, a pull request deploys when its checks have passed", async () => {
  const project = await readme('required_checks = ["test"]\n[environments.staging]\nrequire = ["checks"]\n');
  const { repo, hub, workflow } = project;
  Object.assign(workflow.on, parse(blocksOf('docs/recipes.md', 'yaml')[0]).on);
  const main = repo.head;
  await project.notesOf(project.pushMain());
  const check = hub.addCheck(repo.branch('feature/1').commit('fix: a').head, 'test', 'in_progress');
  expect(await project.notesOf(project.open(1, 'deploy-staging'))).toEqual([]);
  hub.setCheck(check, 'success');
  const finished = event('workflow_run', MAIN, main, { action: 'completed', workflow_run: { head_sha: repo.head } });
  expect(startsOn(workflow, finished)).toBe(true);
  expect(await project.notesOf(finished)).toEqual([]);
  expect(await project.settle()).toEqual({ 'feature/1': [expect.stringMatching(/^staging 1\.0\.1-alpha\.1/)] });
});

test('publish checks out the commit of its release, also when a later run tags it', async () => {
  const project = await readme('required_checks = ["test"]\n[release]\npull_request = true\n');
  const { repo, hub } = project;
  hub.letsActionsOpenPulls = true;
  repo.commit('feat: a');
  await project.notesOf(project.pushMain());
  // A merge queue lands the release pull request together with another, and only the last gets a run on main.
  const released = hub.mergePull(1, 'squash');
  hub.addCheck(released, 'test');
  repo.git('pull', '-q', '--ff-only', hub.store.path, 'main');
  repo.commit('docs: b');
  const jobs = await project.run(project.pushMain());
  expect(jobs['publish (v1.1.0)'].log).toBe(`Publishing 1.1.0 from ${released}\n`);
});

test('our jobs bill what the recipe says: at most 1,000 minutes for 200 merges, and 125 when idle', async () => {
  const project = await readme();
  const { repo, hub } = project;
  /** The jobs that ran for the events and for what they dispatched, without the team's own. */
  const billed = async (...events) => {
    const before = hub.runs.size;
    for (const happening of events) await project.notesOf(happening);
    await project.settle();
    const jobs = [...hub.runs.values()].slice(before).flatMap((run) => run.jobs);
    const names = jobs.flatMap(({ name, conclusion }) => (conclusion === 'skipped' ? [] : name.split(' ')[0]));
    return [names.filter((name) => ['flow', 'deploy'].includes(name)).length, names.length];
  };
  await billed(project.pushMain());
  repo.branch('feature/1').commit('feat: a');
  const unlabelled = [
    project.open(1),
    pullRequest(hub.pulls.get(1)),
    project.addLabel(1, 'redeploy-later'),
    project.approve(1),
  ];
  expect(await billed(...unlabelled, project.merge(1))).toEqual([0, 0]);
  const [merge, withTheirs] = await billed(project.pushMain());
  expect({ merge, withTheirs }).toEqual({ merge: 4, withTheirs: 7 });
  expect(await billed(event('schedule', MAIN, repo.head))).toEqual([1, 1]);
  repo.branch('feature/2').commit('feat: b');
  project.open(2);
  expect(await billed(project.addLabel(2, 'deploy-staging'))).toEqual([2, 3]);
  expect(await billed(project.approve(2))).toEqual([1, 1]);
  expect(await billed(project.close(2))).toEqual([3, 3]);

  const [{ cron }] = project.workflow.on.schedule;
  const idle = (31 * 24) / Number(/^\d+ \*\/(\d+) \* \* \*$/.exec(cron)[1]);
  expect({ idle, busy: 200 * merge + idle }).toEqual({ idle: 124, busy: 924 });
});

const PIPELINES = filesIn('examples')
  .map((path) => [path, readWorkflow(path)])
  .filter(([, { jobs }]) => jobs.flow);

test.each([...PIPELINES, ['README.md', workflowIn('README.md')]])(
  '%s names its steps, and gives no job that builds a token that writes to the repository',
  (_, { permissions, jobs: { flow, deploy, ...others } }) => {
    expect(permissions).toEqual({});
    for (const { permissions: granted } of Object.values(others)) {
      const written = Object.keys(granted).filter((scope) => granted[scope] === 'write');
      expect(written.filter((scope) => !['packages', 'id-token'].includes(scope))).toEqual([]);
    }
    const steps = [flow, deploy, ...Object.values(others)].flatMap((job) => job?.steps ?? []);
    expect(steps.filter(({ name }) => !name)).toEqual([]);
  },
);

inFullSuite('the example with inputs deploys only a commit that has passed, and rolls back', async () => {
  const repo = Repo.start('v1.0.0', { ...DEPLOY_SCRIPT, 'zerv.toml': 'required_checks = ["test"]' });
  const project = await Project.start(repo, 'examples/with-inputs.yml');
  await project.notesOf(project.pushMain());
  repo.commit('fix: a');
  expect(await project.notesOf(project.pushMain())).toEqual(['production 1.0.1', 'staging 1.0.1']);
  repo.commit('fix: b', 'red');
  expect(resultsOf(await project.run(project.pushMain()))).toMatchObject({ flow: 'success', deploy: 'skipped' });
  expect(await project.notesOf(project.byHand(MAIN, { order: 'rollback production' }))).toEqual(['production 1.0.0']);
});
