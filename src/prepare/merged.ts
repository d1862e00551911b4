import { listNames, quote, short, ZervError } from '../base/errors.js';
import { decode } from '../base/text.js';
import { ApiError } from '../github/client.js';
import { changeList } from '../release/notes/notes.js';
import type { ReleaseOptions } from '../release/plan/context.js';
import type { ReleasePlan } from '../release/plan/plan.js';
import type { Project } from '../release/plan/project.js';
import { GitError } from '../vcs/git/process.js';
import { isChanged, preparedAt, type Prepared } from './files.js';
import type { Changelog } from './changelog/files.js';
import { commitsIn } from './changelog/pending.js';
import { dueIn } from './layout.js';
import type { Merged } from './observe.js';
import { planAt } from './plans.js';

/** Whether a merged release pull request may be tagged: its tags, its commits and its files must all agree. */

/** `problem` completes "Nothing is tagged, since …". */
export type Verdict =
  { readonly plan: ReleasePlan; readonly warnings: readonly string[] } | { readonly problem: string };

function textOf({ name, before }: Changelog): string {
  return before ? decode(quote(name), before).text : '';
}

function disagreeing({ stamps, changelogs }: Prepared): string[] {
  const without = changelogs.filter(({ hasEntry }) => !hasEntry);
  return [...stamps.filter(isChanged), ...without].map(({ name }) => name);
}

/** A commit that came in between and leaves the number as it is, is released all the same. */
function gapsIn(changelog: Changelog): string[] {
  const listed = new Set(commitsIn(textOf(changelog)));
  const missing = [...new Set(commitsIn(changeList(changelog.due.notes, 3)))].filter((id) => !listed.has(id));
  const tag = changelog.due.release.tag.name;
  return missing.length
    ? [`${tag} has commits that ${quote(changelog.name)} does not list: ${listNames(missing)}.`]
    : [];
}

async function check(
  { commit: id, record }: Merged,
  branch: string,
  project: Project<ReleaseOptions>,
): Promise<Verdict> {
  if (!record) return { problem: 'it holds no commit that a run has made' };
  const { checkout, target } = project.workspace;
  const commit = await checkout.commit(id);
  const plan = await planAt(project, { commit, branch }, record);
  const due = dueIn(plan, project);
  const tags = plan.packages.flatMap(({ release }) => release?.tag.name ?? []);
  const [recorded, planned] = [new Set(record.tags), new Set(tags)];
  if (due.some(({ release }) => !recorded.has(release.tag.name)) || record.tags.some((tag) => !planned.has(tag))) {
    return {
      problem: `it was made for ${listNames(record.tags)}, but its commits ask for ${listNames(tags) || 'no release'}`,
    };
  }
  if (!due.length) return { plan, warnings: [] };

  const files = await preparedAt(commit, due, project, { findsLeftBehind: false });
  const wrong = disagreeing(files);
  if (wrong.length) return { problem: `the version of ${listNames(record.tags)} is missing from ${listNames(wrong)}` };
  // Someone may have taken the release back by reverting it, before any run could tag it.
  if (commit !== target.commit) {
    const reverted = disagreeing(await preparedAt(target.commit, due, project, { findsLeftBehind: false }));
    if (reverted.length)
      return { problem: `the version is gone from ${listNames(reverted)} at ${short(target.commit.id)}` };
  }
  return { plan, warnings: files.changelogs.flatMap(gapsIn) };
}

/** What is wrong at an earlier commit can never be fixed there, so it must not fail every later run. */
export async function verifyMerge(merged: Merged, branch: string, project: Project<ReleaseOptions>): Promise<Verdict> {
  try {
    return await check(merged, branch, project);
  } catch (error) {
    const isTransient = error instanceof ApiError || error instanceof GitError;
    if (!(error instanceof ZervError) || isTransient || merged.commit === project.workspace.target.commit.id)
      throw error;
    return { problem: `its release is refused (${error.message})` };
  }
}
