import { quote, short } from '../../../base/errors.js';
import type { Claim } from '../../locks/file.js';
import { FREEZE_OWNER } from '../../locks/owner.js';
import { includesName, pathOf, type LockName } from '../../names.js';
import type { Decision, Draft } from '../draft.js';
import { orElse, type Facts, type Lock } from '../facts.js';
import { historyOf, isSameSource, lastAttempt, runs, succeededAs, verifiedCommits } from '../history.js';
import { heldBy, isFreeze, isFrozenAlone, locksNamed, pullOwning } from '../locks.js';
import { commandText, userError } from '../message.js';
import type { OperatorCommand } from '../operator-command.js';
import { namesOf, policyOf, tipOf } from '../policy.js';
import { queueOf } from '../queue.js';
import { pinOf } from '../refusals.js';
import { runUrl } from '../trigger.js';
import * as update from '../updates.js';
import { commitOf, type CommandScope } from './command-scope.js';
import type { Plan } from './config.js';
import { addCommand, isForwards, planFor, versionFor, type Commanded } from './deploy-command.js';

/**
 * The commands `freeze`, `pin` and `rollback`. A pin is a freeze with a commit, and a rollback is a pin to an older
 * one.
 */

export type Commits = ReadonlyMap<LockName, Commanded>;

/** What the services that were deployed last ran before. A pin that has not arrived yet is tried again instead. */
function previousCommits(facts: Facts, names: readonly LockName[]): Map<LockName, string> {
  const pins = names.flatMap((name): [LockName, string][] => {
    const pin = pinOf(facts, name);
    return pin?.from !== undefined && !runs(historyOf(facts, name), pin) ? [[name, pin.sha]] : [];
  });
  if (pins.length) return new Map(pins);
  const attempts = names.flatMap((name) => {
    const last = lastAttempt(historyOf(facts, name));
    return last ? [{ name, ...last }] : [];
  });
  const latest = attempts.toSorted((a, b) => Number(a.run) - Number(b.run)).at(-1);
  const previous = new Map<LockName, string>();
  for (const { name, sha, run } of attempts) {
    if (run !== latest?.run && sha !== latest?.sha) continue;
    const before = verifiedCommits(historyOf(facts, name)).findLast((other) => other !== sha);
    if (before === undefined) return new Map();
    previous.set(name, before);
  }
  return previous;
}

/** A floating tag such as v1 is on the newest release, which is most likely the bad one. */
function refuseForwards(facts: Facts, scope: CommandScope, name: LockName, ref: string, sha: string): void {
  const last = lastAttempt(historyOf(facts, name));
  if (!last || !isSameSource(last.source, 'default') || last.sha === sha) return;
  if (!orElse(() => facts.isWithin(last.sha, sha), false)) return;
  throw userError`Nothing is rolled back, since ${quote(ref)} (${short(sha)}) is newer than ${short(last.sha)}, which ${quote(name.key)} got last. To go forwards, ${commandText('pin', pathOf(scope.name), ref)}.`;
}

/** The commit that `pin` or `rollback` means for each service. */
export function commitsToPin(facts: Facts, scope: CommandScope, { verb, rest }: OperatorCommand): Commits {
  const { policy, names } = scope;
  const named = rest === undefined ? undefined : commitOf(facts, scope, verb, rest);
  const commits = named === undefined ? previousCommits(facts, names) : new Map(names.map((name) => [name, named]));
  if (!commits.size) {
    throw userError`The deployment state does not say what ${quote(pathOf(scope.name))} ran before. Name a tag or commit, as in ${quote(`rollback ${pathOf(scope.name)} v1.2.3`)}.`;
  }
  return new Map(
    [...commits].map(([name, sha]) => {
      if (verb === 'rollback' && rest !== undefined && (!policy.byPackage || scope.name.service))
        refuseForwards(facts, scope, name, rest, sha);
      const isAdvance = verb === 'pin' && orElse(() => isForwards(facts, policy, name, sha), false);
      // A pull request's code stays out because that pull request is evicted.
      const isOfBranch = isSameSource(lastAttempt(historyOf(facts, name))?.source ?? 'default', 'default');
      const from = verb === 'rollback' && isOfBranch ? tipOf(facts, policy) : undefined;
      const version = (!named && succeededAs(historyOf(facts, name), sha)) || versionFor(facts, policy, name, sha);
      return [name, { sha, version, source: isAdvance ? 'default' : 'rollback', from }];
    }),
  );
}

