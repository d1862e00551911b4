import type { Log } from '../base/log.js';
import { asWholeNumber } from '../base/values.js';
import { readEvent, type RunEvent } from '../github/event.js';
import type { Credentials } from '../vcs/git/remote.js';
import { readBuild, type Build } from './other-ci.js';
import type { Anticipator } from './read/anticipated.js';
import type { Workspace } from './read/target.js';

/** Returns the changed files that make the tree dirty. `stamp` uses it to leave out the files that it has written itself. */
export type DirtyFilesFilter = (workspace: Workspace) => Promise<readonly string[]>;

/** What an entry point gives the engine besides the user's options. */
export interface Host {
  readonly log: Log;
  readonly event?: RunEvent;
  /** In place of `event`, on a CI other than GitHub Actions. */
  readonly build?: Build;
  readonly credentials?: Credentials;
  /** A repository in this folder is read whoever owns it. */
  readonly workspace?: string;
  /**
   * Whether a fetch asks the remote for new tags even when the clone looks complete. The action saves that request, and
   * in return never trusts the clone to have the newest release.
   */
  readonly refreshesTags: boolean;
  /** Whether, with a fetch, the remote's list of tags replaces the clone's. A tag that was deleted there is then gone. */
  readonly remoteDecides?: boolean;
  /** The default of `ignoreUntracked`, where neither an option nor zerv.toml sets it. */
  readonly ignoresUntracked?: boolean;
  /** Finds the release that a commit leads to, for the option `anticipate`. */
  readonly anticipate?: Anticipator;
  readonly filterDirty?: DirtyFilesFilter;
  /** Piped text, if there is any. With `wait`, the user has said that it is coming. */
  readonly readStdin?: (wait: boolean) => Promise<string | undefined>;
}

/** The CLI and the library know the workflow's event too, so that they answer as the action does in the same job. */
export function localHost(log: Log): Host {
  const { env } = process;
  const ci = env.GITHUB_ACTIONS === 'true' ? { event: readEvent(env) } : { build: readBuild(env) };
  return { log, ...ci, refreshesTags: true };
}

export function now(): bigint {
  const fixed = process.env.SOURCE_DATE_EPOCH;
  return fixed ? asWholeNumber('SOURCE_DATE_EPOCH', fixed) : BigInt(Math.floor(Date.now() / 1000));
}
