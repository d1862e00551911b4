import { short } from '../../base/errors.js';
import { code, escape, table } from '../../base/markdown.js';
import type { Plan as Bare } from '../model/decide/config.js';
import { isTemporary } from '../model/obstacle.js';
import { explain, type Explanation, type Reader } from './locks.js';

/** A plan as outputs and as a summary. */

type Plan = Bare & { readonly willBeDispatched: boolean };

export interface BlockedEntry extends Explanation {
  readonly environment: string;
  readonly service?: string;
}

export function blockedList({ blocked, willBeDispatched }: Plan, reader: Reader): BlockedEntry[] {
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
export function planMarkdown(plan: Plan, url: string): string {
  const named = (environment: string, service?: string): string =>
    code(environment) + (service ? ` ${code(service)}` : '');
  const idle = plan.granted.filter(
    ({ name }) => !plan.deployments.some(({ environment }) => environment === name.environment),
  );
  const whyIdle = (environment: string): string => {
    const texts = plan.remarks.flatMap(({ name, text }) => (name?.environment === environment ? text : []));
    return [...new Set(texts)].slice(0, MOST_REMARKS).map(escape).join('<br>') || 'Nothing to deploy.';
  };
  const rows = [
    ...plan.deployments.map(({ environment, service, sha, version }) => [
      named(environment, service),
      'To deploy',
      version ? `${code(version)} (${short(sha)})` : short(sha),
    ]),
    ...idle.map(({ name }) => [named(name.environment), 'Free', whyIdle(name.environment)]),
    ...blockedList(plan, { literal: code, url }).map(({ environment, service, reason }) => [
      named(environment, service),
      'Blocked',
      reason,
    ]),
  ];
  const body = rows.length ? table(['Environment', 'State', 'Details'], rows) : 'No environment is requested.';
  const general = new Set(plan.remarks.flatMap(({ name, text }) => (name ? [] : escape(text))));
  return ['### Deployments', body, ...general].join('\n\n');
}
