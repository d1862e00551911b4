import { quote, short, ZervError } from '../../../base/errors.js';
import type { LockName } from '../../names.js';
import { isDue, type DesiredState } from '../desired-state.js';
import type { Draft } from '../draft.js';
import type { Facts } from '../facts.js';
import type { Commit } from '../format.js';
import { historyOf, knownOf, pendingOf } from '../history.js';
import { pipelineOf, type Policy } from '../policy.js';
import { triggeredWorkflow } from '../trigger.js';
import * as update from '../updates.js';
import type { Deployment, Plan } from './config.js';

/** Turns a desired state into an entry of `deployments`, or into the reason why there is none. */

const MAX_MATRIX_JOBS = 256;

export interface Request {
  readonly reason: Deployment['reason'];
  /** A person asks for this very commit, so it is tried although it failed, was rejected or is pending. */
  readonly isAsked: boolean;
  /** The commit is the run's own and not the tip, so it says nothing about the newer ones. */
  readonly isLate?: boolean;
}

/**
 * Refuses two workflows that share a service: the state keeps one deployment for it, so the second would never deploy.
 */
export function checkSharing(facts: Facts, policy: Policy, name: LockName, commit: Commit, plan: Plan): void {
  const [own, other] = [triggeredWorkflow(facts.caller), knownOf(historyOf(facts, name), commit).workflow];
  if (own === undefined || other === undefined || own === other || facts.caller.attempt > 1) return;
  const text = `The workflows ${quote(other)} and ${quote(own)} both deploy ${quote(name.key)}, and only the first to come gets each commit. Give each workflow its own name in services, or its own lock-prefix.`;
  // Without a queue, a matrix of `requested` may have long served both. A pull request may see a file that was renamed.
  if (policy.queueWorkflow !== undefined && commit.source === 'default') throw new ZervError(text);
  plan.warnings.push(text);
}

/** Whether this run lists the target although it is not due, because nothing else is sure to deploy it. */
function isRepeated(facts: Facts, policy: Policy, { name, state, target }: DesiredState, { reason }: Request): boolean {
  const history = historyOf(facts, name);
  const pending = target && pendingOf(history, target);
  const { caller } = facts;
  if (state === 'pending') return policy.queueWorkflow === undefined || pending?.run === caller.run;
  if (state === 'deploying') return reason === 'rollback' || history.starts.every(({ run }) => run === caller.run);
  // The input `rollback` also restores the commit's version.
  const versions = history.running?.sha === target?.sha ? [history.running?.version, target?.version] : [];
  return state === 'in sync' && reason === 'rollback' && versions.every(Boolean) && new Set(versions).size > 1;
}

/** Adds a deployment or a remark to the plan. True for a deployment. */
export function addDeployment(
  draft: Draft,
  policy: Policy,
  desired: DesiredState,
  cause: Request,
  plan: Plan,
): boolean {
  const { name, state, target, waitsFor } = desired;
  if (waitsFor) plan.remarks.push({ text: waitsFor(quote) });
  if (!target || !(isDue(state, cause.isAsked) || isRepeated(draft, policy, desired, cause))) {
    if (target && desired.isUnchanged && !cause.isLate) draft.updateService(name, update.markUnchanged(target));
    plan.remarks.push({ name, state, text: (desired.reason ?? waitsFor)?.(quote) ?? '' });
    return false;
  }
  const { sha, source, version, pep440, 'docker-tag': dockerTag } = target;
  const { run, attempt, event } = draft.caller;
  if (version === undefined && sha !== event.sha && typeof source !== 'number') {
    plan.warnings.push(
      `The deployment of ${short(sha)} has no version, since plan has no checkout. Add actions/checkout before it.`,
    );
  }
  // With a queue, the deploy jobs dispatch a run for what is left. Nothing would repeat a command or a rollback.
  const isFull = plan.deployments.length >= MAX_MATRIX_JOBS;
  const isDeferred = isFull && policy.queueWorkflow !== undefined && !target.command && cause.reason !== 'rollback';
  if (isFull) {
    const fix = isDeferred
      ? 'so the others follow in another run'
      : 'and this plan lists more. Deploy fewer services at once';
    plan.warnings.push(`A matrix takes at most ${MAX_MATRIX_JOBS} jobs, ${fix}.`);
  }
  const pending = {
    sha,
    source,
    version,
    workflow: triggeredWorkflow(draft.caller),
    ...(!isDeferred && { run, attempt }),
  };
  if (pipelineOf(draft, policy) || version !== undefined) draft.updateService(name, update.markPending(pending));
  if (isDeferred) return false;
  const place = { environment: name.environment, service: name.service || undefined };
  plan.deployments.push({ ...place, sha, version, pep440, 'docker-tag': dockerTag, reason: cause.reason });
  return true;
}
