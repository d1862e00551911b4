import { cpSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { stringify } from 'yaml';
import { BUNDLE, ENV, run, scratch, toolPath } from '../process.js';
import { beginRun, fileJob, jobKey } from './runs.js';

/**
 * Runs a workflow under act, against the test server. act reaches for the network at every start, so this refuses
 * to start it anywhere but in a network namespace that has only loopback.
 */

const OWN = { 'action-repository': 'org/zerv-action', 'action-ref': 'v1' };

function requireLoopbackOnly() {
  const interfaces = readFileSync('/proc/self/net/dev', 'utf8').match(/\S+(?=:)/g);
  if (interfaces.join() !== 'lo') throw new Error(`act must not run beside the interfaces ${interfaces.join(', ')}`);
}

let remotes;

/** This project as a runner would fetch it. */
function remoteRepositories() {
  if (remotes) return remotes;
  remotes = scratch();
  cpSync(BUNDLE, join(remotes, 'org/zerv-action'), { recursive: true });
  cpSync('.github/workflows', join(remotes, 'org/zerv-action/.github/workflows'), { recursive: true });
  return remotes;
}

/** act stands in for one ref at a time. The docs name a major version, and our own workflows a commit. */
function checkouts() {
  const own = ['flow', 'version'].map((name) => readFileSync(`.github/workflows/${name}.yml`, 'utf8'));
  return [...new Set(['actions/checkout@v6', ...own.join().match(/actions\/checkout@\w+/g)])];
}

/** Like Enterprise Server, act does not tell a reusable workflow where it comes from. */
function withOwnCommit(workflow) {
  const jobs = Object.entries(workflow.jobs).map(([name, job]) => [
    name,
    job.uses?.startsWith('org/') ? { ...job, with: { ...job.with, ...OWN } } : job,
  ]);
  return { ...workflow, jobs: Object.fromEntries(jobs) };
}

function resultsIn(stdout) {
  const lines = stdout.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
  const results = {};
  for (const { job, jobID, jobResult, matrix } of lines.filter((line) => line.jobResult)) {
    const log = lines.flatMap((line) => (line.job === job ? [line.msg] : [])).join('\n');
    results[jobKey(jobID, matrix ?? {})] = { result: jobResult, log };
  }
  return results;
}

/** act has one token for all jobs, so it gets the most that any of them is granted. */
function widestPermissions({ permissions, jobs }) {
  const all = [permissions, ...Object.values(jobs).map((job) => job.permissions)].flatMap((each) =>
    Object.entries(each ?? {}),
  );
  return Object.fromEntries(all.sort(([, a], [, b]) => a.localeCompare(b)));
}

/** The repository's own workflows that this one calls, as they are at the run's commit. */
function calledFiles(hub, { sha }, { jobs }) {
  const paths = Object.values(jobs).flatMap(({ uses }) => (uses?.startsWith('./') ? uses.slice(2) : []));
  return Object.fromEntries(paths.map((path) => [path, hub.store.file(sha, path)]));
}

/** Files each job's check run as act reports its end. act names a called job `caller/workflow/job`. */
function fileJobs(hub, record, child) {
  createInterface({ input: child.stdout }).on('line', (line) => {
    const { job, jobID, jobResult } = line.startsWith('{') ? JSON.parse(line) : {};
    const parts = job?.split('/') ?? [];
    if (jobResult) fileJob(hub, record, parts.length > 2 ? `${parts[0]} / ${jobID}` : jobID, jobResult);
  });
}

/** Each job's result and log as `Runner` gives them, but for the jobs that were skipped. A re-run repeats every job. */
export async function runUnderAct(hub, event, workflow, env, vars = {}) {
  requireLoopbackOnly();
  const id = event.rerunOf ?? String(hub.runs.size + 1);
  const record = beginRun(hub, id, event, '.github/workflows/deploy.yml');
  const home = scratch();
  const cwd = scratch({
    'deploy.yml': stringify(withOwnCommit(workflow)),
    'event.json': JSON.stringify(event.payload),
    ...calledFiles(hub, event, workflow),
  });
  const variables = {
    ...{ ...hub.env, ...env, REMOTE_REPOSITORIES: remoteRepositories() },
    ...{ GITHUB_REPOSITORY: 'acme/app', GITHUB_RUN_ID: id, GITHUB_REF: event.ref, SHA_REF: event.sha },
    GITHUB_RUN_ATTEMPT: record.run_attempt,
  };
  const args = [
    ...[
      event.name,
      '--workflows',
      'deploy.yml',
      '--eventpath',
      'event.json',
      '--actor',
      event.actor ?? 'author',
      '--json',
    ],
    ...['--no-cache-server', '--action-offline-mode', '--no-skip-checkout'],
    ...['--platform', 'ubuntu-latest=-self-hosted', '--container-daemon-socket', '-'],
    ...['--secret', `GITHUB_TOKEN=${hub.tokenWith(widestPermissions(workflow))}`],
    ...['--local-repository', `org/zerv-action@v1=${join(remoteRepositories(), 'org/zerv-action')}`],
    ...checkouts().flatMap((name) => [
      '--local-repository',
      `${name}=${resolve('__tests__/support/workflow/checkout')}`,
    ]),
    ...Object.entries(variables).flatMap(([name, value]) => ['--env', `${name}=${value}`]),
    ...Object.entries(vars).flatMap(([name, value]) => ['--var', `${name}=${value}`]),
  ];
  const { code, stdout, stderr } = await run(toolPath('act', 'bin', 'act'), args, {
    cwd,
    onStart: (child) => fileJobs(hub, record, child),
    env: {
      HOME: home,
      PATH: `${dirname(process.execPath)}:${ENV.PATH}`,
      ACT_DISABLE_VERSION_CHECK: '1',
      // A network namespace does not hide the machine's Docker socket.
      DOCKER_HOST: `unix://${join(home, 'no-docker')}`,
    },
  });
  record.status = 'completed';
  const results = resultsIn(stdout);
  if (code !== 0 && !Object.values(results).some(({ result }) => result === 'failure')) {
    throw new Error(`act ended with ${code}:\n${stderr}${stdout}`);
  }
  return results;
}
