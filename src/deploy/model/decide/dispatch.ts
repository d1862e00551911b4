import { quote } from '../../../base/errors.js';
import { carries, isReleasePull, type Pull } from '../../../github/pulls.js';
import { fold, includesName, servicesOf, type LockName, type LockNames, type Scope } from '../../names.js';
import { verdictOn } from '../claims.js';
import { desiredState, isDue, leftBehind, needsRetry, type DesiredState } from '../desired-state.js';
import { byWorkflow, isGated, withoutCheckout, type Environment, type EnvironmentDraft } from '../environment.js';
import { orElse, type Decision, type Draft, type Effect, type Facts, type Lock } from '../facts.js';
import { folderOf, type Commit, type Source } from '../format.js';
import { attemptKey, dispatchOf, evictionsIn, historyOf, isSameCommit, pendingOf, pipelineFor } from '../history.js';
import { expireHolds, readmit } from '../holds.js';
import { heldBy, holdsAll, isOwnedBy, locksIn, locksOf, namesOf, pullOwning } from '../locks.js';
import { literal, text, type Message } from '../obstacle.js';
import { inProgress, pendingProgress } from '../progress.js';
import { accessOf, DISPATCH_TIMEOUT_MS, howToRun, isAwaited, isReady, MAX_DISPATCHES, stillWaits } from '../queue.js';
import { waiterOf, waitOf } from '../queue.js';
import type { Target } from '../targets.js';
import { isAboutChecks } from '../trigger.js';
import * as update from '../updates.js';

/**
 * Whose run an environment needs next. Each dispatch is written to the state before it is made, which keeps runs from
 * dispatching the same commit at once, or for ever.
 */

/**
 * `freed`: a lock was released, someone left the queue, or a commit was verified. `run`: a run deployed or was
 * blocked, and may have stood in another's way. `schedule`: anything may have been missed.
 */
export type Cause = 'freed' | 'run' | 'schedule';

export interface DispatchRequest {
  readonly environment: LockName;
  readonly workflow: string;
  readonly target: Target;
}

/** One command's dispatching, which goes round again after each refusal. */
export interface DispatchProgress {
  /** The time on our dispatches. A write can look lost and have gone through, and this shows that they are ours. */
  readonly now: number;
  readonly started: DispatchRequest[];
  readonly refusals: (DispatchRequest & { readonly reason: string })[];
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
  const { pendingDeployments } = historyOf(facts, name);
  const own = pendingDeployments?.find((each) => `${each.run}/${each.attempt}` === attemptKey(facts.caller));
  // If that job is cancelled, the one that pushed it out dispatches it, unless a lock of one of our jobs is in the way.
  if (own && (typeof own.source === 'number' || pendingProgress(facts, name, own) === 'pending')) return true;
  return inProgress(facts, name).length > 0;
}

/** Whether the target's own run has been and gone, as opposed to being still on its way from the push. */
function hasHadItsRun(env: Environment, name: LockName, target: Target): boolean {
  const history = historyOf(env, name);
  const { sha, source } = target;
  const last = (history.lastFailure ?? history.running)?.source;
  if (typeof source === 'number')
    return pendingOf(history, target) !== undefined || last !== source || isReleasePull(env.pull(source));
  if (target.command || isGated(env) || typeof last === 'number') return true;
  // Another branch that someone has just deployed by hand stays until the next scheduled run or push.
  return !(last === 'other' && history.newest === sha) && env.pipeline()?.planned?.includes(sha) === true;
}

/** A push that is still to reach `plan` will deploy by itself. */
function isPushComing(env: Environment, name: LockName, { sha, source, command }: Target): boolean {
  const { event } = env.caller;
  const tips = env.pipeline()?.planned ?? [];
  if (source !== 'default' || command || sha !== env.tip) return false;
  if (tips.includes(sha) || (event.name === 'push' && event.sha === sha)) return false;
  // Should a merge start no run, as with [skip ci], what was merged runs there already. Only a commit that was
  // blocked before would be missing.
  const { newest, running } = historyOf(env, name);
  const pull = event.payload.pull_request;
  const isMerge = pull?.merged && event.name === 'pull_request' && event.sha === sha;
  if (isMerge && running?.source === pull.number && tips.at(-1) === newest) return true;
  return orElse(() => env.isPushRunning(env.queueWorkflow ?? '', sha), false);
}

