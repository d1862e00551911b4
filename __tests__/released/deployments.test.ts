import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { event } from '../support/events.js';
import { holderOf } from '../support/locks.js';
import { Team } from '../support/team.js';

/**
 * 0c74667 wrote deployments.json: main runs on n, #1 holds p with #3 and then #2 in the queue, and #4 has begun to
 * deploy to d. The same steps make the same commits here.
 */
const STORED = JSON.parse(readFileSync('__tests__/released/0c74667/deployments.json', 'utf8'));

async function upgraded() {
  const team = await Team.start({ environments: 'd, n, p', require: 'p: ready' });
  const { hub } = team;
  const main = team.pushMain();
  for (const number of [1, 3, 2]) team.open(number);
  team.open(4, 'deploy-d');
  for (const [ref, files] of Object.entries(STORED.refs)) {
    const tree = hub.store.writeTree(Object.entries(files).map(([path, content]) => ({ path, content })));
    hub.store.setRef(ref, hub.store.writeCommit({ tree, parents: [], message: 'stored' }));
  }
  for (const [number, body] of Object.entries(STORED.comments)) hub.comment(Number(number), { body });
  for (const run of Object.values(STORED.runs)) Object.assign(team.begin(main).shown, run);
  return { team, hub, main };
}

test('a team that upgrades with a holder and a queue keeps both, and nothing is deployed again', async () => {
  const { team, hub, main } = await upgraded();
  const { outputs } = await team.step({ command: 'status', sweep: 'true' });
  expect(JSON.parse(outputs.environments)).toMatchObject([
    { environment: 'd', version: '1.0.0', result: 'deploying', holder: 'refs/pull/4/merge', drift: '' },
    { environment: 'n', version: '1.0.0', sha: main.sha, result: 'success', holder: '', drift: '' },
    { environment: 'p', version: '1.0.1-alpha.1', holder: 'refs/pull/1/merge', waiting: [3, 2], drift: '' },
  ]);
  for (const happening of [
    event('workflow_dispatch', main.ref, main.sha),
    team.label(1, 'bug'),
    team.label(4, 'bug'),
  ]) {
    expect((await team.run(happening)).deployments).toEqual([]);
  }
  expect(hub.dispatches).toEqual([]);

  await team.run(team.close(1));
  expect([await team.settle(), holderOf(hub, 'p')]).toEqual([['feature/3'], 'refs/pull/3/merge']);
  // No plan of #2 has run since the upgrade, so its comment was brought up to date from its hidden block alone.
  expect([hub.comments.length, team.commentOn(2)]).toEqual([4, expect.stringMatching(/#3 has held it.*1st in/)]);
});

test('a deployment that 0c74667 began, and whose runner died, is recovered', async () => {
  const { team, hub } = await upgraded();
  hub.runs.get('5').status = 'completed';
  await team.step({ command: 'status', sweep: 'true' });
  expect([await team.settle(), team.running]).toEqual([['feature/4'], { d: team.headOf(4) }]);
  expect([...hub.refs().keys()].filter((ref) => ref.includes('/started/'))).toEqual([]);
});
