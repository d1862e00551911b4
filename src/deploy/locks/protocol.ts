import { randomUUID } from 'node:crypto';
import { quote, type ZervError } from '../../base/errors.js';
import type { Client } from '../../github/client.js';
import { blockerOf, verdictOn } from '../model/claims.js';
import type { Effect, Facts, Judge, Lock } from '../model/facts.js';
import { isFreeze, isOwnedBy, isSettled, locksNamed, missingOf, namesOf, ownedBy, pullOwning } from '../model/locks.js';
import { rivalsOf } from '../model/locks.js';
import { userError } from '../model/obstacle.js';
import { GLOBAL, within, type LockNames } from '../names.js';
import type { Observer } from '../observe.js';
import { contestedCopy, lockFileFor, type Claim, type Owner } from './file.js';

/** Takes and releases the locks of one environment. Every write is a compare-and-swap on the commits that were read. */

export interface LockWriter {
  /**
   * In one atomic step, puts one new commit with this file on every name's branch and removes the rest of `before`.
   * With `start`, that deployment begins in the same step. Undefined if someone else got to one of the refs first.
   */
  replace(before: Lock[], names: LockNames, text: string, start?: string): Promise<Lock[] | undefined>;
  /** Removes all of the locks, or none if one of their branches has moved on. */
  remove(locks: readonly Lock[]): Promise<boolean>;
}

/** Each lost race means that someone else made progress, so this many in a row means something is amiss. */
const ROUNDS = 14;
/** How many listings may fail to show our own write before we believe that it was replaced. */
const LAGGING_LISTINGS = 3;

/** What a step gives: `done` once there is nothing more to do. */
type Round = 'done' | 'written' | 'lost';

export function contended([name]: LockNames): ZervError {
  return userError`The lock ${quote(name?.key)} keeps changing hands. Run the job again.`;
}

export class Locks {
  constructor(
    private readonly client: Client,
    private readonly observer: Observer,
    private readonly writer: LockWriter,
  ) {}

  apply(effect: Effect): Promise<void> {
    const { kind, names } = effect;
    if (kind === 'release') return this.release(names, effect.owner, effect.judge);

    return kind === 'take' ? this.acquire(names, effect.claim, effect.start) : this.seize(names, effect.claim);
  }

  /**
   * Takes all of the names or, if someone is in the way, none.
   *
   * Compare-and-swap guards one branch, but a rival may write another at the same moment: another spelling, or the
   * environment's own. So the branches are listed again after the write, and whoever then sees a rival steps back.
   * Of two rivals, at least the later one does.
   */
  private acquire(names: LockNames, claim: Claim, start?: string): Promise<void> {
    const { owner } = claim;
    let written: Lock[] = [];
    return this.untilDone(names, async (round) => {
      const isListed = await this.awaitListing(written);
      const { blocker, missing, stale, own } = await this.observer.ask((facts) => ({
        blocker: blockerOf(facts, names, owner),
        missing: missingOf(facts, names, owner),
        stale: rivalsOf(facts, names, owner),
        own: ownedBy(facts, names, owner),
      }));
      if (blocker) {
        // A pull request keeps its locks through a freeze that came after them.
        if (!isListed || (isFreeze(blocker.lock) && owner.kind === 'pull')) return 'done';
        await this.writer.remove(written.splice(0));
        return 'lost';
      }
      if (!missing.length && !stale.length) return 'done';
      const cleared = await this.clear(stale, verdictOn);
      if (!Array.isArray(cleared)) return cleared;
      if (!missing.length) return (await this.writer.remove(cleared)) ? 'written' : 'lost';
      const before = [...cleared, ...own.filter((lock) => !isSettled(lock, owner))];
      // A mark is a write, after which the state is no longer known to be the one that the deployment was judged by.
      const mayBegin = round === 1 && cleared.every((lock) => stale.includes(lock));
      written =
        (await this.writer.replace(before, missing, this.fileFor(missing, claim), mayBegin ? start : undefined)) ?? [];
      return written.length ? 'written' : 'lost';
    });
  }

