import * as v from 'valibot';
import { short } from '../../base/errors.js';
import { groupBy } from '../../base/maps.js';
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
import { commitText, literals, text, type Blocker, type Message, type Part } from '../model/obstacle.js';
import { accessOf, howToRun, isStuck, MAX_DISPATCHES, waiterOf, wantedBy } from '../model/queue.js';
import { pinOf } from '../model/refusals.js';
import { runUrl } from '../model/trigger.js';
import { isGlobal, isSameName, nameOf, servicesOf, type LockName, type LockNames } from '../names.js';
import { sinceText, timeText } from './locks.js';

/**
 * One environment as a pull request's author sees it. The words never say how to end a freeze, and never "released",
 * which in this project is said of versions.
 */

const Cells = v.object({ state: v.string(), details: v.string(), isQueued: v.optional(v.boolean()) });
type Cells = v.InferOutput<typeof Cells>;

/** What the pull request asked of one environment, as the comment's hidden block stores it. */
export const Row = v.object({
  prefix: v.string(),
  environment: v.string(),
  label: v.string(),
  services: v.array(v.string()),
  /** Why `plan` refused it, in Markdown, if that was for a rule which the state does not have. */
  refusal: v.optional(v.string()),
  cells: v.optional(Cells),
});
export type Row = v.InferOutput<typeof Row>;

const UNLESS_EVICTED =
  'It was rolled back. When that freeze ends, this pull request is evicted unless it has all that the branch has gained since. A push brings it back.';

/** More services than this are counted instead of named, since a comment's length is limited. */
const MOST_NAMED = 12;

type Lines = [state: string, ...details: Part[]];

function cells(...[state, ...lines]: Lines): Cells {
  return { state, details: lines.flatMap((line) => text`${line}`(code) || []).join('<br>') };
}

function result(facts: Facts, name: LockName, { number, head }: Pull): Message {
  const [commit, history] = [{ sha: head, source: number }, historyOf(facts, name)];
  const { running, lastFailure, starts } = history;
  const link = (words: string, { run }: { run: string }): string => `[${words}](${runUrl(facts.caller, run)})`;
  if (running && runs(history, commit))
    return text`${commitText(running.sha, running.version)} ${link('is deployed', running)}.`;
  const what = head ? commitText(head, knownOf(history, commit).version) : 'Its head';
  const start = starts.find((started) => isSameCommit(started, commit));
  if (start) return text`${what} ${link('began to deploy', start)}.`;
  if (!lastFailure || !isSameCommit(lastFailure, commit)) return text`${what} has no recorded deployment yet.`;
  return text`${what} ${link(lastFailure.result === 'failure' ? 'failed to deploy' : 'was cancelled', lastFailure)}.`;
}

/** Services with the same result share a line. */
function results(facts: Facts, names: LockNames, pull: Pull): Part[] {
  const lines = [...groupBy(names, (name) => result(facts, name, pull)(code))].map(([line, same]) => {
    const which = same.length > MOST_NAMED ? `${same.length} services` : literals(servicesOf(same));
    return same[0]?.service ? text`${which}: ${line}` : line;
  });
  return [...lines.slice(0, MOST_NAMED), lines.length > MOST_NAMED && `And ${lines.length - MOST_NAMED} more.`];
}

/** `isQueued`: this pull request waits for the lock in the deployment queue. */
function lockedByOther({ lock, remedy }: Blocker, isQueued: boolean): Lines {
  const { file, name } = lock;
  const number = pullOwning(lock);
  const [since, what] = [sinceText(file?.since), name.service ? code(name.service) : 'it'];
  const by = isQueued ? 'Queued behind' : 'Locked by';
  if (number !== undefined) return [`${by} #${number}`, `Pull request #${number} has held ${what}${since}.`];
  if (isFreeze(lock)) {
    const owner = file?.owner?.kind === 'name' ? ` by ${code(file.owner.name)}` : '';
    const frozen = isGlobal(name) ? 'All environments have' : `${name.service ? what : 'It'} has`;
    const details = `${frozen} been frozen${owner}${since}${file?.note ? `: ${code(file.note)}` : ''}.`;
    return ['Frozen', details, remedy && 'That was under its former name.'];
  }
  const linked = (who: string): string => (file?.url ? `[${who}](${file.url})` : who);
  if (file?.owner?.kind !== 'run') return [`${by} another tool`, `${linked('Another tool')} has held ${what}${since}.`];
  // This stays true when the job ends, so the jobs of a matrix need not each rewrite every waiter's comment.
  return [`${by} a job`, `${linked('A job')} took ${what}${since.replace('since', 'at')}.`];
}

/** What went wrong with dispatching this pull request, if anything did. */
function dispatchTrouble(env: Environment, { number, head, branch }: Pull): Part {
  const dispatch = dispatchOf(env.pipeline(), { sha: head, source: number });
  if (!isStuck(env, dispatch)) return undefined;
  if (dispatch?.refusal === OUTDATED) return OUTDATED;
  const why = dispatch?.refusal?.replaceAll('`', "'") ?? `It was started ${MAX_DISPATCHES} times and did not deploy.`;
  return text`${escape(why)} Merge the default branch into this one, or start it yourself: ${howToRun(env.queueWorkflow ?? '', branch)}`;
}

