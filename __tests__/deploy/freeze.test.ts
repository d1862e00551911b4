import { expect, test } from '@jest/globals';
import { fails, succeeds } from '../support/action.js';
import { Hub } from '../support/github/server.js';
import { holderOf, inRun, zervLock } from '../support/locks.js';
import { Team } from '../support/team.js';

const FREEZE = { command: 'lock', environment: 'p', owner: 'release', reason: 'audit' };
const THAW = { ...FREEZE, command: 'unlock', reason: '' };

test.each(['p', 'global'])("after a freeze of %s, main's commit that it blocked arrives", async (environment) => {
  const team = await Team.start({ services: 'api' });
  await team.step({ ...FREEZE, environment });
  const fix = team.pushMain();
  expect((await team.run(fix)).deployments).toEqual([]);
  expect((await team.deployJob(team.begin(fix), { environment: 'p', service: 'api' })).acquired).toBe(false);
  await team.step({ ...THAW, environment });
  expect(team.hub.dispatches).toMatchObject([{ workflow: 'deploy.yml' }]);
  expect([await team.settle(), team.running]).toEqual([['main'], { 'p-api': fix.sha }]);
});

test('with force, a freeze takes a held environment, whose holder is first afterwards', async () => {
  const team = await Team.start();
  for (const number of [1, 2]) await team.run(team.open(number));
  expect((await fails(FREEZE, inRun(team.hub, 99))).outputs.holder).toBe('refs/pull/1/merge');
  await team.step({ ...FREEZE, force: 'true' });
  expect(team.commentOn(1)).toMatch(/\*\*Frozen\*\*.*by `release` since .*`audit`.*1st in the queue/);
  expect(team.commentOn(2)).toMatch(/\*\*Frozen\*\*.*2nd in the queue/);
  expect(team.commentOn(2)).not.toMatch(/unlock|force|owner|delete/i);

  expect((await team.run(team.pushPull(1))).deployments).toEqual([]);
  await team.step(THAW);
  expect([await team.settle(), team.running.p]).toEqual([['feature/1'], team.headOf(1)]);
});

test('every spelling of a name is one lock', async () => {
  const hub = await Hub.start();
  for (const existing of ['Prod', '"prod"']) {
    hub.plantLock(existing, zervLock('release'));
    for (const inputs of [{ environment: 'prod' }, { environment: '"PROD"', service: 'api' }]) {
      expect((await fails({ command: 'lock', ...inputs }, inRun(hub, 7))).outputs.holder).toBe('release');
    }
    await succeeds({ ...THAW, environment: 'prod' }, inRun(hub, 7));
    expect(hub.refs().size).toBe(0);
  }
});

test('of two jobs that write two spellings at once, only one holds the lock', async () => {
  const hub = await Hub.start();
  hub.inject(/POST git\/refs/, async (request, serve) => {
    await succeeds({ command: 'lock', environment: 'Prod' }, inRun(hub, 8));
    return serve();
  });
  await fails({ command: 'lock', environment: 'prod' }, inRun(hub, 7));
  expect([holderOf(hub, 'Prod'), holderOf(hub, 'prod')]).toEqual(['run/8/1/deploy', undefined]);
});

test('a freeze of a name that the deployment state does not know warns, and its owner can deploy through one', async () => {
  const team = await Team.start({ environments: 'production', services: 'api' });
  await team.plan(team.begin(team.pushMain()));
  const warningsOf = async (inputs) => (await team.step({ ...FREEZE, ...inputs })).warnings;
  expect(await warningsOf({})).toEqual([expect.stringMatching(/to 'p' is recorded.*has 'production'\.$/)]);
  const service = { environment: 'production', service: 'apl' };
  expect(await warningsOf(service)).toEqual([expect.stringContaining("has 'production-api'.")]);
  expect(await warningsOf({ environment: 'Production' })).toEqual([]);

  const hotfix = await team.step({ ...FREEZE, environment: 'Production' });
  expect([hotfix.outputs.acquired, hotfix.warnings, holderOf(team.hub, 'Production')]).toEqual(['true', [], 'release']);
});
