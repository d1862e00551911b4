import type { Span } from '../syntax/tree.js';

/** Finds versions in text that has no syntax to say where one ends. */

/** The versions that a project's files may hold, such as its last release and its next, in every format. */
export type KnownVersions = readonly string[];

export type VersionFinder = (text: string, offset?: number) => Span[];

/**
 * A suffix belongs to the version only if it is a usual pre-release label or a known version's, so `1.0.0-alpine` and
 * `1.0.0-blue.svg` keep theirs. Four numbers, as in an IP address, count only if they start with a known version.
 */
export function versionFinder(known: KnownVersions): VersionFinder {
  const literals = known
    .toSorted((a, b) => b.length - a.length)
    .map((version) => version.replace(/\W/g, '\\$&') + (/\d\.\d+\.\d/.test(version) ? '' : '(?!\\.\\d)'));
  const labels = new Set(known.flatMap((version) => /(?<=^[\d.]+-)[a-z]+(?:-[a-z]+)*/i.exec(version)?.[0] ?? []));
  const bare = ['alpha', 'beta', 'rc', 'snapshot', ...labels].join('|');
  const label = String.raw`(?:[-.]?(?:${bare}|pre|preview|dev|post|canary|next|nightly)\.?\d+|[abc]\d+|-(?:${bare}))`;
  const numbers = [...literals, String.raw`\d+\.\d+\.\d+(?!\.\d)`].join('|');
  const pattern = new RegExp(String.raw`(?<!\d\.?)(?:${numbers})(?!\d)(?:${label}(?![a-z\d])){0,3}`, 'gi');
  return (text, offset = 0) =>
    Array.from(text.matchAll(pattern), ({ 0: value, index }) => ({
      value,
      start: offset + index,
      end: offset + index + value.length,
    }));
}
