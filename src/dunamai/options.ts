import type { Style } from '../version/styles.js';

export const VCS_NAMES = ['any', 'git', 'mercurial', 'subversion', 'darcs', 'bazaar', 'fossil', 'pijul'] as const;

export interface SerializeOptions {
  style?: Style;
  format?: string;
  /** Unset, the commit is added only past a tag. */
  metadata?: boolean;
  /** Whether to mark a dirty tree in the metadata. */
  dirty?: boolean;
  taggedMetadata?: boolean;
  commitPrefix?: string;
  escapeWith?: string;
}

/** The parts of a version in dunamai's scheme. */
export interface Parts {
  readonly base: string;
  readonly stage?: string;
  readonly revision?: bigint;
  readonly epoch?: bigint;
  readonly taggedMetadata?: string;
  readonly distance: number;
  readonly commit?: string;
  readonly dirty?: boolean;
  readonly branch?: string;
  /** The commit's Unix time. */
  readonly timestamp?: number;
  /** The tag that matched. */
  readonly tag?: string;
  /** Whether the version leads to the next release rather than following the last. */
  readonly isBumped?: boolean;
}
