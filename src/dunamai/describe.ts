import { ZervError } from '../base/errors.js';
import type { Computed } from '../engine/compute.js';
import { describe } from '../engine/info.js';
import type { VersionInfo } from '../engine/result.js';
import { asDockerTag, formatsOf, publicPart, type Formats } from '../version/format.js';
import { versionFromText } from '../version/presets.js';
import type { Style } from '../version/styles.js';
import type { FromOptions, Parts } from './options.js';
import { plainVersion, type Reading } from './read.js';
import { bump, serialize } from './serialize.js';

/** A version of dunamai's scheme as text, and in the shape that the flow gives, for the action's outputs. */

export function textOf(parts: Parts, options: FromOptions): string {
  return serialize(options.bump ? bump(parts) : parts, options);
}

/** Each format in dunamai's own style where that style can say this version, and converted where it cannot. */
function inEachStyle(parts: Parts, options: FromOptions, converted: Formats): Formats {
  const styled = (style: Style): string | undefined => {
    try {
      return options.format === undefined ? textOf(parts, { ...options, style }) : undefined;
    } catch (error) {
      if (error instanceof ZervError) return undefined;
      throw error;
    }
  };
  const [semver = converted.semver, pep440 = converted.pep440] = [styled('semver'), styled('pep440')];
  return { semver, pep440, pep440Public: publicPart(pep440), docker: asDockerTag(semver) };
}

/** Without options, the text is final and the other formats are conversions of it. */
export function describeReading(reading: Reading, text: string, options?: FromOptions): [Computed, VersionInfo] {
  const { parts, fullCommit: sha, higher, dirtyFiles, unmatched } = reading;
  const { tag, distance, branch, dirty = false, timestamp } = parts;
  const { schema, vars } = versionFromText(text);
  const before = {
    distance: BigInt(distance),
    dirty,
    bumpedBranch: branch,
    bumpedCommitHash: sha && `g${sha}`,
    bumpedTimestamp: timestamp === undefined ? undefined : BigInt(timestamp),
  };
  const version = { schema, vars: { ...vars, ...before } };
  const passedOver = (): { tag: string; reason: string }[] =>
    unmatched.map((name) => ({ tag: name, reason: 'does not match the pattern' }));
  const formats = options ? inEachStyle(parts, options, formatsOf(version)) : formatsOf(version);
  const baseVersion = tag && plainVersion(parts);
  return [
    { version, before, facts: { foreignTag: tag, distance, dirtyFiles, higher, passedOver } },
    describe(formats, { baseTag: tag, baseVersion, distance, dirty, branch, sha, higher }),
  ];
}
