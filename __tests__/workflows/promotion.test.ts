import { expect, test } from '@jest/globals';
import { event } from '../support/events.js';
import { Repo } from '../support/repo.js';
import { workflowIn } from '../support/workflow/documents.js';
import { DEPLOY_SCRIPT, Project } from '../support/workflow/project.js';

/** What is promoted is a commit together with its version. These need a real checkout. */

const MAIN = 'refs/heads/main';
const STAGED = '[environments.s]\n[environments.p]\nafter = "s"\n';
const PACKAGES = '[packages.api]\ninclude_paths = ["api"]\n[packages.web]\ninclude_paths = ["web"]\n';

function start(rules, inputs = {}, tag = 'v1.0.0') {
  const workflow = workflowIn('README.md');
  Object.assign(workflow.jobs.flow.with, inputs);
  const files = { ...DEPLOY_SCRIPT, 'api/a': '', 'web/a': '', 'zerv.toml': rules };
  return Project.start(Repo.start(tag, files), workflow);
}

const entriesOf = ({ flow }) => JSON.parse(flow.outputs.deployments);

test('a release that failed on staging stays out of production, although a later commit passes', async () => {
  const project = await start(`${STAGED}deploy = "releases"\n`);
  const { repo } = project;
  const release = repo.commit('feat: a', 'broken').head;
  await project.run(project.pushMain());
  repo.git('rm', '-q', 'broken');
  repo.commit('chore: b');
  await project.run(project.pushMain());
  expect(await project.settle()).toEqual({});
  expect(project.taken().map((note) => note[0])).toEqual(['s', 's']);
  const { advice } = (await project.status()).p;
  expect(advice).toContain(`'deploy p ${release.slice(0, 7)}'`);
});

test('a new tag goes to staging first, and one that staging has moved past goes straight to production', async () => {
  const project = await start(`${STAGED}deploy = "releases"\n`, { release: false });
  const { repo, hub } = project;
  const schedule = () => project.notesOf(event('schedule', MAIN, repo.head));
  repo.commit('feat: a');
  await project.notesOf(project.pushMain());
  hub.push(repo.tag('v1.1.0'));
  expect(await schedule()).toEqual(['s 1.1.0']);
  expect(await project.settle()).toEqual({ main: ['p 1.1.0'] });

  const earlier = repo.commit('feat: b').head;
  await project.notesOf(project.pushMain());
  repo.commit('feat: c');
  await project.notesOf(project.pushMain());
  hub.push(repo.tag('v1.2.0', earlier));
  expect(await schedule()).toEqual(['p 1.2.0']);
});

test('a package reaches production as staging ran it, and one package is rolled back by its version', async () => {
  const project = await start(PACKAGES + STAGED, { packages: 'all', release: false }, 'api/v1.0.0');
  const { repo } = project;
  repo.tag('web/v2.0.0');
  await project.notesOf(project.byHand(project.pushMain().ref, { order: 'freeze p' }));
  const [api] = entriesOf(await project.run((repo.commit('fix: a', 'api/a'), project.pushMain())));
  const [web] = entriesOf(await project.run((repo.commit('fix: b', 'web/a'), project.pushMain())));
  await project.run(project.byHand(MAIN, { order: 'unfreeze p' }));
  const jobs = await project.run(project.nextDispatch());
  expect(entriesOf(jobs)).toEqual([api, web].map((entry) => ({ ...entry, environment: 'p', reason: 'hand-over' })));
  expect(jobs.flow.outputs.builds).toBe('[]');

  project.taken();
  const refused = await project.run(project.byHand(MAIN, { order: 'rollback p api/v1.0.0' }));
  expect(refused.flow.log).toContain("'rollback p/api api/v1.0.0'");
  expect(await project.notesOf(project.byHand(MAIN, { order: 'rollback p/api 1.0.0' }))).toEqual(['p 1.0.0 api']);
});

test('a labelled release pull request is deployed again when we rewrite it', async () => {
  const project = await start('[environments.s]\n[release]\npull_request = true\n');
  const { repo, hub } = project;
  repo.commit('fix: a');
  await project.notesOf(project.pushMain());
  hub.label(1, 'deploy-s');
  await project.notesOf(project.byHand('refs/heads/zerv-release/main', {}));
  repo.commit('feat: b');
  expect(await project.notesOf(project.pushMain())).toEqual([]);
  expect(Object.keys(await project.settle())).toEqual(['zerv-release/main']);
  expect((await project.status()).s.sha).toBe(hub.store.git('rev-parse', 'zerv-release/main'));
});
