import { runAction, succeeds } from '../support/action.js';
import { event, push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { jobFor, tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';

export const BRANCH = 'zerv-release/main';
export const manifest = (name, version, more = {}) => `${JSON.stringify({ name, version, ...more })}\n`;

export const onePackage = (config = '') =>
  Repo.start('v1.0.0', {
    'zerv.toml': `[release]\npull_request = true\n${config}`,
    'package.json': manifest('app', '1.0.0'),
  });

/** elm requires oak, and ash stands alone. */
export function threePackages(config = '') {
  const repo = Repo.start('oak@1.0.0', {
    'zerv.toml': `discover_packages = true\n[release]\npull_request = true\n${config}`,
    'package.json': '{"private":true,"workspaces":["p/*"]}',
    'p/oak/package.json': manifest('oak', '1.0.0'),
    'p/elm/package.json': manifest('elm', '2.0.0', { dependencies: { oak: '1.0.0' } }),
    'p/ash/package.json': manifest('ash', '3.0.0'),
  });
  return repo.tag('elm@2.0.0').tag('ash@3.0.0');
}

const proposals = new Map();

/** A repository on the test server that releases by pull request, and a maintainer's clone of it. */
export class Team {
  static async start(repo, inputs = {}) {
    return Object.assign(new Team(), {
      repo,
      inputs,
      base: repo.git('branch', '--show-current'),
      hub: await Hub.start(repo),
    });
  }

  get tip() {
    return this.hub.store.git('rev-parse', this.base);
  }

  get tags() {
    return tagsOf(this.hub);
  }

  get pulls() {
    return [...this.hub.pulls.values()].map(({ title, state, merged }) => `${merged ? 'merged' : state} ${title}`);
  }

  /** With the pull request that a first run opens. That run is made once for each kind of commit. */
  static async proposing(message) {
    if (!proposals.has(message)) proposals.set(message, await Team.start(onePackage().commit(message)));
    const first = proposals.get(message);
    if (!first.hub.pulls.size) await first.run();
    const team = await Team.start(Object.assign(new Repo(first.hub.store.path).clone(), { time: first.repo.time }));
    team.hub.store.git('fetch', '-q', first.hub.store.path, `${BRANCH}:${BRANCH}`);
    team.hub.pulls.set(1, structuredClone(first.hub.pulls.get(1)));
    return team;
  }

  private pull(branch) {
    this.repo.git('fetch', '-q', this.hub.store.path, branch);
    this.repo.git('checkout', '-qB', branch, 'FETCH_HEAD');
    return this.repo;
  }

  /** Does something in the clone on top of a branch as the server has it, and pushes that. */
  change(deed, branch = this.base) {
    deed(this.pull(branch));
    this.repo.git('push', '-qf', this.hub.store.path, branch);
    return this;
  }

  commit(message, file) {
    return this.change((repo) => repo.commit(message, file));
  }

  /** In a checkout of one commit, as a runner makes it. */
  job(sha = this.tip) {
    return jobFor(this.hub, push(this.base, sha));
  }

  /** In the maintainer's clone, which costs less. */
  private quickJob() {
    this.repo.git('config', 'remote.origin.url', this.hub.store.path);
    return { hub: this.hub, event: push(this.base, this.pull(this.base).head), cwd: this.repo.path };
  }

  /** A green run, with the requests and writes that it made. */
  async run(inputs = {}, job = undefined) {
    const from = this.hub.requests.length;
    const result = await succeeds({ command: 'release', ...this.inputs, ...inputs }, job ?? this.quickJob());
    const requests = this.hub.requests.slice(from);
    return { ...result, requests, writes: requests.filter((line) => !line.startsWith('GET')) };
  }

  /** A green run for another event on the branch's head. */
  runOn(name, { payload, env } = {}, inputs = {}) {
    const job = this.quickJob();
    return this.run(inputs, { ...job, event: event(name, job.event.ref, job.event.sha, payload), env });
  }

  attempt(options = {}) {
    return runAction({ command: 'release', ...this.inputs }, { ...this.quickJob(), ...options });
  }

  file(name, ref = BRANCH) {
    return this.hub.store.file(ref, name);
  }
}
