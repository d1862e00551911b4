import { describe, expect, test } from '@jest/globals';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { collect } from '../../src/base/exec.js';
import { findProgram } from '../../src/base/programs.js';
import { ENV, scratch, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

const SCRIPT = '#!/bin/sh\ntouch planted\n';

test.each(['.', '', 'bin'])('a git in the checkout is not run when PATH has the entry %j', async (entry) => {
  const { path: cwd } = Repo.start('v1.0.0', { git: SCRIPT, 'bin/git': SCRIPT });
  expect(await zerv(['flow'], { cwd, env: { PATH: `${entry}:${ENV.PATH}` } })).toBe('1.0.0');
  expect(existsSync(join(cwd, 'planted'))).toBe(false);
});

test('folders and files that cannot be run are skipped', () => {
  const folders = [scratch({ 'tool/file': '' }), scratch({ tool: 'text' }), scratch({ tool: SCRIPT })];
  expect(findProgram('tool', { env: { PATH: folders.join(':') } })).toBe(join(folders[2], 'tool'));
  expect(findProgram('other', { env: { PATH: folders.join(':') } })).toBeUndefined();
});

test("by Windows' rules, an extension is added, and a batch file counts only on request", () => {
  const [shims, programs] = [scratch({ npm: SCRIPT, 'npm.cmd': SCRIPT }), scratch({ 'npm.exe': SCRIPT })];
  const lookup = { platform: 'win32', env: { Path: `.;"${shims}";${programs}` } };
  expect(findProgram('npm', lookup)).toBe(join(programs, 'npm.exe'));
  expect(findProgram('npm', { ...lookup, batchFiles: true })).toBe(join(shims, 'npm.cmd'));
  expect(findProgram('npm.exe', { ...lookup, batchFiles: true })).toBe(join(programs, 'npm.exe'));
});

describe('collect', () => {
  const script = (text, name = 'tool') => join(scratch({ [name]: `#!/bin/sh\n${text}` }), name);
  const options = { cwd: scratch(), env: ENV };

  test.each(['a tool', 'a"tool', 'a\\tool'])('runs %s, with its arguments as they are', async (name) => {
    const tool = script('printf "[%s]" "$@"; cat; echo said >&2; exit 3', name);
    expect(await collect(tool, ['a b', '"', '$HOME', ''], { ...options, input: 'é' })).toEqual({
      exitCode: 3,
      stdout: '[a b]["][$HOME][]é',
      stderr: 'said\n',
    });
  });

  test('rejects an argument that no program can be given', async () => {
    for (const arg of ['a\0', 'a'.repeat(200_000)]) {
      await expect(collect(script(''), [arg], options)).rejects.toThrow('NUL character or more than');
    }
  });

  test('closes the input when there is none', async () => {
    expect(await collect(script('cat; echo done'), [], options)).toMatchObject({ exitCode: 0, stdout: 'done\n' });
  });

  test('gives the exit code of a program that does not read its input', async () => {
    const input = 'x'.repeat(4_000_000);
    expect((await collect(script('exec <&-; sleep 0.1; exit 7'), [], { ...options, input })).exitCode).toBe(7);
  });

  test.each([0, 100])('kills only the program that is stopped, after %i ms', async (delay) => {
    const stopping = new AbortController();
    const other = collect(script('sleep 0.3'), [], options);
    const stopped = collect(script('exec sleep 600'), [], { ...options, signal: stopping.signal });
    if (delay) await sleep(delay);
    stopping.abort();
    expect([(await stopped).exitCode, (await other).exitCode]).toEqual([null, 0]);
  });
});
