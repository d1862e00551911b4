import satisfies from 'semver/functions/satisfies.js';
import { publicPart } from '../version/format.js';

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

/** Such as `0.0.0` or `unknown`. */
export function isPlaceholder(version: string): boolean {
  return !/[1-9]/.test(version);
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

const ONE_SEMVER = /^\s*((?:\^|~>?|>?=)?\s*v?)\d+(?:\.\d+){0,2}(?:[-+][\w.+-]+)?\s*$/;

export const NPM: Dialect = {
  // To npm, a bare `1.2` is a range.
  simple: new RegExp(String.raw`(?!\s*\d+(?:\.\d+)?\s*$)${ONE_SEMVER.source}`),
  operator: '^',
  admits: (requirement, version) =>
    /^\*?$/.test(requirement.trim()) || satisfies(version, requirement, { loose: true }),
};

export const CARGO: Dialect = {
  simple: ONE_SEMVER,
  operator: '',
  admits: (requirement, version) => {
    // To Cargo, a bare version is a caret requirement, unless it has a wildcard.
    const parts = requirement.split(',').map((part) => part.trim().replace(/^(?=\d[^*]*$)/, '^'));
    return satisfies(version, parts.join(' '));
  },
};

export const HELM: Dialect = {
  simple: NPM.simple,
  operator: '',
  admits: (requirement, version) => satisfies(version, requirement.replaceAll(',', ' '), { loose: true }),
};
