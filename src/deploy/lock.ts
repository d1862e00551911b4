import { quote, ZervError } from '../base/errors.js';
import { carries, defaultBranch, isFromFork, readPull } from '../github/pulls.js';
import { branchRefusal, FORK, locksFor, pullClaim, type AllowedBranches, type Run } from './context.js';
import { describe, sentence } from './describe.js';
import type { Claim } from './lock-file.js';
import { GLOBAL, type LockName } from './names.js';
import { ownerId, type Owner } from './owner.js';
import { isOwnedBy, type Acquisition } from './protocol.js';

/** The commands `lock` and `unlock`. */

export interface LockRequest {
  readonly name: LockName;
  readonly label: string;
  readonly allowed: AllowedBranches;
  /** For a pull request, its label is filled in here. */
  readonly owner: Owner;
  readonly note?: string;
  readonly waitSeconds: number;
}

function refuseFork({ event, client }: Run): void {
  const pull = event.payload.pull_request;
  if (pull && isFromFork(pull, client.repository)) throw new ZervError(FORK);
}

/** Checks the right to ask, from the live state. */
async function claimFor(run: Run, { name, label, allowed, owner, note }: LockRequest): Promise<Claim> {
  const { event, client } = run;
  if (owner.kind === 'pull') {
    const pull = await readPull(client, owner.number);
    if (pull.isFork) throw new ZervError(FORK);
    if (!carries(pull, label)) {
      const fix = pull.isOpen ? `does not have the label ${quote(label)}. Add it` : 'is closed. Reopen it';
      throw new ZervError(`Pull request #${pull.number} ${fix} to deploy to ${quote(name.environment)}.`);
    }
    const refusal = branchRefusal(allowed, name.environment, pull.branch);
    if (refusal) throw new ZervError(refusal);
    return pullClaim(run, pull, label, note);
  }
  const pull = event.payload.pull_request;
  const branch = pull?.head?.ref ?? event.branch ?? event.tag ?? '';
  const refusal = branchRefusal(allowed, name.environment, branch);
  if (refusal && (pull || event.branch !== (await defaultBranch(client, event)))) throw new ZervError(refusal);
  return { owner, branch, note, actor: run.actor, url: `${run.url}/actions/runs/${run.id}` };
}

async function tryOnce(run: Run, request: LockRequest): Promise<Acquisition> {
  const locks = locksFor(run, () => request.label);
  const claim = await claimFor(run, request);
  const global = await locks.store.read(GLOBAL);
  if (global) return { blocker: { lock: global } };
  const result = await locks.acquire(request.name, claim, await locks.store.read(request.name));
  // A label removed while we wrote has had its event already, and nobody else would come to release this lock.
  if ('held' in result && result.isNew && claim.owner.kind === 'pull' && (await locks.judge(result.held)).isGone) {
    await locks.release(result.held, locks.judge);
    return tryOnce(run, request);
  }
  return result;
}

/** Seconds between looks. At the longest, an hour's wait uses about a quarter of GITHUB_TOKEN's hourly requests. */
const FIRST_PAUSE = 1;
const LONGEST_PAUSE = 60;

/** Takes the lock, or says who has it once the wait is over. */
export async function lock(run: Run, request: LockRequest): Promise<Acquisition> {
  refuseFork(run);
  const { clock } = run.client;
  const end = clock.now() + request.waitSeconds * 1000;
  for (let pause = FIRST_PAUSE; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
    const result = await tryOnce(run, request);
    const left = end - clock.now();
    if ('held' in result || left <= 0) return result;
    const { statement } = describe(result.blocker, request.label, quote);
    run.log.info(`Waiting: ${statement}; ${Math.ceil(left / 1000)} s left.`);
    await clock.sleep(Math.min(left, pause * 1000 * (0.75 + clock.random() / 2)));
  }
}

/** True if this call released the lock. `owner` is undefined for force. */
export async function unlock(
  run: Run,
  name: LockName,
  owner: Owner | undefined,
  onMismatch: 'fail' | 'pass',
): Promise<boolean> {
  refuseFork(run);
  const locks = locksFor(run, () => undefined);
  const found = await locks.store.read(name);
  if (!found) return false;
  if (!owner || isOwnedBy(found, owner)) return locks.giveUp(found);
  const holding = describe({ lock: found, why: found.fault }, undefined, quote);
  const message = `Not released for ${quote(ownerId(owner))}: ${sentence(holding, run.client.clock.now())}`;
  if (onMismatch === 'fail' || !found.file) throw new ZervError(message);
  run.log.info(message);
  return false;
}

/** Ends a job's lock. With the SHA that the job wrote, a lagging read cannot make it look released already. */
export async function endJobLock(run: Run, name: LockName, owner: Owner, sha: string | undefined): Promise<boolean> {
  const locks = locksFor(run, () => undefined);
  if (sha && (await locks.store.remove({ name, sha }))) return true;
  const found = await locks.store.read(name);
  return found !== undefined && isOwnedBy(found, owner) && locks.giveUp(found);
}
