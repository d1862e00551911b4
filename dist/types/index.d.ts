import type { FromOptions, Parts, VCS_NAMES } from './dunamai/options.js';
import type { FlowOptions, RenderOptions, VersionOptions } from './engine/options.js';
import type { VersionInfo } from './engine/result.js';
import type { NextOptions } from './release/options.js';
export { ZervError } from './base/errors.js';
export { checkVersion as check, type CheckOptions, type CheckResult } from './engine/check.js';
export type { BranchRuleOption, FlowOptions, RenderOptions, VersionOptions } from './engine/options.js';
export type { FromOptions, NextOptions };
export interface VersionResult extends VersionInfo {
    /** What the CLI prints for the same options. */
    readonly output: string;
    readonly warnings: readonly string[];
}
export interface NextResult {
    /** Undefined if there is nothing to release. */
    readonly version?: string;
    readonly tag?: string;
    /** Whether the commit has this tag already. */
    readonly isReleased: boolean;
    /** The last final release. */
    readonly baseTag?: string;
    readonly warnings: readonly string[];
}
export interface FromResult extends Parts {
    /** What the CLI prints for the same options. */
    readonly output: string;
    readonly warnings: readonly string[];
}
/** The version of the checked-out commit, by the branch rules. */
export declare function flow(options?: FlowOptions): Promise<VersionResult>;
/** The base tag's version, with only the overrides and bumps that are asked for. */
export declare function version(options?: VersionOptions): Promise<VersionResult>;
/** A given version in other formats. */
export declare function render(text: string, options?: RenderOptions): Promise<VersionResult>;
/** The next release, by the Conventional Commits since the last. */
export declare function next(options?: NextOptions): Promise<NextResult>;
/** The version by dunamai's scheme. */
export declare function from(vcs?: (typeof VCS_NAMES)[number], options?: FromOptions): Promise<FromResult>;
