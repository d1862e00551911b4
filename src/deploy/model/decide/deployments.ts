import { quote, short, ZervError } from '../../../base/errors.js';
import { within, type LockName } from '../../names.js';
import { isDue, type DesiredState } from '../desired-state.js';
import type { Environment, EnvironmentDraft } from '../environment.js';
import type { Facts } from '../facts.js';
import type { Commit } from '../format.js';
import { historyOf, knownOf, pendingOf, succeededAs } from '../history.js';
import type { Target } from '../targets.js';
import { triggeredWorkflow } from '../trigger.js';
import * as update from '../updates.js';
import type { Deployment, EnvironmentConfig, Plan } from './config.js';

/** Turns desired states into the entries of `deployments` and `builds`, or into the reasons why there are none. */

const MAX_MATRIX_JOBS = 256;

export interface Request {
  readonly reason: Deployment['reason'];
  /** A person asks for this very commit, so it is tried although it failed, was rejected or is pending. */
  readonly isAsked: boolean;
  /** The commit is the run's own and not the tip, so it says nothing about the newer ones. */
  readonly isLate?: boolean;
}

/** Refuses two workflows that share a service: it has one deployment, so the second would never deploy. */
export function checkSharing(env: Environment, name: LockName, commit: Commit, plan: Plan): void {
  const [own, other] = [triggeredWorkflow(env.caller), knownOf(historyOf(env, name), commit).workflow];
  if (own === undefined || other === undefined || own === other || env.caller.attempt > 1) return;
  const text = `The workflows ${quote(other)} and ${quote(own)} both deploy ${quote(name.key)}, and only the first to come gets each commit. Give each workflow its own name in services, or its own lock-prefix.`;
  // Without a queue, a matrix of `requested` may have long served both. A pull request may see a file that was renamed.
  if (env.queueWorkflow !== undefined && commit.source === 'default') throw new ZervError(text);
  plan.warnings.push(text);
}

/** Whether this run lists the target although it is not due, because nothing else is sure to deploy it. */
function isRepeated(env: Environment, { name, state }: DesiredState, target: Target, { reason }: Request): boolean {
  const history = historyOf(env, name);
  const { run } = env.caller;
  if (state === 'pending') return env.queueWorkflow === undefined || pendingOf(history, target)?.run === run;
  if (state === 'deploying') return reason === 'rollback' || history.starts.every((start) => start.run === run);
  // The input `rollback` also restores the commit's version.
  const ran = history.running?.sha === target.sha ? history.running.version : undefined;
  return state === 'in sync' && reason === 'rollback' && Boolean(ran && target.version) && ran !== target.version;
}

/** Adds a deployment or a remark to the plan. True for a deployment. */
export function addDeployment(env: EnvironmentDraft, desired: DesiredState, request: Request, plan: Plan): boolean {
  const { name, state, target, waitsFor } = desired;
  const { reason } = request;
  if (waitsFor) plan.remarks.push({ text: waitsFor(quote) });
  if (!target || !(isDue(state, request.isAsked) || isRepeated(env, desired, target, request))) {
    if (target && desired.isUnchanged && !request.isLate) update.markUnchanged(update.serviceOf(env, name), target);
    plan.remarks.push({ name, state, text: (desired.reason ?? waitsFor)?.(quote) ?? '' });
    return false;
  }
  const { sha, source, version, pep440, 'docker-tag': dockerTag } = target;
  const { run, attempt, event } = env.caller;
  const unversioned = `The deployment of ${short(sha)} has no version, since plan has no checkout. Add actions/checkout before it.`;
  if (version === undefined && sha !== event.sha && typeof source !== 'number') plan.warnings.push(unversioned);
  // With a queue, the deploy jobs dispatch a run for what is left. Nothing would repeat a command or a rollback.
  const isFull = plan.deployments.length >= MAX_MATRIX_JOBS;
  const isDeferred = isFull && env.queueWorkflow !== undefined && !target.command && reason !== 'rollback';
  const fix = isDeferred ? 'so the others follow in another run' : 'and this plan has more. Deploy fewer at once';
  if (isFull) plan.warnings.push(`A matrix takes at most ${MAX_MATRIX_JOBS} jobs, ${fix}.`);
  const workflow = triggeredWorkflow(env.caller);
  const pending = { sha, source, version, workflow, ...(!isDeferred && { run, attempt }) };
  if (env.pipeline() || version !== undefined) update.markPending(update.serviceOf(env, name), pending);
  const place = { environment: name.environment, service: name.service || undefined };
  if (!isDeferred) plan.deployments.push({ ...place, sha, version, pep440, 'docker-tag': dockerTag, reason });
  return !isDeferred;
}

export type Build = Omit<Deployment, 'environment' | 'reason'>;

/** Each distinct service, commit and version among the deployments that has not yet succeeded in any environment. */
export function buildsFor(facts: Facts, environments: readonly EnvironmentConfig[], { deployments }: Plan): Build[] {
  const builds = new Map<string, Build>();
  for (const { service, sha, version, pep440, 'docker-tag': tag } of deployments) {
    const hasRun = ({ name }: EnvironmentConfig): boolean =>
      succeededAs(historyOf(facts, within(name, service)), sha) === (version ?? '');
    if (!environments.some(hasRun))
      builds.set(`${sha} ${version} ${service}`, { service, sha, version, pep440, 'docker-tag': tag });
  }
  return [...builds.values()];
}
