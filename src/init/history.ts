import { assemble } from '../release/plan/assemble.js';
import { versionOf } from '../release/numbering/next-release.js';
import { warningsOf } from '../release/plan/plan.js';
import { causeOf } from './causes.js';
import type { Draft } from './draft.js';
import { pastReleases, replay, type PastRelease, type Replayed } from './replay.js';
import type { Survey } from './survey.js';
import type { TrialProject } from './trial.js';

/** What the new settings make of the past releases and of the next one. */

export interface Comparison {
  readonly tag: string;
  readonly theirs: string;
  /** Undefined if nothing would have been released. */
  readonly ours?: string;
  /** Set if the numbers differ. */
  readonly cause?: string;
}

export interface History {
  /** Newest first. */
  readonly past: readonly Comparison[];
  /** The tags that a release would make now. */
  readonly next: readonly string[];
}

export async function compareHistory(
  project: TrialProject,
  survey: Survey,
  draft: Draft,
  progress: (text: string) => void,
): Promise<History> {
  const results = new Map<PastRelease, Replayed>();
  const releases = pastReleases(project, survey.tags);
  for (const release of releases) {
    progress(`Replaying release ${results.size + 1} of ${releases.length}`);
    results.set(release, await replay(release, draft.releaseTitles));
  }
  const reproduced = releases.filter((release) => results.get(release)?.isSame);
  const past: Comparison[] = [];
  for (const [release, result] of results) {
    const { next, isSame } = result;
    const cause = isSame ? undefined : await causeOf(release, result, reproduced, draft);
    const ours = next.kind === 'none' ? undefined : versionOf(next.tag);
    past.push({ tag: release.tag.name, theirs: versionOf(release.tag), ours, cause });
  }
  progress('Working out the next release');
  const plan = await assemble(project, { tolerant: true });
  const problems = plan.packages.flatMap(({ problem }) =>
    problem ? `The next release would be refused. ${problem}` : [],
  );
  for (const warning of [...warningsOf(plan), ...problems]) draft.warn(warning);
  return { past, next: plan.packages.flatMap(({ next }) => (next.kind === 'new' ? next.tag.name : [])) };
}
