import { short } from '../../base/errors.js';
import { ApiError } from '../../github/errors.js';
import type { Job } from '../../github/runs.js';
import { fold, isSameName, type LockName } from '../names.js';
import { orElse, type Facts } from './facts.js';
import { folderOf, type Commit, type PendingDeployment, type RunAttempt, type Start } from './format.js';
import { hasFailed, historyOf, isRetagged, isSameCommit, pendingOf, runs } from './history.js';
import { literal, text, type Message } from './obstacle.js';

/** Reads how far one commit has come in one service from the deployment state and the runs that it names. */

/** desired-state.ts documents these. */
export type Progress =
  'in sync' | 'deploying' | 'pending' | 'rejected' | 'barred' | 'failed' | 'interrupted' | 'cancelled' | 'due';

/** Our own run needs no request, and so no permission. */
export function hasEnded(facts: Facts, { run, attempt }: RunAttempt): boolean {
  const { caller } = facts;
  if (run === caller.run) return attempt < caller.attempt;
  try {
    const latest = facts.run(run);
    // A lagging read can show the end of an earlier attempt, which says nothing of this one.
    const ahead = (latest.run_attempt ?? attempt) - attempt;
    return ahead > 0 || (ahead === 0 && latest.status === 'completed');
  } catch (error) {
    // A run that was deleted or has expired looks just like one that the token may not see. Our own run tells which.
    const isMissing = error instanceof ApiError && error.kind === 'refused' && error.status === 404;
    if (isMissing && caller.run && orElse(() => Boolean(facts.run(caller.run)), false)) return true;
    throw error;
  }
}

/** The deployments that have begun and whose runs are still going. */
export function inProgress(facts: Facts, name: LockName): Start[] {
  return historyOf(facts, name).starts.filter((start) => !orElse(() => hasEnded(facts, start), true));
}

/** A job of a matrix has its values in its name, unless the workflow names it otherwise. */
function mentions({ name }: Job, environment: string): boolean {
  const words = (text: string): string => `,${fold(text.replace(/[\s,()/]+/g, ','))},`;
  return words(name).includes(words(environment));
}

/** A job that an Environment refuses fails before any step, so `lock` never gets to say so. */
function declineOf(facts: Facts, name: LockName, run: string, isOver: boolean): 'rejected' | 'barred' | undefined {
  const jobs = orElse(() => facts.jobs(run), []);
  const unstarted = jobs.filter(({ conclusion, steps }) => conclusion === 'failure' && !steps.length);
  if (!isOver && !unstarted.length) return undefined;
  const isOthers = (job: Job): boolean =>
    facts.folders().some((folder) => folder !== folderOf(name) && mentions(job, folder.slice(name.prefix.length)));
  const wasRefused = unstarted.some((job) => mentions(job, name.environment) || (isOver && !isOthers(job)));
  const reviews = orElse(() => facts.runReviews(run), []);
  const own = reviews.filter((review) => review.environments.some((each) => isSameName(each.name, name.environment)));
  // GitHub's Environment may have another name than ours, and a re-run may have been approved after all.
  const verdicts = (own.length || !wasRefused ? own : reviews).map(({ state }) => state);
  if (verdicts.includes('rejected') && (wasRefused || !verdicts.includes('approved'))) return 'rejected';
  return wasRefused ? 'barred' : undefined;
}

/** What has become of a deployment that `plan` listed and that has not begun. */
export function pendingProgress(facts: Facts, name: LockName, { run, attempt = 1 }: PendingDeployment): Progress {
  if (run === undefined) return 'due';
  const isOver = orElse(() => hasEnded(facts, { run, attempt }), true);
  // A concurrency group cancels its pending job when another arrives, and the rest of that job's run goes on.
  const isComing = !isOver && !orElse(() => facts.jobs(run), []).some(({ conclusion }) => conclusion === 'cancelled');
  return declineOf(facts, name, run, isOver) ?? (isComing ? 'pending' : 'due');
}

/** `isOutdated`: it needs a deployment even if it runs that commit. */
export function progressOf(facts: Facts, name: LockName, commit: Commit, isOutdated = false): Progress {
  const history = historyOf(facts, name);
  const pending = pendingOf(history, commit);
  if (!isOutdated && runs(history, commit) && !isRetagged(history.running?.version, pending?.version)) return 'in sync';
  const starts = history.starts.filter((start) => isSameCommit(start, commit));
  if (starts.length && inProgress(facts, name).some((start) => isSameCommit(start, commit))) return 'deploying';
  const hasBegun = starts.some(({ run }) => run === pending?.run);
  const progress = pending && !hasBegun ? pendingProgress(facts, name, pending) : 'due';
  if (progress !== 'due') return progress;
  if (history.redeployAfter === undefined && hasFailed(history, commit)) return 'failed';
  if (starts.length) return 'interrupted';
  return isSameCommit(history.lastFailure, commit) ? 'cancelled' : 'due';
}

/** Undefined unless a GitHub Environment has refused the deploy job. */
export function declineText(state: string, sha: string, run: string, { environment }: LockName): Message | undefined {
  if (state === 'rejected')
    return text`A reviewer rejected ${short(sha)} for ${literal(environment)} in run ${run}. To ask again, re-run that run or push a commit.`;
  if (state !== 'barred') return undefined;
  return text`GitHub did not start the job for ${literal(environment)} in run ${run}, as when the Environment's branch rule refuses the run's ref. Allow that ref under Settings, Environments, and re-run that run.`;
}
