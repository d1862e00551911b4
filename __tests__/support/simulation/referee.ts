import { isGlobal } from '../../../src/deploy/names.js';
import { brokenRule, uncheckedCommit } from './promise.js';
import { changedSince } from './repository.js';
import { HOLD_SECONDS } from './rules.js';

/**
 * What must hold at every moment. It knows what really happened, and never reads the deployment state.
 *
 * It keeps these on each service: `holder`, who was told that it has the lock and has been entitled to it ever since it
 * asked; `deployments`, all that have begun there; and `forcedOut`, the pull requests that must not come back unasked.
 */

export const idOf = ({ number }) => `refs/pull/${number}/merge`;

export class Referee {
  /** Counts what the referee is told, so that any two things have an order. */
  private moment = 0;
  private forcedAt = 0;
  private tipMovedAt = 0;
  private configuredAt = 0;
  private frozen;
  unfrozenAt = 0;

  constructor(private readonly world) {}

  /** A step begins. */
  asks(run) {
    run.asked ??= ++this.moment;
    return { run, at: ++this.moment };
  }

  /** A commit's checks have a new result. */
  checked(commit, result) {
    if (commit.check === 'success') commit.passedUntil = ++this.moment;
    commit.check = result;
  }

  /** zerv.toml has changed, and with it who is entitled to what. A new name may take over from one that is gone. */
  configured(before) {
    const { services, everyService, api } = this.world;
    this.configuredAt = ++this.moment;
    this.setForcing(this.forcedAt === Infinity);
    const hadCommand = [...everyService.values()].some(({ commandedAt }) => commandedAt);
    for (const service of services.filter((each) => !before.includes(each))) {
      Object.assign(service, { isNew: true, newAt: this.moment, tenure: undefined, pin: undefined });
      if (hadCommand) service.commandedAt ??= this.moment;
      for (const pull of this.world.pulls) if (service.isAskedBy(pull)) service.firstAsked.set(pull, 0);
    }
    const gone = before
      .filter((service) => !services.includes(service))
      .flatMap(({ key, name }) => [key, name.environment]);
    const isDeclared = (key) => services.some((service) => service.key === key || service.name.environment === key);
    const frozen = gone.find((key) => !isDeclared(key) && api.ownerOf(key) === 'freeze');
    if (frozen) this.formerFreeze = { key: frozen, at: this.moment };
  }

  /** `isCheck`: only the checks of its head have changed. */
  changed(pull, action, isCheck = false) {
    const { services, hasPackages } = this.world;
    if (action === 'synchronize' && !isCheck) for (const service of services) service.mayBeEvicted.delete(pull);
    // A push can change which packages a pull request may have and whether it meets the rules, and nothing else.
    if (
      action === 'synchronize' &&
      !hasPackages &&
      !services.some(({ rules }) => rules.needsApproval || rules.needsChecks || rules.after)
    )
      return;
    pull.changedMoment = ++this.moment;
    for (const service of services) {
      if (service.holder === idOf(pull)) service.holder = undefined;
      service.waiting.delete(pull);
      if (service.isAskedBy(pull) && !service.firstAsked.has(pull)) service.firstAsked.set(pull, this.moment);
      if (action !== 'synchronize') service.forcedOut.delete(pull);
    }
    if (action !== 'synchronize') pull.askedAt = this.moment;
  }

  tipMoved() {
    this.tipMovedAt = ++this.moment;
  }

  forcePushed() {
    if (this.world.hasPackages) this.setForcing(this.forcedAt === Infinity);
  }

  /** While someone uses force, nobody is entitled to anything. */
  setForcing(isOn) {
    this.forcedAt = isOn ? Infinity : ++this.moment;
    for (const service of this.world.everyService.values()) {
      service.holder = undefined;
      service.waiting.clear();
    }
  }

  /** Gives the function to call once the unlock is done. */
  forcesOut(service, run) {
    const { pulls, api } = this.world;
    const [start, written] = [++this.moment, api.writes.length];
    const pull = pulls.find((each) => idOf(each) === api.ownerOf(service.key) && service.isAskedBy(each));
    for (const each of pulls) service.mayBeForcedOut.set(each, Infinity);
    return () => {
      for (const each of pulls) service.mayBeForcedOut.set(each, this.world.workflow.runs.length);
      const first = api.writes.slice(written).find(({ ref }) => ref.endsWith(service.name.branch));
      if (pull && pull.askedAt < start && first && !first.after && this.lastAsk(pull) < Number(run)) {
        service.forcedOut.set(pull, ++this.moment);
      }
    };
  }

