import { carries, type Pull } from '../../../github/pulls.js';
import { isSameName, nameOf, servicesOf, within, type LockName, type LockNames } from '../../names.js';
import { desiredState } from '../desired-state.js';
import type { Environment, EnvironmentDraft } from '../environment.js';
import type { Decision, Draft, Effect, Facts, Judge, Lock } from '../facts.js';
import { folderOf } from '../format.js';
import { verifiedVersion } from '../gates.js';
import { attemptKey, dispatchOf } from '../history.js';
import { expireHolds, readmit } from '../holds.js';
import { hasTaken, holdsAll, locksNamed, locksOf, pullOwning } from '../locks.js';
import { isTemporary } from '../obstacle.js';
import { accessOf, isBehind, MAX_DISPATCHES, type Access } from '../queue.js';
import { isAboutLabel, isAsked, isAutomaticDispatch, isDispatch, runClaim, type PullRun } from '../trigger.js';
import * as update from '../updates.js';
import { checkRules, configured, newPlan, register, type EnvironmentConfig, type Plan } from './config.js';
import type { PlanConfig } from './config.js';
import { addDeployment, checkSharing } from './deployments.js';

/** The plan for a pull request: makes the locks and the queue agree with its labels as they are now. */

function wasAwaited(env: Environment, { number, sha }: PullRun): boolean {
  return dispatchOf(env.pipeline(), { sha, source: number })?.at !== undefined;
}

function accessIn(env: Environment, run: PullRun): Access {
  const pull = env.pull(run.number);
  return accessOf(env, pull, [], run.sha === pull.head && isAsked(env.caller, env.label, wasAwaited(env, run)));
}

/** The locks that it has and should not. */
function spareLocks(facts: Facts, config: PlanConfig, environment: EnvironmentConfig, run: PullRun): Lock[] {
  const { name, settings } = environment;
  // Packages and declared services can come and go, but their locks say whose they are.
  const named = settings.services.map((service) => within(name, service));
  const all = config.byPackage || config.isDeclared ? locksOf(facts, name) : locksNamed(facts, named);
  const [own, pull] = [all.filter((lock) => pullOwning(lock) === run.number), facts.pull(run.number)];
  if (own.length && pull.isOpen) checkRules(facts, environment);
  if (!own.length || !carries(pull, environment.label)) return own;
  const env = configured(facts, environment);
  const { names, obstacle } = accessIn(env, run);
  if (obstacle?.kind === 'refused') return own;
  // The head's own run will say which packages it needs.
  if (isBehind(env, pull)) return [];
  // Two pull requests that each kept some packages could wait for each other for ever.
  if (env.byPackage && obstacle && !holdsAll(facts, names, run.number)) return own;
  return own.filter((lock) => !names.some(({ key }) => isSameName(key, lock.name.key)));
}

function releaseOf(facts: Facts, config: PlanConfig, run: PullRun): Effect | undefined {
  for (const environment of config.environments) {
    const names = spareLocks(facts, config, environment, run).map(({ name }) => name);
    const judge: Judge = (now, { name }) => {
      const { isOpen, isMerged } = now.pull(run.number);
      const isGone =
        !isOpen || spareLocks(now, config, environment, run).some((lock) => lock.name.branch === name.branch);
      return { isGone, isFinal: isMerged };
    };
    if (names.length) return { kind: 'release', names, owner: { kind: 'pull', number: run.number }, judge };
  }
  return undefined;
}

/** Gives up the environments whose labels it does not have. `freed` are the folders of those that it has unlocked. */
export function leave(draft: Draft, config: PlanConfig, run: PullRun, freed: readonly string[]): Decision<undefined> {
  // What was freed is looked up in the deployment states, which are read first or the rest is read again.
  if (freed.length) draft.folders();
  const pull = draft.pull(run.number);
  const unlabelled = config.environments.filter(({ label }) => !carries(pull, label));
  const effect = releaseOf(draft, { ...config, environments: unlabelled }, run);
  if (effect) return { effect };
  const isExpected = ({ name, label }: EnvironmentConfig): boolean =>
    carries(pull, label) &&
    draft.stored(name).state.pipelines.some((each) => dispatchOf(each, { sha: run.sha, source: run.number })?.at);
  // This run may have been dispatched for an environment whose label has gone since.
  const mayBeInVain = isDispatch(draft.caller) && !config.environments.some(isExpected);
  for (const { name, label } of unlabelled) {
    // Reading every environment's state in every run would cost a request for each.
    const hadLabel = isAboutLabel(draft.caller, label) || carries({ ...pull, isOpen: true }, label);
    if (!hadLabel && !mayBeInVain && !freed.includes(folderOf(name))) continue;
    readmit(draft, name, label, run.number);
    for (const { services, label: its } of draft.stored(name).state.pipelines)
      if (isSameName(its, label)) update.dismiss({ ...draft, name, services }, run.number);
  }
  return { answer: undefined };
}

interface Unlisted extends Pick<Environment, 'name' | 'services'> {
  /** It is this very plan that names the environment on the default branch, and no other workflow or job. */
  readonly isOutdated: boolean;
}

