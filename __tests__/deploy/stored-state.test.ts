import { expect, test } from '@jest/globals';
import { fails, succeeds } from '../support/action.js';
import { event } from '../support/events.js';
import { Team } from '../support/team.js';

const RERUN = { env: { GITHUB_RUN_ATTEMPT: '2' } };
const RECORD = 'refs/zerv/p/record';

test('of two quick merges the older one is skipped if it comes last, and so is its re-run', async () => {
  const team = await Team.start();
  const older = team.begin(team.pushMain());
  const [late] = (await team.plan(older)).deployments;
  const newer = team.pushMain();
  const { deployments } = await team.run(newer, { version: '1.0.2' });
  expect(deployments).toEqual([{ environment: 'p', sha: newer.sha, version: '1.0.2', reason: 'default-branch' }]);

  expect(await team.deployJob(older, late)).toMatchObject({
    acquired: false,
    log: expect.stringContaining('superseded'),
  });
  expect(await team.run(older.event, RERUN)).toMatchObject({ granted: ['p'], deployments: [] });
  expect([team.running.p, team.hub.dispatches]).toEqual([newer.sha, []]);
  expect(JSON.parse(team.hub.store.file(RECORD, 'p.json'))).toMatchObject({
    format: 1,
    slots: [{ newest: newer.sha, running: { sha: newer.sha, version: '1.0.2', source: 'default' } }],
  });
});

test('a newer tip alone supersedes nothing, but a deployment of it whose runner died does', async () => {
  const team = await Team.start({ 'hand-over': 'false' });
  const [older, newer] = [team.pushMain(), team.pushMain()];
  await team.run(older);
  expect(team.running.p).toBe(older.sha);
  const dying = team.begin(newer);
  await succeeds({ command: 'lock', environment: 'p' }, dying);
  dying.end();
  expect((await fails({ command: 'lock', environment: 'p' }, team.begin(older))).error).toContain('superseded');
});

test("a pull request's commit that is no longer its head is not deployed", async () => {
  const team = await Team.start();
  const first = team.begin(team.open(1));
  const [late] = (await team.plan(first)).deployments;
  await team.run(team.pushPull(1));
  expect((await team.deployJob(first, late)).acquired).toBe(false);
  expect((await team.run(first.event, RERUN)).deployments).toEqual([]);
  expect(team.running.p).toBe(team.headOf(1));
});

test('a rollback takes an older commit, which stays until the default branch gets a new one', async () => {
  const team = await Team.start({ environments: 'n, p' });
  const [good, bad] = [team.pushMain(), team.pushMain()];
  await team.run(bad);
  const { deployments } = await team.run(event('workflow_dispatch', 'refs/tags/v1', good.sha), { rollback: 'P' });
  expect(deployments).toEqual([{ environment: 'p', sha: good.sha, reason: 'rollback' }]);

  await team.run(bad, RERUN);
  await team.step({ command: 'status', sweep: 'true' });
  expect([team.running, team.hub.dispatches]).toEqual([{ n: bad.sha, p: good.sha }, []]);
  const fix = team.pushMain();
  await team.run(fix);
  expect(team.running).toEqual({ n: fix.sha, p: fix.sha });
});

test('a pull request that leaves does not bring back the commit that was rolled back', async () => {
  const team = await Team.start({ services: 'api, web' });
  const [good, bad] = [team.pushMain(), team.pushMain()];
  const runs = (sha) => ({ 'p-api': sha, 'p-web': sha });
  await team.run(event('workflow_dispatch', 'refs/tags/v1', good.sha), { rollback: 'p' });
  await team.run(team.open(1));
  expect(team.commentOn(1)).toContain(`It was rolled back from ${bad.sha.slice(0, 7)}.`);

  const left = `It is left with ${team.headOf(1).slice(0, 7)} of pull request #1, because it was rolled back`;
  expect((await team.run(team.close(1))).warnings).toEqual([expect.stringContaining(left)]);
  await team.run(bad, RERUN);
  const { outputs } = await team.step({ command: 'status', sweep: 'true' });
  expect(JSON.parse(outputs.environments)[0].drift).toContain(left);
  expect([team.running, team.hub.dispatches]).toEqual([runs(team.headOf(1)), []]);
  const fix = team.pushMain();
  await team.run(fix);
  expect(team.running).toEqual(runs(fix.sha));
});

test('after a rollback to the default branch itself, it follows a pull request again', async () => {
  const team = await Team.start();
  const [good, tip] = [team.pushMain(), team.pushMain()];
  await team.run(event('workflow_dispatch', 'refs/tags/v1', good.sha), { rollback: 'p' });
  await team.run(event('workflow_dispatch', 'refs/heads/main', tip.sha), { rollback: 'p' });
  await team.run(team.open(1));
  expect(team.commentOn(1)).not.toContain('rolled back');
  expect((await team.run(team.close(1))).warnings).toEqual([]);
  expect([await team.settle(), team.running.p]).toEqual([['main'], tip.sha]);
});

