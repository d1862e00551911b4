import { ApiError } from '../../github/errors.js';
import type { Pull } from '../../github/pulls.js';
import type { LockName } from '../names.js';
import { admitted, blockerFor, pendingGate, pullRefusal, unfrozen } from './claims.js';
import type { Facts } from './facts.js';
import type { Dispatch, Waiter } from './format.js';
import { overlaps } from './history.js';
import { heldBy } from './locks.js';
import { literal, text, type Message } from './message.js';
import type { Obstacle } from './obstacle.js';
import { namesOf, pipelineOf, servicesOf, type Policy } from './policy.js';

/** What a pull request wants of an environment, and who is before it. There is a queue only with `hand-over`. */

/** How long a dispatched run is waited for before anything but a scheduled run dispatches it again. */
export const DISPATCH_TIMEOUT_MS = 15 * 60_000;

/** Dispatching stops after this many attempts without a deployment, since a failing build needs a person. */
export const MAX_DISPATCHES = 3;

export function queueOf(facts: Facts, policy: Policy): readonly Waiter[] {
  return policy.queueWorkflow === undefined ? [] : (pipelineOf(facts, policy)?.queue ?? []);
}

export function waiterOf(facts: Facts, policy: Policy, number: number): Waiter | undefined {
  return queueOf(facts, policy).find(({ pull }) => pull === number);
}

/** Whether the checkout is of another commit than the head, and so cannot tell which packages the head changes. */
export function isBehind({ checkout }: Facts, { byPackage }: Policy, { head }: Pull): boolean {
  return byPackage && checkout?.packages().sha !== head;
}

/** All the services, or the packages that it changes. Undefined if neither a checkout nor the state tells which. */
export function wantedBy(facts: Facts, policy: Policy, pull: Pull): LockName[] | undefined {
  const all = namesOf(policy.name, policy.services);
  if (!policy.byPackage) return all;
  if (!isBehind(facts, policy, pull)) {
    const base = facts.branches().get(pull.base);
    const changed = base === undefined ? undefined : facts.checkout?.changedSince(base);
    return all.filter(({ service }) => changed?.has(service) ?? true);
  }
  const waiter = waiterOf(facts, policy, pull.number);
  if (waiter?.services.length) return namesOf(policy.name, waiter.services);
  const held = heldBy(facts, all, pull.number);
  if (held.length) return held;
  return pipelineOf(facts, policy)?.withoutPackageChanges?.includes(pull.head) ? [] : undefined;
}

/** Whether it still asks for the environment and may have it. One that cannot be checked keeps its place. */
export function stillWaits(facts: Facts, policy: Policy, { pull, services }: Waiter): boolean {
  try {
    return !pullRefusal(facts, policy, facts.pull(pull), namesOf(policy.name, services));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return error.status !== 404;
  }
}

export function howToRun(workflow: string, branch: string): Message {
  return text`Open Actions, choose ${literal(workflow)}, and press "Run workflow" on the branch ${literal(branch)}.`;
}

export function isAwaited(facts: Facts, dispatch: Dispatch | undefined): boolean {
  return dispatch?.at !== undefined && facts.now() - dispatch.at < DISPATCH_TIMEOUT_MS;
}

/**
 * Whether a waiter has been dispatched for the whole environment. Its run dispatches the next in turn, and tells all
 * who wait. A dispatch that was recorded at `ownTime` is the caller's own, and still to be made.
 */
export function isNextDispatched(facts: Facts, name: LockName, ownTime?: number): boolean {
  return facts.stored(name).state.pipelines.some(({ byPackage, dispatches, queue }) => {
    const awaited = dispatches.filter((each) => !each.refusal && each.at !== ownTime && isAwaited(facts, each));
    return !byPackage && awaited.some(({ source }) => queue.some(({ pull }) => pull === source));
  });
}

/** Whether dispatching has not worked, so that only a person can start the run. */
export function isStuck(facts: Facts, dispatch: Dispatch | undefined): boolean {
  return (
    dispatch !== undefined &&
    (dispatch.refusal !== undefined || (dispatch.times >= MAX_DISPATCHES && !isAwaited(facts, dispatch)))
  );
}

/** Whether the waiter would deploy if its turn came. One that would not keeps its place, and others pass it. */
export function isReady(facts: Facts, policy: Policy, waiter: Waiter): boolean {
  if (!stillWaits(facts, policy, waiter)) return false;
  const dispatch = pipelineOf(facts, policy)?.dispatches.find(({ source }) => source === waiter.pull);
  const isLeftAlone = isStuck(facts, dispatch) && dispatch?.sha === facts.pull(waiter.pull).head;
  return !isLeftAlone && !pendingGate(facts, policy, namesOf(policy.name, waiter.services), waiter.pull);
}

/** The pull request that has waited longer than this one for any of the names. */
function waiterAhead(facts: Facts, policy: Policy, names: readonly LockName[], number: number): Waiter | undefined {
  const queue = queueOf(facts, policy);
  const held = queue.length ? heldBy(facts, names, number) : [];
  // The others wait for what it has, so it must not wait for them.
  if (held.length && !policy.byPackage) return undefined;
  const wanted = servicesOf(names.filter((name) => !held.includes(name)));
  const place = queue.findIndex(({ pull }) => pull === number);
  const ahead = place < 0 ? queue : queue.slice(0, place);
  return ahead.find((waiter) => overlaps(waiter.services, wanted) && isReady(facts, policy, waiter));
}

/** What a pull request that may have the names must wait for: a gate, a lock, or someone before it in the queue. */
export function waitOf(facts: Facts, policy: Policy, all: readonly LockName[], number: number): Obstacle | undefined {
  const names = unfrozen(facts, policy, all);
  const early = pendingGate(facts, policy, names, number);
  if (early) return early;
  const blocker = blockerFor(facts, policy, names, { kind: 'pull', number });
  if (blocker) return { kind: 'held', ...blocker };
  const ahead = waiterAhead(facts, policy, names, number);
  return ahead && { kind: 'queued', ahead: ahead.pull };
}

export interface PullRequestAccess {
  /** What it may have. Empty if it is refused, changes no package, or is not known to change one. */
  readonly names: readonly LockName[];
  readonly obstacle?: Obstacle;
}

/**
 * What a labelled pull request should hold, and what is in its way. Its plan, the scheduled run and its comment all
 * start from here. `assumed` stands in for the packages that it changes while those are not known.
 */
export function accessOf(
  facts: Facts,
  policy: Policy,
  pull: Pull,
  { isAsked = false, assumed = [] }: { isAsked?: boolean; assumed?: readonly LockName[] },
): PullRequestAccess {
  const wanted = wantedBy(facts, policy, pull) ?? assumed;
  const refusal = pullRefusal(facts, policy, pull, wanted, isAsked);
  if (refusal) return { names: [], obstacle: refusal };
  const names = unfrozen(facts, policy, admitted(facts, wanted, pull));
  return { names, obstacle: waitOf(facts, policy, names, pull.number) };
}