/** What needs a person. A scheduled run repeats it, since no other run may come. */
function warningFor(env: Environment, desired: DesiredState, cause: Cause): Message | undefined {
  const { name, state, blocker, target, reason, waitsFor, isStalled, awaitsMerge } = desired;
  const left = leftBehind(env, desired);
  if (left && (cause === 'schedule' || !awaitsMerge))
    return text`Its branch is not deployed to ${literal(env.name.key)}. ${left}`;
  const why = needsRetry(state) ? reason : isStalled && waitsFor;
  if (!why || (blocker && !target?.command) || cause !== 'schedule') return undefined;
  return text`${literal(name.key)} needs attention. ${why}`;
}

/** Puts first in the queue each holder that lacks a service which it should have: a new one, or one that was frozen. */
function requeueHolders(env: EnvironmentDraft): void {
  for (const lock of env.byPackage ? [] : locksOf(env, env.name)) {
    const { service } = lock.name;
    const pull = pullOwning(lock);
    if (!includesName(env.services, service) && pipelineFor(env.stored(env.name), [service])) continue;
    if (pull === undefined || holdsAll(env, env.names(), pull) || env.queue()[0]?.pull === pull) continue;
    const { isGone, why } = verdictOn(env, lock);
    const names = isGone || why ? [] : accessOf(env, env.pull(pull)).names;
    if (!holdsAll(env, names, pull)) update.enqueueFirst(env, { pull, services: servicesOf(names) });
  }
}

function whoIsNext(env: EnvironmentDraft, cause: Cause, warnings: string[]): Target[] {
  const next: Target[] = [];
  const [promised, blocked] = [new Set<string>(), new Set<Source>()];
  for (const waiter of env.queue()) {
    const { pull, services } = waiter;
    const names = env.names(services);
    const isBlocked = waitOf(env, names, pull) !== undefined;
    // Waiters that each kept some packages could wait for each other for ever. A run of such a waiter releases them.
    const holdsPart = env.byPackage && !holdsAll(env, names, pull) && heldBy(env, env.names(), pull).length > 0;
    if ((!isBlocked || cause === 'schedule') && !stillWaits(env, waiter)) update.dismiss(env, pull);
    else if (isBlocked && !holdsPart) blocked.add(pull);
    // One that has its locks is about to leave the queue, and is looked at as their holder.
    else if (cause === 'schedule' || !names.length || !holdsAll(env, names, pull)) {
      const { head, branch } = env.pull(pull);
      const isLikely = isReady(env, waiter);
      if (isLikely || isBlocked || cause !== 'run') next.push({ sha: head, branch, source: pull });
      for (const service of isLikely && !isBlocked ? services : []) promised.add(fold(service));
    }
  }
  for (const name of env.names()) {
    if (promised.has(fold(name.service)) || willDispatchNext(env, name)) continue;
    const desired = desiredState(withoutCheckout(env), name);
    const { target, state } = desired;
    const warning = warningFor(env, desired, cause);
    if (warning) warnings.push(warning(quote));
    if (!target || !isDue(state) || blocked.has(target.source) || next.some(({ source }) => source === target.source))
      continue;
    // Someone has only just cancelled this very deployment, so only a change or a scheduled run starts it again.
    const mayWait = cause === 'run' && (state === 'cancelled' || !hasHadItsRun(env, name, target));
    if (!mayWait && !isPushComing(env, name, target)) next.push(target);
  }
  return next;
}

