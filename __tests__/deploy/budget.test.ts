import { expect, test } from '@jest/globals';
import { event } from '../support/events.js';
import { Team } from '../support/team.js';

/** `GITHUB_TOKEN` has 1,000 requests an hour. docs/locks.md gives these figures. */

const SERVICES = Array.from({ length: 12 }, (_, index) => `service-${index}`).join(', ');

test('taking or releasing twelve services costs at most 20 requests, and a leg with its post step 16', async () => {
  const team = await Team.start({ environments: 'd, n, p', services: SERVICES, version: '1.0.0' });
  const costs = {};
  const count = async (name, work) => {
    team.hub.requests = [];
    const result = await work();
    costs[name] = team.hub.requests.length;
    return result;
  };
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

test('handing twelve services to a pull request that waits costs a few more, for its comment', async () => {
  const team = await Team.start({ services: SERVICES });
  const { hub } = team;
  for (const number of [1, 2]) await team.plan(team.begin(team.open(number)));
  hub.requests = [];
  expect((await team.plan(team.begin(team.close(1)))).woken).toEqual(['feature/2']);
  const releasing = hub.requests.splice(0).length;
  const woken = await team.plan(team.begin(event('workflow_dispatch', 'refs/heads/feature/2', team.headOf(2))));
  expect([releasing, hub.requests.length, woken.deployments.length]).toEqual([24, 19, 12]);
});
