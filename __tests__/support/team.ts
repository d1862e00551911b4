import { succeeds } from './action.js';
import { event, pullRequest, push } from './events.js';
import { Hub } from './github/server.js';
import { plan } from './locks.js';
import { Repo } from './repo.js';

/** A team that uses the README's workflow: each run is the bundle's `plan`, then its `lock` and post step for each deploy job. */
export class Team {
  /** What each environment or service really runs. */
  running = {};
  /** The folder of another release's bundle, if that is to run the workflow. */
  action;
  private lastRun = 0;
  private dispatchesSeen = 0;

  /** A team whose zerv.toml is this, and whose `plan` and `lock` have no inputs. */
  static async declaring(rules) {
    const team = await Team.start({ environments: '', 'hand-over': 'false' }, { 'zerv.toml': rules });
    return Object.assign(team, { isDeclared: true });
  }

  /** `inputs` are those of `plan`. */
  static async start(inputs = {}, files = {}) {
    const repo = Repo.start(undefined, files);
    const hub = await Hub.start(repo);
    hub.token = hub.tokenWith({ contents: 'write', 'pull-requests': 'write', actions: 'write' });
    return Object.assign(new Team(), { repo, hub, inputs: { environments: 'p', 'hand-over': 'true', ...inputs } });
  }

  /** Each of these changes the repository, and gives the event that GitHub would send. */
  pushMain(branch = 'main') {
    this.hub.push(this.repo.on(branch).commit());
    return push(branch, this.repo.head);
  }

  /** Commits another zerv.toml to main. */
  declare(rules) {
    this.repo.on('main').write({ 'zerv.toml': rules });
    return this.pushMain();
  }

  /** Pushes to main this often, and plays each push with the runs that it dispatches. Gives the commits. */
  async ship(count = 1) {
    const commits = [];
    while (commits.length < count) {
      const happening = this.pushMain();
      await this.run(happening, { version: `1.0.${this.lastRun}` });
      await this.settle();
      commits.push(happening.sha);
    }
    return commits;
  }

  schedule(options) {
    return this.run(this.onMain('schedule'), options);
  }

  /** The event of "Run workflow", or with another name of a schedule. */
  onMain(name = 'workflow_dispatch') {
    return event(name, 'refs/heads/main', this.hub.refs().get('refs/heads/main').sha);
  }

  open(number, label = 'deploy-p') {
    this.hub.propose(this.repo.branch(`feature/${number}`, 'main').commit(), number);
    return this.label(number, label);
  }

  pushPull(number) {
    const labels = this.hub.pulls.get(number).labels.map(({ name }) => name);
    return pullRequest(this.hub.propose(this.repo.on(`feature/${number}`).commit(), number, labels));
  }

  label(number, name, action = 'labeled') {
    const others = this.hub.pulls.get(number).labels.flatMap((label) => (label.name === name ? [] : label.name));
    const happening = pullRequest(this.hub.label(number, ...others, ...(action === 'labeled' ? [name] : [])), action);
    happening.payload.label = { name };
    return happening;
  }

  close(number, fields) {
    return pullRequest(this.hub.close(number, fields), 'closed');
  }

  headOf(number) {
    return this.hub.pulls.get(number).head.sha;
  }

  /** The comment as people see it. */
  commentOn(number) {
    const { body } = this.hub.comments.find((comment) => comment.number === number);
    return body.replace(/<!--.*?-->/g, '').trim();
  }

  /** The options for the steps of a new run, which stays in progress until `end`. */
  begin(happening, env = {}) {
    const id = String(++this.lastRun);
    const shown = { status: 'in_progress', run_attempt: Number(env.GITHUB_RUN_ATTEMPT ?? 1), jobs: [] };
    Object.assign(shown, { event: happening.name, head_sha: happening.sha });
    this.hub.runs.set(id, shown);
    const end = () => (shown.status = 'completed');
    return { hub: this.hub, event: happening, env: { GITHUB_RUN_ID: id, ...env }, shown, end };
  }

  plan({ hub, event, env }, inputs = {}) {
    return plan({ hub, event, env, action: this.action }, { ...this.inputs, ...inputs });
  }

  /** A deploy job that was skipped is green, whatever `result` says. */
  async deployJob({ hub, event, env }, entry, { result = 'success', rollback = '' } = {}) {
    const { environment, service = '', sha } = entry;
    const named = this.isDeclared ? { deployment: JSON.stringify(entry) } : { environment, service, rollback };
    const inputs = { command: 'lock', 'if-blocked': 'skip', ...named };
    const step = await succeeds(inputs, { hub, event, env, action: this.action });
    const acquired = step.outputs.acquired === 'true';
    if (acquired && result === 'success') this.running[environment + (service && `-${service}`)] = sha;
    const post = await step.post(acquired ? result : 'success');
    return { ...step, acquired, post, warnings: [...step.warnings, ...post.warnings] };
  }

  /** A whole run. It gives the result of `plan`, with `deploy jobs`. */
  async run(happening, { env, result, ...inputs } = {}) {
    const run = this.begin(happening, env);
    const planned = await this.plan(run, inputs);
    const deployJobs = [];
    for (const deployment of planned.deployments)
      deployJobs.push(await this.deployJob(run, deployment, { result, ...inputs }));
    run.end();
    return { ...planned, deployJobs };
  }

  command(order, options = {}) {
    return this.run(this.onMain(), { order, ...options });
  }

  /** What `status` says of each environment or service. */
  async status(inputs = {}) {
    const { outputs } = await this.step({ command: 'status', ...inputs });
    const keyOf = ({ environment, service }) => environment + (service && `-${service}`);
    return Object.fromEntries(JSON.parse(outputs.environments).map((row) => [keyOf(row), row]));
  }

  /** A run of another workflow, with one step. */
  async step(inputs) {
    const other = { GITHUB_WORKFLOW_REF: 'acme/app/.github/workflows/other.yml@refs/heads/main' };
    const { hub, event: happening, env, end } = this.begin(event('workflow_dispatch', 'refs/heads/main'), other);
    return succeeds(inputs, { hub, event: happening, env }).finally(end);
  }

  /** Runs what has been dispatched, and what that dispatches. It gives their branches. */
  async settle(options = {}) {
    const branches = [];
    while (this.dispatchesSeen < this.hub.dispatches.length) {
      const { ref, sha } = this.hub.dispatches[this.dispatchesSeen++];
      await this.run(event('workflow_dispatch', ref, sha), {
        env: { GITHUB_ACTOR: 'github-actions[bot]' },
        ...options,
      });
      branches.push(ref.replace('refs/heads/', ''));
    }
    return branches;
  }
}
