import { listNames, short } from '../../base/errors.js';
import { once } from '../../base/maps.js';
import { readChecks } from '../../github/checks.js';
import type { Client } from '../../github/client.js';
import { describeChecks, evaluateChecks, type ChecksResult } from '../../github/required-checks.js';
import { policyOf } from '../policy.js';
import type { ReleaseContext } from './context.js';
import { withoutNewTags, type ReleasePlan } from './plan.js';

/** Keeps a commit from being tagged until its required checks have passed. */

const results = new WeakMap<Client, Map<string, Promise<ChecksResult>>>();

/** GitHub is asked once for each commit, and not at all without `required_checks`. */
export function checksOf(commit: string, { client, policy }: ReleaseContext): Promise<ChecksResult> {
  const { requiredChecks: patterns = [] } = policy;
  const byCommit = once(results, client, () => new Map<string, Promise<ChecksResult>>());
  return once(byCommit, commit, async () =>
    evaluateChecks(patterns, patterns.length ? await readChecks(client, commit) : []),
  );
}

/** The names of the tags that the plan would create. */
export function newTagsIn({ packages }: ReleasePlan): string[] {
  return packages.flatMap(({ next }) => (next.kind === 'new' ? next.tag.name : []));
}

/** Reports the tags that the checks hold back. Only a failure or a lost `bump` needs someone to act, and so warns. */
export function reportUnchecked(plan: ReleasePlan, checks: ChecksResult, { host, policy }: ReleaseContext): void {
  const { bump } = policyOf(policy);
  const isBumpLost = bump !== undefined && host.event.name === 'workflow_dispatch';
  const outlook = isBumpLost
    ? `Start the workflow with bump: ${bump} again once they pass, since no other run knows of that bump.`
    : 'The first run after they pass releases it.';
  const text = `Commit ${short(plan.commit)} is not tagged as ${listNames(newTagsIn(plan))}, since its required checks have not passed: ${describeChecks(checks)}. ${outlook}`;
  if (checks.state === 'failed' || isBumpLost) host.log.warn(text);
  else host.notice(text);
}

/** The plan, without its new tags unless the checks have passed. A pull request's label asks for its candidate regardless. */
export async function requireChecks(plan: ReleasePlan, context: ReleaseContext): Promise<ReleasePlan> {
  if (!newTagsIn(plan).length || context.host.event.payload.pull_request) return plan;
  const checks = await checksOf(plan.commit, context);
  if (checks.state === 'passed') return plan;
  reportUnchecked(plan, checks, context);
  return withoutNewTags(plan, `the required checks have not passed: ${describeChecks(checks)}`);
}
