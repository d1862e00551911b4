import { quote, short, unlessRefused } from '../../../base/errors.js';
import { FREEZE_OWNER } from '../../locks/file.js';
import { includesName, pathOf, type LockName, type LockNames } from '../../names.js';
import { blockerFor } from '../claims.js';
import { desiredState } from '../desired-state.js';
import { environmentOf, type Environment, type EnvironmentDraft } from '../environment.js';
import { orElse, type Decision, type Draft, type Facts, type Lock } from '../facts.js';
import type { StoredCommand } from '../format.js';
import { verifiedVersion } from '../gates.js';
import { historyOf, isRetagged, isSameSource, lastAttempt, latestOf, runs, succeededAs } from '../history.js';
import { verifiedCommits } from '../history.js';
import { expireHolds } from '../holds.js';
import { heldBy, isFreeze, isFrozenAlone, locksNamed, pullOwning } from '../locks.js';
import { commandText, text, userError, type Blocker } from '../obstacle.js';
import { pinOf, refusalOf } from '../refusals.js';
import { branchTarget, candidateOf, versionsAt } from '../targets.js';
import { runClaim } from '../trigger.js';
import * as update from '../updates.js';
import { commitOf, type CommandScope, type OperatorCommand } from './command-scope.js';
import { newPlan, register, type Plan } from './config.js';
import { addDeployment } from './deployments.js';

/**
 * What each command decides. One that cannot be carried out is an error, and writes nothing. A pin is a freeze with a
 * commit, and a rollback is a pin to an older one.
 */

type Commanded = Omit<StoredCommand, 'run'>;
type Commits = ReadonlyMap<LockName, Commanded>;

/** Whether the commit has all that the service has had of its branch. */
function isForwards(env: Environment, name: LockName, sha: string): boolean {
  const { newest } = historyOf(env, name);
  return !newest || sha === env.tip || env.isWithin(newest, sha) === true || !env.isWithin(newest, env.tip ?? sha);
}

/** The version under which the commit has succeeded here or upstream, unless it has gained a tag since. */
function versionFor(env: Environment, name: LockName, sha: string): string | undefined {
  const known = succeededAs(historyOf(env, name), sha) || verifiedVersion(env, name, sha);
  return known && isRetagged(known, versionsAt(env, name, sha)?.version) ? undefined : known;
}

/** Starts a command's plan. The settings are stored first, for the jobs and runs that follow. */
function planFor({ env, config }: CommandScope): Plan {
  register(env, config, false);
  return { ...newPlan(), requested: [config], granted: [config] };
}

