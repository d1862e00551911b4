import { spawn, type ChildProcess } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname } from 'node:path';
import { codeOf, messageOf, quote, ZervError } from '../../base/errors.js';
import { upwards } from '../../base/paths.js';
import type { Log } from '../../base/log.js';
import type { Change } from '../changes.js';
import { withoutStamp } from './merge.js';

/** Writes all files or none. They are written in place, which keeps their owner, mode and hard links. */

interface Written extends Change {
  /** The folders that were created for it, innermost first. */
  readonly folders: readonly string[];
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function undo({ path, before, folders }: Written): void {
  if (before) return writeFileSync(path, before);
  if (existsSync(path)) rmSync(path);
  for (const made of folders) {
    try {
      rmdirSync(made);
    } catch {
      // The command put something else there.
    }
  }
}

/** Tries every file, and returns the names of those that it could not restore. */
function restore(written: readonly Written[], undoOne: (change: Written) => void = undo): string[] {
  return written.toReversed().flatMap((change) => {
    try {
      undoOne(change);
      return [];
    } catch {
      return [quote(change.name)];
    }
  });
}

function writeAll(changes: readonly Change[]): Written[] {
  const written: Written[] = [];
  for (const change of changes.filter(({ before, after }) => !before?.equals(after))) {
    const folders = upwards(dirname(change.path)).filter((folder) => !existsSync(folder));
    try {
      mkdirSync(dirname(change.path), { recursive: true });
      writeFileSync(change.path, change.after);
      written.push({ ...change, folders });
    } catch (error) {
      // A full disk leaves this file cut short, so it is put back too, if it can be written at all.
      restore([{ ...change, folders }]);
      const stuck = restore(written);
      const state = stuck.length ? `Restore ${stuck.join(', ')} from version control.` : 'No file was changed.';
      throw new ZervError(`Cannot write ${quote(change.name)}: ${messageOf(error)}. Make it writable. ${state}`);
    }
  }
  return written;
}

export interface Restored<T> {
  readonly result: T;
  /** Files that were edited in the meantime, and keep that edit without the stamp. */
  readonly merged: readonly Change[];
  /** Files whose edit could not be told from the stamp. They are left as they are. */
  readonly unmerged: readonly Change[];
}

export function stillStamped(names: readonly string[]): string {
  return `The stamp is still in ${names.join(', ')}, since the stamped lines were edited while the command ran. Undo it by hand; git diff shows it.`;
}

/** Keeps the files stamped while `work` runs, and takes the stamp back however it ends. Signals go to `onSignal`. */
export async function whileWritten<T>(
  changes: readonly Change[],
  work: () => Promise<T>,
  onSignal: (signal: NodeJS.Signals) => void = () => undefined,
): Promise<Restored<T>> {
  // While a handler is set, a signal cannot end the process between two files.
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    const temporary = writeAll(changes).filter(({ isKept }) => !isKept);
    const [ended] = await Promise.allSettled([(async () => work())()]);
    const merged: Change[] = [];
    const unmerged: Change[] = [];
    const stuck = restore(temporary, (change) => {
      const { path, before, after } = change;
      const edited = existsSync(path) ? readFileSync(path) : after;
      if (edited.equals(after)) return undo(change);
      const content = before && withoutStamp({ original: before, stamped: after, edited });
      if (content) writeFileSync(path, content);
      (content ? merged : unmerged).unshift(change);
    });
    if (stuck.length) throw new ZervError(`Could not restore ${stuck.join(', ')}. Restore them from version control.`);
    if (ended.status === 'rejected') throw ended.reason;
    return { result: ended.value, merged, unmerged };
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}

export async function write(changes: readonly Change[]): Promise<void> {
  const kept = changes.map((change) => ({ ...change, isKept: true }));
  await whileWritten(kept, () => Promise.resolve());
}

interface Command {
  readonly argv: readonly string[];
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

/** Stamps, runs the command that follows `--`, and restores the files however it ends. Returns its exit code, as a shell would. */
export async function writeAround(changes: readonly Change[], { argv, cwd, env }: Command, log: Log): Promise<number> {
  const [program = '', ...args] = argv;
  const start = process.platform === 'win32' ? (await import('./windows.js')).spawn : spawn;
  let child: ChildProcess | undefined;
  const forward = (signal: NodeJS.Signals): void => {
    // A terminal sends Ctrl-C to the command itself, and many take a second one as "skip the clean-up".
    if (signal !== 'SIGINT' || !process.stdin.isTTY) child?.kill(signal);
  };
  const run = (): Promise<number> =>
    new Promise<number>((resolve, reject) => {
      child = start(program, args, { cwd, env, stdio: 'inherit' });
      child.on('error', reject);
      child.on('exit', (code, signal) => resolve(code ?? 128 + constants.signals[signal ?? 'SIGTERM']));
    }).catch((error: unknown) => {
      const reason = codeOf(error) === 'ENOENT' ? 'it was not found on PATH' : messageOf(error);
      throw new ZervError(`Cannot run ${quote(program)}: ${reason}. Check the command after --.`);
    });
  const { result, unmerged } = await whileWritten(changes, run, forward);
  if (unmerged.length) log.warn(stillStamped(unmerged.map(({ name }) => quote(name))));
  return result;
}
