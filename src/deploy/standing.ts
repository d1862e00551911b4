import { short } from '../base/errors.js';
import { pullOwning, type Blocker } from './locks/protocol.js';
import { orElse } from './lookups.js';
import { isSameName, type LockName } from './names.js';
import type { Start } from './record/refs.js';
import { isSameSource, runs, slotOf, startsOf, type Commit } from './record/slots.js';
import type { Ledger } from './record/store.js';
import type { Session } from './session.js';

/** What a service should run, and whether it does. */

export interface Target extends Commit {
  readonly branch: string;
}

export interface Standing {
  readonly name: LockName;
  readonly blocker?: Blocker;
  /** The head of the pull request that holds it, or else the default branch's. None under a freeze or a job's lock. */
  readonly target?: Target;
}

export async function standingOf({ locks, lookups }: Session, name: LockName): Promise<Standing> {
  const blocker = await locks.findBlocker([name]);
  if (!blocker) {
    const [sha, branch] = [await lookups.tip(), await lookups.defaultBranch()];
    return { name, target: sha === undefined ? undefined : { sha, branch, source: 'default' } };
  }
  const number = pullOwning(blocker.lock);
  if (number === undefined || blocker.why || !isSameName(blocker.lock.name.key, name.key)) return { name, blocker };
  const { head, branch } = await lookups.pull(number);
  return { name, blocker, target: { sha: head, branch, source: number } };
}

/** Whether it runs its target, or was rolled back from it and is to stay so. */
export function isSettled(ledger: Ledger, name: LockName, target: Commit): boolean {
  return (
    runs(ledger, name, target) || (target.source === 'default' && slotOf(ledger, name).rolledBackAt === target.sha)
  );
}

/**
 * Says so if someone else's code has replaced a rollback, and its owner has left. Nothing can start the rollback again,
 * and the default branch is still at the commit that was rolled back, so only a person can mend that.
 */
export function replacedRollback(ledger: Ledger, name: LockName, target: Commit): string | undefined {
  const { rolledBackAt, running, setback } = slotOf(ledger, name);
  const last = startsOf(ledger, name).at(-1) ?? setback ?? running;
  if (target.source !== 'default' || rolledBackAt !== target.sha) return undefined;
  if (!last || isSameSource(last.source, 'default')) return undefined;
  const whose = typeof last.source === 'number' ? `pull request #${last.source}` : 'another branch or tag';
  return `It is left with ${short(last.sha)} of ${whose}, because it was rolled back from ${short(target.sha)}, which is still the default branch's newest commit. Roll it back again, or push a fix.`;
}

/** The deployments that have begun and whose runs are still going. */
export async function underWay({ liveness }: Session, ledger: Ledger, name: LockName): Promise<Start[]> {
  const live: Start[] = [];
  for (const start of startsOf(ledger, name)) {
    if (!(await orElse(liveness.hasEnded(start), true))) live.push(start);
  }
  return live;
}
