import { quote } from '../base/errors.js';
import { dueIn, prepared } from '../prepare/files.js';
import { lastRelease } from '../release/numbering/bounds.js';
import { nothing, formatTag } from '../release/numbering/next-release.js';
import { stepUp } from '../release/numbering/number.js';
import type { PlannedPackage } from '../release/plan/plan.js';
import { Project as Folder } from '../stamp/files/project.js';
import { Sources } from '../stamp/files/sources.js';
import { inline, type Draft, type Owner } from './draft.js';
import type { Survey } from './survey.js';
import { withDraft, type TrialProject } from './trial.js';

/** Makes sure that the release commit can be written, and that it has every file that the last one had. */

const COMMENT = 'These hold the version too';

interface Entry {
  readonly owner: Owner;
  readonly file: unknown;
}

/** Prepares a patch release of every package in memory, due or not, and returns the warnings. */
async function prepareAll(project: TrialProject): Promise<readonly string[]> {
  const { checkout, target } = project.workspace;
  const packages: PlannedPackage[] = [];
  for (const { name, folder } of project.all.filter(({ isReleased }) => isReleased)) {
    const { workspace } = project.view({ name });
    const { tag: last } = await lastRelease(workspace);
    const { text: version } = stepUp({ from: last?.version, level: 'patch', time: 0 });
    const tag = formatTag(workspace, version, last);
    const release = { tag, version, changes: [], dependencies: [] };
    packages.push({ name, folder, next: { ...nothing(''), kind: 'new', tag }, release });
  }
  const due = dueIn({ commit: target.commit.id, packages }, project.options, undefined);
  return prepared(due, project, 0, new Sources(new Folder(checkout.repository.root))).warnings;
}

/** Keeps the extra files that can be updated, and names the others. One bad entry would stop every release. */
export async function checkVersionFiles(draft: Draft, survey: Survey): Promise<void> {
  const owners = draft.packages.length ? draft.packages : [undefined];
  const entries = owners.flatMap((owner) =>
    ((draft.get(owner, 'extra_files') ?? []) as unknown[]).map((file) => ({ owner, file })),
  );
  const keepOnly = (some: readonly Entry[]): void => {
    for (const owner of owners) {
      draft.delete(owner, 'extra_files');
      draft.set(
        owner,
        'extra_files',
        some.filter((entry) => entry.owner === owner).map(({ file }) => file),
        COMMENT,
      );
    }
  };
  const refusalWith = async (some: readonly Entry[]): Promise<string | undefined> => {
    keepOnly(some);
    const result = await withDraft(draft, survey, prepareAll);
    return typeof result === 'string' ? result : undefined;
  };
  const working = async (some: readonly Entry[]): Promise<Entry[]> => {
    const refusal = some.length ? await refusalWith(some) : undefined;
    if (refusal === undefined) return [...some];
    const half = some.length >> 1;
    if (half) return [...(await working(some.slice(0, half))), ...(await working(some.slice(half)))];
    draft.warnings.add(
      `Left out of extra_files: ${quote(inline(some[0]?.file).replace(/^"(.*)"$/, '$1'))}. ${refusal}`,
    );
    return [];
  };
  if (!(entries.length || draft.get(undefined, 'pull_request')) || !(await refusalWith(entries))) return;
  const refusal = await refusalWith([]);
  if (refusal) draft.warnings.add(`The release commit cannot be written yet. ${refusal}`);
  keepOnly(refusal ? entries : await working(entries));
}
