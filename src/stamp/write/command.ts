import { spawn, type ChildProcess } from 'node:child_process';
import { constants } from 'node:os';
import { codeOf, messageOf, quote, ZervError } from '../../base/errors.js';
import type { Log } from '../../base/log.js';
import type { Change } from '../changes.js';
import { stillStamped, whileWritten } from './write.js';

/** Runs the command that follows `stamp --`. */

export interface Command {
  readonly argv: readonly string[];
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

/** Stamps, runs the command, and restores the files however it ends. Returns its exit code, as a shell would. */
export async function writeAround(changes: readonly Change[], { argv, cwd, env }: Command, log: Log): Promise<number> {
  const [program = '', ...args] = argv;
  const start = process.platform === 'win32' ? (await import('./windows.js')).spawn : spawn;
  let child: ChildProcess | undefined;
  const forward = (signal: NodeJS.Signals): void => {
    // A terminal sends Ctrl-C to the command itself, and many take a second one as "skip the clean-up".
    if (signal !== 'SIGINT' || !process.stdin.isTTY) child?.kill(signal);
  };
  const run = (): Promise<number> =>
    new Promise<number>((resolve, reject) => {
      child = start(program, args, { cwd, env, stdio: 'inherit' });
      child.on('error', reject);
      child.on('exit', (code, signal) => resolve(code ?? 128 + constants.signals[signal ?? 'SIGTERM']));
    }).catch((error: unknown) => {
      const reason = codeOf(error) === 'ENOENT' ? 'it was not found on PATH' : messageOf(error);
      throw new ZervError(`Cannot run ${quote(program)}: ${reason}. Check the command after --.`);
    });
  const { result, unmerged } = await whileWritten(changes, run, forward);
  if (unmerged.length) log.warn(stillStamped(unmerged.map(({ name }) => quote(name))));
  return result;
}
