import { quote, ZervError } from '../../base/errors.js';
import type { Log } from '../../base/log.js';
import { withConfig } from '../../engine/config.js';
import type { Anticipated } from '../../engine/read/anticipated.js';
import type { FlowOptions } from '../../settings/options.js';
import { compareParsed, type Parsed } from '../../version/parse.js';
import { highestTag } from '../../version/tags.js';
import { isInLine } from './branches.js';
import { changesIn, type Changes } from '../commits/changes.js';
import { channelOf, lastCount } from './channels.js';
import { following } from '../commits/elsewhere.js';
import { canTake } from './next-release.js';
import type { ReleaseWorkspace } from '../member.js';
import { finalOf, levelOf, type Numbered } from './number.js';
import { lastRelease, numberAfter, boundsOf, withoutStaleReleaseAs, type Bounds } from './bounds.js';
import { checkedPolicy } from '../policy.js';
import { readRange } from '../commits/range.js';

/** The release that a commit leads to. Unlike `next` it always has an answer, since every commit needs a version. */

/** How many numbers a release shares with those that it would have to follow. */
const SHARED = { major: 0, minor: 1, patch: 2 };

/** A footer or a date that would stop a release must not stop a build. */
function bestNumber(from: Parsed | undefined, found: Changes, bounds: Bounds, log: Log): Numbered {
  try {
    const { version, why } = numberAfter(from, withoutStaleReleaseAs(found, bounds), bounds);
    return finalOf(version, why, bounds.policy.calver);
  } catch (error) {
    if (!(error instanceof ZervError)) throw error;
    log.warn(`A release of this commit would fail: ${error.message}`);
    const policy = { ...bounds.policy, calver: undefined };
    const plain = bounds.policy.calver ? { changes: [], ignored: () => [] } : { ...found, named: undefined };
    return numberAfter(from, plain, { ...bounds, policy });
  }
}

/** A maintenance branch builds within its range, even where its commits ask for more. */
function numberInLine(from: Parsed | undefined, found: Changes, bounds: Bounds, log: Log): Numbered {
  const { line, policy } = bounds;
  const best = bestNumber(from, found, bounds, log);
  if (!line || !from || !isInLine(from, line) || isInLine(best.version, line)) return best;
  const why = `as high as the maintenance branch allows, although its commits ask for ${best.text}`;
  const limited: Bounds = { ...bounds, policy: { ...policy, bump: line.length > 1 ? 'patch' : 'minor' } };
  return { ...bestNumber(from, found, limited, log), why };
}

export async function anticipate(given: ReleaseWorkspace, options: FlowOptions, log: Log): Promise<Anticipated> {
  const policy = checkedPolicy(await withConfig(options, 'release'), log);
  if (policy.calver && policy.calver.format.split('.').length > 3) {
    throw new ZervError(
      `anticipate builds on three numbers, and calver ${quote(policy.calver.format)} has more. Turn one of them off.`,
    );
  }
  const workspace = { ...given, target: { ...given.target, branch: options.bumpedBranch ?? given.target.branch } };
  const { checkout, target } = workspace;
  const position = await lastRelease(workspace);
  let range = await readRange(workspace, position);
  const bounds = boundsOf(workspace, position.tag, range, policy);
  let from = policy.from ?? position.tag?.version;
  checkout.requireAllTags();
  const higher = await checkout.higherThan(from);

  for (;;) {
    const found = changesIn(range, policy);
    const { version, text, why } = numberInLine(from, found, bounds, log);
    const released = higher.filter((tag) => canTake(tag, version));
    // The number went out from another branch. This one will follow that release and those after it in its line.
    const level = policy.calver ? 'patch' : (levelOf(found.changes, from, policy.earlyFeature) ?? 'patch');
    const line = version.release.slice(0, Math.max(SHARED[level], bounds.line?.length ?? 0));
    const isTaken = released.some((tag) => !compareParsed(tag.version, version));
    const followed = isTaken && highestTag(released.filter((tag) => isInLine(tag.version, line)));
    if (!followed) {
      const label = channelOf(policy.channels, target.branch);
      const preReleases = bounds.preReleases
        .map((tag) => tag.version)
        .filter((other) => !compareParsed(finalOf(other).version, version));
      const channel = label === undefined ? undefined : { label, count: lastCount(label, version, higher) };
      return { version, text, why, preReleases, channel };
    }
    range = await following(checkout.history, followed, range);
    from = followed.version;
  }
}
