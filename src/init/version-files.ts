import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { quote } from '../base/errors.js';
import { patternMatcher } from '../base/patterns.js';
import { foldersOf, withFolders } from '../packages/package.js';
import { prepared } from '../prepare/files.js';
import { dueIn } from '../prepare/layout.js';
import { filesOfRelease } from '../prepare/left-behind.js';
import { lastRelease } from '../release/numbering/bounds.js';
import { formatTag, nothing, versionOf } from '../release/numbering/next-release.js';
import { stepUp } from '../release/numbering/number.js';
import type { PlannedPackage } from '../release/plan/plan.js';
import type { ExtraFile } from '../settings/table/prepare.js';
import { Sources } from '../stamp/sources.js';
import { inline, type Draft, type Owner } from './draft.js';
import type { Survey } from './survey.js';
import { MARK_ADVICE } from './tools/common.js';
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
  const due = dueIn({ commit: target.commit.id, packages }, project);
  return prepared(due, project, { time: 0 }, new Sources(checkout.repository.root)).warnings;
}

/** Adds the files that the last release's commit gave its version to, where that can be repeated safely. */
async function addReleasedFiles(project: TrialProject, draft: Draft, { root }: Survey): Promise<undefined> {
  const owners = new Map(project.all.flatMap((part) => foldersOf(part).map((folder) => [folder, part.name])));
  const taken = new Set(draft.obsoleteFiles);
  for (const part of project.all.filter(({ isReleased }) => isReleased)) {
    const [owner, { workspace }] = [part.name || undefined, project.view(part)];
    const { tag } = await lastRelease(workspace);
    const isTwin = (name: string): boolean => name !== tag?.name && Boolean(tag && name.endsWith(versionOf(tag)));
    const hasTwin = owner !== undefined && workspace.checkout.tags.namesOn(tag?.commit ?? '').some(isTwin);
    const listed = (draft.get(owner, 'extra_files') ?? []) as (string | ExtraFile)[];
    const isListed = (name: string): boolean =>
      listed.some((entry) => patternMatcher(typeof entry === 'string' ? entry : entry.path)(name));
    const folder = foldersOf(part)[0] ?? '';
    const added: (string | ExtraFile)[] = [];
    for (const file of tag ? await filesOfRelease(workspace.checkout, tag, join(root, folder)) : []) {
      const { name, extraFiles } = file;
      const holder = withFolders(name).find((path) => owners.has(path));
      // A file at the root could hold the version of any package that was released with this number.
      const isOwn = (owners.get(holder ?? '') ?? part.name) === part.name && (Boolean(holder) || !hasTwin);
      if (!isOwn || file.isAutomatic || isListed(name) || taken.has(name)) continue;
      taken.add(name);
      // A requirement follows the package that it names.
      const own = extraFiles.filter(({ jsonpath = '' }) => !/dependencies/i.test(jsonpath));
      added.push(...own.map((entry) => (entry.jsonpath ? entry : entry.path)));
      const needsMarks = !file.isChangelog && !extraFiles.length;
      if (needsMarks) draft.warn(`${quote(name)} got the version in the last release. ${MARK_ADVICE}`);
      const isUsual = existsSync(join(root, folder, 'CHANGELOG.md')) || draft.get(owner, 'changelog') !== undefined;
      if (file.isChangelog && !isUsual && /^\D*\.md$/.test(basename(name)))
        draft.set(owner, 'changelog', name, 'The last release is in it');
    }
    draft.set(owner, 'extra_files', [...listed, ...added], COMMENT);
  }
}

/** Keeps the extra files that can be updated, and names the others. One bad entry would stop every release. */
async function dropRefusedFiles(draft: Draft, survey: Survey): Promise<void> {
  const owners = draft.packages.length ? draft.packages : [undefined];
  const entries = owners.flatMap((owner) =>
    ((draft.get(owner, 'extra_files') ?? []) as unknown[]).map((file) => ({ owner, file })),
  );
  const keepOnly = (some: readonly Entry[]): void => {
    for (const owner of owners) {
      draft.delete(owner, 'extra_files');
      const files = some.filter((entry) => entry.owner === owner).map(({ file }) => file);
      draft.set(owner, 'extra_files', files, COMMENT);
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
    draft.warn(`Left out of extra_files: ${quote(inline(some[0]?.file).replace(/^"(.*)"$/, '$1'))}. ${refusal}`);
    return [];
  };
  if (!(entries.length || draft.get(undefined, 'pull_request')) || !(await refusalWith(entries))) return;
  const refusal = await refusalWith([]);
  if (refusal) draft.warn(`The release commit cannot be written yet. ${refusal}`);
  keepOnly(refusal ? entries : await working(entries));
}

export async function settleVersionFiles(draft: Draft, survey: Survey): Promise<void> {
  // Adding needs settings that are accepted, so the old tool's entries are checked first.
  await dropRefusedFiles(draft, survey);
  const before = draft.toToml();
  await withDraft(draft, survey, (project) => addReleasedFiles(project, draft, survey));
  if (draft.toToml() !== before) await dropRefusedFiles(draft, survey);
}
