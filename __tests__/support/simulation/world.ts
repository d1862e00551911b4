import { nameOf } from '../../../src/deploy/names.js';
import { seeded } from '../random.js';
import { Network } from './network.js';
import { People } from './people.js';
import { drift, untrueComment } from './promise.js';
import { Referee } from './referee.js';
import { PACKAGES, Repository } from './repository.js';
import { configOf, drawRules, permits } from './rules.js';
import { Workflow } from './workflow.js';

/** One team's story, told by a seed: the real deployment code in many runs at once against the test server's API. */

const SHAPES = ['plain', 'plain', 'plain', 'plain', 'plain', 'services', 'packages', 'packages'];
/** What the workflow file on the branch of #3 lacks. */
const LACKS = ['rules', 'environment', 'dispatch'];
/** How many runs may start once people have stopped, before the scheduled run and again after it. */
const MOST_RUNS = 12;

/** An environment, or a service in one. The referee keeps its notes here. */
class Service {
  deployments = [];
  waiting = new Map();
  firstAsked = new Map();
  forcedOut = new Map();
  mayBeForcedOut = new Map();

  /** The commits that a reviewer or a branch rule has kept out, and the pull requests that may have had to lose the lock. */
  declined = new Set();
  mayBeEvicted = new Set();

  /** `World.configure` sets `rules` and `branch`. */
  constructor(readonly name) {
    this.key = name.key;
    this.label = `deploy-${name.environment}`;
  }

  is(environment, service) {
    return this.name.environment === environment && this.name.service === service;
  }

  isAskedBy(pull) {
    return pull.isOpen && pull.labels.includes(this.label) && permits(this.rules, pull);
  }

  /** Whether someone's rollback has been at work since the default branch came to its commit. */
  isRolledBack({ workflow, tips: { [this.branch]: tip } }) {
    const isOurs = ({ rollback, order, tips }) =>
      (rollback.includes(this.name.environment) ||
        (this.isNew && rollback.length) ||
        (order?.startsWith('rollback ') && (this.isNew || order.startsWith(`rollback ${this.name.environment}`)))) &&
      tips.has(tip);
    // A pull request's code may stay only in the place of a rollback that went to another commit.
    const mayStay = (run) => !this.deployments.at(-1)?.pull || run.order || run.commit !== tip;
    return workflow.runs.some((run) => isOurs(run) && mayStay(run));
  }
}

export class World {
  api = new Repository();
  network = new Network(this);
  workflow = new Workflow(this);
  people = new People(this);
  referee = new Referee(this);
  pulls = [];
  tips = {};
  /** The services that the default branch has now, and by their keys all that it has ever had. */
  services = [];
  everyService = new Map();
  operatedAt = 0;
  violation;

  /** `counts` gathers how much happened. */
  constructor(
    seed,
    readonly counts,
  ) {
    const random = (this.random = seeded(seed));
    const shape = random.pick(SHAPES);
    this.isDeclared = random.chance(0.4);
    const environments = random.chance(this.isDeclared ? 0.6 : 0.15) ? ['n', 'p'] : ['n'];
    this.hasPackages = shape === 'packages';
    this.hasQueue = this.hasPackages || this.isDeclared || random.chance(0.88);
    this.hasChecks = this.hasQueue && random.chance(this.isDeclared ? 0.35 : 0.1);
    this.hasEdits = this.isDeclared && random.chance(0.5);
    const rules = drawRules(random, { ...this, environments });
    this.waitSeconds = random.chance(0.1) ? 30 : 0;
    this.hasComments = random.chance(0.2);
    this.faultRate = random.pick([0, 0, 0.03, 0.12]);
    this.lossRate = random.pick([0, 0, 0.25]);
    this.scope = { prefix: '', labelPrefix: 'deploy-', environments, services: shape === 'services' ? PACKAGES : [] };
    const config = configOf(this, rules, Object.fromEntries(environments.map((name) => [name, this.scope.services])));
    this.setTip(this.people.checked(this.api.commit(undefined, PACKAGES, { isRelease: random.chance(0.8), config })));
    if (this.services.some(({ branch }) => branch === 'develop')) this.setTip(this.tip, 'develop');
    for (const number of [1, 2, 3]) this.people.open(number);
    if (random.chance(0.2)) this.pulls[2].lacks = random.pick(this.isDeclared ? ['dispatch'] : LACKS);
    this.api.canDispatch = ({ ref, sha }) => this.dispatch(ref, sha);
  }

  get tip() {
    return this.tips.main;
  }

  serviceOf(environment, service = '') {
    const name = nameOf('', environment, service);
    if (!this.everyService.has(name.key)) this.everyService.set(name.key, new Service(name));
    return this.everyService.get(name.key);
  }

