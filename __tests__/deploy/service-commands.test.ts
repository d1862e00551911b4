import { expect, test } from '@jest/globals';
import { fails } from '../support/action.js';
import { holderOf } from '../support/locks.js';
import { Team } from '../support/team.js';

/** Commands for one service, and `redeploy`. Packages need a checkout, and are in workflows/promotion.test.ts. */

const SERVICES = '[environments.p]\nservices = ["api", "web"]\n';
const refusalOf = async (team, order) => (await fails({ command: 'plan', order }, team.begin(team.onMain()))).error;

test('one service is rolled back and stays frozen, while the other keeps deploying', async () => {
  const team = await Team.declaring(SERVICES);
  const [good, bad] = await team.ship(2);
  await team.command('rollback p/api');
  expect(team.running).toEqual({ 'p-api': good, 'p-web': bad });
  const [next] = await team.ship();
  expect(team.running).toEqual({ 'p-api': good, 'p-web': next });
  expect((await team.status())['p-api'].advice).toContain("'unfreeze p/api'");
  expect(await refusalOf(team, 'unfreeze p')).toContain("'unfreeze p/api'");
  await team.command('unfreeze P/API');
  await team.settle();
  expect(team.running).toEqual({ 'p-api': next, 'p-web': next });
});

test('a holder goes on without a frozen service, and gets it back afterwards', async () => {
  const team = await Team.declaring(SERVICES);
  await team.run(team.open(1));
  const first = team.headOf(1);
  await team.command('freeze p/api the database is moving');
  await team.run(team.pushPull(1));
  expect(team.running).toEqual({ 'p-api': first, 'p-web': team.headOf(1) });
  await team.command('unfreeze p/api');
  await team.settle();
  expect(team.running['p-api']).toBe(team.headOf(1));
});

test('a command that could mean one service or all is refused, and an exact environment wins', async () => {
  const team = await Team.declaring(`${SERVICES}[environments."p/eu"]\n`);
  const [good] = await team.ship(2);
  team.hub.push(team.repo.tag('api/v1.0.0', good));
  const { length } = team.hub.writes;
  for (const [command, message] of [
    ['rollback p api/v1.0.0', "'rollback p/api api/v1.0.0'"],
    ['pin p/web api/v1.0.0', "is a tag of 'api' alone"],
    ['freeze p api', "'freeze p/api'"],
    ['freeze p/apl', "Did you mean 'api'?"],
    ['freeze p/eu/api', "'p/eu' has no services"],
    ['redeploy p main', "not of the form 'redeploy ENVIRONMENT'"],
  ]) {
    expect(await refusalOf(team, command)).toContain(message);
  }
  expect(team.hub.writes).toHaveLength(length);
  expect((await team.command('rollback p/eu')).deployments).toMatchObject([{ environment: 'p/eu', sha: good }]);
  expect((await team.command('rollback p/api api/v1.0.0')).deployments).toMatchObject([{ service: 'api', sha: good }]);
});

test('redeploy repeats what it should run under the same version, once, and a freeze blocks it', async () => {
  const team = await Team.declaring(SERVICES);
  const [good, bad] = await team.ship(2);
  const again = await team.command('redeploy p/web');
  expect(again).toMatchObject({ deployments: [{ service: 'web', sha: bad, version: '1.0.1' }], builds: [] });
  expect(again.deployJobs[0].acquired).toBe(true);
  expect((await team.schedule()).deployments).toEqual([]);

  await team.command('rollback p');
  expect(await refusalOf(team, 'redeploy p')).toContain("is held by 'freeze'");
  await team.command('unfreeze p');
  expect((await team.command('redeploy p')).deployments).toMatchObject([{ sha: good }, { sha: good }]);
  expect((await team.schedule()).deployments).toEqual([]);
  expect(await team.settle()).toEqual([]);
});

test("redeploy of a held environment runs on the pull request's branch, and retries a failure", async () => {
  const team = await Team.declaring('[environments.p]\n');
  await team.run(team.open(1), { result: 'failure' });
  expect((await team.command('redeploy p')).deployments).toEqual([]);
  expect(await team.settle()).toEqual(['feature/1']);
  expect(team.running.p).toBe(team.headOf(1));
  expect(holderOf(team.hub, 'p')).toBe('refs/pull/1/merge');
});

test('with a list in after, the commit must have succeeded in each', async () => {
  const team = await Team.declaring('[environments.p]\nafter = ["eu", "us"]\n[environments.eu]\n[environments.us]\n');
  const run = team.begin(team.pushMain());
  const [eu, us] = (await team.plan(run)).deployments;
  await team.deployJob(run, eu);
  expect(team.hub.dispatches).toEqual([]);
  expect((await team.status()).p.advice).toContain("to succeed on 'us'");
  await team.deployJob(run, us);
  run.end();
  await team.settle();
  expect(team.running.p).toBe(eu.sha);
});
