import { includesName } from '../names.js';
import type { Update } from './draft.js';
import type {
  Commit,
  DeploymentState,
  Eviction,
  StoredCommand,
  Pipeline,
  Result,
  ServiceState,
  Waiter,
  Dispatch,
} from './format.js';
import {
  isRetagged,
  isSameCommit,
  knownOf,
  overlaps,
  verifiedCommits,
  versionKey,
  dispatchOf,
  type PendingDeployment,
} from './history.js';

/** Everything that can happen to a state, each as a function from the event's details to its change. */

/** How many of each a state remembers. Its size is limited, and an environment may have hundreds of packages. */
const KEPT = {
  pendingDeployments: 4,
  failed: 4,
  releases: 4,
  verified: 10,
  evictions: 20,
  dispatches: 20,
  idle: 20,
  tips: 6,
};

/** How often a commit is dispatched while nothing gets deployed. Its build may be failing, which only a person can fix. */
export const MAX_DISPATCHES = 3;

function without<T>(items: readonly T[] | undefined, isDropped: (item: T) => boolean): T[] | undefined {
  const kept = items?.filter((item) => !isDropped(item));
  return kept?.length ? kept : undefined;
}

/** The item goes last, in place of its twin if there is one. */
function appended<T>(
  items: readonly T[] | undefined,
  item: T,
  most: number,
  isTwin = (other: T) => other === item,
): T[] {
  return [...(without(items, isTwin) ?? []), item].slice(-most);
}

export function markPending(pending: PendingDeployment): Update<ServiceState> {
  return (serviceState) => {
    const version = pending.version ?? knownOf(serviceState, pending).version;
    serviceState.pendingDeployments = appended(
      serviceState.pendingDeployments,
      { ...pending, version },
      KEPT.pendingDeployments,
      (other) => isSameCommit(other, pending),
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
export function markUnchanged({ sha, source }: Commit): Update<ServiceState> {
  return (serviceState) => {
    if (serviceState.running) serviceState.running.sameAs = sha;
    if (source === 'default') Object.assign(serviceState, { newest: sha, rolledBackAt: undefined });
  };
}

/** What came after `sha` has not passed after all. Going to the tip itself ends an earlier rollback. */
export function markRolledBack(sha: string, tip: string | undefined): Update<ServiceState> {
  return (serviceState) => {
    const verified = verifiedCommits(serviceState);
    serviceState.rolledBackAt = sha === tip ? undefined : tip;
    if (sha === tip) serviceState.newest = tip;
    else if (serviceState.running?.sameAs !== sha) serviceState.verified = verified.slice(0, verified.indexOf(sha) + 1);
  };
}

export interface Outcome extends Commit, Pick<PendingDeployment, 'version' | 'workflow'> {
  readonly run: string;
  readonly at: string;
  readonly result: Result;
}

function recordVerification(serviceState: ServiceState, { sha, source, result }: Outcome): void {
  const verified = verifiedCommits(serviceState);
  if (result === 'failure') {
    serviceState.verified = verified.filter((other) => other !== sha);
    serviceState.verifiedPulls = without(serviceState.verifiedPulls, (other) => other === sha);
  } else if (result === 'cancelled' || source === 'other' || (source === 'rollback' && verified.includes(sha))) {
    serviceState.verified = [...verified];
  } else if (typeof source === 'number') {
    serviceState.verified = [...verified];
    serviceState.verifiedPulls = appended(serviceState.verifiedPulls, sha, KEPT.verified);
  } else
    serviceState.verified =
      source === 'default' ? appended(verified, sha, KEPT.verified) : [sha, ...verified].slice(-KEPT.verified);
}

/** Keeps the versions of the verified commits, and of a few more that a rollback or a failure has taken off that list. */
function recordVersion(serviceState: ServiceState, { sha, version = '' }: Outcome): void {
  const { running, versions, verified = [], verifiedPulls = [] } = serviceState;
  const previous = running && { [versionKey(running.sha)]: running.version ?? '' };
  const all = Object.entries({ ...versions, ...previous, [versionKey(sha)]: version });
  const needed = [sha, ...verified, ...verifiedPulls].map(versionKey);
  const kept = all.filter(([key], at) => needed.includes(key) || at >= all.length - KEPT.verified);
  serviceState.versions = Object.fromEntries(kept);
}

/** `presumed` is the last commit of the branch that began to deploy before this one and never reported back. */
export function recordResult(outcome: Outcome, presumed: string | undefined): Update<ServiceState> {
  return (serviceState) => {
    const { result, ...deployment } = outcome;
    const { sha, source, version } = deployment;
    // A rollback outlasts a pull request, or the commit that it was meant to remove would follow when that leaves.
    if (source === 'default') serviceState.rolledBackAt = undefined;
    serviceState.newest =
      source === 'default' && (result === 'success' || presumed) ? sha : (presumed ?? serviceState.newest);
    recordVerification(serviceState, outcome);
    if (result === 'success') {
      recordVersion(serviceState, outcome);
      serviceState.running = deployment;
    }
    serviceState.lastFailure = result === 'success' ? undefined : { ...deployment, result };
    if (result === 'failure') serviceState.failed = appended(serviceState.failed, sha, KEPT.failed);
    if (result === 'success') serviceState.failed = without(serviceState.failed, (other) => other === sha);
    serviceState.pendingDeployments = without(
      serviceState.pendingDeployments,
      (pending) => isSameCommit(pending, outcome) && !isRetagged(version, pending.version),
    );
  };
}

export function recordRelease(within: string, sha: string | undefined): Update<ServiceState> {
  return (serviceState) => {
    if (serviceState.releases?.some((known) => known.within === within && known.sha === sha)) return;
    serviceState.releases = appended(
      serviceState.releases,
      { within, sha },
      KEPT.releases,
      (known) => known.within === within,
    );
  };
}

export function recordCommand(command: StoredCommand): Update<ServiceState> {
  return (serviceState) => (serviceState.command = command);
}

export function evict(eviction: Eviction): Update<ServiceState> {
  return (serviceState) =>
    (serviceState.evicted = appended(
      serviceState.evicted,
      eviction,
      KEPT.evictions,
      ({ pull }) => pull === eviction.pull,
    ));
}

export function clearEviction(number: number): Update<ServiceState> {
  return (serviceState) => (serviceState.evicted = without(serviceState.evicted, ({ pull }) => pull === number));
}

export type PipelineSettings = Pick<
  Pipeline,
  'services' | 'byPackage' | 'label' | 'allowedBranches' | 'require' | 'workflow' | 'hasQueue' | 'siblings'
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
      Object.assign(found, settings, { isRetired: undefined });
    } else if (isOwn || (hasQueue && !found.hasQueue)) {
      if (hasQueue) Object.assign(found, { hasQueue, workflow });
      found.services.push(...services.filter((service) => !includesName(found.services, service)));
    }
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

export function markNoPackageChanges(head: string): Update<Pipeline> {
  return (pipeline) => {
    if (!pipeline.withoutPackageChanges?.includes(head))
      pipeline.withoutPackageChanges = appended(pipeline.withoutPackageChanges, head, KEPT.idle);
  };
}
