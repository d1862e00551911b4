import { ZervError } from '../../base/errors.js';
import type { Repository } from './layout.js';
/** Finds a repository. An ordinary `.git` folder is recognised by its files, which saves a process; for all else, git is asked. */
export type { Repository };
/** The text of one of git's own files, or nothing if it cannot be read. Git explains a damaged repository itself. */
export declare function readGitFile(folder: string, name: string): string;
export declare function isInside(path: string, folder: string): boolean;
/**
 * As in git, `GIT_DIR` and `GIT_WORK_TREE` name the repository. But hooks leave them set, so they give way to a
 * `directory` that the user has named, unless that is in their work tree and in no repository of its own.
 */
export declare function findRepository(directory?: string): Repository | undefined;
export declare function notARepository(directory: string): ZervError;
/** The commits whose parents a shallow clone lacks. */
export declare function shallowBoundary(commonDir: string): string[];
