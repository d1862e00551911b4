import { quote, short } from '../../../base/errors.js';
import { includesName, isSameName, nameOf, type LockName } from '../../names.js';
import { unchecked } from '../checks.js';
import { blockerFor, groupsOf } from '../claims.js';
import { desiredState, isDue } from '../desired-state.js';
import type { Draft } from '../draft.js';
import type { Facts } from '../facts.js';
import type { Waiter } from '../format.js';
import { releaseWithin, verifiedOnBranch } from '../gates.js';
import { dispatchOf, historyOf, overlaps, pipelineFor, runs } from '../history.js';
import { expireHolds } from '../holds.js';
import { isFrozenAlone } from '../locks.js';
import { userError } from '../message.js';
import type { Obstacle } from '../obstacle.js';
import { branchOf, downstreamOf, isGated, isRemoved, namesOf, pipelineOf, rulesOf, servicesOf } from '../policy.js';
import { tipOf, type Policy } from '../policy.js';
import { isAwaited, isReady, MAX_DISPATCHES, queueOf, waitOf } from '../queue.js';
import { folderOf, stateRef } from '../refs.js';
import { pinOf, refusalOf } from '../refusals.js';
import { candidateOf, type Target } from '../targets.js';
import { isAsked, isAutomaticDispatch, isDispatch, isSchedule } from '../trigger.js';
import * as update from '../updates.js';
import { emptyPlan, policyIn, register, type EnvironmentConfig, type Plan, type PlanConfig } from './config.js';
import { addDeployment, checkSharing } from './deployments.js';

/** The plan for a branch, a schedule or the input `rollback`. It takes no lock: each job that deploys takes its own. */

export function isAtTip(facts: Facts, branch: string): boolean {
  const { event } = facts.caller;
  return event.branch === branch && event.sha !== undefined && event.sha === facts.branches().get(branch);
}

/** Retires the environments that this workflow no longer names, so that no run is dispatched for them. */
function retireUnnamed(draft: Draft, { environments, workflow, prefix, isDeclared }: PlanConfig, plan: Plan): void {
  const named = environments.map(({ name }) => folderOf(name));
  const earlier = environments.flatMap(
    ({ name, label }) =>
      draft.stored(name).state.pipelines.find((each) => each.workflow === workflow && each.label === label)?.siblings ??
      [],
  );
  for (const folder of new Set(earlier.length ? earlier : draft.folders())) {
    const state = named.includes(folder) ? undefined : draft.stateIn(folder);
    const name = state && nameOf(state.prefix, state.environment);
    if (!name || !(isSameName(name.prefix, prefix) || isRemoved(draft, name))) continue;
    for (const { services, workflow: its, planned: tips, isRetired } of state.pipelines) {
      // Another job of this workflow may have planned it just now.
      if (isRetired || its !== workflow || tips?.includes(draft.caller.event.sha ?? '')) continue;
      draft.updatePipeline({ name, services }, update.retire);
      if (!isDeclared) continue;
      plan.warnings.push(
        `zerv.toml no longer declares ${quote(name.key)}. If you renamed it, the new name has none of its past deployments to roll back to. To forget it, delete refs/${stateRef(folder)}.`,
      );
    }
  }
}

/** Steps that have no checkout learn of releases from the state. The tip is recorded too, for when it is verified. */
function recordReleases(draft: Draft, policy: Policy): void {
  const tip = policy.deploy === 'releases' ? tipOf(draft, policy) : undefined;
  if (tip === undefined) return;
  for (const name of namesOf(policy.name, policy.services)) {
    const [verified] = verifiedOnBranch(draft, policy, name, tip);
    for (const sha of new Set([candidateOf(draft, policy, name, tip).target?.sha, verified, tip])) {
      if (sha) draft.updateService(name, update.recordRelease(sha, releaseWithin(draft, policy, name, sha) ?? {}));
    }
  }
}

/**
 * The branch does not deploy in the moment between two pull requests, unless a person asks for that by hand or another
 * environment waits for the commit to pass here.
 */
function waiterFor(facts: Facts, policy: Policy, names: readonly LockName[]): Obstacle | undefined {
  const { caller } = facts;
  if (isDispatch(caller) && !isAutomaticDispatch(caller, false)) return undefined;
  const wants = (waiter: Waiter): boolean =>
    overlaps(waiter.services, servicesOf(names)) &&
    !waitOf(facts, policy, namesOf(policy.name, waiter.services), waiter.pull);
  const isDispatchedFor = ({ pull }: Waiter): boolean =>
    pipelineOf(facts, policy)?.dispatches.some(
      (dispatch) => dispatch.source === pull && !dispatch.refusal && isAwaited(facts, dispatch),
    ) === true;
  const next = queueOf(facts, policy).find(
    (waiter) => wants(waiter) && (isDispatchedFor(waiter) || isReady(facts, policy, waiter)),
  );
  return next && !downstreamOf(facts, policy.name).length ? { kind: 'queued', ahead: next.pull } : undefined;
}

