import type { Level } from '../release/commits/rules.js';
import type { ReleaseWorkspace } from '../release/member.js';
import { findNext, type Next } from '../release/numbering/next-release.js';
import { assemble } from '../release/plan/assemble.js';
import type { ReleaseOptions } from '../release/plan/context.js';
import type { ReleasePlan } from '../release/plan/plan.js';
import type { PartView, Project } from '../release/plan/project.js';
import type { Commit } from '../vcs/git/graph.js';
import { compareParsed } from '../version/parse.js';

/** Release plans as a release pull request needs them. */

export function withOptions(project: Project<ReleaseOptions>, given: Partial<ReleaseOptions>): Project<ReleaseOptions> {
  const changed = <T extends PartView<ReleaseOptions>>(view: T): T => ({
    ...view,
    options: { ...view.options, ...given },
  });
  return { ...changed(project), view: (part) => changed(project.view(part)) };
}

/** A pull request outlives the run that asked for a bump, so here `bump` can raise a number but never lower it. */
async function atLeastBumped(workspace: ReleaseWorkspace, options: ReleaseOptions): Promise<Next> {
  const asked = await findNext(workspace, { ...options, bump: 'auto' });
  if (options.bump === 'auto' || asked.kind === 'released') return asked;
  const bumped = await findNext(workspace, options);
  const isLower =
    asked.kind === 'new' && (bumped.kind === 'none' || compareParsed(bumped.tag.version, asked.tag.version) < 0);
  return isLower ? asked : bumped;
}

/** `time` is the one by which a calendar numbers the release. */
export function planAt(
  project: Project<ReleaseOptions>,
  target: { readonly commit: Commit; readonly branch: string },
  { bump, time }: { readonly bump?: Level; readonly time?: number },
): Promise<ReleasePlan> {
  const decide = ({ workspace, options }: PartView<ReleaseOptions>): Promise<Next> =>
    atLeastBumped({ ...workspace, time }, options);
  return assemble(withOptions(project, { bump: bump ?? 'auto' }), { target, decide, details: 'selected' });
}

/** The plan without the packages that have no release in it. */
export function onlyReleases(plan: ReleasePlan): ReleasePlan {
  return { ...plan, packages: plan.packages.filter(({ release }) => release) };
}
