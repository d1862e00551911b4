import { short } from '../../base/errors.js';
import { within, type LockName } from '../names.js';
import { unchecked } from './checks.js';
import { branchRefusal, pendingGate, pullRefusal } from './claims.js';
import type { Facts, Lock } from './facts.js';
import type { Commit, StoredCommand } from './format.js';
import { gateFor } from './gates.js';
import { historyOf, isRetagged, surelyRunning, verifiedCommits } from './history.js';
import { locksNamed } from './locks.js';
import { commandText, literal, text, type Message } from './message.js';
import { refused, superseded, type Refusal } from './obstacle.js';
import { branchOf, branchText, tipOf, type Policy } from './policy.js';
import { rollbacksOf } from './renames.js';
import { isDispatch } from './trigger.js';

/**
 * "May this commit be deployed here?" `plan`, `lock`, dispatching and `status` all ask `refusalOf`, and nothing else.
 */

export interface Intent extends Commit {
  readonly version?: string;
  /** A person has requested it: as a pin, or with `deploy`. */
  readonly command?: 'pin' | 'order';
}

/** The pin that is in force. It lasts as long as the freeze that it came with. */
export function pinOf(facts: Facts, name: LockName): StoredCommand | undefined {
  const { command } = historyOf(facts, name);
  return command?.lock && pinLockOf(facts, name, command.lock) ? command : undefined;
}

/** The freeze of the environment or of the service alone that has this commit. */
export function pinLockOf(facts: Facts, name: LockName, sha: string | undefined): Lock | undefined {
  return locksNamed(facts, [within(name), name]).find((lock) => lock.sha === sha);
}

/** Whether a rollback was meant to remove this commit, or one that it contains. */
export function isRolledBackFrom(facts: Facts, policy: Policy, name: LockName, sha: string): boolean {
  const isRemovedBy = (at: string): boolean =>
    at === tipOf(facts, policy) || (sha !== tipOf(facts, policy) && facts.isWithin(sha, at) === true);
  return rollbacksOf(facts, policy, name).some(isRemovedBy);
}

/** What the state knows to be of the branch needs no comparison, which GitHub may fail to make. */
export function isOnBranch(facts: Facts, policy: Policy, name: LockName, sha: string): boolean {
  const tip = tipOf(facts, policy);
  return (
    tip === undefined || verifiedCommits(historyOf(facts, name)).includes(sha) || facts.isWithin(sha, tip) === true
  );
}

function toGoBack({ isDeclared, name }: Policy, sha: string): Message {
  const how = isDeclared ? commandText('pin', name.environment, short(sha)) : 'name the environment in rollback';
  return text`To deploy it all the same, ${how}.`;
}

/** A newer tip alone does not supersede a commit, since the tip's own run may never deploy. */
function backwards(facts: Facts, policy: Policy, name: LockName, sha: string): Message | undefined {
  const tip = tipOf(facts, policy);
  // The tip is behind what was deployed only after a force-push, which is how someone asks for that.
  if (sha === tip) return undefined;
  if (facts.stored(name).isUnreadable) return () => 'it is not the newest, and the deployment state cannot be read.';
  const { newest, running, starts } = historyOf(facts, name);
  // A package may get again what it runs, if it is the same in the newest commit.
  if (!starts.length && running?.sha === sha && running.sameAs === newest) return undefined;
  // A deployment that never reported back may have gone through. And a package's `newest` may be a commit that left it
  // unchanged and that a force-push has dropped, so what it runs counts too.
  const others = [running ?? [], starts].flat().flatMap((each) => (each.source === 'default' ? each.sha : []));
  const deployed = [newest ?? [], others].flat();
  const isDropped = (commit: string): boolean => tip !== undefined && facts.isWithin(commit, tip) === false;
  const newer = deployed.find((other) => other !== sha && facts.isWithin(sha, other) && !isDropped(other));
  if (newer) return () => `the newer commit ${short(newer)} was deployed there.`;
  // The listing may lag behind the push that started this run.
  if (!isDropped(sha) || facts.isWithin(sha, facts.headOf(branchOf(facts, policy)) ?? sha) !== false) return undefined;
  return text`it is no longer on ${branchText(policy)}.`;
}

