import { ZervError } from '../../../src/base/errors.js';
import { Client } from '../../../src/github/client.js';

/** Runs the steps of many jobs at once. The seed decides the order of every request and answer, and the faults. */

const SILENCE = { status: 0, headers: {}, data: 'No answer' };
/** How often a step goes straight on. Some steps are fast and some stall for long, since that is when races show. */
const HASTE = [0.3, 0.9, 0.97, 1];

export class Network {
  /** What can happen next: a request arrives, an answer arrives, or a wait ends. */
  pending = [];
  time = 0;

  constructor(private readonly world) {}

  wait(step, value) {
    return new Promise((resume) => this.pending.push({ step, resume, value }));
  }

  advance() {
    const { pending, world } = this;
    const [{ step, resume, value }] = pending.splice(world.random.below(pending.length), 1);
    this.time += 1000;
    if (!step?.isStopped) resume(value);
  }

  /** One step of a job. It gives what `work` gives, or nothing if that fails or the job's `stop` is called. */
  step(job, name, work) {
    const { world } = this;
    const { run } = job;
    const step = { run, name: `run ${run.id} ${name}`, haste: world.random.pick(HASTE), from: world.api.writes.length };
    const say = (text) => world.trace?.(`${step.name}: ${text}`);
    const log = {
      debug() {},
      info: say,
      warn: (text) => (text.includes('be written') ? world.forget(text) : say(text)),
    };
    const sleep = (milliseconds) => ((this.time += milliseconds), this.wait(step));
    const client = new Client({
      transport: (request) => this.send(step, request),
      clock: { now: () => this.time, sleep, random: world.random.next },
      log,
      apiUrl: '',
      graphqlUrl: '/graphql',
      repository: 'acme/app',
      repositoryId: 'R_app',
      deadline: Infinity,
    });
    const { id, attempt, event, actor } = run;
    return new Promise((end) => {
      job.stop = () => ((step.isStopped = true), end());
      work({ client, log, event, url: '', actor, run: id, attempt, workflow: 'deploy.yml' }).then(end, (error) => {
        // A refusal is a fair end of a step. Anything else is a bug.
        if (error instanceof ZervError) world.miss(`${step.name} failed: ${error.message}`);
        else world.fail(error.stack);
        end();
      });
    });
  }

  private send(step, request) {
    const { random } = this.world;
    if (!random.chance(step.haste)) return this.wait().then(() => this.answer(step, request));
    return this.answer(step, request);
  }

  private answer(step, request) {
    const { world } = this;
    const { random } = world;
    const reply = random.chance(world.faultRate) ? this.fault(step, request) : this.serve(step, request);
    return random.chance(step.haste) && !step.isStopped ? reply : this.wait(step, reply);
  }

  private serve(step, { method, url, body }, behind) {
    const { world } = this;
    const { api } = world;
    const written = api.writes.length;
    const reply = api.handle({ method, path: url, token: api.token, body, behind });
    world.counts.requests++;
    world.traceRequest?.(step, `${method} ${url}${behind ? ` (${behind} behind)` : ''}`, api.writes.slice(written));
    if (api.writes.length > written) world.referee.afterWrite();
    return reply;
  }

  private fault(step, request) {
    const { world } = this;
    const kind = world.random.below(6);
    world.counts.faults++;
    world.hasFaults = true;
    world.trace?.(`${step.name}: fault ${kind} at ${request.method} ${request.url}`);
    if (kind === 0) return { status: 502, headers: {}, data: {} };
    if (kind === 1) return { status: 429, headers: { 'retry-after': 1 }, data: {} };
    if (kind === 2) return (this.serve(step, request), SILENCE);
    // Octokit gives a reply that was cut off as its status with an empty text.
    if (kind === 3) return { ...this.serve(step, request), data: '' };
    if (kind === 4) return this.serve(step, request, this.lag(step));
    // The caller gives up, and the request is carried out later all the same. Nothing could guard a comment from that.
    const arrive = () => {
      const written = world.api.writes.length;
      this.serve(step, request);
      if (world.api.writes.length > written) world.miss('A write arrives after its caller gave up.');
    };
    if (!step.run.isByOperator && !request.url.includes('/comments')) this.pending.push({ resume: arrive });
    return SILENCE;
  }

  /**
   * The assumptions that docs/reference/deployments.md states: a step does not read commits or the deployment state from before
   * it began, nor locks from before its pull request last changed or a person locked or unlocked by hand.
   */
  private lag(step) {
    const { world } = this;
    const { writes } = world.api;
    const oldest = Math.max(step.run.pull?.changedAt ?? 0, world.operatedAt, writes.length - 1 - world.random.below(3));
    let index = writes.length;
    while (index > oldest && (index > step.from || writes[index - 1].ref.endsWith('-lock'))) index--;
    if (index < writes.length) world.miss('A read lags.');
    return writes.length - index;
  }
}
