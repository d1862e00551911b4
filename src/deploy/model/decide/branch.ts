import { quote, short } from '../../../base/errors.js';
import { includesName, isSameName, servicesOf, type LockName, type LockNames } from '../../names.js';
import { blockerFor, groupsOf } from '../claims.js';
import { desiredState, isDue } from '../desired-state.js';
import { downstreamOf, isGated, isRemoved, rulesOf, type Environment, type EnvironmentDraft } from '../environment.js';
import type { Draft, Facts } from '../facts.js';
import { folderOf, stateRef } from '../format.js';
import { releaseWithin, unchecked, verifiedOnBranch } from '../gates.js';
import { dispatchOf, historyOf, overlaps, runs, storedEnvironments } from '../history.js';
import { expireHolds } from '../holds.js';
import { isFrozenAlone } from '../locks.js';
import { userError, type Obstacle } from '../obstacle.js';
import { isAwaited, isReady, MAX_DISPATCHES, waitOf } from '../queue.js';
import { pinOf, refusalOf } from '../refusals.js';
import { candidateOf, type Target } from '../targets.js';
import { isAsked, isAutomaticDispatch, isDispatch, isSchedule } from '../trigger.js';
import * as update from '../updates.js';
import { configured, newPlan, register, type EnvironmentConfig, type Plan, type PlanConfig } from './config.js';
import { addDeployment, checkSharing } from './deployments.js';

/** The plan for a branch, a schedule or the input `rollback`. It takes no lock: each job that deploys takes its own. */

export function isAtTip({ caller: { event }, branches }: Facts, branch: string): boolean {
  return event.branch === branch && event.sha !== undefined && event.sha === branches().get(branch);
}

/** Retires the environments that this workflow no longer names, so that no run is dispatched for them. */
function retireUnnamed(draft: Draft, { environments, workflow, prefix, isDeclared }: PlanConfig, plan: Plan): void {
  const named = environments.map(({ name }) => folderOf(name));
  const earlier = environments.flatMap(({ name, label }) => {
    const { pipelines } = draft.stored(name).state;
    return pipelines.find((each) => each.workflow === workflow && each.label === label)?.siblings ?? [];
  });
  const isUnnamed = (folder: string): boolean =>
    !named.includes(folder) && (!earlier.length || earlier.includes(folder));
  for (const name of storedEnvironments(draft, isUnnamed)) {
    if (!isSameName(name.prefix, prefix) && !isRemoved(draft, name)) continue;
    const warning = `zerv.toml no longer declares ${quote(name.key)}. If you renamed it, the new name has none of its past deployments to roll back to. To forget it, delete refs/${stateRef(folderOf(name))}.`;
    for (const pipeline of draft.edit(name).pipelines.filter((each) => each.workflow === workflow && !each.isRetired)) {
      // Another job of this workflow may have planned it just now.
      if (pipeline.planned?.includes(draft.caller.event.sha ?? '')) continue;
      pipeline.isRetired = true;
      if (isDeclared) plan.warnings.push(warning);
    }
  }
}

/** Steps that have no checkout learn of releases from the state. The tip is recorded too, for when it is verified. */
function recordReleases(env: EnvironmentDraft): void {
  if (env.deploy !== 'releases' || env.tip === undefined) return;
  for (const name of env.names()) {
    const [verified] = verifiedOnBranch(env, name, env.tip);
    for (const sha of new Set([candidateOf(env, name, env.tip).target?.sha, verified, env.tip]))
      if (sha) update.recordRelease(update.serviceOf(env, name), sha, releaseWithin(env, name, sha));
  }
}

/**
 * The branch does not deploy in the moment between two pull requests, unless a person asks for that by hand or another
 * environment waits for the commit to succeed here.
 */
