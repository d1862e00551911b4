import type { Lock } from '../locks/store.js';
import { environmentsIn, fold, GLOBAL, isGlobal, LOCK_SUFFIX, nameOf, type LockName, type Scope } from '../names.js';
import type { Session } from '../session.js';

/** Finds the locks and environments that `status` is asked about. */

/** In a branch's name alone, the environment cannot be told from the service. Our own files say which is which. */
function nameFrom(prefix: string, { name, file }: Lock): LockName {
  const rest = name.key.slice(prefix.length);
  const environment = file?.environment;
  const start = environment === undefined ? -1 : `${fold(rest)}-`.indexOf(`${fold(environment)}-`);
  if (environment === undefined || start < 0 || /["']/.test(rest))
    return { ...nameOf(prefix, rest), branch: name.branch };
  const service = rest.slice(start + environment.length + 1);
  return { ...nameOf(prefix + rest.slice(0, start), environment, service), branch: name.branch };
}

export async function locksIn({ locks: { store } }: Session, scope: Scope): Promise<Lock[]> {
  const found = await store.named(GLOBAL);
  for (const { name, locks } of environmentsIn(scope)) {
    const services = scope.services.length ? await store.named(...locks) : await store.ofServices(name);
    found.push(...(await store.named(name)), ...services);
  }
  for (const [key, branches] of scope.environments.length ? [] : await store.branches()) {
    for (const branch of key.startsWith(fold(scope.prefix)) ? branches : []) {
      const lock = await store.open(nameOf('', branch.name.slice(0, -LOCK_SUFFIX.length)), branch);
      if (!isGlobal(lock.name)) found.push({ ...lock, name: nameFrom(scope.prefix, lock) });
    }
  }
  const distinct = new Map(found.map((lock) => [lock.name.branch, lock]));
  return [...distinct.values()].sort((a, b) => (a.name.branch < b.name.branch ? -1 : 1));
}

/** Those that were named, or else all that have a record or a lock. */
export async function environmentsOf({ records }: Session, scope: Scope, locks: readonly Lock[]): Promise<LockName[]> {
  if (scope.environments.length) return environmentsIn(scope).map(({ name }) => name);
  const recorded = (await records.environments()).filter(({ key }) => fold(key).startsWith(fold(scope.prefix)));
  const locked = locks.flatMap(({ name }) => (isGlobal(name) ? [] : nameOf(name.prefix, name.environment)));
  const distinct = new Map([...locked, ...recorded].map((name) => [fold(name.key), name]));
  return [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, name]) => name);
}
