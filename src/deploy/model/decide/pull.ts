import { carries, type Pull } from '../../../github/pulls.js';
import type { Claim } from '../../locks/file.js';
import { isSameName, nameOf, type LockName } from '../../names.js';
import type { PullRun } from '../classify-run.js';
import { desiredState } from '../desired-state.js';
import type { Decision, Draft, Effect } from '../draft.js';
import type { Caller, Facts, Lock } from '../facts.js';
import type { Pipeline } from '../format.js';
import { verifiedVersion } from '../gates.js';
import { attemptKey, dispatchOf } from '../history.js';
import { expireHolds, readmit } from '../holds.js';
import { hasTaken, holdsAll, isOwnedBy, locksNamed, locksOf } from '../locks.js';
import { isTemporary } from '../obstacle.js';
import { namesOf, pipelineOf, servicesOf, type Policy } from '../policy.js';
import { accessOf, isBehind, MAX_DISPATCHES, type PullRequestAccess } from '../queue.js';
import { folderOf } from '../refs.js';
import { isAboutLabel, isAsked, isAutomaticDispatch, isDispatch } from '../trigger.js';
import * as update from '../updates.js';
import { checkRules, emptyPlan, policyIn, register, type EnvironmentConfig, type Plan } from './config.js';
import type { PlanConfig } from './config.js';
import { addDeployment, checkSharing } from './deployments.js';

/** The plan for a pull request: makes the locks and the queue agree with its labels as they are now. */

export function pullClaim({ actor, url }: Caller, { number, branch }: Pull, label: string, note?: string): Claim {
  return { owner: { kind: 'pull', number, label }, branch, actor, url: `${url}/pull/${number}`, note };
}

/** Packages and declared services can come and go, but their locks say whose they are. */
function ownLocks(facts: Facts, config: PlanConfig, { name, settings }: EnvironmentConfig, number: number): Lock[] {
  const isOpenEnded = config.byPackage || config.isDeclared;
  const locks = isOpenEnded ? locksOf(facts, name) : locksNamed(facts, namesOf(name, settings.services));
  return locks.filter((lock) => isOwnedBy(lock, { kind: 'pull', number }));
}

function wasAwaited(facts: Facts, policy: Policy, { number, sha }: PullRun): boolean {
  return dispatchOf(pipelineOf(facts, policy), { sha, source: number })?.at !== undefined;
}

function accessIn(facts: Facts, policy: Policy, run: PullRun): PullRequestAccess {
  const pull = facts.pull(run.number);
  const asks = run.sha === pull.head && isAsked(facts.caller, policy.label, wasAwaited(facts, policy, run));
  return accessOf(facts, policy, pull, { isAsked: asks });
}

/** The locks that it has and should not. */
function spareLocks(facts: Facts, config: PlanConfig, environment: EnvironmentConfig, run: PullRun): Lock[] {
  const own = ownLocks(facts, config, environment, run.number);
  const pull = facts.pull(run.number);
  if (own.length && pull.isOpen) checkRules(facts, environment);
  if (!own.length || !carries(pull, environment.label)) return own;
  const policy = policyIn(facts, environment);
  const { names, obstacle } = accessIn(facts, policy, run);
  if (obstacle?.kind === 'refused') return own;
  // The head's own run will say which packages it needs.
  if (isBehind(facts, policy, pull)) return [];
  // Two pull requests that each kept some packages could wait for each other for ever.
  if (policy.byPackage && obstacle && !holdsAll(facts, names, run.number)) return own;
  return own.filter((lock) => !names.some(({ key }) => isSameName(key, lock.name.key)));
}

