import { quote } from '../../../base/errors.js';
import { isReleasePull } from '../../../github/pulls.js';
import { fold, includesName, type LockName } from '../../names.js';
import { verdictOn } from '../claims.js';
import { desiredState, isDue, leftBehind, needsRetry, type DesiredState } from '../desired-state.js';
import type { Decision, Draft } from '../draft.js';
import { orElse, type Facts, type Lock } from '../facts.js';
import type { Commit, Waiter } from '../format.js';
import { dispatchOf, historyOf, isSameCommit, pendingOf, pipelineFor } from '../history.js';
import { expireHolds } from '../holds.js';
import { heldBy, holdsAll, locksOf, pullOwning } from '../locks.js';
import { isGated, namesOf, pipelineOf, policiesOf, servicesOf, tipOf, type Policy } from '../policy.js';
import { inProgress, pendingProgress } from '../progress.js';
import { accessOf, DISPATCH_TIMEOUT_MS, howToRun, isAwaited, isReady, MAX_DISPATCHES, queueOf } from '../queue.js';
import { stillWaits, waitOf } from '../queue.js';
import type { Target } from '../targets.js';
import { isAboutChecks } from '../trigger.js';
import * as update from '../updates.js';
import { releaseOfStale } from './schedule.js';

/**
 * Whose run an environment needs next. Each dispatch is written to the state before it is made, which keeps runs from
 * dispatching the same commit at once, or for ever.
 */

/**
 * `freed`: a lock was released, someone left the queue, or a commit was verified. `passing`: a run deployed or was
 * blocked, and may have stood in another's way. `schedule`: anything may have been missed.
 */
export type Cause = 'freed' | 'passing' | 'schedule';

export interface DispatchRequest {
  readonly environment: LockName;
  readonly workflow: string;
  readonly target: Target;
}

/** One command's dispatching, which goes round again after each refusal. */
export interface DispatchProgress {
  /**
   * The time on our dispatches. A write can look lost and have gone through, and this tells us that they are our own.
   */
  readonly now: number;
  readonly started: readonly DispatchRequest[];
  readonly refusals: readonly (DispatchRequest & { readonly reason: string })[];
  /** Whoever has just cancelled this deployment does not want it started again. */
  readonly spared?: Commit;
}

export interface DispatchPlan {
  readonly calls: DispatchRequest[];
  readonly warnings: string[];
}

/**
 * A deployment that is under way dispatches the next run when it ends, and so does another job of this very run. Asking
 * this first spares each job from reading the locks of all the others.
 */
function willDispatchNext(facts: Facts, name: LockName): boolean {
  const { caller } = facts;
  const own = historyOf(facts, name).pendingDeployments?.find(
    ({ run, attempt }) => run === caller.run && attempt === caller.attempt,
  );
  // If that job is cancelled, the one that pushed it out dispatches it, unless a lock of one of our jobs is in the way.
  if (own && (typeof own.source === 'number' || pendingProgress(facts, name, own) === 'pending')) return true;
  return inProgress(facts, name).length > 0;
}

/** Whether the target's own run has been and gone, as opposed to being still on its way from the push. */
function hasHadItsRun(facts: Facts, policy: Policy, name: LockName, target: Target): boolean {
  const history = historyOf(facts, name);
  const last = history.lastFailure ?? history.running;
  if (typeof target.source === 'number')
    return (
      pendingOf(history, target) !== undefined ||
      last?.source !== target.source ||
      isReleasePull(facts.pull(target.source))
    );
  if (target.command || isGated(policy) || typeof last?.source === 'number') return true;
  // Another branch that someone has just deployed by hand stays until the next scheduled run or push.
  const isByHand = last?.source === 'other' && history.newest === target.sha;
  return !isByHand && pipelineOf(facts, policy)?.planned?.includes(target.sha) === true;
}

