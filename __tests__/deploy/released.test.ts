import { expect, test } from '@jest/globals';
import { fails, succeeds } from '../support/action.js';
import { holderOf, plan } from '../support/locks.js';
import { actionOf, testWith } from '../support/released.js';
import { Team } from '../support/team.js';

const releasedAction = () => actionOf('56500fa');

test('a workflow from before the deployment state needs no new input or permission, and only stops going backwards', async () => {
  const team = await Team.start();
  const { hub } = team;
  hub.token = hub.tokenWith({ contents: 'write', 'pull-requests': 'write', actions: 'read' });
  const LOCK = { command: 'lock', environment: 'p' };
  const run = async (happening) => {
    const options = team.begin(happening);
    const { requested, warnings } = await plan(options, { environments: 'p' });
    const step = await succeeds(LOCK, options);
    expect([requested, ...warnings, ...step.warnings, ...(await step.post()).warnings]).toEqual([['p']]);
    options.end();
  };
  const [older, newer] = [team.pushMain(), team.pushMain()];
  await run(newer);
  await run(newer);
  expect((await fails(LOCK, team.begin(older))).error).toContain('superseded');
  await run(team.open(1));
  expect((await fails(LOCK, team.begin(newer))).error).toContain('held by pull request #1');
  expect(await plan(team.begin(team.close(1)), { environments: 'p' })).toMatchObject({ released: ['p'], warnings: [] });
  await run(newer);
  expect(hub.requests.filter((line) => line.includes('dispatches'))).toEqual([]);
});

testWith('56500fa').each(['earlier', 'this'])(
  'locks that %s release takes are shared with the other',
  async (first) => {
    const team = await Team.start();
    const { hub } = team;
    const [taker, other] = first === 'this' ? [undefined, releasedAction()] : [releasedAction(), undefined];
    const by = (action, happening) => ({ ...team.begin(happening), action });
    const inputs = { environments: 'p', services: 'api, web' };
    const holders = () => ['p-api', 'p-web'].map((key) => holderOf(hub, key));

    await plan(by(taker, team.open(1)), inputs);
    const writes = hub.writes.length;
    expect((await plan(by(other, team.pushPull(1)), inputs)).granted).toEqual(['p']);
    expect((await plan(by(other, team.open(2)), inputs)).blocked).toMatchObject([{ holder: 'refs/pull/1/merge' }]);
    expect([hub.writes.length, hub.comments.length]).toEqual([writes, 2]);

    hub.close(1);
    await plan(by(other, team.pushPull(2)), inputs);
    expect(holders()).toEqual(['refs/pull/2/merge', 'refs/pull/2/merge']);
    expect((await plan(by(taker, team.close(2)), inputs)).released).toEqual(['p']);

    const main = team.pushMain();
    const lock = { command: 'lock', environment: 'p', service: 'api' };
    const job = by(taker, main);
    await succeeds(lock, job);
    expect((await fails(lock, by(other, main))).outputs.holder).toMatch(/^run\//);
    job.end();
    await succeeds({ ...lock, service: 'web', owner: 'release' }, by(taker, main));
    await succeeds({ command: 'status', sweep: 'true' }, by(other, main));
    expect(holders()).toEqual([undefined, 'release']);
    await succeeds({ ...lock, command: 'unlock', service: 'web', owner: 'release' }, by(other, main));
    expect(holders()).toEqual([undefined, undefined]);
  },
);

testWith('652b659')('652b659 reads a deployment state that this release has written', async () => {
  const team = await Team.start({ require: 'p: checks' });
  const [sha] = await team.ship();
  await team.plan(team.begin(team.onMain()), { order: 'redeploy p' });
  const { outputs, warnings } = await succeeds({ command: 'status' }, { hub: team.hub, action: actionOf('652b659') });
  expect(warnings).toEqual([]);
  expect(JSON.parse(outputs.environments)).toMatchObject([{ sha, state: 'in sync' }]);
});