function releaseOf(
  facts: Facts,
  config: PlanConfig,
  environments: readonly EnvironmentConfig[],
  run: PullRun,
): Effect | undefined {
  for (const environment of environments) {
    const spare = spareLocks(facts, config, environment, run);
    if (!spare.length) continue;
    return {
      release: spare.map(({ name }) => name),
      owner: { kind: 'pull', number: run.number },
      judge: (now, { name }) => ({
        isGone:
          !now.pull(run.number).isOpen ||
          spareLocks(now, config, environment, run).some((lock) => lock.name.branch === name.branch),
        isFinal: now.pull(run.number).isMerged,
      }),
    };
  }
  return undefined;
}

/** Gives up the environments whose labels it does not have. `freed` are those in which it has just released a lock. */
export function leave(draft: Draft, config: PlanConfig, run: PullRun, freed: readonly LockName[]): Decision<undefined> {
  // What was freed is looked up in the deployment states, which are read first or the rest is read again.
  if (freed.length) draft.folders();
  const pull = draft.pull(run.number);
  const unlabelled = config.environments.filter(({ label }) => !carries(pull, label));
  const effect = releaseOf(draft, config, unlabelled, run);
  if (effect) return { effect };
  const isExpected = ({ name, label }: EnvironmentConfig): boolean =>
    carries(pull, label) &&
    draft.stored(name).state.pipelines.some((each) => dispatchOf(each, { sha: run.sha, source: run.number })?.at);
  // This run may have been dispatched for an environment whose label has gone since.
  const mayBeInVain = isDispatch(draft.caller) && !config.environments.some(isExpected);
  for (const { name, label } of unlabelled) {
    // Reading every environment's state in every run would cost a request for each.
    const mayBeInState =
      freed.some((other) => folderOf(other) === folderOf(name)) ||
      mayBeInVain ||
      isAboutLabel(draft.caller, label) ||
      carries({ ...pull, isOpen: true }, label);
    if (!mayBeInState) continue;
    readmit(draft, name, label, run.number);
    for (const { services, label: its } of draft.stored(name).state.pipelines) {
      if (isSameName(its, label)) draft.updatePipeline({ name, services }, update.dismiss(run.number));
    }
  }
  return { answer: undefined };
}

/** The environment that a label asks for, if the state knows one that this plan does not. */
export function unlistedFor(
  facts: Facts,
  config: PlanConfig,
  label: string,
): { name: LockName; pipeline: Pipeline } | undefined {
  const { prefix, labelPrefix, environments } = config;
  const isListed = environments.some((environment) => isSameName(environment.label, label));
  if (config.isDeclared || isListed || !label.toLowerCase().startsWith(labelPrefix.toLowerCase())) return undefined;
  const name = nameOf(prefix, label.slice(labelPrefix.length));
  const pipeline = facts.stored(name).state.pipelines.find((each) => isSameName(each.label, label) && !each.isRetired);
  return pipeline && { name, pipeline };
}

/** Whether it is this very plan that names the environment on the default branch, and no other workflow or job. */
export function isOutdatedFor(facts: Facts, { workflow, environments }: PlanConfig, pipeline: Pipeline): boolean {
  const inUse = environments.filter(({ name }) => facts.stored(name).state.pipelines.some((each) => !each.isRetired));
  const isSibling = inUse.some(({ name }) => pipeline.siblings?.includes(folderOf(name)) ?? true);
  return pipeline.workflow === workflow && (isSibling || !inUse.length);
}

export const OUTDATED = "This branch's workflow is older than the environment. Merge the default branch into it.";

/**
 * Dispatching a branch whose workflow lacks the environment is of no use, so others pass it until it has another head.
 */
function noteOutdated(draft: Draft, config: PlanConfig, { labels, number, head, isOpen }: Pull): LockName[] {
  return (isOpen && isDispatch(draft.caller) ? labels : []).flatMap((label) => {
    const unlisted = unlistedFor(draft, config, label);
    if (!unlisted || !isOutdatedFor(draft, config, unlisted.pipeline)) return [];
    const dispatch = { source: number, sha: head, times: MAX_DISPATCHES, refusal: OUTDATED };
    draft.updatePipeline(
      { name: unlisted.name, services: unlisted.pipeline.services },
      update.recordDispatch(dispatch),
    );
    return unlisted.name;
  });
}

