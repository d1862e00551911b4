import { quote, ZervError } from '../base/errors.js';
import { carries } from '../github/pulls.js';
import { checkAgreement } from './agreement.js';
import { refreshComments } from './comment/keep.js';
import type { Ticket } from './finish.js';
import { freeze, noteConcerned, warnIfUnknown } from './freeze.js';
import { handOver } from './hand-over/wake.js';
import type { Claim } from './locks/file.js';
import { describe } from './locks/describe.js';
import type { Owner } from './locks/owner.js';
import { pullOwning, type Tenure } from './locks/protocol.js';
import { orElse } from './lookups.js';
import { explain, forcedOut, heldBy, refused, type Obstacle } from './obstacle.js';
import { holdsAll, keepPlace, obstacleFor } from './queue.js';
import { enqueue, notePlanned, pipelineFor } from './record/pipelines.js';
import { startRef } from './record/refs.js';
import {
  evictionOf,
  isAfterEviction,
  noteRollback,
  noteTurnedAway,
  offerOf,
  readmit,
  slotOf,
  startsOf,
  versionOf,
} from './record/slots.js';
import type { Ledger } from './record/store.js';
import { branchRefusal, pullRefusal } from './rules.js';
import { noteNews, openSession, pullClaim, runUrl, type Run, type Session } from './session.js';
import { subjectOf, type Asker, type Subject } from './subject.js';
import { outdatedRollback, supersededInPull, supersededOnDefault } from './superseded.js';
import { asksFor, FORK, refuseFork } from './trigger.js';

/** The command `lock`: takes one lock, unless that would take the environment backwards. */

export interface LockRequest extends Asker {
  readonly allowedBranches?: readonly string[];
  readonly note?: string;
  readonly waitSeconds: number;
  readonly force: boolean;
  readonly version?: string;
  /** Keeps what the post step needs. It is called before the first write, which may succeed without our learning of it. */
  readonly remember: (ticket: Ticket) => void;
}

export type LockResult = { readonly owner: Owner } | { readonly obstacle: Obstacle };

type Attempt = Tenure | { readonly obstacle: Obstacle };

/** Seconds between looks. At the longest, an hour's wait uses about a quarter of GITHUB_TOKEN's hourly requests. */
const FIRST_PAUSE = 1;
const LONGEST_PAUSE = 60;

class Locker {
  constructor(
    private readonly session: Session,
    private readonly request: LockRequest,
    private readonly subject: Subject,
  ) {}

  async lock(): Promise<LockResult> {
    const { session, request } = this;
    const { clock } = session.client;
    const end = clock.now() + request.waitSeconds * 1000;
    for (let pause = FIRST_PAUSE; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
      const result = await this.tryOnce();
      if ('held' in result) {
        await this.begin(result);
        return { owner: this.subject.owner };
      }
      const { obstacle } = result;
      const left = end - clock.now();
      if (left <= 0 || (obstacle.kind !== 'held' && obstacle.kind !== 'queued')) {
        await this.turnAway(obstacle);
        return result;
      }
      const why =
        obstacle.kind === 'held'
          ? describe(obstacle, request.label, quote).statement
          : explain(obstacle, request.label, { literal: quote, url: session.url }).reason.replace(/\.$/, '');
      session.log.info(`Waiting: ${why}; ${Math.ceil(left / 1000)} s left.`);
      await clock.sleep(Math.min(left, pause * 1000 * (0.75 + clock.random() / 2)));
      session.lookups.forget();
      session.liveness.forget();
      session.records.forget();
    }
  }

