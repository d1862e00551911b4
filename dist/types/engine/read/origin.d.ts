import type { Vars } from '../../version/model.js';
import type { VersionTag } from '../../version/tags.js';
import type { PassedOver } from './passed-over.js';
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
    readonly passedOver: () => PassedOver[];
}
export declare function originOf(vars: Vars, repository?: RepositoryState): Origin;