  /** Takes the names from whoever has them. */
  private seize(names: LockNames, claim: Claim): Promise<void> {
    return this.untilDone(names, async () => {
      const found = await this.observer.ask((facts) => locksNamed(facts, names));
      if (found.length && found.every((lock) => isOwnedBy(lock, claim.owner))) return 'done';
      const written = await this.writer.replace(found, names, this.fileFor(names, claim));
      if (written) await this.awaitListing(written);
      return written ? 'done' : 'lost';
    });
  }

  /** Removes one owner's locks if the judge finds that owner gone. */
  private release(names: LockNames, owner: Owner, judge: Judge): Promise<void> {
    return this.untilDone(names, async () => {
      const cleared = await this.clear(await this.observer.ask((facts) => ownedBy(facts, names, owner)), judge);
      if (!Array.isArray(cleared)) return cleared;
      return !cleared.length || (await this.writer.remove(cleared)) ? 'done' : 'lost';
    });
  }

  /** Removes the locks at once, for as long as they have the owners that they had when they were read. */
  giveUp(seen: readonly Lock[]): Promise<void> {
    const names = namesOf(seen);
    const isAsSeen = (lock: Lock): boolean =>
      seen.some(({ sha, file }) => lock.sha === sha || (file?.owner !== undefined && isOwnedBy(lock, file.owner)));
    return this.untilDone(names, async () => {
      const locks = await this.observer.ask((facts) => locksNamed(facts, names).filter(isAsSeen));
      return !locks.length || (await this.writer.remove(locks)) ? 'done' : 'lost';
    });
  }

  /** Several services share one commit, since a commit for each would cost two requests more a service. */
  private fileFor([first = GLOBAL, other]: LockNames, claim: Claim): string {
    return lockFileFor(other ? within(first) : first, claim, this.client.clock.now(), randomUUID());
  }

  /** Whether the listing shows what we wrote. Only then does it also show every rival that wrote before us. */
  private async awaitListing([first]: readonly Lock[]): Promise<boolean> {
    for (let attempt = 1; first; attempt++) {
      const isListed = (facts: Facts): boolean => locksNamed(facts, [first.name]).some(({ sha }) => sha === first.sha);
      if (await this.observer.ask(isListed)) return true;
      if (!(await this.client.backOff(attempt, LAGGING_LISTINGS))) break;
      this.observer.outdate();
    }
    return false;
  }

  /**
   * The commits that may be replaced, if their owners are gone.
   *
   * A pull request can get its label back just after we looked, and its run would then find its lock in place and
   * deploy. So its lock is first marked, and the owner is judged again. A run that meets the mark must write to keep
   * the lock, and then only one of us wins; a run that came before the mark shows in the second judgement.
   * A merged pull request needs no mark, since the second judgement could not differ.
   */
  private async clear(locks: readonly Lock[], judge: Judge): Promise<Lock[] | 'done' | 'lost'> {
    const verdicts = await this.observer.ask((facts) => locks.map((lock) => judge(facts, lock)), 'verdict');
    if (verdicts.some(({ isGone }) => !isGone)) return 'done';
    const needsMark = (lock: Lock, at: number): boolean => pullOwning(lock) !== undefined && !verdicts[at]?.isFinal;
    const file = locks.find((lock, at) => needsMark(lock, at) && !lock.file?.isContested)?.file;
    const owner = file?.owner;
    if (!owner) return [...locks];
    const group = locks.filter((lock) => isOwnedBy(lock, owner));
    const names = group.map(({ name }) => name);
    const marked = await this.writer.replace(group, names, contestedCopy(file, randomUUID()));
    return marked ? this.clear([...locks.filter((lock) => !group.includes(lock)), ...marked], judge) : 'lost';
  }

  /** Runs a step again after each write, and after a pause each time that it loses a race. */
  private async untilDone(names: LockNames, step: (round: number) => Promise<Round>): Promise<void> {
    for (let round = 1; round <= ROUNDS; round++) {
      const result = await step(round);
      if (result === 'done') return;
      if (result === 'lost' && round > 1 && !(await this.client.backOff(round - 1))) break;
    }
    throw contended(names);
  }
}
