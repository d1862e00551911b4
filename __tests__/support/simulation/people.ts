import { lock } from '../../../src/deploy/commands/lock.js';
import { GLOBAL, nameOf, pathOf, within } from '../../../src/deploy/names.js';
import { status } from '../../../src/deploy/commands/status.js';
import { unlock } from '../../../src/deploy/commands/unlock.js';
import { event } from '../events.js';
import { changedSince, PACKAGES } from './repository.js';
import { editedConfig, HOLD_SECONDS } from './rules.js';

/** What a team does to its repository, and the events that GitHub makes of it, or loses. */

const FREEZE = { kind: 'name', name: 'freeze' };
const CHANGES = [['api'], ['api'], ['web'], ['web'], PACKAGES, []];
/** How often each thing is done, next to the others. */
const HABITS = {
  ...{ toggleLabel: 7, pushMain: 4, pushPull: 3, forcePushPull: 1, forcePushMain: 1, merge: 2, toggleOpen: 2 },
  ...{ otherLabel: 1, rerun: 3, dispatch: 1, rollBack: 1, freeze: 2, forceUnlock: 1, cancel: 1, crash: 1, schedule: 1 },
};
const COMMANDS = [
  'deploy',
  'deploy',
  'deploy REF',
  'pin REF',
  'pin REF',
  'rollback',
  'rollback',
  'rollback REF',
  'freeze',
  'redeploy',
];
const CHECKS = ['success', 'success', 'success', 'success', 'failure', 'queued', 'queued', undefined];

export class People {
  constructor(private readonly world) {}

  act() {
    const { random, pulls, services, isDeclared, hasChecks, hasEdits, tips } = this.world;
    const has = (rule) => services.some(({ rules }) => rules[rule]);
    const habits = {
      ...{ ...HABITS, review: has('needsApproval') ? 8 : 0, goAway: has('hasLimit') ? 6 : 0 },
      ...(isDeclared && { command: 12, freeze: 1 }),
      ...(hasChecks && { endCheck: 12, rerunCheck: 3 }),
      ...(hasEdits && { editConfig: 14 }),
      ...(has('after') && { tagLater: 2 }),
      ...(tips.develop && { pushDevelop: 5, promote: 4 }),
    };
    this.actions ??= Object.entries(habits).flatMap(([action, often]) => Array(often).fill(action));
    const [action, pull] = [random.pick(this.actions), random.pick(pulls)];
    this.world.trace?.(`== ${action} (#${pull.number})`);
    this[action](pull);
  }

  open(number) {
    const { world } = this;
    const pull = { number, branch: `feature/${number}`, isOpen: true, labels: [], heads: [], changes: 0 };
    world.pulls.push(pull);
    this.moveHead(pull, this.checked(world.api.commit(world.tip, world.random.pick(CHANGES))));
    if (world.random.chance(0.6)) pull.approved = pull.head;
    this.publish(pull);
  }

  /** Approves the head, or dismisses the approval. */
  review(pull) {
    pull.approved = pull.approved === pull.head ? undefined : pull.head;
    this.change(pull, 'submitted');
  }

  /** No event tells of a hold's end. */
  goAway() {
    this.world.network.time += HOLD_SECONDS * 1000;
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
    this.moveTip(this.commit(this.world.tip, this.world.random.chance(0.5)));
  }

  editConfig() {
    const { api, tip, random } = this.world;
    const config = editedConfig(this.world, tip.config);
    this.moveTip(this.checked(api.commit(tip, [], { isRelease: random.chance(0.3), config })));
  }

  /** Someone tags a commit of main by hand, which starts no run. */
  tagLater() {
    const { world } = this;
    const commit = world.random.pick(world.tip.history.slice(-2));
    if (commit.isRelease) return;
    commit.isRelease = world.hasLateTag = true;
    world.miss(`${commit.sha} is tagged.`);
  }

  /** Gives a new commit its first check, if the team has any. One may never come. */
  checked(commit) {
    if (this.world.hasChecks) this.setCheck(commit, this.world.random.pick(CHECKS));
    return commit;
  }

