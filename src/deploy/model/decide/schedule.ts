import { carries, type Pull } from '../../../github/pulls.js';
import { fold, within, type LockName, type Scope } from '../../names.js';
import { verdictOn } from '../claims.js';
import type { Decision, Draft, Effect } from '../draft.js';
import type { Facts, Lock } from '../facts.js';
import { readmit } from '../holds.js';
import { holdsAll, isOwnedBy, locksIn } from '../locks.js';
import { namesOf, policiesOf, servicesOf, type Policy } from '../policy.js';
import { accessOf, waiterOf } from '../queue.js';
import * as update from '../updates.js';

/** Recovers from events that never came: releases stale locks, and queues the pull requests that were never seen. */

/** An owner's locks in one environment go in one step. */
export function releaseOfStale(facts: Facts, locks: readonly Lock[]): Effect | undefined {
  const first = locks.find((lock) => verdictOn(facts, lock).isGone);
  const owner = first?.file?.owner;
  if (!owner) return undefined;
  const isInSameEnvironment = ({ name }: Lock): boolean => fold(within(name).key) === fold(within(first.name).key);
  const stale = locks.filter(
    (lock) => isInSameEnvironment(lock) && isOwnedBy(lock, owner) && verdictOn(facts, lock).isGone,
  );
  return { release: [...new Map(stale.map(({ name }) => [fold(name.key), name])).values()], owner, judge: verdictOn };
}

/**
 * The services that a labelled pull request would hold or wait for, had its last run come. Undefined if it has come.
 */
function missedBy(facts: Facts, policy: Policy, pull: Pull): string[] | undefined {
  const waiter = waiterOf(facts, policy, pull.number);
  // Its own run will say which packages it waits for.
  if (waiter) return policy.byPackage && waiter.head !== pull.head ? [] : undefined;
  const assumed = namesOf(policy.name, policy.services);
  const { names } = accessOf({ ...facts, checkout: undefined }, policy, pull, { assumed });
  if (holdsAll(facts, names, pull.number)) return undefined;
  if (!policy.byPackage) return servicesOf(names);
  // It may change only the packages from which it was evicted.
  return names.length < assumed.length ? undefined : [];
}

/** It gives the labelled pull requests of each environment, whose comments may be out of date. */
export function recover(draft: Draft, scope: Scope, environments: readonly LockName[]): Decision<[LockName, number][]> {
  const policies = environments
    .flatMap((name) => policiesOf(draft, name))
    .filter(({ queueWorkflow }) => queueWorkflow !== undefined);
  // One listing answers for every holder and waiter.
  const open = policies.length ? draft.openPulls() : [];
  const effect = releaseOfStale(draft, locksIn(draft, scope));
  if (effect) return { effect };
  const concerned: [LockName, number][] = [];
  for (const policy of policies) {
    const { name, label } = policy;
    const evictions = draft.stored(name).state.serviceStates.flatMap(({ evicted = [] }) => evicted);
    for (const number of new Set(evictions.map(({ pull }) => pull))) readmit(draft, name, label, number);
    for (const pull of open.filter((each) => carries(each, label))) {
      concerned.push([name, pull.number]);
      const services = missedBy(draft, policy, pull);
      if (services) draft.updatePipeline(policy, update.enqueue({ pull: pull.number, services }));
    }
  }
  return { answer: concerned };
}
