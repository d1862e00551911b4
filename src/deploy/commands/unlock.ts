import { quote, ZervError } from '../../base/errors.js';
import { ApiError } from '../../github/client.js';
import { StateWriteError } from '../apply.js';
import { ownerId, type Owner } from '../locks/file.js';
import { verdictOn } from '../model/claims.js';
import { nameUnderRules } from '../model/decide/lock-target.js';
import type { Draft, Lock } from '../model/facts.js';
import { isFreeze, isOwnedBy, locksIn, locksNamed, pullOwning } from '../model/locks.js';
import * as update from '../model/updates.js';
import { isGlobal, type LockName } from '../names.js';
import { refreshComments } from '../report/comment.js';
import { describe } from '../report/locks.js';
import { note, openSession, tolerating, type Run, type Session } from '../session.js';
import { dispatchNext } from './dispatch.js';
import { refuseFork } from './lock.js';

/** The command `unlock`. */

export interface UnlockRequest {
  readonly name: LockName;
  /** `anyone` forces the lock open. */
  readonly owner: Owner | 'anyone';
  /** Whether another owner's lock is an error. A closing pull request tries every environment, and owns few. */
  readonly isStrict: boolean;
}

/** Written before the lock goes, so that the pull request's next run cannot find it free and not know why. */
function evictHolders(draft: Draft, name: LockName, locks: readonly Lock[]): void {
  for (const lock of locks) {
    const pull = pullOwning(lock);
    const verdict = pull === undefined ? undefined : verdictOn(draft, lock);
    if (pull === undefined || (verdict?.isGone && !verdict.isRefused)) continue;
    update.evict(draft, name, pull);
    update.dequeue({ ...draft, name, services: [name.service] }, pull);
  }
}

/** Whoever ends a freeze expects deployments to go on, and another freeze may still stop them. */
export async function otherFreezes({ observer, writer, client }: Session, name: LockName): Promise<string[]> {
  const environments = isGlobal(name) ? [] : [name.environment];
  const scope = { prefix: name.prefix, labelPrefix: '', environments, services: name.service ? [name.service] : [] };
  return (await observer.ask((facts) => locksIn(facts, scope)))
    .filter((lock) => isFreeze(lock) && !writer.affected.removed.some(({ sha }) => sha === lock.sha))
    .map((lock) => `Still frozen: ${describe({ lock }, { literal: quote, now: client.clock.now() }).reason}`);
}

export async function unlock(run: Run, request: UnlockRequest): Promise<{ isReleased: boolean; dispatched: string[] }> {
  refuseFork(run);
  const session = openSession(run);
  const { owner } = request;
  const { observer, writer, dispatched, log } = session;
  // The lock matters more than what is kept around it, so a failure there is only a warning.
  const warn = tolerating([ApiError, StateWriteError], log.warn);
  const name = await observer.ask((facts) => nameUnderRules(facts, request.name, 'unlock'));
  const found = await observer.ask((facts) => locksNamed(facts, [name]));
  const [other] = found;
  const ours = found.filter((lock) => owner === 'anyone' || isOwnedBy(lock, owner));
  if (owner !== 'anyone' && other && !ours.length) {
    const { reason } = describe({ lock: other, why: other.fault }, { literal: quote, now: run.client.clock.now() });
    const message = `Not released for ${quote(ownerId(owner))}: ${reason}`;
    if (request.isStrict || !other.file) throw new ZervError(message);
    log.info(message);
  }
  const kind = owner === 'anyone' ? owner : owner.kind;
  if (kind === 'anyone') await note(session, (draft) => evictHolders(draft, name, ours)).catch(warn);
  await (kind === 'anyone' ? writer.removeByForce(ours) : writer.locks.giveUp(ours));
  // A job that releases its own lock dispatches the next run in its post step, when the result is known.
  if (ours.length && kind !== 'run') {
    await dispatchNext(session, { freed: [name] }).catch(warn);
    await refreshComments(session);
  }
  if (kind === 'anyone' || kind === 'name')
    for (const text of (await otherFreezes(session, name).catch(warn)) ?? []) log.warn(text);
  return { isReleased: writer.affected.removed.length > 0, dispatched };
}
