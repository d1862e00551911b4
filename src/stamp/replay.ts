import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { unlessRefused } from '../base/errors.js';
import { isFolder } from '../base/paths.js';
import { groupBy } from '../base/maps.js';
import type { DirtyFilesFilter } from '../engine/host.js';
import { readObjects } from '../vcs/git/objects.js';
import { findRepository } from '../vcs/git/repository.js';
import { asDockerTag, publicPart } from '../version/format.js';
import { edited, editsFor, rewritten, type Work } from './changes.js';
import type { Chosen, Context, Edit, Place, Stamp, Stamped } from './format.js';
import { formatOf, isLockFile, placesIfAny } from './formats/index.js';
import { forSdist } from './poetry/pyproject.js';
import { Sources, type SourceFile } from './sources.js';
import { verbatim } from './version.js';

/**
 * An earlier stamp, of these files or of others, must not make the tree dirty, or the next would give another version.
 * So the stamp is replayed: a changed file is clean if stamping the committed files with the versions that are on disk
 * now explains each of its changes. Nothing is stored between runs.
 */

const CARRIAGE_RETURN = 13;

/** Where `piece` ends if `text` goes on with it at `from`. git may change line ends on checkout, so those do not count. */
function endOf(piece: string, text: string, from: number): number | undefined {
  if (text.startsWith(piece, from)) return from + piece.length;
  let at = from;
  for (let index = 0; index < piece.length; index++) {
    const code = piece.charCodeAt(index);
    if (code === CARRIAGE_RETURN) continue;
    while (text.charCodeAt(at) === CARRIAGE_RETURN) at++;
    if (text.charCodeAt(at++) !== code) return undefined;
  }
  return at;
}

function sameLines(a: string, b: string): boolean {
  return endOf(a, b, 0) === b.length;
}

/**
 * Whether `after` is `before` with some of the edits made and no other change. It need not have all of them, since a
 * stamp in a member's folder cannot reach its siblings. `wildcard` matches what else may stand in an edit's place.
 */
function hasOnlyEdits(before: SourceFile, edits: readonly Edit[], after: string, wildcard?: RegExp): boolean {
  const sorted = [...new Map(edits.map((edit) => [edit.start, edit])).values()].sort((a, b) => a.start - b.start);
  let at = endOf(before.text.slice(0, sorted[0]?.start), after, 0);
  for (const [index, { start, end, text }] of sorted.entries()) {
    if (at === undefined) return false;
    const from = at;
    const rest = before.text.slice(end, sorted[index + 1]?.start);
    const other = wildcard?.exec(after.slice(from))?.[0];
    // One version can be the start of another, so each is tried with the text that follows, and the longest first.
    at = [text, before.text.slice(start, end), other ?? text]
      .sort((a, b) => b.length - a.length)
      .map((choice) => endOf(choice, after, from))
      .map((middle) => (middle === undefined ? undefined : endOf(rest, after, middle)))
      .find((found) => found !== undefined);
  }
  return at === after.length;
}

/** Decides whether a version that was only guessed, in a file that is not stamped now, is taken for a stamp's. */
export type Trust = (version: string) => boolean;

/** A lock file that was named without its manifest holds a version that no other file does. */
const ANY_VERSION = /^\d[\w.!+-]*/;

/** git lists a new folder instead of the files in it. */
function isGenerated(path: string, generated: readonly string[]): boolean {
  if (generated.includes(path)) return true;
  const holdsOne = generated.some((file) => file.startsWith(path)) && isFolder(path);
  return holdsOne && readdirSync(path).every((entry) => isGenerated(join(path, entry), generated));
}

function replayContext(root: string, substitutes?: ReadonlyMap<string, Buffer>): Context {
  return { sources: new Sources(root, substitutes), isReplay: true, appVersion: true, warn: () => undefined };
}

function placesIn(path: string, context: Context): Place[] {
  const file = context.sources.ifReadable(path);
  return file && !isLockFile(file) ? placesIfAny(file, context) : [];
}

/** Each file is looked at by itself and then forgotten, since a changed tree can hold any amount of data. */
function canBeStamped(path: string, root: string): boolean {
  const file = { basename: basename(path) };
  if (isLockFile(file) || formatOf(file).follow || file.basename === 'requirements.yaml') return true;
  return placesIn(path, replayContext(root)).length > 0;
}

