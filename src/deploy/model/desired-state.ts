import { short } from '../../base/errors.js';
import { carries } from '../../github/pulls.js';
import { isGlobal, pathOf, type LockName } from '../names.js';
import { blockerFor, blockerOf, declineText, groupsOf } from './claims.js';
import { orElse, type Facts } from './facts.js';
import { dispatchOf, historyOf, isRetagged, isSameSource, knownOf, lastAttempt, pendingOf, runs } from './history.js';
import { surelyRunning } from './history.js';
import { isFreeze } from './locks.js';
import { commandText, literal, text, type Message } from './message.js';
import type { Blocker } from './obstacle.js';
import { branchText, downstreamOf, labelFor, pipelineOf, type Policy } from './policy.js';
import { inProgress, progressOf } from './progress.js';
import { howToRun, isStuck } from './queue.js';
import { isRolledBackFrom, refusalOf } from './refusals.js';
import { targetOf, withVersions, type Candidate, type Target } from './targets.js';

/**
 * Decides whether a deployment is due. The plan, dispatching, the scheduled run and the reports act on it or print it.
 */

/** Each state of a service, and when its target is deployed: by any run, only if a person asks, or never. */
const STATES = {
  /** It runs the target. */
  'in sync': 'never',
  /** Nothing is deploying the target. */
  due: 'always',
  /** A deployment of the target never reported back. */
  interrupted: 'always',
  /** A deployment of the target was cancelled. */
  cancelled: 'always',
  /** A `plan` has listed the target, and that deploy job is still to come. */
  pending: 'on request',
  /** A deploy job is deploying the target. */
  deploying: 'never',
  /** The target failed here. */
  failed: 'on request',
  /** A reviewer of the GitHub Environment rejected the deploy job. */
  rejected: 'on request',
  /** GitHub did not start the deploy job, as when the Environment's branch rule refuses it. */
  barred: 'on request',
  /** A rollback removed the target, and the branch has nothing newer. */
  'rolled back': 'never',
  /** The rules allow no commit yet, or not this one. */
  waiting: 'never',
  /** A freeze holds it. If it is pinned, it runs the pin. */
  frozen: 'never',
  /** It, or a service that it deploys with, is locked by a job or by a lock that cannot be judged. */
  held: 'never',
} as const;

export type State = keyof typeof STATES;

export interface DesiredState extends Candidate {
  readonly name: LockName;
  readonly state: State;
  /** Why it is in that state, and what a person can do about it. */
  readonly reason?: Message;
  /** Its live lock. */
  readonly blocker?: Blocker;
  /** A package that is in sync only because it is the same in the target as in the commit that it runs. */
  readonly isUnchanged?: boolean;
}

/** Whether a run should deploy the target. `isAsked`: a person asks for that very commit. */
export function isDue(state: State, isAsked = false): boolean {
  return STATES[state] === 'always' || (isAsked && STATES[state] === 'on request');
}

/** Whether the target was tried, and only a person has it tried again. */
export function needsRetry(state: State): boolean {
  return STATES[state] === 'on request' && state !== 'pending';
}

function isUnchangedIn(facts: Facts, { byPackage }: Policy, name: LockName, target: Target): boolean {
  const history = historyOf(facts, name);
  const running = surelyRunning(history);
  if (!byPackage || !running || runs(history, target) || !isSameSource(running.source, target.source)) return false;
  return facts.checkout?.differing(running.sha, target.sha)?.has(name.service) === false;
}

/**
 * A pull request's next environment needs its very head to have run here, also for a package that is unchanged in it.
 */
function needsExactCommit(facts: Facts, policy: Policy, name: LockName, { sha, source }: Target): boolean {
  if (typeof source !== 'number' || !policy.byPackage || historyOf(facts, name).running?.sha === sha) return false;
  return downstreamOf(facts, name).some((next) => carries(facts.pull(source), labelFor(policy, next.environment)));
}

function reasonFor(facts: Facts, policy: Policy, name: LockName, state: State, target: Target): Message | undefined {
  const history = historyOf(facts, name);
  const [sha, run = ''] = [short(target.sha), pendingOf(history, target)?.run];
  const command = (verb: string): Message => commandText(verb, policy.byPackage ? pathOf(name) : name.environment);
  switch (state) {
    case 'in sync': {
      const { version = '' } = history.running ?? {};
      const isOther = history.running?.sha === target.sha && version && (target.version ?? version) !== version;
      return text`It runs ${sha} already${isOther ? text`, as ${literal(version)}. It is deployed again if it gains a tag` : ''}.`;
    }
    case 'deploying': {
      const [start] = inProgress(facts, name);
      return () => `Run ${start?.run ?? ''} is deploying there now.`;
    }
    case 'pending':
      return run !== facts.caller.run && orElse(() => facts.run(run).status === 'waiting', false)
        ? () => `Run ${run} waits for a reviewer. Open it, and press "Review deployments".`
        : () => `Run ${run} is about to deploy ${sha}.`;
    case 'rejected':
    case 'barred':
      return declineText(state, target.sha, run, name.environment);
    case 'failed':
      return text`${sha} failed there. To try it again, re-run the failed jobs of run ${history.lastFailure?.run ?? ''}, or push a fix.${policy.isDeclared ? text` To go back, ${command('rollback')}.` : ''}`;
    case 'rolled back':
      return text`It was rolled back, and waits for a new commit of ${branchText(policy)}. To deploy ${sha} all the same, ${policy.isDeclared ? command('deploy') : 'roll back to that branch itself'}.`;
    default: {
      const { queueWorkflow } = policy;
      if (queueWorkflow === undefined || !isDue(state)) return undefined;
      const lead = isStuck(facts, dispatchOf(pipelineOf(facts, policy), target))
        ? 'Its runs did not get as far as deploying.'
        : 'The next scheduled run dispatches it, or you can.';
      return text`${lead} ${howToRun(queueWorkflow, target.branch)}`;
    }
  }
}

