import { beforeEach, describe, expect, test } from '@jest/globals';
import { fails } from '../support/action.js';
import { event, pullRequestTarget, push, tagPush } from '../support/events.js';
import { Hub, lostResponse, serverError } from '../support/github/server.js';
import { holderOf, inPull, plan, zervLock } from '../support/locks.js';

let hub;
beforeEach(async () => {
  hub = await Hub.start();
});

test('two pull requests and main share three environments', async () => {
  hub.openPull(1, { labels: ['deploy-n', 'deploy'] });
  expect(await plan(inPull(hub, 1))).toMatchObject({ requested: ['n'], granted: ['n'], blocked: [], deploy: true });

  hub.openPull(2, { labels: ['Deploy-D', 'DEPLOY-N'] });
  expect(await plan(inPull(hub, 2))).toMatchObject({
    ...{ requested: ['d', 'n'], granted: ['d'], released: [], deploy: false },
    blocked: [{ environment: 'n', holder: 'refs/pull/1/merge', url: `${hub.url}/acme/app/pull/1` }],
  });

  hub.close(1, { merged: true });
  expect(await plan(inPull(hub, 1))).toMatchObject({ requested: [], released: ['n'], deploy: false });

  const writes = hub.writes.length;
  expect(await plan({ hub, event: push() })).toMatchObject({
    ...{ requested: ['d', 'n', 'p'], granted: ['n', 'p'], deploy: true },
    blocked: [{ environment: 'd', holder: 'refs/pull/2/merge' }],
  });
  expect(hub.writes).toHaveLength(writes);
  expect(await plan(inPull(hub, 2))).toMatchObject({ granted: ['d', 'n'], blocked: [] });
});

test('a run that holds its lock already writes nothing', async () => {
  hub.openPull(1, { labels: ['deploy-n'] });
  await plan(inPull(hub, 1));
  hub.requests = [];
  const byAnother = inPull(hub, 1, { env: { GITHUB_ACTOR: 'colleague', GITHUB_RUN_ID: '2' } });
  expect((await plan(byAnother)).granted).toEqual(['n']);
  expect(hub.requests.filter((line) => !line.startsWith('GET'))).toEqual([]);
});

test('a late or replayed event changes nothing that the live labels do not ask for', async () => {
  hub.openPull(1);
  const withoutLabel = inPull(hub, 1);
  hub.label(1, 'deploy-n');
  const withLabel = inPull(hub, 1);
  expect((await plan(withoutLabel)).granted).toEqual(['n']);
  hub.label(1, 'deploy-d');
  expect(await plan(withLabel)).toMatchObject({ requested: ['d'], granted: ['d'], released: ['n'] });
  expect(await plan(withLabel)).toMatchObject({ granted: ['d'], released: [] });
});

test('a label that goes while the lock is being written leaves no lock', async () => {
  hub.openPull(1, { labels: ['deploy-n'] });
  hub.inject(/POST git\/refs/, (request, serve) => (hub.label(1), serve()));
  expect((await plan(inPull(hub, 1))).granted).toEqual([]);
  expect(hub.lockFile('n')).toBeUndefined();
});

test('services and a prefix name the branches, and one held service blocks its environment', async () => {
  const inputs = { services: 'web, api', 'lock-prefix': 'shop-', 'label-prefix': 'to/' };
  hub.plantLock('shop-n-web', zervLock('freeze'));
  hub.openPull(1, { labels: ['to/d', 'to/n'] });
  expect(await plan(inPull(hub, 1), inputs)).toMatchObject({ granted: ['d'], blocked: [{ holder: 'freeze' }] });
  expect([...hub.refs().keys()]).toEqual(
    ['d-api', 'd-web', 'n-web'].map((key) => `refs/heads/shop-${key}-branch-deploy-lock`),
  );
  hub.close(1);
  expect((await plan(inPull(hub, 1), inputs)).released).toEqual(['d']);
  expect(hub.refs().size).toBe(1);
});

test.each([
  ['release/1', ['p']],
  ['release-notes', []],
  ['feature/x', []],
])('allowed-branches lets %s have %j', async (branch, granted) => {
  hub.openPull(1, { labels: ['deploy-p'], branch });
  const result = await plan(inPull(hub, 1), { 'allowed-branches': 'p: release/*' });
  expect(result).toMatchObject({ requested: ['p'], granted });
  expect(hub.refs().size).toBe(granted.length);
});

test('a label that names no environment is a warning', async () => {
  hub.openPull(1, { labels: ['deploy-prod', 'deploy', 'bug'] });
  const { warnings, requested } = await plan(inPull(hub, 1), { environments: '["dev", "prd"]' });
  expect(requested).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(/'deploy-prod' names no environment.*'deploy-prd'/)]);
  expect(hub.comments[0].body).toMatch(/`deploy-prod` names no environment.*Did you mean `deploy-prd`/);
});

