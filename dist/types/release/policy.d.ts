import type { Config, NextOptions } from '../settings/options.js';
import type { Parsed } from '../version/parse.js';
import { type CalVer } from './calver.js';
import type { CommitPolicy } from './changes.js';
import { type Channels } from './channels.js';
import { type Level } from './rules.js';
/** The settings that decide a release, checked and ready to use. */
export interface Policy extends CommitPolicy {
    /** Releases at this level regardless of the commits. */
    readonly bump?: Level;
    /** The version to go on from, instead of the last release's. */
    readonly from?: Parsed;
    readonly strict: boolean;
    readonly calver?: CalVer;
    readonly channels: Channels;
    readonly anticipate: boolean;
}
export type PolicyOptions = NextOptions & Config<'release'>;
export declare function policyOf(options: PolicyOptions): Policy;
