import { includesName } from '../names.js';
import type { Update } from './draft.js';
import type { Commit, DeploymentState, Dispatch, Eviction, Pipeline, ServiceState } from './format.js';
import type { PendingDeployment, Result, StoredCommand, Waiter } from './format.js';
import type { Release } from './gates.js';
import { dispatchOf, isFinalVersion, isRetagged, isSameCommit, knownOf, overlaps } from './history.js';
import { succeededAs, verifiedCommits, versionKey } from './history.js';

/** Every change that can be made to the deployment state. */

/** How many of each the state keeps. Its size is limited, and an environment may have hundreds of packages. */
const KEPT = {
  pending: 4,
  failed: 4,
  ended: 3,
  releases: 4,
  verified: 10,
  evictions: 20,
  dispatches: 20,
  heads: 20,
  tips: 6,
};

function without<T>(items: readonly T[] | undefined, isDropped: (item: T) => boolean): T[] | undefined {
  const kept = items?.filter((item) => !isDropped(item));
  return kept?.length ? kept : undefined;
}

/** The item goes last, in place of an equal one. */
function appended<T>(
  items: readonly T[] | undefined,
  item: T,
  most: number,
  isTwin = (other: T) => other === item,
): T[] {
  return [...(without(items, isTwin) ?? []), item].slice(-most);
}

export function markPending(pending: PendingDeployment): Update<ServiceState> {
  return (service) => {
    const version = pending.version ?? knownOf(service, pending).version;
    service.pendingDeployments = appended(service.pendingDeployments, { ...pending, version }, KEPT.pending, (other) =>
      isSameCommit(other, pending),
    );
  };
}

/** The run came and could not deploy, so it is no longer expected. */
export function clearPendingRun(run: string): Update<ServiceState> {
  return ({ pendingDeployments = [] }) => {
    for (const pending of pendingDeployments) if (pending.run === run) pending.run = pending.attempt = undefined;
  };
}

/** A package is the same in this later commit as in the one that it runs. */
export function markUnchanged({ sha, source, command }: Commit & { command?: string }): Update<ServiceState> {
  return (service) => {
    if (service.running) service.running.sameAs = sha;
    if (source === 'default') service.rolledBackAt = undefined;
    // `newest` passes every gate from then on, and a command's commit has neither passed them nor run here.
    if (source === 'default' && !command) service.newest = sha;
  };
}

/** What came after `sha` is no longer verified. Going to the tip itself ends an earlier rollback. */
export function markRolledBack(sha: string, tip: string | undefined): Update<ServiceState> {
  return (service) => {
    const verified = verifiedCommits(service);
    service.rolledBackAt = sha === tip ? undefined : tip;
    if (sha !== tip && service.running?.sameAs !== sha) service.verified = verified.slice(0, verified.indexOf(sha) + 1);
  };
}

export interface Outcome extends Commit, Pick<PendingDeployment, 'version' | 'workflow'> {
  readonly run: string;
  readonly at: string;
  readonly result: Result;
  /** It is a rollback to the tip, which the service has had once that succeeds. */
  readonly isTip?: boolean;
}

function recordVerification(service: ServiceState, { sha, source, result }: Outcome): void {
  const verified = (service.verified = [...verifiedCommits(service)]);
  if (result === 'failure') {
    service.verified = verified.filter((other) => other !== sha);
    service.verifiedPulls = without(service.verifiedPulls, (other) => other === sha);
  }
  if (result !== 'success' || source === 'other' || (source === 'rollback' && verified.includes(sha))) return;
  if (typeof source === 'number') service.verifiedPulls = appended(service.verifiedPulls, sha, KEPT.verified);
  else {
    const all = source === 'default' ? appended(verified, sha, Infinity) : [sha, ...verified];
    // The newest release stays, for an environment that gets only releases and may be far behind.
    const release = all.findLast((commit) => isFinalVersion(succeededAs(service, commit)));
    service.verified = all.filter((commit, at) => commit === release || at >= all.length - KEPT.verified);
  }
}

/** Keeps the versions of the verified commits, and of a few more that a rollback or a failure has taken off that list. */
function recordVersion(service: ServiceState, { sha, version = '' }: Outcome): void {
  const { running, versions, verified = [], verifiedPulls = [] } = service;
  const previous = running && { [versionKey(running.sha)]: running.version ?? '' };
  const all = Object.entries({ ...versions, ...previous, [versionKey(sha)]: version });
  const needed = [sha, ...verified, ...verifiedPulls].map(versionKey);
  const kept = all.filter(([key], at) => needed.includes(key) || at >= all.length - KEPT.verified);
  service.versions = Object.fromEntries(kept);
}

