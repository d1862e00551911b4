import { quote, ZervError } from '../../base/errors.js';
import { ApiError } from '../../github/client.js';
import { StateWriteError } from '../apply.js';
import { ownerId, type Owner } from '../locks/owner.js';
import { verdictOn } from '../model/claims.js';
import { nameUnderRules } from '../model/decide/lock-target.js';
import type { Draft } from '../model/draft.js';
import type { Lock } from '../model/facts.js';
import { isFreeze, isOwnedBy, locksIn, locksNamed, pullOwning } from '../model/locks.js';
import * as update from '../model/updates.js';
import { isGlobal, type LockName } from '../names.js';
import { note } from '../reconcile.js';
import { refreshComments } from '../report/comment.js';
import { describe, sentence } from '../report/locks.js';
import { openSession, type Run, type Session } from '../session.js';
import { dispatchNext } from './dispatch.js';
import { refuseFork } from './lock.js';

/** The command `unlock`. */

export interface UnlockRequest {
  readonly name: LockName;
  /** `anyone` forces the lock open. */
  readonly owner: Owner | 'anyone';
  /**
   * Whether another owner's lock is an error. A closing pull request tries every environment, and most are not its own.
   */
  readonly isStrict: boolean;
}

export interface UnlockResult {
  readonly isReleased: boolean;
  readonly dispatched: readonly string[];
}

/** The lock matters more than what is kept around it, so a failure there is only a warning. */
async function tolerating({ log }: Session, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof ApiError || error instanceof StateWriteError)) throw error;
    log.warn(error.message);
  }
}

/** Written before the lock goes, so that the pull request's next run cannot find it free and not know why. */
function evictHolders(draft: Draft, name: LockName, locks: readonly Lock[]): void {
  for (const lock of locks) {
    const pull = pullOwning(lock);
    if (pull === undefined || verdictOn(draft, lock).isGone) continue;
    update.evict(draft, name, pull);
    update.dequeue({ ...draft, name, services: [name.service] }, pull);
  }
}

/** Whoever ends a freeze expects deployments to go on, and another freeze may still stop them. */
export async function otherFreezes({ observer, writer, client }: Session, name: LockName): Promise<string[]> {
  const environments = isGlobal(name) ? [] : [name.environment];
  const scope = { prefix: name.prefix, labelPrefix: '', environments, services: name.service ? [name.service] : [] };
  const locks = await observer.ask((facts) => locksIn(facts, scope));
  return locks
    .filter((lock) => isFreeze(lock) && !writer.affected.removed.some(({ sha }) => sha === lock.sha))
    .map((lock) => `Still frozen: ${sentence(describe({ lock }, undefined, quote), client.clock.now())}`);
}

export async function unlock(run: Run, { name: given, owner, isStrict }: UnlockRequest): Promise<UnlockResult> {
  refuseFork(run);
  const session = openSession(run);
  const { observer, writer, dispatched, log } = session;
  const name = await observer.ask((facts) => nameUnderRules(facts, given, 'unlock'));
  const found = await observer.ask((facts) => locksNamed(facts, [name]));
  const ours = found.filter((lock) => owner === 'anyone' || isOwnedBy(lock, owner));
  const [other] = found;
  if (owner !== 'anyone' && other && !ours.length) {
    const description = describe({ lock: other, why: other.fault }, undefined, quote);
    const message = `Not released for ${quote(ownerId(owner))}: ${sentence(description, run.client.clock.now())}`;
    if (isStrict || !other.file) throw new ZervError(message);
    log.info(message);
  }
  if (owner === 'anyone') {
    await tolerating(session, () => note(session, (draft) => evictHolders(draft, name, ours)));
    await writer.removeByForce(ours);
  } else await writer.locks.giveUp(ours);

  // A job that releases its own lock dispatches the next run in its post step, when the result is known.
  if (ours.length && (owner === 'anyone' || owner.kind !== 'run')) {
    await tolerating(session, () => dispatchNext(session, { freed: [name] }));
    await refreshComments(session);
  }
  if (owner === 'anyone' || owner.kind === 'name') {
    await tolerating(session, async () => (await otherFreezes(session, name)).forEach((text) => log.warn(text)));
  }
  return { isReleased: writer.affected.removed.length > 0, dispatched };
}
