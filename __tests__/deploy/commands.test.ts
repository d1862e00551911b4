import { expect, test } from '@jest/globals';
import { fails } from '../support/action.js';
import { event } from '../support/events.js';
import { holderOf } from '../support/locks.js';
import { Team } from '../support/team.js';

const PLAIN = '[environments.p]\n';
const sweep = (team) => team.run(team.onMain('schedule'));
const refusalOf = async (team, order, run = team.begin(team.onMain())) =>
  (await fails({ command: 'plan', order }, run)).error;

/** Gives the commits, each of which has had its run. */
async function pushed(team, count) {
  const commits = [];
  for (let at = 0; at < count; at++) {
    const happening = team.pushMain();
    await team.run(happening);
    commits.push(happening.sha);
  }
  return commits;
}

test('an incident: a frozen environment is rolled back, and the bad commit never returns by itself', async () => {
  const team = await Team.declaring(PLAIN);
  const [older, good, bad] = await pushed(team, 3);
  await team.command("freeze p it's down, again");
  expect(team.hub.lockFile('p').reason).toBe("owner:freeze, it's down, again");
  expect((await team.command('rollback p')).deployments).toMatchObject([{ sha: good, reason: 'pin' }]);
  const advice = expect.stringMatching(/pinned to \w{7}.*the command 'unfreeze p'/);
  expect((await team.status()).p).toMatchObject({ sha: good, state: 'frozen', holder: 'freeze', drift: '', advice });
  await team.command('Rollback P');
  await sweep(team);
  expect(team.running.p).toBe(older);

  await team.command('unfreeze p');
  await sweep(team);
  expect([await team.settle(), team.running.p]).toEqual([[], older]);
  expect((await team.status()).p).toMatchObject({
    state: 'rolled back',
    advice: expect.stringContaining(`'deploy p ${bad.slice(0, 7)}'`),
  });
  await team.command('deploy p');
  expect(team.running.p).toBe(bad);
});

test('a rollback holds through new commits until it is lifted', async () => {
  const team = await Team.declaring(PLAIN);
  const [good] = await pushed(team, 2);
  await team.command('rollback p');
  const [, fix] = await pushed(team, 2);
  expect(team.running.p).toBe(good);
  await team.command('unfreeze p');
  expect([await team.settle(), team.running.p]).toEqual([['main'], fix]);
});

test('a pin takes a held environment, whose holder has it back afterwards, but not after a rollback', async () => {
  const team = await Team.declaring(PLAIN);
  const [older, tip] = await pushed(team, 2);
  team.hub.push(team.repo.tag('v1.0.0', older));
  await team.run(team.open(1));
  await team.command('pin p 1.0.0');
  expect([team.running.p, team.commentOn(1)]).toEqual([
    older,
    expect.stringMatching(/Frozen.*pinned to 1.0.0.*1st in/),
  ]);
  await team.command('unfreeze p');
  expect([await team.settle(), team.running.p]).toEqual([['feature/1'], team.headOf(1)]);

  await team.command('rollback p');
  await team.command('unfreeze p');
  expect([await team.settle(), team.running.p]).toEqual([[], tip]);
  expect(team.commentOn(1)).toContain('lost the environment to a rollback');
});

test.each([
  ['unfreeze', []],
  ['a pin of the fix', ['pin p main']],
])('a pull request that waited through a rollback does not bring the bad code back after %s', async (_, orders) => {
  const team = await Team.declaring(PLAIN);
  await pushed(team, 2);
  await team.command('rollback p');
  await team.run(team.open(1));
  const [fix] = await pushed(team, 1);
  for (const order of [...orders, 'unfreeze p']) await team.command(order);
  await team.settle();
  expect([team.running.p, (await sweep(team)).deployments, await team.settle()]).toEqual([fix, [], []]);
  expect(team.commentOn(1)).toContain('lost the environment to a rollback');
});

test('a pull request that has the fix keeps its place through a rollback', async () => {
  const team = await Team.declaring(PLAIN);
  await pushed(team, 2);
  await team.command('rollback p');
  await pushed(team, 1);
  await team.run(team.open(1));
  await team.command('unfreeze p');
  expect([await team.settle(), team.running.p]).toEqual([['feature/1'], team.headOf(1)]);
});

test('a pin whose job was lost is recovered, and the job of a replaced or lifted pin is red', async () => {
  const team = await Team.declaring(PLAIN);
  const [first, second] = await pushed(team, 3);
  const run = team.begin(team.onMain());
  const [late] = (await team.plan(run, { order: `pin p ${first.slice(0, 8)}` })).deployments;
  run.end();
  await sweep(team);
  expect(team.running.p).toBe(first);
  const lock = { command: 'lock', 'if-blocked': 'skip', deployment: JSON.stringify(late) };
  await team.command(`pin p ${second}`);
  expect((await fails(lock, run)).error).toContain('no longer stands');
  await team.command(`pin p ${first}`);
  await team.command('unfreeze p');
  expect((await fails(lock, run)).error).toContain('no longer stands');
});

