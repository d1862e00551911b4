import { short } from '../../base/errors.js';
import { isSameName, type LockName } from '../names.js';
import type { Facts, Versions } from './facts.js';
import { commandText, newestVerified, onlyByCommand, releaseWithin, unverified } from './gates.js';
import { historyOf, knownOf, lastAttempt } from './history.js';
import { pullOwning } from './locks.js';
import type { Blocker, Message } from './obstacle.js';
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
}

/** The newest commit that passes the gates, whatever the service has run before. */
export function candidateOf(facts: Facts, policy: Policy, name: LockName, tip: string): Candidate {
  const as = (sha: string): Target => ({ sha, source: 'default', branch: branchOf(facts, policy) });
  const verified = newestVerified(facts, policy, name, tip);
  const waitsFor = verified === tip ? undefined : unverified(facts, policy, [name], tip)?.message;
  if (verified === undefined) return { waitsFor };
  if (policy.deploy !== 'releases') return { target: as(verified), waitsFor };
  const release = releaseWithin(facts, policy, name, verified);
  if (!release) return { target: { ...as(verified), isUnresolved: true }, waitsFor };
  const next: Message = (literal) =>
    `${literal(name.environment)} waits for a release of ${branchText(policy, literal)}${release.sha ? ` for what is newer than ${short(release.sha)}` : ''}.`;
  return {
    target: release.sha === undefined ? undefined : as(release.sha),
    waitsFor: waitsFor ?? (release.sha === tip ? undefined : next),
  };
}

/** What the service should run when nobody holds it. If a command took it past the candidate, it does not go back. */
export function branchTarget(facts: Facts, policy: Policy, name: LockName): Candidate {
  const tip = tipOf(facts, policy);
  if (tip === undefined || pipelineOf(facts, policy)?.isRetired) return {};
  if (policy.deploy === 'manual') return { waitsFor: onlyByCommand(policy).message };
  const candidate = candidateOf(facts, policy, name, tip);
  if (!isGated(policy)) return candidate;
  const isAhead = (sha: string, of: string | undefined): boolean =>
    !(of !== undefined && facts.isWithin(sha, of)) && facts.isWithin(sha, tip) === true;
  const history = historyOf(facts, name);
  const { newest } = history;
  const target: Target | undefined =
    newest !== undefined && isAhead(newest, candidate.target?.sha)
      ? { sha: newest, source: 'default', branch: branchOf(facts, policy) }
      : candidate.target;
  const last = lastAttempt(history);
  if (last?.source !== 'default' || !isAhead(last.sha, target?.sha)) return { ...candidate, target };
  const waitsFor: Message = (literal) =>
    `${short(last.sha)} has not succeeded there, and nothing older follows it by itself. To try it again, ${commandText(literal, 'deploy', name.environment, short(last.sha))}.`;
  return { waitsFor, isStalled: true };
}

/** The branch's commit, the pin, or the head of the pull request that holds the service. */
export function targetOf(facts: Facts, policy: Policy, name: LockName, blocker: Blocker | undefined): Candidate {
  if (!blocker) return branchTarget(facts, policy, name);
  const pin = pinOf(facts, name);
  if (pin) return { target: { sha: pin.sha, source: pin.source, command: 'pin', branch: facts.defaultBranch() } };
  const source = pullOwning(blocker.lock);
  if (source === undefined || blocker.why || !isSameName(blocker.lock.name.key, name.key)) return {};
  const { head, branch } = facts.pull(source);
  const early = unverified(facts, policy, [name], head);
  return early ? { waitsFor: early.message } : { target: { sha: head, source, branch } };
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
