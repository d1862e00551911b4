import { carries, type Pull } from '../../github/pulls.js';
import { refreshComments } from '../comment/keep.js';
import { noteConcerned } from '../freeze.js';
import { handOver } from '../hand-over/wake.js';
import { ownerId } from '../locks/owner.js';
import { pullOwning } from '../locks/protocol.js';
import type { Lock } from '../locks/store.js';
import { fold, within, type LockName } from '../names.js';
import { namesOf } from '../queue.js';
import type { Pipeline } from '../record/format.js';
import { enqueue, servicesOf } from '../record/pipelines.js';
import { admitted, readmit, slotOf } from '../record/slots.js';
import type { Ledger } from '../record/store.js';
import { pullRefusal } from '../rules.js';
import { noteNews, type Session } from '../session.js';

/** Makes up for events that never came: releases stale locks, queues unseen pull requests, and wakes whoever is next. */

/** An owner's locks in one environment go in one step. Gives the names of the environments. */
async function releaseStale(session: Session, locks: readonly Lock[]): Promise<string[]> {
  const released = new Set<string>();
  const done = new Set<string>();
  for (const lock of locks) {
    const { name } = lock;
    const owner = lock.file?.owner;
    const environment = fold(within(name).key);
    const group = owner && `${environment} ${ownerId(owner)} ${owner.kind === 'run' ? owner.token : ''}`;
    if (!group || done.has(group) || !(await session.locks.judge(lock)).isGone) continue;
    done.add(group);
    const stale: LockName[] = [];
    for (const other of locks) {
      if (fold(within(other.name).key) === environment && (await session.locks.judge(other)).isGone)
        stale.push(other.name);
    }
    if (!(await session.locks.release([...new Map(stale.map((each) => [fold(each.key), each])).values()], owner)))
      continue;
    released.add(name.environment);
    noteNews(session, name, [pullOwning(lock)]);
  }
  return [...released];
}

/** Whether a labelled pull request would hold or wait for something that it does not, had its last run come. */
async function isUnseen(session: Session, ledger: Ledger, pipeline: Pipeline, pull: Pull): Promise<boolean> {
  const { number, head } = pull;
  const waiter = pipeline.queue.find((each) => each.pull === number);
  if (waiter) return pipeline.byPackage && waiter.head !== head;
  if (pipeline.idle?.includes(head)) return false;
  const names = namesOf(ledger.name, pipeline);
  const open = admitted(ledger, names, number);
  // Which packages it changes is not known here, so it may want only those from which it was forced out.
  if (pipeline.byPackage ? open.length < names.length : !open.length) return false;
  if ((await session.locks.ownedBy(names, { kind: 'pull', number })).length) return false;
  return !(await pullRefusal(session, pull, ledger.name.environment, pipeline));
}

async function catchUp(session: Session, ledger: Ledger, pipeline: Pipeline): Promise<void> {
  const labelled = (await session.lookups.openPulls()).filter((pull) => carries(pull, pipeline.label));
  const names = namesOf(ledger.name, pipeline);
  for (const slot of names.map((name) => slotOf(ledger, name))) {
    for (const { pull } of slot.evicted ?? []) {
      // The list may be older than the eviction, so the pull request is asked again.
      if (labelled.some(({ number }) => number === pull)) continue;
      if (!carries(await session.lookups.freshPull(pull), pipeline.label)) readmit(slot, pull);
    }
  }
  for (const pull of labelled) {
    noteNews(session, ledger.name, [pull.number]);
    if (!(await isUnseen(session, ledger, pipeline, pull))) continue;
    // Its own run will say which packages it waits for.
    const services = pipeline.byPackage ? [] : servicesOf(admitted(ledger, names, pull.number));
    enqueue(pipeline, { pull: pull.number, services });
  }
}

/** Gives the names of the environments in which a lock was released. */
export async function sweep(
  session: Session,
  environments: readonly LockName[],
  locks: readonly Lock[],
): Promise<string[]> {
  const released = await releaseStale(session, locks);
  if (released.length) session.records.forget();
  await session.records.update(environments, async (ledger) => {
    for (const pipeline of ledger.record.pipelines) if (pipeline.handOver) await catchUp(session, ledger, pipeline);
  });
  await handOver(session, environments, 'sweep');
  for (const environment of environments) await noteConcerned(session, environment);
  await refreshComments(session);
  return released;
}