test('a manual environment moves only on a command, and only forwards', async () => {
  const team = await Team.declaring('[environments.s]\n[environments.p]\ndeploy = "manual"\nafter = "s"\n');
  expect(await refusalOf(team, 'deploy p')).toMatch(/waits for .* name it in the command/);
  const [first, passed] = await pushed(team, 2);
  const failed = team.pushMain();
  await team.run(failed, { result: 'failure' });
  await sweep(team);
  expect((await team.run(team.open(1))).blocked).toMatchObject([
    { reason: expect.stringContaining('only on a command') },
  ]);
  expect([await team.settle(), team.running.p]).toEqual([[], undefined]);

  await team.command('deploy p');
  expect(team.running.p).toBe(passed);
  expect(await refusalOf(team, `deploy p ${first}`)).toMatch(/goes only forwards.*'pin p /);
  await team.command('deploy p main');
  expect(team.running.p).toBe(failed.sha);
});

test('a rollback to a newer commit is refused, and nothing is frozen by it', async () => {
  const team = await Team.declaring(PLAIN);
  await pushed(team, 1);
  team.pushMain();
  expect(await refusalOf(team, 'rollback p main')).toMatch(/'main' .* is newer than .*'pin p main'/);
  expect(holderOf(team.hub, 'p')).toBeUndefined();
});

test('deploy skips after, and the environment does not fall back to what has passed', async () => {
  const team = await Team.declaring('[environments.s]\n[environments.p]\nafter = "s"\n');
  await pushed(team, 1);
  await team.settle();
  const urgent = team.pushMain();
  await team.run(urgent, { result: 'failure' });
  await team.command('deploy p');
  expect([(await sweep(team)).deployments, team.running.p]).toEqual([[], urgent.sha]);
});

test('what was rolled back on staging has not passed there', async () => {
  const team = await Team.declaring('[environments.s]\n[environments.p]\nafter = "s"\n');
  await team.command('freeze p');
  const [good] = await pushed(team, 2);
  await team.command('rollback s');
  await team.command('unfreeze p');
  expect([await team.settle(), team.running]).toEqual([['main'], { s: good, p: good }]);
});

test('a rollback takes back the services of the last deployment, and leaves the others', async () => {
  const team = await Team.declaring(`${PLAIN}services = ["api", "web"]\n`);
  const [, good] = await pushed(team, 2);
  const run = team.begin(team.pushMain());
  await team.deployJob(run, (await team.plan(run)).deployments[0], { result: 'failure' });
  run.end();
  expect((await team.command('rollback p')).deployments).toMatchObject([{ service: 'api', sha: good }]);
});

test('a holder or a freeze turns deploy away, and global freezes all', async () => {
  const team = await Team.declaring(PLAIN);
  await team.run(team.open(1));
  expect(await refusalOf(team, 'deploy p')).toContain('held by pull request #1');
  await team.command('freeze global');
  await team.run(team.close(1));
  expect(await refusalOf(team, 'deploy p')).toContain("'unfreeze global'");
  expect(await refusalOf(team, 'unfreeze p')).toContain('has no freeze of its own');
  await team.command('unfreeze global');
  expect([await team.settle(), holderOf(team.hub, 'global')]).toEqual([['main'], undefined]);
});

test('a command that is mistyped or out of place is one error, and writes nothing', async () => {
  const team = await Team.declaring('[environments.production]\n');
  team.open(1);
  const { length } = team.hub.writes;
  const typed = event('workflow_dispatch', 'refs/heads/main', team.onMain().sha, {
    inputs: { order: 'freeze production' },
  });
  const onBranch = team.begin(event('workflow_dispatch', 'refs/heads/feature/1', team.headOf(1)));
  for (const [order, message, run] of [
    ['rolback production', "Unknown command 'rolback'. Did you mean 'rollback'?"],
    ['deploy prodution', "Did you mean 'production'?"],
    ['pin production', "not of the form 'pin ENVIRONMENT REF'"],
    ['deploy production main now', "not of the form 'deploy ENVIRONMENT [REF]'"],
    ['pin global main', "Unknown environment in the command: 'global'"],
    ['pin production v9.9.9', "There is no tag, branch or commit 'v9.9.9'"],
    ['pin production ../x', 'There is no tag, branch or commit'],
    ['pin production feature/1', 'is not in the history of the default branch'],
    ['rollback production', 'does not say what'],
    ['freeze production and Production', 'would be taken as the reason'],
    ['', 'the workflow does not pass it on', team.begin(typed)],
    ['freeze production', 'only in a dispatch on the default branch', onBranch],
    ['freeze production', 'is not replayed', team.begin(team.onMain(), { GITHUB_RUN_ATTEMPT: '2' })],
  ]) {
    expect(await refusalOf(team, order, run)).toContain(message);
  }
  expect(team.hub.writes).toHaveLength(length);
});

test('a pull request that waits through a rollback is told that its end may evict it', async () => {
  const team = await Team.declaring('[environments.p]\n');
  await team.ship(2);
  await team.command('rollback p');
  await team.run(team.open(1));
  expect(team.commentOn(1)).toMatch(/Frozen.*When that freeze ends, this pull request is evicted unless/);
  await team.command('unfreeze p');
  expect(team.commentOn(1)).toContain('lost the environment to a rollback');
});
