import { expect, test } from '@jest/globals';
import { event, pullRequest } from '../support/events.js';
import { holderOf } from '../support/locks.js';
import { Team } from '../support/team.js';

test('when a pull request closes unmerged, the fix that main was refused arrives', async () => {
  const team = await Team.start();
  await team.run(team.open(1), { version: '1.0.1-alpha.7' });
  expect(team.commentOn(1)).toMatch(/\*\*Locked by this pull request\*\* \| `1.0.1-alpha.7` \(\w{7}\) \[is deployed\]/);
  const fix = team.pushMain();
  expect(await team.run(fix)).toMatchObject({ deployments: [], blocked: [{ holder: 'refs/pull/1/merge' }] });

  expect(await team.run(team.close(1))).toMatchObject({ released: ['p'], woken: ['main'] });
  expect(team.hub.dispatches).toEqual([{ workflow: 'deploy.yml', ref: 'refs/heads/main', sha: fix.sha, inputs: {} }]);
  expect([await team.settle(), team.running.p]).toEqual([['main'], fix.sha]);
  expect(team.commentOn(1)).toContain('**Unlocked**');
});

test('pull requests get their turns in the order in which they came, and their comments follow', async () => {
  const team = await Team.start();
  for (const number of [1, 3, 2]) await team.run(team.open(number));
  expect(team.commentOn(2)).toMatch(/\*\*Queued behind #1\*\* \| Pull request #1 has held it.*2nd in the queue/);

  await team.run(team.label(1, 'deploy-p', 'unlabeled'));
  expect(team.commentOn(3)).toContain('**Next**');
  expect((await team.run(team.open(4))).blocked).toMatchObject([{ holder: 'refs/pull/3/merge' }]);
  expect(await team.settle()).toEqual(['feature/3']);
  expect([holderOf(team.hub, 'p'), team.running.p]).toEqual(['refs/pull/3/merge', team.headOf(3)]);
  expect([3, 2, 4].map((number) => team.commentOn(number))).toEqual([
    expect.stringMatching(/Locked by this pull request.*is deployed/),
    expect.stringMatching(/#3 has held it.*1st in the queue/),
    expect.stringMatching(/#3 has held it.*2nd in the queue/),
  ]);
});

test('an unrelated label deploys nothing, and a pull request that was forced out returns only when asked', async () => {
  const team = await Team.start();
  const labelled = team.open(1);
  await team.run(labelled);
  expect(await team.run(team.label(1, 'bug'))).toMatchObject({ granted: ['p'], deployments: [] });

  const hotfix = team.pushMain();
  await team.step({ command: 'unlock', environment: 'p', force: 'true' });
  expect(team.commentOn(1)).toMatch(/Unlocked.*forced unlock.*remove the label `deploy-p` and add it back/);
  await team.settle();
  await team.run(team.pushPull(1));
  await team.run(labelled, { env: { GITHUB_RUN_ATTEMPT: '2' } });
  await team.step({ command: 'status', sweep: 'true' });
  expect([await team.settle(), team.running.p]).toEqual([[], hotfix.sha]);

  await team.run(team.label(1, 'deploy-p'));
  expect(team.running.p).toBe(team.headOf(1));
});

test("a blocked deploy job that cancelled the holder's pending one is green, and dispatches the holder", async () => {
  const team = await Team.start();
  const main = team.begin(team.pushMain());
  const [stale] = (await team.plan(main)).deployments;
  const holder = team.begin(team.open(1));
  await team.plan(holder);
  holder.shown.jobs.push({ conclusion: 'cancelled' });

  expect((await team.deployJob(main, stale)).outputs).toEqual({ acquired: 'false', holder: 'refs/pull/1/merge' });
  expect([await team.settle(), team.running.p]).toEqual([['feature/1'], team.headOf(1)]);
});

test('a commit that failed is tried again by a re-run, and never by itself', async () => {
  const team = await Team.start();
  const labelled = team.open(1);
  await team.run(labelled, { result: 'failure' });
  expect(team.commentOn(1)).toContain('failed to deploy');
  await team.run(team.label(1, 'bug'));
  await team.run({ ...pullRequest(team.hub.pulls.get(1), 'submitted'), name: 'pull_request_review' });
  const { outputs } = await team.step({ command: 'status', sweep: 'true' });
  expect(JSON.parse(outputs.environments)).toMatchObject([
    { result: 'failure', drift: expect.stringMatching(/failed/) },
  ]);
  expect([team.running, team.hub.dispatches]).toEqual([{}, []]);
  await team.run(labelled, { env: { GITHUB_RUN_ATTEMPT: '2' } });
  expect(team.running.p).toBe(team.headOf(1));
});

test('a branch whose dispatched runs never get to deploy is dispatched three times', async () => {
  const team = await Team.start();
  const run = team.begin(team.pushMain());
  await team.plan(run);
  run.end();
  let last;
  for (let sweeps = 0; sweeps < 4; sweeps++) last = await team.step({ command: 'status', sweep: 'true' });
  expect([team.hub.dispatches.length, last.warnings]).toEqual([3, [expect.stringContaining('was dispatched 3 times')]]);
});

test('if dispatching is refused, the log and the comment say what to press, and main stands in', async () => {
  const team = await Team.start();
  for (const number of [1, 2]) await team.run(team.open(number));
  team.hub.canDispatch = ({ ref }) => ref === 'refs/heads/main';
  const { warnings } = await team.run(team.close(1));
  for (const text of [warnings.join(), team.commentOn(2)]) {
    expect(text).toMatch(/needs a workflow.{1,5}dispatch trigger.*press "Run workflow" on the branch .feature\/2/);
  }
  expect(await team.settle()).toEqual(['main']);
  await team.run(event('workflow_dispatch', 'refs/heads/feature/2', team.headOf(2)));
  expect(team.running.p).toBe(team.headOf(2));
});

test("a dispatch on a branch never gets the default branch's rights", async () => {
  const team = await Team.start();
  await team.run(team.open(1));
  const woken = team.begin(event('workflow_dispatch', 'refs/heads/feature/1', team.headOf(1)));
  for (const change of [() => team.hub.label(1), () => team.hub.close(1)]) {
    change();
    expect((await team.plan(woken)).deployments).toEqual([]);
    expect((await team.deployJob(woken, { environment: 'p' })).acquired).toBe(false);
  }
});

test('require keeps an environment from a pull request until it meets every condition', async () => {
  const team = await Team.start({ require: 'p: [up-to-date, approved, ready]' });
  const { hub, repo } = team;
  const approval = () => [{ user: { login: 'r' }, state: 'APPROVED', commit_id: team.headOf(1) }];
  team.open(1);
  team.pushMain();
  hub.pulls.get(1).draft = true;
  hub.collaborators.set('r', 'write');
  const refused = await team.run(pullRequest(hub.pulls.get(1)));
  expect(refused.blocked[0].reason).toMatch(/up-to-date with its base branch and approved .* and ready for review/);
  expect((await team.deployJob(team.begin(pullRequest(hub.pulls.get(1))), { environment: 'p' })).acquired).toBe(false);

  hub.reviews.set(1, approval());
  const updated = hub.propose(repo.on('feature/1').merge('main'), 1, ['deploy-p']);
  await team.run(pullRequest(updated));
  expect(team.commentOn(1)).toMatch(/Refused.*needs a pull request that is approved at its newest commit\./);

  hub.reviews.set(1, approval());
  await team.step({ command: 'status', sweep: 'true' });
  expect([await team.settle(), team.running.p]).toEqual([['feature/1'], team.headOf(1)]);
});

test('a push that was blocked dispatches its branch if the holder has left meanwhile', async () => {
  const team = await Team.start();
  await team.run(team.open(1));
  const push = team.begin(team.pushMain());
  // The holder sees that the push is still running, and leaves the branch to it.
  team.hub.inject(/graphql/, async (request, serve) => {
    expect((await team.run(team.label(1, 'deploy-p', 'unlabeled'))).woken).toEqual([]);
    return serve();
  });
  expect((await team.plan(push)).deployments).toEqual([]);
  push.end();
  expect(await team.settle()).toEqual(['main']);
  expect(team.running.p).toBe(push.event.sha);
});