function freezeReason({ isDeclared }: Policy, { lock, remedy }: Blocker, target?: Target): Message {
  if (remedy) return remedy;
  const what = target ? `pinned to ${short(target.sha)}` : 'frozen';
  const frozen = isGlobal(lock.name) ? 'global' : pathOf(lock.name);
  return text`It is ${what}.${isDeclared ? text` To let deployments go on, ${commandText('unfreeze', frozen)}.` : ''}`;
}

/** The state with respect to one commit, whoever holds the lock. */
function stateFor(facts: Facts, policy: Policy, name: LockName, given: Target): Omit<DesiredState, 'name'> {
  const target = withVersions(facts, policy, name, given);
  if (!target) return { state: 'waiting', reason: () => `${short(given.sha)} does not have that package.` };
  const as = (state: State): Omit<DesiredState, 'name'> => ({
    ...{ target, state },
    reason: reasonFor(facts, policy, name, state, target),
  });
  const history = historyOf(facts, name);
  const isOutdated = history.redeployAfter !== undefined || needsExactCommit(facts, policy, name, target);
  const isUnchanged = !isOutdated && !target.isUnresolved && isUnchangedIn(facts, policy, name, target);
  const progress = isUnchanged ? 'in sync' : progressOf(facts, name, target, isOutdated);
  const known = progress === 'in sync' ? history.running : knownOf(history, target);
  const state = isRetagged(known?.version, target.version) ? 'due' : progress;
  if (state === 'in sync' && !isUnchanged) return as(state);
  const isOfBranch = target.source === 'default' && !target.command;
  if (isOfBranch && isRolledBackFrom(facts, policy, name, target.sha)) return as('rolled back');
  const refusal = target.isUnresolved ? undefined : refusalOf(facts, policy, name, target);
  if (refusal) return { target, state: 'waiting', reason: refusal.message, checks: refusal.checks };
  return { ...as(state), isUnchanged: isUnchanged && state === 'in sync' };
}

/**
 * What a service should run, the state that it is in, and why. A run that has the lock, or goes through it, gives its
 * own commit as `requested`: a newer one does not replace it, since the newer one's run may never deploy.
 */
export function desiredState(facts: Facts, policy: Policy, name: LockName, requested?: Target): DesiredState {
  if (requested) return { name, ...stateFor(facts, policy, name, requested) };
  const blocker = blockerFor(facts, policy, [name]);
  const candidate = targetOf(facts, policy, name, blocker);
  const { target, waitsFor } = candidate;
  const found = target && stateFor(facts, policy, name, target);
  const desired = { name, blocker, ...candidate, ...found };
  if (blocker && isFreeze(blocker.lock) && (found?.state ?? 'in sync') === 'in sync')
    return { ...desired, state: 'frozen', reason: freezeReason(policy, blocker, target) };
  if (!found) return { ...desired, state: waitsFor || !blocker ? 'waiting' : 'held' };
  const others = blocker || policy.byPackage || !isDue(found.state) ? [] : groupsOf(facts, policy)[0];
  return blockerOf(facts, others ?? []) ? { ...desired, state: 'held', reason: undefined } : { ...desired, ...found };
}

/** Says so if a pull request's code has stayed after it left, because the branch has nothing that may follow it. */
export function leftBehind(facts: Facts, policy: Policy, desired: DesiredState): Message | undefined {
  const { name, state, target, blocker } = desired;
  const last = lastAttempt(historyOf(facts, name));
  if (blocker || !last || isSameSource(last.source, 'default')) return undefined;
  if (state !== 'rolled back' && !(state === 'waiting' && (policy.isDeclared || desired.checks))) return undefined;
  const whose = typeof last.source === 'number' ? `pull request #${last.source}` : 'another branch or tag';
  const left = `It is left with ${short(last.sha)} of ${whose}, because`;
  return state === 'rolled back'
    ? text`${left} it was rolled back from ${short(target?.sha ?? '')}, and ${branchText(policy)} has nothing newer for it. Roll it back again, or push a fix.`
    : text`${left} its rules let no commit of ${branchText(policy)} through yet.`;
}
