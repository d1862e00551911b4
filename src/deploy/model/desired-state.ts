import { short } from '../../base/errors.js';
import { carries } from '../../github/pulls.js';
import { pathOf, type LockName } from '../names.js';
import { blockerFor, blockerOf, groupsOf } from './claims.js';
import { downstreamOf, labelFor, type Environment } from './environment.js';
import { orElse } from './facts.js';
import { dispatchOf, historyOf, isRetagged, isSameSource, knownOf, lastAttempt, pendingOf, runs } from './history.js';
import { surelyRunning } from './history.js';
import { isFreeze } from './locks.js';
import { commandText, literal, text, type Blocker, type Message } from './obstacle.js';
import { declineText, inProgress, progressOf } from './progress.js';
import { howToRun, isStuck } from './queue.js';
import { isRolledBackFrom, refusalOf } from './refusals.js';
import { targetOf, withVersions, type Candidate, type Target } from './targets.js';

/** Decides whether a deployment is due. The plan, dispatching and the scheduled run act on it, and reports print it. */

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

function isUnchangedIn(env: Environment, name: LockName, target: Target): boolean {
  const history = historyOf(env, name);
  const running = surelyRunning(history);
  if (!env.byPackage || !running || runs(history, target) || !isSameSource(running.source, target.source)) return false;
  if (target.isUnresolved || isRetagged(running.version, target.version)) return false;
  return env.checkout?.differing(running.sha, target.sha)?.has(name.service) === false;
}

/** A pull request's next environment needs its very head to have run here, also for a package that is unchanged. */
function needsExactCommit(env: Environment, name: LockName, { sha, source }: Target): boolean {
  if (typeof source !== 'number' || !env.byPackage || historyOf(env, name).running?.sha === sha) return false;
  return downstreamOf(env, name).some((next) => carries(env.pull(source), labelFor(env, next.environment)));
}

function reasonFor(env: Environment, name: LockName, state: State, target: Target): Message | undefined {
  const history = historyOf(env, name);
  const [sha, run = ''] = [short(target.sha), pendingOf(history, target)?.run];
  const command = (verb: string, ...ref: string[]): Message =>
    commandText(verb, pathOf(env.byPackage ? name : env.name), ...ref);
  const ran = history.running?.sha === target.sha ? history.running.version : undefined;
  if (state === 'in sync' && ran && (target.version ?? ran) !== ran)
    return text`It runs ${sha} already, as ${literal(ran)}. It is deployed again if it gains a tag.`;
  if (state === 'in sync') return text`It runs ${sha} already.`;
  if (state === 'deploying') return text`Run ${inProgress(env, name)[0]?.run} is deploying there now.`;
  if (state === 'pending' && run !== env.caller.run && orElse(() => env.run(run).status === 'waiting', false))
    return text`Run ${run} waits for a reviewer. Open it, and press "Review deployments".`;
  if (state === 'pending') return text`Run ${run} is about to deploy ${sha}.`;
  if (state === 'failed')
    return text`${sha} failed there. To try it again, re-run the failed jobs of ${history.lastFailure?.sha === target.sha ? `run ${history.lastFailure.run}` : 'its run'}, or push a fix.${env.isDeclared && text` To go back, ${command('rollback')}.`}`;
  if (state === 'rolled back')
    return text`It was rolled back, and waits for a new commit of ${env.branchText}. To deploy ${sha} all the same, ${env.isDeclared ? command('deploy', sha) : 'roll back to that branch itself'}.`;
  if (env.queueWorkflow === undefined || !isDue(state)) return declineText(state, target.sha, run, name);
  const lead = isStuck(env, dispatchOf(env.pipeline(), target))
    ? 'Its runs did not get as far as deploying.'
    : 'The next scheduled run dispatches it, or you can.';
  return text`${lead} ${howToRun(env.queueWorkflow, target.branch)}`;
}

function freezeReason({ isDeclared }: Environment, { lock, remedy }: Blocker, target?: Target): Message {
  const lift = isDeclared && text` To let deployments go on, ${commandText('unfreeze', pathOf(lock.name))}.`;
  return remedy ?? text`It is ${target ? `pinned to ${short(target.sha)}` : 'frozen'}.${lift}`;
}

/** The state with respect to one commit, whoever holds the lock. */
function stateFor(env: Environment, name: LockName, given: Target): DesiredState {
  const target = withVersions(env, name, given);
  if (!target) return { name, state: 'waiting', reason: text`${short(given.sha)} does not have that package.` };
  const as = (state: State): DesiredState => ({ name, target, state, reason: reasonFor(env, name, state, target) });
  const history = historyOf(env, name);
  const isOutdated = history.redeployAfter !== undefined || needsExactCommit(env, name, target);
  const isUnchanged = !isOutdated && isUnchangedIn(env, name, target);
  const progress = isUnchanged ? 'in sync' : progressOf(env, name, target, isOutdated);
  const known = progress === 'in sync' ? history.running : knownOf(history, target);
  const state = isRetagged(known?.version, target.version) ? 'due' : progress;
  if (state === 'in sync' && !isUnchanged) return as(state);
  if (target.source === 'default' && !target.command && isRolledBackFrom(env, name, target.sha))
    return as('rolled back');
  const refusal = target.isUnresolved ? undefined : refusalOf(env, name, target);
  if (refusal) return { name, target, state: 'waiting', reason: refusal.message, checks: refusal.checks };
  return { ...as(state), isUnchanged };
}

/**
 * What a service should run, the state that it is in, and why. A run that has the lock, or goes through it, gives its
 * own commit as `requested`: a newer one does not replace it, since the newer one's run may never deploy.
 */
export function desiredState(env: Environment, name: LockName, requested?: Target): DesiredState {
  if (requested) return stateFor(env, name, requested);
  const blocker = blockerFor(env, [name]);
  const candidate = targetOf(env, name, blocker);
  const found = candidate.target && stateFor(env, name, candidate.target);
  const desired = { name, blocker, ...candidate, ...found };
  if (blocker && isFreeze(blocker.lock) && (found?.state ?? 'in sync') === 'in sync')
    return { ...desired, state: 'frozen', reason: freezeReason(env, blocker, candidate.target) };
  if (!found) return { ...desired, state: candidate.waitsFor || !blocker ? 'waiting' : 'held' };
  const others = blocker || env.byPackage || !isDue(found.state) ? [] : groupsOf(env)[0];
  return blockerOf(env, others ?? []) ? { ...desired, state: 'held', reason: undefined } : { ...desired, ...found };
}

/** Says so if a pull request's code has stayed after it left, because the branch has nothing that may follow it. */
export function leftBehind(env: Environment, desired: DesiredState): Message | undefined {
  const { name, state, target, blocker, checks } = desired;
  const last = lastAttempt(historyOf(env, name));
  if (blocker || !last || isSameSource(last.source, 'default')) return undefined;
  const whose = typeof last.source === 'number' ? `pull request #${last.source}` : 'another branch or tag';
  const left = `It is left with ${short(last.sha)} of ${whose}, because`;
  if (state === 'rolled back')
    return text`${left} it was rolled back from ${short(target?.sha ?? '')}, and ${env.branchText} has nothing newer for it. Roll it back again, or push a fix.`;
  if (desired.awaitsMerge) return text`${left} the newest commits of ${env.branchText} have not passed its rules yet.`;
  if (state !== 'waiting' || !(env.isDeclared || checks)) return undefined;
  return text`${left} its rules let no commit of ${env.branchText} through yet.`;
}
