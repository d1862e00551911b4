import { expect, test } from '@jest/globals';
import { fails, succeeds } from '../support/action.js';
import { event, pullRequest } from '../support/events.js';
import { serverError } from '../support/github/server.js';
import { holderOf } from '../support/locks.js';
import { Team } from '../support/team.js';

/** Environments that zerv.toml declares. Versions and releases need a checkout, and are in workflows/declared.test.ts. */

const STAGED = '[environments.production]\nafter = "staging"\n[environments.staging]\n';
const PLAN = { command: 'plan' };
const sweep = (team, options) => team.run(team.onMain('schedule'), options);
const placesOf = ({ deployments }) => deployments.map(({ environment, service }) => service ?? environment);

test('production gets the newest commit that has passed staging, and never one that failed there', async () => {
  const team = await Team.declaring(STAGED);
  const good = team.pushMain();
  expect(placesOf(await team.run(good, { version: '1.0.0' }))).toEqual(['staging']);
  const bad = team.pushMain();
  const { deployments } = await team.plan(team.begin(bad));
  expect(deployments).toMatchObject([{ sha: bad.sha }, { environment: 'production', sha: good.sha, version: '1.0.0' }]);
  const run = team.begin(bad);
  await team.deployJob(run, deployments[0], { result: 'failure' });
  await team.deployJob(run, deployments[1]);
  for (const shown of team.hub.runs.values()) shown.status = 'completed';

  await team.settle();
  expect([placesOf(await sweep(team)), team.running]).toEqual([[], { staging: good.sha, production: good.sha }]);
  const advice = expect.stringMatching(/waits for \w{7} to succeed on 'staging'\.$/);
  expect((await team.status()).production).toMatchObject({ sha: good.sha, state: 'in sync', drift: '', advice });
  const forged = await team.deployJob(team.begin(bad), { ...deployments[1], sha: bad.sha });
  expect([forged.acquired, forged.log]).toEqual([false, expect.stringContaining('waits for')]);
});

test('with services, all of them must have passed', async () => {
  const team = await Team.declaring(`${STAGED}services = ["api", "web"]\n`);
  const run = team.begin(team.pushMain());
  const [api, web] = (await team.plan(run)).deployments;
  await team.deployJob(run, api);
  expect(team.hub.dispatches).toEqual([]);
  await team.deployJob(run, web);
  run.end();
  expect([await team.settle(), team.running.production]).toEqual([['main'], run.event.sha]);
});

test("a pull request's head passes staging first, also after a push, while it keeps production", async () => {
  const team = await Team.declaring(STAGED);
  await team.run(team.open(1, 'deploy-production'));
  expect(team.commentOn(1)).toMatch(/Waiting.*to succeed on `staging`\. The label `deploy-staging`/);
  expect(holderOf(team.hub, 'production')).toBeUndefined();
  await team.run(team.label(1, 'deploy-staging'));
  expect([await team.settle(), team.running.production]).toEqual([['feature/1'], team.headOf(1)]);

  const first = team.headOf(1);
  await team.run(team.pushPull(1), { result: 'failure' });
  expect([await team.settle(), team.running.production, holderOf(team.hub, 'production')]).toEqual([
    [],
    first,
    'refs/pull/1/merge',
  ]);
  await team.run(team.pushPull(1));
  expect([await team.settle(), team.running.production]).toEqual([['feature/1'], team.headOf(1)]);
});

test("after an environment of another branch, production never gets that branch's commit for a merge", async () => {
  const team = await Team.declaring(
    '[environments.dev]\nbranch = "develop"\n[environments.production]\nafter = "dev"\n',
  );
  team.repo.branch('develop');
  const passed = team.pushMain('develop');
  await team.run(passed);
  team.hub.push(team.repo.on('main').merge('develop'));
  const merged = await team.run(team.onMain('push'));
  expect([merged.deployments, await team.settle(), team.running.production]).toEqual([[], [], undefined]);
  expect((await team.status()).production.advice).toContain(
    "follows the branch 'develop' and must get that very commit",
  );

  team.repo.on('develop').git('merge', '-q', '--ff-only', 'main');
  team.hub.push(team.repo);
  const { sha } = team.onMain();
  await team.run({ ...passed, sha });
  expect([await team.settle(), team.running.production]).toEqual([['main'], sha]);
});

