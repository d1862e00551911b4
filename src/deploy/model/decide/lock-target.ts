import { quote, ZervError } from '../../../base/errors.js';
import { carries } from '../../../github/pulls.js';
import type { JobOwner, Owner } from '../../locks/owner.js';
import { GLOBAL, isGlobal, lockName, type LockName } from '../../names.js';
import { orElse, type Facts } from '../facts.js';
import { historyOf } from '../history.js';
import { refused, type Refusal } from '../obstacle.js';
import {
  declarationOf,
  knownEnvironment,
  policyOf,
  refuseUnknownBranch,
  RulesError,
  rulesOf,
  tipOf,
  type Policy,
} from '../policy.js';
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
  readonly lapse?: Refusal;
}

/** The name under the rules. A freeze or an unlock must work while those cannot be read, so it then keeps the inputs'. */
export function nameUnderRules(facts: Facts, name: LockName, kind: 'deployment' | 'freeze' | 'unlock'): LockName {
  if (isGlobal(name)) return GLOBAL;
  try {
    const rules = rulesOf(facts);
    const known = rules?.environments.map((declared) => declared.name) ?? [];
    const isChecked = known.length > 0 && (kind !== 'unlock' || declarationOf(rules, name.environment));
    const environment = isChecked ? knownEnvironment('environment', name.environment, known) : name.environment;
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
 * With `hand-over`, a dispatch on a pull request's branch is that pull request. Without, a workflow may have long been
 * used to deploy any branch by hand, so only a pull request with the label counts.
 */
function dispatchedFor(
  facts: Facts,
  request: LockRequest,
  policy: Policy,
  name: LockName,
  branch: string,
): number | Refusal | undefined {
  const { caller } = facts;
  const dispatchesNext = policy.queueWorkflow !== undefined;
  const isFollowed = policy.branch === branch;
  if (
    isFollowed &&
    historyOf(facts, name).pendingDeployments?.some(({ run, source }) => run === caller.run && source === 'default')
  )
    return undefined;
  const pulls = dispatchesNext ? facts.openPulls(branch) : orElse(() => facts.openPulls(branch), []);
  const anyWillDo = (dispatchesNext && !isFollowed) || request.isRollback;
  const pull = pulls.find((each) => carries(each, policy.label)) ?? (anyWillDo ? pulls[0] : undefined);
  if (pull) return pull.number;
  if (
    !dispatchesNext ||
    isFollowed ||
    request.isRollback ||
    (caller.workflow ?? policy.queueWorkflow) !== policy.queueWorkflow
  )
    return undefined;
  return refused(
    (literal) =>
      `The branch ${literal(branch)} has no open pull request. Open one, with the label ${literal(policy.label)}.`,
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
  const as = (owner: Owner, source: Intent['source'], command?: Intent['command']): LockTarget => ({
    ...{ name, owner },
    intent: sha === undefined ? undefined : { sha, source, command, version: request.version ?? entry?.version },
  });
  if (given && named?.kind !== 'name') return as({ kind: 'pull', number: given.number }, given.number);
  if (named) return as(named, given ? 'other' : 'rollback');
  const policy = policyFor(facts, request, name);
  const isDefault = branch === facts.defaultBranch();
  if (entry?.reason === 'pin' || entry?.reason === 'order') {
    if (!isDefault)
      throw new ZervError(
        `Commands run on the default branch, and this run is on ${quote(caller.event.ref)}. Give the command there.`,
      );
    return as(job, historyOf(facts, name).command?.source ?? 'default', entry.reason);
  }
  const whose =
    isDispatch(caller) && branch !== undefined && !isDefault
      ? dispatchedFor(facts, request, policy, name, branch)
      : undefined;
  if (typeof whose === 'number') return as({ kind: 'pull', number: whose }, whose);
  if (whose) return { name, owner: job, lapse: whose };
  if (isRollback) return as(job, 'rollback');
  if (sha === undefined || branch === (policy.branch ?? facts.defaultBranch())) return as(job, 'default');
  const tip = tipOf(facts, policy);
  return as(job, tip !== undefined && facts.isWithin(sha, tip) ? 'default' : 'other');
}
