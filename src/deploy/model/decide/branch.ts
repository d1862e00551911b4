import { quote, short, ZervError } from '../../../base/errors.js';
import { includesName, isSameName, nameOf, type LockName } from '../../names.js';
import { blockerOf } from '../claims.js';
import type { Draft } from '../draft.js';
import type { Facts } from '../facts.js';
import type { Waiter } from '../format.js';
import { newestVerified, releaseWithin } from '../gates.js';
import { expireHolds } from '../holds.js';
import { historyOf, overlaps, pipelineFor, runs, dispatchOf } from '../history.js';
import type { Blocker, Obstacle } from '../obstacle.js';
import { branchOf, downstreamOf, isGated, namesOf, pipelineOf, servicesOf, tipOf, type Policy } from '../policy.js';
import { isAwaited, isReady, queueOf, waitOf } from '../queue.js';
import {
  markArrived,
  recordRelease,
  MAX_DISPATCHES,
  markPlanned,
  retire,
  markRolledBack,
  recordDispatch,
} from '../updates.js';
import { pinOf, refusalOf } from '../refusals.js';
import { folderOf } from '../refs.js';
import { branchTarget, stateOf, type Target } from '../desired-state.js';
import { isAsked, isDispatch, isSchedule, isAutomaticDispatch } from '../trigger.js';
import { checkSharing, addDeployment, type DeploymentContext } from './deployments.js';
import { emptyPlan, register, policyIn, type Environment, type Plan, type PlanConfig } from './config.js';

/** The plan for a branch, a schedule or the input `rollback`. It takes no lock: each job that deploys takes its own. */

function isAtTip(facts: Facts, branch: string): boolean {
  const { event } = facts.caller;
  return event.branch === branch && event.sha !== undefined && event.sha === facts.branches().get(branch);
}

/** Marks the environments that this workflow has stopped naming, so that nothing dispatches the default branch for them. */
function retireUnnamed(draft: Draft, { environments, workflow, prefix }: PlanConfig): void {
  const named = environments.map(({ name }) => folderOf(name));
  const earlier = environments.flatMap(
    ({ name, label }) =>
      draft.stored(name).state.pipelines.find((each) => each.workflow === workflow && each.label === label)?.siblings ??
      [],
  );
  for (const folder of new Set(earlier.length ? earlier : draft.folders())) {
    const state = named.includes(folder) ? undefined : draft.stateIn(folder);
    if (!state || !isSameName(state.prefix, prefix)) continue;
    for (const { services, workflow: its, planned: tips } of state.pipelines) {
      // Another job of this workflow may have planned it just now.
      if (its !== workflow || tips?.includes(draft.caller.event.sha ?? '')) continue;
      draft.updatePipeline({ name: nameOf(state.prefix, state.environment), services }, retire);
    }
  }
}

