import { short } from '../../base/errors.js';
import { isSameName, type LockName } from '../names.js';
import { pendingGate } from './claims.js';
import { isGated, type Environment } from './environment.js';
import type { Versions } from './facts.js';
import { awaitsRetag, onlyByCommand, ranAsRelease, releaseWithin, unchecked, unverified } from './gates.js';
import { verifiedOnBranch, verifiedVersion } from './gates.js';
import { historyOf, isRetagged, knownOf, lastAttempt, succeededAs, type ServiceHistory } from './history.js';
import { pullOwning } from './locks.js';
import { commandText, literal, text, type Blocker, type Message, type Refusal } from './obstacle.js';
import { pinOf, type Intent } from './refusals.js';

/** Chooses the commit and version that a service should run. */

export interface Target extends Intent, Versions {
  /** The branch whose run deploys it. */
  readonly branch: string;
  /** The release within this commit is meant, and no `plan` has looked for it yet. */
  readonly isUnresolved?: boolean;
}

export interface Candidate {
  readonly target?: Target;
  /** Why the newest commit is not the target. */
  readonly waitsFor?: Message;
  /** What it waits for will not come without a person. */
  readonly isStalled?: boolean;
  /** Set if it is the required checks that keep the newest commit out. */
  readonly checks?: Refusal['checks'];
  /** A pull request's code stays, since its merge is on the way. */
  readonly awaitsMerge?: boolean;
}

function ofBranch({ branch }: Environment, sha: string, version?: string): Target {
  return { sha, version, source: 'default', branch };
}

/** The newest release that has itself passed `after`. A later commit that passed says nothing about a release. */
function releaseCandidate(env: Environment, name: LockName, tip: string): Candidate {
  const { environment } = name;
  const { newest } = historyOf(env, name);
  let skipped: Candidate | undefined;
  for (const commit of verifiedOnBranch(env, name, tip)) {
    const found = releaseWithin(env, name, commit);
    if (!found && !skipped) return { target: { ...ofBranch(env, commit), isUnresolved: true } };
    if (!found) continue;
    const sha = ranAsRelease(env, name, commit, found) ? commit : found.sha;
    const next = text`${literal(environment)} waits for a release of ${env.branchText}${sha && ` for what is newer than ${short(sha)}`}.`;
    if (sha === undefined) return skipped ?? { waitsFor: next };
    const { upstream } = unverified(env, [name], sha) ?? {};
    const ran = verifiedVersion(env, name, sha);
    const { version } = found;
    if (upstream !== undefined && !(newest !== undefined && env.isWithin(sha, newest))) {
      const waitsFor = text`The release at ${short(sha)} has not succeeded on ${literal(upstream)}, so ${literal(environment)} waits for the next one. To deploy it all the same, ${commandText('deploy', environment, short(sha))}.`;
      skipped ??= { waitsFor, isStalled: true };
    } else if (awaitsRetag(env, name, sha, version)) {
      skipped ??= { waitsFor: text`${literal(environment)} waits for ${literal(version ?? '')} to succeed upstream.` };
    } else {
      const target = ofBranch(env, sha, isRetagged(ran, version) ? version : ran);
      return { target, ...(skipped ?? { waitsFor: sha === tip ? undefined : next }) };
    }
  }
  return skipped ?? {};
}

/** The tip, and then the earlier tips that the service has not had. Only a declared environment can get those. */
function* pushedCommits(env: Environment, name: LockName, tip: string): Generator<string> {
  yield tip;
  const planned = env.isDeclared ? (env.pipeline()?.planned ?? []) : [];
  const unseen = planned.slice(planned.indexOf(historyOf(env, name).newest ?? '') + 1);
  for (const sha of unseen.toReversed()) if (sha !== tip && env.isWithin(sha, tip)) yield sha;
}

/** The newest commit that passes the gates, with the version under which it did, whatever the service has run. */
export function candidateOf(env: Environment, name: LockName, tip: string): Candidate {
  const waitsFor = unverified(env, [name], tip)?.message;
  if (env.deploy === 'releases') {
    const candidate = releaseCandidate(env, name, tip);
    return { ...candidate, waitsFor: candidate.isStalled ? candidate.waitsFor : (waitsFor ?? candidate.waitsFor) };
  }
  let held: Candidate = { waitsFor };
  for (const sha of (env.after.length ? verifiedOnBranch : pushedCommits)(env, name, tip)) {
    const refusal = sha === historyOf(env, name).newest ? undefined : unchecked(env, sha);
    if (!refusal) return { ...held, target: ofBranch(env, sha, verifiedVersion(env, name, sha)) };
    if (!held.checks) held = { waitsFor: refusal.message, checks: refusal.checks };
  }
  return held;
}

