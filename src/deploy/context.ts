import { quote } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { matchesBranch } from '../base/patterns.js';
import type { Client } from '../github/client.js';
import type { RunEvent } from '../github/event.js';
import type { Pull } from '../github/pulls.js';
import { liveness } from './liveness.js';
import type { Claim } from './lock-file.js';
import { Locks } from './protocol.js';
import type { Lock } from './store.js';

/** The run that is asking, and what it may ask for. */

export interface Run {
  readonly client: Client;
  readonly log: Log;
  readonly event: RunEvent;
  /** The repository's page. */
  readonly url: string;
  readonly actor: string;
  readonly id: string;
  readonly attempt: number;
}

/** Environment to branch patterns. An environment that is not listed is open to every branch. */
export type AllowedBranches = ReadonlyMap<string, readonly string[]>;

export const FORK = 'Pull requests from forks take no lock. Push the branch to this repository to deploy it.';

export function locksFor({ client, id, attempt }: Run, labelOf: (lock: Lock) => string | undefined): Locks {
  return new Locks(client, liveness(client, { labelOf, run: id, attempt }));
}

export function pullClaim(run: Run, { number, branch }: Pull, label: string, note?: string): Claim {
  return { owner: { kind: 'pull', number, label }, branch, actor: run.actor, url: `${run.url}/pull/${number}`, note };
}

/** Why the branch may not take the environment, if it may not. */
export function branchRefusal(
  allowed: AllowedBranches,
  environment: string,
  branch: string,
  literal: (text: string) => string = quote,
): string | undefined {
  const patterns = allowed.get(environment.toLowerCase());
  if (!patterns || matchesBranch(patterns, branch)) return undefined;
  const from = patterns.map((pattern) => literal(pattern)).join(', ') || 'the default branch';
  return `${literal(environment)} is only for ${from}, not for the branch ${literal(branch)}. Deploy from an allowed branch, or change allowed-branches.`;
}