test('without hand-over, a deployment state that cannot be written is a warning, and the lock is still released', async () => {
  const team = await Team.start({ 'hand-over': 'false', version: '1.0.0' });
  team.hub.ruleset = /^refs\/zerv\//;
  const tip = team.pushMain();
  const { warnings, deployJobs } = await team.run(tip);
  for (const each of [warnings, deployJobs[0].warnings]) expect(each.join()).toContain("'p' could not be written");
  expect([team.running.p, team.hub.lockFile('p'), team.hub.dispatches]).toEqual([tip.sha, undefined, []]);
});

test('a deployment state of a later format is never written over, and only the tip deploys', async () => {
  const team = await Team.start();
  const { store } = team.hub;
  const tree = store.writeTree([{ path: 'p.json', content: '{"format":2}' }]);
  const stored = store.writeCommit({ tree, parents: [], message: 'Record deployments' });
  store.setRef(RECORD, stored);
  const [older, tip] = [team.pushMain(), team.pushMain()];
  expect((await team.run(tip)).warnings.join()).toContain('of a later format');
  await team.run(older);
  expect([team.running.p, team.hub.refs().get(RECORD).sha]).toEqual([tip.sha, stored]);
});

test("a rollback to a pull request's branch is red, and still gives back what has lost its label", async () => {
  const team = await Team.start({ environments: 'n, p' });
  await team.plan(team.begin(team.open(1, 'deploy-n')));
  team.label(1, 'deploy-n', 'unlabeled');
  const { hub, event: byHand, env } = team.begin(event('workflow_dispatch', 'refs/heads/feature/1', team.headOf(1)));
  const { error } = await fails({ command: 'plan', ...team.inputs, rollback: 'p' }, { hub, event: byHand, env });
  expect(error).toContain("Nothing is rolled back, since 'feature/1' is the branch of pull request #1.");
  expect(hub.lockFile('n')).toBeUndefined();
});

test('a re-run of a rollback tries it again, but does not undo the fix that came since', async () => {
  const team = await Team.start();
  const good = team.pushMain();
  await team.run(team.pushMain());
  const rollback = event('workflow_dispatch', 'refs/tags/v1', good.sha);
  await team.run(rollback, { rollback: 'p', result: 'failure' });
  const again = (attempt) => ({ rollback: 'p', env: { GITHUB_RUN_ID: '2', GITHUB_RUN_ATTEMPT: attempt } });
  await team.run(rollback, again('2'));
  expect(team.running.p).toBe(good.sha);

  const fix = team.pushMain();
  await team.run(fix);
  const { blocked, deployments } = await team.run(rollback, again('3'));
  expect([blocked[0].reason, deployments]).toEqual([expect.stringContaining('start a new run'), []]);
  const deployJob = await team.deployJob(team.begin(rollback, again('4').env), { environment: 'p' }, { rollback: 'p' });
  expect([deployJob.acquired, team.running.p]).toEqual([false, fix.sha]);
});

test('names that look like a list without commas are warned of, until they have a deployment state', async () => {
  const team = await Team.start({ environments: 'n p', services: 'api;web' });
  const warnings = async () => (await team.plan(team.begin(team.pushMain()))).warnings;
  expect(await warnings()).toEqual(
    ["'n p'", "'api;web'"].map((name) => expect.stringContaining(`${name} is taken as one`)),
  );
  expect(await warnings()).toEqual([]);
});

test('another build of the commit that runs is named in the log, and a rollback to it deploys it', async () => {
  const team = await Team.start();
  const byHand = event('workflow_dispatch', 'refs/heads/main', team.pushMain().sha);
  await team.run(byHand, { version: '1.1.1-alpha.1+a' });
  const { deployments, log } = await team.run(byHand, { version: '1.1.1-alpha.1+b' });
  expect([deployments, log]).toEqual([[], expect.stringContaining("as '1.1.1-alpha.1+a'")]);
  const again = { version: '1.1.1-alpha.1+b', rollback: 'p' };
  expect((await team.run(byHand, again)).deployments).toMatchObject([{ version: '1.1.1-alpha.1+b' }]);
  expect((await team.run(byHand, again)).deployments).toEqual([]);
});

