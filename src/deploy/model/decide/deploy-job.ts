import { ZervError } from '../../../base/errors.js';
import type { Claim, Owner } from '../../locks/file.js';
import type { LockName } from '../../names.js';
import { blockerFor, blockerOf, branchRefusal, verdictOn } from '../claims.js';
import { downstreamOf, rulesOf, type Environment, type EnvironmentDraft } from '../environment.js';
import type { Decision, Draft, Facts, Lock } from '../facts.js';
import { folderOf, startRef, type Result } from '../format.js';
import { attemptKey, historyOf, isSameCommit, knownOf, latestOf, startsOf } from '../history.js';
import { readmit } from '../holds.js';
import { hasTaken, holdsAll, ownedBy } from '../locks.js';
import { isTemporary, literal, refused, userError, type Obstacle } from '../obstacle.js';
import { waiterOf, waitOf } from '../queue.js';
import { isOnBranch, pinLockOf, pinOf, refusalOf, type Intent } from '../refusals.js';
import { FORK, runClaim } from '../trigger.js';
import * as update from '../updates.js';
import { requeueEvicted } from './commands.js';
import { environmentToLock, type LockRequest, type LockTarget } from './lock-target.js';

/** One job that deploys: whether `lock` lets it begin, and what its post step records. */

export interface Started extends Omit<update.Outcome, 'run' | 'at' | 'result'> {
  /** The ref that says that it has begun. */
  readonly start: string;
  /** Those of earlier deployments that had not reported back by then. */
  readonly earlier: readonly string[];
}

