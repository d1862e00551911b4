import { short } from '../../base/errors.js';
import { within, type LockName } from '../names.js';
import { branchRefusal, pendingGate, pullRefusal } from './claims.js';
import type { Environment } from './environment.js';
import type { Facts, Lock } from './facts.js';
import type { Commit, StoredCommand } from './format.js';
import { gateFor, unchecked } from './gates.js';
import { historyOf, isRetagged, surelyRunning, verifiedCommits } from './history.js';
import { locksNamed } from './locks.js';
import { commandText, literal, refused, superseded, text, type Part, type Refusal } from './obstacle.js';
import { rollbacksOf } from './renames.js';
import { isDispatch } from './trigger.js';

/** Whether a commit may be deployed here. `plan`, `lock`, dispatching and `status` all ask `refusalOf`. */

export interface Intent extends Commit {
  readonly version?: string;
  /** A person has requested it: as a pin, or with `deploy`. */
  readonly command?: 'pin' | 'order';
}

/** The freeze of the environment, or of the service alone, that the service's last command came with. */
export function pinLockOf(facts: Facts, name: LockName): Lock | undefined {
  const sha = historyOf(facts, name).command?.lock;
  return sha === undefined ? undefined : locksNamed(facts, [within(name), name]).find((lock) => lock.sha === sha);
}

/** The pin that is in force. It lasts as long as its freeze. */
export function pinOf(facts: Facts, name: LockName): StoredCommand | undefined {
  return pinLockOf(facts, name) && historyOf(facts, name).command;
}

/** Whether a rollback was meant to remove this commit, or one that it contains. */
export function isRolledBackFrom(env: Environment, name: LockName, sha: string): boolean {
  return rollbacksOf(env, name).some((at) => at === env.tip || (sha !== env.tip && env.isWithin(sha, at)));
}

/** What the state knows to be of the branch needs no comparison, which GitHub may fail to make. */
export function isOnBranch(env: Environment, name: LockName, sha: string): boolean {
  return !env.tip || verifiedCommits(historyOf(env, name)).includes(sha) || env.isWithin(sha, env.tip) === true;
}

/** A newer tip alone does not supersede a commit, since the tip's own run may never deploy. */
function backwards(env: Environment, name: LockName, sha: string): Part {
  const { tip } = env;
  // The tip is behind what was deployed only after a force-push, which is how someone asks for that.
  if (sha === tip) return undefined;
  if (env.stored(name).isUnreadable) return 'it is not the newest, and the deployment state cannot be read.';
  const { newest, running, starts } = historyOf(env, name);
  // A package may get again what it runs, if it is the same in the newest commit.
  if (!starts.length && running?.sha === sha && running.sameAs === newest) return undefined;
  // A deployment that never reported back may have gone through. And a package's `newest` may be a commit that left it
  // unchanged and that a force-push has dropped, so what it runs counts too.
  const deployed = [newest, ...[running, ...starts].map((each) => (each?.source === 'default' ? each.sha : undefined))];
  const isDropped = (commit: string): boolean => tip !== undefined && env.isWithin(commit, tip) === false;
  const newer = deployed.find((other) => other && other !== sha && env.isWithin(sha, other) && !isDropped(other));
  if (newer) return `the newer commit ${short(newer)} was deployed there.`;
  // The listing may lag behind the push that started this run.
  const isGone = isDropped(sha) && env.isWithin(sha, env.headOf(env.branch) ?? sha) === false;
  return isGone && text`it is no longer on ${env.branchText}.`;
}

function branchCommitRefusal(env: Environment, name: LockName, { sha, command }: Intent): Refusal | undefined {
  const isRolledBack = !command && isRolledBackFrom(env, name, sha);
  const why = isRolledBack ? 'the environment was rolled back, and waits for a new commit.' : backwards(env, name, sha);
  const how = env.isDeclared ? commandText('pin', name.environment, short(sha)) : 'name the environment in rollback';
  if (why) return superseded(sha, text`${why} To deploy it all the same, ${how}.`);
  const history = historyOf(env, name);
  const hasRun = sha === history.newest || verifiedCommits(history).includes(sha);
  return (command ? undefined : gateFor(env, name, sha)) ?? (hasRun ? undefined : unchecked(env, sha));
}

