import { quote, ZervError } from '../../base/errors.js';
import { commitsToPin, deployNow, endRollback, freeze, pin } from '../model/decide/operator-commands.js';
import { emptyPlan, policyIn, type Environment, type Plan, type PlanConfig } from '../model/decide/config.js';
import type { Lock } from '../model/facts.js';
import { commandText } from '../model/obstacle.js';
import { isFreeze, locksNamed, locksOf } from '../model/locks.js';
import type { OperatorCommand } from '../model/operator-command.js';
import { knownEnvironment, refuseUnknownBranch } from '../model/policy.js';
import { inProgress } from '../model/progress.js';
import { isDispatch } from '../model/trigger.js';
import { GLOBAL, includesName, isSameName, type LockName } from '../names.js';
import { note, reconcile } from '../reconcile.js';
import { describe, sentence } from '../report/locks.js';
import type { Session } from '../session.js';
import { dispatchNext } from './dispatch.js';
import { releaseStale } from './schedule.js';
import { otherFreezes } from './unlock.js';

/** `plan` with the input `order`. */

/** The workflow file, the OIDC subject and an Environment's branch rule are then always the default branch's. */
async function refuseElsewhere(session: Session): Promise<void> {
  const { event, attempt, observer } = session;
  const branch = await observer.ask((facts) => facts.defaultBranch());
  if (!isDispatch(session) || event.branch !== branch) {
    throw new ZervError(
      `A command counts only in a dispatch on the default branch, and this is ${quote(event.name)} on ${quote(event.ref)}. Press "Run workflow" on ${quote(branch)}, and name any other ref in the command.`,
    );
  }
  if (attempt > 1) {
    throw new ZervError(
      'A command is not replayed, since the environment may have changed. Give it again in a new run, or re-run only the jobs that failed.',
    );
  }
}

async function frozen(session: Session, name: LockName, why: string | undefined): Promise<Lock> {
  return (await reconcile(session, (draft) => freeze(draft, name, why, session.writer.affected.removed))).answer;
}

async function unfreeze(session: Session, name: LockName): Promise<string> {
  const { observer, writer, log } = session;
  const locks = await observer.ask((facts) => locksNamed(facts, [name]).filter(isFreeze));
  await writer.apply({ giveUp: locks });
  const [other, ...more] = await otherFreezes(session, name);
  if (!locks.length && other) throw new ZervError(`${quote(name.environment)} has no freeze of its own. ${other}`);
  for (const text of other ? [other, ...more] : []) log.warn(text);
  await dispatchNext(session);
  return locks.length
    ? `${quote(name.environment)} is no longer frozen.`
    : `${quote(name.environment)} was not frozen.`;
}

async function deploy(
  session: Session,
  config: PlanConfig,
  environment: Environment,
  command: OperatorCommand,
): Promise<Plan> {
  const result = await note(session, (draft) => deployNow(draft, config, environment, command));
  if (!('lock' in result)) return result;
  const description = sentence(describe(result, environment.label, quote), session.client.clock.now());
  throw new ZervError(`Nothing is deployed. ${description} To deploy all the same, use the command pin.`);
}

async function carryOut(session: Session, config: PlanConfig, command: OperatorCommand): Promise<[Plan, string?]> {
  const { observer, log } = session;
  const { verb, rest } = command;
  const names = config.environments.map(({ name }) => name.environment);
  const mayBeGlobal = verb === 'freeze' || verb === 'unfreeze';
  const known = knownEnvironment(
    'environment in the command:',
    command.environment,
    mayBeGlobal ? [...names, GLOBAL.key] : names,
  );
  if (verb === 'freeze' && rest?.split(/[\s,]+/).every((word) => word === 'and' || includesName(names, word))) {
    throw new ZervError(
      `Nothing is frozen, since ${quote(rest)} would be taken as the reason. Give a command for each environment, or freeze global.`,
    );
  }
  const environment = config.environments.find(({ name }) => isSameName(name.environment, known));
  const name = environment?.name ?? GLOBAL;
  const toLift = `To lift the freeze, ${commandText(quote, 'unfreeze', name.environment)}.`;
  if (verb === 'unfreeze') {
    if (environment) await note(session, (draft) => endRollback(draft, policyIn(draft, environment)));
    return [emptyPlan(), await unfreeze(session, name)];
  }
  if (verb === 'freeze' || !environment) {
    const lock = await frozen(session, name, rest);
    const [start] = await observer.ask((facts) => inProgress(facts, name));
    if (start)
      log.warn(
        `Run ${start.run} is deploying there now, and a freeze does not stop that. Cancel it if it must not finish.`,
      );
    return [emptyPlan(), `${describe({ lock }, undefined, quote).statement}. ${toLift}`];
  }
  const policy = await observer.ask((facts) => policyIn(facts, environment));
  await observer.ask((facts) => refuseUnknownBranch(facts, { name: known, branch: policy.branch }));
  if (verb === 'deploy') return [await deploy(session, config, environment, command)];
  // The commits are settled first, so that a mistyped ref freezes nothing.
  const commits = await observer.ask((facts) => commitsToPin(facts, policy, command));
  const lock = await frozen(session, name, `${verb === 'pin' ? 'pinned' : 'rolled back'}${rest ? ` to ${rest}` : ''}`);
  const plan = await note(session, (draft) => pin(draft, config, environment, command, commits, lock));
  await releaseStale(session, (facts) => locksOf(facts, name));
  return [plan, `${quote(known)} stays frozen. ${toLift}`];
}

export async function planCommand(session: Session, config: PlanConfig, command: OperatorCommand): Promise<Plan> {
  await refuseElsewhere(session);
  if (config.rollback.length)
    throw new ZervError('The inputs order and rollback are both given. Give only the command.');
  const [plan, text] = await carryOut(session, config, command);
  if (text !== undefined) plan.remarks.push({ text });
  return plan;
}
