import { expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { run, testWith } from '../support/process.js';

/** Runs act.isolated.ts, and so act and the test server, in a network namespace that has only loopback. */

const flags = process.getuid?.() === 0 ? ['--net'] : ['--net', '--map-root-user'];
const isolated = (...command) => [...flags, 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh', ...command];
const canIsolate = spawnSync('unshare', isolated('true')).status === 0;
if (!canIsolate) console.log('No network namespace can be made here, so the tests under act are skipped.');

(canIsolate ? testWith('act') : test.skip)(
  "the README's workflow and flow.yml run under act",
  async () => {
    const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--runInBand'];
    const args = isolated(process.execPath, ...jest, '--testMatch', '**/__tests__/workflows/act.isolated.ts');
    const { code, stderr } = await run('unshare', args, {
      cwd: process.cwd(),
      env: { PATH: process.env.PATH, ZERV_TEST_ALL: process.env.ZERV_TEST_ALL },
    });
    if (code !== 0) throw new Error(stderr);
    expect(stderr).toMatch(/^Tests: .*\d+ passed/m);
  },
  1_200_000,
);
