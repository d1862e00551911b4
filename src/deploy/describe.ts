import { GLOBAL } from './names.js';
import { ownerId } from './owner.js';
import type { Blocker } from './protocol.js';

/** A lock in words, for errors, outputs, comments and summaries. */

export interface Holding {
  readonly holder: string;
  readonly url: string;
  readonly since?: string;
  /** Who holds it. */
  readonly statement: string;
  readonly wayOut: string;
}

/** `literal` marks text from users, so that each reader can keep it text in its own way. */
export function describe(
  { lock, why }: Blocker,
  label: string | undefined,
  literal: (text: string) => string,
): Holding {
  const { name, file } = lock;
  const owner = name === GLOBAL ? undefined : file?.owner;
  const author = typeof file?.fields.created_by === 'string' ? file.fields.created_by : undefined;
  let [who, wayOut] = [
    `a lock of an unknown kind${author ? `, from ${literal(author)}` : ''}`,
    `If nobody needs it, run unlock with force: true, or delete the branch ${literal(name.branch)}.`,
  ];
  if (name === GLOBAL) {
    [who, wayOut] = ['the global lock', `Wait for it to be lifted, which deletes the branch ${literal(name.branch)}.`];
  } else if (owner?.kind === 'pull') {
    const shown = owner.label ?? label;
    who = `pull request #${owner.number}`;
    wayOut = `Remove ${shown ? `the label ${literal(shown)}` : 'its label'} from #${owner.number} or close it, then run this again.`;
  } else if (owner?.kind === 'run') {
    who = `job ${literal(owner.job)} of run ${owner.run}`;
    wayOut = 'It is released when that job ends; wait-seconds waits for it, and unlock with force: true ends it now.';
  } else if (owner) {
    [who, wayOut] = [literal(owner.name), `Run unlock with owner: ${literal(owner.name)}, or with force: true.`];
  }
  const remarks = [file?.note, why].flatMap((remark) => (remark ? [literal(remark.replace(/\.$/, ''))] : []));
  return {
    holder: name === GLOBAL ? 'global' : owner ? ownerId(owner) : (author ?? 'unknown'),
    url: file?.url ?? '',
    since: file?.since,
    statement: `${literal(name === GLOBAL ? 'everything' : name.key)} is held by ${who}${remarks.length ? ` (${remarks.join('; ')})` : ''}`,
    wayOut,
  };
}

function age(milliseconds: number): string {
  const minutes = Math.max(0, Math.floor(milliseconds / 60_000));
  const [count, unit] =
    minutes < 120 ? [minutes, 'minute'] : minutes < 2880 ? [minutes / 60, 'hour'] : [minutes / 1440, 'day'];
  return `${Math.floor(count)} ${unit}${count === 1 ? '' : 's'} ago`;
}

/** Without `now`, the text stays the same from run to run, so a comment that holds it needs no update. */
export function sentence({ statement, since, url, wayOut }: Holding, now?: number): string {
  const ago = since && now !== undefined ? ` (${age(now - Date.parse(since))})` : '';
  return `${statement}${since ? ` since ${since.slice(0, 16).replace('T', ' ')} UTC${ago}` : ''}${url && ` (${url})`}. ${wayOut}`;
}
