import { quote, ZervError } from '../base/errors.js';
import { ApiError } from '../github/client.js';
import { refreshComments } from './comment/keep.js';
import { environmentsUnder, noteConcerned } from './freeze.js';
import { handOver } from './hand-over/wake.js';
import { describe, sentence } from './locks/describe.js';
import { ownerId, type Owner } from './locks/owner.js';
import { isFreeze, isOwnedBy, pullOwning } from './locks/protocol.js';
import type { Lock } from './locks/store.js';
import { isGlobal, type LockName } from './names.js';
import { dequeue, pipelineFor } from './record/pipelines.js';
import { evict, slotOf } from './record/slots.js';
import { noteNews, openSession, type Run, type Session } from './session.js';
import { locksIn } from './status/locks.js';
import { refuseFork } from './trigger.js';

/** The command `unlock`. */

export interface UnlockRequest {
  readonly name: LockName;
  /** `anyone` forces the lock open. */
  readonly owner: Owner | 'anyone';
  /** Whether another owner's lock is an error. A closing pull request tries every environment, and most are not its own. */
  readonly isStrict: boolean;
}

export interface UnlockResult {
  readonly isReleased: boolean;
  readonly woken: readonly string[];
}

/** The lock matters more than what is kept around it, so a failure there is only a warning. */
async function tolerating({ log }: Session, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    log.warn(error.message);
  }
}

/** Written before the lock goes, so that the pull request's next run cannot find it free and not know why. */
async function noteEvictions(session: Session, name: LockName, locks: readonly Lock[]): Promise<void> {
  const pulls: number[] = [];
  for (const lock of locks) {
    const pull = pullOwning(lock);
    if (pull !== undefined && !(await session.locks.judge(lock)).isGone) pulls.push(pull);
  }
  await session.records.update(pulls.length ? [name] : [], (ledger) => {
    const pipeline = pipelineFor(ledger, [name.service]);
    for (const pull of pulls) {
      evict(slotOf(ledger, name), pull, session.run);
      if (pipeline) dequeue(pipeline, pull);
    }
  });
}

/** Whoever ends a freeze expects deployments to go on, and another freeze may still stop them. */
async function warnOfFreezes(session: Session, name: LockName, released: readonly Lock[]): Promise<void> {
  const environments = isGlobal(name) ? [] : [name.environment];
  const scope = { prefix: name.prefix, labelPrefix: '', environments, services: name.service ? [name.service] : [] };
  for (const lock of await locksIn(session, scope)) {
    if (!isFreeze(lock) || released.some(({ sha }) => sha === lock.sha)) continue;
    session.log.warn(`Still frozen: ${sentence(describe({ lock }, undefined, quote), session.client.clock.now())}`);
  }
}

export async function unlock(run: Run, { name, owner, isStrict }: UnlockRequest): Promise<UnlockResult> {
  refuseFork(run);
  const session = openSession(run);
  const { woken, locks, records } = session;
  const found = await locks.store.named(name);
  const ours = found.filter((lock) => owner === 'anyone' || isOwnedBy(lock, owner));
  const [other] = found;
  if (owner !== 'anyone' && other && !ours.length) {
    const holding = describe({ lock: other, why: other.fault }, undefined, quote);
    const message = `Not released for ${quote(ownerId(owner))}: ${sentence(holding, run.client.clock.now())}`;
    if (isStrict || !other.file) throw new ZervError(message);
    run.log.info(message);
  }
  if (owner === 'anyone') await tolerating(session, () => noteEvictions(session, name, ours));
  const isReleased = await locks.giveUp(ours);

  // A job that gives back its own lock hands over in its post step, when the result is known.
  if (isReleased && (owner === 'anyone' || owner.kind !== 'run')) {
    await tolerating(session, async () => {
      records.forget();
      noteNews(session, name, ours.map(pullOwning));
      await handOver(session, await environmentsUnder(session, name), 'freed');
      await noteConcerned(session, name);
    });
    await refreshComments(session);
  }
  if (owner === 'anyone' || owner.kind === 'name') await tolerating(session, () => warnOfFreezes(session, name, ours));
  return { isReleased, woken };
}