/** Adds the environment to `granted` or `blocked`, and gives the services that are free. */
function admit(
  facts: Facts,
  policy: Policy,
  environment: EnvironmentConfig,
  isRollback: boolean,
  plan: Plan,
): LockName[] {
  const free: LockName[] = [];
  for (const names of groupsOf(facts, policy)) {
    const blocker = blockerFor(facts, policy, names);
    // Nothing dispatches a rollback, so it goes ahead and waits behind a running job in their concurrency group.
    const isHeld = blocker && !(isRollback && blocker.lock.file?.owner?.kind === 'run');
    const obstacle = isHeld ? ({ kind: 'held', ...blocker } as const) : !isRollback && waiterFor(facts, policy, names);
    const [first = policy.name] = names;
    const isWhole = isHeld && blocker.lock.name.service === '';
    const isAlone = !isWhole && (policy.byPackage || isFrozenAlone(facts, first));
    if (!obstacle) free.push(...names);
    else plan.blocked.push({ environment, service: isAlone ? first.service : undefined, obstacle });
    if (isWhole) return [];
  }
  if (free.length) plan.granted.push(environment);
  return free;
}

/** The input `rollback`, which puts the run's own commit on the environment. */
function planRollback(draft: Draft, environment: EnvironmentConfig, policy: Policy, own: Target, plan: Plan): void {
  const target = { ...own, source: 'rollback' } as const;
  const names = namesOf(policy.name, policy.services);
  const obstacle = names.map((name) => refusalOf(draft, policy, name, target)).find(Boolean);
  if (obstacle) plan.blocked.push({ environment, obstacle });
  const cause = { reason: 'rollback', isAsked: true, isLate: true } as const;
  const tip = tipOf(draft, policy);
  for (const name of obstacle ? [] : admit(draft, policy, environment, true, plan)) {
    const desired = desiredState(draft, policy, name, target);
    if (addDeployment(draft, policy, desired, cause, plan)) continue;
    // No job will come to record a rollback to what runs already. A package may be the same in both commits.
    const history = historyOf(draft, name);
    const isOnTip = tip !== undefined && (own.sha === tip || runs(history, { sha: tip, source: 'default' }));
    const stays = desired.isUnchanged ? history.running?.sha : undefined;
    draft.updateService(name, update.markRolledBack(isOnTip ? tip : (stays ?? own.sha), tip));
  }
}

/**
 * Marks the dispatches for the branch as arrived, and says whether one was awaited. A late run stands only for its own.
 */
function arrive(draft: Draft, policy: Policy, late: string | undefined): boolean {
  const all = pipelineOf(draft, policy)?.dispatches ?? [];
  const awaited = all.filter(({ source, sha }) => typeof source !== 'number' && sha === (late ?? sha));
  const wasAwaited = awaited.some(({ at }) => at !== undefined);
  for (const dispatch of awaited) draft.updatePipeline(policy, update.markArrived(dispatch));
  return wasAwaited;
}