function branchCommitRefusal(facts: Facts, policy: Policy, name: LockName, intent: Intent): Refusal | undefined {
  const { sha, command } = intent;
  const why =
    !command && isRolledBackFrom(facts, policy, name, sha)
      ? () => 'the environment was rolled back, and waits for a new commit.'
      : backwards(facts, policy, name, sha);
  if (why) return superseded(sha, text`${why} ${toGoBack(policy, sha)}`);
  const history = historyOf(facts, name);
  const hasRun = sha === history.newest || verifiedCommits(history).includes(sha);
  return (command ? undefined : gateFor(facts, policy, name, sha)) ?? (hasRun ? undefined : unchecked(facts, sha));
}

/** A re-run only replays a rollback, and must not undo what a later run has deployed. Runs are numbered in order. */
function outdatedRollback(facts: Facts, name: LockName, sha: string): Refusal | undefined {
  const { run, attempt } = facts.caller;
  if (attempt === 1) return undefined;
  const { running, lastFailure, starts } = historyOf(facts, name);
  const later = [running ?? [], lastFailure ?? [], starts]
    .flat()
    .find((deployment) => Number(deployment.run) > Number(run) && deployment.sha !== sha);
  if (!later) return undefined;
  const what = `run ${later.run} deployed ${short(later.sha)} after this rollback was asked for.`;
  return superseded(sha, () => `${what} To roll back again, start a new run.`);
}

/** A commit that is neither a pull request's head nor of the branch has met no condition. */
function otherRefRefusal(facts: Facts, policy: Policy, name: LockName, { sha, source }: Commit): Refusal | undefined {
  const { caller } = facts;
  const { branch, tag } = caller.event;
  const byBranch = branchRefusal(policy, branch ?? tag ?? '');
  const isByHand = source === 'rollback' || (isDispatch(caller) && branch !== undefined);
  if (!policy.isDeclared && !byBranch && !(isByHand && policy.require.length)) return undefined;
  if (source === 'rollback' && isOnBranch(facts, policy, name, sha)) return undefined;
  if (byBranch && !policy.isDeclared) return byBranch;
  const rule = policy.isDeclared ? 'is declared in zerv.toml' : 'has conditions in require';
  const fix = source === 'rollback' ? 'roll it back to' : 'deploy a labelled pull request or';
  return refused`${literal(name.environment)} ${rule}, so ${fix} a commit of ${branchText(policy)}.`;
}

/**
 * The job of a command may come late, or be run again, when a later command or an `unfreeze` has replaced that command.
 */
function supersededCommand(facts: Facts, name: LockName, { sha, command }: Intent): Refusal | undefined {
  const current = command === 'pin' ? pinOf(facts, name) : historyOf(facts, name).command;
  if (current?.sha === sha && (command === 'pin' || current.run === facts.caller.run)) return undefined;
  return superseded(sha, () => 'the command to deploy it no longer stands. Give the command again.');
}

/** The job of a build may come after that of the same commit under its tag. */
function untagged(facts: Facts, name: LockName, { sha, version }: Intent): Refusal | undefined {
  const running = surelyRunning(historyOf(facts, name));
  if (running?.sha !== sha || !isRetagged(version, running.version) || isRetagged(running.version, version))
    return undefined;
  return superseded(sha, text`it runs there under its tag already, as ${literal(running.version ?? '')}.`);
}

export function refusalOf(facts: Facts, policy: Policy, name: LockName, intent: Intent): Refusal | undefined {
  const { sha, source, command } = intent;
  const lapsed = command && supersededCommand(facts, name, intent);
  if (lapsed || command === 'pin') return lapsed;
  if (source === 'default') return branchCommitRefusal(facts, policy, name, intent) ?? untagged(facts, name, intent);
  if (source === 'rollback') return outdatedRollback(facts, name, sha) ?? otherRefRefusal(facts, policy, name, intent);
  if (source === 'other') return otherRefRefusal(facts, policy, name, intent) ?? unchecked(facts, sha);
  const pull = facts.pull(source);
  const outdated = (): Refusal | undefined =>
    sha === pull.head
      ? undefined
      : superseded(sha, () => `the head of pull request #${source} is now ${short(pull.head)}.`);
  // A job that runs has been let in by GitHub, and whether to ask again after a rejection is for `plan` to say.
  const refusal = pullRefusal(facts, policy, pull, [name], true);
  return refusal ?? outdated() ?? pendingGate(facts, policy, [name], source) ?? untagged(facts, name, intent);
}
