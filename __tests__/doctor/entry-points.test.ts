import { expect, test } from '@jest/globals';
import { fails, succeeds } from '../support/action.js';
import { pullRequest, push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { refusal, runCli } from '../support/process.js';
import { Repo } from '../support/repo.js';
import { edited, startHub, startRealHub, troubles } from './support.js';

/** The built action and CLI. */

const ARGS = ['doctor', '--repository', 'acme/app'];

test('the action prints one table, and what could not be checked is not red', async () => {
  const hub = await startRealHub();
  const given = { command: 'doctor', environments: 'qa', 'label-prefix': '@to|' };
  hub.labels.push('@to|qa');
  const { log, summary, outputs, warnings } = await succeeds(given, { hub, event: push() });
  expect(log).toMatch(/^Check +Result +Details\n[^]*^Lock branch: create +passed$/m);
  expect(log).toMatch(/^Triggers +could not be checked +No workflow was found that plans 'qa'\.$/m);
  expect(log).toMatch(/\n\d+ passed, 0 failed, 1 could not be checked\.\n$/);
  expect(summary).toContain("| Labels | passed | 'deploy-n', 'deploy-p', '&#64;&#8203;to&#124;qa' |");
  expect(JSON.parse(outputs.checks)).toContainEqual({ check: 'Lock branch: delete', result: 'passed', detail: '' });
  expect(warnings).toEqual([]);
});

test("it reads the workflows of its run's commit, and a failure is one error with the fix", async () => {
  const repo = Repo.start().branch('first-day').write(edited()).commit();
  const hub = await Hub.start(repo);
  const { error, summary } = await fails({ command: 'doctor' }, { hub, event: push('first-day', repo.head) });
  expect(error).toMatch(
    /^The check "Labels" failed\. .*gh label create 'deploy-p' The table has 1 more that failed\.$/,
  );
  expect(summary).toContain('| Token has actions: write | **failed** |');
});

test("a fork's pull request only reads, and is not red for its token", async () => {
  const hub = await startHub();
  const token = hub.tokenWith({ contents: 'read', 'pull-requests': 'read', actions: 'read' });
  const event = pullRequest(hub.openPull(1, { repository: 'stranger/app' }));
  const { outputs } = await succeeds({ command: 'doctor', token }, { hub, event });
  expect(troubles(JSON.parse(outputs.checks))['Lock branch']).toMatch(/^unchecked: .*fork/);
  expect(hub.requests.filter((line) => !line.startsWith('GET'))).toEqual([]);
});

test('zerv doctor ends with 0, and with 1 once a check fails', async () => {
  const hub = await startHub();
  const env = { ...hub.env, GH_TOKEN: hub.token };
  const good = await runCli(ARGS, { env });
  expect(good).toMatchObject({ code: 0, stderr: '' });
  expect(good.stdout).toMatch(/^The workflow's token +could not be checked/m);
  const bad = await runCli([...ARGS, '--json', '--environment', 'qa', '--lock-prefix', 'app-'], { env });
  expect([bad.code, troubles(JSON.parse(bad.stdout)).Labels]).toEqual([1, expect.stringContaining("'deploy-qa'")]);
});

test('without a token, zerv doctor reads a public repository and writes nothing', async () => {
  const hub = await startHub();
  hub.inject(/^GET/, (request, serve) => serve({ token: hub.token }), Infinity);
  const { code, stdout } = await runCli(ARGS, { env: hub.env });
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^Lock branch +could not be checked +There is no token/m)]);
  expect(hub.requests.filter((line) => !line.startsWith('GET'))).toEqual([]);
});

test('a bad token, a bad name and an empty repository are each one error, before anything is written', async () => {
  const [hub, empty] = [await startHub(), await Hub.start()];
  expect(await refusal(ARGS, { env: { ...hub.env, GH_TOKEN: 'expired' } })).toContain('HTTP 401');
  const bad = await fails({ command: 'doctor', 'lock-prefix': 'a..' }, { hub, event: push() });
  expect(bad.error).toContain("'a..");
  expect((await fails({ command: 'doctor' }, { hub: empty, event: push() })).error).toContain('Push it first');
  expect([...hub.requests, ...empty.requests].filter((line) => !line.startsWith('GET'))).toEqual([]);
});
