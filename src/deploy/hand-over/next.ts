import { orElse } from '../lookups.js';
import { fold, type LockName } from '../names.js';
import { hasGone, holdsAll, namesOf, obstacleFor } from '../queue.js';
import type { Pipeline, Waiter } from '../record/format.js';
import { hasFailed, isSameCommit, offerOf, slotOf, type Offer } from '../record/slots.js';
import type { Ledger } from '../record/store.js';
import type { Session } from '../session.js';
import { isSettled, replacedRollback, standingOf, underWay, type Standing, type Target } from '../standing.js';

/** Whose run an environment needs next. This only reads. */

/**
 * `freed`: a lock was given back, or someone left the queue. `passing`: a run deployed or was turned away, and may have
 * stood in another's way. `sweep`: anything may have been missed.
 */
export type Cause = 'freed' | 'passing' | 'sweep';

export interface Question {
  readonly ledger: Ledger;
  readonly pipeline: Pipeline;
  readonly cause: Cause;
  /** Whether waking it is of any use. A waiter that cannot be woken keeps its place, but leaves the environment in use. */
  readonly canWake: (target: Target) => boolean;
}

export interface Answer {
  readonly next: Target[];
  /** Waiters that no longer ask for the environment. */
  readonly gone: number[];
  /** What no run will mend, in words for the log. */
  readonly troubles: string[];
}

/** A concurrency group cancels its pending job when another arrives, and the rest of that job's run goes on. */
async function isComing({ liveness, lookups }: Session, { run, attempt = 1 }: Offer): Promise<boolean> {
  if (run === undefined || (await orElse(liveness.hasEnded({ run, attempt }), true))) return false;
  return !(await orElse(lookups.hasCancelledJob(run), false));
}

/** Whether the target's own run has been and gone, as opposed to being still on its way from the push. */
function isOwed({ ledger, pipeline }: Question, { name }: Standing, target: Target): boolean {
  const slot = slotOf(ledger, name);
  const last = slot.setback ?? slot.running;
  // Someone has only just stopped this very deployment.
  if (isSameCommit(slot.setback, target)) return false;
  if (target.source !== 'default') return offerOf(slot, target) !== undefined || last?.source !== target.source;
  if (typeof last?.source === 'number') return true;
  // Another branch that someone has just deployed by hand stays until the next sweep or push.
  return pipeline.planned?.includes(target.sha) === true && !(last?.source === 'other' && slot.newest === target.sha);
}

/**
 * A deployment that is under way hands over when it ends, and so does another leg of this very run. Asking this first
 * spares each leg from reading the locks of all the others.
 */
async function isSeenTo(session: Session, ledger: Ledger, name: LockName): Promise<boolean> {
  const own = slotOf(ledger, name).offers?.find(
    ({ run, attempt }) => run === session.run && attempt === session.attempt,
  );
  // If that leg is cancelled, the job that pushed it out wakes it, unless a lock of one of our jobs is in the way.
  if (own && (typeof own.source === 'number' || (await isComing(session, own)))) return true;
  return (await underWay(session, ledger, name)).length > 0;
}

async function needsRun(session: Session, question: Question, standing: Standing, target: Target): Promise<boolean> {
  const { ledger, cause } = question;
  const { name } = standing;
  if (isSettled(ledger, name, target) || hasFailed(ledger, name, target)) return false;
  if (cause === 'passing' && !isOwed(question, standing, target)) return false;
  const offer = offerOf(slotOf(ledger, name), target);
  return !offer || !(await isComing(session, offer));
}

/** Waiters that each kept some packages could wait for each other for ever. A run of such a waiter gives them back. */
async function keepsSome(session: Session, { ledger, pipeline }: Question, waiter: Waiter): Promise<boolean> {
  if (!pipeline.byPackage || (await holdsAll(session, namesOf(ledger.name, waiter), waiter.pull))) return false;
  return (
    (await session.locks.ownedBy(namesOf(ledger.name, pipeline), { kind: 'pull', number: waiter.pull })).length > 0
  );
}

export async function whoIsNext(session: Session, question: Question): Promise<Answer> {
  const { ledger, pipeline, cause, canWake } = question;
  const answer: Answer = { next: [], gone: [], troubles: [] };
  const promised = new Set<string>();
  const blocked = new Set<number>();
  for (const waiter of pipeline.queue) {
    const names = namesOf(ledger.name, waiter);
    const isBlocked = (await obstacleFor(session, ledger, names, waiter.pull)) !== undefined;
    if ((!isBlocked || cause === 'sweep') && (await hasGone(session, pipeline, waiter.pull))) {
      answer.gone.push(waiter.pull);
    } else if (isBlocked && !(await keepsSome(session, question, waiter))) blocked.add(waiter.pull);
    // One that has its locks is about to leave the queue, and is looked at as their holder.
    else if (cause === 'sweep' || !names.length || !(await holdsAll(session, names, waiter.pull))) {
      const { head, branch } = await session.lookups.pull(waiter.pull);
      const target = { sha: head, branch, source: waiter.pull };
      answer.next.push(target);
      for (const service of !isBlocked && canWake(target) ? waiter.services : []) promised.add(fold(service));
    }
  }

  for (const name of namesOf(ledger.name, pipeline)) {
    if (promised.has(fold(name.service)) || (await isSeenTo(session, ledger, name))) continue;
    const standing = await standingOf(session, name);
    const { target } = standing;
    if (!target || answer.next.some(({ source }) => source === target.source)) continue;
    if (typeof target.source === 'number' && blocked.has(target.source)) continue;
    const replaced = replacedRollback(ledger, name, target);
    if (replaced) answer.troubles.push(replaced);
    if (!(await needsRun(session, question, standing, target))) continue;
    // Without packages, the default branch gets all of an environment's services or none.
    const needed = target.source === 'default' && !pipeline.byPackage ? namesOf(ledger.name, pipeline) : [];
    if (!(await session.locks.findBlocker(needed))) answer.next.push(target);
  }
  return answer;
}
