import { exec } from '@actions/exec';
import { messageOf, printable, quote, ZervError } from '../base/errors.js';
import { findProgram } from '../base/programs.js';

/** `accept` has the exit codes, besides 0, that are no failure. */
export type Program = (args: readonly string[], accept?: readonly number[]) => Promise<string>;

/** Runs a VCS other than git, and gives its trimmed output. Personal settings must not change what it prints. */
export function program(name: string, cwd: string): Program {
  const path = findProgram(name, { batchFiles: true });
  if (!path) throw new ZervError(`${name} was not found on PATH. Install it.`);
  const env = { ...process.env, HGPLAIN: '1', LANGUAGE: 'en', DARCS_DONT_COLOR: '1' } as Record<string, string>;
  return async (args, accept = []) => {
    const [output, errors]: [Buffer[], Buffer[]] = [[], []];
    const listeners = { stdout: (chunk: Buffer) => output.push(chunk), stderr: (chunk: Buffer) => errors.push(chunk) };
    const options = { cwd, env, listeners, silent: true, ignoreReturnCode: true, input: Buffer.alloc(0) };
    // exec splits its first argument at spaces unless that is quoted.
    const code = await exec(`"${path}"`, [...args], options).catch((error: unknown) => {
      throw new ZervError(`${name} failed: ${messageOf(error)}`);
    });
    if (!code || accept.includes(code)) return Buffer.concat(output).toString().trim();
    const said = printable(Buffer.concat(errors).toString().trim().split('\n').at(-1) ?? '');
    throw new ZervError(
      `${name} ${args[0] ?? ''} failed in ${quote(cwd)}: ${said}. Check that it is a ${name} working copy.`,
    );
  };
}
