import { expect, test } from '@jest/globals';
import { event } from '../support/events.js';
import { Team } from '../support/team.js';

/** `GITHUB_TOKEN` has 1,000 requests an hour. docs/locks.md gives these figures. */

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

test('taking or releasing twelve services costs at most 20 requests, and a leg with its post step 16', async () => {
  const team = await Team.start({ environments: 'd, n, p', services: SERVICES, version: '1.0.0' });
  const costs = {};
  const count = counter(team, costs);
  const main = team.begin(team.pushMain());
  const { deployments } = await team.plan(main);
  await team.leg(main, deployments.at(-2));
  await count('mainLeg', () => team.leg(main, deployments.at(-1)));
  main.end();

  const pull = team.begin(team.open(1));
  const taken = await count('taking', () => team.plan(pull));
  expect(taken.deployments).toHaveLength(12);
  await count('pullLeg', () => team.leg(pull, taken.deployments[0]));
  pull.end();
  expect((await count('releasing', () => team.run(team.close(1)))).released).toEqual(['p']);
  expect(costs).toEqual({ mainLeg: 15, taking: 19, pullLeg: 15, releasing: 19 });
});

test('handing twelve services to a pull request that waits costs 20 after a merge, and otherwise 24', async () => {
  const team = await Team.start({ services: SERVICES });
  const costs = {};
  const count = counter(team, costs);
  const wake = (number) => team.begin(event('workflow_dispatch', `refs/heads/feature/${number}`, team.headOf(number)));
  for (const number of [1, 2]) await team.plan(team.begin(team.open(number)));
  const merged = await count('merging', () => team.plan(team.begin(team.close(1, { merged: true }))));
  const woken = wake(2);
  const { deployments } = await count('wokenPlan', () => team.plan(woken));
  await count('wokenLeg', () => team.leg(woken, deployments[0]));
  await team.plan(team.begin(team.open(3)));
  const closed = await count('closing', () => team.plan(team.begin(team.close(2))));
  expect([merged.woken, deployments.length, closed.woken]).toEqual([['feature/2'], 12, ['feature/3']]);
  expect(costs).toEqual({ merging: 20, wokenPlan: 19, wokenLeg: 15, closing: 24 });
});

test('without hand-over, twelve services cost no more', async () => {
  const team = await Team.start({ services: SERVICES, 'hand-over': 'false', version: '1.0.0' });
  const costs = {};
  const count = counter(team, costs);
  await team.plan(team.begin(team.pushMain()));
  const pull = team.begin(team.open(1));
  const { deployments } = await count('taking', () => team.plan(pull));
  await count('leg', () => team.leg(pull, deployments[0]));
  expect((await count('releasing', () => team.plan(team.begin(team.close(1))))).released).toEqual(['p']);
  expect(costs).toEqual({ taking: 19, leg: 15, releasing: 13 });
});
