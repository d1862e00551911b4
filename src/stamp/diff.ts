import { printable } from '../base/errors.js';
import { decode } from '../base/text.js';
import type { Change } from './changes.js';

/** The lines that a change replaces. A stamp adds no lines, so they can be compared by number. */
export function diffLines({ name, before, after }: Change): string[] {
  const linesOf = (bytes: Buffer | undefined): string[] => (bytes ? decode(name, bytes).text.split(/\r?\n/) : []);
  const [old, fresh] = [linesOf(before), linesOf(after)];
  return Array.from({ length: Math.max(old.length, fresh.length) }, (_, index) => {
    const side = (mark: string, line: string | undefined): string[] =>
      line ? [`${mark} ${printable(line.trim())}`] : [];
    return old[index] === fresh[index]
      ? []
      : [`${printable(name)}:${index + 1}`, ...side('-', old[index]), ...side('+', fresh[index])];
  }).flat();
}
