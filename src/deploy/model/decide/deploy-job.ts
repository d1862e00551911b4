import { quote, ZervError } from '../../../base/errors.js';
import type { Claim } from '../../locks/file.js';
import type { Owner } from '../../locks/owner.js';
import type { LockName } from '../../names.js';
import { blockerFor, blockerOf, branchRefusal, verdictOn } from '../claims.js';
import type { Decision, Draft } from '../draft.js';
import type { Facts, Lock } from '../facts.js';
import type { Result } from '../format.js';
import { attemptKey, historyOf, isSameCommit, knownOf, pipelineFor, startsOf } from '../history.js';
import { readmit } from '../holds.js';
import { hasTaken, holdsAll, ownedBy } from '../locks.js';
import { literal } from '../message.js';
import { isTemporary, refused, type Obstacle } from '../obstacle.js';
import { downstreamOf, rulesOf, tipOf, type Policy } from '../policy.js';
import { queueOf, waiterOf, waitOf } from '../queue.js';
import { folderOf, startRef } from '../refs.js';
import { isOnBranch, pinLockOf, pinOf, refusalOf, type Intent } from '../refusals.js';
import { FORK, runUrl } from '../trigger.js';
import * as update from '../updates.js';
import { policyFor, type LockRequest, type LockTarget } from './lock-target.js';
import { requeueEvicted } from './pin.js';
import { pullClaim } from './pull.js';

/** One job that deploys: whether `lock` lets it begin, and what its post step records. */

export interface StartedDeployment extends Omit<update.Outcome, 'run' | 'at' | 'result'> {
  /** The ref that says that it has begun. */
  readonly start: string;
  /** Those of earlier deployments that had not reported back by then. */
  readonly earlier: readonly string[];
}

export interface Admitted {
  readonly owner: Owner;
  readonly lock: Lock;
  readonly started?: StartedDeployment;
  readonly filesDeployment?: boolean;
  readonly commentsOnFailure?: boolean;
  /** No other job writes its environment's state, so the post step can start from the state as it is now. */
  readonly isSole?: boolean;
  readonly hasDownstream?: boolean;
  /** Nobody will be next when it ends, unless the state changes meanwhile. */
  readonly isLast?: boolean;
}

export type Admission = Admitted | { readonly obstacle: Obstacle; readonly dispatchesNext: boolean };

export interface Try {
  /** Whether this step has tried to take the lock, so that it must release it if it is blocked after all. */
  readonly hasWritten: boolean;
  /** Whether a lock that is held is waited for. */
  readonly mayWait: boolean;
  readonly evictedLocks: readonly Lock[];
}

/** A fork or a branch that the step's own input forbids is a mistake in the workflow, whatever `if-blocked` says. */
function claimOf(facts: Facts, request: LockRequest, { name, owner, intent }: LockTarget, policy?: Policy): Claim {
  const { caller } = facts;
  const { event } = caller;
  const { allowedBranches, note } = request;
  const pull = owner.kind === 'pull' ? facts.pull(owner.number) : undefined;
  if (pull?.isFork) throw new ZervError(FORK);
  const branch = pull?.branch ?? event.payload.pull_request?.head?.ref ?? event.branch ?? event.tag ?? '';
  const rule = {
    name,
    allowedBranches: allowedBranches && !policy?.isDeclared ? [allowedBranches] : [],
    isDeclared: false,
  };
  const refusal = branchRefusal(rule, branch);
  const isDefault = !pull && !event.payload.pull_request && event.branch === facts.defaultBranch();
  if (
    refusal &&
    !isDefault &&
    !(policy && intent?.source === 'rollback' && isOnBranch(facts, policy, name, intent.sha))
  ) {
    throw new ZervError(refusal.message(quote));
  }
  if (pull) return pullClaim(caller, pull, policy?.label ?? request.label, note);
  return { owner, branch, note, actor: caller.actor, url: runUrl(caller, caller.run) };
}

