import { quote, ZervError } from '../../base/errors.js';
import { findArchive, warnOfFloatingTag, type Archive } from '../../vcs/git/archive.js';
import type { Position } from '../../vcs/git/checkout.js';
import { isFinal } from '../../version/parse.js';
import { highestTag, isShort, readTag, type VersionTag } from '../../version/tags.js';
import type { Host } from '../host.js';
import type { CommonOptions, FlowOptions, VersionOptions } from '../../settings/options.js';
import type { Anticipated } from './anticipated.js';
import { baseOverride } from './overrides.js';
import { rejectedTags, type RejectedTag } from './rejected-tags.js';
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
  /**
   * Version tags above the base, wherever they are. Undefined where floating tags must not be given: the version is no
   * release, or a newer release could be out of sight.
   */
  readonly higher?: readonly VersionTag[];
  /** A function, since only an explanation needs the list and it takes time to make. */
  readonly rejectedTags?: (enough?: number) => RejectedTag[];
  readonly anticipated?: Anticipated;
}

/** Whether the version can come out as a final release, given the options that replace the base or the distance. */
function mayBeRelease({ tag, counted }: Position, options: VersionOptions): boolean {
  const version = baseOverride(options)?.version ?? tag?.version;
  const distance = options.clean || options.bumpContext === false ? 0 : Number(options.distance ?? counted.length);
  return version !== undefined && isFinal(version) && !distance;
}

export async function stateOf({ checkout, target }: Workspace, options: VersionOptions): Promise<RepositoryState> {
  const { commit, branch, pushedTag } = target;
  const known = { commit: commit.id, time: commit.time, branch, dirtyFiles: checkout.status.dirtyFiles };
  // With both the base and the distance given, missing history cannot change the answer.
  const overridden = options.tagVersion !== undefined && (options.distance !== undefined || options.clean);
  if (overridden && checkout.history.isCutOff) return { ...known, distance: 0 };

  const locate = (): Promise<Position> => checkout.locate(commit, { preferred: pushedTag });
  const first = await locate();
  const trusted = mayBeRelease(first, options) ? await checkout.trustedTags() : undefined;
  // If the remote was asked only now, it may have shown a nearer tag, or that the base has moved.
  const position = trusted && checkout.hasLateTags ? await locate() : first;
  const base = position.tag;
  return {
    ...known,
    base,
    baseTime: base && checkout.history.graph.get(base.commit).time,
    distance: position.counted.length,
    higher: trusted && (await checkout.higherThan(baseOverride(options)?.version ?? base?.version, trusted)),
    rejectedTags: (enough) => rejectedTags(checkout, position, enough),
  };
}

/** The state and, if the flow is to build on it, the release that the commit leads to. */
export async function flowStateOf(workspace: Workspace, options: FlowOptions, host: Host): Promise<RepositoryState> {
  const state = await stateOf(workspace, options);
  return options.anticipate ? { ...state, anticipated: await host.anticipate?.(workspace, options, host.log) } : state;
}

/** An archive knows only the tag that `git describe` picked, and those on its own commit. */
function stateOfArchive(archive: Archive, options: CommonOptions, { log }: Host): RepositoryState {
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
  if (options.tagVersion === undefined) warnOfFloatingTag(archive, described, log);
  const dirtyFiles = archive.dirty ? [archive.path] : [];
  const distance = base ? 0 : archive.distance;
  return { commit, time, branch, dirtyFiles, base: described, distance };
}

export async function readRepository(options: CommonOptions, host: Host): Promise<RepositoryState> {
  const archive = findArchive(options.directory);
  if (archive) return stateOfArchive(archive, options, host);
  return withWorkspace(options, host, async (workspace) => {
    const state = await flowStateOf(workspace, options, host);
    if (!host.filterDirty || !state.dirtyFiles.length) return state;
    return { ...state, dirtyFiles: await host.filterDirty(workspace) };
  });
}