  endCheck() {
    const unfinished = this.recentCommits().filter(({ check = 'queued' }) => check === 'queued');
    this.reportCheck(this.world.random.pick(unfinished), ['success', 'success', 'success', 'failure']);
  }

  rerunCheck() {
    this.reportCheck(this.world.random.pick(this.recentCommits()), ['success', 'success', 'failure', 'queued']);
  }

  pushDevelop() {
    this.moveTip(this.commit(this.world.tips.develop), 'develop');
  }

  /** Fast-forwards main to develop or, if main has moved on, starts develop afresh from it. */
  promote() {
    const { main, develop } = this.world.tips;
    if (main === develop) return;
    if (develop.history.includes(main)) this.moveTip(develop);
    else this.moveTip(this.commit(main), 'develop');
  }

  /** A command for a declared environment or one service. While that is frozen, it is most likely the end of the freeze. */
  command(kind) {
    const { world } = this;
    const { random, workflow, referee, api, services } = world;
    if (this.isOperating) return;
    const service = random.pick(services);
    const isAlone = service.name.service && (api.ownerOf(service.key) === FREEZE.name || random.chance(0.3));
    const name = isAlone ? service.name : within(service.name);
    const isLifted = api.ownerOf(name.key) === FREEZE.name && random.chance(0.5);
    const [verb, ref] = (typeof kind === 'string' ? kind : isLifted ? 'unfreeze' : random.pick(COMMANDS)).split(' ');
    const named = ref && random.pick(world.tips[service.branch].history);
    const order = [verb, pathOf(name), named?.sha].filter(Boolean).join(' ');
    const ends = referee.isCommanded(verb, name);
    const onPlanned = (run, result) => {
      ends(result);
      world.operatedAt = api.writes.length;
      run.isByOperator = this.isOperating = false;
    };
    this.isOperating = true;
    world.counts.commands++;
    world.trace?.(`command: ${order}`);
    workflow.dispatch('refs/heads/main', world.tip, { order, onPlanned, isByOperator: true });
  }

  /** Drops the newest commit, and may put another in its place. */
  forcePushMain() {
    const { tip, random, referee } = this.world;
    if (!tip.parent) return;
    referee.forcePushed();
    this.world.hasForcePushed = true;
    // That changes which packages such a pull request changes, and no event tells it so.
    for (const pull of this.world.pulls) pull.hasLostBase ||= pull.head.history.includes(tip);
    this.moveTip(random.chance(0.5) ? tip.parent : this.commit(tip.parent));
  }

  merge(pull) {
    const { api, tip } = this.world;
    if (!pull.isOpen) return;
    Object.assign(pull, { isOpen: false, isMerged: true });
    api.setRef(`refs/heads/${pull.branch}`);
    const fields = { isBroken: pull.head.isBroken, isRelease: true };
    this.moveTip(this.checked(api.commit(tip, changedSince(pull.head, tip), fields)));
    pull.merge = this.world.tip;
    this.change(pull, 'closed');
  }

  rerun() {
    const { random, workflow } = this.world;
    const run = random.pick(workflow.runs.filter(({ isGoing, isByOperator }) => !isGoing && !isByOperator));
    if (!run) return;
    run.attempt++;
    workflow.start(run, random.chance(0.5) && run.deployJobs?.length ? run.deployJobs : undefined);
  }

  dispatch(pull) {
    const { random, workflow, tip } = this.world;
    if (pull.isMerged || pull.lacks === 'dispatch' || random.chance(0.5)) workflow.dispatch('refs/heads/main', tip);
    else workflow.dispatch(`refs/heads/${pull.branch}`, pull.head);
  }

  rollBack() {
    const { random, workflow, tips, services, hasQueue } = this.world;
    const { name, branch } = random.pick(services);
    const rollback = [name.environment];
    if (hasQueue) workflow.dispatch('refs/tags/v1', random.pick(tips[branch].history), { rollback });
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
    const request = { name, named: FREEZE, label: '', waitSeconds: 0, force: random.chance(0.6) };
    this.operate(lifted ? 'unfreeze' : 'freeze', !lifted && request.force, async (context) => {
      referee.unfreezes();
      if (lifted) await unlock(context, { name, owner: FREEZE, isStrict: true });
      else if ((await lock(context, request, () => undefined)).owner) referee.freezes(name);
    });
  }

