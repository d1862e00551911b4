import { Checkout, type CheckoutOptions } from '../../vcs/git/checkout.js';
import { type Repository } from '../../vcs/git/repository.js';
import type { TagFilter } from '../../version/tags.js';
import type { Host } from '../host.js';
import type { RepositoryOptions } from '../../settings/options.js';
import { type Target } from './target.js';
/** Opens the checkout that the options name. */
export interface Workspace {
    readonly checkout: Checkout;
    readonly target: Target;
}
export declare function tagFilter(options: RepositoryOptions): TagFilter;
export declare function ownershipOf({ root }: Repository, { workspace }: Host): 'check' | 'trust';
/** Missing history is fetched into a temporary repository, which is removed when `use` has ended. */
export declare function withWorkspace<T>(options: RepositoryOptions & Pick<CheckoutOptions, 'forPackages'>, host: Host, use: (workspace: Workspace) => Promise<T>): Promise<T>;
