import { oneOf } from '../../base/choices.js';
import { quote, ZervError } from '../../base/errors.js';
import { realDirectory } from '../../base/paths.js';
import { withinTimeLimit } from '../../base/time-limit.js';
import { asWholeNumber, optional } from '../../base/values.js';
import { compareTags, plainVersion } from '../../dunamai/compare.js';
import { VCS_NAMES, type Concern, type Parts } from '../../dunamai/options.js';
import { tagReader, type TagReader } from '../../dunamai/pattern.js';
import type { FromOptions } from '../../settings/options.js';
import { detect, readSnapshot, type Vcs } from '../../vcs/detect.js';
import { findArchive, warnOfFloatingTag } from '../../vcs/git/archive.js';
import { findRepository } from '../../vcs/git/repository.js';
import { archiveSnapshot, gitSnapshot } from '../../vcs/git/snapshot.js';
import { NoCommitsError } from '../../vcs/git/status.js';
import type { TagIndex } from '../../vcs/git/tags.js';
import { fromDistances, type Snapshot } from '../../vcs/snapshot.js';
import { tryParse } from '../../version/parse.js';
import type { VersionTag } from '../../version/tags.js';
import type { Host } from '../host.js';
import { withWorkspace } from './workspace.js';

/** The parts of the current version in dunamai's scheme, from any VCS. */

export interface DunamaiReading {
  readonly parts: Parts;
  /** Newer tags that the pattern did not match. */
  readonly unmatched: readonly string[];
  readonly fullCommit?: string;
  readonly dirtyFiles: readonly string[];
  /** The version tags that rank above this one. Missing if some may be unknown, and floating tags are then withheld. */
  readonly higher?: readonly VersionTag[];
  readonly concerns?: readonly Concern[];
}

interface Picked {
  readonly picked?: Parts;
  readonly unmatched: readonly string[];
}

async function pickTag(snapshot: Snapshot, read: TagReader, options: FromOptions): Promise<Picked> {
  const { latestTag, highestTag } = options;
  const guarded = <T>(work: () => T): T => withinTimeLimit('The pattern', work);
  // The presets cannot backtrack for long, and a guard for each of many tags would be slow.
  const isWanted = options.pattern?.includes('(') ? (name: string): unknown => guarded(() => read(name)) : read;
  const tags = await snapshot.tags((name) => Boolean(latestTag || (!highestTag && isWanted(name))));
  if (latestTag && tags[0] !== undefined && !isWanted(tags[0])) {
    throw new ZervError(
      `The pattern does not match the latest tag, ${quote(tags[0])}. Change the pattern, or drop latest-tag.`,
    );
  }
  const matches = guarded(() => tags.flatMap((name) => read(name) ?? []));
  const picked = highestTag && !latestTag ? matches.toSorted((a, b) => compareTags(b, a))[0] : matches[0];
  if (!picked && options.strict) {
    throw new ZervError(
      'No tag matches the pattern, and strict forbids 0.0.0. Tag a release, such as v0.1.0, or change the pattern.',
    );
  }
  return { picked, unmatched: highestTag ? [] : tags.slice(0, picked && tags.indexOf(picked.tag ?? '')) };
}

async function fromSnapshot(snapshot: Snapshot, read: TagReader, options: FromOptions): Promise<DunamaiReading> {
  const { commit: fullCommit, shortCommit = fullCommit, dirty, branch, time: timestamp } = snapshot;
  const length = optional(asWholeNumber, 'The commit length', options.commitLength);
  const commit =
    length === undefined ? (options.fullCommit ? fullCommit : shortCommit) : fullCommit?.slice(0, Number(length));
  const { picked, unmatched } = await pickTag(snapshot, read, options);
  const distance = await snapshot.distance(picked?.tag);
  const parts = { base: '0.0.0', ...picked, distance, commit, dirty, branch, timestamp };
  return { parts, unmatched, fullCommit, dirtyFiles: [] };
}

function versionTagOf(parts: Parts): VersionTag | undefined {
  const text = plainVersion(parts);
  const version = tryParse(text);
  return version && parts.tag !== undefined ? { name: parts.tag, text, commit: '', version } : undefined;
}

function higherThan(own: Parts, { list }: TagIndex, read: TagReader): VersionTag[] {
  return withinTimeLimit('The pattern', () => [...list.keys()].map(read), 5000).flatMap((parts) =>
    parts && compareTags(parts, own) > 0 ? (versionTagOf(parts) ?? []) : [],
  );
}

function fromGit(read: TagReader, options: FromOptions, host: Host): Promise<DunamaiReading> {
  const { path: directory, fetch, ignoreUntracked } = options;
  return withWorkspace({ directory, fetch, ignoreUntracked }, host, async (workspace): Promise<DunamaiReading> => {
    const { checkout, target } = workspace;
    const { dirtyFiles: changed } = checkout.status;
    const dirtyFiles = host.filterDirty && changed.length ? await host.filterDirty(workspace) : changed;
    const snapshot = await gitSnapshot(checkout, target.commit, options.tagBranch);
    const dirty = dirtyFiles.length > 0;
    const reading = await fromSnapshot({ ...snapshot, branch: target.branch, dirty }, read, options);
    const { parts } = reading;
    const mayBeRelease = parts.tag !== undefined && !parts.distance && !parts.dirty && parts.stage === undefined;
    const trusted = mayBeRelease ? await checkout.trustedTags() : undefined;
    const higher = trusted && higherThan(parts, trusted, read);
    return { ...reading, dirtyFiles, higher, concerns: checkout.history.isShallow ? ['shallow-repository'] : [] };
  }).catch((error: unknown) => {
    if (!(error instanceof NoCommitsError)) throw error;
    return fromSnapshot({ dirty: true, branch: error.branch, ...fromDistances([], 0) }, read, options);
  });
}

export async function readDunamai(
  name: string,
  options: FromOptions,
  host: Host,
): Promise<DunamaiReading & { readonly vcs: Vcs }> {
  const wanted = oneOf('version control system', name, VCS_NAMES);
  const read = tagReader(options.pattern, options.patternPrefix);
  const directory = realDirectory(options.path ?? '.');
  const archive = wanted === 'any' || wanted === 'git' ? findArchive(options.path) : undefined;
  if (archive) {
    const reading = await fromSnapshot(archiveSnapshot(archive), read, options);
    warnOfFloatingTag(archive, versionTagOf(reading.parts), host.log);
    return { ...reading, vcs: 'git' };
  }
  const isNamedGit = (): boolean => Boolean(process.env.GIT_DIR && findRepository(options.path));
  const vcs = wanted !== 'any' ? wanted : isNamedGit() ? 'git' : detect(directory);
  if (vcs === 'git') return { ...(await fromGit(read, options, host)), vcs };
  const snapshot = await readSnapshot(vcs, { directory, tagDir: options.tagDir ?? 'tags', log: host.log });
  return { ...(await fromSnapshot(snapshot, read, options)), vcs };
}
