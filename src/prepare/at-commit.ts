import { ZervError } from '../base/errors.js';
import type { Project } from '../release/plan/project.js';
import type { PolicyOptions } from '../release/policy.js';
import { Sources } from '../stamp/sources.js';
import { CommittedFiles } from '../vcs/git/committed.js';
import type { Commit } from '../vcs/git/graph.js';
import { prepared, type Prepared } from './files.js';
import { releasedLines } from './last-release.js';
import type { Due } from './layout.js';

/**
 * Prepares a release on the files of a commit, so that nothing that the job has built or changed gets into a pull
 * request. Which files matter shows only while they are read. So it starts from the working tree, puts the commit's
 * files in the place of those that it has read, and starts again until none differs.
 */

export interface PreparedCommit extends Prepared {
  readonly files: CommittedFiles;
}

export async function preparedAt(
  commit: Commit,
  due: readonly Due[],
  project: Project<PolicyOptions>,
  { findsLeftBehind = true } = {},
): Promise<PreparedCommit> {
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
