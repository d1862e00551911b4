import { oneOf } from '../../base/choices.js';
import { configFor, withProject } from '../../packages/entry-points.js';
import type { ReleaseSteps } from '../../release/plan/check.js';
import { explainNext } from '../../release/plan/explain.js';
import { releaseContext, type WorkflowRun } from '../../release/plan/context.js';
import { previewMerge } from '../../release/plan/preview.js';
import { release as makeRelease } from '../../release/plan/release.js';
import { toPublish } from '../../release/publish/publishing-run.js';
import { openClient, repositoryUrl } from '../github.js';
import { inputText, readInputs } from '../inputs.js';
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

/** Our dispatches have a bot as their actor, unless they are made with a personal access token. */
function workflowRun(): WorkflowRun {
  const { GITHUB_ACTOR: actor = '', GITHUB_RUN_ID: id, GITHUB_RUN_ATTEMPT: attempt } = process.env;
  const mayBeAutomatic = actor.endsWith('[bot]') || /^(ghp|github_pat)_/.test(inputText('token') ?? '');
  return { id: id || '0', attempt: Number(attempt || 1), mayBeAutomatic };
}

export async function release(host: ActionHost): Promise<void> {
  const inputs = await readInputs('release');
  oneOf('scheme for release:', inputs.scheme, ['flow']);
  const { dryRun } = inputs;
  const client = openClient(host);
  const options = await configFor(flowOptions(inputs), 'flow', 'release');
  const context = releaseContext(client, { ...host, notice, run: workflowRun() }, options);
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
  const earlier = byPull?.earlier ?? [];
  await reportRelease(outcomes, dryRun ? [] : [...earlier, ...(await toPublish(outcomes, context))], inputs);
  for (const outcome of outcomes) {
    const { name, preview } = outcome;
    if (preview?.problem) log.warn(`${name && `${name}: `}No version can be given for the merge: ${preview.problem}`);
    if (dryRun) logReasons(outcome);
  }
  const failure = [...earlier, ...outcomes].find((outcome) => outcome.failure)?.failure;
  if (failure) throw failure;
}
