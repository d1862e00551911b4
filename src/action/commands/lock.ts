import { quote, ZervError } from '../../base/errors.js';
import { code } from '../../base/markdown.js';
import { StateWriteError } from '../../deploy/apply.js';
import { finish, type PostState } from '../../deploy/commands/lock.js';
import { lock as takeLock } from '../../deploy/commands/lock.js';
import { unlock as giveBack } from '../../deploy/commands/unlock.js';
import { namedOwner, ownerId, type Owner } from '../../deploy/locks/file.js';
import { fold, includesName } from '../../deploy/names.js';
import { explain } from '../../deploy/report/locks.js';
import type { Run } from '../../deploy/session.js';
import { entryFor, refuseOtherCheckout } from '../deployment-entry.js';
import { currentJob, currentRun, JOB_TOKEN, oneLock, rules } from '../deploy-inputs.js';
import { inputText, readInputs } from '../inputs.js';
import { fail, log, setOutputs, writeSummary, type ActionHost } from '../runner.js';
import { exportVariable, saveState } from '../toolkit.js';

/** `lock`, its post step, and `unlock`. */

/** The post step gets its state in an environment variable, which Windows limits to 32,767 characters. */
const LONGEST_STATE = 16_000;

function remember(post: PostState): void {
  const whole = JSON.stringify(post);
  saveState('lock', whole.length > LONGEST_STATE ? { ...post, files: undefined, stored: undefined } : whole);
  if (post.owner.kind === 'run') exportVariable(JOB_TOKEN, post.owner.token);
}

export async function lock(host: ActionHost): Promise<void> {
  const inputs = await readInputs('lock');
  const entry = entryFor(inputs);
  refuseOtherCheckout(entry, host.event);
  const named = inputs.owner === undefined ? undefined : namedOwner(inputs.owner);
  const isFreeze = named?.kind === 'name';
  const { environment = entry?.environment, service = entry?.service } = inputs;
  const given = oneLock({ ...inputs, environment, service }, isFreeze);
  if (inputs.force && !isFreeze)
    log.warn('force is ignored: only a freeze may take a held environment. Give it an owner.');
  const run = currentRun(host, inputs.waitSeconds);
  const request = {
    ...{ name: given, label: inputs.labelPrefix + given.environment, named, entry, job: currentJob(run) },
    allowedBranches: rules(inputs).get(fold(given.environment))?.allowedBranches,
    note: inputs.reason,
    waitSeconds: inputs.waitSeconds,
    force: inputs.force && isFreeze,
    isRollback: entry?.reason === 'rollback' || includesName(inputs.rollback ?? [], given.environment),
    version: inputs.version,
  };
  const result = await takeLock(run, request, remember).catch((error: unknown) => {
    setOutputs({ acquired: false });
    throw error;
  });

  const { name, label } = result;
  if ('owner' in result) {
    const holder = ownerId(result.owner);
    setOutputs({ acquired: true, holder });
    log.info(`Locked ${quote(name.key)} for ${holder}.`);
    writeSummary(() => `Locked ${code(name.key)} for ${code(holder)}.`);
    return;
  }
  const { holder, reason } = explain(result.obstacle, label, { literal: quote, url: run.url, now: Date.now() });
  // Nothing gives a command again, so one that is blocked must not end green.
  const isOrdered =
    entry?.reason === 'order' || entry?.reason === 'pin' || (entry?.reason === 'rollback' && !inputs.environment);
  const isFatal = inputs.ifBlocked === 'fail' || isOrdered;
  const heading = isFatal ? 'Blocked' : 'Skipped';
  setOutputs({ acquired: false, holder });
  writeSummary(() => `${heading}: ${explain(result.obstacle, label, { literal: code, url: run.url }).reason}`);
  const message = isFreeze ? `${reason} To freeze it all the same, give force: true.` : reason;
  if (isFatal) throw new ZervError(message);
  // The queue dispatches a skipped deployment again, but nothing repeats a skipped rollback or freeze.
  log[request.isRollback || isFreeze ? 'warn' : 'info'](`${heading}: ${message}`);
}

function implicitOwner(run: Run): Owner {
  const number = run.event.payload.pull_request?.number;
  return number === undefined ? currentJob(run) : { kind: 'pull', number };
}

export async function unlock(host: ActionHost): Promise<void> {
  const inputs = await readInputs('unlock');
  const name = oneLock(inputs, inputs.force || inputs.owner !== undefined);
  const run = currentRun(host);
  const isNamed = inputs.owner !== undefined;
  const owner = inputs.force ? 'anyone' : inputs.owner === undefined ? implicitOwner(run) : namedOwner(inputs.owner);
  const isStrict = isNamed || !run.event.payload.pull_request;
  const { isReleased, dispatched } = await giveBack(run, { name, owner, isStrict });
  setOutputs({ released: isReleased ? [name.environment] : [], woken: dispatched });
  log.info(isReleased ? `Unlocked ${quote(name.key)}.` : `Nothing to unlock for ${quote(name.key)}.`);
}

/** The runner works out `job-status` again for the post step, so it says how the job's own steps went. */
export async function releaseJobLock(host: ActionHost): Promise<void> {
  const status = inputText('job-status')?.toLowerCase();
  const result = status === 'failure' || status === 'cancelled' ? status : 'success';
  try {
    await finish(currentRun(host), JSON.parse(process.env.STATE_lock ?? '') as PostState, result);
  } catch (error) {
    if (!(error instanceof StateWriteError)) throw error;
    fail(`The result of the deployment (${result}) is not recorded. ${error.message}`);
  }
}
