import { quote, short } from '../../../base/errors.js';
import { carries } from '../../../github/pulls.js';
import { isSameName, nameOf, type LockName } from '../../names.js';
import type { Facts, StoredState } from '../facts.js';
import { historyOf, pipelineFor } from '../history.js';
import { ownedBy } from '../locks.js';
import { folderOf, segment } from '../refs.js';
import { policyFor, type LockRequest, type LockTarget } from './lock-target.js';

/** Whether `lock` was given the same inputs as this run's `plan`, as far as the deployments that `plan` listed show. */

export interface Mismatch {
  readonly text: string;
  /** Without `hand-over`, a workflow may long have taken a second lock on purpose, so that is only a warning. */
  readonly isFatal: boolean;
}

function plannedServices({ caller }: Facts, { state }: StoredState): string[] {
  return state.serviceStates.flatMap(({ service, pendingDeployments }) =>
    pendingDeployments?.some(({ run }) => run === caller.run) ? service : [],
  );
}

function otherLabel(facts: Facts, label: string, { name, owner }: LockTarget): string | undefined {
  if (owner.kind !== 'pull') return undefined;
  const pull = facts.pull(owner.number);
  if (!pull.isOpen || carries(pull, label)) return undefined;
  const holder = ownedBy(facts, [name], owner)[0]?.file?.owner;
  const planned = holder?.kind === 'pull' ? holder.label : undefined;
  if (planned === undefined || !carries(pull, planned)) return undefined;
  return `plan took ${quote(name.key)} for the label ${quote(planned)}, and lock looks for ${quote(label)}. Give both the same label-prefix.`;
}

function otherService(facts: Facts, name: LockName): Mismatch | undefined {
  const stored = facts.stored(name);
  const planned = plannedServices(facts, stored);
  if (!planned.length || (name.service && !planned.includes(''))) return undefined;
  const environment = quote(stored.name.key);
  return {
    text: name.service
      ? `plan listed all of ${environment}, and lock takes only its service ${quote(name.service)}. Give plan the input services, or lock no service.`
      : `plan listed services of ${environment}, and lock takes the whole environment. Give lock the input service, from plan's deployments.`,
    isFatal: !name.service && pipelineFor(stored, planned)?.hasQueue === true,
  };
}

function otherPrefix(facts: Facts, name: LockName): Mismatch | undefined {
  for (const folder of facts.folders()) {
    const mayBeNamesake = folder !== folderOf(name) && folder.endsWith(segment(name.environment));
    const state = mayBeNamesake ? facts.stateIn(folder) : undefined;
    if (!state || !isSameName(state.environment, name.environment)) continue;
    const stored = facts.stored(nameOf(state.prefix, state.environment));
    const planned = plannedServices(facts, stored);
    if (!planned.length) continue;
    return {
      text: `plan has the lock-prefix ${quote(state.prefix)}, and lock has ${quote(name.prefix)}, so they use different locks. Give both the same lock-prefix.`,
      isFatal: pipelineFor(stored, planned)?.hasQueue === true,
    };
  }
  return undefined;
}

export function mismatchOf(facts: Facts, request: LockRequest, lockTarget: LockTarget): Mismatch | undefined {
  const { name, intent } = lockTarget;
  if (!intent) return undefined;
  const policy = policyFor(facts, request, name);
  const { pendingDeployments, command } = historyOf(facts, name);
  const pending = pendingDeployments?.findLast(({ run }) => run === facts.caller.run);
  if (!pending)
    return pipelineFor(facts.stored(name), [name.service])
      ? undefined
      : (otherService(facts, name) ?? otherPrefix(facts, name));
  const needsEntry = command?.run === pending.run || (policy.isDeclared && pending.sha !== intent.sha);
  const text =
    !request.entry && needsEntry
      ? `plan listed ${short(pending.sha)} for ${quote(name.key)}, and lock was not told. Make the matrix of plan's deployments, or give lock its entry as the input deployment.`
      : pending.source === 'rollback' && !request.isRollback && !intent.command
        ? `plan rolls ${quote(name.key)} back, and lock does not. Give both the same rollback.`
        : otherLabel(facts, policy.label, lockTarget);
  return text === undefined ? undefined : { text, isFatal: true };
}
