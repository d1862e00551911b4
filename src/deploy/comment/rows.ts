import { short } from '../../base/errors.js';
import { code, escape } from '../../base/markdown.js';
import { carries, type Pull } from '../../github/pulls.js';
import { MOST_WAKES, whatToPress } from '../hand-over/wake.js';
import { sinceText } from '../locks/describe.js';
import { isFreeze, pullOwning, type Blocker } from '../locks/protocol.js';
import { isGlobal, isSameName, type LockName } from '../names.js';
import { forcedOut } from '../obstacle.js';
import { holdsAll, namesOf, obstacleFor } from '../queue.js';
import type { Pipeline } from '../record/format.js';
import { overlaps, pipelineFor, servicesOf, wakeOf } from '../record/pipelines.js';
import { admitted, evictionOf, isSameCommit, runs, slotOf, startsOf, versionOf } from '../record/slots.js';
import type { Ledger } from '../record/store.js';
import { runUrl, type Session } from '../session.js';

/**
 * One environment as a pull request's author sees it. The words never say how to end a freeze, and never "released",
 * which in this project is said of versions.
 */

export interface Interest {
  readonly environment: LockName;
  readonly label: string;
  readonly names: readonly LockName[];
  /** Why it may not have the environment, in Markdown. */
  readonly refusal?: string;
}

export interface Cells {
  readonly state: string;
  readonly details: string;
}

/** More services than this are counted instead of named, since a comment's length is limited. */
const MOST_NAMED = 12;

function ordinal(place: number): string {
  const isTeen = Math.floor(place / 10) % 10 === 1;
  return `${place}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][place % 10]) ?? 'th'}`;
}

function result(session: Session, ledger: Ledger, name: LockName, { number, head }: Pull): string {
  const commit = { sha: head, source: number };
  const slot = slotOf(ledger, name);
  const { running, setback } = slot;
  const named = (sha: string, version: string | undefined): string =>
    version ? `${code(version)} (${short(sha)})` : short(sha);
  const link = (text: string, run: string): string => `[${text}](${runUrl(session, run)})`;
  if (running && runs(ledger, name, commit))
    return `${named(running.sha, running.version)} ${link('is deployed', running.run)}.`;
  const subject = named(head, versionOf(slot, commit)) || 'Its head';
  const start = startsOf(ledger, name).find((begun) => isSameCommit(begun, commit));
  if (start) return `${subject} ${link('began to deploy', start.run)}.`;
  if (!setback || !isSameCommit(setback, commit)) return `${subject} has no recorded deployment yet.`;
  return `${subject} ${link(setback.result === 'failure' ? 'failed to deploy' : 'was cancelled', setback.run)}.`;
}

/** Services with the same result share a line. */
function results(session: Session, ledger: Ledger, names: readonly LockName[], pull: Pull): string {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const text = result(session, ledger, name, pull);
    groups.set(text, [...(groups.get(text) ?? []), ...(name.service ? [code(name.service)] : [])]);
  }
  const lines = [...groups].map(([text, services]) => {
    const which = services.length > MOST_NAMED ? `${services.length} services` : services.join(', ');
    return which ? `${which}: ${text}` : text;
  });
  const more = lines.length > MOST_NAMED ? [`And ${lines.length - MOST_NAMED} more.`] : [];
  return [...lines.slice(0, MOST_NAMED), ...more].join('<br>');
}

function theirs({ lock }: Blocker): Cells {
  const { file, name } = lock;
  const since = sinceText(file?.since);
  const what = name.service ? code(name.service) : 'it';
  const number = pullOwning(lock);
  if (number !== undefined) return { state: 'Theirs', details: `Pull request #${number} has held ${what}${since}.` };
  if (isFreeze(lock)) {
    const by = file?.owner?.kind === 'name' ? ` by ${code(file.owner.name)}` : '';
    const frozen = isGlobal(name) ? 'All environments have' : `${name.service ? code(name.service) : 'It'} has`;
    return {
      state: 'Frozen',
      details: `${frozen} been frozen${by}${since}${file?.note ? `: ${code(file.note)}` : ''}.`,
    };
  }
  const linked = (who: string): string => (file?.url ? `[${who}](${file.url})` : who);
  if (file?.owner?.kind !== 'run')
    return { state: 'Theirs', details: `${linked('Another tool')} has held ${what}${since}.` };
  // This stays true when the job ends, so the legs of a matrix need not each rewrite every waiter's comment.
  return { state: 'Theirs', details: `${linked('A job')} took ${what}${since.replace('since', 'at')}.` };
}

