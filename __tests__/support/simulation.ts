import { setImmediate as settle } from 'node:timers/promises';
import { ZervError } from '../../src/base/errors.js';
import { endJobLock, lock } from '../../src/deploy/lock.js';
import { lockName } from '../../src/deploy/names.js';
import { plan } from '../../src/deploy/plan.js';
import { status } from '../../src/deploy/status.js';
import { Client } from '../../src/github/client.js';
import { Api } from './github/api.js';
import { Memory } from './github/stores.js';
import { seeded } from './random.js';

/**
 * The real lock code, in many runs at once against the test server's API. A seed decides the order of every request
 * and answer, the faults, the crashes, and what people do to labels meanwhile.
 */

const NAME = lockName('', 'n');
const LABEL = 'deploy-n';
const SCOPE = { prefix: '', labelPrefix: 'deploy-', environments: ['n'], services: [] };
const REQUEST = { name: NAME, label: LABEL, allowed: new Map(), waitSeconds: 0 };
const PULLS = [1, 2, 3];
const QUIET = { debug() {}, info() {}, warn() {} };

export class Violation extends Error {}

export class Simulation {
  api = new Api(new Memory());
  counts = { grants: 0, takeOvers: 0, faults: 0, crashes: 0 };
  private readonly random;
  /** What can happen next: a request arrives, an answer arrives, or a sleep ends. */
  private steps = [];
  private readonly actors = new Set();
  /** The owners that were told they hold the lock, and have been entitled to it ever since they asked. */
  private readonly holders = new Set();
  /** For each pull request, its latest change: an object that is replaced on the next. */
  private readonly changes = new Map();
  private isCalm = false;
  private time = 0;
  private runs = 0;
  private crash;

  constructor(seed) {
    this.random = seeded(seed);
    for (const number of PULLS) this.change(number, () => this.api.openPull(number, { labels: [LABEL] }));
  }

  async play(length) {
    for (let turn = 0; turn < length; turn++) {
      if (!this.steps.length || this.random.chance(0.16)) this.happen();
      else this.advance();
      await this.check();
    }
    this.isCalm = true;
    await this.drain();
    await this.checkNothingIsStuck();
    return this;
  }

  private happen() {
    const { api, random } = this;
    const number = random.pick(PULLS);
    const pull = api.pulls.get(number);
    const toggleLabel = () => this.change(number, () => api.label(number, ...(pull.labels.length ? [] : [LABEL])));
    const toggleOpen = () => this.change(number, () => (pull.state = pull.state === 'open' ? 'closed' : 'open'));
    const wake = () => this.startPull(number);
    random.pick([
      ...[toggleLabel, toggleLabel, toggleOpen, wake, wake, wake],
      () => (toggleLabel(), wake()),
      () => this.startJob(String(++this.runs), 1),
      () => this.rerun(),
      () => this.start({}, (run) => status(run, SCOPE, 'sweep')),
      () => this.kill(random.pick([...this.actors])),
    ])();
  }

  private change(number, edit) {
    edit();
    this.holders.delete(`refs/pull/${number}/merge`);
    this.changes.set(number, { writes: this.api.writes.length });
  }

  private startPull(number) {
    const change = this.changes.get(number);
    const usesPlan = !this.isCalm && this.random.chance(0.5);
    this.start({ number }, async (run) => {
      const isHeld = usesPlan
        ? (await plan(run, { ...SCOPE, deployLabel: 'deploy', allowed: new Map() })).granted.has('n')
        : 'held' in (await lock(run, { ...REQUEST, owner: { kind: 'pull', number } }));
      if (isHeld && this.changes.get(number) === change) this.grant(`refs/pull/${number}/merge`);
    });
  }

  private startJob(id, attempt) {
    const owner = { kind: 'run', run: id, attempt, job: 'deploy', token: `${id}/${attempt}` };
    const holder = `run/${id}/${attempt}/deploy`;
    this.api.runs.set(id, { status: 'in_progress', run_attempt: attempt });
    const onEnd = () => {
      this.holders.delete(holder);
      this.api.runs.set(id, { status: 'completed', run_attempt: attempt });
    };
    this.start({ id, attempt, onEnd }, async (run) => {
      const result = await lock(run, { ...REQUEST, owner }).catch((error) => this.tolerate(error));
      if (result?.held) {
        this.grant(holder);
        for (let rounds = this.random.below(6); rounds > 0; rounds--) await run.client.clock.sleep(1);
        this.holders.delete(holder);
      }
      await endJobLock(run, NAME, owner, result?.held?.sha);
    });
  }

