// --against: each command of ours takes turns with the same command in another commit's bundle.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';

const DIST = resolve('dist') + sep;
/** Fewer would not show a difference of a few percent. */
export const ROUNDS_AGAINST = 15;

let otherDist;
/** The name and both times of each command that was compared. */
export const comparisons = [];

export function unpackOther(commit, folder) {
  mkdirSync(folder);
  const input = execFileSync('git', ['archive', commit, 'dist'], { maxBuffer: 1 << 28 });
  execFileSync('tar', ['-x', '-C', folder], { input });
  otherDist = join(folder, 'dist') + sep;
}

/** Undefined if there is no other bundle, or if the command is not ours. */
export function twinOf(command) {
  const [node, entry, ...args] = command.argv;
  if (!otherDist || !entry?.startsWith(DIST)) return undefined;
  return { ...command, argv: [node, otherDist + entry.slice(DIST.length), ...args] };
}

export function nameOf({ cwd, argv: [, entry, ...args] }) {
  const words = args.slice(0, 5).map((word) => (word.startsWith(sep) ? basename(word) : word));
  return `${basename(cwd)}: \`${[basename(entry), ...words].join(' ')}\``;
}
