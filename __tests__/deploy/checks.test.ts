import { expect, test } from '@jest/globals';
import { fails } from '../support/action.js';
import { event } from '../support/events.js';
import { holderOf } from '../support/locks.js';
import { Team } from '../support/team.js';

/** `required_checks` and `require = ["checks"]`. */

const REQUIRED = 'required_checks = ["test*"]\n';
const STAGED = '[environments.s]\n[environments.p]\nafter = "s"\n';

async function checking(rules, inputs) {
  const files = { 'zerv.toml': REQUIRED + rules };
  const team = await (inputs ? Team.start(inputs, files) : Team.declaring(files['zerv.toml']));
  team.hub.grant({ checks: 'read', statuses: 'read' });
  const check = (happening, result) => {
    team.hub.addCheck(happening.payload.pull_request?.head.sha ?? happening.sha, 'ci / test (linux)', result);
    return happening;
  };
  const heard = (name = 'workflow_run') =>
    team.run(event(name, 'refs/heads/main', team.onMain().sha, { workflow_run: { head_sha: 'f'.repeat(40) } }));
  return { team, check, heard };
}

test.each(['workflow_run', 'check_suite', 'status'])(
  'a commit waits for its checks with a notice, and %s picks it up',
  async (name) => {
    const { team, check, heard } = await checking('[environments.p]\n');
    const pushed = check(team.pushMain(), 'queued');
    expect(await team.run(pushed)).toMatchObject({
      ...{ deployments: [], granted: [], deploy: false, warnings: [] },
      notices: [expect.stringContaining("'ci / test (linux)' is pending")],
    });
    check(pushed, 'success');
    check(pushed, 'skipped');
    expect((await heard(name)).deployments).toMatchObject([{ sha: pushed.sha }]);
  },
);

test('a red tip blocks only itself: earlier commits move on, pin and rollback work, and deploy does not', async () => {
  const { team, check, heard } = await checking(STAGED);
  const first = check(team.pushMain(), 'success');
  await team.run(first);
  await team.settle();
  const [slow, red] = [check(team.pushMain(), 'queued'), check(team.pushMain(), 'failure')];
  await team.run(slow);
  expect((await team.run(red)).warnings).toEqual([expect.stringContaining("'ci / test (linux)' failed")]);
  expect(team.running).toEqual({ s: first.sha, p: first.sha });

  check(slow, 'success');
  await heard();
  await team.settle();
  expect(team.running).toEqual({ s: slow.sha, p: slow.sha });
  for (const order of ['deploy p', 'deploy p main'])
    expect((await fails({ command: 'plan', order }, team.begin(team.onMain()))).error).toContain('required checks');
  const forged = { environment: 's', sha: red.sha, reason: 'default-branch' };
  expect((await team.deployJob(team.begin(red), forged)).acquired).toBe(false);
  await team.command('rollback p');
  expect(team.running.p).toBe(first.sha);
  await team.command('pin p main');
  expect(team.running.p).toBe(red.sha);
});

test('a check that turns red after staging keeps the commit from production', async () => {
  const { team, check } = await checking(STAGED);
  const pushed = check(team.pushMain(), 'success');
  await team.run(pushed);
  check(pushed, 'failure');
  expect(await team.settle()).toEqual(['main']);
  expect(team.running).toEqual({ s: pushed.sha });
});

test("a pull request's code stays while the tip is pending, and the last good commit returns if it fails", async () => {
  const { team, check, heard } = await checking('[environments.p]\n');
  const good = check(team.pushMain(), 'success');
  await team.run(good);
  await team.run(team.open(1));
  const merged = check(team.pushMain(), 'queued');
  expect((await team.run(team.close(1, { merged: true }))).warnings).toEqual([]);
  expect(await team.settle()).toEqual([]);
  check(merged, 'failure');
  await heard();
  expect(team.running.p).toBe(good.sha);
});

test('with require, pending checks keep a lock and a place in the queue, and failed ones lose them', async () => {
  const { team, check, heard } = await checking('[environments.p]\nrequire = ["checks"]\n');
  await team.run(check(team.open(1), 'success'));
  const first = team.headOf(1);
  const waiting = team.open(2);
  await team.run(waiting);
  const pushed = team.pushPull(1);
  expect((await team.run(pushed)).deployments).toEqual([]);
  await heard();
  expect(holderOf(team.hub, 'p')).toBe('refs/pull/1/merge');
  expect(team.commentOn(1)).toMatch(/Locked by this pull request.*no check matches `test\*`/);
  expect(team.commentOn(2)).toMatch(/required checks.*1st in the queue/);
  expect(team.running.p).toBe(first);

  check(pushed, 'failure');
  check(waiting, 'success');
  await heard();
  expect(await team.settle()).toEqual(['feature/2']);
  expect(team.running.p).toBe(team.headOf(2));
  expect(team.commentOn(1)).toMatch(/Refused.*failed/);
});

test('environments as inputs obey the key too, and earlier releases can read their conditions', async () => {
  const { team, check, heard } = await checking('', { require: 'p: [ready, checks]' });
  const pushed = team.pushMain();
  expect((await team.run(pushed)).deployments).toEqual([]);
  check(pushed, 'success');
  await heard();
  expect(team.running.p).toBe(pushed.sha);
  const [pipeline] = JSON.parse(team.hub.store.file('refs/zerv/p/record', 'p.json')).pipelines;
  expect(pipeline).toMatchObject({ require: ['ready'], requireAlso: ['checks'] });
  expect((await team.run(team.open(1), { require: '' })).deployments).toEqual([]);
});

test('checks that cannot be read, or are required and not named, are one error', async () => {
  const team = await Team.declaring(`${REQUIRED}[environments.p]\n`);
  expect((await fails({ command: 'plan' }, team.begin(team.pushMain()))).error).toContain('`checks: read`');
  const unnamed = team.begin(team.declare('[environments.p]\nrequire = ["checks"]\n'));
  expect((await fails({ command: 'plan' }, unnamed)).error).toContain('Add required_checks');
});

test('an unchecked tip is not granted, even while an earlier commit deploys in its place', async () => {
  const { team, check } = await checking('[environments.p]\n');
  const slow = check(team.pushMain(), 'queued');
  await team.run(slow);
  check(slow, 'success');
  const planned = await team.run(check(team.pushMain(), 'queued'));
  expect(planned.deployments).toMatchObject([{ environment: 'p', sha: slow.sha }]);
  expect(planned.granted).toEqual([]);
  expect(planned.notices).toEqual([expect.stringContaining('is pending')]);
});

test("a pull request's checks that turn red while its plan takes the lock keep it from deploying", async () => {
  const { team, check } = await checking('[environments.p]\nrequire = ["checks"]\n');
  const labelled = check(team.open(1), 'success');
  team.hub.inject(/POST .*git\/refs/, (request, serve) => (check(labelled, 'failure'), serve()));
  expect((await team.run(labelled)).deployments).toEqual([]);
  expect(holderOf(team.hub, 'p')).toBeUndefined();
});

test('a rollback can be ended while the checks cannot be read', async () => {
  const { team, check } = await checking('[environments.p]\n');
  for (let count = 0; count < 2; count++) await team.run(check(team.pushMain(), 'success'));
  await team.command('rollback p');
  const fix = team.pushMain();
  team.hub.token = team.hub.tokenWith({ contents: 'write', 'pull-requests': 'write', actions: 'write' });
  await team.command('unfreeze p');
  expect(holderOf(team.hub, 'p')).toBeUndefined();
  expect(team.running.p).not.toBe(fix.sha);
});
