import { short } from '../../base/errors.js';
import { code, escape } from '../../base/markdown.js';
import { carries, type Pull } from '../../github/pulls.js';
import { blockerFor, blockerOf, evictionText, hasGates } from '../model/claims.js';
import { OUTDATED } from '../model/decide/pull.js';
import { declarationOf, downstreamOf, environmentOf, labelFor, withoutCheckout } from '../model/environment.js';
import type { Environment } from '../model/environment.js';
import type { Facts } from '../model/facts.js';
import { dispatchOf, evictionOf, historyOf, isSameCommit, knownOf, overlaps, runs } from '../model/history.js';
import { holdEndOf } from '../model/holds.js';
import { holdsAll, isFreeze, ownedBy, pullOwning } from '../model/locks.js';
import type { Blocker, Refusal } from '../model/obstacle.js';
import { accessOf, howToRun, isStuck, MAX_DISPATCHES, waiterOf, wantedBy } from '../model/queue.js';
import { runUrl } from '../model/trigger.js';
import { isGlobal, isSameName, servicesOf, type LockName } from '../names.js';
import { sinceText, timeText } from './locks.js';

/**
 * One environment as a pull request's author sees it. The words never say how to end a freeze, and never "released",
 * which in this project is said of versions.
 */

export interface RequestedEnvironment {
  readonly environment: LockName;
  readonly label: string;
  readonly services: readonly string[];
  /** Why `plan` refused it, in Markdown, if that was for a rule which the state does not have. */
  readonly refusal?: string;
}

export interface Cells {
  readonly state: string;
  readonly details: string;
  readonly isQueued?: boolean;
}

/** More services than this are counted instead of named, since a comment's length is limited. */
const MOST_NAMED = 12;

function ordinal(place: number): string {
  const isTeen = Math.floor(place / 10) % 10 === 1;
  return `${place}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][place % 10]) ?? 'th'}`;
}

function result(facts: Facts, name: LockName, { number, head }: Pull): string {
  const commit = { sha: head, source: number };
  const history = historyOf(facts, name);
  const { running, lastFailure, starts } = history;
  const named = (sha: string, version: string | undefined): string =>
    version ? `${code(version)} (${short(sha)})` : short(sha);
  const link = (text: string, run: string): string => `[${text}](${runUrl(facts.caller, run)})`;
  if (running && runs(history, commit))
    return `${named(running.sha, running.version)} ${link('is deployed', running.run)}.`;
  const lockTarget = named(head, knownOf(history, commit).version) || 'Its head';
  const start = starts.find((started) => isSameCommit(started, commit));
  if (start) return `${lockTarget} ${link('began to deploy', start.run)}.`;
  if (!lastFailure || !isSameCommit(lastFailure, commit)) return `${lockTarget} has no recorded deployment yet.`;
  return `${lockTarget} ${link(lastFailure.result === 'failure' ? 'failed to deploy' : 'was cancelled', lastFailure.run)}.`;
}

/** Services with the same result share a line. */
function results(facts: Facts, names: readonly LockName[], pull: Pull): string {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const text = result(facts, name, pull);
    groups.set(text, [...(groups.get(text) ?? []), ...(name.service ? [code(name.service)] : [])]);
  }
  const lines = [...groups].map(([text, services]) => {
    const which = services.length > MOST_NAMED ? `${services.length} services` : services.join(', ');
    return which ? `${which}: ${text}` : text;
  });
  const more = lines.length > MOST_NAMED ? [`And ${lines.length - MOST_NAMED} more.`] : [];
  return [...lines.slice(0, MOST_NAMED), ...more].join('<br>');
}