  private rerun() {
    const [id, run] = this.random.pick([...this.api.runs].filter(([, { status }]) => status === 'completed')) ?? [];
    if (run) this.startJob(id, run.run_attempt + 1);
  }

  private grant(holder) {
    this.counts.grants++;
    this.holders.add(holder);
  }

  private start(actor, work) {
    this.actors.add(actor);
    const wait = (value) => new Promise((resume) => this.steps.push({ actor, run: () => resume(value) }));
    const client = new Client({
      transport: (request) => new Promise((answer) => this.send(actor, request, (reply) => answer(wait(reply)))),
      clock: { now: () => this.time, sleep: (milliseconds) => ((this.time += milliseconds), wait()), random: () => 0 },
      ...{ log: QUIET, apiUrl: '', graphqlUrl: '/graphql', repository: 'acme/app', repositoryId: 'R_app' },
      deadline: this.time + 120_000,
    });
    const payload = actor.number ? { pull_request: { number: actor.number } } : {};
    const event = { name: actor.number ? 'pull_request' : 'push', ref: '', branch: 'main', payload };
    work({ client, log: QUIET, event, url: '', actor: 'a', id: actor.id ?? '0', attempt: actor.attempt ?? 1 })
      .catch((error) => this.tolerate(error))
      .finally(() => this.end(actor));
  }

  /** A refusal is a fair end of a run. Anything else is a bug. */
  private tolerate(error) {
    if (!(error instanceof ZervError)) this.crash = error;
  }

  private end(actor) {
    this.actors.delete(actor);
    actor.onEnd?.();
  }

  /** What it has sent still arrives. */
  private kill(actor) {
    if (!actor) return;
    this.counts.crashes++;
    actor.isDead = true;
    this.end(actor);
  }

  private send(actor, { method, url, body }, answer) {
    const { api, random } = this;
    const serve = (behind) => structuredClone(api.handle({ method, path: url, token: api.token, body, behind }));
    const silence = { status: 0, headers: {}, data: 'No answer' };
    const faults = [
      () => answer({ status: 502, headers: {}, data: {} }),
      () => answer({ status: 429, headers: { 'retry-after': 1 }, data: {} }),
      () => (serve(), answer(silence)),
      // The caller gives up, and the request is carried out later all the same.
      () => (this.steps.push({ run: serve }), answer(silence)),
      // The one assumption, which docs/locks.md states: a run does not read from before its pull request last changed.
      () =>
        answer(serve(Math.min(1 + random.below(3), api.writes.length - (this.changes.get(actor.number)?.writes ?? 0)))),
    ];
    const run = () => {
      if (this.isCalm || !random.chance(0.15)) return answer(serve());
      this.counts.faults++;
      random.pick(faults)();
    };
    this.steps.push({ run });
  }

  /** Some runs are fast and some stall for long, since that is when races show. */
  private advance() {
    const index = this.random.chance(0.6) ? this.steps.length - 1 : this.random.below(this.steps.length);
    const [{ actor, run }] = this.steps.splice(index, 1);
    const before = this.owner();
    if (!actor?.isDead) run();
    if (before && this.owner() && before !== this.owner()) this.counts.takeOvers++;
  }

  private owner() {
    return this.api.lockFile('n')?.reason.slice('owner:'.length);
  }

  private async check() {
    await settle();
    if (this.crash) throw this.crash;
    const [holder, other] = this.holders;
    if (other) throw new Violation(`Two holders: ${holder} and ${other}`);
    if (holder && holder !== this.owner()) throw new Violation(`The lock of ${holder} was removed while it was live`);
  }

  private async drain() {
    while (this.steps.length) {
      this.advance();
      await this.check();
    }
  }

  private async checkNothingIsStuck() {
    for (const number of PULLS) this.change(number, () => this.api.label(number));
    this.change(4, () => this.api.openPull(4, { labels: [LABEL] }));
    this.startPull(4);
    await this.check();
    await this.drain();
    if (!this.holders.has('refs/pull/4/merge')) throw new Violation(`The lock is stuck with ${this.owner()}`);
  }
}
