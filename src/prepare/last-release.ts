import { basename, join } from 'node:path';
import { quote, unlessRefused, ZervError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { groupBy } from '../base/maps.js';
import type { Span } from '../base/syntax.js';
import { decode, readIfPresent } from '../base/text.js';
import { linesOf, versionFinder } from '../stamp/find/in-text.js';
import { isLockFile } from '../stamp/formats/index.js';
import { asGiven, stampOf } from '../stamp/version.js';
import type { Checkout } from '../vcs/git/checkout.js';
import { rawDiffs } from '../vcs/git/diff.js';
import { readOrFetch } from '../vcs/git/fetch-objects.js';
import type { VersionTag } from '../version/tags.js';
import type { Due } from './layout.js';

/** The lines that a release's commit added with its version in them. They show where the next version belongs. */

export interface AddedLine {
  /** Without the white space around it. */
  readonly text: string;
  /** How many equal lines the file had before. */
  readonly older: number;
  /** Whether it took the place of a line that differs only in its numbers. */
  readonly isBump: boolean;
}

/** By tag, and then by the file's name from the root. */
export type ReleasedLines = ReadonlyMap<string, ReadonlyMap<string, readonly AddedLine[]>>;

/** The tag's version as it is written, in SemVer and in PEP 440. */
export function versionTexts({ text }: Pick<VersionTag, 'text'>): string[] {
  const stamp = unlessRefused(() => stampOf(asGiven(text), { version: text }));
  return [...new Set([text.replace(/^v/i, ''), ...(stamp ? [stamp.semver, stamp.pep440] : [])])];
}

/** Where a version stands in a text, by the line's own text. */
export function linesWith(text: string, known: readonly string[]): Map<string, Span[][]> {
  const find = versionFinder(known);
  const found = linesOf(text)
    .filter(({ value }) => known.some((version) => value.includes(version)))
    .map(({ value, start }) => ({ value, spans: find(value, start).filter((span) => known.includes(span.value)) }))
    .filter(({ spans }) => spans.length);
  return new Map(
    [...groupBy(found, ({ value }) => value.trim())].map(([line, all]) => [line, all.map(({ spans }) => spans)]),
  );
}

function addedLines(before: string, after: string, known: readonly string[]): AddedLine[] {
  const shapeOf = (line: string): string => line.trim().replace(/\d[\w.+-]*/g, '0');
  const [old, kept] = [linesWith(before, known), new Set(linesOf(after).map(({ value }) => value))];
  const removed = new Set(linesOf(before).flatMap(({ value }) => (kept.has(value) ? [] : shapeOf(value))));
  return [...linesWith(after, known)].flatMap(([text, { length }]) => {
    const older = old.get(text)?.length ?? 0;
    return length > older ? { text, older, isBump: removed.has(shapeOf(text)) } : [];
  });
}

/** Empty for a file that is missing or is no text. */
function textOf(name: string, read: () => Buffer | undefined): string {
  const text = unlessRefused(() => decode(quote(name), read() ?? Buffer.alloc(0)).text) ?? '';
  return text.includes('\0') ? '' : text;
}

/** Only files that still hold the version are read from git, since a clone may have to fetch them. */
async function read(checkout: Checkout, tags: readonly VersionTag[]): Promise<ReleasedLines> {
  const { history, repository } = checkout;
  const byCommit = groupBy(tags, ({ commit }) => commit);
  const commits = await Promise.all([...byCommit.keys()].map((id) => checkout.commit(id)));
  const pairs = commits.flatMap((commit) => (commit.parents?.[0] ? { commit, parent: commit.parents[0] } : []));
  const needed = pairs.flatMap(({ commit, parent }) => [commit, parent]);
  const diffs = pairs.length ? await history.withTrees(needed, (git) => rawDiffs(git, pairs, [])) : [];
  const files = pairs.flatMap(({ commit }, index) => {
    // Packages that were released with one version share the work.
    const versions = [...groupBy(byCommit.get(commit.id) ?? [], ({ text }) => text).values()];
    const groups = versions.map((same) => ({ same, known: same[0] ? versionTexts(same[0]) : [] }));
    return (diffs[index] ?? []).flatMap((change) => {
      const { path, after } = change;
      if (!after || isLockFile({ basename: basename(path) }) || /\bgo\.(work\.)?sum$/.test(path)) return [];
      const now = textOf(path, () => readIfPresent(join(repository.root, path), LIMITS.manifestSize));
      return groups.flatMap((group) => (group.known.some((text) => now.includes(text)) ? { ...change, ...group } : []));
    });
  });
  const ids = files.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
  const blobs = ids.length ? await readOrFetch(history, ids) : new Map<string, Buffer>();
  const textAt = (id = ''): string => textOf(id, () => blobs.get(id));
  return new Map(
    [...groupBy(files, ({ same }) => same)].flatMap(([same, own]) => {
      const lines = new Map(
        own.map(({ path, before, after, known }) => [path, addedLines(textAt(before), textAt(after), known)]),
      );
      return same.map(({ name }) => [name, lines] as const);
    }),
  );
}

/** It only leads to warnings, so a clone that lacks the commits stops no release. */
export async function releasedLines(checkout: Checkout, due: readonly Pick<Due, 'lastTags'>[]): Promise<ReleasedLines> {
  const tags = due.flatMap(({ lastTags }) => lastTags);
  try {
    return await read(checkout, tags);
  } catch (error) {
    if (!(error instanceof ZervError)) throw error;
    checkout.history.git.log.warn(`Files that keep the last release's version may go unnoticed. ${error.message}`);
    return new Map();
  }
}
