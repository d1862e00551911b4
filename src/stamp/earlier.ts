import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isFolder } from '../base/folders.js';
import type { DirtFilter } from '../engine/read/repository.js';
import { readObjects } from '../vcs/git/objects.js';
import { findRepository } from '../vcs/git/repository.js';
import { publicPart } from '../version/format.js';
import { rewritten, type Work } from './changes.js';
import { edited, editsFor, groupBy } from './edits.js';
import { manifestTree } from './families.js';
import type { Context, Edit, Place, Stamp, Stamped } from './format.js';
import { formatOf, isLockFile } from './formats/index.js';
import { forSdist } from './poetry/pyproject-edits.js';
import { Project } from './project.js';
import { ifReadable, Sources, type SourceFile } from './sources.js';
import type { Target } from './target.js';

/**
 * An earlier stamp, of these files or of others, must not make the tree dirty, or the next would give another version.
 * So the stamp is replayed: a changed file is clean if stamping the committed files with the versions that are on disk
 * now gives the same text.
 */

/** Decides whether a version that was only guessed, in a file that is not stamped now, is taken for a stamp's. */
export type Trust = (version: string) => boolean;

const CARRIAGE_RETURN = 13;

function asStamp(version: string): Stamp {
  return { semver: version, pep440: version, text: version };
}

/** git may have changed the line ends on checkout. */
function sameLines(a: Buffer, b: Buffer): boolean {
  if (a.equals(b)) return true;
  for (let i = 0, j = 0; i < a.length || j < b.length; i++, j++) {
    while (a[i] === CARRIAGE_RETURN) i++;
    while (b[j] === CARRIAGE_RETURN) j++;
    if (a[i] !== b[j]) return false;
  }
  return true;
}

/** git lists a new folder instead of the files in it. */
function isGenerated(path: string, generated: readonly string[]): boolean {
  if (generated.includes(path)) return true;
  const holdsOne = generated.some((file) => file.startsWith(path)) && isFolder(path);
  return holdsOne && readdirSync(path).every((entry) => isGenerated(join(path, entry), generated));
}

function quietContext(sources: Sources): Context {
  return { sources, mode: 'any', appVersion: true, warn: () => undefined };
}

function placesIn(path: string, context: Context): Place[] {
  const read = (file: SourceFile | undefined): Place[] =>
    file && !isLockFile(file) ? formatOf(file).places(file, context) : [];
  return ifReadable(() => read(context.sources.get(path))) ?? [];
}

interface Replay {
  readonly now: Context;
  readonly committed: Context;
  readonly changed: readonly string[];
  /** The files that are stamped now. Stamping one can correct its lock file without changing its own version. */
  readonly chosen: ReadonlySet<string>;
  readonly trust: Trust;
}

function replay({ now, committed, changed, chosen, trust }: Replay): Edit[] {
  const stamped = [...new Set([...changed, ...chosen])].flatMap((path): Stamped[] => {
    const [source, current] = [committed.sources.get(path), placesIn(path, now)];
    return placesIn(path, committed).flatMap((place, index) => {
      const version = current[index]?.value;
      if (!source || !version) return [];
      const counts = chosen.has(path) || (version !== place.value && (!place.isGuess || trust(version)));
      return counts ? [{ source, place, stamp: asStamp(version) }] : [];
    });
  });
  return ifReadable(() => editsFor(stamped, committed)) ?? [];
}

export function earlierStamps({ context, chosen, targets }: Work, trust: Trust = () => false): DirtFilter {
  const { project } = context.sources;
  return async ({ checkout }) => {
    const repository = new Project(findRepository(project.root)?.root ?? project.root);
    const pathOf = (name: string): string => resolve(repository.root, name);
    const editors = groupBy(targets, ({ path }) => project.inside(path));
    const generated = targets.filter((target) => target.isGenerated).map(({ path }) => project.inside(path));
    const dirty = checkout.status.dirtyFiles.filter((name) => !isGenerated(pathOf(name), generated));

    // Only files that a stamp could have written are read from git.
    const now = quietContext(new Sources(repository));
    const chosenPaths = new Set(
      chosen.flatMap(({ file, places }) => [file, ...places.map((place) => place.file)]).map(({ path }) => path),
    );
    const names = dirty.filter((name) => {
      const file = name.includes('\n') ? undefined : ifReadable(() => now.sources.get(name));
      if (!file) return false;
      const follows = isLockFile(file) || formatOf(file).follow !== undefined || basename(name) === 'requirements.yaml';
      return follows || editors.has(file.path) || chosenPaths.has(file.path) || placesIn(file.path, now).length > 0;
    });
    const blobs = await readObjects(
      checkout.history.git,
      names.map((name) => `HEAD:${name}`),
    );
    const atHead = new Map(
      names.flatMap((name, index) => (blobs[index] ? [[pathOf(name), blobs[index]] as const] : [])),
    );
    const committed = quietContext(new Sources(repository, atHead));
    const edits = replay({ now, committed, changed: [...atHead.keys()], chosen: chosenPaths, trust });
    const byPath = groupBy(edits, ({ file }) => file.path);

    const isOnlyStamped = (path: string): boolean => {
      const [before, after] = [committed.sources.get(path), now.sources.get(path)];
      const [own, blankers = []] = [byPath.get(path), editors.get(path)];
      if (!before || !after || !atHead.has(path) || (!own && !blankers.length)) return false;
      const replayed = edited(before, own ?? []);
      // While the Python front builds a project, its pyproject.toml is as the sdist will have it.
      const isBuilt = basename(path) === 'pyproject.toml' && manifestTree(after) !== undefined;
      const rewriters = isBuilt ? [...blankers, { path, edit: forSdist }] : blankers;
      return rewriters.length
        ? sameLines(blanked(replayed, rewriters), blanked(after.text, rewriters))
        : sameLines(before.content.encode(replayed), after.bytes);
    };
    return dirty.filter((name) => !ifReadable(() => isOnlyStamped(pathOf(name))));
  };
}

/**
 * Works out versions without counting earlier stamps. Whether the guessed version in a file such as `VERSION` or `.nvmrc`
 * came from a stamp shows only once the versions are known. So it is trusted first, and if it then turns out to be none
 * of them, they are worked out again.
 */
export async function despiteEarlierStamps<T>(
  work: Work,
  compute: (dirt: DirtFilter) => Promise<T>,
  stampsOf: (result: T) => readonly Stamp[],
): Promise<T> {
  const trusted = new Set<string>();
  const result = await compute(earlierStamps(work, (version) => Boolean(trusted.add(version))));
  const spellings = stampsOf(result).flatMap(({ semver, pep440 }) => [semver, pep440]);
  const ours = new Set([...spellings, ...spellings.map(publicPart)]);
  if ([...trusted].every((version) => ours.has(version))) return result;
  return compute(earlierStamps(work, (version) => ours.has(version)));
}

/** A target edits the whole text, so both sides are given one version and compared. */
function blanked(text: string, targets: readonly Target[]): Buffer {
  return Buffer.from(rewritten(text, targets, asStamp('0.0.0')) ?? text);
}
