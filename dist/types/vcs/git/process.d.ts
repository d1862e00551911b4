import type { Readable } from 'node:stream';
import { ZervError } from '../../base/errors.js';
import type { Log } from '../../base/log.js';
import type { Repository } from './layout.js';
/** Starts git. It uses child_process itself, because walks are read as a stream and stopped halfway. */
export declare class GitError extends ZervError {
    /** What git said, on one line and without credentials. */
    readonly detail: string;
    constructor(message: string, 
    /** What git said, on one line and without credentials. */
    detail: string);
}
export interface Setting {
    readonly key: string;
    readonly value: string;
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
    /** The error for a fault that git's exit code does not show. */
    readonly failure: (detail: string) => GitError;
}
export declare const OWNERSHIP_REFUSAL: RegExp;
/** In double quotes, as git reads them in config files and in lists of folders. */
export declare function gitQuoted(text: string): string;
/** For the few questions that come before a repository is opened. Undefined if git is not installed. */
export declare function askGit(cwd: string, args: readonly string[], env?: NodeJS.ProcessEnv): {
    stdout: string;
    stderr: string;
} | undefined;
export declare class Git {
    private readonly session;
    private readonly env;
    private constructor();
    /** Naming the git directory outright skips git's ownership check, which a container job's workspace fails. */
    static open(repository: Repository, ownership: 'check' | 'trust', log: Log): Git;
    get log(): Log;
    withEnvironment(env: NodeJS.ProcessEnv): Git;
    /** Settings go through the environment, so that a token in one is never in an argument list. */
    withConfig(settings: readonly Setting[]): Git;
    text(args: readonly string[], options?: RunOptions): Promise<string>;
    bytes(args: readonly string[], options?: RunOptions): Promise<Buffer>;
    /** For output that is read piece by piece. Git waits while nobody reads. */
    start(args: readonly string[], { input, accept }?: RunOptions): Running;
    /** Stops every process of this repository that still runs. The promise tells when they have ended. */
    stopAll(): Promise<void>;
    private failure;
}
