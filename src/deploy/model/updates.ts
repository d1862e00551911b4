import { fold, includesName, type LockName } from '../names.js';
import type { Draft } from './facts.js';
import type { Commit, DeploymentState, Dispatch, Eviction, PendingDeployment, Pipeline } from './format.js';
import type { PipelineSettings, Release, Result, ServiceState, Waiter } from './format.js';
import { dispatchOf, isFinalVersion, isRetagged, isSameCommit, knownOf, pipelineFor, succeededAs } from './history.js';
import { verifiedCommits, versionKey } from './history.js';

/** Every change to a deployment state. */

/** How many of each the state keeps. Its size is limited, and an environment may have hundreds of packages. */
const KEPT = { pending: 4, failed: 4, ended: 3, releases: 4, tips: 6, verified: 10, pulls: 20 };

function without<T>(items: readonly T[] | undefined, isDropped: (item: T) => boolean): T[] | undefined {
  const kept = items?.filter((item) => !isDropped(item));
  return kept?.length ? kept : undefined;
}

/** The item goes last, in place of an equal one. */
function appended<T>(items: T[] | undefined, item: T, most: number, isTwin = (other: T) => other === item): T[] {
  return [...(without(items, isTwin) ?? []), item].slice(-most);
}

export function serviceOf(draft: Draft, name: LockName): ServiceState {
  const { serviceStates } = draft.edit(name);
  const service = fold(name.service);
  const state = serviceStates.find((each) => each.service === service) ?? { service };
  if (!serviceStates.includes(state)) serviceStates.push(state);
  return state;
}

export function markPending(service: ServiceState, pending: PendingDeployment): void {
  const entry = { ...pending, version: pending.version ?? knownOf(service, pending).version };
  const isTwin = (other: Commit): boolean => isSameCommit(other, pending);
  service.pendingDeployments = appended(service.pendingDeployments, entry, KEPT.pending, isTwin);
}

/** The run came and could not deploy, so it is no longer expected. */
export function clearPendingRun({ pendingDeployments = [] }: ServiceState, run: string): void {
  for (const pending of pendingDeployments) if (pending.run === run) pending.run = pending.attempt = undefined;
}

/** A package is the same in this later commit as in the one that it runs. */
export function markUnchanged(service: ServiceState, { sha, source, command }: Commit & { command?: string }): void {
  if (service.running) service.running.sameAs = sha;
  if (source === 'default') service.rolledBackAt = undefined;
  // `newest` passes every gate from then on, and a command's commit has neither passed them nor run here.
  if (source === 'default' && !command) service.newest = sha;
}

/** What came after `sha` is no longer verified. Going to the tip itself ends an earlier rollback. */
export function markRolledBack(service: ServiceState, sha: string, tip: string | undefined): void {
  const verified = verifiedCommits(service);
  service.rolledBackAt = sha === tip ? undefined : tip;
  if (sha !== tip && service.running?.sameAs !== sha) service.verified = verified.slice(0, verified.indexOf(sha) + 1);
}

export interface Outcome extends Commit, Pick<PendingDeployment, 'version' | 'workflow'> {
  readonly run: string;
  readonly at: string;
  readonly result: Result;
  /** It is a rollback to the tip, which the service has had once that succeeds. */
  readonly isTip?: boolean;
}

function recordSuccess(service: ServiceState, deployment: Omit<Outcome, 'result'>): void {
  const { sha, source, version = '' } = deployment;
  const { running, verified = [] } = service;
  if (typeof source === 'number') service.verifiedPulls = appended(service.verifiedPulls, sha, KEPT.verified);
  else if (source === 'default' || (source === 'rollback' && !verified.includes(sha))) {
    const all = source === 'default' ? appended(verified, sha, Infinity) : [sha, ...verified];
    // The newest release stays, for an environment that gets only releases and may be far behind.
    const release = all.findLast((commit) => isFinalVersion(succeededAs(service, commit)));
    service.verified = all.filter((commit, at) => commit === release || at >= all.length - KEPT.verified);
  }
  // A few more versions are kept, for the commits that a rollback or a failure has taken off those lists.
  const previous = running && { [versionKey(running.sha)]: running.version ?? '' };
  const all = Object.entries({ ...service.versions, ...previous, [versionKey(sha)]: version });
  const needed = [sha, ...(service.verified ?? []), ...(service.verifiedPulls ?? [])].map(versionKey);
  const kept = all.filter(([key], at) => needed.includes(key) || at >= all.length - KEPT.verified);
  service.versions = Object.fromEntries(kept);
  service.running = deployment;
  service.failed = without(service.failed, (other) => other === sha);
}

