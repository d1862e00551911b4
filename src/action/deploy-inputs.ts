import { oneOf } from '../base/choices.js';
import { quote } from '../base/errors.js';
import type { Fields } from '../base/values.js';
import type { AllowedBranches, Run } from '../deploy/context.js';
import { lockName, type LockName, type Scope } from '../deploy/names.js';
import { readList } from '../settings/lists.js';
import type { Inputs } from '../settings/options.js';
import { openClient, repositoryUrl } from './github.js';
import { required } from './inputs.js';
import type { ActionHost } from './runner.js';

/** The inputs that `plan`, `lock`, `unlock` and `status` share. */

export function currentRun(host: ActionHost, waitSeconds?: number): Run {
  const {
    GITHUB_ACTOR: actor = 'github-actions',
    GITHUB_RUN_ID: id = '0',
    GITHUB_RUN_ATTEMPT: attempt = 1,
  } = process.env;
  const client = openClient(host, waitSeconds);
  return { client, log: host.log, event: host.event, url: repositoryUrl(client), actor, id, attempt: Number(attempt) };
}

export function scope({
  lockPrefix = '',
  labelPrefix,
  environments = [],
  services = [],
}: Inputs<'status'> | Inputs<'plan'>): Scope {
  return { prefix: lockPrefix, labelPrefix, environments, services };
}

export function oneLock({ lockPrefix = '', environment, service }: Inputs<'lock'> | Inputs<'unlock'>): LockName {
  return lockName(lockPrefix, required('environment', environment), service);
}

/** With the environments at hand, a misspelt key is refused: it would leave its environment open to every branch. */
export function allowedBranches(given: Fields = {}, environments?: readonly string[]): AllowedBranches {
  const known = environments?.map((environment) => environment.toLowerCase());
  const entries = Object.entries(given).map(([environment, patterns]): [string, string[]] => [
    known ? oneOf('environment in allowed-branches:', environment.toLowerCase(), known) : environment.toLowerCase(),
    readList(`allowed-branches for ${quote(environment)}`, patterns),
  ]);
  return new Map(entries);
}