function planEnvironment(draft: Draft, environment: EnvironmentConfig, policy: Policy, own: Target, plan: Plan): void {
  const { caller } = draft;
  const names = namesOf(policy.name, policy.services);
  const free = new Set(admit(draft, policy, environment, false, plan).map(({ key }) => key));
  const pinned = own.branch === draft.defaultBranch() ? names.filter((name) => pinOf(draft, name)) : [];
  const isTip = own.sha === tipOf(draft, policy);
  const isOwn = own.branch === branchOf(draft, policy) && !isGated(policy);
  const hasChecks = Boolean(rulesOf(draft)?.requiredChecks.length);
  // If the tip has not passed its checks, an earlier commit may go in its place.
  const requested = isOwn && !(isTip && hasChecks && policy.isDeclared) ? own : undefined;
  const isLate = isOwn && !isTip;
  const wasAwaited = arrive(draft, policy, isLate && !pinned.length ? own.sha : undefined);
  if (isTip && policy.queueWorkflow !== undefined) draft.updatePipeline(policy, update.markPlanned(own.sha));
  if (isLate && hasChecks) draft.updatePipeline(policy, update.markPlannedLate(own.sha, tipOf(draft, policy)));
  const origin = policy.branch === undefined ? 'default-branch' : 'branch';
  const reason = isAutomaticDispatch(caller, wasAwaited) ? 'hand-over' : origin;
  const before = structuredClone(pipelineOf(draft, policy));
  const listed = plan.deployments.length;
  let isUnchecked = false;

  for (const name of names) {
    if (isOwn) checkSharing(draft, policy, name, own, plan);
    if (!free.has(name.key) && !pinned.includes(name)) continue;
    const desired = desiredState(draft, policy, name, free.has(name.key) ? requested : undefined);
    const { target } = desired;
    isUnchecked ||= desired.checks !== undefined;
    // A push asks for its own commit, and for no other.
    const isMeant = target?.sha === own.sha || isDispatch(caller) || caller.attempt > 1;
    const isRetried = isMeant && isAsked(caller, policy.label, wasAwaited);
    // A scheduled run counts as a dispatch, so it too gives up on a commit whose job never gets as far as `lock`.
    const times = target && isSchedule(caller) ? (dispatchOf(before, target)?.times ?? 0) : undefined;
    if ((times ?? 0) >= MAX_DISPATCHES && isDue(desired.state)) continue;
    const cause = {
      reason: target?.command ?? reason,
      isAsked: isRetried,
      isLate: isLate && !target?.command,
    } as const;
    if (addDeployment(draft, policy, desired, cause, plan) && target && times !== undefined)
      draft.updatePipeline(policy, update.recordDispatch({ sha: target.sha, source: target.source, times: times + 1 }));
  }
  // A job that deploys the run's commit to whatever is granted must not get one that is unchecked.
  const obstacle = isOwn && isUnchecked && plan.deployments.length === listed ? unchecked(draft, own.sha) : undefined;
  if (obstacle && plan.granted.at(-1) === environment)
    plan.blocked.push({ environment: plan.granted.pop() ?? environment, obstacle });
}

/** A run is for the environments that follow its branch. One of the default branch that is no push is for all. */
function isFor(facts: Facts, config: PlanConfig, { name }: EnvironmentConfig, policy: Policy): boolean {
  const { caller } = facts;
  const isRollback = includesName(config.rollback, name.environment);
  if (isRollback || (isDispatch(caller) && config.rollback.length)) return isRollback;
  if (caller.event.branch === branchOf(facts, policy)) return true;
  if (caller.event.branch !== facts.defaultBranch() || caller.event.name === 'push') return false;
  // Which packages another branch has is for its own run to say.
  return !policy.byPackage || namesOf(name, policy.services).some((each) => pinOf(facts, each));
}

/** `taken` are the environments that a pull request from this very branch holds. */
export function planBranch(draft: Draft, config: PlanConfig, taken: readonly EnvironmentConfig[] = []): Plan {
  const { sha, branch = '' } = draft.caller.event;
  const checkedOut = config.byPackage ? draft.checkout?.packages().sha : sha;
  if (checkedOut !== sha) {
    throw userError`The checkout is at ${short(checkedOut ?? '')}, and this run is for ${short(sha ?? '')}. Check out the run's own commit before plan.`;
  }
  const plan = emptyPlan();
  const isDefaultTip = isAtTip(draft, draft.defaultBranch());
  if (isDefaultTip && config.workflow !== undefined) retireUnnamed(draft, config, plan);
  const policies = config.environments.map((environment) => {
    const policy = policyIn(draft, environment);
    const isNew = !pipelineFor(draft.stored(environment.name), policy.services);
    const isOwn = isFor(draft, config, environment, policy);
    // A declared environment is registered by any run, so that a success where its `after` says can dispatch it.
    const mayRegister = sha !== undefined && (isOwn || (config.isDeclared && (isNew || isDefaultTip)));
    const isTip = isDefaultTip || isAtTip(draft, branchOf(draft, policy));
    return { environment, isOwn, policy: mayRegister ? register(draft, environment, isTip) : policy };
  });
  for (const { environment, isOwn, policy } of policies) {
    if (!isOwn || taken.includes(environment)) continue;
    plan.requested.push(environment);
    expireHolds(draft, policy);
    recordReleases(draft, policy);
    if (sha === undefined) admit(draft, policy, environment, false, plan);
    else {
      const own = { sha, source: 'default', branch, version: config.version } as const;
      const isRollback = includesName(config.rollback, policy.name.environment);
      (isRollback ? planRollback : planEnvironment)(draft, environment, policy, own, plan);
    }
  }
  return plan;
}
