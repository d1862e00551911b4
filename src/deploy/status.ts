import { locksFor, type Run } from './context.js';
import { GLOBAL, LOCK_SUFFIX, locksIn, type LockName, type Scope } from './names.js';
import type { Blocker } from './protocol.js';
import type { Lock } from './store.js';

/** The command `status`: every lock in scope and, with `sweep`, the release of those whose owners are gone. */

export interface Status {
  readonly locks: (Blocker & { readonly isStale: boolean; readonly label?: string })[];
  readonly released: string[];
}

export async function status(run: Run, scope: Scope, sweep: 'sweep' | 'keep'): Promise<Status> {
  const listed = new Map([...locksIn(scope).values()].flat().map((name) => [name.branch, name]));
  // In a branch's name alone, the environment cannot be told from the service, so its label is unknown.
  const labelOf = ({ name }: Lock): string | undefined =>
    listed.has(name.branch) ? scope.labelPrefix + name.environment : undefined;
  const locks = locksFor(run, labelOf);
  const result: Status = { locks: [], released: [] };

  for (const [branch, sha] of await locks.store.list(scope.prefix)) {
    const key = branch.slice(0, -LOCK_SUFFIX.length);
    const known = branch === GLOBAL.branch ? GLOBAL : listed.get(branch);
    if (!known && listed.size) continue;
    const guessed: LockName = { key, branch, environment: key.slice(scope.prefix.length) };
    const read = await locks.store.open(known ?? guessed, sha);
    const { environment = guessed.environment, service } = read.file ?? {};
    const lock = known ? read : { ...read, name: { ...guessed, environment, service } };
    const { isGone, why } = known === GLOBAL ? { isGone: false, why: undefined } : await locks.judge(lock);
    if (!isGone || sweep === 'keep' || !(await locks.release(lock, locks.judge))) {
      result.locks.push({ lock, why, isStale: isGone, label: labelOf(lock) });
    } else if (!result.released.includes(lock.name.environment)) result.released.push(lock.name.environment);
  }
  return result;
}
