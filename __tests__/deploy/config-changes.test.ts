import { expect, test } from '@jest/globals';
import { fails } from '../support/action.js';
import { holderOf } from '../support/locks.js';
import { Team } from '../support/team.js';

/** zerv.toml changes between two runs. */

const listed = (services) => (services.length ? `services = ${JSON.stringify(services)}\n` : '');
const staged = (...services) => `[environments.s]\n${listed(services)}[environments.p]\nafter = "s"\n`;

async function play(team, happening, options) {
  const result = await team.run(happening, options);
  await team.settle(options);
  return { ...result, sha: happening.sha };
}

test('production goes on when staging gains services, renames one and loses them', async () => {
  const team = await Team.declaring(staged());
  await team.ship();
  for (const services of [['api', 'web'], ['api'], ['app'], []]) {
    const { sha } = await play(team, team.declare(staged(...services)));
    expect(team.running.p).toBe(sha);
    const keys = services.length ? services.map((service) => `s-${service}`) : ['s'];
    expect(Object.keys(await team.status())).toEqual([...keys, 'p']);
  }
});

test('production goes on when the input services renames the only one, and back', async () => {
  const team = await Team.declaring(staged().replace('after', 'services = ["all"]\nafter'));
  for (const services of ['api', 'app', 'api']) {
    const { sha } = await play(team, team.pushMain(), { services });
    expect(team.running['p-all']).toBe(sha);
  }
});

test('the holder and the queue follow other services, and a late job for an old one is blocked', async () => {
  const team = await Team.declaring(`[environments.s]\n${listed(['api'])}`);
  const late = team.begin(team.pushMain());
  const [entry] = (await team.plan(late)).deployments;
  for (const number of [1, 2]) await team.run(team.open(number, 'deploy-s'));
  await play(team, team.declare(`[environments.s]\n${listed(['app', 'web'])}`));
  expect(['s-api', 's-app', 's-web'].map((key) => holderOf(team.hub, key))).toEqual([
    undefined,
    'refs/pull/1/merge',
    'refs/pull/1/merge',
  ]);
  expect(team.running['s-web']).toBe(team.headOf(1));
  expect(await team.deployJob(late, entry)).toMatchObject({
    acquired: false,
    log: expect.stringContaining('no longer declares'),
  });
  await play(team, team.close(1));
  expect(team.running['s-app']).toBe(team.headOf(2));
});

test.each([
  ['an environment', '[environments.p]\n', '[environments.prod]\n', 'p', 'prod'],
  ['the lock prefix', '[environments.p]\n', '[environments.p]\n[deploy]\nlock_prefix = "x-"\n', 'p', 'p'],
  ['a service', `[environments.p]\n${listed(['api'])}`, `[environments.p]\n${listed(['app'])}`, 'p/api', 'p/app'],
])('a rollback holds when %s is renamed, until it is carried over as advised', async (_, before, after, old, next) => {
  const team = await Team.declaring(before);
  const [good] = await team.ship(2);
  await team.command(`rollback ${old}`);
  const renamed = await play(team, team.declare(after));
  expect(renamed.deployments).toEqual([]);
  const advised = [...renamed.blocked[0].reason.matchAll(/the command '(.*?)'/g)].map(([, command]) => command);
  expect(advised).toEqual([`pin ${next} ${good.slice(0, 7)}`, `unfreeze ${old}`]);

  await team.command(advised[0]);
  expect(team.running[next.replace('/', '-')]).toBe(good);
  if (old === next) return;
  await team.command(advised[1]);
  expect(holderOf(team.hub, old.replace('/', '-'))).toBeUndefined();
  expect((await team.schedule()).deployments).toEqual([]);
});

test('a renamed environment is warned of, and does not get the commit that was rolled back', async () => {
  const team = await Team.declaring(staged());
  await team.ship(2);
  for (const command of ['rollback p', 'unfreeze p']) await team.command(command);
  const renamed = await play(team, team.declare(staged().replace('.p]', '.prod]')), { result: 'failure' });
  expect(renamed.warnings).toContainEqual(expect.stringContaining("no longer declares 'p'"));
  expect(renamed.deployments).toMatchObject([{ environment: 's' }]);
  expect((await team.status()).prod.state).toBe('rolled back');
});

test("a removed environment's lock is released, and its freeze does not hold for one that stood beside it", async () => {
  const team = await Team.declaring('[environments.a]\n[environments.b]\n[environments.c]\ndeploy = "manual"\n');
  await team.ship();
  await team.run(team.open(1, 'deploy-a'));
  await team.command('freeze b');
  const { sha } = await play(team, team.declare('[environments.c]\n'));
  expect(holderOf(team.hub, 'a')).toBeUndefined();
  expect(team.commentOn(1)).toContain('no longer declares `a`');
  expect(team.running.c).toBe(sha);
});

test('a pull request that new rules admit is deployed without waiting for the schedule', async () => {
  const team = await Team.declaring('[environments.p]\nrequire = ["approved"]\n');
  await team.ship();
  await team.run(team.open(1));
  await play(team, team.declare('[environments.p]\n'));
  expect(team.running.p).toBe(team.headOf(1));
});

test('a label that came during a rename which was undone at once is still seen', async () => {
  const team = await Team.declaring('[environments.p]\n');
  await team.ship();
  const renamed = team.declare('[environments.q]\n');
  expect((await team.run(team.open(1))).deployments).toEqual([]);
  await team.run(team.declare('[environments.p]\n'));
  await team.run(renamed);
  await team.settle();
  expect(team.running.p).toBe(team.headOf(1));
});

test('unlocking the freeze of a former name lets its successor deploy', async () => {
  const team = await Team.declaring('[environments.p]\n');
  await team.ship();
  await team.command('freeze p');
  const renamed = team.declare('[environments.q]\n');
  expect((await team.run(renamed)).deployments).toEqual([]);
  await team.step({ command: 'unlock', environment: 'p', owner: 'freeze' });
  await team.settle();
  expect(team.running.q).toBe(renamed.sha);
});

test('a command that fails still tells the holder of a removed environment that it is unlocked', async () => {
  const team = await Team.declaring('[environments.p]\n');
  await team.run(team.open(1));
  team.declare('[environments.q]\n');
  await fails({ command: 'plan', order: 'rollback q' }, team.begin(team.onMain()));
  expect(team.commentOn(1)).toContain('no longer declares');
});
