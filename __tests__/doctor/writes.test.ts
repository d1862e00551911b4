import { expect, test } from '@jest/globals';
import { cutReply, lagging, lostResponse, rateLimit, serverError } from '../support/github/server.js';
import { PERMISSIONS, refsOf, runDoctor, startHub, troubles } from './support.js';

/** The trial of writes, and the token's permissions. */

const ONLY_MAIN = ['refs/heads/main'];
const saying = (pattern) => expect.stringMatching(pattern);
const failures = (checks) => troubles(checks.filter(({ result }) => result === 'failed'));

test('a healthy repository passes every check, and nothing in it changes', async () => {
  const hub = await startHub();
  const checks = await runDoctor(hub);
  expect(troubles(checks)).toEqual({});
  expect(checks.filter(({ check }) => /^(Lock branch|Ref under)/.test(check))).toHaveLength(10);
  expect(refsOf(hub)).toEqual(ONLY_MAIN);
  expect([hub.dispatches, hub.comments, hub.pulls.size]).toEqual([[], [], 0]);
  expect([...new Set(hub.writes.map(({ ref }) => ref))]).toEqual([
    saying(/^refs\/heads\/zerv\.doctor\.\d+\.\w+-branch-deploy-lock$/),
    saying(/^refs\/zerv\/zerv\.doctor\.\d+\.\w+\/scratch$/),
  ]);
  const writes = hub.requests.filter((line) => !line.startsWith('GET'));
  expect([hub.requests.length, writes.length]).toEqual([65, 26]);
});

const updatesOf = ({ body }) => body?.variables?.input.refUpdates ?? [];
const isDelete = ({ afterOid }) => /^0+$/.test(afterOid);
const isCreate = ({ beforeOid }) => /^0+$/.test(beforeOid);
const refusing = (error) => () => ({ status: 200, data: { data: { updateRefs: null }, errors: [error] } });
const ACCEPTED = { status: 200, data: { data: { updateRefs: { clientMutationId: null } } } };

/** Serves the updates after this change to them. */
const rewriting = (change) => (request, serve) => {
  const { input } = request.body.variables;
  return serve({ body: { ...request.body, variables: { input: { ...input, refUpdates: change(input.refUpdates) } } } });
};
const blindTo = (picks) => rewriting((all) => all.map((one) => (picks(one) ? { ...one, beforeOid: undefined } : one)));
const oneByOne = (request, serve) =>
  updatesOf(request)
    .map((one) => rewriting(() => [one])(request, serve))
    .pop();

/** Each has the step that must fail, the requests to spoil, how, and what the row says. */
const BREAKS = [
  ['create', /^POST git\/refs/, () => ({ status: 422, data: { message: 'Reference update failed' } }), /ruleset/],
  [
    'create',
    /^POST git\/refs/,
    (request, serve) => (
      serve(),
      { status: 201, data: { ref: request.body.ref, object: { type: 'commit', sha: request.body.sha } } }
    ),
    /a second time/,
  ],
  ['read back', /^GET git\/matching-refs/, () => ({ status: 200, data: [] }), /5 reads did not show it/],
  ['win a compare-and-swap', /graphql/, refusing({ type: 'FORBIDDEN', message: 'Not accessible' }), /Workflows/],
  ['win a compare-and-swap', /graphql/, refusing({ message: 'Something went wrong' }), /Could not move/],
  ['win a compare-and-swap', /graphql/, () => ACCEPTED, /did not show it/],
  ['lose a compare-and-swap', /graphql/, blindTo(() => true), /moved a ref that was not at/],
  ['lose a compare-and-swap', /graphql/, blindTo(isDelete), /deleted a ref that was not at/],
  ['lose a compare-and-swap', /graphql/, blindTo(isCreate), /created a ref that was there/],
  ['lose a compare-and-swap', /graphql/, oneByOne, /only one of two/],
  [
    'delete',
    /graphql/,
    (request, serve, hub) =>
      updatesOf(request).some((one) => isDelete(one) && hub.isAt(one.name, one.beforeOid))
        ? refusing({ message: 'Something went wrong' })()
        : serve(),
    /Could not delete/,
  ],
];

test.each(
  [
    ['Lock branch', /heads\/zerv\.doctor/],
    ['Ref under refs/zerv/', /zerv\/zerv\.doctor/],
  ].flatMap(([subject, where]) => BREAKS.map(([step, ...rest]) => [`${subject}: ${step}`, rest[2], where, ...rest])),
)('only "%s" fails, with %s, and nothing is left', async (check, said, where, requests, fault) => {
  const hub = await startHub();
  const picks = (line, { body }) => requests.test(line) && where.test(line + JSON.stringify(body));
  hub.inject(picks, (request, serve) => fault(request, serve, hub), Infinity);
  expect(failures(await runDoctor(hub))).toEqual({ [check]: saying(said) });
  expect(refsOf(hub)).toEqual(ONLY_MAIN);
});

test('a file that reads back as another fails, and the later steps are not checked', async () => {
  const hub = await startHub();
  hub.inject(/contents\/lock.json/, () => ({ status: 200, data: { content: '' } }));
  expect(troubles(await runDoctor(hub))).toEqual({
    'Lock branch: read back': saying(/^failed: GitHub does not return the file/),
    'Lock branch: win a compare-and-swap': 'unchecked: It needs the step before.',
    'Lock branch: lose a compare-and-swap': 'unchecked: It needs the step before.',
    'Lock branch: delete': 'unchecked: It needs the step before.',
  });
});

