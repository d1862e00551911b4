/** One package of a monorepo, as zerv.toml and the workspace's manifests describe it. */
export interface Package {
    readonly name: string;
    /** The folder in which it was discovered, from the repository's root. The root itself is the empty string. */
    readonly folder?: string;
    /** Patterns from the repository's root. Without them it has its folder, but for other packages' folders in it. */
    readonly includePaths?: readonly string[];
    /** Without one, the repository's tags show which it is. */
    readonly tagPrefix?: string;
    readonly dependsOn: readonly string[];
    /** The dependencies that its manifest requires in a certain version. */
    readonly pins?: readonly string[];
    /** False for a package that has versions but is never tagged. */
    readonly isReleased: boolean;
    /** The version that its manifest states. */
    readonly statedVersion?: string;
}
/** The folders that a package is known by: where it was discovered, and the include paths that are no patterns. */
export declare function foldersOf({ folder, includePaths }: Package): string[];
/** `@acme/api` without its scope is `api`, and so is the last part of `apps/api`. */
export declare function lastPart(name: string): string;
/** The path itself and each folder above it, nearest first and down to the root's empty string. */
export declare function withFolders(path: string): string[];
