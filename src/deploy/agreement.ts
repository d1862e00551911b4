import { quote, ZervError } from '../base/errors.js';
import { carries } from '../github/pulls.js';
import { isSameName, type LockName } from './names.js';
import { pipelineFor } from './record/pipelines.js';
import { folderOf, segment } from './record/refs.js';
import { slotOf, type Offer } from './record/slots.js';
import type { Ledger } from './record/store.js';
import type { Session } from './session.js';
import type { Asker, Subject } from './subject.js';

/** Whether `lock` was given the same inputs as this run's `plan`, as far as the deployments that `plan` gave out show. */

interface Mismatch {
  readonly text: string;
  /** Without `hand-over`, a workflow may long have taken a second lock on purpose, so that is only a warning. */
  readonly isFatal: boolean;
}

function plannedServices({ run }: Session, { record }: Ledger): string[] {
  return record.slots.flatMap(({ service, offers }) => (offers?.some((offer) => offer.run === run) ? service : []));
}

async function otherLabel(session: Session, { name, label }: Asker, { owner }: Subject): Promise<Mismatch | undefined> {
  if (owner.kind !== 'pull') return undefined;
  const pull = await session.lookups.pull(owner.number);
  if (!pull.isOpen || carries(pull, label)) return undefined;
  const [lock] = await session.locks.ownedBy([name], owner);
  const planned = lock?.file?.owner?.kind === 'pull' ? lock.file.owner.label : undefined;
  if (planned === undefined || !carries(pull, planned)) return undefined;
  return {
    text: `plan took ${quote(name.key)} for the label ${quote(planned)}, and lock looks for ${quote(label)}. Give both the same label-prefix.`,
    isFatal: true,
  };
}

function missingRollback({ name, isRollback }: Asker, offer: Offer): Mismatch | undefined {
  if (offer.source !== 'rollback' || isRollback) return undefined;
  return { text: `plan rolls ${quote(name.key)} back, and lock does not. Give both the same rollback.`, isFatal: true };
}

function otherService(session: Session, ledger: Ledger, name: LockName): Mismatch | undefined {
  const planned = plannedServices(session, ledger);
  if (!planned.length || (name.service && !planned.includes(''))) return undefined;
  const environment = quote(ledger.name.key);
  return {
    text: name.service
      ? `plan gave out all of ${environment}, and lock takes only its service ${quote(name.service)}. Give plan the input services, or lock no service.`
      : `plan gave out services of ${environment}, and lock takes the whole environment. Give lock the input service, from plan's deployments.`,
    isFatal: !name.service && pipelineFor(ledger, planned)?.handOver === true,
  };
}

async function otherPrefix(session: Session, name: LockName): Promise<Mismatch | undefined> {
  const mayBeNamesake = (folder: string): boolean =>
    folder !== folderOf(name) && folder.endsWith(segment(name.environment));
  for (const other of await session.records.environments(mayBeNamesake)) {
    const ledger = await session.records.read(other);
    const planned = plannedServices(session, ledger);
    if (!isSameName(other.environment, name.environment) || !planned.length) continue;
    return {
      text: `plan has the lock-prefix ${quote(other.prefix)}, and lock has ${quote(name.prefix)}, so they use different locks. Give both the same lock-prefix.`,
      isFatal: pipelineFor(ledger, planned)?.handOver === true,
    };
  }
  return undefined;
}

async function findMismatch(session: Session, asker: Asker, subject: Subject): Promise<Mismatch | undefined> {
  const { name } = asker;
  const ledger = await session.records.read(name);
  const offer = slotOf(ledger, name).offers?.find(({ run }) => run === session.run);
  if (offer) return missingRollback(asker, offer) ?? otherLabel(session, asker, subject);
  if (pipelineFor(ledger, [name.service])) return undefined;
  return otherService(session, ledger, name) ?? otherPrefix(session, name);
}

/** A mismatch is a mistake in the workflow, so `if-blocked` does not excuse it. */
export async function checkAgreement(session: Session, asker: Asker, subject: Subject): Promise<void> {
  const mismatch = subject.commit && (await findMismatch(session, asker, subject));
  if (mismatch?.isFatal) throw new ZervError(mismatch.text);
  if (mismatch) session.log.warn(mismatch.text);
}