test.each(Object.entries({ serverError, lostResponse, cutReply, lagging }))(
  'it passes if every request first meets a %s',
  async (_, fault) => {
    const hub = await startHub();
    const seen = new Set();
    // The same read is a new one after each write.
    const keyOf = (line, { body }) => line + (line.startsWith('GET') ? hub.writes.length : JSON.stringify(body));
    const isFirst = (line, request) => seen.size < seen.add(keyOf(line, request)).size;
    hub.inject(isFirst, fault, Infinity);
    expect(troubles(await runDoctor(hub))).toEqual({});
    expect(refsOf(hub)).toEqual(ONLY_MAIN);
  },
);

test.each([
  [{ contents: 'read' }, 'Write a commit', /contents: write/],
  [{ 'pull-requests': 'read' }, 'Token has pull-requests: write', /the comment/],
  [{ actions: 'read' }, 'Token has actions: write', /dispatching/],
])('a token with only %j fails "%s"', async (less, check, said) => {
  const hub = await startHub();
  const checks = await runDoctor(hub, { token: hub.tokenWith({ ...PERMISSIONS, ...less }) });
  expect(failures(checks)).toEqual({ [check]: saying(said) });
});

test.each([
  [/^POST pulls/, 403, 'GitHub Actions is not permitted to create or approve pull requests.', {}],
  [/dispatches/, 404, 'Not Found', { 'Token has actions: write': saying(/^unchecked: .*HTTP 404/) }],
  [/^POST pulls/, 502, 'Bad Gateway', { 'Token has pull-requests: write': saying(/^unchecked: .*HTTP 502/) }],
  [/^GET rules/, 403, 'Upgrade to GitHub Pro or make this repository public to enable this feature.', {}],
  [/^GET rules/, 404, 'Not Found', { Rulesets: saying(/^unchecked/) }],
])('%s answering %s %s is no failure', async (requests, status, message, expected) => {
  const hub = await startHub();
  hub.inject(requests, () => ({ status, data: { message } }), Infinity);
  expect(troubles(await runDoctor(hub))).toEqual(expected);
});

test('a rate limit that is used up fails nothing', async () => {
  const hub = await startHub();
  hub.inject(/^POST/, rateLimit(3000), Infinity);
  const checks = await runDoctor(hub);
  expect(failures(checks)).toEqual({});
  expect(troubles(checks)['Write a commit']).toMatch(/^unchecked: .*rate limit/);
});

const ruleset = (covers, rules, bypass) => ({ rulesets: [{ name: 'Guard', covers, rules, bypass }] });
const NOT_TRIED = { 'Lock branch': saying(/^unchecked: The ruleset 'Guard' would refuse/) };

test.each([
  [
    'forbids deleting every branch',
    ruleset(/./, ['deletion'], 'never'),
    /^failed: .*'Guard' covers 'n-branch-deploy-lock'.*deletion. Exclude \*\*\/\*-branch/,
    NOT_TRIED,
  ],
  ['is bypassed only in pull requests', ruleset(/./, ['update'], 'pull_requests_only'), /^failed/, NOT_TRIED],
  ['does not say who bypasses it', ruleset(/./, ['deletion']), /^unchecked: .*does not say/, NOT_TRIED],
  [
    "covers only one environment's lock",
    ruleset(/^p/, ['creation'], 'never'),
    /^failed: .*covers 'p-branch-deploy-lock' with/,
    {},
  ],
  [
    'may refuse a lock that was not tried',
    ruleset(/^p/, ['required_signatures'], 'never'),
    /^unchecked: .*not the scratch/,
    {},
  ],
  ['excludes the locks by their whole names', ruleset(/doctor/, ['deletion'], 'never'), undefined, NOT_TRIED],
  ['is bypassed by the token', ruleset(/./, ['deletion'], 'always'), undefined, {}],
  [
    'has rules that a lock can meet',
    ruleset(/./, ['non_fast_forward', 'commit_message_pattern'], 'never'),
    undefined,
    {},
  ],
])('a ruleset that %s', async (_, state, said, others) => {
  const hub = await startHub(state);
  expect(troubles(await runDoctor(hub))).toEqual({ Rulesets: said && saying(said), ...others });
  expect(hub.writes.some(({ ref }) => ref.startsWith('refs/heads/'))).toBe(others !== NOT_TRIED);
});

test("a person's right to bypass a ruleset says nothing of a workflow's", async () => {
  const hub = await startHub(ruleset(/./, ['creation'], 'always'));
  expect(troubles(await runDoctor(hub, { isWorkflowToken: false }))).toEqual({
    Rulesets: saying(/^unchecked: .*Your token bypasses it/),
    "The workflow's token": saying(/^unchecked/),
  });
});

test('a protection that no ruleset shows is met by trying, under the lock prefix', async () => {
  const hub = await startHub({ ruleset: /^refs\/heads\/locks\// }, { 'README.md': '' });
  expect(failures(await runDoctor(hub))).toEqual({});
  expect(failures(await runDoctor(hub, { given: { lockPrefix: 'locks/' } }))).toEqual({
    'Lock branch: create': saying(/A ruleset or protection rule forbids it/),
  });
});
