import { carries, type Pull } from '../../../github/pulls.js';
import { fold, within, type LockName, type Scope } from '../../names.js';
import { admitted, pullRefusal, verdictOn } from '../claims.js';
import type { Draft, Effect, Decision } from '../draft.js';
import type { Facts, Lock } from '../facts.js';
import { readmit } from '../holds.js';
import { heldBy, isOwnedBy, locksIn } from '../locks.js';
import { namesOf, pipelineOf, policiesOf, servicesOf, type Policy } from '../policy.js';
import { waiterOf } from '../queue.js';
import { enqueue } from '../updates.js';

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

/** Whether a labelled pull request would hold or wait for something that it does not, had its last run come. */
function isUnseen(facts: Facts, policy: Policy, pull: Pull): boolean {
  const waiter = waiterOf(facts, policy, pull.number);
  if (waiter) return policy.byPackage && waiter.head !== pull.head;
  const names = namesOf(policy.name, policy.services);
  if (pipelineOf(facts, policy)?.withoutPackageChanges?.includes(pull.head) || heldBy(facts, names, pull.number).length)
    return false;
  // Which packages it changes is not known here, so it may want only those from which it was evicted.
  if (policy.byPackage && admitted(facts, names, pull).length < names.length) return false;
  return !pullRefusal(facts, policy, pull, names);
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
      if (!isUnseen(draft, policy, pull)) continue;
      // Its own run will say which packages it waits for.
      const services = policy.byPackage ? [] : servicesOf(admitted(draft, namesOf(name, policy.services), pull));
      draft.updatePipeline(policy, enqueue({ pull: pull.number, services }));
    }
  }
  return { answer: concerned };
}
