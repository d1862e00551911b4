import { carries } from '../../github/pulls.js';
import type { LockName } from '../names.js';
import { blockerOf } from './claims.js';
import { desiredState, isDue } from './desired-state.js';
import type { Draft } from './draft.js';
import type { Facts, Lock } from './facts.js';
import { historyOf, overlaps } from './history.js';
import { heldBy, locksNamed, ownedBy, pullOwning } from './locks.js';
import { namesOf, servicesOf, type Policy } from './policy.js';
import { inProgress, progressOf } from './progress.js';
import { isReady, queueOf } from './queue.js';
import { branchTarget } from './targets.js';
import { asksFor, fieldOf } from './trigger.js';
import * as update from './updates.js';

/** How a pull request is evicted of an environment by `hold_for`, and how one that was evicted comes back. */

/** When the hold ends: `hold_for` after it took the environment or last deployed there. */
export function holdEndOf(
  facts: Facts,
  policy: Policy,
  names: readonly LockName[],
  number: number,
): number | undefined {
  if (policy.holdFor === undefined) return undefined;
  const taken = ownedBy(facts, names, { kind: 'pull', number }).flatMap(({ file }) => file?.since ?? []);
  const deployed = names.flatMap((name) => {
    const { running, lastFailure } = historyOf(facts, name);
    return [running, lastFailure].flatMap((deployment) => (deployment?.source === number ? deployment.at : []));
  });
  const times = [...taken, ...deployed].map(Date.parse).filter(Number.isFinite);
  return times.length ? times.reduce((a, b) => Math.max(a, b)) + policy.holdFor : undefined;
}

/** Whether the branch has a commit for it that it has not had. */
function isBranchWaiting(facts: Facts, policy: Policy, name: LockName): boolean {
  const { target } = branchTarget(facts, policy, name);
  const history = historyOf(facts, name);
  if (!target || target.sha === history.newest || history.failed?.includes(target.sha)) return false;
  const { state } = desiredState({ ...facts, checkout: undefined }, policy, name, target);
  return isDue(state) || state === 'pending';
}

/**
 * Evicts each holder whose hold has ended while something waits. `wanted` is what the caller itself waits for.
 * Gives the locks that are now stale.
 */
export function expireHolds(draft: Draft, policy: Policy, wanted: readonly LockName[] = [], asker?: number): Lock[] {
  if (policy.holdFor === undefined) return [];
  const all = namesOf(policy.name, policy.services);
  const blockers = all.flatMap((name) => blockerOf(draft, [name]) ?? []);
  for (const number of new Set(blockers.flatMap(({ lock, why }) => (why ? [] : (pullOwning(lock) ?? []))))) {
    const held = heldBy(draft, all, number);
    if (number === asker || draft.now() < (holdEndOf(draft, policy, held, number) ?? Infinity)) continue;
    const { head } = draft.pull(number);
    const isBusy = (name: LockName): boolean =>
      inProgress(draft, name).length > 0 || progressOf(draft, name, { sha: head, source: number }) === 'pending';
    const services = servicesOf(held);
    const isWanted =
      overlaps(servicesOf(wanted), services) ||
      queueOf(draft, policy).some(
        (waiter) => waiter.pull !== number && overlaps(waiter.services, services) && isReady(draft, policy, waiter),
      ) ||
      held.some((name) => isBranchWaiting(draft, policy, name));
    if (!isWanted || held.some(isBusy)) continue;
    for (const name of held)
      draft.updateService(name, update.evict({ pull: number, run: draft.caller.run, until: { head, why: 'expired' } }));
  }
  return locksNamed(draft, all).filter((lock) =>
    historyOf(draft, lock.name).evicted?.some(({ pull }) => pull === pullOwning(lock)),
  );
}

/** Lets a pull request back in that has lost its label, has a new head, or is asked for again by this very run. */
export function readmit(draft: Draft, environment: LockName, label: string, number: number): void {
  const { caller } = draft;
  const isPush = caller.attempt === 1 && fieldOf(caller, 'action') === 'synchronize';
  for (const { service, evicted: all } of draft.stored(environment).state.serviceStates) {
    const eviction = all?.find(({ pull }) => pull === number);
    if (!eviction) continue;
    const [pull, { until }] = [draft.pull(number), eviction];
    // Runs are numbered in order, which tells a label that was added afterwards from the one that started it all.
    const isAskedAgain = asksFor(caller, label) && Number(caller.run) > Number(eviction.run);
    const isPushed = until !== undefined && (until.head !== pull.head || (isPush && until.why === 'expired'));
    if (!isAskedAgain && !isPushed && carries(pull, label)) continue;
    for (const name of namesOf(environment, [service])) draft.updateService(name, update.clearEviction(number));
  }
}
