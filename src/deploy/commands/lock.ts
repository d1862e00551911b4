import { listNames, quote, ZervError } from '../../base/errors.js';
import { isFromFork } from '../../github/pulls.js';
import { admit, type Admission, type Admitted } from '../model/decide/deploy-job.js';
import { checkInputs } from '../model/decide/input-mismatch.js';
import { environmentToLock, lockTargetOf, type LockRequest, type LockTarget } from '../model/decide/lock-target.js';
import type { Decision } from '../model/draft.js';
import { orElse, type Facts } from '../model/facts.js';
import { storedEnvironments } from '../model/history.js';
import { parseStart } from '../model/refs.js';
import { FORK } from '../model/trigger.js';
import { fold, isGlobal, within, type LockName } from '../names.js';
import { refreshComments } from '../report/comment.js';
import { fileDeployment } from '../report/deployment.js';
import { explain } from '../report/locks.js';
import { openSession, reconcile, type Run, type Session } from '../session.js';
import { dispatchNext } from './dispatch.js';
import type { PostState } from './finish.js';

/** The command `lock`: takes one lock, unless the commit may not be deployed there. */

export type LockResult = { readonly name: LockName; readonly label: string } & Admission;

/** Keeps what the post step needs. It is called before a write, which may succeed without our learning of it. */
export type Remember = (post: PostState) => void;

/** Seconds between looks. At the longest, an hour's wait uses about a quarter of GITHUB_TOKEN's hourly requests. */
const PAUSE = { first: 1, longest: 60 };

export function refuseFork({ event, client }: Run): void {
  const pull = event.payload.pull_request;
  if (pull && isFromFork(pull, client.repository)) throw new ZervError(FORK);
}

/** A freeze of a misspelt name would stop nothing. It is only a warning, since a new environment has no state either. */
function doubtAbout(facts: Facts, name: LockName): string | false {
  if (isGlobal(name)) return false;
  const { sha, state } = facts.stored(name);
  const services = [
    ...state.serviceStates.map(({ service }) => service),
    ...state.pipelines.flatMap((each) => each.services),
  ];
  const known = sha === undefined ? storedEnvironments(facts) : services.map((service) => within(name, service));
  const keys = [...new Set(known.map(({ key }) => fold(key)))];
  if (!keys.length || (sha !== undefined && !name.service) || keys.includes(fold(name.key))) return false;
  return `No deployment to ${quote(name.key)} is recorded, so this freeze may stop nothing. The deployment state has ${listNames(keys)}.`;
}

async function waitFor(
  session: Session,
  request: LockRequest,
  target: LockTarget,
  remember: Remember,
): Promise<Admission> {
  const { observer, writer, log, url } = session;
  const { clock } = session.client;
  const { name, owner } = target;
  const end = clock.now() + request.waitSeconds * 1000;
  const attempt = { hasWritten: false, mayWait: false, evictedLocks: writer.affected.removed };
  const beforeWriting = (step: Decision<Admission>): void => {
    if (!('effect' in step) || step.effect.kind !== 'take') return;
    if (owner.kind === 'run' && !attempt.hasWritten) remember({ name, owner, start: step.effect.start });
    attempt.hasWritten = true;
  };
  for (let pause = PAUSE.first; ; pause = Math.min(pause * 1.5, PAUSE.longest)) {
    attempt.mayWait = clock.now() < end;
    const { answer } = await reconcile(session, (draft) => admit(draft, request, target, attempt), beforeWriting);
    if (!('obstacle' in answer) || !attempt.mayWait || 'message' in answer.obstacle) return answer;
    const left = Math.max(0, end - clock.now());
    log.info(
      `Waiting: ${explain(answer.obstacle, request.label, { literal: quote, url }).statement}; ${Math.ceil(left / 1000)} s left.`,
    );
    await clock.sleep(Math.min(left, pause * 1000 * (0.75 + clock.random() / 2)));
    observer.outdate();
  }
}

/** Notes that the deployment has begun, so that it is not forgotten if its post step never runs. */
async function begin(session: Session, name: LockName, admitted: Admitted, remember: Remember): Promise<void> {
  const { observer, writer, log } = session;
  const { owner, lock, started: deployment, isSole, filesDeployment, ...hints } = admitted;
  const post = { name, owner, lock: lock.sha };
  if (!deployment) {
    if (owner.kind !== 'name') return remember(post);
    const doubt = await observer.ask((facts) => orElse(() => doubtAbout(facts, name), false));
    return doubt ? log.warn(doubt) : undefined;
  }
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