/** Whether the candidate would take the code of a merged pull request off the service, as it would a hotfix. */
function awaitsMerge(env: Environment, history: ServiceHistory, { target, checks }: Candidate): boolean {
  const { tip = '' } = env;
  const source = lastAttempt(history)?.source;
  if (typeof source !== 'number' || target?.sha === tip) return false;
  // Without another gate, a merge that has failed its checks is all that could come, so an earlier commit returns.
  if (!isGated(env)) return checks === 'pending';
  const { isMerged, base, mergeCommit = tip } = env.pull(source);
  if (!isMerged || base !== env.branch || history.lastFailure || !env.isWithin(mergeCommit, tip)) return false;
  return !target || mergeCommit === tip || !env.isWithin(mergeCommit, target.sha);
}

/** What the service should run when nobody holds it. If a command took it past the candidate, it does not go back. */
export function branchTarget(env: Environment, name: LockName): Candidate {
  const { tip } = env;
  if (tip === undefined || env.pipeline()?.isRetired) return {};
  if (env.deploy === 'manual') return { waitsFor: onlyByCommand(env.name).message };
  const [candidate, history] = [candidateOf(env, name, tip), historyOf(env, name)];
  const { newest } = history;
  const last = lastAttempt(history);
  if (awaitsMerge(env, history, candidate)) return { ...candidate, target: undefined, awaitsMerge: true };
  if (!isGated(env) && !(candidate.checks && env.isDeclared)) return candidate;
  const isAhead = (sha: string, of: string | undefined): boolean =>
    of !== tip && !(of !== undefined && env.isWithin(sha, of)) && env.isWithin(sha, tip) === true;
  let { target } = candidate;
  const ran = newest && succeededAs(history, newest);
  const hasNewerTag = target?.sha === newest && isRetagged(target?.version, ran) && !isRetagged(ran, target?.version);
  if (newest && (hasNewerTag || isAhead(newest, target?.sha))) target = ofBranch(env, newest, ran || undefined);
  if (last?.source !== 'default' || !isAhead(last.sha, target?.sha)) return { ...candidate, target };
  const waitsFor = text`${short(last.sha)} has not succeeded there, and nothing older follows it by itself. To try it again, ${commandText('deploy', name.environment, short(last.sha))}.`;
  return { ...candidate, target: undefined, waitsFor, isStalled: true };
}

/** The branch's commit, the pin, or the head of the pull request that holds the service. */
export function targetOf(env: Environment, name: LockName, blocker: Blocker | undefined): Candidate {
  if (!blocker) return branchTarget(env, name);
  const pin = pinOf(env, name);
  if (pin) return { target: { ...pin, command: 'pin', branch: env.defaultBranch() } };
  const source = pullOwning(blocker.lock);
  if (source === undefined || blocker.why || !isSameName(blocker.lock.name.key, name.key)) return {};
  const { head, branch } = env.pull(source);
  const waitsFor = pendingGate(env, [name], source)?.message;
  return waitsFor ? { waitsFor } : { target: { sha: head, version: verifiedVersion(env, name, head), source, branch } };
}

/** The commit's versions by the checkout. Undefined without one, and for a package that the commit does not have. */
export function versionsAt(env: Environment, name: LockName, sha: string, branch = env.branch): Versions | undefined {
  return env.checkout?.versions(sha, branch).get(env.byPackage ? name.service : '');
}

/**
 * Fills in the version from the checkout, unless the target has one. Undefined for a package that the commit does not
 * have. Only declared environments and commands get every format, since a matrix names its jobs by its values.
 */
export function withVersions(env: Environment, name: LockName, target: Target): Target | undefined {
  const isFull = env.isDeclared || target.command !== undefined;
  if (!env.checkout || target.isUnresolved || (!env.byPackage && !isFull)) return target;
  const found = versionsAt(env, name, target.sha, typeof target.source === 'number' ? target.branch : env.branch);
  if (env.byPackage && !found) return undefined;
  const version = target.version ?? found?.version ?? knownOf(historyOf(env, name), target).version;
  if (!isFull || version === undefined) return { ...target, version };
  return { ...target, ...(version === found?.version ? found : env.checkout.formats(version)) };
}
