import { short } from '../../base/errors.js';
import { describeChecks } from '../../github/required-checks.js';
import { includesName, within, type LockName, type LockNames } from '../names.js';
import { activePipelines, declarationOf, rulesOf, type Environment } from './environment.js';
import type { Facts } from './facts.js';
import type { Release } from './format.js';
import { historyOf, isRetagged, runs, succeededAs, verifiedCommits, type ServiceHistory } from './history.js';
import { commandText, literal, refused, text, type Refusal } from './obstacle.js';

/** `required_checks`, `after` and `deploy`: which commits an environment gets by itself, and under which version. */

/** The gate `required_checks`. Undefined once the commit has passed it, or if zerv.toml requires no checks. */
export function unchecked(facts: Facts, sha: string, isHead = false): Refusal | undefined {
  const patterns = rulesOf(facts)?.requiredChecks ?? [];
  const result = patterns.length ? facts.checks(sha, patterns, isHead) : undefined;
  if (!result || result.state === 'passed') return undefined;
  const checks = result.state;
  const [lead, fix] = checks === 'failed' ? ['has not passed', ' Re-run them, or push a fix.'] : ['waits for', ''];
  const message = text`${short(sha)} ${lead} its required checks: ${(mark) => describeChecks(result, mark)}.${fix}`;
  return { kind: checks === 'failed' ? 'refused' : 'pending', checks, message };
}

/** A service of an environment that `after` names. */
interface Upstream extends ServiceHistory {
  readonly environment: string;
  /** Whether its version is also that of the service which follows it. */
  readonly hasSameVersion: boolean;
}

/** A package follows its namesake. Other services go together, so all that are declared now must have succeeded. */
function upstreamOf(env: Environment, { service }: LockName): Upstream[] {
  return env.after.flatMap((upstream) => {
    const { environment } = upstream;
    const pipelines = activePipelines(env, upstream);
    const hasPackages = pipelines.some((pipeline) => pipeline.byPackage);
    const declared = hasPackages ? undefined : declarationOf(env, environment)?.services;
    const all = declared?.length ? declared : pipelines.flatMap(({ services }) => services);
    const hasNamesake = !all.length || (env.byPackage && includesName(all, service));
    const hasSameVersion = hasNamesake || !(env.byPackage || hasPackages);
    const services = hasNamesake ? [service] : all;
    return services.map((each) => ({ ...historyOf(env, within(upstream, each)), environment, hasSameVersion }));
  });
}

/** The branch's commits that have succeeded there, the oldest first, and a later one in which a package is the same. */
function verifiedIn(upstream: Upstream): readonly string[] {
  const commits = verifiedCommits(upstream);
  const { sha = '', sameAs } = upstream.running ?? {};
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

function branchOf(facts: Facts, environment: string): string {
  return declarationOf(facts, environment)?.branch ?? facts.defaultBranch();
}

/** The gate `after`. A commit that has not passed it is pending, never failed, since it may yet succeed there. */
export function unverified(env: Environment, names: LockNames, sha: string): Refusal | undefined {
  const upstream = names.flatMap((name) => lacking(upstreamOf(env, name), sha))[0]?.environment;
  if (upstream === undefined) return undefined;
  const branch = branchOf(env, upstream);
  const other =
    branch !== env.branch && text`, which follows the branch ${literal(branch)} and must get that very commit`;
  const message = text`${literal(env.name.environment)} waits for ${short(sha)} to succeed on ${literal(upstream)}${other}.`;
  return { kind: 'pending', message, upstream };
}

/** The version under which the commit succeeded upstream. A new tag counts once every upstream service has run it. */
export function verifiedVersion(env: Environment, name: LockName, sha: string): string | undefined {
  const versions = upstreamOf(env, name).flatMap((upstream) => {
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
export function* verifiedOnBranch(env: Environment, name: LockName, tip: string): Generator<string> {
  const upstreams = upstreamOf(env, name);
  const [first] = upstreams;
  // What a merge has brought in from another branch was never a state of this one.
  const isTipOnly = !first || env.after.some(({ environment }) => branchOf(env, environment) !== env.branch);
  // What the service runs needs no comparison, since nothing would be deployed either way.
  const isOnBranch = (sha: string): boolean =>
    runs(historyOf(env, name), { sha, source: 'default' }) || env.isWithin(sha, tip) === true;
  for (const sha of isTipOnly ? [tip] : verifiedIn(first).toReversed()) {
    if (lacking(upstreams, sha).length || !isOnBranch(sha)) continue;
    const ran = first?.hasSameVersion && first.running?.sameAs === sha ? first.running.sha : sha;
    yield isOnBranch(ran) ? ran : sha;
  }
}

/** The newest final release within the commit. Without a checkout, that is known only if `plan` has recorded it. */
export function releaseWithin(env: Environment, name: LockName, commit: string): Release | undefined {
  if (!env.checkout) return historyOf(env, name).releases?.find((known) => known.within === commit);
  const key = env.byPackage ? name.service : '';
  const sha = env.checkout.releases(commit).get(key);
  const isNeeded = sha !== undefined && env.after.length > 0;
  return { sha, version: isNeeded ? env.checkout.versions(sha, env.branch).get(key)?.version : undefined };
}

/** Whether upstream ran a package in this commit under the release's version, as when it skipped the tagged commit. */
export function ranAsRelease(env: Environment, name: LockName, sha: string, { version }: Release = {}): boolean {
  return env.byPackage && version !== undefined && version === verifiedVersion(env, name, sha);
}

/** Whether upstream is about to run the commit again, because it has gained this version's tag since it ran there. */
export function awaitsRetag(env: Environment, name: LockName, sha: string, version: string | undefined): boolean {
  const isCurrent = (upstream: Upstream): boolean => env.byPackage && runs(upstream, { sha, source: 'default' });
  const isBehind = isRetagged(verifiedVersion(env, name, sha), version);
  return isBehind && (sha === env.tip || upstreamOf(env, name).some(isCurrent));
}

export function onlyByCommand({ environment }: LockName): Refusal {
  return refused`${literal(environment)} moves only on a command. To deploy it, ${commandText('deploy', environment)}.`;
}

/** Why a commit of its branch may not come without a command. What it has had already may always come back. */
export function gateFor(env: Environment, name: LockName, sha: string): Refusal | undefined {
  if (env.deploy === 'manual') return onlyByCommand(env.name);
  const { newest, releases = [] } = historyOf(env, name);
  if (sha === newest) return undefined;
  const release = releases.find(({ within }) => within === sha);
  const isRelease = releases.some((each) => each.sha === sha) || ranAsRelease(env, name, sha, release);
  if (env.deploy === 'commits' || isRelease) return unverified(env, [name], sha);
  return refused`${literal(name.environment)} gets only releases of ${env.branchText}, and plan has not found ${short(sha)} to be one.`;
}
