import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeeds } from '../action.js';
import { event, pullRequest, push } from '../events.js';
import { Hub } from '../github/server.js';
import { ENV, scratch } from '../process.js';
import { Runner } from './runner.js';

/** A repository on the test server with a workflow, and what people do to it. */

/** Fails if the commit has a file named `red`, and once after a test has made the file `$NOTES.flaky`. */
export const CI_WORKFLOW = {
  '.github/workflows/ci.yml': `on: { pull_request: {}, workflow_call: {} }
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: '[ ! -e red ] && ! rm "$NOTES.flaky" 2>/dev/null'
`,
};

/** What the README's workflow calls. deploy.sh notes its arguments. It fails on a file `broken`, build.sh on `unbuildable`. */
export const DEPLOY_SCRIPT = {
  ...CI_WORKFLOW,
  'build.sh': '#!/bin/sh\n[ ! -e unbuildable ]\n',
  'deploy.sh': '#!/bin/sh\necho $* >> "$NOTES"\n[ ! -e broken ]\n',
  'publish.sh': '#!/bin/sh\necho "Publishing $* from $(git rev-parse HEAD)"\n',
};

/** Programs that only note how they were called. `taken()` gives the notes since it was last called. */
export function fakePrograms(scripts) {
  const folder = scratch({ ...scripts, notes: '' });
  const notes = join(folder, 'notes');
  const taken = () => {
    const lines = readFileSync(notes, 'utf8').split('\n').filter(Boolean);
    writeFileSync(notes, '');
    return lines;
  };
  return { env: { PATH: folder + delimiter + ENV.PATH, NOTES: notes }, taken };
}

export const resultsOf = (jobs) => Object.fromEntries(Object.entries(jobs).map(([name, { result }]) => [name, result]));

export const withRunner = (options) => (hub, happening, workflow, env) =>
  new Runner(hub, happening, { ...options, env }).run(workflow);

export class Project {
  private dispatched = 0;

  /** `play` runs a workflow for an event, and `programs` are stand-ins to put on PATH. */
  static async start(repo, workflow, { play = withRunner(), programs = {} } = {}) {
    return Object.assign(new Project(), {
      repo,
      workflow,
      play,
      hub: await Hub.start(repo),
      ...fakePrograms(programs),
    });
  }

  run(happening, workflow = this.workflow) {
    return this.play(this.hub, happening, workflow, this.env);
  }

  /** The sorted notes of a run that must be green. */
  async notesOf(happening, workflow = this.workflow) {
    const failed = Object.values(await this.run(happening, workflow)).find(({ result }) => result === 'failure');
    if (failed) throw new Error(`A job failed:\n${failed.log}`);
    return this.taken().sort();
  }

  /** The event of the next dispatched run that has not been played, if there is one. */
  nextDispatch() {
    if (this.dispatched === this.hub.dispatches.length) return undefined;
    const { ref, sha } = this.hub.dispatches[this.dispatched++];
    return { ...event('workflow_dispatch', ref, sha, { inputs: {} }), actor: 'github-actions[bot]' };
  }

  /** Plays the dispatched runs, and those that they dispatch, and gives their notes by branch. */
  async settle() {
    const notes = {};
    for (let next; (next = this.nextDispatch());) {
      (notes[next.ref.replace('refs/heads/', '')] ??= []).push(...(await this.notesOf(next)));
    }
    return notes;
  }

  /** The event of a push of main as it now stands in the repository. */
  pushMain() {
    this.hub.push(this.repo.on('main'));
    return push('main', this.repo.head);
  }

  /** The event of a pull request for the repository's current branch. */
  open(number, ...labels) {
    return pullRequest(this.hub.propose(this.repo, number, labels), 'opened');
  }

  addLabel(number, name) {
    return this.changeLabel(number, name, 'labeled');
  }

  removeLabel(number, name) {
    return this.changeLabel(number, name, 'unlabeled');
  }

  private changeLabel(number, name, action) {
    const others = this.hub.pulls.get(number).labels.flatMap((label) => (label.name === name ? [] : label.name));
    const changed = pullRequest(this.hub.label(number, ...others, ...(action === 'labeled' ? [name] : [])), action);
    return { ...changed, payload: { ...changed.payload, label: { name } } };
  }

  /** The event of a review that approves the pull request's head. */
  approve(number) {
    const pull = this.hub.pulls.get(number);
    const review = { user: { login: 'reviewer' }, author_association: 'MEMBER', commit_id: pull.head.sha };
    this.hub.collaborators.set('reviewer', 'write');
    this.hub.reviews.set(number, [{ ...review, state: 'APPROVED' }]);
    return { ...pullRequest(pull, 'submitted'), name: 'pull_request_review', actor: 'reviewer' };
  }

  /** The event of "Re-run failed jobs" on the last run, which was for this event. */
  rerun(happening) {
    return { ...happening, rerunOf: String(this.hub.runs.size) };
  }

  close(number) {
    return pullRequest(this.hub.close(number), 'closed');
  }

  /** The event of the closing. That of the push is `pushMain()`. */
  merge(number) {
    this.hub.push(this.repo.on('main').merge(this.hub.pulls.get(number).head.ref));
    return pullRequest(this.hub.close(number, { merged: true, merge_commit_sha: this.repo.head }), 'closed');
  }

  /** The event of "Run workflow" on a branch or tag. */
  byHand(ref, inputs) {
    return event('workflow_dispatch', ref, this.hub.store.git('rev-parse', `${ref}^{commit}`), { inputs });
  }

  commentOn(number) {
    return this.hub.comments.find((comment) => comment.number === number).body;
  }

  /** What `status` says of each environment. */
  async status() {
    const { outputs } = await succeeds(
      { command: 'status' },
      { hub: this.hub.grant({ checks: 'read', statuses: 'read' }) },
    );
    return Object.fromEntries(JSON.parse(outputs.environments).map((row) => [row.environment, row]));
  }
}