test('a fork takes no lock, also under pull_request_target', async () => {
  const pull = hub.openPull(1, { labels: ['deploy-n', 'deploy'], repository: 'other/app' });
  const readOnly = hub.tokenWith({ contents: 'read', 'pull-requests': 'read' });
  for (const [options, inputs] of [[inPull(hub, 1), { token: readOnly }], [{ hub, event: pullRequestTarget(pull) }]]) {
    const blocked = [{ reason: expect.stringContaining('forks') }];
    expect(await plan(options, inputs)).toMatchObject({ granted: [], deploy: false, blocked });
  }
  expect(hub.writes).toEqual([]);
});

test.each([
  [push('feature/x'), "No environment follows the branch 'feature/x'. To deploy it, open a pull request"],
  [tagPush('v1.0.0'), "The push of a tag, such as 'v1.0.0', deploys nothing"],
  [event('merge_group', 'refs/heads/gh-readonly-queue/main/pr-1'), "group' deploys nothing"],
  [event('schedule', 'refs/heads/main'), 'run status with sweep: true'],
])('an event that requests nothing says why (%#)', async (happening, why) => {
  const said = { log: expect.stringContaining(why), summary: expect.stringContaining(why) };
  expect(await plan({ hub, event: happening })).toMatchObject({ requested: [], granted: [], deploy: false, ...said });
});

test.each([
  [{ environments: 'global' }, /'global' is the name of the lock/],
  [{ environments: 'a..b' }, /'a..b' cannot be part of a branch name/],
  [{ environments: 'n, N' }, /would share one lock/],
  [{ environments: '[d, n' }, /does not end with its \]/],
  [{ environments: 'prod', 'allowed-branches': 'prd: main' }, /'prd'. Did you mean 'prod'/],
])('%j is refused before any request', async (inputs, message) => {
  expect((await fails({ command: 'plan', ...inputs }, { hub, event: push() })).error).toMatch(message);
  expect(hub.requests).toEqual([]);
});

describe('the comment', () => {
  const bodies = (number) => hub.comments.filter((comment) => comment.number === number).map(({ body }) => body);

  test('says what is held and what blocks, and is updated in place', async () => {
    hub.openPull(1, { labels: ['deploy-n'] });
    hub.plantLock('n', zervLock('refs/pull/1/merge'));
    hub.openPull(2, { labels: ['deploy-d', 'deploy-n'] });
    const { summary } = await plan(inPull(hub, 2));
    for (const text of [...bodies(2), summary]) {
      expect(text).toMatch(/`d` \| \*\*Locked by this pull request.*held it since \d{4}/);
      expect(text).toMatch(/`n` \| \*\*Locked by #1.*#1 has held it since 2024-01-02 03:04 UTC/);
    }
    hub.close(2);
    await plan(inPull(hub, 2));
    expect(bodies(2)).toEqual([expect.stringContaining('`d` | **Unlocked**')]);
  });

  test("is found on a later page, and never in a stranger's copy", async () => {
    hub.openPull(1, { labels: ['deploy-n'] });
    await plan(inPull(hub, 1));
    const [{ body }] = hub.comments.splice(0);
    hub.comment(1, { body, user: { login: 'stranger', type: 'User' }, author_association: 'NONE' });
    for (let count = 0; count < 150; count++) hub.comment(1, { body: 'Looks good.' });
    hub.comment(1, { body });
    hub.label(1);
    await plan(inPull(hub, 1));
    expect(bodies(1)).toHaveLength(152);
    expect([bodies(1)[0], bodies(1).at(-1)]).toEqual([body, expect.stringContaining('Unlocked')]);
  });

  test.each([lostResponse, serverError])('is posted once despite a fault (%#)', async (fault) => {
    hub.openPull(1, { labels: ['deploy-n'] });
    hub.inject(/POST issues/, fault);
    await plan(inPull(hub, 1));
    expect(bodies(1)).toHaveLength(1);
  });

  test('is left out without a label, when turned off, and without permission', async () => {
    hub.openPull(1);
    await plan(inPull(hub, 1));
    hub.label(1, 'deploy-n');
    await plan(inPull(hub, 1), { comment: 'false' });
    const token = hub.tokenWith({ contents: 'write', 'pull-requests': 'read' });
    const warnings = [expect.stringContaining('`pull-requests: write`')];
    expect(await plan(inPull(hub, 1), { token })).toMatchObject({ granted: ['n'], warnings });
    expect(hub.comments).toEqual([]);
  });

  test("keeps the text of someone else's lock as text", async () => {
    const reason = 'owner:@team|<b>, [x](y)\n::error::boom';
    hub.plantLock('n', zervLock('', { reason, link: 'https://example.com/)[a](b' }));
    hub.openPull(1, { labels: ['deploy-n'] });
    const { log } = await plan(inPull(hub, 1));
    expect(bodies(1)[0].replace(/`[^`]*`/g, '')).not.toMatch(/@team|<b>|\]\(|\n::/);
    expect(log).not.toMatch(/^::error/m);
    expect(holderOf(hub, 'n')).toBe('@team|<b>');
  });
});