/** A push that is still to reach `plan` will deploy by itself. */
function isPushComing(facts: Facts, policy: Policy, name: LockName, { sha, source, command }: Target): boolean {
  const { event } = facts.caller;
  const tips = pipelineOf(facts, policy)?.planned ?? [];
  if (source !== 'default' || command || sha !== tipOf(facts, policy)) return false;
  if (tips.includes(sha) || (event.name === 'push' && event.sha === sha)) return false;
  // Should a merge start no run, as with [skip ci], what was merged runs there already. Only a commit that was
  // blocked before would be missing.
  const merged = event.payload.pull_request?.merged ? event.payload.pull_request : undefined;
  const { newest, running } = historyOf(facts, name);
  if (
    merged &&
    event.name === 'pull_request' &&
    event.sha === sha &&
    running?.source === merged.number &&
    tips.at(-1) === newest
  )
    return true;
  return orElse(() => facts.isPushRunning(policy.queueWorkflow ?? '', sha), false);
}

/** Whether a deployment that is due can do without a dispatch, or must for now. */
function mayWait(facts: Facts, policy: Policy, { name, state }: DesiredState, target: Target, cause: Cause): boolean {
  // Someone has only just cancelled this very deployment, so only a change or a scheduled run starts it again.
  if (cause === 'passing' && (state === 'cancelled' || !hasHadItsRun(facts, policy, name, target))) return true;
  return isPushComing(facts, policy, name, target);
}

/** What needs a person. A scheduled run repeats it, since no other run may come. */
function warningFor(facts: Facts, policy: Policy, desired: DesiredState, cause: Cause): string | undefined {
  const { name, state, blocker, target, reason, waitsFor, isStalled } = desired;
  const left = leftBehind(facts, policy, desired);
  if (left && (cause === 'schedule' || desired.checks !== 'pending'))
    return `Its branch is not deployed to ${quote(policy.name.key)}. ${left(quote)}`;
  const text = needsRetry(state) ? reason : isStalled ? waitsFor : undefined;
  const isOfBranch = !blocker || target?.command !== undefined;
  return text && isOfBranch && cause === 'schedule' ? `${quote(name.key)} needs attention. ${text(quote)}` : undefined;
}

/** Waiters that each kept some packages could wait for each other for ever. A run of such a waiter releases them. */
function holdsPart(facts: Facts, policy: Policy, { pull, services }: Waiter): boolean {
  if (!policy.byPackage || holdsAll(facts, namesOf(policy.name, services), pull)) return false;
  return heldBy(facts, namesOf(policy.name, policy.services), pull).length > 0;
}

/** Puts first in the queue each holder that lacks a service which it should have: a new one, or one that was frozen. */
function requeueHolders(draft: Draft, policy: Policy): void {
  const all = namesOf(policy.name, policy.services);
  const stored = draft.stored(policy.name);
  const isOurs = ({ name: { service } }: Lock): boolean =>
    includesName(policy.services, service) || !pipelineFor(stored, [service]);
  for (const lock of policy.byPackage ? [] : locksOf(draft, policy.name).filter(isOurs)) {
    const pull = pullOwning(lock);
    if (pull === undefined || holdsAll(draft, all, pull) || queueOf(draft, policy)[0]?.pull === pull) continue;
    const { isGone, why } = verdictOn(draft, lock);
    const { names } = isGone || why ? { names: [] } : accessOf(draft, policy, draft.pull(pull), {});
    if (!holdsAll(draft, names, pull))
      draft.updatePipeline(policy, update.enqueueFirst({ pull, services: servicesOf(names) }));
  }
}

