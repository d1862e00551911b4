import { ZervError } from '../../base/errors.js';
import { matchesBranch } from '../../base/patterns.js';
import { carries, type Pull } from '../../github/pulls.js';
import type { Owner } from '../locks/file.js';
import { isGlobal, type LockName, type LockNames } from '../names.js';
import { environmentOf, isRemoved, rulesOf, type Environment } from './environment.js';
import type { Facts, Judge, Verdict } from './facts.js';
import { onlyByCommand, unchecked, unverified } from './gates.js';
import { evictionOf, historyOf, pendingOf } from './history.js';
import { isFrozenAlone, rivalsOf } from './locks.js';
import { literal, literals, refused, text, type Blocker, type Message, type Refusal } from './obstacle.js';
import { declineText, hasEnded, progressOf } from './progress.js';
import { inheritedFreeze } from './renames.js';
import { FORK } from './trigger.js';

/**
 * Who has a right to an environment. The one answer decides whether a pull request may take it, wait for it, deploy
 * to it and keep it, so a holder that no longer meets the rules has a stale lock like one that has closed.
 */

type BranchRule = Pick<Environment, 'name' | 'allowedBranches' | 'isDeclared'>;

export function branchRefusal({ name, allowedBranches, isDeclared }: BranchRule, branch: string): Refusal | undefined {
  const patterns = allowedBranches.find((list) => !matchesBranch(list, branch));
  if (!patterns) return undefined;
  const from = patterns.length ? literals(patterns) : 'the default branch';
  const key = isDeclared ? 'allowed_branches in zerv.toml' : 'allowed-branches';
  return refused`${literal(name.environment)} is only for ${from}, not for the branch ${literal(branch)}. Deploy from an allowed branch, or change ${key}.`;
}

/** Completes "needs a pull request that is...", unless it meets the condition. `checks` is a gate of its own. */
function unmet(facts: Facts, pull: Pull, condition: string): string | false {
  if (condition === 'ready') return pull.isDraft && 'ready for review (not a draft)';
  if (condition === 'approved') return !facts.isApproved(pull) && 'approved at its newest commit';
  if (condition !== 'up-to-date') return 'checked by a newer release of this action';
  const tip = facts.branches().get(pull.base);
  return (tip === undefined || !facts.isWithin(tip, pull.head)) && 'up-to-date with its base branch';
}

/** A pull request brings the commits of the open ones that it is stacked on, so those must meet the conditions too. */
function conditionRefusal(env: Environment, top: Pull): Refusal | undefined {
  const conditions = env.require.filter((name) => name !== 'checks');
  const stack = new Map(conditions.length ? [[top.number, top]] : []);
  for (const pull of stack.values()) {
    const demands = conditions.flatMap((name) => unmet(env, pull, name) || []).join(' and ');
    const below = pull !== top && ` This one is stacked on #${pull.number}, which is not.`;
    if (demands) return refused`${literal(env.name.environment)} needs a pull request that is ${demands}.${below}`;
    if (pull.base === env.defaultBranch() || pull.base === env.branch) continue;
    for (const lower of env.openPulls(pull.base)) if (!stack.has(lower.number)) stack.set(lower.number, lower);
  }
  return undefined;
}

/** The condition `checks`. A head's checks cover the pull requests that it is stacked on. */
function pullChecks(env: Environment, head: string): Refusal | undefined {
  if (!env.require.includes('checks')) return undefined;
  if (rulesOf(env)?.requiredChecks.length) return unchecked(env, head, true);
  return refused`require has checks, and none are named. Add required_checks to the default branch's zerv.toml.`;
}

/** Whether a pull request that may have the environment can still have to wait, whoever holds it. */
export function hasGates({ after, require }: Environment): boolean {
  return after.length > 0 || require.includes('checks');
}

/** The gate that a pull request's head waits at, while it keeps its lock or its place in the queue. */
export function pendingGate(env: Environment, names: LockNames, number: number): Refusal | undefined {
  const head = hasGates(env) ? env.pull(number).head : undefined;
  return head === undefined ? undefined : (pullChecks(env, head) ?? unverified(env, names, head));
}

