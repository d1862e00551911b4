import { isGlobal } from '../../../src/deploy/names.js';

/**
 * What must hold at every moment. It knows what really happened, and never reads the record.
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
  private frozen;

  constructor(private readonly world) {}

  /** A step begins. */
  asks(run) {
    run.asked ??= ++this.moment;
    return { run, at: ++this.moment };
  }

  changed(pull, action) {
    const { slots, hasPackages } = this.world;
    // A push can change which packages a pull request may have, and nothing else.
    if (action === 'synchronize' && !hasPackages) return;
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
    for (const slot of this.world.slots) {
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
  }

  planned(asked, { wanted, granted, blocked }) {
    const { run } = asked;
    const { pull, event } = run;
    if (!pull) return;
    for (const slot of this.world.slots) {
      const isOf = ({ name }) => name.environment === slot.name.environment;
      const isAsk = run.attempt === 1 && event.payload.action === 'labeled' && event.payload.label.name === slot.label;
      if (isAsk && slot.mayBeForcedOut.get(pull) < Number(run.id)) slot.mayBeForcedOut.delete(pull);
      if (!this.isStillEntitled(asked) || (this.world.hasPackages && run.commit !== pull.head)) continue;
      if (wanted.get(granted.find(isOf))?.some(({ key }) => key === slot.key)) this.grant(asked, slot, idOf(pull));
      const isWaiting = blocked.some(({ environment, obstacle }) => isOf(environment) && obstacle.kind !== 'refused');
      if (isWaiting && !slot.waiting.has(pull)) slot.waiting.set(pull, ++this.moment);
    }
  }

  /** `lock` has said yes. */
  begins(asked, slot, owner) {
    const { world } = this;
    const { run } = asked;
    const isPull = owner.kind === 'pull';
    const kind = isPull ? 'pull' : run.rollback.length ? 'rollback' : run.pull ? 'other' : 'default';
    const deployment = { run, slot, kind, pull: isPull ? run.pull : undefined, commit: run.commit, asked };
    world.trace?.(`** ${slot.key} gets ${run.commit.sha} (${kind}) from run ${run.id}`);
    world.counts.deployments++;
    if (run.pull && !isPull) world.fail(`The branch ${run.pull.branch} deploys with the default branch's rights`);
    if (this.isStillEntitled(asked)) {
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
  abandons(run, slot, result) {
    slot.deployments.push({ run, slot, commit: run.commit, result, kind: 'abandoned' });
  }

  /** The post step has run to its end. */
  reports(run, slot) {
    const last = slot.deployments.at(-1);
    if (last?.run === run) last.reportedAt ??= ++this.moment;
  }

  afterWrite() {
    for (const { key, holder } of this.world.slots) {
      if (holder && holder !== this.world.api.ownerOf(key)) this.world.fail(`The live lock of ${holder} was removed`);
    }
  }

  /** The last run that was started by adding a label to the pull request. */
  private lastAsk(pull) {
    const isAsk = (run) => run.pull === pull && run.event.payload.action === 'labeled';
    return Number(this.world.workflow.runs.findLast(isAsk)?.id ?? 0);
  }

  private isStillEntitled({ run, at }) {
    return this.forcedAt < at && (run.pull?.changedMoment ?? 0) < at;
  }

  private grant({ run, at }, slot, holder) {
    const { world, frozen } = this;
    const { pull } = run;
    if (slot.holder && slot.holder !== holder) world.fail(`Two holders of ${slot.key}: ${slot.holder} and ${holder}`);
    if (frozen?.at < at && (isGlobal(frozen.name) || frozen.name.key === slot.name.environment)) {
      world.fail(`${holder} got ${slot.key} during a freeze`);
    }
    if (slot.forcedOut.get(pull) < at && !world.hasForgotten) world.fail(`${holder} took ${slot.key} back unasked`);
    slot.waiting.delete(pull);
    const isInOrder = world.handOver && !world.hasPackages && !world.hasMissed;
    for (const [waiter, since] of isInOrder && pull ? slot.waiting : []) {
      if (since < slot.firstAsked.get(pull)) world.fail(`#${pull.number} overtook #${waiter.number}`);
    }
    slot.holder = holder;
    this.afterWrite();
  }

  private checkDirection({ run, slot, kind, pull, commit }) {
    const { world } = this;
    const last = slot.deployments.at(-1);
    const isRetry = last?.commit === commit && last.result === 'failure' && last.kind === kind;
    if (isRetry && run.isWoken && run.attempt === 1 && last.reportedAt < run.asked) {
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
        world.tip.history.includes(earlier.commit)
      );
    };
    const newer = slot.deployments.find(goesBack);
    if (newer) world.fail(`${slot.key} went backwards, from ${newer.commit.sha} to ${commit.sha}`);
    const own = slot.deployments.findLast((earlier) => !earlier.run.pull);
    const isHeldBack = own?.kind === 'rollback' && own.result === 'success' && own.asked.at > this.tipMovedAt;
    if (kind === 'default' && isHeldBack && own.commit !== commit) {
      world.fail(`The rollback of ${slot.key} was undone without a new commit`);
    }
  }
}