  private configure(config) {
    const { rules, services } = (this.config = config);
    const before = this.services;
    this.rules = rules;
    this.scope.environments = Object.keys(rules);
    this.services = this.scope.environments.flatMap((name) => {
      const own = this.hasPackages ? PACKAGES : services[name].length ? services[name] : [''];
      const fields = { rules: rules[name], branch: rules[name].branch ?? 'main' };
      return own.map((service) => Object.assign(this.serviceOf(name, service), fields));
    });
    if (!before.length) return;
    this.counts.edits++;
    this.trace?.(`zerv.toml: ${JSON.stringify([rules, services])}`);
    this.referee.configured(before);
  }

  setTip(commit, branch = 'main') {
    this.tips[branch] = commit;
    if (branch === 'main' && commit.config !== this.config) this.configure(commit.config);
    this.api.setRef(`refs/heads/${branch}`, commit.sha);
    this.referee.tipMoved();
    for (const run of this.workflow.runs) if (run.isGoing) run.tips.add(commit);
  }

  dispatch(ref, sha) {
    if (this.pulls.some(({ branch, lacks }) => ref === `refs/heads/${branch}` && lacks === 'dispatch')) return false;
    this.counts.dispatches++;
    this.workflow.dispatch(ref, this.api.store.objects.get(sha), { actor: 'github-actions[bot]', isDispatched: true });
    return true;
  }

  fail(violation) {
    this.trace?.(`!! ${violation}`);
    this.violation ??= violation;
  }

  /** Something happened that only a scheduled run is promised to recover from. */
  miss(what) {
    this.trace?.(what);
    this.hasMissed = true;
  }

  /** The deployment state could not be written, after which less is promised. */
  forget(what) {
    this.miss(what);
    this.hasForgotten = true;
  }

  /** Gives the first promise that was broken, if any was. */
  async play() {
    const { random, people, workflow } = this;
    const { faultRate } = this;
    this.trace?.(JSON.stringify({ ...this.scope, packages: this.hasPackages, hasQueue: this.hasQueue, faultRate }));
    this.trace?.(JSON.stringify([this.isDeclared, this.rules, this.waitSeconds, this.pulls[2].lacks]));
    // A scheduled run learns of an environment from its deployment state, which the first run writes.
    this.faultRate = 0;
    workflow.dispatch('refs/heads/main', this.tip);
    while (!workflow.runs[0].deployJobs && !this.violation) await this.advance(1);
    this.faultRate = faultRate;
    const pace = random.pick([3, 10, 30]);
    // Left to chance, a pull request would hardly ever come and go while a rollback lasts.
    for (const action of random.chance(0.1) ? ['pushMain', 'rollBack'] : []) {
      people[action]();
      await this.advance(random.below(20 * pace));
    }
    if (this.isDeclared && random.chance(0.5)) people.pushMain();
    // Nor would one command often overtake the job of another.
    for (let commands = this.isDeclared && (random.chance(0.2) || this.hasSlowPins) ? 3 : 0; commands > 0; commands--) {
      await this.advance(random.below(10 * pace));
      people.command(random.pick(['pin REF', 'rollback', undefined]));
      while (people.isOperating && !this.violation) await this.advance(1);
    }
    // Most stories begin with pull requests that want the same environment.
    for (const pull of this.pulls.slice(random.below(4))) {
      people.toggleLabel(pull);
      await this.advance(random.below(2 * pace));
    }
    for (let actions = 1 + random.below(6); actions > 0 && !this.violation; actions--) {
      people.act();
      await this.advance(random.below(2 * pace));
    }
    await this.drain();
    Object.assign(this, { faultRate: 0, isCalm: true });
    if (!this.hasMissed) this.checkPromise('Without a scheduled run');
    if (this.hasMissed || random.chance(0.1)) {
      people.schedule();
      await this.drain();
      this.checkPromise('After a scheduled run');
    } else this.counts.unscheduled++;
    return this.violation;
  }

  private checkPromise(when) {
    const broken = this.hasQueue && !this.hasForgotten && (drift(this) ?? untrueComment(this));
    if (broken) this.fail(`${when}: ${broken}`);
  }

  private async drain() {
    const before = this.counts.runs;
    while (this.network.pending.length && !this.violation) {
      await this.advance(50);
      if (this.counts.runs - before > MOST_RUNS) this.fail('Runs keep dispatching each other');
    }
    this.counts.mostRuns = Math.max(this.counts.mostRuns, this.counts.runs - before);
  }

  /** After each turn, the code that it resumed runs until it waits again. */
  private advance(turns) {
    return new Promise((done) => {
      const turn = () => {
        if (turns-- <= 0 || !this.network.pending.length || this.violation) return done();
        this.network.advance();
        // A tick that is queued from a microtask runs once all microtasks have, and costs far less than a timer.
        void Promise.resolve().then(() => process.nextTick(turn));
      };
      void Promise.resolve().then(() => process.nextTick(turn));
    });
  }
}
