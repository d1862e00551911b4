import { quote, short } from '../../../base/errors.js';
import { FREEZE_OWNER } from '../../locks/owner.js';
import { includesName, pathOf, type LockName } from '../../names.js';
import { desiredState } from '../desired-state.js';
import type { Decision, Draft } from '../draft.js';
import { environmentOf } from '../environment.js';
import { orElse, type Facts, type Lock } from '../facts.js';
import { historyOf, isSameSource, lastAttempt, latestOf, runs, succeededAs, verifiedCommits } from '../history.js';
import { heldBy, isFreeze, isFrozenAlone, locksNamed, pullOwning } from '../locks.js';
import { commandText, userError } from '../message.js';
import type { OperatorCommand } from '../operator-command.js';
import { pinOf } from '../refusals.js';
import { branchTarget } from '../targets.js';
import { runClaim } from '../trigger.js';
import * as update from '../updates.js';
import { commitOf, type CommandScope } from './command-scope.js';
import { emptyPlan, type Plan } from './config.js';
import { addCommand, isForwards, planFor, versionFor, type Commanded } from './deploy-command.js';

/** The commands `freeze`, `pin` and `rollback`. A pin is a freeze with a commit, and a rollback pins an older one. */

export type Commits = ReadonlyMap<LockName, Commanded>;

/** What the services that were deployed last ran before. A pin that has not arrived yet is tried again instead. */
function previousCommits(facts: Facts, names: readonly LockName[]): (readonly [LockName, string])[] {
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
    const { target } = branchTarget(env, name);
    const { state, reason } = target ? desiredState(env, name, target) : {};
    return state === 'rolled back' && reason ? { name, state, text: reason(quote) } : [];
  });
  return { ...emptyPlan(), remarks };
}

/** Freezes it whoever holds it, unless it is frozen already. It gives the freeze's lock. */
export function freeze(
  draft: Draft,
  name: LockName,
  note: string | undefined,
  evicted: readonly Lock[],
): Decision<Lock> {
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
