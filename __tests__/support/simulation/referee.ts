import { isGlobal } from '../../../src/deploy/names.js';
import { brokenRule, uncheckedCommit } from './promise.js';
import { HOLD_SECONDS } from './rules.js';

/**
 * What must hold at every moment. It knows what really happened, and never reads the deployment state.
 *
 * It keeps these on each slot: `holder`, who was told that it has the lock and has been entitled to it ever since it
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
  thawedAt = 0;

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
    const { slots, everySlot, api } = this.world;
    this.configuredAt = ++this.moment;
    this.setForcing(this.forcedAt === Infinity);
    const hadCommand = [...everySlot.values()].some(({ commandedAt }) => commandedAt);
    for (const slot of slots.filter((each) => !before.includes(each))) {
      Object.assign(slot, { isNew: true, newAt: this.moment, tenure: undefined, pin: undefined });
      if (hadCommand) slot.commandedAt ??= this.moment;
    }
    const gone = before.filter((slot) => !slots.includes(slot)).flatMap(({ key, name }) => [key, name.environment]);
    const isDeclared = (key) => slots.some((slot) => slot.key === key || slot.name.environment === key);
    const frozen = gone.find((key) => !isDeclared(key) && api.ownerOf(key) === 'freeze');
    if (frozen) this.formerFreeze = { key: frozen, at: this.moment };
  }

  /** `isCheck`: only the checks of its head have changed. */
  changed(pull, action, isCheck = false) {
    const { slots, hasPackages } = this.world;
    if (action === 'synchronize' && !isCheck) for (const slot of slots) slot.mayBeEvicted.delete(pull);
    // A push can change which packages a pull request may have and whether it meets the rules, and nothing else.
    if (
      action === 'synchronize' &&
      !hasPackages &&
      !slots.some(({ rules }) => rules.needsApproval || rules.needsChecks || rules.after)
    )
      return;
    pull.changedMoment = ++this.moment;
    for (const slot of slots) {
      if (slot.holder === idOf(pull)) slot.holder = undefined;
      slot.waiting.delete(pull);
      if (slot.isAskedBy(pull) && !slot.firstAsked.has(pull)) slot.firstAsked.set(pull, this.moment);
      if (action !== 'synchronize') slot.forcedOut.delete(pull);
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
    for (const slot of this.world.everySlot.values()) {
      slot.holder = undefined;
      slot.waiting.clear();
    }
  }

  /** Gives the function to call once the unlock is done. */
  forcesOut(slot, run) {
    const { pulls, api } = this.world;
    const [start, written] = [++this.moment, api.writes.length];
    const pull = pulls.find((each) => idOf(each) === api.ownerOf(slot.key) && slot.isAskedBy(each));
    for (const each of pulls) slot.mayBeForcedOut.set(each, Infinity);
    return () => {
      for (const each of pulls) slot.mayBeForcedOut.set(each, this.world.workflow.runs.length);
      const first = api.writes.slice(written).find(({ ref }) => ref.endsWith(slot.name.branch));
      if (pull && pull.askedAt < start && first && !first.after && this.lastAsk(pull) < Number(run)) {
        slot.forcedOut.set(pull, ++this.moment);
      }
    };
  }

  freezes(name) {
    this.frozen = { name, at: ++this.moment };
  }

  thaws() {
    this.frozen = undefined;
    this.thawedAt = ++this.moment;
  }

  /** Gives the function to call with what the command's `plan` answers. */
  isCommanded(verb, named) {
    const { slots, pulls } = this.world;
    const { environment } = named;
    const own = slots.filter(
      ({ name }) => name.environment === environment && name.service === (named.service || name.service),
    );
    const isForced = ['pin', 'rollback', 'freeze'].includes(verb);
    const start = ++this.moment;
    if (verb === 'unfreeze') this.thaws();
    if (isForced) this.setForcing(true);
    for (const slot of own) {
      if (verb !== 'freeze') slot.commandedAt = Infinity;
      if (verb === 'pin' || verb === 'rollback') slot.pin = undefined;
      slot.hadRedeploy ||= verb === 'redeploy';
      slot.hadRollback ||= verb === 'rollback';
      // Those who have waited through a rollback are evicted when it ends.
      const mayPutOut = slot.hadRollback && ['pin', 'rollback', 'unfreeze'].includes(verb);
      for (const pull of mayPutOut ? pulls : []) slot.mayBeForcedOut.set(pull, Infinity);
    }
    return (result) => {
      if (isForced) this.setForcing(false);
      if (isForced && result) this.freezes(named);
      for (const slot of own) {
        if (verb !== 'freeze') slot.commandedAt = ++this.moment;
        const entry = result?.deployments.find(({ service = '' }) => slot.is(environment, service));
        if (entry?.reason !== 'pin') continue;
        const isOfBranch =
          verb === 'rollback' && this.tipMovedAt < start && !slot.deployments.some(({ run }) => run.pull);
        slot.pin = { sha: entry.sha, at: this.moment, keptAway: isOfBranch && this.world.tips[slot.branch] };
      }
    };
  }

  /** A GitHub Environment has kept the deploy job out, so its pull request has no right to the lock any more. */
  declines(run, { slot, commit }) {
    for (const each of this.world.slots.filter(({ name }) => name.environment === slot.name.environment)) {
      each.declined.add(commit);
      if (run.pull && each.holder === idOf(run.pull)) each.holder = undefined;
    }
    if (run.pull) run.pull.changedMoment = ++this.moment;
    if (slot.offer?.run === run && run.attempt === 1) slot.offer.declinedAt = ++this.moment;
  }

  planned(asked, { wanted = new Map(), granted, blocked }, deployJobs) {
    const { run } = asked;
    for (const { slot, commit, entry } of deployJobs) {
      const { offer } = slot;
      // A plan that was stopped or failed may have asked in between, unknown to us.
      const isSure =
        !this.world.hasLostPlan &&
        !slot.hadRedeploy &&
        offer?.version === entry?.version &&
        offer?.run.attempt === 1 &&
        !offer.hasTwin;
      if (
        isSure &&
        run.isDispatched &&
        run.attempt === 1 &&
        offer.commit === commit &&
        offer.run.pull === run.pull &&
        offer.declinedAt < asked.at
      ) {
        this.world.fail(`${commit.sha} was declined for ${slot.key}, and is asked for again by itself`);
      }
      // Of two runs that ask for one commit at once, the deployment state follows only the later.
      slot.offer = { run, commit, version: entry?.version, hasTwin: offer?.commit === commit && !offer.declinedAt };
      if (['order', 'pin', 'rollback'].includes(entry?.reason)) (slot.ordered ??= new Set()).add(commit);
    }
    const { pull, event } = run;
    if (!pull) return;
    for (const slot of this.world.slots) {
      const isOf = ({ name }) => name.environment === slot.name.environment;
      const isAsk = run.attempt === 1 && event.payload.action === 'labeled' && event.payload.label.name === slot.label;
      if (isAsk && slot.mayBeForcedOut.get(pull) < Number(run.id)) slot.mayBeForcedOut.delete(pull);
      if (!this.isStillEntitled(asked, slot) || (this.world.hasPackages && run.commit !== pull.head)) continue;
      if (wanted.get(granted.find(isOf))?.some(({ key }) => key === slot.key)) this.grant(asked, slot, idOf(pull));
      const isWaiting = blocked.some(({ environment, obstacle }) => isOf(environment) && obstacle.kind !== 'refused');
      if (isWaiting && !slot.waiting.has(pull)) slot.waiting.set(pull, ++this.moment);
    }
  }

  /** `lock` has said yes. */
  begins(asked, { slot, entry, commit }, owner, source) {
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
      slot,
      kind,
      pull,
      commit,
      asked,
      version: entry?.version,
      isCommanded: isPin || entry?.reason === 'order',
    };
    if (isPin && slot.pin?.at < asked.at && slot.pin.sha !== commit.sha)
      world.fail(`The pin of ${slot.key} did not hold`);
    if (isPin && slot.pin?.sha === commit.sha) deployment.pin = slot.pin;
    const isCurrent = this.configuredAt < asked.at;
    // Services that zerv.toml does not list may come from the inputs, which only the next plan shows.
    const isListed = world.config.services[slot.name.environment]?.length !== 0;
    if (isCurrent && isListed && !world.slots.includes(slot))
      world.fail(`${slot.key} is deployed, and is no longer declared`);
    const former = this.formerFreeze;
    const isFirst =
      slot.newAt === former?.at &&
      ![...world.everySlot.values()].some(
        (each) => each.name.environment === slot.name.environment && each.deployments.length,
      );
    if (isFirst && !isPin && former?.at < asked.at && world.api.ownerOf(former.key) && !former.key.includes('-'))
      world.fail(`The rename of ${former.key} dropped its freeze`);
    const broken =
      uncheckedCommit(world, deployment, isCurrent) ??
      (isCurrent &&
        brokenRule(world, deployment, (pull?.changedMoment ?? 0) < asked.at, this.configuredAt < run.asked));
    if (broken) world.fail(broken);
    world.trace?.(`** ${slot.key} gets ${commit.sha} (${kind}) from run ${run.id}`);
    world.counts.deployments++;
    if (run.pull && !isPull) world.fail(`The branch ${run.pull.branch} deploys with the default branch's rights`);
    if (!isPin && this.isStillEntitled(asked, slot)) {
      this.grant(asked, slot, isPull ? idOf(owner) : `run/${run.id}/${run.attempt}/deploy`);
    }
    if (!world.hasForgotten) this.checkDirection(deployment);
    slot.deployments.push(deployment);
    return deployment;
  }

  ends(deployment, result) {
    const { slot, kind } = deployment;
    this.world.trace?.(`** ${slot.key}: ${result}`);
    Object.assign(deployment, { result, at: ++this.moment });
    if (kind !== 'pull') slot.holder = undefined;
  }

  /** `lock` was stopped or failed after it had noted a deployment, which then counts as an attempt. */
  abandons(run, { slot, commit }, result) {
    slot.deployments.push({ run, slot, commit, result, kind: 'abandoned' });
  }

  /** The post step has run to its end. */
  reports(run, slot) {
    const last = slot.deployments.at(-1);
    if (last?.run === run) last.reportedAt ??= ++this.moment;
  }

  afterWrite() {
    const { slots, api, network, pulls } = this.world;
    for (const slot of slots) {
      const { key, holder, rules } = slot;
      const owner = api.ownerOf(key);
      if (owner !== slot.tenure?.owner) {
        const earlier = slot.tenure && pulls.find((pull) => idOf(pull) === slot.tenure.owner);
        if (earlier && this.mayHaveEnded(slot)) slot.mayBeEvicted.add(earlier);
        if (holder && holder !== owner && !(earlier && this.mayHaveEnded(slot)))
          this.world.fail(`The live lock of ${holder} was removed`);
        if (holder !== owner) slot.holder = undefined;
        // The lock's file has the time from before it was written.
        slot.tenure = owner && {
          owner,
          since: rules.hasLimit ? Date.parse(api.lockFile(key).created_at) : network.time,
        };
      } else if (holder && holder !== owner) this.world.fail(`The live lock of ${holder} was removed`);
    }
  }

  mayHaveEnded({ rules, tenure }) {
    return rules.hasLimit && this.world.network.time - tenure?.since >= HOLD_SECONDS * 1000;
  }

  /** The last run that was started by adding a label to the pull request. */
  private lastAsk(pull) {
    const isAsk = (run) => run.pull === pull && run.event.payload.action === 'labeled';
    return Number(this.world.workflow.runs.findLast(isAsk)?.id ?? 0);
  }

  private isStillEntitled({ run, at }, slot) {
    // Without a run of its own, the pull request may lose such an environment at any moment.
    const isShaky = run.pull && (slot.mayBeEvicted.has(run.pull) || slot.declined.has(run.pull.head));
    return !isShaky && this.forcedAt < at && (run.pull?.changedMoment ?? 0) < at;
  }

  private grant({ run, at }, slot, holder) {
    const { world, frozen } = this;
    const { pull } = run;
    if (slot.holder && slot.holder !== holder) world.fail(`Two holders of ${slot.key}: ${slot.holder} and ${holder}`);
    if (frozen?.at < at && (isGlobal(frozen.name) || [slot.name.environment, slot.key].includes(frozen.name.key))) {
      world.fail(`${holder} got ${slot.key} during a freeze`);
    }
    if (slot.forcedOut.get(pull) < at && !world.hasForgotten) world.fail(`${holder} took ${slot.key} back unasked`);
    slot.waiting.delete(pull);
    const { needsApproval, needsChecks, after, hasLimit } = slot.rules;
    const isInOrder =
      world.handOver &&
      !world.hasPackages &&
      !world.hasMissed &&
      !needsApproval &&
      !needsChecks &&
      !after &&
      !hasLimit &&
      !this.configuredAt;
    for (const [waiter, since] of isInOrder && pull ? slot.waiting : []) {
      if (since < slot.firstAsked.get(pull) && !waiter.lacks) world.fail(`#${pull.number} overtook #${waiter.number}`);
    }
    slot.holder = holder;
    this.afterWrite();
  }

  private checkDirection({ run, slot, kind, pull, commit, version, isCommanded, asked }) {
    const { world } = this;
    const last = slot.deployments.at(-1);
    const isRetry =
      last?.commit === commit &&
      last.result === 'failure' &&
      last.kind === kind &&
      last.version === version &&
      !slot.hadRedeploy;
    if (isRetry && run.isDispatched && run.attempt === 1 && last.reportedAt < run.asked) {
      world.fail(`The failing commit ${commit.sha} was tried again by itself`);
    }
    const goesBack = (earlier) => {
      if (kind === 'pull')
        return earlier.pull === pull && pull.heads.indexOf(earlier.commit) > pull.heads.indexOf(commit);
      if (
        slot.hadRedeploy &&
        earlier.commit.contents[slot.name.service] === commit.contents[slot.name.service] &&
        world.hasPackages
      )
        return false;
      if (kind !== 'default' || earlier.kind !== 'default' || earlier.result !== 'success') return false;
      // A force-push is how someone asks to go back from the commits that it drops.
      return (
        earlier.commit !== commit &&
        earlier.commit.history.includes(commit) &&
        world.tips[slot.branch].history.includes(earlier.commit)
      );
    };
    const newer = slot.deployments.find(goesBack);
    if (newer) world.fail(`${slot.key} went backwards, from ${newer.commit.sha} to ${commit.sha}`);
    const own = slot.deployments.findLast((earlier) => !earlier.run.pull);
    const isHeldBack = own?.kind === 'rollback' && own.result === 'success' && own.asked.at > this.tipMovedAt;
    const isKeptAway =
      own?.pin?.keptAway === commit &&
      own.result === 'success' &&
      own.commit !== commit &&
      this.tipMovedAt < own.pin.at &&
      own.pin === slot.pin;
    if (
      kind === 'default' &&
      !isCommanded &&
      (isHeldBack || (isKeptAway && !slot.ordered.has(commit) && asked.at > own.at)) &&
      own.commit !== commit
    ) {
      world.fail(`The rollback of ${slot.key} was undone without a new commit`);
    }
  }
}