/** `isQueued`: this pull request waits for the lock in the deployment queue. */
function lockedByOther({ lock, remedy }: Blocker, isQueued: boolean): Cells {
  const { file, name } = lock;
  const since = sinceText(file?.since);
  const what = name.service ? code(name.service) : 'it';
  const by = (who: string, details: string): Cells =>
    cells(`${isQueued ? 'Queued behind' : 'Locked by'} ${who}`, details);
  const number = pullOwning(lock);
  if (number !== undefined) return by(`#${number}`, `Pull request #${number} has held ${what}${since}.`);
  if (isFreeze(lock)) {
    const owner = file?.owner?.kind === 'name' ? ` by ${code(file.owner.name)}` : '';
    const frozen = isGlobal(name) ? 'All environments have' : `${name.service ? code(name.service) : 'It'} has`;
    return cells(
      'Frozen',
      `${frozen} been frozen${owner}${since}${file?.note ? `: ${code(file.note)}` : ''}.`,
      remedy && 'That was under its former name.',
    );
  }
  const linked = (who: string): string => (file?.url ? `[${who}](${file.url})` : who);
  if (file?.owner?.kind !== 'run') return by('another tool', `${linked('Another tool')} has held ${what}${since}.`);
  // This stays true when the job ends, so the jobs of a matrix need not each rewrite every waiter's comment.
  return by('a job', `${linked('A job')} took ${what}${since.replace('since', 'at')}.`);
}

/** What went wrong with dispatching this pull request, if anything did. */
function dispatchTrouble(env: Environment, { number, head, branch }: Pull): string | undefined {
  const dispatch = dispatchOf(env.pipeline(), { sha: head, source: number });
  if (!dispatch || !isStuck(env, dispatch)) return undefined;
  if (dispatch.refusal === OUTDATED) return OUTDATED;
  const why =
    dispatch.refusal === undefined
      ? `It was started ${MAX_DISPATCHES} times and did not deploy.`
      : escape(dispatch.refusal.replaceAll('`', "'"));
  return `${why} Merge the default branch into this one, or start it yourself: ${howToRun(env.queueWorkflow ?? '', branch)(code)}`;
}

/** A push to the branch does not rewrite the comment, so these words must stay true after one. */
function rollbackNotice(env: Environment, names: readonly LockName[]): string | undefined {
  const tip = env.tip;
  if (tip === undefined || !names.some((name) => historyOf(env, name).rolledBackAt === tip)) return undefined;
  return `It was rolled back from ${short(tip)}. If ${env.branchText(code)} is still at that commit when this pull request leaves, this code stays deployed.`;
}

function lockedByThisPull(
  env: Environment,
  pull: Pull,
  names: readonly LockName[],
  asked: readonly LockName[],
): string[] {
  const [lock] = ownedBy(env, names, { kind: 'pull', number: pull.number });
  const lost = servicesOf(asked.filter((name) => evictionOf(historyOf(env, name), pull)));
  const end = holdEndOf(env, names, pull.number);
  const next = downstreamOf(env, env.name).map(({ environment }) => environment);
  const lines = [
    results(env, names, pull),
    `This pull request has held it${sinceText(lock?.file?.since)}, and keeps it until it closes or loses the label ${code(env.label)}.`,
    end !== undefined &&
      `From ${timeText(end)} it is evicted if anything waits; each deployment puts that off. To get it back then, push a commit, or remove the label and add it back.`,
    lost.length > 0 && `${lost.map(code).join(', ')} went to a forced unlock.`,
    rollbackNotice(env, names),
    next.length > 0 &&
      `${next.map(code).join(' and ')} ${next.length > 1 ? 'wait' : 'waits'} for this environment: no new commit of ${env.branchText(code)} gets there while this pull request holds it.`,
  ];
  return lines.filter((line) => typeof line === 'string');
}

function placeInQueue(env: Environment, names: readonly LockName[], number: number): number | undefined {
  const queue = env.queue();
  const index = queue.findIndex(({ pull }) => pull === number);
  if (index < 0) return undefined;
  return queue.slice(0, index).filter(({ services }) => overlaps(services, servicesOf(names))).length + 1;
}

/** Packages and declared services come and go, so the stored list of them is used, and not the comment's. */
function storedEnvironment(facts: Facts, { environment, label, services }: RequestedEnvironment): Environment {
  const pipelines = facts.stored(environment).state.pipelines.filter((each) => isSameName(each.label, label));
  const stored = pipelines.find((each) => each.byPackage) ?? (pipelines.length === 1 ? pipelines[0] : undefined);
  const isListed = stored?.byPackage || declarationOf(facts, environment.environment);
  return environmentOf(facts, environment, { label, services: (isListed && stored?.services) || [...services] });
}

