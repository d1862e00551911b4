import type { FlowOptions, RenderOptions, VersionOptions } from './engine/options.js';
import type { VersionInfo } from './engine/result.js';
export { ZervError } from './base/errors.js';
export { checkVersion as check, type CheckOptions, type CheckResult } from './engine/check.js';
export type { BranchRuleOption, FlowOptions, RenderOptions, VersionOptions } from './engine/options.js';
export interface VersionResult extends VersionInfo {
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
