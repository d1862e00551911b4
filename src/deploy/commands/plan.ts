import { quote, ZervError } from '../../base/errors.js';
import { carries, isFromFork } from '../../github/pulls.js';
import { classifyRun, type PullRun, type RunKind } from '../model/classify-run.js';
import { checkDeclared, configOf, emptyPlan, RulesChangedError } from '../model/decide/config.js';
import type { EnvironmentConfig, Plan, PlanConfig, PlanRequest } from '../model/decide/config.js';
import { buildsFor, type Build } from '../model/decide/deployments.js';
import { enter, leave, type PullPlan } from '../model/decide/pull.js';
import { isRemoved, RulesError, rulesOf } from '../model/environment.js';
import { orElse, type Facts, type Lock } from '../model/facts.js';
import { unchecked } from '../model/gates.js';
import { EVERYTHING, locksIn, pullOwning } from '../model/locks.js';
import { userError } from '../model/message.js';
import { refused } from '../model/obstacle.js';
import { parseCommand, type OperatorCommand } from '../model/operator-command.js';
import { folderOf } from '../model/refs.js';
import { fieldOf, FORK, isDispatch, isSchedule, labelsInEvent } from '../model/trigger.js';
import { environmentsIn, includesName } from '../names.js';
import { reconcile } from '../reconcile.js';
import { keepComment, refreshComments } from '../report/comment.js';
import { notesFor } from '../report/notes.js';
import { openSession, type Run, type Session } from '../session.js';
import { dispatchNext } from './dispatch.js';
import { planCommand } from './operator-command.js';
import { planForBranch } from './plan-branch.js';
import { releaseStale } from './schedule.js';

/** The command `plan`: classifies the run, and plans for its pull request, its branch or its command. */

export interface PlanResult extends Plan {
  readonly wanted?: PullPlan['wanted'];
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
  return (isDeclared ? [] : environments).flatMap(({ name }) => {
    const odd = [name.environment, ...services].filter((each) => /[\s;]/.test(each));
    const isNew = odd.length > 0 && orElse(() => facts.stored(name).sha === undefined, false);
    return (isNew ? odd : []).map(
      (each) => `${quote(each)} is taken as one name. If you meant several, separate them with commas.`,
    );
  });
}

/** Whoever has typed a command must not get a green run that did something else. */
function refuseLostCommand(session: Session, { isDeclared }: PlanConfig): void {
  const typed = fieldOf(session, 'inputs', 'order');
  if (!isDeclared || !isDispatch(session) || typeof typed !== 'string' || !typed.trim()) return;
  throw new ZervError(
    `This run was given the command ${quote(typed)}, and the workflow does not pass it on. Add order: \${{ inputs.order }} under with: of flow.yml or plan.`,
  );
}

async function readConfig(session: Session, request: PlanRequest): Promise<PlanConfig> {
  const number = session.event.payload.pull_request?.number;
  try {
    return await session.observer.ask((facts) => {
      // The deployment states are read first or the rest is read again, but a pull request without labels needs none.
      const labels = labelsInEvent(session);
      const { payload, sha = '' } = session.event;
      if (number === undefined || (labels.length && !(payload.pull_request?.merged && facts.isLocal(sha)))) {
        facts.folders();
        // One of them may also spare the reading of the rules.
        const { branch } = session.event;
        const isQueueDispatch =
          isDispatch(session) && request.hasQueue && branch !== undefined && branch !== facts.defaultBranch();
        const pulls = isQueueDispatch ? facts.openPulls(branch) : [];
        for (const { name, label } of environmentsIn(request)) {
          if (labels.includes(label.toLowerCase()) || pulls.some((pull) => carries(pull, label))) facts.stored(name);
        }
      }
      return configOf(facts, request);
    });
  } catch (error) {
    if (!(error instanceof RulesError) || number === undefined) throw error;
    // A pull request that has closed or lost its label needs no rules to give its locks back.
    await releaseStale(session, (facts) => locksIn(facts, EVERYTHING).filter((lock) => pullOwning(lock) === number));
    throw error;
  }
}