function obstacleOf(
  facts: Facts,
  { name, owner, intent, refusal: given }: LockTarget,
  policy?: Policy,
): Obstacle | undefined {
  const asked =
    intent ?? (owner.kind === 'pull' ? { sha: facts.pull(owner.number).head, source: owner.number } : undefined);
  const refusal = given ?? (policy && asked && refusalOf(facts, policy, name, asked));
  if (refusal || intent?.command === 'pin') return refusal;
  if (owner.kind !== 'pull' || !policy) {
    const blocker = policy ? blockerFor(facts, policy, [name], owner) : blockerOf(facts, [name], owner);
    return blocker && { kind: 'held', ...blocker };
  }
  const wait = waitOf(facts, policy, [name], owner.number);
  // A pull request has all its packages or none, so only `plan` takes them. One that a job took would be released.
  const isPlansToTake = policy.byPackage && policy.queueWorkflow !== undefined;
  if (wait || !isPlansToTake || ownedBy(facts, [name], owner).some(({ file }) => !file?.isContested)) return wait;
  return refused`This pull request does not hold ${literal(name.key)} now. Re-run all jobs, so that plan asks for it.`;
}

/** Whether the job has the environment's state to itself, so that writing it with the lock saves reading it again. */
function isSole(facts: Facts, name: LockName, { queueWorkflow, services }: Policy): boolean {
  const { sha, isUnreadable, state } = facts.stored(name);
  const isOnly = services.length === 1 && state.pipelines.length === 1 && folderOf(name) !== 'lock';
  return queueWorkflow !== undefined && isOnly && sha !== undefined && !isUnreadable;
}

function noteBlockedJob(draft: Draft, { name, owner, intent }: LockTarget, policy: Policy, obstacle: Obstacle): void {
  draft.updateService(name, update.clearPendingRun(draft.caller.run));
  if (!isTemporary(obstacle)) return;
  if (intent?.source === 'default' && intent.sha === tipOf(draft, policy))
    draft.updatePipeline(policy, update.markPlanned(intent.sha));
  if (owner.kind !== 'pull' || waiterOf(draft, policy, owner.number) || holdsAll(draft, [name], owner.number)) return;
  draft.updatePipeline(policy, update.enqueue({ pull: owner.number, services: [name.service] }));
}

function begin(draft: Draft, lockTarget: LockTarget, policy: Policy, intent: Intent, lock: Lock): Admitted {
  const { name, owner } = lockTarget;
  const { sha, source, command } = intent;
  const from = command ? pinOf(draft, name)?.from : source === 'rollback' ? tipOf(draft, policy) : undefined;
  if (from !== undefined) draft.updateService(name, update.markRolledBack(sha, from));
  if (owner.kind === 'pull' && policy.services.length === 1) draft.updatePipeline(policy, update.dequeue(owner.number));
  draft.updateService(name, update.clearEnded(attemptKey(draft.caller)));
  const { version, workflow } = knownOf(historyOf(draft, name), intent);
  const start = startRef(name, draft.caller, intent);
  const earlier = startsOf(draft, name).flatMap(({ ref }) => (ref === start ? [] : ref));
  const [isAlone, hasDownstream] = [isSole(draft, name, policy), downstreamOf(draft, name).length > 0];
  const isTipJob = !command && owner.kind === 'run' && source === 'default' && sha === tipOf(draft, policy);
  return {
    ...{ lock, isSole: isAlone, hasDownstream },
    isLast: isTipJob && isAlone && !hasDownstream && !queueOf(draft, policy).length,
    filesDeployment: policy.isDeclared && rulesOf(draft)?.githubDeployments,
    commentsOnFailure: source === 'default' && rulesOf(draft)?.commentOnFailure,
    owner: lock.file?.owner?.kind === 'name' ? lock.file.owner : owner,
    started: { sha, source, isTip: sha === from, version: intent.version ?? version, workflow, start, earlier },
  };
}