/** Steps that have no checkout learn of releases from the state. The tip is noted too, for when it has passed. */
export function noteReleases(draft: Draft, policy: Policy): void {
  const tip = policy.deploy === 'releases' ? tipOf(draft, policy) : undefined;
  if (tip === undefined) return;
  for (const name of namesOf(policy.name, policy.services)) {
    for (const sha of new Set([newestVerified(draft, policy, name, tip) ?? tip, tip])) {
      draft.updateService(name, recordRelease(sha, releaseWithin(draft, policy, name, sha)?.sha));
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

/** Adds the environment to `granted` or `blocked`, and gives the locks that are free. */
function admit(
  facts: Facts,
  policy: Policy,
  environment: Environment,
  rollback: Target | undefined,
  plan: Plan,
): LockName[] {
  const all = namesOf(policy.name, policy.services);
  const refusal = rollback && all.map((name) => refusalOf(facts, policy, name, rollback)).find(Boolean);
  if (refusal) {
    plan.blocked.push({ environment, obstacle: refusal });
    return [];
  }
  // Nothing dispatches a rollback, so it goes ahead and waits behind a running job in their concurrency group.
  const counts = ({ lock }: Blocker): boolean => !rollback || lock.file?.owner?.kind !== 'run';
  const free: LockName[] = [];
  for (const names of policy.byPackage ? all.map((name) => [name]) : [all]) {
    const blocker = blockerOf(facts, names);
    const held = blocker && counts(blocker) ? ({ kind: 'held', ...blocker } as const) : undefined;
    const obstacle = held ?? (rollback ? undefined : waiterFor(facts, policy, names));
    if (!obstacle) {
      free.push(...names);
      continue;
    }
    const isWhole = !policy.byPackage || held?.lock.name.service === '';
    plan.blocked.push({ environment, service: isWhole ? undefined : names[0]?.service, obstacle });
    if (isWhole) return [];
  }
  if (free.length) plan.granted.push(environment);
  return free;
}

/** No job will come to note a rollback to what runs already, and the service is to stay where it is all the same. */
function rollBack(draft: Draft, policy: Policy, name: LockName, context: DeploymentContext, plan: Plan): void {
  if (addDeployment(draft, policy, name, context, plan)) return;
  const tip = tipOf(draft, policy);
  // A package may be the same in both commits.
  const isOnTip = tip !== undefined && runs(historyOf(draft, name), { sha: tip, source: 'default' });
  draft.updateService(name, markRolledBack(isOnTip ? tip : context.target.sha, tip));
}

/** A schedule stands in for a dispatch, so it too gives up on a commit whose job never gets as far as `lock`. */
function addScheduledDeployment(
  draft: Draft,
  policy: Policy,
  name: LockName,
  context: DeploymentContext,
  plan: Plan,
  times: number,
): void {
  if (times >= MAX_DISPATCHES) return;
  const { sha, source } = context.target;
  if (addDeployment(draft, policy, name, context, plan))
    draft.updatePipeline(policy, recordDispatch({ sha, source, times: times + 1 }));
}

function planEnvironment(draft: Draft, config: PlanConfig, environment: Environment, policy: Policy, plan: Plan): void {
  const { caller } = draft;
  const { sha, branch = '' } = caller.event;
  const isRollback = includesName(config.rollback, policy.name.environment);
  const isFollowed = isRollback || branch === branchOf(draft, policy);
  const own: Target | undefined =
    sha !== undefined && (isRollback || (isFollowed && !isGated(policy)))
      ? { sha, source: isRollback ? 'rollback' : 'default', branch }
      : undefined;
  const names = namesOf(policy.name, policy.services);
  expireHolds(draft, policy);
  noteReleases(draft, policy);
  const free = new Set(admit(draft, policy, environment, isRollback ? own : undefined, plan).map(({ key }) => key));
  if (sha === undefined) return;

  const before = structuredClone(pipelineOf(draft, policy));
  const isPinned = names.some((name) => pinOf(draft, name));
  const dispatches = before?.dispatches.filter(
    (dispatch) => typeof dispatch.source !== 'number' && (!own || isPinned || dispatch.sha === sha),
  );
  const wasAwaited = !isRollback && dispatches?.some(({ at }) => at !== undefined) === true;
  for (const dispatch of isRollback ? [] : (dispatches ?? [])) draft.updatePipeline(policy, markArrived(dispatch));
  const isHead = sha === tipOf(draft, policy);
  if (isHead && policy.queueWorkflow !== undefined) draft.updatePipeline(policy, markPlanned(sha));
  const usual = isAutomaticDispatch(caller, wasAwaited)
    ? 'hand-over'
    : policy.branch === undefined
      ? 'default-branch'
      : 'branch';

  for (const name of names) {
    if (own && !isRollback) checkSharing(draft, policy, name, own, plan);
    const isFree = free.has(name.key);
    const mayPin = !isFree && !isRollback && branch === draft.defaultBranch() && pinOf(draft, name);
    const { target, waitsFor } = mayPin
      ? stateOf(draft, policy, name)
      : !isFree
        ? {}
        : own
          ? { target: own }
          : branchTarget(draft, policy, name);
    if (waitsFor) plan.remarks.push({ text: waitsFor(quote) });
    if (!target) continue;
    // A push asks for its own commit, and for no other.
    const isMeant = target.sha === sha || isDispatch(caller) || caller.attempt > 1;
    const context: DeploymentContext = {
      target,
      reason: target.command ?? (isRollback ? 'rollback' : usual),
      isAsked: isRollback || (isMeant && isAsked(caller, policy.label, wasAwaited)),
      isCurrent: target !== own || (isHead && !isRollback),
      version: target.sha === sha ? config.version : undefined,
    };
    if (isRollback) rollBack(draft, policy, name, context, plan);
    else if (isSchedule(caller))
      addScheduledDeployment(draft, policy, name, context, plan, dispatchOf(before, target)?.times ?? 0);
    else addDeployment(draft, policy, name, context, plan);
  }
}

/** A run is for the environments that follow its branch. One of the default branch that is no push is for all. */
function isFor(facts: Facts, config: PlanConfig, { name }: Environment, policy: Policy): boolean {
  const { caller } = facts;
  const isRollback = includesName(config.rollback, name.environment);
  if (isRollback || (isDispatch(caller) && config.rollback.length)) return isRollback;
  if (caller.event.branch === branchOf(facts, policy)) return true;
  if (caller.event.branch !== facts.defaultBranch() || caller.event.name === 'push') return false;
  // Which packages another branch has is for its own run to say.
  return !policy.byPackage || namesOf(name, policy.services).some((each) => pinOf(facts, each));
}

/** `taken` are the environments that a pull request from this very branch holds. */
export function planBranch(draft: Draft, config: PlanConfig, taken: readonly Environment[] = []): Plan {
  const { sha } = draft.caller.event;
  const checkedOut = config.byPackage ? draft.checkout?.packages().sha : sha;
  if (checkedOut !== sha) {
    throw new ZervError(
      `The checkout is at ${short(checkedOut ?? '')}, and this run is for ${short(sha ?? '')}. Check out the run's own commit before plan.`,
    );
  }
  const plan = emptyPlan();
  const isDefaultTip = isAtTip(draft, draft.defaultBranch());
  if (isDefaultTip && config.workflow !== undefined) retireUnnamed(draft, config);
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
    planEnvironment(draft, config, environment, policy, plan);
  }
  return plan;
}
