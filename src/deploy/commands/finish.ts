import { quote } from '../../base/errors.js';
import { ApiError } from '../../github/client.js';
import type { Owner } from '../locks/owner.js';
import { conclude, type Admitted, type StartedDeployment } from '../model/decide/deploy-job.js';
import type { Decision, Draft } from '../model/draft.js';
import { downstreamOf, RulesError } from '../model/environment.js';
import type { Facts, Lock, StoredState } from '../model/facts.js';
import type { Result } from '../model/format.js';
import { startsOf } from '../model/history.js';
import { ownedBy } from '../model/locks.js';
import type { LockName } from '../names.js';
import { note, reconcile } from '../reconcile.js';
import { refreshComments } from '../report/comment.js';
import { commentOnFailure } from '../report/failure-comment.js';
import { fileResult } from '../report/github-deployment.js';
import { openSession, type Run, type Session } from '../session.js';
import { dispatchNext } from './dispatch.js';

/** `lock`'s post step: records how the deployment went, ends a job's own lock, and dispatches the next run. */

/** What `lock` leaves for its post step. */
export interface PostState extends Pick<Admitted, 'commentsOnFailure' | 'hasDownstream' | 'isLast'> {
  readonly name: LockName;
  readonly owner: Owner;
  /** The lock's commit, once it is known to be ours. */
  readonly lock?: string;
  /** The start of a deployment that did not go ahead, which may have been written. */
  readonly start?: string;
  readonly deployment?: StartedDeployment;
  /** The state as `lock` left it. If it has changed since, the first write is lost. */
  readonly stored?: StoredState;
  /** The id of the GitHub Deployment. */
  readonly filed?: number;
  /** As in `Observer.passedChecks`. They only decide on a dispatch, whose run reads them again. */
  readonly passedChecks?: readonly string[];
  /** Files that were read already, as in `Files.known`. */
  readonly files?: readonly (readonly [key: string, text: string])[];
}

/**
 * True if that took one try, so that the job's lock went in the same atomic step. It is left out of later tries, since
 * it may have been taken from the job, and must not keep the state from being written.
 */
async function recordOutcome(
  session: Session,
  name: LockName,
  started: StartedDeployment,
  result: Result,
  lock?: Lock,
): Promise<boolean> {
  let tries = 0;
  const decide = (draft: Draft): Decision<undefined> => {
    if (lock && !tries) draft.unlocks.push(lock);
    conclude(draft, name, started, result, tries > 0);
    return { answer: undefined };
  };
  const { isSaved } = await reconcile(session, decide, () => tries++);
  return isSaved && tries === 1;
}

/** With the commit that the job wrote, a lagging read cannot make its lock look released already. */
async function endJobLock(
  { writer, observer }: Session,
  { name, owner }: PostState,
  known: Lock | undefined,
): Promise<void> {
  if (known && (await writer.remove([known]))) return;
  await writer.locks.giveUp(await observer.ask((facts) => ownedBy(facts, [name], owner)));
}

function followersOf(facts: Facts, { name, hasDownstream }: PostState): LockName[] {
  try {
    // Their states are read first, or the rest is read again.
    if (hasDownstream) facts.folders();
    return facts.stored(name).state.pipelines.length ? downstreamOf(facts, name) : [];
  } catch (error) {
    // Dispatching meets the same error, and says so.
    if (error instanceof RulesError || error instanceof ApiError) return [];
    throw error;
  }
}

export async function finish(run: Run, postState: PostState, result: Result): Promise<void> {
  const { name, owner, deployment, stored, filed } = postState;
  const session = openSession(run);
  const { observer, writer, log } = session;
  for (const [key, text] of postState.files ?? []) observer.files.known.set(key, text);
  for (const key of postState.passedChecks ?? []) observer.passedChecks.add(key);
  if (stored) observer.wrote([stored]);
  if (filed !== undefined) await fileResult(session, name, filed, result);
  const jobLock = owner.kind === 'run' && postState.lock !== undefined ? { name, sha: postState.lock } : undefined;

  let isDone = false;
  try {
    if (deployment) isDone = await recordOutcome(session, name, deployment, result, jobLock);
    else if (postState.start !== undefined) {
      await note(session, (draft) =>
        draft.ends.push(...startsOf(draft, name).filter(({ ref }) => ref === postState.start)),
      );
    }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    log.warn(
      `The deployment state of ${quote(name.key)} could not be written, so later runs will know less. ${error.message}`,
    );
  } finally {
    if (owner.kind === 'run' && !isDone) await endJobLock(session, postState, jobLock);
    const outcome = deployment && { success: 'succeeded', failure: 'failed', cancelled: 'was cancelled' }[result];
    if (deployment && result === 'failure' && postState.commentsOnFailure)
      await commentOnFailure(session, name, deployment);
    if (outcome) log.info(`The deployment to ${quote(name.key)} ${outcome}.`);
    if (writer.affected.removed.length) log.info(`Unlocked ${quote(name.key)}.`);
  }
  if (isDone && stored && postState.isLast) return;
  const freed = deployment && result === 'success' ? await observer.ask((facts) => followersOf(facts, postState)) : [];
  await dispatchNext(session, { run: [name], freed }, { spared: result === 'cancelled' ? deployment : undefined });
  const number = owner.kind === 'pull' && deployment ? owner.number : undefined;
  for (const each of [name, ...freed]) writer.affected.notePull(each, number);
  await refreshComments(session, undefined, number);
}