/** A run that queues it meanwhile changes its stamp, so that whoever is about to take it out loses that write. */
function keepPlace(draft: Draft, policy: Policy, pull: Pull, { names, obstacle }: PullRequestAccess): void {
  if (policy.queueWorkflow === undefined || (isBehind(draft, policy, pull) && obstacle?.kind !== 'refused')) return;
  const head = policy.byPackage ? pull.head : undefined;
  const waiter = { pull: pull.number, services: servicesOf(names), head, stamp: attemptKey(draft.caller) };
  draft.updatePipeline(
    policy,
    holdsAll(draft, names, pull.number) ? update.dequeue(pull.number) : update.enqueue(waiter),
  );
  if (!obstacle && !names.length) draft.updatePipeline(policy, update.markNoPackageChanges(pull.head));
}

export interface PullPlan extends Plan {
  /** The locks that it asks for in each environment. */
  readonly wanted: ReadonlyMap<EnvironmentConfig, readonly LockName[]>;
  /** The environments in which somebody may now be next, although nothing was released. */
  readonly affected: readonly LockName[];
}

/** Takes or waits for the environments whose labels it has. */
export function enter(draft: Draft, config: PlanConfig, run: PullRun): Decision<PullPlan> {
  const { number, sha } = run;
  const pull = draft.pull(number);
  const labelled = config.environments.filter(({ label }) => carries(pull, label));
  for (const { name, label } of labelled) readmit(draft, name, label, number);
  // A label that was removed while we wrote has had its event already, and nobody else would release its lock.
  const release = releaseOf(draft, config, config.environments, run);
  if (release) return { effect: release };

  const accesses = new Map<EnvironmentConfig, PullRequestAccess>();
  for (const environment of labelled) {
    const policy = policyIn(draft, environment);
    const first = accessIn(draft, policy, run);
    if (first.obstacle?.kind === 'held') expireHolds(draft, policy, first.names, number);
    const access = accessIn(draft, policy, run);
    const claim = pullClaim(draft.caller, pull, environment.label);
    if (!access.obstacle && !isBehind(draft, policy, pull) && !hasTaken(draft, access.names, claim.owner)) {
      return { effect: { take: access.names, claim } };
    }
    accesses.set(environment, access);
  }

  const plan = { ...emptyPlan(), requested: labelled };
  const affected = noteOutdated(draft, config, pull);
  for (const [environment, access] of accesses) {
    const { names, obstacle } = access;
    const policy = register(draft, environment, false);
    const target = { sha, source: number, branch: pull.branch };
    const isAwaited = wasAwaited(draft, policy, run);
    keepPlace(draft, policy, pull, access);
    draft.updatePipeline(policy, update.markArrived(target));
    if (obstacle) plan.blocked.push({ environment, obstacle });
    else plan.granted.push(environment);
    // The head's own run may have been too early to see the packages that we took for an earlier one.
    const isStale = isBehind(draft, policy, pull);
    if (isStale || isTemporary(obstacle)) affected.push(environment.name);
    const reason = isAutomaticDispatch(draft.caller, isAwaited) ? 'hand-over' : 'pull-request';
    const cause = { reason, isAsked: isAsked(draft.caller, policy.label, isAwaited) } as const;
    for (const name of obstacle || isStale || !sha ? [] : names) {
      checkSharing(draft, policy, name, target, plan);
      const version = verifiedVersion(draft, policy, name, sha) ?? config.version;
      addDeployment(draft, policy, desiredState(draft, policy, name, { ...target, version }), cause, plan);
    }
  }
  const wanted = new Map([...accesses].map(([environment, { names }]) => [environment, names]));
  return { answer: { ...plan, wanted, affected } };
}
