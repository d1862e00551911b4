import { printable, quote, ZervError } from '../base/errors.js';
import { upwards } from '../base/paths.js';
import { groupBy, once } from '../base/maps.js';
import { decode } from '../base/text.js';
import { replacing, type Chosen, type Context, type Edit, type Place, type Stamp, type Stamped } from './format.js';
import { formatOf } from './formats/index.js';
import { SourceFile } from './sources.js';

/** Works out every file's new bytes before any is written. */

export interface Change {
  readonly path: string;
  /** From the project's root. */
  readonly name: string;
  readonly before?: Buffer;
  readonly after: Buffer;
  readonly isKept: boolean;
}

/** The text with the version in it, or undefined if it has no place for one. */
export type Editor = (text: string, stamp: Stamp) => string | undefined;

/** A file, and how the version goes into it. */
export interface Target {
  readonly path: string;
  readonly edit: Editor;
  /** The editor writes all of it, so it need not exist. */
  readonly isGenerated?: boolean;
  /** It keeps the version after a command has run. */
  readonly isKept?: boolean;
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

/** The versions themselves, and whatever has to follow them. */
export function editsFor(stamped: readonly Stamped[], context: Context): Edit[] {
  const editOf = ({ place, stamp }: Stamped): Edit[] => replacing(place.file, place, place.write(stamp));
  const inFormats = stamped.filter(({ place }) => !place.isLoose);
  const byFormat = groupBy(inFormats, ({ source }) => formatOf(source));
  const edits = [
    ...inFormats.flatMap(editOf),
    ...[...byFormat].flatMap(([format, own]) => format.follow?.(own, context) ?? []),
  ];
  const byFile = groupBy(edits, ({ file }) => file);
  const isFree = ({ file, start, end }: Place): boolean =>
    !byFile.get(file)?.some((edit) => edit.start < end && edit.end > start);
  return [...edits, ...stamped.filter(({ place }) => place.isLoose && isFree(place)).flatMap(editOf)];
}

export function changesText({ file, start, end, text }: Edit): boolean {
  return file.text.slice(start, end) !== text;
}

/** The same edit can be asked for more than once, as when two crates share a version. */
export function edited(file: SourceFile, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let last: Edit | undefined;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start !== last?.start) pieces.push(file.text.slice(last?.end ?? 0, edit.start), edit.text);
    else if (edit.text !== last.text) {
      throw file.refusal(
        `one version in it would have to be both ${quote(last.text)} and ${quote(edit.text)}. Give each package a version of its own.`,
      );
    }
    last = edit;
  }
  return pieces.join('') + file.text.slice(last?.end ?? 0);
}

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

/** One at a time, since a lock file can have millions. */
function* linesOf(text: string): Generator<string, undefined> {
  for (const [line] of text.matchAll(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g)) yield line.trim();
}

/** The length of the whole lines that both texts end with. */
function sameEnding(a: string, b: string): number {
  let length = 0;
  for (let next = 1; next <= Math.min(a.length, b.length) && a[a.length - next] === b[b.length - next]; next++) {
    if (a[a.length - next] === '\n') length = next - 1;
  }
  return length;
}

/** The lines that a change replaces. A stamp seldom adds or removes a line, so they are compared by number. */
export function diffLines({ name, before, after }: Change): string[] {
  const [oldText, newText] = [before ? decode(name, before).text : '', decode(name, after).text];
  const ending = sameEnding(oldText, newText);
  const [old, fresh] = [
    linesOf(oldText.slice(0, oldText.length - ending)),
    linesOf(newText.slice(0, newText.length - ending)),
  ];
  const side = (mark: string, line: string | undefined): string[] => (line ? [`${mark} ${printable(line)}`] : []);
  const shown: string[] = [];
  for (let number = 1; ; number++) {
    const [removed, added] = [old.next().value, fresh.next().value];
    if (removed === undefined && added === undefined) return shown;
    if (removed !== added) shown.push(`${printable(name)}:${number}`, ...side('-', removed), ...side('+', added));
  }
}
