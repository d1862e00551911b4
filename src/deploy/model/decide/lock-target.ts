import { quote } from '../../../base/errors.js';
import type { JobOwner, Owner } from '../../locks/owner.js';
import { GLOBAL, includesName, isGlobal, lockName, type LockName } from '../../names.js';
import { classifyRun } from '../classify-run.js';
import type { Facts } from '../facts.js';
import { historyOf } from '../history.js';
import { literal, userError } from '../message.js';
import { refused, type Refusal } from '../obstacle.js';
import { declarationOf, knownName, policyOf, refuseUnknownBranch, RulesError, rulesOf, tipOf } from '../policy.js';
import type { Policy } from '../policy.js';
import type { Intent } from '../refusals.js';
import { isDispatch } from '../trigger.js';
import type { Deployment } from './config.js';

/** For whom `lock` runs, and which commit it deploys. */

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

/**
 * The name under the rules. A freeze or an unlock must work while those cannot be read, so it then keeps the inputs'.
 */
export function nameUnderRules(facts: Facts, name: LockName, kind: 'deployment' | 'freeze' | 'unlock'): LockName {
  if (isGlobal(name)) return GLOBAL;
  try {
    const rules = rulesOf(facts);
    const known = rules?.environments.map((declared) => declared.name) ?? [];
    const isChecked = known.length > 0 && (kind !== 'unlock' || declarationOf(rules, name.environment));
    const environment = isChecked ? knownName('environment', name.environment, known) : name.environment;
    return lockName(rules?.lockPrefix ?? name.prefix, environment, name.service);
  } catch (error) {
    if (error instanceof RulesError && kind !== 'deployment') return name;
    throw error;
  }
}

export function policyFor(facts: Facts, { label, allowedBranches }: LockRequest, name: LockName): Policy {
  const policy = policyOf(facts, name, { label, allowedBranches: allowedBranches && [...allowedBranches] });
  refuseUnknownBranch(facts, { name: name.environment, branch: policy.branch });
  return policy;
}

/**
 * Whether the environment has got other services since `plan` listed this one. Packages come and go with each commit.
 */
function isDropped(facts: Facts, name: LockName): boolean {
  const { pipelines } = facts.stored(name).state;
  const declared = declarationOf(rulesOf(facts), name.environment);
  if (!declared || !pipelines.length || pipelines.some(({ byPackage }) => byPackage)) return false;
  return !includesName(
    declared.services?.length ? declared.services : pipelines.flatMap(({ services }) => services),
    name.service,
  );
}

export function lockTargetOf(facts: Facts, request: LockRequest): LockTarget {
  const { caller } = facts;
  const { named, job, entry, isRollback } = request;
  const { branch, payload } = caller.event;
  const given = payload.pull_request;
  const isFreeze = named !== undefined && !isRollback && !(named.kind === 'pull' && named.number === given?.number);
  // The state comes first, since it may spare the reading of the rules.
  if (!isFreeze) facts.stored(request.name);
  const name = nameUnderRules(facts, request.name, isFreeze ? 'freeze' : 'deployment');
  if (isFreeze) return { name, owner: named };

  const sha = entry?.sha ?? (given ? given.head?.sha : caller.event.sha);
  if (entry && isDropped(facts, name))
    return { name, owner: job, refusal: refused`zerv.toml no longer declares ${literal(name.key)}.` };
  const as = (owner: Owner, source: Intent['source'], command?: Intent['command']): LockTarget => ({
    ...{ name, owner },
    intent: sha === undefined ? undefined : { sha, source, command, version: request.version ?? entry?.version },
  });
  if (given && named?.kind !== 'name') return as({ kind: 'pull', number: given.number }, given.number);
  if (named) return as(named, given ? 'other' : 'rollback');
  const policy = policyFor(facts, request, name);
  const isDefault = branch === facts.defaultBranch();
  const { command, pendingDeployments } = historyOf(facts, name);
  if (entry?.reason === 'pin' || entry?.reason === 'order') {
    if (isDefault) return as(job, command?.source ?? 'default', entry.reason);
    throw userError`Commands run on the default branch, and this run is on ${quote(caller.event.ref)}. Give the command there.`;
  }
  const { label, queueWorkflow } = policy;
  const hasQueue = queueWorkflow !== undefined;
  // A run on a followed branch with a pull request may deploy both, and plan has said which this is.
  const isBranchEntry = pendingDeployments?.some(({ run, source }) => run === caller.run && source === 'default');
  const scope = { labels: [label], branches: [policy.branch], hasQueue, isRollback, isCommand: false };
  const run = policy.branch === branch && isBranchEntry ? undefined : classifyRun(facts, scope);
  if (run?.kind === 'pull') return as({ kind: 'pull', number: run.number }, run.number);
  const isQueueDispatch = hasQueue && isDispatch(caller) && (caller.workflow ?? queueWorkflow) === queueWorkflow;
  if (run?.kind === 'other' && isQueueDispatch && branch !== undefined) {
    const refusal = refused`The branch ${literal(branch)} has no open pull request. Open one, with the label ${literal(label)}.`;
    return { name, owner: job, refusal };
  }
  if (isRollback) return as(job, 'rollback');
  if (sha === undefined || branch === (policy.branch ?? facts.defaultBranch())) return as(job, 'default');
  const tip = tipOf(facts, policy);
  return as(job, tip !== undefined && facts.isWithin(sha, tip) ? 'default' : 'other');
}
