import { short } from '../../base/errors.js';
import { code, escape } from '../../base/markdown.js';
import { carries, type Pull } from '../../github/pulls.js';
import { blockerFor, blockerOf, evictionText } from '../model/claims.js';
import { OUTDATED } from '../model/decide/pull.js';
import type { Facts } from '../model/facts.js';
import { dispatchOf, evictionOf, historyOf, isSameCommit, knownOf, overlaps, runs } from '../model/history.js';
import { holdEndOf } from '../model/holds.js';
import { holdsAll, isFreeze, ownedBy, pullOwning } from '../model/locks.js';
import type { Blocker, Refusal } from '../model/obstacle.js';
import { branchText, declarationOf, downstreamOf, hasGates, labelFor, namesOf, pipelineOf } from '../model/policy.js';
import { policyOf, rulesOf, servicesOf, tipOf, type Policy } from '../model/policy.js';
import { accessOf, howToRun, isStuck, MAX_DISPATCHES, queueOf, waiterOf, wantedBy } from '../model/queue.js';
import { runUrl } from '../model/trigger.js';
import { isGlobal, isSameName, type LockName } from '../names.js';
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
function dispatchTrouble(facts: Facts, policy: Policy, { number, head, branch }: Pull): string | undefined {
  const dispatch = dispatchOf(pipelineOf(facts, policy), { sha: head, source: number });
  if (!dispatch || !isStuck(facts, dispatch)) return undefined;
  if (dispatch.refusal === OUTDATED) return OUTDATED;
  const why =
    dispatch.refusal === undefined
      ? `It was started ${MAX_DISPATCHES} times and did not deploy.`
      : escape(dispatch.refusal.replaceAll('`', "'"));
  return `${why} Merge the default branch into this one, or start it yourself: ${howToRun(policy.queueWorkflow ?? '', branch)(code)}`;
}

/** A push to the branch does not rewrite the comment, so these words must stay true after one. */
function rollbackNotice(facts: Facts, policy: Policy, names: readonly LockName[]): string | undefined {
  const tip = tipOf(facts, policy);
  if (tip === undefined || !names.some((name) => historyOf(facts, name).rolledBackAt === tip)) return undefined;
  return `It was rolled back from ${short(tip)}. If ${branchText(policy)(code)} is still at that commit when this pull request leaves, this code stays deployed.`;
}

function lockedByThisPull(
  facts: Facts,
  policy: Policy,
  pull: Pull,
  names: readonly LockName[],
  asked: readonly LockName[],
): string[] {
  const [lock] = ownedBy(facts, names, { kind: 'pull', number: pull.number });
  const lost = servicesOf(asked.filter((name) => evictionOf(historyOf(facts, name), pull)));
  const end = holdEndOf(facts, policy, names, pull.number);
  const next = downstreamOf(facts, policy.name).map(({ environment }) => environment);
  const lines = [
    results(facts, names, pull),
    `This pull request has held it${sinceText(lock?.file?.since)}, and keeps it until it closes or loses the label ${code(policy.label)}.`,
    end !== undefined &&
      `From ${timeText(end)} it is evicted if anything waits; each deployment puts that off. To get it back then, push a commit, or remove the label and add it back.`,
    lost.length > 0 && `${lost.map(code).join(', ')} went to a forced unlock.`,
    rollbackNotice(facts, policy, names),
    next.length > 0 &&
      `${next.map(code).join(' and ')} ${next.length > 1 ? 'wait' : 'waits'} for this environment: no new commit of ${branchText(policy)(code)} gets there while this pull request holds it.`,
  ];
  return lines.filter((line) => typeof line === 'string');
}

function placeInQueue(facts: Facts, policy: Policy, names: readonly LockName[], number: number): number | undefined {
  const queue = queueOf(facts, policy);
  const index = queue.findIndex(({ pull }) => pull === number);
  if (index < 0) return undefined;
  return queue.slice(0, index).filter(({ services }) => overlaps(services, servicesOf(names))).length + 1;
}

/** Packages and declared services come and go, so the stored list of them is used, and not the comment's. */
function policyFor(facts: Facts, { environment, label, services }: RequestedEnvironment): Policy {
  const pipelines = facts.stored(environment).state.pipelines.filter((each) => isSameName(each.label, label));
  const stored = pipelines.find((each) => each.byPackage) ?? (pipelines.length === 1 ? pipelines[0] : undefined);
  const isListed = stored?.byPackage || declarationOf(rulesOf(facts), environment.environment);
  return policyOf(facts, environment, { label, services: (isListed && stored?.services) || [...services] });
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
  const policy = policyFor(facts, requested);
  const names = namesOf(policy.name, waiterOf(facts, policy, number)?.services ?? []);
  const isPlain = !hasGates(policy) && !pipelineOf(facts, policy)?.dispatches.some(({ source }) => source === number);
  const blocker = isPlain ? blockerOf(facts, names, { kind: 'pull', number }) : undefined;
  return blocker && inQueue(lockedByOther(blocker, true), placeInQueue(facts, policy, names, number) ?? 0);
}

export function cellsFor(given: Facts, pull: Pull, requested: RequestedEnvironment): Cells {
  // The comment must read the same whichever command writes it, and only `plan` has a checkout.
  const facts = { ...given, checkout: undefined };
  const { number } = pull;
  if (!carries(pull, requested.label))
    return cells('Unlocked', 'This pull request no longer holds it or waits for it.');
  const policy = policyFor(facts, requested);
  const asked = namesOf(policy.name, requested.services);
  const wanted = wantedBy(facts, policy, pull) ?? asked;
  const { names, obstacle } = accessOf(facts, policy, pull, { assumed: asked });
  const [eviction, ...others] = wanted.map((name) => evictionOf(historyOf(facts, name), pull));
  if (eviction && others.every(Boolean)) return cells('Unlocked', evictionText(eviction, policy.label)(code));
  const refusal = obstacle?.kind === 'refused' ? obstacle.message(code) : requested.refusal;
  if (refusal !== undefined) return cells('Refused', refusal);
  if (!names.length) return cells('Not needed', 'This pull request changes no package.');

  const trouble = dispatchTrouble(facts, policy, pull);
  const isHeld = holdsAll(facts, names, number);
  const early = obstacle?.kind === 'pending' ? gateText(policy, obstacle) : undefined;
  // A gate comes first, but a freeze behind it would still stop the deployment.
  const blocker =
    obstacle?.kind === 'held' ? obstacle : early && blockerFor(facts, policy, names, { kind: 'pull', number });
  const isFrozen = blocker && isFreeze(blocker.lock);
  if (isHeld && !isFrozen && (!obstacle || early))
    return cells('Locked by this pull request', ...lockedByThisPull(facts, policy, pull, names, asked), early, trouble);

  const place = placeInQueue(facts, policy, names, number);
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
  if (isHeld && policy.queueWorkflow)
    return cells(state, details, 'This pull request keeps its lock, and goes on by itself afterwards.');
  // Without a queue, nothing comes back to correct this comment.
  return cells(state, details, `That was so when this pull request last asked. ${again} once it is free.`);
}

function gateText(policy: Policy, { message, upstream }: Refusal): string {
  return (
    message(code) + (upstream === undefined ? '' : ` The label ${code(labelFor(policy, upstream))} deploys it there.`)
  );
}