function whoIsNext(draft: Draft, policy: Policy, cause: Cause, warnings: string[]): Target[] {
  const next: Target[] = [];
  const promised = new Set<string>();
  const blocked = new Set<number>();
  for (const waiter of queueOf(draft, policy)) {
    const { pull, services } = waiter;
    const names = namesOf(policy.name, services);
    const isBlocked = waitOf(draft, policy, names, pull) !== undefined;
    if ((!isBlocked || cause === 'schedule') && !stillWaits(draft, policy, waiter))
      draft.updatePipeline(policy, update.dismiss(pull));
    else if (isBlocked && !holdsPart(draft, policy, waiter)) blocked.add(pull);
    // One that has its locks is about to leave the queue, and is looked at as their holder.
    else if (cause === 'schedule' || !names.length || !holdsAll(draft, names, pull)) {
      const { head, branch } = draft.pull(pull);
      const isLikely = isReady(draft, policy, waiter);
      if (isLikely || isBlocked || cause !== 'passing') next.push({ sha: head, branch, source: pull });
      for (const service of isLikely && !isBlocked ? services : []) promised.add(fold(service));
    }
  }
  for (const name of namesOf(policy.name, policy.services)) {
    if (promised.has(fold(name.service)) || willDispatchNext(draft, name)) continue;
    // Only some commands have a checkout, and all must come to the same decision.
    const desired = desiredState({ ...draft, checkout: undefined }, policy, name);
    const { target } = desired;
    const warning = warningFor(draft, policy, desired, cause);
    if (warning) warnings.push(warning);
    if (!target || !isDue(desired.state) || next.some(({ source }) => source === target.source)) continue;
    if (typeof target.source === 'number' && blocked.has(target.source)) continue;
    if (!mayWait(draft, policy, desired, target, cause)) next.push(target);
  }
  return next;
}

function planDispatches(
  draft: Draft,
  policy: Policy,
  workflow: string,
  cause: Cause,
  progress: DispatchProgress,
  plan: DispatchPlan,
): void {
  const { now, started, refusals, spared } = progress;
  const environment = policy.name;
  const recorded = (target: Commit): ReturnType<typeof dispatchOf> => dispatchOf(pipelineOf(draft, policy), target);
  const isAbout = (call: DispatchRequest, target: Target): boolean =>
    call.workflow === workflow && isSameCommit(call.target, target);
  for (const { target, reason, workflow: its } of refusals) {
    const made = its === workflow ? recorded(target) : undefined;
    // No run was started, so this dispatch does not count.
    if (made?.at !== undefined)
      draft.updatePipeline(
        policy,
        update.recordDispatch({ ...made, times: Math.max(0, made.times - 1), at: undefined, refusal: reason }),
      );
  }
  // A dispatched run may have been lost, so after a scheduled run nobody waits for it, even if it is needed only later.
  if (cause === 'schedule' && !isAboutChecks(draft.caller))
    draft.updatePipeline(policy, update.expireDispatches(now, now - DISPATCH_TIMEOUT_MS));
  if (cause !== 'passing') requeueHolders(draft, policy);

  for (const target of whoIsNext(draft, policy, cause, plan.warnings)) {
    const { source, sha, branch } = target;
    const earlier = recorded(target);
    const isOurs = earlier?.at === now;
    const isDone = started.some((call) => call.environment.key === environment.key && isAbout(call, target));
    if (isDone || isSameCommit(spared, target) || refusals.some((call) => isAbout(call, target))) continue;
    if (!isOurs && isAwaited(draft, earlier)) continue;
    const times = earlier?.times ?? 0;
    if (isOurs || times < MAX_DISPATCHES) {
      // A refusal stands until a run has come, so that others pass meanwhile.
      if (!isOurs)
        draft.updatePipeline(
          policy,
          update.recordDispatch({ source, sha, times: times + 1, at: now, refusal: earlier?.refusal }),
        );
      plan.calls.push({ environment, workflow, target });
    } else if (cause === 'schedule') {
      const why = earlier?.refusal ?? howToRun(workflow, branch)(quote);
      plan.warnings.push(
        `${quote(branch)} was dispatched ${MAX_DISPATCHES} times for ${quote(environment.key)} and did not deploy, so it is left alone. ${why}`,
      );
    }
  }
}

/** The lock of a holder whose hold has ended goes first, since the run that would take it over may never come. */
export function dispatchesFor(
  draft: Draft,
  causes: readonly (readonly [LockName, Cause])[],
  progress: DispatchProgress,
): Decision<DispatchPlan> {
  const all = causes.flatMap(([name, cause]) => policiesOf(draft, name).map((policy) => ({ policy, cause })));
  for (const { policy } of all) {
    const effect = releaseOfStale(draft, expireHolds(draft, policy));
    if (effect) return { effect };
  }
  const plan: DispatchPlan = { calls: [], warnings: [] };
  for (const { policy, cause } of all)
    if (policy.queueWorkflow !== undefined) planDispatches(draft, policy, policy.queueWorkflow, cause, progress, plan);
  return { answer: plan };
}
