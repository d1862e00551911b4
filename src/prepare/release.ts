import { listNames, short, ZervError } from '../base/errors.js';
import { RELEASE_BRANCH_PREFIX } from '../github/release-branch.js';
import { Releases } from '../github/releases.js';
import { describeChecks, type ChecksResult } from '../github/required-checks.js';
import { logOf, type LogEntry } from '../release/commits/log.js';
import { inline } from '../release/notes/prose.js';
import { nothing, type Next } from '../release/numbering/next-release.js';
import { assemble } from '../release/plan/assemble.js';
import type { ReleaseSteps } from '../release/plan/check.js';
import { isReleaseBranch, type ReleaseContext, type ReleaseOptions } from '../release/plan/context.js';
import type { ReleasePlan } from '../release/plan/plan.js';
import type { Project } from '../release/plan/project.js';
import { release } from '../release/plan/release.js';
import { checksOf, newTagsIn, reportUnchecked } from '../release/plan/required-checks.js';
import type { Released } from '../release/publish/apply.js';
import { isFromEarlierAttempt } from '../release/publish/publishing-run.js';
import { upsertComment } from './update.js';
import { verifyMerge } from './merged.js';
import { Observer, type Merged } from './observe.js';
import { withOptions, onlyReleases } from './plans.js';
import { propose, type ByPullRequest, type Run } from './propose.js';
import { branchFor } from './wording.js';

/** The command `release` with `pull_request`: tags the pull request that was merged, and updates the next one. */

/** Packages are released in order, so the last one's Release shows that its run came to the end. */
async function isFinished({ project, context: { client, policy } }: Run, { record }: Merged): Promise<boolean> {
  if (!record?.tags.every((name) => project.workspace.checkout.tags.list.has(name))) return false;
  return !policy.githubRelease || (await new Releases(client).find(record.tags.at(-1) ?? '')) !== undefined;
}

/** The merged pull request that this run has to release. A re-run goes over the one that it released before. */
async function mergedToRelease(run: Run): Promise<Merged | undefined> {
  const { observer, context } = run;
  const merged = await observer.merged(run.entry);
  if (merged && (merged.commit === observer.head.id || !(await isFinished(run, merged)))) return merged;
  const last = context.host.run.attempt > 1 ? (merged ?? (await observer.lastMerged())) : undefined;
  const tag = last?.record?.tags.at(-1);
  return tag !== undefined && (await isFromEarlierAttempt(tag, context)) ? last : undefined;
}

/** A plan is asked for again after another run has taken a number. The files then no longer agree with the next one. */
function releaseMerged(
  { project, context, steps, observer }: Run,
  merged: Merged,
  first: ReleasePlan,
): Promise<Released[]> {
  let asked = 0;
  return release(project, context, steps, async () => {
    const verdict = asked++ ? await verifyMerge(merged, observer.base, project) : { plan: first };
    if ('plan' in verdict) return verdict.plan;
    throw new ZervError(
      `Another release came first, so #${merged.pull.number} cannot be tagged: ${verdict.problem}. Run the job again for a new pull request.`,
    );
  });
}

/** This job's assets are built from another commit, so the Release waits for its own as a draft. */
async function releaseEarlier(run: Run, merged: Merged, plan: ReleasePlan): Promise<Released[]> {
  const { project, context, steps } = run;
  const given = project.options.assets?.length ? { assets: [], draft: true, floatingTags: false } : {};
  const changed = {
    project: withOptions(project, given),
    context: { ...context, policy: { ...context.policy, ...given } },
  };
  const earlier = await releaseMerged({ ...run, ...changed }, merged, onlyReleases(plan));
  const done = steps.dryRun
    ? 'Would tag'
    : earlier.some(({ isDraft }) => isDraft)
      ? 'Tagged, with a draft,'
      : 'Released';
  project.host.log.warn(
    `${done} ${listNames(merged.record?.tags ?? [])} on the earlier commit ${short(merged.commit)}, whose own run has not got that far. Steps that go by the output tag or attach assets miss this release, unlike those that go by the output publish. For them, run that commit's workflow again, or run the workflow on the tag.`,
  );
  return earlier;
}

