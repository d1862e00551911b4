import { unlessRefused } from '../../base/errors.js';
import { plainVersion } from '../../dunamai/compare.js';
import type { Parts } from '../../dunamai/options.js';
import { textOf } from '../../dunamai/serialize.js';
import type { FromOptions } from '../../settings/options.js';
import { asDockerTag, formatsOf, publicPart, type Formats } from '../../version/format.js';
import { versionFromText } from '../../version/presets.js';
import type { Style } from '../../version/styles.js';
import { readDunamai, type DunamaiReading } from '../read/dunamai.js';
import type { Scheme, Versioned } from './scheme.js';

/** dunamai's scheme: the nearest tag that matches a pattern, and the distance from it. */

/** Each format is written in dunamai's style for it. If the version is not valid in that style, it is converted. */
function inEachStyle(parts: Parts, options: FromOptions, converted: Formats): Formats {
  const styled = (style: Style): string | undefined =>
    options.format === undefined ? unlessRefused(() => textOf(parts, { ...options, style })) : undefined;
  const [semver = converted.semver, pep440 = converted.pep440] = [styled('semver'), styled('pep440')];
  return { semver, pep440, pep440Public: publicPart(pep440), docker: asDockerTag(semver) };
}

/** Builds the version of a reading that is already serialized. Every format is a conversion of that text. */
export function versionedAs(text: string, reading: DunamaiReading): Versioned {
  const { parts, fullCommit: sha, higher, dirtyFiles, unmatched } = reading;
  const { tag, branch, dirty = false, timestamp } = parts;
  const distance = BigInt(parts.distance);
  const { schema, vars } = versionFromText(text);
  const commit = {
    bumpedBranch: branch,
    bumpedCommitHash: sha && `g${sha}`,
    bumpedTimestamp: timestamp === undefined ? undefined : BigInt(timestamp),
  };
  return {
    version: { schema, vars: { ...vars, ...commit, distance, dirty } },
    origin: {
      sha,
      branch,
      baseTag: tag,
      baseVersion: tag && plainVersion(parts),
      isBaseGiven: false,
      distance,
      dirty,
      dirtyFiles,
      higher,
      rejectedTags: () => unmatched.map((name) => ({ tag: name, reason: 'does not match the pattern' })),
    },
  };
}

/** `branch` replaces the name that version control gives. */
export function dunamaiScheme(vcs: string, options: FromOptions, branch?: string): Scheme<DunamaiReading> {
  return {
    read: (host) => readDunamai(vcs, options, host),
    apply: (reading) => {
      const parts = { ...reading.parts, branch: branch ?? reading.parts.branch };
      const versioned = versionedAs(textOf(parts, options), { ...reading, parts });
      return Promise.resolve({ ...versioned, formats: inEachStyle(parts, options, formatsOf(versioned.version)) });
    },
  };
}
