import { oneOf } from '../base/choices.js';
import { quote } from '../base/errors.js';
import type { AllowedBranches, Run } from '../deploy/context.js';
import { lockName, type LockName, type Scope } from '../deploy/names.js';
import { openClient, repositoryUrl } from './github.js';
import { list, map, required, text, toList } from './inputs.js';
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

export function labelPrefix(): string {
  return text('label-prefix') ?? 'deploy-';
}

export function scope(): Scope {
  return {
    prefix: text('lock-prefix') ?? '',
    labelPrefix: labelPrefix(),
    environments: list('environments') ?? [],
    services: list('services') ?? [],
  };
}

export function oneLock(): LockName {
  return lockName(text('lock-prefix') ?? '', required('environment'), text('service'));
}

/** With the environments at hand, a misspelt key is refused: it would leave its environment open to every branch. */
export async function allowedBranches(environments?: readonly string[]): Promise<AllowedBranches> {
  const known = environments?.map((environment) => environment.toLowerCase());
  const entries = Object.entries(await map('allowed-branches')).map(([environment, patterns]): [string, string[]] => [
    known ? oneOf('environment in allowed-branches:', environment.toLowerCase(), known) : environment.toLowerCase(),
    toList(`allowed-branches for ${quote(environment)}`, patterns),
  ]);
  return new Map(entries);
}