test('develop feeds dev and main feeds production, also by a dispatch and by the schedule', async () => {
  const team = await Team.declaring('[environments.dev]\nbranch = "develop"\n[environments.production]\n');
  team.repo.branch('develop');
  const first = team.pushMain('develop');
  expect((await team.run(first)).deployments).toMatchObject([{ environment: 'dev', reason: 'branch' }]);
  expect(placesOf(await team.run(team.pushMain()))).toEqual(['production']);

  // As in git-flow, develop has a pull request of its own.
  team.hub.propose(team.repo.on('develop'), 9);
  await team.run(team.open(1, 'deploy-dev'));
  await team.run(team.close(1));
  expect([await team.settle(), team.running.dev]).toEqual([['develop'], first.sha]);
  const lost = team.pushMain('develop');
  expect((await sweep(team)).deployments).toMatchObject([{ environment: 'dev', sha: lost.sha }]);
  expect((await team.status()).dev).toMatchObject({ sha: lost.sha, source: 'branch', drift: '' });
});

test('a holder is evicted once its hold has ended and something waits, and a push brings it back', async () => {
  const team = await Team.declaring('[environments.staging]\nhold_for = "0s"\n');
  await team.run(team.pushMain());
  await team.run(team.open(1, 'deploy-staging'));
  expect(team.commentOn(1)).toMatch(/From \d{4}.* UTC it is evicted if anything waits.*To get it back/);
  expect([placesOf(await sweep(team)), holderOf(team.hub, 'staging')]).toEqual([[], 'refs/pull/1/merge']);

  const tip = team.pushMain();
  await team.run(tip);
  await sweep(team);
  expect([await team.settle(), team.running.staging]).toEqual([[], tip.sha]);
  expect(team.commentOn(1)).toMatch(/Unlocked.*was evicted.*push a commit/);
  await team.run(team.pushPull(1));
  expect(team.running.staging).toBe(team.headOf(1));
  await team.run(team.open(2, 'deploy-staging'));
  expect(team.running.staging).toBe(team.headOf(2));
});

test('within its hold, a holder keeps the environment whatever waits', async () => {
  const team = await Team.declaring('[environments.staging]\nhold_for = "3d"\n');
  for (const number of [1, 2]) await team.run(team.open(number, 'deploy-staging'));
  await team.run(team.pushMain());
  await sweep(team);
  const advice = expect.stringContaining('#1 is evicted if anything waits');
  expect((await team.status()).staging).toMatchObject({ holder: 'refs/pull/1/merge', waiting: [2], advice });
});

test("the default branch's rules win over inputs and over the pull request's own file", async () => {
  const team = await Team.declaring(
    '[environments.p]\nrequire = ["approved"]\n[deploy]\nlabel_prefix = "to/"\nlock_prefix = "x-"\n',
  );
  team.open(1, 'to/p');
  team.repo.write({ 'zerv.toml': '[environments.p]\n' });
  const { deployments, blocked, warnings } = await team.run(team.pushPull(1), {
    environments: 'd, p',
    'lock-prefix': 'y-',
  });
  expect([deployments, blocked]).toMatchObject([[], [{ reason: expect.stringContaining('approved') }]]);
  expect(warnings).toContainEqual(expect.stringContaining("names 'd', which is left out"));
  expect(team.commentOn(1)).toContain('They apply once it is merged');
  const run = team.begin(pullRequest(team.hub.pulls.get(1)));
  expect((await fails({ command: 'lock', environment: 'p' }, run)).error).toContain('approved');
  expect((await fails({ command: 'lock', environment: 'd' }, run)).error).toContain("Unknown environment 'd'");

  team.repo.write({ 'zerv.toml': '[environments.p]\nafter = "q"\n' });
  await team.run(team.pushPull(1));
  expect(team.commentOn(1)).toContain('would stop all deployments');
  await team.step({ command: 'lock', environment: 'p', owner: 'me' });
  expect(holderOf(team.hub, 'x-p')).toBe('me');
});

