import { FREEZE_OWNER, ownerId } from '../locks/file.js';
import type { Lock, Verdict } from '../model/facts.js';
import { literal, text, type Blocker, type Literal, type Obstacle, type Part } from '../model/obstacle.js';
import { isGlobal, pathOf } from '../names.js';

/** A lock or another obstacle in words, for errors, outputs, comments and summaries. */

export interface Description {
  /** Empty if nobody has it. */
  readonly holder: string;
  readonly url: string;
  /** Who holds it, with no full stop. */
  readonly statement: string;
  /** The same with all details, and the remedy. */
  readonly reason: string;
}

export interface Reader {
  readonly literal: Literal;
  /** The repository's page. */
  readonly url?: string;
  /** Given where the text may say how long ago something was. */
  readonly now?: number;
}

export function timeText(time: number): string {
  return `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

/** " since 2024-01-02 03:04 UTC", and how long ago that is if `now` is given. Nothing if the time is unknown. */
export function sinceText(time: string | undefined, now?: number): string {
  if (!time || now === undefined) return time ? ` since ${timeText(Date.parse(time))}` : '';
  const minutes = Math.max(0, Math.floor((now - Date.parse(time)) / 60_000));
  const [size, unit] = minutes < 120 ? [1, 'minute'] : minutes < 2880 ? [60, 'hour'] : [1440, 'day'];
  const count = Math.floor(minutes / size);
  return `${sinceText(time)} (${count} ${unit}${count === 1 ? '' : 's'} ago)`;
}

/** Who holds the lock, and how it ends. `label` is for a pull request's lock that does not record one. */
function holderOf({ name, file }: Lock, author: string | undefined, label: string | undefined): [Part, Part] {
  const [owner, branch] = [file?.owner, literal(name.branch)];
  if (owner?.kind === 'name') {
    const who = isGlobal(name) ? text`the global lock of ${literal(owner.name)}` : literal(owner.name);
    const byCommand = text`the command ${literal(`unfreeze ${pathOf(name)}`)}, or an unlock with`;
    const byUnlock = `those who took it run unlock with${isGlobal(name) ? ' environment: global and' : ''}`;
    const how = owner.name === FREEZE_OWNER.name ? byCommand : byUnlock;
    return [who, text`It lasts until ${how} owner: ${literal(owner.name)}.`];
  }
  if (isGlobal(name)) return ['the global lock', text`Wait for it to be lifted, which deletes the branch ${branch}.`];
  const unknown = text`If nobody needs it, run unlock with force: true, or delete the branch ${branch}.`;
  if (!owner) return [text`a lock of an unknown kind${author && text`, from ${literal(author)}`}`, unknown];
  const byJob =
    'It is released when that job ends; wait-seconds waits for it, and unlock with force: true ends it now.';
  if (owner.kind === 'run') return [text`job ${literal(owner.job)} of run ${owner.run}`, byJob];
  const shown = owner.label ?? label;
  const byPull = text`To free it, remove ${shown ? text`the label ${literal(shown)}` : 'its label'} from #${owner.number} or close it.`;
  return [`pull request #${owner.number}`, byPull];
}

export function describe(held: Omit<Blocker, 'kind'> & Partial<Verdict>, reader: Reader, label?: string): Description {
  const { name, file } = held.lock;
  const author = typeof file?.fields.created_by === 'string' ? file.fields.created_by : undefined;
  const [who, usual] = holderOf(held.lock, author, label);
  const stale = 'The next run that needs it takes it over, and status with sweep: true releases it now.';
  const remarks = [file?.note, held.why].flatMap((remark) => (remark ? reader.literal(remark.replace(/\.$/, '')) : []));
  const statement = text`${literal(isGlobal(name) ? 'everything' : name.key)} is held by ${who}${remarks.length > 0 && ` (${remarks.join('; ')})`}`;
  const reason = text`${statement}${sinceText(file?.since, reader.now)}${file?.url && ` (${file.url})`}. ${held.remedy ?? (held.isGone ? stale : usual)}`;
  const holder = isGlobal(name) ? 'global' : file?.owner ? ownerId(file.owner) : (author ?? 'unknown');
  return { holder, url: file?.url ?? '', statement: statement(reader.literal), reason: reason(reader.literal) };
}

export function explain(obstacle: Obstacle, label: string, reader: Reader): Description {
  if (obstacle.kind === 'held') return describe(obstacle, reader, label);
  if (obstacle.kind !== 'queued')
    return { holder: '', url: '', statement: '', reason: obstacle.message(reader.literal) };
  const number = obstacle.ahead;
  const statement = `Pull request #${number} has waited longer for ${reader.literal(label)}, and goes first`;
  const holder = ownerId({ kind: 'pull', number });
  return { holder, url: `${reader.url}/pull/${number}`, statement, reason: `${statement}.` };
}
