import { short } from '../../base/errors.js';
import { groupBy } from '../../base/maps.js';
import { code, escape, table } from '../../base/markdown.js';
import type { Plan } from '../model/decide/config.js';
import { isTemporary } from '../model/obstacle.js';
import { explain, type Explanation, type Reader } from './locks.js';

/** A plan as outputs and as a summary. */

type Planned = Plan & { readonly willBeDispatched: boolean };

export interface BlockedEntry extends Explanation {
  readonly environment: string;
  readonly service?: string;
}

export function blockedList({ blocked, willBeDispatched }: Planned, reader: Reader): BlockedEntry[] {
  const next = willBeDispatched ? 'This deploys by itself when its turn comes.' : 'Run this again once it is free.';
  return blocked.map(({ environment: { name, label }, service, obstacle }) => {
    const { reason, ...holding } = explain(obstacle, label, reader);
    return {
      environment: name.environment,
      service,
      ...holding,
      reason: isTemporary(obstacle) ? `${reason} ${next}` : reason,
    };
  });
}

const MOST_REMARKS = 5;

/** For a run that is no pull request's. */
export function planMarkdown(plan: Planned, url: string): string {
  const named = (environment: string, service?: string): string =>
    code(environment) + (service ? ` ${code(service)}` : '');
  // Services with the same state and reason share a row.
  const idle = plan.remarks.flatMap(({ name, state = '', text }) =>
    name ? [[named(name.environment), state.charAt(0).toUpperCase() + state.slice(1), escape(text)]] : [],
  );
  const distinct = [...new Map(idle.map((row) => [row.join(), row])).values()];
  const rows = [
    ...plan.deployments.map(({ environment, service, sha, version }) => [
      named(environment, service),
      'To deploy',
      version ? `${code(version)} (${short(sha)})` : short(sha),
    ]),
    ...[...groupBy(distinct, (row) => row.slice(0, 2).join()).values()].flatMap((same) => same.slice(0, MOST_REMARKS)),
    ...blockedList(plan, { literal: code, url }).map(({ environment, service, reason }) => [
      named(environment, service),
      'Blocked',
      reason,
    ]),
  ];
  const body = rows.length ? table(['Environment', 'State', 'Details'], rows) : 'No environment is requested.';
  const general = new Set(
    plan.remarks.flatMap(({ name, text }) => (name || idle.some((row) => row[2] === escape(text)) ? [] : escape(text))),
  );
  return ['### Deployments', body, ...general].join('\n\n');
}
