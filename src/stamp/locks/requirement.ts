import { pathFrom } from '../../base/folders.js';
import type { Span } from '../../base/syntax.js';
import type { SourceFile } from '../sources.js';

/** What the lock files are told about the manifests, whose requirements they repeat. */

export const DEPENDENCY_KINDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

export interface Requirement {
  readonly manifest: SourceFile;
  /** The package that is required. */
  readonly name: string;
  readonly span: Span;
  /** The table that it stands in, such as `peerDependencies`, where that matters. */
  readonly kind?: string;
}

export interface Rewritten extends Requirement {
  readonly text: string;
  /** The new version of the package that it links to. */
  readonly linked?: string;
  /** Set if the requirement stands in this catalog. `manifest` is then the file that holds the catalog. */
  readonly catalog?: string;
}

/** The manifest's folder, as a lock file spells it. */
export function folderIn(lock: SourceFile, manifest: SourceFile): string {
  return pathFrom(lock.folder, manifest.folder);
}
