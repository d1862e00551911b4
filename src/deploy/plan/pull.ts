import { quote } from '../../base/errors.js';
import { once } from '../../base/maps.js';
import { carries, type Pull } from '../../github/pulls.js';
import { handOver } from '../hand-over/wake.js';
import type { Owner } from '../locks/owner.js';
import { pullOwning } from '../locks/protocol.js';
import type { Lock } from '../locks/store.js';
import { includesName, isSameName, type Environment, type LockName } from '../names.js';
import { forcedOut, heldBy, refused, type Obstacle } from '../obstacle.js';
import { holdsAll, keepPlace, obstacleFor, strikeOff } from '../queue.js';
import { noteIdle, register, servicesOf } from '../record/pipelines.js';
import { admitted, isAfterEviction, readmit } from '../record/slots.js';
import type { Ledger } from '../record/store.js';
import { pullRefusal } from '../rules.js';
import { noteNews, pullClaim, type Session } from '../session.js';
import { supersededInPull } from '../superseded.js';
import { asksFor, FORK, isAboutLabel, isDispatch } from '../trigger.js';
import { selectDeployments, type Selection } from './deployments.js';
import {
  emptyPlan,
  environmentsOf,
  rulesOf,
  settingsOf,
  type Packages,
  type Plan,
  type PlanRequest,
} from './request.js';

/** The plan for a pull request: makes the locks and the queue agree with its labels as they are now. */

/** The locks that a pull request may have in an environment, or why it may have none. */
interface Wish {
  readonly names: readonly LockName[];
  readonly refusal?: Obstacle;
}

interface Outcome extends Wish {
  readonly environment: Environment;
  readonly obstacle?: Obstacle;
}

class PullPlanner {
  private readonly owner: Owner;
  private readonly released = new Map<string, Environment>();
  private readonly wishes = new Map<Pull, Map<string, Promise<Wish>>>();
  private packages?: Packages;
  private hasChanged = false;
  /** A push came while we took packages, and its own run may have been too early to see them. */
  private isOvertaken = false;

  constructor(
    private readonly session: Session,
    private readonly request: PlanRequest,
    private readonly number: number,
    private readonly sha: string,
  ) {
    this.owner = { kind: 'pull', number };
  }

  async plan(): Promise<Plan> {
    const { session, request, number } = this;
    const pull = await session.lookups.pull(number);
    const isLabelled = ({ label }: Environment): boolean => carries(pull, label);
    const all = environmentsOf(request);
    // Releases come first, so that a failure to take one lock does not keep another.
    await this.leave(
      pull,
      all.filter((environment) => !isLabelled(environment)),
    );
    if (all.some(isLabelled)) this.packages ??= await request.packages?.();
    const requested = environmentsOf(request, this.packages).filter(isLabelled);
    await this.readmit(requested.filter(({ label }) => asksFor(session, label)));

    const outcomes: Outcome[] = [];
    for (const environment of requested) outcomes.push(await this.enter(pull, environment));
    if (await this.isOutOfDate(all, outcomes)) return this.plan();

    const deploy = carries(pull, request.deployLabel) && !isDispatch(session);
    const plan = { ...emptyPlan(), requested, released: [...this.released.values()], deploy };
    for (const { environment, names, obstacle } of outcomes) {
      plan.wanted.set(environment, names);
      if (obstacle) plan.blocked.push({ environment, obstacle });
      else plan.granted.push(environment);
    }
    await this.record(pull, outcomes, plan);
    return plan;
  }

  private async leave(pull: Pull, environments: readonly Environment[]): Promise<void> {
    const { session, number } = this;
    const freed = new Set<LockName>();
    for (const environment of environments) {
      // Which packages there are is not known without a checkout, but their locks say whose they are.
      const services = this.request.packages && (await session.locks.store.ofServices(environment.name));
      const names = services?.map(({ name }) => name) ?? environment.locks;
      if (await this.releaseIf(environment, names, (now) => !carries(now, environment.label))) {
        freed.add(environment.name);
      }
    }
    if (freed.size) session.records.forget();
    // Reading every environment's record in every run would cost a request for each.
    const mayBeInRecord = ({ name, label }: Environment): boolean =>
      freed.has(name) ||
      isDispatch(session) ||
      isAboutLabel(session, label) ||
      carries({ ...pull, isOpen: true }, label);
    await session.records.update(
      environments.filter(mayBeInRecord).map(({ name }) => name),
      async (ledger) => {
        const own = environments.find(({ name }) => isSameName(name.key, ledger.name.key));
        if (own && (await strikeOff(session, ledger, own.label, number))) freed.add(own.name);
      },
    );
    if (freed.size) session.lookups.forgetBranches();
    await handOver(session, [...freed], 'freed');
  }

