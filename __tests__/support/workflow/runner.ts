import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'yaml';
import { METADATA, parseCommandFile, runAction } from '../action.js';
import { BUNDLE, run, scratch } from '../process.js';
import { readWorkflow } from './documents.js';
import { expand, expandAll, holds } from './expressions.js';
import { beginRun, fileJob, jobKey } from './runs.js';

/**
 * Runs workflow YAML against the test server: jobs in the order in which they are written, reusable workflows, a
 * matrix of one dimension or of `include`, and each job with a token that has only the permissions that the YAML grants.
 * Each job files a check run, also if it is skipped.
 */

const OWN = { workflow_repository: 'org/zerv-action', workflow_sha: 'f'.repeat(40) };

/** A variable is text even if its expression gave a boolean. */
const asTexts = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));

class Job {
  workspace = scratch();
  steps = {};
  log = '';
  summary = '';
  private readonly env = {};
  private readonly posts = [];

  constructor(
    private readonly runner,
    private readonly contexts,
  ) {}

  async run({ steps, outputs, env }) {
    Object.assign(this.env, asTexts(expandAll(env, this.contexts)));
    const contexts = { ...this.contexts, steps: this.steps, env: this.env };
    let result = 'success';
    for (const step of steps) {
      if (!holds(step.if, contexts, result === 'failure')) continue;
      const { code = 0, outputs: given = {}, log = '', summary = '' } = (await this.step(step, contexts)) ?? {};
      this.steps[step.id] = { outputs: given, outcome: code === 0 ? 'success' : 'failure' };
      this.log += log;
      this.summary += summary;
      if (code !== 0) result = 'failure';
    }
    for (const post of this.posts.reverse()) this.log += (await post(result)).log;
    return { result, outputs: expandAll(outputs, contexts), log: this.log, summary: this.summary };
  }

  private async step({ uses, run: script, ...step }, contexts) {
    const { hub, event, env: base, foreign } = this.runner;
    const inputs = expandAll(step.with, contexts);
    const env = { ...base, GITHUB_JOB: contexts.github.job, ...this.env, ...expandAll(step.env, contexts) };
    if (script) {
      const file = join(scratch({ output: '' }), 'output');
      const options = { cwd: this.workspace, env: { GITHUB_SERVER_URL: hub.url, GITHUB_OUTPUT: file, ...env } };
      const { code, stdout, stderr } = await run('bash', ['-e', '-c', script], options);
      return { code, log: stdout + stderr, outputs: parseCommandFile(readFileSync(file, 'utf8')) };
    }
    if (uses.startsWith('actions/checkout@')) {
      return this.checkOut(inputs, contexts.github.token).catch(({ message }) => ({ code: 1, log: message }));
    }
    if (!uses.startsWith('./') && uses !== 'org/zerv-action@v1') return foreign(uses, this.workspace, inputs);

    const unknown = Object.keys(inputs).find((name) => !(name in METADATA.inputs));
    if (unknown) throw new Error(`action.yml has no input ${unknown}`);
    const action = uses[0] === '.' ? join(this.workspace, uses) : BUNDLE;
    const options = { hub, event, env, cwd: this.workspace, action, isWarm: true };
    const deployment = JSON.stringify(Object.keys(contexts.matrix).length ? contexts.matrix : null);
    const result = await runAction({ token: contexts.github.token, deployment, ...inputs }, options);
    Object.assign(this.env, result.exported);
    // Without state, the post step has nothing to do.
    if (Object.keys(result.state).length) this.posts.push(result.post);
    return result;
  }

  private async checkOut({ repository, ref, path = '' }, token) {
    const folder = join(this.workspace, path);
    if (repository === OWN.workflow_repository && ref === OWN.workflow_sha) symlinkSync(BUNDLE, folder);
    else if (repository) throw new Error(`There is no ${repository} at ${ref}`);
    else {
      mkdirSync(folder, { recursive: true });
      await this.runner.hub.checkout(ref ? { sha: ref } : this.runner.event, { path: folder, token });
    }
  }
}

function entriesOf({ strategy }, contexts) {
  if (!strategy) return [{}];
  const [[key, source]] = Object.entries(strategy.matrix);
  const values = expand(source, contexts);
  if (!values.length) throw new Error('A matrix is empty');
  return key === 'include' ? values : values.map((value) => ({ [key]: value }));
}

/** The jobs that a job waits for, however far back. GitHub skips it if any of them did not succeed. */
function ancestorsOf(jobs, id) {
  return [jobs[id].needs ?? []].flat().flatMap((needed) => [needed, ...ancestorsOf(jobs, needed)]);
}

const overall = (results) => (results.some(({ result }) => result === 'failure') ? 'failure' : 'success');

/** The results of each run's last attempt. */
const attempts = new WeakMap();

