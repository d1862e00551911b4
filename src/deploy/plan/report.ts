import { short } from '../../base/errors.js';
import { code, table } from '../../base/markdown.js';
import { explain, type Explanation, type Reader } from '../obstacle.js';
import type { Plan } from './request.js';

/** A plan as outputs and as a summary. */

export interface BlockedEntry extends Explanation {
  readonly environment: string;
  readonly service?: string;
}

export function blockedList({ blocked, willBeWoken }: Plan, reader: Reader): BlockedEntry[] {
  const next = willBeWoken ? 'This deploys by itself when its turn comes.' : 'Run this again once it is free.';
  return blocked.map(({ environment: { name, label }, service, obstacle }) => {
    const { reason, ...holding } = explain(obstacle, label, reader);
    const isWaiting = obstacle.kind === 'held' || obstacle.kind === 'queued';
    return { environment: name.environment, service, ...holding, reason: isWaiting ? `${reason} ${next}` : reason };
  });
}

/** For a run that is no pull request's. */
export function planMarkdown(plan: Plan, url: string): string {
  const named = (environment: string, service?: string): string =>
    code(environment) + (service ? ` ${code(service)}` : '');
  const idle = plan.granted.filter(
    ({ name }) => !plan.deployments.some(({ environment }) => environment === name.environment),
  );
  const rows = [
    ...plan.deployments.map(({ environment, service, sha, version }) => [
      named(environment, service),
      'To deploy',
      version ? `${code(version)} (${short(sha)})` : short(sha),
    ]),
    ...idle.map(({ name }) => [named(name.environment), 'Free', 'Nothing to deploy; the log says why.']),
    ...blockedList(plan, { literal: code, url }).map(({ environment, service, reason }) => [
      named(environment, service),
      'Blocked',
      reason,
    ]),
  ];
  const body = rows.length ? table(['Environment', 'State', 'Details'], rows) : 'No environment is requested.';
  return `### Deployments\n\n${body}`;
}