  private async tryOnce(): Promise<Attempt> {
    const { session, request, subject } = this;
    const { locks, records, lookups } = session;
    const { name } = request;
    const { owner } = subject;
    const claim = await this.claim();
    if (request.force) return freeze(session, name, claim);
    const obstacle = (await this.refusal()) ?? (await this.inTheWay());
    if (obstacle) return { obstacle };

    if (owner.kind === 'run') request.remember({ name, owner });
    const result = await locks.acquire([name], claim);
    noteNews(session, name, result.ousted.map(pullOwning));
    if ('blocker' in result) {
      // A freeze that came while we wrote leaves a pull request its lock.
      if (owner.kind === 'pull') await this.giveBack(owner.number);
      return { obstacle: heldBy(result.blocker) };
    }
    if (!result.isNew || owner.kind === 'name') return result;

    // What was read before the lock was ours may have changed: the last holder's record, or a label.
    records.forget();
    if (owner.kind === 'pull') await lookups.freshPull(owner.number);
    const late = await this.refusal();
    if (!late) return result;
    if (owner.kind !== 'pull') await locks.giveUp(result.held);
    else if (late.kind === 'refused') await this.giveBack(owner.number);
    records.forget();
    return { obstacle: late };
  }

  /** A label that was removed while we wrote has had its event already, and nobody else would release this lock. */
  private async giveBack(number: number): Promise<void> {
    const { locks, liveness, lookups, records } = this.session;
    lookups.forgetPull(number);
    await locks.release([this.request.name], { kind: 'pull', number }, async (lock) => {
      await liveness.pullOf(lock, number);
      records.forget();
      return { isGone: (await this.refusal())?.kind === 'refused' };
    });
  }

  /** A fork or a branch that is not allowed is a mistake in the workflow, and so an error whatever `if-blocked` says. */
  private async claim(): Promise<Claim> {
    const { session, request } = this;
    const { name, label, allowedBranches, note } = request;
    const { owner, commit } = this.subject;
    const { event, lookups } = session;
    const pull = owner.kind === 'pull' ? await lookups.pull(owner.number) : undefined;
    if (pull?.isFork) throw new ZervError(FORK);
    const branch = pull?.branch ?? event.payload.pull_request?.head?.ref ?? event.branch ?? event.tag ?? '';
    const words = branchRefusal(allowedBranches, name.environment, branch);
    if (words) {
      const isDefault = !pull && !event.payload.pull_request && event.branch === (await lookups.defaultBranch());
      const isExempt = isDefault || (commit?.source === 'rollback' && this.subject.isOnDefault);
      if (!isExempt) throw new ZervError(words(quote));
    }
    if (pull) return pullClaim(session, pull, label, note);
    return { owner, branch, note, actor: session.actor, url: runUrl(session, session.run) };
  }

  /** Why this commit may not have the environment even if it is free. */
  private async refusal(): Promise<Obstacle | undefined> {
    const { session, request } = this;
    const { name, label } = request;
    const { owner, commit, lapse } = this.subject;
    if (lapse) return refused(lapse);
    if (owner.kind !== 'pull') {
      if (commit?.source === 'rollback') return outdatedRollback(session, name, commit.sha);
      if (commit?.source !== 'default') return undefined;
      return supersededOnDefault(session, await session.records.read(name), name, commit.sha);
    }
    const pull = await session.lookups.pull(owner.number);
    if (!carries(pull, label)) {
      return refused((literal) => {
        const fix = pull.isOpen ? `does not have the label ${literal(label)}. Add it` : 'is closed. Reopen it';
        return `Pull request #${pull.number} ${fix} to deploy to ${literal(name.environment)}.`;
      });
    }
    const ledger = await session.records.read(name);
    const slot = slotOf(ledger, name);
    const asksAgain = asksFor(session, label) && isAfterEviction(slot, pull.number, session.run);
    if (evictionOf(slot, pull.number) && !asksAgain) return refused(forcedOut(label));
    const superseded = commit && supersededInPull(pull, commit.sha);
    if (superseded) return superseded;
    // `plan` has checked its conditions if it gave out this deployment, but a matrix may also be made of `requested`.
    const isOffered = offerOf(slot, { sha: pull.head, source: pull.number })?.run === session.run;
    const require = isOffered ? [] : (pipelineFor(ledger, [name.service])?.require ?? []);
    const words = await pullRefusal(session, pull, name.environment, { require });
    return words && refused(words);
  }

