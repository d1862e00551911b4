import { listNames, quote } from '../base/errors.js';
import { readChecks } from '../github/checks.js';
import type { Client } from '../github/client.js';
import { evaluateChecks, matchesCheck, type Check } from '../github/required-checks.js';
import { listRecentCommits } from '../github/setup.js';
import { failed, passed, unchecked, worstOf, type Finding } from './check.js';
import type { Usage } from './permissions.js';
import { describeJob, pullTriggerOf, type Job, type Use } from './workflows.js';

/** The team's own jobs: whether the tests run and hold back a commit that fails them, and how the others deploy. */

const RECENT_COMMITS = 10;

/** The jobs that a release or a plan waits for. */
function testJobs(jobs: readonly Job[], uses: readonly Use[]): { test: Job; flow: Job }[] {
  const isFlow = ({ file, job }: Job): boolean =>
    uses.some((use) => use.file === file && use.job === job && ['plan', 'release'].includes(use.command));
  return jobs
    .filter(isFlow)
    .flatMap((flow) =>
      jobs.flatMap((test) => (test.file === flow.file && flow.needs.includes(test.job) ? { test, flow } : [])),
    );
}

export function checkCalls(jobs: readonly Job[], uses: readonly Use[]): Finding[] {
  return testJobs(jobs, uses).flatMap(({ test }) => {
    if (test.calls && !jobs.some(({ file, on }) => file === test.calls && on.workflow_call)) {
      return failed(
        `The ${describeJob(test)} calls ${quote(test.calls)}, which must exist and have the trigger workflow_call.`,
      );
    }
    const isSkipped = pullTriggerOf(test) && /event_name\s*==\s*'push'/.test(test.condition);
    const twin = jobs.find(
      (job) => job.name === test.name && job.file !== test.file && !job.calls && pullTriggerOf(job),
    );
    if (!isSkipped || !twin) return [];
    return failed(
      `The ${describeJob(test)} is skipped on pull requests, which branch protection counts as a success of the ${describeJob(twin)}. Rename one.`,
    );
  });
}

/** Whether a push is due to file a check that matches. That tells a new workflow from a wrong name. */
function isExpected(pattern: string, jobs: readonly Job[]): boolean {
  const namesOf = ({ name, calls }: Job): string[] =>
    calls ? jobs.flatMap((called) => (called.file === calls ? `${name} / ${called.name}` : [])) : [name];
  return jobs.some((job) => job.on.push && namesOf(job).some((name) => matchesCheck(pattern, name)));
}

export async function checkRequiredChecks(client: Client, usage: Usage): Promise<Finding> {
  const { jobs, uses, requiredChecks: patterns } = usage;
  if (!patterns.length) {
    const ungated = testJobs(jobs, uses).filter(({ flow }) =>
      /^(?!.*needs\.).*(cancelled|always)\(/s.test(flow.condition),
    );
    const findings = ungated.map(({ test, flow }) =>
      failed(
        `The ${describeJob(flow)} goes on when ${quote(test.job)} fails. Name the tests in required_checks in zerv.toml.`,
      ),
    );
    return worstOf(findings, passed('There are none.'));
  }
  const seen: Check[] = [];
  for (const commit of await listRecentCommits(client, usage.head, RECENT_COMMITS)) {
    seen.push(...(await readChecks(client, commit)));
    if (!evaluateChecks(patterns, seen).missing.length) return passed(listNames(patterns));
  }
  const names = [...new Set(seen.flatMap(({ name, state }) => (state === 'skipped' ? [] : name)))];
  const findings = evaluateChecks(patterns, seen).missing.map((pattern) =>
    isExpected(pattern, jobs) && !seen.some(({ name }) => matchesCheck(pattern, name))
      ? unchecked(`The job that matches ${quote(pattern)} has not run on the default branch yet.`)
      : failed(
          `${quote(pattern)} matches no check of the last ${RECENT_COMMITS} commits, so nothing is released or deployed. They have ${listNames(names) || 'none'}. Correct required_checks, or run that job on pushes.`,
        ),
  );
  return worstOf(findings);
}

function faultOf({ inputs, checksOutRun, readsAcquired }: Use): string | undefined {
  if (inputs['if-blocked'] === 'skip' && !readsAcquired) {
    return "goes on when lock is blocked. Give the steps that deploy if: steps.ID.outputs.acquired == 'true'.";
  }
  return checksOutRun && inputs.environment === undefined
    ? "checks out the run's commit, which a rollback does not deploy. Give actions/checkout ref: ${{ matrix.sha }}."
    : undefined;
}

/** Whether each job that locks deploys what it was given, and only when it may. */
export function checkJobs(uses: readonly Use[]): Finding {
  const faults = uses.flatMap((use) => {
    const fault = use.command === 'lock' && use.inputs.owner === undefined ? faultOf(use) : undefined;
    return fault ? failed(`The ${describeJob(use)} ${fault}`) : [];
  });
  return worstOf(faults);
}
