import { ApiError } from '../github/client.js';
import { carries } from '../github/pulls.js';
import { fold, isSameName, within, type LockName } from './names.js';
import { heldBy, type Obstacle } from './obstacle.js';
import type { Pipeline, Waiter } from './record/format.js';
import { dequeue, dismiss, enqueue, overlaps, pipelineFor, servicesOf } from './record/pipelines.js';
import { evictionOf, readmit } from './record/slots.js';
import type { Ledger } from './record/store.js';
import type { Session } from './session.js';

/** The line of pull requests that wait for an environment. There is one only with `hand-over`. */

export function namesOf(environment: LockName, { services }: Pick<Waiter, 'services'>): LockName[] {
  return services.map((service) => within(environment, service));
}

/** One that cannot be checked keeps its place. */
export async function stillWaits({ lookups }: Session, { label }: Pipeline, pull: number): Promise<boolean> {
  try {
    return carries(await lookups.pull(pull), label);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return error.status !== 404;
  }
}

export async function holdsAll({ locks }: Session, names: readonly LockName[], number: number): Promise<boolean> {
  const held = await locks.ownedBy(names, { kind: 'pull', number });
  return new Set(held.map(({ name }) => fold(name.key))).size === names.length;
}

/** The pull request that has waited longer than this one for any of the names. */
async function waiterAhead(
  session: Session,
  pipeline: Pipeline,
  names: readonly LockName[],
  number: number,
): Promise<number | undefined> {
  const held = servicesOf((await session.locks.ownedBy(names, { kind: 'pull', number })).map(({ name }) => name));
  // The others wait for what it has, so it must not wait for them.
  if (held.length && !pipeline.byPackage) return undefined;
  const wanted = servicesOf(names).filter((service) => !held.includes(service));
  for (const { pull, services } of pipeline.queue) {
    if (pull === number) break;
    if (overlaps(services, wanted) && (await stillWaits(session, pipeline, pull))) return pull;
  }
  return undefined;
}

/** What keeps a pull request from the names: a lock, or someone who is before it in the queue. */
export async function obstacleFor(
  session: Session,
  ledger: Ledger,
  names: readonly LockName[],
  number: number,
): Promise<Obstacle | undefined> {
  const blocker = await session.locks.findBlocker(names, { kind: 'pull', number });
  if (blocker) return heldBy(blocker);
  const pipeline = pipelineFor(ledger, servicesOf(names));
  const ahead = pipeline?.handOver ? await waiterAhead(session, pipeline, names, number) : undefined;
  return ahead === undefined ? undefined : { kind: 'queued', ahead };
}

/**
 * Queues a pull request that lacks the names, or else takes it out. True if it has left the queue.
 *
 * Here and below, a waiter is taken out only on facts that were read after the record. A run that queues it meanwhile
 * changes its stamp, so that the write is lost and the facts are read again.
 */
export async function keepPlace(
  session: Session,
  pipeline: Pipeline,
  names: readonly LockName[],
  waiter: Waiter,
  answer: 'blocked' | 'granted',
): Promise<boolean> {
  const isQueued = pipeline.queue.some(({ pull }) => pull === waiter.pull);
  if (!isQueued && answer === 'granted') return false;
  // A freeze may have taken its locks, and queued it, since they were read.
  if (answer === 'granted') session.lookups.forgetBranches();
  if (await holdsAll(session, names, waiter.pull)) return dequeue(pipeline, waiter.pull);
  enqueue(pipeline, { ...waiter, stamp: `${session.run}/${session.attempt}` });
  return false;
}

/** Removes from the record a pull request that has lost the label. True if it was waiting. */
export async function strikeOff(
  { lookups }: Session,
  { record }: Ledger,
  label: string,
  number: number,
): Promise<boolean> {
  const pipelines = record.pipelines.filter((pipeline) => isSameName(pipeline.label, label));
  const isQueued = pipelines.some(({ queue }) => queue.some(({ pull }) => pull === number));
  const isEvicted = record.slots.some((slot) => evictionOf(slot, number));
  if ((isQueued || isEvicted) && carries(await lookups.freshPull(number), label)) return false;
  for (const slot of record.slots) readmit(slot, number);
  for (const pipeline of pipelines) dismiss(pipeline, number);
  return isQueued;
}

/** Whether a waiter has closed or lost its label. */
export async function hasGone(session: Session, pipeline: Pipeline, pull: number): Promise<boolean> {
  if (await stillWaits(session, pipeline, pull)) return false;
  session.lookups.forgetPull(pull);
  return !(await stillWaits(session, pipeline, pull));
}