function waiterFor(env: Environment, names: LockNames): Obstacle | undefined {
  if (isDispatch(env.caller) && !isAutomaticDispatch(env.caller, false)) return undefined;
  const next = env.queue().find((waiter) => {
    const { pull, services } = waiter;
    if (!overlaps(services, servicesOf(names)) || waitOf(env, env.names(services), pull)) return false;
    const dispatch = env.pipeline()?.dispatches.find(({ source }) => source === pull);
    return (!dispatch?.refusal && isAwaited(env, dispatch)) || isReady(env, waiter);
  });
  return next && !downstreamOf(env, env.name).length ? { kind: 'queued', ahead: next.pull } : undefined;
}

/** Gives the services that are free, and adds the others to `blocked`. */
function freeServices(env: Environment, environment: EnvironmentConfig, isRollback: boolean, plan: Plan): LockName[] {
  const free: LockName[] = [];
  for (const names of groupsOf(env)) {
    const blocker = blockerFor(env, names);
    // Nothing dispatches a rollback, so it goes ahead and waits behind a running job in their concurrency group.
    const isHeld = blocker && !(isRollback && blocker.lock.file?.owner?.kind === 'run');
    const obstacle = isHeld ? blocker : !isRollback && waiterFor(env, names);
    const [first = env.name] = names;
    const isWhole = isHeld && blocker.lock.name.service === '';
    const isAlone = !isWhole && (env.byPackage || isFrozenAlone(env, first));
    if (!obstacle) free.push(...names);
    else plan.blocked.push({ environment, service: isAlone ? first.service : undefined, obstacle });
    if (isWhole) return [];
  }
  return free;
}

/** The input `rollback`, which puts the run's own commit on the environment. */
function planRollback(env: EnvironmentDraft, environment: EnvironmentConfig, own: Target, plan: Plan): void {
  const { tip } = env;
  const names = env.names();
  const target = { ...own, source: 'rollback' } as const;
  const obstacle = names.map((name) => refusalOf(env, name, target)).find(Boolean);
  if (obstacle) plan.blocked.push({ environment, obstacle });
  const free = obstacle ? [] : freeServices(env, environment, true, plan);
  if (free.length) plan.granted.push(environment);
  for (const name of free) {
    const desired = desiredState(env, name, target);
    if (addDeployment(env, desired, { reason: 'rollback', isAsked: true, isLate: true }, plan)) continue;
    // No job will come to record a rollback to what runs already. A package may be the same in both commits.
    const history = historyOf(env, name);
    const isOnTip = tip !== undefined && (own.sha === tip || runs(history, { sha: tip, source: 'default' }));
    const stays = desired.isUnchanged ? history.running?.sha : undefined;
    update.markRolledBack(update.serviceOf(env, name), isOnTip ? tip : (stays ?? own.sha), tip);
  }
}

/** Marks the branch's dispatches as arrived, and says whether one was awaited. A late run stands only for its own. */
function arrive(env: EnvironmentDraft, late: string | undefined): boolean {
  const own =
    env.pipeline()?.dispatches.filter(({ source, sha }) => typeof source !== 'number' && sha === (late ?? sha)) ?? [];
  const wasAwaited = own.some(({ at }) => at !== undefined);
  for (const dispatch of own) update.markArrived(env, dispatch);
  return wasAwaited;
}