export class Runner {
  /** `foreign` stands in for other people's actions. An event with `rerunOf` is "Re-run failed jobs" of that run. */
  constructor(hub, event, { env = {}, vars = {}, secrets = {}, job = OWN, foreign = () => undefined } = {}) {
    const id = event.rerunOf ?? String(hub.runs.size + 1);
    const github = { event_name: event.name, event: event.payload, ref: event.ref, sha: event.sha };
    const own = { GITHUB_RUN_ID: id, GITHUB_REPOSITORY: 'acme/app', GITHUB_ACTOR: event.actor ?? 'author' };
    const contexts = { github, vars, secrets, inputs: event.payload.inputs ?? {}, job };
    Object.assign(this, { hub, event, id, foreign, env: { ...own, ...env }, contexts });
  }

  /** Each job's result by its id, or by `jobKey` in a matrix. `workflow` is a path or the parsed YAML. */
  async run(workflow) {
    const isFile = typeof workflow === 'string';
    const path = `.github/workflows/${isFile ? basename(workflow) : 'deploy.yml'}`;
    this.record = beginRun(this.hub, this.id, this.event, path);
    this.env.GITHUB_WORKFLOW_REF = `acme/app/${path}@${this.event.ref}`;
    this.env.GITHUB_RUN_ATTEMPT = String(this.record.run_attempt);
    const earlier = attempts.get(this.record);
    const results = await this.jobs(isFile ? readWorkflow(workflow) : workflow, this.contexts, { earlier });
    attempts.set(this.record, results);
    this.record.status = 'completed';
    return results;
  }

  private async jobs({ jobs, ...workflow }, given, { granted, caller = '', earlier = {} }) {
    const [results, outcomes, repeated] = [{}, {}, new Set()];
    for (const [id, job] of Object.entries(jobs)) {
      const permissions = job.permissions ?? workflow.permissions ?? granted;
      const github = { ...given.github, job: id, token: this.hub.tokenWith(permissions) };
      const needs = Object.fromEntries([job.needs ?? []].flat().map((needed) => [needed, outcomes[needed]]));
      const contexts = { ...given, github, needs };
      const ancestors = ancestorsOf(jobs, id);
      const hasFailed = ancestors.some((needed) => outcomes[needed].result !== 'success');
      const file = (name, result) => fileJob(this.hub, this.record, caller + name, result);
      if (!holds(job.if, contexts, hasFailed)) {
        [results[id], outcomes[id]] = [{ result: 'skipped' }, { result: 'skipped', outputs: {} }];
        file(job.name ?? id, 'skipped');
        continue;
      }
      const own = [];
      for (const matrix of entriesOf(job, contexts)) {
        const key = jobKey(id, matrix);
        const isKept = earlier[key]?.result === 'success' && !ancestors.some((needed) => repeated.has(needed));
        if (isKept) results[key] = earlier[key];
        else if (job.uses) results[key] = await this.call(id, job, permissions, contexts);
        else {
          results[key] = await new Job(this, { ...contexts, matrix }).run(job);
          file(expand(job.name, { ...contexts, matrix })?.trim() ?? key, results[key].result);
        }
        if (!isKept) repeated.add(id);
        own.push(results[key]);
      }
      outcomes[id] = { result: overall(own), outputs: own.at(-1).outputs };
    }
    return results;
  }

  private async call(id, job, granted, contexts) {
    const [path] = /\.github\/workflows\/[\w.]+/.exec(job.uses);
    const workflow = job.uses.startsWith('./') ? parse(this.hub.store.file(this.event.sha, path)) : readWorkflow(path);
    const { inputs = {}, outputs = {} } = workflow.on.workflow_call ?? {};
    const unknown = Object.keys(job.with ?? {}).find((name) => !(name in inputs));
    if (unknown) throw new Error(`${job.uses} has no input ${unknown}`);
    const defaults = Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, input.default ?? '']));
    const given = {
      inputs: { ...defaults, ...expandAll(job.with, contexts) },
      secrets: expandAll(job.secrets, contexts),
    };
    const jobs = await this.jobs(workflow, { ...contexts, ...given }, { granted, caller: `${id} / ` });
    const values = Object.fromEntries(Object.entries(outputs).map(([name, { value }]) => [name, value]));
    // The runner drops a job's output that contains a secret's text.
    const isSecret = (text) => Object.values(this.contexts.secrets).some((secret) => text.includes(secret));
    const all = Object.values(jobs);
    for (const { outputs: given = {} } of all) {
      for (const [name, text] of Object.entries(given)) if (isSecret(text)) given[name] = '';
    }
    const joined = (key) => all.map((each) => each[key]).join('');
    return {
      result: overall(all),
      log: joined('log'),
      summary: joined('summary'),
      outputs: expandAll(values, { jobs }),
    };
  }
}
