import { verdictOn } from '../model/claims.js';
import { activePipelines, declarationOf, environmentOf, RulesError, rulesOf } from '../model/environment.js';
import { scopeUnder } from '../model/environment.js';
import type { Facts, Lock } from '../model/facts.js';
import { folderOf } from '../model/format.js';
import { storedEnvironments } from '../model/history.js';
import { locksIn } from '../model/locks.js';
import { text } from '../model/obstacle.js';
import { environmentsIn, fold, includesName, isGlobal, knownName, within, type LockName } from '../names.js';
import type { Scope } from '../names.js';
import { refreshComments } from '../report/comment.js';
import { serviceStatusOf, type Status } from '../report/status.js';
import { openSession, tolerating, type Run } from '../session.js';
import { dispatchNext, recoverMissedEvents } from './dispatch.js';

/** The command `status`: what runs where, who holds it, who waits, and where that breaks the promise. */

/** The environments that were named stay a choice among those that zerv.toml declares. */
function scopeFor(facts: Facts, given: Scope): Scope {
  const scope = scopeUnder(rulesOf(facts), given);
  if (!rulesOf(facts)?.environments.length || !given.environments.length) return scope;
  const environments = given.environments.map((name) => knownName('environment', name, scope.environments));
  return { ...scope, environments };
}

/** Those of the scope, or else all that have a state or a lock. */
function environmentsOf(facts: Facts, scope: Scope): LockName[] {
  if (scope.environments.length) return environmentsIn(scope).map(({ name }) => name);
  const recorded = storedEnvironments(facts).filter(({ key }) => fold(key).startsWith(fold(scope.prefix)));
  const locked = locksIn(facts, scope).flatMap(({ name }) => (isGlobal(name) ? [] : within(name)));
  const distinct = new Map([...locked, ...recorded].map((name) => [fold(name.key), name]));
  return [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, name]) => name);
}

/** The services that were named, or else all that the state and the locks know or that zerv.toml declares. */
function servicesIn(facts: Facts, name: LockName, scope: Scope, locks: readonly Lock[]): readonly string[] {
  if (scope.services.length) return scope.services;
  const { state, starts } = facts.stored(name);
  const locked = locks.flatMap((lock) => (folderOf(lock.name) === folderOf(name) && lock.name.service) || []);
  const active = activePipelines(facts, name).flatMap(({ services }) => services);
  const declared = declarationOf(facts, name.environment);
  // The rules own the list, so a service that is gone shows only while it is locked.
  const past = [...starts.filter(({ service }) => !service.includes('=')), ...state.serviceStates];
  const all = [...(active.length && declared ? [] : past.map(({ service }) => service)), ...locked, ...active];
  if (!all.length) return declared?.services ?? [''];
  return [...new Map(all.map((service) => [fold(service), service])).values()].sort();
}

function survey(facts: Facts, scope: Scope): Pick<Status, 'locks' | 'services'> {
  const [environments, found] = [environmentsOf(facts, scope), locksIn(facts, scope)];
  const locks = found.map((lock) => ({ lock, ...verdictOn(facts, lock), label: facts.labelOf(lock.name) }));
  const names = environments.flatMap((name) => servicesIn(facts, name, scope, found).map((each) => within(name, each)));
  return { locks, services: names.map((name) => serviceStatusOf(environmentOf(facts, name), name)) };
}

export async function status(run: Run, given: Scope, mode: 'sweep' | 'keep'): Promise<Status> {
  let [scope, fault] = [given, ''];
  // A lock of another tool does not record its label, which is known only for an environment that was named.
  const session = openSession(run, ({ environment }) =>
    includesName(scope.environments, environment) ? scope.labelPrefix + environment : undefined,
  );
  const { observer, writer, dispatched, log } = session;
  // Someone on call still needs to see what runs where while the rules cannot be read.
  const warn = tolerating(mode === 'sweep' ? [] : [RulesError], (message) => log.warn((fault = message)));
  scope = (await observer.ask((facts) => (facts.folders(), scopeFor(facts, given))).catch(warn)) ?? given;
  if (mode === 'sweep') {
    const environments = await observer.ask((facts) => environmentsOf(facts, scope));
    await recoverMissedEvents(session, scope, environments);
    await dispatchNext(session, { schedule: environments });
    await refreshComments(session);
  }
  const found = await observer.report((facts) => survey(fault ? { ...facts, rulesAt: () => undefined } : facts, scope));
  const stopped = fault && ({ state: 'waiting', drift: undefined, advice: text`${fault}` } as const);
  const released = [...new Set(writer.affected.removed.map(({ name }) => name.environment))];
  const services = found.services.map((service) => ({ ...service, ...(stopped || {}) }));
  return { ...found, services, released, dispatched };
}