export interface Admitted {
  readonly owner: Owner;
  readonly lock: Lock;
  readonly started?: Started;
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
function claimOf(facts: Facts, request: LockRequest, { name, owner, intent }: LockTarget, env?: Environment): Claim {
  const { event } = facts.caller;
  const { allowedBranches, note } = request;
  const pull = owner.kind === 'pull' ? facts.pull(owner.number) : undefined;
  if (pull?.isFork) throw new ZervError(FORK);
  const branch = pull?.branch ?? event.payload.pull_request?.head?.ref ?? event.branch ?? event.tag ?? '';
  const lists = allowedBranches && !env?.isDeclared ? [allowedBranches] : [];
  const refusal = branchRefusal({ name, allowedBranches: lists, isDeclared: false }, branch);
  const isDefault = !pull && !event.payload.pull_request && event.branch === facts.defaultBranch();
  if (refusal && !isDefault && !(env && intent?.source === 'rollback' && isOnBranch(env, name, intent.sha)))
    throw userError`${refusal.message}`;
  const labelled = owner.kind === 'pull' ? { ...owner, label: env?.label ?? request.label } : owner;
  return { ...runClaim(facts.caller, labelled, branch), note };
}

function obstacleOf(env: Environment, { name, owner, intent, refusal: given }: LockTarget): Obstacle | undefined {
  const asked =
    intent ?? (owner.kind === 'pull' ? { sha: env.pull(owner.number).head, source: owner.number } : undefined);
  const refusal = given ?? (asked && refusalOf(env, name, asked));
  if (refusal || intent?.command === 'pin') return refusal;
  if (owner.kind !== 'pull') return blockerFor(env, [name], owner);
  const wait = waitOf(env, [name], owner.number);
  // A pull request has all its packages or none, so only `plan` takes them. One that a job took would be released.
  const isPlansToTake = env.byPackage && env.queueWorkflow !== undefined;
  if (wait || !isPlansToTake || ownedBy(env, [name], owner).some(({ file }) => !file?.isContested)) return wait;
  return refused`This pull request does not hold ${literal(name.key)} now. Re-run all jobs, so that plan asks for it.`;
}

/** Whether the job has the environment's state to itself, so that writing it with the lock saves reading it again. */
function isSole({ stored, name, queueWorkflow, services }: Environment): boolean {
  const { sha, isUnreadable, state } = stored(name);
  const isOnly = services.length === 1 && state.pipelines.length === 1 && folderOf(name) !== 'lock';
  return queueWorkflow !== undefined && isOnly && sha !== undefined && !isUnreadable;
}

function noteBlockedJob(env: EnvironmentDraft, { name, owner, intent }: LockTarget, obstacle: Obstacle): void {
  update.clearPendingRun(update.serviceOf(env, name), env.caller.run);
  if (!isTemporary(obstacle)) return;
  if (intent?.source === 'default' && intent.sha === env.tip) update.markPlanned(env, intent.sha);
  if (owner.kind === 'pull' && !waiterOf(env, owner.number) && !holdsAll(env, [name], owner.number))
    update.enqueue(env, { pull: owner.number, services: [name.service] });
}

function begin(env: EnvironmentDraft, { name, owner }: LockTarget, intent: Intent, lock: Lock): Admitted {
  const { sha, source, command } = intent;
  const from = command ? pinOf(env, name)?.from : source === 'rollback' ? env.tip : undefined;
  const service = update.serviceOf(env, name);
  if (from !== undefined) update.markRolledBack(service, sha, from);
  if (owner.kind === 'pull' && env.services.length === 1) update.dequeue(env, owner.number);
  update.markEnded(service, attemptKey(env.caller), false);
  const { version, workflow } = knownOf(service, intent);
  const start = startRef(name, env.caller, intent);
  const earlier = startsOf(env, name).flatMap(({ ref }) => (ref === start ? [] : ref));
  const hasDownstream = downstreamOf(env, name).length > 0;
  const isTipJob = !command && owner.kind === 'run' && source === 'default' && sha === env.tip;
  return {
    ...{ lock, isSole: isSole(env), hasDownstream },
    isLast: isTipJob && isSole(env) && !hasDownstream && !env.queue().length,
    filesDeployment: env.isDeclared && rulesOf(env)?.githubDeployments,
    commentsOnFailure: source === 'default' && rulesOf(env)?.commentOnFailure,
    owner: lock.file?.owner?.kind === 'name' ? lock.file.owner : owner,
    started: { sha, source, isTip: sha === from, version: intent.version ?? version, workflow, start, earlier },
  };
}

export function admit(draft: Draft, request: LockRequest, target: LockTarget, attempt: Try): Decision<Admission> {
  const { name, owner, intent } = target;
  // A freeze must work while the rules cannot be read.
  const env = owner.kind === 'name' && !intent ? undefined : environmentToLock(draft, request, name);
  const [names, claim] = [[name], claimOf(draft, request, target, env)];
  if (env && owner.kind === 'pull') readmit(draft, name, env.label, owner.number);
  const own = ownedBy(draft, names, owner);
  const start = intent && startRef(name, draft.caller, intent);
  const started = startsOf(draft, name).filter(({ ref }) => ref === start);
  if (request.force && !own.length) return { effect: { kind: 'seize', names, claim } };
  if (request.force) requeueEvicted(draft, name, attempt.evictedLocks);

  const obstacle =
    request.force && !intent ? undefined : env ? obstacleOf(env, target) : blockerOf(draft, names, owner);
  if (obstacle) {
    if (owner.kind === 'run' && attempt.hasWritten && own.length)
      return { effect: { kind: 'release', names, owner, judge: () => ({ isGone: true }) } };
    // A label that was removed while we wrote has had its event already, and nobody else would release this lock.
    const isStale = owner.kind === 'pull' && own.some((lock) => verdictOn(draft, lock).isGone);
    if (isStale) return { effect: { kind: 'release', names, owner, judge: verdictOn } };
    if (owner.kind === 'run' && attempt.hasWritten) draft.ends.push(...started);
    const isFinal = !attempt.mayWait || 'message' in obstacle;
    const dispatchesNext = isFinal && owner.kind !== 'name' && env?.queueWorkflow !== undefined;
    if (dispatchesNext) noteBlockedJob(env, target, obstacle);
    return { answer: { obstacle, dispatchesNext } };
  }
  // A pin deploys through its freeze, whose lock stays as it is.
  const lock = intent?.command === 'pin' ? pinLockOf(draft, name) : own[0];
  if (!lock || (intent?.command !== 'pin' && !request.force && !hasTaken(draft, names, claim.owner))) {
    const mayBegin = env && !attempt.hasWritten && !started.length && owner.kind === 'run' && isSole(env);
    return { effect: { kind: 'take', names, claim, start: mayBegin ? start : undefined } };
  }
  return { answer: env && intent ? begin(env, target, intent, lock) : { owner, lock } };
}

/** Records the result. `isRetry`: an earlier try looked lost, and may have gone through after all. */
export function conclude(draft: Draft, name: LockName, started: Started, result: Result, isRetry: boolean): void {
  const { start, earlier, ...commit } = started;
  const { run } = draft.caller;
  const { lastFailure, running, ended, starts } = historyOf(draft, name);
  const ends = startsOf(draft, name).filter(({ ref }) => ref === start || earlier.includes(ref));
  if (isRetry && ended?.includes(attemptKey(draft.caller)) && !ends.some(({ ref }) => ref === start)) return;
  const isRepeat = isSameCommit(lastFailure ?? running, commit) && (lastFailure?.result ?? 'success') === result;
  // A deployment that never reported back may have gone through.
  const presumed = latestOf(starts.filter(({ ref, source }) => earlier.includes(ref) && source === 'default'))?.sha;
  const service = update.serviceOf(draft, name);
  update.recordResult(service, { ...commit, result, run, at: new Date(draft.now()).toISOString() }, presumed);
  update.markEnded(service, attemptKey(draft.caller), true);
  if (result !== 'cancelled' && !isRepeat) update.resetAttempts({ ...draft, name, services: [name.service] }, commit);
  draft.ends.push(...ends);
}
