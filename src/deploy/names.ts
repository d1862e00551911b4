import { oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import { isValidRefName } from '../base/ref-name.js';

/** What a lock is for, and the branch that stands for it. */
export interface LockName {
  readonly prefix: string;
  readonly environment: string;
  /** Empty for the environment's own lock. */
  readonly service: string;
  /** Prefix, environment and service: what github/lock calls the environment. */
  readonly key: string;
  readonly branch: string;
}

export type LockNames = readonly LockName[];

export const LOCK_SUFFIX = '-branch-deploy-lock';

/** In the names of the doctor's scratch refs: the second at which it began, and a random part. */
export const SCRATCH = /zerv\.doctor\.(\d{10})\.[0-9a-f]{12}/;

/** The doctor's scratch branches end as locks do, so that the same rulesets apply to them, but they lock nothing. */
export function isLockBranch(branch: string): boolean {
  return branch.endsWith(LOCK_SUFFIX) && !SCRATCH.test(branch);
}

/** A name that is known to be valid. */
export function nameOf(prefix: string, environment: string, service = ''): LockName {
  const key = prefix + environment + (service && `-${service}`);
  return { prefix, environment, service, key, branch: key.replace(/\s/g, '-') + LOCK_SUFFIX };
}

export const GLOBAL = nameOf('', 'global');

/** What all the spellings of a name have in common. Locks with quotes in their names exist, and stay honoured. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/["']/g, '').replace(/\s/g, '-');
}

export function isSameName(a: string, b: string): boolean {
  return a === b || fold(a) === fold(b);
}

export function includesName(names: readonly string[], name: string): boolean {
  return names.some((other) => isSameName(other, name));
}

export function isGlobal({ key }: LockName): boolean {
  return isSameName(key, GLOBAL.key);
}

/** Another service of the same environment or, without one, the environment itself. */
export function within({ prefix, environment }: LockName, service = ''): LockName {
  return nameOf(prefix, environment, service);
}

/** As a command names it: `production`, or `production/api`. */
export function pathOf({ environment, service }: LockName): string {
  return environment + (service && `/${service}`);
}

function unquoted(name: string): string {
  return name.replace(/^(["'])(.*)\1$/, '$2');
}

const LONGEST_KEY = 200;

/**
 * A name as a user gave it. Its letter case is kept in the branch, because tools that share our locks look for exactly
 * that spelling.
 */
export function lockName(prefix: string, environment: string, service = ''): LockName {
  const name = nameOf(unquoted(prefix), unquoted(environment), unquoted(service));
  if (isSameName(environment, GLOBAL.key) || isGlobal(name)) {
    throw new ZervError(
      "'global' is the name of the lock that blocks everything. Give the environment another name, or give lock an owner to freeze all environments.",
    );
  }
  if (!fold(environment) || name.key.length > LONGEST_KEY || !isValidRefName(name.branch)) {
    throw new ZervError(
      `The environment ${quote(name.key)} cannot be part of a branch name. Use up to ${LONGEST_KEY} letters, digits, -, _ and /.`,
    );
  }
  return name;
}

export interface Scope {
  readonly prefix: string;
  readonly labelPrefix: string;
  readonly environments: readonly string[];
  readonly services: readonly string[];
}

/** An environment, and the locks that are taken for it: one for each service, or else its own. */
export interface NamedEnvironment {
  readonly name: LockName;
  readonly label: string;
  readonly locks: LockNames;
}

export function environmentsIn({ prefix, labelPrefix, environments, services }: Scope): NamedEnvironment[] {
  const seen = new Map<string, string>();
  const named = (environment: string, service: string): LockName => {
    const name = lockName(prefix, environment, service);
    const other = seen.get(fold(name.key));
    if (other !== undefined) {
      throw new ZervError(`${quote(other)} and ${quote(name.key)} would share one lock or label. Rename one of them.`);
    }
    seen.set(fold(name.key), name.key);
    return name;
  };
  return environments.map((environment) => ({
    name: lockName(prefix, environment),
    label: labelPrefix + unquoted(environment),
    locks: (services.length ? services : ['']).map((service) => named(environment, service)),
  }));
}

export function servicesOf(names: LockNames): string[] {
  return names.map(({ service }) => service);
}

/** The known spelling. A misspelt name is refused, since acting on it would leave the real one alone. */
export function knownName(what: string, name: string, known: readonly string[]): string {
  return known.find((other) => isSameName(other, name)) ?? oneOf(what, fold(name), known);
}
