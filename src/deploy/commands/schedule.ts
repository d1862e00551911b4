import { recover, releaseOfStale } from '../model/decide/schedule.js';
import type { Facts, Lock } from '../model/facts.js';
import type { LockName, Scope } from '../names.js';
import { reconcile } from '../reconcile.js';
import type { Session } from '../session.js';

/** Releases those of the locks whose owners have no right to them any more. */
export async function releaseStale(session: Session, among: (facts: Facts) => readonly Lock[]): Promise<void> {
  await reconcile(session, (draft) => {
    const effect = releaseOfStale(draft, among(draft));
    return effect ? { effect } : { answer: undefined };
  });
}

/**
 * The first half of a scheduled run, for `status` and for `plan` on a schedule. Each then dispatches with the cause
 * `schedule`.
 */
export async function recoverMissedEvents(
  session: Session,
  scope: Scope,
  environments: readonly LockName[],
): Promise<void> {
  const { affected } = session.writer;
  const { answer } = await reconcile(session, (draft) => recover(draft, scope, environments));
  for (const [name, pull] of answer) affected.notePull(name, pull);
  for (const name of environments) affected.noteHolder(name);
}
