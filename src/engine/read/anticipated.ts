import type { Log } from '../../base/log.js';
import type { FlowOptions } from '../../settings/options.js';
import type { Parsed } from '../../version/parse.js';
import type { Workspace } from './target.js';

/** The release that a commit leads to, on which the flow builds with the option `anticipate`. */
export interface Anticipated {
  readonly version: Parsed;
  readonly text: string;
  readonly why: string;
  /** The pre-releases of that release in the commit's history. */
  readonly preReleases: readonly Parsed[];
  /** For a branch that is a channel: its label, and how many pre-releases of that release it has had. */
  readonly channel?: { readonly label: string; readonly count: bigint };
}

/** Computes that release from the commits. The code is in release/, so the entry points pass it to the engine. */
export type Anticipator = (workspace: Workspace, options: FlowOptions, log: Log) => Promise<Anticipated>;