  forceUnlock() {
    const { random, services, referee } = this.world;
    const service = random.pick(services);
    this.operate('forced unlock', true, async (context) => {
      referee.unfreezes();
      const forced = referee.forcesOut(service, context.run);
      await unlock(context, { name: service.name, owner: 'anyone', isStrict: true });
      forced();
    });
  }

  schedule(_, name = 'schedule') {
    const { workflow, network, scope, isDeclared, hasChecks, tip } = this.world;
    if (isDeclared || hasChecks) {
      const happening = { ...event(name, 'refs/heads/main', tip.sha), branch: 'main' };
      return workflow.start(workflow.create({ event: happening, commit: tip, isDispatched: true }));
    }
    const run = workflow.create({ event: event('schedule', 'refs/heads/main'), isByOperator: true });
    const everything = { ...scope, environments: [], services: [] };
    void workflow.during(run, () =>
      network.step({ run }, 'schedule', (context) => status(context, everything, 'sweep')),
    );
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

  private commit(parent, isRelease) {
    const { api, random } = this.world;
    return this.checked(api.commit(parent, random.pick(CHANGES), { isBroken: random.chance(0.1), isRelease }));
  }

  private recentCommits() {
    const { tips, pulls } = this.world;
    return [...Object.values(tips).flatMap(({ history }) => history.slice(-2)), ...pulls.map(({ head }) => head)];
  }

  /** Each result is a new check run, as after a re-run, and a skipped one follows it. */
  private setCheck(commit, result) {
    const { api, referee, counts } = this.world;
    referee.checked(commit, result);
    if (!result) return;
    counts.checks++;
    api.addCheck(commit.sha, 'ci / test', result);
    api.addCheck(commit.sha, 'ci / test', 'skipped');
  }

  /** Only the end of a check is an event, and only for a workflow that listens for it. */
  private reportCheck(commit, results) {
    const { world } = this;
    if (!commit) return;
    const result = world.random.pick(results);
    world.trace?.(`check of ${commit.sha}: ${result}`);
    this.setCheck(commit, result);
    for (const pull of world.pulls.filter(({ head }) => head === commit)) {
      pull.changedAt = world.api.writes.length;
      world.referee.changed(pull, 'synchronize', true);
    }
    if (result !== 'queued' && world.random.chance(0.7)) this.schedule(undefined, 'workflow_run');
    else world.miss('No run hears of the check.');
  }

  private moveHead(pull, commit) {
    pull.heads.push((pull.head = commit));
    this.world.api.setRef(`refs/heads/${pull.branch}`, commit.sha);
  }

  private moveTip(commit, branch = 'main') {
    this.world.setTip(commit, branch);
    this.deliver({ event: { ...event('push', `refs/heads/${branch}`, commit.sha), branch }, commit });
  }

  /** Each state is an object of its own, so that answers which are on their way stay as they were. */
  private publish({ number, isOpen, isMerged = false, labels, branch, head, approved, merge }) {
    const review = { user: { login: 'colleague' }, author_association: 'MEMBER', state: 'APPROVED' };
    this.world.api.reviews.set(number, approved ? [{ ...review, commit_id: approved.sha }] : []);
    this.world.api.pulls.set(number, {
      number,
      state: isOpen ? 'open' : 'closed',
      merged: isMerged,
      merge_commit_sha: merge?.sha,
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
    const name = action === 'submitted' ? 'pull_request_review' : 'pull_request';
    const happening = event(name, `refs/pull/${pull.number}/merge`, undefined, payload);
    this.deliver({ event: happening, commit: pull.head, pull });
  }

  private deliver(fields) {
    const { world } = this;
    if (!world.random.chance(world.lossRate)) return world.workflow.start(world.workflow.create(fields));
    world.counts.lostEvents++;
    world.miss('The event is lost.');
  }
}