test('rules that cannot be read stop deployments, but a closed pull request still unlocks', async () => {
  const team = await Team.declaring('[environments.p]\n');
  const run = team.begin(team.open(1));
  const [entry] = (await team.plan(run)).deployments;
  team.repo.on('main').write({ 'zerv.toml': '[environments.p\n' });
  const stopped = expect.stringMatching(/Nothing is deployed while.*not valid TOML/);
  expect((await fails({ ...PLAN, environments: 'p' }, team.begin(team.pushMain()))).error).toEqual(stopped);
  expect((await fails({ command: 'lock', deployment: JSON.stringify(entry) }, run)).error).toEqual(stopped);
  expect((await team.status()).p).toMatchObject({ holder: 'refs/pull/1/merge', advice: stopped });
  await fails(PLAN, team.begin(team.close(1)));
  expect(holderOf(team.hub, 'p')).toBeUndefined();
});

test.each([
  ['forbidden', () => ({ status: 403, data: { message: 'Forbidden' } })],
  ['not there yet', () => ({ status: 404, data: { message: 'No commit found for the ref abc' } })],
  ['too large', () => ({ status: 200, data: { content: '', encoding: 'none' } })],
])('a zerv.toml that is %s never means "no rules"', async (_, fault) => {
  const team = await Team.declaring(STAGED);
  team.hub.inject(/zerv\.toml/, fault, Infinity);
  const { error } = await fails({ ...PLAN, environments: 'production' }, team.begin(team.pushMain()));
  expect(error).toContain('Nothing is deployed while');
});

test.each([
  ['.zerv.toml', Buffer.from(STAGED)],
  ['zerv.toml', Buffer.from(`\uFEFF${STAGED.replaceAll('\n', ' \r\n')}`)],
])('%s is read as people save it (%#)', async (name, bytes) => {
  const team = await Team.start({ environments: '' }, { [name]: bytes });
  expect(placesOf(await team.plan(team.begin(team.pushMain())))).toEqual(['staging']);
});

test('an unknown branch is one error', async () => {
  const team = await Team.declaring('[environments.dev]\nbranch = "devlop"\n[environments.p]\n');
  expect((await fails(PLAN, team.begin(team.pushMain()))).error).toContain("the branch 'devlop', and there is no such");
});

test('the schedule gives up on a commit whose job never comes, and on one that failed', async () => {
  const team = await Team.declaring('[environments.p]\n');
  team.pushMain();
  const counts = [];
  for (let hours = 0; hours < 4; hours++) {
    const run = team.begin(team.onMain('schedule'));
    counts.push((await team.plan(run)).deployments.length);
    run.end();
  }
  await team.run(team.pushMain(), { result: 'failure' });
  expect([counts, placesOf(await sweep(team)), team.hub.dispatches]).toEqual([[1, 1, 1, 0], [], []]);
});

test('a GitHub Deployment is filed for the commit that is deployed, and none for a job that is blocked', async () => {
  const team = await Team.declaring(`${STAGED}[deploy]\ngithub_deployments = true\n`);
  const { hub } = team;
  const good = team.pushMain();
  const { deployJobs, deployments } = await team.run(good);
  expect([deployJobs[0].acquired, deployJobs[0].warnings]).toEqual([
    true,
    [expect.stringContaining('`deployments: write`')],
  ]);

  hub.token = hub.tokenWith({ contents: 'write', 'pull-requests': 'write', actions: 'write', deployments: 'write' });
  const bad = team.pushMain();
  await team.run(bad, { result: 'failure' });
  expect(
    (await team.deployJob(team.begin(bad), { ...deployments[0], environment: 'production', sha: bad.sha })).acquired,
  ).toBe(false);
  const statuses = [{ state: 'in_progress' }, { state: 'failure', log_url: `${hub.url}/acme/app/actions/runs/2` }];
  expect(hub.deployments).toMatchObject([
    { environment: 'staging', ref: bad.sha, statuses },
    { environment: 'production', ref: good.sha, statuses },
  ]);
  hub.inject(/deployments/, serverError);
  expect((await team.run(team.pushMain())).deployJobs[0].acquired).toBe(true);
});

