import { expect, test } from '@jest/globals';
import { fails, succeeds } from '../support/action.js';
import { event, pullRequest, push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { holderOf } from '../support/locks.js';
import { jobFor } from '../support/releases.js';
import { watchGit } from '../support/watch.js';
import { needing, npmWorkspace, started } from './support.js';

const FILES = npmWorkspace({
  'packages/core': '@acme/core',
  'packages/api': needing('@acme/api', '@acme/core'),
  'packages/web': '@acme/web',
});
const PLAN = { command: 'plan', environments: 'n', packages: 'api, web' };

async function start() {
  const repo = started(FILES, ['core/v1.0.0', 'api/v2.0.0', 'web/v3.0.0']);
  return { repo, hub: await Hub.start(repo) };
}

/** One run: `plan` on a one-commit checkout, and a job for each deployment, which ends as `results` says. */
async function run(hub, event, { results = {}, inputs = {}, env = {} } = {}) {
  const id = String(hub.runs.size + 1);
  hub.runs.set(id, { status: 'in_progress', run_attempt: 1 });
  const job = { ...(await jobFor(hub, event)), env: { GITHUB_RUN_ID: id } };
  const { outputs } = await succeeds({ ...PLAN, ...inputs }, { ...job, env: { ...job.env, ...env } });
  const deployments = JSON.parse(outputs.deployments);
  for (const { environment, service } of deployments) {
    const result = results[service] ?? 'success';
    if (result !== 'skipped')
      await (
        await succeeds({ command: 'lock', environment, service, rollback: inputs.rollback ?? '' }, job)
      ).post(result);
  }
  hub.runs.get(id).status = 'completed';
  return { deployments, services: deployments.map(({ service }) => service), blocked: JSON.parse(outputs.blocked) };
}

const onMain = (hub, repo, options) => run(hub.push(repo), push('main', repo.head), options);

function propose(hub, repo, number, file) {
  const pull = hub.propose(repo.branch(`topic-${number}`, 'main').commit('fix: a', file), number, ['deploy-n']);
  repo.on('main');
  return pull;
}

test('main deploys what differs from what runs, so a skipped or failed deployment is made up for', async () => {
  const { repo, hub } = await start();
  expect((await onMain(hub, repo)).deployments).toEqual([
    { environment: 'n', service: '@acme/api', sha: repo.head, version: '2.0.0', reason: 'default-branch' },
    { environment: 'n', service: '@acme/web', sha: repo.head, version: '3.0.0', reason: 'default-branch' },
  ]);
  const after = async (file, results) => (await onMain(hub, repo.commit('fix: a', file), { results })).services;
  expect(await after('packages/core/a', { '@acme/api': 'skipped' })).toEqual(['@acme/api']);
  expect(await after('packages/web/a', { '@acme/web': 'failure' })).toEqual(['@acme/api', '@acme/web']);
  expect(await after('README.md')).toEqual(['@acme/web']);
  const watch = watchGit();
  expect((await onMain(hub, repo.commit(), { env: watch.env })).services).toEqual([]);
  expect(watch.calls().filter((call) => call.startsWith('fetch'))).toHaveLength(1);
});

test('pull requests on different packages share an environment, and main keeps off what they hold', async () => {
  const { repo, hub } = await start();
  await onMain(hub, repo);
  const [first, second, third] = ['core', 'web', 'api'].map((name, at) =>
    propose(hub, repo, at + 1, `packages/${name}/a`),
  );
  // What main has changed since is not the pull request's.
  hub.push(repo.commit('fix: b', 'packages/web/b'));
  expect((await run(hub, pullRequest(first))).deployments).toEqual([
    expect.objectContaining({ service: '@acme/api', sha: first.head.sha, version: expect.stringMatching(/^2\.0\.1-/) }),
  ]);
  expect((await run(hub, pullRequest(second))).services).toEqual(['@acme/web']);
  expect(['api', 'web'].map((name) => holderOf(hub, `n-@acme/${name}`))).toEqual([
    'refs/pull/1/merge',
    'refs/pull/2/merge',
  ]);
  expect(await run(hub, pullRequest(third))).toMatchObject({
    services: [],
    blocked: [{ holder: 'refs/pull/1/merge' }],
  });

  // A closed pull request needs no checkout to give its locks back.
  hub.close(2);
  const closed = await succeeds(PLAN, { hub, event: pullRequest(second, 'closed') });
  expect(closed.outputs.released).toBe('["n"]');
  expect((await onMain(hub, repo)).services).toEqual(['@acme/web']);
});

test('with hand-over, a leg takes no package that plan has not given its pull request', async () => {
  const { repo, hub } = await start();
  const event = pullRequest(propose(hub, repo, 1, 'packages/web/a'));
  await run(hub, event, { inputs: { 'hand-over': 'true' } });
  const { error } = await fails({ command: 'lock', environment: 'n', service: '@acme/api' }, { hub, event });
  expect([error, holderOf(hub, 'n-@acme/api')]).toEqual([expect.stringContaining('does not hold'), undefined]);
});

test('a package whose running commit was pushed away is deployed again', async () => {
  const { repo, hub } = await start();
  await onMain(hub, repo.commit('fix: a', 'packages/web/a'), { inputs: { packages: 'web' } });
  repo.git('reset', '-q', '--hard', 'HEAD~1');
  hub.push(repo.commit('fix: b', 'packages/web/b')).store.git('prune', '--expire=now');
  expect((await onMain(hub, repo, { inputs: { packages: 'web' } })).services).toEqual(['@acme/web']);
});

test('services says which of the packages are deployed', async () => {
  const { repo, hub } = await start();
  const inputs = { packages: 'all', services: 'api, web' };
  expect((await onMain(hub, repo, { inputs })).services).toEqual(['@acme/api', '@acme/web']);
  expect((await onMain(hub, repo.commit('fix: a', 'packages/core/a'), { inputs })).services).toEqual(['@acme/api']);
});

test('a rollback takes the packages in services, or else all that differ and says so', async () => {
  const { repo, hub } = await start();
  const back = event('workflow_dispatch', 'refs/tags/api/v2.0.0', repo.head, { inputs: {} });
  const inputs = { 'hand-over': true };
  const env = { GITHUB_WORKFLOW_REF: 'acme/app/.github/workflows/deploy.yml@refs/heads/main' };
  await onMain(hub, repo.commit('fix: a', 'packages/api/a').commit('fix: b', 'packages/web/b'), { inputs, env });

  const wide = await succeeds({ ...PLAN, rollback: 'n' }, await jobFor(hub, back));
  expect(wide.warnings).toEqual([expect.stringContaining('every package that differs: @acme/api, @acme/web')]);
  const narrow = await run(hub, back, { inputs: { ...inputs, rollback: 'n', services: 'api' }, env });
  expect(narrow.deployments).toMatchObject([{ service: '@acme/api', version: '2.0.0', reason: 'rollback' }]);
});

test.each([
  [{ services: 'a, b' }, /Unknown package 'a'/],
  [{ packages: '[]' }, /packages names none/],
  [{ packages: 'wep' }, /Unknown package 'wep'/],
])('%j is refused', async (inputs, message) => {
  const { repo, hub } = await start();
  expect((await fails({ ...PLAN, ...inputs }, await jobFor(hub, push('main', repo.head)))).error).toMatch(message);
});