/** The pull requests whose locks a freeze has taken are first in the queue afterwards. */
export function requeueEvicted(draft: Draft, name: LockName, evictedLocks: readonly Lock[]): void {
  for (const pull of evictedLocks.flatMap((lock) => pullOwning(lock) ?? [])) {
    const policy = policyOf(draft, name);
    const services = policy.byPackage ? [name.service] : [...policy.services];
    // A holder goes on with the other services while one is frozen.
    const goesOn =
      !policy.byPackage && isFrozenAlone(draft, name) && heldBy(draft, namesOf(name, services), pull).length;
    if (policy.queueWorkflow !== undefined && !goesOn)
      draft.updatePipeline(policy, update.enqueueFirst({ pull, services }));
  }
}

/**
 * Pull requests that have waited through a rollback are likely to hold the bad code and not its fix. When the rollback
 * ends they are evicted, unless they have all that the branch has gained since.
 */
export function endRollback(draft: Draft, { policy, names: all }: CommandScope): void {
  const tip = tipOf(draft, policy) ?? '';
  const names = all.filter((name) => pinOf(draft, name)?.from !== undefined);
  const isFixed = names.every((name) => pinOf(draft, name)?.from !== tip);
  for (const { pull, services } of [...queueOf(draft, policy)]) {
    const wanted = names.filter(({ service }) => includesName(services, service));
    const head = wanted.length ? draft.pull(pull).head : undefined;
    if (head === undefined || (isFixed && orElse(() => draft.isWithin(tip, head), false))) continue;
    for (const name of wanted)
      draft.updateService(name, update.evict({ pull, run: draft.caller.run, until: { head, why: 'rollback' } }));
    draft.updatePipeline(policy, update.dequeue(pull));
  }
}

/** Freezes it whoever holds it, unless it is frozen already. It gives the freeze's lock. */
export function freeze(
  draft: Draft,
  name: LockName,
  note: string | undefined,
  evictedLocks: readonly Lock[],
): Decision<Lock> {
  const { actor, run, event } = draft.caller;
  const found = locksNamed(draft, [name]).find(isFreeze);
  const claim: Claim = { owner: FREEZE_OWNER, branch: event.branch ?? '', actor, url: runUrl(draft.caller, run), note };
  if (!found) return { effect: { seize: name, claim: { ...claim, isAlone: name.service !== '' } } };
  requeueEvicted(draft, name, evictedLocks);
  return { answer: found };
}

export function pin(draft: Draft, scope: CommandScope, command: OperatorCommand, commits: Commits, lock: Lock): Plan {
  const [{ policy }, { run }, plan] = [scope, draft.caller, planFor(draft, scope)];
  if (command.verb === 'pin') endRollback(draft, scope);
  for (const [name, commit] of commits) {
    const pull = lastAttempt(historyOf(draft, name))?.source;
    addCommand(draft, policy, name, { ...commit, lock: lock.sha }, plan);
    if (commit.from !== undefined) draft.updateService(name, update.markRolledBack(commit.sha, commit.from));
    if (command.verb !== 'rollback' || typeof pull !== 'number') continue;
    draft.updateService(name, update.evict({ pull, run, until: { head: draft.pull(pull).head, why: 'rollback' } }));
    draft.updatePipeline(policy, update.dequeue(pull));
  }
  return plan;
}
