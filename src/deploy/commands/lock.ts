import { quote, ZervError } from '../../base/errors.js';
import { isFromFork } from '../../github/pulls.js';
import type { Owner } from '../locks/owner.js';
import { environmentsUnder } from '../model/affected.js';
import { admit, type Admission, type Admitted } from '../model/decide/deploy-job.js';
import { mismatchOf } from '../model/decide/input-mismatch.js';
import { environmentToLock, lockTargetOf, type LockRequest, type LockTarget } from '../model/decide/lock-target.js';
import { orElse, type Facts } from '../model/facts.js';
import type { Obstacle } from '../model/obstacle.js';
import { parseStart } from '../model/refs.js';
import { FORK } from '../model/trigger.js';
import { fold, GLOBAL, isGlobal, within, type LockName } from '../names.js';
import { reconcile } from '../reconcile.js';
import { refreshComments } from '../report/comment.js';
import { fileDeployment } from '../report/github-deployment.js';
import { describe, explain } from '../report/locks.js';
import { openSession, type Run, type Session } from '../session.js';
import { dispatchNext } from './dispatch.js';
import type { PostState } from './finish.js';

/** The command `lock`: takes one lock, unless the commit may not be deployed there. */

export type LockResult = { readonly name: LockName; readonly label: string } & (
  { readonly owner: Owner } | { readonly obstacle: Obstacle }
);

/** Keeps what the post step needs. It is called before a write, which may succeed without our learning of it. */
export type Remember = (postState: PostState) => void;

/** Seconds between looks. At the longest, an hour's wait uses about a quarter of GITHUB_TOKEN's hourly requests. */
const FIRST_PAUSE = 1;
const LONGEST_PAUSE = 60;

export function refuseFork({ event, client }: Run): void {
  const pull = event.payload.pull_request;
  if (pull && isFromFork(pull, client.repository)) throw new ZervError(FORK);
}

/**
 * A freeze of a misspelt name would stop nothing. It is only a warning, since a new environment has no state either.
 */
function warningAbout(facts: Facts, name: LockName): string | undefined {
  if (isGlobal(name)) return undefined;
  const { sha, state } = facts.stored(name);
  const services = [
    ...state.serviceStates.map(({ service }) => service),
    ...state.pipelines.flatMap(({ services }) => services),
  ];
  const known = sha === undefined ? environmentsUnder(facts, GLOBAL) : services.map((service) => within(name, service));
  const keys = [...new Set(known.map(({ key }) => fold(key)))];
  if (!keys.length || (sha !== undefined && !name.service) || keys.includes(fold(name.key))) return undefined;
  return `No deployment to ${quote(name.key)} is recorded, so this freeze may stop nothing. The deployment state has ${keys.map((key) => quote(key)).join(', ')}.`;
}

async function waitFor(
  session: Session,
  request: LockRequest,
  lockTarget: LockTarget,
  remember: Remember,
): Promise<Admission> {
  const { client, observer, writer, log, url } = session;
  const { name, owner } = lockTarget;
  const end = client.clock.now() + request.waitSeconds * 1000;
  let hasWritten = false;
  for (let pause = FIRST_PAUSE; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
    const mayWait = client.clock.now() < end;
    const { answer } = await reconcile(
      session,
      (draft) => admit(draft, request, lockTarget, { hasWritten, mayWait, evictedLocks: writer.affected.removed }),
      (step) => {
        if (!('effect' in step) || step.effect.kind !== 'take') return;
        if (owner.kind === 'run' && !hasWritten) remember({ name, owner, start: step.effect.start });
        hasWritten = true;
      },
    );
    if (!('obstacle' in answer) || !mayWait) return answer;
    const { obstacle } = answer;
    if (obstacle.kind !== 'held' && obstacle.kind !== 'queued') return answer;
    const left = Math.max(0, end - client.clock.now());
    const why =
      obstacle.kind === 'held'
        ? describe(obstacle, request.label, quote).statement
        : explain(obstacle, request.label, { literal: quote, url }).reason.replace(/\.$/, '');
    log.info(`Waiting: ${why}; ${Math.ceil(left / 1000)} s left.`);
    await client.clock.sleep(Math.min(left, pause * 1000 * (0.75 + client.clock.random() / 2)));
    observer.outdate();
  }
}

/** Notes that the deployment has begun, so that it is not forgotten if its post step never runs. */
async function begin(session: Session, name: LockName, admitted: Admitted, remember: Remember): Promise<void> {
  const { observer, writer, log } = session;
  const { owner, lock, started, isSole, filesDeployment, ...hints } = admitted;
  const postState = { name, owner, lock: lock.sha };
  if (!started) {
    const doubt =
      owner.kind === 'name' && (await observer.ask((facts) => orElse(() => warningAbout(facts, name), undefined)));
    if (doubt) log.warn(doubt);
    if (owner.kind !== 'name') remember(postState);
    return;
  }
  const stored = await observer.ask((facts) => facts.stored(name), 'report');
  const passedChecks = started.source === 'default' ? [...observer.passedChecks] : [];
  const begun = { ...postState, ...hints, deployment: started, passedChecks, files: [...observer.files.known] };
  const written = stored.starts.find(({ ref }) => ref === started.start);
  remember({ ...begun, stored: isSole && written ? stored : undefined });
  await writer.start(stored, started.start, lock.sha).catch((error: unknown) => {
    // Nothing is deployed, so there is no failure to record.
    remember({ ...postState, start: started.start });
    throw error;
  });
  const starts = written ? stored.starts : [...stored.starts, parseStart(started.start, lock.sha) ?? []].flat();
  const whole = { ...begun, stored: isSole ? { ...stored, starts } : undefined };
  if (isSole && !written) remember(whole);
  if (filesDeployment) remember({ ...whole, filed: await fileDeployment(session, name, started) });
}

/** Takes the lock, or says what is in the way once the wait is over. */
export async function lock(run: Run, request: LockRequest, remember: Remember): Promise<LockResult> {
  refuseFork(run);
  const session = openSession(run, () => request.label);
  const { subject, mismatch, label } = await session.observer.ask((facts) => {
    const found = lockTargetOf(facts, request);
    const given = found.owner.kind === 'name' ? request : environmentToLock(facts, request, found.name);
    return { subject: found, mismatch: mismatchOf(facts, request, found), label: given.label };
  });
  // A mismatch is a mistake in the workflow, so `if-blocked` does not excuse it.
  if (mismatch?.isFatal) throw new ZervError(mismatch.text);
  if (mismatch) session.log.warn(mismatch.text);

  const { name, owner } = subject;
  const admission = await waitFor(session, request, subject, remember);
  if ('obstacle' in admission) {
    if (admission.dispatchesNext && owner.kind === 'pull') session.writer.affected.notePull(name, owner.number);
    // This job may have pushed the rightful one out of their concurrency group, so it dispatches the next run like any
    // other.
    await dispatchNext(session, { run: admission.dispatchesNext ? [name] : [] });
  } else await begin(session, name, admission, remember);
  await refreshComments(session);
  return { name, label, ...('obstacle' in admission ? { obstacle: admission.obstacle } : { owner: admission.owner }) };
}
