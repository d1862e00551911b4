import { quote, short } from '../../../base/errors.js';
import { pathOf, type LockName } from '../../names.js';
import { blockerFor } from '../claims.js';
import { desiredState } from '../desired-state.js';
import type { Environment, EnvironmentDraft } from '../environment.js';
import type { StoredCommand } from '../format.js';
import { verifiedVersion } from '../gates.js';
import { historyOf, isRetagged, isSameSource, succeededAs } from '../history.js';
import { expireHolds } from '../holds.js';
import { pullOwning } from '../locks.js';
import { commandText, text, userError } from '../message.js';
import type { Blocker } from '../obstacle.js';
import { refusalOf } from '../refusals.js';
import { branchTarget, candidateOf, versionsAt } from '../targets.js';
import * as update from '../updates.js';
import { commitOf, type CommandScope } from './command-scope.js';
import { emptyPlan, register, type Plan } from './config.js';
import { addDeployment } from './deployments.js';

/** The commands `deploy` and `redeploy`. One that cannot be carried out is an error, and writes nothing. */

export type Commanded = Omit<StoredCommand, 'run'>;

/** Whether the commit has all that the service has had of its branch. */
export function isForwards(env: Environment, name: LockName, sha: string): boolean {
  const { newest } = historyOf(env, name);
  return !newest || sha === env.tip || env.isWithin(newest, sha) === true || !env.isWithin(newest, env.tip ?? sha);
}

/** The version under which the commit has succeeded here or upstream, unless it has gained a tag since. */
export function versionFor(env: Environment, name: LockName, sha: string): string | undefined {
  const known = succeededAs(historyOf(env, name), sha) || verifiedVersion(env, name, sha);
  return known && isRetagged(known, versionsAt(env, name, sha)?.version) ? undefined : known;
}

/** Starts a command's plan. The settings are stored first, for the jobs and runs that follow. */
export function planFor({ env, config }: CommandScope): Plan {
  register(env, config, false);
  return { ...emptyPlan(), requested: [config], granted: [config] };
}

/** Records the command for one service, and lists its deployment. */
export function addCommand(env: EnvironmentDraft, name: LockName, commanded: Commanded, plan: Plan): void {
  const reason = commanded.lock ? 'pin' : 'order';
  const target = { ...commanded, command: reason, branch: env.defaultBranch() } as const;
  update.serviceOf(env, name).command = { ...commanded, run: env.caller.run };
  const refusal = refusalOf(env, name, target);
  if (refusal) throw userError`${refusal.message}`;
  addDeployment(env, desiredState(env, name, target), { reason, isAsked: true }, plan);
}

/** A running job does not count, since it is waited for in the concurrency group. */
function lastingBlocker(env: Environment, name: LockName): Blocker | undefined {
  const blocker = blockerFor(env, [name]);
  return blocker?.lock.file?.owner?.kind === 'run' ? undefined : blocker;
}

/** Gives the plan, or the lock that blocks it. */
export function deployNow(scope: CommandScope, ref: string | undefined): Plan | Blocker {
  const { env, names } = scope;
  const plan = planFor(scope);
  const named = ref === undefined ? undefined : commitOf(scope, 'deploy', ref);
  expireHolds(env, names);
  const blocker = names.map((name) => lastingBlocker(env, name)).find(Boolean);
  if (blocker) return blocker;
  // A command is the only way into a manual environment, so there it skips `after` only for a commit that it names.
  // Elsewhere it means the tip, and no earlier commit in its place.
  const gated = env.deploy === 'manual' && env.after.length ? env : { ...env, after: [], isDeclared: false };
  const candidates = new Map(names.map((name) => [name, named ? {} : candidateOf(gated, name, env.tip ?? '')]));
  for (const [name, { target, waitsFor, checks }] of candidates) {
    const sha = named ?? target?.sha;
    const advice = text`${waitsFor} To deploy a commit all the same, ${checks ? 'use the command pin' : 'name it in the command'}.`;
    if (sha === undefined && env.byPackage && [...candidates.values()].some((other) => other.target)) continue;
    if (sha === undefined) throw userError`Nothing is deployed. ${advice}`;
    if (!isForwards(env, name, sha))
      throw userError`deploy goes only forwards, and ${quote(name.key)} has had ${short(historyOf(env, name).newest ?? '')}, which ${short(sha)} does not contain. To go back, ${commandText('pin', pathOf(scope.name), ref ?? short(sha))}.`;
    addCommand(env, name, { sha, version: target?.version ?? versionFor(env, name, sha), source: 'default' }, plan);
    if (waitsFor && !env.byPackage) plan.warnings.push(advice(quote));
  }
  return plan;
}

/** The branch's target if the service is to get that, and otherwise what it runs of the branch, as after a rollback. */
function commitToRedeploy(env: Environment, name: LockName): Commanded | undefined {
  const { running, rolledBackAt } = historyOf(env, name);
  const { target } = branchTarget(env, name);
  if (target && !['in sync', 'waiting', 'rolled back'].includes(desiredState(env, name, target).state))
    return { sha: target.sha, version: target.version, source: 'default' };
  if (!running || !isSameSource(running.source, 'default')) return undefined;
  const isCurrent = running.source === 'default' && rolledBackAt === undefined;
  return { sha: running.sha, version: running.version, source: isCurrent ? 'default' : 'rollback' };
}

/** A pull request's code never runs with the default branch's rights, so its service is only marked and dispatched. */
export function redeploy(scope: CommandScope): Plan | Blocker {
  const { env, names } = scope;
  const plan = planFor(scope);
  const blockers = new Map(names.map((name) => [name, lastingBlocker(env, name)]));
  for (const blocker of blockers.values())
    if (blocker && (blocker.why || !env.queueWorkflow || pullOwning(blocker.lock) === undefined)) return blocker;
  for (const [name, holder] of blockers) {
    const commit = holder ? undefined : commitToRedeploy(env, name);
    if (holder ?? commit) update.serviceOf(env, name).redeployAfter = env.caller.run;
    if (commit) addCommand(env, name, commit, plan);
    if (holder) plan.remarks.push({ name, state: 'due', text: `A run of #${pullOwning(holder.lock)} redeploys it.` });
  }
  if (plan.deployments.length || plan.remarks.length) return plan;
  throw userError`Nothing is deployed, since ${quote(pathOf(scope.name))} runs no commit of its branch and its rules allow none. Use the command deploy, and name one.`;
}
