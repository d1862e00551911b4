import { quote } from '../../base/errors.js';
import { groupBy } from '../../base/maps.js';
import { replacing, type Context, type Edit, type Place, type Stamped } from '../format.js';
import { formatOf } from '../formats/index.js';
import type { SourceFile } from '../sources.js';

/** From stamped places to the new text of every file. */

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
