import { quote, ZervError } from '../base/errors.js';
import { isValidRefName } from '../github/refs.js';

/** What a lock is for, and the branch that stands for it. */
export interface LockName {
  readonly environment: string;
  readonly service?: string;
  /** Prefix, environment and service: what github/lock calls the environment. */
  readonly key: string;
  readonly branch: string;
}

export const LOCK_SUFFIX = '-branch-deploy-lock';
export const GLOBAL: LockName = { environment: 'global', key: 'global', branch: `global${LOCK_SUFFIX}` };

const LONGEST_KEY = 200;

export function lockName(prefix: string, environment: string, service?: string): LockName {
  const key = prefix + environment + (service ? `-${service}` : '');
  const branch = key.replace(/\s/g, '-') + LOCK_SUFFIX;
  if (environment.toLowerCase() === 'global' || branch === GLOBAL.branch) {
    throw new ZervError("'global' is the name of the lock that blocks everything. Give the environment another name.");
  }
  if (!environment || key.length > LONGEST_KEY || !isValidRefName(branch)) {
    throw new ZervError(
      `The environment ${quote(key)} cannot be part of a branch name. Use up to ${LONGEST_KEY} letters, digits, -, _ and /.`,
    );
  }
  return { environment, service: service || undefined, key, branch };
}

export interface Scope {
  readonly prefix: string;
  readonly labelPrefix: string;
  readonly environments: readonly string[];
  /** An empty name stands for the environment's own lock. */
  readonly services: readonly string[];
}

/** Each environment's locks, in an order that every run shares, so that two runs cannot each hold half. */
export function locksIn({ prefix, environments, services }: Scope): Map<string, LockName[]> {
  const sorted = services.length ? services.toSorted() : [''];
  const seen = new Map<string, string>();
  const named = (environment: string, service: string): LockName => {
    const name = lockName(prefix, environment, service);
    const other = seen.get(name.branch.toLowerCase());
    if (other !== undefined) {
      throw new ZervError(`${quote(other)} and ${quote(name.key)} would share one lock or label. Rename one of them.`);
    }
    seen.set(name.branch.toLowerCase(), name.key);
    return name;
  };
  return new Map(
    environments.map((environment) => [environment, sorted.map((service) => named(environment, service))]),
  );
}
