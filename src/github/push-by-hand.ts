import type { PermissionError } from './errors.js';

/**
 * The git command for refs that GitHub refuses to a token. GitHub takes a ref on a commit with other workflow files for
 * a change to the workflows, which `permissions:` cannot allow. Pure.
 */

export interface RefusedRef {
  /** Without `refs/`. */
  readonly ref: string;
  /** The commit. */
  readonly sha: string;
  /** What the ref holds now, if it exists. */
  readonly before?: string;
  /** The paragraphs of the message, for an annotated tag. */
  readonly message?: readonly string[];
}

/** A ref's name may hold `$`, `;` or a quote, and PowerShell reads a leading `@`. */
function shellWord(word: string): string {
  return /^[\w-][\w@./:=+-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function commandFor(refs: readonly RefusedRef[]): string {
  const tag = ({ ref, sha, message }: RefusedRef): string[][] =>
    message ? [['tag', '-af', ...message.flatMap((text) => ['-m', text]), ref.slice('tags/'.length), sha]] : [];
  const leases = refs.flatMap(({ ref, before }) => (before ? `--force-with-lease=refs/${ref}:${before}` : []));
  const targets = refs.map(({ ref, sha, message }) => (message ? `refs/${ref}` : `${sha}:refs/${ref}`));
  const commands = [
    ['fetch', 'origin', ...new Set(refs.map(({ sha }) => sha))],
    ...refs.flatMap(tag),
    ['push', ...leases, 'origin', ...targets],
  ];
  return commands.map((words) => `git ${words.map(shellWord).join(' ')}`).join(' && ');
}

/** What GitHub refused and why. It ends with the command, so that the command is easy to copy. */
export function pushByHand({ problem }: PermissionError, refs: readonly RefusedRef[]): string {
  return `${problem} The token needs \`contents: write\`. If it has that, the cause is the commit's workflow files, which only a person or an App token with the workflows permission may push. Then run this in a clone, and run the job again to finish: ${commandFor(refs)}`;
}
