import { expect, test } from '@jest/globals';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { succeeds } from '../support/action.js';
import { BUNDLE, output, runCli, scratch } from '../support/process.js';
import { Repo } from '../support/repo.js';
import { json, onDisk } from './support.js';

/** `stamp` in the library, in the action's outputs, and as it starts a command on Windows. */

const FILES = {
  'package.json': json({ version: '0.0.0', workspaces: ['a', 'b'] }),
  'a/package.json': json({ name: 'a', version: '0.0.0' }),
  'b/package.json': json({ name: 'b', version: '0.0.0', dependencies: { a: '^0.0.0' } }),
  'zerv.toml': 'discover_packages = true\n',
};

async function fromLibrary(options) {
  const script = `const { stamp, ZervError } = await import(process.argv[1]);
    const failure = (error) => ({ error: error instanceof ZervError && error.message });
    console.log(JSON.stringify(await stamp(JSON.parse(process.argv[2])).catch(failure)));`;
  const args = ['--input-type=module', '-e', script, join(BUNDLE, 'dist/index.mjs'), JSON.stringify(options)];
  return JSON.parse(await output(process.execPath, args));
}

test('the library stamps, or with dryRun only tells', async () => {
  const repo = Repo.start('v1.2.0', FILES);
  const expected = {
    version: '1.2.0',
    packages: {},
    files: ['package.json'],
    diff: 'package.json:2\n- "version": "0.0.0",\n+ "version": "1.2.0",',
    warnings: [],
  };
  expect(await fromLibrary({ directory: repo.path, dryRun: true })).toEqual(expected);
  expect(onDisk(repo.path, FILES)).toEqual(FILES);
  expect(await fromLibrary({ directory: repo.path })).toEqual(expected);
  expect(JSON.parse(repo.read('package.json')).version).toBe('1.2.0');
});

test('the library gives each package its own version', async () => {
  const repo = Repo.start('a/v1.2.0', FILES).tag('b/v3.0.0');
  expect(await fromLibrary({ directory: repo.path, package: 'a' })).toMatchObject({ version: '1.2.0' });
  const all = await fromLibrary({ directory: repo.path, packages: ['all'] });
  expect([all.version, all.packages]).toEqual([undefined, { a: '1.2.0', b: '3.0.0' }]);
  expect(JSON.parse(repo.read('b/package.json'))).toMatchObject({ version: '3.0.0', dependencies: { a: '^1.2.0' } });
});

test.each([
  [{ files: 'a/package.json' }, /files must be a list/],
  [{ version: 2 }, /version must be text/],
  [{ version: '1.0.0', files: ['none'] }, /No file matches 'none'/],
])('the library refuses %j', async (options, message) => {
  expect(await fromLibrary({ directory: scratch(FILES), ...options })).toEqual({
    error: expect.stringMatching(message),
  });
});

test("the action's outputs spell a given version as the files do", async () => {
  const cwd = scratch(FILES);
  const { outputs } = await succeeds({ command: 'stamp', version: '2.0.0-preview.1+a' }, { cwd });
  expect(outputs).toMatchObject({
    semver: '2.0.0-preview.1+a',
    'docker-tag': '2.0.0-preview.1-a',
    pep440: '2.0.0rc1+a',
  });
  expect(onDisk(cwd, FILES)['package.json']).toContain('"2.0.0-preview.1+a"');
});

/** This is no Windows: Node is told that it is, and a script that prints its arguments stands in for cmd.exe. */
test('on Windows, a .cmd shim from PATH is started through cmd.exe, and an .exe directly', async () => {
  const show = '#!/bin/sh\nprintf "%s\\n" "$@"\nexit 3\n';
  const bin = scratch({
    'windows.cjs': "Object.defineProperty(process, 'platform', { value: 'win32' });",
    'npm.cmd': '#!\n',
    'cmd.exe': show,
  });
  symlinkSync(process.execPath, join(bin, 'tool.exe'));
  const cwd = scratch({ ...FILES, 'npm.cmd': '#!\n' });
  const env = { PATH: bin, comspec: join(bin, 'cmd.exe'), NODE_OPTIONS: `--require ${join(bin, 'windows.cjs')}` };
  const { code, stdout } = await runCli(['stamp', '--version', '2.0.0', '--', 'npm', 'pack', 'a&b'], { cwd, env });
  expect([code, stdout]).toEqual([3, expect.stringContaining(`/c\n""${bin}/npm.cmd" "pack" "a&b""\n`)]);
  const direct = await runCli(['stamp', '--version', '2.0.0', '--', 'tool', '-p', '6&3'], { cwd, env });
  expect([direct.code, direct.stdout]).toEqual([0, '2\n']);
  expect(onDisk(cwd, FILES)).toEqual(FILES);
});
