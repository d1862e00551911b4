import { finish } from '../../../src/deploy/commands/lock.js';
import { lock } from '../../../src/deploy/commands/lock.js';
import { plan } from '../../../src/deploy/commands/plan.js';
import { event } from '../events.js';
import { changedSince, differing, PACKAGES, releaseIn, versionOf } from './repository.js';
import { asInputs } from './rules.js';

/**
 * The README's workflow as GitHub runs it: `plan`, then a deploy job for each deployment in its concurrency group. Without
 * a deployment queue it is the older form, whose matrix is `requested`.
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

  /** With `deployJobs`, only those are run again, on the outputs of the earlier `plan`. */
  start(run, deployJobs) {
    const { world } = this;
    const { name, payload } = run.event;
    world.counts.runs++;
    world.trace?.(`run ${run.id}/${run.attempt}: ${name} ${payload.action ?? ''} ${run.event.ref} ${run.commit.sha}`);
    void this.during(run, async () => {
      run.deployJobs = deployJobs ?? (await this.plan(run));
      if (!run.isCancelled) await Promise.all(run.deployJobs.map((deployJob) => this.deployJob(run, deployJob)));
    }).catch((error) => world.fail(error.stack));
  }

  async during(run, work) {
    const shown = {
      status: 'in_progress',
      run_attempt: run.attempt,
      jobs: [],
      event: run.event.name,
      head_sha: run.event.sha,
    };
    shown.approvals = this.world.api.runs.get(run.id)?.approvals ?? [];
    Object.assign(run, { isGoing: true, isCancelled: false, jobs: [], verdict: undefined });
    run.tips = new Set([...(run.tips ?? []), ...Object.values(this.world.tips)]);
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

  /** Only a dispatch runs the workflow file of a pull request's own branch, which may be an older one. */
  private inputsOf({ event: { name }, pull, rollback, order }) {
    const { scope, rules, hasQueue, isDeclared, hasPackages, hasComments } = this.world;
    const lacks = name === 'workflow_dispatch' ? pull?.lacks : undefined;
    const environments = scope.environments.slice(lacks === 'environment' ? 1 : 0);
    const own = Object.entries(lacks === 'rules' ? {} : rules).filter(([each]) => environments.includes(each));
    const stated = isDeclared
      ? { ...scope, environments: [], services: [], hasQueue: false, rules: new Map() }
      : { ...scope, environments, hasQueue: hasQueue, rules: asInputs(Object.fromEntries(own)) };
    return { ...stated, deployLabel: 'deploy', rollback, command: order, comment: hasComments, byPackage: hasPackages };
  }

  private checkoutOf({ commit }) {
    const { api, hasPackages } = this.world;
    const at = (sha) => api.store.objects.get(sha);
    const forEach = (answer) => new Map((hasPackages ? PACKAGES : ['']).map((name) => [name, answer(name)]));
    return {
      packages: async () => ({ sha: commit.sha, names: PACKAGES }),
      versions: async (sha) => forEach((name) => ({ version: versionOf(at(sha), name) })),
      tagPrefixes: async () => forEach((name) => `${name}/`),
      formats: async (version) => ({ version }),
      releases: async (sha) => forEach((name) => releaseIn(at(sha), name)?.sha),
      differing: async (sha, other) => new Set(differing(at(sha), at(other))),
      changedSince: async (sha) => new Set(changedSince(commit, at(sha))),
    };
  }

  private async plan(run) {
    const { network, referee, everyService, hasQueue, api } = this.world;
    const job = { run };
    run.jobs.push(job);
    const asked = referee.asks(run);
    const checkout = this.checkoutOf(run);
    const result = await network.step(job, 'plan', (context) => plan({ ...context, checkout }, this.inputsOf(run)));
    if (run.attempt === 1) run.onPlanned?.(run, result);
    if (!result) return [];
    const deployJobs = [...everyService.values()].flatMap((service) => {
      const entry = result.deployments.find((each) => service.is(each.environment, each.service ?? ''));
      if (hasQueue) return entry ? { service, entry, commit: api.store.objects.get(entry.sha) } : [];
      const isRequested = result.requested.some(({ name }) => name.environment === service.name.environment);
      return isRequested ? { service, commit: run.commit } : [];
    });
    referee.planned(asked, result, deployJobs);
    return deployJobs;
  }

  private async deployJob(run, deployJob) {
    const { network } = this.world;
    const job = { run };
    run.jobs.push(job);
    await network.wait();
    for (let turns = this.world.hasSlowPins && run.order ? 200 : 0; turns > 0; turns--) await network.wait();
    if (job.ending) return;
    if (!(await this.enter(job, deployJob.service))) {
      this.world.trace?.(`run ${run.id}: the pending job for ${deployJob.service.key} is cancelled`);
      this.world.api.runs.get(run.id).jobs.push({ conclusion: 'cancelled' });
      this.world.counts.displaced++;
      return;
    }
    await network.wait();
    if (!job.ending && (await this.isLetIn(job, deployJob))) await this.deploy(job, deployJob);
    const group = this.groups.get(deployJob.service);
    if (group.waiting) group.waiting(true);
    else this.groups.delete(deployJob.service);
    group.waiting = undefined;
  }

  /** A job that a GitHub Environment keeps out fails before any step. It holds its concurrency group until then. */
  private async isLetIn(job, deployJob) {
    const { world } = this;
    const { network, random, api, referee } = world;
    const { run } = job;
    const { environment } = deployJob.service.name;
    if (!deployJob.service.rules.hasReviewers) return true;
    for (let turns = random.below(20); turns > 0; turns--) await network.wait();
    if (job.ending) return false;
    run.verdict ??= world.isCalm ? 'approved' : random.pick(['approved', 'approved', 'approved', 'rejected', 'barred']);
    const shown = api.runs.get(run.id);
    if (run.verdict !== 'barred') shown.approvals.push({ state: run.verdict, environments: [{ name: environment }] });
    if (run.verdict === 'approved') return true;
    shown.jobs.push({ name: `deploy (${environment}, ${deployJob.commit.sha})`, conclusion: 'failure', steps: [] });
    world.counts.declined++;
    world.miss(`Run ${run.id} is ${run.verdict} for ${deployJob.service.key}, and no event says so.`);
    referee.declines(run, deployJob);
    return false;
  }

  /** A concurrency group runs one job and keeps one pending. The next to come cancels that one. */
  private enter(job, service) {
    const group = this.groups.get(service);
    if (!group) return this.groups.set(service, {});
    group.waiting?.(false);
    return new Promise((go) => (group.waiting = go));
  }

  private async deploy(job, deployJob) {
    const { network, referee, random, isCalm, waitSeconds } = this.world;
    const { service, entry, commit } = deployJob;
    const { run } = job;
    const { id, attempt } = run;
    let post;
    const request = {
      name: service.name,
      label: `deploy-${service.name.environment}`,
      job: { kind: 'run', run: id, attempt, job: 'deploy', token: `${id}/${attempt}/${service.key}` },
      isRollback: run.rollback.includes(service.name.environment),
      entry,
      waitSeconds,
      force: false,
    };
    const asked = referee.asks(run);
    const answer = await network.step(job, `lock ${service.key}`, (context) =>
      lock(context, request, (given) => (post = JSON.stringify(given))),
    );
    let result = answer ? 'success' : 'failure';
    if (answer?.owner && !job.ending) {
      const deployment = referee.begins(asked, deployJob, answer.owner, JSON.parse(post).deployment.source);
      for (let turns = random.below(8); turns >= 0 && !job.ending; turns--) await network.wait();
      if (commit.isBroken || (!isCalm && random.chance(0.05))) result = 'failure';
      referee.ends(deployment, job.ending ?? result);
    } else if (post?.includes('"deployment"')) referee.abandons(run, deployJob, job.ending ?? result);
    if (job.ending === 'died') return;
    result = job.ending ?? result;
    Object.assign(job, { isInPost: true, ending: undefined });
    if (post) await network.step(job, `post ${service.key}`, (context) => finish(context, JSON.parse(post), result));
    if (!job.ending) referee.reports(run, service);
  }
}
