import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { event } from '../support/events.js';
import { holderOf } from '../support/locks.js';
import { plantRefs } from '../support/released.js';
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
  plantRefs(hub, STORED.refs);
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

/**
 * 652b659 wrote these after staging's only service was renamed, which stalled production. Production was then rolled
 * back, #1 holds staging, and #2 waits for it.
 */
test("652b659's declared environments keep their pin, holder and queue, and production goes on", async () => {
  const { rules, refs, pinLock, comments, runs } = JSON.parse(
    readFileSync('__tests__/released/652b659/deployments.json', 'utf8'),
  );
  const team = await Team.declaring(rules[0]);
  const { hub } = team;
  const pinned = team.pushMain().sha;
  team.pushMain();
  team.declare(rules[1]);
  for (const number of [1, 2]) team.open(number, 'deploy-staging');
  // The pin names its lock's commit, which is another one here.
  const lock = 'refs/heads/x-production-branch-deploy-lock';
  const { [lock]: frozen, ...others } = refs;
  plantRefs(hub, JSON.parse(JSON.stringify(others).replaceAll(pinLock, plantRefs(hub, { [lock]: frozen })[lock])));
  for (const [number, body] of Object.entries(comments)) hub.comment(Number(number), { body });
  for (let run = 0; run < runs; run++) team.begin(team.onMain()).end();

  expect((await team.schedule()).deployments).toEqual([]);
  expect(await team.status()).toMatchObject({
    'staging-app': { sha: team.headOf(1), holder: 'refs/pull/1/merge', waiting: [2], state: 'in sync' },
    production: { sha: pinned, state: 'frozen' },
  });
  expect(team.commentOn(2)).toMatch(/Queued behind #1.*1st in the queue/);
  for (const number of [2, 1]) await team.run(team.close(number));
  await team.command('unfreeze production');
  const [next] = await team.ship();
  expect(team.running.production).toBe(next);
});
