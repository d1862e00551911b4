/** The one model from which every format is rendered: variables, and a schema that arranges them. */
export declare const LABELS: readonly ["alpha", "beta", "rc"];
export type Label = (typeof LABELS)[number];
export interface PreRelease {
    readonly label: Label;
    readonly number?: bigint;
}
/** The parts of a version that a tag can hold. They are bigints, because a timestamp in a tag can be past 2^53. */
export interface Numbers {
    readonly epoch?: bigint;
    readonly major?: bigint;
    readonly minor?: bigint;
    readonly patch?: bigint;
    readonly preRelease?: PreRelease;
    readonly post?: bigint;
    readonly dev?: bigint;
}
/** The fields named `bumped…` describe the commit that is versioned, and those named `last…` the base tag. */
export interface Vars extends Numbers {
    readonly distance?: bigint;
    readonly dirty?: boolean;
    readonly bumpedBranch?: string;
    readonly bumpedCommitHash?: string;
    readonly bumpedTimestamp?: bigint;
    readonly lastBranch?: string;
    readonly lastCommitHash?: string;
    readonly lastTimestamp?: bigint;
    /** The base tag, without the tag prefix. */
    readonly lastTagVersion?: string;
    readonly custom?: unknown;
}
export declare const PRIMARY: readonly ["Major", "Minor", "Patch"];
export declare const SECONDARY: readonly ["Epoch", "PreRelease", "Post", "Dev"];
export declare const VAR_NAMES: readonly ["Major", "Minor", "Patch", "Epoch", "PreRelease", "Post", "Dev", "Distance", "Dirty", "BumpedBranch", "BumpedCommitHash", "BumpedCommitHashShort", "BumpedTimestamp", "LastBranch", "LastCommitHash", "LastCommitHashShort", "LastTimestamp"];
export type VarName = (typeof VAR_NAMES)[number];
export type Component = {
    readonly kind: 'var';
    readonly value: VarName;
} | {
    readonly kind: 'str' | 'ts' | 'custom';
    readonly value: string;
} | {
    readonly kind: 'uint';
    readonly value: bigint;
};
/** The parts of a version from the highest to the lowest. A bump resets those after it. A schema may reorder them. */
export declare const PRECEDENCE: readonly ["Epoch", "Major", "Minor", "Patch", "Core", "PreReleaseLabel", "PreReleaseNum", "Post", "Dev", "ExtraCore", "Build"];
export type Precedence = (typeof PRECEDENCE)[number];
export type Section = 'core' | 'extraCore' | 'build';
export interface Schema extends Readonly<Record<Section, readonly Component[]>> {
    readonly precedence: readonly Precedence[];
}
export interface Version {
    readonly schema: Schema;
    readonly vars: Vars;
}
export declare function variables(...names: VarName[]): Component[];
/** Shortens a hash to its leading `g` and seven digits. */
export declare function shortHash(hash: string | undefined): string | undefined;
