import { quote } from '../base/errors.js';
import { code, table } from '../base/markdown.js';
import { describe, sentence } from './describe.js';
import type { Obstacle, Plan } from './plan.js';
import type { Status } from './status.js';

/** Plans and lock lists as outputs and as Markdown. */

export interface Blocked {
  readonly environment: string;
  readonly holder: string;
  readonly url: string;
  readonly reason: string;
}

export function blockedList({ blocked }: Plan, labelPrefix: string, now: number): Blocked[] {
  return [...blocked].map(([environment, obstacle]) => {
    if (typeof obstacle === 'function') return { environment, holder: '', url: '', reason: obstacle(quote) };
    const holding = describe(obstacle, labelPrefix + environment, quote);
    return { environment, holder: holding.holder, url: holding.url, reason: sentence(holding, now) };
  });
}

function obstacleMarkdown(obstacle: Obstacle, label: string): string {
  return typeof obstacle === 'function' ? obstacle(code) : sentence(describe(obstacle, label, code));
}

export function planMarkdown({ pull, requested, granted, blocked, released }: Plan, labelPrefix: string): string {
  const row = (environment: string): string[] => {
    const label = labelPrefix + environment;
    const obstacle = blocked.get(environment);
    if (obstacle) return [code(environment), 'Blocked', obstacleMarkdown(obstacle, label)];
    if (!pull) return [code(environment), 'Free', ''];
    const since = granted.get(environment)?.slice(0, 16).replace('T', ' ');
    const until = `until the label ${code(label)} is removed or this pull request closes.`;
    return [code(environment), 'Held', since ? `Since ${since} UTC, ${until}` : `Held ${until}`];
  };
  const rows = [...requested.map(row), ...released.map((environment) => [code(environment), 'Released', ''])];
  const body = rows.length ? table(['Environment', 'State', 'Details'], rows) : 'No environment is held or requested.';
  return `### Deployments\n\n${body}`;
}

export function lockList({ locks }: Status, now: number): object[] {
  return locks.map((entry) => {
    const { environment, service = '', branch } = entry.lock.name;
    const holding = describe(entry, entry.label, quote);
    const { holder, url, since = '' } = holding;
    return { environment, service, branch, holder, url, since, stale: entry.isStale, reason: sentence(holding, now) };
  });
}

export function statusMarkdown({ locks, released }: Status): string {
  const rows = [
    ...locks.map((entry) => [
      code(entry.lock.name.key),
      entry.isStale ? 'Stale' : 'Held',
      sentence(describe(entry, entry.label, code)),
    ]),
    ...released.map((environment) => [code(environment), 'Released', 'Its owner was gone.']),
  ];
  return `### Locks\n\n${rows.length ? table(['Lock', 'State', 'Details'], rows) : 'Nothing is locked.'}`;
}
