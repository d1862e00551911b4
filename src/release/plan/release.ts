import { quote, ZervError } from '../../base/errors.js';
import { findCandidate } from '../numbering/candidate.js';
import { alreadyTagged, findNext, nothing, type Next } from '../numbering/next-release.js';
import { policyOf } from '../policy.js';
import { apply, type Released } from '../publish/apply.js';
import { assemble } from './assemble.js';
import { check, type ReleaseSteps } from './check.js';
import { isReleaseBranch, type ReleaseContext, type ReleaseOptions } from './context.js';
import { warningsOf, type ReleasePlan } from './plan.js';
import type { PartView, Project } from './project.js';
import { requireChecks } from './required-checks.js';

/** The command `release`: assemble the plan, check it, and apply it. */

/** For each package. A lost race means that another release was made meanwhile. */
const RACES = 10;

/** Which version tag, if any, the event calls for. */
async function decideByEvent(
  { workspace, options: policy, host: { log } }: PartView<ReleaseOptions>,
  run: ReleaseContext,
): Promise<Next> {
  const { checkout, target } = workspace;
  const context = { ...run, policy, host: { ...run.host, log } };
  const { event } = run.host;
  if (event.name.startsWith('pull_request_review')) return nothing('a review releases nothing');
  const number = event.payload.pull_request?.number;
  if (number !== undefined) return findCandidate(workspace, number, context);
  if (event.tag !== undefined) {
    const { tag } = await checkout.locate(target.commit, { preferred: target.pushedTag });
    const isPushed = tag !== undefined && tag.name === target.pushedTag;
    return isPushed
      ? alreadyTagged(tag, policyOf(policy).bump)
      : nothing(`${quote(event.tag)} is no version tag on this commit`);
  }
  const branch = policy.bumpedBranch ?? target.branch;
  return (await isReleaseBranch(branch, context))
    ? findNext({ ...workspace, target: { ...target, branch } }, policy)
    : nothing(`${branch ? quote(branch) : 'a detached commit'} is no release branch`);
}

function logPlan({ packages }: ReleasePlan, project: Project<ReleaseOptions>, { dryRun }: ReleaseSteps): void {
  const due = packages.filter(({ release }) => release);
  if (packages.length > 1) {
    project.host.log.info(`Packages with a release on this commit: ${due.length} of ${packages.length}.`);
  }
  for (const planned of packages) {
    const { next } = planned;
    const { log } = project.view(planned).host;
    if (next.kind === 'none') {
      if (packages.length === 1 || next.isSuperseded) log.info(`Nothing to release: ${next.why}.`);
    } else if (dryRun) log.info(`Dry run: ${next.tag.name} ${next.kind === 'new' ? 'would be created' : 'exists'}.`);
  }
}

/** `plan` must give one with details. It is asked again after a lost race, since the other run's tag changes it. */
export async function release(
  project: Project<ReleaseOptions>,
  context: ReleaseContext,
  steps: ReleaseSteps,
  plan = (): Promise<ReleasePlan> =>
    assemble(project, { decide: (view) => decideByEvent(view, context), details: 'selected' }),
): Promise<Released[]> {
  if (project.options.assets?.length && project.selected.length > 1) {
    throw new ZervError('assets would attach the same files to every release. Name one package with it.');
  }
  const done = new Map<string, Released>();
  const warned = new Set<string>();
  for (let race = 1; ; race++) {
    const planned = await requireChecks(await plan(), context);
    const packages = await check(planned, project, context, steps);
    for (const warning of warningsOf(planned)) {
      if (!warned.has(warning)) project.host.log.warn(warning);
      warned.add(warning);
    }
    logPlan(planned, project, steps);
    if (steps.dryRun || (await apply(packages, project, context, done))) {
      return packages.map((checked) => done.get(checked.name) ?? checked);
    }
    if (race >= RACES * packages.length) {
      throw new ZervError(`Other releases kept taking the number for ${quote(planned.commit)}. Run the job again.`);
    }
  }
}
