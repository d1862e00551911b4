import { randomUUID } from 'node:crypto';
import { oneOf } from '../base/choices.js';
import { quote } from '../base/errors.js';
import { isFolder } from '../base/paths.js';
import type { Fields } from '../base/values.js';
import type { JobOwner } from '../deploy/locks/file.js';
import { fold, GLOBAL, isSameName, knownName, lockName, type LockName, type Scope } from '../deploy/names.js';
import type { Rules } from '../deploy/model/decide/config.js';
import type { Run } from '../deploy/session.js';
import { workflowFile } from '../github/runs.js';
import { readList } from '../settings/lists.js';
import type { Inputs } from '../settings/options.js';
import { CONDITIONS } from '../settings/table/environments.js';
import { committedFile } from '../vcs/git/committed-file.js';
import { openClient, repositoryUrl } from './github.js';
import { inputText, required } from './inputs.js';
import type { ActionHost } from './runner.js';
import { directoryOf } from './version-inputs.js';

/** The inputs that `plan`, `lock`, `unlock` and `status` share. */

/**
 * Set for the later steps of this job alone, which is how they know its locks from those of another job of the matrix.
 */
export const JOB_TOKEN = 'ZERV_JOB_ID';

export function currentRun(host: ActionHost, waitSeconds?: number): Run {
  const { GITHUB_ACTOR, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_WORKFLOW_REF } = process.env;
  const client = openClient(host, waitSeconds);
  const directory = directoryOf({ workingDirectory: inputText('working-directory') });
  return {
    client,
    log: host.log,
    event: host.event,
    url: repositoryUrl(client),
    actor: GITHUB_ACTOR || 'github-actions',
    run: GITHUB_RUN_ID || '0',
    attempt: Number(GITHUB_RUN_ATTEMPT || 1),
    workflow: workflowFile(GITHUB_WORKFLOW_REF),
    localFile: (commit, name) => (isFolder(directory) ? committedFile(directory, commit, name) : undefined),
  };
}

export function currentJob({ run, attempt }: Run): JobOwner {
  const { GITHUB_JOB: job = 'job', [JOB_TOKEN]: token } = process.env;
  return { kind: 'run', run, attempt, job, token: token || randomUUID() };
}

export function scope(inputs: Inputs<'status'> | Inputs<'plan'>): Scope {
  const { lockPrefix = '', labelPrefix, environments = [], services = [] } = inputs;
  return { prefix: lockPrefix, labelPrefix, environments, services };
}

/** Only a freeze, or `force`, has anything to do with the global lock. */
export function oneLock(
  inputs: Pick<Inputs<'lock'>, 'environment' | 'service' | 'lockPrefix'>,
  mayBeGlobal: boolean,
): LockName {
  const environment = required('environment', inputs.environment);
  if (mayBeGlobal && !inputs.service && isSameName(environment, GLOBAL.key)) return GLOBAL;
  return lockName(inputs.lockPrefix ?? '', environment, inputs.service);
}

/** With the environments at hand, a misspelt one is refused: a rule for it would leave the real one open. */
function keyOf(input: string, name: string, environments?: readonly string[]): string {
  return fold(environments ? knownName(`environment in ${input}:`, name, environments) : name);
}

export interface RuleInputs {
  readonly allowedBranches?: Fields;
  readonly require?: Fields;
}

/** By the environment's folded name. */
export function rules(inputs: RuleInputs, environments?: readonly string[]): Map<string, Rules> {
  const all = new Map<string, Rules>();
  for (const [name, patterns] of Object.entries(inputs.allowedBranches ?? {})) {
    const allowedBranches = readList(`allowed-branches for ${quote(name)}`, patterns);
    all.set(keyOf('allowed-branches', name, environments), { allowedBranches, require: [] });
  }
  for (const [name, conditions] of Object.entries(inputs.require ?? {})) {
    const environment = keyOf('require', name, environments);
    const given = readList(`require for ${quote(name)}`, conditions);
    const require = given.map((condition) => oneOf('condition in require:', condition, CONDITIONS));
    const earlier = all.get(environment);
    all.set(environment, { ...earlier, require: [...(earlier?.require ?? []), ...require] });
  }
  return all;
}
