import { spawn, spawnSync, type ChildProcessByStdio, type StdioOptions } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { messageOf, printable, quote, ZervError } from '../../base/errors.js';
import type { Log } from '../../base/log.js';
import { findProgram } from '../../base/programs.js';
import type { Repository } from './layout.js';

/**
 * Starts git. A plain version uses child_process alone: its walks are read as a stream and stopped halfway, and it is
 * over too soon to pay for loading @actions/exec.
 */

export class GitError extends ZervError {
  constructor(
    message: string,
    /** What git said, on one line and without credentials. */
    readonly detail: string,
  ) {
    super(message);
  }
}

export interface Setting {
  readonly key: string;
  readonly value: string;
}

export interface RunOptions {
  readonly input?: string;
  /** Exit codes besides 0 that count as success. */
  readonly accept?: readonly number[];
}

export interface Running {
  readonly stdout: Readable;
  readonly done: Promise<void>;
  readonly stop: () => void;
  /** Builds the error for a failure that git's exit code does not show. */
  readonly failure: (detail: string) => GitError;
}

type Child = ChildProcessByStdio<Writable | null, Readable, Readable>;

export const OWNERSHIP_REFUSAL = /dubious ownership|unsafe repository/;

/** Git hooks leave these set. Which repository is meant is decided once, by `findRepository`. */
const INHERITED =
  /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|CONFIG|PREFIX|NAMESPACE|(ALTERNATE_)?OBJECT_DIRECTOR.*|(SHALLOW|GRAFT)_FILE|.*_PATHSPECS)$/;

function cleanEnvironment(): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
    LC_ALL: 'C',
    GIT_TERMINAL_PROMPT: '0',
    // Reading must not rewrite the index.
    GIT_OPTIONAL_LOCKS: '0',
    // Clones do not get replacement objects, so honouring them would give a laptop another version than CI.
    GIT_NO_REPLACE_OBJECTS: '1',
    GIT_FLUSH: '0',
  };
}

/** In double quotes, as git reads them in config files and in lists of folders. */
export function gitQuoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

/** Runs git synchronously, before a repository is opened. Returns undefined if git is not installed. */
export function askGit(
  cwd: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): { stdout: string; stderr: string } | undefined {
  const program = findProgram('git');
  if (!program) return undefined;
  const result = spawnSync(program, args, { cwd, env: { ...cleanEnvironment(), ...env }, encoding: 'utf8' });
  return result.error ? undefined : result;
}

/** What every `Git` that is derived from one `Git.open` has in common. */
interface Session {
  readonly program: string;
  readonly cwd: string;
  readonly log: Log;
  readonly running: Set<{ readonly done: Promise<unknown>; readonly stop: () => void }>;
}