export function admit(draft: Draft, request: LockRequest, lockTarget: LockTarget, attempt: Try): Decision<Admission> {
  const { name, owner, intent } = lockTarget;
  const policy = owner.kind === 'name' && !intent ? undefined : policyFor(draft, request, name);
  const claim = claimOf(draft, request, lockTarget, policy);
  if (policy && owner.kind === 'pull') readmit(draft, name, policy.label, owner.number);
  const own = ownedBy(draft, [name], owner);
  const start = intent && startRef(name, draft.caller, intent);
  const started = startsOf(draft, name).filter(({ ref }) => ref === start);
  const isSeized = request.force && own.length > 0;
  if (request.force && !isSeized) return { effect: { seize: name, claim } };
  if (isSeized) requeueEvicted(draft, name, attempt.evictedLocks);

  const obstacle = isSeized && !intent ? undefined : obstacleOf(draft, lockTarget, policy);
  if (obstacle) {
    if (owner.kind === 'run' && attempt.hasWritten && own.length) return { effect: { giveUp: own } };
    // A label that was removed while we wrote has had its event already, and nobody else would release this lock.
    const isStale = owner.kind === 'pull' && own.some((lock) => verdictOn(draft, lock).isGone);
    if (isStale) return { effect: { release: [name], owner, judge: verdictOn } };
    if (owner.kind === 'run' && attempt.hasWritten) draft.ends.push(...started);
    const isFinal = !attempt.mayWait || (obstacle.kind !== 'held' && obstacle.kind !== 'queued');
    const dispatchesNext = isFinal && owner.kind !== 'name' && policy?.queueWorkflow !== undefined;
    if (dispatchesNext) noteBlockedJob(draft, lockTarget, policy, obstacle);
    return { answer: { obstacle, dispatchesNext } };
  }
  // A pin deploys through its freeze, whose lock stays as it is.
  const lock = intent?.command === 'pin' ? pinLockOf(draft, name, pinOf(draft, name)?.lock) : own[0];
  if (!lock || (intent?.command !== 'pin' && !isSeized && !hasTaken(draft, [name], claim.owner))) {
    const mayBegin =
      policy && !attempt.hasWritten && !started.length && owner.kind === 'run' && isSole(draft, name, policy);
    return { effect: { take: [name], claim, start: mayBegin ? start : undefined } };
  }
  return { answer: policy && intent ? begin(draft, lockTarget, policy, intent, lock) : { owner, lock } };
}

/** Records the result. `isRetry`: an earlier try looked lost, and may have gone through after all. */
export function conclude(
  draft: Draft,
  name: LockName,
  started: StartedDeployment,
  result: Result,
  isRetry: boolean,
): void {
  const { start, earlier, ...commit } = started;
  const history = historyOf(draft, name);
  const starts = startsOf(draft, name).filter(({ ref }) => ref === start || earlier.includes(ref));
  if (isRetry && history.ended?.includes(attemptKey(draft.caller)) && !starts.some(({ ref }) => ref === start)) return;
  const { lastFailure, running } = history;
  const isRepeat = isSameCommit(lastFailure ?? running, commit) && (lastFailure?.result ?? 'success') === result;
  // A deployment that never reported back may have gone through.
  const abandoned = history.starts.filter(({ ref, source }) => earlier.includes(ref) && source === 'default');
  const presumed = abandoned.toSorted((a, b) => Number(a.run) - Number(b.run)).at(-1)?.sha;
  draft.updateService(
    name,
    update.recordResult(
      { ...commit, result, run: draft.caller.run, at: new Date(draft.now()).toISOString() },
      presumed,
    ),
  );
  if (result !== 'cancelled' && !isRepeat && pipelineFor(draft.stored(name), [name.service])) {
    draft.updatePipeline({ name, services: [name.service] }, update.resetAttempts(commit));
  }
  draft.updateService(name, update.markEnded(attemptKey(draft.caller)));
  draft.ends.push(...starts);
}
