import { beforeEach, describe, expect, test } from '@jest/globals';
import { fails, succeeds } from '../support/action.js';
import { pullRequestTarget, push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { holderOf, inPull, inRun, zervLock } from '../support/locks.js';
import { NODE_24, testWith } from '../support/process.js';

const LOCK = { command: 'lock', environment: 'n' };
const UNLOCK = { command: 'unlock', environment: 'n' };

let hub;
beforeEach(async () => {
  hub = await Hub.start();
  for (const number of [1, 2]) hub.openPull(number, { labels: ['deploy-n'] });
});

describe("a pull request's lock", () => {
  test("is a file that github/lock and zerv's workflows can read, and outlives the job", async () => {
    const result = await succeeds({ ...LOCK, reason: 'load test' }, inPull(hub, 1));
    expect(result.outputs).toEqual({ acquired: 'true', holder: 'refs/pull/1/merge' });
    await result.post();
    expect(hub.lockFile('n')).toEqual({
      ...{ reason: 'owner:refs/pull/1/merge, load test', branch: 'feature/1', created_by: 'author', sticky: true },
      ...{ environment: 'n', global: false, unlock_command: '.unlock n', link: `${hub.url}/acme/app/pull/1` },
      created_at: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/),
      zerv: { format: 1, nonce: expect.any(String), kind: 'pull', environment: 'n', label: 'deploy-n' },
    });
  });

  test("refuses the same author's other pull request, and names the holder, its age and the way out", async () => {
    hub.plantLock('n', zervLock('refs/pull/1/merge'));
    const { error, outputs } = await fails(LOCK, inPull(hub, 2, { env: { GITHUB_ACTOR: 'someone' } }));
    expect(outputs).toEqual({ acquired: 'false', holder: 'refs/pull/1/merge' });
    expect(error).toMatch(/pull request #1 since 2024-01-02.*days ago.*\/pull\/1.*remove the label 'deploy-n'/);
    await succeeds(LOCK, inPull(hub, 1));
    expect(hub.writes).toHaveLength(1);
  });

  test.each([
    ['closed', () => hub.close(1)],
    ['unlabelled', () => hub.label(1)],
  ])('is taken over once it is %s, and cannot be had back', async (_, end) => {
    const before = inPull(hub, 1);
    await succeeds(LOCK, before);
    end();
    await succeeds(LOCK, inPull(hub, 2));
    expect((await fails(LOCK, before)).error).toMatch(/#1 (is closed|does not have the label 'deploy-n')/);
    expect(holderOf(hub, 'n')).toBe('refs/pull/2/merge');
  });

  test('stays with it if the label comes back during a take-over', async () => {
    await succeeds(LOCK, inPull(hub, 1));
    hub.label(1);
    hub.inject(/graphql/, async (request, serve) => {
      hub.label(1, 'deploy-n');
      await succeeds(LOCK, inPull(hub, 1));
      return serve();
    });
    expect((await fails(LOCK, inPull(hub, 2))).outputs.holder).toBe('refs/pull/1/merge');
    expect(holderOf(hub, 'n')).toBe('refs/pull/1/merge');
  });

  test.each(['lock', 'plan'])('stays with it if it is reopened while %s clears it away', async (command) => {
    await succeeds(LOCK, inPull(hub, 1));
    hub.close(1);
    hub.inject(/graphql/, async (request, serve) => {
      hub.pulls.get(1).state = 'open';
      await succeeds(LOCK, inPull(hub, 1));
      return serve();
    });
    if (command === 'lock') await fails(LOCK, inPull(hub, 2));
    else expect((await succeeds({ command, environments: 'n' }, inPull(hub, 1))).outputs.released).toBe('[]');
    expect(holderOf(hub, 'n')).toBe('refs/pull/1/merge');
  });

  test('is refused to a fork and to a branch that is not allowed', async () => {
    const fork = hub.openPull(3, { labels: ['deploy-n'], repository: 'other/app' });
    for (const inputs of [LOCK, { ...LOCK, owner: 'me' }, { ...UNLOCK, force: 'true' }]) {
      expect((await fails(inputs, { hub, event: pullRequestTarget(fork) })).error).toContain('forks');
    }
    const restricted = { ...LOCK, 'allowed-branches': '{"n": ["release/*"]}' };
    expect((await fails(restricted, inPull(hub, 1))).error).toContain("only for 'release/*'");
    expect((await fails(restricted, { hub, event: push('feature/1') })).error).toContain("only for 'release/*'");
    expect(hub.writes).toEqual([]);
    await succeeds(restricted, inRun(hub, 7));
  });

  test('is released by its own unlock, and left alone by that of another', async () => {
    await succeeds(LOCK, inPull(hub, 1));
    expect((await succeeds(UNLOCK, inPull(hub, 2))).outputs.released).toBe('[]');
    expect((await succeeds(UNLOCK, inPull(hub, 1))).outputs.released).toBe('["n"]');
    expect((await succeeds(UNLOCK, inPull(hub, 1))).outputs.released).toBe('[]');
  });
});

describe("a job's lock", () => {
  async function endsWithTheJob(node) {
    const job = await succeeds(LOCK, { ...inRun(hub, 7), node });
    expect(hub.lockFile('n')).toMatchObject({
      reason: 'owner:run/7/1/deploy',
      link: expect.stringMatching(/\/pull\/\d/),
    });
    expect((await fails(LOCK, inPull(hub, 1))).error).toContain("job 'deploy' of run 7");
    expect((await job.post()).code).toBe(0);
    expect(hub.lockFile('n')).toBeUndefined();
  }
  test('ends with the job', () => endsWithTheJob(process.execPath));
  testWith('node24')('ends with the job on Node 24', () => endsWithTheJob(NODE_24));

  test('is known to the later steps of its job, and not to another deploy job of the matrix', async () => {
    const { exported } = await succeeds(LOCK, inRun(hub, 7));
    await (await fails(LOCK, inRun(hub, 7))).post();
    await succeeds(LOCK, inRun(hub, 7, exported));
    expect(hub.writes).toHaveLength(1);
    expect((await succeeds(UNLOCK, inRun(hub, 7, exported))).outputs.released).toBe('["n"]');
  });

  test('is taken over once its run has died, and a late post step spares the successor', async () => {
    const dead = await succeeds(LOCK, inRun(hub, 7));
    hub.runs.get('7').status = 'completed';
    await succeeds(LOCK, inPull(hub, 1));
    expect((await dead.post()).code).toBe(0);
    expect(holderOf(hub, 'n')).toBe('refs/pull/1/merge');
  });

  test('is taken over by the next attempt of its run', async () => {
    await succeeds(LOCK, inRun(hub, 7));
    const { outputs } = await succeeds(LOCK, inRun(hub, 7, { GITHUB_RUN_ATTEMPT: '2' }));
    expect(outputs.holder).toBe('run/7/2/deploy');
  });

  test('blocks if its run cannot be checked', async () => {
    await succeeds(LOCK, inRun(hub, 7));
    hub.runs.get('7').status = 'completed';
    const token = hub.tokenWith({ contents: 'write', 'pull-requests': 'read' });
    expect((await fails({ ...LOCK, token }, inPull(hub, 1))).error).toContain('`actions: read`');
  });
});

describe('a named lock', () => {
  test('lasts until its name, or force, unlocks it', async () => {
    await (await succeeds({ ...LOCK, owner: 'freeze', reason: 'audit' }, inRun(hub, 7))).post();
    hub.runs.get('7').status = 'completed';
    expect((await fails(LOCK, inPull(hub, 1))).error).toMatch(/'freeze' \('audit'\).*unlock with owner: 'freeze'/);
    expect((await fails({ ...UNLOCK, owner: 'other' }, inRun(hub, 8))).error).toContain("held by 'freeze'");
    expect((await succeeds({ ...UNLOCK, owner: 'freeze' }, inRun(hub, 8))).outputs.released).toBe('["n"]');
    hub.plantLock('n', 'not JSON');
    expect((await succeeds({ ...UNLOCK, force: 'true' }, inRun(hub, 8))).outputs.released).toBe('["n"]');
    expect(hub.refs().size).toBe(0);
  });

  test('cannot have a name that zerv would cut short', async () => {
    expect((await fails({ ...LOCK, owner: 'a:b' }, inRun(hub, 7))).error).toContain("'a:b' has a comma, colon");
  });
});

describe("other tools' locks", () => {
  test.each([
    ['one without an owner', 'n', zervLock('', { reason: 'Testing by hand' }), /unknown kind, from 'someone'/],
    ['the global one', 'global', zervLock('refs/pull/9/merge', { global: true }), /global lock/],
    ['one of a later format', 'n', zervLock('refs/pull/9/merge', { zerv: { format: 2 } }), /unknown kind/],
    ['a broken file', 'n', '{', /lock.json is not valid/],
    ['a branch without a file', 'n', undefined, /has no lock.json/],
    ['one of a pull request that is not found', 'n', zervLock('refs/pull/404/merge'), /read pull request #404/],
  ])('%s blocks', async (_, key, file, message) => {
    hub.openPull(9);
    hub.plantLock(key, file);
    expect((await fails(LOCK, inPull(hub, 1))).error).toMatch(message);
    expect(hub.writes).toHaveLength(1);
  });

  test("zerv's lock of a closed pull request is taken over, also with a BOM", async () => {
    hub.plantLock('n', `\uFEFF${JSON.stringify(zervLock('refs/pull/1/merge'))}`);
    hub.close(1);
    await succeeds(LOCK, inPull(hub, 2));
    expect(holderOf(hub, 'n')).toBe('refs/pull/2/merge');
  });

  test('blanks in a name become dashes, as in github/lock', async () => {
    hub.plantLock('eu-west-api', zervLock('freeze'));
    const { outputs } = await fails({ ...LOCK, environment: 'eu west', service: 'api' }, inRun(hub, 7));
    expect(outputs.holder).toBe('freeze');
  });
});

describe('wait-seconds', () => {
  test('gets a lock that is freed meanwhile', async () => {
    await succeeds(LOCK, inPull(hub, 1));
    hub.inject(/GET pulls\/1/, (request, serve) => {
      const answer = structuredClone(serve());
      hub.close(1);
      return answer;
    });
    const { log } = await succeeds({ ...LOCK, 'wait-seconds': '120' }, inPull(hub, 2));
    expect(log).toMatch(/^Waiting: 'n' is held by pull request #1; \d+ s left/m);
  });

  test('ends with the usual refusal', async () => {
    await succeeds(LOCK, inPull(hub, 1));
    expect((await fails({ ...LOCK, 'wait-seconds': '1' }, inPull(hub, 2))).error).toContain('pull request #1');
    expect((await fails({ ...LOCK, 'wait-seconds': '1m' }, inPull(hub, 2))).error).toContain("not '1m'");
  });
});

test('status lists every lock, and sweep releases those whose owners are gone', async () => {
  await succeeds(LOCK, inPull(hub, 1));
  await succeeds({ ...LOCK, environment: 'd', service: 'api' }, inRun(hub, 7));
  hub.plantLock('p', zervLock('refs/pull/2/merge'));
  hub.plantLock('q', zervLock('freeze'));
  hub.runs.get('7').status = 'completed';
  const status = async (inputs) => {
    const { outputs } = await succeeds({ command: 'status', ...inputs }, inRun(hub, 8));
    const locks = JSON.parse(outputs.locks).map((lock) => [lock.environment, lock.service, lock.holder, lock.stale]);
    return { locks, released: JSON.parse(outputs.released) };
  };
  expect(await status({})).toEqual({
    released: [],
    locks: [
      ['d', 'api', 'run/7/1/deploy', true],
      ['n', '', 'refs/pull/1/merge', false],
      ['p', '', 'refs/pull/2/merge', false],
      ['q', '', 'freeze', false],
    ],
  });
  expect((await status({ sweep: 'true' })).released).toEqual(['d']);
  // zerv's lock records no label, so it can be checked only for an environment that is named.
  expect((await status({ sweep: 'true', environments: 'n, p, q' })).released).toEqual(['p']);
  expect([...hub.refs().keys()]).toEqual(['n', 'q'].map((key) => `refs/heads/${key}-branch-deploy-lock`));
});
