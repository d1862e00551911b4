import { short } from '../../base/errors.js';
import { isSameName, type LockName } from '../names.js';
import { blockerOf } from './claims.js';
import type { Facts } from './facts.js';
import { newestVerified, onlyByCommand, commandText, releaseWithin, unverified } from './gates.js';
import { historyOf, isSameSource, lastAttempt } from './history.js';
import { isFreeze, pullOwning } from './locks.js';
import type { Blocker, Message } from './obstacle.js';
import { branchOf, branchText, isGated, pipelineOf, tipOf, type Policy } from './policy.js';
import { progressOf, inProgress, type Progress } from './progress.js';
import { isRolledBackFrom, pinOf, type Intent } from './refusals.js';

/** What a service should run, and the state that it is in. Dispatching, a scheduled run and every report start from here. */

export interface Target extends Intent {
  /** The branch whose run deploys it. */
  readonly branch: string;
  /** The release within this commit is meant, and no `plan` has looked for it yet. */
  readonly isUnresolved?: boolean;
}

export interface Candidate {
  readonly target?: Target;
  /** Why the newest commit is not the target. */
  readonly waitsFor?: Message;
}

export interface State extends Candidate {
  readonly name: LockName;
  /** `waiting`: its rules give it nothing to run yet. `held`: by a job, or by a lock that cannot be judged. */
  readonly kind: Progress | 'rolled back' | 'frozen' | 'held' | 'waiting';
  readonly blocker?: Blocker;
}

/** The newest commit that the gates let through, as if it had never had anything else. */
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

/** What it should run when nobody holds it. A command may have taken it past the candidate, and it does not go back. */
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
  return {
    waitsFor: (literal) =>
      `${short(last.sha)} has not succeeded there, and nothing older follows it by itself. To try it again, ${commandText(literal, 'deploy', name.environment, short(last.sha))}.`,
  };
}

function targetOf(facts: Facts, policy: Policy, name: LockName, blocker: Blocker | undefined): Candidate {
  if (!blocker) return branchTarget(facts, policy, name);
  const pin = pinOf(facts, name);
  if (pin) return { target: { sha: pin.sha, source: pin.source, command: 'pin', branch: facts.defaultBranch() } };
  const source = pullOwning(blocker.lock);
  if (source === undefined || blocker.why || !isSameName(blocker.lock.name.key, name.key)) return {};
  const { head, branch } = facts.pull(source);
  const early = unverified(facts, policy, [name], head);
  return early ? { waitsFor: early.message } : { target: { sha: head, source, branch } };
}

export function stateOf(facts: Facts, policy: Policy, name: LockName): State {
  const blocker = blockerOf(facts, [name]);
  const candidate = targetOf(facts, policy, name, blocker);
  const as = (kind: State['kind']): State => ({ name, kind, blocker, ...candidate });
  const { target } = candidate;
  if (inProgress(facts, name).length) return as('deploying');
  if (!target) return as(candidate.waitsFor || !blocker ? 'waiting' : isFreeze(blocker.lock) ? 'frozen' : 'held');
  const progress = progressOf(facts, name, target);
  if (progress === 'in sync') return as(target.command ? 'frozen' : progress);
  const isOfBranch = isSameSource(target.source, 'default') && !target.command;
  return as(isOfBranch && isRolledBackFrom(facts, policy, name, target.sha) ? 'rolled back' : progress);
}

/** Whether a run would deploy the target, and none is on its way. */
export function isDue({ kind }: State): boolean {
  return kind === 'due' || kind === 'interrupted' || kind === 'cancelled';
}

/**
 * Says so if someone else's code has stayed after its owner left, because the branch has nothing that may follow it.
 * Only a person can fix that.
 */
export function leftBehind(facts: Facts, policy: Policy, { name, kind, target, blocker }: State): Message | undefined {
  const last = lastAttempt(historyOf(facts, name));
  if (blocker || !last || isSameSource(last.source, 'default')) return undefined;
  if (kind !== 'rolled back' && !(kind === 'waiting' && policy.isDeclared)) return undefined;
  const whose = typeof last.source === 'number' ? `pull request #${last.source}` : 'another branch or tag';
  const left = `It is left with ${short(last.sha)} of ${whose}, because`;
  return (literal) =>
    target
      ? `${left} it was rolled back from ${short(target.sha)}, and ${branchText(policy, literal)} has nothing newer for it. Roll it back again, or push a fix.`
      : `${left} its rules let no commit of ${branchText(policy, literal)} through yet.`;
}