/** Undefined for a dispatch without a deployment queue, and a schedule without declared environments or checks. */
function kindOf(facts: Facts, config: PlanConfig): RunKind | undefined {
  const { caller } = facts;
  const { environments, workflow, isDeclared } = config;
  const [isRollback, isCommand] = [config.rollback.length > 0, config.command !== undefined];
  // A branch whose workflow is older than the queue is dispatched all the same.
  const hasStoredQueue = ({ name }: EnvironmentConfig): boolean =>
    facts.stored(name).state.pipelines.some((pipeline) => pipeline.hasQueue && pipeline.workflow === workflow);
  const isOffDefault = (): boolean => caller.event.branch !== facts.defaultBranch();
  const hasQueue = config.hasQueue || (isDispatch(caller) && isOffDefault() && environments.some(hasStoredQueue));
  const isIgnored = isDispatch(caller)
    ? !hasQueue && !isRollback
    : isSchedule(caller) && !isDeclared && !rulesOf(facts)?.requiredChecks.length;
  if (isIgnored && !isCommand) return undefined;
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
  const pull = await observer.ask((facts) => facts.pull(run.number));
  if (pull.isFork) {
    const requested = config.environments.filter(({ label }) => carries(pull, label));
    const blocked = requested.map((environment) => ({ environment, obstacle: refused`${FORK}` }));
    return { ...emptyPlan(), requested, blocked, wanted: new Map(), affected: [] };
  }
  // Releases come first, so that a failure to take one lock does not keep another.
  await reconcile(session, (draft) => leave(draft, config, run, [...writer.affected.freed.keys()]));
  await dispatchNext(session);
  const { isOpen, labels } = await observer.ask((facts) => facts.pull(run.number), 'report');
  if (isOpen) await observer.ask((facts) => checkDeclared(facts, config), 'report');
  if (!isOpen || !labels.length) return { ...emptyPlan(), wanted: new Map(), affected: [] };
  const { answer } = await reconcile(session, (draft) => enter(draft, config, run));
  await dispatchNext(session, {
    freed: answer.affected,
    run: answer.blocked.map(({ environment }) => environment.name),
  });
  return answer;
}

function merged(a: Plan, b: Plan): Plan {
  return {
    requested: [...new Set([...a.requested, ...b.requested])],
    granted: [...a.granted, ...b.granted],
    blocked: [...a.blocked, ...b.blocked],
    deployments: [...a.deployments, ...b.deployments],
    remarks: [...a.remarks, ...b.remarks],
    warnings: [...a.warnings, ...b.warnings],
  };
}

/** Releases our stale locks on the environments that zerv.toml no longer declares, which no plan would look at. */
async function releaseUndeclared(session: Session, { isDeclared, environments }: PlanConfig): Promise<void> {
  const { action, pull_request: pull } = session.event.payload;
  if (
    !isDeclared ||
    (pull && isFromFork(pull, session.client.repository)) ||
    (pull && action !== 'closed' && action !== 'unlabeled')
  )
    return;
  const declared = environments.map(({ name }) => folderOf(name));
  const isUndeclared = ({ name, file }: Lock): boolean =>
    Boolean(file?.environment) && !declared.includes(folderOf(name));
  const among = (facts: Facts): Lock[] => locksIn(facts, EVERYTHING).filter(isUndeclared);
  if ((await session.observer.ask(among, 'report')).length) await releaseStale(session, among);
}

