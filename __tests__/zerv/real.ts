import { separated } from '../../src/base/casing.js';
import { run, toolPath } from '../support/process.js';

function flagsOf(options) {
  return Object.entries(options).flatMap(([key, value]) => {
    const name = separated(key, '-');
    if (typeof value === 'boolean') return value ? `--${name}` : `--no-${name}`;
    return [value].flat().map((item) => `--${name}=${item}`);
  });
}

/** What the real zerv prints for the library's options, or undefined if it refuses them. */
export async function realZerv(command, { stdin, directory, ...options }, ...args) {
  const call = [command, ...args, ...flagsOf(options)];
  const { code, stdout } = await run(toolPath('zerv', 'bin', 'zerv'), call, { cwd: directory, input: stdin });
  return code ? undefined : stdout.trim();
}
