import { quote, ZervError } from '../base/errors.js';
import type { Project } from '../release/plan/project.js';
import type { PolicyOptions } from '../release/policy.js';
import type { Change } from '../stamp/changes.js';
import { contextFor } from '../stamp/format.js';
import { Sources } from '../stamp/sources.js';
import { CommittedFiles } from '../vcs/git/committed.js';
import type { Commit } from '../vcs/git/graph.js';
import { changelogsFor, type Changelog } from './changelog/files.js';
import { releasedLines, type ReleasedLines } from './last-release.js';
import { layoutsOf, type Due } from './layout.js';
import { warnOfLeftBehind } from './left-behind.js';
import { stampsFor } from './versions.js';

/** What a release changes in the files: the versions and the changelogs. It reads through `Sources`, and writes nothing. */

export interface Prepared {
  /** Both lists hold a file whether or not it says so already. */
  readonly stamps: readonly Change[];
  readonly changelogs: readonly Changelog[];
  /** The files that change, each once. */
  readonly changes: readonly Change[];
  readonly warnings: readonly string[];
}

export function isChanged({ before, after }: Change): boolean {
  return !before?.equals(after);
}

/** `time` dates the entries. With `released`, it also warns of the files that keep the old version. */
export function prepared(
  due: readonly Due[],
  project: Project<PolicyOptions>,
  { time, released }: { readonly time: number; readonly released?: ReleasedLines },
  sources: Sources,
): Prepared {
  const warnings: string[] = [];
  const plain = contextFor(sources, { warn: (message) => warnings.push(message) });
  const layouts = layoutsOf(project, due, plain);
  const context = due[0]?.name ? { ...plain, packageFolders: layouts.flatMap(({ folders }) => folders) } : plain;

  const stamped = stampsFor(layouts, context);
  const { stamps } = stamped;
  const changelogs = changelogsFor(layouts, project, time, context);
  const byPath = new Map(changelogs.map((changelog) => [changelog.path, changelog]));
  const both = stamps.find(({ path }) => byPath.has(path));
  if (both)
    throw new ZervError(`${quote(both.name)} holds a version, and cannot be the changelog too. Name another file.`);
  if (released) warnOfLeftBehind(layouts, stamped, released, context);
  return { stamps, changelogs, changes: [...stamps, ...byPath.values()].filter(isChanged), warnings };
}

/**
 * Prepares a release on the files of a commit, so that nothing that the job has built or changed gets into a pull
 * request. Which files matter shows only while they are read. So it starts from the working tree, puts the commit's
 * files in the place of those that it has read, and starts again until none differs.
 */
export async function preparedAt(
  commit: Commit,
  due: readonly Due[],
  project: Project<PolicyOptions>,
  { findsLeftBehind = true } = {},
): Promise<Prepared & { readonly files: CommittedFiles }> {
  const { history, repository } = project.workspace.checkout;
  const files = await CommittedFiles.of(history, commit);
  const released = findsLeftBehind ? await releasedLines(project.workspace.checkout, due) : undefined;
  const committed = new Map<string, Buffer | undefined>();
  for (;;) {
    const sources = new Sources(repository.root, committed);
    let result: Prepared | ZervError;
    try {
      result = prepared(due, project, { time: commit.time ?? 0, released }, sources);
    } catch (error) {
      if (!(error instanceof ZervError)) throw error;
      result = error;
    }
    const unchecked = [...sources.asked].filter(([path]) => !committed.has(path));
    const names = unchecked.map(([path]) => sources.nameOf(sources.reach(path) ?? path));
    const blobs = await files.read(names);
    let isSame = true;
    for (const [index, [path, file]] of unchecked.entries()) {
      const blob = blobs[index];
      committed.set(path, blob);
      isSame &&= blob && file ? blob.equals(file.bytes) : blob === file;
    }
    if (!isSame) continue;
    if (result instanceof ZervError) throw result;
    return { ...result, files };
  }
}
