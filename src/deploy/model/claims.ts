import { short, ZervError } from '../../base/errors.js';
import { matchesBranch } from '../../base/patterns.js';
import { carries, type Pull } from '../../github/pulls.js';
import type { Condition } from '../../settings/environments.js';
import type { Owner } from '../locks/owner.js';
import { isGlobal, type LockName } from '../names.js';
import { unchecked } from './checks.js';
import type { Judge } from './draft.js';
import type { Facts } from './facts.js';
import type { Eviction } from './format.js';
import { onlyByCommand, unverified } from './gates.js';
import { evictionOf, historyOf, pendingOf } from './history.js';
import { isFrozenAlone, rivalsOf } from './locks.js';
import { literal, literals, text, type Message } from './message.js';
import { refused, type Blocker, type Refusal } from './obstacle.js';
import { branchOf, hasGates, isRemoved, namesOf, policyOf, rulesOf, type Policy } from './policy.js';
import { hasEnded, progressOf } from './progress.js';
import { inheritedFreeze } from './renames.js';
import { FORK } from './trigger.js';

/**
 * Who has a right to an environment. The one answer decides whether a pull request may take it, wait for it, deploy
 * to it and keep it, so a holder that no longer meets the rules has a stale lock like one that has closed.
 */

type BranchRule = Pick<Policy, 'name' | 'allowedBranches' | 'isDeclared'>;

export function branchRefusal({ name, allowedBranches, isDeclared }: BranchRule, branch: string): Refusal | undefined {
  const patterns = allowedBranches.find((list) => !matchesBranch(list, branch));
  if (!patterns) return undefined;
  const from = patterns.length ? literals(patterns) : 'the default branch';
  const key = isDeclared ? 'allowed_branches in zerv.toml' : 'allowed-branches';
  return refused`${literal(name.environment)} is only for ${from}, not for the branch ${literal(branch)}. Deploy from an allowed branch, or change ${key}.`;
}

/** `demand` completes "needs a pull request that is...". */
const CONDITIONS: Record<
  Exclude<Condition, 'checks'>,
  { isMet: (facts: Facts, pull: Pull) => boolean; demand: string }
> = {
  ready: { isMet: (_facts, pull) => !pull.isDraft, demand: 'ready for review (not a draft)' },
  approved: { isMet: (facts, pull) => facts.isApproved(pull), demand: 'approved at its newest commit' },
  'up-to-date': {
    isMet: (facts, { base, head }) => {
      const tip = facts.branches().get(base);
      return tip !== undefined && facts.isWithin(tip, head) === true;
    },
    demand: 'up-to-date with its base branch',
  },
};

/** A pull request brings the commits of the open ones that it is stacked on, so those must meet the conditions too. */
function conditionRefusal(facts: Facts, policy: Policy, top: Pull): Refusal | undefined {
  const names = policy.require.filter((name) => name !== 'checks');
  const stack = new Map(names.length ? [[top.number, top]] : []);
  for (const pull of stack.values()) {
    const unmet = names.flatMap((name) => {
      const condition = Object.hasOwn(CONDITIONS, name) ? CONDITIONS[name as keyof typeof CONDITIONS] : undefined;
      return condition?.isMet(facts, pull) ? [] : (condition?.demand ?? 'checked by a newer release of this action');
    });
    if (unmet.length) {
      const below = pull === top ? '' : ` This one is stacked on #${pull.number}, which is not.`;
      return refused`${literal(policy.name.environment)} needs a pull request that is ${unmet.join(' and ')}.${below}`;
    }
    if (pull.base === facts.defaultBranch() || pull.base === branchOf(facts, policy)) continue;
    for (const lower of facts.openPulls(pull.base)) if (!stack.has(lower.number)) stack.set(lower.number, lower);
  }
  return undefined;
}

/** The condition `checks`. A head's checks cover the pull requests that it is stacked on. */
export function pullChecks(facts: Facts, { require }: Policy, head: string): Refusal | undefined {
  if (!require.includes('checks')) return undefined;
  if (rulesOf(facts)?.requiredChecks.length) return unchecked(facts, head);
  return refused`require has checks, and none are named. Add required_checks to the default branch's zerv.toml.`;
}

/** The gate that a pull request's head waits at, while it keeps its lock or its place in the queue. */
export function pendingGate(
  facts: Facts,
  policy: Policy,
  names: readonly LockName[],
  number: number,
): Refusal | undefined {
  if (!hasGates(policy)) return undefined;
  const { head } = facts.pull(number);
  return pullChecks(facts, policy, head) ?? unverified(facts, policy, names, head);
}

export function evictionText({ until }: Eviction, label: string): Message {
  const why = {
    forced: 'lost the environment to a forced unlock',
    expired: 'was evicted, since its hold had ended and others were waiting',
    rollback: 'lost the environment to a rollback',
  }[until?.why ?? 'forced'];
  return text`This pull request ${why}. To ask for it again, ${until ? 'push a commit, or ' : ''}remove the label ${literal(label)} and add it back.`;
}

/** Those of the names from which the pull request was not evicted. */
export function admitted(facts: Facts, names: readonly LockName[], pull: Pull): LockName[] {
  return names.filter((name) => !evictionOf(historyOf(facts, name), pull));
}

