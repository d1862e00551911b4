import { quote } from '../base/errors.js';
import type { Claim } from './locks/file.js';
import { pullOwning, type Tenure } from './locks/protocol.js';
import { fold, isGlobal, within, type LockName } from './names.js';
import { dequeue, pipelineFor } from './record/pipelines.js';
import { noteNews, type Session } from './session.js';

/** Freezes: named locks, which stop all deployments to a service, an environment or everything. */

/** The environments that a lock bears on. For the global lock, those are the ones that have a record. */
export async function environmentsUnder({ records }: Session, name: LockName): Promise<LockName[]> {
  return isGlobal(name) ? records.environments() : [within(name)];
}

/** Notes news for every pull request that holds or waits for something that this lock bears on. */
export async function noteConcerned(session: Session, name: LockName): Promise<void> {
  const { store } = session.locks;
  for (const environment of await environmentsUnder(session, name)) {
    const locks = [...(await store.named(environment)), ...(await store.ofServices(environment))];
    const waiters = (await session.records.read(environment)).record.pipelines.flatMap(({ queue }) => queue);
    noteNews(session, environment, [...locks.map(pullOwning), ...waiters.map(({ pull }) => pull)]);
  }
}

/** A freeze of a misspelt name would stop nothing. It is only a warning, since a new environment has no record either. */
export async function warnIfUnknown({ records, log }: Session, name: LockName): Promise<void> {
  if (isGlobal(name)) return;
  const { sha, record } = await records.read(name);
  const services = [
    ...record.slots.map(({ service }) => service),
    ...record.pipelines.flatMap(({ services }) => services),
  ];
  const known = sha === undefined ? await records.environments() : services.map((service) => within(name, service));
  const keys = [...new Set(known.map(({ key }) => fold(key)))];
  if (!keys.length || (sha !== undefined && !name.service) || keys.includes(fold(name.key))) return;
  log.warn(
    `No deployment to ${quote(name.key)} is recorded, so this freeze may stop nothing. The record knows ${keys.map((key) => quote(key)).join(', ')}.`,
  );
}

/** Takes the lock from whoever holds it. A pull request that loses it goes to the head of the queue. */
export async function freeze(session: Session, name: LockName, claim: Claim): Promise<Tenure> {
  const tenure = await session.locks.seize(name, claim);
  const pulls = tenure.ousted.flatMap((lock) => pullOwning(lock) ?? []);
  noteNews(session, name, pulls);
  await session.records.update(pulls.length ? [name] : [], (ledger) => {
    const pipeline = pipelineFor(ledger, [name.service]);
    if (!pipeline?.handOver) return;
    for (const pull of pulls) {
      dequeue(pipeline, pull);
      pipeline.queue.unshift({ pull, services: pipeline.byPackage ? [name.service] : pipeline.services });
    }
  });
  return tenure;
}
