import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, quote, ZervError } from '../../base/errors.js';
import { pathFrom, realDirectory, upwards } from '../../base/folders.js';
import { LIMITS } from '../../base/limits.js';
import { readTextIfPresent } from '../../base/text.js';
import { asRecord, asText, optional } from '../../base/values.js';
import { askGit } from './process.js';
import { findRepository, isInside } from './repository.js';

const FILE = '.git_archival.json';

/** What `git archive` wrote into that file. */
export interface Archive {
  readonly path: string;
  readonly commit?: string;
  readonly shortCommit?: string;
  readonly time?: number;
  readonly branch?: string;
  /** The tags on the archived commit. */
  readonly tagsHere: readonly string[];
  /** From `git describe`: the nearest tag, and the number of commits since. */
  readonly tag?: string;
  readonly distance: number;
  readonly dirty: boolean;
}

function parseArchive(path: string, text: string): Archive {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new ZervError(`${quote(path)} is not valid JSON: ${messageOf(error)}. Correct it and archive again.`);
  }
  const fields = asRecord(quote(path), json);
  const field = (key: string): string | undefined => optional(asText, `${key} in ${quote(path)}`, fields[key])?.trim();
  const describe = field('describe') ?? '';
  if (describe.startsWith('%(')) {
    throw new ZervError(`${quote(path)} was written by a git without %(describe). Archive with git 2.35 or later.`);
  }
  const [, tag, distance = 0, dirty] = /^(.+?)(?:-(\d+)-g[0-9a-f]+)?(-dirty)?$/.exec(describe) ?? [];
  const refs = field('refs')?.split(', ') ?? [];
  const time = Date.parse(field('timestamp') ?? '') / 1000;
  return {
    path,
    commit: field('hash-full'),
    shortCommit: field('hash-short'),
    time: Number.isInteger(time) ? time : undefined,
    branch: refs.find((ref) => ref.includes(' -> '))?.split(' -> ')[1],
    tagsHere: refs.flatMap((ref) => (ref.startsWith('tag: ') ? [ref.slice(5)] : [])),
    tag,
    distance: Number(distance),
    dirty: dirty !== undefined,
  };
}

/**
 * An archive that was unpacked and committed keeps its file, which then tells of another history. One that merely lies
 * in some repository's build folder does not belong to that repository.
 */
function hasBecomeRepository(folder: string, directory: string | undefined): boolean {
  const repository = findRepository(directory);
  if (!repository || !isInside(folder, repository.root)) return false;
  const { root, gitDir } = repository;
  const proof = root === folder ? 'HEAD' : `HEAD:${pathFrom(root, join(folder, FILE))}`;
  return Boolean(askGit(root, ['rev-parse', '--quiet', '--verify', proof], { GIT_DIR: gitDir })?.stdout);
}

/** The archive that the directory is in, unless a repository is as near or nearer, or has the archive's file committed. */
export function findArchive(directory?: string): Archive | undefined {
  for (const folder of upwards(realDirectory(directory ?? '.'))) {
    const path = join(folder, FILE);
    const text = readTextIfPresent(path, LIMITS.documentSize);
    if (text !== undefined) {
      return text.includes('$Format:') || hasBecomeRepository(folder, directory) ? undefined : parseArchive(path, text);
    }
    if (existsSync(join(folder, '.git'))) break;
  }
  return undefined;
}