function declined(facts: Facts, name: LockName, { head, number }: Pull): Refusal | undefined {
  const commit = { sha: head, source: number };
  const run = pendingOf(historyOf(facts, name), commit)?.run;
  const progress = run === undefined || run === facts.caller.run ? undefined : progressOf(facts, name, commit);
  if (progress !== 'rejected' && progress !== 'barred') return undefined;
  return refused`${declineText(progress, head, run ?? '', name.environment)}`;
}

export function declineText(progress: 'rejected' | 'barred', sha: string, run: string, environment: string): Message {
  return progress === 'rejected'
    ? text`A reviewer rejected ${short(sha)} for ${literal(environment)} in run ${run}. To ask again, re-run that run or push a commit.`
    : text`GitHub did not start the job for ${literal(environment)} in run ${run}, as when the Environment's branch rule refuses the run's ref. Allow that ref under Settings, Environments, and re-run that run.`;
}

/**
 * Why the pull request may have none of the names, whoever holds them. `isAsked`: a person asks with this very run,
 * which outweighs an earlier rejection.
 */
export function pullRefusal(
  facts: Facts,
  policy: Policy,
  pull: Pull,
  names: readonly LockName[],
  isAsked = false,
): Refusal | undefined {
  const { label } = policy;
  if (!carries(pull, label)) {
    const fix = pull.isOpen ? text`does not have the label ${literal(label)}. Add it` : 'is closed. Reopen it';
    return refused`Pull request #${pull.number} ${fix} to deploy to ${literal(policy.name.environment)}.`;
  }
  if (pull.isFork) return refused`${FORK}`;
  if (isRemoved(facts, policy.name))
    return refused`zerv.toml no longer declares ${literal(policy.name.key)}. Remove its label.`;
  if (policy.deploy === 'manual') return onlyByCommand(policy);
  const [first] = names;
  const eviction = first && !admitted(facts, names, pull).length && evictionOf(historyOf(facts, first), pull);
  if (eviction) return refused`${evictionText(eviction, label)}`;
  const byRule = branchRefusal(policy, pull.branch) ?? conditionRefusal(facts, policy, pull);
  const checks = byRule ? undefined : pullChecks(facts, policy, pull.head);
  if (checks?.kind === 'refused') return checks;
  return byRule ?? (isAsked ? undefined : names.map((name) => declined(facts, name, pull)).find(Boolean));
}

/** Whether a lock's owner still has a right to it. Whatever cannot be checked counts as held. */
export const verdictOn: Judge = (facts, { name, file, fault }) => {
  const owner = file?.owner;
  if (!owner) return { isGone: false, why: fault };
  if (owner.kind === 'name' || isGlobal(name)) return { isGone: false };
  try {
    if (owner.kind === 'run')
      return hasEnded(facts, owner) ? { isGone: true, why: 'Its run has ended.' } : { isGone: false };
    const pull = facts.pull(owner.number);
    if (!pull.isOpen) return { isGone: true, isFinal: pull.isMerged, why: 'Its pull request is closed.' };
    const label = owner.label ?? facts.labelOf(name);
    if (label === undefined) return { isGone: false };
    if (!carries(pull, label)) return { isGone: true, why: 'Its label is gone.' };
    const refusal = pullRefusal(facts, policyOf(facts, name, { label }), pull, [name]);
    return refusal ? { isGone: true, why: 'Its pull request may no longer have it.' } : { isGone: false };
  } catch (error) {
    if (!(error instanceof ZervError)) throw error;
    return { isGone: false, why: error.message };
  }
};

/** The groups in which a branch deploys the services: each package or frozen service alone, and the others together. */
export function groupsOf(facts: Facts, { name, services, byPackage }: Policy): LockName[][] {
  const all = namesOf(name, services);
  const alone = new Set(all.filter((each) => byPackage || isFrozenAlone(facts, each)));
  return [all.filter((each) => !alone.has(each)), ...[...alone].map((each) => [each])].filter(({ length }) => length);
}

/** A pull request goes on without a service that is frozen by itself. It still needs all its packages. */
export function unfrozen(facts: Facts, { byPackage }: Policy, names: readonly LockName[]): readonly LockName[] {
  const others = byPackage ? names : names.filter((name) => !isFrozenAlone(facts, name));
  return others.length ? others : names;
}

/** The first live lock that keeps this owner, or anyone, from one of the names. */
export function blockerOf(facts: Facts, names: readonly LockName[], owner?: Owner): Blocker | undefined {
  for (const lock of rivalsOf(facts, names, owner)) {
    const { isGone, why } = verdictOn(facts, lock);
    if (!isGone) return { lock, why };
  }
  return undefined;
}

/** As `blockerOf`, for a deployment, which the freeze of a former name also stops. */
export function blockerFor(
  facts: Facts,
  policy: Policy,
  names: readonly LockName[],
  owner?: Owner,
): Blocker | undefined {
  return blockerOf(facts, names, owner) ?? names.map((name) => inheritedFreeze(facts, policy, name)).find(Boolean);
}
