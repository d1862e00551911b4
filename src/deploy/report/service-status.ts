import { short } from '../../base/errors.js';
import { desiredState, leftBehind, type DesiredState } from '../model/desired-state.js';
import type { Environment } from '../model/environment.js';
import { orElse } from '../model/facts.js';
import { unchecked, unverified } from '../model/gates.js';
import { historyOf, lastAttempt, type ServiceHistory } from '../model/history.js';
import { holdEndOf } from '../model/holds.js';
import { pullOwning } from '../model/locks.js';
import { commandText, literal, text, type Message } from '../model/message.js';
import { inProgress } from '../model/progress.js';
import { stillWaits } from '../model/queue.js';
import { includesName, nameOf, type LockName } from '../names.js';
import { timeText } from './locks.js';

/** A service's desired state for someone on call: what is wrong, what it waits for, and what to press. */

export interface ServiceStatus extends DesiredState {
  readonly history: ServiceHistory;
  /** Its branch, if that is not the default one. */
  readonly branch?: string;
  readonly waiting: readonly number[];
  /** How what it runs differs from what it should. */
  readonly drift?: Message;
  readonly advice: Message;
}

function driftOf(env: Environment, desired: DesiredState, history: ServiceHistory): Message | undefined {
  const { state, target, name } = desired;
  const { running, lastFailure, starts } = history;
  const pipeline = env.pipeline();
  const left = leftBehind(env, desired);
  if (left || state === 'deploying' || (!pipeline && env.stored(name).state.pipelines.length)) return left;
  const last = lastAttempt(history);
  const how = starts.length ? 'never reported back' : 'did not succeed';
  const unsure = last && (lastFailure ?? starts.length) ? `${short(last.sha)} ${how}` : undefined;
  const what = last?.source === 'rollback' ? 'rollback to' : 'deployment of';
  if (!target || state === 'rolled back' || state === 'waiting')
    return unsure ? text`The ${what} ${unsure}.` : undefined;
  if (state === 'in sync' || state === 'frozen' || target.isUnresolved) return undefined;
  // Before the first deployment that is recorded, nothing is known.
  if (!last && !pipeline && !env.isDeclared && target.source === 'default') return undefined;
  const otherwise = unsure ? `, and the deployment of ${unsure}` : running ? '' : ', and no deployment is recorded';
  const whose = typeof target.source === 'number' ? `pull request #${target.source}` : env.branchText;
  return text`It should run ${short(target.sha)} of ${whose}${state === 'failed' ? ', which failed there' : otherwise}.`;
}

/** How to go ahead without `after`, if that is all that the tip waits for and it has not failed there. */
function skipAdvice(env: Environment, { name, waitsFor, blocker }: DesiredState): Message | undefined {
  const tip = waitsFor && !blocker && env.deploy !== 'manual' ? env.tip : undefined;
  const upstream = tip && unverified(env, [name], tip)?.upstream;
  if (!upstream || orElse(() => unchecked(env, tip), undefined)) return undefined;
  const { serviceStates } = env.stored(nameOf(name.prefix, upstream)).state;
  if (serviceStates.some(({ failed }) => failed?.includes(tip))) return undefined;
  return text`To go ahead without ${literal(upstream)}, ${commandText('deploy', name.environment, short(tip))}.`;
}

export function serviceStatusOf(env: Environment, name: LockName): ServiceStatus {
  const found = desiredState(env, name);
  // A deployment of any commit counts here, not only one of the target.
  const [start] = inProgress(env, name);
  const history = historyOf(env, name);
  const desired: DesiredState = start
    ? { ...found, state: 'deploying', reason: text`Run ${start.run} is deploying there now.` }
    : found;
  const waiters = env.queue().filter((each) => includesName(each.services, name.service) && stillWaits(env, each));
  const holder = desired.blocker && pullOwning(desired.blocker.lock);
  const end = holder && holdEndOf(env, [name], holder);
  const eviction = end ? text`From ${timeText(end)}, #${holder} is evicted if anything waits.` : undefined;
  const reason = desired.state === 'in sync' ? undefined : desired.reason;
  const parts = [reason, desired.waitsFor, skipAdvice(env, desired), eviction].filter((part) => part !== undefined);
  return {
    ...{ ...desired, history, branch: env.otherBranch, waiting: waiters.map(({ pull }) => pull) },
    drift: driftOf(env, desired, history),
    advice: (mark) => parts.map((message) => message(mark)).join(' '),
  };
}
