import { listNames, quote, ZervError } from '../../base/errors.js';
import { ApiError, ATTEMPTS, type Client } from '../../github/client.js';
import { PermissionError } from '../../github/errors.js';
import { pushByHand } from '../../github/push-by-hand.js';
import { Tags, type RemoteTag } from '../../github/tags.js';
import { isFinal, parse } from '../../version/parse.js';
import { canBeAliasOf, highestTag, isLatest } from '../../version/tags.js';
import { floatingName } from '../numbering/next-release.js';
import { higherReleases, listTags, type ListedTags, type PackageTag } from './list-tags.js';

/** Moves tags such as `v1` and `v1.4` to a release, only forward and by compare-and-swap. */

interface FloatingTag extends PackageTag {
  readonly name: string;
  /** How many of the version's numbers the name has. */
  readonly length: number;
}

interface Move extends FloatingTag {
  /** Undefined if the tag does not exist yet. */
  readonly before?: RemoteTag;
}

const MOVES_PER_REQUEST = 50;

/** The release's floating tags that the checkout does not have on its commit. */
export function unmovedFloatingTags(tagged: PackageTag): FloatingTag[] {
  return floatingTagsOf(tagged).filter(
    ({ name, tag, workspace }) => workspace.checkout.tags.list.get(name) !== tag.commit,
  );
}

function floatingTagsOf({ tag, workspace, log }: PackageTag): FloatingTag[] {
  const { version } = tag;
  const lengths = isFinal(version) && !version.epoch ? [1, 2].filter((count) => count < version.release.length) : [];
  return lengths.map((length) => ({ tag, workspace, log, length, name: floatingName(tag, length) }));
}

/** A short tag with no longer one on it or behind it is a release in its own right, and never moves. */
async function isFloating({ name, length, tag, workspace }: FloatingTag, commit: string): Promise<boolean> {
  const { tags, history } = workspace.checkout;
  const short = { name, commit, text: name, version: parse(tag.version.release.slice(0, length).join('.')) };
  const longer = tags.from(short.version).filter((other) => other.name !== tag.name && canBeAliasOf(short, other));
  const commits = longer.map((other) => other.commit);
  if (commits.includes(commit)) return true;
  return commits.length > 0 && (await history.reaches([tag.commit], [commit])) && history.reaches([commit], commits);
}

/** The ref comes from the same list as the version tags, so whoever moved it last has a version tag in that list. */
async function planMove(client: Client, floating: FloatingTag, listed: ListedTags): Promise<Move | undefined> {
  const { name, length, tag, log } = floating;
  const object = listed.get(name);
  const before = object && { sha: object.sha, commit: await new Tags(client).peel(object) };
  if (before?.commit === tag.commit || !isLatest(tag.version, length, await higherReleases(floating))) return undefined;
  if (!before || (await isFloating(floating, before.commit))) return { ...floating, before };
  log.warn(`${quote(name)} stays where it is, since it does not stand for an earlier release.`);
  return undefined;
}

function logMove({ name, tag, log }: Move): void {
  log.info(`Moved ${name} to ${tag.name}.`);
}

/** A move by force may have undone that of a higher release, whose version tag was made before it. */
async function restoreHigher(client: Client, move: Move): Promise<void> {
  const { version, commit } = move.tag;
  await listTags(client, [move]);
  const highest = highestTag((await higherReleases(move)).filter((other) => !isLatest(version, move.length, [other])));
  if (highest) await new Tags(client).move(move.name, { sha: commit, commit }, highest.commit);
}

async function moveAlone(client: Client, first: Move): Promise<void> {
  let move: Move | undefined = first;
  for (let attempt = 1; move; attempt++) {
    if (attempt > ATTEMPTS) throw new ZervError(`The tag ${quote(move.name)} keeps moving. Run the job again.`);
    const result = await new Tags(client).move(move.name, move.before, move.tag.commit);
    if (result !== 'lost') {
      logMove(move);
      return result === 'forced' ? restoreHigher(client, move) : undefined;
    }
    move = await planMove(client, move, await listTags(client, [move]));
  }
}

/** Makes many moves in each request, and returns those that are left. One refusal or lost race fails its whole request. */
async function moveTogether(client: Client, moves: readonly Move[]): Promise<Move[]> {
  const left = new Set(moves);
  // GitHub may refuse to swap an annotated tag.
  const lightweight = moves.filter(({ before }) => before?.sha === before?.commit);
  for (let start = 0; start < lightweight.length - 1; start += MOVES_PER_REQUEST) {
    const batch = lightweight.slice(start, start + MOVES_PER_REQUEST);
    try {
      if (!(await new Tags(client).moveAll(batch.map((move) => ({ ...move, commit: move.tag.commit }))))) continue;
    } catch (error) {
      if (error instanceof ApiError) break;
      throw error;
    }
    for (const move of batch) if (left.delete(move)) logMove(move);
  }
  return [...left];
}

function notMoved(moves: readonly Move[], cause: ZervError): ZervError {
  const versions = [...new Set(moves.map(({ tag }) => tag.name))];
  const subject = versions.length > 1 ? `${versions.length} packages are` : `${versions.join()} is`;
  const problem = `${subject} released, but ${listNames(moves.map(({ name }) => name))} could not be moved.`;
  const refs = moves.map(({ name, tag, before }) => ({ ref: `tags/${name}`, sha: tag.commit, before: before?.sha }));
  return new ZervError(
    cause instanceof PermissionError
      ? `${problem} ${pushByHand(cause, refs)}`
      : `${problem} If a ruleset protects these tags, exclude them from it and run the job again, or set floating-tags: false. ${cause.message}`,
  );
}

/** Moves those that it can. The error for the others is returned, since the outputs are to be set first. */
export async function moveFloatingTags(
  client: Client,
  tagged: readonly PackageTag[],
  listed: ListedTags,
): Promise<ZervError | undefined> {
  const moves: Move[] = [];
  for (const floating of tagged.flatMap(floatingTagsOf)) {
    const move = await planMove(client, floating, listed);
    if (move) moves.push(move);
  }
  const failures = new Map<Move, ZervError>();
  for (const move of await moveTogether(client, moves)) {
    await moveAlone(client, move).catch((error: unknown) => {
      if (!(error instanceof ZervError)) throw error;
      failures.set(move, error);
    });
  }
  const [cause] = failures.values();
  return cause && notMoved([...failures.keys()], cause);
}
