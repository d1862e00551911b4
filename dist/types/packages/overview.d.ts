import type { Host } from '../engine/host.js';
import type { VersionInfo } from '../engine/render/version-info.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import { type Next } from '../release/find-next.js';
import type { FlowOptions, Options } from '../settings/options.js';
import { type Selection } from './monorepo.js';
import type { Package } from './package.js';
export type PackagesOptions = Options<'packages'>;
export interface Standing {
    readonly member: Package;
    readonly tagPrefix: string;
    readonly versioned: Versioned;
    readonly next: Next;
}
export declare function readStandings(given: FlowOptions & Selection, host: Host): Promise<Standing[]>;
/** One line, such as "1 feature and 2 fixes, and its dependency core changed since api/v1.2.0". */
export declare function whyOf(next: Next): string;
export interface PackageInfo extends VersionInfo {
    readonly name: string;
    /** Where it was discovered, from the repository's root. */
    readonly folder?: string;
    readonly tagPrefix: string;
    readonly dependsOn: readonly string[];
    /** Undefined if there is nothing to release. On a commit that has the package's tag, it is that tag's version. */
    readonly nextVersion?: string;
    readonly nextTag?: string;
    /** Why that is the next release, or why there is none. */
    readonly why: string;
}
export declare function infoOf({ member, tagPrefix, versioned, next }: Standing): PackageInfo;
