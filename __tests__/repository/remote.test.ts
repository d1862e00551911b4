import { beforeAll, describe, expect, test } from '@jest/globals';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { succeeds } from '../support/action.js';
import { push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { refusal, scratch, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

/** The temporary repository reaches the remote just as git in the checkout would. */

let source;
beforeAll(() => {
  source = Repo.start('v1.0.0').commit('feat: a', 'api/a').commit();
  source.git('config', 'uploadpack.allowFilter', 'true');
});

/** `next` with a path reads messages and folders, and so needs the fetched objects from within the checkout too. */
const NEXT = ['next', '--fetch', '--include-path', 'api'];
const next = ({ path: cwd }, env) => zerv(NEXT, { cwd, env });

test('the remote is the one that the branch tracks, or else origin', async () => {
  const clone = source.clone('--depth=1', '-o', 'upstream');
  clone.git('remote', 'add', 'origin', `file://${source.clone('--bare').tag('v3.0.0', 'v1.0.0^{}').path}`);
  expect(await next(clone)).toBe('1.1.0');
  expect(await next(clone.on('--detach'))).toBe('3.1.0');
});

test('its address may be a relative path', async () => {
  const clone = source.clone('--depth=1');
  clone.git('remote', 'set-url', 'origin', `../${basename(source.path)}`);
  expect(await next(clone)).toBe('1.1.0');
});

test.each(['gitdir:CLONE/', 'onbranch:main', 'hasconfig:remote.*.url:file:///alias'])(
  'includeIf "%s" is decided by the checkout',
  async (condition) => {
    const clone = source.clone('--depth=1');
    const temp = scratch();
    clone.git('remote', 'set-url', 'origin', 'file:///alias');
    const home = scratch({
      right: `[url "file://${source.path}"]\ninsteadOf = file:///alias\n`,
      wrong: '[protocol "file"]\nallow = never\n',
      '.gitconfig': `[includeIf "${condition.replace('CLONE', clone.path)}"]\npath = right\n[includeIf "gitdir:${temp}/"]\npath = wrong\n`,
    });
    expect(await next(clone, { HOME: home, TMPDIR: temp })).toBe('1.1.0');
  },
);

test('settings that would keep git out of a temporary repository do not', async () => {
  const text = '[safe]\nbareRepository = explicit\n[fetch]\nprune = true\npruneTags = true\n[core]\nbare = false\n';
  expect(await next(source.clone('--depth=1'), { HOME: scratch({ '.gitconfig': text }) })).toBe('1.1.0');
});

test.each(['a:b', 'a b;é', '"a\\b', 'a\nb', 'not/made/yet'])('the temporary folder may be %j', async (name) => {
  const TMPDIR = join(scratch(), name);
  expect(await next(source.clone('--depth=1'), { TMPDIR })).toBe('1.1.0');
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test('it may be relative and in the checkout, and one that cannot be made is named', async () => {
  const cwd = source.clone('--depth=1').path;
  const expected = await zerv(['flow'], { cwd: source.path });
  expect(await zerv(['flow', '--fetch'], { cwd: join(cwd, 'api'), env: { TMPDIR: 'tmp' } })).toBe(expected);
  expect(await refusal(NEXT, { cwd, env: { TMPDIR: join(cwd, 'api/a/b') } })).toContain('Point TMPDIR at');
});

test('a repository with SHA-256 ids, and a linked work tree of a shallow clone, are completed', async () => {
  const repo = new Repo(scratch());
  repo.git('init', '-q', '-b', 'main', '--object-format=sha256');
  const clone = repo.commit().tag('v1.0.0').commit('feat: a', 'api/a').commit().clone('--depth=1');
  const path = scratch();
  clone.git('worktree', 'add', '-q', path);
  expect([await next(clone), await next({ path })]).toEqual(['1.1.0', '1.1.0']);
});

test('a remote whose packed tags have no peeled lines is understood', async () => {
  const server = source.clone('--bare');
  const path = join(server.path, 'packed-refs');
  const [full, shallow] = [server.clone(), server.clone('--depth=1')];
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^\^.*\n/gm, ''));
  expect([await next(full), await next(shallow)]).toEqual(['1.1.0', '1.1.0']);
});

test('the folder is removed only after every git process has ended', async () => {
  // This git is slow to end when it is stopped, and notes whether its repository was still there.
  const folder = scratch({
    git: `#!/bin/bash
[[ $1 = rev-list && $GIT_DIR = */zerv-?????? ]] || PATH=\${PATH#*:} exec git "$@"
trap 'sleep 0.3; ls "$GIT_DIR" > "\${0%/*}/seen"; exit' TERM
PATH=\${PATH#*:} git "$@"
while :; do sleep 0.05; done
`,
  });
  const cwd = Repo.start().commits(100).tag('v1.0.0').commits(2).clone('--depth=1').path;
  const env = { PATH: `${folder}:/usr/bin:/bin`, TMPDIR: scratch() };
  expect(await zerv(['flow', '--fetch'], { cwd, env })).toContain('.post.2+');
  expect(readFileSync(join(folder, 'seen'), 'utf8')).toContain('objects');
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});

describe("the workflow's token", () => {
  const basic = (token) => `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;

  async function checkout() {
    const [hub, event] = [await Hub.start(source), push('main', source.head)];
    const clone = await hub.checkout(event);
    return {
      hub,
      clone,
      distance: async (inputs) => (await succeeds(inputs, { hub, event, cwd: clone.path })).outputs.distance,
    };
  }

  test.each([
    ['/acme/other', basic('wrong')],
    ['/acme/ap', basic('wrong')],
    ['/acme/app', 'X-Trace: 1'],
  ])('is sent although the checkout has, for %s, the header %s', async (path, header) => {
    const { hub, clone, distance } = await checkout();
    clone.git('config', `http.${hub.url}${path}.extraheader`, header);
    expect(await distance({})).toBe('2');
  });

  test('is sent when the checkout has reset its own header', async () => {
    const { hub, clone, distance } = await checkout();
    for (const header of [basic('wrong'), '']) clone.git('config', '--add', `http.${hub.url}/.extraheader`, header);
    expect(await distance({})).toBe('2');
  });

  test('is not sent if the checkout includes a header, as actions/checkout does with its own', async () => {
    const { hub, clone, distance } = await checkout();
    const folder = scratch({ credentials: `[http "${hub.url}/"]\nextraheader = ${basic(hub.token)}\n` });
    clone.git('config', `includeIf.gitdir:${clone.path}/.git.path`, join(folder, 'credentials'));
    expect(await distance({ token: hub.tokenWith({}) })).toBe('2');
  });
});
