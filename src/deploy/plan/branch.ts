import { short, ZervError } from '../../base/errors.js';
import { handOver } from '../hand-over/wake.js';
import type { Blocker } from '../locks/protocol.js';
import { includesName, isSameName, type Environment, type LockName } from '../names.js';
import { heldBy, refused, type Obstacle } from '../obstacle.js';
import { notePlanned, register } from '../record/pipelines.js';
import { branchRefusal } from '../rules.js';
import type { Session } from '../session.js';
import { outdatedRollback } from '../superseded.js';
import { isDispatch } from '../trigger.js';
import { selectDeployments, type Selection } from './deployments.js';
import { emptyPlan, environmentsOf, rulesOf, settingsOf, type Plan, type PlanRequest } from './request.js';

/** The plan for the default branch or a rollback. It takes no lock: each job that deploys takes its own. */

/** A rollback to a commit that the default branch never had is subject to the rules. */
async function rollbackRefusal(
  session: Session,
  request: PlanRequest,
  environment: Environment,
): Promise<Obstacle | undefined> {
  const { event, lookups } = session;
  if (event.sha === undefined) return undefined;
  for (const name of environment.locks) {
    const outdated = await outdatedRollback(session, name, event.sha);
    if (outdated) return outdated;
  }
  const tip = await lookups.tip();
  if (tip === undefined || (await lookups.isWithin(event.sha, tip))) return undefined;
  const { allowedBranches, require } = rulesOf(request, environment);
  const name = environment.name.environment;
  const byBranch = branchRefusal(allowedBranches, name, event.branch ?? event.tag ?? '');
  if (byBranch) return refused(byBranch);
  if (!require.length) return undefined;
  return refused(
    (literal) => `${literal(name)} has conditions in require, so roll it back to a commit of the default branch.`,
  );
}

/** Adds the environment to `granted` or `blocked`, and gives the locks that are free. */
async function admit(
  session: Session,
  request: PlanRequest,
  environment: Environment,
  plan: Plan,
): Promise<LockName[]> {
  const isRollback = includesName(request.rollback, environment.name.environment);
  const refusal = isRollback ? await rollbackRefusal(session, request, environment) : undefined;
  if (refusal) {
    plan.blocked.push({ environment, obstacle: refusal });
    return [];
  }
  // Nothing wakes a rollback, so it goes ahead and waits behind a running job in their concurrency group.
  const counts = ({ lock }: Blocker): boolean => !isRollback || lock.file?.owner?.kind !== 'run';
  const free: LockName[] = [];
  const groups = request.packages ? environment.locks.map((name) => [name]) : [environment.locks];
  for (const names of groups) {
    const blocker = await session.locks.findBlocker(names);
    if (!blocker || !counts(blocker)) {
      free.push(...names);
      continue;
    }
    const isWhole = !request.packages || !blocker.lock.name.service;
    plan.blocked.push({ environment, service: isWhole ? undefined : names[0]?.service, obstacle: heldBy(blocker) });
    if (isWhole) return [];
  }
  if (free.length) plan.granted.push(environment);
  return free;
}

export async function planBranch(session: Session, request: PlanRequest): Promise<Plan> {
  const { event, lookups, records, log } = session;
  const packages = await request.packages?.();
  const isRolledBack = ({ name }: Environment): boolean => includesName(request.rollback, name.environment);
  const isOnlyRollback = isDispatch(session) && request.rollback.length > 0;
  const requested = environmentsOf(request, packages).filter(
    (environment) => !isOnlyRollback || isRolledBack(environment),
  );
  const plan = { ...emptyPlan(), requested, deploy: !isDispatch(session) };
  const { sha } = event;
  if (packages && packages.sha !== sha) {
    throw new ZervError(
      `The checkout is at ${short(packages.sha)}, and this run is for ${short(sha ?? '')}. Check out the run's own commit before plan.`,
    );
  }
  const free = new Map<Environment, LockName[]>();
  for (const environment of requested) free.set(environment, await admit(session, request, environment, plan));
  if (sha === undefined || !requested.length) return plan;

  const isHead = sha === (await lookups.tip());
  const selections = new Map<Environment, Selection>();
  await records.update(
    requested.map(({ name }) => name),
    async (ledger) => {
      for (const [environment, names] of free) {
        if (!isSameName(environment.name.key, ledger.name.key)) continue;
        const pipeline = register(
          ledger,
          await settingsOf(session, request, environment),
          isHead && event.branch === (await lookups.defaultBranch()),
        );
        if (pipeline?.handOver && isHead) notePlanned(pipeline, sha);
        const commit = { sha, source: isRolledBack(environment) ? 'rollback' : 'default' } as const;
        const candidate = { commit, isHead, version: request.version, packages };
        selections.set(
          environment,
          await selectDeployments(session, candidate, { environment, names, ledger, pipeline }),
        );
      }
    },
  );
  for (const { deployments, remarks } of selections.values()) {
    plan.deployments.push(...deployments);
    for (const remark of remarks) log.info(remark);
  }

  // The lock that turned us away may have gone before its holder could see us in the record.
  lookups.forgetBranches();
  await handOver(session, [...new Set(plan.blocked.map(({ environment }) => environment.name))], 'passing');
  return plan;
}
