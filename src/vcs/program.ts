import { once } from 'node:events';
import spawn from 'cross-spawn';
import { messageOf, printable, quote, ZervError } from '../base/errors.js';
import { findProgram } from '../base/programs.js';

/** `accept` has the exit codes, besides 0, that are no failure. */
export type Program = (args: readonly string[], accept?: readonly number[]) => Promise<string>;

/** Runs a VCS other than git, and gives its trimmed output. Personal settings must not change what it prints. */
export function program(name: string, cwd: string): Program {
  const path = findProgram(name, { batchFiles: true });
  if (!path) throw new ZervError(`${name} was not found on PATH. Install it.`);
  const env = { ...process.env, HGPLAIN: '1', LANGUAGE: 'en', DARCS_DONT_COLOR: '1' };
  return async (args, accept = []) => {
    const output: Buffer[] = [];
    const errors: Buffer[] = [];
    const child = spawn(path, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
    child.stdout?.on('data', (chunk: Buffer) => output.push(chunk));
    child.stderr?.on('data', (chunk: Buffer) => errors.push(chunk));
    await once(child, 'close').catch((error: unknown) => {
      throw new ZervError(`${name} failed: ${messageOf(error)}`);
    });
    // A program that was killed has no exit code, and its output may be cut short.
    if ([0, ...accept].includes(child.exitCode ?? -1)) return Buffer.concat(output).toString().trim();
    const said = printable(Buffer.concat(errors).toString().trim().split('\n').at(-1) ?? '');
    throw new ZervError(
      `${name} ${args[0] ?? ''} failed in ${quote(cwd)}: ${said}. Check that it is a ${name} working copy.`,
    );
  };
}
