import { quote, short } from '../../base/errors.js';
import { code, table } from '../../base/markdown.js';
import { pullOwning } from '../model/locks.js';
import type { Literal } from '../model/message.js';
import type { Blocker } from '../model/obstacle.js';
import { describe, sentence } from './locks.js';
import type { ServiceStatus } from './service-status.js';

/** A status as outputs and as tables. */

export interface LockState extends Omit<Blocker, 'kind'> {
  readonly isStale: boolean;
  readonly label?: string;
}

export interface Status {
  readonly locks: LockState[];
  readonly services: ServiceStatus[];
  readonly released: string[];
  readonly dispatched: readonly string[];
}

export interface LockEntry {
  readonly environment: string;
  readonly service: string;
  readonly branch: string;
  readonly holder: string;
  readonly url: string;
  readonly since: string;
  readonly stale: boolean;
  readonly reason: string;
}

/** What is not known is empty. */
export interface EnvironmentEntry {
  readonly environment: string;
  readonly service: string;
  readonly version: string;
  readonly sha: string;
  /** Whose commit it runs: `default-branch`, `branch`, `rollback`, `other` or `refs/pull/<n>/merge`. */
  readonly source: string;
  /** How the last deployment went: `success`, `failure`, `cancelled`, `deploying` or `interrupted`. */
  readonly result: string;
  readonly holder: string;
  readonly waiting: readonly number[];
  readonly drift: string;
  /** `offered` is the public name of `pending`. */
  readonly state: Exclude<ServiceStatus['state'], 'pending'> | 'offered';
  /** What it waits for, and what to press. */
  readonly advice: string;
}

export function lockList({ locks }: Status, now: number): LockEntry[] {
  return locks.map((entry) => {
    const { environment, service, branch } = entry.lock.name;
    const description = describe(entry, entry.label, quote);
    const { holder, url, since = '' } = description;
    return {
      environment,
      service,
      branch,
      holder,
      url,
      since,
      stale: entry.isStale,
      reason: sentence(description, now),
    };
  });
}

function resultOf({ state, history: { starts, lastFailure, running } }: ServiceStatus): string {
  if (starts.length) return state === 'deploying' ? state : 'interrupted';
  return lastFailure?.result ?? (running ? 'success' : '');
}

/** A deployment that failed or never reported back may have changed anything, so what ran before it is not shown. */
function shownOf(service: ServiceStatus): { version: string; sha: string; source: string; isUnknown: boolean } {
  const { running, lastFailure } = service.history;
  const isUnknown = lastFailure !== undefined || resultOf(service) === 'interrupted';
  const { version = '', sha = '', source = '' } = (isUnknown ? undefined : running) ?? {};
  const own = service.branch === undefined ? 'default-branch' : 'branch';
  const id = typeof source === 'number' ? `refs/pull/${source}/merge` : source === 'default' ? own : source;
  return { version, sha, source: id, isUnknown };
}

export function adviceOf(service: ServiceStatus, literal: Literal): string {
  const { running } = service.history;
  const last =
    running && (running.version ? `${literal(running.version)} (${short(running.sha)})` : short(running.sha));
  const unknown =
    shownOf(service).isUnknown && `What runs there is not known${last ? `; the last success was ${last}` : ''}.`;
  return [unknown, service.advice?.(literal)].filter(Boolean).join(' ');
}

export function environmentList({ services }: Status): EnvironmentEntry[] {
  return services.map((service) => {
    const { name, blocker, waiting, drift, state } = service;
    const { version, sha, source } = shownOf(service);
    return {
      ...{
        environment: name.environment,
        service: name.service,
        version,
        sha,
        source,
        result: resultOf(service),
      },
      holder: blocker ? describe(blocker, undefined, quote).holder : '',
      ...{
        waiting,
        drift: drift?.(quote) ?? '',
        state: state === 'pending' ? 'offered' : state,
        advice: adviceOf(service, quote),
      },
    };
  });
}

export const COLUMNS = ['Environment', 'Version', 'Commit', 'From', 'Last deployment', 'Holder', 'Waiting', 'Drift'];

export function rowsOf({ services }: Status, literal: Literal): string[][] {
  return services.map((service) => {
    const { name, blocker, waiting, drift, branch } = service;
    const { version, sha, source, isUnknown } = shownOf(service);
    const pull = blocker && pullOwning(blocker.lock);
    return [
      literal(name.key),
      isUnknown ? 'unknown' : version && literal(version),
      short(sha),
      source === 'branch' ? literal(branch ?? '') : source.replace(/^refs\/pull\/(\d+).*/, '#$1').replace('-', ' '),
      resultOf(service),
      pull ? `#${pull}` : blocker ? literal(describe(blocker, undefined, literal).holder) : '',
      waiting.map((number) => `#${number}`).join(', '),
      drift?.(literal) ?? '',
    ];
  });
}

/** One line for each service that has something to say. */
export function adviceLines({ services }: Status, literal: Literal): string[] {
  return services.flatMap((service) => {
    const advice = adviceOf(service, literal);
    return advice ? `${literal(service.name.key)}: ${advice}` : [];
  });
}

export function statusMarkdown(status: Status): string {
  const { locks, released, services } = status;
  const rows = [
    ...locks.map((entry) => [
      code(entry.lock.name.key),
      entry.isStale ? 'Stale' : 'Held',
      sentence(describe(entry, entry.label, code)),
    ]),
    ...released.map((environment) => [code(environment), 'Unlocked', 'Its owner was gone.']),
  ];
  return [
    ...(services.length ? ['### Environments', table(COLUMNS, rowsOf(status, code))] : []),
    ...adviceLines(status, code),
    '### Locks',
    rows.length ? table(['Lock', 'State', 'Details'], rows) : 'Nothing is locked.',
  ].join('\n\n');
}
