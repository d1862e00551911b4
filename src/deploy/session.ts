import type { Log } from '../base/log.js';
import type { Client } from '../github/client.js';
import type { RunEvent } from '../github/event.js';
import { Files } from '../github/files.js';
import type { Pull } from '../github/pulls.js';
import { Refs } from '../github/refs.js';
import type { Claim } from './locks/file.js';
import { Liveness, type RunAttempt } from './locks/liveness.js';
import { Locks } from './locks/protocol.js';
import { LockStore, type Lock } from './locks/store.js';
import { Lookups } from './lookups.js';
import type { LockName } from './names.js';
import { folderOf } from './record/refs.js';
import { Records } from './record/store.js';

/** The run that is asking, and everything that one of its commands reads and writes. */

export interface Run extends RunAttempt {
  readonly client: Client;
  readonly log: Log;
  readonly event: RunEvent;
  /** The repository's page. */
  readonly url: string;
  readonly actor: string;
  /** The name of the workflow's file, if the runner tells it. */
  readonly workflow?: string;
}

export interface Session extends Run {
  readonly files: Files;
  readonly lookups: Lookups;
  readonly liveness: Liveness;
  readonly locks: Locks;
  readonly records: Records;
  /** The branches on which this command has started a run. */
  readonly woken: string[];
  /** For each pull request, the environments about which its comment may be out of date, as `folderOf` names them. */
  readonly news: Map<number, Set<string>>;
}

/** `labelOf` gives the label of a pull request's lock that does not record one. */
export function openSession(run: Run, labelOf: (lock: Lock) => string | undefined = () => undefined): Session {
  const { client, event, log } = run;
  const refs = new Refs(client);
  const files = new Files(client);
  const lookups = new Lookups(client, event);
  const liveness = new Liveness(lookups, run, labelOf);
  const locks = new Locks(client, new LockStore(lookups, refs, files), liveness.judge);
  const records = new Records(client, refs, files, log, () => lookups.forget());
  return { ...run, files, lookups, liveness, locks, records, woken: [], news: new Map() };
}

export function noteNews({ news }: Session, environment: LockName, pulls: Iterable<number | undefined>): void {
  for (const pull of pulls) {
    if (pull !== undefined) news.set(pull, (news.get(pull) ?? new Set<string>()).add(folderOf(environment)));
  }
}

export function runUrl({ url }: Run, id: string): string {
  return `${url}/actions/runs/${id}`;
}

export function pullClaim(run: Run, { number, branch }: Pull, label: string, note?: string): Claim {
  return { owner: { kind: 'pull', number, label }, branch, actor: run.actor, url: `${run.url}/pull/${number}`, note };
}