export class Git {
  private constructor(
    private readonly session: Session,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  /** Opens a repository. `trust` sets GIT_DIR to skip the ownership check, which a container job's workspace fails. */
  static open(repository: Repository, ownership: 'check' | 'trust', log: Log): Git {
    const program = findProgram('git');
    if (!program) {
      throw new ZervError('git was not found on PATH. Install git; in a container job, do so before actions/checkout.');
    }
    const { root, gitDir, commonDir, bare, isOwnerChecked } = repository;
    const named = {
      GIT_DIR: gitDir,
      GIT_COMMON_DIR: commonDir === gitDir ? undefined : commonDir,
      GIT_WORK_TREE: bare ? undefined : root,
    };
    const env = { ...cleanEnvironment(), ...(ownership === 'trust' || isOwnerChecked ? named : {}) };
    return new Git({ program, cwd: root, log, running: new Set() }, env);
  }

  get log(): Log {
    return this.session.log;
  }

  withEnvironment(env: NodeJS.ProcessEnv): Git {
    return new Git(this.session, { ...this.env, ...env });
  }

  /** Adds git settings through the environment, so that a token in one is never in an argument list. */
  withConfig(settings: readonly Setting[]): Git {
    const first = Number(this.env.GIT_CONFIG_COUNT ?? 0);
    const env: NodeJS.ProcessEnv = { GIT_CONFIG_COUNT: String(first + settings.length) };
    settings.forEach(({ key, value }, index) => {
      env[`GIT_CONFIG_KEY_${first + index}`] = key;
      env[`GIT_CONFIG_VALUE_${first + index}`] = value;
    });
    return this.withEnvironment(env);
  }

  async text(args: readonly string[], options?: RunOptions): Promise<string> {
    return (await this.bytes(args, options)).toString();
  }

  async bytes(args: readonly string[], options?: RunOptions): Promise<Buffer> {
    const { stdout, done } = this.start(args, options);
    const chunks: Buffer[] = [];
    stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
    await done;
    return Buffer.concat(chunks);
  }

  /** As `text`, for a command that talks to a remote. */
  async exec(args: readonly string[], input?: string): Promise<string> {
    const { program, cwd, log, running: all } = this.session;
    log.debug(`git ${args.join(' ')}`);
    const stopping = new AbortController();
    const collected = import('../../base/exec.js')
      .then(({ collect }) => collect(program, args, { cwd, env: this.env, input, signal: stopping.signal }))
      .catch((error: unknown) => Promise.reject(cannotStart(error)));
    const running = { done: collected, stop: () => stopping.abort() };
    all.add(running);
    const { exitCode, stdout, stderr } = await collected.finally(() => all.delete(running));
    if (exitCode !== 0) throw this.failure(args, stderr);
    return stdout;
  }

  /** Starts a command whose output is read as a stream. Git waits while nobody reads. */
  start(args: readonly string[], { input, accept = [] }: RunOptions = {}): Running {
    const { program, cwd, log, running: all } = this.session;
    log.debug(`git ${args.join(' ')}`);
    const stdio: StdioOptions = [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'];
    const child = spawn(program, args, { cwd, env: this.env, windowsHide: true, stdio }) as Child;
    // If git stops reading, its exit code tells why.
    child.stdin?.on('error', () => undefined);
    child.stdin?.end(input);
    let stderr = '';
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    const failure = (said: string): GitError => this.failure(args, said);
    const done = new Promise<void>((resolve, reject) => {
      child.on('error', (error) => reject(cannotStart(error)));
      child.on('close', (code) => {
        all.delete(running);
        if (code === 0 || accept.includes(code ?? -1)) resolve();
        else reject(failure(stderr));
      });
    });
    // A reader that stops early never asks how git ended.
    done.catch(() => undefined);
    const stop = (): void => {
      child.kill();
      child.stdin?.destroy();
      child.stdout.destroy();
    };
    const running = { stdout: child.stdout, done, stop, failure };
    all.add(running);
    return running;
  }

  /** Stops every process of this repository that still runs. The promise tells when they have ended. */
  async stopAll(): Promise<void> {
    const running = [...this.session.running];
    for (const { stop } of running) stop();
    await Promise.allSettled(running.map(({ done }) => done));
  }

  private failure(args: readonly string[], stderr: string): GitError {
    const folder = quote(this.session.cwd);
    const said = stderr.replace(/(?<=:\/\/)[^/\s]*@/g, '').split('\n');
    const reasons = said.filter((line) => /^(fatal|error|remote|ssh):/.test(line));
    const detail = printable((reasons.length ? reasons : said).slice(0, 3).join(' ').trim());
    const message = OWNERSHIP_REFUSAL.test(stderr)
      ? `Git refuses ${folder} because another user owns it. If you trust it, run: git config --global --add safe.directory ${folder}`
      : `git ${args[0] ?? ''} failed in ${folder}: ${detail}. Check that the git repository is sound (git fsck).`;
    return new GitError(message, detail);
  }
}

function cannotStart(error: unknown): ZervError {
  return new ZervError(`git could not be started: ${messageOf(error)}. Check its installation.`);
}
