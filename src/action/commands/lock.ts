import { randomUUID } from 'node:crypto';
import { quote, ZervError } from '../../base/errors.js';
import { code } from '../../base/markdown.js';
import type { Run } from '../../deploy/context.js';
import { describe, sentence } from '../../deploy/describe.js';
import { endJobLock, lock as takeLock, unlock as giveBack } from '../../deploy/lock.js';
import type { LockName } from '../../deploy/names.js';
import { namedOwner, ownerId, type Owner } from '../../deploy/owner.js';
import { allowedBranches, currentRun, oneLock } from '../deploy-inputs.js';
import { readInputs } from '../inputs.js';
import { exportVariable, log, saveState, setOutputs, writeSummary, type ActionHost } from '../runner.js';

/** `lock`, `unlock`, and the post step that ends a job's own lock. */

interface JobLock {
  readonly name: LockName;
  readonly owner: Owner;
}

/** Set for the later steps of this job alone, which is how they know its locks from those of another matrix leg. */
const JOB_TOKEN = 'ZERV_JOB_ID';

function ownerOf(run: Run, name: string | undefined): Owner {
  if (name !== undefined) return namedOwner(name);
  const number = run.event.payload.pull_request?.number;
  if (number !== undefined) return { kind: 'pull', number };
  const { GITHUB_JOB: job = 'job', [JOB_TOKEN]: token } = process.env;
  return { kind: 'run', run: run.id, attempt: run.attempt, job, token: token || randomUUID() };
}

export async function lock(host: ActionHost): Promise<void> {
  const inputs = await readInputs('lock');
  const name = oneLock(inputs);
  const { waitSeconds } = inputs;
  const label = inputs.labelPrefix + name.environment;
  const request = { name, label, waitSeconds, allowed: allowedBranches(inputs.allowedBranches), note: inputs.reason };
  const run = currentRun(host, waitSeconds);
  const owner = ownerOf(run, inputs.owner);
  if (owner.kind === 'run') {
    // Saved before the first write, which may succeed even if this step never learns of it.
    saveState('lock', { name, owner } satisfies JobLock);
    exportVariable(JOB_TOKEN, owner.token);
  }

  const result = await takeLock(run, { ...request, owner }).catch((error: unknown) => {
    setOutputs({ acquired: false });
    throw error;
  });
  if ('blocker' in result) {
    const holding = describe(result.blocker, label, quote);
    setOutputs({ acquired: false, holder: holding.holder });
    writeSummary(() => `Blocked: ${sentence(describe(result.blocker, label, code))}`);
    throw new ZervError(sentence(holding, Date.now()));
  }
  if (owner.kind === 'run') saveState('sha', result.held.sha);
  setOutputs({ acquired: true, holder: ownerId(owner) });
  log.info(`Locked ${quote(name.key)} for ${ownerId(owner)}.`);
  writeSummary(() => `Locked ${code(name.key)} for ${code(ownerId(owner))}.`);
}

export async function unlock(host: ActionHost): Promise<void> {
  const inputs = await readInputs('unlock');
  const name = oneLock(inputs);
  const run = currentRun(host);
  const owner = inputs.force ? undefined : ownerOf(run, inputs.owner);
  // A closing pull request tries every environment, and most are not its own.
  const isRoutine = owner?.kind === 'pull' && inputs.owner === undefined;
  const released = await giveBack(run, name, owner, isRoutine ? 'pass' : 'fail');
  setOutputs({ released: released ? [name.environment] : [] });
  log.info(released ? `Released ${quote(name.key)}.` : `Nothing to release for ${quote(name.key)}.`);
}

export async function releaseJobLock(host: ActionHost): Promise<void> {
  const { name, owner } = JSON.parse(process.env.STATE_lock ?? '') as JobLock;
  if (await endJobLock(currentRun(host), name, owner, process.env.STATE_sha)) log.info(`Released ${quote(name.key)}.`);
}
