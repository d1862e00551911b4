import { isRecord } from '../../base/values.js';
import type { Claim } from '../locks/file.js';
import type { Owner } from '../locks/owner.js';
import type { Caller } from './facts.js';

/** What started a run. An event says only that: the state that it carries may be long out of date. */

export const FORK = 'Pull requests from forks take no lock. Push the branch to this repository to deploy it.';

export function isDispatch({ event }: Caller): boolean {
  return event.name === 'workflow_dispatch';
}

/** Whether checks have ended somewhere. The commit in such an event's payload is never used: it may be a fork's. */
export function isAboutChecks({ event }: Caller): boolean {
  return ['workflow_run', 'check_suite', 'status'].includes(event.name);
}

export function isSchedule(caller: Caller): boolean {
  return caller.event.name === 'schedule' || isAboutChecks(caller);
}

/** A field of the event's payload that github/event.ts does not declare. */
export function fieldOf({ event }: Caller, ...path: readonly string[]): unknown {
  return path.reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), event.payload);
}

/** The label that was added or removed, if that is what started the run. */
function changedLabel(caller: Caller): string | undefined {
  const name = fieldOf(caller, 'label', 'name');
  return typeof name === 'string' ? name.toLowerCase() : undefined;
}

/** The labels that the pull request had at the event, and the one that the event is about, in lower case. */
export function labelsInEvent(caller: Caller): string[] {
  const labels = fieldOf(caller, 'pull_request', 'labels');
  const names = (Array.isArray(labels) ? labels : []).map((label: unknown) =>
    isRecord(label) ? label.name : undefined,
  );
  return [...names, changedLabel(caller)].flatMap((name) => (typeof name === 'string' ? name.toLowerCase() : []));
}

/** Whether the run was started by adding or removing this label. */
export function isAboutLabel(caller: Caller, label: string): boolean {
  return changedLabel(caller) === label.toLowerCase();
}

/** Whether someone has just added this label. A re-run only replays that. */
export function asksFor(caller: Caller, label: string): boolean {
  return caller.attempt === 1 && fieldOf(caller, 'action') === 'labeled' && isAboutLabel(caller, label);
}

/** `wasAwaited`: the state shows a dispatch for this run's commit. */
export function isAutomaticDispatch(caller: Caller, wasAwaited: boolean): boolean {
  return isDispatch(caller) && caller.attempt === 1 && (wasAwaited || caller.actor.endsWith('[bot]'));
}

/**
 * Whether a person has asked for a deployment with this run, so that it may try what has failed or was rejected. A
 * dispatch, a schedule, a review and another label ask for none.
 */
export function isAsked(caller: Caller, label: string, wasAwaited: boolean): boolean {
  if (caller.attempt > 1) return true;
  const isAboutOther = changedLabel(caller) !== undefined && !isAboutLabel(caller, label);
  const isReview = caller.event.name.startsWith('pull_request_review');
  return !(isAutomaticDispatch(caller, wasAwaited) || isSchedule(caller) || isReview || isAboutOther);
}

/** The workflow's file, if the run is one that every workflow with `plan` gets for the same commit. */
export function triggeredWorkflow({ event, workflow }: Caller): string | undefined {
  return event.name === 'push' || event.name === 'pull_request' ? workflow : undefined;
}

export function runUrl({ url }: Caller, id: string): string {
  return `${url}/actions/runs/${id}`;
}

/** What a lock says of whoever took it. */
export function runClaim(caller: Caller, owner: Owner, branch = caller.event.branch ?? ''): Claim {
  const url = owner.kind === 'pull' ? `${caller.url}/pull/${owner.number}` : runUrl(caller, caller.run);
  return { owner, branch, actor: caller.actor, url };
}
