import { ZervError } from '../base/errors.js';
import { isRecord } from '../base/values.js';
import { isFromFork } from '../github/pulls.js';
import type { Run } from './session.js';

/** What started a run. An event says only that: the state that it carries may be long out of date. */

export const FORK = 'Pull requests from forks take no lock. Push the branch to this repository to deploy it.';

export function refuseFork({ event, client }: Run): void {
  const pull = event.payload.pull_request;
  if (pull && isFromFork(pull, client.repository)) throw new ZervError(FORK);
}

export function isDispatch({ event }: Run): boolean {
  return event.name === 'workflow_dispatch';
}

/** The label that was added or removed, if that is what started the run. */
function changedLabel({ event }: Run): { readonly name: string; readonly isAdded: boolean } | undefined {
  const payload: unknown = event.payload;
  if (!isRecord(payload) || !isRecord(payload.label) || typeof payload.label.name !== 'string') return undefined;
  return { name: payload.label.name.toLowerCase(), isAdded: payload.action === 'labeled' };
}

/** Whether someone has just added this label. A re-run only replays that. */
export function asksFor(run: Run, label: string): boolean {
  const changed = changedLabel(run);
  return run.attempt === 1 && changed?.isAdded === true && changed.name === label.toLowerCase();
}

/** Whether the run was started by adding or removing this label. */
export function isAboutLabel(run: Run, label: string): boolean {
  return changedLabel(run)?.name === label.toLowerCase();
}

/** Whether the run was started by a review or by some other label, neither of which asks for a deployment. */
export function isUnrelated(run: Run, label: string): boolean {
  return (
    run.event.name.startsWith('pull_request_review') || (changedLabel(run) !== undefined && !isAboutLabel(run, label))
  );
}
