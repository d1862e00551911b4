import { quote, short, ZervError } from '../../../base/errors.js';
import { carries } from '../../../github/pulls.js';
import { isSameName, within, type LockName } from '../../names.js';
import type { Facts } from '../facts.js';
import { historyOf, pipelineFor, storedEnvironments } from '../history.js';
import { ownedBy } from '../locks.js';
import { userError } from '../message.js';
import { folderOf, segment } from '../refs.js';
import { environmentToLock, type LockRequest, type LockTarget } from './lock-target.js';

/**
 * Whether `lock` was given the same inputs as this run's `plan`, as far as the deployments that `plan` listed show. A
 * mismatch is a mistake in the workflow, so `if-blocked` does not excuse it.
 */

/** The services of an environment that this run's `plan` has listed, and whether they have a queue. */
function plannedIn(facts: Facts, name: LockName): { services: string[]; hasQueue: boolean } {
  const stored = facts.stored(name);
  const listed = stored.state.serviceStates.filter((each) =>
    each.pendingDeployments?.some(({ run }) => run === facts.caller.run),
  );
  const services = listed.map(({ service }) => service);
  return { services, hasQueue: pipelineFor(stored, services)?.hasQueue === true };
}

/** Without a queue, a workflow may long have taken a second lock on purpose, so that is only a warning. */
function otherLock(facts: Facts, name: LockName): string | undefined {
  const { services, hasQueue } = plannedIn(facts, name);
  const environment = quote(within(name).key);
  const part = `plan listed all of ${environment}, and lock takes only its service ${quote(name.service)}. Give plan the input services, or lock no service.`;
  const whole = `plan listed services of ${environment}, and lock takes the whole environment. Give lock the input service, from plan's deployments.`;
  if (name.service && services.includes('')) return part;
  if (!name.service && hasQueue) throw new ZervError(whole);
  if (!name.service && services.length) return whole;
  const namesakes = storedEnvironments(
    facts,
    (folder) => folder !== folderOf(name) && folder.endsWith(segment(name.environment)),
  );
  const other = namesakes.find(
    (each) => isSameName(each.environment, name.environment) && plannedIn(facts, each).services.length,
  );
  if (!other) return undefined;
  const text = `plan has the lock-prefix ${quote(other.prefix)}, and lock has ${quote(name.prefix)}, so they use different locks. Give both the same lock-prefix.`;
  if (plannedIn(facts, other).hasQueue) throw new ZervError(text);
  return text;
}

/** Throws for a mismatch, or gives a warning. */
export function checkInputs(facts: Facts, request: LockRequest, target: LockTarget): string | undefined {
  const { name, owner, intent } = target;
  if (!intent) return undefined;
  const { isDeclared, label } = environmentToLock(facts, request, name);
  const { pendingDeployments, command } = historyOf(facts, name);
  const pending = pendingDeployments?.findLast(({ run }) => run === facts.caller.run);
  if (!pending) return pipelineFor(facts.stored(name), [name.service]) ? undefined : otherLock(facts, name);
  if (!request.entry && (command?.run === pending.run || (isDeclared && pending.sha !== intent.sha)))
    throw userError`plan listed ${short(pending.sha)} for ${quote(name.key)}, and lock was not told. Make the matrix of plan's deployments, or give lock its entry as the input deployment.`;
  if (pending.source === 'rollback' && !request.isRollback && !intent.command)
    throw userError`plan rolls ${quote(name.key)} back, and lock does not. Give both the same rollback.`;
  const pull = owner.kind === 'pull' ? facts.pull(owner.number) : undefined;
  const holder = pull?.isOpen && !carries(pull, label) ? ownedBy(facts, [name], owner)[0]?.file?.owner : undefined;
  if (!pull || holder?.kind !== 'pull' || holder.label === undefined || !carries(pull, holder.label)) return undefined;
  throw userError`plan took ${quote(name.key)} for the label ${quote(holder.label)}, and lock looks for ${quote(label)}. Give both the same label-prefix.`;
}
