import { nameOf } from '../../../src/deploy/names.js';
import { seeded } from '../random.js';
import { Network } from './network.js';
import { People } from './people.js';
import { drift, untrueComment } from './promise.js';
import { Referee } from './referee.js';
import { PACKAGES, Repository } from './repository.js';
import { Workflow } from './workflow.js';

/** One team's story, told by a seed: the real deployment code in many runs at once against the test server's API. */

const SHAPES = ['plain', 'plain', 'plain', 'plain', 'two environments', 'services', 'packages', 'packages'];
/** How many runs may start once people have stopped, before the sweep and again after it. */
const MOST_RUNS = 12;

/** An environment, or a service in one. The referee keeps its notes here. */
class Slot {
  deployments = [];
  waiting = new Map();
  firstAsked = new Map();
  forcedOut = new Map();
  mayBeForcedOut = new Map();

  constructor(readonly name) {
    this.key = name.key;
    this.label = `deploy-${name.environment}`;
  }

  is(environment, service) {
    return this.name.environment === environment && this.name.service === service;
  }

  isAskedBy({ isOpen, labels }) {
    return isOpen && labels.includes(this.label);
  }

  /** Whether someone's rollback has been at work since the default branch came to its commit. */
  isRolledBack({ workflow, tip }) {
    const isOurs = ({ rollback, tips }) => rollback.includes(this.name.environment) && tips.has(tip);
    // A pull request's code may stay only in the place of a rollback that went to another commit.
    const mayStay = (run) => !this.deployments.at(-1)?.pull || run.commit !== tip;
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
  operatedAt = 0;
  violation;

  /** `counts` gathers how much happened. */
  constructor(
    seed,
    readonly counts,
  ) {
    const random = (this.random = seeded(seed));
    const shape = random.pick(SHAPES);
    const environments = shape === 'two environments' ? ['n', 'p'] : ['n'];
    this.hasPackages = shape === 'packages';
    this.handOver = this.hasPackages || random.chance(0.88);
    this.hasComments = random.chance(0.2);
    this.faultRate = random.pick([0, 0, 0.03, 0.12]);
    this.lossRate = random.pick([0, 0, 0.25]);
    this.scope = { prefix: '', labelPrefix: 'deploy-', environments, services: shape === 'services' ? PACKAGES : [] };
    const services = shape === 'services' || this.hasPackages ? PACKAGES : [''];
    this.slots = environments.flatMap((name) => services.map((service) => new Slot(nameOf('', name, service))));
    this.setTip(this.api.commit(undefined, PACKAGES));
    for (const number of [1, 2, 3]) this.people.open(number);
    this.api.canDispatch = ({ ref, sha }) => this.wake(ref, sha);
  }

  setTip(commit) {
    this.tip = commit;
    this.api.setRef('refs/heads/main', commit.sha);
    this.referee.tipMoved();
    for (const run of this.workflow.runs) if (run.isGoing) run.tips.add(commit);
  }

  wake(ref, sha) {
    this.counts.wakes++;
    this.workflow.dispatch(ref, this.api.store.objects.get(sha), { actor: 'github-actions[bot]', isWoken: true });
    return true;
  }

  fail(violation) {
    this.trace?.(`!! ${violation}`);
    this.violation ??= violation;
  }

  /** Something happened that only a sweep is promised to make up for. */
  miss(what) {
    this.trace?.(what);
    this.hasMissed = true;
  }

  /** The record could not be written, after which less is promised. */
  forget(what) {
    this.miss(what);
    this.hasForgotten = true;
  }

  /** Gives the first promise that was broken, if any was. */
  async play() {
    const { random, people, workflow } = this;
    const { faultRate } = this;
    this.trace?.(JSON.stringify({ ...this.scope, packages: this.hasPackages, handOver: this.handOver, faultRate }));
    // A sweep learns of an environment from its record, which the first run writes.
    this.faultRate = 0;
    workflow.dispatch('refs/heads/main', this.tip);
    while (!workflow.runs[0].legs) await this.advance(1);
    this.faultRate = faultRate;
    const pace = random.pick([3, 10, 30]);
    // Left to chance, a pull request would hardly ever come and go while a rollback lasts.
    for (const deed of random.chance(0.1) ? ['pushMain', 'rollBack'] : []) {
      people[deed]();
      await this.advance(random.below(20 * pace));
    }
    // Most stories begin with pull requests that want the same environment.
    for (const pull of this.pulls.slice(random.below(4))) {
      people.toggleLabel(pull);
      await this.advance(random.below(2 * pace));
    }
    for (let deeds = 1 + random.below(6); deeds > 0 && !this.violation; deeds--) {
      people.act();
      await this.advance(random.below(2 * pace));
    }
    await this.drain();
    Object.assign(this, { faultRate: 0, isCalm: true });
    if (!this.hasMissed) this.checkPromise('Without a sweep');
    if (this.hasMissed || random.chance(0.1)) {
      people.sweep();
      await this.drain();
      this.checkPromise('After a sweep');
    } else this.counts.unswept++;
    return this.violation;
  }

  private checkPromise(when) {
    const broken = this.handOver && !this.hasForgotten && (drift(this) ?? untrueComment(this));
    if (broken) this.fail(`${when}: ${broken}`);
  }

  private async drain() {
    const before = this.counts.runs;
    while (this.network.pending.length && !this.violation) {
      await this.advance(50);
      if (this.counts.runs - before > MOST_RUNS) this.fail('Runs keep waking each other');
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
