import { finish } from '../../../src/deploy/finish.js';
import { lock } from '../../../src/deploy/lock.js';
import { plan } from '../../../src/deploy/plan/plan.js';
import { event } from '../events.js';
import { changedSince, differing, PACKAGES } from './repository.js';

/**
 * The README's workflow as GitHub runs it: `plan`, then a leg for each deployment in its concurrency group. Without
 * hand-over it is the older form, whose matrix is `requested`.
 */
export class Workflow {
  runs = [];
  private readonly groups = new Map();

  constructor(private readonly world) {}

  /** A run that has no jobs yet. */
  create(fields) {
    const run = { id: String(this.runs.length + 1), attempt: 1, actor: 'author', rollback: [], jobs: [], ...fields };
    this.runs.push(run);
    return run;
  }

  dispatch(ref, commit, fields) {
    const pull = this.world.pulls.find(({ branch }) => ref === `refs/heads/${branch}`);
    const happening = { ...event('workflow_dispatch', ref, commit.sha), branch: /^refs\/heads\/(.*)/.exec(ref)?.[1] };
    this.start(this.create({ event: happening, commit, pull, ...fields }));
  }

  /** With `legs`, only those are run again, on the outputs of the earlier `plan`. */
  start(run, legs) {
    const { world } = this;
    const { name, payload } = run.event;
    world.counts.runs++;
    world.trace?.(`run ${run.id}/${run.attempt}: ${name} ${payload.action ?? ''} ${run.event.ref} ${run.commit.sha}`);
    void this.during(run, async () => {
      run.legs = legs ?? (await this.plan(run));
      if (!run.isCancelled) await Promise.all(run.legs.map((leg) => this.leg(run, leg)));
    }).catch((error) => world.fail(error.stack));
  }

  async during(run, work) {
    const shown = { status: 'in_progress', run_attempt: run.attempt, jobs: [] };
    Object.assign(run, { isGoing: true, isCancelled: false, jobs: [] });
    (run.tips ??= new Set()).add(this.world.tip);
    this.world.api.runs.set(run.id, shown);
    await this.world.network.wait();
    if (!run.isCancelled) await work();
    // GitHub takes a moment to mark a run as completed.
    await this.world.network.wait();
    shown.status = 'completed';
    run.isGoing = false;
  }

  /** A job that is cancelled still runs its post step. One whose runner dies does not. */
  stop(run, how) {
    run.isCancelled = true;
    for (const job of run.jobs) {
      if (job.ending || (job.isInPost && how === 'cancelled')) continue;
      job.ending = how;
      job.stop?.();
    }
  }

  private async plan(run) {
    const { network, referee, scope, slots, handOver, hasPackages, hasComments, api } = this.world;
    const { commit, rollback } = run;
    const packages = {
      sha: commit.sha,
      names: PACKAGES,
      versionOf: async (name) => commit.contents[name].slice(0, 7),
      differingFrom: async (sha) => new Set(differing(commit, api.store.objects.get(sha))),
      changedSince: async (sha) => new Set(changedSince(commit, api.store.objects.get(sha))),
    };
    const request = { ...scope, deployLabel: 'deploy', rules: new Map(), handOver, rollback, comment: hasComments };
    if (hasPackages) request.packages = async () => packages;
    const job = { run };
    run.jobs.push(job);
    const asked = referee.asks(run);
    const result = await network.step(job, 'plan', (context) => plan(context, request));
    if (!result) return [];
    referee.planned(asked, result);
    const isDue = (slot) =>
      handOver
        ? result.deployments.some(({ environment, service = '' }) => slot.is(environment, service))
        : result.requested.some(({ name }) => name.environment === slot.name.environment);
    return slots.filter(isDue).map((slot) => ({ slot }));
  }

  private async leg(run, leg) {
    const { network } = this.world;
    const job = { run };
    run.jobs.push(job);
    leg.isDone = false;
    await network.wait();
    if (job.ending) return;
    if (!(await this.enter(job, leg.slot))) {
      this.world.trace?.(`run ${run.id}: the pending leg for ${leg.slot.key} is cancelled`);
      this.world.api.runs.get(run.id).jobs.push({ conclusion: 'cancelled' });
      this.world.counts.displaced++;
      return;
    }
    await network.wait();
    if (!job.ending) leg.isDone = await this.deploy(job, leg.slot);
    const group = this.groups.get(leg.slot);
    if (group.waiting) group.waiting(true);
    else this.groups.delete(leg.slot);
    group.waiting = undefined;
  }

  /** A concurrency group runs one job and keeps one pending. The next to come cancels that one. */
  private enter(job, slot) {
    const group = this.groups.get(slot);
    if (!group) return this.groups.set(slot, {});
    group.waiting?.(false);
    return new Promise((go) => (group.waiting = go));
  }

  private async deploy(job, slot) {
    const { network, referee, random, isCalm } = this.world;
    const { run } = job;
    const { id, attempt } = run;
    let ticket;
    const request = {
      name: slot.name,
      label: `deploy-${slot.name.environment}`,
      job: { kind: 'run', run: id, attempt, job: 'deploy', token: `${id}/${attempt}/${slot.key}` },
      isRollback: run.rollback.includes(slot.name.environment),
      waitSeconds: 0,
      force: false,
      remember: (given) => (ticket = JSON.stringify(given)),
    };
    const asked = referee.asks(run);
    const answer = await network.step(job, `lock ${slot.key}`, (context) => lock(context, request));
    let result = answer ? 'success' : 'failure';
    if (answer?.owner && !job.ending) {
      const deployment = referee.begins(asked, slot, answer.owner);
      for (let turns = random.below(8); turns >= 0 && !job.ending; turns--) await network.wait();
      if (run.commit.isBroken || (!isCalm && random.chance(0.05))) result = 'failure';
      referee.ends(deployment, job.ending ?? result);
    } else if (ticket?.includes('"deployment"')) referee.abandons(run, slot, job.ending ?? result);
    if (job.ending === 'died') return false;
    result = job.ending ?? result;
    Object.assign(job, { isInPost: true, ending: undefined });
    if (ticket) await network.step(job, `post ${slot.key}`, (context) => finish(context, JSON.parse(ticket), result));
    if (!job.ending) referee.reports(run, slot);
    return result === 'success';
  }
}