function lockedByThisPull(env: Environment, pull: Pull, names: LockNames, asked: LockName[]): Part[] {
  const [lock] = ownedBy(env, names, { kind: 'pull', number: pull.number });
  const lost = servicesOf(asked.filter((name) => evictionOf(historyOf(env, name), pull)));
  const { tip, branchText } = env;
  const end = holdEndOf(env, names, pull.number);
  const next = downstreamOf(env, env.name).map(({ environment }) => code(environment));
  const isRolledBack = tip !== undefined && names.some((name) => historyOf(env, name).rolledBackAt === tip);
  return [
    ...results(env, names, pull),
    `This pull request has held it${sinceText(lock?.file?.since)}, and keeps it until it closes or loses the label ${code(env.label)}.`,
    end &&
      `From ${timeText(end)} it is evicted if anything waits; each deployment puts that off. To get it back then, push a commit, or remove the label and add it back.`,
    lost.length > 0 && text`${literals(lost)} went to a forced unlock.`,
    // A push to the branch does not rewrite the comment, so these words must stay true after one.
    isRolledBack &&
      text`It was rolled back from ${short(tip)}. If ${branchText} is still at that commit when this pull request leaves, this code stays deployed.`,
    next.length > 0 &&
      text`${next.join(' and ')} ${next.length > 1 ? 'wait' : 'waits'} for this environment: no new commit of ${branchText} gets there while this pull request holds it.`,
  ];
}

/** Undefined unless the pull request is in the queue. */
function inQueue(env: Environment, names: LockNames, number: number, what: Lines): Cells | undefined {
  const index = env.queue().findIndex(({ pull }) => pull === number);
  const place =
    1 + env.queue().filter(({ services }, at) => at < index && overlaps(services, servicesOf(names))).length;
  const suffix = (Math.floor(place / 10) % 10 === 1 ? undefined : ['th', 'st', 'nd', 'rd'][place % 10]) ?? 'th';
  const line = `This pull request is ${place}${suffix} in the queue, and deploys by itself when its turn comes.`;
  return index < 0 ? undefined : { ...cells(...what, line), isQueued: true };
}

/**
 * Packages and declared services come and go, so the stored list of them is used, and not the comment's. The comment
 * must read the same whichever command writes it.
 */
function environmentFor(facts: Facts, { prefix, environment, label, services }: Row): Environment {
  const name = nameOf(prefix, environment);
  const pipelines = facts.stored(name).state.pipelines.filter((each) => isSameName(each.label, label));
  const stored = pipelines.find((each) => each.byPackage) ?? (pipelines.length === 1 ? pipelines[0] : undefined);
  const isListed = stored?.byPackage || declarationOf(facts, environment);
  return environmentOf(withoutCheckout(facts), name, { label, services: (isListed && stored?.services) || services });
}

/** Many may wait for one lock, and the state says enough of them, so none costs a reading of its pull request. */
export function waiterCells(facts: Facts, number: number, row: Row): Cells | undefined {
  const env = environmentFor(facts, row);
  const names = env.names(waiterOf(env, number)?.services ?? []);
  const isPlain = !hasGates(env) && !env.pipeline()?.dispatches.some(({ source }) => source === number);
  const blocker = isPlain ? blockerOf(facts, names, { kind: 'pull', number }) : undefined;
  return blocker && inQueue(env, names, number, lockedByOther(blocker, true));
}

export function cellsFor(facts: Facts, pull: Pull, row: Row): Cells {
  if (!carries(pull, row.label)) return cells('Unlocked', 'This pull request no longer holds it or waits for it.');
  const { number } = pull;
  const env = environmentFor(facts, row);
  const asked = env.names(row.services);
  const { names, obstacle } = accessOf(env, pull, asked);
  const eviction = evictionText(env, wantedBy(env, pull) ?? asked, pull);
  if (eviction) return cells('Unlocked', eviction);
  const refusal = obstacle?.kind === 'refused' ? obstacle.message : row.refusal;
  if (refusal !== undefined) return cells('Refused', refusal);
  if (!names.length) return cells('Not needed', 'This pull request changes no package.');

  const trouble = dispatchTrouble(env, pull);
  const isHeld = holdsAll(env, names, number);
  const isQueued = waiterOf(env, number);
  const { message, upstream } = obstacle?.kind === 'pending' ? obstacle : {};
  const gate =
    message && text`${message}${upstream && ` The label ${code(labelFor(env, upstream))} deploys it there.`}`;
  // A gate comes first, but a freeze behind it would still stop the deployment.
  const blocker = obstacle?.kind === 'held' ? obstacle : gate && blockerFor(env, names, { kind: 'pull', number });
  const isFrozen = blocker && isFreeze(blocker.lock);
  if (isHeld && !isFrozen && (!obstacle || gate))
    return cells('Locked by this pull request', ...lockedByThisPull(env, pull, names, asked), gate, trouble);

  const again = 'Push or re-run the workflow';
  if (!obstacle && !isQueued) return cells('Unlocked', `Nobody holds it. ${again} to take it.`);
  const stuck = trouble && text`This pull request keeps its place in the queue, and others pass it.<br>${trouble}`;
  if (stuck && !isFrozen) return cells('Waiting', stuck);
  if (!obstacle) return cells('Next', 'It is free, and this pull request is next. Its run starts by itself.');
  const isRolledBack = names.some((name) => pinOf(env, name)?.from);
  const what: Lines =
    blocker && (isFrozen || !gate)
      ? [...lockedByOther(blocker, Boolean(isQueued)), gate, stuck, isRolledBack && UNLESS_EVICTED]
      : ['Waiting', gate ?? 'Another pull request is about to lock it.'];
  const kept = isHeld && env.queueWorkflow && 'This pull request keeps its lock, and goes on by itself afterwards.';
  // Without a queue, nothing comes back to correct this comment.
  const asOf = `That was so when this pull request last asked. ${again} once it is free.`;
  return inQueue(env, names, number, what) ?? cells(...what, kept || asOf);
}
