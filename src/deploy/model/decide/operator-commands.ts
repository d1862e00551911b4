import { quote, short, ZervError } from '../../../base/errors.js';
import { isValidRefName } from '../../../base/ref-name.js';
import type { Claim } from '../../locks/file.js';
import { FREEZE_OWNER } from '../../locks/owner.js';
import { includesName, type LockName } from '../../names.js';
import { blockerOf } from '../claims.js';
import type { Draft, Decision } from '../draft.js';
import { orElse, type Facts, type Lock } from '../facts.js';
import type { StoredCommand } from '../format.js';
import { verifiedVersion } from '../gates.js';
import { expireHolds } from '../holds.js';
import { historyOf, isRetagged, isSameSource, lastAttempt, runs, succeededAs, verifiedCommits } from '../history.js';
import { isFreeze, locksNamed, pullOwning } from '../locks.js';
import { queueOf } from '../queue.js';
import { commandText, type Blocker } from '../obstacle.js';
import type { OperatorCommand } from '../operator-command.js';
import { branchText, namesOf, policyOf, tipOf, type Policy } from '../policy.js';
import * as update from '../updates.js';
import { isOnBranch, pinOf, refusalOf } from '../refusals.js';
import { desiredState } from '../desired-state.js';
import { candidateOf, versionsAt } from '../targets.js';
import { runUrl } from '../trigger.js';
import { addDeployment } from './deployments.js';
import { emptyPlan, register, type Environment, type Plan, type PlanConfig } from './config.js';

/** The commands `deploy`, `pin`, `rollback` and `freeze`. One that cannot be carried out is an error, and writes nothing. */

export type Commits = ReadonlyMap<string, Pick<StoredCommand, 'sha' | 'version' | 'source' | 'from'>>;

function commitOf(facts: Facts, policy: Policy, ref: string): string {
  // A version is as good as its tag.
  const candidates = isValidRefName(ref) ? [ref, ...(/^\d+\.\d/.test(ref) ? [`v${ref}`] : [])] : [];
  let sha: string | undefined;
  for (const name of candidates) sha ??= facts.commitNamed(name) ?? facts.branches().get(name);
  if (sha === undefined)
    throw new ZervError(`There is no tag, branch or commit ${quote(ref)}. Check the name in the command.`);
  const [name = policy.name] = namesOf(policy.name, policy.services);
  if (isOnBranch(facts, policy, name, sha)) return sha;
  throw new ZervError(
    `${quote(ref)} (${short(sha)}) is not in the history of ${branchText(policy, quote)}, which ${quote(policy.name.environment)} follows. Merge it first, or name a commit of that branch.`,
  );
}

/** Whether the commit has all that the service has had of its branch. */
function isForwards(facts: Facts, policy: Policy, name: LockName, sha: string): boolean {
  const { newest } = historyOf(facts, name);
  const tip = tipOf(facts, policy);
  return (
    newest === undefined || sha === tip || facts.isWithin(newest, sha) === true || !facts.isWithin(newest, tip ?? sha)
  );
}

/** The version under which the commit has succeeded here or upstream. A ref that a person names may have a newer tag. */
function versionFor(facts: Facts, policy: Policy, name: LockName, sha: string, isNamed: boolean): string | undefined {
  const known = succeededAs(historyOf(facts, name), sha) || verifiedVersion(facts, policy, name, sha);
  const now = known && isNamed ? versionsAt(facts, policy, name, { sha, source: 'default', branch: '' }) : undefined;
  return isRetagged(known, now?.version) ? undefined : known;
}

function give(
  draft: Draft,
  config: PlanConfig,
  policy: Policy,
  name: LockName,
  command: StoredCommand,
  plan: Plan,
): void {
  const { sha, source } = command;
  const reason = command.lock ? 'pin' : 'order';
  const version = command.version ?? (sha === draft.caller.event.sha ? config.version : undefined);
  const target = { sha, source, version, command: reason, branch: draft.defaultBranch() } as const;
  draft.updateService(name, update.recordCommand(command));
  const refusal = refusalOf(draft, policy, name, target);
  if (refusal) throw new ZervError(refusal.message(quote));
  addDeployment(draft, policy, desiredState(draft, policy, name, target), { reason, isAsked: true }, plan);
}

/** `deploy`. It gives the plan, or the lock that blocks it. */
export function deployNow(
  draft: Draft,
  config: PlanConfig,
  environment: Environment,
  { rest }: OperatorCommand,
): Plan | Blocker {
  const policy = register(draft, environment, false);
  const names = namesOf(policy.name, policy.services);
  const named = rest === undefined ? undefined : commitOf(draft, policy, rest);
  expireHolds(draft, policy, names);
  // A running job is waited for in the concurrency group.
  const blocker = names
    .map((name) => blockerOf(draft, [name]))
    .find((each) => each && each.lock.file?.owner?.kind !== 'run');
  if (blocker) return blocker;

  const plan = { ...emptyPlan(), requested: [environment], granted: [environment] };
  // A command is the only way into a manual environment, so there it skips `after` only for a commit that it names.
  const gates = policy.deploy === 'manual' ? policy : { ...policy, after: [] };
  const tip = tipOf(draft, policy) ?? '';
  for (const name of names) {
    const { target, waitsFor } = named
      ? { target: { sha: named, version: undefined }, waitsFor: undefined }
      : candidateOf(draft, gates, name, tip);
    if (!target) {
      if (policy.byPackage && names.some((other) => candidateOf(draft, gates, other, tip).target)) continue;
      throw new ZervError(
        `Nothing is deployed. ${waitsFor?.(quote) ?? ''} To deploy a commit all the same, name it in the command.`,
      );
    }
    const { sha } = target;
    if (!isForwards(draft, policy, name, sha)) {
      throw new ZervError(
        `deploy goes only forwards, and ${quote(name.key)} has had ${short(historyOf(draft, name).newest ?? '')}, which ${short(sha)} does not contain. To go back, ${commandText(quote, 'pin', name.environment, rest ?? short(sha))}.`,
      );
    }
    const version = target.version ?? versionFor(draft, policy, name, sha, true);
    give(draft, config, policy, name, { sha, version, source: 'default', run: draft.caller.run }, plan);
  }
  return plan;
}