  freezes(name) {
    this.frozen = { name, at: ++this.moment };
  }

  unfreezes() {
    this.frozen = undefined;
    this.unfrozenAt = ++this.moment;
  }

  /** Gives the function to call with what the command's `plan` answers. */
  isCommanded(verb, named) {
    const { services, pulls } = this.world;
    const { environment } = named;
    const own = services.filter(
      ({ name }) => name.environment === environment && name.service === (named.service || name.service),
    );
    const isForced = ['pin', 'rollback', 'freeze'].includes(verb);
    const start = ++this.moment;
    if (verb === 'unfreeze') this.unfreezes();
    if (isForced) this.setForcing(true);
    for (const service of own) {
      if (verb !== 'freeze') service.commandedAt = Infinity;
      if (verb === 'pin' || verb === 'rollback') service.pin = undefined;
      service.hadRedeploy ||= verb === 'redeploy';
      service.hadRollback ||= verb === 'rollback';
      // Those who have waited through a rollback are evicted when it ends.
      const mayEvict = service.hadRollback && ['pin', 'rollback', 'unfreeze'].includes(verb);
      for (const pull of mayEvict ? pulls : []) service.mayBeForcedOut.set(pull, Infinity);
    }
    return (result) => {
      if (isForced) this.setForcing(false);
      if (isForced && result) this.freezes(named);
      for (const service of own) {
        if (verb !== 'freeze') service.commandedAt = ++this.moment;
        const entry = result?.deployments.find((each) => service.is(environment, each.service ?? ''));
        if (entry?.reason !== 'pin') continue;
        const isOfBranch =
          verb === 'rollback' && this.tipMovedAt < start && !service.deployments.some(({ run }) => run.pull);
        service.pin = { sha: entry.sha, at: this.moment, removed: isOfBranch && this.world.tips[service.branch] };
      }
    };
  }

  /** A GitHub Environment has kept the deploy job out, so its pull request has no right to the lock any more. */
  declines(run, { service, commit }) {
    for (const each of this.world.services.filter(({ name }) => name.environment === service.name.environment)) {
      each.declined.add(commit);
      if (run.pull && each.holder === idOf(run.pull)) each.holder = undefined;
    }
    if (run.pull) run.pull.changedMoment = ++this.moment;
    if (service.pending?.run === run && run.attempt === 1) service.pending.declinedAt = ++this.moment;
  }

  planned(asked, { wanted = new Map(), granted, blocked }, deployJobs) {
    const { run } = asked;
    for (const { service, commit, entry } of deployJobs) {
      const { pending } = service;
      const isSure = pending?.version === entry?.version && pending?.run.attempt === 1 && !pending.hasTwin;
      if (
        isSure &&
        run.isDispatched &&
        run.attempt === 1 &&
        pending.commit === commit &&
        pending.run.pull === run.pull &&
        pending.declinedAt < asked.at
      ) {
        this.world.fail(`${commit.sha} was declined for ${service.key}, and is asked for again by itself`);
      }
      // Of two runs that ask for one commit at once, the deployment state follows only the later.
      service.pending = {
        run,
        commit,
        version: entry?.version,
        hasTwin: pending?.commit === commit && !pending.declinedAt,
      };
      if (['order', 'pin', 'rollback'].includes(entry?.reason)) (service.commanded ??= new Set()).add(commit);
    }
    const { pull, event } = run;
    if (!pull) return;
    for (const service of this.world.services) {
      const isOf = ({ name }) => name.environment === service.name.environment;
      const isAsk =
        run.attempt === 1 && event.payload.action === 'labeled' && event.payload.label.name === service.label;
      if (isAsk && service.mayBeForcedOut.get(pull) < Number(run.id)) service.mayBeForcedOut.delete(pull);
      if (!this.isStillEntitled(asked, service) || (this.world.hasPackages && run.commit !== pull.head)) continue;
      if (wanted.get(granted.find(isOf))?.some(({ key }) => key === service.key))
        this.grant(asked, service, idOf(pull));
      const isWaiting = blocked.some(({ environment, obstacle }) => isOf(environment) && obstacle.kind !== 'refused');
      if (isWaiting && !service.waiting.has(pull)) service.waiting.set(pull, ++this.moment);
    }
  }