/** Says why the merged pull request is not tagged, and opens one in its place. */
async function replaceMerged(run: Run, { pull, record }: Merged, problem: string): Promise<ByPullRequest> {
  const text = `Nothing is tagged for #${pull.number}, since ${problem}. The next release pull request fixes that.`;
  run.project.host.log.warn(text);
  if (!run.steps.dryRun) await upsertComment(run.observer, pull, inline(text));
  return propose(run, record?.bump);
}

/**
 * Whether an earlier commit's checks are past waiting for. One that is missing may not have started yet, but not once
 * the checks of a later commit have passed.
 */
async function willNotPass({ state, pending }: ChecksResult, { observer, context }: Run): Promise<boolean> {
  return state === 'failed' || (!pending.length && (await checksOf(observer.head.id, context)).state === 'passed');
}

async function entryOf({ workspace: { checkout } }: Project<ReleaseOptions>, id: string): Promise<LogEntry> {
  const [log, commit] = [logOf(checkout.history), await checkout.commit(id)];
  await log.load([commit]);
  return log.entryOf(commit);
}

/** The run, with plans that leave out the merges of release pull requests, whatever title they were given. */
async function withoutReleaseMerges(run: Run, merged: Merged | undefined): Promise<Run> {
  const releaseMerges = run.observer.merges;
  // After a rebase the commit is one of the pull request's own, and may be a person's change.
  if (merged && !merged.titles.includes((await entryOf(run.project, merged.commit)).title)) {
    releaseMerges.push({ commit: merged.commit });
  }
  return { ...run, project: withOptions(run.project, { releaseMerges }) };
}

async function onReleaseBranch(given: Run): Promise<ByPullRequest> {
  const merged = await mergedToRelease(given);
  const run = await withoutReleaseMerges(given, merged);
  const { observer, project, context, steps } = run;
  if (!merged) return propose(run);

  const verdict = await verifyMerge(merged, observer.base, project);
  if ('problem' in verdict) return replaceMerged(run, merged, verdict.problem);
  const { plan, warnings } = verdict;
  for (const warning of warnings) project.host.log.warn(warning);
  if (merged.commit === observer.head.id) return { released: await releaseMerged(run, merged, plan) };

  const checks = newTagsIn(plan).length ? await checksOf(merged.commit, context) : undefined;
  if (checks && checks.state !== 'passed') {
    const problem = `the required checks of ${short(merged.commit)} have not passed: ${describeChecks(checks)}`;
    if (await willNotPass(checks, run)) return replaceMerged(run, merged, problem);
    reportUnchecked(plan, checks, context);
  } else {
    const earlier = await releaseEarlier(run, merged, plan);
    if (!steps.dryRun) return { ...(await propose(run)), earlier };
  }
  // Without those tags, what is due here cannot be told.
  return releaseNone(run, 'an earlier release comes first');
}

async function releaseNone(run: Pick<Run, 'project' | 'context' | 'steps'>, why: string): Promise<ByPullRequest> {
  const decide = (): Promise<Next> => Promise.resolve(nothing(why));
  return { released: await release(run.project, run.context, run.steps, () => assemble(run.project, { decide })) };
}

/** Candidates and pushed tags need no pull request, and go on as they do without one. */
export async function releaseByPullRequest(
  project: Project<ReleaseOptions>,
  context: ReleaseContext,
  steps: ReleaseSteps,
): Promise<ByPullRequest> {
  const { client, host, policy } = context;
  const { target } = project.workspace;
  const base = policy.bumpedBranch ?? target.branch;
  const isPush = !host.event.payload.pull_request && host.event.tag === undefined;
  if (!isPush || base === undefined || !(await isReleaseBranch(base, context))) {
    return { released: await release(project, context, steps) };
  }
  if (base.startsWith(RELEASE_BRANCH_PREFIX)) {
    return releaseNone({ project, context, steps }, 'this is the branch of a release pull request');
  }
  const observer = new Observer(client, branchFor(base, policy), base, target.commit);
  return onReleaseBranch({ project, context, steps, observer, entry: await entryOf(project, target.commit.id) });
}
