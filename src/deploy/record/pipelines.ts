import { fold, includesName, type LockName } from '../names.js';
import type { Pipeline, Waiter, Wake } from './format.js';
import { isSameCommit, type Commit } from './slots.js';
import type { Ledger } from './store.js';

/** What the record says of a workflow: its settings, its queue, and whom it has woken. */

export type Settings = Omit<Pipeline, 'planned' | 'queue' | 'wakes' | 'idle'>;

/** How many wakes and idle commits, and how many tips, a pipeline remembers. */
const REMEMBERED = 20;
const TIPS = 6;

export function servicesOf(names: readonly LockName[]): string[] {
  return names.map(({ service }) => service);
}

export function overlaps(some: readonly string[], others: readonly string[]): boolean {
  const folded = new Set(some.map(fold));
  return others.some((service) => folded.has(fold(service)));
}

export function pipelineFor({ record }: Ledger, services: readonly string[]): Pipeline | undefined {
  return record.pipelines.find((pipeline) => overlaps(pipeline.services, services));
}

/**
 * Stores a plan's settings. Only the default branch's tip changes those that are there: any other commit may have an
 * older workflow, or one that is never merged.
 */
export function register(ledger: Ledger, settings: Settings, isTip: boolean): Pipeline | undefined {
  const found = pipelineFor(ledger, settings.services);
  const isNeeded = settings.handOver || settings.require.length > 0;
  if (!found) {
    if (!isNeeded) return undefined;
    ledger.record.pipelines.push({ ...settings, queue: [], wakes: [] });
    return ledger.record.pipelines.at(-1);
  }
  const isOwn = found.workflow === settings.workflow;
  if (isTip && isOwn && !isNeeded) {
    ledger.record.pipelines = ledger.record.pipelines.filter((pipeline) => pipeline !== found);
    return undefined;
  }
  if ((isTip && isOwn) || (settings.handOver && (isTip || !found.handOver))) return Object.assign(found, settings);
  if (isOwn) found.services.push(...settings.services.filter((service) => !includesName(found.services, service)));
  return found;
}

/** A pull request that waits already keeps its place. */
export function enqueue({ queue }: Pipeline, waiter: Waiter): void {
  const found = queue.find(({ pull }) => pull === waiter.pull);
  if (found) Object.assign(found, waiter);
  else queue.push(waiter);
}

/** True if it was waiting. */
export function dequeue(pipeline: Pipeline, pull: number): boolean {
  const { length } = pipeline.queue;
  pipeline.queue = pipeline.queue.filter((waiter) => waiter.pull !== pull);
  return pipeline.queue.length < length;
}

/** For a pull request that no longer asks for the environment. */
export function dismiss(pipeline: Pipeline, pull: number): void {
  pipeline.wakes = pipeline.wakes.filter((wake) => wake.source !== pull);
  dequeue(pipeline, pull);
}

export function wakeOf({ wakes }: Pipeline, commit: Commit): Wake | undefined {
  return wakes.find((wake) => isSameCommit(wake, commit));
}

export function noteWake(pipeline: Pipeline, wake: Wake): void {
  pipeline.wakes = [...pipeline.wakes.filter(({ source }) => source !== wake.source), wake].slice(-REMEMBERED);
}

/** A run for this commit has come, so it may be woken again. True if it had been woken. */
export function noteArrival(pipeline: Pipeline, commit: Commit): boolean {
  const wake = wakeOf(pipeline, commit);
  const wasAwaited = wake?.at !== undefined;
  if (wake) wake.at = wake.refusal = undefined;
  return wasAwaited;
}

/** A deployment has changed what runs, so the wakes so far were not in vain. */
export function noteProgress(pipeline: Pipeline, deployed: Commit): void {
  const isOpen = (wake: Wake): boolean => (wake.at ?? wake.refusal) !== undefined && !isSameCommit(wake, deployed);
  pipeline.wakes = pipeline.wakes.filter(isOpen).map((wake) => ({ ...wake, times: 0 }));
}

export function notePlanned(pipeline: Pipeline, tip: string): void {
  if (!pipeline.planned?.includes(tip)) pipeline.planned = [...(pipeline.planned ?? []), tip].slice(-TIPS);
}

export function noteIdle(pipeline: Pipeline, sha: string): void {
  if (!pipeline.idle?.includes(sha)) pipeline.idle = [...(pipeline.idle ?? []), sha].slice(-REMEMBERED);
}