function cells(state: string, ...lines: (string | undefined)[]): Cells {
  return { state, details: lines.filter(Boolean).join('<br>') };
}

function inQueue({ state, details }: Cells, place: number): Cells {
  const text = `This pull request is ${ordinal(place)} in the queue, and deploys by itself when its turn comes.`;
  return { ...cells(state, details, text), isQueued: true };
}

/** Many may wait for one lock, and the state says enough of them, so none costs a reading of its pull request. */
export function waiterCells(facts: Facts, number: number, requested: RequestedEnvironment): Cells | undefined {
  const env = storedEnvironment(facts, requested);
  const names = env.names(waiterOf(env, number)?.services ?? []);
  const isPlain = !hasGates(env) && !env.pipeline()?.dispatches.some(({ source }) => source === number);
  const blocker = isPlain ? blockerOf(facts, names, { kind: 'pull', number }) : undefined;
  return blocker && inQueue(lockedByOther(blocker, true), placeInQueue(env, names, number) ?? 0);
}

export function cellsFor(given: Facts, pull: Pull, requested: RequestedEnvironment): Cells {
  // The comment must read the same whichever command writes it, and only `plan` has a checkout.
  const facts = withoutCheckout(given);
  const { number } = pull;
  if (!carries(pull, requested.label))
    return cells('Unlocked', 'This pull request no longer holds it or waits for it.');
  const env = storedEnvironment(facts, requested);
  const asked = env.names(requested.services);
  const wanted = wantedBy(env, pull) ?? asked;
  const { names, obstacle } = accessOf(env, pull, asked);
  const eviction = evictionText(env, wanted, pull);
  if (eviction) return cells('Unlocked', eviction(code));
  const refusal = obstacle?.kind === 'refused' ? obstacle.message(code) : requested.refusal;
  if (refusal !== undefined) return cells('Refused', refusal);
  if (!names.length) return cells('Not needed', 'This pull request changes no package.');

  const trouble = dispatchTrouble(env, pull);
  const isHeld = holdsAll(facts, names, number);
  const early = obstacle?.kind === 'pending' ? gateText(env, obstacle) : undefined;
  // A gate comes first, but a freeze behind it would still stop the deployment.
  const blocker = obstacle?.kind === 'held' ? obstacle : early && blockerFor(env, names, { kind: 'pull', number });
  const isFrozen = blocker && isFreeze(blocker.lock);
  if (isHeld && !isFrozen && (!obstacle || early))
    return cells('Locked by this pull request', ...lockedByThisPull(env, pull, names, asked), early, trouble);

  const place = placeInQueue(env, names, number);
  const again = 'Push or re-run the workflow';
  if (!obstacle && place === undefined) return cells('Unlocked', `Nobody holds it. ${again} to take it.`);
  const stuck = trouble && `This pull request keeps its place in the queue, and others pass it.<br>${trouble}`;
  if (stuck && !isFrozen) return cells('Waiting', stuck);
  if (!obstacle) return cells('Next', 'It is free, and this pull request is next. Its run starts by itself.');
  const other = blocker && (isFrozen || !early) ? lockedByOther(blocker, place !== undefined) : undefined;
  const { state, details } = other
    ? cells(other.state, other.details, early, stuck)
    : cells('Waiting', early ?? 'Another pull request is about to lock it.');
  if (place !== undefined) return inQueue({ state, details }, place);
  if (isHeld && env.queueWorkflow)
    return cells(state, details, 'This pull request keeps its lock, and goes on by itself afterwards.');
  // Without a queue, nothing comes back to correct this comment.
  return cells(state, details, `That was so when this pull request last asked. ${again} once it is free.`);
}

function gateText(env: Environment, { message, upstream }: Refusal): string {
  return (
    message(code) + (upstream === undefined ? '' : ` The label ${code(labelFor(env, upstream))} deploys it there.`)
  );
}
