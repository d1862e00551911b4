import { unlessRefused } from '../../base/errors.js';
import { RELEASE_BRANCH_PREFIX } from '../../github/release-branch.js';
import { isAtTip, planBranch } from '../model/decide/branch.js';
import { checkDeclared, hashOf, type BlockedEnvironment, type EnvironmentConfig } from '../model/decide/config.js';
import type { Plan, PlanConfig } from '../model/decide/config.js';
import { dispatchesFor } from '../model/decide/dispatch.js';
import { rulesOf } from '../model/environment.js';
import type { Facts, Lock } from '../model/facts.js';
import { locksNamed, locksOf } from '../model/locks.js';
import { isNextDispatched } from '../model/queue.js';
import { isSchedule } from '../model/trigger.js';
import type { LockName } from '../names.js';
import { note, type Session } from '../session.js';
import { dispatchNext, recoverMissedEvents } from './dispatch.js';

/** `plan` for a branch or a schedule. */

/**
 * Whether this is the first run at the default branch's tip since its zerv.toml has changed. A late push with other
 * rules counts too: they may have come and gone again before any run stored them.
 */
function bringsNewRules(facts: Facts, { isDeclared, environments }: PlanConfig): boolean {
  const { name: event, branch, sha = '' } = facts.caller.event;
  const isCurrent = ({ name, settings }: EnvironmentConfig): boolean =>
    facts.stored(name).state.pipelines.some((each) => each.rulesHash === settings.rulesHash && !each.isRetired);
  if (!isDeclared || branch !== facts.defaultBranch()) return false;
  if (isAtTip(facts, branch)) return !environments.every(isCurrent);
  return event === 'push' && hashOf(unlessRefused(() => facts.rulesAt(sha))) !== hashOf(rulesOf(facts));
}

/** Whether the run that should deploy there may not come unless this one dispatches it. */
function needsDispatch(facts: Facts, held: readonly BlockedEnvironment[], name: LockName): boolean {
  const isGone = (lock: Lock): boolean => !locksNamed(facts, [lock.name]).some(({ sha }) => sha === lock.sha);
  if (held.some((each) => each.environment.name === name && 'lock' in each.obstacle && isGone(each.obstacle.lock)))
    return true;
  // An earlier step may have rewritten a release pull request that holds an environment of any branch.
  return locksOf(facts, name).some(({ file }) => String(file?.fields.branch).startsWith(RELEASE_BRANCH_PREFIX));
}

export async function planForBranch(session: Session, config: PlanConfig, earlier: Plan): Promise<Plan> {
  const { observer, client } = session;
  const names = config.environments.map(({ name }) => name);
  const scope = { ...config, services: [], environments: names.map(({ environment }) => environment) };
  await observer.ask((facts) => checkDeclared(facts, config));
  if (isSchedule(session)) await recoverMissedEvents(session, scope, names);
  let hasNewRules = false as boolean;
  const now = client.clock.now();
  const { plan, queued } = await note(session, (draft) => {
    // No event tells a pull request that the rules have changed, so the run that brings them does the schedule's work.
    hasNewRules ||= bringsNewRules(draft, config);
    const plan = planBranch(draft, config, earlier);
    const all = plan.blocked.filter(({ obstacle }) => obstacle.kind === 'queued').map((each) => each.environment.name);
    const queued = all.filter((name) => !hasNewRules && !isSchedule(session) && !isNextDispatched(draft, name, now));
    // The dispatch of whoever is ahead goes into the same write.
    const causes = queued.map((name) => [name, 'run'] as const);
    dispatchesFor(draft, causes, { now, started: [], refusals: [] });
    return { plan, queued };
  });
  if (hasNewRules) await recoverMissedEvents(session, scope, names);
  // The lock that blocked us may have gone before its holder could see us in the state, so it is read again.
  const held = plan.blocked.filter(({ obstacle }) => obstacle.kind === 'held');
  const isNeeded = (facts: Facts): LockName[] => names.filter((name) => needsDispatch(facts, held, name));
  const others = await observer.ask(isNeeded, held.length ? 'verdict' : 'report');
  if (hasNewRules || isSchedule(session)) await dispatchNext(session, { schedule: names });
  else await dispatchNext(session, { run: [...queued, ...others] }, { now });
  return plan;
}
