import { quote, short } from '../../base/errors.js';
import { code, table } from '../../base/markdown.js';
import { pullOwning } from '../model/locks.js';
import type { Blocker, Literal } from '../model/obstacle.js';
import { describe, sentence } from './locks.js';
import type { ServiceStatus } from './service-status.js';

/** A status as outputs and as tables. */

export interface LockState extends Blocker {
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
  readonly state: Exclude<ServiceStatus['kind'], 'pending'> | 'offered';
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

function resultOf({ kind, history: { starts, lastFailure, running } }: ServiceStatus): string {
  if (starts.length) return kind === 'deploying' ? kind : 'interrupted';
  return lastFailure?.result ?? (running ? 'success' : '');
}

/** A deployment that failed or never reported back may have changed anything, so what ran before it is not shown. */
function shownOf(serviceStatus: ServiceStatus): { version: string; sha: string; source: string; isUnknown: boolean } {
  const { running, lastFailure } = serviceStatus.history;
  const isUnknown = lastFailure !== undefined || resultOf(serviceStatus) === 'interrupted';
  const { version = '', sha = '', source = '' } = (isUnknown ? undefined : running) ?? {};
  const own = serviceStatus.branch === undefined ? 'default-branch' : 'branch';
  const id = typeof source === 'number' ? `refs/pull/${source}/merge` : source === 'default' ? own : source;
  return { version, sha, source: id, isUnknown };
}

export function adviceOf(serviceStatus: ServiceStatus, literal: Literal): string {
  const { running } = serviceStatus.history;
  const last =
    running && (running.version ? `${literal(running.version)} (${short(running.sha)})` : short(running.sha));
  const unknown =
    shownOf(serviceStatus).isUnknown && `What runs there is not known${last ? `; the last success was ${last}` : ''}.`;
  return [unknown, serviceStatus.advice?.(literal)].filter(Boolean).join(' ');
}

export function environmentList({ services }: Status): EnvironmentEntry[] {
  return services.map((serviceStatus) => {
    const { name, blocker, waiting, drift, kind } = serviceStatus;
    const { version, sha, source } = shownOf(serviceStatus);
    return {
      ...{
        environment: name.environment,
        service: name.service,
        version,
        sha,
        source,
        result: resultOf(serviceStatus),
      },
      holder: blocker ? describe(blocker, undefined, quote).holder : '',
      ...{
        waiting,
        drift: drift?.(quote) ?? '',
        state: kind === 'pending' ? 'offered' : kind,
        advice: adviceOf(serviceStatus, quote),
      },
    };
  });
}

export const COLUMNS = ['Environment', 'Version', 'Commit', 'From', 'Last deployment', 'Holder', 'Waiting', 'Drift'];

export function rowsOf({ services }: Status, literal: Literal): string[][] {
  return services.map((serviceStatus) => {
    const { name, blocker, waiting, drift, branch } = serviceStatus;
    const { version, sha, source, isUnknown } = shownOf(serviceStatus);
    const pull = blocker && pullOwning(blocker.lock);
    return [
      literal(name.key),
      isUnknown ? 'unknown' : version && literal(version),
      short(sha),
      source === 'branch' ? literal(branch ?? '') : source.replace(/^refs\/pull\/(\d+).*/, '#$1').replace('-', ' '),
      resultOf(serviceStatus),
      pull ? `#${pull}` : blocker ? literal(describe(blocker, undefined, literal).holder) : '',
      waiting.map((number) => `#${number}`).join(', '),
      drift?.(literal) ?? '',
    ];
  });
}

/** One line for each service that has something to say. */
export function adviceLines({ services }: Status, literal: Literal): string[] {
  return services.flatMap((serviceStatus) => {
    const advice = adviceOf(serviceStatus, literal);
    return advice ? `${literal(serviceStatus.name.key)}: ${advice}` : [];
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