/** What the services that were deployed last ran before. A pin that has not arrived yet is tried again instead. */
function previousCommits(facts: Facts, policy: Policy): Map<LockName, string> {
  const names = namesOf(policy.name, policy.services);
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
function refuseForwards(facts: Facts, name: LockName, ref: string, sha: string): void {
  const last = lastAttempt(historyOf(facts, name));
  if (!last || !isSameSource(last.source, 'default') || last.sha === sha) return;
  if (!orElse(() => facts.isWithin(last.sha, sha), false)) return;
  throw new ZervError(
    `Nothing is rolled back, since ${quote(ref)} (${short(sha)}) is newer than ${short(last.sha)}, which ${quote(name.key)} got last. To go forwards, ${commandText(quote, 'pin', name.environment, ref)}.`,
  );
}

/** The commit that `pin` or `rollback` means for each service, by its lock's key. */
export function commitsToPin(facts: Facts, policy: Policy, { verb, rest }: OperatorCommand): Commits {
  const named = rest === undefined ? undefined : commitOf(facts, policy, rest);
  const commits =
    named === undefined
      ? previousCommits(facts, policy)
      : new Map(namesOf(policy.name, policy.services).map((name) => [name, named]));
  if (!commits.size) {
    throw new ZervError(
      `The deployment state does not say what ${quote(policy.name.environment)} ran before. Name a tag or commit, as in ${quote(`rollback ${policy.name.environment} v1.2.3`)}.`,
    );
  }
  return new Map(
    [...commits].map(([name, sha]) => {
      if (verb === 'rollback' && rest !== undefined && !policy.byPackage) refuseForwards(facts, name, rest, sha);
      const isAdvance = verb === 'pin' && orElse(() => isForwards(facts, policy, name, sha), false);
      // A pull request's code is kept away by putting that pull request out.
      const isOfBranch = isSameSource(lastAttempt(historyOf(facts, name))?.source ?? 'default', 'default');
      const from = verb === 'rollback' && isOfBranch ? tipOf(facts, policy) : undefined;
      const version = versionFor(facts, policy, name, sha, rest !== undefined);
      return [name.key, { sha, version, source: isAdvance ? 'default' : 'rollback', from }];
    }),
  );
}

/** The pull requests whose locks a freeze has taken are first in the queue afterwards. */
export function requeueEvicted(draft: Draft, name: LockName, evictedLocks: readonly Lock[]): void {
  for (const pull of evictedLocks.flatMap((lock) => pullOwning(lock) ?? [])) {
    const policy = policyOf(draft, name);
    const services = policy.byPackage ? [name.service] : [...policy.services];
    if (policy.queueWorkflow !== undefined) draft.updatePipeline(policy, update.enqueueFirst({ pull, services }));
  }
}

/**
 * Pull requests that have waited through a rollback are likely to hold the bad code and not its fix. When the rollback
 * ends they are evicted, unless they have all that the branch has gained since.
 */
export function endRollback(draft: Draft, policy: Policy): void {
  const tip = tipOf(draft, policy) ?? '';
  const names = namesOf(policy.name, policy.services).filter((name) => pinOf(draft, name)?.from !== undefined);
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
  if (!found) return { effect: { seize: name, claim } };
  requeueEvicted(draft, name, evictedLocks);
  return { answer: found };
}

export function pin(
  draft: Draft,
  config: PlanConfig,
  environment: Environment,
  command: OperatorCommand,
  commits: Commits,
  lock: Lock,
): Plan {
  const policy = register(draft, environment, false);
  const plan = { ...emptyPlan(), requested: [environment], granted: [environment] };
  const { run } = draft.caller;
  if (command.verb === 'pin') endRollback(draft, policy);
  for (const name of namesOf(policy.name, policy.services)) {
    const commit = commits.get(name.key);
    if (!commit) continue;
    const pull = lastAttempt(historyOf(draft, name))?.source;
    give(draft, config, policy, name, { ...commit, run, lock: lock.sha }, plan);
    if (commit.from !== undefined) draft.updateService(name, update.markRolledBack(commit.sha, commit.from));
    if (command.verb !== 'rollback' || typeof pull !== 'number') continue;
    draft.updateService(name, update.evict({ pull, run, until: { head: draft.pull(pull).head, why: 'rollback' } }));
    draft.updatePipeline(policy, update.dequeue(pull));
  }
  return plan;
}
