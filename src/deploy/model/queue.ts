import { ApiError } from '../../github/errors.js';
import type { Pull } from '../../github/pulls.js';
import { servicesOf, type LockName, type LockNames } from '../names.js';
import { blockerFor, pendingGate, pullRefusal } from './claims.js';
import type { Environment } from './environment.js';
import type { Facts } from './facts.js';
import type { Dispatch, Waiter } from './format.js';
import { evictionOf, historyOf, overlaps } from './history.js';
import { heldBy, isFreeze, isFrozenAlone, locksNamed } from './locks.js';
import { literal, text, type Message, type Obstacle } from './obstacle.js';

/** What a pull request wants of an environment, and who is before it in the deployment queue. */

/** How long a dispatched run is waited for before anything but a scheduled run dispatches it again. */
export const DISPATCH_TIMEOUT_MS = 15 * 60_000;

/** Dispatching stops after this many attempts without a deployment, since a failing build needs a person. */
export const MAX_DISPATCHES = 3;

export function waiterOf(env: Environment, number: number): Waiter | undefined {
  return env.queue().find(({ pull }) => pull === number);
}

/** Whether the checkout is of another commit than the head, and so cannot tell which packages the head changes. */
export function isBehind({ checkout, byPackage }: Environment, { head }: Pull): boolean {
  return byPackage && checkout?.packages().sha !== head;
}

/** All the services, or the packages that it changes. Undefined if neither a checkout nor the state tells which. */
export function wantedBy(env: Environment, pull: Pull): LockName[] | undefined {
  if (!env.byPackage) return env.names();
  if (!isBehind(env, pull)) {
    const base = env.branches().get(pull.base);
    const changed = base === undefined ? undefined : env.checkout?.changedSince(base);
    return env.names().filter(({ service }) => changed?.has(service) ?? true);
  }
  const { services = [] } = waiterOf(env, pull.number) ?? {};
  const known = services.length ? env.names(services) : heldBy(env, env.names(), pull.number);
  return known.length || env.pipeline()?.withoutPackageChanges?.includes(pull.head) ? known : undefined;
}

/** Whether it still asks for the environment and may have it. One that cannot be checked keeps its place. */
export function stillWaits(env: Environment, { pull, services }: Waiter): boolean {
  try {
    return !pullRefusal(env, env.pull(pull), env.names(services));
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
  return dispatch?.refusal !== undefined || ((dispatch?.times ?? 0) >= MAX_DISPATCHES && !isAwaited(facts, dispatch));
}

/** Whether the waiter would deploy if its turn came. One that would not keeps its place, and others pass it. */
export function isReady(env: Environment, waiter: Waiter): boolean {
  if (!stillWaits(env, waiter)) return false;
  const dispatch = env.pipeline()?.dispatches.find(({ source }) => source === waiter.pull);
  const isLeftAlone = isStuck(env, dispatch) && dispatch?.sha === env.pull(waiter.pull).head;
  const names = env.names(waiter.services);
  const isFrozen = env.byPackage && locksNamed(env, names).some(isFreeze);
  return !isLeftAlone && !isFrozen && !pendingGate(env, names, waiter.pull);
}

/** The pull request that has waited longer than this one for any of the names. */
function waiterAhead(env: Environment, names: LockNames, number: number): Obstacle | undefined {
  const queue = env.queue();
  const held = queue.length ? heldBy(env, names, number) : [];
  // The others wait for what it has, so it must not wait for them.
  if (held.length && !env.byPackage) return undefined;
  const wanted = servicesOf(names.filter((name) => !held.includes(name)));
  const place = queue.findIndex(({ pull }) => pull === number);
  const earlier = place < 0 ? queue : queue.slice(0, place);
  const ahead = earlier.find((waiter) => overlaps(waiter.services, wanted) && isReady(env, waiter));
  return ahead && { kind: 'queued', ahead: ahead.pull };
}

/** A pull request goes on without a service that is frozen by itself. It still needs all its packages. */
function unfrozen(env: Environment, names: LockNames): LockNames {
  const others = env.byPackage ? names : names.filter((name) => !isFrozenAlone(env, name));
  return others.length ? others : names;
}

/** What a pull request that may have the names must wait for: a gate, a lock, or someone before it in the queue. */
export function waitOf(env: Environment, all: LockNames, number: number): Obstacle | undefined {
  const names = unfrozen(env, all);
  const early = pendingGate(env, names, number) ?? blockerFor(env, names, { kind: 'pull', number });
  return early ?? waiterAhead(env, names, number);
}

export interface Access {
  /** What it may have. Empty if it is refused, changes no package, or is not known to change one. */
  readonly names: LockNames;
  readonly obstacle?: Obstacle;
}

/**
 * What a labelled pull request should hold, and what is in its way. Its plan, the scheduled run and its comment all
 * start from here. `assumed` takes the place of the packages that it changes while those are not known.
 */
export function accessOf(env: Environment, pull: Pull, assumed: LockNames = [], isAsked = false): Access {
  const wanted = wantedBy(env, pull) ?? assumed;
  const refusal = pullRefusal(env, pull, wanted, isAsked);
  if (refusal) return { names: [], obstacle: refusal };
  const admitted = wanted.filter((name) => !evictionOf(historyOf(env, name), pull));
  const names = unfrozen(env, admitted);
  return { names, obstacle: waitOf(env, names, pull.number) };
}
