import type { Stamp } from '../format.js';

/** A file, and how the version goes into it. */

/** The text with the version in it, or undefined if it has no place for one. */
export type Editor = (text: string, stamp: Stamp) => string | undefined;

export interface Target {
  readonly path: string;
  readonly edit: Editor;
  /** The editor writes all of it, so it need not exist. */
  readonly isGenerated?: boolean;
  /** It keeps the version after a command has run. */
  readonly isKept?: boolean;
}
