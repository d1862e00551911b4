import { quote } from '../base/errors.js';
import { ApiError } from '../github/client.js';
import { ABSENT } from '../github/refs.js';
import { refreshComments } from './comment/keep.js';
import { handOver } from './hand-over/wake.js';
import type { Owner } from './locks/owner.js';
import { removalOf, type Lock } from './locks/store.js';
import type { LockName } from './names.js';
import type { Result } from './record/format.js';
import { noteProgress, pipelineFor } from './record/pipelines.js';
import { isSameCommit, noteOutcome, slotOf, startsOf, type Deployed } from './record/slots.js';
import { noteNews, openSession, type Run, type Session } from './session.js';

/** `lock`'s post step: records how the deployment went, ends a job's own lock, and hands over. */

export interface Begun extends Deployed {
  /** The ref that says that it has begun. */
  readonly start: string;
  /** Those of earlier deployments that had not reported back by then. */
  readonly earlier: readonly string[];
}

/** What `lock` leaves for its post step. */
export interface Ticket {
  readonly name: LockName;
  readonly owner: Owner;
  /** The lock's commit, once it is known to be ours. */
  readonly lock?: string;
  readonly deployment?: Begun;
  /** Files that were read already, as in `Files.known`. */
  readonly files?: readonly (readonly [key: string, text: string])[];
}

/**
 * True if the job's lock went in the same atomic step. That is tried once, since it saves reading the record again;
 * but the lock may have been taken from the job, and must not keep the record from being written.
 */
async function recordOutcome(
  session: Session,
  name: LockName,
  begun: Begun,
  result: Result,
  lock?: Lock,
): Promise<boolean> {
  const outcome = { ...begun, result, run: session.run, at: new Date(session.client.clock.now()).toISOString() };
  let rounds = 0;
  let wasListed = false;
  const isSaved = await session.records.update([name], (ledger, others) => {
    const starts = startsOf(ledger, name).filter(({ ref }) => ref === begun.start || begun.earlier.includes(ref));
    const isListed = starts.some(({ ref }) => ref === begun.start);
    rounds++;
    // Our last write went through after all, and someone may have deployed since.
    if (wasListed && !isListed) return;
    wasListed = isListed;

    const slot = slotOf(ledger, name);
    const isRepeat =
      isSameCommit(slot.setback ?? slot.running, begun) && (slot.setback?.result ?? 'success') === result;
    const abandoned = starts.filter(({ ref }) => ref !== begun.start);
    noteOutcome(slot, outcome, abandoned);
    const pipeline = pipelineFor(ledger, [name.service]);
    if (pipeline && result !== 'cancelled' && !isRepeat) noteProgress(pipeline, begun);
    others.push(...starts.map(({ ref, target }) => ({ name: ref, before: target, after: ABSENT }) as const));
    if (lock && rounds === 1) others.push(removalOf(lock));
  });
  return isSaved && rounds === 1;
}

/** With the commit that the job wrote, a lagging read cannot make its lock look released already. */
async function endJobLock({ locks }: Session, { name, owner }: Ticket, known: Lock | undefined): Promise<boolean> {
  return (known && (await locks.store.remove([known]))) || locks.giveUp(await locks.ownedBy([name], owner));
}

export async function finish(run: Run, ticket: Ticket, result: Result): Promise<void> {
  const { name, owner, deployment } = ticket;
  const session = openSession(run);
  for (const [key, text] of ticket.files ?? []) session.files.known.set(key, text);
  const jobLock = owner.kind === 'run' && ticket.lock !== undefined ? { name, sha: ticket.lock } : undefined;

  let isDone = false;
  try {
    if (deployment) isDone = await recordOutcome(session, name, deployment, result, jobLock);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    run.log.warn(
      `The record of ${quote(name.key)} could not be written, so later runs will know less. ${error.message}`,
    );
  }
  if (owner.kind === 'run') {
    if (isDone || (await endJobLock(session, ticket, jobLock))) run.log.info(`Released ${quote(name.key)}.`);
    if (!isDone) session.records.forget();
  }
  // Whoever cancelled this run does not want it started again.
  await handOver(session, [name], 'passing', result === 'cancelled' ? deployment : undefined);
  const pull = owner.kind === 'pull' && deployment ? owner.number : undefined;
  noteNews(session, name, [pull]);
  await refreshComments(session, pull);
}
