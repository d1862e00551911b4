import { quote } from '../../base/errors.js';
import { ApiError } from '../../github/client.js';
import { dispatch } from '../../github/runs.js';
import { environmentsUnder } from '../model/affected.js';
import { dispatchesFor, type Cause, type Causes, type DispatchProgress } from '../model/decide/dispatch.js';
import type { DispatchRequest } from '../model/decide/dispatch.js';
import { RulesError } from '../model/environment.js';
import type { Facts } from '../model/facts.js';
import { howToRun } from '../model/queue.js';
import { folderOf } from '../model/refs.js';
import type { LockName } from '../names.js';
import { reconcile } from '../reconcile.js';
import type { Session } from '../session.js';

/** Dispatches whoever is next, by starting the workflow on their branch. Every command that writes ends with this. */

type ByCause = Partial<Record<Cause, readonly LockName[]>>;

type Options = Partial<Pick<DispatchProgress, 'now' | 'spared'>>;

function reasonFor(error: ApiError): string {
  if (error.status !== 422) return error.message;
  const said = error.message.slice(0, error.message.lastIndexOf(').') + 2);
  return `${said} The workflow needs a workflow_dispatch trigger on that branch, with no required input.`;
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
  const started: DispatchRequest[] = [];
  const refusals: DispatchProgress['refusals'][number][] = [];
  const progress = { now: client.clock.now(), started, refusals, ...given };
  // It goes round again after a refusal, to note it and to let the next one pass.
  for (let noted = -1; noted < refusals.length;) {
    noted = refusals.length;
    const { answer, isSaved } = await reconcile(session, (draft) =>
      dispatchesFor(draft, ranked(draft, causes), progress),
    );
    for (const warning of answer.warnings) log.warn(warning);
    // Without the state nothing counts the dispatches, so a run that merely passes by must not start another.
    if (!isSaved && !causes.freed?.length && !causes.schedule) return;
    for (const call of answer.calls) {
      const { environment, workflow, target } = call;
      // One run serves all environments, so each branch is started once.
      const isSame = (other: DispatchRequest): boolean =>
        other.workflow === workflow && other.target.branch === target.branch;
      try {
        if (![...started, ...refusals].some(isSame)) {
          await dispatch(client, workflow, target.branch);
          session.dispatched.push(target.branch);
          log.info(`Dispatched a run on ${quote(target.branch)}, which is next for ${quote(environment.key)}.`);
        }
        if (!refusals.some(isSame)) started.push(call);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        refusals.push({ ...call, reason: reasonFor(error) });
        log.warn(
          `${reasonFor(error)} To deploy ${quote(environment.key)} now: ${howToRun(workflow, target.branch)(quote)}`,
        );
      }
    }
  }
}

/** It also sees to every environment that this command has freed so far. */
export async function dispatchNext(session: Session, given: ByCause = {}, options: Options = {}): Promise<void> {
  const { freed } = session.writer.affected;
  const causes = { ...given, freed: [...(given.freed ?? []), ...freed.values()] };
  try {
    if (Object.values(causes).some(({ length }) => length)) await dispatchAll(session, causes, options);
  } catch (error) {
    // The caller's own work is done, and a scheduled run has no other.
    if (!(error instanceof ApiError || error instanceof RulesError) || causes.schedule) throw error;
    session.log.warn(`${error.message} The next run was not dispatched, so that is left to the scheduled run.`);
  }
  freed.clear();
}