/** The files that are stamped now count although unchanged, since stamping one can correct a lock file alone. */
function replay(now: Context, committed: Context, changed: string[], chosen: readonly Chosen[], trust: Trust): Edit[] {
  const places = chosen.flatMap((each) => each.places);
  const chosenPlaces = new Set(places.map(({ file, start }) => `${start} ${file.path}`));
  const paths = new Set([...changed, ...[...chosen, ...places].map(({ file }) => file.path)]);
  const stamped = [...paths].flatMap((path): Stamped[] => {
    const [source, current] = [committed.sources.get(path), placesIn(path, now)];
    return placesIn(path, committed).flatMap((place, index) => {
      const { value: version, start = 0 } = current[index] ?? {};
      if (!source || !version) return [];
      const isChosen = chosenPlaces.has(`${start} ${place.file.path}`);
      const counts = isChosen || (version !== place.value && (!place.isGuess || trust(version)));
      return counts ? [{ source, place, stamp: verbatim(version) }] : [];
    });
  });
  return unlessRefused(() => editsFor(stamped, committed)) ?? [];
}

export function earlierStamps({ context, chosen, targets }: Work, trust: Trust = () => false): DirtyFilesFilter {
  const { sources } = context;
  return async ({ checkout }) => {
    const root = findRepository(sources.root)?.root ?? sources.root;
    const pathOf = (name: string): string => resolve(root, name);
    const editors = groupBy(targets, ({ path }) => sources.inside(path));
    const generated = targets.filter((target) => target.isGenerated).map(({ path }) => sources.inside(path));
    const dirty = checkout.status.dirtyFiles.filter((name) => !isGenerated(pathOf(name), generated));

    // Only files that a stamp could have written are read from git.
    const names = dirty.filter(
      (name) => !name.includes('\n') && (editors.has(pathOf(name)) || canBeStamped(pathOf(name), root)),
    );
    const specs = names.map((name) => `HEAD:${name}`);
    const blobs = await readObjects(checkout.history.git, specs);
    const atHead = new Map(
      names.flatMap((name, index) => (blobs[index] ? [[pathOf(name), blobs[index]] as const] : [])),
    );
    const [now, committed] = [replayContext(root), replayContext(root, atHead)];
    const edits = replay(now, committed, [...atHead.keys()], chosen, trust);
    const byPath = groupBy(edits, ({ file }) => file.path);

    const namedLocks = new Set(chosen.map(({ lock }) => lock?.path));
    const isOnlyStamped = (path: string): boolean => {
      const [before, after] = [committed.sources.get(path), now.sources.get(path)];
      const [own, blankers = []] = [byPath.get(path), editors.get(path)];
      if (!before || !after || !atHead.has(path)) return false;
      if (own && hasOnlyEdits(before, own, after.text, namedLocks.has(path) ? ANY_VERSION : undefined)) return true;
      // While the Python package builds a project, its pyproject.toml is as the sdist will have it.
      const isBuilt = basename(path) === 'pyproject.toml' && after.tree !== undefined;
      const rewriters = isBuilt ? [...blankers, { path, edit: forSdist }] : blankers;
      if (!rewriters.length) return false;
      // A target edits the whole text, so both sides are given one version and compared.
      const blanked = (text: string): string => rewritten(text, rewriters, verbatim('0.0.0')) ?? text;
      return sameLines(blanked(edited(before, own ?? [])), blanked(after.text));
    };
    return dirty.filter((name) => !unlessRefused(() => isOnlyStamped(pathOf(name))));
  };
}

/**
 * Works out versions without counting earlier stamps. Whether the guessed version in a file such as `VERSION` or `.nvmrc`
 * came from a stamp shows only once the versions are known. So it is trusted first, and if it then turns out to be none
 * of them, they are worked out again.
 */
export async function despiteEarlierStamps<T>(
  work: Work,
  compute: (dirt: DirtyFilesFilter) => Promise<T>,
  stampsOf: (result: T) => readonly Stamp[],
): Promise<T> {
  const trusted = new Set<string>();
  const result = await compute(earlierStamps(work, (version) => Boolean(trusted.add(version))));
  const texts = stampsOf(result).flatMap(({ semver, pep440 }) => [semver, pep440]);
  const ours = new Set([...texts, ...texts.map(publicPart), ...texts.map((each) => asDockerTag(each))]);
  if ([...trusted].every((version) => ours.has(version))) return result;
  return compute(earlierStamps(work, (version) => ours.has(version)));
}
