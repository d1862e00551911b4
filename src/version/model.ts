/** The one model from which every format is rendered: variables, and a schema that arranges them. */

export const LABELS = ['alpha', 'beta', 'rc'] as const;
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

export const PRIMARY = ['Major', 'Minor', 'Patch'] as const;
export const SECONDARY = ['Epoch', 'PreRelease', 'Post', 'Dev'] as const;
export const VAR_NAMES = [
  ...PRIMARY,
  ...SECONDARY,
  'Distance',
  'Dirty',
  'BumpedBranch',
  'BumpedCommitHash',
  'BumpedCommitHashShort',
  'BumpedTimestamp',
  'LastBranch',
  'LastCommitHash',
  'LastCommitHashShort',
  'LastTimestamp',
] as const;
export type VarName = (typeof VAR_NAMES)[number];

export type Component =
  | { readonly kind: 'var'; readonly value: VarName }
  | { readonly kind: 'str' | 'ts' | 'custom'; readonly value: string }
  | { readonly kind: 'uint'; readonly value: bigint };

/** The parts of a version from the highest to the lowest. A bump resets those after it. A schema may reorder them. */
export const PRECEDENCE = [
  'Epoch',
  'Major',
  'Minor',
  'Patch',
  'Core',
  'PreReleaseLabel',
  'PreReleaseNum',
  'Post',
  'Dev',
  'ExtraCore',
  'Build',
] as const;
export type Precedence = (typeof PRECEDENCE)[number];

export type Section = 'core' | 'extraCore' | 'build';

export interface Schema extends Readonly<Record<Section, readonly Component[]>> {
  readonly precedence: readonly Precedence[];
}

export interface Version {
  readonly schema: Schema;
  readonly vars: Vars;
}

export function variables(...names: VarName[]): Component[] {
  return names.map((value) => ({ kind: 'var', value }));
}

/** Shortens a hash to its leading `g` and seven digits. */
export function shortHash(hash: string | undefined): string | undefined {
  return hash?.slice(0, 8);
}