/** `presumed` is the last commit of the branch that began to deploy before this one and never reported back. */
export function recordResult(service: ServiceState, outcome: Outcome, presumed: string | undefined): void {
  const { result, isTip, ...deployment } = outcome;
  const { sha, source, version, run } = deployment;
  // A rollback outlasts a pull request, or the commit that it was meant to remove would follow when that leaves.
  if (source === 'default') service.rolledBackAt = undefined;
  const isNewest = result === 'success' ? source === 'default' || isTip : source === 'default' && presumed;
  service.newest = isNewest ? sha : (presumed ?? service.newest);
  if (result !== 'cancelled' && Number(run) >= Number(service.redeployAfter)) service.redeployAfter = undefined;
  service.verified = verifiedCommits(service).filter((other) => result !== 'failure' || other !== sha);
  if (result === 'success') recordSuccess(service, deployment);
  else if (result === 'failure') {
    service.verifiedPulls = without(service.verifiedPulls, (other) => other === sha);
    service.failed = appended(service.failed, sha, KEPT.failed);
  }
  service.lastFailure = result === 'success' ? undefined : { ...deployment, result };
  const isDone = (pending: PendingDeployment): boolean =>
    isSameCommit(pending, outcome) && !isRetagged(version, pending.version);
  service.pendingDeployments = without(service.pendingDeployments, isDone);
}

export function recordRelease(service: ServiceState, within: string, { sha, version }: Release = {}): void {
  const known = service.releases?.find((each) => each.within === within);
  if (known) Object.assign(known, { sha, version });
  else service.releases = appended(service.releases, { within, sha, version }, KEPT.releases);
}

/** Another job of an attempt that has ended here may begin after all. */
export function markEnded(service: ServiceState, attempt: string, hasEnded: boolean): void {
  service.ended = without(service.ended, (other) => other === attempt);
  if (hasEnded) service.ended = appended(service.ended, attempt, KEPT.ended);
}

export function evict(draft: Draft, name: LockName, pull: number, until?: Eviction['until']): void {
  const [service, eviction] = [serviceOf(draft, name), { pull, run: draft.caller.run, until }];
  service.evicted = appended(service.evicted, eviction, KEPT.pulls, (other) => other.pull === pull);
}

export function clearEviction(service: ServiceState, number: number): void {
  service.evicted = without(service.evicted, ({ pull }) => pull === number);
}

/**
 * A plan has run with these settings. Only a branch's tip changes the rules that are there: any other commit may have
 * an older workflow, or one that is never merged.
 */
export function registerPipeline(state: DeploymentState, settings: PipelineSettings, isTip: boolean): void {
  const { services, hasQueue, workflow, require, allowedBranches } = settings;
  const found = pipelineFor({ state }, services);
  const others = state.pipelines.filter((pipeline) => pipeline !== found);
  const isNeeded = hasQueue || require.length > 0 || (isTip && allowedBranches !== undefined);
  const isOwn = found?.workflow === workflow;
  if (!found) {
    if (isNeeded) state.pipelines.push({ ...settings, services: [...services], queue: [], dispatches: [] });
  } else if (isTip && (isOwn || hasQueue || (isNeeded && !found.hasQueue))) {
    // The one that planned last comes last.
    state.pipelines = isNeeded ? [...others, Object.assign(found, settings, { isRetired: undefined })] : others;
  } else if (isOwn || (hasQueue && !found.hasQueue)) {
    if (hasQueue) Object.assign(found, { hasQueue, workflow });
    found.services.push(...services.filter((each) => !includesName(found.services, each)));
  }
}

