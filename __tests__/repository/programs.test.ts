import { expect, test } from '@jest/globals';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../../src/base/programs.js';
import { ENV, scratch, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

const SCRIPT = '#!/bin/sh\ntouch planted\n';

test.each(['.', '', 'bin'])('a git in the checkout is not run when PATH has the entry %j', async (entry) => {
  const { path: cwd } = Repo.start('v1.0.0', { git: SCRIPT, 'bin/git': SCRIPT });
  expect(await zerv(['flow'], { cwd, env: { PATH: `${entry}:${ENV.PATH}` } })).toBe('1.0.0');
  expect(existsSync(join(cwd, 'planted'))).toBe(false);
});

test('folders and files that cannot be run are passed over', () => {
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