function planEnvironment(env: EnvironmentDraft, environment: EnvironmentConfig, own: Target, plan: Plan): void {
  const { caller, tip } = env;
  const free = new Set(servicesOf(freeServices(env, environment, false, plan)));
  const isPinned = (name: LockName): boolean => own.branch === env.defaultBranch() && pinOf(env, name) !== undefined;
  const isOwn = own.branch === env.branch && !isGated(env);
  const [isLate, hasChecks] = [isOwn && own.sha !== tip, Boolean(rulesOf(env)?.requiredChecks.length)];
  const wasAwaited = arrive(env, isLate && !env.names().some(isPinned) ? own.sha : undefined);
  if (own.sha === tip && env.queueWorkflow !== undefined) update.markPlanned(env, own.sha);
  if (isLate && hasChecks) update.markPlannedLate(env, own.sha, tip);
  for (const name of isOwn ? env.names() : []) checkSharing(env, name, own, plan);

  // If the tip has not passed its checks, an earlier commit may go in its place.
  const requested = isLate || (isOwn && !(hasChecks && env.isDeclared)) ? own : undefined;
  const names = env.names().filter((name) => free.has(name.service) || isPinned(name));
  const states = names.map((name) => desiredState(env, name, free.has(name.service) ? requested : undefined));
  const reason = isAutomaticDispatch(caller, wasAwaited) ? 'hand-over' : env.otherBranch ? 'branch' : 'default-branch';
  const isAskedFor = isAsked(caller, env.label, wasAwaited);
  const before = structuredClone(env.pipeline());
  for (const desired of states) {
    const { target, state } = desired;
    // A scheduled run counts as a dispatch, so it too gives up on a commit whose job never gets as far as `lock`.
    const tries = target && isSchedule(caller) ? (dispatchOf(before, target)?.times ?? 0) : undefined;
    if ((tries ?? 0) >= MAX_DISPATCHES && isDue(state)) continue;
    // A push asks for its own commit, and for no other.
    const isMeant = isAskedFor && (target?.sha === own.sha || isDispatch(caller) || caller.attempt > 1);
    const { command } = target ?? {};
    const request = { reason: command ?? reason, isAsked: isMeant, isLate: isLate && !command } as const;
    if (addDeployment(env, desired, request, plan) && target && tries !== undefined)
      update.recordDispatch(env, { sha: target.sha, source: target.source, times: tries + 1 });
  }
  // A job that deploys the run's commit to whatever is granted must not get one that is unchecked.
  const obstacle = own.branch === env.branch && states.some(({ checks }) => checks) && unchecked(env, own.sha);
  if (free.size && obstacle) plan.blocked.push({ environment, obstacle });
  else if (free.size) plan.granted.push(environment);
}

/** A run is for the environments that follow its branch. One of the default branch that is no push is for all. */
function isRunFor(env: Environment, { rollback }: PlanConfig): boolean {
  const { event } = env.caller;
  const isRollback = includesName(rollback, env.name.environment);
  if (isRollback || (isDispatch(env.caller) && rollback.length)) return isRollback;
  if (event.branch === env.branch) return true;
  if (event.branch !== env.defaultBranch() || event.name === 'push') return false;
  // Which packages another branch has is for its own run to say.
  return !env.byPackage || env.names().some((name) => pinOf(env, name));
}

/** Adds to `earlier`, the plan of a pull request from this very branch, for the environments that it did not get. */
export function planBranch(draft: Draft, config: PlanConfig, earlier: Plan): Plan {
  const { sha, branch = '' } = draft.caller.event;
  const checkedOut = config.byPackage ? draft.checkout?.packages().sha : sha;
  if (checkedOut !== sha)
    throw userError`The checkout is at ${short(checkedOut ?? '')}, and this run is for ${short(sha ?? '')}. Check out the run's own commit before plan.`;
  const plan = newPlan(earlier);
  const isDefaultTip = isAtTip(draft, draft.defaultBranch());
  if (isDefaultTip && config.workflow !== undefined) retireUnnamed(draft, config, plan);
  const requested = config.environments.flatMap((environment) => {
    const found = configured(draft, environment);
    const isOwn = isRunFor(found, config);
    // A declared environment is registered by any run, so that a success where its `after` says can dispatch it.
    const mayRegister = sha !== undefined && (isOwn || (config.isDeclared && (!found.pipeline() || isDefaultTip)));
    const env = mayRegister ? register(draft, environment, isDefaultTip || isAtTip(draft, found.branch)) : found;
    return isOwn && !earlier.granted.includes(environment) ? { environment, env } : [];
  });
  for (const { environment, env } of requested) {
    if (!plan.requested.includes(environment)) plan.requested.push(environment);
    expireHolds(env);
    recordReleases(env);
    const planOwn = includesName(config.rollback, env.name.environment) ? planRollback : planEnvironment;
    if (sha) planOwn(env, environment, { sha, source: 'default', branch, version: config.version }, plan);
    else if (freeServices(env, environment, false, plan).length) plan.granted.push(environment);
  }
  return plan;
}
