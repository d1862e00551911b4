import { quote, ZervError } from '../../base/errors.js';
import { findArchive, type Archive } from '../../vcs/git/archive.js';
import { highestTag, isShort, readTag, type VersionTag } from '../../version/tags.js';
import type { Host } from '../host.js';
import type { CommonOptions } from '../../settings/options.js';
import { passedOver, type PassedOver } from './passed-over.js';
import { tagFilter, withWorkspace, type Workspace } from './workspace.js';

/** What version control says about the commit to be versioned. */
export interface RepositoryState {
  readonly commit?: string;
  readonly time?: number;
  readonly branch?: string;
  readonly dirtyFiles: readonly string[];
  readonly base?: VersionTag;
  readonly baseTime?: number;
  readonly distance: number;
  /** Version tags above the base, wherever they are. Listed only for a commit that is on its base tag. */
  readonly higher: readonly VersionTag[];
  /** A function, since only an explanation needs the list and it takes time to make. */
  readonly passedOver: () => PassedOver[];
}

export async function stateOf({ checkout, target }: Workspace, options: CommonOptions): Promise<RepositoryState> {
  const { commit, branch, pushedTag } = target;
  const known = { commit: commit.id, time: commit.time, branch, dirtyFiles: checkout.status.dirtyFiles };
  // With both the base and the distance given, missing history cannot change the answer.
  const overridden = options.tagVersion !== undefined && (options.distance !== undefined || options.clean);
  if (overridden && !checkout.hasAllTags) return { ...known, distance: 0, higher: [], passedOver: () => [] };

  const position = await checkout.locate(commit, { preferred: pushedTag });
  const base = position.tag;
  const distance = position.counted.length;
  return {
    ...known,
    base,
    baseTime: base && checkout.history.graph.get(base.commit).time,
    distance,
    higher: base && !distance ? await checkout.higherThan(base.version) : [],
    passedOver: () => passedOver(checkout, position),
  };
}

/** An archive knows only the tag that `git describe` picked, and those on its own commit. */
function stateOfArchive(archive: Archive, options: CommonOptions): RepositoryState {
  const { commit = archive.shortCommit, time, branch, tag } = archive;
  const versions = (names: readonly string[], on = ''): VersionTag[] =>
    names.map((name) => readTag(name, on, tagFilter(options))).filter((read) => typeof read !== 'string');
  const here = versions([...archive.tagsHere, ...(tag && !archive.distance ? [tag] : [])], commit);
  const base = highestTag(here.some((other) => !isShort(other)) ? here.filter((other) => !isShort(other)) : here);
  const described = base ?? versions(tag ? [tag] : [])[0];
  if (!described && options.tagVersion === undefined) {
    throw new ZervError(
      `${quote(archive.path)} names ${tag ? `the tag ${quote(tag)}, which is no version` : 'no tag'}, and an archive has no history to count. Archive a tagged history with a fitting match= in describe, or give --tag-version.`,
    );
  }
  const dirtyFiles = archive.dirty ? [archive.path] : [];
  const distance = base ? 0 : archive.distance;
  return { commit, time, branch, dirtyFiles, base: described, distance, higher: [], passedOver: () => [] };
}

/** Returns the changed files that count as dirt. `stamp` uses it to leave out the files that it has written itself. */
export type DirtFilter = (workspace: Workspace) => Promise<readonly string[]>;

export async function readRepository(options: CommonOptions, host: Host, dirt?: DirtFilter): Promise<RepositoryState> {
  const archive = findArchive(options.directory ?? '.');
  if (archive) return stateOfArchive(archive, options);
  return withWorkspace(options, host, async (workspace) => {
    const state = await stateOf(workspace, options);
    return dirt && state.dirtyFiles.length ? { ...state, dirtyFiles: await dirt(workspace) } : state;
  });
}
