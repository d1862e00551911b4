import { listNames, quote, ZervError } from '../../base/errors.js';
import { ApiError } from '../../github/client.js';
import { isFromFork } from '../../github/pulls.js';
import type { Owner } from '../locks/file.js';
import { admit, conclude, type Admission, type Admitted, type Started } from '../model/decide/deploy-job.js';
import { checkInputs, environmentToLock, lockTargetOf, type LockRequest } from '../model/decide/lock-target.js';
import type { LockTarget } from '../model/decide/lock-target.js';
import { downstreamOf, RulesError } from '../model/environment.js';
import { orElse, type Decision, type Draft, type Facts, type Lock, type StoredState } from '../model/facts.js';
import { parseStart, type Result } from '../model/format.js';
import { startsOf, storedEnvironments } from '../model/history.js';
import { ownedBy } from '../model/locks.js';
import { FORK } from '../model/trigger.js';
import { fold, isGlobal, within, type LockName } from '../names.js';
import { refreshComments } from '../report/comment.js';
import { commentOnFailure, fileDeployment, fileState } from '../report/deployment.js';
import { explain } from '../report/locks.js';
import { openSession, reconcile, tolerating, type Run, type Session } from '../session.js';
import { dispatchNext } from './dispatch.js';

/** The command `lock`, which takes one lock unless the commit may not be deployed there, and its post step. */

export type LockResult = { readonly name: LockName; readonly label: string } & Admission;

/** Keeps what the post step needs. It is called before a write, which may succeed without our learning of it. */
export type Remember = (post: PostState) => void;

/** Seconds between looks. At the longest, an hour's wait uses about a quarter of GITHUB_TOKEN's hourly requests. */
const PAUSE = { first: 1, longest: 60 };

export function refuseFork({ event, client }: Run): void {
  const pull = event.payload.pull_request;
  if (pull && isFromFork(pull, client.repository)) throw new ZervError(FORK);
}

/** A freeze of a misspelt name would stop nothing. It is only a warning, since a new name has no state either. */
function doubtAbout(facts: Facts, name: LockName): string | false {
  if (isGlobal(name)) return false;
  const { sha, state } = facts.stored(name);
  const planned = state.pipelines.flatMap(({ services }) => services);
  const services = [...state.serviceStates.map(({ service }) => service), ...planned];
  const known = sha === undefined ? storedEnvironments(facts) : services.map((service) => within(name, service));
  const keys = [...new Set(known.map(({ key }) => fold(key)))];
  if (!keys.length || (sha !== undefined && !name.service) || keys.includes(fold(name.key))) return false;
  return `No deployment to ${quote(name.key)} is recorded, so this freeze may stop nothing. The deployment state has ${listNames(keys)}.`;
}

async function waitFor(session: Session, request: LockRequest, target: LockTarget, save: Remember): Promise<Admission> {
  const { observer, writer, log, url } = session;
  const { clock } = session.client;
  const { name, owner } = target;
  const end = clock.now() + request.waitSeconds * 1000;
  const attempt = { hasWritten: false, mayWait: false, evictedLocks: writer.affected.removed };
  const beforeWriting = (step: Decision<Admission>): void => {
    if (!('effect' in step) || step.effect.kind !== 'take') return;
    if (owner.kind === 'run' && !attempt.hasWritten) save({ name, owner, start: step.effect.start });
    attempt.hasWritten = true;
  };
  for (let pause = PAUSE.first; ; pause = Math.min(pause * 1.5, PAUSE.longest)) {
    attempt.mayWait = clock.now() < end;
    const { answer } = await reconcile(session, (draft) => admit(draft, request, target, attempt), beforeWriting);
    if (!('obstacle' in answer) || !attempt.mayWait || 'message' in answer.obstacle) return answer;
    const left = Math.max(0, end - clock.now());
    const { statement } = explain(answer.obstacle, request.label, { literal: quote, url });
    log.info(`Waiting: ${statement}; ${Math.ceil(left / 1000)} s left.`);
    await clock.sleep(Math.min(left, pause * 1000 * (0.75 + clock.random() / 2)));
    observer.outdate();
  }
}

/** Notes that the deployment has begun, so that it is not forgotten if its post step never runs. */
async function begin(session: Session, name: LockName, admitted: Admitted, remember: Remember): Promise<void> {
  const { observer, writer, log } = session;
  const { owner, lock, started: deployment, isSole, filesDeployment, ...hints } = admitted;
  const post = { name, owner, lock: lock.sha };
  const doubtIn = (facts: Facts): string | false => orElse(() => doubtAbout(facts, name), false);
  const doubt = !deployment && owner.kind === 'name' && (await observer.ask(doubtIn));
  if (doubt) log.warn(doubt);
  if (!deployment && owner.kind !== 'name') remember(post);
  if (!deployment) return;
  const { start } = deployment;
  const stored = await observer.report((facts) => facts.stored(name));
  const passedChecks = deployment.source === 'default' ? [...observer.passedChecks] : [];
  const begun = { ...post, ...hints, deployment, passedChecks, files: [...observer.files.known] };
  const starts = [...stored.starts];
  if (!starts.some(({ ref }) => ref === start)) {
    remember(begun);
    await writer.start(stored, start, lock.sha).catch((error: unknown) => {
      // Nothing is deployed, so there is no failure to record.
      remember({ ...post, start });
      throw error;
    });
    starts.push(...[parseStart(start, lock.sha) ?? []].flat());
  }
  const whole = { ...begun, stored: isSole ? { ...stored, starts } : undefined };
  remember(whole);
  if (filesDeployment) remember({ ...whole, filed: await fileDeployment(session, name, deployment) });
}

/** Takes the lock, or says what is in the way once the wait is over. */
export async function lock(run: Run, request: LockRequest, remember: Remember): Promise<LockResult> {
  refuseFork(run);
  const session = openSession(run, () => request.label);
  const { target, mismatch, label } = await session.observer.ask((facts) => {
    const found = lockTargetOf(facts, request);
    const given = found.owner.kind === 'name' ? request : environmentToLock(facts, request, found.name);
    return { target: found, mismatch: checkInputs(facts, request, found), label: given.label };
  });
  if (mismatch) session.log.warn(mismatch);

  const { name, owner } = target;
  const admission = await waitFor(session, request, target, remember);
  if ('obstacle' in admission) {
    if (admission.dispatchesNext && owner.kind === 'pull') session.writer.affected.notePull(name, owner.number);
    // This job may have pushed the rightful one out of their concurrency group, so it too dispatches the next run.
    await dispatchNext(session, { run: admission.dispatchesNext ? [name] : [] });
  } else await begin(session, name, admission, remember);
  await refreshComments(session);
  return { name, label, ...admission };
}

/** What `lock` leaves for its post step. */
export interface PostState extends Pick<Admitted, 'commentsOnFailure' | 'hasDownstream' | 'isLast'> {
  readonly name: LockName;
  readonly owner: Owner;
  /** The lock's commit, once it is known to be ours. */
  readonly lock?: string;
  /** The start of a deployment that did not go ahead, which may have been written. */
  readonly start?: string;
  readonly deployment?: Started;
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

/** The post step: records how the deployment went, ends a job's own lock, and dispatches the next run. */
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
  const warn = tolerating([ApiError], (why) => log.warn(`${lost} ${why}`));
  try {
    isDone = await record(session, post, result, jobLock).catch(warn);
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