/** Records the command for one service, and lists its deployment. */
function addCommand(env: EnvironmentDraft, name: LockName, commanded: Commanded, plan: Plan): void {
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

/** What the services that were deployed last ran before. A pin that has not arrived yet is tried again instead. */
function previousCommits(facts: Facts, names: LockNames): (readonly [LockName, string])[] {
  const pins = names.flatMap((name) => {
    const pin = pinOf(facts, name);
    return pin?.from !== undefined && !runs(historyOf(facts, name), pin) ? [[name, pin.sha] as const] : [];
  });
  if (pins.length) return pins;
  const latest = latestOf(names.flatMap((name) => lastAttempt(historyOf(facts, name)) ?? []));
  const previous = names.flatMap((name) => {
    const last = lastAttempt(historyOf(facts, name));
    if (!last || (last.run !== latest?.run && last.sha !== latest?.sha)) return [];
    return [[name, verifiedCommits(historyOf(facts, name)).findLast((other) => other !== last.sha) ?? ''] as const];
  });
  return previous.every(([, sha]) => sha) ? previous : [];
}

/** The commit that `pin` or `rollback` means for each service. */
export function commitsToPin(scope: CommandScope<Facts>, { verb, rest }: OperatorCommand): Commits {
  const { env, names } = scope;
  const path = pathOf(scope.name);
  const named = rest === undefined ? undefined : commitOf(scope, verb, rest);
  const found = named === undefined ? previousCommits(env, names) : names.map((name) => [name, named] as const);
  if (!found.length)
    throw userError`The deployment state does not say what ${quote(path)} ran before. Name a tag or commit, as in ${quote(`rollback ${path} v1.2.3`)}.`;
  const commits = new Map<LockName, Commanded>();
  for (const [name, sha] of found) {
    const last = lastAttempt(historyOf(env, name));
    // A pull request's code stays out because that pull request is evicted.
    const isBack = verb === 'rollback' && isSameSource(last?.source ?? 'default', 'default');
    // A floating tag such as v1 is on the newest release, which is most likely the bad one.
    const mayBeNewer = isBack && last && rest && last.sha !== sha && (!env.byPackage || scope.name.service);
    if (mayBeNewer && orElse(() => env.isWithin(last.sha, sha), false))
      throw userError`Nothing is rolled back, since ${quote(rest)} (${short(sha)}) is newer than ${short(last.sha)}, which ${quote(name.key)} got last. To go forwards, ${commandText('pin', path, rest)}.`;
    const source = verb === 'pin' && orElse(() => isForwards(env, name, sha), false) ? 'default' : 'rollback';
    const version = (!named && succeededAs(historyOf(env, name), sha)) || versionFor(env, name, sha);
    commits.set(name, { sha, version, source, from: isBack ? env.tip : undefined });
  }
  return commits;
}

/** The pull requests whose locks a freeze has taken are first in the queue afterwards. */
export function requeueEvicted(draft: Draft, name: LockName, evictedLocks: readonly Lock[]): void {
  for (const pull of evictedLocks.flatMap((lock) => pullOwning(lock) ?? [])) {
    const env = environmentOf(draft, name);
    const services = env.byPackage ? [name.service] : [...env.services];
    // A holder goes on with the other services while one is frozen.
    const goesOn = !env.byPackage && isFrozenAlone(env, name) && heldBy(env, env.names(), pull).length;
    if (env.queueWorkflow !== undefined && !goesOn) update.enqueueFirst(env, { pull, services });
  }
}

/**
 * Pull requests that have waited through a rollback are likely to hold the bad code and not its fix. When the rollback
 * ends they are evicted, unless they have all that the branch has gained since. The plan says what stays rolled back.
 */
export function endRollback({ env, names: all }: CommandScope): Plan {
  const { tip = '' } = env;
  const names = all.filter((name) => pinOf(env, name)?.from !== undefined);
  const isFixed = names.every((name) => pinOf(env, name)?.from !== tip);
  for (const { pull, services } of [...env.queue()]) {
    const wanted = names.filter(({ service }) => includesName(services, service));
    const head = wanted.length ? env.pull(pull).head : undefined;
    if (head === undefined || (isFixed && orElse(() => env.isWithin(tip, head), false))) continue;
    for (const name of wanted) update.evict(env, name, pull, { head, why: 'rollback' });
    update.dequeue(env, pull);
  }
  const remarks = names.flatMap((name) => {
    // This only informs, so the command goes on even if the checks or the checkout cannot be read.
    const target = unlessRefused(() => branchTarget(env, name).target);
    const { state, reason } = (target && unlessRefused(() => desiredState(env, name, target))) ?? {};
    return state === 'rolled back' && reason ? { name, state, text: reason(quote) } : [];
  });
  return { ...newPlan(), remarks };
}

/** Freezes it whoever holds it, unless it is frozen already. It gives the freeze's lock. */
export function freeze(draft: Draft, name: LockName, evicted: readonly Lock[], note?: string): Decision<Lock> {
  const found = locksNamed(draft, [name]).find(isFreeze);
  const claim = { ...runClaim(draft.caller, FREEZE_OWNER), note, isAlone: name.service !== '' };
  if (!found) return { effect: { kind: 'seize', names: [name], claim } };
  requeueEvicted(draft, name, evicted);
  return { answer: found };
}

export function pin(scope: CommandScope, { verb }: OperatorCommand, commits: Commits, lock: Lock): Plan {
  const { env } = scope;
  const plan = planFor(scope);
  if (verb === 'pin') endRollback(scope);
  for (const [name, commit] of commits) {
    const pull = lastAttempt(historyOf(env, name))?.source;
    addCommand(env, name, { ...commit, lock: lock.sha }, plan);
    if (commit.from !== undefined) update.markRolledBack(update.serviceOf(env, name), commit.sha, commit.from);
    if (verb !== 'rollback' || typeof pull !== 'number') continue;
    update.evict(env, name, pull, { head: env.pull(pull).head, why: 'rollback' });
    update.dequeue(env, pull);
  }
  return plan;
}
