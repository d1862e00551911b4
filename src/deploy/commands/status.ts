import type { ZervError } from '../../base/errors.js';
import { environmentsUnder } from '../model/affected.js';
import { verdictOn } from '../model/claims.js';
import { activePipelines, declarationOf, RulesError, rulesOf, scopeUnder } from '../model/environment.js';
import type { Facts, Lock } from '../model/facts.js';
import { locksIn } from '../model/locks.js';
import { environmentsIn, fold, GLOBAL, includesName, isGlobal, isSameName, knownName, nameOf } from '../names.js';
import { within, type LockName, type Scope } from '../names.js';
import { refreshComments } from '../report/comment.js';
import { serviceStatusOf, type ServiceStatus } from '../report/service-status.js';
import type { LockState, Status } from '../report/status.js';
import { openSession, type Run } from '../session.js';
import { dispatchNext } from './dispatch.js';
import { recoverMissedEvents } from './schedule.js';

/** The command `status`: what runs where, who holds it, who waits, and where that breaks the promise. */

/** The environments that were named stay a choice among those that zerv.toml declares. */
function scopeOf(facts: Facts, given: Scope): Scope {
  const rules = rulesOf(facts);
  const scope = scopeUnder(rules, given);
  if (!rules?.environments.length || !given.environments.length) return scope;
  return {
    ...scope,
    environments: given.environments.map((name) => knownName('environment', name, scope.environments)),
  };
}

/** Those of the scope, or else all that have a state or a lock. */
function environmentsOf(facts: Facts, scope: Scope): LockName[] {
  if (scope.environments.length) return environmentsIn(scope).map(({ name }) => name);
  const recorded = environmentsUnder(facts, GLOBAL).filter(({ key }) => fold(key).startsWith(fold(scope.prefix)));
  const locked = locksIn(facts, scope).flatMap(({ name }) =>
    isGlobal(name) ? [] : nameOf(name.prefix, name.environment),
  );
  const distinct = new Map([...locked, ...recorded].map((name) => [fold(name.key), name]));
  return [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, name]) => name);
}

/** The services that were named, or else all that the state and the locks know, or that zerv.toml declares. */
function servicesIn(facts: Facts, name: LockName, scope: Scope, locks: readonly Lock[]): readonly string[] {
  if (scope.services.length) return scope.services;
  const { state, starts } = facts.stored(name);
  const own = locks.filter((lock) => lock.name.service && isSameName(within(lock.name).key, name.key));
  const active = activePipelines(facts, name).flatMap(({ services }) => services);
  // The rules own the list, so a service that is gone shows only while it is locked.
  const isListed = active.length > 0 && declarationOf(facts, name.environment) !== undefined;
  const all = [
    ...(isListed ? [] : starts).flatMap(({ service }) => (service.includes('=') ? [] : service)),
    ...(isListed ? [] : state.serviceStates).map(({ service }) => service),
    ...own.map((lock) => lock.name.service),
    ...active,
  ];
  if (!all.length) return declarationOf(facts, name.environment)?.services ?? [''];
  return [...new Map(all.map((service) => [fold(service), service])).values()].sort();
}

function survey(facts: Facts, scope: Scope): Pick<Status, 'locks' | 'services'> {
  const environments = environmentsOf(facts, scope);
  const found = locksIn(facts, scope);
  const locks = found.map((lock): LockState => {
    const { isGone, why } = verdictOn(facts, lock);
    return { lock, why, isStale: isGone, label: facts.labelOf(lock.name) };
  });
  const services = environments.flatMap((name) =>
    servicesIn(facts, name, scope, found).map((service): ServiceStatus =>
      serviceStatusOf(facts, within(name, service)),
    ),
  );
  return { locks, services };
}

export async function status(run: Run, given: Scope, mode: 'sweep' | 'keep'): Promise<Status> {
  let scope = given;
  // A lock of another tool does not record its label, which is known only for an environment that was named.
  const session = openSession(run, ({ environment }) =>
    includesName(scope.environments, environment) ? scope.labelPrefix + environment : undefined,
  );
  const { observer, writer, dispatched, log } = session;
  let fault: ZervError | undefined;
  try {
    scope = await observer.ask((facts) => (facts.folders(), scopeOf(facts, given)));
  } catch (error) {
    // Someone on call still needs to see what runs where.
    if (!(error instanceof RulesError) || mode === 'sweep') throw error;
    log.warn((fault = error).message);
  }
  if (mode === 'sweep') {
    const environments = await observer.ask((facts) => environmentsOf(facts, scope));
    await recoverMissedEvents(session, scope, environments);
    await dispatchNext(session, { schedule: environments });
    await refreshComments(session);
  }
  const found = await observer.ask(
    (facts) => survey(fault ? { ...facts, rulesAt: () => undefined } : facts, scope),
    'report',
  );
  const stopped = (service: ServiceStatus): ServiceStatus => ({
    ...service,
    state: 'waiting',
    drift: undefined,
    advice: () => fault?.message ?? '',
  });
  const released = [...new Set(writer.affected.removed.map(({ name }) => name.environment))];
  return { ...found, services: fault ? found.services.map(stopped) : found.services, released, dispatched };
}
