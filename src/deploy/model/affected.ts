import { once } from '../../base/maps.js';
import { isGlobal, within, type LockName } from '../names.js';
import { isRemoved } from './environment.js';
import type { Facts, Lock, StoredState } from './facts.js';
import { folderOf, type Source } from './format.js';
import { evictionsIn, storedEnvironments } from './history.js';
import { locksOf, pullOwning } from './locks.js';
import { isNextDispatched } from './queue.js';

/** What a command's writes mean for others: where someone may be next, and whose comments are out of date. */

export const SHORT_QUEUE = 3;

/** All that a pull request's comment can say of it, as far as the state goes. */
function placesIn(stored: StoredState): Map<number, string> {
  const places = new Map<number, string>();
  const add = (pull: number, what: unknown): unknown =>
    places.set(pull, `${places.get(pull) ?? ''} ${JSON.stringify(what)}`);
  for (const { queue, dispatches } of stored.state.pipelines) {
    queue.forEach(({ pull }, place) => add(pull, place));
    for (const { source, at, refusal } of dispatches) {
      if (typeof source === 'number' && (at ?? refusal) !== undefined) add(source, [at, refusal]);
    }
  }
  for (const pull of evictionsIn(stored)) add(pull, 'evicted');
  return places;
}

function awaitedIn({ state }: StoredState): Source[] {
  const dispatches = state.pipelines.flatMap((pipeline) => pipeline.dispatches);
  return dispatches.flatMap(({ source, at }) => (typeof source === 'number' && at !== undefined ? source : []));
}

function waitersIn({ state }: StoredState): number[] {
  return state.pipelines.flatMap(({ queue }) => queue.map(({ pull }) => pull));
}

/** The environments that a lock bears on: all, if it is the global one or that of a name which is gone. */
export function environmentsUnder(facts: Facts, name: LockName): LockName[] {
  const isShared = isGlobal(name) || (facts.stored(name).state.pipelines.length > 0 && isRemoved(facts, name));
  return isShared ? storedEnvironments(facts) : [within(name)];
}

export class Affected {
  /** The locks of other owners that were removed, and our own that were released. */
  readonly removed: Lock[] = [];
  /** Where a lock was released or someone left the queue. Dispatching takes them out as it sees to them. */
  readonly freed = new Map<string, LockName>();
  /** Where the holder has changed, or who is about to be it, which all who wait there are told. */
  private readonly newHolders = new Map<string, LockName>();
  /** Where the state of a long queue was written. */
  private readonly queues = new Map<string, LockName>();
  private readonly takers = new Set<string>();
  private readonly pulls = new Map<number, Set<string>>();

  notePull(name: LockName, pull: number | undefined): void {
    if (pull !== undefined) once(this.pulls, pull, () => new Set<string>()).add(folderOf(name));
  }

  noteHolder(name: LockName): void {
    this.newHolders.set(folderOf(name), within(name));
  }

  /** A job's lock affects no comment: one that tells of it stays true when the job ends. */
  noteLocks(removed: readonly Lock[], written: readonly Lock[]): void {
    this.removed.push(...removed);
    for (const lock of written) this.takers.add(`${folderOf(lock.name)} ${pullOwning(lock) ?? ''}`);
    const isLasting = ({ file }: Lock): boolean => file !== undefined && file.owner?.kind !== 'run';
    for (const lock of removed) this.notePull(lock.name, pullOwning(lock));
    for (const { name } of [...removed, ...written].filter(isLasting)) this.noteHolder(name);
    for (const { name } of written.length ? [] : removed.filter(isLasting))
      this.freed.set(folderOf(name), within(name));
  }

  noteState(before: StoredState, after: StoredState): void {
    const { name } = after;
    if (waitersIn(after).length > SHORT_QUEUE) this.queues.set(folderOf(name), name);
    const [was, is] = [placesIn(before), placesIn(after)];
    for (const pull of new Set([...was.keys(), ...is.keys()]))
      if (was.get(pull) !== is.get(pull)) this.notePull(name, pull);
    const [waiters, awaited] = [new Set(waitersIn(after)), awaitedIn(after)];
    // Whoever has taken all that it waited for leaves nothing to those behind it.
    const isWhole = !after.state.pipelines.some(({ byPackage }) => byPackage);
    const hasLeft = (pull: number): boolean =>
      !waiters.has(pull) && !(isWhole && this.takers.has(`${folderOf(name)} ${pull}`));
    if (waitersIn(before).some(hasLeft)) this.freed.set(folderOf(name), name);
    const hasEvicted = evictionsIn(after).length > evictionsIn(before).length;
    if (hasEvicted || awaitedIn(before).some((pull) => !awaited.includes(pull))) this.noteHolder(name);
  }

  /** For each pull request, the environments about which its comment may be out of date, as `folderOf` names them. */
  concerned(facts: Facts): Map<number, Set<string>> {
    const all = new Map([...this.pulls].map(([pull, folders]) => [pull, new Set(folders)]));
    // Each comment costs two requests, so even the one who is next is told only if few wait.
    for (const name of this.queues.values()) {
      const waiters = isNextDispatched(facts, name) ? waitersIn(facts.stored(name)) : [];
      if (waiters.length > SHORT_QUEUE) for (const pull of waiters) all.get(pull)?.delete(folderOf(name));
    }
    for (const name of [...this.newHolders.values()].flatMap((each) => environmentsUnder(facts, each))) {
      const waiters = isNextDispatched(facts, name) ? [] : waitersIn(facts.stored(name));
      const holders = locksOf(facts, name).flatMap((lock) => pullOwning(lock) ?? []);
      for (const pull of [...holders, ...waiters]) once(all, pull, () => new Set<string>()).add(folderOf(name));
    }
    return new Map([...all].filter(([, folders]) => folders.size));
  }
}
