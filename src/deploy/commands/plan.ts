import { quote, unlessRefused } from '../../base/errors.js';
import { carries, isFromFork } from '../../github/pulls.js';
import { RELEASE_BRANCH_PREFIX } from '../../github/release-branch.js';
import { isAtTip, planBranch } from '../model/decide/branch.js';
import { parseCommand, type OperatorCommand } from '../model/decide/command-scope.js';
import { checkDeclared, configOf, hashOf, newPlan, RulesChangedError } from '../model/decide/config.js';
import type { BlockedEnvironment, EnvironmentConfig, Plan, PlanConfig, PlanRequest } from '../model/decide/config.js';
import { buildsFor, type Build } from '../model/decide/deployments.js';
import { dispatchesFor } from '../model/decide/dispatch.js';
import { enter, leave, type PullPlan } from '../model/decide/pull.js';
import { isRemoved, RulesError, rulesOf } from '../model/environment.js';
import { orElse, type Facts, type Lock } from '../model/facts.js';
import { folderOf } from '../model/format.js';
import { unchecked } from '../model/gates.js';
import { EVERYTHING, locksIn, locksNamed, locksOf, pullOwning } from '../model/locks.js';
import { refused, userError } from '../model/obstacle.js';
import { isNextDispatched } from '../model/queue.js';
import { classifyRun, fieldOf, FORK, isDispatch, isSchedule, labelsInEvent, type PullRun } from '../model/trigger.js';
import type { RunKind } from '../model/trigger.js';
import { environmentsIn, includesName, type LockName } from '../names.js';
import { keepComment, refreshComments } from '../report/comment.js';
import { notesFor } from '../report/notes.js';
import { note, openSession, reconcile, type Run, type Session } from '../session.js';
import { dispatchNext, recoverMissedEvents, releaseStale } from './dispatch.js';
import { planCommand } from './operator-command.js';

/** The command `plan`: classifies the run, and plans for its pull request, its branch or its command. */

export interface PlanResult extends Plan {
  readonly released: readonly EnvironmentConfig[];
  readonly builds: readonly Build[];
  readonly deploy: boolean;
  /** Whether another run is dispatched for what this one found held. */
  readonly willBeDispatched: boolean;
  readonly dispatched: readonly string[];
  /** For a pull request, what its comment says. */
  readonly markdown?: string;
}

/** A name may contain spaces, so a list with the wrong separator is only warned of, and only until it has a state. */
function nameWarnings(facts: Facts, { environments, services, isDeclared }: PlanConfig): string[] {
  const oddIn = ({ name }: EnvironmentConfig): string[] =>
    [name.environment, ...services].filter((its) => /[\s;]/.test(its) && orElse(() => !facts.stored(name).sha, false));
  const odd = isDeclared ? [] : environments.flatMap(oddIn);
  return odd.map((each) => `${quote(each)} is taken as one name. If you meant several, separate them with commas.`);
}

/** The deployment states are read first or the rest is read again, but a pull request without labels needs none. */
function readStates(facts: Facts, request: PlanRequest): void {
  const labels = labelsInEvent(facts.caller);
  const { payload, branch, sha = '' } = facts.caller.event;
  if (payload.pull_request && (!labels.length || (payload.pull_request.merged && facts.isLocal(sha)))) return;
  facts.folders();
  // One of them may also spare the reading of the rules.
  const isQueueDispatch = isDispatch(facts.caller) && request.hasQueue && branch && branch !== facts.defaultBranch();
  const pulls = isQueueDispatch ? facts.openPulls(branch) : [];
  for (const { name, label } of environmentsIn(request))
    if (labels.includes(label.toLowerCase()) || pulls.some((pull) => carries(pull, label))) facts.stored(name);
}

