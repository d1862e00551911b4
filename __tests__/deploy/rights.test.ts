import { expect, test } from '@jest/globals';
import { event, pullRequest } from '../support/events.js';
import { holderOf } from '../support/locks.js';
import { Team } from '../support/team.js';

/** Who may take, keep and wait for an environment. */

const SWEEP = { command: 'status', sweep: 'true' };
const wakeOf = (team, number) => event('workflow_dispatch', `refs/heads/feature/${number}`, team.headOf(number));

function approve(team, number) {
  const review = { user: { login: 'r' }, author_association: 'MEMBER', state: 'APPROVED' };
  team.hub.collaborators.set('r', 'write');
  team.hub.reviews.set(number, [{ ...review, commit_id: team.headOf(number) }]);
}

test('the approval of a member who can only read does not count', async () => {
  const team = await Team.start({ require: 'p: approved' });
  const labelled = team.open(1);
  approve(team, 1);
  team.hub.collaborators.set('r', 'read');
  expect((await team.run(labelled)).blocked).toMatchObject([{ reason: expect.stringContaining('approved') }]);
});

test('a late job does not deploy what has lost its approval since plan', async () => {
  const team = await Team.start({ require: 'p: approved' });
  const run = team.begin(team.open(1));
  approve(team, 1);
  const [late] = (await team.plan(run)).deployments;
  team.hub.reviews.set(1, []);
  await team.run(team.label(1, 'bug'));
  expect(team.commentOn(1)).toContain('**Refused**');
  expect([(await team.deployJob(run, late)).acquired, holderOf(team.hub, 'p')]).toEqual([false, undefined]);
});

test.each([
  ['require', 'p: approved', 'true'],
  ['require', 'p: approved', 'false'],
  ['allowed-branches', 'p: release/**', 'true'],
])(
  "a branch whose workflow is older than %s is held to the default branch's rule (%#)",
  async (input, rule, handOver) => {
    const team = await Team.start({ 'hand-over': handOver });
    await team.run(team.pushMain(), { [input]: rule });
    team.open(1);
    for (const older of [{}, { 'hand-over': 'false' }]) {
      const run = team.begin(wakeOf(team, 1));
      expect((await team.plan(run, older)).deployments).toEqual([]);
      expect((await team.deployJob(run, { environment: 'p' })).acquired).toBe(false);
    }
    team.hub.label(1);
    expect((await team.deployJob(team.begin(wakeOf(team, 1)), { environment: 'p' })).acquired).toBe(false);
  },
);

test('a stacked pull request meets a condition only if all below it do', async () => {
  const team = await Team.start({ require: 'p: approved' });
  for (const number of [1, 2, 3]) team.open(number, number === 3 ? 'deploy-p' : 'bug');
  for (const number of [2, 3]) {
    team.hub.pulls.get(number).base.ref = `feature/${number - 1}`;
    approve(team, number);
  }
  const top = pullRequest(team.hub.pulls.get(3));
  expect((await team.run(top)).blocked).toMatchObject([{ reason: expect.stringContaining('stacked on #1') }]);
  approve(team, 1);
  expect((await team.run(top)).deployments).toHaveLength(1);
});

test.each([
  ['ready', (team) => (team.hub.pulls.get(1).draft = true)],
  ['up-to-date', (team) => team.pushMain()],
])('a scheduled run takes the environment from a holder that is no longer %s', async (condition, change) => {
  const team = await Team.start({ require: `p: ${condition}` });
  await team.run(team.open(1));
  change(team);
  expect((await team.step(SWEEP)).outputs.released).toBe('["p"]');
  expect([await team.settle(), team.commentOn(1)]).toEqual([['main'], expect.stringContaining('**Refused**')]);
});

/** The job fails before any step, and only a reviewer leaves a word. */
function keepOut(run, state) {
  run.shown.jobs.push({ name: 'deploy (p)', conclusion: 'failure', steps: [] });
  run.shown.approvals = state ? [{ state, environments: [{ name: 'p' }] }] : [];
  run.end();
}

test("a reviewer's rejection is a decision, which no sweep asks about again", async () => {
  const team = await Team.start();
  const tip = team.pushMain();
  const run = team.begin(tip);
  await team.plan(run);
  run.shown.status = 'waiting';
  expect((await team.status()).p.advice).toContain('press "Review deployments"');
  keepOut(run, 'rejected');
  for (let sweeps = 0; sweeps < 2; sweeps++) await team.step(SWEEP);
  expect(team.hub.dispatches).toEqual([]);
  expect((await team.status()).p).toMatchObject({ state: 'rejected', advice: expect.stringContaining('re-run') });
  await team.run(team.onMain());
  expect(team.running.p).toBe(tip.sha);
});

test("a pull request whose job an Environment's branch rule refuses is told so, and the others pass", async () => {
  const team = await Team.start();
  const run = team.begin(team.open(1));
  await team.plan(run);
  await team.run(team.open(2));
  keepOut(run);
  await team.step(SWEEP);
  expect([await team.settle(), team.running.p]).toEqual([['feature/2'], team.headOf(2)]);
  expect(team.commentOn(1)).toMatch(/Refused.*branch rule refuses/);
});

test('a waiter whose branch is older than the environment is passed, and told to merge', async () => {
  const team = await Team.start({ environments: 'p, q' });
  await team.run(team.pushMain());
  for (const number of [1, 2, 3]) await team.run(team.open(number, 'deploy-q'));
  expect((await team.run(team.close(1))).woken).toEqual(['feature/2']);
  team.hub.dispatches.pop();
  const older = await team.run(wakeOf(team, 2), { environments: 'p', env: { GITHUB_ACTOR: 'github-actions[bot]' } });
  expect([older.woken, await team.settle(), team.running.q]).toEqual([['feature/3'], ['feature/3'], team.headOf(3)]);
  expect(team.commentOn(2)).toMatch(/others pass it.*Merge the default branch/);
  expect(team.commentOn(2)).not.toContain('Did you mean');
});

test('a waiter that cannot be dispatched is passed, and keeps its place', async () => {
  const team = await Team.start();
  for (const number of [1, 2, 3]) await team.run(team.open(number));
  team.hub.canDispatch = ({ ref }) => ref !== 'refs/heads/feature/2';
  await team.run(team.close(1));
  expect([await team.settle(), (await team.status()).p.waiting]).toEqual([['feature/3'], [2]]);
  expect(team.commentOn(2)).toContain('Merge the default branch');
});

test.each([
  ['n', 'p'],
  ['q', 'n, p'],
])('once the workflow names only %s, nothing dispatches main for %s', async (environments) => {
  const team = await Team.start({ environments: 'n, p' });
  await team.run(team.pushMain());
  await team.run(team.pushMain(), { environments });
  await team.step(SWEEP);
  expect([team.hub.dispatches, (await team.status()).p.drift]).toEqual([[], '']);
});

test('two plans in one workflow do not retire the environments of each other', async () => {
  const team = await Team.start();
  for (const tip of [team.pushMain(), team.pushMain()])
    for (const environments of ['n', 'p']) await team.run(tip, { environments });
  await team.run(team.open(1, 'deploy-n'), { environments: 'n' });
  expect((await team.run(team.label(1, 'bug'))).warnings).toEqual([]);
  expect((await team.run(team.close(1), { environments: 'n' })).woken).toEqual(['main']);
});
