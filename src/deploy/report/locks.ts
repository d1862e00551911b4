import { FREEZE_OWNER, ownerId } from '../locks/owner.js';
import type { Literal } from '../model/message.js';
import type { Blocker, Obstacle } from '../model/obstacle.js';
import { isGlobal, pathOf } from '../names.js';

/** A lock or another obstacle in words, for errors, outputs, comments and summaries. */

export interface LockDescription {
  readonly holder: string;
  readonly url: string;
  readonly since?: string;
  /** Who holds it. */
  readonly statement: string;
  readonly remedy: string;
}

export function describe(
  { lock, why, isStale, remedy: given }: Omit<Blocker, 'kind'> & { readonly isStale?: boolean },
  label: string | undefined,
  literal: Literal,
): LockDescription {
  const { name, file } = lock;
  const owner = isGlobal(name) ? undefined : file?.owner;
  const author = typeof file?.fields.created_by === 'string' ? file.fields.created_by : undefined;
  let who = `a lock of an unknown kind${author ? `, from ${literal(author)}` : ''}`;
  let remedy = `If nobody needs it, run unlock with force: true, or delete the branch ${literal(name.branch)}.`;
  if (isGlobal(name)) {
    who = `the global lock${file?.owner?.kind === 'name' ? ` of ${literal(file.owner.name)}` : ''}`;
    remedy =
      file?.owner?.kind === 'name'
        ? `It lasts until those who took it run unlock with environment: global and owner: ${literal(file.owner.name)}.`
        : `Wait for it to be lifted, which deletes the branch ${literal(name.branch)}.`;
  } else if (owner?.kind === 'pull') {
    const shown = owner.label ?? label;
    who = `pull request #${owner.number}`;
    remedy = `To free it, remove ${shown ? `the label ${literal(shown)}` : 'its label'} from #${owner.number} or close it.`;
  } else if (owner?.kind === 'run') {
    who = `job ${literal(owner.job)} of run ${owner.run}`;
    remedy = 'It is released when that job ends; wait-seconds waits for it, and unlock with force: true ends it now.';
  } else if (owner) {
    who = literal(owner.name);
    remedy = `It lasts until those who took it run unlock with owner: ${literal(owner.name)}.`;
  }
  if (file?.owner?.kind === 'name' && file.owner.name === FREEZE_OWNER.name) {
    remedy = `It lasts until the command ${literal(`unfreeze ${pathOf(name)}`)}, or an unlock with owner: ${literal(FREEZE_OWNER.name)}.`;
  }
  if (isStale) remedy = 'The next run that needs it takes it over, and status with sweep: true releases it now.';
  const remarks = [file?.note, why].flatMap((remark) => (remark ? [literal(remark.replace(/\.$/, ''))] : []));
  return {
    holder: isGlobal(name) ? 'global' : owner ? ownerId(owner) : (author ?? 'unknown'),
    url: file?.url ?? '',
    since: file?.since,
    statement: `${literal(isGlobal(name) ? 'everything' : name.key)} is held by ${who}${remarks.length ? ` (${remarks.join('; ')})` : ''}`,
    remedy: given?.(literal) ?? remedy,
  };
}

function age(milliseconds: number): string {
  const minutes = Math.max(0, Math.floor(milliseconds / 60_000));
  const [count, unit] =
    minutes < 120 ? [minutes, 'minute'] : minutes < 2880 ? [minutes / 60, 'hour'] : [minutes / 1440, 'day'];
  return `${Math.floor(count)} ${unit}${Math.floor(count) === 1 ? '' : 's'} ago`;
}

export function timeText(time: number): string {
  return `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

/** " since 2024-01-02 03:04 UTC", or nothing if the time is unknown. */
export function sinceText(time: string | undefined): string {
  return time ? ` since ${timeText(Date.parse(time))}` : '';
}

export function sentence({ statement, since, url, remedy }: LockDescription, now?: number): string {
  const ago = since && now !== undefined ? ` (${age(now - Date.parse(since))})` : '';
  return `${statement}${sinceText(since)}${ago}${url && ` (${url})`}. ${remedy}`;
}

export interface Explanation {
  /** Empty if nobody has it. */
  readonly holder: string;
  readonly url: string;
  readonly reason: string;
}

export interface Reader {
  readonly literal: Literal;
  /** The repository's page. */
  readonly url: string;
  /** Given where the text may say how long ago something was. */
  readonly now?: number;
}

export function explain(obstacle: Obstacle, label: string, { literal, url, now }: Reader): Explanation {
  if (obstacle.kind === 'held') {
    const description = describe(obstacle, label, literal);
    return { holder: description.holder, url: description.url, reason: sentence(description, now) };
  }
  if (obstacle.kind !== 'queued') return { holder: '', url: '', reason: obstacle.message(literal) };
  return {
    holder: ownerId({ kind: 'pull', number: obstacle.ahead }),
    url: `${url}/pull/${obstacle.ahead}`,
    reason: `Pull request #${obstacle.ahead} has waited longer for ${literal(label)}, and goes first.`,
  };
}
