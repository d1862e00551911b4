import { isSameOwner, type Owner } from '../locks/file.js';
import { environmentsIn, fold, GLOBAL, isGlobal, isSameName, LOCK_SUFFIX, nameOf, within } from '../names.js';
import type { LockName, LockNames, Scope } from '../names.js';
import type { Branch, Facts, Lock } from './facts.js';

/** Which locks there are, and whose. Whether an owner still has a right to its lock is for claims.ts to say. */

export function isOwnedBy(lock: Lock, owner: Owner): boolean {
  return lock.file?.owner !== undefined && isSameOwner(lock.file.owner, owner);
}

/** The number of the pull request that owns the lock, if one does. */
export function pullOwning({ name, file }: Lock): number | undefined {
  return file?.owner?.kind === 'pull' && !isGlobal(name) ? file.owner.number : undefined;
}

export function isFreeze({ name, file }: Lock): boolean {
  return isGlobal(name) || file?.owner?.kind === 'name';
}

/** The locks with these names, in every spelling. */
export function locksNamed(facts: Facts, names: LockNames): Lock[] {
  const branches = facts.lockBranches();
  return names.flatMap((name) => (branches.get(fold(name.key)) ?? []).map((branch) => facts.lock(name, branch)));
}

/** Whether a command has frozen this one service, so that the others go on without it. */
export function isFrozenAlone(facts: Facts, name: LockName): boolean {
  return name.service !== '' && locksNamed(facts, [name]).some(({ file }) => file?.isAlone);
}

/** The locks of an environment's services. Only its file tells such a lock from that of an environment `p-eu`. */
function locksOfServices(facts: Facts, environment: LockName): Lock[] {
  const start = `${fold(environment.key)}-`;
  const candidates = [...facts.lockBranches()].flatMap(([key, branches]) => (key.startsWith(start) ? branches : []));
  const serviceOf = ({ name }: Branch): string => name.replace(/["']/g, '').slice(start.length, -LOCK_SUFFIX.length);
  const locks = candidates.map((branch) => facts.lock(within(environment, serviceOf(branch)), branch));
  // A lock that cannot be read might be one of them.
  return locks.filter(({ file }) => !file || isSameName(file.environment ?? '', environment.environment));
}

/** An environment's own lock, and those of its services. */
export function locksOf(facts: Facts, environment: LockName): Lock[] {
  return [...locksNamed(facts, [within(environment)]), ...locksOfServices(facts, within(environment))];
}

export function ownedBy(facts: Facts, names: LockNames, owner: Owner): Lock[] {
  return locksNamed(facts, names).filter((lock) => isOwnedBy(lock, owner));
}

export function heldBy(facts: Facts, names: LockNames, number: number): LockName[] {
  return names.filter((name) => ownedBy(facts, [name], { kind: 'pull', number }).length > 0);
}

export function holdsAll(facts: Facts, names: LockNames, number: number): boolean {
  return heldBy(facts, names, number).length === names.length;
}

/** Whether a lock of ours can be relied on as it stands. With another label in it, others would think us gone. */
export function isSettled({ file }: Lock, owner: Owner): boolean {
  const [was, is] = [file?.owner, owner].map((each) => (each?.kind === 'pull' ? each.label?.toLowerCase() : undefined));
  return !file?.isContested && (was === undefined || was === is);
}

/** The jobs of one run deploy one commit, so one may hold the environment while another holds a service. */
function isOfSameRun({ file }: Lock, owner: Owner | undefined): boolean {
  const other = file?.owner;
  return other?.kind === 'run' && owner?.kind === 'run' && other.run === owner.run && other.attempt === owner.attempt;
}

/**
 * The locks of others that stand in the way, live or not. An environment's lock blocks its services. A service's
 * lock blocks a deployment of the whole environment, but not a freeze of it.
 */
export function rivalsOf(facts: Facts, names: LockNames, owner?: Owner): Lock[] {
  const [first] = names;
  if (!first) return [];
  const global = isGlobal(first) ? [] : locksNamed(facts, [GLOBAL]);
  const services = first.service || owner?.kind === 'name' ? [] : locksOfServices(facts, first);
  const otherLevel = first.service ? locksNamed(facts, [within(first)]) : services;
  const others = [...otherLevel.filter((lock) => !isOfSameRun(lock, owner)), ...locksNamed(facts, names)];
  const rivals = others.filter((lock) => !owner || !isOwnedBy(lock, owner));
  return [...global, ...rivals.filter(isFreeze), ...rivals.filter((lock) => !isFreeze(lock))];
}

/** Those of the names on which the owner has no lock that it can rely on. */
export function missingOf(facts: Facts, names: LockNames, owner: Owner): LockName[] {
  return names.filter((name) => !ownedBy(facts, [name], owner).some((lock) => isSettled(lock, owner)));
}

/** Whether the owner has the names, with nothing left to write or clear away. */
export function hasTaken(facts: Facts, names: LockNames, owner: Owner): boolean {
  return !missingOf(facts, names, owner).length && !rivalsOf(facts, names, owner).length;
}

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

/** The scope that has every lock. */
export const EVERYTHING: Scope = { prefix: '', labelPrefix: '', environments: [], services: [] };

/** The global lock and those of the scope's environments or, if it names none, all that have its prefix. */
export function locksIn(facts: Facts, scope: Scope): Lock[] {
  const found = locksNamed(facts, [GLOBAL]);
  for (const { name, locks } of environmentsIn(scope)) {
    found.push(...(scope.services.length ? locksNamed(facts, [name, ...locks]) : locksOf(facts, name)));
  }
  for (const [key, branches] of scope.environments.length ? [] : facts.lockBranches()) {
    for (const branch of key.startsWith(fold(scope.prefix)) ? branches : []) {
      const lock = facts.lock(nameOf('', branch.name.slice(0, -LOCK_SUFFIX.length)), branch);
      if (!isGlobal(lock.name)) found.push({ ...lock, name: nameFrom(scope.prefix, lock) });
    }
  }
  const distinct = new Map(found.map((lock) => [lock.name.branch, lock]));
  return [...distinct.values()].sort((a, b) => (a.name.branch < b.name.branch ? -1 : 1));
}

/** The names of the locks, each in one spelling. */
export function namesOf(locks: readonly Lock[]): LockName[] {
  return [...new Map(locks.map(({ name }) => [fold(name.key), name])).values()];
}
