/** What GitHub keeps of a workflow run, whether the tests' runner or act plays it. */

/** A job of a matrix is known by its environment and service, by its tag or version, or by the one value that it has. */
export function jobKey(id, matrix) {
  const { environment, service = [], tag, version } = matrix;
  const values = environment ? [environment, service] : version ? [tag ?? version, service] : Object.values(matrix);
  return values.length ? `${id} (${values.flat().filter(Boolean).join(', ')})` : id;
}

/** Starts a run, or the next attempt of one. */
export function beginRun(hub, id, { name, sha, payload, rerunOf }, path) {
  const head = payload.pull_request?.head.sha ?? sha;
  const record = rerunOf ? hub.runs.get(id) : { run_attempt: 0, path, event: name, head_sha: head };
  hub.runs.set(id, record);
  return Object.assign(record, { status: 'in_progress', run_attempt: record.run_attempt + 1, jobs: [] });
}

/** Lists a finished job under its run, and files its check run. */
export function fileJob(hub, record, name, conclusion) {
  const steps = conclusion === 'skipped' ? [] : [{ name: 'Set up job' }];
  record.jobs.push({ name, conclusion, steps });
  hub.addCheck(record.head_sha, name, conclusion);
}
