import { AsyncLocalStorage } from 'node:async_hooks';
import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { getExecOutput } from '@actions/exec';

/** Runs a program to its end with @actions/exec, and collects what it prints. */

export interface ExecOptions {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly input?: string;
  /** Kills the program. */
  readonly signal?: AbortSignal;
}

export interface Collected {
  /** Null if the program was killed. Its output may then be cut short. */
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** The longest that a timer can wait. By default, exec gives up on the rest of the output 10 s after the exit. */
const UNTIL_OUTPUT_ENDS = 2 ** 31 - 1;

/** Windows takes little more for a whole command line. */
const ARGUMENT_BYTES = 30_000;

/** Passes the process that `start` spawns to `onStart`. exec hides it, but Node announces each new one. */
async function withChild<T>(start: () => Promise<T>, onStart: (child: ChildProcess) => void): Promise<T> {
  const isOurs = new AsyncLocalStorage<true>();
  const listener = (message: unknown): void => {
    // The announcement comes before the child has its streams.
    if (isOurs.getStore()) process.nextTick(onStart, (message as { process: ChildProcess }).process);
  };
  subscribe('child_process', listener);
  try {
    return await isOurs.run(true, start);
  } finally {
    unsubscribe('child_process', listener);
    isOurs.disable();
  }
}

/** Runs the program at a full path from `findProgram`. Rejects only if the program cannot be started. */
export async function collect(path: string, args: readonly string[], options: ExecOptions): Promise<Collected> {
  const { cwd, env, input = '', signal } = options;
  // Node throws on these, and exec would let that end the whole process.
  if (args.some((arg) => arg.includes('\0') || Buffer.byteLength(arg) > ARGUMENT_BYTES)) {
    throw new Error(`an argument has a NUL character or more than ${ARGUMENT_BYTES} bytes. Correct the value in it.`);
  }
  // exec splits its first argument at spaces unless that is quoted.
  const command = `"${path.replaceAll('"', '\\"')}"`;
  const start = (): Promise<Collected> =>
    getExecOutput(command, [...args], {
      cwd,
      env: env as Record<string, string>,
      // Without any input, exec would leave the pipe open, and a program that asks a question would wait for ever.
      input: Buffer.from(input),
      silent: true,
      ignoreReturnCode: true,
      delay: UNTIL_OUTPUT_ENDS,
    });
  return withChild(start, (child) => {
    // If the program stops reading, the write fails with EPIPE. The exit code tells why.
    child.stdin?.on('error', () => undefined);
    const stop = (): void => {
      child.kill();
      // A helper that the program has started may still hold these open.
      for (const stream of child.stdio) stream?.destroy();
    };
    if (signal?.aborted) stop();
    else signal?.addEventListener('abort', stop);
  });
}