  private async readmit(environments: readonly Environment[]): Promise<void> {
    if (this.wishes.size) return;
    await this.session.records.update(
      environments.map(({ name }) => name),
      ({ record }) => {
        for (const slot of record.slots) {
          if (isAfterEviction(slot, this.number, this.session.run)) readmit(slot, this.number);
        }
      },
    );
  }

  /** Whether the checkout is of an earlier head. It cannot tell what the head changes; the head's own run will. */
  private isBehind({ head }: Pull): boolean {
    return this.packages !== undefined && this.packages.sha !== head;
  }

  private wishOf(pull: Pull, environment: Environment): Promise<Wish> {
    const known = once(this.wishes, pull, () => new Map<string, Promise<Wish>>());
    return once(known, environment.name.key, () => this.findWish(pull, environment));
  }

  private async findWish(pull: Pull, environment: Environment): Promise<Wish> {
    const { session, packages } = this;
    if (!carries(pull, environment.label)) return { names: [] };
    const words = await pullRefusal(session, pull, environment.name.environment, rulesOf(this.request, environment));
    if (words) return { names: [], refusal: refused(words) };
    let asked = environment.locks;
    if (this.isBehind(pull)) {
      const held = servicesOf((await session.locks.ownedBy(asked, this.owner)).map(({ name }) => name));
      asked = asked.filter(({ service }) => held.includes(service));
    } else if (packages) {
      const base = (await session.lookups.branches()).get(pull.base);
      const changed = base === undefined ? undefined : await packages.changedSince(base);
      asked = asked.filter(({ service }) => changed?.has(service) ?? true);
    }
    const names = admitted(await session.records.read(environment.name), asked, pull.number);
    return { names, refusal: asked.length && !names.length ? refused(forcedOut(environment.label)) : undefined };
  }

  /** Gives back those of the names that the pull request, as it is after the mark, has no wish for. */
  private release(environment: Environment, names: readonly LockName[]): Promise<boolean> {
    return this.releaseIf(environment, names, async (pull, lock) => {
      return !includesName(servicesOf((await this.latestWish(pull, environment)).names), lock.name.service);
    });
  }

  /** If the pull request was read afresh, so is the record. */
  private latestWish(pull: Pull, environment: Environment): Promise<Wish> {
    if (!this.wishes.has(pull)) this.session.records.forget();
    return this.wishOf(pull, environment);
  }

  private async releaseIf(
    environment: Environment,
    names: readonly LockName[],
    isSpare: (pull: Pull, lock: Lock) => Promise<boolean> | boolean,
  ): Promise<boolean> {
    const { locks, liveness } = this.session;
    const isReleased = await locks.release(names, this.owner, async (lock) => {
      const pull = await liveness.pullOf(lock, this.number);
      return { isGone: await isSpare(pull, lock), isFinal: pull.isMerged };
    });
    if (isReleased) this.released.set(environment.name.key, environment);
    return isReleased;
  }

  private async enter(pull: Pull, environment: Environment): Promise<Outcome> {
    const { session, number } = this;
    const wish = await this.wishOf(pull, environment);
    const { names } = wish;
    await this.release(
      environment,
      environment.locks.filter((name) => !names.includes(name)),
    );
    const ledger = await session.records.read(environment.name);
    const obstacle =
      wish.refusal ??
      (await obstacleFor(session, ledger, names, number)) ??
      (this.isBehind(pull) ? undefined : await this.take(pull, environment, names));
    if (obstacle && this.packages) {
      // Two pull requests that each kept some packages could wait for each other for ever.
      await this.releaseIf(environment, names, async (now) => {
        if (now.head !== pull.head) return false;
        // A forced unlock may have left it fewer to ask for, and another of its runs may be deploying those.
        const wished = (await this.latestWish(now, environment)).names;
        return !wished.length || !(await holdsAll(session, wished, number));
      });
    }
    return { ...wish, environment, obstacle };
  }

  private async take(pull: Pull, environment: Environment, names: readonly LockName[]): Promise<Obstacle | undefined> {
    const { session } = this;
    const result = await session.locks.acquire(names, pullClaim(session, pull, environment.label));
    // A freeze that came while we wrote leaves us the locks.
    this.hasChanged ||= 'blocker' in result || result.isNew;
    noteNews(session, environment.name, result.ousted.map(pullOwning));
    return 'blocker' in result ? heldBy(result.blocker) : undefined;
  }

