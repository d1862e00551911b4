import { found, NOT_FOUND, page, problem, reply, route } from './replies.js';

/** Workflow runs, and the dispatches that start them. */

export const state = (Base) =>
  class extends Base {
    /** By id, as text. A run's `jobs` and `approvals` are served at addresses of their own. */
    runs = new Map();
    /** Each accepted dispatch, with the ref's full name and the commit that it was on. */
    dispatches = [];
    /** GitHub answers a dispatch with either of 200 and 204. */
    dispatchStatus = 204;
    /** Whether the workflow file at that commit has the trigger `workflow_dispatch`. */
    canDispatch = () => true;
    /** By file name, the state of each workflow that is not `active`, such as `disabled_inactivity`. */
    workflowStates = {};
  };

function dispatch(api, { workflow, body }) {
  const refs = api.refs();
  const ref = [body.ref, `refs/heads/${body.ref}`, `refs/tags/${body.ref}`].find(
    (name) => /^refs\/(heads|tags)\//.test(name) && refs.has(name),
  );
  if (!ref) return problem(422, `No ref found for: ${body.ref}`);
  if (api.workflowStates[workflow]) return problem(422, "Cannot trigger a 'workflow_dispatch' on a disabled workflow");
  const request = { workflow, ref, sha: refs.get(ref).sha, inputs: body.inputs ?? {} };
  if (!api.canDispatch(request)) return problem(422, "Workflow does not have 'workflow_dispatch' trigger");
  const id = 9000 + api.dispatches.push(request);
  return api.dispatchStatus === 204 ? reply(204) : reply(200, { workflow_run_id: id });
}

function listJobs(api, request) {
  if (!api.runs.has(request.id)) return NOT_FOUND;
  const { jobs = [] } = api.runs.get(request.id);
  const answer = page(jobs, request);
  return { ...answer, data: { total_count: jobs.length, jobs: answer.data } };
}

function readRun(api, { id }) {
  const usual = { conclusion: null, path: '.github/workflows/deploy.yml', workflow_id: 77 };
  return found(api.runs.has(id) && { ...usual, ...api.runs.get(id), jobs: undefined, approvals: undefined });
}

function listRuns(api, { workflow, query }) {
  const runs = [...api.runs.keys()]
    .map((id) => readRun(api, { id }).data)
    .filter(({ path }) => path.endsWith(`/${workflow}`))
    .filter((run) => ['event', 'head_sha'].every((key) => run[key] === (query.get(key) ?? run[key])));
  return reply(200, { total_count: runs.length, workflow_runs: runs });
}

function listWorkflows(api, request) {
  const all = api
    .workflowFiles('main')
    .map((name) => ({ path: `.github/workflows/${name}`, state: api.workflowStates[name] ?? 'active' }));
  const answer = page(all, request);
  return { ...answer, data: { total_count: all.length, workflows: answer.data } };
}

export const routes = [
  route('GET actions/workflows', 'actions', listWorkflows),
  route('GET actions/runs/:id', 'actions', readRun),
  route('GET actions/runs/:id/jobs', 'actions', listJobs),
  route('GET actions/runs/:id/approvals', 'actions', (api, { id }) =>
    found(api.runs.has(id) && (api.runs.get(id).approvals ?? [])),
  ),
  route('GET actions/workflows/:workflow/runs', 'actions', listRuns),
  route('POST actions/workflows/:workflow/dispatches', 'actions', dispatch),
];
