import { formatsOf } from '../../version/format.js';
import { compareNumbers } from '../../version/order.js';
import { isFinal, parse, tryParse } from '../../version/parse.js';
import { isLatest } from '../../version/tags.js';
import type { Versioned } from '../schemes/scheme.js';
import type { VersionInfo } from './version-info.js';

/** The version in every format, for the action's outputs, the library's result and the CLI's JSON. */
export function describe({ version, origin, formats = formatsOf(version) }: Versioned): VersionInfo {
  const { semver, pep440, pep440Public, docker } = formats;
  const { baseTag, baseVersion, distance, dirty, branch, sha, higher } = origin;
  const [major = '0', minor = '0', patch = '0'] = semver.split(/[.+-]/, 3);
  const base = tryParse(baseVersion ?? '');
  const isTagged = base !== undefined && !distance && !dirty;
  const isRelease = isTagged && isFinal(base) && isFinal(parse(pep440Public));
  const lines = ['latest', major, `${major}.${minor}`];
  // A schema such as CalVer shows other numbers than the tag has. The tags then cannot tell whether this version is
  // the highest of its major or minor line, so it gets only `latest`.
  const ownNumbers = isRelease && !compareNumbers([major, minor].map(BigInt), base.release.slice(0, 2));
  const floating =
    isRelease && higher ? lines.filter((_, length) => (ownNumbers || !length) && isLatest(base, length, higher)) : [];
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
    baseTag,
    distance: Number(distance),
    dirty,
    branch,
    sha,
  };
}
