import { oneOf } from '../../base/choices.js';
import { ZervError } from '../../base/errors.js';
import { configFor, withProject } from '../../packages/entry-points.js';
import type { ReleaseSteps } from '../../release/plan/check.js';
import { explainNext } from '../../release/plan/explain.js';
import { releaseContext } from '../../release/plan/context.js';
import { previewMerge } from '../../release/plan/preview.js';
import { release as makeRelease } from '../../release/plan/release.js';
import { openClient, repositoryUrl } from '../github.js';
import { readInputs } from '../inputs.js';
import { reportPullRequest, reportRelease, type Outcome } from '../release-report.js';
import { log, notice, type ActionHost } from '../runner.js';
import { flowOptions } from '../version-inputs.js';
import { versionOutputs } from '../version-outputs.js';

/** A summary lists only so many commits, so the log of a dry run has them all. */
function logReasons({ name, next, preview }: Outcome): void {
  for (const { heading, lines } of explainNext(preview?.next ?? next, String)) {
    for (const line of lines) log.info(`${name && `${name}: `}${heading}: ${line}`);
  }
}

export async function release(host: ActionHost): Promise<void> {
  const inputs = await readInputs('release');
  oneOf('scheme for release:', inputs.scheme, ['flow']);
  const { dryRun } = inputs;
  const client = openClient(host);
  const options = await configFor(flowOptions(inputs), 'flow', 'release');
  const context = releaseContext(client, { ...host, notice }, options);
  const steps: ReleaseSteps = {
    dryRun,
    repositoryUrl: repositoryUrl(client),
    rehearse: (planned) => versionOutputs(planned, inputs),
  };
  const { outcomes, byPull } = await withProject(context.policy, context.host, async (project) => {
    const byPull = context.policy.pullRequest
      ? await (await import('../../prepare/release.js')).releaseByPullRequest(project, context, steps)
      : undefined;
    const released = byPull?.released ?? (await makeRelease(project, context, steps));
    const previews = byPull?.proposed?.map((next) => ({ next })) ?? (await previewMerge(project, context));
    return { byPull, outcomes: released.map((result, index): Outcome => ({ ...result, preview: previews[index] })) };
  });
  if (byPull) reportPullRequest(byPull, dryRun);
  await reportRelease(outcomes, inputs);
  for (const outcome of outcomes) {
    const { name, preview } = outcome;
    if (preview?.problem) log.warn(`${name && `${name}: `}No version can be given for the merge: ${preview.problem}`);
    if (dryRun) logReasons(outcome);
  }
  const [failure, ...others] = [...(byPull?.earlier ?? []), ...outcomes].flatMap((outcome) => outcome.failure ?? []);
  if (!failure) return;
  throw others.length
    ? new ZervError(`${failure.message} The same goes for ${others.length} more of the packages.`)
    : failure;
}
