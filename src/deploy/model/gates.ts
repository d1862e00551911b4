import { short } from '../../base/errors.js';
import { includesName, within, type LockName } from '../names.js';
import type { Facts } from './facts.js';
import { historyOf, isRetagged, runs, succeededAs, verifiedCommits, type ServiceHistory } from './history.js';
import { commandText, literal, text, type Message } from './message.js';
import { refused, type Refusal } from './obstacle.js';
import { activePipelines, branchOf, branchText, declarationOf, rulesOf, type Policy } from './policy.js';

/** `after` and `deploy`: which commits an environment gets without a command, and under which version. */

/** A service of an environment that `after` names. */
interface Upstream extends ServiceHistory {
  readonly environment: LockName;
  /** Whether its version is also that of the service which follows it. */
  readonly hasSameVersion: boolean;
}

/** A package follows its namesake. Other services go together, so all that are declared now must have succeeded. */
function upstreamOf(facts: Facts, { after, byPackage }: Policy, { service }: LockName): Upstream[] {
  return after.flatMap((environment) => {
    const pipelines = activePipelines(facts, environment);
    const hasPackages = pipelines.some((pipeline) => pipeline.byPackage);
    const declared = hasPackages ? undefined : declarationOf(rulesOf(facts), environment.environment)?.services;
    const all = declared?.length ? declared : pipelines.flatMap(({ services }) => services);
    const hasNamesake = !all.length || (byPackage && includesName(all, service));
    const hasSameVersion = hasNamesake || !(byPackage || hasPackages);
    return (hasNamesake ? [service] : all).map((each) => ({
      ...historyOf(facts, within(environment, each)),
      ...{ environment, hasSameVersion },
    }));
  });
}

/**
 * The branch's commits that have succeeded there, the oldest first, with a later one in which a package is unchanged.
 */
function verifiedIn(upstream: Upstream): readonly string[] {
  const [commits, { sha = '', sameAs } = {}] = [verifiedCommits(upstream), upstream.running];
  return sameAs !== undefined && commits.includes(sha) ? [...commits, sameAs] : commits;
}

/** The upstream services in which the commit has not succeeded. */
function lacking(upstreams: readonly Upstream[], sha: string): Upstream[] {
  const running = upstreams[0]?.running;
  // Environments may have got the same package with different commits.
  const same = running?.sha === sha && typeof running.source !== 'number' ? running.sameAs : undefined;
  return upstreams.filter((upstream) => {
    const { verifiedPulls, running: own, lastFailure } = upstream;
    const pulls = verifiedPulls ?? (typeof own?.source === 'number' && !lastFailure ? [own.sha] : []);
    return ![...verifiedIn(upstream), ...pulls].some((commit) => commit === sha || commit === same);
  });
}

/** The branch that an upstream environment follows, if that is another one. */
function otherBranch(facts: Facts, policy: Policy, { environment }: LockName): string | undefined {
  const branch = declarationOf(rulesOf(facts), environment)?.branch ?? facts.defaultBranch();
  return branch === branchOf(facts, policy) ? undefined : branch;
}

/** The gate `after`. A commit that has not passed it is pending, never failed, since it may yet succeed there. */
export function unverified(facts: Facts, policy: Policy, names: readonly LockName[], sha: string): Refusal | undefined {
  const [first] = policy.after.length ? names.flatMap((name) => lacking(upstreamOf(facts, policy, name), sha)) : [];
  if (!first) return undefined;
  const { environment } = first;
  const other = otherBranch(facts, policy, environment);
  const message: Message = text`${literal(policy.name.environment)} waits for ${short(sha)} to succeed on ${literal(environment.environment)}${other === undefined ? '' : text`, which follows the branch ${literal(other)} and must get that very commit`}.`;
  return { kind: 'pending', message, upstream: environment.environment };
}

