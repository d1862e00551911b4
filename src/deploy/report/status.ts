import { quote, short } from '../../base/errors.js';
import { code, table } from '../../base/markdown.js';
import type { Fields } from '../../base/values.js';
import type { Verdict } from '../model/draft.js';
import type { Lock } from '../model/facts.js';
import { pullOwning } from '../model/locks.js';
import { commitText, text, type Literal } from '../model/message.js';
import { describe } from './locks.js';
import type { ServiceStatus } from './service-status.js';

/** A status as outputs and as tables. */

export interface Status {
  readonly locks: (Verdict & { readonly lock: Lock; readonly label?: string })[];
  readonly services: ServiceStatus[];
  readonly released: string[];
  readonly dispatched: readonly string[];
}

export function lockList({ locks }: Status, now: number): (Fields & { stale: boolean; reason: string })[] {
  return locks.map((entry) => {
    const { environment, service, branch } = entry.lock.name;
    const { since = '' } = entry.lock.file ?? {};
    const { holder, url, reason } = describe(entry, { literal: quote, now }, entry.label);
    return { environment, service, branch, holder, url, since, stale: entry.isGone, reason };
  });
}

/** A deployment that failed or never reported back may have changed anything, so what ran before it is not shown. */
function isUnknown({ state, history: { starts, lastFailure } }: ServiceStatus): boolean {
  return lastFailure !== undefined || (starts.length > 0 && state !== 'deploying');
}

/** What it runs and whose commit that is, how the last deployment went, and who holds it. What is unknown is empty. */
function shownOf(service: ServiceStatus): Record<'version' | 'sha' | 'source' | 'result' | 'holder', string> {
  const { state, blocker } = service;
  const { running, lastFailure, starts } = service.history;
  const { version = '', sha = '', source = '' } = (isUnknown(service) ? undefined : running) ?? {};
  const own = service.branch === undefined ? 'default-branch' : 'branch';
  const id = typeof source === 'number' ? `refs/pull/${source}/merge` : source === 'default' ? own : source;
  const ended = lastFailure?.result ?? (running ? 'success' : '');
  const result = !starts.length ? ended : state === 'deploying' ? state : 'interrupted';
  return { version, sha, source: id, result, holder: blocker ? describe(blocker, { literal: quote }).holder : '' };
}

function adviceOf(service: ServiceStatus, mark: Literal): string {
  const { running } = service.history;
  const last = running && text`; the last success was ${commitText(running.sha, running.version)}`;
  return text`${isUnknown(service) && text`What runs there is not known${last}. `}${service.advice}`(mark).trim();
}

export function environmentList({ services }: Status): Fields[] {
  return services.map((each) => {
    const { environment, service } = each.name;
    const { waiting } = each;
    // `offered` is the public name of `pending`.
    const [drift, state] = [each.drift?.(quote) ?? '', each.state === 'pending' ? 'offered' : each.state];
    return { environment, service, ...shownOf(each), waiting, drift, state, advice: adviceOf(each, quote) };
  });
}

export const COLUMNS = ['Environment', 'Version', 'Commit', 'From', 'Last deployment', 'Holder', 'Waiting', 'Drift'];

export function rowsOf({ services }: Status, mark: Literal): string[][] {
  return services.map((service) => {
    const { name, blocker, waiting, drift, branch } = service;
    const { version, sha, source, result, holder } = shownOf(service);
    const pull = blocker && pullOwning(blocker.lock);
    return [
      mark(name.key),
      isUnknown(service) ? 'unknown' : version && mark(version),
      short(sha),
      source === 'branch' ? mark(branch ?? '') : source.replace(/^refs\/pull\/(\d+).*/, '#$1').replace('-', ' '),
      result,
      pull ? `#${pull}` : holder && mark(holder),
      waiting.map((number) => `#${number}`).join(', '),
      drift?.(mark) ?? '',
    ];
  });
}

/** One line for each service that has something to say. */
export function adviceLines({ services }: Status, mark: Literal): string[] {
  return services
    .filter((each) => adviceOf(each, mark))
    .map((each) => `${mark(each.name.key)}: ${adviceOf(each, mark)}`);
}

export function statusMarkdown(status: Status): string {
  const rows = status.locks.map((entry) => {
    const { reason } = describe(entry, { literal: code }, entry.label);
    return [code(entry.lock.name.key), entry.isGone ? 'Stale' : 'Held', reason];
  });
  rows.push(...status.released.map((environment) => [code(environment), 'Unlocked', 'Its owner was gone.']));
  const environments = status.services.length ? ['### Environments', table(COLUMNS, rowsOf(status, code))] : [];
  const locks = rows.length ? table(['Lock', 'State', 'Details'], rows) : 'Nothing is locked.';
  return [...environments, ...adviceLines(status, code), '### Locks', locks].join('\n\n');
}