/** The environment that a label asks for, if the state knows one that this plan does not. */
export function unlistedFor(facts: Facts, config: PlanConfig, label: string): Unlisted | undefined {
  const { prefix, labelPrefix, environments, workflow } = config;
  const isListed = environments.some((environment) => isSameName(environment.label, label));
  if (config.isDeclared || isListed || !label.toLowerCase().startsWith(labelPrefix.toLowerCase())) return undefined;
  const name = nameOf(prefix, label.slice(labelPrefix.length));
  const pipeline = facts.stored(name).state.pipelines.find((each) => isSameName(each.label, label) && !each.isRetired);
  if (!pipeline) return undefined;
  const inUse = environments.filter((own) => facts.stored(own.name).state.pipelines.some((each) => !each.isRetired));
  const isSibling = !inUse.length || inUse.some((own) => pipeline.siblings?.includes(folderOf(own.name)) ?? true);
  return { name, services: pipeline.services, isOutdated: pipeline.workflow === workflow && isSibling };
}

export const OUTDATED = "This branch's workflow is older than the environment. Merge the default branch into it.";

/** Dispatching a branch whose workflow lacks the environment is of no use, so others pass it until its next push. */
function noteOutdated(draft: Draft, config: PlanConfig, { labels, number, head, isOpen }: Pull): LockName[] {
  const unlisted =
    isOpen && isDispatch(draft.caller) ? labels.flatMap((label) => unlistedFor(draft, config, label) ?? []) : [];
  const outdated = unlisted.filter(({ isOutdated }) => isOutdated);
  const dispatch = { source: number, sha: head, times: MAX_DISPATCHES, refusal: OUTDATED };
  for (const each of outdated) update.recordDispatch({ ...draft, ...each }, dispatch);
  return outdated.map(({ name }) => name);
}

/** A run that queues it meanwhile changes its stamp, so that whoever is about to take it out loses that write. */
function keepPlace(env: EnvironmentDraft, pull: Pull, { names, obstacle }: Access): void {
  if (env.queueWorkflow === undefined || (isBehind(env, pull) && obstacle?.kind !== 'refused')) return;
  const head = env.byPackage ? pull.head : undefined;
  if (holdsAll(env, names, pull.number)) update.dequeue(env, pull.number);
  else update.enqueue(env, { pull: pull.number, services: servicesOf(names), head, stamp: attemptKey(env.caller) });
  if (!obstacle && !names.length) update.markNoPackageChanges(env, pull.head);
}

export interface PullPlan extends Plan {
  /** The locks that it asks for in each environment. */
  readonly wanted: Map<EnvironmentConfig, LockNames>;
  /** The environments in which somebody may now be next, although nothing was released. */
  readonly affected: LockName[];
}

/** Takes or waits for the environments whose labels it has. */
export function enter(draft: Draft, config: PlanConfig, run: PullRun): Decision<PullPlan> {
  const { number, sha } = run;
  const { caller } = draft;
  const pull = draft.pull(run.number);
  const requested = config.environments.filter(({ label }) => carries(pull, label));
  for (const { name, label } of requested) readmit(draft, name, label, number);
  // A label that was removed while we wrote has had its event already, and nobody else would release its lock.
  const effect = releaseOf(draft, config, run);
  if (effect) return { effect };

  const accesses = new Map<EnvironmentConfig, Access>();
  for (const environment of requested) {
    const env = configured(draft, environment);
    const first = accessIn(env, run);
    if (first.obstacle?.kind === 'held') expireHolds(env, first.names, number);
    const { names, obstacle } = accessIn(env, run);
    const claim = runClaim(caller, { kind: 'pull', number, label: environment.label }, pull.branch);
    if (!obstacle && !isBehind(env, pull) && !hasTaken(env, names, claim.owner))
      return { effect: { kind: 'take', names, claim } };
    accesses.set(environment, { names, obstacle });
  }

  const plan: PullPlan = { ...newPlan(), requested, wanted: new Map(), affected: noteOutdated(draft, config, pull) };
  const target = { sha, source: number, branch: pull.branch };
  for (const [environment, { names, obstacle }] of accesses) {
    const env = register(draft, environment, false);
    const isAwaited = wasAwaited(env, run);
    keepPlace(env, pull, { names, obstacle });
    update.markArrived(env, target);
    plan.wanted.set(environment, names);
    if (obstacle) plan.blocked.push({ environment, obstacle });
    else plan.granted.push(environment);
    // The head's own run may have been too early to see the packages that we took for an earlier one.
    if (isBehind(env, pull) || isTemporary(obstacle)) plan.affected.push(environment.name);
    const reason = isAutomaticDispatch(caller, isAwaited) ? 'hand-over' : 'pull-request';
    for (const name of obstacle || isBehind(env, pull) || !sha ? [] : names) {
      checkSharing(env, name, target, plan);
      const version = verifiedVersion(env, name, sha) ?? config.version;
      const desired = desiredState(env, name, { ...target, version });
      addDeployment(env, desired, { reason, isAsked: isAsked(caller, env.label, isAwaited) }, plan);
    }
  }
  return { answer: plan };
}
