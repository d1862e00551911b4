import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { METADATA, runAction } from '../action.js';
import { BUNDLE, run, scratch } from '../process.js';
import { expand, expandAll, holds } from './expressions.js';

/**
 * Runs workflow YAML against the test server: jobs in the order in which they are written, reusable workflows, a
 * one-dimensional matrix, and each job with a token that has only the permissions that the YAML grants.
 */

const OWN = { workflow_repository: 'org/zerv-action', workflow_sha: 'f'.repeat(40) };
const read = (path) => parse(readFileSync(path, 'utf8'));

class Job {
  workspace = scratch();
  steps = {};
  log = '';
  private readonly env = {};
  private readonly posts = [];

  constructor(
    private readonly runner,
    private readonly contexts,
  ) {}

  async run({ steps, outputs }) {
    let isSound = true;
    for (const step of steps) {
      const contexts = { ...this.contexts, steps: this.steps };
      if (!isSound || !holds(step.if, contexts)) continue;
      const { code = 0, outputs: given = {}, log = '' } = (await this.step(step, contexts)) ?? {};
      this.steps[step.id] = { outputs: given };
      this.log += log;
      isSound = code === 0;
    }
    for (const post of this.posts.reverse()) await post();
    const result = isSound ? 'success' : 'failure';
    return { result, outputs: expandAll(outputs, { ...this.contexts, steps: this.steps }), log: this.log };
  }

  private async step({ uses, run: script, ...step }, contexts) {
    const { hub, event, env: base, foreign } = this.runner;
    const inputs = expandAll(step.with, contexts);
    const env = { ...base, GITHUB_JOB: contexts.github.job, ...this.env, ...expandAll(step.env, contexts) };
    if (script) {
      const { code, stdout, stderr } = await run('bash', ['-e', '-c', script], { cwd: this.workspace, env });
      return { code, log: stdout + stderr };
    }
    if (uses.startsWith('actions/checkout@')) return this.checkOut(inputs, contexts.github.token);
    if (!uses.startsWith('./') && uses !== 'org/zerv-action@v1') return foreign(uses, this.workspace);

    const unknown = Object.keys(inputs).find((name) => !(name in METADATA.inputs));
    if (unknown) throw new Error(`action.yml has no input ${unknown}`);
    const options = {
      hub,
      event,
      env,
      cwd: this.workspace,
      action: uses[0] === '.' ? join(this.workspace, uses) : BUNDLE,
    };
    const result = await runAction({ token: contexts.github.token, ...inputs }, options);
    Object.assign(this.env, result.exported);
    this.posts.push(result.post);
    return result;
  }

  private async checkOut({ repository, ref, path = '' }, token) {
    const folder = join(this.workspace, path);
    mkdirSync(folder, { recursive: true });
    if (repository === OWN.workflow_repository && ref === OWN.workflow_sha) cpSync(BUNDLE, folder, { recursive: true });
    else if (repository) throw new Error(`There is no ${repository} at ${ref}`);
    else await this.runner.hub.checkout(ref ? { sha: ref } : this.runner.event, { path: folder, token });
  }
}

export class Runner {
  /** `foreign` stands in for other people's actions. */
  constructor(hub, event, { env = {}, vars = {}, inputs = {}, job = OWN, foreign = () => undefined } = {}) {
    const id = String(hub.runs.size + 1);
    const github = { event_name: event.name, event: event.payload, ref: event.ref, sha: event.sha };
    const own = { GITHUB_RUN_ID: id, GITHUB_REPOSITORY: 'acme/app', GITHUB_ACTOR: 'author' };
    Object.assign(this, { hub, event, id, foreign, env: { ...own, ...env }, contexts: { github, vars, inputs, job } });
  }

  /** Each job's result by its name, and each leg's by "name (value)". `workflow` is a path or the parsed YAML. */
  async run(workflow) {
    this.hub.runs.set(this.id, { status: 'in_progress', run_attempt: 1 });
    const results = await this.jobs(typeof workflow === 'string' ? read(workflow) : workflow, this.contexts.inputs);
    this.hub.runs.get(this.id).status = 'completed';
    return results;
  }

  private async jobs(workflow, inputs, granted) {
    const results = {};
    for (const [name, job] of Object.entries(workflow.jobs)) {
      const permissions = job.permissions ?? workflow.permissions ?? granted;
      const github = { ...this.contexts.github, job: name, token: this.hub.tokenWith(permissions) };
      const contexts = { ...this.contexts, github, inputs, needs: results, secrets: {}, matrix: {} };
      const isReady = [job.needs ?? []].flat().every((needed) => results[needed].result === 'success');
      if (!isReady || !holds(job.if, contexts)) results[name] = { result: 'skipped' };
      else if (job.uses) results[name] = await this.call(job, permissions, contexts);
      else if (!job.strategy) results[name] = await new Job(this, contexts).run(job);
      else {
        const [[key, values]] = Object.entries(job.strategy.matrix);
        if (!expand(values, contexts).length) throw new Error(`The matrix of ${name} is empty`);
        for (const value of expand(values, contexts)) {
          results[`${name} (${value})`] = await new Job(this, { ...contexts, matrix: { [key]: value } }).run(job);
        }
      }
    }
    return results;
  }

  private async call(job, permissions, contexts) {
    const workflow = read(/\.github\/workflows\/[\w.]+/.exec(job.uses)[0]);
    const { inputs = {}, outputs } = workflow.on.workflow_call;
    const defaults = Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, input.default ?? '']));
    const jobs = await this.jobs(workflow, { ...defaults, ...expandAll(job.with, contexts) }, permissions);
    const [{ result, log }] = Object.values(jobs);
    const values = Object.fromEntries(Object.entries(outputs).map(([name, { value }]) => [name, value]));
    return { result, log, outputs: expandAll(values, { jobs }) };
  }
}
