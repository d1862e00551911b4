import { quote, short, ZervError } from '../../../base/errors.js';
import { pathOf, type LockName } from '../../names.js';
import { blockerFor } from '../claims.js';
import { desiredState } from '../desired-state.js';
import type { Draft } from '../draft.js';
import type { Facts } from '../facts.js';
import type { StoredCommand } from '../format.js';
import { verifiedVersion } from '../gates.js';
import { historyOf, isRetagged, isSameSource, succeededAs } from '../history.js';
import { expireHolds } from '../holds.js';
import { pullOwning } from '../locks.js';
import { commandText, userError } from '../message.js';
import type { Blocker } from '../obstacle.js';
import { tipOf, type Policy } from '../policy.js';
import { refusalOf } from '../refusals.js';
import { branchTarget, candidateOf, versionsAt } from '../targets.js';
import * as update from '../updates.js';
import { commitOf, type CommandScope } from './command-scope.js';
import { emptyPlan, register, type Plan } from './config.js';
import { addDeployment } from './deployments.js';

/** The commands `deploy` and `redeploy`. One that cannot be carried out is an error, and writes nothing. */

export type Commanded = Omit<StoredCommand, 'run'>;

/** Whether the commit has all that the service has had of its branch. */
export function isForwards(facts: Facts, policy: Policy, name: LockName, sha: string): boolean {
  const [{ newest }, tip] = [historyOf(facts, name), tipOf(facts, policy)];
  if (newest === undefined || sha === tip) return true;
  return facts.isWithin(newest, sha) === true || !facts.isWithin(newest, tip ?? sha);
}

/** The version under which the commit has succeeded here or upstream, unless it has gained a tag since. */
export function versionFor(facts: Facts, policy: Policy, name: LockName, sha: string): string | undefined {
  const known = succeededAs(historyOf(facts, name), sha) || verifiedVersion(facts, policy, name, sha);
  const now = known ? versionsAt(facts, policy, name, { sha, source: 'default', branch: '' }) : undefined;
  return isRetagged(known, now?.version) ? undefined : known;
}

/** Starts a command's plan. The settings are stored first, for the jobs and runs that follow. */
export function planFor(draft: Draft, { environment }: CommandScope): Plan {
  register(draft, environment, false);
  return { ...emptyPlan(), requested: [environment], granted: [environment] };
}

/** Records the command for one service, and lists its deployment. */
export function addCommand(draft: Draft, policy: Policy, name: LockName, commanded: Commanded, plan: Plan): void {
  const reason = commanded.lock ? 'pin' : 'order';
  const target = { ...commanded, command: reason, branch: draft.defaultBranch() } as const;
  draft.updateService(name, update.recordCommand({ ...commanded, run: draft.caller.run }));
  const refusal = refusalOf(draft, policy, name, target);
  if (refusal) throw new ZervError(refusal.message(quote));
  addDeployment(draft, policy, desiredState(draft, policy, name, target), { reason, isAsked: true }, plan);
}

/** A running job does not count, since it is waited for in the concurrency group. */
function lastingBlocker(facts: Facts, policy: Policy, name: LockName): Blocker | undefined {
  const blocker = blockerFor(facts, policy, [name]);
  return blocker?.lock.file?.owner?.kind === 'run' ? undefined : blocker;
}

/** Gives the plan, or the lock that blocks it. */
export function deployNow(draft: Draft, scope: CommandScope, ref: string | undefined): Plan | Blocker {
  const { policy, names } = scope;
  const plan = planFor(draft, scope);
  const named = ref === undefined ? undefined : commitOf(draft, scope, 'deploy', ref);
  expireHolds(draft, policy, names);
  const blocker = names.map((name) => lastingBlocker(draft, policy, name)).find(Boolean);
  if (blocker) return blocker;
  // A command is the only way into a manual environment, so there it skips `after` only for a commit that it names.
  // Elsewhere it means the tip, and no earlier commit in its place.
  const gates =
    policy.deploy === 'manual' && policy.after.length ? policy : { ...policy, after: [], isDeclared: false };
  const candidates = names.map((name) => (named ? {} : candidateOf(draft, gates, name, tipOf(draft, policy) ?? '')));
  for (const [at, name] of names.entries()) {
    const { target, waitsFor, checks } = candidates[at] ?? {};
    const sha = named ?? target?.sha;
    const rest = `${waitsFor?.(quote) ?? ''} To deploy a commit all the same, ${checks ? 'use the command pin' : 'name it in the command'}.`;
    if (sha === undefined && policy.byPackage && candidates.some((other) => other.target)) continue;
    if (sha === undefined) throw new ZervError(`Nothing is deployed. ${rest}`);
    if (!isForwards(draft, policy, name, sha)) {
      throw userError`deploy goes only forwards, and ${quote(name.key)} has had ${short(historyOf(draft, name).newest ?? '')}, which ${short(sha)} does not contain. To go back, ${commandText('pin', pathOf(scope.name), ref ?? short(sha))}.`;
    }
    const version = target?.version ?? versionFor(draft, policy, name, sha);
    addCommand(draft, policy, name, { sha, version, source: 'default' }, plan);
    if (waitsFor && !policy.byPackage) plan.warnings.push(rest);
  }
  return plan;
}

/** The branch's target if the service is to get that, and otherwise what it runs of the branch, as after a rollback. */
function commitToRedeploy(facts: Facts, policy: Policy, name: LockName): Commanded | undefined {
  const { running, rolledBackAt } = historyOf(facts, name);
  const { target } = branchTarget(facts, policy, name);
  const state = target && desiredState(facts, policy, name, target).state;
  if (target && state !== 'in sync' && state !== 'waiting' && state !== 'rolled back')
    return { sha: target.sha, version: target.version, source: 'default' };
  if (!running || !isSameSource(running.source, 'default')) return undefined;
  const isCurrent = running.source === 'default' && rolledBackAt === undefined;
  return { sha: running.sha, version: running.version, source: isCurrent ? 'default' : 'rollback' };
}

/**
 * A pull request's code never runs with the default branch's rights, so its service is only marked, and then
 * dispatched.
 */
export function redeploy(draft: Draft, scope: CommandScope): Plan | Blocker {
  const { policy, names } = scope;
  const plan = planFor(draft, scope);
  for (const name of names) {
    const blocker = lastingBlocker(draft, policy, name);
    const holder = blocker && !blocker.why && policy.queueWorkflow ? pullOwning(blocker.lock) : undefined;
    if (blocker && holder === undefined) return blocker;
  }
  for (const name of names) {
    const holder = lastingBlocker(draft, policy, name);
    const commit = holder ? undefined : commitToRedeploy(draft, policy, name);
    if (holder ?? commit) draft.updateService(name, update.requestRedeploy(draft.caller.run));
    if (commit) addCommand(draft, policy, name, commit, plan);
    if (holder)
      plan.remarks.push({ name, state: 'due', text: `A run of #${pullOwning(holder.lock) ?? ''} redeploys it.` });
  }
  if (plan.deployments.length || plan.remarks.length) return plan;
  throw userError`Nothing is deployed, since ${quote(pathOf(scope.name))} runs no commit of its branch and its rules allow none. Use the command deploy, and name one.`;
}
