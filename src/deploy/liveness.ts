import { ApiError, type Client } from '../github/client.js';
import { carries, readPull } from '../github/pulls.js';
import type { Owner } from './owner.js';
import type { Lock } from './store.js';

/** Whether a lock's owner still has a right to it. Whatever cannot be checked counts as held. */

export interface Verdict {
  readonly isGone: boolean;
  /** Why it is gone, or why it could not be checked. */
  readonly why?: string;
}

export type Judge = (lock: Lock) => Promise<Verdict>;

async function judgePull(client: Client, number: number, label: string | undefined): Promise<Verdict> {
  const pull = await readPull(client, number);
  if (!pull.isOpen) return { isGone: true, why: 'Its pull request is closed.' };
  return label === undefined || carries(pull, label) ? { isGone: false } : { isGone: true, why: 'Its label is gone.' };
}

async function judgeRun(client: Client, { run, attempt }: Extract<Owner, { kind: 'run' }>): Promise<Verdict> {
  const purpose = [`check run ${run}`, '`actions: read`'] as const;
  const latest = await client.call<{ status: string; run_attempt?: number }>('GET', `actions/runs/${run}`, purpose);
  // A lagging read can show the end of the attempt before the holder's.
  const ahead = (latest.run_attempt ?? attempt) - attempt;
  const isGone = ahead > 0 || (ahead === 0 && latest.status === 'completed');
  return { isGone, why: isGone ? 'Its run has ended.' : undefined };
}

export interface Circumstances {
  /** The label of a lock that does not record one. */
  readonly labelOf: (lock: Lock) => string | undefined;
  readonly run: string;
  readonly attempt: number;
}

export function liveness(client: Client, { labelOf, run, attempt }: Circumstances): Judge {
  return async (lock) => {
    const owner = lock.file?.owner;
    if (!owner) return { isGone: false, why: lock.fault };
    if (owner.kind === 'name') return { isGone: false };
    // Our own run needs no request, and so no permission.
    if (owner.kind === 'run' && owner.run === run) {
      return owner.attempt < attempt ? { isGone: true, why: 'Its attempt has ended.' } : { isGone: false };
    }
    try {
      return await (owner.kind === 'run'
        ? judgeRun(client, owner)
        : judgePull(client, owner.number, owner.label ?? labelOf(lock)));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      return { isGone: false, why: error.message };
    }
  };
}