/** The version under which the commit succeeded upstream. A new tag counts once every upstream service has run it. */
export function verifiedVersion(facts: Facts, policy: Policy, name: LockName, sha: string): string | undefined {
  const versions = upstreamOf(facts, policy, name).flatMap((upstream) => {
    const { running, hasSameVersion } = upstream;
    const version = succeededAs(upstream, sha) ?? (running?.sameAs === sha ? running.version : undefined);
    return hasSameVersion && version ? version : [];
  });
  return versions.find((version) => !versions.some((other) => isRetagged(other, version))) ?? versions[0];
}

/**
 * The commits of the branch that have passed `after`, the newest first. Each costs a comparison, so they come one at a
 * time. For a package that is unchanged in such a commit, it is the commit that upstream really ran.
 */
export function* verifiedOnBranch(facts: Facts, policy: Policy, name: LockName, tip: string): Generator<string> {
  const upstreams = upstreamOf(facts, policy, name);
  const [first] = upstreams;
  // What a merge has brought in from another branch was never a state of this one.
  const isTipOnly = !first || policy.after.some((upstream) => otherBranch(facts, policy, upstream) !== undefined);
  // What the service runs needs no comparison, since nothing would be deployed either way.
  const isOnBranch = (sha: string): boolean =>
    runs(historyOf(facts, name), { sha, source: 'default' }) || facts.isWithin(sha, tip) === true;
  for (const sha of isTipOnly ? [tip] : verifiedIn(first).toReversed()) {
    if (lacking(upstreams, sha).length || !isOnBranch(sha)) continue;
    const ran = first?.hasSameVersion && first.running?.sameAs === sha ? first.running.sha : sha;
    yield isOnBranch(ran) ? ran : sha;
  }
}

export interface Release {
  readonly sha?: string;
  readonly version?: string;
}

/** The newest final release within the commit. Without a checkout, that is known only if `plan` has recorded it. */
export function releaseWithin(facts: Facts, policy: Policy, name: LockName, commit: string): Release | undefined {
  if (!facts.checkout) return historyOf(facts, name).releases?.find((known) => known.within === commit);
  const key = policy.byPackage ? name.service : '';
  const sha = facts.checkout.releases(commit).get(key);
  const isNeeded = sha !== undefined && policy.after.length > 0;
  return {
    sha,
    version: isNeeded ? facts.checkout.versions(sha, branchOf(facts, policy)).get(key)?.version : undefined,
  };
}

/** Whether upstream ran a package in this commit under the release's version, as when it skipped the tagged commit. */
export function ranAsRelease(facts: Facts, policy: Policy, name: LockName, sha: string, release?: Release): boolean {
  return (
    policy.byPackage && release?.version !== undefined && release.version === verifiedVersion(facts, policy, name, sha)
  );
}

/** Whether upstream is about to run the commit again, because it has gained this version's tag since it ran there. */
export function awaitsRetag(
  facts: Facts,
  policy: Policy,
  name: LockName,
  tip: string,
  { sha = '', version }: Release,
): boolean {
  const isCurrent = (upstream: Upstream): boolean => policy.byPackage && runs(upstream, { sha, source: 'default' });
  const isBehind = isRetagged(verifiedVersion(facts, policy, name, sha), version);
  return isBehind && (sha === tip || upstreamOf(facts, policy, name).some(isCurrent));
}

export function onlyByCommand({ name }: Policy): Refusal {
  return refused`${literal(name.environment)} moves only on a command. To deploy it, ${commandText('deploy', name.environment)}.`;
}

/** Why a commit of its branch may not come without a command. What it has had already may always come back. */
export function gateFor(facts: Facts, policy: Policy, name: LockName, sha: string): Refusal | undefined {
  if (policy.deploy === 'manual') return onlyByCommand(policy);
  const { newest, releases = [] } = historyOf(facts, name);
  if (sha === newest) return undefined;
  const isRelease = (known: (typeof releases)[number]): boolean =>
    known.sha === sha || (known.within === sha && ranAsRelease(facts, policy, name, sha, known));
  if (policy.deploy === 'commits' || releases.some(isRelease)) return unverified(facts, policy, [name], sha);
  return refused`${literal(name.environment)} gets only releases of ${branchText(policy)}, and plan has not found ${short(sha)} to be one.`;
}
