import { randomUUID } from 'node:crypto';
import { quote, ZervError } from '../base/errors.js';
import type { Client } from '../github/client.js';
import type { Judge } from './liveness.js';
import { contestedCopy, lockFileFor, type Claim } from './lock-file.js';
import type { LockName } from './names.js';
import { isSameOwner, ownerId, type Owner } from './owner.js';
import { LockStore, type Lock } from './store.js';

/** Taking and giving back one lock. Every write is a compare-and-swap on the commit that was read. */

export interface Blocker {
  readonly lock: Lock;
  readonly why?: string;
}

export type Acquisition = { readonly held: Lock; readonly isNew: boolean } | { readonly blocker: Blocker };

/** Each lost race means that someone else made progress, so this many in a row means something is amiss. */
const ROUNDS = 12;

export function isOwnedBy(lock: Lock, owner: Owner): boolean {
  return lock.file?.owner !== undefined && isSameOwner(lock.file.owner, owner);
}

/** Whether a lock of ours can be relied on as it stands. With another label in it, others would think us gone. */
function isSettled({ file }: Lock, owner: Owner): boolean {
  const recorded = file?.owner?.kind === 'pull' ? file.owner.label?.toLowerCase() : undefined;
  return (
    !file?.isContested && (owner.kind !== 'pull' || recorded === undefined || recorded === owner.label?.toLowerCase())
  );
}

export class Locks {
  readonly store: LockStore;

  constructor(
    private readonly client: Client,
    readonly judge: Judge,
  ) {
    this.store = new LockStore(client);
  }

  /** `seen` is the lock as it was just read. */
  acquire(name: LockName, claim: Claim, seen: Lock | undefined): Promise<Acquisition> {
    return this.untilDecided<Acquisition>(name, seen, async (lock) => {
      let before = lock;
      if (lock && isOwnedBy(lock, claim.owner)) {
        if (isSettled(lock, claim.owner)) return { held: lock, isNew: false };
      } else if (lock) {
        const cleared = await this.clear(lock, this.judge);
        if (!cleared) return undefined;
        if ('blocker' in cleared) return cleared;
        before = cleared;
      }
      const held = await this.store.write(
        name,
        before,
        lockFileFor(name, claim, this.client.clock.now(), randomUUID()),
      );
      return held && { held, isNew: true };
    });
  }

  /** Removes the lock if its owner is gone by the given judge. True if this call removed it. */
  release(seen: Lock, judge: Judge): Promise<boolean> {
    return this.untilDecided(seen.name, seen, async (lock) => {
      if (!lock) return false;
      const cleared = await this.clear(lock, judge);
      if (cleared && 'blocker' in cleared) return false;
      return (cleared && (await this.store.remove(cleared))) || undefined;
    });
  }

  /** Removes the lock at once, for as long as it has the owner that it had when it was read. */
  giveUp(seen: Lock): Promise<boolean> {
    const owner = seen.file?.owner;
    return this.untilDecided(seen.name, seen, async (lock) => {
      if (!lock || (lock.sha !== seen.sha && !(owner && isOwnedBy(lock, owner)))) return false;
      return (await this.store.remove(lock)) || undefined;
    });
  }

  /**
   * The commit that may be replaced, if the owner is gone; undefined if the lock moved meanwhile.
   *
   * A pull request can get its label back just after we looked, and its run would then find its lock in place and
   * deploy. So its lock is first marked, and the owner is judged again. A run that meets the mark must write to keep
   * the lock, and then only one of us wins; a run that came before the mark shows in the second judgement.
   */
  private async clear(lock: Lock, judge: Judge): Promise<Lock | { blocker: Blocker } | undefined> {
    const { isGone, why } = await judge(lock);
    if (!isGone) return { blocker: { lock, why } };
    if (lock.file?.owner?.kind !== 'pull' || lock.file.isContested) return lock;
    const marked = await this.store.write(lock.name, lock, contestedCopy(lock.file, randomUUID()));
    return marked && this.clear(marked, judge);
  }

  /** Runs a step on the lock, and again on a fresh reading each time that it loses a race. */
  private async untilDecided<T>(
    name: LockName,
    seen: Lock | undefined,
    step: (lock: Lock | undefined) => Promise<T | undefined>,
  ): Promise<T> {
    let lock = seen;
    for (let round = 1; round <= ROUNDS; round++) {
      const result = await step(lock);
      if (result !== undefined) return result;
      const lost = lock?.sha;
      lock = await this.store.read(name);
      // The same reading again is a lagging one.
      if (lock?.sha === lost && !(await this.client.backOff(round))) break;
    }
    const holder = lock?.file?.owner ? `, last to ${quote(ownerId(lock.file.owner))}` : '';
    throw new ZervError(`The lock ${quote(name.key)} keeps changing hands${holder}. Run the job again.`);
  }
}
