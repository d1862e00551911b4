import { within } from '../../names.js';
import type { Facts } from '../facts.js';
import { historyOf, succeededAs } from '../history.js';
import type { Deployment, EnvironmentConfig } from './config.js';

export type Build = Omit<Deployment, 'environment' | 'reason'>;

/** Each distinct service, commit and version among the deployments that has not yet succeeded in any environment. */
export function buildsFor(
  facts: Facts,
  environments: readonly EnvironmentConfig[],
  deployments: readonly Deployment[],
): Build[] {
  const builds = new Map<string, Build>();
  for (const { service, sha, version, pep440, 'docker-tag': dockerTag } of deployments) {
    const isBuilt = environments.some(
      ({ name }) => succeededAs(historyOf(facts, within(name, service)), sha) === (version ?? ''),
    );
    if (!isBuilt)
      builds.set(`${sha} ${version} ${service}`, { service, sha, version, pep440, 'docker-tag': dockerTag });
  }
  return [...builds.values()];
}
