import { pathFrom } from '../../base/folders.js';
import type { SourceFile } from '../sources.js';
import type { Span } from '../syntax/tree.js';

/** What the lock files are told about the manifests, whose requirements they repeat. */

export const DEPENDENCY_KINDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

export interface Requirement {
  readonly manifest: SourceFile;
  /** The package that is required. */
  readonly name: string;
  readonly span: Span;
}

export interface Rewritten extends Requirement {
  readonly text: string;
}

/** The manifest's folder, as a lock file spells it. */
export function folderIn(lock: SourceFile, manifest: SourceFile): string {
  return pathFrom(lock.folder, manifest.folder);
}