/** Makes one pipeline of those whose services zerv.toml has replaced. Their waiters then wait for the new services. */
export function replaceServices(state: DeploymentState, replaced: Pipeline[], settings: PipelineSettings): void {
  const { services, byPackage } = settings;
  const [first, ...others] = replaced;
  if (!first || (!others.length && String(first.services) === String(services))) return;
  const waiters = new Map(replaced.flatMap(({ queue }) => queue).map((waiter) => [waiter.pull, waiter]));
  const queue = [...waiters.values()].map((waiter) => (byPackage ? waiter : { ...waiter, services: [...services] }));
  Object.assign(first, { services: [...services], byPackage, queue });
  state.pipelines = state.pipelines.filter((pipeline) => !others.includes(pipeline));
}

/** The pipeline of an environment's services. An `EnvironmentDraft` is one. */
type PipelineDraft = Pick<Draft, 'edit'> & { readonly name: LockName; readonly services: readonly string[] };

/** If these services have no pipeline, the changes to this one are dropped. */
export function pipelineOf({ edit, name, services }: PipelineDraft): Omit<Pipeline, keyof PipelineSettings> {
  return pipelineFor({ state: edit(name) }, services) ?? { queue: [], dispatches: [] };
}

/** A pull request that waits already keeps its place. */
export function enqueue(where: PipelineDraft, waiter: Waiter): void {
  const { queue } = pipelineOf(where);
  const found = queue.find(({ pull }) => pull === waiter.pull);
  if (found) Object.assign(found, waiter);
  else queue.push(waiter);
}

export function enqueueFirst(where: PipelineDraft, waiter: Waiter): void {
  dequeue(where, waiter.pull);
  pipelineOf(where).queue.unshift(waiter);
}

export function dequeue(where: PipelineDraft, number: number): void {
  pipelineOf(where).queue = pipelineOf(where).queue.filter(({ pull }) => pull !== number);
}

/** The pull request no longer asks for the environment, or may not have it. */
export function dismiss(where: PipelineDraft, number: number): void {
  pipelineOf(where).dispatches = pipelineOf(where).dispatches.filter(({ source }) => source !== number);
  dequeue(where, number);
}

export function recordDispatch(where: PipelineDraft, dispatch: Dispatch): void {
  const pipeline = pipelineOf(where);
  pipeline.dispatches = appended(pipeline.dispatches, dispatch, KEPT.pulls, ({ source }) => source === dispatch.source);
}

/** A run for this commit has come, so it may be dispatched again. */
export function markArrived(where: PipelineDraft, commit: Commit): void {
  const dispatch = dispatchOf(pipelineOf(where), commit);
  if (dispatch) dispatch.at = dispatch.refusal = undefined;
}

/** Nobody waits any longer for the runs that were dispatched before `now`. */
export function expireDispatches(where: PipelineDraft, now: number, timeout: number): void {
  for (const dispatch of pipelineOf(where).dispatches)
    if (dispatch.at !== undefined && dispatch.at !== now) dispatch.at = Math.min(dispatch.at, now - timeout);
}

/** A deployment has changed what runs, so the dispatches so far were not in vain. A refusal still stands. */
export function resetAttempts(where: PipelineDraft, deployed: Commit): void {
  const pipeline = pipelineOf(where);
  pipeline.dispatches = pipeline.dispatches
    .filter((dispatch) => (dispatch.at ?? dispatch.refusal) !== undefined && !isSameCommit(dispatch, deployed))
    .map((dispatch) => (dispatch.refusal === undefined ? { ...dispatch, times: 0 } : dispatch));
}

/** A tip that a force-push brings back moves to the end, so that a job which is running sees the state change. */
export function markPlanned(where: PipelineDraft, tip: string): void {
  pipelineOf(where).planned = appended(pipelineOf(where).planned, tip, KEPT.tips);
}

/** A run for an earlier tip has come. A later run finds its commit here once its checks have passed. */
export function markPlannedLate(where: PipelineDraft, sha: string, tip: string | undefined): void {
  const { planned = [] } = pipelineOf(where);
  const at = planned.at(-1) === tip ? -1 : planned.length;
  if (!planned.includes(sha)) pipelineOf(where).planned = planned.toSpliced(at, 0, sha).slice(-KEPT.tips);
}

export function markNoPackageChanges(where: PipelineDraft, head: string): void {
  const { withoutPackageChanges: heads } = pipelineOf(where);
  if (!heads?.includes(head)) pipelineOf(where).withoutPackageChanges = appended(heads, head, KEPT.pulls);
}
