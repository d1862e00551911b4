import type { VersionInfo } from '../engine/render/version-info.js';
/** What the library and `zerv packages --json` say of a package. It stands apart, since its type is published. */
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
