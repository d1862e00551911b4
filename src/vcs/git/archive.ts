import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf, quote, ZervError } from '../../base/errors.js';
import { contains, pathFrom, realDirectory, upwards } from '../../base/paths.js';
import { LIMITS } from '../../base/limits.js';
import type { Log } from '../../base/log.js';
import { readTextIfPresent } from '../../base/text.js';
import { asRecord, asText, optional, type Fields } from '../../base/values.js';
import { isShort, type VersionTag } from '../../version/tags.js';
import { askGit } from './process.js';
import { findRepository } from './repository.js';

/** What `git archive` wrote into dunamai's `.git_archival.json` or setuptools-scm's `.git_archival.txt`. */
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

/** setuptools-scm's names for the keys of dunamai's file. */
const TEXT_KEYS = new Map([
  ['node', 'hash-full'],
  ['node-date', 'timestamp'],
  ['describe-name', 'describe'],
  ['ref-names', 'refs'],
]);

function textFields(text: string): Fields {
  const pairs = text.split(/[\r\n]+/).flatMap((line): [string, string][] => {
    const [name = '', value = ''] = line.split(/:(.*)/, 2).map((part) => part.trim());
    const key = TEXT_KEYS.get(name);
    return key && value ? [[key, value]] : [];
  });
  const fields = Object.fromEntries(pairs);
  return { ...fields, 'hash-short': fields['hash-full']?.slice(0, 7) };
}

function jsonFields(path: string, text: string): Fields {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new ZervError(`${quote(path)} is not valid JSON: ${messageOf(error)}. Correct it and archive again.`);
  }
  return asRecord(quote(path), json);
}

function parseArchive(path: string, text: string): Archive {
  const fields = path.endsWith('.json') ? jsonFields(path, text) : textFields(text);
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
function hasBecomeRepository(path: string, directory: string | undefined): boolean {
  const folder = dirname(path);
  const repository = findRepository(directory);
  if (!repository || !contains(repository.root, folder)) return false;
  const { root, gitDir } = repository;
  const proof = root === folder ? 'HEAD' : `HEAD:${pathFrom(root, path)}`;
  return Boolean(askGit(root, ['rev-parse', '--quiet', '--verify', proof], { GIT_DIR: gitDir })?.stdout);
}

/** The archive that the directory is in, unless a repository is as near or nearer, or has the archive's file committed. */
export function findArchive(directory?: string): Archive | undefined {
  for (const folder of upwards(realDirectory(directory ?? '.'))) {
    const present = ['.git_archival.json', '.git_archival.txt'].flatMap((name) => {
      const path = join(folder, name);
      const text = readTextIfPresent(path, LIMITS.documentSize);
      return text === undefined ? [] : [{ path, text }];
    });
    const filled = present.find(({ text }) => !text.includes('$Format:'));
    if (filled) return hasBecomeRepository(filled.path, directory) ? undefined : parseArchive(filled.path, filled.text);
    if (present.length || existsSync(join(folder, '.git'))) break;
  }
  return undefined;
}

/** A `match=` for `git describe` that takes only tags with three numbers, and so no floating tag. */
const RELEASE_TAGS = '*[0-9].[0-9]*.[0-9]*';

/**
 * Warns if the base tag is one like `v1` or `v1.4`. `git describe` picks any of a commit's tags, and an archive cannot
 * tell a floating tag from a release with fewer numbers.
 */
export function warnOfFloatingTag({ path }: Archive, base: VersionTag | undefined, log: Log): void {
  if (!base || !isShort(base)) return;
  log.warn(
    `${quote(path)} names the tag ${quote(base.name)}. If that is a floating tag, the version is wrong: use match=${RELEASE_TAGS} in that file's describe, and archive again.`,
  );
}