function planDispatches(env: EnvironmentDraft, cause: Cause, progress: DispatchProgress, plan: DispatchPlan): void {
  const { name: environment, queueWorkflow: workflow } = env;
  const { now, started, refusals, spared } = progress;
  if (workflow === undefined) return;
  for (const { target, reason, workflow: its } of refusals) {
    const made = its === workflow ? dispatchOf(env.pipeline(), target) : undefined;
    // No run was started, so this dispatch does not count.
    if (made?.at !== undefined)
      update.recordDispatch(env, { ...made, times: Math.max(0, made.times - 1), at: undefined, refusal: reason });
  }
  // A dispatched run may have been lost, so after a scheduled run nobody waits for it, even if it is needed only later.
  if (cause === 'schedule' && !isAboutChecks(env.caller)) update.expireDispatches(env, now, DISPATCH_TIMEOUT_MS);
  if (cause !== 'run') requeueHolders(env);

  const tried = [...started.filter((call) => call.environment.key === environment.key), ...refusals];
  const next = whoIsNext(env, cause, plan.warnings);
  // Others wait for the run of a dispatch that we have recorded, so it is made even if the facts have changed since.
  for (const { source, sha } of env.pipeline()?.dispatches.filter(({ at }) => at === now) ?? [])
    if (!next.some((target) => target.source === source))
      next.push({ source, sha, branch: typeof source === 'number' ? env.pull(source).branch : env.branch });
  for (const target of next) {
    const { source, sha, branch } = target;
    const earlier = dispatchOf(env.pipeline(), target);
    const { times = 0, refusal, at } = earlier ?? {};
    const wasTried = tried.some((call) => call.workflow === workflow && isSameCommit(call.target, target));
    if (wasTried || isSameCommit(spared, target) || (at !== now && isAwaited(env, earlier))) continue;
    // A refusal stands until a run has come, so that others pass meanwhile.
    if (at !== now && times < MAX_DISPATCHES)
      update.recordDispatch(env, { source, sha, times: times + 1, at: now, refusal });
    const warning = text`${literal(branch)} was dispatched ${MAX_DISPATCHES} times for ${literal(environment.key)} and did not deploy, so it is left alone. ${refusal ?? howToRun(workflow, branch)}`;
    if (at === now || times < MAX_DISPATCHES) plan.calls.push({ environment, workflow, target });
    else if (cause === 'schedule') plan.warnings.push(warning(quote));
  }
}

export type Causes = readonly (readonly [LockName, Cause])[];

/** The lock of a holder whose hold has ended goes first, since the run that would take it over may never come. */
export function dispatchesFor(draft: Draft, causes: Causes, progress: DispatchProgress): Decision<DispatchPlan> {
  const all = causes.flatMap(([name, cause]) => byWorkflow(draft, name).map((env) => ({ env, cause })));
  for (const { env } of all) {
    const effect = releaseOfStale(draft, expireHolds(env));
    if (effect) return { effect };
  }
  const plan: DispatchPlan = { calls: [], warnings: [] };
  for (const { env, cause } of all) planDispatches(env, cause, progress, plan);
  return { answer: plan };
}

/** An owner's locks in one environment go in one step. */
export function releaseOfStale(facts: Facts, locks: readonly Lock[]): Effect | undefined {
  const first = locks.find((lock) => verdictOn(facts, lock).isGone);
  const owner = first?.file?.owner;
  if (!owner) return undefined;
  const own = locks.filter((lock) => folderOf(lock.name) === folderOf(first.name) && isOwnedBy(lock, owner));
  const names = namesOf(own.filter((lock) => verdictOn(facts, lock).isGone));
  return { kind: 'release', names, owner, judge: verdictOn };
}

/** The services that a labelled pull request would hold or wait for, had its last run come. Undefined if it has. */
function missedBy(env: Environment, pull: Pull): string[] | undefined {
  const waiter = waiterOf(env, pull.number);
  // Its own run will say which packages it waits for.
  if (waiter) return env.byPackage && waiter.head !== pull.head ? [] : undefined;
  const { names } = accessOf(withoutCheckout(env), pull, env.names());
  if (holdsAll(env, names, pull.number)) return undefined;
  if (!env.byPackage) return servicesOf(names);
  // It may change only the packages from which it was evicted.
  return names.length < env.services.length ? undefined : [];
}

/**
 * Recovers from events that never came: releases stale locks, and queues the pull requests that were never seen. It
 * gives the labelled pull requests of each environment, whose comments may be out of date.
 */
export function recover(draft: Draft, scope: Scope, names: LockNames): Decision<[LockName, number][]> {
  const queued = names.flatMap((name) => byWorkflow(draft, name)).filter((env) => env.queueWorkflow !== undefined);
  // One listing answers for every holder and waiter.
  const open = queued.length ? draft.openPulls() : [];
  const effect = releaseOfStale(draft, locksIn(draft, scope));
  if (effect) return { effect };
  const concerned: [LockName, number][] = [];
  for (const env of queued) {
    for (const number of new Set(evictionsIn(draft.stored(env.name)))) readmit(draft, env.name, env.label, number);
    for (const pull of open.filter((each) => carries(each, env.label))) {
      concerned.push([env.name, pull.number]);
      const services = missedBy(env, pull);
      if (services) update.enqueue(env, { pull: pull.number, services });
    }
  }
  return { answer: concerned };
}
