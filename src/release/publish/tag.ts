import { quote, short, ZervError } from '../../base/errors.js';
import { isValidRefName } from '../../base/ref-name.js';
import type { Host } from '../../engine/host.js';
import { isTestMerge } from '../../engine/read/target.js';
import { ownershipOf } from '../../engine/read/workspace.js';
import { ATTEMPTS, type Client } from '../../github/client.js';
import type { RunEvent } from '../../github/event.js';
import { Tags } from '../../github/tags.js';
import { Git } from '../../vcs/git/process.js';
import { findRepository } from '../../vcs/git/repository.js';
import { readStatus } from '../../vcs/git/status.js';
import { tryParse } from '../../version/parse.js';

/** The command `tag`: explicit tags on the commit of this run. */

/** A full version, after any tag prefix. Such a tag is annotated and never moves. */
function isFullVersion(name: string): boolean {
  return [...name.matchAll(/(?<![\d.])\d+\.\d/g)].some(({ index }) => {
    const version = tryParse(name.slice(index));
    return version !== undefined && (version.release.length > 2 || version.pre !== undefined);
  });
}

/** The checked-out commit or, without a checkout, the event's. A pull request's test merge stands for its head. */
export async function commitToTag(directory: string, host: Host, event: RunEvent): Promise<string> {
  const repository = findRepository(directory);
  const git = repository && Git.open(repository, ownershipOf(repository, host), host.log);
  const head = git && (await readStatus(git, repository, { ignoreUntracked: true, pathspecs: [] })).commit;
  const pull = event.payload.pull_request;
  const isForPull = head ? isTestMerge(head, event) : !pull?.merged;
  const commit = (isForPull ? pull?.head?.sha : undefined) ?? head ?? event.sha;
  if (!commit) throw new ZervError('There is no commit to tag. Put actions/checkout before this step.');
  return commit;
}

function refuseMove(name: string, existing: { commit: string }, force: 'move' | 'keep'): void {
  const problem = `The tag ${quote(name)} already exists on commit ${short(existing.commit)}`;
  if (isFullVersion(name)) throw new ZervError(`${problem}, and a version tag never moves. Use the next version.`);
  if (force === 'keep') throw new ZervError(`${problem}. Set force: true to move it.`);
}

async function place(tags: Tags, name: string, commit: string, force: 'move' | 'keep'): Promise<boolean> {
  if (isFullVersion(name)) {
    const result = await tags.annotate(name, commit);
    if (result.commit !== commit) refuseMove(name, result, force);
    return result.created;
  }
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const existing = await tags.read(name);
    if (existing?.commit === commit) return false;
    if (existing) refuseMove(name, existing, force);
    if ((await tags.move(name, existing, commit)) !== 'lost') return true;
  }
  throw new ZervError(`The tag ${quote(name)} keeps moving. Run the job again.`);
}

/** Returns the tags that were created or moved. Every name is checked before the first is written. */
export async function createTags(
  client: Client,
  names: readonly string[],
  commit: string,
  force: 'move' | 'keep',
): Promise<string[]> {
  const invalid = names.find((name) => !isValidRefName(name) || name.startsWith('refs/'));
  if (invalid !== undefined)
    throw new ZervError(`${quote(invalid)} is no tag name. Use letters, digits, ., -, _ and /.`);
  const tags = new Tags(client);
  for (const name of names) {
    const existing = await tags.read(name);
    if (existing && existing.commit !== commit) refuseMove(name, existing, force);
  }
  const written: string[] = [];
  for (const name of names) if (await place(tags, name, commit, force)) written.push(name);
  return written;
}
