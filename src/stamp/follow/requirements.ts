import satisfies from 'semver/functions/satisfies.js';
import { pathFrom } from '../../base/paths.js';
import { groupBy } from '../../base/maps.js';
import type { Span } from '../../base/syntax.js';
import { publicPart } from '../../version/format.js';
import { cargoAdmits, isPlaceholder, npmAdmits } from '../../workspaces/ranges.js';
import { replacing, type Edit } from '../format.js';
import type { SourceFile } from '../sources.js';

/** What becomes of a requirement on a package when that package is stamped. One rule serves every ecosystem. */

export interface Dialect {
  /** Matches a requirement that is one operator and one version. The first group is all before the version. */
  readonly simple: RegExp;
  /** The operator of a requirement that is written anew. */
  readonly operator: string;
  readonly admits: (requirement: string, version: string) => boolean;
}

export interface Move {
  readonly from: string;
  readonly to: string;
}

/** By each stamped package's manifest. */
export type Moves = ReadonlyMap<SourceFile, Move>;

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

/**
 * A requirement that names one version, such as `^1.2.0` or `>=1.2`, keeps its operator and takes the new version. Any
 * other stays if it admits the new version, and is written anew if it does not. Undefined means that it stays.
 */
export function followed(requirement: string, { from, to }: Move, dialect: Dialect): string | undefined {
  const operator = dialect.simple.exec(requirement)?.[1];
  if ((operator === undefined || from === to) && dialect.admits(requirement, to)) return undefined;
  // Only Python's === compares the + part, and most operators do not allow one.
  return (operator ?? dialect.operator) + (operator?.includes('===') ? to : publicPart(to));
}

/**
 * Outside a workspace, a requirement on a package that is stamped along follows only if it pins that package: it names
 * just its version, or admits its placeholder. Any other is about the releases that a registry has.
 */
export function editPins(
  requirements: readonly Requirement[],
  moves: Moves,
  nameOf: (manifest: SourceFile) => string | undefined,
  dialect: Dialect,
): Edit[] {
  const byName = groupBy(moves, ([manifest]) => nameOf(manifest));
  return requirements.flatMap(({ manifest, name, span }) => {
    const [[, move] = [], namesake] = byName.get(name) ?? [];
    if (!move || namesake || !dialect.admits(span.value, move.from) || dialect.admits(span.value, move.to)) return [];
    const isPin = isPlaceholder(move.from) || span.value.replace(/^[=\s]*v?/, '') === move.from;
    return isPin ? replacing(manifest, span, followed(span.value, move, dialect)) : [];
  });
}

const ONE_SEMVER = /^\s*((?:\^|~>?|>?=)?\s*v?)\d+(?:\.\d+){0,2}(?:[-+][\w.+-]+)?\s*$/;

export const NPM: Dialect = {
  // To npm, a bare `1.2` is a range.
  simple: new RegExp(String.raw`(?!\s*\d+(?:\.\d+)?\s*$)${ONE_SEMVER.source}`),
  operator: '^',
  admits: npmAdmits,
};

export const CARGO: Dialect = { simple: ONE_SEMVER, operator: '', admits: cargoAdmits };

export const HELM: Dialect = {
  simple: NPM.simple,
  operator: '',
  admits: (requirement, version) => satisfies(version, requirement.replaceAll(',', ' '), { loose: true }),
};
