import { quote } from '../../base/errors.js';
import { ApiError } from '../../github/client.js';
import { dispatch } from '../../github/runs.js';
import { environmentsUnder } from '../model/affected.js';
import { dispatchesFor, recover, releaseOfStale, type Cause, type Causes } from '../model/decide/dispatch.js';
import type { DispatchProgress, DispatchRequest } from '../model/decide/dispatch.js';
import { RulesError } from '../model/environment.js';
import type { Facts, Lock } from '../model/facts.js';
import { folderOf } from '../model/format.js';
import { howToRun } from '../model/queue.js';
import type { LockNames, Scope } from '../names.js';
import { reconcile, tolerating, type Session } from '../session.js';

/** What a command does for others once it has written: it releases stale locks, and dispatches whoever is next. */

type ByCause = Partial<Record<Cause, LockNames>>;
type Options = Partial<Pick<DispatchProgress, 'now' | 'spared'>>;

function reasonFor({ status, message }: ApiError): string {
  const fix = 'The workflow needs a workflow_dispatch trigger on that branch, with no required input.';
  return status === 422 ? `${message.slice(0, message.lastIndexOf(').') + 2)} ${fix}` : message;
}

/** Each environment once, with the strongest of its causes. */
function ranked(facts: Facts, causes: ByCause): Causes {
  const all = (['run', 'freed', 'schedule'] as const).flatMap((cause) =>
    (causes[cause] ?? []).flatMap((name) => environmentsUnder(facts, name)).map((name) => [name, cause] as const),
  );
  return [...new Map(all.map((entry) => [folderOf(entry[0]), entry])).values()];
}

async function dispatchAll(session: Session, causes: ByCause, given: Options): Promise<void> {
  const { client, log } = session;
  const progress: DispatchProgress = { now: client.clock.now(), started: [], refusals: [], ...given };
  const { started, refusals } = progress;
  // It goes round again after a refusal, to note it and to let the next one pass.
  for (let noted = -1; noted < refusals.length;) {
    noted = refusals.length;
    const { answer, isSaved } = await reconcile(session, (now) => dispatchesFor(now, ranked(now, causes), progress));
    for (const warning of answer.warnings) log.warn(warning);
    // Without the state nothing counts the dispatches, so a run that has freed nothing must not start another.
    if (!isSaved && !causes.freed?.length && !causes.schedule) return;
    for (const call of answer.calls) {
      const { workflow } = call;
      const { branch } = call.target;
      const { key } = call.environment;
      // One run serves all environments, so each branch is started once.
      const isSame = (other: DispatchRequest): boolean => other.workflow === workflow && other.target.branch === branch;
      try {
        if (![...started, ...refusals].some(isSame)) {
          await dispatch(client, workflow, branch);
          session.dispatched.push(branch);
          log.info(`Dispatched a run on ${quote(branch)}, which is next for ${quote(key)}.`);
        }
        if (!refusals.some(isSame)) started.push(call);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        refusals.push({ ...call, reason: reasonFor(error) });
        log.warn(`${reasonFor(error)} To deploy ${quote(key)} now: ${howToRun(workflow, branch)(quote)}`);
      }
    }
  }
}

/** Starts the workflow on the branch of whoever is next, also in each environment that this command has freed. */
export async function dispatchNext(session: Session, given: ByCause = {}, options: Options = {}): Promise<void> {
  const { freed } = session.writer.affected;
  const causes = { ...given, freed: [...(given.freed ?? []), ...freed.values()] };
  const later = 'The next run was not dispatched, so that is left to the scheduled run.';
  // The caller's own work is done, and a scheduled run has no other.
  const warn = tolerating(causes.schedule ? [] : [ApiError, RulesError], (why) => session.log.warn(`${why} ${later}`));
  if (Object.values(causes).some(({ length }) => length)) await dispatchAll(session, causes, options).catch(warn);
  freed.clear();
}

/** Releases those of the locks whose owners have no right to them any more. */
export async function releaseStale(session: Session, among: (facts: Facts) => readonly Lock[]): Promise<void> {
  await reconcile(session, (draft) => {
    const effect = releaseOfStale(draft, among(draft));
    return effect ? { effect } : { answer: undefined };
  });
}

/** The first half of a scheduled run. The second is to dispatch with the cause `schedule`. */
export async function recoverMissedEvents(session: Session, scope: Scope, names: LockNames): Promise<void> {
  const { answer } = await reconcile(session, (draft) => recover(draft, scope, names));
  for (const [name, pull] of answer) session.writer.affected.notePull(name, pull);
  for (const name of names) session.writer.affected.noteHolder(name);
}
