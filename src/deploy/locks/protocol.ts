import { randomUUID } from 'node:crypto';
import { quote, ZervError } from '../../base/errors.js';
import type { Client } from '../../github/client.js';
import { fold, GLOBAL, isGlobal, within, type LockName } from '../names.js';
import { contestedCopy, lockFileFor, type Claim } from './file.js';
import type { Judge } from './liveness.js';
import { isSameOwner, type Owner } from './owner.js';
import type { Lock, LockStore } from './store.js';

/** Taking and giving back the locks of one environment. Every write is a compare-and-swap on the commits that were read. */

export interface Blocker {
  readonly lock: Lock;
  readonly why?: string;
}

export interface Tenure {
  readonly held: readonly Lock[];
  readonly isNew: boolean;
  /** The locks of other owners that made way. */
  readonly ousted: readonly Lock[];
}

export type Acquisition = Tenure | (Pick<Tenure, 'ousted'> & { readonly blocker: Blocker });

/** Each lost race means that someone else made progress, so this many in a row means something is amiss. */
const ROUNDS = 14;
/** How many listings may fail to show our own write before we believe that it was replaced. */
const LAGGING_LISTINGS = 3;

export function isOwnedBy(lock: Lock, owner: Owner): boolean {
  return lock.file?.owner !== undefined && isSameOwner(lock.file.owner, owner);
}

/** The number of the pull request that owns the lock, if one does. */
export function pullOwning({ name, file }: Lock): number | undefined {
  return file?.owner?.kind === 'pull' && !isGlobal(name) ? file.owner.number : undefined;
}

export function isFreeze({ name, file }: Lock): boolean {
  return isGlobal(name) || file?.owner?.kind === 'name';
}

/** Whether a lock of ours can be relied on as it stands. With another label in it, others would think us gone. */
function isSettled({ file }: Lock, owner: Owner): boolean {
  const recorded = file?.owner?.kind === 'pull' ? file.owner.label?.toLowerCase() : undefined;
  return (
    !file?.isContested && (owner.kind !== 'pull' || recorded === undefined || recorded === owner.label?.toLowerCase())
  );
}

/** The jobs of one run deploy one commit, so one may hold the environment while another holds a service. */
function isOfSameRun({ file }: Lock, owner: Owner | undefined): boolean {
  const other = file?.owner;
  return other?.kind === 'run' && owner?.kind === 'run' && other.run === owner.run && other.attempt === owner.attempt;
}

export class Locks {
  constructor(
    private readonly client: Client,
    readonly store: LockStore,
    readonly judge: Judge,
  ) {}

  /** The first live lock that keeps this owner, or anyone, from one of the names. */
  async findBlocker(names: readonly LockName[], owner?: Owner): Promise<Blocker | undefined> {
    for (const lock of await this.rivals(names, owner)) {
      const { isGone, why } = await this.judge(lock);
      if (!isGone) return { lock, why };
    }
    return undefined;
  }

  async ownedBy(names: readonly LockName[], owner: Owner): Promise<Lock[]> {
    return (await this.store.named(...names)).filter((lock) => isOwnedBy(lock, owner));
  }

  /**
   * Takes all of the names or none.
   *
   * Compare-and-swap guards one branch, but a rival may write another at the same moment: another spelling, or the
   * environment's own. So the branches are listed again after the write, and whoever then sees a rival steps back.
   * Of two rivals, at least the later one does.
   */
  acquire(names: readonly LockName[], claim: Claim): Promise<Acquisition> {
    const { owner } = claim;
    const ousted: Lock[] = [];
    let written: Lock[] = [];
    let isNew = false;
    return this.untilDecided<Acquisition>(names, async () => {
      const isListed = await this.awaitListing(written);
      const blocker = await this.findBlocker(names, owner);
      if (blocker) {
        // A pull request keeps its locks through a freeze that came after them.
        if (!isListed || (isFreeze(blocker.lock) && owner.kind === 'pull')) return { blocker, ousted };
        await this.store.remove(written.splice(0));
        return undefined;
      }
      const own = await this.ownedBy(names, owner);
      const held = own.filter((lock) => isSettled(lock, owner));
      const heldKeys = new Set(held.map(({ name }) => fold(name.key)));
      const missing = names.filter(({ key }) => !heldKeys.has(fold(key)));
      const stale = await this.rivals(names, owner);
      if (!missing.length && !stale.length) return { held, isNew, ousted };

      const cleared = await this.clear(stale, this.judge);
      if (!Array.isArray(cleared)) return cleared && { ...cleared, ousted };
      isNew = true;
      ousted.push(...cleared);
      if (!missing.length) return (await this.store.remove(cleared)) ? 'written' : undefined;
      const unsettled = own.filter((lock) => !isSettled(lock, owner));
      written = (await this.write([...cleared, ...unsettled], missing, claim)) ?? [];
      return written.length ? 'written' : undefined;
    });
  }