/** `presumed` is the last commit of the branch that began to deploy before this one and never reported back. */
export function recordResult(outcome: Outcome, presumed: string | undefined): Update<ServiceState> {
  return (service) => {
    const { result, isTip, ...deployment } = outcome;
    const { sha, source, version } = deployment;
    // A rollback outlasts a pull request, or the commit that it was meant to remove would follow when that leaves.
    if (source === 'default') service.rolledBackAt = undefined;
    const isNewest = result === 'success' ? source === 'default' || isTip : source === 'default' && presumed;
    service.newest = isNewest ? sha : (presumed ?? service.newest);
    if (result !== 'cancelled' && Number(outcome.run) >= Number(service.redeployAfter))
      service.redeployAfter = undefined;
    recordVerification(service, outcome);
    if (result === 'success') {
      recordVersion(service, outcome);
      service.running = deployment;
    }
    service.lastFailure = result === 'success' ? undefined : { ...deployment, result };
    if (result === 'failure') service.failed = appended(service.failed, sha, KEPT.failed);
    if (result === 'success') service.failed = without(service.failed, (other) => other === sha);
    service.pendingDeployments = without(
      service.pendingDeployments,
      (pending) => isSameCommit(pending, outcome) && !isRetagged(version, pending.version),
    );
  };
}

export function recordRelease(within: string, { sha, version }: Release): Update<ServiceState> {
  return (service) => {
    const known = service.releases?.find((each) => each.within === within);
    if (known) Object.assign(known, { sha, version });
    else service.releases = appended(service.releases, { within, sha, version }, KEPT.releases);
  };
}

export function recordCommand(command: StoredCommand): Update<ServiceState> {
  return (service) => (service.command = command);
}

export function markEnded(attempt: string): Update<ServiceState> {
  return (service) => (service.ended = appended(service.ended, attempt, KEPT.ended));
}

/** Another job of the same attempt begins to deploy. */
export function clearEnded(attempt: string): Update<ServiceState> {
  return (service) => (service.ended = without(service.ended, (other) => other === attempt));
}

export function requestRedeploy(run: string): Update<ServiceState> {
  return (service) => (service.redeployAfter = run);
}

export function evict(eviction: Eviction): Update<ServiceState> {
  return (service) =>
    (service.evicted = appended(service.evicted, eviction, KEPT.evictions, ({ pull }) => pull === eviction.pull));
}

export function clearEviction(number: number): Update<ServiceState> {
  return (service) => (service.evicted = without(service.evicted, ({ pull }) => pull === number));
}

export type PipelineSettings = Pick<
  Pipeline,
  | 'services'
  | 'byPackage'
  | 'label'
  | 'allowedBranches'
  | 'require'
  | 'workflow'
  | 'hasQueue'
  | 'siblings'
  | 'rulesHash'
>;

/**
 * A plan has run with these settings. Only a branch's tip changes the rules that are there: any other commit may have
 * an older workflow, or one that is never merged.
 */
export function registerPipeline(settings: PipelineSettings, isTip: boolean): Update<DeploymentState> {
  return (state) => {
    const { services, hasQueue, workflow, require, allowedBranches } = settings;
    const found = state.pipelines.find((pipeline) => overlaps(pipeline.services, services));
    const isNeeded = hasQueue || require.length > 0 || (isTip && allowedBranches !== undefined);
    const isOwn = found?.workflow === workflow;
    if (!found) {
      if (isNeeded) state.pipelines.push({ ...settings, services: [...services], queue: [], dispatches: [] });
    } else if (isTip && isOwn && !isNeeded) {
      state.pipelines = state.pipelines.filter((pipeline) => pipeline !== found);
    } else if (isTip && (isOwn || hasQueue || (isNeeded && !found.hasQueue))) {
      // The one that planned last comes last.
      state.pipelines = [...state.pipelines.filter((pipeline) => pipeline !== found), found];
      Object.assign(found, settings, { isRetired: undefined });
    } else if (isOwn || (hasQueue && !found.hasQueue)) {
      if (hasQueue) Object.assign(found, { hasQueue, workflow });
      found.services.push(...services.filter((each) => !includesName(found.services, each)));
    }
  };
}