test('a commit that gains a tag is deployed under it, and its late build does not come back', async () => {
  const team = await Team.start();
  const build = team.begin(team.open(1));
  const [late] = (await team.plan(build, { version: '1.0.1-rc.1.post.1.dev.17+release.1' })).deployments;
  await team.deployJob(build, late);
  const tagged = { version: '1.0.1-rc.1.post.1' };
  expect((await team.run(team.label(1, 'pre-release'), tagged)).deployments).toMatchObject([tagged]);
  expect((await team.run(team.label(1, 'bug'), tagged)).deployments).toEqual([]);
  const { outputs } = await succeeds(
    { command: 'lock', deployment: JSON.stringify(late), 'if-blocked': 'skip' },
    build,
  );
  expect([outputs.acquired, (await team.status()).p.version]).toEqual(['false', tagged.version]);
});

test('after a failed deployment, status does not show the old version as running', async () => {
  const team = await Team.start();
  await team.run(team.pushMain(), { version: '1.0.0' });
  await team.run(team.pushMain(), { version: '1.0.1', result: 'failure' });
  const { outputs, summary } = await team.step({ command: 'status' });
  const advice = expect.stringMatching(/not known; the last success was '1.0.0'.*re-run the failed jobs of run 2/);
  expect(JSON.parse(outputs.environments)).toMatchObject([{ version: '', sha: '', state: 'failed', advice }]);
  expect(summary).toContain('| unknown |');
});

test('a rollback through a freeze is recorded, and the freeze stays', async () => {
  const team = await Team.start();
  const [good, bad] = [team.pushMain(), team.pushMain()];
  await team.run(bad, { version: '1.0.1' });
  const freeze = { command: 'lock', environment: 'p', owner: 'incident' };
  await team.step(freeze);
  const run = team.begin(event('workflow_dispatch', 'refs/tags/v1.0.0', good.sha));
  await (await succeeds({ ...freeze, rollback: 'p', version: '1.0.0' }, run)).post();
  run.end();
  expect((await team.status()).p).toMatchObject({ version: '1.0.0', source: 'rollback', holder: 'incident' });
  await team.step({ ...freeze, command: 'unlock' });
  expect([await team.settle(), (await team.status()).p.state]).toEqual([[], 'rolled back']);
});

test('a comparison that GitHub gives up on does not fail a rollback', async () => {
  const team = await Team.start({ 'allowed-branches': 'p: release/**', require: 'p: approved' });
  const [good, bad] = [team.pushMain(), team.pushMain()];
  await team.run(bad);
  team.hub.inject(/compare/, () => ({ status: 422, data: { message: 'This diff is taking too long.' } }), Infinity);
  await team.run(event('workflow_dispatch', 'refs/tags/v1', good.sha), { rollback: 'p' });
  expect(team.running.p).toBe(good.sha);
});

test('the second of two workflows that share an environment and name no service is told so', async () => {
  const team = await Team.start();
  const tip = team.pushMain();
  await team.run(tip);
  const other = team.begin(tip, { GITHUB_WORKFLOW_REF: 'acme/app/.github/workflows/web.yml@refs/heads/main' });
  const both = "'deploy.yml' and 'web.yml' both deploy 'p'";
  expect((await fails({ command: 'plan', ...team.inputs }, other)).error).toMatch(new RegExp(`${both}.*services`));
  expect((await team.plan(other, { services: 'web' })).deployments).toMatchObject([{ service: 'web' }]);
});

test('with hand-over, a deployment state that is refused is red, in plan and after a deployment', async () => {
  const team = await Team.start();
  const run = team.begin(team.open(1));
  await team.plan(run);
  const step = await succeeds({ command: 'lock', environment: 'p' }, run);
  team.hub.ruleset = /^refs\/zerv\//;
  const refused = expect.stringContaining(
    "The deployment state of 'p' could not be written, and the deployment queue needs it",
  );
  expect(await step.post()).toMatchObject({ code: 1, errors: [refused] });
  expect((await fails({ command: 'plan', ...team.inputs }, team.begin(team.open(2)))).error).toEqual(refused);
});

test('a start that is written after its deployment has reported back is not deployed again', async () => {
  const team = await Team.declaring('[environments.p]\n');
  await team.ship();
  await team.run(team.open(1));
  team.hub.store.setRef(`refs/zerv/p/started/2+1+1+${team.headOf(1)}+`, team.headOf(1));
  await team.schedule();
  expect(team.hub.dispatches).toEqual([]);
  expect((await team.status()).p.state).toBe('in sync');
});

test("a large deployment state is left out of the post step's, which Windows limits", async () => {
  const branches = Array.from({ length: 2000 }, (_, at) => `"release/${at}"`);
  const team = await Team.start({ 'allowed-branches': `{"p": [${branches}]}` });
  const { deployJobs } = await team.run(team.pushMain());
  expect(team.hub.store.file(RECORD, 'p.json').length).toBeGreaterThan(25_000);
  expect(deployJobs[0].state.lock.length).toBeLessThan(16_000);
  expect((await team.status()).p).toMatchObject({ state: 'in sync', result: 'success' });
});
