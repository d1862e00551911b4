import { quote, short, ZervError } from '../../../base/errors.js';
import { within, type LockName } from '../../names.js';
import { declineText } from '../claims.js';
import type { Draft } from '../draft.js';
import type { Facts, Versions } from '../facts.js';
import type { Commit } from '../format.js';
import {
  historyOf,
  isRetagged,
  isSameCommit,
  isSameSource,
  knownOf,
  pendingOf,
  runs,
  surelyRunning,
} from '../history.js';
import { pipelineOf, type Policy } from '../policy.js';
import { progressOf, inProgress } from '../progress.js';
import { markPending, markUnchanged } from '../updates.js';
import { refusalOf } from '../refusals.js';
import type { Target } from '../desired-state.js';
import { triggeredWorkflow } from '../trigger.js';
import type { Deployment, Plan } from './config.js';

/** Whether a commit that nobody stands in the way of needs a deployment. Every entry of `deployments` is made here. */

export interface DeploymentContext {
  readonly target: Target;
  readonly reason: Deployment['reason'];
  /** A person asks for this very commit, so it is tried although it failed, was rejected or is on its way. */
  readonly isAsked: boolean;
  /** Whether the commit is what the service should run, and not that of a late run. */
  readonly isCurrent: boolean;
  /** The input `version`, if the commit is the run's own. */
  readonly version?: string;
}

/** Without a checkout, a commit keeps the version under which it has run before. */
function recordedVersion(facts: Facts, { after }: Policy, name: LockName, commit: Commit): string | undefined {
  const places = [name, ...(after ? [within(after, name.service)] : [])];
  return places.map((place) => knownOf(historyOf(facts, place), commit).version).find(Boolean);
}

/** Undefined for a package that the commit does not have. A matrix names its jobs by its values, so those stay few. */
function versionsOf(
  facts: Facts,
  policy: Policy,
  name: LockName,
  { target, version }: DeploymentContext,
): Versions | undefined {
  const isFull = policy.isDeclared || target.command !== undefined;
  if (!facts.checkout || (!policy.byPackage && !isFull)) return { version };
  const all = facts.checkout.versions(
    target.sha,
    typeof target.source === 'number' ? target.branch : (policy.branch ?? facts.defaultBranch()),
  );
  if (!policy.byPackage) return all.get('') ?? { version: version ?? recordedVersion(facts, policy, name, target) };
  const found = all.get(name.service);
  return found && (isFull ? found : { version: found.version });
}

/** A package that is unchanged since the commit that it runs counts as running this one too. */
function isUnchanged(facts: Facts, { byPackage }: Policy, name: LockName, commit: Commit): boolean {
  const history = historyOf(facts, name);
  const running = surelyRunning(history);
  if (!byPackage || !running || runs(history, commit) || !isSameSource(running.source, commit.source)) return false;
  return facts.checkout?.differing(running.sha, commit.sha)?.has(name.service) === false;
}

/** The state keeps one deployment for each service, so of two workflows that share one, the second would never deploy. */
export function checkSharing(facts: Facts, policy: Policy, name: LockName, commit: Commit, plan: Plan): void {
  const [own, other] = [triggeredWorkflow(facts.caller), knownOf(historyOf(facts, name), commit).workflow];
  if (own === undefined || other === undefined || own === other || facts.caller.attempt > 1) return;
  const text = `The workflows ${quote(other)} and ${quote(own)} both deploy ${quote(name.key)}, and only the first to come gets each commit. Give each workflow its own name in services, or its own lock-prefix.`;
  // Without dispatching, a matrix of `requested` may have long served both. A pull request may see a file that was renamed.
  if (policy.queueWorkflow !== undefined && commit.source === 'default') throw new ZervError(text);
  plan.warnings.push(text);
}

/** Why there is nothing to do, if there is not. */
function reasonToSkip(
  facts: Facts,
  policy: Policy,
  name: LockName,
  context: DeploymentContext,
  version?: string,
): string | undefined {
  const { target, isAsked } = context;
  const history = historyOf(facts, name);
  const addDeployment = pendingOf(history, target);
  const isOwnRollback = target.source === 'rollback' && !target.command;
  if (addDeployment?.run === facts.caller.run && addDeployment.attempt === facts.caller.attempt) return undefined;
  const progress = isUnchanged(facts, policy, name, target) ? 'in sync' : progressOf(facts, name, target);
  const before = progress === 'in sync' ? history.running?.version : knownOf(history, target).version;
  if (isRetagged(before, version)) return undefined;
  switch (progress) {
    case 'in sync':
      if (!before || !version || before === version || history.running?.sha !== target.sha)
        return `It runs ${short(target.sha)} already${target.command === 'pin' ? ', and is pinned there' : ''}.`;
      return isOwnRollback
        ? undefined
        : `It runs that commit already, as ${quote(before)}. It is deployed again if it gains a tag.`;
    case 'deploying': {
      const twin = inProgress(facts, name).find(
        (start) => isSameCommit(start, target) && start.run !== facts.caller.run,
      );
      return twin && !isOwnRollback ? `Run ${twin.run} is deploying that now.` : undefined;
    }
    case 'pending':
      return isAsked || policy.queueWorkflow === undefined
        ? undefined
        : `Run ${addDeployment?.run ?? ''} is about to deploy that.`;
    case 'failed':
      return isAsked
        ? undefined
        : `The commit ${short(target.sha)} failed there. Push another, or re-run this workflow to try it again.`;
    case 'rejected':
    case 'barred':
      return isAsked ? undefined : declineText(progress, target.sha, addDeployment?.run ?? '', quote(name.environment));
    default:
      return undefined;
  }
}

/** Adds a deployment or a remark to the plan. True for a deployment. */
export function addDeployment(
  draft: Draft,
  policy: Policy,
  name: LockName,
  context: DeploymentContext,
  plan: Plan,
): boolean {
  const { target, reason } = context;
  const { sha, source } = target;
  const refusal = refusalOf(draft, policy, name, target)?.message(quote);
  const versions = refusal === undefined ? versionsOf(draft, policy, name, context) : undefined;
  const text =
    refusal ??
    (versions
      ? reasonToSkip(draft, policy, name, context, versions.version)
      : `${short(sha)} does not have that package.`);
  if (text !== undefined) {
    if (versions && context.isCurrent && isUnchanged(draft, policy, name, target))
      draft.updateService(name, markUnchanged(target));
    plan.remarks.push({ name, text });
    return false;
  }
  const { run, attempt } = draft.caller;
  const version = versions?.version;
  if (version === undefined && sha !== draft.caller.event.sha && typeof source !== 'number') {
    plan.warnings.push(
      `The deployment of ${short(sha)} has no version, since plan has no checkout. Add actions/checkout before it.`,
    );
  }
  if (pipelineOf(draft, policy) || version !== undefined) {
    draft.updateService(
      name,
      markPending({ sha, source, version, run, attempt, workflow: triggeredWorkflow(draft.caller) }),
    );
  }
  plan.deployments.push({
    environment: name.environment,
    service: name.service || undefined,
    sha,
    ...versions,
    reason,
  });
  return true;
}
