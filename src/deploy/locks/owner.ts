import { quote, ZervError } from '../../base/errors.js';

/** The jobs of a matrix share the run, the attempt and the job's name. The token tells them apart. */
export interface JobOwner {
  readonly kind: 'run';
  readonly run: string;
  readonly attempt: number;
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

export function ownerFromId(id: string): Owner {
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
