import { type VersionTag } from '../../version/tags.js';
import type { Host } from '../host.js';
import type { CommonOptions, FlowOptions, VersionOptions } from '../../settings/options.js';
import type { Anticipated } from './anticipated.js';
import { type PassedOver } from './passed-over.js';
import { type Workspace } from './workspace.js';
/** What version control says about the commit to be versioned. */
export interface RepositoryState {
    readonly commit?: string;
    readonly time?: number;
    readonly branch?: string;
    readonly dirtyFiles: readonly string[];
    readonly base?: VersionTag;
    readonly baseTime?: number;
    readonly distance: number;
    /**
     * Version tags above the base, wherever they are. Undefined where floating tags must not be given: the version is no
     * release, or a newer release could be out of sight.
     */
    readonly higher?: readonly VersionTag[];
    /** A function, since only an explanation needs the list and it takes time to make. */
    readonly passedOver: () => PassedOver[];
    readonly anticipated?: Anticipated;
}
export declare function stateOf({ checkout, target }: Workspace, options: VersionOptions): Promise<RepositoryState>;
/** The state and, if the flow is to build on it, the release that the commit leads to. */
export declare function flowStateOf(workspace: Workspace, options: FlowOptions, host: Host): Promise<RepositoryState>;
/** Returns the changed files that count as dirt. `stamp` uses it to leave out the files that it has written itself. */
export type DirtFilter = (workspace: Workspace) => Promise<readonly string[]>;
export declare function readRepository(options: CommonOptions, host: Host, dirt?: DirtFilter): Promise<RepositoryState>;
