import { existsSync, readFileSync, statSync, utimesSync, writeFileSync, type Stats } from 'node:fs';
import { merge } from 'node-diff3';
import { quote, ZervError } from '../base/errors.js';
import type { Change } from '../stamp/changes.js';
import { whileWritten } from '../stamp/write.js';

/** Takes a stamp back without losing what a Poetry command, or the user, wrote to the files in the meantime. */

interface Edited {
  readonly change: Change;
  readonly content: Buffer;
}

function editedSince(change: Change): Edited[] {
  const content = existsSync(change.path) ? readFileSync(change.path) : change.after;
  return content.equals(change.after) ? [] : [{ change, content }];
}

/** Latin-1 gives every byte back as it was, whatever the file's encoding. */
function linesOf(bytes: Buffer | undefined): string[] {
  return bytes?.toString('latin1').split('\n') ?? [];
}

/** Undefined if the edits touch the stamped lines. */
function withoutStamp({ change, content }: Edited): Buffer | undefined {
  const { conflict, result } = merge(linesOf(content), linesOf(change.after), linesOf(change.before));
  return conflict ? undefined : Buffer.from(result.join('\n'), 'latin1');
}

/** Otherwise a stamp would count as the newest edit, and move the version of a dirty tree. */
function resetTimes(path: string, stats: Stats | undefined): void {
  try {
    if (stats) utimesSync(path, stats.atimeMs / 1000, stats.mtimeMs / 1000);
  } catch {
    // Only its owner may set a file's times. The content is restored, which is what matters.
  }
}

export async function whileStamped(changes: readonly Change[], work: () => Promise<void>): Promise<void> {
  const temporary = changes.filter(({ isKept }) => !isKept);
  const times = new Map(temporary.map(({ path }) => [path, statSync(path, { throwIfNoEntry: false })]));
  const edited = await whileWritten(changes, async () => {
    await work();
    return temporary.flatMap(editedSince).map((each) => ({ ...each, merged: withoutStamp(each) }));
  });
  for (const { change, content, merged } of edited) {
    writeFileSync(change.path, merged ?? content);
    times.delete(change.path);
  }
  for (const [path, stats] of times) resetTimes(path, stats);

  const stuck = edited.filter(({ merged }) => !merged).map(({ change }) => quote(change.path));
  if (stuck.length) {
    throw new ZervError(
      `The stamp is still in ${stuck.join(', ')}, since the lines beside it were edited while the command ran. Undo it by hand; git diff shows it.`,
    );
  }
}