/**
 * Makes one pipeline of those whose services zerv.toml has replaced with these, and keeps their queues. `isReplaced`
 * picks them. Each waiter then waits for the new services.
 */
export function replaceServices(
  settings: PipelineSettings,
  isReplaced: (old: Pipeline) => boolean,
): Update<DeploymentState> {
  return (state) => {
    const { services, byPackage } = settings;
    const [first, ...others] = state.pipelines.filter(isReplaced);
    if (!first || (!others.length && String(first.services) === String(services))) return;
    const waiters = new Map([first, ...others].flatMap(({ queue }) => queue).map((waiter) => [waiter.pull, waiter]));
    const queue = [...waiters.values()].map((waiter) => (byPackage ? waiter : { ...waiter, services: [...services] }));
    Object.assign(first, { services: [...services], byPackage, queue });
    state.pipelines = state.pipelines.filter((pipeline) => !others.includes(pipeline));
  };
}

export const retire: Update<Pipeline> = (pipeline) => (pipeline.isRetired = true);

/** A pull request that waits already keeps its place. */
export function enqueue(waiter: Waiter): Update<Pipeline> {
  return ({ queue }) => {
    const found = queue.find(({ pull }) => pull === waiter.pull);
    if (found) Object.assign(found, waiter);
    else queue.push(waiter);
  };
}

export function enqueueFirst(waiter: Waiter): Update<Pipeline> {
  return (pipeline) => (pipeline.queue = [waiter, ...pipeline.queue.filter(({ pull }) => pull !== waiter.pull)]);
}

export function dequeue(number: number): Update<Pipeline> {
  return (pipeline) => (pipeline.queue = pipeline.queue.filter(({ pull }) => pull !== number));
}

/** The pull request no longer asks for the environment, or may not have it. */
export function dismiss(number: number): Update<Pipeline> {
  return (pipeline) => {
    pipeline.dispatches = pipeline.dispatches.filter(({ source }) => source !== number);
    dequeue(number)(pipeline);
  };
}

export function recordDispatch(dispatch: Dispatch): Update<Pipeline> {
  return (pipeline) =>
    (pipeline.dispatches = appended(
      pipeline.dispatches,
      dispatch,
      KEPT.dispatches,
      ({ source }) => source === dispatch.source,
    ));
}

/** A run for this commit has come, so it may be dispatched again. */
export function markArrived(commit: Commit): Update<Pipeline> {
  return (pipeline) => {
    const dispatch = dispatchOf(pipeline, commit);
    if (dispatch) dispatch.at = dispatch.refusal = undefined;
  };
}

/** Nobody waits any longer for the runs that were dispatched before this time. */
export function expireDispatches(before: number, since: number): Update<Pipeline> {
  return ({ dispatches }) => {
    for (const dispatch of dispatches)
      if (dispatch.at !== undefined && dispatch.at !== before) dispatch.at = Math.min(dispatch.at, since);
  };
}

/** A deployment has changed what runs, so the dispatches so far were not in vain. A refusal still stands. */
export function resetAttempts(deployed: Commit): Update<Pipeline> {
  return (pipeline) => {
    const open = pipeline.dispatches.filter(
      (dispatch) => (dispatch.at ?? dispatch.refusal) !== undefined && !isSameCommit(dispatch, deployed),
    );
    pipeline.dispatches = open.map((dispatch) =>
      dispatch.refusal === undefined ? { ...dispatch, times: 0 } : dispatch,
    );
  };
}

/** A tip that a force-push brings back moves to the end, so that a job which is running sees the state change. */
export function markPlanned(tip: string): Update<Pipeline> {
  return (pipeline) => {
    pipeline.planned = appended(pipeline.planned, tip, KEPT.tips);
  };
}

/** A run for an earlier tip has come. A later run finds its commit here once its checks have passed. */
export function markPlannedLate(sha: string, tip: string | undefined): Update<Pipeline> {
  return (pipeline) => {
    const { planned = [] } = pipeline;
    if (!planned.includes(sha))
      pipeline.planned = planned.toSpliced(planned.at(-1) === tip ? -1 : planned.length, 0, sha).slice(-KEPT.tips);
  };
}

export function markNoPackageChanges(head: string): Update<Pipeline> {
  return (pipeline) => {
    if (!pipeline.withoutPackageChanges?.includes(head))
      pipeline.withoutPackageChanges = appended(pipeline.withoutPackageChanges, head, KEPT.heads);
  };
}
