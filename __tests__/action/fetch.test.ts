import { expect, test } from '@jest/globals';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fails, succeeds } from '../support/action.js';
import { push } from '../support/events.js';
import { Hub, serverError } from '../support/github/server.js';
import { ENV, refusal, scratch, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';
import { watchGit } from '../support/watch.js';

/** The missing history, from git's own HTTP backend behind a token. */

async function shallow(distance = 3, options = {}) {
  const repo = Repo.start('v0.9.0').commit().tag('v1.0.0').commits(distance);
  const hub = await Hub.start(repo);
  const event = push('main', repo.head);
  const { path: cwd } = await hub.checkout(event, options);
  return { repo, hub, cwd, event, expected: await zerv(['flow'], { cwd: repo.path }) };
}

function contents(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'base64')]));
}

test.each([true, false])('with credentials kept: %s, the checkout stays byte for byte', async (keepsCredentials) => {
  const { expected, ...job } = await shallow(3, { keepsCredentials });
  const before = contents(job.cwd);
  const { outputs, temp } = await succeeds({}, job);
  expect(outputs.semver).toBe(expected);
  expect(contents(job.cwd)).toEqual(before);
  expect(readdirSync(temp)).toEqual([]);
});

test.each([199, 200, 201, 5300])('a tag %i commits back is found', async (distance) => {
  const { expected, ...job } = await shallow(distance);
  expect((await succeeds({}, job)).outputs).toMatchObject({ semver: expected, distance: String(distance) });
});

test('a server without filters, and one with only the old protocol, give the same answer', async () => {
  const { expected, ...job } = await shallow();
  job.hub.store.git('config', 'uploadpack.allowFilter', 'false');
  expect((await succeeds({}, job)).outputs.semver).toBe(expected);
  job.hub.store.git('config', 'uploadpack.allowAnySHA1InWant', 'false');
  job.hub.speaksProtocolV2 = false;
  expect((await succeeds({}, job)).outputs.semver).toBe(expected);
});

test('a branch that was pushed to or deleted meanwhile does not matter', async () => {
  const { expected, repo, ...job } = await shallow();
  job.hub.push(repo.commit().tag('v2.0.0'));
  job.hub.store.setRef('refs/heads/main');
  expect((await succeeds({}, job)).outputs.semver).toBe(expected);
});

test('a transient server error is retried', async () => {
  const { expected, ...job } = await shallow();
  job.hub.inject(/info\/refs/, serverError);
  job.hub.inject(/POST/, serverError);
  expect((await succeeds({}, job)).outputs.semver).toBe(expected);
});

test('the token is in no argument list and no log, even when debugging', async () => {
  const job = await shallow();
  const git = watchGit();
  const { log } = await succeeds({}, { ...job, env: { ...git.env, RUNNER_DEBUG: '1' } });
  expect(git.calls().join('\n')).toContain('fetch');
  for (const secret of [job.hub.token, Buffer.from(`x-access-token:${job.hub.token}`).toString('base64')]) {
    expect(git.calls().join('\n') + log).not.toContain(secret);
  }
});

test("the token goes to GitHub's server and to no other remote", async () => {
  const job = await shallow();
  const sent = [];
  job.hub.inject(/./, (request, serve) => (sent.push(request.token), serve()), Infinity);
  const { error } = await fails({}, { ...job, env: { GITHUB_SERVER_URL: (await Hub.start()).url } });
  expect(error).toContain('Check the credentials');
  expect(new Set(sent)).toEqual(new Set([undefined]));
});

test('a refused token, an unreachable remote and fetch: false each say what to do', async () => {
  const job = await shallow();
  expect((await fails({ token: job.hub.tokenWith({}) }, job)).error).toContain('`contents: read`');
  expect((await fails({ fetch: 'false' }, job)).error).toContain('git fetch --unshallow --tags');
  job.hub.inject(/./, () => undefined, Infinity);
  expect((await fails({}, job)).error).toMatch(/remote 'origin'.*Check that it can be reached/);
});

test('a full clone asks the remote nothing', async () => {
  const repo = Repo.start('v1.0.0').commit();
  const [hub, clone] = [await Hub.start(repo), repo.clone()];
  clone.git('remote', 'set-url', 'origin', `${hub.url}/acme/app`);
  expect((await succeeds({}, { cwd: clone.path, hub })).outputs.distance).toBe('1');
  expect([...hub.gitRequests, ...hub.requests]).toEqual([]);
});

test.each([[['--depth=1']], [['--no-tags']], [['--depth=1', '--filter=blob:none']]])(
  'the CLI completes a clone made with %j when told to',
  async (flags) => {
    const repo = Repo.start('v1.0.0').commit().commit();
    repo.git('config', 'uploadpack.allowFilter', 'true');
    const cwd = repo.clone(...flags).path;
    expect(await zerv(['flow', '--fetch'], { cwd })).toBe(await zerv(['flow'], { cwd: repo.path }));
  },
);

test('the CLI refuses to guess in a shallow clone', async () => {
  const cwd = Repo.start('v1.0.0').commit().clone('--depth=1').path;
  expect(await refusal(['flow'], { cwd })).toContain('Add --fetch');
});

test('a git that is too old to fetch is named as the cause', async () => {
  const { hub, cwd, event } = await shallow();
  // Before 2.31, git ignores the settings that GIT_CONFIG_COUNT announces.
  const script = `#!/bin/sh
    [ "$1" = version ] && echo 'git version 2.30.2' && exit
    unset GIT_CONFIG_COUNT
    PATH='${ENV.PATH}' exec git "$@"`;
  const { error } = await fails({}, { hub, cwd, event, env: { PATH: `${scratch({ git: script })}:${ENV.PATH}` } });
  expect(error).toMatch(/needs git 2\.31 or newer, and this is git 2\.30\.2\. Update git/);
});
