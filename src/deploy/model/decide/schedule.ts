import { carries, type Pull } from '../../../github/pulls.js';
import { servicesOf, type LockName, type Scope } from '../../names.js';
import { verdictOn } from '../claims.js';
import type { Decision, Draft, Effect } from '../draft.js';
import { byWorkflow, withoutCheckout, type Environment } from '../environment.js';
import type { Facts, Lock } from '../facts.js';
import { readmit } from '../holds.js';
import { holdsAll, isOwnedBy, locksIn, namesOf } from '../locks.js';
import { accessOf, waiterOf } from '../queue.js';
import { folderOf } from '../refs.js';
import * as update from '../updates.js';

/** Recovers from events that never came: releases stale locks, and queues the pull requests that were never seen. */

/** An owner's locks in one environment go in one step. */
export function releaseOfStale(facts: Facts, locks: readonly Lock[]): Effect | undefined {
  const first = locks.find((lock) => verdictOn(facts, lock).isGone);
  const owner = first?.file?.owner;
  if (!owner) return undefined;
  const own = locks.filter((lock) => folderOf(lock.name) === folderOf(first.name) && isOwnedBy(lock, owner));
  return {
    kind: 'release',
    names: namesOf(own.filter((lock) => verdictOn(facts, lock).isGone)),
    owner,
    judge: verdictOn,
  };
}

/** The services that a labelled pull request would hold or wait for, had its last run come. Undefined if it has. */
function missedBy(env: Environment, pull: Pull): string[] | undefined {
  const waiter = waiterOf(env, pull.number);
  // Its own run will say which packages it waits for.
  if (waiter) return env.byPackage && waiter.head !== pull.head ? [] : undefined;
  const { names } = accessOf(withoutCheckout(env), pull, env.names());
  if (holdsAll(env, names, pull.number)) return undefined;
  if (!env.byPackage) return servicesOf(names);
  // It may change only the packages from which it was evicted.
  return names.length < env.services.length ? undefined : [];
}

/** It gives the labelled pull requests of each environment, whose comments may be out of date. */
export function recover(draft: Draft, scope: Scope, names: readonly LockName[]): Decision<[LockName, number][]> {
  const queued = names.flatMap((name) => byWorkflow(draft, name)).filter((env) => env.queueWorkflow !== undefined);
  // One listing answers for every holder and waiter.
  const open = queued.length ? draft.openPulls() : [];
  const effect = releaseOfStale(draft, locksIn(draft, scope));
  if (effect) return { effect };
  const concerned: [LockName, number][] = [];
  for (const env of queued) {
    const evictions = draft.stored(env.name).state.serviceStates.flatMap(({ evicted = [] }) => evicted);
    for (const number of new Set(evictions.map(({ pull }) => pull))) readmit(draft, env.name, env.label, number);
    for (const pull of open.filter((each) => carries(each, env.label))) {
      concerned.push([env.name, pull.number]);
      const services = missedBy(env, pull);
      if (services) update.enqueue(env, { pull: pull.number, services });
    }
  }
  return { answer: concerned };
}
