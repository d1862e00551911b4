import { groupBy } from '../../base/maps.js';
import type { Position } from '../../vcs/git/checkout.js';
import { ancestry, unread, type Commit } from '../../vcs/git/graph.js';
import type { History } from '../../vcs/git/history.js';
import type { Range } from './changes.js';
import { logOf, type LogEntry } from './log.js';
import type { ReleaseWorkspace } from '../member.js';
import { SHORTEST_HASH } from './reverts.js';

/** Reads the commits since a tag, and as much of the history behind it as their copies and reverts call for. */

function hashesIn({ revert, pickedFrom }: LogEntry): string[] {
  return [...(revert?.hashes ?? []), ...pickedFrom];
}

/** The commits that the hashes name, and the hashes that name none of them. */
function resolve(hashes: readonly string[], commits: Iterable<Commit>): { found: Commit[]; missing: string[] } {
  const open = groupBy(new Set(hashes), (hash) => hash.slice(0, SHORTEST_HASH));
  const found: Commit[] = [];
  const missing = new Set(hashes);
  for (const commit of open.size ? commits : []) {
    const named = open.get(commit.id.slice(0, SHORTEST_HASH))?.filter((hash) => commit.id.startsWith(hash)) ?? [];
    if (named.length) found.push(commit);
    for (const hash of named) missing.delete(hash);
  }
  return { found, missing: [...missing] };
}

/** Reads on until every hash is found behind `base`, or history ends. */
function findNamed(history: History, base: Commit, hashes: readonly string[]): Promise<Commit[]> {
  return history.settle([base], () => {
    const behind = ancestry([base]);
    const { found, missing } = resolve(hashes, behind);
    return unread(missing.length ? behind : found).length ? undefined : found;
  });
}

/** `base` and the commits behind it, down to the first on each path that was made before this time. */
function findSince(history: History, base: Commit, since: number): Promise<Commit[]> {
  return history.settle([base], () => {
    const reached = ancestry([base], ({ time = 0 }) => time < since);
    return unread(reached).length ? undefined : [...reached];
  });
}

/** A commit is never made before it was written, so the original of a copy is no older than their author date. */
async function readEarlier(history: History, base: Commit, { ahead, counted }: Position): Promise<Commit[]> {
  const log = logOf(history);
  let since = counted.reduce((oldest, commit) => Math.min(oldest, log.entryOf(commit).authorTime), Infinity);
  const named = new Set<Commit>();
  // Three rounds lead from a revert to the revert that it undoes, and on to the commit that this brings back.
  for (let round = 1, asking = counted; round <= 3; round++) {
    const hashes = asking.flatMap((commit) => hashesIn(log.entryOf(commit)));
    const { missing } = resolve(hashes, ahead);
    if (!missing.length) break;
    const found = await findNamed(history, base, missing);
    await log.load(found);
    for (const commit of found) named.add(commit);
    for (const { time = 0, parents = [] } of found) {
      // A merge that comes back brings commits of any age.
      since = round > 1 && parents.length > 1 ? 0 : Math.min(since, time);
    }
    asking = found.filter((commit) => log.entryOf(commit).revert);
  }
  let earlier = await findSince(history, base, since);
  // Dates that are out of order can hide a named commit from that walk.
  const reached = new Set(named.size ? earlier : []);
  if ([...named].some((commit) => !reached.has(commit))) earlier = await findSince(history, base, 0);
  await log.load(earlier);
  return earlier;
}

export async function readRange(workspace: ReleaseWorkspace, position: Position): Promise<Range> {
  const { checkout, target, member, rewrite } = workspace;
  const { history } = checkout;
  const { tag, ahead, counted } = position;
  const log = logOf(history);
  const base = tag && history.graph.get(tag.commit);
  if (counted.length) await log.loadAhead(ahead, base);
  const range: Range = {
    head: target.commit,
    ahead,
    counted,
    merges: await checkout.mergesInto(position),
    earlier: base && counted.length ? await readEarlier(history, base, position) : [],
    releasedElsewhere: new Set(),
    entryOf: log.entryOf,
    dependenciesIn: member && ((commit, byItself) => member.dependenciesIn(commit, byItself)),
  };
  return rewrite && counted.length ? rewrite(range) : range;
}