/** What went wrong with waking this pull request, if anything did. */
function wakeTrouble(pipeline: Pipeline | undefined, { number, head, branch }: Pull): string | undefined {
  const wake = pipeline && wakeOf(pipeline, { sha: head, source: number });
  if (!wake || wake.at !== undefined || (wake.refusal === undefined && wake.times < MOST_WAKES)) return undefined;
  const why =
    wake.refusal === undefined
      ? `It was started ${MOST_WAKES} times and did not deploy.`
      : escape(wake.refusal.replaceAll('`', "'"));
  return `${why} ${whatToPress(pipeline.workflow ?? '', branch, code)}`;
}

/** A push to the default branch does not rewrite the comment, so these words must stay true after one. */
function rollbackNotice(ledger: Ledger, names: readonly LockName[], tip: string | undefined): string | undefined {
  if (tip === undefined || !names.some((name) => slotOf(ledger, name).rolledBackAt === tip)) return undefined;
  return `It was rolled back from ${short(tip)}. If the default branch is still at that commit when this pull request leaves, this code stays deployed.`;
}

function placeInQueue(pipeline: Pipeline, names: readonly LockName[], number: number): number | undefined {
  const index = pipeline.queue.findIndex(({ pull }) => pull === number);
  if (index < 0) return undefined;
  return pipeline.queue.slice(0, index).filter(({ services }) => overlaps(services, servicesOf(names))).length + 1;
}

/** Which packages it wants changes with each push, and a late run may have left an older list in the comment. */
async function wantedBy(
  session: Session,
  ledger: Ledger,
  interest: Interest,
  pull: Pull,
): Promise<readonly LockName[]> {
  const { environment, label, names } = interest;
  const pipeline = ledger.record.pipelines.find((each) => each.byPackage && isSameName(each.label, label));
  if (!pipeline) return names;
  const waiter = pipeline.queue.find((each) => each.pull === pull.number);
  if (waiter?.services.length) return namesOf(environment, waiter);
  const held = await session.locks.ownedBy(namesOf(environment, pipeline), { kind: 'pull', number: pull.number });
  if (held.length) return held.map(({ name }) => name);
  return pipeline.idle?.includes(pull.head) ? [] : names;
}

export async function cellsFor(session: Session, pull: Pull, interest: Interest): Promise<Cells> {
  const { environment, label, refusal } = interest;
  const { number } = pull;
  if (!carries(pull, label))
    return { state: 'Unlocked', details: 'This pull request no longer holds it or waits for it.' };
  if (refusal !== undefined) return { state: 'Refused', details: refusal };
  const ledger = await session.records.read(environment);
  const wanted = await wantedBy(session, ledger, interest, pull);
  if (!wanted.length) return { state: 'Not needed', details: 'This pull request changes no package.' };
  const names = admitted(ledger, wanted, number);
  if (!names.length) return { state: 'Unlocked', details: forcedOut(label)(code) };

  const pipeline = pipelineFor(ledger, servicesOf(names));
  const trouble = wakeTrouble(pipeline, pull);
  const obstacle = await obstacleFor(session, ledger, names, number);
  const isHeld = await holdsAll(session, names, number);
  if (!obstacle && isHeld) {
    const [lock] = await session.locks.ownedBy(names, { kind: 'pull', number });
    const lost = servicesOf(interest.names.filter((name) => evictionOf(slotOf(ledger, name), number)))
      .map(code)
      .join(', ');
    const lines = [
      results(session, ledger, names, pull),
      `This pull request has held it${sinceText(lock?.file?.since)}, and keeps it until it closes or loses the label ${code(label)}.`,
      lost && `${lost} went to a forced unlock.`,
      rollbackNotice(ledger, names, await session.lookups.tip()),
      trouble,
    ];
    return { state: 'Yours', details: lines.filter(Boolean).join('<br>') };
  }

  const place = pipeline?.handOver ? placeInQueue(pipeline, names, number) : undefined;
  const again = 'Push or re-run the workflow';
  if (!obstacle) {
    if (place === undefined) return { state: 'Unlocked', details: `Nobody holds it. ${again} to take it.` };
    return {
      state: 'Next',
      details: `It is free, and this pull request is next. ${trouble ?? 'Its run starts by itself.'}`,
    };
  }
  const { state, details } =
    obstacle.kind === 'held' ? theirs(obstacle) : { state: 'Waiting', details: 'It is being handed over.' };
  if (place !== undefined) {
    return {
      state,
      details: `${details}<br>This pull request is ${ordinal(place)} in the queue, and deploys by itself when its turn comes.`,
    };
  }
  if (isHeld && pipeline?.handOver)
    return { state, details: `${details}<br>This pull request keeps its lock, and goes on by itself afterwards.` };
  // Without a queue, nothing comes back to correct this comment.
  return { state, details: `${details}<br>That was so when this pull request last asked. ${again} once it is free.` };
}
