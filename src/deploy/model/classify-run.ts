import { carries } from '../../github/pulls.js';
import { orElse, type Facts } from './facts.js';
import { isDispatch, isSchedule } from './trigger.js';

/** Says what a run is for. `plan` and `lock` both ask this, so they cannot disagree. */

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
  readonly isCommand: boolean;
}

/**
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
  if (!isDispatch(caller))
    return { kind: !isFollowed ? 'other' : isSchedule(caller) ? 'schedule' : name === 'push' ? 'branch' : 'other' };

  const read = (): ReturnType<Facts['openPulls']> => (isDefault || branch === undefined ? [] : facts.openPulls(branch));
  const pulls = hasQueue || isRollback ? read() : orElse(read, []);
  const labelled = pulls.find((pull) => labels.some((label) => carries(pull, label)));
  const pull = labelled ?? (isRollback || (hasQueue && !isFollowed) ? pulls[0] : undefined);
  if (pull) return { kind: 'pull', number: pull.number, sha: sha ?? pull.head, isFollowed: isFollowed && !isRollback };
  return { kind: isFollowed || isRollback ? 'branch' : 'other' };
}