test.each([
  ['null', "give the job a matrix whose include is plan's output deployments."],
  ['{"os":"linux"}', `This job's is '{"os":"linux"}'`],
  ['{"dropped":true}', 'contains the text of a secret'],
])('lock with the matrix %s and no environment says what is wrong', async (deployment, message) => {
  const team = await Team.declaring(STAGED);
  expect((await fails({ command: 'lock', deployment }, team.begin(team.pushMain()))).error).toContain(message);
});

test("lock without its entry does not record the run's commit for another one", async () => {
  const team = await Team.declaring(STAGED);
  await team.run(team.pushMain());
  const run = team.begin(team.pushMain());
  await team.plan(run);
  expect((await fails({ command: 'lock', environment: 'production' }, run)).error).toContain('lock was not told');
  await succeeds({ command: 'lock', environment: 'staging', deployment: '{"os":"linux"}' }, run);
  const onBranch = team.begin(event('push', 'refs/heads/feature/1', team.open(1).payload.pull_request.head.sha));
  expect((await fails({ command: 'lock', environment: 'staging' }, onBranch)).error).toContain(
    'is declared in zerv.toml',
  );
});

test('a forced unlock also evicts a holder that the rules refuse for the moment', async () => {
  const team = await Team.declaring('[environments.p]\nrequire = ["ready"]\n');
  await team.run(team.open(1));
  team.hub.pulls.get(1).draft = true;
  await team.step({ command: 'unlock', environment: 'p', force: 'true' });
  team.hub.pulls.get(1).draft = false;
  expect((await team.run(team.pushPull(1))).deployments).toEqual([]);
  expect(team.commentOn(1)).toContain('forced unlock');
});

test.each(['merge', 'close'])('after a %s of its holder, production gets the commit that it should', async (end) => {
  const team = await Team.declaring(STAGED);
  const [before] = await team.ship();
  await team.run(team.open(1, 'deploy-staging'));
  await team.run(team.label(1, 'deploy-production'));
  expect(team.running.production).toBe(team.headOf(1));
  const merge = end === 'merge' ? team.pushMain() : undefined;
  const closed = await team.run(team.close(1, merge && { merged: true, merge_commit_sha: merge.sha }));
  expect(closed.warnings).toEqual([]);
  // A merged hotfix stays, even while its merge fails on staging.
  if (merge) await team.run(merge, { result: 'failure' });
  await team.settle();
  await team.schedule();
  expect(team.running.production).toBe(merge ? team.headOf(1) : before);

  const fix = team.pushMain();
  await team.run(fix);
  team.pushMain();
  await team.settle({ result: 'success' });
  expect(team.running.production).not.toBe(team.headOf(1));
});

test('advice names its commit, and never leads to one that has failed on staging', async () => {
  const team = await Team.declaring(STAGED);
  const [, rolledBack] = await team.ship(2);
  await team.command('rollback production');
  const lifted = await team.command('unfreeze production');
  expect(lifted.summary).toContain(`deploy production ${rolledBack.slice(0, 7)}`);
  await team.run(team.pushMain(), { result: 'failure' });
  const { advice } = (await team.status()).production;
  const commands = [...advice.matchAll(/the command '(.*?)'/g)].map(([, command]) => command);
  expect(commands).toEqual([`deploy production ${rolledBack.slice(0, 7)}`]);
  await team.command(commands[0]);
  expect(team.running.production).toBe(rolledBack);
});

test('status says how to go ahead without staging while the tip is still on its way there', async () => {
  const team = await Team.declaring(STAGED);
  const { sha } = team.pushMain();
  expect((await team.status()).production.advice).toContain(`the command 'deploy production ${sha.slice(0, 7)}'`);
});
