import { isRecord } from '../../base/values.js';
import { carries } from '../../github/pulls.js';
import type { Claim, Owner } from '../locks/file.js';
import { orElse, type Caller, type Facts } from './facts.js';

/** What started a run, and what it is for. The state that an event carries may be long out of date. */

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
  const labels = [fieldOf(caller, 'pull_request', 'labels')].flat();
  const names = labels.map((label) => (isRecord(label) ? label.name : undefined));
  return [...names, changedLabel(caller)].flatMap((name) => (typeof name === 'string' ? name.toLowerCase() : []));
}

/** Whether the run was started by adding or removing this label. */
export function isAboutLabel(caller: Caller, label: string): boolean {
  return changedLabel(caller) === label.toLowerCase();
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

export interface PullRun {
  readonly number: number;
  /** The run's commit, which is no longer the head if the run comes late or is a re-run. */
  readonly sha: string;
}

export type RunKind =
  /** `isFollowed`: it is a dispatch on a branch that an environment follows too. */
  | ({ readonly kind: 'pull'; readonly isFollowed?: boolean } & PullRun)
  /** `branch`: one that an environment follows, or any ref with the input `rollback`. `other` deploys nothing. */
  | { readonly kind: 'branch' | 'command' | 'schedule' | 'other' };

export interface RunScope {
  /** The labels of the environments, and the branches that they follow besides the default one. */
  readonly labels: readonly string[];
  readonly branches: readonly (string | undefined)[];
  readonly hasQueue: boolean;
  readonly isRollback: boolean;
  readonly isCommand?: boolean;
}

/**
 * Says what a run is for. `plan` and `lock` both ask this, so they cannot disagree.
 *
 * With a deployment queue, a dispatch on a pull request's branch is that pull request. Without one, a workflow may have
 * long been used to deploy any branch by hand, so only a pull request with a label counts.
 */
export function classifyRun(facts: Facts, { labels, branches, hasQueue, isRollback, isCommand }: RunScope): RunKind {
  const { caller } = facts;
  const { name, branch, sha, payload } = caller.event;
  const given = payload.pull_request;
  if (isCommand) return { kind: 'command' };
  if (given) return { kind: 'pull', number: given.number, sha: given.head?.sha ?? facts.pull(given.number).head };
  const isDefault = branch === facts.defaultBranch();
  const isFollowed = isDefault || (branch !== undefined && branches.includes(branch));
  if (isFollowed && isSchedule(caller)) return { kind: 'schedule' };
  if (!isDispatch(caller)) return { kind: isFollowed && name === 'push' ? 'branch' : 'other' };

  const read = (): ReturnType<Facts['openPulls']> => (isDefault || branch === undefined ? [] : facts.openPulls(branch));
  const pulls = hasQueue || isRollback ? read() : orElse(read, []);
  const labelled = pulls.find((pull) => labels.some((label) => carries(pull, label)));
  const pull = labelled ?? (isRollback || (hasQueue && !isFollowed) ? pulls[0] : undefined);
  if (pull) return { kind: 'pull', number: pull.number, sha: sha ?? pull.head, isFollowed: isFollowed && !isRollback };
  return { kind: isFollowed || isRollback ? 'branch' : 'other' };
}
