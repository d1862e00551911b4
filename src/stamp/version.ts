import { describe } from '../engine/render/describe.js';
import { givenVersion } from '../engine/schemes/given.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import { asDockerTag, formatsOf, publicPart } from '../version/format.js';
import { tryParse } from '../version/parse.js';
import type { Stamp } from './format.js';

/** From a version to the texts that go into files. */

/** Maven's `1.0-SNAPSHOT` is SemVer but for a missing number. Undefined for any other text, valid versions included. */
export function paddedSemver(text: string): string | undefined {
  const padded = text.replace(
    /^(\d+)(\.\d+)?(?=-[a-z])/i,
    (_, major: string, minor?: string) => `${major}${minor ?? '.0'}.0`,
  );
  return padded !== text && !tryParse(text) && tryParse(padded, 'semver') ? padded : undefined;
}

function withoutV(version: string): string {
  return version.trim().replace(/^v/i, '');
}

/** A given version stays as it is in the format that it is written in, in the files and in the outputs alike. */
export function asGiven(text: string): Versioned {
  const padded = paddedSemver(withoutV(text));
  const versioned = givenVersion(padded ?? text);
  const given = padded ?? withoutV(text);
  const own = tryParse(given, 'semver')
    ? { semver: given, docker: asDockerTag(given) }
    : { pep440: given, pep440Public: publicPart(given) };
  return { ...versioned, formats: { ...formatsOf(versioned.version), ...own } };
}

export function stampOf(versioned: Versioned, { version, isPublic }: { version?: string; isPublic?: boolean }): Stamp {
  const { semver, pep440 } = describe(versioned);
  const shown = (text: string): string => (isPublic ? publicPart(text) : text);
  const text = version === undefined ? semver : withoutV(version);
  return { semver: shown(semver), pep440: shown(pep440), text: shown(text) };
}

/** One text for every format. */
export function verbatim(version: string): Stamp {
  return { semver: version, pep440: version, text: version };
}