  /** A label that was removed while we wrote has had its event already, and nobody else would release its lock. */
  private async isOutOfDate(all: readonly Environment[], outcomes: readonly Outcome[]): Promise<boolean> {
    const { session } = this;
    if (!this.hasChanged) return false;
    this.hasChanged = false;
    const now = await session.lookups.freshPull(this.number);
    this.isOvertaken ||= this.isBehind(now);
    session.records.forget();
    if (all.filter(({ label }) => carries(now, label)).length !== outcomes.length) return true;
    for (const { environment, names } of outcomes) {
      const ledger = await session.records.read(environment.name);
      if (!carries(now, environment.label) || admitted(ledger, names, this.number).length < names.length) return true;
    }
    return false;
  }

  private async record(pull: Pull, outcomes: readonly Outcome[], plan: Plan): Promise<void> {
    const { session } = this;
    const environments = outcomes.map(({ environment }) => environment.name);
    const freed = new Set(environments.filter(({ key }) => this.isOvertaken || this.released.has(key)));
    const selections = new Map<Outcome, Selection>();
    await session.records.update(environments, async (ledger) => {
      const outcome = outcomes.find(({ environment }) => isSameName(environment.name.key, ledger.name.key));
      if (outcome) selections.set(outcome, await this.note(pull, outcome, ledger, freed));
    });
    for (const { deployments, remarks } of selections.values()) {
      plan.deployments.push(...deployments);
      for (const remark of remarks) session.log.info(remark);
    }
    // The lock that turned us away may have gone before its holder could see us in the queue.
    const waitedFor = plan.blocked.flatMap(({ environment: { name }, obstacle }) =>
      obstacle.kind === 'refused' || freed.has(name) ? [] : name,
    );
    const ledgers = await Promise.all([...freed, ...waitedFor].map((name) => session.records.read(name)));
    if (ledgers.some(({ record }) => record.pipelines.length)) session.lookups.forgetBranches();
    if (freed.size) session.records.forget();
    await handOver(session, [...freed], 'freed');
    await handOver(session, waitedFor, 'passing');
  }

  private async note(pull: Pull, outcome: Outcome, ledger: Ledger, freed: Set<LockName>): Promise<Selection> {
    const { session, request, number, packages, sha } = this;
    const { environment, names, obstacle } = outcome;
    const pipeline = register(ledger, await settingsOf(session, request, environment), false);
    // The run of a newer head may have queued it for other packages since we read the pull request.
    const mayUndo = packages && pipeline?.queue.some((waiter) => waiter.pull === number);
    const isStale = this.isBehind(mayUndo ? await session.lookups.freshPull(number) : pull);
    if (pipeline?.handOver && !(isStale && !outcome.refusal)) {
      const waiter = { pull: number, services: servicesOf(names), head: packages?.sha };
      const hasLeft = await keepPlace(session, pipeline, names, waiter, obstacle ? 'blocked' : 'granted');
      if (hasLeft)
        noteNews(
          session,
          environment.name,
          pipeline.queue.map((other) => other.pull),
        );
      // Those behind it may go ahead with whatever it has stopped waiting for and did not take.
      if (hasLeft && (packages || !names.length)) freed.add(environment.name);
      if (!obstacle && !names.length) noteIdle(pipeline, pull.head);
    }
    const superseded = supersededInPull(pull, sha);
    const candidate = { commit: { sha, source: number }, isHead: true, version: request.version, packages };
    const granted = obstacle || superseded || isStale || !sha ? [] : names;
    const selection = await selectDeployments(session, candidate, { environment, names: granted, ledger, pipeline });
    if (superseded) selection.remarks.push(superseded.words(quote));
    return selection;
  }
}

/** `sha` is the commit that the run is for, which is no longer the head if it comes late or is a re-run. */
export async function planPull(session: Session, request: PlanRequest, pull: Pull, sha: string): Promise<Plan> {
  if (!pull.isFork) return new PullPlanner(session, request, pull.number, sha).plan();
  const requested = environmentsOf(request).filter(({ label }) => carries(pull, label));
  const obstacle = refused(() => FORK);
  return { ...emptyPlan(), requested, blocked: requested.map((environment) => ({ environment, obstacle })) };
}
