import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeeds } from '../action.js';
import { event, pullRequest, push } from '../events.js';
import { Hub } from '../github/server.js';
import { ENV, scratch } from '../process.js';
import { Runner } from './runner.js';

/** A repository on the test server with a workflow, and what people do to it. */

/** Notes its arguments, and fails if the commit has a file named `broken`. */
export const DEPLOY_SCRIPT = { 'deploy.sh': '#!/bin/sh\necho $* >> "$NOTES"\n[ ! -e broken ]\n' };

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

  /** Plays the runs that were woken, and those that they wake, and gives their notes by branch. */
  async settle() {
    const notes = {};
    while (this.dispatched < this.hub.dispatches.length) {
      const { ref, sha } = this.hub.dispatches[this.dispatched++];
      const woken = { ...event('workflow_dispatch', ref, sha, { inputs: {} }), actor: 'github-actions[bot]' };
      (notes[ref.replace('refs/heads/', '')] ??= []).push(...(await this.notesOf(woken)));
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
    const others = this.hub.pulls.get(number).labels.map((label) => label.name);
    const labelled = pullRequest(this.hub.label(number, ...others, name), 'labeled');
    return { ...labelled, payload: { ...labelled.payload, label: { name } } };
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
    const { outputs } = await succeeds({ command: 'status' }, { hub: this.hub });
    return Object.fromEntries(JSON.parse(outputs.environments).map((row) => [row.environment, row]));
  }
}
