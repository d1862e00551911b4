import { page, route } from './replies.js';

/** Check runs and commit statuses. */

const UNFINISHED = ['queued', 'in_progress', 'waiting', 'requested', 'pending'];

export const state = (Base) =>
  class extends Base {
    /** Both lists are oldest first. */
    checkRuns = [];
    statuses = [];

    /** Adds a check run, as each run and re-run of a job does. `result` is a conclusion, or a status such as `queued`. */
    addCheck(sha, name, result = 'success') {
      const run = { id: this.checkRuns.length + 1, head_sha: sha, name };
      this.checkRuns.push(run);
      return this.setCheck(run, result);
    }

    /** Changes a check run that `addCheck` returned. */
    setCheck(run, result) {
      const isDone = !UNFINISHED.includes(result);
      return Object.assign(run, { status: isDone ? 'completed' : result, conclusion: isDone ? result : null });
    }

    /** `state` is `success`, `pending`, `failure` or `error`. */
    addStatus(sha, context, state = 'success') {
      this.statuses.push({ id: this.statuses.length + 1, sha, context, state });
    }
  };

function wrapped(key, items, request) {
  const answer = page(items, request);
  return { ...answer, data: { total_count: items.length, [key]: answer.data } };
}

function listRuns(api, request) {
  return wrapped('check_runs', api.checkRuns.filter((run) => run.head_sha === request.sha).reverse(), request);
}

function combinedStatus(api, request) {
  const own = api.statuses.filter(({ sha }) => sha === request.sha);
  const latest = new Map(own.map(({ id, context, state }) => [context, { id, context, state }]));
  return wrapped('statuses', [...latest.values()], request);
}

export const routes = [
  route('GET commits/:sha/check-runs', 'checks', listRuns),
  route('GET commits/:sha/status', 'statuses', combinedStatus),
];