  private async inTheWay(): Promise<Obstacle | undefined> {
    const { session } = this;
    const { name } = this.request;
    const { owner } = this.subject;
    if (owner.kind === 'pull') {
      const ledger = await session.records.read(name);
      return (await obstacleFor(session, ledger, [name], owner.number)) ?? this.lostPackage(ledger, owner);
    }
    const blocker = await session.locks.findBlocker([name], owner);
    return blocker && heldBy(blocker);
  }

  /** A pull request has all its packages or none, so only `plan` takes them. One that a leg took would be given back. */
  private async lostPackage(ledger: Ledger, owner: Owner): Promise<Obstacle | undefined> {
    const { name } = this.request;
    const pipeline = pipelineFor(ledger, [name.service]);
    if (!pipeline?.byPackage || !pipeline.handOver) return undefined;
    if ((await this.session.locks.ownedBy([name], owner)).some(({ file }) => !file?.isContested)) return undefined;
    return refused(
      (literal) =>
        `This pull request does not hold ${literal(name.key)} now. Re-run all jobs, so that plan asks for it.`,
    );
  }

  /** Notes that the deployment has begun, so that it is not forgotten if its post step never runs. */
  private async begin({ held: [lock], isNew }: Tenure): Promise<void> {
    const { session, request } = this;
    const { name } = request;
    const { owner, commit } = this.subject;
    const { records, lookups } = session;
    if (!lock || owner.kind === 'name') {
      await orElse(warnIfUnknown(session, name), undefined);
      if (isNew) await orElse(noteConcerned(session, name), undefined);
      return;
    }
    const ticket = { name, owner, lock: lock.sha };
    request.remember(ticket);
    if (!commit) return;
    await records.update([name], async (ledger) => {
      const slot = slotOf(ledger, name);
      if (commit.source === 'rollback') noteRollback(slot, commit.sha, await lookups.tip());
      if (owner.kind !== 'pull') return;
      readmit(slot, owner.number);
      const pipeline = pipelineFor(ledger, [name.service]);
      const waiter = { pull: owner.number, services: [name.service] };
      if (pipeline?.services.length === 1) await keepPlace(session, pipeline, [name], waiter, 'granted');
    });
    const ledger = await records.read(name);
    const version = request.version ?? versionOf(slotOf(ledger, name), commit);
    const start = startRef(name, session, commit.source, commit.sha);
    const earlier = startsOf(ledger, name).flatMap(({ ref }) => (ref === start ? [] : ref));
    request.remember({
      ...ticket,
      deployment: { ...commit, version, start, earlier },
      files: [...session.files.known],
    });
    await records.start(name, start, lock.sha);
  }

  /** This job may also have pushed the rightful one out of their concurrency group, so it hands over like any other. */
  private async turnAway(obstacle: Obstacle): Promise<void> {
    const { session } = this;
    const { name } = this.request;
    const { owner, commit } = this.subject;
    const { records, lookups } = session;
    if (owner.kind === 'name' || !pipelineFor(await records.read(name), [name.service])?.handOver) return;
    const isBlocked = obstacle.kind === 'held' || obstacle.kind === 'queued';
    await records.update([name], async (ledger) => {
      const pipeline = pipelineFor(ledger, [name.service]);
      noteTurnedAway(slotOf(ledger, name), session.run);
      if (!pipeline || !isBlocked) return;
      if (commit?.source === 'default' && commit.sha === (await lookups.tip())) notePlanned(pipeline, commit.sha);
      if (owner.kind !== 'pull' || pipeline.queue.some(({ pull }) => pull === owner.number)) return;
      if (!(await holdsAll(session, [name], owner.number))) {
        enqueue(pipeline, { pull: owner.number, services: [name.service] });
      }
    });
    if (isBlocked && owner.kind === 'pull') noteNews(session, name, [owner.number]);
    lookups.forgetBranches();
    await handOver(session, [name], 'passing');
  }
}

/** Takes the lock, or says what is in the way once the wait is over. */
export async function lock(run: Run, request: LockRequest): Promise<LockResult> {
  refuseFork(run);
  const session = openSession(run, () => request.label);
  const subject = await subjectOf(session, request);
  await checkAgreement(session, request, subject);
  const result = await new Locker(session, request, subject).lock();
  await refreshComments(session);
  return result;
}
