import { quote, ZervError } from '../../base/errors.js';
import { isRecord, type Fields } from '../../base/values.js';
import type { RunAttempt } from '../model/format.js';
import { isGlobal, type LockName } from '../names.js';

/** lock.json and its owner, in the format of github/lock and github/branch-deploy, with our own data under `zerv`. */

/** The jobs of a matrix share the run, the attempt and the job's name. The token tells them apart. */
export interface JobOwner extends RunAttempt {
  readonly kind: 'run';
  readonly job: string;
  readonly token: string;
}

export type Owner =
  /** The label is unknown for a lock that another tool wrote. */
  | { readonly kind: 'pull'; readonly number: number; readonly label?: string }
  | JobOwner
  | { readonly kind: 'name'; readonly name: string };

/** The owner of the locks that commands take. */
export const FREEZE_OWNER = { kind: 'name', name: 'freeze' } as const;

/** As it stands after `owner:` in a lock's reason. */
export function ownerId(owner: Owner): string {
  if (owner.kind === 'pull') return `refs/pull/${owner.number}/merge`;
  return owner.kind === 'run' ? `run/${owner.run}/${owner.attempt}/${owner.job}` : owner.name;
}

function ownerFromId(id: string): Owner {
  const number = /^refs\/pull\/(\d+)\/merge$/.exec(id)?.[1];
  return number ? { kind: 'pull', number: Number(number) } : { kind: 'name', name: id };
}

/** zerv reads an owner up to the next comma or colon. */
export function namedOwner(name: string): Owner {
  if (/[,:\r\n]/.test(name))
    throw new ZervError(`The owner ${quote(name)} has a comma, colon or line end. Leave it out.`);
  return ownerFromId(name);
}

export function isSameOwner(a: Owner, b: Owner): boolean {
  if (a.kind === 'run' && b.kind === 'run') return a.token === b.token;
  return a.kind === b.kind && ownerId(a) === ownerId(b);
}

export interface LockFile {
  /** Undefined if the lock is of a kind that we do not know. */
  readonly owner?: Owner;
  /** Someone found the owner gone and is about to remove the lock. */
  readonly isContested: boolean;
  /** A command has frozen this one service, and the others go on. */
  readonly isAlone?: boolean;
  readonly since?: string;
  readonly url?: string;
  /** The reason, without the owner. */
  readonly note?: string;
  readonly environment?: string;
  readonly fields: Fields;
}

export interface Claim {
  readonly owner: Owner;
  readonly branch: string;
  readonly actor: string;
  readonly url: string;
  readonly note?: string;
  readonly isAlone?: boolean;
}

const FORMAT = 1;

/** A reason is shown only this far, since a comment repeats it in each row and takes 65,536 characters. */
const MAX_NOTE = 200;

/** branch-deploy crashes on a link without `/pull/<n>`, so other links end in this. */
const NO_PULL = '#/pull/0';

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value ? value : undefined;
}

function readOwner(id: string | undefined, own: unknown): Owner | undefined {
  if (!id) return undefined;
  const owner = ownerFromId(id);
  if (own === undefined) return owner;
  if (!isRecord(own) || own.format !== FORMAT) return undefined;
  if (own.kind === 'run') {
    const [, run, attempt, job = ''] = /^run\/(\d+)\/(\d+)\/(.*)$/.exec(id) ?? [];
    const token = textOf(own.token);
    return run && token ? { kind: 'run', run, attempt: Number(attempt), job, token } : undefined;
  }
  if (own.kind !== undefined && own.kind !== owner.kind) return undefined;
  return owner.kind === 'pull' ? { ...owner, label: textOf(own.label) } : owner;
}

export function parseLockFile(text: string): LockFile | undefined {
  let fields: unknown;
  try {
    fields = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
  if (!isRecord(fields)) return undefined;
  const reason = textOf(fields.reason) ?? '';
  const [whole = '', id] = /owner:([^,:]*),?/.exec(reason) ?? [];
  const note = reason.replace(whole, '').trim();
  const own = isRecord(fields.zerv) ? fields.zerv : {};
  const url = textOf(fields.link)?.replace(NO_PULL, '');
  const since = Date.parse(textOf(fields.created_at) ?? '');
  return {
    owner: (fields.schema_version ?? 1) === 1 ? readOwner(id?.trim(), fields.zerv) : undefined,
    isContested: own.contested === true,
    isAlone: own.alone === true,
    since: Number.isNaN(since) ? undefined : new Date(since).toISOString(),
    // Anyone who can push can write this file, and the link ends up in Markdown.
    url: url && /^https?:\/\/[\w.~:/?#=&%+-]+$/.test(url) ? url : undefined,
    note: textOf(note.length > MAX_NOTE ? `${note.slice(0, MAX_NOTE).replace(/[\uD800-\uDBFF]$/, '')}…` : note),
    environment: textOf(own.environment),
    fields,
  };
}

const serialize = (fields: Fields): string => `${JSON.stringify(fields, undefined, 2)}\n`;

/** The nonce makes every lock commit unique, so that a commit's SHA stands for one tenure. */
export function lockFileFor(name: LockName, claim: Claim, time: number, nonce: string): string {
  const { owner, note, url } = claim;
  return serialize({
    reason: `owner:${ownerId(owner)}${note ? `, ${note}` : ''}`,
    branch: claim.branch,
    created_at: new Date(time).toISOString(),
    created_by: claim.actor,
    sticky: true,
    environment: isGlobal(name) ? null : name.key,
    global: isGlobal(name),
    unlock_command: `.unlock ${isGlobal(name) ? '--global' : name.key}`,
    link: url.includes('/pull/') ? url : url + NO_PULL,
    zerv: {
      format: FORMAT,
      nonce,
      kind: owner.kind,
      environment: name.environment,
      service: name.service || undefined,
      alone: claim.isAlone || undefined,
      label: owner.kind === 'pull' ? owner.label : undefined,
      token: owner.kind === 'run' ? owner.token : undefined,
    },
  });
}

/** The same lock, with the same owner, marked as about to be removed. */
export function contestedCopy({ fields }: LockFile, nonce: string): string {
  const own = isRecord(fields.zerv) ? fields.zerv : {};
  return serialize({ ...fields, zerv: { ...own, format: FORMAT, nonce, contested: true } });
}
