import { oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { baseOverride } from '../engine/read/overrides.js';
import { packageAdvice } from '../engine/read/reading.js';
import { BUMPS } from '../settings/choices.js';
import type { Config, NextOptions } from '../settings/options.js';
import { tryParse, type Parsed } from '../version/parse.js';
import { readCalVer, type CalVer } from './numbering/calver.js';
import type { CommitPolicy } from './commits/changes.js';
import { readChannels, type Channels } from './numbering/channels.js';
import { readReleaseRules, type Level } from './commits/rules.js';
import { OWN_RULES } from './release-commit.js';

/** The settings that decide a release, checked and ready to use. */
export interface Policy extends CommitPolicy {
  /** Releases at this level regardless of the commits. */
  readonly bump?: Level;
  /** The version to go on from, instead of the last release's. */
  readonly from?: Parsed;
  readonly firstVersion?: Parsed;
  /** What a feature releases below 1.0.0. */
  readonly earlyFeature: Level;
  readonly strict: boolean;
  readonly calver?: CalVer;
  readonly channels: Channels;
  readonly anticipate: boolean;
  /** Set if the repository has packages, and none is named. */
  readonly packageAdvice?: string;
}

export type PolicyOptions = NextOptions & Config<'release'> & Pick<CommitPolicy, 'releaseMerges'>;

function readFirstVersion({ firstVersion, calver }: PolicyOptions): Parsed | undefined {
  if (firstVersion === undefined) return undefined;
  if (calver !== undefined)
    throw new ZervError('first_version conflicts with calver, which numbers by the date. Remove one.');
  const version = /^v?\d+\.\d+\.\d+$/.test(firstVersion.trim()) ? tryParse(firstVersion.trim()) : undefined;
  if (version?.release.some(Boolean)) return version;
  throw new ZervError(
    `first_version ${quote(firstVersion)} is no final release above 0.0.0. Give three numbers, such as "1.0.0".`,
  );
}

export function policyOf(options: PolicyOptions): Policy {
  const bump = oneOf('bump', options.bump ?? 'auto', BUMPS);
  return {
    bump: bump === 'auto' ? undefined : bump,
    from: baseOverride(options)?.version,
    firstVersion: readFirstVersion(options),
    earlyFeature: options.featBelowOne ?? 'minor',
    strict: options.strict ?? false,
    rules: readReleaseRules([...(options.rules ?? []), ...(options.pullRequest ? OWN_RULES : [])]),
    readBodies: options.readBodies ?? false,
    releaseMerges: options.pullRequest ? (options.releaseMerges ?? []) : undefined,
    key: JSON.stringify([options.rules, options.pullRequest, options.readBodies, options.releaseMerges]),
    calver: options.calver === undefined ? undefined : readCalVer(options.calver),
    channels: readChannels(options.channels ?? {}),
    anticipate: options.anticipate ?? false,
    packageAdvice: packageAdvice(options),
  };
}

/** Every package of a monorepo has the same list of rules, and one warning is to serve them all. */
const checkedRules = new WeakSet<object>();

/** As `policyOf`, and warns of rules that are likely to be mistakes. */
export function checkedPolicy(options: PolicyOptions, log: Log): Policy {
  const policy = policyOf(options);
  if (options.rules && !checkedRules.has(options.rules)) {
    checkedRules.add(options.rules);
    for (const warning of policy.rules.flatMap(({ warnings }) => warnings)) log.warn(warning);
  }
  return policy;
}
