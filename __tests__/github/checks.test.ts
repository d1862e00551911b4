import { expect, test } from '@jest/globals';
import { readChecks } from '../../src/github/checks.js';
import { connectTo } from '../../src/github/connect.js';
import { describeChecks, evaluateChecks, matchesCheck } from '../../src/github/required-checks.js';
import { readConfigText } from '../../src/settings/config-file.js';
import { Hub } from '../support/github/server.js';

const SHA = 'a'.repeat(40);

async function start(permissions = { checks: 'read', statuses: 'read' }) {
  const hub = (await Hub.start(undefined, {})).grant(permissions);
  const client = connectTo({ token: hub.token, apiUrl: hub.env.GITHUB_API_URL, repository: 'acme/app' }, 5, {});
  return { hub, evaluate: async (...patterns) => evaluateChecks(patterns, await readChecks(client, SHA)) };
}

test.each([
  ['test', 'test', true],
  ['test', 'ci / test', true],
  ['test', 'ci / inner / test', true],
  ['ci / test', 'ci / test', true],
  ['test*', 'ci / test (20, ubuntu)', true],
  ['test (2.0)', 'test (2.0)', true],
  ['*lint*', 'super/lint/er', true],
  ['test', 'test (20)', false],
  ['test', 'latest', false],
  ['test', 'test / build', false],
  ['test', 'ci/test', false],
  ['test*', 'ci / latest', false],
  ['t?st', 'test', false],
  ['te*est', 'test', false],
])('the pattern %j and the check %j match: %j', (pattern, name, expected) => {
  expect(matchesCheck(pattern, name)).toBe(expected);
});

test.each([
  [['success'], 'passed'],
  [[], 'pending'],
  [['queued'], 'pending'],
  [['skipped'], 'pending'],
  [['success', 'in_progress'], 'pending'],
  [['failure', 'queued'], 'pending'],
  [['failure', 'success'], 'passed'],
  [['success', 'failure'], 'failed'],
  [['success', 'skipped'], 'passed'],
  [['failure', 'skipped'], 'failed'],
  ...['cancelled', 'timed_out', 'neutral', 'action_required'].map((conclusion) => [[conclusion], 'failed']),
])('the runs %j of one check give %s', async (results, state) => {
  const { hub, evaluate } = await start();
  for (const result of results) hub.addCheck(SHA, 'test', result);
  hub.addCheck('b'.repeat(40), 'test');
  hub.addCheck(SHA, 'other', 'failure');
  expect((await evaluate('test')).state).toBe(state);
});

test('every matching name counts, and a status cannot stand in for a check run of the same name', async () => {
  const { hub, evaluate } = await start();
  hub.addCheck(SHA, 'test (20)', 'failure');
  hub.addCheck(SHA, 'test (22)');
  hub.addCheck(SHA, 'test (24)', 'queued');
  hub.addStatus(SHA, 'test (e2e)', 'error');
  hub.addStatus(SHA, 'scan', 'pending');
  hub.addStatus(SHA, 'test (20)');
  const result = await evaluate('test*', 'scan', 'lint');
  expect(result.state).toBe('failed');
  expect(describeChecks(result)).toBe(
    "'test (20)', 'test (e2e)' failed; 'scan', 'test (24)' are pending; no check matches 'lint'",
  );
});

test('checks on later pages count', async () => {
  const { hub, evaluate } = await start();
  hub.addCheck(SHA, 'test', 'failure');
  for (let index = 0; index < 150; index++) {
    hub.addCheck(SHA, 'test', 'skipped');
    hub.addStatus(SHA, `scan ${index}`, index === 149 ? 'failure' : 'success');
  }
  expect((await evaluate('test', 'scan*')).failed).toEqual(['scan 149', 'test']);
  expect(hub.requests).toHaveLength(4);
});

test.each([{}, { checks: 'read' }, { statuses: 'read' }])('a token with only %j is told what it needs', async (has) => {
  const { evaluate } = await start(has);
  await expect(evaluate('test')).rejects.toThrow('needs `checks: read` and `statuses: read`');
});

test('required_checks is a list of names, without stray spaces', () => {
  const read = (value) => readConfigText('zerv.toml', `required_checks = ${value}`).top.requiredChecks;
  expect(read('[" test ", "a, b"]')).toEqual(['test', 'a, b']);
  expect(() => read('[" "]')).toThrow('required_checks has an empty entry');
  expect(() => read('"test"')).toThrow('required_checks must be a list');
});
