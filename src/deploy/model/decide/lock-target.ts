import { quote, short, ZervError } from '../../../base/errors.js';
import { carries } from '../../../github/pulls.js';
import type { JobOwner, Owner } from '../../locks/file.js';
import { GLOBAL, includesName, isGlobal, isSameName, knownName, lockName, within, type LockName } from '../../names.js';
import { declarationOf, environmentOf, refuseUnknownBranch, RulesError, rulesOf } from '../environment.js';
import type { Environment } from '../environment.js';
import type { Facts } from '../facts.js';
import { folderOf, segment, type ServiceState, type Source } from '../format.js';
import { historyOf, pipelineFor, storedEnvironments } from '../history.js';
import { ownedBy } from '../locks.js';
import { literal, refused, userError, type Refusal } from '../obstacle.js';
import type { Intent } from '../refusals.js';
import { classifyRun, isDispatch } from '../trigger.js';
import type { Deployment } from './config.js';

/** Resolves the inputs of `lock`: for whom it runs, which commit it deploys, and whether `plan` meant the same. */

export interface LockRequest {
  /** As the inputs have it. zerv.toml may give it another prefix. */
  readonly name: LockName;
  readonly label: string;
  /** The input `owner`. */
  readonly named?: Owner;
  /** This job, which owns the lock unless a name or a pull request does. */
  readonly job: JobOwner;
  /** The entry of `deployments` that this job is for. */
  readonly entry?: Pick<Deployment, 'sha' | 'reason' | 'version'>;
  readonly isRollback: boolean;
  readonly allowedBranches?: readonly string[];
  readonly note?: string;
  readonly waitSeconds: number;
  readonly force: boolean;
  readonly version?: string;
}

export interface LockTarget {
  readonly name: LockName;
  readonly owner: Owner;
  /** None for a freeze, which is no deployment. */
  readonly intent?: Intent;
  /** Why the run may have nothing, if it was dispatched for a pull request that has closed since. */
  readonly refusal?: Refusal;
}

/** The name under the rules. A freeze or an unlock must work while those cannot be read, and then keeps the inputs'. */
export function nameUnderRules(facts: Facts, name: LockName, kind: 'deployment' | 'freeze' | 'unlock'): LockName {
  if (isGlobal(name)) return GLOBAL;
  try {
    const { environments = [], lockPrefix = name.prefix } = rulesOf(facts) ?? {};
    const known = environments.map((declared) => declared.name);
    const isChecked = known.length > 0 && (kind !== 'unlock' || includesName(known, name.environment));
    const environment = isChecked ? knownName('environment', name.environment, known) : name.environment;
    return lockName(lockPrefix, environment, name.service);
  } catch (error) {
    if (error instanceof RulesError && kind !== 'deployment') return name;
    throw error;
  }
}

export function environmentToLock<F extends Facts>(facts: F, request: LockRequest, name: LockName): F & Environment {
  const env = environmentOf(facts, name, { label: request.label, allowedBranches: request.allowedBranches?.slice() });
  refuseUnknownBranch(facts, name.environment, env.otherBranch);
  return env;
}

/** Whether the environment has got other services since `plan` listed this one. Packages come and go with commits. */
function isDropped(facts: Facts, name: LockName): boolean {
  const { pipelines } = facts.stored(name).state;
  const declared = declarationOf(facts, name.environment);
  if (!declared || !pipelines.length || pipelines.some(({ byPackage }) => byPackage)) return false;
  const all = declared.services?.length ? declared.services : pipelines.flatMap(({ services }) => services);
  return !includesName(all, name.service);
}

export function lockTargetOf(facts: Facts, request: LockRequest): LockTarget {
  const { caller } = facts;
  const { named, job, entry, isRollback } = request;
  const { branch } = caller.event;
  const given = caller.event.payload.pull_request;
  const isFreeze = named !== undefined && !isRollback && !(named.kind === 'pull' && named.number === given?.number);
  // The state comes first, since it may spare the reading of the rules.
  if (!isFreeze) facts.stored(request.name);
  const name = nameUnderRules(facts, request.name, isFreeze ? 'freeze' : 'deployment');
  if (isFreeze) return { name, owner: named };
  if (entry && isDropped(facts, name))
    return { name, owner: job, refusal: refused`zerv.toml no longer declares ${literal(name.key)}.` };

  const sha = entry?.sha ?? (given ? given.head?.sha : caller.event.sha);
  const version = request.version ?? entry?.version;
  const as = (owner: Owner, source: Source, command?: Intent['command']): LockTarget =>
    sha === undefined ? { name, owner } : { name, owner, intent: { sha, source, command, version } };
  if (given && named?.kind !== 'name') return as({ kind: 'pull', number: given.number }, given.number);
  if (named) return as(named, given ? 'other' : 'rollback');
  const env = environmentToLock(facts, request, name);
  const { command, pendingDeployments } = historyOf(facts, name);
  if (entry?.reason === 'pin' || entry?.reason === 'order') {
    if (branch === facts.defaultBranch()) return as(job, command?.source ?? 'default', entry.reason);
    throw userError`Commands run on the default branch, and this run is on ${quote(caller.event.ref)}. Give the command there.`;
  }
  const { label, queueWorkflow, otherBranch, tip } = env;
  const hasQueue = queueWorkflow !== undefined;
  // A run on a followed branch with a pull request may deploy both, and plan has said which this is.
  const isBranchEntry = pendingDeployments?.some(({ run, source }) => run === caller.run && source === 'default');
  const scope = { labels: [label], branches: [otherBranch], hasQueue, isRollback };
  const run = otherBranch === branch && isBranchEntry ? undefined : classifyRun(facts, scope);
  if (run?.kind === 'pull') return as({ kind: 'pull', number: run.number }, run.number);
  const isQueueDispatch = hasQueue && isDispatch(caller) && (caller.workflow ?? queueWorkflow) === queueWorkflow;
  if (run?.kind === 'other' && isQueueDispatch && branch !== undefined) {
    const refusal = refused`The branch ${literal(branch)} has no open pull request. Open one, with the label ${literal(label)}.`;
    return { name, owner: job, refusal };
  }
  if (isRollback) return as(job, 'rollback');
  return as(job, sha === undefined || branch === env.branch || (tip && facts.isWithin(sha, tip)) ? 'default' : 'other');
}

/** The services of an environment that this run's `plan` has listed, and whether they have a queue. */
function plannedIn({ caller, stored: read }: Facts, name: LockName): { services: string[]; hasQueue: boolean } {
  const stored = read(name);
  const isListed = (state: ServiceState): unknown => state.pendingDeployments?.some(({ run }) => run === caller.run);
  const services = stored.state.serviceStates.filter(isListed).map(({ service }) => service);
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
  const mayBeMeant = (folder: string): boolean =>
    folder !== folderOf(name) && folder.endsWith(segment(name.environment));
  const namesakes = storedEnvironments(facts, mayBeMeant).filter((it) => isSameName(it.environment, name.environment));
  const other = namesakes.find((each) => plannedIn(facts, each).services.length);
  if (!other) return undefined;
  const text = `plan has the lock-prefix ${quote(other.prefix)}, and lock has ${quote(name.prefix)}, so they use different locks. Give both the same lock-prefix.`;
  if (plannedIn(facts, other).hasQueue) throw new ZervError(text);
  return text;
}

/** Throws, or gives a warning, if `plan` had other inputs. That is a mistake which `if-blocked` does not excuse. */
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
