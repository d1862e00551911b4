import { lock } from '../../../src/deploy/lock.js';
import { GLOBAL, nameOf } from '../../../src/deploy/names.js';
import { status } from '../../../src/deploy/status/status.js';
import { unlock } from '../../../src/deploy/unlock.js';
import { event } from '../events.js';
import { changedSince, PACKAGES } from './repository.js';

/** What a team does to its repository, and the events that GitHub makes of it, or loses. */

const FREEZE = { kind: 'name', name: 'freeze' };
const CHANGES = [['api'], ['api'], ['web'], ['web'], PACKAGES, []];
/** How often each thing is done, next to the others. */
const HABITS = {
  ...{ toggleLabel: 7, pushMain: 4, pushPull: 3, forcePushPull: 1, forcePushMain: 1, merge: 2, toggleOpen: 2 },
  ...{ otherLabel: 1, rerun: 3, dispatch: 1, rollBack: 1, freeze: 2, forceUnlock: 1, cancel: 1, crash: 1, sweep: 1 },
};
const DEEDS = Object.entries(HABITS).flatMap(([deed, often]) => Array(often).fill(deed));

export class People {
  constructor(private readonly world) {}

  act() {
    const { random, pulls } = this.world;
    const [deed, pull] = [random.pick(DEEDS), random.pick(pulls)];
    this.world.trace?.(`== ${deed} (#${pull.number})`);
    this[deed](pull);
  }

  open(number) {
    const { world } = this;
    const pull = { number, branch: `feature/${number}`, isOpen: true, labels: [], heads: [], changes: 0 };
    world.pulls.push(pull);
    this.moveHead(pull, world.api.commit(world.tip, world.random.pick(CHANGES)));
    this.publish(pull);
  }

  toggleLabel(pull) {
    const name = `deploy-${this.world.random.pick(this.world.scope.environments)}`;
    const isAdded = !pull.labels.includes(name);
    pull.labels = isAdded ? [...pull.labels, name] : pull.labels.filter((other) => other !== name);
    this.change(pull, isAdded ? 'labeled' : 'unlabeled', { name });
  }

  otherLabel(pull) {
    this.announce(pull, 'labeled', { name: 'bug' });
  }

  toggleOpen(pull) {
    if (pull.isMerged) return;
    pull.isOpen = !pull.isOpen;
    this.change(pull, pull.isOpen ? 'reopened' : 'closed');
  }

  pushPull(pull, parent = pull.head) {
    if (!pull.isOpen) return;
    this.moveHead(pull, this.commit(parent));
    this.change(pull, 'synchronize');
  }

  forcePushPull(pull) {
    this.pushPull(pull, this.world.tip);
  }

  pushMain() {
    this.moveTip(this.commit(this.world.tip));
  }

  /** Drops the newest commit, and may put another in its place. */
  forcePushMain() {
    const { tip, random, referee } = this.world;
    if (!tip.parent) return;
    referee.forcePushed();
    // That changes which packages such a pull request changes, and no event tells it so.
    for (const pull of this.world.pulls) pull.hasLostBase ||= pull.head.history.includes(tip);
    this.moveTip(random.chance(0.5) ? tip.parent : this.commit(tip.parent));
  }

  merge(pull) {
    const { api, tip } = this.world;
    if (!pull.isOpen) return;
    Object.assign(pull, { isOpen: false, isMerged: true });
    api.setRef(`refs/heads/${pull.branch}`);
    this.moveTip(api.commit(tip, changedSince(pull.head, tip), pull.head.isBroken));
    this.change(pull, 'closed');
  }

  rerun() {
    const { random, workflow } = this.world;
    const run = random.pick(workflow.runs.filter(({ isGoing, isByOperator }) => !isGoing && !isByOperator));
    if (!run) return;
    run.attempt++;
    workflow.start(run, random.chance(0.5) && run.legs?.length ? run.legs : undefined);
  }

  dispatch(pull) {
    const { random, workflow, tip } = this.world;
    if (pull.isMerged || random.chance(0.5)) workflow.dispatch('refs/heads/main', tip);
    else workflow.dispatch(`refs/heads/${pull.branch}`, pull.head);
  }

  rollBack() {
    const { random, workflow, tip, scope, handOver } = this.world;
    const rollback = [random.pick(scope.environments)];
    if (handOver) workflow.dispatch('refs/tags/v1', random.pick(tip.history), { rollback });
  }

