import { includesName } from '../names.js';
import type { Update } from './draft.js';
import type { Commit, DeploymentState, Dispatch, Pipeline, Waiter } from './format.js';
import { dispatchOf, isSameCommit, overlaps } from './history.js';
import { appended, KEPT } from './lists.js';

/** Every change to a pipeline: its settings, its queue and its dispatches. */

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
