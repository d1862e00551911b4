import { quote, ZervError } from '../../base/errors.js';
import { upwards } from '../../base/folders.js';
import { groupBy, once } from '../../base/maps.js';
import { changesText, edited, editsFor } from './edits.js';
import type { Chosen, Context, Edit, Stamp, Stamped } from '../format.js';
import { SourceFile } from '../sources.js';
import type { Target } from './target.js';

/** Works out every file's new bytes before any is written. */

export interface Change {
  readonly path: string;
  /** From the project's root. */
  readonly name: string;
  readonly before?: Buffer;
  readonly after: Buffer;
  readonly isKept: boolean;
}

/** What is to be stamped. */
export interface Work {
  readonly context: Context;
  readonly chosen: readonly Chosen[];
  /** Files that poetry-dynamic-versioning's settings rewrite, after the chosen ones have their version. */
  readonly targets: readonly Target[];
}

/** Versions by folder. A file gets that of the nearest folder at or above it. */
export type Stamps = ReadonlyMap<string, Stamp>;

export function stampedWith(stamp: Stamp, { file, places }: Chosen): Stamped[] {
  return places.map((place) => ({ source: file, place, stamp }));
}

function stampIn({ folder, name }: SourceFile, stamps: Stamps): Stamp {
  const stamp = stamps.get(upwards(folder).find((each) => stamps.has(each)) ?? '');
  if (stamp) return stamp;
  throw new ZervError(
    `${quote(name)} belongs to none of the packages that are stamped. Stamp it by itself, with one package.`,
  );
}

/** A file out of reach is an error if it holds the project's own version, and a warning if it only has to follow. */
function reachableEdits({ context, chosen }: Work, stamps: Stamps): Edit[] {
  const { sources } = context;
  const stampedOf = (each: Chosen): Stamped[] => {
    const stamp = each.stamp ?? stampIn(each.file, stamps);
    for (const place of each.places) sources.inside(place.file.path);
    return stampedWith(stamp, each);
  };
  const edits = [...groupBy(chosen, ({ lock }) => lock)].flatMap(([lock, some]) =>
    editsFor(some.flatMap(stampedOf), context).filter(({ file }) => !lock || file === lock),
  );
  const byFile = [...groupBy(edits, ({ file }) => file)];
  const stale = byFile.filter(([file, own]) => own.some(changesText) && !sources.reach(file.path));
  if (stale.length) {
    context.warn(
      `Left with the old version, being outside the project folder: ${stale.map(([file]) => quote(file.name)).join(', ')}. Stamp from the workspace's folder and name the manifest, or installs may fail.`,
    );
  }
  return byFile.flatMap(([file, own]) => (sources.reach(file.path) ? own : []));
}

/** The text after each target has edited it, or undefined if none has anything to do. */
export function rewritten(text: string, targets: readonly Target[], stamp: Stamp): string | undefined {
  return targets.reduce<string | undefined>((result, { edit }) => edit(result ?? text, stamp) ?? result, undefined);
}

/** Every file that has a place for a version, whether or not it holds this one already. */
export function changesFor(work: Work, stamps: Stamps): Change[] {
  const { sources } = work.context;
  // By real path, so that a file with two names is written once.
  const realPaths = new Map<SourceFile, string>();
  const realPath = ({ file }: Edit): string => once(realPaths, file, () => sources.inside(file.path));
  const edits = groupBy(reachableEdits(work, stamps), realPath);
  const targets = groupBy(work.targets, ({ path }) => sources.inside(path));

  return [...new Set([...targets.keys(), ...edits.keys()])].flatMap((path) => {
    const name = sources.nameOf(path);
    const [own, editors = []] = [edits.get(path), targets.get(path)];
    const present = own?.[0]?.file ?? sources.get(path);
    const file = present ?? new SourceFile(path, name, Buffer.alloc(0));
    const stamped = own && edited(file, own);
    const rewrite = (text: string): string | undefined => rewritten(stamped ?? text, editors, stampIn(file, stamps));
    const text = (editors.length ? file.parsed(rewrite) : undefined) ?? stamped;
    if (text === undefined) return [];
    const after = editors.some(({ isGenerated }) => isGenerated) ? Buffer.from(text) : file.content.encode(text);
    return [{ path, name, before: present?.bytes, after, isKept: editors.some(({ isKept }) => isKept) }];
  });
}
