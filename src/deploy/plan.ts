import { nearest } from '../base/choices.js';
import { quote } from '../base/errors.js';
import { carries, defaultBranch, readPull, type Pull } from '../github/pulls.js';
import { branchRefusal, FORK, locksFor, pullClaim, type AllowedBranches, type Run } from './context.js';
import { GLOBAL, locksIn, type LockName, type Scope } from './names.js';
import { isOwnedBy, type Blocker, type Locks } from './protocol.js';
import type { Lock } from './store.js';

/** The command `plan`: makes the locks agree with a pull request's labels as they are now, whatever the event said. */

export interface PlanRequest extends Scope {
  readonly deployLabel: string;
  readonly allowed: AllowedBranches;
}

/** Held by someone else, or refused in words that depend on how text from users is marked. */
export type Obstacle = Blocker | ((literal: (text: string) => string) => string);

export interface Plan {
  readonly pull?: Pull;
  readonly requested: string[];
  /** With the time since which each is held, if it is. */
  readonly granted: Map<string, string | undefined>;
  readonly blocked: Map<string, Obstacle>;
  readonly released: string[];
  readonly deploy: boolean;
}

class Planner {
  hasTaken = false;
  private readonly locks: Locks;
  private readonly names: Map<string, LockName[]>;
  private listing?: Promise<Map<string, string>>;

  constructor(
    private readonly run: Run,
    private readonly request: PlanRequest,
  ) {
    this.names = locksIn(request);
    this.locks = locksFor(run, ({ name }) => this.label(name.environment));
  }

  async forDefaultBranch(): Promise<Plan> {
    const plan = { ...emptyPlan(), requested: [...this.names.keys()], deploy: true };
    for (const [environment, names] of this.names) {
      const blocker = await this.findBlocker(names, () => false);
      if (blocker) plan.blocked.set(environment, blocker);
      else plan.granted.set(environment, undefined);
    }
    return plan;
  }

  async forPull(number: number): Promise<Plan> {
    const pull = await readPull(this.run.client, number);
    this.warnOfStrayLabels(pull);
    const plan = { ...emptyPlan(), pull, deploy: !pull.isFork && carries(pull, this.request.deployLabel) };
    // Releases come first, so that a failure to take one lock does not keep another.
    for (const environment of pull.isFork ? [] : this.names.keys()) {
      if (!this.wants(pull, environment) && (await this.release(number, environment))) plan.released.push(environment);
    }
    for (const environment of this.names.keys()) {
      if (!carries(pull, this.label(environment))) continue;
      plan.requested.push(environment);
      const outcome = this.refusal(pull, environment) ?? (await this.take(pull, environment));
      if (typeof outcome === 'function' || 'lock' in outcome) plan.blocked.set(environment, outcome);
      else plan.granted.set(environment, outcome.since);
    }
    return plan;
  }

  wants(pull: Pull, environment: string): boolean {
    return carries(pull, this.label(environment)) && !this.refusal(pull, environment);
  }

  private label(environment: string): string {
    return this.request.labelPrefix + environment;
  }

  private refusal(pull: Pull, environment: string): Obstacle | undefined {
    if (pull.isFork) return () => FORK;
    const words = (literal: (text: string) => string): string =>
      branchRefusal(this.request.allowed, environment, pull.branch, literal) ?? '';
    return words(quote) ? words : undefined;
  }

  private async listed(name: LockName): Promise<Lock | undefined> {
    const sha = (await (this.listing ??= this.locks.store.list(this.request.prefix))).get(name.branch);
    return sha === undefined ? undefined : this.locks.store.open(name, sha);
  }

  private async findBlocker(names: readonly LockName[], isOurs: (lock: Lock) => boolean): Promise<Blocker | undefined> {
    const global = await this.listed(GLOBAL);
    if (global) return { lock: global };
    for (const name of names) {
      const lock = await this.listed(name);
      const verdict = lock && !isOurs(lock) ? await this.locks.judge(lock) : undefined;
      if (lock && verdict && !verdict.isGone) return { lock, why: verdict.why };
    }
    return undefined;
  }

  /** Takes none of an environment's locks if one of them is seen to be held. */
  private async take(pull: Pull, environment: string): Promise<Blocker | { since?: string }> {
    const names = this.names.get(environment) ?? [];
    const claim = pullClaim(this.run, pull, this.label(environment));
    const blocker = await this.findBlocker(names, (lock) => isOwnedBy(lock, claim.owner));
    if (blocker) return blocker;
    let since: string | undefined;
    for (const name of names) {
      const result = await this.locks.acquire(name, claim, await this.listed(name));
      if ('blocker' in result) return result.blocker;
      since ??= result.held.file?.since;
      this.hasTaken ||= result.isNew;
    }
    return { since };
  }

  private async release(number: number, environment: string): Promise<boolean> {
    const isOurs = (lock: Lock): boolean => isOwnedBy(lock, { kind: 'pull', number });
    let released = false;
    for (const name of this.names.get(environment) ?? []) {
      const lock = await this.listed(name);
      if (!lock || !isOurs(lock)) continue;
      const removed = await this.locks.release(lock, async (current) => ({
        isGone: isOurs(current) && !this.wants(await readPull(this.run.client, number), environment),
      }));
      released ||= removed;
    }
    return released;
  }

  private warnOfStrayLabels({ labels, isOpen }: Pull): void {
    const { labelPrefix, deployLabel, environments } = this.request;
    const known = [deployLabel, ...environments.map((environment) => this.label(environment))];
    for (const label of isOpen ? labels : []) {
      const folded = label.toLowerCase();
      if (!folded.startsWith(labelPrefix.toLowerCase()) || known.some((name) => name.toLowerCase() === folded))
        continue;
      const guess = nearest(label.slice(labelPrefix.length), environments);
      const fix = guess ? `Did you mean ${quote(this.label(guess))}?` : 'Rename it, or add the environment.';
      this.run.log.warn(
        `The label ${quote(label)} names no environment (${environments.join(', ') || 'none'}). ${fix}`,
      );
    }
  }
}

function emptyPlan(): Plan {
  return { requested: [], granted: new Map(), blocked: new Map(), released: [], deploy: false };
}

export async function plan(run: Run, request: PlanRequest): Promise<Plan> {
  const { event, client } = run;
  const planner = new Planner(run, request);
  const number = event.payload.pull_request?.number;
  if (number === undefined) {
    const isDefault = event.name === 'push' && event.branch === (await defaultBranch(client, event));
    return isDefault ? planner.forDefaultBranch() : emptyPlan();
  }
  const result = await planner.forPull(number);
  if (!planner.hasTaken) return result;
  // A label removed while we wrote has had its event already, and nobody else would come to release its lock.
  const now = await readPull(client, number);
  if (result.requested.every((environment) => planner.wants(now, environment) || result.blocked.has(environment)))
    return result;
  const again = await plan(run, request);
  return { ...again, released: [...new Set([...result.released, ...again.released])] };
}
