import { formatsOf, type Formats } from '../version/format.js';
import { compareNumbers } from '../version/order.js';
import { isFinal, parse, tryParse } from '../version/parse.js';
import { leadsLine, type VersionTag } from '../version/tags.js';
import type { Computed } from './compute.js';
import type { VersionInfo } from './result.js';

export interface Provenance extends Pick<VersionInfo, 'baseTag' | 'distance' | 'dirty' | 'branch' | 'sha'> {
  /** The base tag's version, without the tag prefix. */
  readonly baseVersion?: string;
  readonly higher: readonly VersionTag[];
}

export function describe({ semver, pep440, pep440Public, docker }: Formats, provenance: Provenance): VersionInfo {
  const { baseVersion, higher, ...facts } = provenance;
  const [major = '0', minor = '0', patch = '0'] = semver.split(/[.+-]/, 3);
  const base = tryParse(baseVersion ?? '');
  const isTagged = base !== undefined && !facts.distance && !facts.dirty;
  const isRelease = isTagged && isFinal(base) && isFinal(parse(pep440Public));
  const lines = ['latest', major, `${major}.${minor}`];
  // Where a schema shows other numbers than the tag's, as CalVer does, the tags say nothing about its lines.
  const ownNumbers = isRelease && !compareNumbers([major, minor].map(BigInt), base.release.slice(0, 2));
  const floating = isRelease
    ? lines.filter((_, length) => (ownNumbers || !length) && leadsLine(base, length, higher))
    : [];
  return {
    semver,
    pep440,
    pep440Public,
    dockerTag: docker,
    dockerTags: [docker, ...floating.reverse()],
    vSemver: `v${semver}`,
    vMajor: `v${major}`,
    vMajorMinor: `v${major}.${minor}`,
    major: Number(major),
    minor: Number(minor),
    patch: Number(patch),
    isTagged,
    isRelease,
    ...facts,
  };
}

export function infoOf({ version, before, facts }: Computed): VersionInfo {
  const { base, higher = [] } = facts ?? {};
  const isOwnTag = base !== undefined && base.text === before.lastTagVersion;
  return describe(formatsOf(version), {
    baseTag: isOwnTag ? base.name : before.lastTagVersion,
    distance: Number(before.distance ?? 0),
    dirty: before.dirty ?? false,
    branch: before.bumpedBranch,
    sha: before.bumpedCommitHash?.replace(/^g/, ''),
    baseVersion: before.lastTagVersion,
    higher: base ? [base, ...higher] : [],
  });
}
