import { quote, ZervError } from '../../base/errors.js';
import { code } from '../../base/markdown.js';
import { finish, type Ticket } from '../../deploy/finish.js';
import { lock as takeLock } from '../../deploy/lock.js';
import { namedOwner, ownerId, type Owner } from '../../deploy/locks/owner.js';
import { fold, includesName } from '../../deploy/names.js';
import { explain } from '../../deploy/obstacle.js';
import type { Run } from '../../deploy/session.js';
import { unlock as giveBack } from '../../deploy/unlock.js';
import { currentJob, currentRun, JOB_TOKEN, oneLock, rules } from '../deploy-inputs.js';
import { inputText, readInputs } from '../inputs.js';
import { log, setOutputs, writeSummary, type ActionHost } from '../runner.js';
import { exportVariable, saveState } from '../toolkit.js';

/** `lock`, its post step, and `unlock`. */

/** The post step gets its state in an environment variable, which Windows limits to 32,767 characters. */
const LONGEST_STATE = 16_000;

function remember(ticket: Ticket): void {
  const whole = JSON.stringify(ticket);
  saveState('lock', whole.length > LONGEST_STATE ? { ...ticket, files: undefined } : whole);
  if (ticket.owner.kind === 'run') exportVariable(JOB_TOKEN, ticket.owner.token);
}

export async function lock(host: ActionHost): Promise<void> {
  const inputs = await readInputs('lock');
  const named = inputs.owner === undefined ? undefined : namedOwner(inputs.owner);
  const isFreeze = named?.kind === 'name';
  const name = oneLock(inputs, isFreeze);
  if (inputs.force && !isFreeze)
    log.warn('force is ignored: only a freeze may take a held environment. Give it an owner.');
  const label = inputs.labelPrefix + name.environment;
  const { allowedBranches } = rules(inputs).get(fold(name.environment)) ?? {};
  const run = currentRun(host, inputs.waitSeconds);
  const result = await takeLock(run, {
    ...{ name, label, named, allowedBranches, remember },
    job: currentJob(run),
    note: inputs.reason,
    waitSeconds: inputs.waitSeconds,
    force: inputs.force && isFreeze,
    isRollback: includesName(inputs.rollback ?? [], name.environment),
    version: inputs.version,
  }).catch((error: unknown) => {
    setOutputs({ acquired: false });
    throw error;
  });

  if ('owner' in result) {
    const holder = ownerId(result.owner);
    setOutputs({ acquired: true, holder });
    log.info(`Locked ${quote(name.key)} for ${holder}.`);
    writeSummary(() => `Locked ${code(name.key)} for ${code(holder)}.`);
    return;
  }
  const { holder, reason } = explain(result.obstacle, label, { literal: quote, url: run.url, now: Date.now() });
  const heading = inputs.ifBlocked === 'skip' ? 'Skipped' : 'Blocked';
  setOutputs({ acquired: false, holder });
  writeSummary(() => `${heading}: ${explain(result.obstacle, label, { literal: code, url: run.url }).reason}`);
  const message = isFreeze ? `${reason} To freeze it all the same, give force: true.` : reason;
  if (inputs.ifBlocked === 'fail') throw new ZervError(message);
  // A hand-over makes up for a skipped deployment, but nothing makes up for a skipped rollback or freeze.
  log[inputs.rollback?.length || isFreeze ? 'warn' : 'info'](`${heading}: ${message}`);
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
  const { isReleased, woken } = await giveBack(run, { name, owner, isStrict });
  setOutputs({ released: isReleased ? [name.environment] : [], woken });
  log.info(isReleased ? `Released ${quote(name.key)}.` : `Nothing to release for ${quote(name.key)}.`);
}

/** The runner works out `job-status` again for the post step, so it says how the job's own steps went. */
export async function releaseJobLock(host: ActionHost): Promise<void> {
  const status = inputText('job-status')?.toLowerCase();
  const result = status === 'failure' || status === 'cancelled' ? status : 'success';
  await finish(currentRun(host), JSON.parse(process.env.STATE_lock ?? '') as Ticket, result);
}
