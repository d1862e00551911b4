import { quote, ZervError } from '../../base/errors.js';
import { formerFreezeNamed, scopeOf, type CommandScope } from '../model/decide/command-scope.js';
import { configured, emptyPlan, type Plan, type PlanConfig } from '../model/decide/config.js';
import { deployNow, redeploy } from '../model/decide/deploy-command.js';
import { commitsToPin, endRollback, freeze, pin } from '../model/decide/pin.js';
import type { Facts, Lock } from '../model/facts.js';
import { isFreeze, locksNamed, locksOf } from '../model/locks.js';
import { commandText, userError } from '../model/message.js';
import type { OperatorCommand } from '../model/operator-command.js';
import { inProgress } from '../model/progress.js';
import { isDispatch } from '../model/trigger.js';
import { GLOBAL, pathOf, within, type LockName } from '../names.js';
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
    throw userError`A command counts only in a dispatch on the default branch, and this is ${quote(event.name)} on ${quote(event.ref)}. Press "Run workflow" on ${quote(branch)}, and name any other ref in the command.`;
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

/** A service that is frozen by itself no longer holds back those that it deployed with. */
async function resumeOthers(session: Session, name: LockName): Promise<void> {
  if (name.service) await dispatchNext(session, { freed: [name] });
}

async function unfreeze(session: Session, name: LockName, successors: readonly LockName[] = []): Promise<string> {
  const { observer, writer, log } = session;
  const locks = await observer.ask((facts) => locksNamed(facts, [name]).filter(isFreeze));
  await writer.locks.giveUp(locks);
  const [other, ...more] = await otherFreezes(session, name);
  if (!locks.length && other) throw new ZervError(`${quote(pathOf(name))} has no freeze of its own. ${other}`);
  for (const text of other ? [other, ...more] : []) log.warn(text);
  await dispatchNext(session, { freed: successors });
  return `${quote(pathOf(name))} ${locks.length ? 'is no longer' : 'was not'} frozen.`;
}

async function carryOut(session: Session, config: PlanConfig, command: OperatorCommand): Promise<[Plan, string?]> {
  const [{ observer, log, client }, { verb, rest, environment: typed }] = [session, command];
  const former = verb === 'unfreeze' && (await observer.ask((facts) => formerFreezeNamed(facts, config, typed)));
  const successors = config.environments.map(({ name }) => name);
  if (former) return [emptyPlan(), await unfreeze(session, former.name, successors)];
  const scope = await observer.ask((facts) => scopeOf(facts, config, command));
  const scopeIn = <F extends Facts>(facts: F, found: CommandScope<Facts>): CommandScope<F> => ({
    ...found,
    env: configured(facts, found.config),
  });
  const name = scope?.name ?? GLOBAL;
  const toLift = `To lift the freeze, ${commandText('unfreeze', pathOf(name))(quote)}.`;
  if (verb === 'unfreeze') {
    if (scope) await note(session, (draft) => endRollback(scopeIn(draft, scope)));
    return [emptyPlan(), await unfreeze(session, name)];
  }
  if (verb === 'freeze' || !scope) {
    const lock = await frozen(session, name, rest);
    const [start] = await observer.ask((facts) => (scope?.names ?? []).flatMap((each) => inProgress(facts, each)));
    const toStop = 'is deploying there now, and a freeze does not stop that. Cancel it if it must not finish.';
    if (start) log.warn(`Run ${start.run} ${toStop}`);
    await resumeOthers(session, name);
    return [emptyPlan(), `${describe({ lock }, undefined, quote).statement}. ${toLift}`];
  }
  if (verb === 'deploy' || verb === 'redeploy') {
    const result = await note(session, (draft) =>
      (verb === 'deploy' ? deployNow : redeploy)(scopeIn(draft, scope), rest),
    );
    if ('lock' in result)
      throw userError`Nothing is deployed. ${sentence(describe(result, scope.env.label, quote), client.clock.now())} To deploy all the same, use the command pin.`;
    if (verb === 'redeploy') await dispatchNext(session, { freed: [within(name)] });
    return [result];
  }
  // The commits are settled first, so that a mistyped ref freezes nothing.
  const commits = await observer.ask((facts) => commitsToPin(scopeIn(facts, scope), command));
  const lock = await frozen(session, name, `${verb === 'pin' ? 'pinned' : 'rolled back'}${rest ? ` to ${rest}` : ''}`);
  const plan = await note(session, (draft) => pin(scopeIn(draft, scope), command, commits, lock));
  await releaseStale(session, (facts) => locksOf(facts, name));
  await resumeOthers(session, name);
  return [plan, `${quote(pathOf(name))} stays frozen. ${toLift}`];
}

export async function planCommand(session: Session, config: PlanConfig, command: OperatorCommand): Promise<Plan> {
  await refuseElsewhere(session);
  if (config.rollback.length)
    throw new ZervError('The inputs order and rollback are both given. Give only the command.');
  const [plan, text] = await carryOut(session, config, command);
  if (text !== undefined) plan.remarks.push({ text });
  return plan;
}