/** Undefined for a dispatch without a deployment queue, and a schedule without declared environments or checks. */
function kindOf(facts: Facts, config: PlanConfig): RunKind | undefined {
  const { caller } = facts;
  const { environments, workflow, isDeclared } = config;
  const [isRollback, isCommand] = [config.rollback.length > 0, config.command !== undefined];
  // A branch whose workflow is older than the queue is dispatched all the same.
  const hasStoredQueue = ({ name }: EnvironmentConfig): boolean =>
    facts.stored(name).state.pipelines.some((pipeline) => pipeline.hasQueue && pipeline.workflow === workflow);
  const isOffDefault = isDispatch(caller) && caller.event.branch !== facts.defaultBranch();
  const hasQueue = config.hasQueue || (isOffDefault && environments.some(hasStoredQueue));
  if (isDispatch(caller) && !hasQueue && !isRollback && !isCommand) return undefined;
  if (isSchedule(caller) && !isCommand && !isDeclared && !rulesOf(facts)?.requiredChecks.length) return undefined;
  const [labels, branches] = [environments.map(({ label }) => label), environments.map(({ branch }) => branch)];
  return classifyRun(facts, { labels, branches, hasQueue, isRollback, isCommand });
}

function whyNothing({ event }: Session, { isDeclared, labelPrefix }: PlanConfig, run: RunKind | undefined): string {
  const ref = quote(event.branch ?? event.tag);
  if (event.name === 'workflow_dispatch' && !run) return 'A dispatch deploys only with hand-over or rollback.';
  if (event.name === 'workflow_dispatch') return `${ref} has no open pull request, and no environment follows it.`;
  if (event.name === 'schedule')
    return 'A schedule deploys only environments that zerv.toml declares. For others, run status with sweep: true.';
  if (event.name !== 'push') return `The event ${quote(event.name)} deploys nothing.`;
  if (event.tag !== undefined)
    return `The push of a tag, such as ${ref}, deploys nothing. To put a tag on an environment, use ${isDeclared ? 'a command' : 'the input rollback'}.`;
  return `No environment follows the branch ${ref}. To deploy it, open a pull request and add a label that starts with ${quote(labelPrefix)}.`;
}

async function planPull(session: Session, config: PlanConfig, run: PullRun): Promise<PullPlan> {
  const { observer, writer } = session;
  const nothing = { ...newPlan(), wanted: new Map(), affected: [] };
  const pull = await observer.ask((facts) => facts.pull(run.number));
  if (pull.isFork) {
    const requested = config.environments.filter(({ label }) => carries(pull, label));
    const blocked = requested.map((environment) => ({ environment, obstacle: refused`${FORK}` }));
    return { ...nothing, requested, blocked };
  }
  // Releases come first, so that a failure to take one lock does not keep another.
  await reconcile(session, (draft) => leave(draft, config, run, [...writer.affected.freed.keys()]));
  await dispatchNext(session);
  const { isOpen, labels } = await observer.report((facts) => facts.pull(run.number));
  if (isOpen) await observer.report((facts) => checkDeclared(facts, config));
  if (!isOpen || !labels.length) return nothing;
  const { answer } = await reconcile(session, (draft) => enter(draft, config, run));
  await dispatchNext(session, { freed: answer.affected, run: answer.blocked.map((each) => each.environment.name) });
  return answer;
}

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

