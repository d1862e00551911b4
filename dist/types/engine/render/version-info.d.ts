/** A version in every format, with the facts behind it. */
export interface VersionInfo {
    readonly semver: string;
    readonly pep440: string;
    /** Without the `+` part, which PyPI refuses. */
    readonly pep440Public: string;
    readonly dockerTag: string;
    /** `dockerTag`, and for a final release `1.4`, `1` and `latest`, each if no higher release is in that line. */
    readonly dockerTags: readonly string[];
    readonly vSemver: string;
    readonly vMajor: string;
    readonly vMajorMinor: string;
    readonly major: number;
    readonly minor: number;
    readonly patch: number;
    /** The tree is clean and nothing counts since a version tag, of any kind. */
    readonly isTagged: boolean;
    /** As `isTagged`, and the version is no pre-release. */
    readonly isRelease: boolean;
    readonly baseTag?: string;
    readonly distance: number;
    readonly dirty: boolean;
    readonly branch?: string;
    readonly sha?: string;
}
