import { beforeEach, describe, expect, test } from '@jest/globals';
import * as v from 'valibot';
import { Client } from '../../src/github/client.js';
import { octokitTransport } from '../../src/github/connect.js';
import { ABSENT, Refs } from '../../src/github/refs.js';
import { cutReply, Hub, lostResponse, serverError } from '../support/github/server.js';
import { Repo } from '../support/repo.js';

/** The gateway and the real transport against the test server. Only the clock is not real. */

const PURPOSE = { doing: 'test', needs: 'nothing' };
const PULL = { path: 'pulls/1', reply: v.object({ state: v.string() }), ...PURPOSE };
const Comment = v.object({ id: v.number(), body: v.string() });
const COMMENTS = { path: 'issues/1/comments', reply: v.array(Comment), ...PURPOSE };
const POST = { ...COMMENTS, method: 'POST', body: { body: 'Hello' }, reply: Comment };

const repo = Repo.start();
const [first, second] = [repo.head, repo.commit('second').head];
const answering = (status, data) => () => ({ status, data });

let hub, client, refs, time, log;
beforeEach(async () => {
  hub = await Hub.start(repo);
  hub.openPull(1);
  [time, log] = [0, []];
  client = new Client({
    transport: octokitTransport(hub.token),
    clock: { now: () => time, sleep: async (milliseconds) => void (time += milliseconds), random: () => 0.5 },
    log: { info: (line) => log.push(line) },
    ...{ apiUrl: hub.env.GITHUB_API_URL, graphqlUrl: hub.env.GITHUB_GRAPHQL_URL },
    ...{ repository: 'acme/app', deadline: 30_000 },
  });
  refs = new Refs(client);
});

describe('a read', () => {
  test.each(
    Object.entries({
      'is cut off': cutReply,
      'is empty': answering(200),
      'is null': answering(200, null),
      'has no content': answering(204),
      'lacks a field': answering(200, { number: 1 }),
      "is a proxy's page": () => ({ status: 200, headers: { 'content-type': 'text/html' }, bytes: '<p>Sign in</p>' }),
      "is a proxy's 404": () => ({ status: 404, headers: { 'content-type': 'text/html' }, bytes: '<p>No route</p>' }),
    }),
  )('whose reply %s is sent again, and is an error if that goes on', async (_, fault) => {
    hub.inject(/pulls/, fault, 4);
    expect(await client.find(PULL)).toEqual({ state: 'open' });
    hub.inject(/pulls/, fault, 5);
    await expect(client.find(PULL)).rejects.toThrow(/^Could not test .* Run the job again\.$/);
    expect(hub.requests).toHaveLength(10);
  });

  test('names the field that is wrong, and no shape lets a cut reply through', async () => {
    await expect(client.get({ ...PULL, reply: v.object({ head: v.object({ ref: v.number() }) }) })).rejects.toThrow(
      'the reply has no valid head.ref',
    );
    hub.inject(/pulls/, cutReply, Infinity);
    await expect(client.get({ ...PULL, reply: v.unknown() })).rejects.toThrow('cut off');
  });

  test('of a list loses no page that was cut off', async () => {
    for (let count = 0; count < 250; count++) hub.comment(1, { body: 'Looks good.' });
    hub.inject(/page=2/, cutReply);
    expect((await client.list(COMMENTS)).map(({ id }) => id)).toEqual(hub.comments.map(({ id }) => id));
  });
});

describe('a write', () => {
  const readBack = async () => (await client.list(COMMENTS))[0];

  test.each(Object.entries({ cutReply, lostResponse, serverError }))('is made once after a %s', async (_, fault) => {
    hub.inject(/POST/, fault);
    expect(await client.write({ ...POST, retry: readBack })).toEqual({ id: 1, body: 'Hello' });
    expect(hub.comments).toHaveLength(1);
  });

  test('that may not be repeated fails when its reply is cut off', async () => {
    hub.inject(/POST/, cutReply);
    await expect(client.write({ ...POST, retry: 'never' })).rejects.toMatchObject({ kind: 'failed' });
    expect(hub.requests).toHaveLength(1);
  });

  test('waits so that no minute has more than 80, and the wait leaves time for retries', async () => {
    const times = [];
    hub.inject(() => void times.push(time));
    for (let count = 0; count < 170; count++) await client.write({ ...POST, retry: 'never' });
    expect(times.filter((at, index) => at - times[index - 80] <= 60_000)).toEqual([]);
    expect([time, log]).toEqual([122_000, Array(2).fill('GitHub takes 80 writes a minute; waiting 61 s.')]);
    expect(await client.backOff(1)).toBe(true);
  });
});

test('retries end at the deadline, until it is renewed', async () => {
  time = 30_000;
  hub.inject(/pulls/, serverError, 2);
  await expect(client.get(PULL)).rejects.toThrow('HTTP 502');
  client.renewDeadline();
  expect(await client.get(PULL)).toEqual({ state: 'open' });
});

describe('refs', () => {
  const shaOf = (name) => hub.refs().get(`refs/${name}`)?.sha;

  test('are created, moved and deleted once each when every reply is cut off the first time', async () => {
    const seen = new Set();
    hub.inject((line, { body }) => seen.size < seen.add(line + JSON.stringify(body)).size, cutReply, Infinity);
    expect(await refs.read('heads/a')).toBeUndefined();
    expect(await refs.swap('heads/a', undefined, first)).toBe(true);
    expect(await refs.swap('heads/a', first, second)).toBe(true);
    expect([...(await refs.list('heads/a')).keys()]).toEqual(['heads/a']);
    expect(await refs.swapAll([{ name: 'heads/a', before: second, after: ABSENT }])).toBe(true);
    expect(hub.writes.map(({ after }) => after)).toEqual([first, second, undefined]);
  });

  test.each([[{}], [{ data: null }], [{ data: { updateRefs: null } }]])('%j is not a finished write', async (data) => {
    hub.inject(/graphql/, answering(200, data));
    expect(await refs.swap('heads/main', second, first)).toBe(true);
    expect(shaOf('heads/main')).toBe(first);
  });

  test.each([undefined, null, '', '0'.repeat(40)])('the value %j never deletes one', async (after) => {
    await expect(refs.swapAll([{ name: 'heads/main', before: second, after }])).rejects.toThrow('lacks a SHA');
    expect(hub.requests).toEqual([]);
  });

  test('change all together or not at all, and are read back by namespace', async () => {
    const changes = (before) => [
      { name: 'heads/lock-a', before: ABSENT, after: first },
      { name: 'heads/lock-b', before: ABSENT, after: first },
      { name: 'other/record', before, after: second },
    ];
    hub.setRef('refs/other/record', first);
    expect([await refs.swapAll(changes(ABSENT)), shaOf('heads/lock-a')]).toEqual([false, undefined]);
    hub.inject(/graphql/, cutReply);
    expect([await refs.swapAll(changes(first)), shaOf('heads/lock-b')]).toEqual([true, first]);
    expect(hub.requests.slice(-2)).toEqual(['GET git/matching-refs/heads/lock-', 'GET git/ref/other/record']);
  });

  test('a ruleset is named even if it says only that the update failed', async () => {
    Object.assign(hub, { ruleset: /./, rulesetMessage: 'Reference update failed' });
    await expect(refs.swap('heads/a', undefined, first)).rejects.toThrow('A ruleset may forbid it');
    const removal = { name: 'heads/main', before: second, after: ABSENT };
    await expect(refs.swapAll([removal])).rejects.toThrow('A ruleset may forbid it');
  });
});
