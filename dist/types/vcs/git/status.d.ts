import { ZervError } from '../../base/errors.js';
import type { Git } from './process.js';
import type { Repository } from './repository.js';
export interface Status {
    readonly commit: string;
    readonly branch?: string;
    /** Relative to the repository's root. */
    readonly dirtyFiles: readonly string[];
}
export interface StatusOptions {
    readonly ignoreUntracked: boolean;
    /** With any, a new folder is listed file by file, so that patterns can be matched against each. */
    readonly pathspecs: readonly string[];
}
export declare class NoCommitsError extends ZervError {
    readonly branch?: string | undefined;
    constructor(branch?: string | undefined);
}
/** The commit, the branch and the changed files. */
export declare function readStatus(git: Git, repository: Repository, options: StatusOptions): Promise<Status>;
