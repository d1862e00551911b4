import { short } from '../../base/errors.js';
import { isSameName, nameOf, pathOf, type LockName, type LockNames } from '../names.js';
import { isRemoved, rulesOf, type Environment } from './environment.js';
import type { Lock } from './facts.js';
import { folderOf } from './format.js';
import { historyOf, lastAttempt, pipelineFor, storedEnvironments } from './history.js';
import { isFreeze, locksOf } from './locks.js';
import { commandText, literal, text, type Blocker } from './obstacle.js';

/**
 * A rename in zerv.toml looks like a removal and an addition. So until a new name has had a deployment, the freezes and
 * rollbacks of the names that are gone hold for it, or the rename would bring back the commit that they keep out.
 */

/** The environments that have a deployment state and are no longer declared, or not under that lock prefix. */
function formerEnvironments(env: Environment): LockName[] {
  const { name, queueWorkflow = env.caller.workflow } = env;
  const declared = rulesOf(env)?.environments.map((each) => folderOf(nameOf(name.prefix, each.name))) ?? [];
  return storedEnvironments(env, (folder) => !declared.includes(folder)).filter((former) => {
    const isOurs = env.stored(former).state.pipelines.some(({ workflow }) => workflow === queueWorkflow);
    return isRemoved(env, former) || (isOurs && isSameName(former.environment, name.environment));
  });
}

/** The environments whose past may be this service's: its own for a new service, and former ones if all is new. */
function predecessorsOf(env: Environment, name: LockName): LockName[] {
  if (!env.isDeclared || lastAttempt(historyOf(env, name))) return [];
  const { state, starts } = env.stored(name);
  const isNew = !starts.length && !state.serviceStates.some(({ running, lastFailure }) => running ?? lastFailure);
  // Two that were declared side by side are not one under two names.
  const isApart = (former: LockName): boolean =>
    !env.stored(former).state.pipelines.some(({ siblings }) => siblings?.includes(folderOf(name)));
  return [...(env.byPackage ? [] : [env.name]), ...(isNew ? formerEnvironments(env).filter(isApart) : [])];
}

function freezesIn(env: Environment, environments: LockNames): Lock[] {
  const isGone = ({ name }: Lock): boolean =>
    folderOf(name) !== folderOf(env.name) || (name.service !== '' && !pipelineFor(env.stored(name), [name.service]));
  return environments.flatMap((environment) => locksOf(env, environment).filter(isFreeze).filter(isGone));
}

/** The freezes of the environments and services that are no longer declared. */
export function formerFreezes(env: Environment): Lock[] {
  return env.isDeclared ? freezesIn(env, [env.name, ...formerEnvironments(env)]) : [];
}

/** The freeze of a name that is gone, if this service may be its successor. */
export function inheritedFreeze(env: Environment, name: LockName): Blocker | undefined {
  const [lock] = freezesIn(env, predecessorsOf(env, name));
  if (!lock) return undefined;
  const [old, successor] = [pathOf(lock.name), pathOf(lock.name.service ? name : env.name)];
  const { serviceStates } = env.stored(lock.name).state;
  const ran = historyOf(env, lock.name).running ?? serviceStates.find(({ running }) => running)?.running;
  const remedy = text`zerv.toml no longer declares ${literal(old)}, so its freeze holds for the new ${literal(successor)}. If that is a rename, carry it over: ${commandText('pin', successor, ran ? short(ran.sha) : 'REF')}. Then, or otherwise, ${commandText('unfreeze', old)}.`;
  return { kind: 'held', lock, remedy };
}

/** Where the branch stood at the rollbacks that hold for the service: its own, or those of its predecessors. */
export function rollbacksOf(env: Environment, name: LockName): string[] {
  const states = predecessorsOf(env, name).flatMap((each) => env.stored(each).state.serviceStates);
  return [historyOf(env, name), ...states].flatMap(({ rolledBackAt }) => rolledBackAt ?? []);
}
