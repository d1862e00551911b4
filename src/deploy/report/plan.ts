import { groupBy } from '../../base/maps.js';
import { code, escape, table } from '../../base/markdown.js';
import type { Deployment, Plan } from '../model/decide/config.js';
import { commitText, isTemporary } from '../model/obstacle.js';
import { explain, type Description, type Reader } from './locks.js';

/** A plan as outputs and as a summary. */

type Planned = Plan & { readonly willBeDispatched: boolean };
type BlockedEntry = Omit<Description, 'statement'> & Pick<Deployment, 'environment' | 'service'>;

const MOST_REMARKS = 5;

export function blockedList({ blocked, willBeDispatched }: Planned, reader: Reader): BlockedEntry[] {
  const next = willBeDispatched ? ' This deploys by itself when its turn comes.' : ' Run this again once it is free.';
  return blocked.map(({ environment: config, service, obstacle }) => {
    const { holder, url, reason } = explain(obstacle, config.label, reader);
    const { environment } = config.name;
    return { environment, service, holder, url, reason: isTemporary(obstacle) ? reason + next : reason };
  });
}

/** For a run that is no pull request's. */
export function planMarkdown(plan: Planned, url: string): string {
  const named = ({ environment, service }: Pick<Deployment, 'environment' | 'service'>): string =>
    code(environment) + (service ? ` ${code(service)}` : '');
  // Services with the same state and reason share a row.
  const idle = plan.remarks.flatMap(({ name, state = '', text }) =>
    name ? [[code(name.environment), state.charAt(0).toUpperCase() + state.slice(1), escape(text)]] : [],
  );
  const distinct = [...new Map(idle.map((row) => [row.join(), row])).values()];
  const rows = [
    ...plan.deployments.map((entry) => [named(entry), 'To deploy', commitText(entry.sha, entry.version)(code)]),
    ...[...groupBy(distinct, (row) => row.slice(0, 2).join()).values()].flatMap((same) => same.slice(0, MOST_REMARKS)),
    ...blockedList(plan, { literal: code, url }).map((entry) => [named(entry), 'Blocked', entry.reason]),
  ];
  const body = rows.length ? table(['Environment', 'State', 'Details'], rows) : 'No environment is requested.';
  const general = plan.remarks.map(({ text }) => escape(text)).filter((text) => !idle.some((row) => row[2] === text));
  return ['### Deployments', body, ...new Set(general)].join('\n\n');
}
