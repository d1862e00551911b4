import { beforeEach, expect, test } from '@jest/globals';
import { fails, succeeds } from '../support/action.js';
import { cutReply, Hub, lagging, lostResponse, rateLimit, serverError } from '../support/github/server.js';
import { holderOf, inPull, inRun, plan, zervLock } from '../support/locks.js';

const LOCK = { command: 'lock', environment: 'n' };

let hub;
beforeEach(async () => {
  hub = await Hub.start();
  for (const number of [1, 2]) hub.openPull(number, { labels: ['deploy-n'] });
});

test.each(Object.entries({ serverError, lostResponse, cutReply, rateLimit: rateLimit(0) }))(
  'a lock is taken, taken over and released with a %s at the first request of every kind',
  async (_, fault) => {
    const seen = new Set();
    hub.inject((line) => seen.size < seen.add(line).size, fault, Infinity);
    await succeeds(LOCK, inPull(hub, 1));
    hub.close(1);
    await succeeds(LOCK, inPull(hub, 2));
    expect(holderOf(hub, 'n')).toBe('refs/pull/2/merge');
    hub.label(2);
    seen.clear();
    expect((await plan(inPull(hub, 2))).released).toEqual(['n']);
    expect(hub.refs().size).toBe(0);
  },
);

test('replies that are cut off do not hide the global freeze', async () => {
  hub.plantLock('global', zervLock('release', { global: true }));
  const seen = new Set();
  hub.inject((line) => seen.size < seen.add(line).size, cutReply, Infinity);
  expect((await fails(LOCK, inPull(hub, 1))).outputs.holder).toBe('global');
  expect(hub.writes).toHaveLength(1);
});

test('a take-over whose commit is never told whole does not delete the lock', async () => {
  await succeeds(LOCK, inRun(hub, 7));
  hub.runs.get('7').status = 'completed';
  hub.inject(/POST git\/commits/, cutReply, Infinity);
  expect((await fails(LOCK, inRun(hub, 8))).error).toContain('cut off');
  expect(holderOf(hub, 'n')).toBe('run/7/1/deploy');
});

test('a lagging read does not make a held lock free', async () => {
  await succeeds(LOCK, inPull(hub, 1));
  hub.inject(/matching-refs\/heads/, lagging);
  expect((await fails(LOCK, inPull(hub, 2))).outputs.holder).toBe('refs/pull/1/merge');
});

test("a lagging read does not release a successor's lock", async () => {
  hub.plantLock('n', zervLock('refs/pull/1/merge'));
  hub.close(1);
  await succeeds(LOCK, inPull(hub, 2));
  hub.inject(/matching-refs/, lagging);
  expect((await plan(inPull(hub, 1))).released).toEqual([]);
  expect(holderOf(hub, 'n')).toBe('refs/pull/2/merge');
});

test('a lost answer followed by a lagging read still ends as ours, and the post step releases it', async () => {
  hub.inject(/POST git\/refs/, (request, serve) => {
    hub.inject(/GET git\/ref\//, lagging);
    return lostResponse(request, serve);
  });
  const job = await succeeds(LOCK, inRun(hub, 7));
  hub.inject(/matching-refs\/heads/, lagging);
  await job.post();
  expect(hub.refs().size).toBe(0);
});

test('a read that keeps failing is never "free"', async () => {
  hub.inject(/matching-refs\/heads/, serverError, Infinity);
  const { error, outputs } = await fails(LOCK, inPull(hub, 1));
  expect(error).toMatch(/HTTP 502.*Run the job again/);
  expect([outputs.acquired, hub.writes]).toEqual(['false', []]);
});

test('a rate limit that outlasts the deadline is named at once', async () => {
  const headers = { 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': Math.floor(Date.now() / 1000) + 3000 };
  hub.inject(/./, () => ({ status: 403, headers, data: { message: 'API rate limit exceeded' } }), Infinity);
  expect((await fails(LOCK, inPull(hub, 1))).error).toMatch(/rate limit is used up for another \d+ s/);
  expect(hub.requests).toHaveLength(1);
});

test('a read-only token, a bad token and a ruleset each name what to change, without a retry', async () => {
  const token = hub.tokenWith({ contents: 'read', 'pull-requests': 'read' });
  expect((await fails({ ...LOCK, token }, inPull(hub, 1))).error).toContain('`contents: write`');
  expect(hub.requests.filter((line) => line.startsWith('POST'))).toHaveLength(1);
  const { error, log } = await fails({ ...LOCK, token: 'ghs_expiredLongAgo' }, inPull(hub, 1));
  expect([error, log]).toEqual([
    expect.stringContaining('invalid or has expired'),
    expect.not.stringContaining('ghs_'),
  ]);
  hub.ruleset = /^refs\/heads\//;
  expect((await fails(LOCK, inPull(hub, 1))).error).toContain('Exclude the ref from that ruleset');
  hub.plantLock('n', zervLock('freeze'));
  const unlock = { command: 'unlock', environment: 'n', owner: 'freeze' };
  expect((await fails(unlock, inRun(hub, 7))).error).toContain('Exclude the ref from that ruleset');
  expect((await fails({ ...unlock, token }, inRun(hub, 7))).error).toContain('`contents: write`');
});

test('a post step that cannot release warns, and does not fail a finished deployment', async () => {
  const job = await succeeds(LOCK, inRun(hub, 7));
  hub.ruleset = /./;
  expect(await job.post()).toMatchObject({ code: 0, warnings: [expect.stringContaining('can be taken over')] });
});

const FORBIDDEN = { errors: [{ type: 'FORBIDDEN', message: 'Resource not accessible by personal access token' }] };

test.each([
  ['permission Workflows', { status: 200, data: FORBIDDEN }],
  ['GITHUB_GRAPHQL_URL', { status: 404, data: { message: 'Not Found' } }],
])('when only updateRefs fails, the error names %s, and force still frees the lock', async (cause, reply) => {
  hub.inject(/graphql/, () => reply, Infinity);
  await succeeds(LOCK, inPull(hub, 1));
  hub.close(1);
  const { error } = await fails(LOCK, inPull(hub, 2));
  expect(error).toContain(cause);
  expect(error).not.toContain('contents: write');
  const { outputs } = await succeeds({ command: 'unlock', environment: 'n', force: 'true' }, inRun(hub, 7));
  expect([outputs.released, hub.lockFile('n')]).toEqual(['["n"]', undefined]);
});

test('the lock of a run that was deleted is taken over, unless our own run cannot be seen either', async () => {
  await succeeds(LOCK, inRun(hub, 7));
  const next = inRun(hub, 8);
  hub.runs.clear();
  expect((await fails(LOCK, next)).error).toContain('`actions: read`');
  expect((await succeeds(LOCK, inRun(hub, 8))).outputs.holder).toBe('run/8/1/deploy');
});
