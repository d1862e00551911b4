import { short } from '../../base/errors.js';
import { isSameName, nameOf, pathOf, within, type LockName } from '../names.js';
import type { Facts, Lock } from './facts.js';
import { historyOf, lastAttempt, pipelineFor } from './history.js';
import { isFreeze, locksOf } from './locks.js';
import { commandText, literal, text } from './message.js';
import type { Blocker } from './obstacle.js';
import { isRemoved, rulesOf, type Policy } from './policy.js';
import { folderOf } from './refs.js';

/**
 * A rename in zerv.toml looks like a removal and an addition. So until a new name has had a deployment, the freezes and
 * rollbacks of the names that are gone hold for it, or the rename would bring back the commit that they keep out.
 */

/** The environments that have a deployment state and are no longer declared, or not under that lock prefix. */
function formerEnvironments(facts: Facts, { name, queueWorkflow = facts.caller.workflow }: Policy): LockName[] {
  const declared = rulesOf(facts)?.environments.map((each) => folderOf(nameOf(name.prefix, each.name))) ?? [];
  return facts.folders().flatMap((folder) => {
    const state = declared.includes(folder) ? undefined : facts.stateIn(folder);
    const former = state && nameOf(state.prefix, state.environment);
    const isOurs = state?.pipelines.some(({ workflow }) => workflow === queueWorkflow);
    return former && (isRemoved(facts, former) || (isOurs && isSameName(former.environment, name.environment)))
      ? former
      : [];
  });
}

/**
 * The environments whose past may be this service's: its own for a new service, and the former ones if all of it is
 * new.
 */
function predecessorsOf(facts: Facts, policy: Policy, name: LockName): LockName[] {
  if (!policy.isDeclared || lastAttempt(historyOf(facts, name))) return [];
  const { state, starts } = facts.stored(name);
  const isNew = !starts.length && !state.serviceStates.some(({ running, lastFailure }) => running ?? lastFailure);
  // Two that were declared side by side are not one under two names.
  const isApart = (former: LockName): boolean =>
    !facts.stored(former).state.pipelines.some(({ siblings }) => siblings?.includes(folderOf(name)));
  return [
    ...(policy.byPackage ? [] : [policy.name]),
    ...(isNew ? formerEnvironments(facts, policy).filter(isApart) : []),
  ];
}

function freezesIn(facts: Facts, policy: Policy, environments: readonly LockName[]): Lock[] {
  const isGone = ({ name }: Lock): boolean =>
    folderOf(name) !== folderOf(policy.name) ||
    (name.service !== '' && !pipelineFor(facts.stored(name), [name.service]));
  return environments.flatMap((environment) => locksOf(facts, environment).filter(isFreeze).filter(isGone));
}

/** The freezes of the environments and services that are no longer declared. */
export function formerFreezes(facts: Facts, policy: Policy): Lock[] {
  return policy.isDeclared ? freezesIn(facts, policy, [policy.name, ...formerEnvironments(facts, policy)]) : [];
}

/** The freeze of a name that is gone, if this service may be its successor. */
export function inheritedFreeze(facts: Facts, policy: Policy, name: LockName): Blocker | undefined {
  const [lock] = freezesIn(facts, policy, predecessorsOf(facts, policy, name));
  if (!lock) return undefined;
  const [old, successor] = [pathOf(lock.name), pathOf(lock.name.service ? name : policy.name)];
  const { serviceStates } = facts.stored(lock.name).state;
  const ran = historyOf(facts, lock.name).running ?? serviceStates.find(({ running }) => running)?.running;
  return {
    lock,
    remedy: text`zerv.toml no longer declares ${literal(old)}, so its freeze holds for the new ${literal(successor)}. If that is a rename, carry it over: ${commandText('pin', successor, ran ? short(ran.sha) : 'REF')}. Then, or otherwise, ${commandText('unfreeze', old)}.`,
  };
}

/** Where the branch stood at the rollbacks that hold for the service: its own, or those of its predecessors. */
export function rollbacksOf(facts: Facts, policy: Policy, name: LockName): string[] {
  const states = predecessorsOf(facts, policy, name).flatMap((each) => facts.stored(within(each)).state.serviceStates);
  return [historyOf(facts, name), ...states].flatMap(({ rolledBackAt }) => rolledBackAt ?? []);
}
