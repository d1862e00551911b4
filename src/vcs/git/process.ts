import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { messageOf, printable, quote, ZervError } from '../../base/errors.js';
import type { Log } from '../../base/log.js';
import { findProgram } from '../../base/programs.js';
import type { Repository } from './repository.js';

/** Starts git. It uses child_process itself, because walks are read as a stream and stopped halfway. */

export class GitError extends ZervError {
  constructor(
    message: string,
    /** What git said, on one line and without credentials. */
    readonly detail: string,
  ) {
    super(message);
  }
}

export interface RunOptions {
  readonly input?: string;
  /** Exit codes besides 0 that are an answer. */
  readonly accept?: readonly number[];
}

export interface Running {
  readonly stdout: Readable;
  readonly done: Promise<void>;
  readonly stop: () => void;
}

/** Git hooks leave these set, and they would point git at another repository or index. */
const INHERITED =
  /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|NAMESPACE|(ALTERNATE_)?OBJECT_DIRECTOR.*|(SHALLOW|GRAFT)_FILE|.*_PATHSPECS)$/;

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

function gitProgram(): string {
  const program = findProgram('git');
  if (program) return program;
  throw new ZervError('git was not found on PATH. Install git; in a container job, do so before actions/checkout.');
}

export class Git {
  private constructor(
    private readonly cwd: string,
    private readonly env: NodeJS.ProcessEnv,
    private readonly log: Log,
  ) {}

  /** Naming the git directory outright skips git's ownership check, which a container job's workspace fails. */
  static open({ root, gitDir, bare }: Repository, ownership: 'check' | 'trust', log: Log): Git {
    const named = ownership === 'trust' ? { GIT_DIR: gitDir, GIT_WORK_TREE: bare ? undefined : root } : {};
    return new Git(root, { ...cleanEnvironment(), ...named }, log);
  }

  withEnvironment(env: NodeJS.ProcessEnv): Git {
    return new Git(this.cwd, { ...this.env, ...env }, this.log);
  }

  /** Settings go through the environment, so that a token in one is never in an argument list. */
  withConfig(settings: readonly (readonly [string, string])[]): Git {
    const first = Number(this.env.GIT_CONFIG_COUNT ?? 0);
    const env: NodeJS.ProcessEnv = { GIT_CONFIG_COUNT: String(first + settings.length) };
    settings.forEach(([key, value], index) => {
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

  /** For output that is read piece by piece. Git waits while nobody reads. */
  start(args: readonly string[], { input, accept = [] }: RunOptions = {}): Running {
    this.log.debug(`git ${args.join(' ')}`);
    const options = { cwd: this.cwd, env: this.env };
    const child =
      input === undefined
        ? spawn(gitProgram(), args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
        : spawn(gitProgram(), args, options);
    // If git stops reading, its exit code tells why.
    child.stdin?.on('error', () => undefined).end(input);
    let stderr = '';
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    const done = new Promise<void>((resolve, reject) => {
      child.on('error', (error) => reject(cannotStart(error)));
      child.on('close', (code) => {
        if (code === 0 || accept.includes(code ?? -1)) resolve();
        else reject(this.failure(args, stderr));
      });
    });
    // A reader that stops early never asks how git ended.
    done.catch(() => undefined);
    const stop = (): void => {
      child.kill();
      child.stdout.destroy();
    };
    return { stdout: child.stdout, done, stop };
  }

  private failure(args: readonly string[], stderr: string): GitError {
    const said = stderr.replace(/(?<=:\/\/)[^/\s]*@/g, '').split('\n');
    const reasons = said.filter((line) => /^(fatal|error|remote|ssh):/.test(line));
    const detail = printable((reasons.length ? reasons : said).slice(0, 3).join(' ').trim());
    const message = /dubious ownership|unsafe repository/.test(stderr)
      ? `Git refuses ${quote(this.cwd)} because another user owns it. If you trust it, run: git config --global --add safe.directory ${quote(this.cwd)}`
      : `git ${args[0] ?? ''} failed in ${quote(this.cwd)}: ${detail}. Check that the git repository is sound (git fsck).`;
    return new GitError(message, detail);
  }
}

function cannotStart(error: Error): ZervError {
  return new ZervError(`git could not be started: ${messageOf(error)}. Check its installation.`);
}
