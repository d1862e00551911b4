import { short } from '../../base/errors.js';
import { includesName, isGlobal, type LockName } from '../names.js';
import { declineText } from '../model/claims.js';
import { howToRun } from '../model/decide/dispatch.js';
import { orElse, type Facts } from '../model/facts.js';
import { commandText, unverified } from '../model/gates.js';
import { holdEndOf } from '../model/holds.js';
import { historyOf, lastAttempt, pendingOf, dispatchOf, type ServiceHistory } from '../model/history.js';
import { isFreeze, pullOwning } from '../model/locks.js';
import type { Message } from '../model/obstacle.js';
import { branchText, pipelineOf, policyOf, tipOf, type Policy } from '../model/policy.js';
import { inProgress } from '../model/progress.js';
import { isStuck, queueOf, stillWaits } from '../model/queue.js';
import { leftBehind, stateOf, type State } from '../model/desired-state.js';
import { timeText } from './locks.js';

/** A service's state in words for someone on call: what is wrong, what it waits for, and what to press. */

export interface ServiceStatus extends State {
  readonly history: ServiceHistory;
  /** Its branch, if that is not the default one. */
  readonly branch?: string;
  readonly waiting: readonly number[];
  /** How what it runs differs from what it should. */
  readonly drift?: Message;
  readonly advice?: Message;
}

function driftOf(facts: Facts, policy: Policy, state: State, history: ServiceHistory): Message | undefined {
  const { kind, target, name } = state;
  const { running, lastFailure, starts } = history;
  const pipeline = pipelineOf(facts, policy);
  const left = leftBehind(facts, policy, state);
  if (left || kind === 'deploying' || (!pipeline && facts.stored(name).state.pipelines.length)) return left;
  const last = lastAttempt(history);
  const how = starts.length ? 'never reported back' : 'did not succeed';
  const unsure = last && (lastFailure ?? starts.length) ? `${short(last.sha)} ${how}` : undefined;
  if (!target || kind === 'rolled back') {
    const what = last?.source === 'rollback' ? 'rollback to' : 'deployment of';
    return unsure === undefined ? undefined : () => `The ${what} ${unsure}.`;
  }
  if (kind === 'in sync' || kind === 'frozen' || target.isUnresolved) return undefined;
  // Before the first deployment that is recorded, nothing is known.
  if (!last && !pipeline && !policy.isDeclared && target.source === 'default') return undefined;
  const but =
    kind === 'failed'
      ? ', which failed there'
      : unsure
        ? `, and the deployment of ${unsure}`
        : running
          ? ''
          : ', and no deployment is recorded';
  return (literal) => {
    const whose = typeof target.source === 'number' ? `pull request #${target.source}` : branchText(policy, literal);
    return `It should run ${short(target.sha)} of ${whose}${but}.`;
  };
}

/** What happens next, and what a person can do about it. */
function nextStep(
  facts: Facts,
  policy: Policy,
  { kind, name, target, blocker }: State,
  history: ServiceHistory,
): Message | undefined {
  const { environment } = name;
  const pending = target && pendingOf(history, target);
  const command = (literal: Parameters<Message>[0], verb: string, which = environment): string =>
    commandText(literal, verb, which);
  const [start] = inProgress(facts, name);
  if (start) return () => `Run ${start.run} is deploying there now.`;
  if (kind === 'frozen' && blocker && policy.isDeclared) {
    const what = target ? `pinned to ${short(target.sha)}` : 'frozen';
    const frozen = isGlobal(blocker.lock.name) ? 'global' : environment;
    return (literal) => `It is ${what}. To let deployments go on, ${command(literal, 'unfreeze', frozen)}.`;
  }
  if (!target || kind === 'in sync' || kind === 'frozen') return undefined;
  const sha = short(target.sha);
  if (kind === 'rejected' || kind === 'barred')
    return (literal) => declineText(kind, target.sha, pending?.run ?? '', literal(environment));
  if (kind === 'pending') {
    const run = pending?.run ?? '';
    const needsReview = orElse(() => facts.run(run).status === 'waiting', false);
    return () =>
      needsReview
        ? `Run ${run} waits for a reviewer. Open it, and press "Review deployments".`
        : `Run ${run} is about to deploy ${sha}.`;
  }
  if (kind === 'rolled back') {
    return (literal) => {
      const sooner = policy.isDeclared ? command(literal, 'deploy') : 'roll back to that branch itself';
      return `It was rolled back, and waits for a new commit of ${branchText(policy, literal)}. To deploy ${sha} all the same, ${sooner}.`;
    };
  }
  if (kind === 'failed') {
    return (literal) => {
      const back = policy.isDeclared ? ` To go back, ${command(literal, 'rollback')}.` : '';
      return `To try ${sha} again, re-run the failed jobs of run ${history.lastFailure?.run ?? ''}, or push a fix.${back}`;
    };
  }
  const { queueWorkflow } = policy;
  if (queueWorkflow === undefined) return undefined;
  const dispatch = dispatchOf(pipelineOf(facts, policy), target);
  const lead = isStuck(facts, dispatch)
    ? 'Its runs did not get as far as deploying.'
    : 'The next scheduled run dispatches it, or you can.';
  return (literal) => `${lead} ${howToRun(queueWorkflow, target.branch, literal)}`;
}

export function serviceStatusOf(facts: Facts, name: LockName): ServiceStatus {
  const policy = policyOf(facts, name);
  const state = stateOf(facts, policy, name);
  const history = historyOf(facts, name);
  const waiters = queueOf(facts, policy).filter(
    (waiter) => includesName(waiter.services, name.service) && stillWaits(facts, policy, waiter),
  );
  const holder = state.blocker && !isFreeze(state.blocker.lock) ? pullOwning(state.blocker.lock) : undefined;
  const end = holder === undefined ? undefined : holdEndOf(facts, policy, [name], holder);
  const hold: Message | undefined =
    end === undefined ? undefined : () => `From ${timeText(end)}, #${holder ?? ''} is evicted if anything waits.`;
  const tip = state.waitsFor && !state.blocker && policy.deploy !== 'manual' ? tipOf(facts, policy) : undefined;
  const isSkippable = tip !== undefined && unverified(facts, policy, [name], tip) !== undefined;
  const skip: Message | undefined = isSkippable
    ? (literal) =>
        `To go ahead without ${literal(policy.after?.environment ?? '')}, ${commandText(literal, 'deploy', name.environment)}.`
    : undefined;
  const parts = [nextStep(facts, policy, state, history), state.waitsFor, skip, hold].filter(
    (message) => message !== undefined,
  );
  return {
    ...{ ...state, history, branch: policy.branch, waiting: waiters.map(({ pull }) => pull) },
    drift: driftOf(facts, policy, state, history),
    advice: parts.length ? (literal) => parts.map((message) => message(literal)).join(' ') : undefined,
  };
}
