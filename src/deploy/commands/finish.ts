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
import { refreshComments } from '../report/comment.js';
import { commentOnFailure, fileState } from '../report/deployment.js';
import { openSession, reconcile, tolerating, type Run, type Session } from '../session.js';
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
async function record(session: Session, post: PostState, result: Result, lock?: Lock): Promise<boolean> {
  const { name, deployment, start } = post;
  let tries = 0;
  const decide = (draft: Draft): Decision<undefined> => {
    if (deployment && lock && !tries) draft.unlocks.push(lock);
    if (deployment) conclude(draft, name, deployment, result, tries > 0);
    else if (start) draft.ends.push(...startsOf(draft, name).filter(({ ref }) => ref === start));
    return { answer: undefined };
  };
  return (await reconcile(session, decide, () => tries++)).isSaved && tries === 1 && deployment !== undefined;
}

function followersOf(facts: Facts, { name, hasDownstream }: PostState): LockName[] {
  // Their states are read first, or the rest is read again.
  if (hasDownstream) facts.folders();
  return facts.stored(name).state.pipelines.length ? downstreamOf(facts, name) : [];
}

export async function finish(run: Run, post: PostState, result: Result): Promise<void> {
  const { name, owner, deployment, stored, filed } = post;
  const session = openSession(run);
  const { observer, writer, log } = session;
  const key = quote(name.key);
  for (const [path, text] of post.files ?? []) observer.files.known.set(path, text);
  for (const commit of post.passedChecks ?? []) observer.passedChecks.add(commit);
  if (stored) observer.wrote([stored]);
  if (filed !== undefined) await fileState(session, name, filed, result === 'cancelled' ? 'error' : result);
  const jobLock = owner.kind === 'run' && post.lock !== undefined ? { name, sha: post.lock } : undefined;

  let isDone: boolean | undefined;
  const lost = `The deployment state of ${key} could not be written, so later runs will know less.`;
  try {
    isDone = await record(session, post, result, jobLock).catch(
      tolerating([ApiError], (why) => log.warn(`${lost} ${why}`)),
    );
  } finally {
    // With the commit that the job wrote, a lagging read cannot make its lock look released already.
    if (owner.kind === 'run' && !isDone && !(jobLock && (await writer.remove([jobLock]))))
      await writer.locks.giveUp(await observer.ask((facts) => ownedBy(facts, [name], owner)));
    if (deployment && result === 'failure' && post.commentsOnFailure) await commentOnFailure(session, name, deployment);
    const outcome = { success: 'succeeded', failure: 'failed', cancelled: 'was cancelled' }[result];
    if (deployment) log.info(`The deployment to ${key} ${outcome}.`);
    if (writer.affected.removed.length) log.info(`Unlocked ${key}.`);
  }
  if (isDone && stored && post.isLast) return;
  const followers = observer.ask((facts) => (deployment && result === 'success' ? followersOf(facts, post) : []));
  // Dispatching meets the same error, and says so.
  const freed = (await followers.catch(tolerating([ApiError, RulesError]))) ?? [];
  await dispatchNext(session, { run: [name], freed }, { spared: result === 'cancelled' ? deployment : undefined });
  const number = owner.kind === 'pull' && deployment ? owner.number : undefined;
  for (const each of [name, ...freed]) writer.affected.notePull(each, number);
  await refreshComments(session, undefined, number);
}
