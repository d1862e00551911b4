import { once } from '../../base/maps.js';
import { ApiError } from '../../github/client.js';
import { carries, type Pull } from '../../github/pulls.js';
import { hasEnded } from '../../github/runs.js';
import type { Lookups } from '../lookups.js';
import { isGlobal } from '../names.js';
import type { Lock } from './store.js';

/** Whether a lock's owner still has a right to it. Whatever cannot be checked counts as held. */

export interface Verdict {
  readonly isGone: boolean;
  /** Its pull request is merged, and so can never be reopened. */
  readonly isFinal?: boolean;
  /** Why it is gone, or why it could not be checked. */
  readonly why?: string;
}

export type Judge = (lock: Lock) => Promise<Verdict>;

export interface RunAttempt {
  readonly run: string;
  readonly attempt: number;
}

export class Liveness {
  private readonly sinceMark = new Map<string, Promise<Pull>>();

  constructor(
    private readonly lookups: Lookups,
    private readonly own: RunAttempt,
    /** The label of a lock that does not record one. */
    private readonly labelOf: (lock: Lock) => string | undefined,
  ) {}

  forget(): void {
    this.sinceMark.clear();
  }

  readonly judge: Judge = async (lock) => {
    const owner = lock.file?.owner;
    if (!owner) return { isGone: false, why: lock.fault };
    if (owner.kind === 'name' || isGlobal(lock.name)) return { isGone: false };
    try {
      if (owner.kind === 'run') {
        return (await this.hasEnded(owner)) ? { isGone: true, why: 'Its run has ended.' } : { isGone: false };
      }
      const pull = await this.pullOf(lock, owner.number);
      if (!pull.isOpen) return { isGone: true, isFinal: pull.isMerged, why: 'Its pull request is closed.' };
      const label = owner.label ?? this.labelOf(lock);
      return label === undefined || carries(pull, label)
        ? { isGone: false }
        : { isGone: true, why: 'Its label is gone.' };
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      return { isGone: false, why: error.message };
    }
  };

  /** A contested lock is removed on the strength of this answer, so it must be one that was read after the mark. */
  pullOf({ file, sha }: Lock, number: number): Promise<Pull> {
    return file?.isContested
      ? once(this.sinceMark, sha, () => this.lookups.freshPull(number))
      : this.lookups.pull(number);
  }

  /** Our own run needs no request, and so no permission. */
  async hasEnded({ run, attempt }: RunAttempt): Promise<boolean> {
    return run === this.own.run ? attempt < this.own.attempt : hasEnded(await this.lookups.run(run), attempt);
  }
}
