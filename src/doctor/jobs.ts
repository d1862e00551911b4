import { failed, passed, worstOf, type Finding } from './check.js';
import { describeJob, type Use } from './workflows.js';

/** Whether each job that locks deploys what it was given, and only when it may. */

function faultOf({ inputs, checksOutRun, readsAcquired }: Use): string | undefined {
  if (inputs['if-blocked'] === 'skip' && !readsAcquired) {
    return "goes on when lock is blocked. Give the steps that deploy if: steps.ID.outputs.acquired == 'true'.";
  }
  return checksOutRun && inputs.environment === undefined
    ? "checks out the run's commit, which a rollback does not deploy. Give actions/checkout ref: ${{ matrix.sha }}."
    : undefined;
}

export function checkJobs(uses: readonly Use[]): Finding {
  const faults = uses.flatMap((use) => {
    const fault = use.command === 'lock' && use.inputs.owner === undefined ? faultOf(use) : undefined;
    return fault ? failed(`The ${describeJob(use)} ${fault}`) : [];
  });
  return worstOf(faults, passed());
}
