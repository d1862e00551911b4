import type { ProposalText } from '../github/proposals.js';
import type { LogEntry } from '../release/commits/log.js';
import type { Next } from '../release/numbering/next-release.js';
import { check, type ReleaseSteps } from '../release/plan/check.js';
import type { ReleaseContext, ReleaseOptions } from '../release/plan/context.js';
import { warningsOf, withoutNewTags, type ReleasePlan } from '../release/plan/plan.js';
import type { Project } from '../release/plan/project.js';
import { release } from '../release/plan/release.js';
import { policyOf } from '../release/policy.js';
import type { Released } from '../release/publish/apply.js';
import { preparedAt, type Prepared } from './files.js';
import { nextAction, openPull, type ReleaseCommit, type PullRequestAction } from './decide.js';
import { dueIn } from './layout.js';
import type { Observer } from './observe.js';
import { planAt, withOptions, onlyReleases } from './plans.js';
import { PullRequestUpdater, type Proposed } from './update.js';
import { contentDigest, textOf } from './wording.js';

/** Works out the release pull request for this commit, and updates it. */

export interface Run {
  readonly project: Project<ReleaseOptions>;
  readonly context: ReleaseContext;
  readonly steps: ReleaseSteps;
  readonly observer: Observer;
  /** Of the checked-out commit. */
  readonly entry: LogEntry;
}

export interface ByPullRequest {
  /** For the checked-out commit alone, since the job's other steps build and publish that one. */
  readonly released: readonly Released[];
  /** What was released on an earlier commit, in place of that commit's own run. */
  readonly earlier?: readonly Released[];
  /** By package, what merging the open pull request would release. */
  readonly proposed?: readonly Next[];
  readonly pull?: { readonly number: number; readonly url: string };
}

const DRY_RUN: Record<PullRequestAction['kind'], string> = {
  none: 'would be left as it is',
  refuse: "could not be kept, since its branch holds somebody's own commits",
  push: 'would be written',
  open: 'would be opened',
  edit: 'would get its text',
  close: 'would be closed',
  hold: "is out of date, and would be left because it holds a person's commits",
};

/** All that the person who merges should know. It must not differ between runs, or each would rewrite the pull request. */
function warningsFor({ project }: Run, plan: ReleasePlan, files: Prepared): string[] {
  const aboutRules = policyOf(project.options).rules.flatMap(({ warnings }) => warnings);
  return [...new Set([...warningsOf(plan), ...files.warnings, ...aboutRules])];
}

async function proposalOf(run: Run, plan: ReleasePlan, bump: Proposed['bump']): Promise<Proposed | undefined> {
  const { project, steps, observer, entry } = run;
  const due = dueIn(plan, project, steps.repositoryUrl);
  if (!due.length) return undefined;
  const result = await preparedAt(observer.head, due, project);
  for (const warning of result.warnings) project.host.log.warn(warning);
  const warnings = warningsFor(run, plan, result);
  return {
    ...textOf(due, warnings),
    warnings,
    tags: due.map(({ release: { tag } }) => tag.name),
    time: observer.head.time ?? 0,
    bump,
    digest: contentDigest(result),
    tree: entry.tree ?? '',
    files: result.changes.map(({ name, after }) => ({ path: name, mode: result.files.modeOf(name), bytes: after })),
  };
}

async function textFor(run: Run, { record, parent }: ReleaseCommit): Promise<ProposalText | undefined> {
  const { project, observer, steps } = run;
  const commit = await project.workspace.checkout.commit(parent);
  const plan = await planAt(project, { commit, branch: observer.base }, record);
  const due = dueIn(plan, project, steps.repositoryUrl);
  if (!due.length) return undefined;
  const text = textOf(due, warningsFor(run, plan, await preparedAt(commit, due, project)));
  // The newer commit may have other settings than this checkout.
  return text.text === record.text ? text : undefined;
}

/** `inherited` is the bump of a pull request that was merged and could not be tagged. */
export async function propose(run: Run, inherited?: Proposed['bump']): Promise<ByPullRequest> {
  const { project, context, observer, steps } = run;
  const { log } = project.host;
  const facts = await observer.facts();
  const open = openPull(facts.pulls);
  const bump = policyOf(project.options).bump ?? (open ? facts.branch?.own?.record.bump : inherited);
  const plan = await planAt(project, { commit: observer.head, branch: observer.base }, { bump });
  // What would refuse the release should do so now, and not after the merge. Assets need not be built yet.
  await check(onlyReleases(plan), withOptions(project, { assets: [] }), context, steps);
  // This gives the commit's versions, and adds what is missing to a release that the commit has already.
  const current = withoutNewTags(plan, 'the release waits for its pull request to be merged');
  const released = await release(project, context, steps, () => Promise.resolve(current));
  const proposed = await proposalOf(run, plan, bump);
  if (steps.dryRun) log.info(`Dry run: the release pull request ${DRY_RUN[nextAction(facts, proposed).kind]}.`);
  const pull = steps.dryRun
    ? open
    : await new PullRequestUpdater(observer, proposed, (own) => textFor(run, own), log).update(facts);
  return { released, pull, proposed: proposed && plan.packages.map(({ next }) => next) };
}
