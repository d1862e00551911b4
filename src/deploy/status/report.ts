import { quote, short } from '../../base/errors.js';
import { code, table } from '../../base/markdown.js';
import { describe, sentence, type Literal } from '../locks/describe.js';
import { pullOwning } from '../locks/protocol.js';
import type { Source } from '../record/format.js';
import type { ServiceState, Status } from './status.js';

/** A status as outputs and as tables. */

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
  /** Whose commit it runs: `default-branch`, `rollback`, `other` or `refs/pull/<n>/merge`. */
  readonly source: string;
  /** How the last deployment went: `success`, `failure`, `cancelled`, `deploying` or `interrupted`. */
  readonly result: string;
  readonly holder: string;
  readonly waiting: readonly number[];
  readonly drift: string;
}

export function lockList({ locks }: Status, now: number): LockEntry[] {
  return locks.map((entry) => {
    const { environment, service, branch } = entry.lock.name;
    const holding = describe(entry, entry.label, quote);
    const { holder, url, since = '' } = holding;
    return { environment, service, branch, holder, url, since, stale: entry.isStale, reason: sentence(holding, now) };
  });
}

function resultOf({ begun, slot }: ServiceState): string {
  if (begun) return begun.isLive ? 'deploying' : 'interrupted';
  return slot.setback?.result ?? (slot.running ? 'success' : '');
}

function sourceId(source: Source | undefined): string {
  if (typeof source === 'number') return `refs/pull/${source}/merge`;
  return source === 'default' ? 'default-branch' : (source ?? '');
}

export function environmentList({ services }: Status): EnvironmentEntry[] {
  return services.map((state) => {
    const { name, slot, blocker, waiting, drift = '' } = state;
    const { version = '', sha = '', source } = slot.running ?? {};
    const holder = blocker ? describe(blocker, undefined, quote).holder : '';
    const { environment, service } = name;
    return {
      environment,
      service,
      version,
      sha,
      source: sourceId(source),
      result: resultOf(state),
      holder,
      waiting,
      drift,
    };
  });
}

export const COLUMNS = ['Environment', 'Version', 'Commit', 'From', 'Last deployment', 'Holder', 'Waiting', 'Drift'];

export function rowsOf({ services }: Status, literal: Literal): string[][] {
  return services.map((state) => {
    const { name, slot, blocker, waiting, drift = '' } = state;
    const { version, sha = '', source } = slot.running ?? {};
    const pull = blocker && pullOwning(blocker.lock);
    return [
      literal(name.key),
      version ? literal(version) : '',
      short(sha),
      typeof source === 'number' ? `#${source}` : sourceId(source).replace('-', ' '),
      resultOf(state),
      pull ? `#${pull}` : blocker ? literal(describe(blocker, undefined, literal).holder) : '',
      waiting.map((number) => `#${number}`).join(', '),
      drift,
    ];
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
    '### Locks',
    rows.length ? table(['Lock', 'State', 'Details'], rows) : 'Nothing is locked.',
  ].join('\n\n');
}
