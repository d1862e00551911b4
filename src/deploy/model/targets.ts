import { short } from '../../base/errors.js';
import { isSameName, type LockName } from '../names.js';
import { unchecked } from './checks.js';
import { pendingGate } from './claims.js';
import type { Facts, Versions } from './facts.js';
import { awaitsRetag, onlyByCommand, ranAsRelease, releaseWithin, unverified, verifiedOnBranch } from './gates.js';
import { verifiedVersion } from './gates.js';
import { historyOf, isRetagged, knownOf, lastAttempt, succeededAs } from './history.js';
import { pullOwning } from './locks.js';
import { commandText, literal, text, type Message } from './message.js';
import type { Blocker, Refusal } from './obstacle.js';
import { branchOf, branchText, isGated, pipelineOf, tipOf, type Policy } from './policy.js';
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
}

function ofBranch(facts: Facts, policy: Policy, sha: string, version?: string): Target {
  return { sha, version, source: 'default', branch: branchOf(facts, policy) };
}

/** The newest release that has itself passed `after`. A later commit that passed says nothing about a release. */
function releaseCandidate(facts: Facts, policy: Policy, name: LockName, tip: string): Candidate {
  const { environment } = name;
  const { newest } = historyOf(facts, name);
  let skipped: Candidate | undefined;
  for (const commit of verifiedOnBranch(facts, policy, name, tip)) {
    const found = releaseWithin(facts, policy, name, commit);
    if (!found && !skipped) return { target: { ...ofBranch(facts, policy, commit), isUnresolved: true } };
    const sha = ranAsRelease(facts, policy, name, commit, found) ? commit : found?.sha;
    const next: Message = text`${literal(environment)} waits for a release of ${branchText(policy)}${sha ? ` for what is newer than ${short(sha)}` : ''}.`;
    if (sha === undefined) {
      if (found) return skipped ?? { waitsFor: next };
      continue;
    }
    const { upstream } = unverified(facts, policy, [name], sha) ?? {};
    const [ran, version] = [verifiedVersion(facts, policy, name, sha), found?.version];
    if (upstream !== undefined && !(newest !== undefined && facts.isWithin(sha, newest))) {
      const waitsFor: Message = text`The release at ${short(sha)} has not succeeded on ${literal(upstream)}, so ${literal(environment)} waits for the next one. To deploy it all the same, ${commandText('deploy', environment, short(sha))}.`;
      skipped ??= { waitsFor, isStalled: true };
    } else if (awaitsRetag(facts, policy, name, tip, { sha, version })) {
      skipped ??= {
        waitsFor: text`${literal(environment)} waits for ${literal(version ?? '')} to succeed upstream.`,
      };
    } else {
      const target = ofBranch(facts, policy, sha, isRetagged(ran, version) ? version : ran);
      return { target, ...(skipped ?? { waitsFor: sha === tip ? undefined : next }) };
    }
  }
  return skipped ?? {};
}

/**
 * The tip, and then the earlier tips that the service has not had. Only a declared environment's job can deploy those.
 */
function* pushedCommits(facts: Facts, policy: Policy, name: LockName, tip: string): Generator<string> {
  yield tip;
  const planned = policy.isDeclared ? (pipelineOf(facts, policy)?.planned ?? []) : [];
  const unseen = planned.slice(planned.indexOf(historyOf(facts, name).newest ?? '') + 1);
  for (const sha of unseen.toReversed()) if (sha !== tip && facts.isWithin(sha, tip)) yield sha;
}

/**
 * The newest commit that passes the gates, with the version under which it did, whatever the service has run before.
 */
export function candidateOf(facts: Facts, policy: Policy, name: LockName, tip: string): Candidate {
  const waitsFor = unverified(facts, policy, [name], tip)?.message;
  if (policy.deploy === 'releases') {
    const candidate = releaseCandidate(facts, policy, name, tip);
    return { ...candidate, waitsFor: candidate.isStalled ? candidate.waitsFor : (waitsFor ?? candidate.waitsFor) };
  }
  const history = historyOf(facts, name);
  let held: Candidate = { waitsFor };
  for (const sha of policy.after.length
    ? verifiedOnBranch(facts, policy, name, tip)
    : pushedCommits(facts, policy, name, tip)) {
    const refusal = sha === history.newest ? undefined : unchecked(facts, sha);
    if (!refusal) return { ...held, target: ofBranch(facts, policy, sha, verifiedVersion(facts, policy, name, sha)) };
    if (!held.checks) held = { waitsFor: refusal.message, checks: refusal.checks };
  }
  return held;
}