async function planForBranch(session: Session, config: PlanConfig, earlier: Plan): Promise<Plan> {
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

/** Releases our stale locks on the environments that zerv.toml no longer declares, which no plan would look at. */
async function releaseUndeclared(session: Session, { isDeclared, environments }: PlanConfig): Promise<void> {
  const { action = '', pull_request: pull } = session.event.payload;
  const mayUnlock = !pull || (['closed', 'unlabeled'].includes(action) && !isFromFork(pull, session.client.repository));
  const declared = environments.map(({ name }) => folderOf(name));
  const among = (facts: Facts): Lock[] =>
    locksIn(facts, EVERYTHING).filter(({ name, file }) => file?.environment && !declared.includes(folderOf(name)));
  if (isDeclared && mayUnlock && (await session.observer.report(among)).length) await releaseStale(session, among);
}

async function planOnce(session: Session, request: PlanRequest, command?: OperatorCommand): Promise<PlanResult> {
  const { observer, writer, log, event, dispatched } = session;
  const config = await observer.ask((facts) => (readStates(facts, request), configOf(facts, request)));
  const { environments } = config;
  // Whoever has typed a command must not get a green run that did something else.
  const typed = !command && config.isDeclared && isDispatch(session) && fieldOf(session, 'inputs', 'order');
  if (typeof typed === 'string' && typed.trim())
    throw userError`This run was given the command ${quote(typed)}, and the workflow does not pass it on. Add order: \${{ inputs.order }} under with: of flow.yml or plan.`;
  for (const text of await observer.ask((facts) => [...config.warnings, ...nameWarnings(facts, config)]))
    log.warn(text);

  await releaseUndeclared(session, config);
  const run = await observer.ask((facts) => kindOf(facts, config));
  const [kind, pullRun] = [run?.kind ?? 'other', run?.kind === 'pull' ? run : undefined];
  const ofPull = pullRun && (await planPull(session, config, pullRun));
  let result: Plan = command ? await planCommand(session, config, command) : (ofPull ?? newPlan());
  if (kind === 'branch' || kind === 'schedule' || pullRun?.isFollowed)
    result = await planForBranch(session, config, result);
  if (kind === 'other' && environments.length) {
    // It may have been dispatched for a pull request that has closed since.
    if (run && isDispatch(session)) await dispatchNext(session, { run: environments.map(({ name }) => name) });
    result.remarks.push({ text: whyNothing(session, config, run) });
  }
  for (const text of result.warnings) log.warn(text);

  const unlocked = writer.affected.removed.filter((lock) => !pullRun || pullOwning(lock) === pullRun.number);
  const folders = command ? [] : unlocked.map(({ name }) => folderOf(name));
  const released = environments.filter(({ name }) => folders.includes(folderOf(name)));
  const ending = { ...result, released, dispatched, willBeDispatched: config.hasQueue && !config.rollback.length };
  if (!pullRun || !ofPull) {
    const builds = await observer.report((facts) => buildsFor(facts, environments, result));
    await refreshComments(session);
    const isDeployable = (facts: Facts): boolean =>
      event.branch === facts.defaultBranch() && !unchecked(facts, event.sha ?? '');
    return { ...ending, builds, deploy: event.name === 'push' && (await observer.report(isDeployable)) };
  }
  const { number, isFollowed } = pullRun;
  const pull = await observer.report((facts) => facts.pull(number));
  const notes = await observer.report((facts) => notesFor(facts, config, pull, ofPull));
  for (const message of notes) log.warn(message(quote));
  const { markdown, shown } = await keepComment(session, { number, config, plan: ofPull, released, notes });
  // A head can have run only where its pull request has asked to, and the comment keeps a row for each of those.
  const asked = environments.filter(({ name }) => !shown || isFollowed || includesName(shown, name.environment));
  const builds = await observer.report((facts) => buildsFor(facts, asked, result));
  // This comes last, so that the pull request has released what it no longer asks for.
  if (isDispatch(session) && config.rollback.length)
    throw userError`Nothing is rolled back, since ${quote(pull.branch)} is the branch of pull request #${number}. Deploy it with its label, or roll back to a tag.`;
  const deploy = !pull.isFork && carries(pull, config.deployLabel) && !isDispatch(session);
  return { ...ending, builds, markdown, deploy };
}

export async function plan(run: Run, request: PlanRequest): Promise<PlanResult> {
  const command = request.command === undefined ? undefined : parseCommand(request.command);
  // Bad names are refused before any request.
  environmentsIn(request);
  const session = openSession(run, (name) => request.labelPrefix + name.environment);
  const release = (isMeant: (lock: Lock, facts: Facts) => unknown): Promise<void> =>
    releaseStale(session, (facts) => locksIn(facts, EVERYTHING).filter((lock) => isMeant(lock, facts)));
  for (let tries = 1; ; tries++) {
    try {
      return await planOnce(session, request, command);
    } catch (error) {
      // A pull request that has closed or lost its label needs no rules to release its locks.
      const number = run.event.payload.pull_request?.number;
      if (error instanceof RulesError && number !== undefined) await release((lock) => pullOwning(lock) === number);
      await refreshComments(session);
      if (!(error instanceof RulesChangedError) || tries === 3) throw error;
      // It may have just locked an environment that the new rules no longer have.
      await release(({ file, name }, facts) => file?.environment && isRemoved(facts, name));
    }
  }
}
