import { short } from '../../base/errors.js';
import type { Blocker } from '../locks/protocol.js';
import type { Lock } from '../locks/store.js';
import { fold, includesName, isSameName, within, type LockName, type Scope } from '../names.js';
import type { Slot } from '../record/format.js';
import { pipelineFor } from '../record/pipelines.js';
import type { Start } from '../record/refs.js';
import { hasFailed, slotOf, startsOf } from '../record/slots.js';
import type { Ledger } from '../record/store.js';
import { stillWaits } from '../queue.js';
import { openSession, type Run, type Session } from '../session.js';
import { isSettled, replacedRollback, standingOf, underWay, type Standing } from '../standing.js';
import { environmentsOf, locksIn } from './locks.js';
import { sweep } from './sweep.js';

/** The command `status`: what runs where, who holds it, who waits, and where that breaks the promise. */

export interface LockState extends Blocker {
  readonly isStale: boolean;
  readonly label?: string;
}

export interface ServiceState extends Standing {
  readonly slot: Slot;
  /** A deployment that has not reported back, and whether its run is still going. */
  readonly begun?: Start & { readonly isLive: boolean };
  readonly waiting: number[];
  /** How what it runs differs from what it should. */
  readonly drift?: string;
}

export interface Status {
  readonly locks: LockState[];
  readonly services: ServiceState[];
  readonly released: string[];
  readonly woken: readonly string[];
}

function driftOf(ledger: Ledger, { name, target, slot, begun }: ServiceState): string | undefined {
  const pipeline = pipelineFor(ledger, [name.service]);
  const isRetired = !pipeline && ledger.record.pipelines.length > 0;
  if (!target || begun?.isLive || isRetired) return undefined;
  const { running, setback } = slot;
  const replaced = replacedRollback(ledger, name, target);
  if (replaced) return replaced;
  if (isSettled(ledger, name, target)) {
    return setback || begun ? `The rollback to ${short(begun?.sha ?? setback?.sha ?? '')} did not succeed.` : undefined;
  }
  const whose = target.source === 'default' ? 'the default branch' : `pull request #${target.source}`;
  const should = `It should run ${short(target.sha)} of ${whose}`;
  if (hasFailed(ledger, name, target)) return `${should}, which failed there.`;
  if (begun) return `${should}, and the deployment of ${short(begun.sha)} never reported back.`;
  if (setback) return `${should}, and the deployment of ${short(setback.sha)} did not succeed.`;
  if (running) return `${should}.`;
  // Before the first deployment that is recorded, nothing is known.
  return pipeline || target.source !== 'default' ? `${should}, and no deployment is recorded.` : undefined;
}

async function stateOf(session: Session, ledger: Ledger, name: LockName): Promise<ServiceState> {
  const [live] = await underWay(session, ledger, name);
  const start = live ?? startsOf(ledger, name).at(-1);
  const pipeline = pipelineFor(ledger, [name.service]);
  const waiting: number[] = [];
  for (const { pull, services } of pipeline?.handOver ? pipeline.queue : []) {
    if (pipeline && includesName(services, name.service) && (await stillWaits(session, pipeline, pull)))
      waiting.push(pull);
  }
  const begun = start && { ...start, isLive: start === live };
  const state = { ...(await standingOf(session, name)), slot: slotOf(ledger, name), begun, waiting };
  return { ...state, drift: driftOf(ledger, state) };
}

/** The services that were named, or else all that the record and the locks know. */
function servicesIn({ name, record, starts }: Ledger, scope: Scope, locks: readonly Lock[]): readonly string[] {
  if (scope.services.length) return scope.services;
  const own = locks.filter((lock) => lock.name.service && isSameName(within(lock.name).key, name.key));
  const all = [
    ...starts.flatMap(({ service }) => (service.includes('=') ? [] : service)),
    ...record.slots.map(({ service }) => service),
    ...own.map((lock) => lock.name.service),
    ...record.pipelines.flatMap(({ services }) => services),
  ];
  return all.length ? [...new Map(all.map((service) => [fold(service), service])).values()].sort() : [''];
}

export async function status(run: Run, scope: Scope, mode: 'sweep' | 'keep'): Promise<Status> {
  // A lock of another tool does not record its label, which is known only for an environment that was named.
  const labelOf = ({ name }: Lock): string | undefined =>
    includesName(scope.environments, name.environment) ? scope.labelPrefix + name.environment : undefined;
  const session = openSession(run, labelOf);
  const found = await locksIn(session, scope);
  const environments = await environmentsOf(session, scope, found);
  const released = mode === 'sweep' ? await sweep(session, environments, found) : [];
  const result: Status = { locks: [], services: [], released, woken: session.woken };

  const remaining = released.length ? await locksIn(session, scope) : found;
  for (const lock of remaining) {
    const { isGone, why } = await session.locks.judge(lock);
    result.locks.push({ lock, why, isStale: isGone, label: labelOf(lock) });
  }
  for (const environment of environments) {
    const ledger = await session.records.read(environment);
    for (const service of servicesIn(ledger, scope, remaining)) {
      result.services.push(await stateOf(session, ledger, within(environment, service)));
    }
  }
  return result;
}