  /** `lock` has said yes. */
  begins(asked, { service, entry, commit }, owner, source) {
    const { world } = this;
    const { run } = asked;
    const isPull = owner.kind === 'pull';
    const isPin = entry?.reason === 'pin';
    const kind = isPull
      ? 'pull'
      : isPin
        ? 'pin'
        : run.rollback.length || source === 'rollback'
          ? 'rollback'
          : run.pull
            ? 'other'
            : 'default';
    const pull = isPull ? run.pull : undefined;
    const deployment = {
      run,
      service,
      kind,
      pull,
      commit,
      asked,
      version: entry?.version,
      isCommanded: isPin || entry?.reason === 'order',
    };
    if (isPin && service.pin?.at < asked.at && service.pin.sha !== commit.sha)
      world.fail(`The pin of ${service.key} did not hold`);
    if (isPin && service.pin?.sha === commit.sha) deployment.pin = service.pin;
    const isCurrent = this.configuredAt < asked.at;
    // Services that zerv.toml does not list may come from the inputs, which only the next plan shows.
    const isListed = world.config.services[service.name.environment]?.length !== 0;
    if (isCurrent && isListed && !world.services.includes(service))
      world.fail(`${service.key} is deployed, and is no longer declared`);
    const former = this.formerFreeze;
    const isFirst =
      service.newAt === former?.at &&
      ![...world.everyService.values()].some(
        (each) => each.name.environment === service.name.environment && each.deployments.length,
      );
    if (isFirst && !isPin && former?.at < asked.at && world.api.ownerOf(former.key) && !former.key.includes('-'))
      world.fail(`The rename of ${former.key} dropped its freeze`);
    const broken =
      uncheckedCommit(world, deployment, isCurrent) ??
      (isCurrent &&
        brokenRule(world, deployment, (pull?.changedMoment ?? 0) < asked.at, this.configuredAt < run.asked));
    if (broken) world.fail(broken);
    world.trace?.(`** ${service.key} gets ${commit.sha} (${kind}) from run ${run.id}`);
    world.counts.deployments++;
    if (run.pull && !isPull) world.fail(`The branch ${run.pull.branch} deploys with the default branch's rights`);
    if (!isPin && this.isStillEntitled(asked, service)) {
      this.grant(asked, service, isPull ? idOf(owner) : `run/${run.id}/${run.attempt}/deploy`);
    }
    if (!world.hasForgotten) this.checkDirection(deployment);
    service.deployments.push(deployment);
    return deployment;
  }

  ends(deployment, result) {
    const { service, kind } = deployment;
    this.world.trace?.(`** ${service.key}: ${result}`);
    Object.assign(deployment, { result, at: ++this.moment });
    if (kind !== 'pull') service.holder = undefined;
  }

  /** `lock` was stopped or failed after it had noted a deployment, which then counts as an attempt. */
  abandons(run, { service, commit }, result) {
    service.deployments.push({ run, service, commit, result, kind: 'abandoned' });
  }

  /** The post step has run to its end. */
  reports(run, service) {
    const last = service.deployments.at(-1);
    if (last?.run === run) last.reportedAt ??= ++this.moment;
  }

  afterWrite() {
    const { services, api, network, pulls } = this.world;
    for (const service of services) {
      const { key, holder, rules } = service;
      const owner = api.ownerOf(key);
      if (owner !== service.tenure?.owner) {
        const earlier = service.tenure && pulls.find((pull) => idOf(pull) === service.tenure.owner);
        if (earlier && this.mayHaveEnded(service)) service.mayBeEvicted.add(earlier);
        if (
          holder &&
          holder !== owner &&
          !(earlier && (this.mayHaveEnded(service) || this.lacksPackage(earlier, service)))
        )
          this.world.fail(`The live lock of ${holder} was removed`);
        if (holder !== owner) service.holder = undefined;
        // The lock's file has the time from before it was written.
        service.tenure = owner && {
          owner,
          since: rules.hasLimit ? Date.parse(api.lockFile(key).created_at) : network.time,
        };
      } else if (holder && holder !== owner) this.world.fail(`The live lock of ${holder} was removed`);
    }
  }

