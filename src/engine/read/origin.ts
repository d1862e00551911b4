import type { Vars } from '../../version/model.js';
import type { VersionTag } from '../../version/tags.js';
import type { RejectedTag } from './rejected-tags.js';
import type { RepositoryState } from './repository.js';

/** Where a version comes from, after the user's overrides and in the same terms for every scheme. */
export interface Origin {
  readonly sha?: string;
  readonly branch?: string;
  readonly baseTag?: string;
  /** The base tag's version, without the tag prefix. */
  readonly baseVersion?: string;
  /** Whether the base was given by the user instead of being found in the repository. */
  readonly isBaseGiven: boolean;
  readonly distance: bigint;
  readonly dirty: boolean;
  readonly dirtyFiles: readonly string[];
  /** The version tags that compete with the base for floating tags such as `latest`. Undefined if some may be unknown. */
  readonly higher: readonly VersionTag[] | undefined;
  readonly rejectedTags: () => RejectedTag[];
}

export function originOf(vars: Vars, repository?: RepositoryState): Origin {
  const { base, dirtyFiles = [], rejectedTags = () => [] } = repository ?? {};
  const isBaseGiven = vars.lastTagVersion !== base?.text;
  return {
    sha: vars.bumpedCommitHash?.replace(/^g/, ''),
    branch: vars.bumpedBranch,
    baseTag: isBaseGiven ? vars.lastTagVersion : base?.name,
    baseVersion: vars.lastTagVersion,
    isBaseGiven,
    distance: vars.distance ?? 0n,
    dirty: vars.dirty ?? false,
    dirtyFiles,
    higher: repository ? repository.higher : [],
    rejectedTags,
  };
}
