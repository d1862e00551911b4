import { quote } from '../../base/errors.js';
import { formerFreezeNamed, renewed, scopeOf, type OperatorCommand } from '../model/decide/command-scope.js';
import { commitsToPin, deployNow, endRollback, freeze, pin, redeploy } from '../model/decide/commands.js';
import { newPlan, type Plan, type PlanConfig } from '../model/decide/config.js';
import type { Facts } from '../model/facts.js';
import { isFreeze, locksNamed, locksOf } from '../model/locks.js';
import { commandText, userError } from '../model/obstacle.js';
import { inProgress } from '../model/progress.js';
import { isDispatch } from '../model/trigger.js';
import { GLOBAL, pathOf, within, type LockName } from '../names.js';
import { describe } from '../report/locks.js';
import { note, reconcile, type Session } from '../session.js';
import { dispatchNext, releaseStale } from './dispatch.js';
import { otherFreezes } from './unlock.js';

/** `plan` with the input `order`. */

/** The workflow file, the OIDC subject and an Environment's branch rule are then always the default branch's. */
function refuseElsewhere({ caller, defaultBranch }: Facts, { rollback }: PlanConfig): void {
  const { event, attempt } = caller;
  const branch = defaultBranch();
  if (!isDispatch(caller) || event.branch !== branch)
    throw userError`A command counts only in a dispatch on the default branch, and this is ${quote(event.name)} on ${quote(event.ref)}. Press "Run workflow" on ${quote(branch)}, and name any other ref in the command.`;
  if (attempt > 1)
    throw userError`A command is not replayed, since the environment may have changed. Give it again in a new run, or re-run only the jobs that failed.`;
  if (rollback.length) throw userError`The inputs order and rollback are both given. Give only the command.`;
}

function saying(text: string, plan = newPlan()): Plan {
  return { ...plan, remarks: [...plan.remarks, { text }] };
}

async function unfreeze(session: Session, name: LockName, successors: LockName[], plan?: Plan): Promise<Plan> {
  const locks = await session.observer.ask((facts) => locksNamed(facts, [name]).filter(isFreeze));
  await session.writer.locks.giveUp(locks);
  const others = await otherFreezes(session, name);
  if (!locks.length && others.length) throw userError`${quote(pathOf(name))} has no freeze of its own. ${others[0]}`;
  for (const text of others) session.log.warn(text);
  await dispatchNext(session, { freed: successors });
  return saying(`${quote(pathOf(name))} ${locks.length ? 'is no longer' : 'was not'} frozen.`, plan);
}

export async function planCommand(session: Session, config: PlanConfig, command: OperatorCommand): Promise<Plan> {
  const { observer, writer, log, client } = session;
  const { verb, rest, environment: typed } = command;
  await observer.ask((facts) => refuseElsewhere(facts, config));
  const former = verb === 'unfreeze' && (await observer.ask((facts) => formerFreezeNamed(facts, config, typed)));
  const successors = config.environments.map(({ name }) => name);
  if (former) return unfreeze(session, former.name, successors);
  const scope = await observer.ask((facts) => scopeOf(facts, config, command));
  const name = scope?.name ?? GLOBAL;
  if (verb === 'unfreeze')
    return unfreeze(session, name, [], scope && (await note(session, (draft) => endRollback(renewed(draft, scope)))));
  if (scope && (verb === 'deploy' || verb === 'redeploy')) {
    const decide = verb === 'deploy' ? deployNow : redeploy;
    const plan = await note(session, (draft) => decide(renewed(draft, scope), rest));
    if ('lock' in plan)
      throw userError`Nothing is deployed. ${describe(plan, { literal: quote, now: client.clock.now() }, scope.env.label).reason} To deploy all the same, use the command pin.`;
    if (verb === 'redeploy') await dispatchNext(session, { freed: [within(name)] });
    return plan;
  }

  // The commits are settled first, so that a mistyped ref freezes nothing.
  const commits =
    scope && verb !== 'freeze' && (await observer.ask((facts) => commitsToPin(renewed(facts, scope), command)));
  const why = commits ? `${verb === 'pin' ? 'pinned' : 'rolled back'}${rest ? ` to ${rest}` : ''}` : rest;
  const { answer: lock } = await reconcile(session, (draft) => freeze(draft, name, writer.affected.removed, why));
  const plan = commits ? await note(session, (draft) => pin(renewed(draft, scope), command, commits, lock)) : undefined;
  const [start] =
    plan || !scope ? [] : await observer.ask((facts) => scope.names.flatMap((each) => inProgress(facts, each)));
  const toStop = 'is deploying there now, and a freeze does not stop that. Cancel it if it must not finish.';
  if (start) log.warn(`Run ${start.run} ${toStop}`);
  if (plan) await releaseStale(session, (facts) => locksOf(facts, name));
  // A service that is frozen by itself no longer holds back those that it deployed with.
  if (name.service) await dispatchNext(session, { freed: [name] });
  const state = plan ? `${quote(pathOf(name))} stays frozen` : describe({ lock }, { literal: quote }).statement;
  return saying(`${state}. To lift the freeze, ${commandText('unfreeze', pathOf(name))(quote)}.`, plan);
}