async function planOnce(session: Session, request: PlanRequest, command?: OperatorCommand): Promise<PlanResult> {
  const { observer, writer, log, event } = session;
  const config = await readConfig(session, request);
  if (!command) refuseLostCommand(session, config);
  for (const text of [...config.warnings, ...(await observer.ask((facts) => nameWarnings(facts, config)))])
    log.warn(text);

  await releaseUndeclared(session, config);
  const kind = await observer.ask((facts) => kindOf(facts, config));
  const pullRun = kind?.kind === 'pull' ? kind : undefined;
  const ofPull = pullRun && (await planPull(session, config, pullRun));
  let result: Plan = command ? await planCommand(session, config, command) : (ofPull ?? emptyPlan());
  if (kind?.kind === 'branch' || kind?.kind === 'schedule' || pullRun?.isFollowed)
    result = { ...result, ...merged(result, await planForBranch(session, config, ofPull?.granted)) };
  if ((kind?.kind ?? 'other') === 'other' && config.environments.length) {
    // It may have been dispatched for a pull request that has closed since.
    if (kind && isDispatch(session)) await dispatchNext(session, { run: config.environments.map(({ name }) => name) });
    result.remarks.push({ text: whyNothing(session, config, kind) });
  }
  for (const text of result.warnings) log.warn(text);

  const isOwn = (owner: number | undefined): boolean => !pullRun || owner === pullRun.number;
  const folders = writer.affected.removed.flatMap((lock) =>
    !command && isOwn(pullOwning(lock)) ? folderOf(lock.name) : [],
  );
  const released = config.environments.filter(({ name }) => folders.includes(folderOf(name)));
  const ending = {
    ...result,
    released,
    dispatched: session.dispatched,
    willBeDispatched: config.hasQueue && !config.rollback.length,
  };
  const buildsAmong = (environments: readonly EnvironmentConfig[]): Promise<Build[]> =>
    observer.ask((facts) => buildsFor(facts, environments, result), 'report');
  if (!pullRun || !ofPull) {
    const builds = await buildsAmong(config.environments);
    await refreshComments(session);
    const isDeployable = (facts: Facts): boolean =>
      event.branch === facts.defaultBranch() && !unchecked(facts, event.sha ?? '');
    return { ...ending, builds, deploy: event.name === 'push' && (await observer.ask(isDeployable, 'report')) };
  }
  const { number } = pullRun;
  const { pull, notes } = await observer.ask(
    (facts) => ({ pull: facts.pull(number), notes: notesFor(facts, config, number, ofPull) }),
    'report',
  );
  for (const message of notes) log.warn(message(quote));
  const { markdown, shown } = await keepComment(session, { number, config, plan: ofPull, released, notes });
  // A head can have run only where its pull request has asked to, and the comment keeps a row for each of those.
  const mayHaveRun = ({ name }: EnvironmentConfig): boolean =>
    !shown || pullRun.isFollowed === true || includesName(shown, name.environment);
  const builds = await buildsAmong(config.environments.filter(mayHaveRun));
  // This comes last, so that the pull request has released what it no longer asks for.
  if (isDispatch(session) && config.rollback.length) {
    throw userError`Nothing is rolled back, since ${quote(pull.branch)} is the branch of pull request #${number}. Deploy it with its label, or roll back to a tag.`;
  }
  return {
    ...ending,
    builds,
    markdown,
    deploy: !pull.isFork && carries(pull, config.deployLabel) && !isDispatch(session),
  };
}

export async function plan(run: Run, request: PlanRequest): Promise<PlanResult> {
  const command = request.command === undefined ? undefined : parseCommand(request.command);
  // Bad names are refused before any request.
  environmentsIn(request);
  const session = openSession(run, (name) => request.labelPrefix + name.environment);
  for (let tries = 1; ; tries++) {
    try {
      return await planOnce(session, request, command);
    } catch (error) {
      if (!(error instanceof RulesChangedError) || tries === 3) throw error;
      // It may have just locked an environment that the new rules no longer have.
      await releaseStale(session, (facts) =>
        locksIn(facts, EVERYTHING).filter((lock) => lock.file?.environment && isRemoved(facts, lock.name)),
      );
    }
  }
}