/** What the service should run when nobody holds it. If a command took it past the candidate, it does not go back. */
export function branchTarget(facts: Facts, policy: Policy, name: LockName): Candidate {
  const tip = tipOf(facts, policy);
  if (tip === undefined || pipelineOf(facts, policy)?.isRetired) return {};
  if (policy.deploy === 'manual') return { waitsFor: onlyByCommand(policy).message };
  const candidate = candidateOf(facts, policy, name, tip);
  const history = historyOf(facts, name);
  // A pull request may have just been merged, so its code stays until the checks of the tip have ended.
  const isMerging = candidate.checks === 'pending' && typeof lastAttempt(history)?.source === 'number';
  if (!isGated(policy) && isMerging) return { ...candidate, target: undefined };
  if (!isGated(policy) && !(candidate.checks && policy.isDeclared)) return candidate;
  const isAhead = (sha: string, of: string | undefined): boolean =>
    of !== tip && !(of !== undefined && facts.isWithin(sha, of)) && facts.isWithin(sha, tip) === true;
  const { newest } = history;
  let { target } = candidate;
  const ran = newest && succeededAs(history, newest);
  const hasNewerTag = target?.sha === newest && isRetagged(target?.version, ran) && !isRetagged(ran, target?.version);
  if (newest !== undefined && (hasNewerTag || isAhead(newest, target?.sha)))
    target = ofBranch(facts, policy, newest, ran || undefined);
  const last = lastAttempt(history);
  if (last?.source !== 'default' || !isAhead(last.sha, target?.sha)) return { ...candidate, target };
  const waitsFor: Message = text`${short(last.sha)} has not succeeded there, and nothing older follows it by itself. To try it again, ${commandText('deploy', name.environment, short(last.sha))}.`;
  return { ...candidate, target: undefined, waitsFor, isStalled: true };
}

/** The branch's commit, the pin, or the head of the pull request that holds the service. */
export function targetOf(facts: Facts, policy: Policy, name: LockName, blocker: Blocker | undefined): Candidate {
  if (!blocker) return branchTarget(facts, policy, name);
  const pin = pinOf(facts, name);
  if (pin) return { target: { ...pin, command: 'pin', branch: facts.defaultBranch() } };
  const source = pullOwning(blocker.lock);
  if (source === undefined || blocker.why || !isSameName(blocker.lock.name.key, name.key)) return {};
  const { head, branch } = facts.pull(source);
  const early = pendingGate(facts, policy, [name], source);
  const version = verifiedVersion(facts, policy, name, head);
  return early ? { waitsFor: early.message } : { target: { sha: head, version, source, branch } };
}

/** The commit's versions by the checkout. Undefined without one, and for a package that the commit does not have. */
export function versionsAt(facts: Facts, policy: Policy, name: LockName, target: Target): Versions | undefined {
  const branch = typeof target.source === 'number' ? target.branch : branchOf(facts, policy);
  return facts.checkout?.versions(target.sha, branch).get(policy.byPackage ? name.service : '');
}

/**
 * Fills in the version from the checkout, unless the target has one. Undefined for a package that the commit does not
 * have. Only declared environments and commands get every format, since a matrix names its jobs by its values.
 */
export function withVersions(facts: Facts, policy: Policy, name: LockName, target: Target): Target | undefined {
  const isFull = policy.isDeclared || target.command !== undefined;
  if (!facts.checkout || target.isUnresolved || (!policy.byPackage && !isFull)) return target;
  const found = versionsAt(facts, policy, name, target);
  if (policy.byPackage && !found) return undefined;
  const version = target.version ?? found?.version ?? knownOf(historyOf(facts, name), target).version;
  if (!isFull || version === undefined) return { ...target, version };
  return { ...target, ...(version === found?.version ? found : facts.checkout.formats(version)) };
}
