import type { RepositoryOptions } from '../engine/options.js';
export declare const BUMPS: readonly ["auto", "major", "minor", "patch"];
export interface NextOptions extends RepositoryOptions {
    /** `auto` follows the commits; the others release regardless. */
    bump?: (typeof BUMPS)[number];
    /** The version to bump instead of the last release's. */
    tagVersion?: string;
}