  /** Takes the name from whoever has it. */
  seize(name: LockName, claim: Claim): Promise<Tenure> {
    return this.untilDecided<Tenure>([name], async () => {
      const found = await this.store.named(name);
      const ousted = found.filter((lock) => !isOwnedBy(lock, claim.owner));
      if (found.length && !ousted.length) return { held: found, isNew: false, ousted };
      const held = await this.write(found, [name], claim);
      return held && { held, isNew: true, ousted };
    });
  }

  /** Removes one owner's locks if the judge finds that owner gone. True if this call removed any. */
  release(names: readonly LockName[], owner: Owner, judge = this.judge): Promise<boolean> {
    return this.untilDecided(names, async () => {
      const locks = await this.ownedBy(names, owner);
      if (!locks.length) return false;
      const cleared = await this.clear(locks, judge);
      if (!Array.isArray(cleared)) return cleared && false;
      return (await this.store.remove(cleared)) || undefined;
    });
  }

  /** Removes the locks at once, for as long as they have the owners that they had when they were read. */
  giveUp(seen: readonly Lock[]): Promise<boolean> {
    const names = [...new Map(seen.map(({ name }) => [fold(name.key), name])).values()];
    const isAsSeen = (lock: Lock): boolean =>
      seen.some(({ sha, file }) => lock.sha === sha || (file?.owner !== undefined && isOwnedBy(lock, file.owner)));
    return this.untilDecided(names, async () => {
      const locks = (await this.store.named(...names)).filter(isAsSeen);
      return locks.length > 0 && ((await this.store.remove(locks)) || undefined);
    });
  }

  /**
   * The locks of others that stand in the way, live or not. An environment's lock blocks its services. A service's
   * lock blocks a deployment of the whole environment, but not a freeze of it.
   */
  private async rivals(names: readonly LockName[], owner: Owner | undefined): Promise<Lock[]> {
    const [first] = names;
    if (!first) return [];
    const global = isGlobal(first) ? [] : await this.store.named(GLOBAL);
    const same = await this.store.named(...names);
    let otherLevel: Lock[] = [];
    if (first.service) otherLevel = await this.store.named(within(first));
    else if (owner?.kind !== 'name') otherLevel = await this.store.ofServices(first);
    const others = [...otherLevel.filter((lock) => !isOfSameRun(lock, owner)), ...same];
    const rivals = others.filter((lock) => !owner || !isOwnedBy(lock, owner));
    return [...global, ...rivals.filter(isFreeze), ...rivals.filter((lock) => !isFreeze(lock))];
  }

  /** Several services share one commit, since a commit for each would cost two requests more a service. */
  private write(before: readonly Lock[], names: readonly LockName[], claim: Claim): Promise<Lock[] | undefined> {
    const [first = GLOBAL] = names;
    const text = lockFileFor(names.length > 1 ? within(first) : first, claim, this.client.clock.now(), randomUUID());
    return this.store.replace(before, names, text);
  }

  /** Whether the listing shows what we wrote. Only then does it also show every rival that wrote before us. */
  private async awaitListing(written: readonly Lock[]): Promise<boolean> {
    const [first] = written;
    for (let attempt = 1; first; attempt++) {
      if ((await this.store.named(first.name)).some(({ sha }) => sha === first.sha)) return true;
      if (!(await this.client.backOff(attempt, LAGGING_LISTINGS))) break;
      this.store.forget();
    }
    return false;
  }

  /**
   * The commits that may be replaced, if their owners are gone; undefined if a lock moved meanwhile.
   *
   * A pull request can get its label back just after we looked, and its run would then find its lock in place and
   * deploy. So its lock is first marked, and the owner is judged again. A run that meets the mark must write to keep
   * the lock, and then only one of us wins; a run that came before the mark shows in the second judgement.
   * A merged pull request needs no mark, since the second judgement could not differ.
   */
  private async clear(locks: readonly Lock[], judge: Judge): Promise<Lock[] | { blocker: Blocker } | undefined> {
    const unmarked: Lock[] = [];
    for (const lock of locks) {
      const { isGone, isFinal, why } = await judge(lock);
      if (!isGone) return { blocker: { lock, why } };
      if (pullOwning(lock) !== undefined && !isFinal && !lock.file?.isContested) unmarked.push(lock);
    }
    const file = unmarked[0]?.file;
    const owner = file?.owner;
    if (!owner) return [...locks];
    const group = locks.filter((lock) => isOwnedBy(lock, owner));
    const names = group.map(({ name }) => name);
    const marked = await this.store.replace(group, names, contestedCopy(file, randomUUID()));
    return marked && this.clear([...locks.filter((lock) => !group.includes(lock)), ...marked], judge);
  }

  /** Runs a step again after each write, and after a pause each time that it loses a race. */
  private async untilDecided<T>(
    names: readonly LockName[],
    step: () => Promise<T | 'written' | undefined>,
  ): Promise<T> {
    for (let round = 1; round <= ROUNDS; round++) {
      const result = await step();
      if (result === 'written') continue;
      if (result !== undefined) return result;
      if (round > 1 && !(await this.client.backOff(round - 1))) break;
    }
    throw new ZervError(`The lock ${quote(names[0]?.key)} keeps changing hands. Run the job again.`);
  }
}
