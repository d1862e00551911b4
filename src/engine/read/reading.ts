import { oneOf } from '../../base/choices.js';
import { quote, ZervError } from '../../base/errors.js';
import { SOURCES } from '../../settings/choices.js';
import type { CommonOptions, Config, VersionOptions } from '../../settings/options.js';
import type { Schema, Vars } from '../../version/model.js';
import { numbersOf, parse } from '../../version/parse.js';
import { prefixIn } from '../../version/tags.js';
import type { Host } from '../host.js';
import { override } from './overrides.js';
import { readRepository, type RepositoryState } from './repository.js';

/** What the flow and the manual scheme start from. */
export interface Reading {
  /** The base version and the commit's details, with the user's overrides and before any bump. */
  readonly vars: Vars;
  readonly pipedSchema?: Schema;
  /** Missing if the source was not a repository. */
  readonly repository?: RepositoryState;
}

function bigIntOf(value: number | undefined): bigint | undefined {
  return value === undefined ? undefined : BigInt(value);
}

/** In a repository that declares packages, a run that names none and finds no tag was most likely meant for one. */
export function packageAdvice({ discoverPackages, packageTables = {}, tagPrefix }: Config<'top'>): string | undefined {
  return !tagPrefix && (discoverPackages?.length || Object.keys(packageTables).length)
    ? 'zerv.toml declares packages, which have tags of their own: name one with --package (in the action, packages), or run zerv packages.'
    : undefined;
}

/** How many tags are searched for one that a prefix would make a version. */
const NEAREST_TAGS = 50;

function reportUntagged({ rejectedTags }: RepositoryState, options: CommonOptions, { log }: Host): void {
  const { tagPrefix = '', strict } = options;
  const problem = "There is no version tag in this commit's history";
  const fix = `Tag a release, such as ${quote(`${tagPrefix}v0.1.0`.replace(/vv(?=0\.1\.0$)/i, 'v'))}`;
  const near = rejectedTags?.(NEAREST_TAGS).find(({ tag }) => prefixIn(tag))?.tag;
  const advice =
    packageAdvice(options) ??
    (near && `To count tags such as ${quote(near)}, set tag-prefix to ${quote(prefixIn(near))}.`);
  const hint = advice ? ` ${advice}` : '';
  if (strict) throw new ZervError(`${problem}. ${fix}, or turn off strict.${hint}`);
  log.warn(`${problem}, so versions start from 0.0.0. ${fix}, to start elsewhere.${hint}`);
}

export function readingOf(repository: RepositoryState, options: CommonOptions, host: Host): Reading {
  if (!repository.base && options.tagVersion === undefined) reportUntagged(repository, options, host);
  return quietReadingOf(repository, options);
}

/** As `readingOf`, for a caller that reports a missing tag itself. */
export function quietReadingOf(repository: RepositoryState, options: CommonOptions): Reading {
  const { base, commit } = repository;
  const dirty = repository.dirtyFiles.length > 0;
  const vars: Vars = {
    ...numbersOf(base?.version ?? parse('0.0.0')),
    distance: BigInt(repository.distance),
    dirty,
    bumpedBranch: repository.branch,
    bumpedCommitHash: commit && `g${commit}`,
    bumpedTimestamp: bigIntOf(repository.time),
    lastCommitHash: base?.commit ? `g${base.commit}` : undefined,
    lastTimestamp: bigIntOf(repository.baseTime),
    lastTagVersion: base?.text,
  };
  return { vars: override(vars, options, dirty), repository };
}

/** Reads the repository, the piped input or nothing, as the option `source` says. */
export async function readSource(options: VersionOptions, host: Host): Promise<Reading> {
  const source = options.source && oneOf('source', options.source, SOURCES);
  if (source === 'none') return { vars: override({}, options, false) };
  const piped = source === 'git' ? undefined : (options.stdin ?? (await host.readStdin?.(source === 'stdin')));
  if (piped?.trim()) {
    const { schema, vars } = (await import('../../version/ron/read.js')).versionFromRon(piped);
    return { pipedSchema: schema, vars: override(vars, options, false) };
  }
  if (source === 'stdin')
    throw new ZervError('Nothing was piped in for --source stdin. Pipe from --output-format zerv.');
  return readingOf(await readRepository(options, host), options, host);
}