/** Undefined unless the pull request was evicted from all of the names. */
export function evictionText(env: Environment, names: LockNames, pull: Pull): Message | undefined {
  const [eviction, ...others] = names.map((name) => evictionOf(historyOf(env, name), pull));
  if (!eviction || !others.every(Boolean)) return undefined;
  const why = {
    forced: 'lost the environment to a forced unlock',
    expired: 'was evicted, since its hold had ended and others were waiting',
    rollback: 'lost the environment to a rollback',
  }[eviction.until?.why ?? 'forced'];
  return text`This pull request ${why}. To ask for it again, ${eviction.until && 'push a commit, or '}remove the label ${literal(env.label)} and add it back.`;
}

function declined(facts: Facts, name: LockName, { head, number }: Pull): Message | undefined {
  const commit = { sha: head, source: number };
  const run = pendingOf(historyOf(facts, name), commit)?.run;
  if (run === undefined || run === facts.caller.run) return undefined;
  return declineText(progressOf(facts, name, commit), head, run, name);
}

/**
 * Why the pull request may have none of the names, whoever holds them. `isAsked`: a person asks with this very run,
 * which outweighs an earlier rejection.
 */
export function pullRefusal(env: Environment, pull: Pull, names: LockNames, isAsked = false): Refusal | undefined {
  if (!carries(pull, env.label)) {
    const fix = pull.isOpen ? text`does not have the label ${literal(env.label)}. Add it` : 'is closed. Reopen it';
    return refused`Pull request #${pull.number} ${fix} to deploy to ${literal(env.name.environment)}.`;
  }
  if (pull.isFork) return refused`${FORK}`;
  if (isRemoved(env, env.name))
    return refused`zerv.toml no longer declares ${literal(env.name.key)}. Remove its label.`;
  if (env.deploy === 'manual') return onlyByCommand(env.name);
  const eviction = evictionText(env, names, pull);
  if (eviction) return refused`${eviction}`;
  const byRule = branchRefusal(env, pull.branch) ?? conditionRefusal(env, pull) ?? pullChecks(env, pull.head);
  if (byRule?.kind === 'refused') return byRule;
  const decline = isAsked ? undefined : names.map((name) => declined(env, name, pull)).find(Boolean);
  return decline && refused`${decline}`;
}

/** Whether a lock's owner still has a right to it. Whatever cannot be checked counts as held. */
export const verdictOn: Judge = (facts, { name, file, fault }) => {
  const owner = file?.owner;
  const goneIf = (isGone: boolean, why: string): Verdict => (isGone ? { isGone, why } : { isGone });
  if (!owner) return { isGone: false, why: fault };
  if (owner.kind === 'name' || isGlobal(name)) return { isGone: false };
  try {
    if (owner.kind === 'run') return goneIf(hasEnded(facts, owner), 'Its run has ended.');
    const pull = facts.pull(owner.number);
    if (!pull.isOpen) return { isGone: true, isFinal: pull.isMerged, why: 'Its pull request is closed.' };
    const label = owner.label ?? facts.labelOf(name);
    if (label === undefined || !carries(pull, label)) return goneIf(label !== undefined, 'Its label is gone.');
    const isRefused = pullRefusal(environmentOf(facts, name, { label }), pull, [name]) !== undefined;
    return { ...goneIf(isRefused, 'Its pull request may no longer have it.'), isRefused };
  } catch (error) {
    if (!(error instanceof ZervError)) throw error;
    return { isGone: false, why: error.message };
  }
};

/** The groups in which a branch deploys the services: each package or frozen service alone, and the others together. */
export function groupsOf(env: Environment): LockName[][] {
  const all = env.names();
  const alone = new Set(all.filter((each) => env.byPackage || isFrozenAlone(env, each)));
  return [all.filter((each) => !alone.has(each)), ...[...alone].map((each) => [each])].filter(({ length }) => length);
}

/** The first live lock that keeps this owner, or anyone, from one of the names. */
export function blockerOf(facts: Facts, names: LockNames, owner?: Owner): Blocker | undefined {
  for (const lock of rivalsOf(facts, names, owner)) {
    const { isGone, why } = verdictOn(facts, lock);
    if (!isGone) return { kind: 'held', lock, why };
  }
  return undefined;
}

/** As `blockerOf`, for a deployment, which the freeze of a former name also stops. */
export function blockerFor(env: Environment, names: LockNames, owner?: Owner): Blocker | undefined {
  return blockerOf(env, names, owner) ?? names.map((name) => inheritedFreeze(env, name)).find(Boolean);
}
