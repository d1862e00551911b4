import { afterAll, beforeAll, expect } from '@jest/globals';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI, output, run, scratch } from '../../support/process.js';

/** Runs the bundle on Windows' Node and git, which .ci/windows has set up under Wine. */

const ROOT = process.env.ZERV_TEST_ROOT;
const folder = scratch();
cpSync('__tests__/windows/support', folder, { recursive: true });

/** A program for the option `node` of `runAction`. Arguments and variables that are paths get their Windows form. */
export const node = join(folder, 'node.cjs');

/** As on GitHub's runners, the workspace is on another drive than TEMP. */
export const onWindows = (path) => `D:\\${relative(ROOT, path).replaceAll('/', '\\')}`;

export const zerv = (args, options) => output(node, [CLI, ...args], options);

/** The message of a CLI call that must fail with one line. */
export async function refusal(args, options) {
  const { code, stdout, stderr } = await run(node, [CLI, ...args], options);
  expect({ code, stdout, stderr }).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(/^Error: .+\n$/) });
  return stderr;
}

let server;

beforeAll(async () => {
  if (!process.env.WINEPREFIX || Object.keys(networkInterfaces()).join() !== 'lo') {
    throw new Error('Wine runs only in a network with nothing but loopback. Start these tests with .ci/windows.');
  }
  const drive = join(process.env.WINEPREFIX, 'dosdevices/d:');
  rmSync(drive, { force: true });
  symlinkSync(ROOT, drive);
  server = spawn('wine', ['C:\\tools\\node.exe', onWindows(join(folder, 'server.cjs'))], { stdio: 'ignore' });
  while (!existsSync(join(folder, 'port'))) {
    if (server.exitCode !== null) throw new Error(`Windows' Node ended with ${server.exitCode}.`);
    await sleep(100);
  }
});

afterAll(async () => {
  if (server?.kill()) await once(server, 'exit');
});