  /** A pull request has all its packages or none, so it releases the rest once it has lost one. */
  private lacksPackage(pull, { name }) {
    const { hasPackages, api, tip } = this.world;
    const others = hasPackages ? changedSince(pull.head, tip).filter((each) => each !== name.service) : [];
    return others.some((each) => (api.ownerOf(`${name.environment}-${each}`) ?? idOf(pull)) !== idOf(pull));
  }

  mayHaveEnded({ rules, tenure }) {
    return rules.hasLimit && this.world.network.time - tenure?.since >= HOLD_SECONDS * 1000;
  }

  /** The last run that was started by adding a label to the pull request. */
  private lastAsk(pull) {
    const isAsk = (run) => run.pull === pull && run.event.payload.action === 'labeled';
    return Number(this.world.workflow.runs.findLast(isAsk)?.id ?? 0);
  }

  private isStillEntitled({ run, at }, service) {
    // Without a run of its own, the pull request may lose such an environment at any moment.
    const isShaky = run.pull && (service.mayBeEvicted.has(run.pull) || service.declined.has(run.pull.head));
    return !isShaky && this.forcedAt < at && (run.pull?.changedMoment ?? 0) < at;
  }

  private grant({ run, at }, service, holder) {
    const { world, frozen } = this;
    const { pull } = run;
    if (service.holder && service.holder !== holder)
      world.fail(`Two holders of ${service.key}: ${service.holder} and ${holder}`);
    if (
      frozen?.at < at &&
      (isGlobal(frozen.name) || [service.name.environment, service.key].includes(frozen.name.key))
    ) {
      world.fail(`${holder} got ${service.key} during a freeze`);
    }
    if (service.forcedOut.get(pull) < at && !world.hasForgotten)
      world.fail(`${holder} took ${service.key} back unasked`);
    service.waiting.delete(pull);
    // Others pass a pull request that waits at a gate, or for other packages.
    const isInOrder = world.hasQueue && !world.hasPackages && !service.rules.needsChecks && !service.rules.after;
    for (const [waiter, since] of isInOrder && pull ? service.waiting : []) {
      if (since < service.firstAsked.get(pull) && !waiter.lacks && !service.mayBeForcedOut.has(waiter))
        world.fail(`#${pull.number} overtook #${waiter.number}`);
    }
    service.holder = holder;
    this.afterWrite();
  }

  private checkDirection({ run, service, kind, pull, commit, version, isCommanded, asked }) {
    const { world } = this;
    const last = service.deployments.at(-1);
    const isRetry =
      last?.commit === commit &&
      last.result === 'failure' &&
      last.kind === kind &&
      last.version === version &&
      !service.hadRedeploy;
    if (isRetry && run.isDispatched && run.attempt === 1 && last.reportedAt < run.asked) {
      world.fail(`The failing commit ${commit.sha} was tried again by itself`);
    }
    const goesBack = (earlier) => {
      if (kind === 'pull')
        return earlier.pull === pull && pull.heads.indexOf(earlier.commit) > pull.heads.indexOf(commit);
      if (kind !== 'default' || earlier.kind !== 'default' || earlier.result !== 'success') return false;
      // A force-push is how someone asks to go back from the commits that it drops.
      return (
        earlier.commit !== commit &&
        earlier.commit.history.includes(commit) &&
        world.tips[service.branch].history.includes(earlier.commit)
      );
    };
    const newer = service.deployments.find(goesBack);
    if (newer) world.fail(`${service.key} went backwards, from ${newer.commit.sha} to ${commit.sha}`);
    // `redeploy` repeats a rollback, and does not start a new one.
    const own = service.deployments.findLast(
      (earlier) => !earlier.run.pull && !(earlier.kind === 'rollback' && earlier.isCommanded),
    );
    const isHeldBack = own?.kind === 'rollback' && own.result === 'success' && own.asked.at > this.tipMovedAt;
    const isRemoved =
      own?.pin?.removed === commit &&
      own.result === 'success' &&
      own.commit !== commit &&
      this.tipMovedAt < own.pin.at &&
      own.pin === service.pin;
    if (
      kind === 'default' &&
      !isCommanded &&
      (isHeldBack || (isRemoved && !service.commanded.has(commit) && asked.at > own.at)) &&
      own.commit !== commit
    ) {
      world.fail(`The rollback of ${service.key} was undone without a new commit`);
    }
  }
}