  cancel(_, how = 'cancelled') {
    const { world } = this;
    const run = world.random.pick(world.workflow.runs.filter(({ isGoing, isByOperator }) => isGoing && !isByOperator));
    if (!run) return;
    world.counts.stops++;
    world.hasStopped = true;
    world.miss(`Run ${run.id} ${how}.`);
    world.workflow.stop(run, how);
  }

  crash(pull) {
    this.cancel(pull, 'died');
  }

  /** Begins a freeze, or ends the one that there is. */
  freeze() {
    const { random, scope, referee, api } = this.world;
    const frozen = [GLOBAL, ...scope.environments.map((name) => nameOf('', name))];
    const lifted = frozen.find(({ key }) => api.ownerOf(key) === FREEZE.name);
    const name = lifted ?? (random.chance(0.25) ? GLOBAL : frozen[1]);
    const request = { name, named: FREEZE, label: '', waitSeconds: 0, force: random.chance(0.6), remember() {} };
    this.operate(lifted ? 'thaw' : 'freeze', !lifted && request.force, async (context) => {
      referee.thaws();
      if (lifted) await unlock(context, { name, owner: FREEZE, isStrict: true });
      else if ((await lock(context, request)).owner) referee.freezes(name);
    });
  }

  forceUnlock() {
    const { random, slots, referee } = this.world;
    const slot = random.pick(slots);
    this.operate('forced unlock', true, async (context) => {
      referee.thaws();
      const forced = referee.forcesOut(slot, context.run);
      await unlock(context, { name: slot.name, owner: 'anyone', isStrict: true });
      forced();
    });
  }

  sweep() {
    const { workflow, network, scope } = this.world;
    const run = workflow.create({ event: event('schedule', 'refs/heads/main'), isByOperator: true });
    const everything = { ...scope, environments: [], services: [] };
    void workflow.during(run, () => network.step({ run }, 'sweep', (context) => status(context, everything, 'sweep')));
  }

  /** One person at a time locks or unlocks by hand. */
  private operate(name, isForced, work) {
    const { world } = this;
    const { workflow, network, referee } = world;
    if (this.isOperating) return;
    this.isOperating = true;
    const run = workflow.create({ event: event('workflow_dispatch', 'refs/heads/main'), isByOperator: true });
    void workflow.during(run, async () => {
      if (isForced) referee.setForcing(true);
      await network.step({ run }, name, work);
      if (isForced) referee.setForcing(false);
      world.operatedAt = world.api.writes.length;
      this.isOperating = false;
    });
  }

  private commit(parent) {
    const { api, random } = this.world;
    return api.commit(parent, random.pick(CHANGES), random.chance(0.1));
  }

  private moveHead(pull, commit) {
    pull.heads.push((pull.head = commit));
    this.world.api.setRef(`refs/heads/${pull.branch}`, commit.sha);
  }

  private moveTip(commit) {
    const { world } = this;
    world.setTip(commit);
    this.deliver({ event: { ...event('push', 'refs/heads/main', commit.sha), branch: 'main' }, commit });
  }

  /** Each state is an object of its own, so that answers which are on their way stay as they were. */
  private publish({ number, isOpen, isMerged = false, labels, branch, head }) {
    this.world.api.pulls.set(number, {
      number,
      state: isOpen ? 'open' : 'closed',
      merged: isMerged,
      labels: labels.map((name) => ({ name })),
      head: { ref: branch, sha: head.sha, repo: { full_name: 'acme/app' } },
      base: { ref: 'main' },
    });
  }

  private change(pull, action, label) {
    this.publish(pull);
    pull.changedAt = this.world.api.writes.length;
    this.world.referee.changed(pull, action);
    this.announce(pull, action, label);
  }

  private announce(pull, action, label) {
    const payload = { action, label, pull_request: this.world.api.pulls.get(pull.number) };
    const happening = event('pull_request', `refs/pull/${pull.number}/merge`, undefined, payload);
    this.deliver({ event: happening, commit: pull.head, pull });
  }

  private deliver(fields) {
    const { world } = this;
    if (!world.random.chance(world.lossRate)) return world.workflow.start(world.workflow.create(fields));
    world.counts.lostEvents++;
    world.miss('The event is lost.');
  }
}
