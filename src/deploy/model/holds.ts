import { carries } from '../../github/pulls.js';
import { servicesOf, within, type LockName, type LockNames } from '../names.js';
import { blockerOf } from './claims.js';
import { desiredState, isDue } from './desired-state.js';
import { withoutCheckout, type Environment, type EnvironmentDraft } from './environment.js';
import type { Draft, Lock } from './facts.js';
import { historyOf, overlaps } from './history.js';
import { heldBy, locksNamed, ownedBy, pullOwning } from './locks.js';
import { inProgress, progressOf } from './progress.js';
import { isReady } from './queue.js';
import { branchTarget } from './targets.js';
import { isAboutLabel } from './trigger.js';
import * as update from './updates.js';

/** How `hold_for` evicts a pull request from an environment, and how one that was evicted comes back. */

/** When the hold ends: `hold_for` after it took the environment or last deployed there. */
export function holdEndOf(env: Environment, names: LockNames, number: number): number | undefined {
  if (env.holdFor === undefined) return undefined;
  const taken = ownedBy(env, names, { kind: 'pull', number }).flatMap(({ file }) => file?.since ?? []);
  const ended = names.map((name) => historyOf(env, name)).flatMap(({ running, lastFailure }) => [running, lastFailure]);
  const deployed = ended.flatMap((deployment) => (deployment?.source === number ? deployment.at : []));
  const times = [...taken, ...deployed].map(Date.parse).filter(Number.isFinite);
  return times.length ? times.reduce((a, b) => Math.max(a, b)) + env.holdFor : undefined;
}

/** Whether the branch has a commit for it that it has not had. */
function isBranchWaiting(env: Environment, name: LockName): boolean {
  const { target } = branchTarget(env, name);
  const { newest, failed } = historyOf(env, name);
  if (!target || target.sha === newest || failed?.includes(target.sha)) return false;
  const { state } = desiredState(withoutCheckout(env), name, target);
  return isDue(state) || state === 'pending';
}

/**
 * Evicts each holder whose hold has ended while something waits. `wanted` is what the caller itself waits for.
 * Gives the locks that are now stale.
 */
export function expireHolds(env: EnvironmentDraft, wanted: LockNames = [], asker?: number): Lock[] {
  if (env.holdFor === undefined) return [];
  const all = env.names();
  const blockers = all.flatMap((name) => blockerOf(env, [name]) ?? []);
  for (const number of new Set(blockers.flatMap(({ lock, why }) => (why ? [] : (pullOwning(lock) ?? []))))) {
    const held = heldBy(env, all, number);
    if (number === asker || env.now() < (holdEndOf(env, held, number) ?? Infinity)) continue;
    const { head } = env.pull(number);
    const services = servicesOf(held);
    const isBusy = (name: LockName): boolean =>
      inProgress(env, name).length > 0 || progressOf(env, name, { sha: head, source: number }) === 'pending';
    const isWanted =
      overlaps(servicesOf(wanted), services) ||
      env.queue().some((each) => each.pull !== number && overlaps(each.services, services) && isReady(env, each)) ||
      held.some((name) => isBranchWaiting(env, name));
    if (isWanted && !held.some(isBusy))
      for (const name of held) update.evict(env, name, number, { head, why: 'expired' });
  }
  const evictedAt = ({ name }: Lock): number[] => historyOf(env, name).evicted?.map(({ pull }) => pull) ?? [];
  return locksNamed(env, all).filter((lock) => evictedAt(lock).includes(pullOwning(lock) ?? NaN));
}

/** Lets a pull request back in that has lost its label, has a new head, or is asked for again by this very run. */
export function readmit(draft: Draft, environment: LockName, label: string, number: number): void {
  const { caller } = draft;
  // A re-run only replays its event.
  const action = caller.attempt === 1 && caller.event.payload.action;
  for (const { service, evicted } of draft.stored(environment).state.serviceStates) {
    const eviction = evicted?.find(({ pull }) => pull === number);
    if (!eviction) continue;
    const pull = draft.pull(number);
    const { until } = eviction;
    // Runs are numbered in order, which tells a label that was added afterwards from the one that started it all.
    const isAskedAgain =
      action === 'labeled' && isAboutLabel(caller, label) && Number(caller.run) > Number(eviction.run);
    const isPushed =
      until !== undefined && (until.head !== pull.head || (action === 'synchronize' && until.why === 'expired'));
    if (isAskedAgain || isPushed || !carries(pull, label))
      update.clearEviction(update.serviceOf(draft, within(environment, service)), number);
  }
}