/** A re-run only replays a rollback, and must not undo what a later run has deployed. Runs are numbered in order. */
function outdatedRollback(facts: Facts, name: LockName, sha: string): Refusal | undefined {
  const { running, lastFailure, starts } = historyOf(facts, name);
  const all = facts.caller.attempt === 1 ? [] : [running, lastFailure, ...starts];
  const later = all.find((each) => each && Number(each.run) > Number(facts.caller.run) && each.sha !== sha);
  if (!later) return undefined;
  const what = `run ${later.run} deployed ${short(later.sha)} after this rollback was asked for.`;
  return superseded(sha, `${what} To roll back again, start a new run.`);
}

/** A commit that is neither a pull request's head nor of the branch has met no condition. */
function otherRefRefusal(env: Environment, name: LockName, { sha, source }: Commit): Refusal | undefined {
  const { branch, tag } = env.caller.event;
  const byBranch = branchRefusal(env, branch ?? tag ?? '');
  const isByHand = source === 'rollback' || (isDispatch(env.caller) && branch !== undefined);
  if (!env.isDeclared && !byBranch && !(isByHand && env.require.length)) return undefined;
  if (source === 'rollback' && isOnBranch(env, name, sha)) return undefined;
  if (byBranch && !env.isDeclared) return byBranch;
  const rule = env.isDeclared ? 'is declared in zerv.toml' : 'has conditions in require';
  const fix = source === 'rollback' ? 'roll it back to' : 'deploy a labelled pull request or';
  return refused`${literal(name.environment)} ${rule}, so ${fix} a commit of ${env.branchText}.`;
}

/** The job of a command may come late, or be run again, when a later command or `unfreeze` has replaced the command. */
function supersededCommand(facts: Facts, name: LockName, { sha, command }: Intent): Refusal | undefined {
  const current = command === 'pin' ? pinOf(facts, name) : historyOf(facts, name).command;
  if (current?.sha === sha && (command === 'pin' || current.run === facts.caller.run)) return undefined;
  return superseded(sha, 'the command to deploy it no longer stands. Give the command again.');
}

/** The job of a build may come after that of the same commit under its tag. */
function untagged(facts: Facts, name: LockName, { sha, version }: Intent): Refusal | undefined {
  const { sha: running, version: tag = '' } = surelyRunning(historyOf(facts, name)) ?? {};
  if (running !== sha || !isRetagged(version, tag) || isRetagged(tag, version)) return undefined;
  return superseded(sha, text`it runs there under its tag already, as ${literal(tag)}.`);
}

export function refusalOf(env: Environment, name: LockName, intent: Intent): Refusal | undefined {
  const { sha, source, command } = intent;
  const lapsed = command && supersededCommand(env, name, intent);
  if (lapsed || command === 'pin') return lapsed;
  if (source === 'default') return branchCommitRefusal(env, name, intent) ?? untagged(env, name, intent);
  if (source === 'rollback') return outdatedRollback(env, name, sha) ?? otherRefRefusal(env, name, intent);
  if (source === 'other') return otherRefRefusal(env, name, intent) ?? unchecked(env, sha);
  const pull = env.pull(source);
  // A job that runs has been let in by GitHub, and whether to ask again after a rejection is for `plan` to say.
  const refusal = pullRefusal(env, pull, [name], true);
  if (!refusal && sha !== pull.head)
    return superseded(sha, `the head of pull request #${source} is now ${short(pull.head)}.`);
  return refusal ?? pendingGate(env, [name], source) ?? untagged(env, name, intent);
}
